import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  absentColumns,
  discoverSources,
  withOwnFolders
} from "./chunk-L6V3GXBO.mjs";
import {
  localRawFolder
} from "./chunk-PI2VYDBW.mjs";
import {
  locateError
} from "./chunk-DWKK7PWR.mjs";
import {
  currentTables
} from "./chunk-QLN75OIO.mjs";
import {
  isKeptInput
} from "./chunk-3IRQPHQX.mjs";
import {
  declarationDigest
} from "./chunk-PO6WQRSK.mjs";
import {
  digestOf,
  hashFile
} from "./chunk-7Q2ZSJB2.mjs";
import {
  isJsonName
} from "./chunk-UMVPXI54.mjs";
import {
  listFiles,
  readJson,
  renamePatiently,
  writeFileWhole
} from "./chunk-FEOWHFFV.mjs";
import {
  sourcesAmong
} from "./chunk-Q2WLIKIW.mjs";
import {
  compareText,
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import {
  quoteText,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import {
  pLimit
} from "./chunk-KOC4MAUS.mjs";
import {
  withSession
} from "./chunk-QL664W76.mjs";
import {
  settleAll
} from "./chunk-LCFJDPTO.mjs";
import {
  isS3,
  joinAddress,
  parseAddress
} from "./chunk-AUGLNQ2S.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/workspace/raw-files.ts
import { join as join3 } from "node:path";

// runner/sources/find/s3-folder.ts
import { randomUUID } from "node:crypto";
import { join } from "node:path";
var S3RawFolder = class {
  constructor(root, remote, known = /* @__PURE__ */ new Map()) {
    this.root = root;
    this.remote = remote;
    this.known = known;
    parseAddress(root);
  }
  root;
  remote;
  known;
  objects = /* @__PURE__ */ new Map();
  copies = /* @__PURE__ */ new Map();
  async list() {
    const { objects } = await (await this.remote.client()).list(this.root, true);
    const shown = objects.filter(({ path }) => !/(^|\/)\./.test(path)).sort((a, b) => compareText(a.path, b.path));
    this.objects = new Map(shown.map((object) => [object.path, object]));
    return shown.map(({ path, bytes }) => ({ path, bytes }));
  }
  /**
   * The ETag stands for the content. But the same bytes get another ETag when they are uploaded in other parts or
   * encrypted, so files of one size are read to see whether one is a copy of the other.
   */
  async hash(file) {
    const { bytes, version } = this.listed(file);
    const stamp = digestOf([bytes, version]);
    const known = this.known.get(stamp);
    if (known !== void 0) return known;
    if (![...this.objects.values()].some((other) => other.bytes === bytes && other.version !== version)) return stamp;
    const hash = await hashFile(await this.localPath(file)).finally(() => this.release(file));
    this.known.set(stamp, hash);
    return hash;
  }
  async localPath(file) {
    const copies = await this.remote.copies(this.root, [this.listed(file)]);
    this.copies.set(file.path, [...this.copies.get(file.path) ?? [], copies]);
    return join(copies.root, file.path);
  }
  release(file) {
    this.copies.get(file.path)?.shift()?.release();
  }
  /** A Parquet file ends in its footer, the footer's length and four letters. */
  async footerPath(file, scratch) {
    const client = await this.remote.client();
    const tail = (bytes) => client.tail(joinAddress(this.root, file.path), bytes, this.listed(file).version);
    const end = file.bytes < 8 ? Buffer.alloc(8) : await tail(8);
    const footer = end.toString("latin1", 4) === "PAR1" ? await tail(end.readUInt32LE(0) + 8) : end;
    const path = join(scratch, `${randomUUID()}.parquet`);
    writeFileWhole(path, Buffer.concat([Buffer.from("PAR1"), footer]));
    return path;
  }
  modified(file) {
    return this.listed(file).modified;
  }
  /** A copy is made of the listed version or not at all, so this concerns only a file that a cluster reads in place. */
  async hasChanged(file) {
    if (this.copies.has(file.path) || file.bytes === 0) return false;
    const tail = (await this.remote.client()).tail(joinAddress(this.root, file.path), 1, this.listed(file).version);
    return tail.then(
      () => false,
      () => true
    );
  }
  listed({ path }) {
    const object = this.objects.get(path);
    if (!object) throw new Error(`${path} was not listed in ${this.root}`);
    return object;
  }
};

// runner/workspace/sample.ts
import { randomUUID as randomUUID2 } from "node:crypto";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, dirname, join as join2 } from "node:path";
var MARKER = ".synthetic.json";
var FORMATS = [
  [/\.parquet$/i, "format parquet"],
  [/\.csv$/i, "format csv, header true"],
  [/\.(geo)?jsonl?$/i, "format json"]
];
async function isSynthetic(root, claimed, bucket) {
  const copied = await (await bucket?.client())?.read(`${root}/${MARKER}`);
  const marker = copied ? JSON.parse(copied) : readJson(join2(root, MARKER));
  const strangers = marker ? claimed.map((file) => file.path).filter((path) => !Object.hasOwn(marker, path)) : [];
  if (strangers.length === 0) return marker !== void 0;
  throw new UsageError({
    message: `${root} holds synthetic data, but ${listSome(strangers)} did not come from its generator`,
    hint: "Keep real files in the raw folder of another target."
  });
}
function staleSampleFiles({ manifest, target }, root = target.raw) {
  const marker = readJson(join2(root, MARKER)) ?? {};
  return Object.entries(manifest.generators).filter(([path, sql]) => marker[path] !== digestOf(sql.text) || !existsSync(join2(root, path))).map(([path]) => path);
}
async function generateSample(workspace, root) {
  const { generators } = workspace.manifest;
  const before = readJson(join2(root, MARKER));
  if (!before && listFiles(root).length > 0) {
    throw new UsageError({
      message: `target "${workspace.target.name}" generates its raw files, but ${root} holds others`,
      hint: "Give it a raw folder of its own."
    });
  }
  const stale = staleSampleFiles(workspace, root);
  const dropped = Object.keys(before ?? {}).filter((path) => !Object.hasOwn(generators, path));
  if (stale.length + dropped.length === 0) return;
  for (const path of listFiles(root).filter((each) => dropped.includes(each))) rmSync(join2(root, path));
  const marker = Object.fromEntries(
    Object.entries(generators).map(([path, sql]) => [path, stale.includes(path) ? null : digestOf(sql.text)])
  );
  writeFileWhole(join2(root, MARKER), JSON.stringify(marker));
  const limit = pLimit(Math.min(availableParallelism(), 4));
  const renew = async ([path, sql]) => {
    await generate(workspace, sql, join2(root, path));
    marker[path] = digestOf(sql.text);
    writeFileWhole(join2(root, MARKER), JSON.stringify(marker));
  };
  const waiting = Object.entries(generators).filter(([path]) => stale.includes(path));
  await settleAll(waiting.map((generator) => limit(renew, generator)));
}
async function generate({ duck }, sql, path) {
  const format = FORMATS.find(([ending]) => ending.test(path))?.[1];
  if (format === void 0) {
    const hint = "End its name in .parquet.sql, .csv.sql, .json.sql or .geojson.sql.";
    throw new UsageError({
      message: "its name does not say which format to generate",
      place: { file: sql.file },
      hint
    });
  }
  const aside = join2(dirname(path), `.${randomUUID2()}.${basename(path)}`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    const copy = `copy ${subquery(sql.text)} to ${quoteText(aside)} (${format}, preserve_order true)`;
    await withSession(duck, [], (session) => session.run(copy));
    renamePatiently(aside, path);
  } catch (error) {
    throw locateError(error, sql);
  } finally {
    rmSync(aside, { force: true });
  }
}

// runner/workspace/raw-files.ts
async function findRawFiles(workspace, given) {
  const { graph, warehouse, duck, s3 } = workspace;
  const { cache } = warehouse;
  const root = given ?? await generatedRoot(workspace);
  const [bucket, hashes] = [isS3(root) ? s3 : void 0, await cache.section("raw-files")];
  const tables = sourcesAmong(graph.nodes).map(({ table }) => table);
  const shared = bucket ? new S3RawFolder(root, bucket, hashes) : localRawFolder(root, hashes);
  const folder = withOwnFolders(shared, tables, workspace.root, hashes);
  const peek = async (table, file) => (await cache.section("absent-columns")).getOrMake(
    digestOf([declarationDigest(table), file.hash, isJsonName(file.path)]),
    () => absentColumns(table, file, { duck, raw: folder, scratch: warehouse.scratch() })
  );
  const months = await cache.section("quiet-months", 0);
  const keyOf = (table) => digestOf([table.id, table.options.files, declarationDigest(table)]);
  const quiet = new Map(tables.map((table) => [keyOf(table), new Map(months.get(keyOf(table)))]));
  const { files, present, unclaimed, warnings, missing } = await discoverSources(
    folder,
    tables,
    peek,
    (table) => quiet.get(keyOf(table))
  );
  for (const [key, now] of quiet) {
    const before = months.get(key) ?? [];
    if (now.size !== before.length || before.some(([path]) => !now.has(path))) months.set(key, [...now]);
  }
  const loaded = await loadedInBase(
    workspace,
    tables.some(({ id }) => !files.get(id)?.length)
  );
  const away = ({ id, table }, loader) => {
    if (files.get(table.id)?.length) return void 0;
    const records = loaded.flatMap(({ name, built }) => {
      const input = built?.sources[id];
      return input && !isKeptInput(input) && Object.keys(input.files).length > 0 ? [{ name, input }] : [];
    });
    return (records.find(({ name }) => name === loader) ?? records[0])?.input.files;
  };
  const needed = ({ name }) => ({
    message: `this needs the raw files of ${name}, and ${root} has none`,
    hint: "Give the target the `raw` of its base, or name that with --raw. It is only read."
  });
  const elsewhere = loaded.length > 0 ? sourcesAmong(graph.nodes).filter((source) => away(source)) : [];
  const missingOnBase = (source) => {
    const isEmptyThere = !away(source) && loaded.some(({ built }) => built?.sources[source.id]);
    return isEmptyThere || files.get(source.table.id)?.length ? void 0 : needed(source);
  };
  return {
    folder,
    synthetic: await isSynthetic(root, [...files.values()].flat(), bucket),
    present,
    unclaimed,
    warnings: warnings.filter(({ table }) => !elsewhere.some((source) => source.table.id === table)),
    of: (source) => files.get(source.table.id) ?? [],
    missing: (source) => elsewhere.length > 0 ? missingOnBase(source) : missing.get(source.table.id),
    away
  };
}
async function loadedInBase({ warehouse }, isWanted) {
  if (warehouse.base === void 0 || !isWanted) return [];
  return (await currentTables(await warehouse.mainCatalog())).sort((a, b) => b.timestamp - a.timestamp);
}
function rawFolderOf({ target, s3 }) {
  return s3 && isS3(target.raw) ? new S3RawFolder(target.raw, s3) : localRawFolder(target.raw);
}
async function generatedRoot(workspace) {
  const { target, warehouse } = workspace;
  if (target.generate === void 0 || !warehouse.isWriting && staleSampleFiles(workspace).length === 0)
    return target.raw;
  const root = warehouse.isWriting ? target.raw : join3(warehouse.scratch(), "raw");
  await generateSample(workspace, root);
  return root;
}

export {
  findRawFiles,
  rawFolderOf
};

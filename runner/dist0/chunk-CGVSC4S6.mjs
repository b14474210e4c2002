import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  resolveTarget
} from "./chunk-4VPEWU2L.mjs";
import {
  asTexts,
  openCluster,
  openS3
} from "./chunk-JNRTS62I.mjs";
import {
  Duck
} from "./chunk-R2SFPZKD.mjs";
import {
  CACHE_FOLDER,
  Cache,
  Graph,
  JOURNAL_FOLDER,
  MainCatalog,
  checkStillThere,
  currentTables,
  hasUnlistedExport,
  isCheckpointDue,
  pathsOf,
  readCheckpoint,
  redactLog,
  withClaim,
  writeCheckpoint
} from "./chunk-QLN75OIO.mjs";
import {
  settingsDigest
} from "./chunk-QMYHHFRD.mjs";
import {
  DRAFTS_FOLDER,
  DraftWriter,
  Drafts,
  ProvenanceReplay,
  UNLOCKED_LIFE_MS,
  deliveriesIn,
  draftPath,
  fromFileAction,
  holdsHistory,
  isKeptInput,
  keyOf,
  lacksBound,
  lacksBounds,
  needsNtzFeature,
  outlineOf,
  toFileAction,
  toLogged,
  toStats,
  undoDeadWrites,
  writeIdOf
} from "./chunk-3IRQPHQX.mjs";
import {
  BRANCHES_FOLDER,
  BranchCatalog,
  DeltaLog,
  ENGINE,
  Journal,
  branchFolder,
  branchJournal,
  checkBranchName,
  checksumOf,
  purgeCache,
  readBranches,
  sweepRuns,
  toLines
} from "./chunk-W76ARMFR.mjs";
import {
  isAlive
} from "./chunk-J3MO6LXI.mjs";
import {
  profilesSchema,
  projectSchema
} from "./chunk-DTMFXQ3R.mjs";
import {
  PROFILES_FILE,
  findProjectRoot,
  readGenerators,
  readProjectFiles,
  readTextFile
} from "./chunk-IDBTKAFH.mjs";
import {
  FORMAT,
  contentsOf,
  countBytes,
  countRows,
  digestOfContents,
  filesInOrder,
  fromSchemaString,
  labelOfTable,
  onlyIn,
  toSchemaString
} from "./chunk-ATMFVFR5.mjs";
import {
  isMapping
} from "./chunk-IAV7E6RE.mjs";
import {
  parseYaml,
  validate
} from "./chunk-WAA5KXYV.mjs";
import {
  parse
} from "./chunk-ONKEMIJZ.mjs";
import {
  digestOf,
  hashFile,
  spellWhole
} from "./chunk-7Q2ZSJB2.mjs";
import {
  LINKS_REFUSED,
  entriesOf,
  linkOrCopy,
  listFiles,
  parseOrNothing,
  readJson,
  renamePatiently,
  tryToWriteJson,
  unlessRefused,
  writeFileWhole
} from "./chunk-FEOWHFFV.mjs";
import {
  FORMULA_START,
  FormulaGuard,
  PLAIN_NUMBER,
  csvLine
} from "./chunk-O3DWPMDC.mjs";
import {
  formatMoment
} from "./chunk-CYWCFH3W.mjs";
import {
  compareText
} from "./chunk-VZVBQCOQ.mjs";
import {
  scanFiles
} from "./chunk-OLLXANJS.mjs";
import {
  asStored,
  byBytes
} from "./chunk-M3HOB45F.mjs";
import {
  emptySelect,
  findColumn,
  sameColumns,
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteRelation,
  quoteText,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  pLimit
} from "./chunk-KOC4MAUS.mjs";
import {
  Interrupted,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  memoized,
  settleAll
} from "./chunk-LCFJDPTO.mjs";
import {
  isS3,
  joinAddress,
  parseAddress
} from "./chunk-AUGLNQ2S.mjs";
import {
  Failure,
  TaxiError,
  UsageError,
  codeOf,
  describeProblem,
  mayBeInUse,
  problemsOf
} from "./chunk-PHN4RM34.mjs";

// runner/report/events.ts
function openedEvent({ root, target, insteadOf, warehouse: { branch } }) {
  return { type: "opened", root, target: target.name, branch, synthetic: target.generate !== void 0, insteadOf };
}
function announce(job, emit) {
  emit({ type: "started", job });
  return () => emit({ type: "ended", job });
}

// runner/project/profiles.ts
import { existsSync } from "node:fs";
import { join } from "node:path";
function loadProfiles(root, problems) {
  if (!existsSync(join(root, PROFILES_FILE))) return parse(profilesSchema, { outputs: { local: {} } });
  const yaml = parseYaml(readTextFile(root, PROFILES_FILE).text, PROFILES_FILE, problems);
  if (!yaml) return void 0;
  const [only, ...others] = isMapping(yaml.data) ? Object.entries(yaml.data) : [];
  const named = only && others.length === 0 && only[0] !== "outputs" && isMapping(only[1]) && "outputs" in only[1];
  const [above, data] = named ? [[only[0]], only[1]] : [[], yaml.data];
  const profiles = validate(profilesSchema, data, (path) => yaml.placeOf([...above, ...path]), problems);
  if (!profiles) return void 0;
  const names = Object.keys(profiles.outputs);
  for (const key of ["target", "fallback"]) {
    const name = profiles[key];
    if (name === void 0 || names.includes(name)) continue;
    const message = `"${key}" is "${name}", which is not under "outputs"`;
    problems.push({ message, place: yaml.placeOf([...above, key]), hint: didYouMean(name, names) });
  }
  return profiles;
}

// runner/workspace/workspace.ts
import { basename } from "node:path";
import { isDeepStrictEqual } from "node:util";

// runner/project/vars.ts
function parseVars(text) {
  const problems = [];
  const data = parseYaml(text, "--vars", problems)?.data;
  if (isMapping(data)) return data;
  const reason = problems[0]?.message ?? "expected a mapping";
  throw new UsageError({
    message: `--vars: ${reason}`,
    hint: `Write it as --vars '{name: value}', with a space after the colon.`
  });
}

// runner/workspace/workspace.ts
function readVars(vars = {}) {
  return typeof vars === "string" ? parseVars(vars) : vars;
}
async function openWorkspace(opened, vars) {
  const { root, target, warehouse, engine } = opened;
  const files = readProjectFiles(root);
  const options = {
    dialect: engine.dialect,
    vars: readVars(vars),
    generators: target.generate === void 0 ? {} : readGenerators(root, target.generate)
  };
  const varsGiven = Object.keys(options.vars).length > 0;
  const given = { ...options, vars: spellWhole(options.vars) };
  const key = digestOf([{ ...files, models: files.models.map(({ file }) => file) }, given]);
  const models = files.models.map(({ text }) => digestOf(text));
  const manifests = await warehouse.cache.section("manifest", 0);
  const found = manifests.get(key);
  const cached = found && environmentIsUnchanged(found.manifest) ? found : void 0;
  const edited = files.models.filter((_, i) => cached?.models[i] !== models[i]);
  if (cached && edited.length === 0) {
    const { manifest: manifest2 } = cached;
    return { ...opened, varsGiven, manifest: manifest2, graph: new Graph(manifest2.nodes, []) };
  }
  const mended = cached && (await import("./recompile-G7GQPZOV.mjs")).recompile(cached.manifest, edited, files, options);
  const { manifest, graph } = mended ? { manifest: mended, graph: new Graph(mended.nodes, []) } : await compileWhole(files, options);
  const isSecret = Object.keys(manifest.environment).some((name) => process.env[name] !== void 0);
  const units = manifest.nodes.filter((node) => node.type === "unit_test");
  const values = [
    manifest.settings.vars,
    units.map((test) => [test.overrides ?? null, [test.expect, ...Object.values(test.given)].map(({ rows }) => rows)])
  ];
  if (!isSecret && isDeepStrictEqual(JSON.parse(JSON.stringify(values)), values))
    manifests.set(key, { models, manifest });
  return { ...opened, varsGiven, manifest, graph };
}
async function compileWhole(files, options) {
  const [{ loadProject }, { compileProject }] = [
    await import("./load-PAEZ6VWE.mjs"),
    await import("./compile-K72DTRFP.mjs")
  ];
  const problems = [];
  const project = loadProject(files, problems);
  const manifest = project && compileProject(project, options, problems);
  const graph = manifest && new Graph(manifest.nodes, problems);
  if (manifest && graph && problems.length === 0) return { manifest, graph };
  throw new UsageError([...new Map(problems.map((problem) => [describeProblem(problem), problem])).values()]);
}
function environmentIsUnchanged({ environment }) {
  return Object.entries(environment).every(([name, digest]) => digestOf(process.env[name]) === digest);
}
function openEvenIfFaulty(opened, vars, refused) {
  return openWorkspace(opened, vars).catch(async (error) => {
    if (!(error instanceof UsageError)) throw error;
    refused(error);
    const settings = parse(projectSchema, { name: basename(opened.root) });
    const manifest = { settings, nodes: [], figures: [], generators: {}, warnings: [], vars: {}, environment: {} };
    return { ...opened, varsGiven: false, manifest, graph: new Graph([], []) };
  });
}
function withWarningsAsErrors(workspace) {
  const nodes = workspace.manifest.nodes.map(
    (node) => node.type === "test" && (node.severity === "warn" || node.warnIf !== node.errorIf) ? { ...node, warningFails: true } : node
  );
  return { ...workspace, manifest: { ...workspace.manifest, nodes }, graph: new Graph(nodes, []) };
}

// runner/store/remarks.ts
import { randomUUID } from "node:crypto";
import { copyFileSync } from "node:fs";
import { join as join2 } from "node:path";
var FOLDER = "_delta/_remarks";
var QUARANTINE = "_quarantine";
function loadedFile(id, { reading, files }, file) {
  const hash = files[file] ?? "";
  return { source: id.slice(id.indexOf(".") + 1), file, hash, key: digestOf([id, reading, file, files[file]]) };
}
function loadedDelivery(id, { path, time, hash, reading, seenAt, erasures }) {
  const { source, key } = loadedFile(id, { reading, files: { [path]: hash } }, path);
  const file = seenAt || `${path}.${time.replace(/\D/g, "")}`;
  return { source, file, hash, key: erasures === 0 ? key : digestOf([key, time, erasures]) };
}
function loadedFiles(sources = {}) {
  return Object.entries(sources).flatMap(
    ([id, input]) => isKeptInput(input) ? deliveriesIn(input).map((delivery) => loadedDelivery(id, delivery)) : Object.keys(input.files).map((file) => loadedFile(id, input, file))
  );
}
var RemarkStore = class {
  constructor(warehouse) {
    this.warehouse = warehouse;
  }
  warehouse;
  listed;
  published = /* @__PURE__ */ new Set();
  async read({ key }) {
    if (!(await this.list()).kept.has(`${key}.json`)) return void 0;
    return parseOrNothing(await this.warehouse.storage.read(`${FOLDER}/${key}.json`));
  }
  /** The raw files of a source that the published tables were built from, each with a way to its currencies. */
  async loadedEarlier(id) {
    const versions = await currentTables(await this.warehouse.catalog());
    const files = versions.flatMap(({ built }) => built?.sources[id] ? loadedFiles({ [id]: built.sources[id] }) : []);
    return [...new Map(files.map((file) => [file.key, file])).values()].map((file) => ({
      ...file,
      currencies: async () => (await this.read(file))?.currencies
    }));
  }
  /** Whether the quarantine shows rows of some content of this file. */
  async isShown(file) {
    return (await this.list()).shown.has(this.shownAt(file));
  }
  /** Takes over `rows`, the local file of those that were set aside. */
  async keep({ key }, remarks, rows) {
    const [{ storage }, { kept }] = [this.warehouse, await this.list()];
    if (rows !== void 0) await storage.adopt(rows, `${FOLDER}/${key}.csv`);
    await storage.write(`${FOLDER}/${key}.json`, JSON.stringify(remarks));
    for (const ending of rows === void 0 ? ["json"] : ["json", "csv"]) kept.add(`${key}.${ending}`);
  }
  /** A file on this machine with the rows that were set aside. */
  rowsOf({ key }) {
    return this.warehouse.storage.localPath(`${FOLDER}/${key}.csv`, () => this.warehouse.scratch());
  }
  /** Where a file's bad rows can be read: in the quarantine, unless its table was held back. */
  locate(file) {
    return this.warehouse.storage.locate(
      this.published.has(file.key) ? this.shownAt(file) : `${FOLDER}/${file.key}.csv`
    );
  }
  /** Makes the quarantine hold what the published tables left out. `today` counts for the sources that no table loads. */
  async showQuarantine(today) {
    const { warehouse } = this;
    const { kept, shown } = await this.list();
    if (shown.size === 0 && ![...kept].some((name) => name.endsWith(".csv"))) return;
    const versions = await currentTables(await warehouse.catalog());
    const sources = Object.assign(
      {},
      today,
      ...versions.toSorted((a, b) => a.timestamp - b.timestamp).map(({ built }) => built?.sources)
    );
    const wanted = new Map(loadedFiles(sources).map((file) => [this.shownAt(file), file]));
    const hashOf = async (path) => hashFile(await warehouse.storage.localPath(path, () => warehouse.scratch()));
    for (const [path, file] of [...wanted].filter(([, { key }]) => kept.has(`${key}.csv`))) {
      this.published.add(file.key);
      if (shown.has(path) && await hashOf(path) === (await this.read(file))?.quarantined?.hash) continue;
      const copy = join2(warehouse.scratch(), randomUUID());
      copyFileSync(await this.rowsOf(file), copy);
      await warehouse.storage.adopt(copy, path);
    }
    const folders = Object.keys(sources).map((id) => `${warehouse.own(QUARANTINE)}/${id.slice(id.indexOf(".") + 1)}/`);
    const isStale = (path, key = wanted.get(path)?.key) => key === void 0 ? today !== void 0 || folders.some((folder) => path.startsWith(folder)) : kept.has(`${key}.json`) && !kept.has(`${key}.csv`);
    await warehouse.storage.remove([...shown].filter((path) => path.endsWith(".rejected.csv") && isStale(path)));
    this.listed = void 0;
  }
  /** The paths of the remarks from before `cutoff` that are about none of the files which `needed` gives. */
  async unneeded(cutoff, needed) {
    const old = (await this.warehouse.storage.list(FOLDER)).filter(({ modified }) => modified <= cutoff);
    const keys = new Set(old.length > 0 ? (await needed()).map(({ key }) => key) : []);
    return old.filter(({ path }) => !keys.has(path.replace(/\.\w+$/, ""))).map(({ path }) => `${FOLDER}/${path}`);
  }
  shownAt({ source, file }) {
    return `${this.warehouse.own(QUARANTINE)}/${source}/${file}.rejected.csv`;
  }
  list() {
    const [{ storage }, folder] = [this.warehouse, this.warehouse.own(QUARANTINE)];
    return this.listed ??= Promise.all([storage.children(FOLDER), storage.list(folder)]).then(([kept, shown]) => ({
      kept: new Set(kept),
      shown: new Set(shown.map(({ path }) => `${folder}/${path}`))
    }));
  }
};

// runner/store/publish/main.ts
import { randomUUID as randomUUID4 } from "node:crypto";
import { existsSync as existsSync3, lstatSync as lstatSync3, unlinkSync as unlinkSync3 } from "node:fs";

// runner/store/delta/commit.ts
import { randomUUID as randomUUID2 } from "node:crypto";

// runner/store/delta/features.ts
var NTZ = "timestampNtz";
var BY_WRITER_VERSION = [
  ["appendOnly", "invariants"],
  ["checkConstraints"],
  ["changeDataFeed", "generatedColumns"],
  ["columnMapping"],
  ["identityColumns"]
];
var IN_USE = {
  [NTZ]: () => false,
  vacuumProtocolCheck: () => false,
  appendOnly: (properties, _, removes) => removes && isOn(properties["delta.appendOnly"]),
  invariants: (_, schema) => /"delta\.invariants"|"(nullable|containsNull|valueContainsNull)":\s*false/.test(schema),
  checkConstraints: (properties) => Object.keys(properties).some((key) => key.startsWith("delta.constraints.")),
  changeDataFeed: (properties) => isOn(properties["delta.enableChangeDataFeed"]),
  generatedColumns: (_, schema) => schema.includes('"delta.generationExpression"'),
  columnMapping: (properties) => (properties["delta.columnMapping.mode"] ?? "none") !== "none",
  identityColumns: (_, schema) => schema.includes('"delta.identity.')
};
function unreadableFeature(protocol, metaData) {
  if (protocol.minReaderVersion > 3) return `reader version ${protocol.minReaderVersion}`;
  return firstInUse(readerFeatures(protocol), metaData, false);
}
function unwritableFeature(protocol, metaData, removes) {
  if (protocol.minWriterVersion > 7) return `writer version ${protocol.minWriterVersion}`;
  const features = [...writerFeatures(protocol), ...BY_WRITER_VERSION.flat()];
  return unreadableFeature(protocol, metaData) ?? firstInUse(features, metaData, removes);
}
function protocolFor(current, needsNtz) {
  if (!needsNtz) return current ? void 0 : { minReaderVersion: 1, minWriterVersion: 2 };
  if (current?.readerFeatures?.includes(NTZ)) return void 0;
  return {
    minReaderVersion: 3,
    minWriterVersion: 7,
    readerFeatures: [...current ? readerFeatures(current) : [], NTZ],
    writerFeatures: [...current ? writerFeatures(current) : [], NTZ]
  };
}
function firstInUse(features, metaData, removes) {
  const { configuration, schemaString } = metaData;
  return features.find(
    (name) => !Object.hasOwn(IN_USE, name) || IN_USE[name]?.(configuration ?? {}, schemaString, removes)
  );
}
function readerFeatures({ minReaderVersion, readerFeatures: readerFeatures2 }) {
  return minReaderVersion === 2 ? ["columnMapping"] : readerFeatures2 ?? [];
}
function writerFeatures({ minWriterVersion, writerFeatures: writerFeatures2 }) {
  return minWriterVersion < 7 ? BY_WRITER_VERSION.slice(0, minWriterVersion - 1).flat() : writerFeatures2 ?? [];
}
function isOn(value) {
  return value?.toLowerCase() === "true";
}

// runner/store/delta/commit.ts
var PROPERTIES = { "delta.enableExpiredLogCleanup": "false" };
function checkWritable(base, next) {
  const removes = base !== void 0 && next !== void 0 && onlyIn(base.files, next.files).length > 0;
  const feature = base && unwritableFeature(base.protocol, base.metaData, removes);
  if (base === void 0 || feature === void 0) return;
  const why = feature === "appendOnly" ? "and this version would replace rows" : "which taxi cannot write";
  throw new Failure({
    message: `another program turned on Delta's ${feature} for ${labelOfTable(base)}, ${why}`,
    hint: "Turn it off with that program, or delete the table's folder under _delta to build it anew."
  });
}
function actionsFor(base, next, { operation, reason, built }, { entry, timestamp }) {
  const actions = [];
  const protocol = protocolFor(base?.protocol, needsNtzFeature({ type: "struct", fields: next.columns }));
  if (protocol) actions.push({ protocol });
  if (!base || !sameColumns(base.columns, next.columns) || String(base.partitionBy) !== String(next.partitionBy)) {
    actions.push({ metaData: metaDataFor(base?.metaData, next, timestamp) });
  }
  for (const file of onlyIn(base?.files ?? [], next.files)) {
    actions.push({ remove: { ...toFileAction(file), deletionTimestamp: timestamp, extendedFileMetadata: true } });
  }
  const added = new Set(onlyIn(next.files, base?.files ?? []));
  for (const file of next.files.filter((each) => each.stats !== void 0)) {
    const dataChange = added.has(file);
    actions.push({ add: { ...toFileAction(file), dataChange, modificationTime: timestamp, stats: file.stats } });
  }
  const provenance = built && { built: toLogged(built, base?.altered ? void 0 : base?.built), key: keyOf(built) };
  const taxi = { format: FORMAT, reason, entry, ...provenance };
  const commitInfo = { txnId: randomUUID2(), timestamp, operation, operationParameters: {}, engineInfo: ENGINE, taxi };
  const checksum = checksumOf([{ commitInfo }, ...actions]);
  return [{ commitInfo: { ...commitInfo, taxi: { ...taxi, checksum } } }, ...actions];
}
function metaDataFor(before, next, createdTime) {
  const format = { provider: "parquet", options: {} };
  const kept = before ?? { id: randomUUID2(), name: next.name, format, configuration: PROPERTIES, createdTime };
  return {
    ...kept,
    schemaString: withNotesOf(before, toSchemaString(next.columns)),
    partitionColumns: next.partitionBy
  };
}
function withNotesOf(before, schemaString) {
  const old = before ? JSON.parse(before.schemaString).fields : [];
  const schema = JSON.parse(schemaString);
  for (const field of schema.fields) {
    const notes = Object.entries(old.find(({ name }) => name === field.name)?.metadata ?? {});
    field.metadata = { ...Object.fromEntries(notes.filter(([key]) => !key.startsWith("taxi"))), ...field.metadata };
  }
  return JSON.stringify(schema);
}

// runner/store/plain/folder.ts
import { randomBytes } from "node:crypto";
import { lstatSync, mkdirSync as mkdirSync2, readlinkSync, rmSync as rmSync2, statSync as statSync2, unlinkSync } from "node:fs";
import { basename as basename3, dirname as dirname2, join as join4 } from "node:path";

// runner/store/storage/local.ts
import { randomUUID as randomUUID3 } from "node:crypto";
import {
  closeSync,
  constants,
  fsync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  rmdirSync,
  rmSync,
  statSync
} from "node:fs";
import { copyFile, mkdir, open } from "node:fs/promises";
import { basename as basename2, dirname, join as join3 } from "node:path";
import { promisify } from "node:util";
var MAY_BE_ABSENT = { throwIfNoEntry: false };
var START_BYTES = 65536;
var flushOpenFile = promisify(fsync);
var LocalStorage = class {
  constructor(root) {
    this.root = root;
  }
  root;
  locate(path) {
    return join3(this.root, path);
  }
  async read(path) {
    try {
      return readFileSync(this.locate(path), "utf8");
    } catch (error) {
      if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return void 0;
      throw error;
    }
  }
  firstLine(path, bytes) {
    if (bytes < 2 * START_BYTES || statSync(this.locate(path), MAY_BE_ABSENT)?.size !== bytes) return void 0;
    const [file, start] = [openSync(this.locate(path), "r"), Buffer.alloc(START_BYTES)];
    try {
      const end = start.subarray(0, readSync(file, start)).indexOf("\n");
      return end < 0 ? void 0 : start.toString("utf8", 0, end);
    } finally {
      closeSync(file);
    }
  }
  async children(folder) {
    return entriesOf(this.locate(folder)).map((entry) => entry.name);
  }
  async list(folder) {
    return listFiles(this.locate(folder)).flatMap((path) => {
      const found = statSync(join3(this.root, folder, path), { throwIfNoEntry: false });
      return found ? [{ path, bytes: found.size, modified: found.mtimeMs }] : [];
    });
  }
  async inspect(folder, paths) {
    const base = this.locate(folder);
    let linkedSince = 0;
    const sizes = paths.map((path) => {
      const found = statSync(`${base}/${path}`, MAY_BE_ABSENT);
      linkedSince = Math.max(linkedSince, found && found.nlink > 1 ? found.ctimeMs : Infinity);
      return found?.size;
    });
    return { sizes, linkedSince };
  }
  async localPath(path) {
    return this.locate(path);
  }
  async write(path, text, durable = false) {
    if (!durable) return writeFileWhole(this.locate(path), text);
    const aside = join3(dirname(this.locate(path)), `.${basename2(path)}.tmp`);
    writeFileWhole(aside, text);
    await flush(aside, "r+");
    await this.adopt(aside, path);
  }
  async create(path, text, twin) {
    const target = this.locate(path);
    const aside = join3(dirname(target), `.${randomUUID3()}.tmp`);
    mkdirSync(dirname(target), { recursive: true });
    if (twin !== void 0) {
      const created = nameIfFree(this.locate(twin), target);
      await flushFolder(dirname(target));
      return created;
    }
    try {
      const file = await open(aside, "wx");
      try {
        await file.writeFile(text);
        await file.sync();
      } finally {
        await file.close();
      }
      if (!nameIfFree(aside, target)) return false;
      await flushFolder(dirname(target));
      return true;
    } finally {
      rmSync(aside, { force: true });
    }
  }
  async adopt(location, path) {
    const target = this.locate(path);
    await mkdir(dirname(target), { recursive: true });
    try {
      renamePatiently(location, target);
    } catch (error) {
      if (codeOf(error) !== "EXDEV") throw error;
      await copyFile(location, target, constants.COPYFILE_EXCL);
    }
    await Promise.all([flush(target, "r+"), flushFolder(dirname(target))]);
  }
  async remove(paths) {
    for (const path of paths) removeWithEmptyFolders(this.root, path);
  }
  async removeFolder(folder) {
    rmSync(this.locate(folder), { recursive: true, force: true });
    removeWithEmptyFolders(this.root, folder);
  }
};
function removeWithEmptyFolders(root, path) {
  rmSync(join3(root, path), { force: true });
  for (let folder = dirname(path); folder !== "."; folder = dirname(folder)) {
    try {
      rmdirSync(join3(root, folder));
    } catch (error) {
      if (codeOf(error) !== "ENOENT") return;
    }
  }
}
function nameIfFree(file, name) {
  try {
    linkSync(file, name);
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    if (!LINKS_REFUSED.includes(codeOf(error) ?? "")) throw error;
    if (statSync(name, { throwIfNoEntry: false })) return false;
    renamePatiently(file, name);
  }
  return true;
}
async function flush(path, flags) {
  const file = openSync(path, flags);
  try {
    await flushOpenFile(file);
  } finally {
    closeSync(file);
  }
}
async function flushFolder(path) {
  await flush(path, "r").catch((error) => {
    if (!["EPERM", "EISDIR", "EINVAL", "ENOTSUP", "EACCES"].includes(codeOf(error) ?? "")) throw error;
  });
}

// runner/store/plain/folder.ts
var EMPTY_FILE = "empty.parquet";
var SPARE_FILE = "spare.json";
var PlainFolder = class {
  constructor(root, table) {
    this.root = root;
    this.table = table;
    this.path = join4(root, table.layer, table.name);
    this.versions = join4(root, "_current", table.layer, table.name);
  }
  root;
  table;
  path;
  /** Holds the folder that `path` links to, and the one before it for readers that are still in there. */
  versions;
  /**
   * Whether it holds the files of a published version. Making or deleting a hard link changes the time of a file, so if
   * the link to the folder is younger than all of them (`linkedSince`), there is no need to look inside.
   */
  shows(stored, linkedSince) {
    const isThatVersion = this.linkedVersion()?.split("-")[0] === labelOf(stored);
    if (isThatVersion && stored.files.length > 0 && this.isUntouchedSince(linkedSince)) return true;
    const present = new Set(listFiles(this.path).filter(isOurs));
    if (stored.files.length === 0) return present.has(EMPTY_FILE) && isThatVersion;
    return present.size === stored.files.length && stored.files.every((file) => present.has(file.path));
  }
  /** Refuses to replace what someone else put at the path. */
  checkIsFree() {
    if (!lstatSync(this.path, { throwIfNoEntry: false }) || this.isOurs()) return;
    throw new Failure({ message: `${this.path} holds files that taxi did not write`, hint: "Move them elsewhere." });
  }
  /** Lays a whole version aside, and gives the change that shows it. `shown` is the version that readers have. */
  async lay(stored, table, duck, shown) {
    this.checkIsFree();
    const folder = this.newFolder(labelOf(stored));
    const linkedSince = shown ? (await table.inspect(shown.files)).linkedSince : Infinity;
    const present = this.takeSpare(folder, this.isUntouchedSince(linkedSince));
    const current = this.linkedVersion();
    if (shown && current !== void 0 && this.shows(shown, linkedSince))
      tryToWriteJson(join4(this.versions, SPARE_FILE), { folder: current, paths: shown.files.map((file) => file.path) });
    const wanted = new Set(stored.files.map((file) => file.path));
    const inVersions = (path) => `${basename3(folder)}/${path}`;
    for (const path of present) if (!wanted.has(path)) removeWithEmptyFolders(this.versions, inVersions(path));
    mkdirSync2(folder, { recursive: true });
    for (const path of wanted) {
      if (present.has(path)) continue;
      mkdirSync2(dirname2(join4(folder, path)), { recursive: true });
      linkOrCopy(join4(this.root, table.folder, path), join4(folder, path));
    }
    if (wanted.size === 0) {
      const copy = `copy (${emptySelect(stored.columns.map(asStored))}) to ${quoteText(join4(folder, EMPTY_FILE))} (format parquet)`;
      await withSession(duck, [], (session) => session.run(copy));
    }
    return { path: this.path, folder, aside: this.newFolder("old"), table: this.table.name };
  }
  /** The change that takes the folder away, if there is one of ours. */
  withdrawal() {
    if (!this.isOurs()) return [];
    mkdirSync2(this.versions, { recursive: true });
    return [{ path: this.path, aside: this.newFolder("old"), table: this.table.name }];
  }
  /** Lets go of every version but the current one, and `next`. */
  prune(next) {
    const current = this.linkedVersion();
    for (const entry of entriesOf(this.versions).filter(({ name }) => name !== current && name !== next)) {
      if (entry.isDirectory()) removeOurFiles(join4(this.versions, entry.name));
      else if (entry.isSymbolicLink() || entry.name === SPARE_FILE) unlinkSync(join4(this.versions, entry.name));
    }
  }
  isOurs() {
    const found = lstatSync(this.path, { throwIfNoEntry: false });
    return found !== void 0 && (found.isSymbolicLink() || found.isDirectory() && listFiles(this.path).every(isOurs));
  }
  /** The version before the current one has most of the links that the next needs. Gives the files that it holds. */
  takeSpare(folder, trusted) {
    const spare = trusted ? readJson(join4(this.versions, SPARE_FILE)) : void 0;
    const found = entriesOf(this.versions).find(({ name }) => name === spare?.folder && name !== this.linkedVersion());
    const usable = found !== void 0 && spare !== void 0 && spare.paths.length > 0;
    if (usable) renamePatiently(join4(this.versions, found.name), folder);
    this.prune(basename3(folder));
    return new Set(usable ? spare.paths : []);
  }
  isUntouchedSince(linkedSince) {
    const [link2, folder] = [lstatSync, statSync2].map((stat) => stat(this.path, { throwIfNoEntry: false }));
    return (link2?.isSymbolicLink() ?? false) && Math.max(linkedSince, folder?.ctimeMs ?? Infinity) < (link2?.ctimeMs ?? 0);
  }
  newFolder(label) {
    return join4(this.versions, `${label}-${randomBytes(4).toString("hex")}`);
  }
  linkedVersion() {
    const found = lstatSync(this.path, { throwIfNoEntry: false });
    return found?.isSymbolicLink() ? basename3(readlinkSync(this.path)) : void 0;
  }
};
function labelOf(stored) {
  return digestOfContents(stored).slice(0, 12);
}
function isOurs(path) {
  return path === EMPTY_FILE || writeIdOf(path) !== void 0;
}
function removeOurFiles(folder) {
  const files = listFiles(folder);
  try {
    if (files.every(isOurs)) rmSync2(folder, { recursive: true, force: true });
    else for (const path of files.filter(isOurs)) rmSync2(join4(folder, path));
  } catch (error) {
    if (!mayBeInUse(error)) throw error;
  }
}

// runner/store/plain/switch.ts
import { existsSync as existsSync2, lstatSync as lstatSync2, mkdirSync as mkdirSync3, readlinkSync as readlinkSync2, rmSync as rmSync3, symlinkSync, unlinkSync as unlinkSync2 } from "node:fs";
import { dirname as dirname3, join as join5, relative, resolve, sep } from "node:path";
var PathsInUse = class extends Failure {
  constructor(changes) {
    super(changes.map(inUse));
    this.changes = changes;
  }
  changes;
};
function inUse({ path, folder, file }) {
  const goes = (folder ?? file) === void 0;
  return {
    message: `${path} cannot be ${goes ? "removed" : "replaced"}, so it still has its old rows`,
    hint: `It, or a file in it, is probably open in another program. Close it and ${goes ? "delete it" : "run again"}.`
  };
}
var Switch = class {
  constructor(root) {
    this.root = root;
    this.folder = join5(root, "_current", "_switch");
    this.now = join5(this.folder, "now");
  }
  root;
  folder;
  now;
  /** The changes that were left out, since their paths are in use. */
  refused = [];
  /** False, with nothing changed, where there are no symbolic links. Windows has none that a rename can replace. */
  prepare(changed) {
    for (const side of ["old", "new"]) mkdirSync3(join5(this.folder, side), { recursive: true });
    if (process.platform === "win32" || !unlessRefused(() => symlinkSync("old", this.now))) return false;
    const paths = changed.map(({ path }) => relative(this.root, path));
    writeFileWhole(join5(this.folder, "paths.json"), JSON.stringify(paths));
    for (const [i, change] of changed.entries()) {
      const { path, folder, file, aside } = change;
      const [old, next] = [join5(this.folder, "old", String(i)), join5(this.folder, "new", String(i))];
      if (folder !== void 0) link(folder, next);
      if (file !== void 0) renamePatiently(file, next);
      const found = lstatSync2(path, { throwIfNoEntry: false });
      const moved = found?.isDirectory() ? aside : void 0;
      if (found?.isFile()) linkOrCopy(path, old);
      else if (found) link(moved ?? targetOf(path), old);
      mkdirSync3(dirname3(path), { recursive: true });
      this.unlessInUse(change, moved, () => this.replace(path, (made) => link(join5(this.now, String(i)), made, path)));
    }
    return true;
  }
  async turn() {
    this.replace(this.now, (made) => symlinkSync("new", made));
    await flushFolder(this.folder);
  }
  /** Makes each path direct again, on whichever side the switch stands, and takes the switch away. */
  settle() {
    if (!existsSync2(this.folder)) return;
    const paths = existsSync2(this.now) ? readJson(join5(this.folder, "paths.json")) ?? [] : [];
    for (const [i, path] of paths.map((each) => join5(this.root, each)).entries()) {
      const isLink = lstatSync2(path, { throwIfNoEntry: false })?.isSymbolicLink();
      if (!isLink || !targetOf(path).startsWith(this.folder + sep)) continue;
      const held = join5(targetOf(this.now), String(i));
      const found = lstatSync2(held, { throwIfNoEntry: false });
      if (!found) unlinkSync2(path);
      else if (found.isFile()) renamePatiently(held, path);
      else this.replace(path, (made) => link(targetOf(held), made, path));
    }
    rmSync3(this.folder, { recursive: true, force: true });
  }
  /** Changes one path after the other, where `prepare` found no links. A folder is absent between its two renames. */
  changeDirectly(changed) {
    for (const change of changed) {
      const { path, folder, file, aside } = change;
      mkdirSync3(dirname3(path), { recursive: true });
      const found = lstatSync2(path, { throwIfNoEntry: false });
      const moved = found?.isDirectory() ? aside : void 0;
      this.unlessInUse(change, moved, () => {
        if (found && moved === void 0 && file === void 0) unlinkSync2(path);
        const next = folder ?? file;
        if (next !== void 0) renamePatiently(next, path);
      });
    }
  }
  /** Moves the folder at a path to `moved`, if that is given, and fills the path. A refusal leaves it as it was. */
  unlessInUse(change, moved, fill) {
    try {
      if (moved !== void 0) renamePatiently(change.path, moved);
      fill();
    } catch (error) {
      if (moved !== void 0 && !existsSync2(change.path)) renamePatiently(moved, change.path);
      if (change.table === void 0 || !mayBeInUse(error)) throw error;
      this.refused.push(change);
    }
  }
  replace(path, make) {
    const made = join5(this.folder, "link");
    if (lstatSync2(made, { throwIfNoEntry: false })) unlinkSync2(made);
    make(made);
    renamePatiently(made, path);
  }
};
function link(target, path, finalPath = path) {
  symlinkSync(relative(dirname3(finalPath), target), path);
}
function targetOf(path) {
  return resolve(dirname3(path), readlinkSync2(path));
}

// runner/store/publish/statistics.ts
var MEASURED = { schema: "mended", name: "file" };
async function withStatistics(warehouse, next, base) {
  const added = onlyIn(next.files, base?.files ?? []);
  const history = added.every((file) => file.stats !== void 0) ? [] : await warehouse.table(next).history();
  const logged = new Map(history.flatMap((version) => version.added).map((file) => [file.path, file.stats]));
  const known = added.map((file) => ({
    ...file,
    stats: file.stats ?? logged.get(file.path) ?? JSON.stringify({ numRecords: file.rows })
  }));
  const kept = onlyIn(next.files, added).filter((file) => file.stats !== void 0);
  const unbounded = [...kept, ...known].filter((file) => lacksBounds(file.stats, next.columns, next.partitionBy));
  const mended = await mendStats(warehouse, { ...next, files: unbounded }, warehouse.duck);
  const listed = new Map([...known, ...mended].map((file) => [file.path, file]));
  return { ...next, files: next.files.map((file) => listed.get(file.path) ?? { ...file, stats: void 0 }) };
}
async function mendStats(store, contents, duck) {
  const columns = contents.columns.filter(({ name }) => !contents.partitionBy.includes(name)).map(asStored);
  const mended = [];
  for (const file of contents.files) {
    const known = JSON.parse(file.stats ?? "{}");
    const wanted = columns.filter(
      (column) => typeof column.type === "string" && (lacksBound(known, column) || /^(long|decimal)/.test(column.type))
    );
    const rows = store.fileSet({ ...contents, columns, partitionBy: [], files: [file] });
    const list = ["count(*)", ...wanted.map((column, i) => `${measure(column)} as stats_${i}`)];
    const [row] = await withSession(
      duck,
      [{ relation: MEASURED, rows }],
      (session) => session.rows(`select ${list.join(", ")} from ${quoteRelation(MEASURED)}`)
    );
    const measured = wanted.map(({ name }, i) => {
      const [min, max, count] = row?.[`stats_${i}`] ?? [];
      return [name, { min: min ?? void 0, max: max ?? void 0, nulls: file.rows - Number(count) }];
    });
    const stats = toStats({ ...file, stats: Object.fromEntries(measured) }, columns, known);
    mended.push({ ...file, stats, outline: outlineOf(stats) });
  }
  return mended;
}
function measure(column) {
  const name = quoteName(column.name);
  const value = column.type === "timestamp" ? `timezone('UTC', ${name})` : byBytes(name, column);
  return `[${["min", "max", "count"].map((of) => `cast(${of}(${value}) as varchar)`).join(", ")}]`;
}

// runner/store/publish/main.ts
var STAGED_FOLDER = `${JOURNAL_FOLDER}/staged`;
var WRITES_AT_ONCE = 8;
async function publishOnMain(warehouse, publication) {
  const { journal, storage } = warehouse;
  const main = await warehouse.mainCatalog();
  const { changes } = publication;
  const set = listingsToSet(publication, main);
  const changed = warehouse.isLocal ? await pathChangesFor(warehouse, publication, main) : [];
  const versions = changes.flatMap(({ rows, note }) => rows && note ? [{ rows, note }] : []);
  const recorded = versions.length + Object.keys(set).length > 0;
  if (!recorded && changed.length === 0) return void 0;
  const prefix = `${STAGED_FOLDER}/${Date.now()}-${randomUUID4()}`;
  const heads = await Promise.all(versions.map(({ rows }) => main.head(rows)));
  const promised = versions.map(({ rows: { layer, name, draft } }, i) => {
    return { layer, name, version: (heads[i]?.version ?? -1) + 1, path: `${prefix}-${i}.json`, draft };
  });
  const newest = heads.reduce((latest, head) => Math.max(latest, head?.timestamp ?? 0), 0);
  const entry = journal.next(main.state, set, promised, newest);
  const stamp = { entry: main.state.number + 1, timestamp: entry.timestamp };
  const limit = pLimit(WRITES_AT_ONCE);
  const stage = async ({ rows, note }, i) => {
    const base = heads[i];
    if (await warehouse.table(rows).latestVersion() !== (base?.version ?? -1)) throw beaten(rows, base?.version);
    const actions = actionsFor(base, await withStatistics(warehouse, rows, base), note, stamp);
    await storage.create(`${prefix}-${i}.json`, toLines(actions));
  };
  const links = changed.length > 0 ? new Switch(warehouse.root) : void 0;
  let turned = false;
  const createAndTurn = async (path, text = "") => {
    const own = path === void 0 ? [] : [{ path: storage.locate(path), file: storage.locate(`${prefix}.json`) }];
    if (path !== void 0 && await storage.read(path) !== void 0) return false;
    if (path !== void 0) await storage.create(`${prefix}.json`, text);
    if (!links?.prepare([...own, ...changed])) return path === void 0 || storage.create(path, text);
    await links.turn();
    return turned = true;
  };
  const added = versions.map(({ rows }, i) => ({ ...rows, files: onlyIn(rows.files, heads[i]?.files ?? []) }));
  const claimed = added.flatMap((rows) => pathsOf(warehouse, rows, [...rows.files, { path: "_delta_log" }]));
  try {
    const won = await withClaim(warehouse, "publish", claimed, async () => {
      await checkStillThere(warehouse, added);
      await settleAll(versions.map((version, i) => limit(stage, version, i)));
      return recorded ? journal.append(main.state, entry, links && createAndTurn) : createAndTurn();
    });
    if (!won) throw beaten(promised[0], heads[0]?.version);
  } catch (error) {
    if ((await journal.entry(stamp.entry))?.id === entry.id) return error;
    await Promise.allSettled([(async () => links?.settle())(), storage.remove(promised.map(({ path }) => path))]);
    throw error;
  }
  try {
    if (!turned) links?.changeDirectly(changed);
    links?.settle();
    const refused = links?.refused ?? [];
    for (const { csv } of changes) if (!refused.some(({ file }) => file === csv?.file)) csv?.remember();
    await storage.remove(links && !turned ? [`${prefix}.json`] : []);
    const [lost] = await keepPromises(warehouse, promised, main);
    if (lost) return beaten(lost, lost.version - 1);
    return refused.length > 0 ? new PathsInUse(refused) : void 0;
  } catch (error) {
    return error;
  }
}
async function recoverPublication(warehouse) {
  const { journal, storage } = warehouse;
  if (warehouse.isLocal) new Switch(warehouse.root).settle();
  const staged = await storage.children(STAGED_FOLDER);
  if (staged.length === 0) return;
  const { number, last } = await journal.read();
  const unborn = storage.locate(journal.pathOf(number + 1));
  if (warehouse.isLocal && lstatSync3(unborn, { throwIfNoEntry: false }) && !existsSync3(unborn)) unlinkSync3(unborn);
  await keepPromises(warehouse, last?.note ?? []);
  const dead = staged.filter((name) => warehouse.isLocal || Date.now() - parseInt(name, 10) > UNLOCKED_LIFE_MS);
  await storage.remove(dead.map((name) => `${STAGED_FOLDER}/${name}`));
}
async function keepPromises(warehouse, promised, before) {
  const { storage, drafts } = warehouse;
  const branches = promised.length > 0 ? [...(await readBranches(storage)).values()] : [];
  const onBranches = new Set(
    branches.flatMap(({ values }) => [...values.values()].flatMap(({ drafts: drafts2 = [] }) => drafts2.map(({ id }) => id)))
  );
  const keep = async (commit) => {
    const [table, text] = [warehouse.table(commit), await storage.read(commit.path)];
    if (text === void 0) return [];
    const follows = before !== void 0 || await table.latestVersion() >= commit.version - 1;
    const kept = follows && await table.append(commit.version, text, await before?.head(commit), commit.path);
    if (kept && commit.draft !== void 0 && !onBranches.has(commit.draft))
      await drafts.forget(commit, [commit.draft]);
    await storage.remove([commit.path]);
    return kept ? [] : [commit];
  };
  const limit = pLimit(WRITES_AT_ONCE);
  return (await settleAll(promised.map((commit) => limit(keep, commit)))).flat();
}
function listingsToSet({ changes, withdrawn = [] }, main) {
  const wanted = [
    ...withdrawn.flatMap(
      ({ layer, name }) => main.listings.get(name)?.layer === layer ? [[name, null]] : []
    ),
    ...changes.map(({ layer, name, view, exported }) => [
      name,
      view ? { layer, view } : exported ? { layer, csv: true } : null
    ])
  ];
  const differs = ([name, listing]) => JSON.stringify(listing) !== JSON.stringify(main.listings.get(name) ?? null);
  return Object.fromEntries(wanted.filter(differs));
}
async function pathChangesFor(warehouse, { changes, withdrawn = [] }, main) {
  const changed = [];
  const withdrawCsv = async (table) => {
    const path = warehouse.csvPathOf(table);
    if (path === void 0 || !lstatSync3(path, { throwIfNoEntry: false })?.isFile()) return;
    const listing = main.listings.get(table.name);
    const ours = listing?.layer === table.layer && listing.csv || await hasUnlistedExport(warehouse, table);
    if (ours) changed.push({ path, table: table.name });
  };
  const withdraw = async (table) => {
    changed.push(...new PlainFolder(warehouse.root, table).withdrawal());
    await withdrawCsv(table);
  };
  const show2 = async ({ rows, needsFolder, exported, csv }) => {
    if (!rows) return;
    const path = warehouse.csvPathOf(rows);
    if (needsFolder)
      changed.push(
        await new PlainFolder(warehouse.root, rows).lay(
          rows,
          warehouse.table(rows),
          warehouse.duck,
          await main.head(rows)
        )
      );
    if (csv && path !== void 0) changed.push({ path, file: csv.file, table: rows.name });
    if (!exported) await withdrawCsv(rows);
  };
  for (const change of changes) await (change.view ? withdraw(change) : show2(change));
  for (const table of [...withdrawn, ...changes.flatMap((change) => change.replaces ?? [])]) await withdraw(table);
  return [...new Map(changed.map((each) => [each.path, each])).values()];
}
function beaten(table, base = -1) {
  return new Failure({
    message: `another writer published ${table ? `version ${base + 1} of ${labelOfTable(table)} or another table ` : ""}first`,
    hint: "Nothing was lost. Run again when it has finished."
  });
}

// runner/store/publish/vacuum.ts
async function sweepWarehouse(warehouse, options, writer) {
  const cutoff = Date.now() - options.keepMs;
  const main = await warehouse.mainCatalog();
  const branches = await openBranches(warehouse);
  const tables = [...await main.tables(), ...await warehouse.drafts.tables()];
  const [done, sweeps] = [[], []];
  const all = new Map(tables.map((table) => [labelOfTable(table), table]));
  const only = options.only && new Set(options.only.map(({ layer = "", name }) => labelOfTable({ layer, name })));
  const holding = /* @__PURE__ */ new Map();
  for (const [label, name] of all) {
    if (only && !only.has(label)) continue;
    const head = await main.head(name);
    for (const [branch, catalog] of branches) {
      const files = (await catalog.table(name).current())?.files ?? [];
      if (onlyIn(files, head?.files ?? []).length > 0) memoized(holding, branch, () => []).push(label);
    }
    if (head?.unreadable !== void 0) continue;
    const isHistory = holdsHistory(head);
    if (head && isHistory && (await warehouse.table(name).lost(head.files)).length > 0) continue;
    const unwanted = head !== void 0 && options.drops.has(label);
    const needing = unwanted ? await branchesNeeding(name, branches) : [];
    const dropped = unwanted && !isHistory && needing.length === 0;
    const isOld = ({ finished }) => dropped || finished <= cutoff;
    const sweep = await planSweep(warehouse, name, [...branches.values()], dropped ? Infinity : cutoff, isOld);
    if (sweep.files.length > 0 || unwanted) {
      const sizes = { files: sweep.files.length, bytes: countBytes(sweep.files) };
      done.push({
        table: label,
        dropped,
        ...sizes,
        kept_for: needing.length > 0 ? needing : void 0,
        snapshot: unwanted && isHistory || void 0
      });
    }
    sweeps.push({ ...sweep, dropped });
  }
  if (writer) await carryOut(writer, sweeps, branches);
  const runs = await sweepRuns(warehouse, cutoff, options.only);
  const swept = { tables: done, runs, branches: [...holding].map(([name, labels]) => ({ name, tables: labels })) };
  if (!writer) return swept;
  const kept = sweeps.flatMap(({ table, dropped }) => dropped ? [] : [table]);
  const left = [...all.values()].filter((name) => !sweeps.some(({ table, dropped }) => dropped && table === name));
  await warehouse.storage.remove(
    await warehouse.remarks.unneeded(cutoff, () => filesStillLoaded(warehouse, left, cutoff))
  );
  for (const table of kept) await warehouse.table(table).redact();
  await purgeCache(warehouse, kept);
  return swept;
}
async function filesStillLoaded(warehouse, tables, cutoff) {
  const [main, branches] = [await warehouse.mainCatalog(), [...(await openBranches(warehouse)).values()]];
  const loaded = [];
  for (const name of tables) {
    const oldest = (await main.table(name).history()).findLast(({ timestamp }) => timestamp <= cutoff);
    const current = await Promise.all([main, ...branches].map((catalog) => catalog.table(name).current()));
    const versions = [
      ...current,
      oldest && await main.table(name).at(oldest.version),
      ...await warehouse.drafts.readAll(name)
    ];
    loaded.push(...versions.map((version) => loadedFiles(version?.built?.sources)));
  }
  return loaded.flat();
}
async function dropBranch(writer, name) {
  const { warehouse } = writer;
  const { journal, state } = await warehouse.branchCatalog(name);
  if (!await journal.append(state, { ...journal.next(state, {}, null), reset: true })) throw beaten();
  if (warehouse.isLocal) {
    for (let number = 0; number <= state.number; number++) await warehouse.storage.remove([journal.pathOf(number)]);
    await warehouse.storage.removeFolder(branchFolder(name));
  } else await warehouse.storage.remove(await remainsOf(warehouse, name));
  const others = await openBranches(warehouse);
  const sweeps = [];
  for (const table of await warehouse.drafts.tables())
    sweeps.push(await planSweep(warehouse, table, [...others.values()], -Infinity, (draft) => draft.branch === name));
  await carryOut(writer, sweeps, others);
  const deleted = sweeps.flatMap(({ files }) => files);
  return { files: deleted.length, bytes: countBytes(deleted) };
}
async function remainsOf({ storage, isLocal }, name) {
  const paths = (await storage.list(branchFolder(name))).map(({ path }) => path);
  return paths.filter((path) => isLocal || !path.startsWith("journal/")).map((path) => `${branchFolder(name)}/${path}`);
}
async function openBranches(warehouse) {
  const names = [...(await readBranches(warehouse.storage)).keys()];
  return new Map(await Promise.all(names.map(async (name) => [name, await warehouse.branchCatalog(name)])));
}
async function branchesNeeding(table, branches) {
  const versions = await Promise.all([...branches.values()].map((branch) => branch.table(table).current()));
  return [...branches.keys()].filter((_, i) => versions[i] !== void 0);
}
async function planSweep(warehouse, name, branches, cutoff, isUnwanted) {
  const table = warehouse.table(name);
  const onBranches = branches.flatMap(({ state }) => {
    const own = state.values.get(name.name)?.drafts ?? [];
    return own.filter((_, i) => (own[i + 1]?.timestamp ?? Infinity) > cutoff || i === own.length - 1).map(({ id }) => id);
  });
  const drafts = await warehouse.drafts.readAll(name);
  const unwanted = drafts.filter((draft) => isUnwanted(draft) && !onBranches.includes(draft.id));
  const neededUntil = new Map(unwanted.flatMap(({ files: files2 }) => files2.map(({ path }) => [path, -Infinity])));
  for (const { timestamp, added, removed } of await (await warehouse.mainCatalog()).table(name).history()) {
    for (const file of removed) neededUntil.set(file.path, timestamp);
    for (const file of added) neededUntil.set(file.path, Infinity);
  }
  const seen = await Promise.all(branches.map((branch) => branch.table(name).current()));
  for (const kept of [...seen, ...drafts.filter((draft) => !unwanted.includes(draft))])
    for (const { path } of kept?.files ?? []) neededUntil.delete(path);
  const files = (await warehouse.storage.list(table.folder)).filter(({ path }) => {
    const until = writeIdOf(path) === void 0 ? void 0 : neededUntil.get(path);
    return until !== void 0 && until <= cutoff;
  });
  return { table: name, drafts: unwanted.map(({ id }) => id), files };
}
async function carryOut(writer, sweeps, branches) {
  const { warehouse } = writer;
  const main = await warehouse.mainCatalog();
  const paths = sweeps.flatMap(({ table, files, drafts, dropped }) => [
    ...pathsOf(warehouse, table, dropped ? [...files, { path: "_delta_log" }] : files),
    ...drafts.map((id) => draftPath(table, id))
  ]);
  await withClaim(warehouse, "delete", paths, async () => {
    const isAsPlanned = ([name, { number }]) => branches.get(name)?.state.number === number;
    const isUnmoved = async () => await warehouse.journal.latest() === main.state.number && [...await readBranches(warehouse.storage)].every(isAsPlanned);
    if (!warehouse.isLocal && paths.length > 0 && !await isUnmoved()) throw beaten();
    for (const { table, files, drafts, dropped } of sweeps) {
      const withdrawn = dropped && !main.listings.get(table.name)?.view;
      const unfinished = withdrawn ? await writer.publish({ changes: [], withdrawn: [table] }) : void 0;
      if (unfinished !== void 0) throw unfinished;
      if (dropped || files.length > 0) writer.plainFolder(table)?.prune();
      await warehouse.storage.remove(pathsOf(warehouse, table, files));
      await warehouse.drafts.forget(table, drafts);
      if (!dropped) continue;
      await warehouse.table(table).deleteLog();
      await warehouse.storage.removeFolder(`${CACHE_FOLDER}/${warehouse.table(table).cached}`);
    }
  });
}

// runner/store/storage/lock.ts
import { mkdirSync as mkdirSync4, rmSync as rmSync4, statSync as statSync3, utimesSync } from "node:fs";
import { hostname } from "node:os";
import { join as join6 } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var Locked = class extends UsageError {
};
var STALE_MS = 3e4;
var RENEW_MS = 5e3;
async function lockWarehouse(root, command) {
  const [folder, holderFile] = [join6(root, "_lock"), join6(root, "_lock.json")];
  const own = { pid: process.pid, host: hostname(), command, since: (/* @__PURE__ */ new Date()).toISOString() };
  const isOurs2 = () => JSON.stringify(readJson(holderFile)) === JSON.stringify(own);
  const free = () => rmSync4(folder, { recursive: true, force: true });
  mkdirSync4(root, { recursive: true });
  for (let attempt = 0; !take(folder); attempt++) {
    const holder = readJson(holderFile) ?? await sleep(500, void 0).then(() => readJson(holderFile));
    if (attempt > 2 || holder && isAtWork(holder, folder)) throw refusal(root, holder);
    if (!holder || claim(holderFile)) free();
  }
  try {
    writeFileWhole(holderFile, JSON.stringify(own));
  } catch (error) {
    free();
    throw error;
  }
  const renewal = setInterval(() => isOurs2() && renew(folder), RENEW_MS).unref();
  return {
    check: () => {
      if (!isOurs2()) throw new Failure({ message: "another writer has taken over the warehouse", hint: "Run again." });
    },
    release: async () => {
      clearInterval(renewal);
      if (!isOurs2()) return;
      rmSync4(holderFile, { force: true });
      free();
    }
  };
}
function take(folder) {
  try {
    mkdirSync4(folder);
    return true;
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    throw error;
  }
}
function renew(folder) {
  try {
    utimesSync(folder, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
  } catch {
  }
}
function isAtWork({ host, pid }, folder) {
  const renewed = statSync3(folder, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  return Date.now() - renewed < STALE_MS && (host !== hostname() || isAlive(pid));
}
function claim(holderFile) {
  try {
    renamePatiently(holderFile, `${holderFile}.dead`);
    rmSync4(`${holderFile}.dead`, { force: true });
    return true;
  } catch (error) {
    if (codeOf(error) === "ENOENT") return false;
    throw error;
  }
}
function refusal(root, holder) {
  const who = holder ? `\`taxi ${holder.command}\` (pid ${holder.pid} on ${holder.host}, since ${holder.since})` : "another writer";
  return new Locked({
    message: `the warehouse ${root} is locked by ${who}`,
    hint: "Wait for it to finish, as --wait SECONDS does, or stop it. `taxi query` works meanwhile."
  });
}

// runner/store/writer.ts
import { rmSync as rmSync7 } from "node:fs";
import { join as join9 } from "node:path";
import { setTimeout as sleep2 } from "node:timers/promises";

// runner/store/plain/csv-export.ts
import { randomUUID as randomUUID5 } from "node:crypto";
import { closeSync as closeSync2, createReadStream, mkdirSync as mkdirSync5, openSync as openSync2, readSync as readSync2, rmSync as rmSync5, statSync as statSync4, writeFileSync } from "node:fs";
import { join as join7 } from "node:path";
var LOT_BYTES = 1 << 20;
var [QUOTE, NEW_LINE] = Buffer.from('"\n');
async function prepareCsv(store, stored, path) {
  const records = await store.cache.section(`${store.table(stored).cached}/csv`, 0);
  const record = records.get(stampOf(path));
  const digest = digestOfContents(stored);
  if (record?.digest === digest) return void 0;
  const folder = join7(store.scratch(), randomUUID5());
  mkdirSync5(folder, { recursive: true });
  try {
    const files = filesInOrder(stored);
    const waiting = inLots(
      files.filter((file) => !record?.spans[file.path]),
      stored
    );
    const fresh = /* @__PURE__ */ new Map();
    const formulas = new FormulaGuard();
    const work = async (session) => {
      for (let lot = waiting.pop(); lot !== void 0; lot = waiting.pop()) {
        const from = join7(folder, `${waiting.length}.csv`);
        const rows = subquery(scanFiles(store.fileSet({ ...stored, files: lot })));
        await session.job(`copy (select ${stored.columns.map(asCell).join(", ")} from ${rows})
          to ${quoteText(from)} (format csv, header false, new_line '\\n', preserve_order true)`);
        if (await holdsApostrophe(from)) {
          const [guarded] = await session.job(`select ${countGuarded(stored.columns)} as count from ${rows}`);
          formulas.changed += Number(guarded?.count);
        }
        const spans2 = spansOf(lot, from);
        lot.forEach((file, i) => fresh.set(file, { from, span: spans2[i] }));
      }
    };
    await settleAll(Array.from({ length: Math.min(3, waiting.length) }, () => withSession(store.duck, [], work)));
    const whole = `${folder}.csv`;
    const header = csvLine(
      stored.columns.map((column) => column.name),
      formulas
    );
    writeFileSync(whole, header);
    let start = Buffer.byteLength(header);
    const spans = {};
    for (const file of files) {
      const { from, span } = fresh.get(file) ?? { from: path, span: record?.spans[file.path] };
      if (!span) throw new Error(`${file.path} was not exported`);
      append(whole, from, span);
      spans[file.path] = [start, span[1]];
      start += span[1];
    }
    const remember = () => records.set(stampOf(path), { digest, spans });
    const isSame = !record && stampOf(path).startsWith(`${start}:`) && await hashFile(path) === await hashFile(whole);
    const hint = `For the values as they are: taxi query 'from ${stored.name}' --output ${stored.name}.csv --no-formula-guard`;
    return isSame ? void remember() : { file: whole, remember, warning: formulas.warning(path, hint) };
  } finally {
    rmSync5(folder, { recursive: true, force: true });
  }
}
function inLots(files, { columns }) {
  if (findColumn(columns, "file_index")) return files.map((file) => [file]);
  const lots = [];
  let bytes = Infinity;
  for (const file of files) {
    const size = Math.max(file.bytes, file.rows * columns.length * 4);
    if (bytes + size > LOT_BYTES) {
      lots.push([]);
      bytes = 0;
    }
    lots.at(-1)?.push(file);
    bytes += size;
  }
  return lots;
}
function spansOf(lot, path) {
  const { size } = statSync4(path);
  if (lot.length === 1) return [[0, size]];
  const source = openSync2(path, "r");
  try {
    const buffer = Buffer.allocUnsafe(1 << 16);
    let [position, at, filled, quoted] = [0, 0, 0, false];
    const spans = lot.map(({ rows }) => {
      const start = position;
      for (let left = rows; left > 0; position++) {
        if (at === filled) [at, filled] = [0, readSync2(source, buffer, 0, buffer.length, position)];
        if (filled === 0) throw new Error("the data files hold fewer rows than their log says");
        const byte = buffer[at++];
        if (byte === QUOTE) quoted = !quoted;
        else if (byte === NEW_LINE && !quoted) left--;
      }
      return [start, position - start];
    });
    if (position !== size) throw new Error("the data files hold more rows than their log says");
    return spans;
  } finally {
    closeSync2(source);
  }
}
function isFormula(of) {
  if (of.type !== "string" || typeName(of) === "BIGNUM") return void 0;
  const matches = (pattern) => `regexp_matches(${byBytes(quoteName(of.name), of)}, ${quoteText(pattern.source)})`;
  return `${matches(FORMULA_START)} and not ${matches(PLAIN_NUMBER)}`;
}
function asCell(of) {
  const [test, column] = [isFormula(of), quoteName(of.name)];
  return test ? `case when ${test} then '''' || ${byBytes(column, of)} else ${byBytes(column, of)} end` : column;
}
function countGuarded(columns) {
  return ["0", ...columns.flatMap((column) => isFormula(column) ?? []).map((test) => `count(*) filter (${test})`)].join(
    " + "
  );
}
async function holdsApostrophe(path) {
  for await (const chunk of createReadStream(path, { highWaterMark: LOT_BYTES }))
    if (chunk.includes("'")) return true;
  return false;
}
function stampOf(path) {
  const found = statSync4(path, { throwIfNoEntry: false });
  return `${found?.size}:${found?.mtimeMs}`;
}
function append(to, from, [start, length]) {
  const source = openSync2(from, "r");
  try {
    const buffer = Buffer.allocUnsafe(Math.min(length, 1 << 22));
    for (let done = 0; done < length; ) {
      const read = readSync2(source, buffer, 0, Math.min(buffer.length, length - done), start + done);
      if (read === 0) throw new Error(`${from} changed while it was being exported`);
      writeFileSync(to, buffer.subarray(0, read), { flag: "a" });
      done += read;
    }
  } finally {
    closeSync2(source);
  }
}

// runner/store/publish/branch.ts
async function publishOnBranch(warehouse, branch, { changes }) {
  const { journal, state, main } = branch;
  const base = { main: main.state.number };
  const blank = journal.next(state, {}, base, main.state.last?.timestamp);
  const listingOf = async ({ layer, name, view, rows, note, sameAsMain }) => {
    const [own2, inMain] = [state.values.get(name), main.listings.get(name)];
    if (view)
      return JSON.stringify([layer, view]) === JSON.stringify([inMain?.layer, inMain?.view]) ? void 0 : { layer, view };
    const earlier = own2?.layer === layer && !sameAsMain ? own2.drafts ?? [] : [];
    if (!rows || !note?.built || sameAsMain) return earlier.length > 0 ? own2 : inMain?.view ? { layer } : void 0;
    const draft = { ...contentsOf(rows), built: note.built, reason: note.reason, branch: warehouse.branch };
    const id = rows.draft ?? await warehouse.drafts.save(draft);
    return { layer, drafts: [...earlier, { id, timestamp: blank.timestamp }] };
  };
  const set = [];
  for (const change of changes) {
    const listing = await listingOf(change);
    if (JSON.stringify(listing) !== JSON.stringify(state.values.get(change.name)))
      set.push([change.name, listing ?? null]);
  }
  if (set.length === 0 && state.last?.note?.main === base.main) return;
  const own = changes.flatMap(({ rows, note }) => rows && note ? [rows] : []);
  const shared = warehouse.isLocal ? [] : await currentTables(main);
  const drafts = set.flatMap(
    ([name, listing]) => (listing?.drafts ?? []).slice(-1).map(({ id }) => ({ layer: listing?.layer ?? "", name, id }))
  );
  const paths = [
    ...[...own, ...shared].flatMap((rows) => pathsOf(warehouse, rows, rows.files)),
    ...drafts.map((draft) => draftPath(draft, draft.id))
  ];
  await withClaim(warehouse, "publish", paths, async () => {
    await checkStillThere(
      warehouse,
      shared.length === 0 || await warehouse.journal.latest() === base.main ? own : [...own, ...shared]
    );
    for (const draft of warehouse.isLocal ? [] : drafts)
      if (!await warehouse.drafts.read(draft, draft.id)) throw beaten();
    if (!await journal.append(state, { ...blank, set: Object.fromEntries(set) })) throw beaten();
  });
}

// runner/store/warehouse.ts
import { randomUUID as randomUUID7 } from "node:crypto";
import { mkdirSync as mkdirSync6, rmSync as rmSync6 } from "node:fs";
import { tmpdir } from "node:os";
import { join as join8 } from "node:path";

// runner/store/storage/exchange.ts
import { randomUUID as randomUUID6 } from "node:crypto";
var EXCHANGE_FOLDER = "_exchange";
var LIFE_MS = 24 * 3600 * 1e3;
var Exchange = class {
  constructor(storage) {
    this.storage = storage;
  }
  storage;
  folder = `${EXCHANGE_FOLDER}/${Date.now()}-${randomUUID6()}`;
  names = 0;
  /** The address of a folder that does not exist yet. */
  newFolder() {
    return this.storage.locate(`${this.folder}/${this.names++}`);
  }
  /** Moves a local file to where the cluster can read it. */
  async offer(file) {
    const path = `${this.names++}.parquet`;
    await this.storage.adopt(file, `${this.folder}/${path}`);
    return { root: this.storage.locate(this.folder), path };
  }
  /** A cancelled task may still be writing here. What cannot be deleted now is left to a later writer. */
  async close() {
    if (this.names > 0) await this.storage.removeFolder(this.folder).catch(() => void 0);
  }
  /** Deletes the folders of commands that died. */
  async clearUp() {
    for (const name of await this.storage.children(EXCHANGE_FOLDER)) {
      const started = Number(/^(\d+)-[\da-f-]{36}$/.exec(name)?.[1]);
      if (Date.now() - started > LIFE_MS) await this.storage.removeFolder(`${EXCHANGE_FOLDER}/${name}`);
    }
  }
};

// runner/store/storage/overlay.ts
var TABLES = "_delta";
var Overlay = class _Overlay {
  constructor(home, base, isPrivate) {
    this.home = home;
    this.base = base;
    this.isPrivate = isPrivate;
    this.root = home.root;
  }
  home;
  base;
  isPrivate;
  root;
  inHome = /* @__PURE__ */ new Set();
  /** Learns which of the tables' files the home has. Gives their paths. */
  async refresh() {
    if (this.base instanceof _Overlay) await this.base.refresh();
    for (const { path } of await this.home.list(TABLES)) this.inHome.add(`${TABLES}/${path}`);
    return [...this.inHome];
  }
  locate(path) {
    return this.sideOf(path).locate(path);
  }
  /** The address of the `folder` that holds a file. */
  locateFolderOf(folder, file) {
    const side = this.sideOf(`${folder}/${file}`);
    return side instanceof _Overlay ? side.locateFolderOf(folder, file) : side.locate(folder);
  }
  async read(path) {
    return await this.home.read(path) ?? (this.isPrivate(path) ? void 0 : this.base.read(path));
  }
  async children(folder) {
    return [...new Set((await this.fromBoth(folder, (side) => side.children(folder))).flat())];
  }
  async list(folder) {
    const objects = (await this.fromBoth(folder, (side) => side.list(folder))).flat();
    return [...new Map(objects.map((object) => [object.path, object])).values()];
  }
  async inspect(folder, paths) {
    const [below, own] = await this.fromBoth(folder, (side) => side.inspect(folder, paths));
    return { sizes: paths.map((_, i) => own?.sizes[i] ?? below?.sizes[i]), linkedSince: Infinity };
  }
  localPath(path, scratch) {
    return this.sideOf(path).localPath(path, scratch);
  }
  async write(path, text, durable) {
    await this.home.write(path, text, durable);
    this.inHome.add(path);
  }
  async create(path, text, twin) {
    const isCreated = await this.home.create(path, text, twin);
    this.inHome.add(path);
    return isCreated;
  }
  async adopt(location, path) {
    await this.home.adopt(location, path);
    this.inHome.add(path);
  }
  async remove(paths) {
    await this.home.remove(paths);
    for (const path of paths) this.inHome.delete(path);
  }
  removeFolder(folder) {
    return this.home.removeFolder(folder);
  }
  sideOf(path) {
    return this.inHome.has(path) || this.isPrivate(path) ? this.home : this.base;
  }
  /** The home's comes last. */
  fromBoth(folder, read) {
    return Promise.all((this.isPrivate(folder) ? [this.home] : [this.base, this.home]).map(read));
  }
};

// runner/store/delta/replay.ts
var RECENT_VERSIONS = 100;
var Replay = class {
  constructor(name, from) {
    this.name = name;
    this.head = { ...from };
    this.files = new Map(from?.files.map((file) => [file.path, file]));
    this.provenance = new ProvenanceReplay(from?.built);
    this.past = [...from?.past ?? []];
  }
  name;
  files;
  head;
  provenance;
  past;
  /** Jumps to a checkpoint. It says nothing of what its files were built from. */
  jump(version, actions) {
    const before = new Map(this.files);
    this.files.clear();
    this.applyActions(actions);
    const same = before.size === this.files.size && [...before.keys()].every((path) => this.files.has(path));
    const times = actions.map(({ add }) => add?.modificationTime ?? 0);
    const timestamp = times.reduce((a, b) => Math.max(a, b), this.head.timestamp ?? 0);
    this.head = { ...this.head, version, timestamp, commitId: void 0, altered: this.head.altered || !same };
  }
  apply({ version, info, actions, length }) {
    const { timestamp = this.head.timestamp ?? 0, txnId, taxi } = info;
    const commitId = taxi && txnId;
    if (!Number.isFinite(timestamp) || Math.abs(timestamp) > 864e13) throw new Error("a bad timestamp");
    const columns = this.head.columns ?? [];
    this.applyActions(actions);
    const touched = actions.some(({ add, remove }) => add ?? remove) || !sameColumns(columns, this.head.columns ?? []);
    const altered = taxi ? !taxi.built : this.head.altered || touched;
    if (taxi?.built) this.provenance.apply(checked(taxi.built));
    if (taxi?.built && taxi.key) this.past.push({ version, key: taxi.key, fingerprint: taxi.built.fingerprint });
    const entry = taxi?.entry ?? this.head.entry;
    this.head = { ...this.head, version, timestamp, commitId, commitLength: length, altered, entry };
  }
  result() {
    const { protocol, metaData, columns, version = -1, timestamp = 0, commitLength = 0 } = this.head;
    if (!protocol || !metaData || !columns) throw new Error("no protocol or metadata");
    const unreadable = unreadableFeature(protocol, metaData);
    const built = this.provenance.result();
    const altered = this.head.altered || !built || !this.provenance.complete || unreadable !== void 0 || void 0;
    const shape = { ...this.name, columns, partitionBy: metaData.partitionColumns, files: [...this.files.values()] };
    const log = { protocol, metaData, commitLength, past: pruned(this.past) };
    return { ...this.head, ...shape, ...log, version, timestamp, built, altered, unreadable };
  }
  applyActions(actions) {
    for (const { protocol, metaData, remove } of actions) {
      if (protocol) {
        if (![protocol.minReaderVersion, protocol.minWriterVersion].every(Number.isInteger))
          throw new Error("no versions");
        this.head = { ...this.head, protocol };
      }
      if (metaData) {
        const columns = fromSchemaString(metaData.schemaString);
        const known = metaData.partitionColumns.every((partition) => columns.some(({ name }) => name === partition));
        if (!known || columns.length === 0) throw new Error("no such column");
        this.head = { ...this.head, metaData, columns };
      }
      if (remove) this.files.delete(pathOf(remove.path));
    }
    for (const { add } of actions) {
      if (!add) continue;
      if (!Number.isSafeInteger(add.size)) throw new Error("a bad file");
      this.files.set(pathOf(add.path), fromFileAction(add));
    }
  }
};
function amended(head, built, key) {
  return { ...head, built, past: [...head.past, { version: head.version, key, fingerprint: built.fingerprint }] };
}
function pruned(past) {
  const lastOfEach = new Set(new Map(past.map((each) => [each.fingerprint, each])).values());
  return past.filter((each, i) => i >= past.length - RECENT_VERSIONS || lastOfEach.has(each));
}
function pathOf(uri) {
  const path = typeof uri === "string" ? decodeURIComponent(uri) : "";
  if (/^$|^[/\\]|(^|[/\\])\.\.([/\\]|$)|\0/.test(path)) throw new Error("a path outside the table");
  return path;
}
function checked(built) {
  const records = [built.tables, built.vars, ...Object.values(built.tables)];
  const whole = records.every((record) => typeof record === "object" && record !== null);
  if (!whole || typeof built.fingerprint !== "string") throw new Error("a bad provenance");
  return built;
}

// runner/store/versions/table.ts
var inspections = /* @__PURE__ */ new WeakMap();
var Table = class {
  constructor(name, store, pending) {
    this.name = name;
    this.store = store;
    this.folder = `_delta/${name.layer}/${name.name}`;
    this.log = new DeltaLog(store.storage, this.folder, pending);
    this.headPath = `${this.folder}/_taxi/head.json`;
  }
  name;
  store;
  /** Relative to the warehouse. */
  folder;
  log;
  /** Our own checkpoint of the last version. Unlike Delta's, it holds what that was built from. */
  headPath;
  /** The folder of the cache's sections that are about this table. */
  get cached() {
    return `tables/${this.name.layer}/${this.name.name}`;
  }
  /** -1 when it has none. */
  async latestVersion() {
    return (await this.log.list()).latest;
  }
  /** The latest version, without statistics. */
  async current() {
    const listing = await this.log.list();
    if (listing.latest < 0) return void 0;
    const saved = await this.savedHead(listing);
    if (saved?.version === listing.latest) return saved;
    return this.remember(await this.replay(listing, listing.latest, { from: saved }));
  }
  async at(version) {
    const listing = await this.log.list();
    return this.holds(listing, version) ? this.replay(listing, version) : void 0;
  }
  /** The files of a version. That is quicker to tell than what they were built from. */
  async contentsAt(version) {
    const listing = await this.log.list();
    return this.holds(listing, version) ? this.replay(listing, version, { quick: true }) : void 0;
  }
  async history() {
    const listing = await this.log.list();
    const versions = [];
    if (listing.latest < 0) return versions;
    const replay = new Replay(this.name);
    const first = await this.skipAhead(replay, listing, -1, listing.latest, false);
    let rows = countRows([...replay.files.values()]);
    const note = (version, { timestamp = 0, operation = "WRITE", taxi }) => {
      const reason = taxi?.reason ?? "written by another program";
      return { version, timestamp, operation, reason, rows, files: replay.files.size };
    };
    if (first >= 0) {
      const { timestamp, files } = replay.result();
      const reason = "another program cleaned the log up to here";
      versions.push({ ...note(first, { timestamp }), reason, added: files, removed: [] });
    }
    for await (const commit of this.log.commits(first + 1, listing.latest)) {
      this.sensibly(commit.version, () => {
        const pathsOf2 = (kind) => commit.actions.flatMap((action) => action[kind] ? decodeURIComponent(action[kind].path) : []);
        const filesAt = (paths) => paths.flatMap((path) => replay.files.get(path) ?? []);
        const [removed, fresh] = [filesAt(pathsOf2("remove")), pathsOf2("add").filter((path) => !replay.files.has(path))];
        replay.apply(commit);
        const added = filesAt(fresh);
        rows += countRows(added) - countRows(removed);
        versions.push({ ...note(commit.version, commit.info), added, removed });
      });
    }
    return versions;
  }
  async lost(files) {
    if (files.length === 0) return [];
    const { sizes } = await this.inspect(files);
    return files.filter((file, i) => sizes[i] !== file.bytes);
  }
  /** One list of files is looked at once. */
  inspect(files) {
    const found = inspections.get(files) ?? this.store.storage.inspect(
      this.folder,
      files.map((file) => file.path)
    );
    inspections.set(files, found);
    return found;
  }
  /** Adds an entry to the log. False if another has its number. `base`, the version before, spares reading it back. */
  async append(version, text, base, staged) {
    if (!await this.log.append(version, text, staged)) return false;
    const replay = new Replay(this.name, base);
    const known = (base?.version ?? -1) === version - 1;
    if (known) replay.apply(this.log.parse(version, text));
    const head = known ? await this.remember(replay.result()) : await this.current();
    if (head && isCheckpointDue(version, head.metaData))
      await writeCheckpoint(this.log, version, this.store).catch(() => void 0);
    return true;
  }
  /** Notes a fuller provenance for the current version than its log entry holds. */
  amend(head, built) {
    return this.remember(amended(head, built, keyOf(built)));
  }
  /** Takes out of the log what it tells of the values in files that are deleted, and that the last version does not have. */
  async redact() {
    const [head, stored] = [await this.current(), await this.store.storage.list(this.folder)];
    const needed = new Set([...head?.files ?? [], ...stored].map(({ path }) => path));
    await redactLog(this.log, head?.version ?? -1, (path) => !needed.has(path), this.store);
  }
  async deleteLog() {
    await this.log.delete();
    await this.store.storage.remove([this.headPath]);
  }
  holds({ latest, unbrokenFrom, checkpoints }, version) {
    const start = unbrokenFrom > 0 ? checkpoints.find((each) => each.version >= unbrokenFrom - 1)?.version : 0;
    return version >= (start ?? 0) && version <= latest;
  }
  async replay(listing, version, { from, quick = false } = {}) {
    const replay = new Replay(this.name, from);
    const reached = await this.skipAhead(replay, listing, from?.version ?? -1, version, quick);
    for await (const commit of this.log.commits(reached + 1, version))
      this.sensibly(commit.version, () => replay.apply(commit));
    return this.sensibly(version, () => replay.result());
  }
  /** Takes a checkpoint where entries are gone, or if `quick` wherever it saves reading them. Gives the version reached. */
  async skipAhead(replay, listing, at, to, quick) {
    const needed = at + 1 < listing.unbrokenFrom;
    const usable = listing.checkpoints.filter(
      ({ version }) => version > at && version <= to && version >= listing.unbrokenFrom - 1
    );
    const checkpoint = quick ? usable.at(-1) : needed ? usable[0] : void 0;
    if (!checkpoint) return at;
    const actions = await readCheckpoint(checkpoint.parts, this.store).catch((error) => {
      if (error instanceof Interrupted) throw error;
      if (needed) throw this.log.fault(listing.unbrokenFrom - 1, "missing", error);
    });
    if (!actions) return at;
    this.sensibly(checkpoint.version, () => replay.jump(checkpoint.version, actions));
    return checkpoint.version;
  }
  sensibly(version, read) {
    try {
      return read();
    } catch (error) {
      throw error instanceof TaxiError ? error : this.log.fault(version, "damaged", error);
    }
  }
  /** It counts only if the log agrees with it, or was cleaned past it. */
  async savedHead({ latest, unbrokenFrom }) {
    const text = await this.store.storage.read(this.headPath);
    const { format, head } = parseOrNothing(text) ?? {};
    if (format !== FORMAT || !head || head.version > latest) return void 0;
    const agrees = head.version < unbrokenFrom || await this.log.stillIs(head.version, head.commitId, head.commitLength);
    return agrees ? { ...head, ...this.name } : void 0;
  }
  async remember(full) {
    const head = { ...full, files: full.files.map((file) => file.stats ? { ...file, stats: void 0 } : file) };
    if (this.store.isWriting && head.commitId !== void 0)
      await this.store.storage.write(this.headPath, JSON.stringify({ format: FORMAT, head })).catch(() => void 0);
    return head;
  }
};

// runner/store/warehouse.ts
var SCRATCH_FOLDER = "_scratch";
var OWN_TO_A_HOME = new RegExp(`^(${BRANCHES_FOLDER}|${DRAFTS_FOLDER}|${EXCHANGE_FOLDER})(/|$)`);
function onBase(home, base) {
  return new Overlay(home, base, (path) => OWN_TO_A_HOME.test(path));
}
var Warehouse = class _Warehouse {
  /** `engine` tells the engines and their settings from any others. With a `branch`, this is the warehouse as that branch has it. */
  constructor(storage, duck, engine, branch) {
    this.storage = storage;
    this.duck = duck;
    this.engine = engine;
    this.branch = branch;
    if (branch !== void 0) checkBranchName(branch);
    this.root = storage.root;
    this.isLocal = (storage instanceof Overlay ? storage.home : storage) instanceof LocalStorage;
    this.base = storage instanceof Overlay ? storage.base.root : void 0;
    this.cache = new Cache(storage, engine);
    this.remarks = new RemarkStore(this);
    this.exchange = new Exchange(storage);
    this.drafts = new Drafts(storage);
    this.journal = new Journal(storage, JOURNAL_FOLDER);
  }
  storage;
  duck;
  engine;
  branch;
  root;
  /** Only a warehouse on a disk has a lock, plain folders and CSV exports. */
  isLocal;
  /** Where main is, if that is another warehouse, which is only read. */
  base;
  patience;
  cache;
  remarks;
  /** Whether a `Writer` is at work on it. */
  isWriting = false;
  exchange;
  drafts;
  journal;
  scratchName = `taxi-${randomUUID7()}`;
  scratchFolders = /* @__PURE__ */ new Set();
  catalogs;
  caughtUp = false;
  /** The same warehouse, with nothing read of it yet. */
  reopened() {
    return new _Warehouse(this.storage, this.duck, this.engine, this.branch);
  }
  /** The same warehouse, but that all which is written goes to `home`. It is for tables that will never be published. */
  withHome(home) {
    const overlay = new Overlay(home, this.storage, (path) => path.startsWith(EXCHANGE_FOLDER));
    return new _Warehouse(overlay, this.duck, this.engine, this.branch);
  }
  /** What is published. It stays as it is when first asked for, so that a command sees the tables of one run. */
  async catalog() {
    return (await (this.catalogs ??= this.readCatalogs())).seen;
  }
  /** The same for main, whatever the branch. */
  async mainCatalog() {
    return (await (this.catalogs ??= this.readCatalogs())).main;
  }
  /** Looks again. From now on a branch stands on main as it is, and not as it was at the branch's last run. */
  catchUp() {
    this.catalogs = void 0;
    this.caughtUp = true;
  }
  /** A branch as its readers see it, or with `main` as it would be on that. */
  async branchCatalog(name, main) {
    const journal = branchJournal(this.storage, name);
    const state = await journal.read();
    const base = main ?? new MainCatalog(this, await this.journal.read(state.last?.note?.main));
    return new BranchCatalog(base, journal, state, this.drafts);
  }
  /** A table's folder and log as they are at this moment. */
  table({ layer, name }, pending) {
    return new Table({ layer, name }, this, pending);
  }
  /** The tables that have a log, among those that `wanted` picks. */
  async tablesWithLogs(wanted = () => true) {
    const found = [];
    const layers = (await this.storage.children("_delta")).filter((layer) => !layer.startsWith("_"));
    for (const layer of layers.sort(compareText)) {
      for (const name of (await this.storage.children(`_delta/${layer}`)).sort(compareText)) {
        const table = { layer, name };
        if (wanted(table) && await this.table(table).latestVersion() >= 0) found.push(table);
      }
    }
    return found;
  }
  /** A folder of which each branch has its own, such as that of the run reports. */
  own(folder) {
    return this.branch === void 0 ? folder : `${branchFolder(this.branch)}/${folder}`;
  }
  /** What an engine needs to read these rows. */
  fileSet(contents) {
    const { columns, partitionBy, unreadable } = contents;
    if (unreadable !== void 0) {
      const message = `another program turned on Delta's ${unreadable} for ${labelOfTable(contents)}, which taxi cannot read`;
      throw new Failure({ message });
    }
    const [{ storage }, { folder }, files] = [this, this.table(contents), filesInOrder(contents)];
    const placed = storage instanceof Overlay ? files.map((file) => ({ ...file, root: storage.locateFolderOf(folder, file.path) })) : files;
    return { columns, partitionBy, files: placed, root: storage.locate(folder) };
  }
  /** Where users read a table: its plain folder, or in a bucket the Delta table. A branch's is only for taxi to read. */
  locationOf(table) {
    if (this.branch !== void 0) return void 0;
    return this.storage.locate(this.isLocal ? `${table.layer}/${table.name}` : this.table(table).folder);
  }
  csvPathOf(table) {
    return this.isLocal && this.branch === void 0 ? this.storage.locate(`${table.layer}/${table.name}.csv`) : void 0;
  }
  /**
   * A local folder for this command's temporary files. A writer's is inside the warehouse, so that its files move into
   * place without a copy and the next writer clears up after a crash.
   */
  scratch() {
    const inside = this.isLocal && this.isWriting;
    const folder = join8(inside ? join8(this.root, SCRATCH_FOLDER) : tmpdir(), this.scratchName);
    mkdirSync6(folder, { recursive: true });
    this.scratchFolders.add(folder);
    return folder;
  }
  /** A folder that does not exist yet, for an engine to write new data files into. */
  stagingFolder(dialect = "duckdb") {
    return dialect === "duckdb" ? join8(this.scratch(), randomUUID7()) : this.exchange.newFolder();
  }
  close() {
    for (const folder of this.scratchFolders) rmSync6(folder, { recursive: true, force: true });
    this.scratchFolders.clear();
  }
  async readCatalogs() {
    const main = new MainCatalog(this, await this.journal.read());
    const seen = this.branch === void 0 ? main : await this.branchCatalog(this.branch, this.caughtUp ? main : void 0);
    if (this.storage instanceof Overlay) await this.storage.refresh();
    return { main, seen };
  }
  /** Refuses a base with no tables, on which all would look new, and a home that is a warehouse in its own right. */
  async checkBase() {
    if (!(this.storage instanceof Overlay)) return;
    const [{ home, base }, place] = [this.storage, { file: "profiles.yml" }];
    if ((await base.children("_delta")).length === 0)
      throw new UsageError({
        message: `the base ${base.root} has no tables`,
        place,
        hint: "Name a warehouse that has been built."
      });
    if ((await this.storage.refresh()).some(
      (path) => path.startsWith(JOURNAL_FOLDER) ? !path.includes("/claims/") : path.includes("/_delta_log/")
    )) {
      const hint = "Give a target that has a `base` a `warehouse` of its own.";
      throw new UsageError({ message: `the warehouse ${home.root} has published tables of its own`, place, hint });
    }
  }
};

// runner/store/writer.ts
var RETRY_MS = 200;
var Writer = class _Writer {
  constructor(warehouse, lock) {
    this.warehouse = warehouse;
    this.lock = lock;
  }
  warehouse;
  lock;
  /** Takes the lock, clears up after any writer that died, and runs `work`. `command` is what a second writer is told. */
  static async run(warehouse, command, work) {
    const lock = warehouse.isLocal ? await lockPatiently(warehouse, command) : void 0;
    const writer = new _Writer(warehouse, lock);
    warehouse.isWriting = true;
    try {
      await writer.clearUp();
      warehouse.catchUp();
      return await work(writer);
    } finally {
      await warehouse.cache.save();
      warehouse.isWriting = false;
      warehouse.close();
      await lock?.release();
    }
  }
  async draft(table) {
    await this.checkIsOurs(table);
    return DraftWriter.open(table, this.warehouse);
  }
  /** Puts on record what main's version of a table was built from, where its log does not say it all. */
  async amend(table, built) {
    const main = await this.warehouse.mainCatalog();
    const head = await main.head(table);
    if (head) main.replace(await this.warehouse.table(table).amend(head, built));
  }
  /** Readies a table for publishing, and refuses it here, by itself, if it cannot be. */
  async prepare(rows, wishes) {
    const { layer, name } = rows;
    const folder = this.plainFolder(rows);
    const shown = folder && await (await this.warehouse.mainCatalog()).head(rows);
    const same = shown !== void 0 && digestOfContents(shown) === digestOfContents(rows);
    const linkedSince = same ? (await this.warehouse.table(rows).inspect(shown.files)).linkedSince : Infinity;
    const needsFolder = folder !== void 0 && !(same && folder.shows(shown, linkedSince));
    if (wishes.note) await this.checkIsOurs(rows, rows);
    else if (needsFolder) folder.checkIsFree();
    const path = wishes.exported ? this.warehouse.csvPathOf(rows) : void 0;
    const csv = path === void 0 ? void 0 : await prepareCsv(this.warehouse, rows, path);
    return { ...wishes, layer, name, rows, needsFolder, csv };
  }
  /** Publishes all or, if it throws, nothing. What it gives is an error that came after, which the next writer mends. */
  async publish(publication) {
    this.lock?.check();
    const catalog = await this.warehouse.catalog();
    const publishing = catalog instanceof BranchCatalog ? publishOnBranch(this.warehouse, catalog, publication) : publishOnMain(this.warehouse, publication);
    const unfinished = await publishing.finally(() => this.warehouse.catchUp());
    return unfinished ?? this.warehouse.remarks.showQuarantine(publication.sources).catch((error) => error);
  }
  plainFolder(table) {
    const { isLocal, branch, root } = this.warehouse;
    return isLocal && branch === void 0 ? new PlainFolder(root, table) : void 0;
  }
  async checkIsOurs(table, next) {
    if (this.warehouse.branch !== void 0) return;
    this.plainFolder(table)?.checkIsFree();
    checkWritable(await (await this.warehouse.mainCatalog()).head(table), next);
  }
  async clearUp() {
    const { root } = this.warehouse;
    for (const { name } of this.lock ? entriesOf(join9(root, SCRATCH_FOLDER)) : []) {
      if (name.startsWith("taxi-")) rmSync7(join9(root, SCRATCH_FOLDER, name), { recursive: true, force: true });
    }
    await this.warehouse.exchange.clearUp();
    if (this.warehouse.base === void 0) await recoverPublication(this.warehouse);
    await undoDeadWrites(this.warehouse);
  }
};
async function lockPatiently({ root, patience, duck }, command) {
  const deadline = Date.now() + (patience?.seconds ?? 0) * 1e3;
  for (let isTold = false; ; isTold = true) {
    try {
      return await lockWarehouse(root, command);
    } catch (error) {
      if (!(error instanceof Locked) || Date.now() >= deadline) throw error;
      if (!isTold) patience?.waiting(`${error.problems[0]?.message}, so this waits for up to ${patience.seconds}s`);
    }
    await sleep2(RETRY_MS);
    duck.checkInterrupt();
  }
}

// runner/read/branches.ts
async function listBranches(warehouse) {
  const main = await warehouse.mainCatalog();
  const listed = [];
  for (const name of (await readBranches(warehouse.storage)).keys()) {
    const branch = await warehouse.branchCatalog(name);
    const own = [...branch.state.values].map(([model, { layer }]) => ({ layer, name: model }));
    let bytes = 0;
    for (const table of own.filter((each) => branch.listings.get(each.name)?.drafts)) {
      const [mine, inMain] = [await branch.table(table).current(), await main.head(table)];
      bytes += countBytes(onlyIn(mine?.files ?? [], inMain?.files ?? []));
    }
    listed.push({
      name,
      updated_at: formatMoment(branch.state.last?.timestamp ?? 0),
      tables: own.map((table) => `${table.layer}.${table.name}`).sort(compareText),
      bytes,
      behind: await isBehind(branch, warehouse)
    });
  }
  return listed;
}
async function removeBranch(warehouse, name) {
  const { last } = (await warehouse.branchCatalog(name)).state;
  if (!last?.note && !await hasRemains(warehouse, name)) throw await noSuchBranch(warehouse, name);
  return { branch: name, ...await Writer.run(warehouse, "branch drop", (writer) => dropBranch(writer, name)) };
}
async function hasRemains(warehouse, name) {
  if ((await remainsOf(warehouse, name)).length > 0) return true;
  for (const table of await warehouse.drafts.tables())
    if ((await warehouse.drafts.readAll(table)).some((draft) => draft.branch === name)) return true;
  return false;
}
async function isBehind(branch, warehouse) {
  return branch.main.state.number !== (await warehouse.mainCatalog()).state.number;
}
async function noSuchBranch(warehouse, name) {
  return new UsageError({
    message: `no branch named "${name}" in ${warehouse.root}`,
    hint: await suggest(warehouse, name)
  });
}
async function warnOfUnknownBranch(warehouse, warn) {
  const { branch } = warehouse;
  if (branch === void 0 || (await warehouse.branchCatalog(branch)).state.last?.note) return;
  warn({ message: `branch "${branch}" has not been run, so this shows main`, hint: await suggest(warehouse, branch) });
}
function nextRunOf({ base }, branch) {
  return base === void 0 ? `\`taxi run --branch ${branch}\`` : "Its next run";
}
async function suggest(warehouse, name) {
  return didYouMean(name, (await readBranches(warehouse.storage)).keys()) ?? `${nextRunOf(warehouse, name)} starts it.`;
}

// runner/api/call/rules.ts
import { inspect } from "node:util";
var FLAG = { expected: "true or false", allows: (value) => typeof value === "boolean" };
var TEXT = { expected: "a text", allows: (value) => typeof value === "string" };
var TEXTS = listOf(TEXT, "a list of texts");
var SELECTION = { select: TEXTS, exclude: TEXTS };
var CALL = {
  signal: { expected: "an AbortSignal", allows: (value) => value instanceof AbortSignal },
  onEvent: { expected: "a function", allows: (value) => typeof value === "function" }
};
function wholeNumber(least) {
  return {
    expected: `a whole number, ${least} or more`,
    allows: (value) => Number.isSafeInteger(value) && Number(value) >= least
  };
}
function oneOf(choices) {
  return { expected: `one of ${choices.join(", ")}`, allows: (value) => choices.includes(value) };
}
function listOf(item, expected = `a list, each ${item.expected}`) {
  return { expected, allows: (value) => Array.isArray(value) && value.every(item.allows) };
}
function checkArgument(name, value, rule) {
  if (!rule.allows(value)) throw new UsageError(mismatch(name, value, rule));
}
function checkOptions(options, rules) {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new UsageError({ message: `the options must be an object, not ${show(options)}` });
  }
  const problems = Object.entries(options).flatMap(([name, value]) => {
    const rule = Object.hasOwn(rules, name) ? rules[name] : void 0;
    if (value === void 0 || rule?.allows(value)) return [];
    if (rule) return [mismatch(name, value, rule)];
    return [{ message: `no option named "${name}"`, hint: didYouMean(name, Object.keys(rules)) }];
  });
  if (problems.length > 0) throw new UsageError(problems);
}
function mismatch(name, value, { expected }) {
  return { message: `"${name}" must be ${expected}, not ${show(value)}` };
}
function show(value) {
  return inspect(value, { depth: 0, breakLength: Infinity, maxArrayLength: 5, maxStringLength: 60 });
}

// runner/workspace/open-target.ts
import { join as join11 } from "node:path";

// runner/store/storage/s3.ts
import { randomUUID as randomUUID8 } from "node:crypto";
import { rmSync as rmSync8 } from "node:fs";
import { join as join10 } from "node:path";
var PROBE = "_cache/conditional-write";
var S3Storage = class {
  constructor(root, remote) {
    this.root = root;
    this.remote = remote;
    parseAddress(root);
  }
  root;
  remote;
  probed;
  locate(path) {
    return joinAddress(this.root, path);
  }
  async read(path) {
    return (await this.remote.client()).read(this.locate(path));
  }
  async children(folder) {
    const { objects, folders } = await (await this.remote.client()).list(this.locate(folder), false);
    return [...folders, ...objects.map((object) => object.path)];
  }
  async list(folder) {
    return (await (await this.remote.client()).list(this.locate(folder), true)).objects;
  }
  async inspect(folder, paths) {
    const sizes = new Map((await this.list(folder)).map(({ path, bytes }) => [path, bytes]));
    return { sizes: paths.map((path) => sizes.get(path)), linkedSince: Infinity };
  }
  async localPath(path, scratch) {
    const copy = join10(scratch(), randomUUID8());
    await (await this.remote.client()).download(this.locate(path), copy);
    return copy;
  }
  async write(path, text) {
    await (await this.remote.client()).write(this.locate(path), text);
  }
  async create(path, text) {
    await (this.probed ??= this.checkConditionalWrites());
    return (await this.remote.client()).create(this.locate(path), text);
  }
  /** A file that a cluster wrote into the bucket is moved there, and none of its bytes come here. */
  async adopt(location, path) {
    if (isS3(location)) {
      const client = await this.remote.client();
      await client.copy(location, this.locate(path));
      return client.remove([location]);
    }
    await this.remote.uploadAndKeep(location, this.locate(path));
    rmSync8(location);
  }
  async remove(paths) {
    await (await this.remote.client()).remove(paths.map((path) => this.locate(path)));
  }
  async removeFolder(folder) {
    const client = await this.remote.client();
    const { objects, markers } = await client.list(this.locate(folder), true);
    await client.remove(
      [...objects.map(({ path }) => path), ...markers].map((path) => `${this.locate(folder)}/${path}`)
    );
  }
  /** Some servers ignore `If-None-Match`. There a second writer would replace the first one's commit without a word. */
  async checkConditionalWrites() {
    const client = await this.remote.client();
    const create = () => client.create(this.locate(PROBE), "If-None-Match must refuse to replace this.");
    if (!await create() || !await create()) return;
    throw new Failure({
      message: `the server of ${this.root} ignores If-None-Match, so commits to it would not be safe`,
      hint: "Use a server, or a version of it, that has conditional writes."
    });
  }
};

// runner/workspace/open-target.ts
async function openTarget(options) {
  const root = findProjectRoot(options.projectDir);
  const problems = [];
  const profiles = loadProfiles(root, problems);
  if (!profiles || problems.length > 0) throw new UsageError(problems);
  const named = options.target ?? (process.env.TAXI_TARGET || void 0);
  const asked = options.branch ?? (process.env.TAXI_BRANCH || void 0);
  const branch = asked === "main" ? void 0 : asked;
  const chosen = await open2(root, resolveTarget(root, profiles, named ?? profiles.target, options), branch, options);
  const unasked = named === void 0 && options.raw === void 0 && options.warehouse === void 0;
  if (!unasked || options.noFallback || profiles.fallback === void 0 || !await isEmpty(chosen)) return chosen;
  return {
    ...await open2(root, resolveTarget(root, profiles, profiles.fallback, {}), branch, options),
    insteadOf: chosen.target.name
  };
}
async function open2(root, target, branch, { patience }) {
  const [cluster, s3] = [await openCluster(target), await openS3(target)];
  const duck = new Duck(
    asTexts(target.settings),
    () => join11(warehouse.scratch(), "spill"),
    s3 && (({ root: root2, files }) => s3.copies(root2, files)),
    root
  );
  const engine = `${Duck.version()} ${settingsDigest({ target, engine: cluster ?? duck })}`;
  const home = storageAt(target.warehouse, s3);
  const warehouse = target.base === void 0 ? new Warehouse(home, duck, engine, branch) : new Warehouse(onBase(home, storageAt(target.base, s3)), duck, engine, branch ?? target.name);
  warehouse.patience = patience;
  await warehouse.checkBase().catch(async (error) => {
    await s3?.close();
    throw error;
  });
  const engines = /* @__PURE__ */ new Set([duck, cluster ?? duck]);
  return {
    root,
    target,
    warehouse,
    duck,
    engine: cluster ?? duck,
    s3,
    interrupt: () => [...engines, s3].forEach((each) => each?.interrupt()),
    resume: () => [...engines, s3].forEach((each) => each?.resume()),
    close: async () => {
      for (const engine2 of engines) await engine2.close();
      await warehouse.exchange.close();
      await s3?.close();
      warehouse.close();
    }
  };
}
function storageAt(location, s3) {
  return s3 && isS3(location) ? new S3Storage(location, s3) : new LocalStorage(location);
}
async function isEmpty({ target, warehouse }) {
  if (!warehouse.isLocal || target.base !== void 0 || target.raw.includes("://")) return false;
  return listFiles(target.raw).length === 0 && (await warehouse.tablesWithLogs()).length === 0;
}

// runner/api/call/call.ts
var INTERRUPT_EVERY_MS = 50;
var Call = class {
  constructor(where, signal, emit) {
    this.where = where;
    this.signal = signal;
    this.emit = emit;
  }
  where;
  signal;
  emit;
  warn = (problem) => this.emit({ type: "warning", problem });
  /** Opens the target for as long as `work` takes. */
  async withTarget(work, opening = {}) {
    const patience = { seconds: this.where.wait ?? 0, waiting: (message) => this.warn({ message }) };
    const opened = await openTarget({ ...this.where, ...opening, patience });
    try {
      this.emit(openedEvent(opened));
      return await this.interrupting(opened, () => work(opened));
    } finally {
      await opened.close();
    }
  }
  /** The same for a call that reads what is published, and so may be shown main in the place of a branch. */
  withPublished(work) {
    return this.withTarget(async (opened) => {
      await warnOfUnknownBranch(opened.warehouse, this.warn);
      return work(opened);
    });
  }
  /** The same, with the project compiled. */
  withWorkspace(work, opening) {
    return this.withTarget(async (opened) => work(await openWorkspace(opened, this.where.vars)), opening);
  }
  /** Lets the signal stop the target's queries while `work` lasts. */
  async interrupting(opened, work) {
    this.checkSignal();
    let again;
    const interrupt = () => {
      opened?.interrupt();
      again = setInterval(() => opened?.duck.interrupt(), INTERRUPT_EVERY_MS);
    };
    this.signal.addEventListener("abort", interrupt);
    try {
      return await work();
    } finally {
      this.signal.removeEventListener("abort", interrupt);
      clearInterval(again);
    }
  }
  checkSignal() {
    if (this.signal.aborted) throw new Interrupted();
  }
};
async function perform(where, options, rules, work) {
  checkOptions(options, { ...rules, ...CALL });
  const { signal, onEvent } = options;
  const stop = new AbortController();
  const abort = () => stop.abort();
  const thrown = [];
  const emit = (event) => {
    try {
      if (thrown.length === 0) onEvent?.(event);
    } catch (error) {
      thrown.push(error);
      abort();
    }
  };
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  const [outcome] = await Promise.allSettled([(async () => work(new Call(where, stop.signal, emit)))()]);
  signal?.removeEventListener("abort", abort);
  if (thrown.length > 0) throw thrown[0];
  if (outcome.status === "fulfilled") return outcome.value;
  throw outcome.reason instanceof Interrupted ? outcome.reason : typed(outcome.reason);
}
function typed(error) {
  return error instanceof TaxiError ? error : new Failure(problemsOf(error), { cause: error });
}

export {
  openedEvent,
  announce,
  loadProfiles,
  loadedFile,
  loadedDelivery,
  openTarget,
  storageAt,
  readVars,
  openWorkspace,
  openEvenIfFaulty,
  withWarningsAsErrors,
  PathsInUse,
  inUse,
  sweepWarehouse,
  lockWarehouse,
  Writer,
  listBranches,
  removeBranch,
  isBehind,
  noSuchBranch,
  warnOfUnknownBranch,
  nextRunOf,
  FLAG,
  TEXT,
  TEXTS,
  SELECTION,
  CALL,
  wholeNumber,
  oneOf,
  listOf,
  checkArgument,
  checkOptions,
  Call,
  perform,
  typed
};

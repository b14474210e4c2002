import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  UNLOCKED_LIFE_MS,
  lacksBounds
} from "./chunk-3IRQPHQX.mjs";
import {
  numbered,
  toLines
} from "./chunk-W76ARMFR.mjs";
import {
  labelOfTable
} from "./chunk-ATMFVFR5.mjs";
import {
  parseOrNothing
} from "./chunk-FEOWHFFV.mjs";
import {
  isRelation,
  isView,
  placeInSql
} from "./chunk-Q2WLIKIW.mjs";
import {
  formatMoment
} from "./chunk-CYWCFH3W.mjs";
import {
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  quoteFilePath,
  quoteRelation,
  quoteText
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  withSession
} from "./chunk-QL664W76.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";
import {
  Failure,
  UsageError,
  unlessFaulty
} from "./chunk-PHN4RM34.mjs";

// runner/store/format-1.ts
import { existsSync } from "node:fs";

// runner/store/cache.ts
import { createHash } from "node:crypto";
var CACHE_FOLDER = "_cache";
var Section = class {
  constructor(stored, spare) {
    this.stored = stored;
    this.spare = spare;
  }
  stored;
  spare;
  isChanged = false;
  used = /* @__PURE__ */ new Map();
  get(key) {
    const value = this.used.get(key) ?? this.stored.get(key);
    if (value !== void 0) this.used.set(key, value);
    return value;
  }
  set(key, value) {
    this.used.set(key, value);
    this.isChanged = true;
  }
  async getOrMake(key, make) {
    if (this.get(key) === void 0) this.set(key, await make());
    return this.used.get(key);
  }
  /** Forgets the values that `isUnwanted` picks. */
  forget(isUnwanted) {
    for (const values of [this.used, this.stored])
      for (const [key, value] of values) if (isUnwanted(value, key)) this.isChanged = values.delete(key);
  }
  /** Those that this command used, and then the latest of the others. */
  entries() {
    return [...this.used, ...[...this.stored].filter(([key]) => !this.used.has(key)).slice(0, this.spare)];
  }
};
var Cache = class {
  constructor(storage, engine) {
    this.storage = storage;
    this.engine = engine;
  }
  storage;
  engine;
  sections = /* @__PURE__ */ new Map();
  /** `spare` is how many values to keep that a command has not asked for. */
  section(name, spare = 5e3) {
    return memoized(this.sections, name, async () => {
      const text = await this.storage.read(pathOf(name)).catch(() => void 0) ?? "";
      const body = text.slice(text.indexOf("\n") + 1);
      const entries = text.startsWith(this.stamp(name, body)) ? JSON.parse(body) : [];
      return new Section(new Map(entries), spare);
    });
  }
  /** Takes out of a section what `isUnwanted` picks. One that another release wrote cannot be read, and goes whole. */
  async purge(name, isUnwanted) {
    const section = await this.section(name, Infinity);
    section.forget(isUnwanted);
    if (section.isChanged || section.entries().length === 0) await this.storage.remove([pathOf(name)]);
    section.isChanged &&= section.entries().length > 0;
  }
  /** Losing the cache costs only time, so a full or read-only disk is no error. */
  async save() {
    for (const [name, opening] of this.sections) {
      const section = await opening;
      if (!section.isChanged) continue;
      section.isChanged = false;
      const body = JSON.stringify(section.entries());
      await this.storage.write(pathOf(name), this.stamp(name, body) + body).catch(() => void 0);
    }
  }
  stamp(name, body) {
    const release = true ? "2533297470c308a4a6db0a63777e2323073a319e4e60053e3a17b0defaa30d16" : "unbundled";
    return `${createHash("sha256").update(`${release} ${this.engine} ${name}
`).update(body).digest("hex")}
`;
  }
};
function pathOf(name) {
  return `${CACHE_FOLDER}/${name}.cache`;
}

// runner/store/format-1.ts
import { isAbsolute } from "node:path";
function isFormat1(version) {
  return version.built !== void 0 && version.built.layout === void 0;
}
function tookNameAt(version, layer) {
  return isFormat1(version) ? Number(version.layer === layer) : version.timestamp;
}
async function filesToMend(warehouse, head) {
  const files = (await warehouse.table(head).contentsAt(head.version))?.files ?? head.files;
  return files.map(
    (file) => lacksBounds(file.stats, head.columns, head.partitionBy) ? file : { ...file, stats: void 0 }
  );
}
function noteOf({ storage }, kind, { layer, name }) {
  return storage.read(`${CACHE_FOLDER}/${kind}/${layer}/${name}.json`);
}
async function hasUnlistedExport(warehouse, table) {
  return await noteOf(warehouse, "export", table) !== void 0;
}
async function checkOfUnlistedView(warehouse, view) {
  return parseOrNothing(await noteOf(warehouse, "view", view));
}
async function gaveWayToUnlistedView(warehouse, table) {
  if (!isFormat1(table)) return false;
  const plain = warehouse.storage.locate(`${table.layer}/${table.name}`);
  if (isAbsolute(plain)) return !existsSync(plain);
  return await checkOfUnlistedView(warehouse, table) !== void 0;
}

// runner/store/versions/find.ts
async function findTable(warehouse, text) {
  const catalog = await warehouse.catalog();
  const tables = await catalog.tables();
  const found = tables.filter(
    (table) => [table.name, labelOfTable(table)].some((each) => each.toLowerCase() === text.toLowerCase())
  );
  if (found.length === 1 && found[0]) return catalog.table(found[0]);
  if (found.length > 1)
    throw new UsageError({
      message: `"${text}" could be ${found.map(labelOfTable).join(" or ")}`,
      hint: "Name the layer too."
    });
  const hint = didYouMean(
    text,
    tables.map((table) => text.includes(".") ? labelOfTable(table) : table.name)
  );
  throw new UsageError({
    message: `no table named "${text}" in ${warehouse.root}`,
    hint: hint ?? "`taxi run` builds the tables."
  });
}
async function readableVersion(table, version) {
  const label = labelOfTable(table.name);
  const hint = `\`taxi history ${table.name.name}\` lists its versions.`;
  const stored = await table.at(version);
  if (!stored) throw new UsageError({ message: `${label} has no version ${version}`, hint });
  const lost = await table.lost(stored.files);
  if (lost.length === 0) return stored;
  throw new UsageError({
    message: `version ${version} of ${label} cannot be read: it lacks ${plural(lost.length, "file")}, vacuumed or deleted`,
    hint
  });
}
async function versionAsOf(table, moment) {
  const history = await table.history();
  const found = history.findLast(({ timestamp }) => timestamp <= moment);
  if (found) return readableVersion(table, found.version);
  const hint = `Its first version is from ${formatMoment(history[0]?.timestamp ?? 0)}.`;
  throw new UsageError({ message: `${labelOfTable(table.name)} did not exist at ${formatMoment(moment)}`, hint });
}
function latestOf(namesakes, listing, layer) {
  const rank = (table) => table.layer === listing?.layer ? Infinity : tookNameAt(table, layer);
  const tables = listing?.view ? [] : namesakes.filter((table) => table !== void 0);
  return tables.sort((a, b) => rank(b) - rank(a) || b.timestamp - a.timestamp)[0];
}
async function currentTables(catalog, layerOf) {
  const byName = /* @__PURE__ */ new Map();
  for (const table of await catalog.tables())
    memoized(byName, table.name, () => []).push(catalog.table(table).current().catch(unlessFaulty));
  const found = [...byName].map(
    async ([name, all]) => latestOf(await Promise.all(all), catalog.listings.get(name), layerOf?.(name))
  );
  return (await Promise.all(found)).filter((table) => table !== void 0);
}

// runner/graph/graph.ts
var Graph = class {
  /** Every node after all that it reads. */
  nodes;
  byId;
  childIds = /* @__PURE__ */ new Map();
  /** Adds each cycle to `problems`, and leaves out the nodes on and below it. */
  constructor(nodes, problems) {
    this.byId = new Map(nodes.map((node) => [node.id, node]));
    const waitingFor = /* @__PURE__ */ new Map();
    for (const node of nodes) this.childIds.set(node.id, []);
    for (const node of nodes) {
      const parents = this.parents(node);
      waitingFor.set(node, parents.length);
      for (const parent of parents) this.childIds.get(parent.id)?.push(node.id);
    }
    const ordered = nodes.filter((node) => waitingFor.get(node) === 0);
    for (const node of ordered) {
      waitingFor.delete(node);
      for (const child of this.children(node)) {
        const left = (waitingFor.get(child) ?? 0) - 1;
        waitingFor.set(child, left);
        if (left === 0) ordered.push(child);
      }
    }
    this.nodes = ordered;
    problems.push(...this.findCycles(new Set(waitingFor.keys())));
  }
  get(id) {
    const node = this.byId.get(id);
    if (!node) throw new Error(`the graph has no node ${id}`);
    return node;
  }
  /** A model, seed or source. Only these can be read by another node. */
  relation(id) {
    const node = this.get(id);
    if (!isRelation(node)) throw new Error(`${id} is not a table`);
    return node;
  }
  parents(node) {
    return node.dependsOn.filter((id) => this.byId.has(id)).map((id) => this.relation(id));
  }
  children(node) {
    return (this.childIds.get(node.id) ?? []).map((id) => this.get(id));
  }
  /** The given nodes and all above them, up to `depth` steps away. */
  withAncestors(nodes, depth = Infinity) {
    return walk(nodes, depth, (node) => this.parents(node));
  }
  withDescendants(nodes, depth = Infinity) {
    return walk(nodes, depth, (node) => this.children(node));
  }
  /** All that a query needs names for: its parents and, for a view, what the view reads. Each comes after its own inputs. */
  inputs(reader) {
    const found = /* @__PURE__ */ new Set();
    const visit = (node) => {
      if (found.has(node)) return;
      if (isView(node)) this.parents(node).forEach(visit);
      found.add(node);
    };
    this.parents(reader).forEach(visit);
    return [...found];
  }
  /** Every node left has a parent that is left too, so following parents must come round. */
  findCycles(left) {
    const explored = /* @__PURE__ */ new Set();
    return [...left].flatMap((start) => {
      const path = [];
      let node = start;
      for (; node && !explored.has(node); node = this.parents(node).find((parent) => left.has(parent))) {
        explored.add(node);
        path.push(node);
      }
      if (!node || !path.includes(node)) return [];
      const chain = [...path.slice(path.indexOf(node)), node];
      const next = this.relation((chain[1] ?? node).id);
      const place = node.type === "model" ? placeInSql(node.duckSql, node.duckSql.text.indexOf(quoteRelation(next.relation))) : node.place;
      const message = `models read each other in a cycle: ${chain.map((each) => each.name).join(" \u2192 ")}`;
      return [{ message, place, hint: "Each arrow is a ref. Remove one of them." }];
    });
  }
};
function walk(from, depth, next) {
  const reached = new Set(from);
  let frontier = [...reached];
  for (let step = 0; step < depth && frontier.length > 0; step++) {
    frontier = frontier.flatMap(next).filter((node) => !reached.has(node) && reached.add(node));
  }
  return reached;
}

// runner/store/publish/claims.ts
import { randomUUID } from "node:crypto";

// runner/store/versions/catalog.ts
var JOURNAL_FOLDER = "_delta/_journal";
var MainCatalog = class {
  constructor(store, state) {
    this.store = store;
    this.state = state;
    this.listings = state.values;
    this.promised = new Map(state.last?.note.map((commit) => [labelOfTable(commit), commit]));
    this.readUpTo = Promise.resolve(state.number);
  }
  store;
  state;
  listings;
  heads = /* @__PURE__ */ new Map();
  promised;
  /** For each table, the first version that a later entry published, as far as those have been read. */
  later = /* @__PURE__ */ new Map();
  readUpTo;
  async listingsAsOf(moment) {
    return (await this.store.journal.readAsOf(this.state, moment)).values;
  }
  async tables() {
    const found = await this.store.tablesWithLogs();
    const labels = new Set(found.map(labelOfTable));
    for (const [label, { layer, name }] of this.promised)
      if (!labels.has(label) && await this.head({ layer, name })) found.push({ layer, name });
    return found;
  }
  table(name) {
    const table = this.logOf(name);
    const latest = async () => (await this.head(name))?.version ?? -1;
    return {
      name: table.name,
      current: () => this.head(name),
      at: async (version) => version > await latest() ? void 0 : table.at(version),
      history: async () => {
        const last = await latest();
        return (await table.history()).filter(({ version }) => version <= last);
      },
      lost: (files) => table.lost(files)
    };
  }
  head(name) {
    return memoized(this.heads, labelOfTable(name), async () => {
      const table = this.logOf(name);
      const head = await table.current();
      if ((head?.entry ?? -1) <= this.state.number) return head;
      await (this.readUpTo = this.readUpTo.then((number) => this.readLaterEntries(number)));
      const next = this.later.get(labelOfTable(name));
      return next === void 0 ? head : table.at(next - 1);
    });
  }
  /** Takes note of a head that a writer has amended. */
  replace(head) {
    this.heads.set(labelOfTable(head), Promise.resolve(head));
  }
  logOf(name) {
    return this.store.table(name, this.promised.get(labelOfTable(name)));
  }
  async readLaterEntries(after) {
    for (let number = after; ; number++) {
      const entry = await this.store.journal.entry(number + 1);
      if (!entry) return number;
      for (const commit of entry.note) memoized(this.later, labelOfTable(commit), () => commit.version);
    }
  }
};

// runner/store/publish/claims.ts
var FOLDER = `${JOURNAL_FOLDER}/claims`;
async function readClaims({ storage, isLocal }, purpose) {
  const claims = /* @__PURE__ */ new Map();
  for (const name of isLocal ? [] : await storage.children(FOLDER)) {
    const file = `${FOLDER}/${name}`;
    if (Date.now() - parseInt(name, 10) > UNLOCKED_LIFE_MS || !name.endsWith(`.${purpose}`)) continue;
    for (const path of parseOrNothing(await storage.read(file)) ?? []) claims.set(path, file);
  }
  return claims;
}
async function withClaim(warehouse, purpose, paths, work) {
  const { storage, isLocal } = warehouse;
  if (isLocal || paths.length === 0) return work();
  const [own, opposite] = [
    `${FOLDER}/${Date.now()}-${randomUUID()}.${purpose}`,
    purpose === "delete" ? "publish" : "delete"
  ];
  await storage.write(own, JSON.stringify(paths));
  try {
    const others = await readClaims(warehouse, opposite);
    const contested = paths.find((path) => others.has(path));
    if (contested === void 0) return await work();
    throw new Failure({
      message: `another writer is about to ${opposite} ${contested}`,
      hint: `Nothing was lost. Run again when it has finished. If it was killed, delete ${storage.locate(others.get(contested) ?? "")}.`
    });
  } finally {
    await storage.remove([own]).catch(() => void 0);
  }
}
function pathsOf(warehouse, table, files) {
  const { folder } = warehouse.table(table);
  return files.map(({ path }) => `${folder}/${path}`);
}
async function checkStillThere(warehouse, tables) {
  for (const table of warehouse.isLocal ? [] : tables) {
    if ((await warehouse.table(table).lost([...table.files])).length === 0) continue;
    const message = `a vacuum or a branch drop has deleted files of ${labelOfTable(table)} during this run`;
    throw new Failure({ message, hint: "Nothing was lost. Run again." });
  }
}

// runner/store/delta/checkpoint.ts
import { randomUUID as randomUUID2 } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
var TEXTS = "map(varchar, varchar)";
var FILE = `path varchar, partitionValues ${TEXTS}, size bigint, dataChange boolean, tags ${TEXTS}`;
var COLUMNS = {
  txn: "struct(appId varchar, version bigint, lastUpdated bigint)",
  add: `struct(${FILE}, modificationTime bigint, stats varchar)`,
  remove: `struct(${FILE}, deletionTimestamp bigint, extendedFileMetadata boolean)`,
  metaData: `struct(id varchar, name varchar, description varchar, format struct(provider varchar, options ${TEXTS}),
    schemaString varchar, partitionColumns varchar[], configuration ${TEXTS}, createdTime bigint)`,
  protocol: "struct(minReaderVersion int, minWriterVersion int, readerFeatures varchar[], writerFeatures varchar[])"
};
var DEFAULT_INTERVAL = 10;
var TOMBSTONE_MS = 7 * 864e5;
function isCheckpointDue(version, { configuration }) {
  return version > 0 && version % (Number(configuration?.["delta.checkpointInterval"]) || DEFAULT_INTERVAL) === 0;
}
async function readCheckpoint(parts, bench) {
  const files = await Promise.all(parts.map((path) => bench.storage.localPath(path, () => bench.scratch())));
  const scan = `read_parquet([${files.map(quoteFilePath).join(", ")}], union_by_name = true, hive_partitioning = false)`;
  const rows = await withSession(
    bench.duck,
    [],
    (session) => session.rows(`select cast(to_json(entry) as varchar) as line from ${scan} as entry`)
  );
  return rows.map(({ line }) => {
    const action = JSON.parse(String(line));
    const { add } = action;
    return add && !add.stats ? { add: { ...add, stats: JSON.stringify(add.stats_parsed ?? {}) } } : action;
  });
}
async function writeCheckpoint(log, version, bench) {
  const { checkpoints, unbrokenFrom } = await log.list();
  const earlier = checkpoints.filter((each) => each.version < version);
  const last = earlier.at(-1);
  const latest = /* @__PURE__ */ new Map();
  const take = (actions2) => {
    for (const { protocol, metaData, txn, add, remove } of actions2) {
      if (protocol) latest.set("protocol", { protocol });
      if (metaData) latest.set("metaData", { metaData });
      if (txn) latest.set(`txn ${txn.appId}`, { txn });
      if (add) latest.set(`file ${decodeURIComponent(add.path)}`, { add: { ...add, dataChange: false } });
      if (remove) latest.set(`file ${decodeURIComponent(remove.path)}`, { remove: { ...remove, dataChange: false } });
    }
  };
  const start = last && await readCheckpoint(last.parts, bench).catch(() => void 0);
  take(start ?? []);
  for await (const { actions: actions2 } of log.commits(start ? last.version + 1 : 0, version)) take(actions2);
  const ownRetention = latest.get("metaData")?.metaData?.configuration?.["delta.deletedFileRetentionDuration"];
  const expiry = ownRetention === void 0 ? Date.now() - TOMBSTONE_MS : 0;
  const actions = [...latest.values()].filter(({ remove }) => !remove || (remove.deletionTimestamp ?? 0) >= expiry);
  await saveCheckpoint(log, version, actions, true, bench);
  const spare = earlier.slice(unbrokenFrom === 0 ? 0 : 1, -1).filter((each) => unbrokenFrom === 0 || each.version > unbrokenFrom);
  await bench.storage.remove(spare.flatMap(({ parts }) => parts));
}
async function saveCheckpoint(log, version, actions, isLast, bench) {
  const path = `${log.folder}/${numbered(version)}.checkpoint.parquet`;
  const [lines, parquet] = [join(bench.scratch(), randomUUID2()), join(bench.scratch(), randomUUID2())];
  writeFileSync(lines, toLines(actions));
  const columns = Object.entries(COLUMNS).map(([name, type]) => `${quoteText(name)}: ${quoteText(type)}`);
  await withSession(
    bench.duck,
    [],
    (session) => session.run(`copy (from read_json(${quoteFilePath(lines)}, format = 'newline_delimited', hive_partitioning = false,
      columns = {${columns.join(", ")}})) to ${quoteText(parquet)} (format parquet)`)
  );
  rmSync(lines);
  await bench.storage.adopt(parquet, path);
  if (isLast)
    await bench.storage.write(`${log.folder}/_last_checkpoint`, JSON.stringify({ version, size: actions.length }));
  return path;
}

// runner/store/delta/redact.ts
async function redactLog(log, latest, isDeleted, bench) {
  const { unbrokenFrom, checkpoints } = await log.list();
  const isDue = (file) => !!file && isDeleted(decodeURIComponent(file.path)) && JSON.stringify(blank(file)) !== JSON.stringify(file);
  const redact = (actions) => {
    const lines = actions.map(
      (action) => isDue(action.add) ? { add: blank(action.add) } : isDue(action.remove) ? { remove: blank(action.remove) } : action
    );
    return [...new Map(lines.map((action) => [action.remove?.path ?? action, action])).values()];
  };
  const isTelling = (actions) => actions.some(({ add, remove }) => isDue(add ?? remove));
  const due = [];
  for await (const { version, actions } of log.commits(unbrokenFrom, latest)) {
    if (isTelling(actions)) due.push(version);
    const removed = new Set(actions.map(({ remove }) => remove?.path));
    const twins = actions.flatMap(
      ({ remove }) => isDue(remove) && !removed.has(blank(remove).path) ? [{ remove: blank(remove) }] : []
    );
    if (twins.length > 0) await log.replace(version, [...actions, ...twins]);
  }
  for (const { version, parts } of due.length > 0 || unbrokenFrom > 0 ? checkpoints : []) {
    const actions = version > latest ? [] : await readCheckpoint(parts, bench);
    if (!isTelling(actions)) continue;
    const path = await saveCheckpoint(log, version, redact(actions), version === checkpoints.at(-1)?.version, bench);
    await bench.storage.remove(parts.filter((part) => part !== path));
  }
  for (const version of due)
    for await (const { actions } of log.commits(version, version)) await log.replace(version, redact(actions));
}
function hasLostItsPartition({ path }, partitionBy) {
  return partitionBy.length > 0 && !path.includes("/");
}
function blank(file) {
  const rows = /"numRecords":\s*(\d+)/.exec(file.stats ?? "")?.[1];
  return {
    ...file,
    path: file.path.slice(file.path.lastIndexOf("/") + 1),
    partitionValues: Object.fromEntries(Object.keys(file.partitionValues ?? {}).map((name) => [name, null])),
    stats: rows === void 0 ? void 0 : `{"numRecords":${rows}}`
  };
}

export {
  CACHE_FOLDER,
  Cache,
  isFormat1,
  filesToMend,
  hasUnlistedExport,
  checkOfUnlistedView,
  gaveWayToUnlistedView,
  findTable,
  readableVersion,
  versionAsOf,
  latestOf,
  currentTables,
  JOURNAL_FOLDER,
  MainCatalog,
  isCheckpointDue,
  readCheckpoint,
  writeCheckpoint,
  redactLog,
  hasLostItsPartition,
  Graph,
  readClaims,
  withClaim,
  pathsOf,
  checkStillThere
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  KEPT_LAYER,
  SNAPSHOT_LAYER,
  digestOfContents,
  labelOfTable
} from "./chunk-ATMFVFR5.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  listFiles,
  parseOrNothing
} from "./chunk-FEOWHFFV.mjs";
import {
  compareText
} from "./chunk-VZVBQCOQ.mjs";
import {
  findColumn
} from "./chunk-EINADQEU.mjs";
import {
  pLimit
} from "./chunk-KOC4MAUS.mjs";
import {
  memoized,
  settleAll
} from "./chunk-LCFJDPTO.mjs";
import {
  Failure
} from "./chunk-PHN4RM34.mjs";

// runner/store/versions/deliveries.ts
var KEPT = "kept";
function isKeptInput({ reading }) {
  return reading === KEPT;
}
function toSourceInput(deliveries) {
  const entries = deliveries.map(({ path, time, hash, reading, seenAt, erasures }) => [
    `${time} ${path}`,
    `${hash} ${reading} ${erasures} ${seenAt === path ? "." : seenAt}`
  ]);
  return { reading: KEPT, files: Object.fromEntries(entries) };
}
function deliveriesIn(input) {
  return Object.entries(input && isKeptInput(input) ? input.files : {}).map(([key, value]) => {
    const [, time = "", path = ""] = /^(\S+ \S+) (.*)$/s.exec(key) ?? [];
    const [, hash = "", reading = "", erasures, seenAt = ""] = /^(\S*) (\S*) (\d+) (.*)$/s.exec(value) ?? [];
    return { path, time, hash, reading, seenAt: seenAt === "." ? path : seenAt, erasures: Number(erasures) };
  }).sort((a, b) => compareText(a.time, b.time) || compareText(a.path, b.path));
}
function deliveriesOf(version) {
  return deliveriesIn(Object.values(version?.built?.sources ?? {})[0]);
}

// runner/store/versions/kept-history.ts
import { lstatSync } from "node:fs";

// runner/store/versions/draft-writer.ts
import { randomBytes } from "node:crypto";

// runner/store/delta/actions.ts
var SOURCE_TAG = "taxi.source";
function needsNtzFeature(type) {
  if (typeof type === "string") return type === "timestamp_ntz";
  if (type.type === "array") return needsNtzFeature(type.elementType);
  if (type.type === "map") return needsNtzFeature(type.keyType) || needsNtzFeature(type.valueType);
  return type.fields.some((field) => needsNtzFeature(field.type));
}
function toFileAction(file) {
  const path = file.path.replace(/[^\w/=.-]+/gu, encodeURIComponent);
  const tags = file.source === void 0 ? void 0 : { [SOURCE_TAG]: file.source };
  return { path, partitionValues: file.partition, size: file.bytes, dataChange: true, tags };
}
function fromFileAction(action) {
  return {
    path: decodeURIComponent(action.path),
    partition: action.partitionValues ?? {},
    bytes: action.size ?? 0,
    rows: Number(/"numRecords":\s*(\d+)/.exec(action.stats ?? "")?.[1] ?? 0),
    source: action.tags?.[SOURCE_TAG],
    outline: outlineOf(action.stats),
    stats: action.stats
  };
}
function outlineOf(stats) {
  return digestOf(stats).slice(0, 8);
}

// runner/store/delta/paths.ts
var NULL_FOLDER = "__HIVE_DEFAULT_PARTITION__";
function dataFilePath(partition, partitionBy, writeId, number) {
  const folders = partitionBy.map((name) => `${escape(name)}=${folderValue(partition[name] ?? null)}/`);
  return `${folders.join("")}part-${writeId}-${String(number).padStart(5, "0")}.parquet`;
}
var PartitionFolders = class {
  /** Each folder that is taken, by how such a disk sees it. */
  taken = /* @__PURE__ */ new Map();
  /** `paths` are the files in the table's folder. */
  constructor(paths) {
    for (const path of paths) {
      const parts = path.split("/");
      for (let depth = 1; depth < parts.length; depth++) this.take(parts.slice(0, depth).join("/"));
    }
  }
  /** Where files are to lie, for which `dataFilePath` gave these paths. */
  place(paths) {
    const placed = new Map(
      paths.toSorted().reverse().map((path) => [path, this.placeOne(path)])
    );
    return paths.map((path) => placed.get(path) ?? path);
  }
  placeOne(path) {
    const parts = path.split("/");
    let above = "";
    for (const folder of parts.slice(0, -1)) {
      const escaped = folder.replace(
        /(?<==.*)(%[\dA-F]{2}|[A-Za-z])/g,
        (part) => (part.length > 1 ? part : percent(part)).toLowerCase()
      );
      const free = [folder, escaped].find((name) => this.take(above + name));
      if (free === void 0 || free !== folder && folder.endsWith(`=${NULL_FOLDER}`)) {
        throw new Failure({
          message: `the partitions ${above}${folder} and ${this.taken.get(folded(above + folder))} would be one folder on macOS and Windows`,
          hint: "Spell the values alike, for example with lower(nfc_normalize(\u2026))."
        });
      }
      above += `${free}/`;
    }
    return above + parts.at(-1);
  }
  /** False if another spelling has the folder. */
  take(folder) {
    return memoized(this.taken, folded(folder), () => folder) === folder;
  }
};
function folded(path) {
  return path.normalize("NFD").toLowerCase();
}
function writeIdOf(path) {
  return /(?:^|\/)part-([0-9a-f]{16})-\d{5,}\.parquet$/.exec(path)?.[1];
}
function folderValue(value) {
  if (value === null) return NULL_FOLDER;
  return /^null$/i.test(value) || value === NULL_FOLDER ? value.replace(/^./, percent) : escape(value);
}
function escape(text) {
  return text.replace(/[^\w.\u0080-\uffff-]|\.$/g, percent);
}
function percent(character) {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}

// runner/store/delta/stats.ts
var LONGEST_TEXT = 64;
var LAST_CHARACTER = "\u{10FFFF}";
function toStats(file, columns, known) {
  const parts = { min: [], max: [], nulls: [] };
  let bounded = true;
  for (const { name, type } of columns.filter((column) => !Object.hasOwn(file.partition, column.name))) {
    const measured = own(file.stats, name);
    const nulls = typeof type === "string" ? measured?.nulls ?? own(known?.nullCount, name) : void 0;
    if (nulls !== void 0) parts.nulls.push(`${JSON.stringify(name)}:${nulls}`);
    if (!takesBounds(type) || nulls === file.rows) continue;
    for (const end of ["min", "max"]) {
      const kept = measured ? void 0 : own(known?.[`${end}Values`], name);
      const bound = kept === void 0 ? toBound(measured ?? {}, type, end) : respell(kept, type, end);
      if (bound === void 0) bounded = false;
      else parts[end].push(`${JSON.stringify(name)}:${bound}`);
    }
  }
  const bounds = bounded ? `"minValues":{${parts.min.join()}},"maxValues":{${parts.max.join()}},` : "";
  return `{"numRecords":${file.rows},${bounds}"nullCount":{${parts.nulls.join()}}}`;
}
function lacksBounds(text, columns, partitionBy) {
  const stats = JSON.parse(text ?? "{}");
  return columns.some((column) => !partitionBy.includes(column.name) && lacksBound(stats, column));
}
function lacksBound({ numRecords, minValues, nullCount }, { name, type }) {
  if (minValues === void 0 || !takesBounds(type)) return false;
  return own(minValues, name) === void 0 && own(nullCount, name) !== numRecords;
}
function respell(bound, type, end) {
  return typeof bound === "number" ? toBound({ [end]: String(bound) }, type, end) : JSON.stringify(bound);
}
function takesBounds(type) {
  return typeof type === "string" ? type !== "binary" : type.type === "struct";
}
function own(values, name) {
  return values && Object.hasOwn(values, name) ? values[name] : void 0;
}
function toBound(stats, type, end) {
  const text = stats[end];
  if (typeof type !== "string") return "{}";
  if (type === "boolean") return String(text === void 0 ? end === "max" : text === "1" || text === "true");
  if (type === "string") return JSON.stringify(toTextBound(text, end));
  if (text === void 0) return void 0;
  if (type === "date") return /^\d{4}-\d\d-\d\d$/.test(text) ? `"${text}"` : void 0;
  if (type.startsWith("timestamp")) {
    const time = toTimeBound(text, end);
    return time && `"${time}${type === "timestamp" ? "Z" : ""}"`;
  }
  if (type === "double" || type === "float") {
    const number = Number(text.replace(/inf$/, "Infinity"));
    if (number === 0 && end === "min") return "-0.0";
    return Number.isNaN(number) ? void 0 : Number.isFinite(number) ? String(number) : `"${number}"`;
  }
  return text.replace(/(?<=^-?)\./, "0.").replace(/(\.\d*[1-9])0+$|\.0+$/, "$1");
}
function toTextBound(text, end) {
  if (text === void 0) return end === "min" ? "" : LAST_CHARACTER.repeat(4);
  const characters = Array.from(text);
  let length = LONGEST_TEXT;
  while (characters[length] === LAST_CHARACTER) length++;
  if (characters.length <= length) return text;
  return characters.slice(0, length).join("") + (end === "min" ? "" : LAST_CHARACTER);
}
function toTimeBound(text, end) {
  const [, day, time, fraction = ""] = /^(\d{4}-\d\d-\d\d) (\d\d:\d\d:\d\d)(?:\.(\d+))?(?:\+00)?$/.exec(text) ?? [];
  if (day === void 0) return void 0;
  const milliseconds = Math[end === "min" ? "floor" : "ceil"](Number(fraction.padEnd(6, "0")) / 1e3);
  const bound = new Date(Date.parse(`${day}T${time}Z`) + milliseconds).toISOString();
  return /^\d{4}-/.test(bound) ? bound.slice(0, -1) : `${day}T${time}.${fraction}`;
}

// runner/store/versions/provenance.ts
var keys = /* @__PURE__ */ new WeakMap();
function keyOf(built) {
  const sorted = (record) => Object.entries(record).sort(([a], [b]) => compareText(a, b));
  const key = keys.get(built) ?? digestOf([
    built.fingerprint,
    sorted(built.tables).map(([id, { digest, schema }]) => [id, digest, schema]),
    sorted(built.sources).map(([id, { reading, files }]) => [
      id,
      reading,
      Object.keys(files).sort().map((path) => `${files[path]} ${path}`).join("\0")
    ]),
    built.volatile,
    ...built.files ? [sorted(built.files)] : [],
    ...built.ordered ? ["ordered"] : []
  ]);
  keys.set(built, key);
  return key;
}
function toLogged(built, before) {
  const sources = Object.entries(built.sources).map(([id, source]) => {
    const old = before?.sources[id]?.files;
    if (!old) return [id, source];
    const gone = Object.keys(old).filter((path) => !Object.hasOwn(source.files, path));
    const fresh = Object.entries(source.files).filter(([path, hash]) => old[path] !== hash);
    const changed = Object.fromEntries([...gone.map((path) => [path, null]), ...fresh]);
    return [id, { reading: source.reading, changed }];
  });
  return { ...built, sources: Object.fromEntries(sources) };
}
var ProvenanceReplay = class {
  constructor(start) {
    this.start = start;
  }
  start;
  /** False when an entry builds on one that was not seen. */
  complete = true;
  files = /* @__PURE__ */ new Map();
  last;
  apply(logged) {
    const earlier = (id) => {
      const known = this.last ? void 0 : this.start?.sources[id];
      return known ? new Map(Object.entries(known.files)) : this.files.get(id);
    };
    const sources = Object.entries(logged.sources);
    if (sources.every(([, source]) => "files" in source)) this.complete = true;
    this.files = new Map(
      sources.map(([id, source]) => {
        if ("files" in source) return [id, new Map(Object.entries(source.files))];
        const before = earlier(id);
        if (!before) this.complete = false;
        const files = before ?? /* @__PURE__ */ new Map();
        for (const [path, hash] of Object.entries(source.changed)) {
          if (hash === null) files.delete(path);
          else files.set(path, hash);
        }
        return [id, files];
      })
    );
    this.last = logged;
  }
  result() {
    if (!this.last) return this.start;
    const sources = Object.entries(this.last.sources).map(
      ([id, { reading }]) => [id, { reading, files: Object.fromEntries(this.files.get(id) ?? []) }]
    );
    return { ...this.last, sources: Object.fromEntries(sources) };
  }
};

// runner/store/versions/drafts.ts
var DRAFTS_FOLDER = "_drafts";
var Drafts = class {
  constructor(storage) {
    this.storage = storage;
  }
  storage;
  /** Newest first. */
  async list(table) {
    const names = (await this.storage.children(folderOf(table))).sort(compareText).reverse();
    return names.flatMap((name) => {
      const [, id, finished, fingerprint = "", key = "", digest = ""] = /^((\d+)-(\w+)-(\w+)-(\w+))\.json$/.exec(name) ?? [];
      return id === void 0 ? [] : [{ id, finished: Number(finished), fingerprint, key, digest }];
    });
  }
  /** Every table that has one. */
  async tables() {
    const layers = (await this.storage.children(DRAFTS_FOLDER)).filter((name) => !name.endsWith(".json"));
    const names = await Promise.all(layers.map((layer) => this.storage.children(`${DRAFTS_FOLDER}/${layer}`)));
    return layers.flatMap((layer, i) => (names[i] ?? []).map((name) => ({ layer, name })));
  }
  async read(table, id) {
    const draft = parseOrNothing(await this.storage.read(draftPath(table, id)));
    return draft?.files && draft.built ? draft : void 0;
  }
  async readAll(table) {
    const all = [];
    for (const name of await this.list(table)) {
      const draft = await this.read(table, name.id);
      if (draft) all.push({ ...draft, ...name });
    }
    return all;
  }
  /** Gives its id. */
  async save(draft) {
    const key = draft.lacks ? "unfinished" : keyOf(draft.built);
    const id = [Date.now(), draft.built.fingerprint, key, digestOfContents(draft)].join("-");
    await this.storage.write(draftPath(draft, id), JSON.stringify(draft));
    return id;
  }
  /** Forgets drafts, and leaves their files. */
  forget(table, ids) {
    return this.storage.remove(ids.map((id) => draftPath(table, id)));
  }
};
function folderOf({ layer, name }) {
  return `${DRAFTS_FOLDER}/${layer}/${name}`;
}
function draftPath(table, id) {
  return `${folderOf(table)}/${id}.json`;
}

// runner/store/versions/draft-writer.ts
var UNLOCKED_LIFE_MS = 24 * 3600 * 1e3;
var DraftWriter = class _DraftWriter {
  constructor(table, storage, warehouse) {
    this.table = table;
    this.storage = storage;
    this.warehouse = warehouse;
  }
  table;
  storage;
  warehouse;
  id = randomBytes(8).toString("hex");
  paths = [];
  folders;
  saved;
  static async open(name, warehouse) {
    const writer = new _DraftWriter(warehouse.table(name), warehouse.storage, warehouse);
    const marker = { ...writer.table.name, started: Date.now() };
    await warehouse.storage.write(markerPath(writer.id), JSON.stringify(marker));
    return writer;
  }
  /** Moves what an engine wrote into the table's folder. */
  async adopt(written, { columns, partitionBy }, source) {
    const limit = pLimit(8);
    const folders = columns.some(({ name, type }) => type === "string" && partitionBy.includes(name)) ? await (this.folders ??= this.storage.list(this.table.folder).then((all) => new PartitionFolders(all.map(({ path }) => path)))) : void 0;
    const plain = written.map((file, i) => dataFilePath(file.partition, partitionBy, this.id, this.paths.length + i));
    const paths = folders?.place(plain) ?? plain;
    this.paths.push(...paths);
    return settleAll(
      written.map(async (file, i) => {
        const blank = partitionBy.find((name) => file.partition[name] === "");
        if (blank !== void 0) {
          const message = `partition column "${blank}" holds an empty text, which Delta Lake would read as null`;
          throw new Failure({ message, hint: `Write nullif(${blank}, '') or a word such as 'none' in its place.` });
        }
        const path = paths[i] ?? "";
        await limit(() => this.storage.adopt(file.location, `${this.table.folder}/${path}`));
        const stats = toStats(file, columns);
        return {
          path,
          partition: file.partition,
          bytes: file.bytes,
          rows: file.rows,
          source,
          stats,
          outline: outlineOf(stats)
        };
      })
    );
  }
  /** Puts the draft on record as it now stands, in place of its last record. Gives its id. */
  async save(draft) {
    const { drafts, branch } = this.warehouse;
    const [before, id] = [this.saved, await drafts.save({ ...draft, branch })];
    this.saved = id;
    if (before !== void 0 && before !== id) await drafts.forget(draft, [before]);
    return id;
  }
  /** Saves the whole draft, and deletes those of the new files that it does not need. */
  async finish(draft) {
    const id = await this.save(draft);
    const kept = new Set(draft.files.map((file) => file.path));
    await this.storage.remove(
      this.paths.filter((path) => !kept.has(path)).map((path) => `${this.table.folder}/${path}`)
    );
    await this.storage.remove([markerPath(this.id)]);
    return id;
  }
  /** After a failure. What was saved stays. */
  abandon() {
    return undo(this.id, this.table.name, this.warehouse);
  }
};
async function openWrites({ storage }) {
  return (await storage.children(DRAFTS_FOLDER)).flatMap((name) => /^([0-9a-f]{16})\.json$/.exec(name)?.[1] ?? []);
}
async function undoDeadWrites(warehouse) {
  for (const id of await openWrites(warehouse)) {
    const marker = parseOrNothing(await warehouse.storage.read(markerPath(id)));
    if (marker && (warehouse.isLocal || Date.now() - marker.started > UNLOCKED_LIFE_MS))
      await undo(id, marker, warehouse);
  }
}
async function undo(id, name, warehouse) {
  const [table, { storage }] = [warehouse.table(name), warehouse];
  const own2 = (await storage.list(table.folder)).filter(({ path }) => writeIdOf(path) === id);
  if (own2.length > 0) {
    const published = (await table.history()).flatMap(({ added }) => added);
    const drafted = (await warehouse.drafts.readAll(name)).flatMap(({ files }) => files);
    const named = new Set([...published, ...drafted].map(({ path }) => path));
    await storage.remove(own2.filter(({ path }) => !named.has(path)).map(({ path }) => `${table.folder}/${path}`));
  }
  await storage.remove([markerPath(id)]);
}
function markerPath(id) {
  return `${DRAFTS_FOLDER}/${id}.json`;
}

// runner/store/versions/kept-history.ts
var HISTORY_COLUMNS = ["dbt_scd_id", "dbt_updated_at", "dbt_valid_from", "dbt_valid_to"];
function isNamedAsKept({ layer, name }) {
  return layer === KEPT_LAYER && name.includes(".");
}
function holdsHistory(table) {
  if (table?.built) return table.built.follows !== void 0;
  if (table?.layer !== SNAPSHOT_LAYER) return table !== void 0 && isNamedAsKept(table);
  return HISTORY_COLUMNS.every((name) => findColumn(table.columns, name));
}
function relationOfTable(table) {
  const isKept = isNamedAsKept(table) && holdsHistory(table);
  const [, source, name = table.name] = isKept && /^([^.]*)\.(.*)$/s.exec(table.name) || [];
  return { schema: source === void 0 ? table.layer : `source_${source}`, name };
}
function nameInQueries(table) {
  return isNamedAsKept(table) ? `source_${table.name}` : table.name;
}
function kindOfHistory({ layer }) {
  return layer.toLowerCase() === KEPT_LAYER ? "kept source" : "snapshot";
}
async function findRemains(warehouse, name) {
  const { storage, drafts } = warehouse;
  const { folder } = warehouse.table(name);
  const drafted = new Set((await drafts.readAll(name)).flatMap(({ files }) => files.map(({ path }) => path)));
  const open = await openWrites(warehouse);
  const wasPublished = ({ path }) => path.endsWith(".parquet") && !drafted.has(path) && !open.includes(writeIdOf(path) ?? "");
  const plain = storage.locate(`${name.layer}/${name.name}`);
  return [
    ...(await storage.list(folder)).some(wasPublished) ? [storage.locate(folder)] : [],
    ...warehouse.isLocal && lstatSync(plain, { throwIfNoEntry: false })?.isSymbolicLink() ? [plain] : []
  ];
}
async function checkLogIsWhole(warehouse, name) {
  const head = warehouse.isLocal && warehouse.base === void 0 ? await (await warehouse.mainCatalog()).head(name) : void 0;
  if (!head || head.altered) return;
  const plain = warehouse.storage.locate(`${name.layer}/${name.name}`);
  const shown = listFiles(plain).filter((path) => writeIdOf(path) !== void 0);
  const areAmong = (files) => {
    const paths = new Set(files.map(({ path }) => path));
    return shown.every((path) => paths.has(path));
  };
  if (areAmong(head.files) || areAmong((await warehouse.table(name).history()).flatMap(({ added }) => added))) return;
  throw new Failure({
    message: `the log of ${labelOfTable(name)} has lost what came after version ${head.version}, which cannot be built again`,
    hint: `Put the log back from a backup. To go on without those rows, move away ${plain}, which still shows them.`
  });
}

export {
  isKeptInput,
  toSourceInput,
  deliveriesIn,
  deliveriesOf,
  LAST_CHARACTER,
  toStats,
  lacksBounds,
  lacksBound,
  keyOf,
  toLogged,
  ProvenanceReplay,
  DRAFTS_FOLDER,
  Drafts,
  draftPath,
  needsNtzFeature,
  toFileAction,
  fromFileAction,
  outlineOf,
  writeIdOf,
  UNLOCKED_LIFE_MS,
  DraftWriter,
  undoDeadWrites,
  HISTORY_COLUMNS,
  isNamedAsKept,
  holdsHistory,
  relationOfTable,
  nameInQueries,
  kindOfHistory,
  findRemains,
  checkLogIsWhole
};

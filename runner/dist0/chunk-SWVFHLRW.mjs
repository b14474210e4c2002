import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  findOrphans
} from "./chunk-WT5KV5K3.mjs";
import {
  namePartsOf,
  withoutReplaced
} from "./chunk-L6V3GXBO.mjs";
import {
  NamedFiles,
  readsDifferently,
  withPivotLists
} from "./chunk-HBTSM35X.mjs";
import {
  MAY_USE_ORDER,
  findOrderUse
} from "./chunk-X5ALZIPV.mjs";
import {
  parseQuery
} from "./chunk-6V27JY4F.mjs";
import {
  checkOfUnlistedView,
  filesToMend,
  isFormat1,
  latestOf
} from "./chunk-QLN75OIO.mjs";
import {
  contractOf,
  fingerprintOf,
  layoutDigest,
  seedOf,
  seedParts,
  settingsDigest,
  viewsRead
} from "./chunk-QMYHHFRD.mjs";
import {
  INGESTED_AT,
  SOURCE_FILE,
  SOURCE_ROW,
  declarationDigest
} from "./chunk-PO6WQRSK.mjs";
import {
  digestOfContents,
  digestOfSchema
} from "./chunk-ATMFVFR5.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  baseName
} from "./chunk-CV2IGT7G.mjs";
import {
  parseOrNothing
} from "./chunk-FEOWHFFV.mjs";
import {
  isBuilt,
  isHistory,
  isModel,
  isView,
  labelOf
} from "./chunk-Q2WLIKIW.mjs";
import {
  compareText,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  sameColumns,
  sameStoredColumns
} from "./chunk-EINADQEU.mjs";
import {
  unlessSqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  groupBy,
  memoized,
  settleAll
} from "./chunk-LCFJDPTO.mjs";

// runner/sources/find/arrivals.ts
function findArrivals(table, before, present) {
  const keepsAll = table.options.files.keep === "all";
  const placed = new Map(before.map((delivery) => [delivery.seenAt, delivery]));
  const unseen = present.filter(({ path, hash }) => placed.get(path)?.hash !== hash);
  const hashes = new Map(present.map(({ path, hash }) => [path, hash]));
  const byHash = groupBy(before, ({ hash }) => hash);
  const moves = /* @__PURE__ */ new Map();
  let news = [];
  for (const file of unseen) {
    const hasLeft = (each) => each.seenAt !== "" && hashes.get(each.seenAt) !== each.hash && !moves.has(each);
    const moved = byHash.get(file.hash)?.findLast((each) => hasLeft(each) && isMove(each.seenAt, file.path, keepsAll));
    if (moved) moves.set(moved, file.path);
    else news.push(file);
  }
  const taken = new Set(unseen.map(({ path }) => path));
  let after = before.map((each) => ({
    ...each,
    seenAt: moves.get(each) ?? (taken.has(each.seenAt) ? "" : each.seenAt)
  }));
  if (!keepsAll && news.length > 0) {
    const paths = [...after.map(({ seenAt }) => seenAt), ...news.map(({ path }) => path)].filter(Boolean);
    const named = paths.sort(compareText).map((path) => ({ path }));
    const wanted = new Set(withoutReplaced(table, named, () => void 0).map(({ path }) => path));
    after = after.map((each) => wanted.has(each.seenAt) ? each : { ...each, seenAt: "" });
    news = news.filter(({ path }) => wanted.has(path));
  }
  const [reading, files] = [declarationDigest(table), new Map(present.map((file) => [file.path, file]))];
  const isOutdated = (each) => each.reading !== reading && each.erasures === 0 && files.has(each.seenAt);
  const stays = (each) => (keepsAll || each.seenAt !== "") && !isOutdated(each);
  const fresh = inOrderOfNames(news).map((file) => {
    const last = placed.get(file.path);
    return { file, follows: last && !moves.has(last) ? last : void 0 };
  });
  const changed = fresh.filter(({ follows }) => follows).length;
  const counts = { new: fresh.length - changed, changed, moved: moves.size };
  return {
    kept: after.filter(stays),
    dropped: after.filter((each) => !stays(each)),
    fresh,
    reread: after.filter(isOutdated).flatMap(({ seenAt, time }) => {
      const file = files.get(seenAt);
      return file ? [{ ...file, deliveredAt: time }] : [];
    }),
    reason: Object.entries(counts).flatMap(([kind, count]) => count > 0 ? [plural(count, `${kind} file`)] : []).join(", "),
    warnings: warnOfCopies(fresh, byHash)
  };
}
function isMove(from, to, keepsAll) {
  const [was, is] = [from, to].map((path) => JSON.stringify(namePartsOf(path).period));
  const numbers = (path) => ` ${path.match(/\d+/g)?.join(" ") ?? ""} `;
  if (!keepsAll) return was === void 0 || is === void 0 || was === is;
  const [old, now] = [from, to].map((path) => numbers(path.slice(0, -baseName(path).length)));
  return baseName(from) === baseName(to) && (old?.trim() === "" || (now?.includes(old ?? "") ?? false));
}
function inOrderOfNames(files) {
  const keyed = files.map((file) => {
    const { year = 0, month = 0, day = 0 } = namePartsOf(file.path).period ?? {};
    return { file, key: `${year} ${month} ${day} ${file.path}`.replace(/\d+/g, (digits) => digits.padStart(20, "0")) };
  });
  return keyed.sort((a, b) => compareText(a.key, b.key)).map(({ file }) => file);
}
function warnOfCopies(fresh, byHash) {
  const first = /* @__PURE__ */ new Map();
  return fresh.flatMap(({ file: { path, hash, bytes } }) => {
    const twin = byHash.get(hash)?.at(-1)?.path ?? first.get(hash);
    first.set(hash, twin ?? path);
    if (twin === void 0 || twin === path || bytes <= 4) return [];
    const hint = `If it is a copy, delete it, and take out its rows with \`taxi erase\` where _source_file is its path.`;
    return [{ message: `${path} has the same bytes as ${twin}, and is added as another delivery`, hint }];
  });
}

// runner/workspace/migration.ts
import { statSync } from "node:fs";
var LARGEST_SEED_BYTES = 1e6;
async function migrated(node, head, workspace) {
  if (!head?.built || !isFormat1(head)) return head;
  const files = await filesToMend(workspace.warehouse, head);
  if (head.built.fingerprint !== oldFingerprint(node, workspace)) return { ...head, files };
  const seed = node.type === "seed" ? seedOf(node, workspace) : void 0;
  const isMisread = seed && statSync(seed.path).size <= LARGEST_SEED_BYTES && await readsDifferently(seed, head.columns);
  const volatile = isMisread ? "an earlier release misread it" : head.built.volatile;
  const built = { ...head.built, fingerprint: fingerprintOf(node, workspace), layout: layoutDigest(node), volatile };
  return { ...head, files, built, isMigrated: true };
}
function lackingInLog(head, found, onBranch) {
  const columns = sameStoredColumns(found, head.columns) ? found : head.columns;
  const [retyped, unbounded] = [
    !sameColumns(columns, head.columns),
    head.files.some(({ stats }) => stats !== void 0)
  ];
  const reason = `${[retyped && "column types", unbounded && "statistics"].filter(Boolean).join(" and ")} recorded`;
  return { columns, reason: retyped || unbounded && !onBranch ? reason : void 0, isWhole: !retyped && !unbounded };
}
async function wasChecked(view, workspace, checkWith) {
  const checked = await checkOfUnlistedView(workspace.warehouse, view);
  return checked !== void 0 && checked === checkWith(oldFingerprint(view, workspace));
}
async function timesInRows(source, wanted, { graph, warehouse }) {
  const [main, hashes] = [await warehouse.mainCatalog(), new Set(wanted.map(({ hash }) => hash))];
  const found = [];
  for (const node of [...graph.withDescendants([graph.get(source.id)])].filter(isBuilt)) {
    const head = !isView(node) && graph.inputs(node).some(({ id }) => id === source.id) ? await main.head(node) : void 0;
    const loaded = Object.entries(head?.built?.sources[source.id]?.files ?? {}).filter(([, hash]) => hashes.has(hash));
    if (!head || loaded.length === 0) continue;
    const files = (await warehouse.table(node).contentsAt(head.version))?.files ?? [];
    const bySource = new Map(files.map((file) => [file.source, file]));
    for (const [path, hash] of loaded) {
      const own = bySource.get(path);
      const bound = parseOrNothing((own ?? bySource.get(void 0))?.stats)?.minValues?.[INGESTED_AT];
      const time = typeof bound === "string" ? Date.parse(`${bound.replace(/Z$/, "")}Z`) : NaN;
      found.push({
        path,
        hash,
        ...Number.isNaN(time) ? { time: head.timestamp, rank: 2 } : { time, rank: own ? 0 : 1 }
      });
    }
  }
  return found.sort((a, b) => b.rank - a.rank || b.time - a.time);
}
function oldFingerprint(node, workspace) {
  if (node.type !== "model") return node.type === "seed" ? digestOf(seedParts(node, workspace)) : void 0;
  const views = viewsRead(node, workspace).map(({ text }) => text);
  return digestOf([node.sql.text, views, node.materialized, node.incremental, node.layout, contractOf(node)]);
}

// runner/workspace/orders.ts
var Orders = class {
  constructor(workspace) {
    this.workspace = workspace;
  }
  workspace;
  /** By id, as `OrderUse` has it. */
  sorted = /* @__PURE__ */ new Map();
  /** The inputs whose order each model depends on, and all whose order shows in theirs. */
  needs = /* @__PURE__ */ new Map();
  needed = /* @__PURE__ */ new Set();
  /** Looks at the whole project, since a model that is not selected has its needs too. */
  async load() {
    const { graph } = this.workspace;
    const models = graph.nodes.filter((node) => node.type === "model");
    const among = (node, names = []) => graph.parents(node).flatMap(
      ({ id, relation }) => names.includes(`${relation.schema}.${relation.name}`.toLowerCase()) ? [id] : []
    );
    for (const node of models) {
      if (!MAY_USE_ORDER.test(node.duckSql.text) && !node.dependsOn.some((id) => this.sorted.has(id))) continue;
      const use = await this.useOf(node);
      const sortedBy = use?.sortedBy ?? among(node, use?.copies).map((id) => this.sorted.get(id)).find(Boolean);
      if (sortedBy) this.sorted.set(node.id, sortedBy);
      this.needs.set(node.id, among(node, use?.needs));
    }
    for (const node of models.toReversed()) {
      const follows = this.needed.has(node.id) ? among(node, (await this.useOf(node))?.follows) : [];
      for (const id of [...this.needs.get(node.id) ?? [], ...follows]) this.needed.add(id);
    }
  }
  isKept(node) {
    return node.type === "python" || !isHistory(node) && (this.sorted.has(node.id) || this.needed.has(node.id));
  }
  /** A kept source's files have no order. Where a model depends on one, it gets that of the deliveries and their rows. */
  orderToRead(node) {
    if (node.type !== "kept" || !this.needed.has(node.id)) return void 0;
    return [node.raw.table.options.files.keep === "all" ? [INGESTED_AT] : [], SOURCE_FILE, SOURCE_ROW].flat().join(", ");
  }
  /** Whether a query, or a view that it reads, depends on the order of an input. */
  isNeededBy(reader) {
    const readers = this.needed.size === 0 ? [] : [reader, ...this.workspace.graph.inputs(reader).filter(isView)];
    return readers.some(({ id = "" }) => this.needs.get(id)?.length);
  }
  /** The DuckDB that gives a query the order it needs. */
  duckFor(reader) {
    return this.isNeededBy(reader) ? this.workspace.duck.serial : this.workspace.duck;
  }
  engineFor(reader) {
    const { engine, duck } = this.workspace;
    return engine === duck ? this.duckFor(reader) : engine;
  }
  /** About a table whose ORDER BY matters to something, and whose files cannot keep it. */
  warnings(node) {
    const sortedBy = this.sorted.get(node.id);
    if (!sortedBy || node.type !== "model" || isView(node) || !(node.exportCsv || this.needed.has(node.id))) return [];
    const isSplit = node.layout.partitionBy.some((name, i) => name.toLowerCase() !== sortedBy[i]);
    const part = node.incremental?.by === "file" ? "raw file" : isSplit ? "partition" : void 0;
    if (part === void 0) return [];
    const message = `${labelOf(node)} keeps the order of its rows only within each ${part}`;
    return [
      {
        message,
        place: node.place,
        hint: "Give what reads it an ORDER BY of its own, or make it a table with no partitions."
      }
    ];
  }
  /** Null for SQL with an error, which the model's own check reports. */
  async useOf({ duckSql: { text } }) {
    const { warehouse, duck } = this.workspace;
    return (await warehouse.cache.section("order")).getOrMake(digestOf(text), async () => {
      const query = await withSession(duck, [], (session) => parseQuery(session, withPivotLists(text)), true).catch(
        unlessSqlError
      );
      return query ? findOrderUse(query) : null;
    });
  }
};

// runner/workspace/state.ts
var Known = class {
  heads = /* @__PURE__ */ new Map();
  /** The ids of those that readers no longer have. */
  superseded = /* @__PURE__ */ new Set();
  fingerprints = /* @__PURE__ */ new Map();
  sources = /* @__PURE__ */ new Map();
  namedFiles;
  orders;
  orphans;
  constructor(workspace) {
    this.namedFiles = new NamedFiles(workspace);
    this.orders = new Orders(workspace);
  }
};
var State = class _State {
  constructor(workspace, raw, staged = /* @__PURE__ */ new Map(), known = new Known(workspace)) {
    this.workspace = workspace;
    this.raw = raw;
    this.staged = staged;
    this.known = known;
    this.namedFiles = known.namedFiles;
    this.orders = known.orders;
  }
  workspace;
  raw;
  staged;
  known;
  namedFiles;
  orders;
  /** The state in which these versions, by their nodes' ids, take the place of the published ones. */
  with(staged) {
    return new _State(this.workspace, this.raw, staged, this.known);
  }
  /** Reads the published version of each of these nodes that is a table. */
  async load(nodes) {
    const { heads, superseded } = this.known;
    const tables = [...nodes].filter(isBuilt).filter((node) => !isView(node) && !heads.has(node.id));
    if (tables.length === 0) return this;
    const catalog = await this.workspace.warehouse.catalog();
    await settleAll(
      tables.map(async (node) => {
        const head = await migrated(node, await catalog.table(node).current(), this.workspace);
        if (head && await this.isSuperseded(node, head)) superseded.add(node.id);
        if (head) heads.set(node.id, head);
      })
    );
    return this;
  }
  /** Main's version, whatever the branch. */
  async inMain(node) {
    return migrated(node, await (await this.workspace.warehouse.mainCatalog()).head(node), this.workspace);
  }
  /** The tables in the warehouse that have no model. */
  orphans() {
    return this.known.orphans ??= findOrphans(this.workspace);
  }
  /** The staged version, or else the one that readers have. */
  current(node) {
    return this.staged.get(node.id) ?? (this.known.superseded.has(node.id) ? void 0 : this.known.heads.get(node.id));
  }
  /** The last version in its log, which the next one follows. */
  head(node) {
    return this.known.heads.get(node.id);
  }
  /** The files of a version that someone has deleted or cut short. */
  lost(contents) {
    return this.workspace.warehouse.table(contents).lost(contents.files);
  }
  /** The table that something was built from, wherever it is now. It is known by its content, not by its number. */
  async earlier(node, { digest, version }) {
    const { warehouse } = this.workspace;
    const places = [
      async () => this.head(node),
      async () => (await warehouse.mainCatalog()).head(node),
      async () => {
        const name = (await warehouse.drafts.list(node)).find((draft) => draft.digest === digest);
        return name && warehouse.drafts.read(node, name.id);
      },
      () => warehouse.table(node).contentsAt(version)
    ];
    for (const look of places) {
      const found = await look();
      if (found && digestOfContents(found) === digest) return found;
    }
    return void 0;
  }
  /** The tables that a query reads, directly or through views. */
  tablesRead(reader) {
    return this.workspace.graph.inputs(reader).filter((node) => isBuilt(node) && !isView(node));
  }
  /** The sources whose raw files it reads. Those of a kept source are read by its own node alone. */
  sourcesRead(reader) {
    return reader.raw ? [reader.raw] : this.workspace.graph.inputs(reader).filter((node) => node.type === "source");
  }
  /** What the raw folder brings to a version of a kept source. */
  arrivals({ raw }, deliveries) {
    return findArrivals(raw.table, deliveries, this.raw?.of(raw) ?? []);
  }
  fingerprint(node) {
    return memoized(this.known.fingerprints, node.id, () => fingerprintOf(node, this.workspace));
  }
  /** What a version of `node` built now would be built from. */
  provenance(node) {
    const { graph, manifest } = this.workspace;
    const parents = this.tablesRead(node).flatMap((parent) => {
      const stored = this.current(parent);
      return stored ? [{ id: parent.id, stored }] : [];
    });
    const sources = this.sourcesRead(node).map((source) => [source.id, this.sourceInput(source, node)]);
    const ownVars = [node, ...graph.inputs(node).filter(isView)].flatMap((each) => isModel(each) ? each.vars : []);
    const kinds = [...parents.map(({ stored }) => stored.built?.synthetic), ...sources.map(() => this.raw?.synthetic)];
    return {
      fingerprint: this.fingerprint(node),
      layout: layoutDigest(node),
      settings: settingsDigest(this.workspace),
      ordered: this.orders.isKept(node),
      tables: Object.fromEntries(parents.map(({ id, stored }) => [id, asInput(stored)])),
      sources: Object.fromEntries(sources),
      files: this.namedFiles.of(node),
      vars: Object.fromEntries([
        ...ownVars.map((name) => [name, manifest.vars[name] ?? null]),
        ...parents.flatMap(({ stored }) => Object.entries(stored.built?.vars ?? {}))
      ]),
      synthetic: kinds.includes(true) || kinds.find((kind) => kind !== void 0)
    };
  }
  /** The vars that had other values when this version, or anything above it, was built. */
  changedVars(stored) {
    const { vars } = this.workspace.manifest;
    return Object.entries(stored?.built?.vars ?? {}).filter(([name, digest]) => (vars[name] ?? null) !== digest).map(([name]) => name);
  }
  /** Whether a model was published as a view, or in another layer, after this version. Its table then starts anew. */
  async isSuperseded(node, head) {
    const { manifest, warehouse } = this.workspace;
    const catalog = await warehouse.catalog();
    const listing = catalog.listings.get(node.name);
    const namesakes = warehouse.branch === void 0 ? (await this.orphans()).filter(({ name }) => name === node.name) : [];
    const others = await Promise.all(namesakes.map((table) => catalog.table(table).current()));
    const isOwn = () => !isHistory(node) && manifest.nodes.includes(node);
    return latestOf([head, ...others], listing, node.layer) !== head && isOwn();
  }
  /** The sources that it reads whose raw files are only where the base was built. */
  sourcesAway(reader) {
    return reader.raw ? [] : this.sourcesRead(reader).filter((source) => this.raw?.away(source));
  }
  sourceInput(source, loader) {
    const away = loader?.type === "kept" ? void 0 : this.raw?.away(source, loader?.name);
    if (away) return { reading: declarationDigest(source.table), files: away };
    return memoized(this.known.sources, source.id, () => ({
      reading: declarationDigest(source.table),
      files: Object.fromEntries((this.raw?.of(source) ?? []).map((file) => [file.path, file.hash]))
    }));
  }
};
function asInput(stored) {
  return { version: stored.version, digest: digestOfContents(stored), schema: digestOfSchema(stored) };
}

export {
  lackingInLog,
  wasChecked,
  timesInRows,
  State
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  batchRows,
  planBatches
} from "./chunk-3JNSI3U7.mjs";
import {
  MustRebuild,
  columnIn,
  guarded,
  isNamed,
  isTraced,
  keyExpression
} from "./chunk-LHD7SQPI.mjs";
import {
  countRows,
  onlyIn
} from "./chunk-ATMFVFR5.mjs";
import {
  periodOf
} from "./chunk-CV2IGT7G.mjs";
import {
  isBuilt,
  isView
} from "./chunk-Q2WLIKIW.mjs";
import {
  ROW_GROUP_ROWS
} from "./chunk-IK3PEZLD.mjs";
import {
  hidesPlaces,
  placesOf
} from "./chunk-OLLXANJS.mjs";
import {
  findColumn
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteText
} from "./chunk-LAM5JUCN.mjs";
import {
  SqlError,
  unlessSqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";

// runner/engine/duckdb/bounds.ts
var HAS_BOUNDS = /^(U?(TINY|SMALL|BIG)INT|U?INTEGER|DECIMAL\(\d+,\d+\)|DATE|TIMESTAMP|VARCHAR|UUID)$/;
async function findBounds({ from, formulas }, types, session) {
  const measures = formulas.map(
    (value, i) => HAS_BOUNDS.test(types[i] ?? "") ? `, cast(min(${value}) as varchar) as low${i}, cast(max(${value}) as varchar) as high${i}, count(${value}) as known${i}` : ""
  );
  const [found = {}] = await session.job(`select count(*) as count${measures.join("")} from ${from}`);
  const conditionsOn = (value, i) => {
    const ends = [found[`low${i}`], found[`high${i}`]].filter((end) => typeof end === "string" && !end.includes("\0"));
    if (ends.length < 2) return [];
    const range = `${value} between ${ends.map((end) => `cast(${quoteText(String(end))} as ${types[i]})`).join(" and ")}`;
    return [found[`known${i}`] === found.count ? range : `(${range} or ${value} is null)`];
  };
  return { count: Number(found.count), within: (values) => values.flatMap(conditionsOn) };
}

// runner/plan/incremental/ranges.ts
var MOST_READINGS = 1.5;
async function planRanges(node, { tracing, isExact }, state) {
  const { graph } = state.workspace;
  const ids = tracing.key.map(({ read }) => tracing.reads[read]);
  const tables = graph.inputs(node).filter((input) => !isView(input));
  if (!isExact || tables.some(({ type }) => type === "source") || state.orders.isNeededBy(node)) return void 0;
  const rowsIn = (keyed) => countRows(tables.flatMap((input) => ids.includes(input.id) === keyed ? state.current(input)?.files ?? [] : []));
  const size = Math.max(batchRows(state.workspace.target, "duckdb"), rowsIn(false));
  if (rowsIn(true) < 2 * size) return void 0;
  for (const [part, type] of tracing.types.entries()) {
    const inputs = [...new Set(ids)].map((id = "") => {
      const stored = state.current(graph.get(id));
      const name = columnIn(tracing.key[ids.indexOf(id)]?.formulas[part] ?? "");
      return { id, stored, column: findColumn(stored?.columns ?? [], name ?? "") };
    });
    if (!HAS_BOUNDS.test(type) || !inputs.every((input) => input.column !== void 0)) continue;
    if (inputs.some(({ stored }) => stored.columns.some(hidesPlaces))) return void 0;
    const stretches = await measure(inputs, type, state).catch(unlessSqlError);
    const batches = stretches && split(stretches, size, inputs, type);
    if (batches) return { part, batches };
  }
  return void 0;
}
function measure(inputs, type, { workspace }) {
  return withSession(workspace.duck, [], async (session) => {
    const selects = [];
    for (const [input, { stored, column }] of inputs.entries()) {
      const [places, value] = [placesOf(stored.columns), `cast(${quoteName(column.name)} as ${type})`];
      const from = await session.name({ rows: { ...workspace.warehouse.fileSet(stored), places } });
      selects.push(`select ${input} as input, ${places.file} as file, count(*) as rows, count(*) - count(${value}) as nulls,
        min(${value}) as least, max(${value}) as greatest from ${from} group by ${places.file}, ${places.row} // ${ROW_GROUP_ROWS}`);
    }
    const rows = await session.job(`with stretches as materialized (${selects.join(" union all ")}),
      ranks as (select value, row_number() over (order by value) as rank from (select distinct unnest([least, greatest]) as value from stretches))
      select input, file, rows, nulls, a.rank as low, b.rank as high, cast(least as varchar) as least
      from stretches left join ranks as a on a.value = least left join ranks as b on b.value = greatest order by low nulls last`);
    return rows;
  });
}
function split(stretches, size, inputs, type) {
  const starts = [];
  let waiting = 0;
  for (const stretch of stretches.filter(({ least }) => least !== null && !least.includes("\0"))) {
    if (waiting >= size && stretch.low !== (starts.at(-1) ?? stretches[0])?.low) [waiting] = [0, starts.push(stretch)];
    waiting += stretch.rows;
  }
  const literal = ({ least }) => `cast(${quoteText(least ?? "")} as ${type})`;
  const ranges = [void 0, ...starts].map((from, i) => ({
    holds: ({ low, high }) => low !== null && low < (starts[i]?.low ?? Infinity) && (high ?? 0) >= (from?.low ?? 0),
    where: (value) => [from && `${value} >= ${literal(from)}`, starts[i] && `${value} < ${literal(starts[i])}`].filter(Boolean).join(" and ")
  }));
  const read = ranges.reduce((sum, { holds }) => sum + countRows(stretches.filter(holds)), 0);
  if (starts.length === 0 || read > MOST_READINGS * countRows(stretches)) return void 0;
  if (stretches.some(({ nulls }) => nulls > 0))
    ranges.push({ holds: ({ nulls }) => nulls > 0, where: (value) => `${value} is null` });
  const counted = /* @__PURE__ */ new Set();
  return ranges.map(({ holds, where }) => {
    const slices = inputs.map(({ id, stored, column }, i) => {
      const own = stretches.filter((stretch) => stretch.input === i && holds(stretch));
      const files = stored.files.filter(({ path }) => own.some(({ file }) => file === path));
      if (own.some(({ file }) => !files.some(({ path }) => path === file)))
        throw new Error(`a file of ${id} was not found again`);
      const rows = countRows(own.filter((stretch) => counted.size < counted.add(stretch).size));
      return [id, { files, rows, where: where(quoteName(column.name)) }];
    });
    return new Map(slices);
  });
}

// runner/plan/incremental/values.ts
var Values = class _Values {
  constructor(count, table, types, within) {
    this.count = count;
    this.table = table;
    this.types = types;
    this.within = within;
  }
  count;
  table;
  types;
  within;
  static async of(rows, types, session) {
    const list = (formulas) => types.map((type, i) => `cast(${guarded(formulas[i] ?? "null")} as ${type}) as k${i}`).join(", ");
    const selects = rows.map(({ from, formulas }) => `select ${list(formulas)} from ${from}`);
    const table = await session.keep(
      `select distinct * from (${selects.join(" union all ") || `select ${list([])} where false`})`
    );
    const { count, within } = await findBounds({ from: table, formulas: types.map((_, i) => `k${i}`) }, types, session);
    return new _Values(count, table, types, within);
  }
  /** As rows to take the values from again. */
  get rows() {
    return { from: this.table, formulas: this.types.map((_, i) => `k${i}`) };
  }
  /**
   * A condition for the rows whose formulas give one of the values. It compares hashes, so it may let some other values
   * pass, but then wherever it is used.
   */
  heldBy(formulas) {
    if (this.count === 0) return "false";
    const values = this.types.map((type, i) => `cast(${guarded(formulas[i] ?? "null")} as ${type})`);
    const hashes = `select hash(${this.rows.formulas.join(", ")}) from ${this.table}`;
    return `(${[...this.within(values), `hash(${values.join(", ")}) in (${hashes})`].join(" and ")})`;
  }
};

// runner/plan/incremental/trace.ts
var ON_SPARK = "changed rows are not traced on Spark";
var Trace = class {
  constructor(node, tracing, scope, session, context) {
    this.node = node;
    this.tracing = tracing;
    this.scope = scope;
    this.session = session;
    this.context = context;
  }
  node;
  tracing;
  scope;
  session;
  context;
  relations = /* @__PURE__ */ new Map();
  changes = /* @__PURE__ */ new Map();
  bounds = [];
  /** For each link: the values of the rows that changed on its inner side. */
  linked = [];
  /** The rows with a key that changed in these inputs, or that are joined to rows which did. */
  async follow(changed) {
    const { reads, key, links } = this.tracing;
    const untraced = changed.find((id) => !isTraced(id, this.tracing));
    if (untraced !== void 0) throw new MustRebuild(`a change to ${this.inputOf(untraced).name} can reach any row`);
    if (this.context.state.workspace.engine.dialect === "spark") throw new MustRebuild(ON_SPARK);
    if (this.context.state.orders.isNeededBy(this.node)) throw new MustRebuild("it depends on the order of its input");
    const marks = /* @__PURE__ */ new Map();
    const rowsOf = async (side) => {
      const found = [];
      for (const { read, formulas } of side) {
        const [id = "", marked] = [reads[read], marks.get(read)];
        if (changed.includes(id)) found.push({ from: await this.changedIn(id), formulas });
        if (marked)
          found.push({ from: `${(await this.relation(id, "now")).from} where ${marked.join(" or ")}`, formulas });
      }
      return found;
    };
    for (const [i, { inner, outer, types }] of [...links.entries()].reverse()) {
      const rows = await rowsOf(inner);
      const values = rows.length > 0 ? this.linked[i] = await Values.of(rows, types, this.session) : void 0;
      for (const { read, formulas } of values?.count ? outer : [])
        memoized(marks, read, () => []).push(values?.heldBy(formulas) ?? "");
    }
    return rowsOf(key);
  }
  /** The rows of an input, as SQL that can follow FROM. */
  relation(id, time) {
    const when = time === "then" && !this.scope.changed.includes(id) ? "now" : time;
    return memoized(this.relations, `${when} ${id}`, async () => {
      const slices = /* @__PURE__ */ new Map([[id, await this.sliceOf(id, when)]]);
      const bound = await this.context.inputs.bind({ dependsOn: [id] }, "duckdb", slices);
      this.bounds.push(bound);
      return { from: await this.session.name(bound.bindings.at(-1) ?? { rows: { sql: "" } }), rows: bound.rows };
    });
  }
  /** The files of an input. */
  async sliceOf(id, time) {
    const [input, { state }] = [this.inputOf(id), this.context];
    if (time === "now") return {};
    if (!this.scope.changed.includes(id)) return time === "then" ? {} : { files: [], rawFiles: [] };
    if (input.type === "source") {
      const [was, files] = [this.scope.before.sources[id]?.files ?? {}, state.raw?.of(input) ?? []];
      const isOld = (file) => was[file.path] === file.hash;
      if (files.filter(isOld).length < Object.keys(was).length)
        throw new MustRebuild(`the rows that a raw file of ${input.name} had are gone`);
      return { rawFiles: files.filter((file) => isOld(file) === (time === "then")) };
    }
    const { earlier, now } = await this.versionsOf(id);
    return { files: time === "then" ? earlier.files : onlyIn(now.files, earlier.files) };
  }
  /** Whether an input still has all the files that it had. */
  async hasOnlyGained(id) {
    if (this.inputOf(id).type === "source") return (await this.sliceOf(id, "gained")).rawFiles !== void 0;
    const { earlier, now } = await this.versionsOf(id);
    return onlyIn(earlier.files, now.files).length === 0;
  }
  /** Refuses what was found if a raw file has changed since it was hashed. */
  async confirm() {
    for (const bound of this.bounds) await bound.confirm();
  }
  /** The columns of an input that the model may use. */
  namesOf(columns) {
    const names = this.tracing.names && new Set(this.tracing.names);
    const used = columns.filter(({ name }) => !names || isNamed(name, names));
    return used.length > 0 ? used : columns;
  }
  changedIn(id) {
    return memoized(this.changes, id, async () => {
      if (this.inputOf(id).type === "source") return (await this.relation(id, "gained")).from;
      const { earlier, now } = await this.versionsOf(id);
      return this.context.changedRows.between(earlier, now, this.namesOf(now.columns), this.session);
    });
  }
  async versionsOf(id) {
    const [input, was, { state }] = [this.inputOf(id), this.scope.before.tables[id], this.context];
    const now = state.current(input);
    const earlier = was && isBuilt(input) ? await state.earlier(input, was) : void 0;
    if (!now || !earlier || (await state.lost({ ...earlier, files: onlyIn(earlier.files, now.files) })).length > 0)
      throw new MustRebuild(`the history to tell what changed in ${input.name} is gone`);
    return { earlier, now };
  }
  inputOf(id) {
    return this.context.state.workspace.graph.relation(id);
  }
};

// runner/plan/incremental/touched-keys.ts
async function touchedKeys(node, upkeep, key, scope, context) {
  const keys = /* @__PURE__ */ new Set([...scope.lacks, ...scope.lost.map((file) => file.partition[key.name] ?? null)]);
  const byRows = [];
  for (const id of scope.changed) {
    const found = await keysOfFiles(id, node, upkeep, key, scope, context);
    for (const value of found ?? []) keys.add(value);
    if (!found) byRows.push(id);
  }
  if (byRows.length === 0) return keys;
  const rows = await withSession(context.state.workspace.duck, [], async (session) => {
    const changed = await new Trace(node, upkeep.tracing, scope, session, context).follow(byRows);
    const selects = changed.map(({ from, formulas: [duckSql = ""] }) => {
      const value = keyExpression({ sql: "", duckSql }, key, "duckdb");
      return `select distinct cast(${value} as varchar) as __key from ${from}`;
    });
    return selects.length === 0 ? [] : session.job(selects.join(" union all "));
  });
  return /* @__PURE__ */ new Set([...keys, ...rows.map((row) => row.__key)]);
}
async function keysOfFiles(id, node, { inputs, tracing }, key, { before }, { state, fileKeys, changedRows }) {
  const [input, mapping, was] = [state.workspace.graph.get(id), inputs[id], before.tables[id]];
  const now = state.current(input);
  if (!mapping || !now || !was || !isBuilt(input) || !isTraced(id, tracing)) return void 0;
  const gone = new MustRebuild(`the history to tell what changed in ${input.name} is gone`);
  const then = await state.earlier(input, was);
  if (!then) throw gone;
  const [gained, lost] = [onlyIn(now.files, then.files), onlyIn(then.files, now.files)];
  const counts = [...(await fileKeys.of(now, [...gained, ...lost], mapping, key)).values()];
  if (counts.length < gained.length + lost.length) throw gone;
  const isCheap = changedRows.isNoted(then, now) || countRows(lost) <= batchRows(state.workspace.target, "duckdb");
  const mayDiffer = gained.length > 0 && lost.length > 0 && counts.some((each) => each.length > 1);
  const readsOrder = state.orders.isNeededBy(node) || state.orders.isKept(node);
  const canCompare = mayDiffer && isCheap && !readsOrder && state.workspace.engine.dialect === "duckdb";
  if (canCompare && (await state.lost({ ...then, files: lost })).length === 0) return void 0;
  return counts.flat().map(([value]) => value);
}

// runner/plan/incremental/pieces.ts
var WHOLE = { pieces: [{}], replaces: () => true };
function fileRowsFor({ workspace }) {
  return batchRows(workspace.target, "duckdb") / 4;
}
async function divide(node, upkeep, columns, scope, context) {
  if (upkeep.by === "rebuild") return scope.kind === "all" ? WHOLE : { ...WHOLE, extent: `rebuilt, as ${upkeep.why}` };
  if (upkeep.by === "rows") return divideByRanges(node, upkeep, columns, context.state);
  const run = (part) => upkeep.by === "file" ? divideByFile(node, upkeep, columns, part, context) : divideByPartition(node, upkeep, columns, part, context);
  if (scope.kind === "all") return run().catch((error) => rebuilt(error, async () => WHOLE));
  return run(scope).catch(
    (error) => rebuilt(error, () => divide(node, upkeep, columns, { kind: "all" }, context))
  );
}
async function rebuilt(error, whole) {
  if (!(error instanceof MustRebuild || error instanceof SqlError)) throw error;
  const why = error instanceof MustRebuild ? error.message : "the change could not be traced";
  return { ...await whole(), extent: `rebuilt, as ${why}` };
}
async function divideByFile(node, { source: id, tracing }, columns, scope, context) {
  const { state } = context;
  const source = state.workspace.graph.get(id);
  const paths = scope && /* @__PURE__ */ new Set([...scope.paths, ...scope.lacks, ...scope.lost.map((file) => file.source)]);
  const others = scope?.changed.filter((each) => each !== id) ?? [];
  if (scope && others.length > 0) {
    const loaded = await withSession(state.workspace.duck, [], async (session) => {
      const rows = await new Trace(node, tracing, scope, session, context).follow(others);
      const selects = rows.map(({ from, formulas }) => `select distinct ${formulas.join()} as path from ${from}`);
      return selects.length === 0 ? [] : session.job(selects.join(" union "));
    });
    for (const { path } of loaded) paths?.add(String(path));
  }
  const files = source.type === "source" ? state.raw?.of(source) ?? [] : [];
  return {
    pieces: files.filter((file) => paths?.has(file.path) ?? true).map((file) => ({
      source: file.path,
      slices: /* @__PURE__ */ new Map([[id, { rawFiles: [file] }]]),
      partition: source.type === "source" ? partitionInName(node, columns, source.table, file.path) : void 0
    })),
    replaces: (file) => paths?.has(file.source ?? "") ?? true
  };
}
function partitionInName({ layout }, columns, table, path) {
  const period = periodOf(path, table.options.files.monthly);
  const values = layout.partitionBy.flatMap((name) => {
    const part = findColumn(table.columns, name)?.from_name;
    const isWhole = /^(integer|long)$/.test(String(findColumn(columns, name)?.type));
    return period && part && isWhole ? [[name, String(period[part])]] : [];
  });
  return values.length > 0 && values.length === layout.partitionBy.length ? Object.fromEntries(values) : void 0;
}
async function divideByPartition(node, upkeep, columns, scope, context) {
  const key = findColumn(columns, upkeep.key);
  if (!key) throw new Error(`the key ${upkeep.key} is no column`);
  const keys = scope && await touchedKeys(node, upkeep, key, scope, context);
  const { batches, extent } = await planBatches(node, key, upkeep.inputs, keys, context.state, context.fileKeys);
  return {
    pieces: batches.map(({ slices, keys: values }) => ({
      slices,
      keys: { column: key.name, values },
      partition: values.size === 1 && node.layout.partitionBy.length === 1 ? { [key.name]: [...values][0] ?? null } : void 0
    })),
    extent,
    replaces: (file) => keys?.has(file.partition[key.name] ?? null) ?? true
  };
}
async function divideByRanges(node, upkeep, columns, state) {
  if (state.workspace.engine.dialect === "spark" || state.orders.isKept(node)) return WHOLE;
  const whole = { ...WHOLE, fileRows: fileRowsFor(state) };
  if (upkeep.name === void 0) return whole;
  const ranges = await planRanges(node, upkeep, state);
  if (ranges)
    return { ...whole, pieces: ranges.batches.map((slices) => ({ slices })), clusterBy: upkeep.columns?.[ranges.part] };
  const keyed = upkeep.columns?.flatMap((name) => findColumn(columns, name) ?? []) ?? [];
  const time = [...keyed, ...columns].find(({ type }) => /^(date|timestamp)/.test(String(type)));
  return { ...whole, clusterBy: (time ?? keyed[0])?.name };
}

export {
  findBounds,
  Values,
  ON_SPARK,
  Trace,
  WHOLE,
  fileRowsFor,
  divide,
  rebuilt
};

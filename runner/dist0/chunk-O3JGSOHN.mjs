import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  StoredRows
} from "./chunk-UBHUILSF.mjs";
import {
  ON_SPARK,
  Trace,
  Values,
  WHOLE,
  divide,
  rebuilt
} from "./chunk-374T6RVY.mjs";
import {
  currentColumns
} from "./chunk-4KVCZ26H.mjs";
import {
  checkContract,
  fitLayout
} from "./chunk-3XXLERZH.mjs";
import {
  batchRows
} from "./chunk-3JNSI3U7.mjs";
import {
  MustRebuild,
  describeUpkeep,
  guarded,
  isTraced
} from "./chunk-LHD7SQPI.mjs";
import {
  countRows
} from "./chunk-ATMFVFR5.mjs";
import {
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  byBytes
} from "./chunk-M3HOB45F.mjs";
import {
  castTo,
  sameColumns,
  sameStoredColumns
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import {
  withSession
} from "./chunk-QL664W76.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";

// runner/execute/tables/excerpts.ts
var MOST_CHANGED = "most rows changed";
var Excerpts = class _Excerpts {
  constructor(tracing, trace) {
    this.tracing = tracing;
    this.trace = trace;
  }
  tracing;
  trace;
  /** For each reading of an input that leads to the key, a condition for those rows. */
  wheres = /* @__PURE__ */ new Map();
  made = /* @__PURE__ */ new Map();
  /** The conditions are the same at all `times`, so that rows of other keys come out the same too. */
  static async of(keys, times, tracing, trace) {
    const excerpts = new _Excerpts(tracing, trace);
    const { wheres } = excerpts;
    for (const { read, formulas } of tracing.key) wheres.set(read, keys.heldBy(formulas));
    for (const [i, { inner, outer, types }] of tracing.links.entries()) {
      const rows = [trace.linked[i]?.rows ?? []].flat();
      for (const { read, formulas } of outer) {
        for (const time of times)
          rows.push({ from: (await excerpts.take(tracing.reads[read] ?? "", time, [read])).table, formulas });
      }
      const values = await Values.of(rows, types, trace.session);
      for (const { read, formulas } of inner) wheres.set(read, values.heldBy(formulas));
    }
    return excerpts;
  }
  /** An input with a reading that leads nowhere is left whole. */
  async at(time) {
    const slices = /* @__PURE__ */ new Map();
    for (const id of this.tracing.reads.filter((each) => isTraced(each, this.tracing)))
      slices.set(id, await this.take(id, time));
    const rows = this.keyed().reduce((sum, id) => sum + (slices.get(id)?.rows ?? 0), 0);
    if (rows > await this.mostRows(time)) throw new MustRebuild(MOST_CHANGED);
    return slices;
  }
  /** Whether two different old rows are equal in any of these values. */
  async hadTies(ties) {
    const { session } = this.trace;
    for (const { read, formulas } of ties) {
      const id = this.tracing.reads[read] ?? "";
      const from = isTraced(id, this.tracing) ? (await this.take(id, "then")).table : (await this.trace.relation(id, "then")).from;
      const columns = this.trace.namesOf(await session.describe(`from ${from}`));
      const row = columns.map(({ name }) => byBytes(quoteName(name), { type: "string" }));
      const tied = await session.job(`select 1 from ${from}
        group by (${formulas.map(guarded).join(", ")}) having count(distinct [${row.join(", ")}]) > 1 limit 1`);
      if (tied.length > 0) return true;
    }
    return false;
  }
  /** The ids of the inputs whose rows have the key. */
  keyed() {
    return [...new Set(this.tracing.key.map(({ read }) => this.tracing.reads[read] ?? ""))];
  }
  async mostRows(time) {
    let rows = 0;
    for (const id of this.keyed()) rows += (await this.trace.relation(id, time)).rows;
    return rows / 2;
  }
  /** The rows that these readings of an input need, or else all its readings. A column that the model does not use is null. */
  take(id, time, some) {
    const { tracing, trace } = this;
    const reads = some ?? tracing.reads.flatMap((each, read) => each === id ? [read] : []);
    return memoized(this.made, JSON.stringify([id, time, reads]), async () => {
      const most = this.keyed().includes(id) ? await this.mostRows(time) : Number.MAX_SAFE_INTEGER - 1;
      const { from } = await trace.relation(id, time);
      const columns = await trace.session.describe(`from ${from}`);
      const used = trace.namesOf(columns);
      const list = columns.map(
        (column) => `${used.includes(column) ? "" : `${castTo("null", column)} as `}${quoteName(column.name)}`
      );
      const where = reads.map((read) => this.wheres.get(read)).join(" or ");
      const table = await trace.session.keep(
        `select ${list.join(", ")} from ${from} where ${where} limit ${Math.floor(most) + 1}`
      );
      const rows = await trace.session.count(table);
      if (rows > most) throw new MustRebuild(MOST_CHANGED);
      return { table, rows };
    });
  }
};

// runner/execute/tables/patch.ts
var LARGEST_SHARE = 1 / 5;
var Patch = class {
  constructor(node, upkeep, base, scope, session, context) {
    this.node = node;
    this.upkeep = upkeep;
    this.base = base;
    this.scope = scope;
    this.session = session;
    this.context = context;
    this.trace = new Trace(node, upkeep.tracing, scope, session, context);
  }
  node;
  upkeep;
  base;
  scope;
  session;
  context;
  trace;
  rowsRead = 0;
  /** Throws `MustRebuild` where that is the only way, or the quicker one. */
  async plan() {
    const { node, upkeep, base, scope, session, context } = this;
    const { orders, workspace } = context.state;
    if (workspace.engine.dialect === "spark") throw new MustRebuild(ON_SPARK);
    if (scope.lost.length + scope.lacks.length > 0) throw new MustRebuild("some of its rows are missing");
    if (orders.isKept(node) && upkeep.order === void 0)
      throw new MustRebuild("its columns do not tell the order of its rows");
    const stored = new StoredRows(base, session, context);
    const { fresh, stale, extent } = await this.appended(stored) ?? await this.byKeys(stored);
    await this.trace.confirm();
    const replacement = await stored.replace(stale, fresh, { order: orders.isKept(node) ? upkeep.order : void 0 });
    return { ...replacement, extent, rowsRead: this.rowsRead };
  }
  /** Where no row affects another, the rows of new files only add to the table. */
  async appended(stored) {
    const { name, isExact, tracing } = this.upkeep;
    const keyed = tracing.key.map(({ read }) => tracing.reads[read] ?? "");
    if (name !== void 0 || !isExact || this.context.state.orders.isNeededBy(this.node)) return void 0;
    for (const id of this.scope.changed)
      if (!keyed.includes(id) || !await this.trace.hasOnlyGained(id)) return void 0;
    const slices = /* @__PURE__ */ new Map();
    for (const id of keyed) slices.set(id, await this.trace.sliceOf(id, "gained"));
    const gained = countRows([...slices.values()].flatMap(({ files = [] }) => files));
    if (gained > Math.max(this.batchRows(), countRows(this.base.files))) throw new MustRebuild(MOST_CHANGED);
    return {
      fresh: await this.compute(slices),
      stale: await stored.pick((rows) => `from ${rows}`, []),
      extent: "by row"
    };
  }
  async byKeys(stored) {
    const { upkeep, session } = this;
    const { tracing, columns } = upkeep;
    const keys = await Values.of(await this.trace.follow(this.scope.changed), tracing.types, session);
    const extent = upkeep.name === void 0 ? "by row" : `${plural(keys.count, "key")} ${describeUpkeep(upkeep)}`;
    const excerpts = await Excerpts.of(keys, columns ? ["now"] : ["now", "then"], tracing, this.trace);
    const now = await excerpts.at("now");
    if (!columns) {
      if (await excerpts.hadTies(upkeep.ties))
        throw new MustRebuild("it chooses among equal rows, and its columns do not hold its key");
      const [fresh2, old] = [await this.compute(now), await this.compute(await excerpts.at("then"))];
      return { fresh: fresh2, stale: await stored.equalTo(old, fresh2), extent };
    }
    const isWanted = keys.heldBy(columns.map((name) => quoteName(name)));
    const stale = await stored.pick((rows) => `from ${rows} where ${isWanted}`, keys.count > 0 ? void 0 : []);
    if (await session.count(stale) > Math.max(this.batchRows(), countRows(this.base.files) * LARGEST_SHARE))
      throw new MustRebuild("too many of its rows changed");
    const fresh = await this.compute(now);
    const [strays] = await session.rows(`delete from ${fresh} where not coalesce(${isWanted}, false)`);
    if (upkeep.isExact && strays?.Count !== 0)
      throw new MustRebuild("some rows came out with another key than was traced");
    return { fresh, stale, extent };
  }
  /** A table of the model's rows from these parts of its inputs. */
  compute(slices) {
    const { node, base, session, context } = this;
    const list = base.columns.map((column) => `${castTo(quoteName(column.name), column)} as ${quoteName(column.name)}`);
    const query = `select ${list.join(", ")} from ${subquery(node.sql.text)}`;
    return context.inputs.use(
      node,
      "duckdb",
      ({ bindings, rows }) => {
        this.rowsRead += rows;
        return withSession(context.workspace.duck, bindings, (own) => own.keep(query, session), true);
      },
      slices
    );
  }
  batchRows() {
    return batchRows(this.context.workspace.target, "duckdb");
  }
};

// runner/execute/tables/recipe.ts
function fits(old, { columns, layout }, same = sameColumns) {
  return same(old.columns, columns) && String(old.partitionBy) === String(layout.partitionBy);
}
async function readRecipe(node, { analysis, state, workspace, listener }) {
  if (node.type === "seed") {
    const { sql: text, columns, warnings } = await analysis.seed(node);
    for (const warning of warnings) listener.warn(warning);
    const sql = { text, file: node.place.file, lines: [] };
    return { engine: workspace.duck, sql, columns, layout: fitLayout(node, columns), division: WHOLE };
  }
  const shape = await analysis.shape(node, currentColumns(state));
  if (node.contract) await checkContract(node, shape.columns, workspace.duck);
  const layout = fitLayout(node, shape.columns);
  return { ...shape, engine: state.orders.engineFor(node), sql: node.sql, layout, division: WHOLE };
}
async function withRecipe(node, base, wanted, context, write) {
  const { analysis, state, workspace } = context;
  const recipe = await readRecipe(node, context);
  if (node.type === "seed") return write(recipe);
  const upkeep = await analysis.upkeep(node, currentColumns(state));
  if (!upkeep) return write(recipe);
  const isUsable = base && fits(base, recipe, sameStoredColumns) && (upkeep.by !== "file" || base.files.every(({ source }) => source));
  const scope = isUsable ? wanted : { kind: "all" };
  const divided = () => divide(node, upkeep, recipe.columns, scope, context);
  if (upkeep.by !== "rows" || scope.kind === "all" || !base) return write({ ...recipe, division: await divided() });
  return withSession(workspace.duck, [], async (session) => {
    const patch = new Patch(node, upkeep, { ...base, columns: recipe.columns }, scope, session, context);
    return write({ ...recipe, division: await patch.plan().catch((error) => rebuilt(error, divided)) });
  });
}

export {
  fits,
  readRecipe,
  withRecipe
};

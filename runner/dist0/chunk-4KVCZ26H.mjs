import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  pathsIn,
  pivotsOnData,
  readSeed,
  withPivotLists
} from "./chunk-HBTSM35X.mjs";
import {
  locateError
} from "./chunk-DWKK7PWR.mjs";
import {
  resolveQuery
} from "./chunk-FKM2UDU5.mjs";
import {
  findUnknown
} from "./chunk-IP5TP73I.mjs";
import {
  callsVolatile,
  clockWordOf,
  namesFile,
  namesRelation,
  outsideTables,
  parseQuery,
  spellTable
} from "./chunk-6V27JY4F.mjs";
import {
  argumentsOf,
  functionName,
  isExpression,
  locate,
  textOf,
  walk
} from "./chunk-4AAVG2O4.mjs";
import {
  fingerprintOf,
  seedOf
} from "./chunk-QMYHHFRD.mjs";
import {
  HISTORY_COLUMNS
} from "./chunk-3IRQPHQX.mjs";
import {
  PROVENANCE_COLUMNS,
  sourceColumns
} from "./chunk-PO6WQRSK.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  isBuilt,
  isView,
  labelOf,
  placeInSql
} from "./chunk-Q2WLIKIW.mjs";
import {
  characterOffset
} from "./chunk-UR5QM4LK.mjs";
import {
  findColumn
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteRelation,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import {
  nearest
} from "./chunk-O7KN4O75.mjs";
import {
  SqlError,
  unlessSqlError,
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

// runner/sql/volatility.ts
var READS_FILE = "reads a file outside ref and source";
var PURE_TABLE_FUNCTIONS = /* @__PURE__ */ new Set([
  "generate_series",
  "json_each",
  "json_tree",
  "range",
  "repeat",
  "repeat_row",
  "unnest"
]);
async function findVolatilityIn(session, texts, inputs, tracked) {
  for (const text of texts) {
    const query = await parseQuery(session, withPivotLists(text)).catch(unlessSqlError);
    const found = query ? await findVolatility(session, query, inputs, tracked) : "its SQL cannot be analysed";
    if (found !== void 0) return found;
  }
  return void 0;
}
async function findVolatility(session, query, inputs, tracked = []) {
  const unknown = findUnknown(query.node);
  if (unknown) return `uses ${unknown.what}`;
  let columns;
  for (const part of walk(query.node)) {
    if (isExpression(part)) {
      const word = clockWordOf(part);
      if (word !== void 0) {
        columns ??= await namesOfColumns(session, query, inputs);
        if (!columns.get(part)) return `calls ${word}`;
      }
      if (part.class === "PARAMETER") return `reads the variable $${part.identifier}`;
      if (callsVolatile(part, query.functions)) return `calls ${functionName(part)}()`;
      continue;
    }
    const node = part;
    if (node.sample && (node.sample.seed ?? -1) === -1) return "takes a sample without a seed";
    if (node.type !== "TABLE_FUNCTION") continue;
    const name = functionName(node.function);
    if (/^(read_|parquet_|sniff_|glob$)|_scan$/.test(name)) {
      const [given] = argumentsOf(node.function);
      const paths = given && functionName(given) === "list_value" ? argumentsOf(given) : [given];
      if (!paths.every((path) => path && tracked.some((each) => each === textOf(path)))) return READS_FILE;
    } else if (!PURE_TABLE_FUNCTIONS.has(name)) return `calls ${name}()`;
  }
  const table = strangers(query, inputs).find((each) => !tracked.includes(spellTable(each)));
  return table && (namesFile(table) ? READS_FILE : `reads ${spellTable(table)} outside ref and source`);
}
async function namesOfColumns(session, query, relations) {
  const inputs = [];
  for (const relation of relations) {
    const rows = await session.rows(`describe ${quoteRelation(relation)}`).catch((error) => {
      if (error instanceof SqlError) return [];
      throw error;
    });
    inputs.push({ relation, columns: rows.map((row) => String(row.column_name)) });
  }
  const names = /* @__PURE__ */ new Map();
  resolveQuery(query, inputs, void 0, (name, isColumn) => names.set(name, isColumn && names.get(name) !== false));
  return names;
}
function findUndeclaredTables(query, inputs) {
  return strangers(query, inputs).filter((table) => !namesFile(table)).map((table) => ({ name: spellTable(table), offset: characterOffset(query.sql, locate(table)) }));
}
function strangers(query, inputs) {
  return [...outsideTables(query.node)].filter((table) => !inputs.some((input) => namesRelation(table, input)));
}

// runner/plan/snapshots.ts
function isOfLoading({ name }) {
  return findColumn(PROVENANCE_COLUMNS, name) !== void 0;
}
function asExpression(text, columns) {
  const column = findColumn(columns, text);
  return column ? quoteName(column.name) : subquery(text);
}
function passing(rows, where, history) {
  return `with incoming as not materialized (from ${rows}), history as not materialized (from ${history})
    from incoming where ${subquery(where)}`;
}
function incomingRows(node, columns, now) {
  const { key, updatedAt, checked, collects } = node.tracking;
  const taken = HISTORY_COLUMNS.find((name) => findColumn(columns, name));
  if (taken && !collects) {
    const message = `the relation of "${node.name}" has a column ${taken}, which a snapshot adds itself`;
    throw new Failure({ message, place: node.place, hint: "Snapshot a view that renames it or leaves it out." });
  }
  const named = JSON.stringify([key, checked, collects]).toLowerCase();
  const ofSource = node.dependsOn.some((id) => id.startsWith("source."));
  const kept = columns.filter((column) => !ofSource || !isOfLoading(column) || named.includes(column.name));
  const names = kept.map(({ name }) => quoteName(name)).join(", ");
  if (collects) return `select ${names} from ${subquery(node.duckSql.text)}`;
  const time = updatedAt === void 0 ? now : asExpression(updatedAt, columns);
  const parts = [...key.map((part) => asExpression(part, columns)), time];
  return `select ${names},
    md5(${parts.map((part) => `coalesce(cast(${part} as varchar), '')`).join(` || '|' || `)}) as dbt_scd_id,
    ${time} as dbt_updated_at, ${time} as dbt_valid_from, nullif(${time}, ${time}) as dbt_valid_to
    from ${subquery(node.duckSql.text)}`;
}

// runner/plan/analysis.ts
var CHECKS_AT_ONCE = 4;
var NotIncremental = class extends Failure {
};
var NotRunYet = class extends Failure {
};
var Analysis = class _Analysis {
  /** `inputs` gives a PIVOT the rows that decide its columns. */
  constructor(workspace, inputs, shapes = /* @__PURE__ */ new Map(), views = /* @__PURE__ */ new Map(), seeds = /* @__PURE__ */ new Map()) {
    this.workspace = workspace;
    this.inputs = inputs;
    this.shapes = shapes;
    this.views = views;
    this.seeds = seeds;
  }
  workspace;
  inputs;
  shapes;
  views;
  seeds;
  predicted = /* @__PURE__ */ new Map();
  /** One that knows all that this one does, and can read rows. */
  with(inputs) {
    return new _Analysis(this.workspace, inputs, this.shapes, this.views, this.seeds);
  }
  seed(node) {
    const { duck, warehouse } = this.workspace;
    return memoized(
      this.seeds,
      node.id,
      () => readSeed(seedOf(node, this.workspace), { duck, scratch: warehouse.scratch() })
    );
  }
  /**
   * Checks a view, and gives its columns if a table could hold them. It is bound to its parents' columns, and not to the
   * SQL of all the views above it, so that a chain costs in step with its length.
   */
  async checkView(node, known) {
    const { graph } = this.workspace;
    const check = async (bindings) => this.inspect(
      node.duckSql,
      bindings,
      (session) => session.describe(`select * from ${subquery(node.duckSql.text)}`).catch((error) => error instanceof Failure ? void 0 : Promise.reject(error))
    );
    const slowly = async () => check(await this.inputsOf(node, known));
    if (this.pivots(node)) return slowly();
    const tables = await Promise.all(
      graph.inputs(node).filter((input) => !isView(input)).map((input) => this.columnsOf(input, known))
    );
    return memoized(this.views, digestOf([node.id, tables]), async () => {
      const parents = graph.parents(node).map(async (parent) => {
        const columns = await (isView(parent) ? this.checkView(parent, known).catch(unlessFaulty) : this.columnsOf(parent, known));
        return columns && { relation: parent.relation, rows: noRows(columns) };
      });
      const bindings = await Promise.all(parents);
      if (!bindings.every((binding) => binding !== void 0)) return slowly();
      return check(bindings).catch((error) => unlessFaulty(error) ?? slowly());
    });
  }
  /** Whether the rows of its inputs decide a query's columns. */
  pivots(reader) {
    return [reader, ...this.workspace.graph.inputs(reader).filter(isView)].some(
      ({ duckSql }) => pivotsOnData(duckSql.text)
    );
  }
  columnsOf(node, known) {
    return memoized(
      memoized(this.predicted, known, () => /* @__PURE__ */ new Map()),
      node.id,
      async () => {
        if (node.type === "source") return sourceColumns(node.table);
        if (node.type === "kept") return known(node) ?? sourceColumns(node.raw.table);
        if (node.type === "snapshot") return known(node) ?? this.snapshotColumns(node, known);
        if (node.type === "python") return known(node) ?? this.pythonColumns(node);
        const ofView = isView(node) && (known(node) ?? await this.checkView(node, known));
        if (ofView) return ofView;
        return known(node) ?? (await (node.type === "seed" ? this.seed(node) : this.shape(node, known))).columns;
      }
    );
  }
  async shape(node, known) {
    const bindings = await this.inputsOf(node, known);
    const read = async (session) => ({
      columns: await session.describe(node.duckSql.text),
      volatile: await this.volatility(session, node, node.type === "model")
    });
    return memoized(this.shapes, digestOf([node.id, bindings]), async () => {
      const quick = await withSession(this.workspace.duck, bindings, read, true).catch(() => void 0);
      return quick && quick.volatile === void 0 ? quick : this.inspect(node.duckSql, bindings, read);
    });
  }
  /** Runs `work` where the inputs of `reader` have their columns and no rows. Errors point into `sql`. */
  async withEmptyInputs(reader, known, work) {
    return this.inspect(reader.duckSql, await this.inputsOf(reader, known), work);
  }
  /** Why a query, or a view that it reads, can give other rows from the same inputs. `withFiles` counts the files that it names as inputs. */
  async volatility(session, reader, withFiles = false) {
    const inputs = this.workspace.graph.inputs(reader);
    const queries = [reader, ...inputs.filter(isView)].map(({ duckSql }) => duckSql.text);
    return findVolatilityIn(
      session,
      queries,
      inputs.map((input) => input.relation),
      withFiles ? queries.flatMap(pathsIn) : []
    );
  }
  /** How an incremental model is kept up to date. Throws `NotIncremental` if it cannot be built a part at a time. */
  async upkeep(node, known) {
    if (!node.incremental) return void 0;
    const { graph, warehouse } = this.workspace;
    const { columns } = await this.shape(node, known);
    const columnsOf = async (each) => each === node ? columns : this.columnsOf(each, known);
    const inputs = graph.inputs(node).map(async (input) => [
      input.id,
      input.relation,
      isView(input) ? [input.sql.text, input.duckSql.text] : await columnsOf(input)
    ]);
    const basis = [
      node.sql.text,
      node.duckSql.text,
      node.incremental,
      node.layout.partitionBy,
      columns,
      await Promise.all(inputs)
    ];
    return (await warehouse.cache.section("upkeep")).getOrMake(digestOf(basis), async () => {
      const { findUpkeep } = await import("./find-upkeep-J7DB7EML.mjs");
      const found = await this.withEmptyInputs(
        node,
        known,
        (session) => findUpkeep({ node, graph, session, columnsOf })
      );
      if (Array.isArray(found)) throw new NotIncremental(found);
      return found;
    });
  }
  /** What keeps an incremental model from being built a part at a time. */
  crossings(node, known) {
    const problemsIn = (error) => error instanceof NotIncremental ? error.problems : Promise.reject(error);
    return this.upkeep(node, known).then(() => [], problemsIn);
  }
  /** Only running it shows them. A plan does not go by a table that other code built. */
  async pythonColumns(node) {
    const stored = this.inputs?.state.current(node) ?? await (await this.workspace.warehouse.catalog()).table(node).current();
    if (stored && (this.inputs || stored.built?.fingerprint === fingerprintOf(node, this.workspace)))
      return stored.columns;
    throw new NotRunYet({
      message: `the columns of ${labelOf(node)} are known only once it has run`,
      place: node.place,
      hint: `Run \`taxi run --select ${node.name}\`.`
    });
  }
  /** Those of its first version. A history may have more, which its relation has since lost. */
  async snapshotColumns(node, known) {
    const query = incomingRows(node, (await this.shape(node, known)).columns, "cast(null as timestamp)");
    return this.withEmptyInputs(node, known, (session) => session.describe(query));
  }
  /** Empty tables, unless a PIVOT takes the query's columns from their rows and those can be had. */
  async inputsOf(reader, known) {
    const unlessUnbuilt = (error) => error instanceof UsageError ? void 0 : Promise.reject(error);
    const bound = this.pivots(reader) ? await this.inputs?.bind(reader, "duckdb").catch(unlessUnbuilt) : void 0;
    if (bound) return bound.bindings;
    return Promise.all(
      this.workspace.graph.inputs(reader).map(async (input) => ({
        relation: input.relation,
        rows: isView(input) ? { sql: input.duckSql.text } : noRows(await this.columnsOf(input, known))
      }))
    );
  }
  async inspect(sql, bindings, work) {
    try {
      return await withSession(
        this.workspace.duck,
        bindings,
        (session) => work(session).catch(async (error) => {
          throw error instanceof SqlError && await this.forgottenRef(session, sql, bindings) || error;
        })
      );
    } catch (error) {
      throw locateError(error, sql);
    }
  }
  /** DuckDB would suggest one of its own system tables instead. */
  async forgottenRef(session, sql, bindings) {
    const query = await parseQuery(session, sql.text).catch(() => void 0);
    const [table] = query ? findUndeclaredTables(
      query,
      bindings.map((binding) => binding.relation)
    ) : [];
    if (!table) return void 0;
    const models = this.workspace.graph.nodes.filter(isBuilt).map((node) => node.name);
    const model = nearest(table.name.split(".").at(-1) ?? "", models);
    const hint = model === void 0 ? "Name other tables with ref or source." : `Did you mean {{ref "${model}"}}?`;
    return new Failure({ message: `no table named "${table.name}" here`, place: placeInSql(sql, table.offset), hint });
  }
};
function noRows(columns) {
  return { columns, partitionBy: [], root: "", files: [] };
}
function currentColumns(state) {
  return (node) => state.current(node)?.columns;
}

export {
  findVolatilityIn,
  findVolatility,
  isOfLoading,
  asExpression,
  passing,
  incomingRows,
  CHECKS_AT_ONCE,
  NotRunYet,
  Analysis,
  currentColumns
};

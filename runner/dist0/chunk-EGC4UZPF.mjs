import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  compareColumns
} from "./chunk-NWPDP6AG.mjs";
import {
  bindPublished
} from "./chunk-EBPIVPQA.mjs";
import {
  holds
} from "./chunk-XXW6VP7S.mjs";
import {
  areClose,
  compareRows,
  findSurplus,
  isFraction,
  readSurplus
} from "./chunk-CXMC6SVO.mjs";
import {
  asPublished
} from "./chunk-IRWLYDQ6.mjs";
import {
  parseQuery
} from "./chunk-6V27JY4F.mjs";
import {
  fillMarks
} from "./chunk-ZOJVNT47.mjs";
import {
  isBehind,
  nextRunOf,
  noSuchBranch
} from "./chunk-CGVSC4S6.mjs";
import {
  BranchCatalog,
  lastBuildFailed
} from "./chunk-W76ARMFR.mjs";
import {
  INGESTED_AT
} from "./chunk-PO6WQRSK.mjs";
import {
  countRows,
  digestOfContents,
  labelOfTable,
  onlyIn
} from "./chunk-ATMFVFR5.mjs";
import {
  isBuilt,
  isView
} from "./chunk-Q2WLIKIW.mjs";
import {
  compareText
} from "./chunk-VZVBQCOQ.mjs";
import {
  fromStored
} from "./chunk-M3HOB45F.mjs";
import {
  castTo,
  findColumn,
  sameColumns,
  typeName,
  unusedName
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteRelation
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  Interrupted,
  SqlError,
  unlessSqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  Failure,
  UsageError,
  problemsOf
} from "./chunk-PHN4RM34.mjs";

// runner/execute/compare/keyed.ts
async function compareByKey(session, comparison, key) {
  const { columns, sampleRows, exactBelow } = comparison;
  const others = columns.filter((column) => !key.includes(column));
  const own = unusedName("__", columns);
  const names = key.map(({ name }) => quoteName(name));
  const matches = (a, b) => names.map((name) => `${a}.${name} = ${b}.${name}`).join(" and ");
  await findSurplus(session, comparison);
  await session.run(`create or replace table paired as
    select ${names.join(", ")} from surplus where ${names.map((name) => `${name} is not null`).join(" and ")}
    group by all having sum(abs(${own}surplus)) = 2 and sum(${own}surplus) = 0`);
  const pairs = `from paired
    join surplus as was on was.${own}surplus < 0 and ${matches("paired", "was")}
    join surplus as now on now.${own}surplus > 0 and ${matches("paired", "now")}`;
  const differs2 = (column) => {
    const [was, now] = [`was.${quoteName(column.name)}`, `now.${quoteName(column.name)}`];
    return exactBelow && isFraction(column) ? `not ${areClose(was, now, exactBelow)}` : `(${was} is distinct from ${now})`;
  };
  const changed = `${pairs} where ${others.map(differs2).join(" or ") || "false"}`;
  const shown = (side, column) => fromStored(`${side}.${quoteName(column.name)}`, column);
  const tallies = others.map((column, i) => `, count(*) filter (${differs2(column)}) as rows_${i}`);
  const [counts] = await session.rows(`select count(*) as changed${tallies.join("")} ${changed}`);
  const values = [
    ...key.map((column, i) => `${shown("now", column)} as key_${i}`),
    ...others.map(
      (column, i) => `${differs2(column)} as differs_${i}, ${shown("was", column)} as from_${i}, ${shown("now", column)} as to_${i}`
    )
  ];
  const sample = await session.rows(
    `select ${values.join(", ")} ${changed} order by ${key.map((_, i) => i + 1).join(", ")} limit ${sampleRows}`
  );
  await session.run(`delete from surplus using paired where ${matches("paired", "surplus")}`);
  return {
    ...await readSurplus(session, comparison),
    changed: Number(counts?.changed),
    byColumn: others.map(({ name }, i) => ({ column: name, rows: Number(counts?.[`rows_${i}`]) })).filter(({ rows }) => rows > 0),
    changedRows: sample.map((row) => ({
      key: Object.fromEntries(key.map(({ name }, i) => [name, row[`key_${i}`] ?? null])),
      changes: others.flatMap(
        ({ name }, i) => row[`differs_${i}`] ? [{ column: name, from: row[`from_${i}`] ?? null, to: row[`to_${i}`] ?? null }] : []
      )
    }))
  };
}

// runner/read/review/keys.ts
var KEY_TESTS = ["unique", "unique_combination_of_columns"];
async function findKey(name, columns, graph, session) {
  const keys = [];
  for (const test of graph.nodes.filter((node) => node.type === "test")) {
    const owner = test.owner === void 0 ? void 0 : graph.get(test.owner);
    if (owner?.name !== name || owner.type === "source" || !KEY_TESTS.includes(test.generic ?? "")) continue;
    const query = await parseQuery(session, fillMarks(test, columns, "duckdb").duckSql.text).catch(unlessSqlError);
    if (query?.node.type !== "SELECT_NODE" || query.node.from_table.type !== "BASE_TABLE") continue;
    const parts = query.node.group_expressions ?? [];
    const key = parts.flatMap(
      ({ column_names: names }) => names?.length === 1 && findColumn(columns, String(names[0])) || []
    );
    if (key.length > 0 && key.length === parts.length) keys.push([...new Set(key)]);
  }
  return keys.sort((a, b) => a.length - b.length)[0];
}

// runner/read/review/sides.ts
async function findSide(catalog, { layer, name }) {
  const listing = catalog.listings.get(name);
  if (listing?.view) return { catalog, layer: listing.layer, name, view: listing.view };
  const table = await catalog.table({ layer, name }).current();
  const moved = table ? void 0 : (await catalog.tables()).find((each) => each.name === name);
  const found = table ?? (moved && await catalog.table(moved).current());
  return found && { catalog, layer: found.layer, name, table: found };
}
async function bindView({ catalog, layer, name }, project) {
  const { graph } = (await asPublished(project, catalog.listings, { isLive: () => false })).workspace;
  const node = graph.nodes.filter(isView).find((each) => each.layer === layer && each.name === name);
  if (!node) throw new Failure({ message: "it reads itself by way of other views" });
  const versionOf = async (table) => (await findSide(catalog, table))?.table;
  return (await bindPublished(node, { ...project, graph }, versionOf, () => void 0)).bindings;
}

// runner/read/review/compare-sides.ts
async function compareSides(from, to, comparing) {
  const stateOf = (side, loaded) => ({
    table: labelOfTable(side),
    kind: side.table ? "table" : "view",
    version: side.table?.version ?? null,
    rows: loaded?.rows ?? (side.table ? countRows(side.table.files) : null)
  });
  const blank = {
    table: labelOfTable(to),
    synthetic: to.table?.built?.synthetic ?? false,
    from: from ? stateOf(from) : null,
    to: stateOf(to),
    sql_changed: from?.view !== void 0 && to.view !== void 0 && from.view.fingerprint !== to.view.fingerprint,
    schema: [],
    compared: [],
    key: null,
    rows_added: 0,
    rows_removed: 0,
    rows_changed: 0,
    columns_changed: [],
    sample_added: [],
    sample_removed: [],
    sample_changed: []
  };
  const compare = async (session) => {
    const older = from && await load(session, "older", from, to, comparing);
    const newer = await load(session, "newer", to, from, comparing);
    const sample = (side) => session.rows(`from ${side.name} order by all limit ${comparing.sampleRows}`);
    const shape = {
      ...blank,
      from: from ? stateOf(from, older) : null,
      to: stateOf(to, newer),
      schema: compareColumns(older?.columns ?? [], newer.columns)
    };
    const columns = older ? await commonColumns(session, older, newer) : [];
    if (!older || columns.length === 0) {
      const added = { rows_added: newer.rows, sample_added: await sample(newer) };
      return { ...shape, ...added, rows_removed: older?.rows ?? 0, sample_removed: older ? await sample(older) : [] };
    }
    const list = columns.map((column) => `${castTo(quoteName(column.name), column)} as ${quoteName(column.name)}`);
    const rowsOf = (side) => `(select ${list.join(", ")} from ${side.name})`;
    const comparison = {
      from: rowsOf(older),
      to: rowsOf(newer),
      columns,
      sampleRows: comparing.sampleRows,
      exactBelow: Infinity
    };
    const key = await findKey(to.name, columns, comparing.project.graph, session);
    const keyed = key && await compareByKey(session, comparison, key);
    const found = keyed ?? await compareRows(session, comparison);
    return {
      ...shape,
      compared: columns.map(({ name }) => name),
      key: key?.map(({ name }) => name) ?? null,
      rows_added: found.added,
      rows_removed: found.removed,
      rows_changed: keyed?.changed ?? 0,
      columns_changed: keyed?.byColumn ?? [],
      sample_added: found.addedRows,
      sample_removed: found.removedRows,
      sample_changed: keyed?.changedRows ?? []
    };
  };
  return withSession(comparing.project.duck, [], compare).catch((error) => {
    if (error instanceof Interrupted) throw error;
    const message = problemsOf(error)[0]?.message ?? "";
    if (from?.view ?? to.view) return { ...blank, not_compared: message };
    throw new Failure({ message: `${blank.table} cannot be compared: ${message}` }, { cause: error });
  });
}
async function load(session, alias, side, other, { project }) {
  const relation = { schema: "__compared", name: alias };
  const name = quoteRelation(relation);
  const { table } = side;
  if (table) {
    const shared = other?.table && sameColumns(other.table.columns, table.columns) ? other.table.files : [];
    await session.bind([
      { relation, rows: project.warehouse.fileSet({ ...table, files: onlyIn(table.files, shared) }) }
    ]);
    return { name, columns: table.columns, rows: countRows(table.files) };
  }
  await session.bind(await bindView(side, project));
  await session.run(`create schema if not exists ${relation.schema};
    create table ${name} as from ${quoteRelation({ schema: side.layer, name: side.name })}`);
  const [count] = await session.rows(`select count(*) as n from ${name}`);
  return { name, columns: await session.describe(`from ${name}`), rows: Number(count?.n) };
}
async function commonColumns(session, older, newer) {
  const columns = [];
  for (const column of newer.columns.filter(({ name }) => name !== INGESTED_AT)) {
    const was = findColumn(older.columns, column.name);
    if (!was) continue;
    const both = [column, was].map((each) => `select ${castTo("null", each)}`).join(" union all ");
    const [common] = typeName(was) === typeName(column) ? [column] : await session.describe(both).catch((error) => error instanceof SqlError ? [] : Promise.reject(error));
    const isPlain = typeof was.type === "string" && typeof column.type === "string";
    const keeps = async (side, own) => !common || !isFraction(common) || isFraction(own) || holds(common, side.name, own, session);
    const isAlike = isPlain && kindOf(was) === kindOf(column) && await keeps(older, was) && await keeps(newer, column);
    const fits = common && (common === column || isAlike);
    columns.push({ ...fits ? common : { type: "string" }, name: column.name });
  }
  return columns;
}
function kindOf({ type }) {
  if (/^(byte|short|integer|long|float|double|decimal)/.test(String(type))) return "number";
  return /^(date|timestamp)/.test(String(type)) ? "time" : String(type);
}

// runner/read/review/branch-diff.ts
async function diffBranch(project, request) {
  const { warehouse } = project;
  const { model, sampleRows } = request;
  const branch = await warehouse.catalog();
  if (warehouse.branch === void 0 || !(branch instanceof BranchCatalog)) {
    const hint = "Give --branch NAME to compare a branch with main, or a model to compare two of its versions.";
    throw new UsageError({ message: "there is nothing to compare main with", hint });
  }
  if (!branch.state.last?.note) throw await noSuchBranch(warehouse, warehouse.branch);
  const behind = await isBehind(branch, warehouse);
  if (behind) {
    const message = `main has moved on since branch "${warehouse.branch}" was last run, so this compares it with main as it was then`;
    request.warn?.({ message, hint: `${nextRunOf(warehouse, warehouse.branch)} catches up.` });
  }
  const failed = await lastBuildFailed(warehouse);
  if (failed) {
    const message = `the last run of branch "${warehouse.branch}" failed, and what it did not publish is missing here`;
    request.warn?.({ message });
  }
  const order = new Map(project.graph.nodes.filter(isBuilt).map(({ name }, i) => [name, i]));
  const rank = ({ name }) => order.get(name) ?? order.size;
  const own = [...branch.state.values].map(([name, { layer }]) => ({ layer, name }));
  const names = model === void 0 ? own : [await findModel(branch, model)];
  const tables = [];
  for (const name of names.sort((a, b) => rank(a) - rank(b) || compareText(a.name, b.name))) {
    const [from, to] = [await findSide(branch.main, name), await findSide(branch, name)];
    if (!to || from && isSame(from, to) && (to.table || model === void 0)) continue;
    const diff = await compareSides(from, to, { project, sampleRows });
    if (differs(diff)) tables.push(diff);
  }
  return { branch: warehouse.branch, behind, failed, tables };
}
function isSame(from, to) {
  const digest = ({ table, view }) => table ? digestOfContents(table) : view?.fingerprint;
  return from.layer === to.layer && digest(from) === digest(to);
}
function differs(diff) {
  const { from, to } = diff;
  const changes = diff.schema.length + diff.rows_added + diff.rows_removed + diff.rows_changed;
  return changes > 0 || diff.sql_changed || diff.not_compared !== void 0 || from?.kind !== to.kind || from.table !== to.table;
}
async function findModel(branch, text) {
  const listed = [...branch.listings].map(([name, { layer }]) => ({ layer, name }));
  const known = [...listed, ...await branch.tables()];
  const spell = (table) => text.includes(".") ? labelOfTable(table) : table.name;
  const found = known.find((table) => spell(table).toLowerCase() === text.toLowerCase());
  if (found) return found;
  throw new UsageError({ message: `no table or view named "${text}"`, hint: didYouMean(text, known.map(spell)) });
}

export {
  diffBranch
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  dayColumnIn,
  keyExpression
} from "./chunk-LHD7SQPI.mjs";
import {
  isView
} from "./chunk-Q2WLIKIW.mjs";
import {
  compareText,
  formatCount,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  codeIn
} from "./chunk-J6RBVPS4.mjs";
import {
  findColumn,
  sqlType,
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteText
} from "./chunk-LAM5JUCN.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";

// runner/plan/incremental/batches.ts
var BATCH_ROWS = { duckdb: 1e6, spark: 2e8 };
var BATCH_KEYS = 400;
var OWN_BATCH_BYTES = 4e6;
function batchRows(target, dialect) {
  return target.batch_rows ?? BATCH_ROWS[dialect];
}
async function planBatches(node, key, mappings, keys, state, fileKeys) {
  const { graph, engine, target } = state.workspace;
  const inputs = [];
  const rowsByKey = /* @__PURE__ */ new Map();
  for (const [id, mapping] of Object.entries(mappings)) {
    const stored = state.current(graph.get(id));
    if (!stored) throw new Error(`${id} is not built`);
    const counts = await fileKeys.of(stored, stored.files, mapping, key);
    if (counts.size < stored.files.length) throw new Error(`a file of ${stored.name} is missing`);
    for (const [value, rows] of [...counts.values()].flat()) rowsByKey.set(value, (rowsByKey.get(value) ?? 0) + rows);
    inputs.push({ id, stored, mapping, counts });
  }
  const wanted = [...rowsByKey].filter(([value]) => keys?.has(value) ?? true).sort(([a], [b]) => compareText(a ?? "", b ?? ""));
  const alone = engine.dialect === "duckdb" ? largeKeys(node, inputs, state) : /* @__PURE__ */ new Set();
  const lots = [
    ...split(
      wanted.filter(([value]) => !alone.has(value)),
      engine.dialect,
      target.batch_rows
    ),
    ...wanted.filter(([value]) => alone.has(value)).map(([value]) => /* @__PURE__ */ new Set([value]))
  ];
  const batches = lots.map((some) => ({
    keys: some,
    slices: new Map(inputs.map((input) => [input.id, slice(input, some, key, engine.dialect)]))
  }));
  const all = plural((/* @__PURE__ */ new Set([...rowsByKey.keys(), ...keys ?? []])).size, unitOf(key));
  return { batches, extent: keys ? `${formatCount(keys.size)} of ${all}` : all };
}
function largeKeys(node, inputs, state) {
  const isGrouped = codeIn(node.duckSql.text).some(({ word }) => word === "group");
  if (node.layout.partitionBy.length > 1 || isGrouped) return /* @__PURE__ */ new Set();
  let shared = 0;
  for (const input of state.workspace.graph.inputs(node)) {
    if (isView(input) || inputs.some(({ id }) => id === input.id)) continue;
    const files = input.type === "source" ? void 0 : state.current(input)?.files;
    shared += files?.reduce((sum, file) => sum + file.bytes, 0) ?? Infinity;
  }
  const own = /* @__PURE__ */ new Map();
  for (const { stored, counts } of inputs) {
    for (const { path, bytes } of stored.files) {
      const [only, another] = counts.get(path) ?? [];
      if (another) shared += bytes;
      else if (only) own.set(only[0], Math.max(own.get(only[0]) ?? 0, bytes));
    }
  }
  return new Set(
    [...own].flatMap(([value, bytes]) => bytes >= Math.max(OWN_BATCH_BYTES, 10 * shared) ? [value] : [])
  );
}
function split(counts, dialect, wanted) {
  const total = counts.reduce((sum, [, rows]) => sum + rows, 0);
  const size = total / Math.max(1, Math.round(total / batchRows({ batch_rows: wanted }, dialect)));
  const batches = /* @__PURE__ */ new Map();
  let before = 0;
  for (const [value, rows] of counts) {
    const number = Math.floor((before + rows / 2) / size);
    memoized(batches, number, () => []).push(value);
    before += rows;
  }
  return [...batches.values()].flatMap((keys) => {
    const parts = dialect === "duckdb" ? Math.ceil(keys.length / BATCH_KEYS) : 1;
    const length = Math.ceil(keys.length / parts);
    return Array.from({ length: parts }, (_, i) => new Set(keys.slice(i * length, (i + 1) * length)));
  });
}
function slice({ stored, mapping, counts }, keys, key, dialect) {
  const countsOf = (file) => counts.get(file.path) ?? [];
  const files = stored.files.filter((file) => countsOf(file).some(([value]) => keys.has(value)));
  const held = files.flatMap(countsOf);
  const wanted = held.filter(([value]) => keys.has(value));
  const rows = wanted.reduce((sum, [, count]) => sum + count, 0);
  if (wanted.length === held.length) return { files, rows };
  const expression = keyExpression(mapping, key, dialect);
  const values = new Set(wanted.map(([value]) => value));
  const literals = [...values].flatMap(
    (value) => value === null ? [] : [`cast(${quoteText(value, dialect)} as ${sqlType(key.type, dialect)})`]
  );
  const tests = [
    ...literals.length > 0 ? [`${expression} in (${literals.join(", ")})`] : [],
    ...values.has(null) ? [`${expression} is null`] : []
  ];
  const bounds = key.type === "date" ? boundsOfDays(stored, mapping, values, dialect) : void 0;
  return { files, rows, where: bounds ? `(${bounds}) and (${tests.join(" or ")})` : tests.join(" or ") };
}
function boundsOfDays({ columns }, mapping, days, dialect) {
  const column = findColumn(columns, dayColumnIn(mapping.duckSql) ?? "");
  const sorted = [...days].filter((day) => day !== null).sort();
  const [first, last] = [sorted[0], sorted.at(-1)];
  if (!column || typeName(column) !== "TIMESTAMP" || !first || !last) return void 0;
  if (!sorted.every((day) => /^[1-8]\d{3}-\d\d-\d\d$/.test(day))) return void 0;
  const name = quoteName(column.name, dialect);
  const time = (text) => `cast('${text}' as ${sqlType(column.type, dialect)})`;
  const range = `${name} >= ${time(first)} and ${name} <= ${time(`${last} 23:59:59.999999`)}`;
  return days.has(null) ? `${range} or ${name} is null` : range;
}
function unitOf({ name, type }) {
  return /year|month|week|hour/i.exec(name)?.[0].toLowerCase() ?? (type === "date" ? "day" : "key");
}

export {
  batchRows,
  planBatches
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  argumentsOf,
  ctesOf,
  functionName,
  partsOf,
  sameName
} from "./chunk-4AAVG2O4.mjs";
import {
  characterOffset
} from "./chunk-UR5QM4LK.mjs";
import {
  codeIn
} from "./chunk-J6RBVPS4.mjs";
import {
  quoteText
} from "./chunk-LAM5JUCN.mjs";
import {
  SqlError
} from "./chunk-QL664W76.mjs";

// runner/sql/functions.ts
var CLOCK_WORDS = /* @__PURE__ */ new Set([
  "current_catalog",
  "current_date",
  "current_time",
  "current_timestamp",
  "localtime",
  "localtimestamp"
]);
var ALSO_VOLATILE = [
  "current_localtime",
  "current_localtimestamp",
  "current_setting",
  "getenv",
  "getvariable",
  "version"
];
function clockWordOf({ column_names: names }) {
  const word = names?.length === 1 ? names[0]?.toLowerCase() : void 0;
  return word !== void 0 && CLOCK_WORDS.has(word) ? word : void 0;
}
function callsVolatile(expression, { volatile }) {
  const name = functionName(expression);
  return volatile.has(name) || name === "age" && argumentsOf(expression).length < 2;
}
var known;
function listFunctions(session) {
  return known = known?.catch(() => readFunctions(session)) ?? readFunctions(session);
}
async function readFunctions(session) {
  const rows = await session.rows(`
    select distinct lower(function_name) as name, function_type as type, macro_definition as body
    from duckdb_functions()
    where function_type in ('aggregate', 'macro') or (stability <> 'CONSISTENT' and function_name <> 'error')
    union all
    select distinct upper(type_name), 'type', logical_type from duckdb_types() where upper(type_name) <> 'JSON'`);
  const named = (type) => rows.filter((row) => row.type === type).map((row) => String(row.name));
  const macros = rows.filter((row) => row.type === "macro").map((row) => ({ name: String(row.name), calls: callsIn(String(row.body)) }));
  const withMacros = (names) => {
    const set = new Set(names);
    for (const name of set) for (const macro of macros) if (macro.calls.has(name)) set.add(macro.name);
    return set;
  };
  return {
    aggregate: withMacros(named("aggregate")),
    volatile: withMacros([...named("scalar"), ...CLOCK_WORDS, ...ALSO_VOLATILE]),
    expanding: withMacros(["unnest", "unlist"]),
    typeNames: new Map(rows.filter((row) => row.type === "type").map((row) => [String(row.name), String(row.body)]))
  };
}
function callsIn(body) {
  const words = codeIn(body).map(({ word }) => word.replace(/^"|"$/g, ""));
  return new Set(words.filter((word, i) => words[i + 1] === "(" || word.startsWith("current_")));
}

// runner/sql/parse.ts
async function parseQuery(session, sql) {
  await parseAhead(session, [sql]);
  const reply = session.parsed.get(sql);
  if (reply.error_type === "parser") {
    throw new SqlError(reply.error_message ?? "syntax error", sql, characterOffset(sql, reply.position));
  }
  const [statement, another] = reply.statements ?? [];
  return statement && !another ? { sql, node: statement.node, functions: await listFunctions(session) } : void 0;
}
async function parseAhead(session, queries) {
  const wanted = [...new Set(queries)].filter((sql) => !session.parsed.has(sql));
  if (wanted.length === 0) return;
  const rows = await session.rows(
    `select place, json_serialize_sql(sql, skip_null := true)::varchar as tree
    from (values ${wanted.map((sql, i) => `(${i}, ${quoteText(sql)})`).join(", ")}) as given(place, sql)`
  );
  for (const { place, tree } of rows) session.parsed.set(wanted[Number(place)] ?? "", dropEmpty(JSON.parse(String(tree))));
}
function dropEmpty(part) {
  if (Array.isArray(part)) return part.map(dropEmpty);
  if (typeof part !== "object" || part === null) return part;
  const kept = {};
  for (const key in part) {
    const value = part[key];
    const isNowhere = key === "query_location" && !Number.isSafeInteger(value);
    if (!isNowhere && value !== "" && !(Array.isArray(value) && value.length === 0)) kept[key] = dropEmpty(value);
  }
  return kept;
}

// runner/sql/tables.ts
function namesRelation(table, relation) {
  return sameName(table.schema_name ?? "main", relation.schema) && sameName(table.table_name, relation.name);
}
function cteName(table) {
  const bare = table.schema_name === void 0 || sameName(table.schema_name, "recurring");
  return bare ? table.table_name.toLowerCase() : void 0;
}
function spellTable(table) {
  return (table.qualified_name.path ?? []).join(".");
}
function namesFile(table) {
  return /[/\\]|\.(csv|tsv|parquet|json|jsonl|ndjson|xlsx|db|duckdb)(\.gz|\.zst)?$/i.test(spellTable(table));
}
function* outsideTables(part, ctes = []) {
  const node = part;
  if (node.type === "BASE_TABLE") {
    if (!ctes.some((name) => sameName(name, cteName(node)))) yield node;
    return;
  }
  const visible = node.type === "RECURSIVE_CTE_NODE" ? [...ctes, node.cte_name] : [...ctes];
  const own = "cte_map" in node ? node.cte_map : void 0;
  for (const cte of ctesOf(node)) {
    yield* outsideTables(cte.node, visible);
    visible.push(cte.name);
  }
  for (const inner of partsOf(part)) if (inner !== own) yield* outsideTables(inner, visible);
}

export {
  CLOCK_WORDS,
  clockWordOf,
  callsVolatile,
  parseQuery,
  parseAhead,
  namesRelation,
  cteName,
  spellTable,
  namesFile,
  outsideTables
};

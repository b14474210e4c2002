import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  findUnknown
} from "./chunk-IP5TP73I.mjs";
import {
  ctesOf,
  isExpression,
  qualifierOf,
  sidesOf,
  walk
} from "./chunk-4AAVG2O4.mjs";
import {
  FILE_KEYS
} from "./chunk-W76ARMFR.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  byBytes,
  fromStored,
  toStored
} from "./chunk-M3HOB45F.mjs";
import {
  findColumn,
  sameColumns,
  sqlType,
  typeName,
  unusedName
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteRelation,
  quoteValue
} from "./chunk-LAM5JUCN.mjs";
import {
  SqlError,
  withSession
} from "./chunk-QL664W76.mjs";

// runner/plan/incremental/upkeep.ts
function describeUpkeep(upkeep) {
  if (upkeep.by === "rebuild") return `by a rebuild, as ${upkeep.why}`;
  return `by ${upkeep.by === "file" ? "raw file" : upkeep.by === "partition" ? upkeep.key : upkeep.name ?? "row"}`;
}
function isTraced(id, { reads, key, links }) {
  const reached = new Set([...key, ...links.flatMap(({ inner }) => inner)].map(({ read }) => read));
  return reads.includes(id) && reads.every((each, read) => each !== id || reached.has(read));
}
var MustRebuild = class extends Error {
};

// runner/sql/usage.ts
function namesUsed(queries) {
  if (queries.some(({ node }) => findUnknown(node))) return void 0;
  const parts = queries.flatMap(({ node }) => [...walk(node)]);
  const [names, tables] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const listed = /* @__PURE__ */ new Set();
  for (const part of parts.filter((each) => !isExpression(each))) {
    if (dependsOnAllColumns(part)) return void 0;
    if (part.type === "SELECT_NODE") part.select_list.forEach((item) => listed.add(item));
    if (part.type === "JOIN") part.using_columns?.forEach((name) => names.add(name.toLowerCase()));
    if (part.type === "BASE_TABLE") tables.add(part.table_name.toLowerCase());
    if ("alias" in part && part.alias !== void 0) tables.add(part.alias.toLowerCase());
  }
  for (const part of parts.filter(isExpression)) {
    if (part.class === "POSITIONAL_REFERENCE") return void 0;
    if (part.class === "STAR" && !(listed.has(part) && isPlainStar(part))) return void 0;
    if (part.class === "SUBQUERY" && part.subquery_type !== "EXISTS" && hasStar(part.subquery?.node)) return void 0;
    const path = part.column_names?.map((name) => name.toLowerCase()) ?? [];
    if (tables.has(path.at(-1) ?? "") || path.at(-1)?.startsWith("unnamed_subquery")) return void 0;
    const others = [...qualifierOf(part), part.relation_name, ...part.exclude_list ?? []];
    for (const name of [...path, ...others]) if (name !== void 0) names.add(name.toLowerCase());
  }
  return names;
}
function isNamed(column, names) {
  const name = column.toLowerCase();
  return names.has(name) || [...names].some((each) => each.replace(/([_:]\d+)+$/, "") === name.replace(/([_:]\d+)+$/, ""));
}
function dependsOnAllColumns(part) {
  if ("column_name_alias" in part && part.type !== "EXPRESSION_LIST" && part.type !== "TABLE_FUNCTION")
    return part.type !== "SUBQUERY" || hasStar(part.subquery.node);
  if (ctesOf(part).some(({ columns, node }) => columns && hasStar(node))) return true;
  switch (part.type) {
    case "PIVOT":
    case "SHOW_REF":
      return true;
    case "JOIN":
      return part.ref_type === "NATURAL" || part.ref_type === "POSITIONAL";
    case "SET_OPERATION_NODE":
    case "RECURSIVE_CTE_NODE":
      return hasStar(part);
    case "SELECT_NODE": {
      const byPlace = part.modifiers !== void 0 || part.group_expressions !== void 0;
      return hasStar(part) && (byPlace || part.aggregate_handling !== "STANDARD_HANDLING");
    }
    default:
      return false;
  }
}
function hasStar(node) {
  if (node?.type === "SELECT_NODE") return node.select_list.some((item) => item.class === "STAR");
  return node === void 0 || sidesOf(node).some(hasStar);
}
function isPlainStar({ columns, expr, rename_list: renamed }) {
  return !columns && !expr && !renamed;
}

// runner/plan/incremental/file-keys.ts
var FILES_PER_SCAN = 32;
function keyExpression(mapping, key, dialect) {
  if (dialect === "spark" && mapping.sql === "")
    throw new MustRebuild(`Spark needs a declared mapping for ${key.name}`);
  const value = dialect === "duckdb" ? byBytes(toStored(`try_cast(${guarded(mapping.duckSql)} as ${typeName(key)})`, key), key) : `try_cast((${mapping.sql}
) as ${sqlType(key.type, dialect)})`;
  return isFraction(key) ? `(${value} + cast(0 as ${sqlType(key.type, dialect)}))` : value;
}
var NAME = String.raw`([a-z_]\w*|"(?:[^"]|"")+")`;
var COLUMN = new RegExp(String.raw`^\s*${NAME}\s*$`, "i");
var DAY_OF_COLUMN = new RegExp(
  String.raw`^\s*(?:cast\s*\(\s*${NAME}\s+as\s+date\s*\)|${NAME}\s*::\s*date|date\s*\(\s*${NAME}\s*\))\s*$`,
  "i"
);
function columnIn(formula, pattern = COLUMN) {
  const name = pattern.exec(formula)?.slice(1).find(Boolean);
  return name?.startsWith('"') ? name.slice(1, -1).replaceAll('""', '"') : name;
}
function dayColumnIn(formula) {
  return columnIn(formula, DAY_OF_COLUMN);
}
function guarded(formula) {
  return columnIn(formula) === void 0 ? `try(${formula}
)` : formula;
}
function isFraction({ type }) {
  return type === "double" || type === "float";
}
var FileKeys = class {
  constructor(workspace) {
    this.workspace = workspace;
  }
  workspace;
  turns = /* @__PURE__ */ new Map();
  /** By path. A file that is gone, and whose keys were never recorded, is left out. */
  async of(input, files, mapping, key) {
    const direct = files.length === 0 ? [] : await this.fromPartitions(input, files, mapping, key);
    if (direct) return new Map(files.map((file, i) => [file.path, [[direct[i] ?? null, file.rows]]]));
    const cacheName = this.workspace.warehouse.table(input).cached;
    const turn = (this.turns.get(cacheName) ?? Promise.resolve()).then(
      () => this.fromScans(input, files, mapping, key, cacheName)
    );
    this.turns.set(
      cacheName,
      turn.catch(() => void 0)
    );
    return turn;
  }
  /** Undefined when the mapping needs more than the input's partition columns. */
  async fromPartitions(input, files, mapping, key) {
    const columns = input.columns.filter((column) => input.partitionBy.includes(column.name));
    const named = findColumn(columns, columnIn(mapping.duckSql) ?? "");
    if (named && !isFraction(key) && sameColumns([named], [{ ...key, name: named.name }])) {
      return files.map((file) => file.partition[named.name] ?? null);
    }
    if (columns.length === 0) return void 0;
    const values = columns.map(
      (column) => `${fromStored(`__stored.${quoteName(column.name)}`, column)} as ${quoteName(column.name)}`
    );
    const lists = columns.map(({ name, type }) => {
      const list = files.map((file) => quoteValue(file.partition[name])).join(", ");
      return `unnest(cast([${list}] as ${sqlType(type)}[])) as ${quoteName(name)}`;
    });
    const others = input.columns.filter((column) => !columns.includes(column));
    const twice = `(select ${others.map(({ name }) => `null as ${quoteName(name)}`).join(", ")})`;
    const place = unusedName("__place", input.columns);
    const query = `select cast(${keyExpression(mapping, key, "duckdb")} as varchar) as __key from (
        select ${place}, ${values.join(", ")}
        from (select unnest(range(${files.length})) as ${place}, ${lists.join(", ")}) as __stored
      ), ${twice}, ${twice} order by ${place}`;
    try {
      return (await withSession(this.workspace.duck, [], (session) => session.rows(query), true)).map(
        (row) => row.__key
      );
    } catch (error) {
      if (error instanceof SqlError) return void 0;
      throw error;
    }
  }
  async fromScans(input, files, mapping, key, cacheName) {
    const { warehouse, engine } = this.workspace;
    const known = await warehouse.cache.section(`${cacheName}/${FILE_KEYS}`, 1e5);
    const basis = digestOf([mapping, key.type, key.exact, input.columns]);
    const countsOf = ({ path }) => known.get(`${basis} ${path}`);
    const unknown = files.filter((file) => !countsOf(file));
    const lost = new Set(await warehouse.table(input).lost(unknown));
    const readable = unknown.filter((file) => !lost.has(file));
    const value = keyExpression(mapping, key, engine.dialect);
    for (let start = 0; start < readable.length; start += FILES_PER_SCAN) {
      const some = readable.slice(start, start + FILES_PER_SCAN);
      const bindings = some.map((file, i) => ({
        relation: { schema: "files", name: `file_${i}` },
        rows: warehouse.fileSet({ ...input, files: [file] })
      }));
      const counts = bindings.map(
        ({ relation }, i) => `select ${i} as __file, cast(__value as ${sqlType("string", engine.dialect)}) as __key, count(*) as __rows
          from (select ${value} as __value from ${quoteRelation(relation, engine.dialect)}) as keys group by __value`
      );
      const rows = await withSession(engine, bindings, (session) => session.rows(counts.join("\nunion all\n")));
      some.forEach((file, i) => {
        known.set(
          `${basis} ${file.path}`,
          rows.filter((row) => row.__file === i).map((row) => [row.__key, Number(row.__rows)])
        );
      });
    }
    return new Map(files.filter(countsOf).map((file) => [file.path, countsOf(file) ?? []]));
  }
};

export {
  namesUsed,
  isNamed,
  describeUpkeep,
  isTraced,
  MustRebuild,
  keyExpression,
  columnIn,
  dayColumnIn,
  guarded,
  FileKeys
};

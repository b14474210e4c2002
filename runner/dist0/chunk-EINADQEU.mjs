import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  quoteName
} from "./chunk-LAM5JUCN.mjs";

// runner/base/exact-types.ts
var COLLATED = /^VARCHAR COLLATE (.+)$/;
function spellExact(type, loose = false) {
  const of = (inner) => spellExact(inner, loose);
  if (typeof type === "string") return COLLATED.test(type) ? "VARCHAR" : type;
  if ("list" in type) return `${of(type.list)}[${loose ? "" : type.size ?? ""}]`;
  if ("key" in type) return `MAP(${of(type.key)}, ${of(type.value)})`;
  return `STRUCT(${type.struct.map(([name, inner]) => `${quoteName(name)} ${of(inner)}`).join(", ")})`;
}
function collationOf(type) {
  return typeof type === "string" ? COLLATED.exec(type)?.[1] : void 0;
}

// runner/base/columns.ts
var SPELLINGS = {
  byte: { duckdb: "TINYINT", spark: "TINYINT" },
  short: { duckdb: "SMALLINT", spark: "SMALLINT" },
  long: { duckdb: "BIGINT", spark: "BIGINT" },
  string: { duckdb: "VARCHAR", spark: "STRING" },
  binary: { duckdb: "BLOB", spark: "BINARY" },
  timestamp_ntz: { duckdb: "TIMESTAMP", spark: "TIMESTAMP_NTZ" },
  timestamp: { duckdb: "TIMESTAMPTZ", spark: "TIMESTAMP_LTZ" }
};
function sqlType(type, dialect = "duckdb") {
  if (typeof type === "string") return SPELLINGS[type]?.[dialect] ?? type.toUpperCase();
  const of = (inner) => sqlType(inner, dialect);
  const spark = dialect === "spark";
  if (type.type === "array") return spark ? `ARRAY<${of(type.elementType)}>` : `${of(type.elementType)}[]`;
  const parts = type.type === "map" ? [of(type.keyType), of(type.valueType)] : type.fields.map((field) => `${quoteName(field.name, dialect)} ${of(field.type)}`);
  const name = type.type.toUpperCase();
  return spark ? `${name}<${parts.join(", ")}>` : `${name}(${parts.join(", ")})`;
}
function typeName({ type, exact }) {
  return exact === void 0 ? sqlType(type) : spellExact(exact);
}
function castTo(value, column) {
  const cast = `cast(${value} as ${typeName(column)})`;
  const collation = collationOf(column.exact)?.split(".");
  return collation ? `(${cast} collate ${collation.map((name) => quoteName(name)).join(".")})` : cast;
}
function sameColumns(a, b) {
  const exacts = (columns) => JSON.stringify(columns.map((column) => column.exact));
  return sameStoredColumns(a, b) && exacts(a) === exacts(b);
}
function sameStoredColumns(a, b) {
  const spell = (columns) => sqlType({ type: "struct", fields: columns });
  return spell(a) === spell(b);
}
function findColumn(columns, name) {
  const wanted = name.toLowerCase();
  return columns.find((column) => column.name.toLowerCase() === wanted);
}
function unusedName(wanted, columns) {
  return columns.some(({ name }) => name.toLowerCase().startsWith(wanted)) ? unusedName(`_${wanted}`, columns) : wanted;
}
function emptySelect(columns, dialect = "duckdb") {
  const list = columns.map((column) => {
    const value = dialect === "duckdb" ? castTo("null", column) : `cast(null as ${sqlType(column.type, dialect)})`;
    return `${value} as ${quoteName(column.name, dialect)}`;
  });
  return `select ${list.join(", ")} where false`;
}

export {
  spellExact,
  collationOf,
  sqlType,
  typeName,
  castTo,
  sameColumns,
  sameStoredColumns,
  findColumn,
  unusedName,
  emptySelect
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  compareText
} from "./chunk-VZVBQCOQ.mjs";
import {
  findColumn
} from "./chunk-EINADQEU.mjs";
import {
  groupBy
} from "./chunk-LCFJDPTO.mjs";

// runner/store/delta/schema.ts
var EXACT_TYPE = "taxi.type";
function toSchemaString(columns) {
  const spell = (type) => {
    if (typeof type === "string") return type;
    if (type.type === "array") return { type: "array", elementType: spell(type.elementType), containsNull: true };
    if (type.type === "map") {
      return { type: "map", keyType: spell(type.keyType), valueType: spell(type.valueType), valueContainsNull: true };
    }
    const fields = type.fields.map(({ name, type: type2, exact }) => ({
      name,
      type: spell(type2),
      nullable: true,
      // As text, which is all that Arrow's metadata can hold.
      metadata: exact === void 0 ? {} : { [EXACT_TYPE]: typeof exact === "string" ? exact : JSON.stringify(exact) }
    }));
    return { type: "struct", fields };
  };
  return JSON.stringify(spell({ type: "struct", fields: columns }));
}
function fromSchemaString(text) {
  return JSON.parse(text).fields.map(toColumn);
}
function toColumn({ name, type, metadata }) {
  const exact = metadata?.[EXACT_TYPE];
  const column = { name, type: toDataType(type) };
  if (typeof exact !== "string") return column;
  return { ...column, exact: exact.startsWith("{") ? JSON.parse(exact) : exact };
}
function toDataType(type) {
  if (typeof type === "string") return type;
  if (type.type === "array") return { type: "array", elementType: toDataType(type.elementType) };
  if (type.type === "struct") return { type: "struct", fields: type.fields.map(toColumn) };
  return { type: "map", keyType: toDataType(type.keyType), valueType: toDataType(type.valueType) };
}

// runner/store/versions/version.ts
var FORMAT = 2;
var SNAPSHOT_LAYER = "snapshots";
var KEPT_LAYER = "sources";
function labelOfTable({ layer, name }) {
  return `${layer}.${name}`;
}
function countRows(files) {
  return files.reduce((sum, file) => sum + file.rows, 0);
}
function countBytes(files) {
  return files.reduce((sum, file) => sum + file.bytes, 0);
}
function partitionKey(partition, partitionBy) {
  return JSON.stringify(partitionBy.map((name) => partition[name] ?? null));
}
function onlyIn(files, others) {
  const paths = new Set(others.map((file) => file.path));
  return files.filter((file) => !paths.has(file.path));
}
function contentsOf({ layer, name, columns, partitionBy, files }) {
  return { layer, name, columns, partitionBy, files };
}
function digestOfSchema({ columns, partitionBy }) {
  return digestOf([asLogged(columns), partitionBy]);
}
var logged = /* @__PURE__ */ new WeakMap();
function asLogged(columns) {
  const found = logged.get(columns) ?? fromSchemaString(toSchemaString(columns));
  logged.set(columns, found);
  return found;
}
var digests = /* @__PURE__ */ new WeakMap();
function digestOfContents(contents) {
  const digest = digests.get(contents) ?? digestOf([asLogged(contents.columns), contents.files.map((file) => file.path).sort()]);
  digests.set(contents, digest);
  return digest;
}
function filesInOrder({ files, columns, partitionBy }) {
  const orders = partitionBy.map((name) => {
    const isNumber = /^(byte|short|integer|long|float|double|decimal)/.test(String(findColumn(columns, name)?.type));
    return ({ partition: { [name]: a = null } }, { partition: { [name]: b = null } }) => a === null || b === null ? Number(a === null) - Number(b === null) : isNumber && Number(a) - Number(b) || compareText(a, b);
  });
  return files.toSorted(
    (a, b) => orders.reduce((found, order) => found || order(a, b), 0) || compareText(a.source ?? "", b.source ?? "") || compareText(a.path, b.path)
  );
}
function byPartition(files, partitionBy) {
  return groupBy(files, (file) => partitionKey(file.partition, partitionBy));
}

export {
  toSchemaString,
  fromSchemaString,
  FORMAT,
  SNAPSHOT_LAYER,
  KEPT_LAYER,
  labelOfTable,
  countRows,
  countBytes,
  partitionKey,
  onlyIn,
  contentsOf,
  digestOfSchema,
  digestOfContents,
  filesInOrder,
  byPartition
};

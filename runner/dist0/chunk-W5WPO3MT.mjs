import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  parseType
} from "./chunk-FTRYZE4Q.mjs";
import {
  nameKey
} from "./chunk-CV2IGT7G.mjs";
import {
  spellExact,
  sqlType
} from "./chunk-EINADQEU.mjs";
import {
  quoteName
} from "./chunk-LAM5JUCN.mjs";

// runner/sources/formats/limits.ts
var MAX_RECORD_CHARACTERS = 2e6;
var MAX_COLUMNS = 1e4;
var MAX_JSON_CHARACTERS = 1e8;
var MAX_JSON_DEPTH = 64;
var MAX_ZIP_MEMBERS = 1e4;
var MAX_UNZIPPED_BYTES = 2e8;
var MAX_UNPACKED_BYTES = 1e10;
var MAX_TITLE_ROWS = 50;

// runner/sources/declare/json-shapes.ts
function jsonShapeOf({ type, exact }) {
  if (exact !== void 0) return fromExact(exact);
  if (typeof type === "string") return parseType(sqlType(type));
  if (type.type === "struct") return structOf(type.fields.map((field) => [field.name, jsonShapeOf(field)]));
  const of = (inner) => jsonShapeOf({ name: "", type: inner });
  return type.type === "array" ? listOf(of(type.elementType)) : mapOf(of(type.keyType), of(type.valueType));
}
function fromExact(type) {
  if (typeof type === "string") return parseType(spellExact(type));
  if ("list" in type) return listOf(fromExact(type.list), type.size);
  if ("key" in type) return mapOf(fromExact(type.key), fromExact(type.value));
  return structOf(type.struct.map(([name, inner]) => [name, fromExact(inner)]));
}
function listOf(item, size) {
  return item && { item, size };
}
function mapOf(key, value) {
  return key === "string" && value ? { value } : void 0;
}
function structOf(pairs) {
  const fields = pairs.flatMap(([name, shape]) => shape ? [{ name, shape }] : []);
  return fields.length === pairs.length ? { fields } : void 0;
}
function withMoreFields(declared, found) {
  if (typeof declared === "string" || typeof found === "string") return declared;
  if ("item" in declared && "item" in found) {
    const item = withMoreFields(declared.item, found.item);
    return item === declared.item ? declared : { ...declared, item };
  }
  if ("value" in declared && "value" in found) {
    const value = withMoreFields(declared.value, found.value);
    return value === declared.value ? declared : { ...declared, value };
  }
  if (!("fields" in declared && "fields" in found)) return declared;
  const own = declared.fields.map((field) => {
    const twin = found.fields.find(({ name }) => nameKey(name) === nameKey(field.name));
    const shape = twin ? withMoreFields(field.shape, twin.shape) : field.shape;
    return shape === field.shape ? field : { ...field, shape };
  });
  const fields = [
    ...own,
    ...found.fields.filter(({ name }) => !own.some((each) => nameKey(each.name) === nameKey(name)))
  ];
  return fields.every((field, i) => field === declared.fields[i]) ? declared : { fields };
}
function spellShape(shape) {
  if (typeof shape === "string") return sqlType(shape).toLowerCase();
  if ("item" in shape) return `${spellShape(shape.item)}[${shape.size ?? ""}]`;
  if ("value" in shape) return `map(varchar, ${spellShape(shape.value)})`;
  return `struct(${shape.fields.map((field) => `${spellFieldName(field.name)} ${spellShape(field.shape)}`).join(", ")})`;
}
function spellFieldName(name) {
  return /^[a-z_]\w*$/i.test(name) ? name : quoteName(name);
}

export {
  jsonShapeOf,
  withMoreFields,
  spellShape,
  spellFieldName,
  MAX_RECORD_CHARACTERS,
  MAX_COLUMNS,
  MAX_JSON_CHARACTERS,
  MAX_JSON_DEPTH,
  MAX_ZIP_MEMBERS,
  MAX_UNZIPPED_BYTES,
  MAX_UNPACKED_BYTES,
  MAX_TITLE_ROWS
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  SqlError
} from "./chunk-QL664W76.mjs";
import {
  messageOf
} from "./chunk-PHN4RM34.mjs";

// runner/engine/duckdb/errors.ts
function toSqlError(error, sql) {
  const text = messageOf(error);
  const details = parseDetails(text);
  if (details?.exception_message === void 0) return new SqlError(text, sql);
  const offset = characterOffset(sql, details.position);
  if (details.error_subtype === "COLUMN_NOT_FOUND" && details.name !== void 0) {
    const candidates = details.candidates?.split(",").filter(Boolean) ?? [];
    return new SqlError(`column "${details.name}" not found`, sql, offset, didYouMean(details.name, candidates));
  }
  const [first = "", ...rest] = details.exception_message.trim().split("\n");
  return new SqlError(first, sql, offset, rest.join("\n").trim() || void 0);
}
function parseDetails(text) {
  try {
    return JSON.parse(text.slice(text.indexOf('{"')));
  } catch {
    return void 0;
  }
}
function characterOffset(sql, position) {
  return position === void 0 ? void 0 : Buffer.from(sql).subarray(0, Number(position)).toString().length;
}

export {
  toSqlError,
  characterOffset
};

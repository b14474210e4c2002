import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  isSystemFile
} from "./chunk-FEOWHFFV.mjs";

// runner/sources/find/names.ts
var PARTS = {
  "*": ".*",
  "?": ".",
  "{year}": String.raw`(?<year>\d{4})`,
  "{month}": "(?<month>0[1-9]|1[0-2])",
  "{day}": String.raw`(?<day>0[1-9]|[12]\d|3[01])`
};
function baseName(path) {
  return path.slice(path.lastIndexOf("/") + 1);
}
function wholeOf(path) {
  if (!path.includes("/")) return path;
  return path.replace(/(?<=\.parquet)\/part[-.][^/]*\.parquet$/i, "");
}
function isSideFile(path) {
  return isSystemFile(path) || /\/_(SUCCESS|metadata|common_metadata|started_\d+|committed_\w+)$|(^|\/)~\$[^/]*\.xls\w?$|-shm$/i.test(path);
}
function isJsonLines(path) {
  return /\.(jsonl|ndjson|geojsonl)(\.gz)?$/i.test(path);
}
function databaseOfLog(path) {
  return /^(.+)(\.wal(\.checkpoint|\.recovery)?|-wal|-journal)$/.exec(path)?.[1];
}
function periodOf(path, pattern) {
  if (pattern === void 0) return void 0;
  const source = pattern.replace(/\{(?:year|month|day)\}|[^\w]/g, (part) => PARTS[part] ?? `\\${part}`);
  const groups = new RegExp(`^${source}$`, "i").exec(baseName(wholeOf(path)))?.groups;
  if (!groups) return void 0;
  return { year: Number(groups.year), month: Number(groups.month), day: groups.day ? Number(groups.day) : void 0 };
}
function monthLabel({ year, month }) {
  return `${year}-${String(month).padStart(2, "0")}`;
}
function foldedName(name) {
  return name.normalize("NFC").trim().toLowerCase();
}
function nameKey(name) {
  return foldedName(name).replace(/[\s_\-."'\ufeff]/g, "");
}

export {
  baseName,
  wholeOf,
  isSideFile,
  isJsonLines,
  databaseOfLog,
  periodOf,
  monthLabel,
  foldedName,
  nameKey
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  declaredType
} from "./chunk-PO6WQRSK.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  compareText
} from "./chunk-VZVBQCOQ.mjs";

// runner/sources/find/fetches.ts
var NAME = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)(\d{3})Z-([\da-f]{8})(-all(?:-([\da-f]+))?)?\.parquet$/;
function requestOf({ options: { database }, columns }) {
  const declared = columns.map(({ name, data_type: type }) => [name, declaredType(type)]);
  return digestOf([database?.name, database?.table, database?.query, database?.cursor, declared]).slice(0, 8);
}
function pathOfFetch(table, { time, request, isWhole, rows }) {
  const parts = [new Date(time).toISOString().replace(/[-:.]/g, ""), request, isWhole && "all", rows];
  return `${table.id}/${parts.filter(Boolean).join("-")}.parquet`;
}
function fetchAt(table, path) {
  const found = path.startsWith(`${table.id}/`) ? NAME.exec(path.slice(table.id.length + 1)) : null;
  if (!found) return void 0;
  const [, year, month, day, hour, minute, second, millisecond, request = "", whole, rows] = found;
  const time = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}.${millisecond}Z`);
  return { time, request, isWhole: whole !== void 0, rows };
}
function sinceLastWhole(table, files) {
  const sorted = files.toSorted((a, b) => compareText(a.path, b.path));
  const last = sorted.findLastIndex(({ path }) => fetchAt(table, path)?.isWhole);
  return sorted.slice(Math.max(0, last));
}

export {
  requestOf,
  pathOfFetch,
  fetchAt,
  sinceLastWhole
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  runQuery
} from "./chunk-UVTGIBLJ.mjs";
import {
  TEXT,
  checkArgument,
  perform
} from "./chunk-CGVSC4S6.mjs";
import {
  parseMoment
} from "./chunk-CYWCFH3W.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/api/query.ts
import { isDate } from "node:util/types";
var QUERY_RULES = {
  asOf: {
    expected: "a valid Date or a text",
    allows: (value) => TEXT.allows(value) || isDate(value) && !Number.isNaN(value.getTime())
  }
};
function query(where, sql, options = {}) {
  return queryPages(where, sql, options, rowsOf);
}
async function rowsOf(pages) {
  const all = [];
  for await (const { columns, rows } of pages) {
    for (const row of rows) all.push(Object.fromEntries(columns.map((name, i) => [name, row[i] ?? null])));
  }
  return all;
}
function queryPages(where, sql, options, read) {
  return perform(where, options, QUERY_RULES, (call) => {
    checkSql(sql);
    const readOptions = readOptionsOf(call, options);
    return call.withPublished(async (target) => {
      const answer = await read(runQuery(target, sql, readOptions));
      call.checkSignal();
      return answer;
    });
  });
}
function checkSql(sql) {
  checkArgument("sql", sql, TEXT);
  if (!sql.trim()) throw new UsageError({ message: "no SQL was given", hint: `Try: taxi query 'show tables'` });
}
function readOptionsOf(call, options) {
  const asOf = typeof options.asOf === "string" ? parseMoment(options.asOf, "--as-of") : options.asOf?.getTime();
  return { vars: call.where.vars, asOf, warn: call.warn, onSynthetic: () => call.emit({ type: "synthetic" }) };
}

export {
  QUERY_RULES,
  query,
  rowsOf,
  queryPages,
  checkSql,
  readOptionsOf
};

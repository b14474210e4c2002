import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  namesUsed
} from "./chunk-LHD7SQPI.mjs";
import {
  parseQuery
} from "./chunk-6V27JY4F.mjs";
import {
  isView
} from "./chunk-Q2WLIKIW.mjs";

// runner/plan/names-read.ts
async function namesRead(node, columns, graph, session) {
  const texts = [node, ...graph.inputs(node).filter(isView)];
  const queries = [];
  for (const { duckSql } of texts) queries.push(await parseQuery(session, duckSql.text));
  const names = queries.every((query) => query !== void 0) ? namesUsed(queries) : void 0;
  const words = texts.flatMap(
    ({ sql, duckSql }) => sql.text === duckSql.text ? [] : sql.text.match(/[\p{L}\w]+/gu) ?? []
  );
  return names && /* @__PURE__ */ new Set([...names, ...[...words, ...columns.map(({ name }) => name)].map((name) => name.toLowerCase())]);
}

export {
  namesRead
};

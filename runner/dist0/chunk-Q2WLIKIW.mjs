import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/compile/manifest.ts
function isBuilt(node) {
  return isModel(node) || node.type === "seed" || isHistory(node);
}
function isModel(node) {
  return node.type === "model" || node.type === "python";
}
function isHistory(node) {
  return node.type === "snapshot" || node.type === "kept";
}
function sourcesAmong(nodes) {
  return [...nodes].flatMap((node) => node.type === "kept" ? [node.raw] : node.type === "source" ? [node] : []);
}
function resourceTypeOf({ type }) {
  return type === "kept" ? "source" : type === "python" ? "model" : type;
}
function materializationOf(node) {
  return node.type === "model" ? node.materialized : node.type === "python" ? "table" : void 0;
}
function isTest(node) {
  return node.type === "test" || node.type === "unit_test";
}
function canFail({ severity, warningFails = false }) {
  return severity === "error" || warningFails;
}
function isRelation(node) {
  return !isTest(node);
}
function isView(node) {
  return node.type === "model" && node.materialized === "view";
}
function labelOf(node) {
  return isBuilt(node) ? `${node.layer}.${node.name}` : node.name;
}
function placeInSql(sql, offset) {
  if (offset === void 0 || offset < 0 || offset > sql.text.length) return { file: sql.file };
  return { file: sql.file, line: sql.lines[sql.text.slice(0, offset).split("\n").length - 1] };
}

export {
  isBuilt,
  isModel,
  isHistory,
  sourcesAmong,
  resourceTypeOf,
  materializationOf,
  isTest,
  canFail,
  isRelation,
  isView,
  labelOf,
  placeInSql
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/sql/tree.ts
function isExpression(part) {
  return "class" in part;
}
function functionName(call) {
  return call.function_name?.toLowerCase() ?? "";
}
function argumentsOf(call) {
  return (call.arguments ?? []).map(({ expression }) => expression);
}
function qualifierOf(call) {
  return call.function_name === void 0 ? [] : call.qualified_name?.path?.slice(0, -1) ?? [];
}
function itemsOf(row) {
  return functionName(row) === "row" ? argumentsOf(row) : [row];
}
function isNull({ literal }) {
  return literal?.kind === "NULL_LITERAL";
}
function textOf({ literal }) {
  return literal?.kind === "STRING" ? literal.text ?? "" : void 0;
}
function integerOf({ literal }) {
  return literal?.kind === "INTEGER" ? Number(literal.text?.replaceAll("_", "")) : void 0;
}
function ctesOf(part) {
  const ctes = "cte_map" in part ? part.cte_map?.map ?? [] : [];
  return ctes.map(({ key, value }) => ({ name: key, columns: value.aliases, node: value.query_node }));
}
function sidesOf(node) {
  return node.type === "SET_OPERATION_NODE" ? node.children : [node.left, node.right];
}
function unpivotedColumns({ pivots }) {
  const entries = (pivots[0]?.entries ?? []).map(({ star_expr: entry }) => entry ? itemsOf(entry) : [void 0]);
  const names = entries.map(
    (items) => items.map((item) => item && (item.column_names?.length === 1 ? item.column_names[0] : textOf(item)))
  );
  return names.flat().includes(void 0) ? void 0 : names;
}
function columnNamed(path) {
  return { class: "COLUMN_REF", type: "COLUMN_REF", column_names: path };
}
function operatorOn(type, children) {
  return { class: "OPERATOR", type, children };
}
function asPlainCall(method) {
  const all = [{ expression: columnNamed(qualifierOf(method)) }, ...method.arguments ?? []];
  const unqualified = { catalog: void 0, schema: void 0, qualified_name: { path: [functionName(method)] } };
  return { ...method, ...unqualified, arguments: all };
}
function withOperands(expression, operands) {
  const waiting = [...operands];
  const copy = (part) => {
    const entries = Object.entries(part).map(([key, value]) => {
      if (typeof value !== "object" || value === null || key === "type_expr") return [key, value];
      return [key, isExpression(value) ? waiting.shift() : copy(value)];
    });
    return Array.isArray(part) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  };
  return { ...copy(expression), alias: void 0 };
}
function selectOf(expression) {
  const rest = { cte_map: { map: [] }, from_table: { type: "EMPTY" }, aggregate_handling: "STANDARD_HANDLING" };
  return { statements: [{ node: { type: "SELECT_NODE", select_list: [expression], ...rest } }] };
}
function partsOf(part) {
  return Object.values(part).filter((value) => typeof value === "object" && value !== null);
}
function* walk(part) {
  yield part;
  for (const inner of partsOf(part)) yield* walk(inner);
}
function expressionsIn(part) {
  return partsOf(part).flatMap((inner) => isExpression(inner) ? [inner] : expressionsIn(inner));
}
function locate(part) {
  for (const inner of walk(part ?? {})) {
    const position = inner.query_location;
    if (typeof position === "number") return position;
  }
  return void 0;
}
function sameName(a, b) {
  return a !== void 0 && a.toLowerCase() === b?.toLowerCase();
}

export {
  isExpression,
  functionName,
  argumentsOf,
  qualifierOf,
  itemsOf,
  isNull,
  textOf,
  integerOf,
  ctesOf,
  sidesOf,
  unpivotedColumns,
  columnNamed,
  operatorOn,
  asPlainCall,
  withOperands,
  selectOf,
  partsOf,
  walk,
  expressionsIn,
  locate,
  sameName
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  isExpression,
  locate,
  partsOf
} from "./chunk-4AAVG2O4.mjs";

// runner/sql/known.ts
var EVERY = "class type alias query_location query_location_length";
var CALL = "function_name qualified_name catalog schema arguments distinct";
var TABLE = "sample column_name_alias";
var QUERY = "cte_map modifiers";
var EXPRESSIONS = fieldsByKind({
  BETWEEN: "input lower upper",
  CASE: "case_checks else_expr",
  CAST: "child type_expr try_cast",
  COLLATE: "child collation",
  COLUMN_REF: "column_names",
  COMPARISON: "left right",
  CONJUNCTION: "children",
  CONSTANT: "literal",
  FUNCTION: `${CALL} filter order_bys is_operator export_state`,
  LAMBDA: "lhs expr syntax_type",
  OPERATOR: "children",
  PARAMETER: "identifier",
  POSITIONAL_REFERENCE: "index",
  STAR: "relation_name columns expr exclude_list qualified_exclude_list replace_list rename_list",
  SUBQUERY: "subquery subquery_type child comparison_type",
  TYPE: "type_name qualified_name catalog schema children",
  WINDOW: `${CALL} partitions orders arg_orders start end start_expr end_expr exclude_clause filter_expr ignore_nulls has_ignore_nulls`
});
var OTHERS = fieldsByKind({
  SELECT_NODE: `${QUERY} select_list from_table where_clause group_expressions group_sets aggregate_handling having qualify sample`,
  SET_OPERATION_NODE: `${QUERY} setop_type setop_all children`,
  RECURSIVE_CTE_NODE: `${QUERY} cte_name aliases union_all left right key_targets`,
  BASE_TABLE: `${TABLE} qualified_name catalog_name schema_name table_name`,
  EMPTY: TABLE,
  EXPRESSION_LIST: `${TABLE} values`,
  JOIN: `${TABLE} left right join_type ref_type condition using_columns is_implicit delim_flipped ranking_expression nearest_count nearest_order_type nearest_approx`,
  PIVOT: `${TABLE} source pivots aggregates groups unpivot_names include_nulls`,
  SHOW_REF: `${TABLE} query show_type qualified_name catalog_name schema_name table_name`,
  SUBQUERY: `${TABLE} subquery`,
  TABLE_FUNCTION: `${TABLE} function with_ordinality`,
  DISTINCT_MODIFIER: "distinct_on_targets",
  LIMIT_MODIFIER: "limit offset limit_type",
  ORDER_MODIFIER: "orders",
  ORDER_DEFAULT: "expression null_order",
  ASCENDING: "expression null_order",
  DESCENDING: "expression null_order"
});
var CHOICES = {
  aggregate_handling: /^(STANDARD_HANDLING|FORCE_AGGREGATES)$/,
  join_type: /^(INNER|LEFT|RIGHT|FULL|OUTER|SEMI|ANTI)$/,
  ref_type: /^(REGULAR|CROSS|NATURAL|ASOF|POSITIONAL|NEAREST)$/,
  setop_type: /^(UNION|UNION_BY_NAME|EXCEPT|INTERSECT)$/,
  subquery_type: /^(SCALAR|EXISTS|NOT_EXISTS|ANY)$/
};
var found = /* @__PURE__ */ new WeakMap();
function findUnknown(part) {
  if (!found.has(part)) {
    const what = whatIsUnknown(part);
    let unknown = what === void 0 ? void 0 : { what, at: locate(part) };
    for (const inner of partsOf(part)) unknown ??= findUnknown(inner);
    found.set(part, unknown);
  }
  return found.get(part);
}
function whatIsUnknown(part) {
  if (!("type" in part) || typeof part.type !== "string") return void 0;
  const kind = isExpression(part) ? part.class : part.type;
  const fields = (isExpression(part) ? EXPRESSIONS : OTHERS).get(kind);
  const spell = (name) => `DuckDB's "${name.toLowerCase().replaceAll("_", " ")}"`;
  if (!fields) return spell(kind);
  for (const [field, value] of Object.entries(part)) {
    if (!fields.has(field)) return spell(field);
    if (CHOICES[field]?.test(String(value)) === false) return spell(`${field} ${String(value)}`);
  }
  const isNested = kind === "BASE_TABLE" && (part.qualified_name.path?.length ?? 0) > 3;
  return isNested ? "a table in a nested schema" : void 0;
}
function fieldsByKind(lists) {
  return new Map(Object.entries(lists).map(([kind, list]) => [kind, new Set(`${EVERY} ${list}`.split(" "))]));
}

export {
  findUnknown
};

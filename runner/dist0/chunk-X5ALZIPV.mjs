import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  findUnknown
} from "./chunk-IP5TP73I.mjs";
import {
  cteName,
  outsideTables,
  spellTable
} from "./chunk-6V27JY4F.mjs";
import {
  argumentsOf,
  ctesOf,
  functionName,
  integerOf,
  isExpression,
  sameName,
  sidesOf,
  walk
} from "./chunk-4AAVG2O4.mjs";

// runner/sql/order.ts
var NO_ORDER = { follows: [], copies: [] };
var BY_POSITION = /^(first|last|list|array_agg|string_agg|group_concat|listagg|json_group_(array|object)|row_number|lag|lead|(first|last|nth)_value|ntile)$/;
var IGNORES_TIES = /^(count(_star|_?if)?|f?sum|f?avg|mean|product|min|max|bool_(and|or)|bit_(and|x?or)|median|quantile(_cont|_disc)?|stddev\w*|var(iance|_\w+)|corr|covar_\w+|regr_\w+|histogram|(dense_|percent_)?rank|cume_dist)$/;
var FORGETS_ORDER = /^((list|array)_(reverse_)?sort|len|length|array_length)$/;
var MAY_USE_ORDER = new RegExp(
  String.raw`\b(order|limit|offset|fetch|rows|positional|array|distinct|${BY_POSITION.source.slice(1, -1)})\b`,
  "i"
);
function findOrderUse({ node, functions }) {
  if (findUnknown(node))
    return { ...NO_ORDER, needs: [...outsideTables(node)].map((table) => spellTable(table).toLowerCase()) };
  const parts = [...walk(node)].filter((part) => !isExpression(part));
  const ctes = parts.flatMap(ctesOf);
  const flows = /* @__PURE__ */ new Map();
  const flowOf = (part) => {
    if (!flows.has(part)) flows.set(part, NO_ORDER).set(part, outputOf(part));
    return flows.get(part) ?? NO_ORDER;
  };
  const inputOf = (part) => part.type === "SELECT_NODE" ? flowOf(part.from_table) : both(sidesOf(part).map(flowOf));
  const outputOf = (part) => {
    switch (part.type) {
      case "BASE_TABLE": {
        const own = ctes.filter((cte) => sameName(cte.name, cteName(part))).map((cte) => flowOf(cte.node));
        const name = [spellTable(part).toLowerCase()];
        return own.length > 0 ? both(own) : { follows: name, copies: name };
      }
      case "SUBQUERY":
        return flowOf(part.subquery.node);
      case "JOIN":
        return { follows: both([part.left, part.right].map(flowOf)).follows, copies: [] };
      case "PIVOT":
        return { follows: flowOf(part.source).follows, copies: [] };
      case "SELECT_NODE":
      case "SET_OPERATION_NODE":
      case "RECURSIVE_CTE_NODE": {
        const orders = ordersOf(part);
        if (orders) return { ...NO_ORDER, sortedBy: leadingColumns(orders, part) };
        return gathers(part) ? NO_ORDER : inputOf(part);
      }
      default:
        return NO_ORDER;
    }
  };
  const gathers = (part) => part.type === "SELECT_NODE" ? hasModifier(part, /^DISTINCT/) || part.group_expressions !== void 0 || part.aggregate_handling !== "STANDARD_HANDLING" || ownExpressions(part).some((each) => each.class === "FUNCTION" && functions.aggregate.has(functionName(each))) : part.type === "SET_OPERATION_NODE" && !(part.setop_all && part.setop_type.startsWith("UNION"));
  const needs = parts.flatMap((part) => {
    if (part.type === "JOIN") return part.ref_type === "POSITIONAL" ? flowOf(part).follows : [];
    if (part.type === "PIVOT") return part.aggregates?.some(goesByPosition) ? flowOf(part).follows : [];
    return (part.type === "SELECT_NODE" || part.type === "SET_OPERATION_NODE") && picksByPosition(part) ? inputOf(part).follows : [];
  });
  return { ...flowOf(node), needs: [...new Set(needs)] };
}
function both(flows) {
  const all = (key) => [...new Set(flows.flatMap((flow) => flow[key]))];
  const sorted = flows.find(({ sortedBy }) => sortedBy)?.sortedBy;
  return { follows: all("follows"), copies: all("copies"), sortedBy: sorted && (flows.length === 1 ? sorted : []) };
}
function picksByPosition(node) {
  const picks = hasModifier(node, /^LIMIT/) || node.modifiers?.some((each) => each.distinct_on_targets);
  const expressions = ownExpressions(node);
  const forgotten = expressions.flatMap((each) => FORGETS_ORDER.test(functionName(each)) ? argumentsOf(each) : []);
  return picks && !ordersOf(node) || expressions.some((each) => goesByPosition(each) && !forgotten.includes(each));
}
function tieBreakersOf(call) {
  const name = functionName(call);
  if (IGNORES_TIES.test(name) && !`${call.start} ${call.end}`.includes("_ROWS")) return void 0;
  const stated = (call.orders ?? call.order_bys?.orders ?? []).map(({ expression }) => expression);
  if (call.class === "WINDOW")
    return BY_POSITION.test(name) && !call.arg_orders ? stated : IGNORES_TIES.test(name) ? stated : [];
  return /^(arg_?m(in|ax)(_null)?|m(in|ax)_by)$/.test(name) ? argumentsOf(call).slice(1, 2) : stated;
}
function goesByPosition(call) {
  const countsRows = `${call.start} ${call.end}`.includes("_ROWS");
  return (BY_POSITION.test(functionName(call)) || countsRows) && !(call.orders ?? call.arg_orders ?? call.order_bys?.orders);
}
function ownExpressions(part) {
  return Object.entries(part).flatMap(([key, inner]) => {
    if (typeof inner !== "object" || inner === null || ["from_table", "cte_map", "subquery"].includes(key)) return [];
    if (isExpression(inner)) return [inner, ...ownExpressions(inner)];
    return "cte_map" in inner ? [] : ownExpressions(inner);
  });
}
function leadingColumns(orders, node) {
  const list = node.type === "SELECT_NODE" ? node.select_list : [];
  const names = orders.flatMap(({ type, expression }) => {
    const items = expression.class === "STAR" ? list : [list[(integerOf(expression) ?? 0) - 1] ?? expression];
    return items.map(
      (item) => type === "DESCENDING" ? "" : (item.alias ?? item.column_names?.at(-1) ?? "").toLowerCase()
    );
  });
  return names.slice(0, [...names, ""].indexOf(""));
}
function ordersOf({ modifiers }) {
  return modifiers?.find(({ orders }) => orders)?.orders;
}
function hasModifier({ modifiers = [] }, kind) {
  return modifiers.some(({ type }) => kind.test(type));
}

export {
  MAY_USE_ORDER,
  findOrderUse,
  tieBreakersOf
};

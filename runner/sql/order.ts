import { findUnknown } from './known.ts';
import type { Query } from './parse.ts';
import { cteName, outsideTables, spellTable } from './tables.ts';
import {
  argumentsOf,
  ctesOf,
  type Expression,
  functionName,
  integerOf,
  isExpression,
  type Order,
  type QueryNode,
  sameName,
  sidesOf,
  type Table,
  walk,
} from './tree.ts';

/** What a query does with the order of rows. Tables are spelled as `schema.name`, in lower case. */
export interface OrderUse {
  /** Given if an ORDER BY decides the order of its rows: the leading keys that are plain columns, ascending. */
  readonly sortedBy?: readonly string[];
  /** The tables whose order shows in that of its rows, and those of them that are joined to nothing. */
  readonly follows: readonly string[];
  readonly copies: readonly string[];
  /** The tables whose order decides which rows or values it gives. */
  readonly needs: readonly string[];
}

type Flow = Omit<OrderUse, 'needs'>;

const NO_ORDER: Flow = { follows: [], copies: [] };

const BY_POSITION =
  /^(first|last|list|array_agg|string_agg|group_concat|listagg|json_group_(array|object)|row_number|lag|lead|(first|last|nth)_value|ntile)$/;
const IGNORES_TIES =
  /^(count(_star|_?if)?|f?sum|f?avg|mean|product|min|max|bool_(and|or)|bit_(and|x?or)|median|quantile(_cont|_disc)?|stddev\w*|var(iance|_\w+)|corr|covar_\w+|regr_\w+|histogram|(dense_|percent_)?rank|cume_dist)$/;
const FORGETS_ORDER = /^((list|array)_(reverse_)?sort|len|length|array_length)$/;

/** No query without one of these words asks for an order, or depends on one. */
export const MAY_USE_ORDER = new RegExp(
  String.raw`\b(order|limit|offset|fetch|rows|positional|array|distinct|${BY_POSITION.source.slice(1, -1)})\b`,
  'i',
);

export function findOrderUse({ node, functions }: Query): OrderUse {
  if (findUnknown(node))
    return { ...NO_ORDER, needs: [...outsideTables(node)].map((table) => spellTable(table).toLowerCase()) };
  const parts = [...walk(node)].filter((part) => !isExpression(part)) as (QueryNode | Table)[];
  // Two CTEs of one name are taken together, which at worst keeps an order that nothing needs.
  const ctes = parts.flatMap(ctesOf);
  const flows = new Map<object, Flow>();
  const flowOf = (part: QueryNode | Table): Flow => {
    // A recursive CTE finds this while its own flow is being worked out.
    if (!flows.has(part)) flows.set(part, NO_ORDER).set(part, outputOf(part));
    return flows.get(part) ?? NO_ORDER;
  };
  const inputOf = (part: QueryNode): Flow =>
    part.type === 'SELECT_NODE' ? flowOf(part.from_table) : both(sidesOf(part).map(flowOf));
  const outputOf = (part: QueryNode | Table): Flow => {
    switch (part.type) {
      case 'BASE_TABLE': {
        const own = ctes.filter((cte) => sameName(cte.name, cteName(part))).map((cte) => flowOf(cte.node));
        const name = [spellTable(part).toLowerCase()];
        return own.length > 0 ? both(own) : { follows: name, copies: name };
      }
      case 'SUBQUERY':
        return flowOf(part.subquery.node);
      case 'JOIN':
        return { follows: both([part.left, part.right].map(flowOf)).follows, copies: [] };
      case 'PIVOT':
        return { follows: flowOf(part.source).follows, copies: [] };
      case 'SELECT_NODE':
      case 'SET_OPERATION_NODE':
      case 'RECURSIVE_CTE_NODE': {
        const orders = ordersOf(part);
        if (orders) return { ...NO_ORDER, sortedBy: leadingColumns(orders, part) };
        return gathers(part) ? NO_ORDER : inputOf(part);
      }
      default:
        return NO_ORDER;
    }
  };
  const gathers = (part: QueryNode): boolean =>
    part.type === 'SELECT_NODE'
      ? hasModifier(part, /^DISTINCT/) ||
        part.group_expressions !== undefined ||
        part.aggregate_handling !== 'STANDARD_HANDLING' ||
        ownExpressions(part).some((each) => each.class === 'FUNCTION' && functions.aggregate.has(functionName(each)))
      : part.type === 'SET_OPERATION_NODE' && !(part.setop_all && part.setop_type.startsWith('UNION'));

  const needs = parts.flatMap((part) => {
    if (part.type === 'JOIN') return part.ref_type === 'POSITIONAL' ? flowOf(part).follows : [];
    if (part.type === 'PIVOT') return part.aggregates?.some(goesByPosition) ? flowOf(part).follows : [];
    return (part.type === 'SELECT_NODE' || part.type === 'SET_OPERATION_NODE') && picksByPosition(part)
      ? inputOf(part).follows
      : [];
  });
  return { ...flowOf(node), needs: [...new Set(needs)] };
}

function both(flows: readonly Flow[]): Flow {
  const all = (key: 'follows' | 'copies'): string[] => [...new Set(flows.flatMap((flow) => flow[key]))];
  const sorted = flows.find(({ sortedBy }) => sortedBy)?.sortedBy;
  return { follows: all('follows'), copies: all('copies'), sortedBy: sorted && (flows.length === 1 ? sorted : []) };
}

function picksByPosition(node: QueryNode): boolean {
  const picks = hasModifier(node, /^LIMIT/) || node.modifiers?.some((each) => each.distinct_on_targets);
  const expressions = ownExpressions(node);
  const forgotten = expressions.flatMap((each) => (FORGETS_ORDER.test(functionName(each)) ? argumentsOf(each) : []));
  return (picks && !ordersOf(node)) || expressions.some((each) => goesByPosition(each) && !forgotten.includes(each));
}

/**
 * For an aggregate or a window whose value can depend on which of some equal rows comes first: what it orders them by.
 * Undefined for one that is known not to.
 */
export function tieBreakersOf(call: Expression): Expression[] | undefined {
  const name = functionName(call);
  if (IGNORES_TIES.test(name) && !`${call.start} ${call.end}`.includes('_ROWS')) return undefined;
  const stated = (call.orders ?? call.order_bys?.orders ?? []).map(({ expression }) => expression);
  if (call.class === 'WINDOW')
    return BY_POSITION.test(name) && !call.arg_orders ? stated : IGNORES_TIES.test(name) ? stated : [];
  return /^(arg_?m(in|ax)(_null)?|m(in|ax)_by)$/.test(name) ? argumentsOf(call).slice(1, 2) : stated;
}

function goesByPosition(call: Expression): boolean {
  const countsRows = `${call.start} ${call.end}`.includes('_ROWS');
  return (
    (BY_POSITION.test(functionName(call)) || countsRows) && !(call.orders ?? call.arg_orders ?? call.order_bys?.orders)
  );
}

/** Those of a query's own clauses, at any depth, without those of its subqueries. */
function ownExpressions(part: object): Expression[] {
  return Object.entries(part).flatMap(([key, inner]: [string, unknown]) => {
    if (typeof inner !== 'object' || inner === null || ['from_table', 'cte_map', 'subquery'].includes(key)) return [];
    if (isExpression(inner)) return [inner, ...ownExpressions(inner)];
    return 'cte_map' in inner ? [] : ownExpressions(inner);
  });
}

function leadingColumns(orders: readonly Order[], node: QueryNode): string[] {
  const list = node.type === 'SELECT_NODE' ? node.select_list : [];
  const names = orders.flatMap(({ type, expression }) => {
    const items = expression.class === 'STAR' ? list : [list[(integerOf(expression) ?? 0) - 1] ?? expression];
    return items.map((item) =>
      type === 'DESCENDING' ? '' : (item.alias ?? item.column_names?.at(-1) ?? '').toLowerCase(),
    );
  });
  return names.slice(0, [...names, ''].indexOf(''));
}

function ordersOf({ modifiers }: QueryNode): readonly Order[] | undefined {
  return modifiers?.find(({ orders }) => orders)?.orders;
}

function hasModifier({ modifiers = [] }: QueryNode, kind: RegExp): boolean {
  return modifiers.some(({ type }) => kind.test(type));
}

import { findUnknown } from './known.ts';
import type { Query } from './parse.ts';
import {
  ctesOf,
  type Expression,
  isExpression,
  qualifierOf,
  type QueryNode,
  sidesOf,
  type Table,
  walk,
} from './tree.ts';

type Part = QueryNode | Table;

/**
 * Every name by which these queries could reach a column, in lower case. Undefined if they can also reach one without
 * naming it, other than by passing it on through `*`.
 */
export function namesUsed(queries: readonly Query[]): Set<string> | undefined {
  if (queries.some(({ node }) => findUnknown(node))) return undefined;
  const parts = queries.flatMap(({ node }) => [...walk(node)]);
  const [names, tables] = [new Set<string>(), new Set<string>()];
  const listed = new Set<object>();
  for (const part of parts.filter((each) => !isExpression(each)) as Part[]) {
    if (dependsOnAllColumns(part)) return undefined;
    if (part.type === 'SELECT_NODE') part.select_list.forEach((item) => listed.add(item));
    if (part.type === 'JOIN') part.using_columns?.forEach((name) => names.add(name.toLowerCase()));
    if (part.type === 'BASE_TABLE') tables.add(part.table_name.toLowerCase());
    if ('alias' in part && part.alias !== undefined) tables.add(part.alias.toLowerCase());
  }
  for (const part of parts.filter(isExpression)) {
    if (part.class === 'POSITIONAL_REFERENCE') return undefined;
    if (part.class === 'STAR' && !(listed.has(part) && isPlainStar(part))) return undefined;
    if (part.class === 'SUBQUERY' && part.subquery_type !== 'EXISTS' && hasStar(part.subquery?.node)) return undefined;
    const path = part.column_names?.map((name) => name.toLowerCase()) ?? [];
    // A table's name by itself is its whole row.
    if (tables.has(path.at(-1) ?? '') || path.at(-1)?.startsWith('unnamed_subquery')) return undefined;
    // `x.lower()` is a call on the column x, and `s.*` may spread the struct s.
    const others = [...qualifierOf(part), part.relation_name, ...(part.exclude_list ?? [])];
    for (const name of [...path, ...others]) if (name !== undefined) names.add(name.toLowerCase());
  }
  return names;
}

/** Whether a column is among `names`, also as the `x_1` or `x:1` that a second `x` is renamed to. */
export function isNamed(column: string, names: ReadonlySet<string>): boolean {
  const name = column.toLowerCase();
  return (
    names.has(name) || [...names].some((each) => each.replace(/([_:]\d+)+$/, '') === name.replace(/([_:]\d+)+$/, ''))
  );
}

function dependsOnAllColumns(part: Part): boolean {
  if ('column_name_alias' in part && part.type !== 'EXPRESSION_LIST' && part.type !== 'TABLE_FUNCTION')
    return part.type !== 'SUBQUERY' || hasStar(part.subquery.node);
  if (ctesOf(part).some(({ columns, node }) => columns && hasStar(node))) return true;
  switch (part.type) {
    case 'PIVOT':
    case 'SHOW_REF':
      return true;
    case 'JOIN':
      return part.ref_type === 'NATURAL' || part.ref_type === 'POSITIONAL';
    case 'SET_OPERATION_NODE':
    case 'RECURSIVE_CTE_NODE':
      return hasStar(part);
    case 'SELECT_NODE': {
      // Each of these can name a column by its place, or means all of them.
      const byPlace = part.modifiers !== undefined || part.group_expressions !== undefined;
      return hasStar(part) && (byPlace || part.aggregate_handling !== 'STANDARD_HANDLING');
    }
    default:
      return false;
  }
}

function hasStar(node: QueryNode | undefined): boolean {
  if (node?.type === 'SELECT_NODE') return node.select_list.some((item) => item.class === 'STAR');
  return node === undefined || sidesOf(node).some(hasStar);
}

function isPlainStar({ columns, expr, rename_list: renamed }: Expression): boolean {
  return !columns && !expr && !renamed;
}

import { Expressions } from './expressions.ts';
import { resolveFrom } from './from.ts';
import { findField, type Findings, type Scope, type Surroundings, termAt, termsOf } from './scope.ts';
import { resolveSelectList, type SelectList } from './select-list.ts';
import { type Field, type Gathering, type Resolved, selectFrom } from './steps.ts';
import type { Term } from './terms.ts';
import { type Expression, expressionsIn, integerOf, locate, type Modifier, type SelectNode } from './tree.ts';

const DIRECTIONS: Readonly<Record<string, string>> = {
  ASCENDING: ' asc',
  DESCENDING: ' desc',
  'NULLS FIRST': ' nulls first',
  'NULLS LAST': ' nulls last',
};

export function resolveSelect(node: SelectNode, around: Surroundings): Resolved {
  const { step, ...columns } = resolveFrom(node.from_table, around);
  const found: Findings = { gatherings: [], subqueries: [] };
  const rows: Scope = { ...columns, outer: around.outer };
  let list = resolveSelectList(node.select_list, rows, around, found);

  const before = new Expressions(around, { ...rows, aliases: list.aliases }, found);
  const equalities = before.condition(node.where_clause);
  const groups = (node.group_expressions ?? []).map(
    (item) => byPosition(item, list.fields, around) ?? before.term(item),
  );
  const sets = groupingSets(node, groups, list);

  const blanked = new Set(groups.filter((_, i) => node.group_sets?.some((set) => !set.includes(i))));
  if (blanked.size > 0) list = resolveSelectList(node.select_list, { ...rows, blanked }, around, found);

  const after: Scope = { ...rows, blanked, aliases: list.aliases };
  const grouped = (column: Term): boolean => sets.some((set) => set.includes(column));
  new Expressions(around, { ...after, outranksAlias: grouped }, found).condition(node.having);
  const outranksAlias = sets.length > 0 ? grouped : undefined;
  new Expressions(around, { ...after, outranksAlias }, found).condition(node.qualify);
  resolveModifiers(node.modifiers, list.fields, after, around, found);

  const at = locate(node.group_expressions ?? node.select_list);
  const ties = found.gatherings.flatMap((each) => (each.kind === 'aggregate' ? (each.ties ?? []) : []));
  // Within groups, an aggregate sees only its group.
  const gatherings: Gathering[] = [
    ...(node.sample ? [{ kind: 'sample', by: [], at: locate(node.from_table) } as const] : []),
    ...sets.map((by): Gathering => ({ kind: 'group', by, ties, at })),
    ...(sets.length === 0 && node.having ? [{ kind: 'aggregate', by: [], at: locate(node.having) } as const] : []),
    ...found.gatherings.filter(({ kind }) => kind !== 'aggregate' || sets.length === 0),
  ].map((gathering) => ({ ...gathering, at: gathering.at ?? locate(node.select_list) }));
  return { step: selectFrom(step, { ...found, equalities, gatherings }), fields: list.fields };
}

function groupingSets(node: SelectNode, groups: readonly Term[], list: SelectList): Term[][] {
  // The aggregates among these are opaque, so counting them in proves nothing that is false.
  if (node.aggregate_handling === 'FORCE_AGGREGATES') return [termsOf(list.fields).filter(readsRows)];
  return (node.group_sets ?? []).map((set) => set.flatMap((i) => groups[i] ?? []));
}

function readsRows(term: Term): boolean {
  return term.kind === 'column' || term.kind === 'choice' || (term.kind === 'call' && term.args.some(readsRows));
}

function byPosition(item: Expression, fields: readonly Field[], { terms }: Surroundings): Term | undefined {
  const position = integerOf(item);
  return position === undefined ? undefined : termAt(fields, position - 1, terms);
}

/** DISTINCT, ORDER BY and LIMIT. A bare name in them means an output column first. */
export function resolveModifiers(
  modifiers: readonly Modifier[] | undefined,
  fields: readonly Field[],
  scope: Scope,
  around: Surroundings,
  found: Findings,
): void {
  const resolver = new Expressions(around, { ...scope, outranksAlias: () => false }, found);
  const output = (item: Expression): Term | undefined => {
    const [name, another] = item.column_names ?? [];
    const field = findField(scope.aliases?.toReversed() ?? [], name) ?? findField(fields, name);
    if (!field || another !== undefined) return undefined;
    around.onName?.(item, true);
    return field.term;
  };
  const termOf = (item: Expression): Term => byPosition(item, fields, around) ?? output(item) ?? resolver.term(item);
  found.order = modifiers
    ?.find(({ orders }) => orders)
    ?.orders?.flatMap(({ type, null_order: nulls, expression }) => {
      const direction = [type, nulls].map((word) => DIRECTIONS[word] ?? '').join('');
      const [term, isAll] = [termOf(expression), expression.class === 'STAR' && !expression.expr];
      return (isAll ? termsOf(fields) : [term]).map((each) => ({ term: each, direction }));
    });
  const ties = [found.order?.map(({ term }) => term) ?? []];
  for (const modifier of modifiers?.filter(({ type }) => type !== 'ORDER_MODIFIER') ?? []) {
    const [items, at] = [expressionsIn(modifier).map(termOf), locate(modifier)];
    if (modifier.type !== 'DISTINCT_MODIFIER') found.gatherings.push({ kind: 'limit', by: [], ties, at });
    else if (modifier.distinct_on_targets) found.gatherings.push({ kind: 'distinct', by: items, ties, at });
    else found.gatherings.push({ kind: 'distinct', by: termsOf(fields), at });
  }
}

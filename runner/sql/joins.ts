import { Expressions } from './expressions.ts';
import { type Columns, findField, type Findings, type Surroundings } from './scope.ts';
import type { Equality, Field, Join, Step } from './steps.ts';
import type { Term } from './terms.ts';
import { type JoinTable, locate, sameName } from './tree.ts';

/** A FROM clause, or a part of one. */
export interface From extends Columns {
  readonly step: Step;
}

const TYPES: Readonly<Record<string, Join['type']>> = {
  INNER: 'inner',
  LEFT: 'left',
  RIGHT: 'right',
  FULL: 'full',
  OUTER: 'full',
  SEMI: 'filter',
  ANTI: 'filter',
};

export function resolveJoin(table: JoinTable, left: From, right: From, around: Surroundings): From {
  const { terms } = around;
  const at = locate(table);
  const known = table.ref_type === 'POSITIONAL' ? undefined : TYPES[table.join_type];
  const type = known ?? 'full';
  const asof = table.ref_type === 'ASOF';
  const picks = asof || table.ref_type === 'NEAREST';

  const found: Findings = { gatherings: [], subqueries: [] };
  const resolver = new Expressions(around, { ...both(left, right), outer: around.outer }, found);
  const equalities = resolver.condition(table.condition);
  if (table.ranking_expression) resolver.term(table.ranking_expression);
  const shared = sharedNames(table, left, right);
  // The last column of an ASOF join's USING is compared with >=.
  for (const name of asof ? shared.slice(0, -1) : shared) equalities.push(...equalIn(left, right, name));

  const fork = terms.fork();
  const step: Step = known
    ? { kind: 'join', type, picks, left: left.step, right: right.step, fork, equalities, at, ...found }
    : { kind: 'unchecked', what: `a ${table.ref_type} join`, reads: [left.step, right.step], at };
  if (type === 'filter') return { ...left, step };

  const none = terms.null;
  const l = type === 'right' || type === 'full' ? padded(left, (term) => terms.choice(fork, [term, term, none])) : left;
  const r =
    type === 'left' || type === 'full' ? padded(right, (term) => terms.choice(fork, [term, none, term])) : right;
  const isShared = (field: Field): boolean => shared.some((name) => sameName(name, field.name));
  const merged = l.fields.map((field): Field => {
    if (!isShared(field) || type === 'inner' || type === 'left') return field;
    const other = findField(r.fields, field.name)?.term ?? terms.opaque([], 'it comes from a table of unknown columns');
    return { ...field, term: type === 'right' ? other : terms.call('coalesce', [field.term, other]) };
  });
  return { step, sources: both(l, r).sources, fields: [...merged, ...r.fields.filter((field) => !isShared(field))] };
}

function both(left: Columns, right: Columns): Columns {
  return { sources: [...left.sources, ...right.sources], fields: [...left.fields, ...right.fields] };
}

function sharedNames(table: JoinTable, left: Columns, right: Columns): readonly string[] {
  if (table.ref_type !== 'NATURAL') return table.using_columns ?? [];
  return left.fields.map((field) => field.name).filter((name) => findField(right.fields, name));
}

function equalIn(left: Columns, right: Columns, name: string): Equality[] {
  const a = findField(left.fields, name);
  const b = findField(right.fields, name);
  return a && b ? [{ sides: [a.term, b.term], strict: true }] : [];
}

/** One side's columns after an outer join, which fills them with nulls where that side has no match. */
function padded(side: Columns, pad: (term: Term) => Term): Columns {
  const made = new Map<Field, Field>();
  const change = (field: Field): Field => {
    const result = made.get(field) ?? { ...field, term: pad(field.term) };
    made.set(field, result);
    return result;
  };
  return {
    sources: side.sources.map((source) => ({ ...source, fields: source.fields.map(change) })),
    fields: side.fields.map(change),
  };
}

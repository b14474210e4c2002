import type { Functions } from './functions.ts';
import type { Field, Gathering, Input, Resolved, SortTerm, Subquery } from './steps.ts';
import type { Term, Terms } from './terms.ts';
import { type Expression, type QueryNode, sameName } from './tree.ts';

/** A table in FROM, under the name that qualifies its columns. */
export interface Source {
  readonly name?: string;
  readonly schema?: string;
  readonly fields: readonly Field[];
}

/** The columns that a FROM clause offers. `fields` is what `*` gives. */
export interface Columns {
  readonly sources: readonly Source[];
  readonly fields: readonly Field[];
}

/** What names mean at one place in a query. */
export interface Scope extends Columns {
  readonly aliases?: readonly Field[];
  /** Whether DuckDB is sure to prefer this column to an alias of the same name. The default is yes. */
  readonly outranksAlias?: (column: Term) => boolean;
  /** Values that ROLLUP and its kin blank out in some rows. */
  readonly blanked?: ReadonlySet<Term>;
  readonly outer?: Scope;
}

/** What a query can see around it. */
export interface Surroundings {
  readonly terms: Terms;
  readonly functions: Functions;
  readonly inputs: readonly Input[];
  /** Each call resolves the CTE afresh, so that two readings of it have different columns. */
  readonly ctes: ReadonlyMap<string, () => Resolved>;
  readonly outer?: Scope;
  /** Told of each name that is read, and whether it surely is a column in the nearest FROM. */
  readonly onName?: (name: Expression, isColumn: boolean) => void;
  resolve(node: QueryNode, around: Surroundings): Resolved;
}

/** What resolving a clause's expressions turned up besides their values. */
export interface Findings {
  readonly gatherings: Gathering[];
  readonly subqueries: Subquery[];
  order?: SortTerm[];
  expands?: boolean;
}

export const NO_COLUMNS: Columns = { sources: [], fields: [] };

export function findField(fields: readonly Field[], name: string | undefined): Field | undefined {
  return fields.find((field) => !field.rest && sameName(field.name, name));
}

export function termsOf(fields: readonly Field[]): Term[] {
  return fields.map((field) => field.term);
}

export function restField(term: Term): Field {
  return { name: '', term, rest: true };
}

/** The column at a position, which is unknown from the first `rest` on. */
export function termAt(fields: readonly Field[], index: number, terms: Terms): Term {
  const rest = fields.findIndex((field) => field.rest);
  if (rest !== -1 && rest <= index) return terms.opaque(termsOf(fields.slice(rest)));
  return fields[index]?.term ?? terms.opaque([], 'its position could not be matched');
}

/** Applies the names in `t(a, b)`, and numbers repeated names as DuckDB does. */
export function nameFields(fields: readonly Field[], names: readonly string[] = [], terms: Terms): Field[] {
  const rest = fields.findIndex((field) => field.rest);
  const named = names.map((name, i): Field => ({ name, term: termAt(fields, i, terms) }));
  const others = fields.slice(rest === -1 ? names.length : Math.min(rest, names.length));
  const taken = new Set<string>();
  return [...named, ...others].map((field) => {
    let { name } = field;
    for (let n = 1; name !== '' && taken.has(name.toLowerCase()); n++) name = `${field.name}_${n}`;
    taken.add(name.toLowerCase());
    return { ...field, name };
  });
}

export function blank(term: Term, scope: Scope | undefined, terms: Terms): Term {
  if (!scope) return term;
  return scope.blanked?.has(term) ? terms.opaque([term]) : blank(term, scope.outer, terms);
}

/** What a dotted name stands for, looking outward from `scope`. */
export function lookUp(names: readonly string[], scope: Scope | undefined, terms: Terms): Term | undefined {
  if (!scope) return undefined;
  const found = qualified(names, scope, terms) ?? unqualified(names, scope, terms);
  if (found) return found;
  const whole = names.length === 1 ? scope.sources.find((source) => sameName(source.name, names[0])) : undefined;
  const otherwise = whole ? terms.opaque(termsOf(whole.fields)) : lookUp(names, scope.outer, terms);
  // A table that is named in full is not hidden by unknown columns nearer by.
  return names.length > 1 && otherwise ? otherwise : orUnknown(otherwise, scope.fields, terms);
}

function qualified(names: readonly string[], scope: Scope, terms: Terms): Term | undefined {
  for (const at of [2, 1, 0]) {
    const [table, column, ...path] = names.slice(at);
    if (column === undefined) continue;
    for (const { name, schema, fields } of scope.sources) {
      if (!sameName(name, table) || (at > 0 && !sameName(schema, names[at - 1]))) continue;
      const term = findField(fields, column)?.term ?? orUnknown(undefined, fields, terms);
      if (term) return within(blank(term, scope, terms), path, terms);
    }
  }
  return undefined;
}

function unqualified([name, ...path]: readonly string[], scope: Scope, terms: Terms): Term | undefined {
  const column = findField(scope.fields, name)?.term;
  const alias = findField(scope.aliases?.toReversed() ?? [], name)?.term;
  if (column && alias && alias !== column && scope.outranksAlias?.(column) === false) {
    return terms.opaque([column, alias]);
  }
  const term = column ?? (alias && orUnknown(alias, scope.fields, terms));
  return term && within(blank(term, scope, terms), path, terms);
}

/** A table with unknown columns may hold the name, and would then come first. */
function orUnknown(term: Term | undefined, fields: readonly Field[], terms: Terms): Term | undefined {
  const unknown = termsOf(fields.filter((field) => field.rest));
  return unknown.length === 0 ? term : terms.opaque(term ? [...unknown, term] : unknown);
}

function within(struct: Term, path: readonly string[], terms: Terms): Term {
  return path.reduce((term, name) => terms.call(`field ${name.toLowerCase()}`, [term]), struct);
}

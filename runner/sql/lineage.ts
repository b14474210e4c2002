import type { Relation } from '../base/sql.ts';
import type { Query } from './parse.ts';
import { resolveQuery } from './resolve.ts';
import { findField, nameFields, termsOf } from './scope.ts';
import type { Input } from './steps.ts';
import { type Term, Terms } from './terms.ts';

export interface ColumnOrigin {
  readonly relation: Relation;
  readonly column: string;
}

export interface ColumnLineage {
  readonly name: string;
  /** The input columns that its values are made from. Those that only filter, join or group rows are not among them. */
  readonly from: readonly ColumnOrigin[];
  /** Every value is a copy from one of `from`, or a null that an outer join or a union filled in. */
  readonly unchanged: boolean;
  /** Why `from` may be incomplete. */
  readonly untraced?: string;
}

/** Where each of a query's columns comes from. `outputs` are their names, in order, as DuckDB gives them. */
export function traceColumns(query: Query, inputs: readonly Input[], outputs: readonly string[]): ColumnLineage[] {
  const terms = new Terms();
  const fields = nameFields(resolveQuery(query, inputs, terms).fields, [], terms);
  const unknown = termsOf(fields.filter((field) => field.rest));
  const aligned = unknown.length === 0 && fields.length === outputs.length;
  return outputs.map((name, i) => {
    // A table may list its columns in another order than its query; an unnamed expression has only its position.
    const field = findField(fields, name) ?? (aligned && fields[i]?.name === '' ? fields[i] : undefined);
    const term = field?.term ?? terms.opaque(unknown, unknown.length > 0 ? undefined : 'the query does not name it');
    return { name, ...trace(term, terms) };
  });
}

function trace(root: Term, terms: Terms): Omit<ColumnLineage, 'name'> {
  const from = new Map<string, ColumnOrigin>();
  let untraced: string | undefined;
  let copied = true;
  // A set's iterator also visits what is added on the way.
  const parts = new Set([root]);
  for (const term of parts) {
    for (const arg of term.args) parts.add(arg);
    if (term.kind === 'column') {
      const origin = { relation: term.relation, column: term.name };
      from.set(JSON.stringify(origin), origin);
    } else if (term.kind !== 'choice' && term !== terms.null) copied = false;
    if (term.kind === 'opaque') untraced ??= term.untraced;
  }
  return { from: [...from.values()], unchanged: copied && from.size > 0, untraced };
}

import { codeIn } from '../base/lexer.ts';
import type { Relation } from '../base/sql.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { unlessSqlError } from '../engine/engine.ts';
import { callsVolatile, clockWordOf } from './functions.ts';
import { parseQuery } from './parse.ts';
import { outsideTables } from './tables.ts';
import { functionName, isExpression, sameName, walk } from './tree.ts';

/** A view or a macro in a DuckDB database, with its SQL as that database lists it. */
export interface Definition extends Relation {
  readonly kind: 'view' | 'macro' | 'table_macro';
  readonly sql: string;
}

/**
 * The name of a function such as `now` that a view calls, by itself or through other views and macros. Its plan would
 * not tell: DuckDB has put the value in the call's place by then.
 */
export async function findVolatileCall(
  session: DuckSession,
  view: Relation,
  all: readonly Definition[],
): Promise<string | undefined> {
  // A set's iterator also visits what is added on the way.
  const reached = new Set(
    all.filter(({ kind, schema, name }) => kind === 'view' && schema === view.schema && name === view.name),
  );
  for (const definition of reached) {
    const query = await parseQuery(session, queryOf(definition)).catch(unlessSqlError);
    if (!query) continue;
    const [parts, tables] = [[...walk(query.node)].filter(isExpression), [...outsideTables(query.node)]];
    const volatile = parts.find((part) => clockWordOf(part) !== undefined || callsVolatile(part, query.functions));
    if (volatile) return clockWordOf(volatile) ?? functionName(volatile);
    for (const other of all) {
      const isUsed =
        other.kind === 'view'
          ? tables.some(
              ({ table_name: name, schema_name: schema }) => sameName(name, other.name) && mayBeIn(schema, other, all),
            )
          : parts.some((part) => sameName(part.function_name, other.name));
      if (isUsed) reached.add(other);
    }
  }
  return undefined;
}

/** What stands before a table's name may also be the database's name. */
function mayBeIn(schema: string | undefined, view: Relation, all: readonly Definition[]): boolean {
  return (
    schema === undefined ||
    sameName(schema, view.schema) ||
    (view.schema === 'main' && !all.some((each) => sameName(each.schema, schema)))
  );
}

function queryOf({ kind, sql }: Definition): string {
  if (kind === 'view') return sql.slice(codeIn(sql).find(({ word }) => word === 'as')?.end);
  return kind === 'macro' ? `select ${sql}` : sql;
}

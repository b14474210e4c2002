import type { Relation } from '../base/sql.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import type { Query } from './parse.ts';
import { namesRelation, outsideTables } from './tables.ts';
import { functionName, isExpression, walk } from './tree.ts';
import { findVolatility } from './volatility.ts';

/** Whether `select … from table` gives each row a value that depends on no other row of it, and not on the day. */
export async function isRowWise(
  session: DuckSession,
  query: Query,
  table: Relation,
  inputs: readonly Relation[],
): Promise<boolean> {
  const gathers = [...walk(query.node)]
    .filter(isExpression)
    .some((part) => part.class === 'WINDOW' || query.functions.aggregate.has(functionName(part)));
  const reads = [...outsideTables(query.node)].filter((each) => namesRelation(each, table));
  return !gathers && reads.length === 1 && (await findVolatility(session, query, inputs)) === undefined;
}

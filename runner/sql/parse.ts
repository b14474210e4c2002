import { quoteText } from '../base/sql.ts';
import { characterOffset } from '../engine/duckdb/errors.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { SqlError } from '../engine/engine.ts';
import { type Functions, listFunctions } from './functions.ts';
import type { QueryNode } from './tree.ts';

/** One SELECT as DuckDB's parser reads it. */
export interface Query {
  readonly sql: string;
  readonly node: QueryNode;
  readonly functions: Functions;
}

interface Reply {
  readonly statements?: readonly { readonly node: QueryNode }[];
  readonly error_type?: string;
  readonly error_message?: string;
  readonly position?: string;
}

/** Gives nothing for SQL that has no tree: a PIVOT that finds its own values, or anything but one SELECT. */
export async function parseQuery(session: DuckSession, sql: string): Promise<Query | undefined> {
  if (!session.parsed.has(sql)) {
    const [row] = await session.rows(
      `select json_serialize_sql(${quoteText(sql)}, skip_null := true)::varchar as tree`,
    );
    session.parsed.set(sql, JSON.parse(String(row?.tree), dropEmpty));
  }
  const reply = session.parsed.get(sql) as Reply;
  if (reply.error_type === 'parser') {
    throw new SqlError(reply.error_message ?? 'syntax error', sql, characterOffset(sql, reply.position));
  }
  const [statement, another] = reply.statements ?? [];
  return statement && !another ? { sql, node: statement.node, functions: await listFunctions(session) } : undefined;
}

/** DuckDB's own `skip_empty` also drops list items, among them the grouping set `()` of a ROLLUP. */
function dropEmpty(this: unknown, key: string, value: unknown): unknown {
  const isNowhere = key === 'query_location' && !Number.isSafeInteger(value);
  const empty = isNowhere || value === '' || (Array.isArray(value) && value.length === 0);
  return empty && !Array.isArray(this) ? undefined : value;
}

import { quoteText } from '../base/sql.ts';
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
    session.parsed.set(sql, JSON.parse(quoteUnsafeNumbers(String(row?.tree)), dropEmpty));
  }
  const reply = session.parsed.get(sql) as Reply;
  if (reply.error_type === 'parser') {
    const offset = reply.position && Array.from(sql).slice(0, Number(reply.position)).join('').length;
    throw new SqlError(reply.error_message ?? 'syntax error', sql, offset === '' ? undefined : offset);
  }
  const [statement, another] = reply.statements ?? [];
  return statement && !another ? { sql, node: statement.node, functions: await listFunctions(session) } : undefined;
}

/** The tree counts bytes; our errors count characters. */
export function characterOffset({ sql }: Query, position: number | undefined): number | undefined {
  return position === undefined ? undefined : Buffer.from(sql).subarray(0, position).toString().length;
}

/** DuckDB's own `skip_empty` also drops list items, among them the grouping set `()` of a ROLLUP. */
function dropEmpty(this: unknown, key: string, value: unknown): unknown {
  const empty = value === '' || (Array.isArray(value) && value.length === 0);
  return empty && key !== 'value' && !Array.isArray(this) ? undefined : value;
}

/** Keeps every digit of a large constant, and turns the largest integer, which means "no position", into text. */
function quoteUnsafeNumbers(json: string): string {
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(?<=:)(-?(?:\d{16,}|Infinity|NaN))(?=[,}])/g, (all, number?: string) =>
    number === undefined ? all : `"${number}"`,
  );
}

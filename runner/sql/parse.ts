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
  await parseAhead(session, [sql]);
  const reply = session.parsed.get(sql) as Reply;
  if (reply.error_type === 'parser') {
    throw new SqlError(reply.error_message ?? 'syntax error', sql, characterOffset(sql, reply.position));
  }
  const [statement, another] = reply.statements ?? [];
  return statement && !another ? { sql, node: statement.node, functions: await listFunctions(session) } : undefined;
}

/** Makes the trees of many queries by one statement, which costs more than a small query's tree does. */
export async function parseAhead(session: DuckSession, queries: readonly string[]): Promise<void> {
  const wanted = [...new Set(queries)].filter((sql) => !session.parsed.has(sql));
  if (wanted.length === 0) return;
  const rows = await session.rows(
    `select place, json_serialize_sql(sql, skip_null := true)::varchar as tree
    from (values ${wanted.map((sql, i) => `(${i}, ${quoteText(sql)})`).join(', ')}) as given(place, sql)`,
  );
  for (const { place, tree } of rows)
    session.parsed.set(wanted[Number(place)] ?? '', dropEmpty(JSON.parse(String(tree))));
}

/** DuckDB's own `skip_empty` also drops list items, among them the grouping set `()` of a ROLLUP. */
function dropEmpty(part: unknown): unknown {
  if (Array.isArray(part)) return part.map(dropEmpty);
  if (typeof part !== 'object' || part === null) return part;
  const kept: Record<string, unknown> = {};
  for (const key in part) {
    const value = part[key as keyof object] as unknown;
    const isNowhere = key === 'query_location' && !Number.isSafeInteger(value);
    if (!isNowhere && value !== '' && !(Array.isArray(value) && value.length === 0)) kept[key] = dropEmpty(value);
  }
  return kept;
}

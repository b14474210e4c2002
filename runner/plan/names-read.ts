import type { Column } from '../base/columns.ts';
import { isView, type ModelNode } from '../compile/manifest.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import type { Graph } from '../graph/graph.ts';
import { parseQuery } from '../sql/parse.ts';
import { namesUsed } from '../sql/usage.ts';

/** The names by which a model can reach a column, as `namesUsed` has them. What it passes on through `*` is among its own columns. */
export async function namesRead(
  node: ModelNode,
  columns: readonly Column[],
  graph: Graph,
  session: DuckSession,
): Promise<Set<string> | undefined> {
  const texts = [node, ...graph.inputs(node).filter(isView)];
  const queries = [];
  for (const { duckSql } of texts) queries.push(await parseQuery(session, duckSql.text));
  const names = queries.every((query) => query !== undefined) ? namesUsed(queries) : undefined;
  // Another engine's spelling of a macro may name a column that DuckDB's does not.
  const words = texts.flatMap(({ sql, duckSql }) =>
    sql.text === duckSql.text ? [] : (sql.text.match(/[\p{L}\w]+/gu) ?? []),
  );
  return (
    names && new Set([...names, ...[...words, ...columns.map(({ name }) => name)].map((name) => name.toLowerCase())])
  );
}

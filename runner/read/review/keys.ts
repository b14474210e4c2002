import { type Column, findColumn } from '../../base/columns.ts';
import { fillMarks } from '../../compile/column-names.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { unlessSqlError } from '../../engine/engine.ts';
import type { Graph } from '../../graph/graph.ts';
import { parseQuery } from '../../sql/parse.ts';

const KEY_TESTS = ['unique', 'unique_combination_of_columns'];

/** The columns that a test says are unique in the whole table: the fewest, and of those the first declared. */
export async function findKey(
  name: string,
  columns: readonly Column[],
  graph: Graph,
  session: DuckSession,
): Promise<Column[] | undefined> {
  const keys: Column[][] = [];
  for (const test of graph.nodes.filter((node) => node.type === 'test')) {
    const owner = test.owner === undefined ? undefined : graph.get(test.owner);
    if (owner?.name !== name || owner.type === 'source' || !KEY_TESTS.includes(test.generic ?? '')) continue;
    const query = await parseQuery(session, fillMarks(test, columns, 'duckdb').duckSql.text).catch(unlessSqlError);
    // A test with a `where` reads a subquery.
    if (query?.node.type !== 'SELECT_NODE' || query.node.from_table.type !== 'BASE_TABLE') continue;
    const parts = query.node.group_expressions ?? [];
    const key = parts.flatMap(
      ({ column_names: names }) => (names?.length === 1 && findColumn(columns, String(names[0]))) || [],
    );
    if (key.length > 0 && key.length === parts.length) keys.push([...new Set(key)]);
  }
  return keys.sort((a, b) => a.length - b.length)[0];
}

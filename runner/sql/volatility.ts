import type { Relation } from '../base/sql.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { CLOCK_WORDS, listFunctions } from './functions.ts';
import { characterOffset, type Query } from './parse.ts';
import { namesFile, namesRelation, outsideTables, spellTable } from './tables.ts';
import { isExpression, locate, type NamedTable, type SelectNode, type Table, walk } from './tree.ts';

const READS_FILE = 'reads a file outside ref and source';

/** Table functions whose rows follow from their arguments. Any other reads something that we do not track. */
const PURE_TABLE_FUNCTIONS = new Set([
  'generate_series',
  'json_each',
  'json_tree',
  'range',
  'repeat',
  'repeat_row',
  'unnest',
]);

/** Why a query can give other rows from the same inputs, if it can. */
export async function findVolatility(
  session: DuckSession,
  query: Query,
  inputs: readonly Relation[],
): Promise<string | undefined> {
  const { volatile } = await listFunctions(session);
  for (const part of walk(query.node)) {
    if (isExpression(part)) {
      const word = part.column_names?.length === 1 ? part.column_names[0]?.toLowerCase() : undefined;
      if (word !== undefined && CLOCK_WORDS.has(word)) return `calls ${word}`;
      const name = part.function_name?.toLowerCase() ?? '';
      // With one argument, `age` measures from today.
      if (volatile.has(name) || (name === 'age' && (part.children?.length ?? 0) < 2)) return `calls ${name}()`;
      continue;
    }
    const node = part as Table | SelectNode;
    if (node.sample && (node.sample.seed ?? -1) === -1) return 'takes a sample without a seed';
    if (node.type !== 'TABLE_FUNCTION') continue;
    const name = node.function.function_name?.toLowerCase() ?? '';
    if (/^(read_|parquet_|sniff_|glob$)|_scan$/.test(name)) return READS_FILE;
    if (!PURE_TABLE_FUNCTIONS.has(name)) return `calls ${name}()`;
  }
  const [table] = strangers(query, inputs);
  return table && (namesFile(table) ? READS_FILE : `reads ${spellTable(table)} outside ref and source`);
}

/** Tables named without `ref` or `source` that are neither CTEs nor files. */
export function findUndeclaredTables(query: Query, inputs: readonly Relation[]): { name: string; offset?: number }[] {
  return strangers(query, inputs)
    .filter((table) => !namesFile(table))
    .map((table) => ({ name: spellTable(table), offset: characterOffset(query, locate(table)) }));
}

function strangers(query: Query, inputs: readonly Relation[]): NamedTable[] {
  return [...outsideTables(query.node)].filter((table) => !inputs.some((input) => namesRelation(table, input)));
}

import { quoteRelation, type Relation } from '../base/sql.ts';
import { characterOffset } from '../engine/duckdb/errors.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { SqlError, unlessSqlError } from '../engine/engine.ts';
import { callsVolatile, clockWordOf } from './functions.ts';
import { findUnknown } from './known.ts';
import { parseQuery, type Query } from './parse.ts';
import { withPivotLists } from './pivots.ts';
import { resolveQuery } from './resolve.ts';
import { namesFile, namesRelation, outsideTables, spellTable } from './tables.ts';
import {
  argumentsOf,
  type Expression,
  functionName,
  isExpression,
  locate,
  type NamedTable,
  type SelectNode,
  type Table,
  textOf,
  walk,
} from './tree.ts';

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

/** The same as `findVolatility` for any of several queries' texts. One that does not parse counts as volatile. */
export async function findVolatilityIn(
  session: DuckSession,
  texts: readonly string[],
  inputs: readonly Relation[],
  tracked?: readonly string[],
): Promise<string | undefined> {
  for (const text of texts) {
    const query = await parseQuery(session, withPivotLists(text)).catch(unlessSqlError);
    const found = query ? await findVolatility(session, query, inputs, tracked) : 'its SQL cannot be analysed';
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Why a query can give other rows from the same inputs, if it can. `tracked` has the paths that count as inputs. */
export async function findVolatility(
  session: DuckSession,
  query: Query,
  inputs: readonly Relation[],
  tracked: readonly string[] = [],
): Promise<string | undefined> {
  const unknown = findUnknown(query.node);
  if (unknown) return `uses ${unknown.what}`;
  let columns: ReadonlyMap<Expression, boolean> | undefined;
  for (const part of walk(query.node)) {
    if (isExpression(part)) {
      const word = clockWordOf(part);
      if (word !== undefined) {
        columns ??= await namesOfColumns(session, query, inputs);
        if (!columns.get(part)) return `calls ${word}`;
      }
      if (part.class === 'PARAMETER') return `reads the variable $${part.identifier}`;
      if (callsVolatile(part, query.functions)) return `calls ${functionName(part)}()`;
      continue;
    }
    const node = part as Table | SelectNode;
    if (node.sample && (node.sample.seed ?? -1) === -1) return 'takes a sample without a seed';
    if (node.type !== 'TABLE_FUNCTION') continue;
    const name = functionName(node.function);
    if (/^(read_|parquet_|sniff_|glob$)|_scan$/.test(name)) {
      const [given] = argumentsOf(node.function);
      const paths = given && functionName(given) === 'list_value' ? argumentsOf(given) : [given];
      if (!paths.every((path) => path && tracked.some((each) => each === textOf(path)))) return READS_FILE;
    } else if (!PURE_TABLE_FUNCTIONS.has(name)) return `calls ${name}()`;
  }
  const table = strangers(query, inputs).find((each) => !tracked.includes(spellTable(each)));
  return table && (namesFile(table) ? READS_FILE : `reads ${spellTable(table)} outside ref and source`);
}

/** Which names in a query are surely columns. One that is called `current_date` hides the clock. */
async function namesOfColumns(
  session: DuckSession,
  query: Query,
  relations: readonly Relation[],
): Promise<Map<Expression, boolean>> {
  const inputs = [];
  for (const relation of relations) {
    const rows = await session.rows(`describe ${quoteRelation(relation)}`).catch((error: unknown) => {
      if (error instanceof SqlError) return [];
      throw error;
    });
    inputs.push({ relation, columns: rows.map((row) => String(row.column_name)) });
  }
  const names = new Map<Expression, boolean>();
  resolveQuery(query, inputs, undefined, (name, isColumn) => names.set(name, isColumn && names.get(name) !== false));
  return names;
}

/** Tables named without `ref` or `source` that are neither CTEs nor files. */
export function findUndeclaredTables(query: Query, inputs: readonly Relation[]): { name: string; offset?: number }[] {
  return strangers(query, inputs)
    .filter((table) => !namesFile(table))
    .map((table) => ({ name: spellTable(table), offset: characterOffset(query.sql, locate(table)) }));
}

function strangers(query: Query, inputs: readonly Relation[]): NamedTable[] {
  return [...outsideTables(query.node)].filter((table) => !inputs.some((input) => namesRelation(table, input)));
}

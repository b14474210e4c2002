import { type DuckDBConnection, type DuckDBType, StatementType } from '@duckdb/node-api';
import { quoteText, subquery } from '../../base/sql.ts';
import type { Connection } from './copy.ts';
import type { PlannedType } from './types.ts';

/** The names and types of a query's columns. Reads no rows, unless they decide the columns. */
export async function resultColumns(
  connection: DuckDBConnection,
  sql: string,
): Promise<{ name: string; type: DuckDBType }[]> {
  const statement = await connection.prepare(sql);
  try {
    // A PIVOT with no IN list is several statements, and has no columns until the first have found its values.
    const isMany = statement.statementType === StatementType.MULTI;
    const head = isMany ? await connection.run(`from ${subquery(sql)} limit 0`) : statement;
    return Array.from({ length: head.columnCount }, (_, i) => ({ name: head.columnName(i), type: head.columnType(i) }));
  } finally {
    statement.destroySync();
  }
}

/** The same types with their collations. Not every plan can be serialised, but that of reading a table can. */
export async function plannedTypes(connection: Connection, sql: string): Promise<PlannedType[]> {
  await connection.run(`create or replace temp table __described as select * from ${subquery(sql)} limit 0`);
  const plan = `json_serialize_plan(${quoteText('select * from temp.__described')}, optimize := false)`;
  const [row] = await connection.rows(
    `select to_json(json_extract(${plan}, '$.plans[0].expressions[*].return_type')) as types`,
  );
  return JSON.parse(String(row?.types)) as PlannedType[];
}

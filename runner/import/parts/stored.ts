import { quoteName, quoteText, subquery } from '../../base/sql.ts';
import { parseNativeType } from '../../sources/declare/native-types.ts';
import { parseType } from '../../sources/declare/types.ts';
import type { Described } from '../dbt/database.ts';
import type { DbtNode } from '../dbt/manifest.ts';
import { type Job, tableOf } from '../job.ts';
import { asFileName, type Entry } from '../output.ts';
import { callOf } from '../templates/relations.ts';
import { besideFile, describeTable, fileOf } from './names.ts';

export const RAW = 'data/raw';

/** The source, and the DuckDB file, for rows that have no table of their own in dbt's database. */
export const IMPORTED = 'imported';

export type Address = readonly [database: string, schema: string, table: string];

/** Copies rows into a DuckDB file in the raw folder. Gives the keys of a source's table that reads them. */
export async function storeRows(job: Job, query: string, [database, schema, table]: Address): Promise<Partial<Entry>> {
  const { session } = job.database;
  const file = `${asFileName(database)}.duckdb`;
  const catalog = quoteName(`raw ${file}`);
  const copy = `${catalog}.${quoteName(schema)}.${quoteName(table)}`;
  // Asked first, so that a query that cannot be read leaves no file.
  await job.database.describe(query);
  await session.run(
    `attach if not exists ${quoteText(job.output.place(`${RAW}/${file}`))} as ${catalog};
     create schema if not exists ${catalog}.${quoteName(schema)};
     create table if not exists ${copy} as ${subquery(query)}`,
  );
  const columns = await job.database.describe(`from ${copy}`);
  return {
    files: { match: file },
    read: {
      table: [schema, table].map((part) => (/^\w+$/.test(part) ? part : quoteName(part))).join('.'),
      provenance: false,
    },
    columns: columns.map(sourceColumn),
  };
}

/** A type that no table can hold, such as a union, is read as its text. */
export function sourceColumn({ name, type }: Described): Entry {
  const plain = /^\w[\w ]*(\([\d,]+\))?(\[\d*\])*$/.test(type) ? type.toLowerCase() : type;
  return { name, data_type: (parseType(type) ?? parseNativeType(name, type)) ? plain : 'varchar' };
}

/** Lists a table of a source that dbt's project does not declare. */
export function addSource({ output }: Job, source: string, table: Entry): void {
  output.entry(`models/_${IMPORTED}.yml`, 'sources', { name: source, tables: [] }).tables?.push(table);
}

/** Makes a node that cannot be built here a view of rows that are stored now, so that what reads it still builds. */
export async function keepAsStored(job: Job, node: DbtNode, query: string, why: string): Promise<void> {
  const table = tableOf(job, node.unique_id);
  const name = job.output.freeName(`source ${IMPORTED}`, table.name);
  addSource(job, IMPORTED, { name, ...(await storeRows(job, query, [IMPORTED, 'main', name])) });
  const file = fileOf(job, node, 'model');
  const from = callOf({ ...table, source: IMPORTED, name });
  job.output.write(
    file,
    `{{config materialized="view"}}\n\n-- The rows as of the import: ${why}.\nselect * from {{${from}}}\n`,
  );
  job.entries.set(node.unique_id, describeTable(job, node, 'models', besideFile(file)));
  job.note('left_out', node.original_file_path, `${why}. ${file} shows its rows as of now, which no longer change`);
}

/** A query of the table that dbt has built for a node, if it has. */
export async function builtRows({ database }: Job, node: DbtNode): Promise<string | undefined> {
  const found = await database.find(node.database, node.schema, node.alias);
  return found && `select * from ${found}`;
}

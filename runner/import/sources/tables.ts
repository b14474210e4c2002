import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure, problemsOf, unlessFaulty } from '../../base/errors.ts';
import { quoteName } from '../../base/sql.ts';
import { openSqliteTable } from '../../sources/formats/sqlite.ts';
import type { Address } from '../dbt/database.ts';
import type { Job } from '../job.ts';
import type { Entry } from '../output.ts';
import { withPathsMoved } from './files.ts';
import { fromProject, type Origin, readDeclared, sourceColumn } from './origin.ts';

/** The types that DuckDB gives a SQLite column, by the one that it was created with. Any other is text. */
const SQLITE_TYPES = [
  [/int|bool/, 'BIGINT'],
  [/char|clob|text/, 'VARCHAR'],
  [/blob|^$/, 'BLOB'],
  [/real|floa|doub/, 'DOUBLE'],
  [/^date$/, 'DATE'],
  [/time/, 'TIMESTAMP'],
  [/dec|num/, 'DOUBLE'],
] as const;

/** As `read.table` names a table in a DuckDB file. */
export function tableKey(schema: string, table: string): string {
  return [schema, table].map((part) => (/^\w+$/.test(part) ? part : quoteName(part))).join('.');
}

function keysFor(job: Job, file: string, table: string, columns: Entry[]): Partial<Entry> {
  return {
    files: { folder: fromProject(job, dirname(file)), match: basename(file) },
    read: { table, provenance: false },
    columns,
  };
}

/** A table or a view in one of dbt's DuckDB files. */
export async function duckDbTable(job: Job, address: Address): Promise<Origin> {
  const { database, target } = job;
  const [catalog, schema, name] = address;
  const [, file] = [...target.files].find(([alias]) => alias.toLowerCase() === catalog.toLowerCase()) ?? [];
  const found = await database.find(...address);
  if (file === undefined || found === undefined)
    throw new Failure({ message: `dbt's database has no table ${address.join('.')}` });
  const keys = keysFor(job, file, tableKey(schema, name), (await database.describe(`from ${found}`)).map(sourceColumn));
  const reads = `${schema}.${name} in ${fromProject(job, file)}`;
  const view = await database.viewAt(address);
  if (view === undefined || (await readDeclared(job, keys).catch(unlessFaulty)) !== undefined) return { keys, reads };

  const [columns, given] = [await database.describe(`from ${found}`), withPathsMoved(job, view)];
  const names = columns.map((column) => quoteName(column.name)).join(', ');
  return {
    sql: `select * from (\n${given}\n) as viewed(${names})`,
    schema: [catalog, schema],
    reads: `what the view ${reads} reads`,
    why: 'a source cannot be a view of other files, or of the clock',
  };
}

/** A table in a SQLite file, with the types that DuckDB gives it. `address` is what dbt's SQL calls it. */
export async function sqliteTable(job: Job, file: string, name: string, address?: Address): Promise<Origin> {
  const shown = fromProject(job, file);
  if (!existsSync(file)) throw new Failure({ message: `${file} does not exist` });
  const input = { path: file, file: shown, options: { table: name }, optionsAt: 'in dbt', warn: () => undefined };
  const { names, declaredTypes = [] } = openSqliteTable(input, [], join(job.scratch, 'sqlite'));
  const typeOf = (declared = ''): string =>
    SQLITE_TYPES.find(([form]) => form.test(declared.toLowerCase()))?.[1] ?? 'VARCHAR';
  const keys = keysFor(
    job,
    file,
    name,
    names.map((column, i) => sourceColumn({ name: column, type: typeOf(declaredTypes[i]) })),
  );
  try {
    const rows = await readDeclared(job, keys);
    if (address) await job.database.standIn(address, rows);
  } catch (error) {
    unlessFaulty(error);
    job.note(
      'fails',
      shown,
      `its table ${name} does not fit the types that it was created with: ${problemsOf(error)[0]?.message}`,
    );
  }
  return { keys, reads: `${name} in ${shown}` };
}

import { findColumn } from '../../base/columns.ts';
import { Failure, problemsOf, unlessFaulty } from '../../base/errors.ts';
import { codeIn } from '../../base/lexer.ts';
import { SqlError } from '../../engine/engine.ts';
import { type Address, reasonOf } from '../dbt/database.ts';
import { resolvePath } from '../dbt/folders.ts';
import { readAddress } from '../dbt/postgres.ts';
import { type Job, labelOf } from '../job.ts';
import type { Entry } from '../output.ts';
import type { Table } from '../templates/relations.ts';
import { filesAt, isRemote } from './files.ts';
import type { Origin } from './origin.ts';
import { postgresTable } from './postgres.ts';
import { duckDbTable, sqliteTable } from './tables.ts';

/** The table functions that read a table of another database. */
export const SCANNER = /^(postgres_(scan|scan_pushdown|query)|sqlite_scan)$/;

/** Where a source's rows come from: a table, or what dbt's SQL has for it. Undefined, with a note, if they cannot be had. */
export async function findOrigin(
  job: Job,
  table: Table,
  where: Address | string,
  declared: readonly Entry[] = [],
): Promise<Origin | undefined> {
  try {
    return await (typeof where === 'string'
      ? atLocation(job, table, where, declared)
      : atAddress(job, table, where, declared));
  } catch (error) {
    const why =
      error instanceof SqlError
        ? `it cannot be read: ${reasonOf(error)}`
        : (unlessFaulty(error) ?? problemsOf(error)[0]?.message);
    job.note('left_out', labelOf(table), why ?? '');
    return undefined;
  }
}

function atAddress(job: Job, table: Table, address: Address, declared: readonly Entry[]): Promise<Origin> {
  const [database, schema, name] = address;
  const foreign = job.target.foreign.get(database.toLowerCase());
  if (!foreign) return duckDbTable(job, address);
  if (foreign.type === 'sqlite') return sqliteTable(job, foreign.file, name, address);
  if (foreign.type === 'other')
    throw new Failure({ message: `it is in a database that cannot be read here (${foreign.kind})` });
  const within = schema === 'main' ? (foreign.schema ?? 'public') : schema;
  return postgresTable(job, labelOf(table), foreign, { table: [within, name] }, declared);
}

function atLocation(job: Job, table: Table, location: string, declared: readonly Entry[]): Promise<Origin> {
  const code = codeIn(location);
  const call = code.find(({ word }) => SCANNER.test(word));
  if (!call) {
    if (!isRemote(location)) return filesAt(job, location);
    throw new Failure({
      message: 'its files are not on this machine. Declare it with `fetch`, or with a raw folder on S3',
    });
  }
  const texts = code.flatMap(({ kind, text }) => (kind === 'text' ? [text.slice(1, -1).replaceAll("''", "'")] : []));
  const [first = '', second = '', third = ''] = texts;
  // The call may hold a password, so it is never written out as a model.
  if (call !== code[0] || code.length !== 2 * texts.length + 2)
    throw new Failure({ message: `its call of ${call.word} is too involved to become a source` });
  if (call.word === 'sqlite_scan') return sqliteTable(job, resolvePath(job.target.folder, first), second);
  const attached = job.target.foreign.get(first.toLowerCase());
  const database =
    attached?.type === 'postgres' ? attached : { name: table.source ?? 'postgres', address: readAddress(first) };
  const selection = call.word === 'postgres_query' ? { query: second } : { table: [second, third] as const };
  return postgresTable(job, labelOf(table), database, selection, declared);
}

/** The declared columns, with what dbt's YAML says of them. */
export function describeColumns(
  columns: readonly Entry[] | undefined,
  documented: readonly Entry[],
): Entry[] | undefined {
  return columns?.map((column) => ({ ...findColumn(documented, column.name), ...column }));
}

// The files that `taxi fetch` writes for a database's table. Their names are all the state that a fetch has.
import { compareText } from '../../base/format.ts';
import { digestOf } from '../../base/hash.ts';
import { declaredType, type SourceTable } from '../declare/spec.ts';

export interface Fetch {
  /** When the database was read, by its own clock. */
  readonly time: number;
  /** The digest of what was asked for. */
  readonly request: string;
  /** Whether it has all the rows that the table had, and so stands for the fetches before it. */
  readonly isWhole: boolean;
  /** The digest of its rows, for a table with no cursor. */
  readonly rows?: string;
}

const NAME = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)(\d{3})Z-([\da-f]{8})(-all(?:-([\da-f]+))?)?\.parquet$/;

export function requestOf({ options: { database }, columns }: SourceTable): string {
  const declared = columns.map(({ name, data_type: type }) => [name, declaredType(type)]);
  return digestOf([database?.name, database?.table, database?.query, database?.cursor, declared]).slice(0, 8);
}

export function pathOfFetch(table: SourceTable, { time, request, isWhole, rows }: Fetch): string {
  const parts = [new Date(time).toISOString().replace(/[-:.]/g, ''), request, isWhole && 'all', rows];
  return `${table.id}/${parts.filter(Boolean).join('-')}.parquet`;
}

/** Undefined for any other file. */
export function fetchAt(table: SourceTable, path: string): Fetch | undefined {
  const found = path.startsWith(`${table.id}/`) ? NAME.exec(path.slice(table.id.length + 1)) : null;
  if (!found) return undefined;
  const [, year, month, day, hour, minute, second, millisecond, request = '', whole, rows] = found;
  const time = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}.${millisecond}Z`);
  return { time, request, isWhole: whole !== undefined, rows };
}

/** The last whole fetch and those after it, in order. With no whole one, all. */
export function sinceLastWhole<File extends { readonly path: string }>(
  table: SourceTable,
  files: readonly File[],
): File[] {
  const sorted = files.toSorted((a, b) => compareText(a.path, b.path));
  const last = sorted.findLastIndex(({ path }) => fetchAt(table, path)?.isWhole);
  return sorted.slice(Math.max(0, last));
}

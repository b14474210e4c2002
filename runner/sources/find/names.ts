import { isSystemFile } from '../../base/files.ts';

/** The stretch of time that a file's name says it holds. */
export interface Period {
  readonly year: number;
  readonly month: number;
  readonly day?: number;
}

const PARTS: Readonly<Record<string, string>> = {
  '*': '.*',
  '?': '.',
  '{year}': String.raw`(?<year>\d{4})`,
  '{month}': '(?<month>0[1-9]|1[0-2])',
  '{day}': String.raw`(?<day>0[1-9]|[12]\d|3[01])`,
};

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Spark and Dask write `x.parquet` as a folder of parts. Gives that folder for a file in it, and else the path itself. */
export function wholeOf(path: string): string {
  if (!path.includes('/')) return path;
  return path.replace(/(?<=\.parquet)\/part[-.][^/]*\.parquet$/i, '');
}

/** What Spark and Dask leave beside the parts that they write, Excel and SQLite beside a file that is open, and the system anywhere. */
export function isSideFile(path: string): boolean {
  return (
    isSystemFile(path) ||
    /\/_(SUCCESS|metadata|common_metadata|started_\d+|committed_\w+)$|(^|\/)~\$[^/]*\.xls\w?$|-shm$/i.test(path)
  );
}

/** Such a file may have no lines, where any other with no bytes is a failed export. */
export function isJsonLines(path: string): boolean {
  return /\.(jsonl|ndjson|geojsonl)(\.gz)?$/i.test(path);
}

/** DuckDB and SQLite keep a database's latest changes in a log beside it. Gives the database's path for that of such a log. */
export function databaseOfLog(path: string): string | undefined {
  return /^(.+)(\.wal(\.checkpoint|\.recovery)?|-wal|-journal)$/.exec(path)?.[1];
}

/** Reads a file's period with a pattern such as `sales_{year}-{month}.*`. */
export function periodOf(path: string, pattern: string | undefined): Period | undefined {
  if (pattern === undefined) return undefined;
  const source = pattern.replace(/\{(?:year|month|day)\}|[^\w]/g, (part) => PARTS[part] ?? `\\${part}`);
  const groups = new RegExp(`^${source}$`, 'i').exec(baseName(wholeOf(path)))?.groups;
  if (!groups) return undefined;
  return { year: Number(groups.year), month: Number(groups.month), day: groups.day ? Number(groups.day) : undefined };
}

export function monthLabel({ year, month }: Period): string {
  return `${year}-${String(month).padStart(2, '0')}`;
}

/** A column's name as SQL compares it. */
export function foldedName(name: string): string {
  return name.normalize('NFC').trim().toLowerCase();
}

/** What is left of a column's name when case, spaces and punctuation are ignored: "Trip Distance" is trip_distance. */
export function nameKey(name: string): string {
  return foldedName(name).replace(/[\s_\-."'\ufeff]/g, '');
}

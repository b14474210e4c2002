import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf, Failure, messageOf, TaxiError } from '../../base/errors.ts';
import type { Duck } from '../../engine/duckdb/duck.ts';
import { Interrupted, withSession } from '../../engine/engine.ts';
import { jsonShapeOf } from '../declare/json-shapes.ts';
import { csvTable } from './csv.ts';
import { type CsvHeader, findHeader } from './csv-header.ts';
import { JsonTable } from './json.ts';
import { describeParquet, isParquet, type ParquetFile } from './parquet.ts';
import { checkIsData, isDatabase, isSqlite, readText } from './text.ts';
import { type Input, refusal, type TextTable, type Wanted, withoutTrace } from './input.ts';
import { ownerFinder } from '../load/match.ts';

export interface OpenContext {
  readonly duck: Duck;
  /** A folder for temporary files, which the caller removes. */
  readonly scratch: string;
}

/** A file, or one of those in an archive: with types of its own, or as text. CSV also has its `header`. */
export type Part =
  | { readonly input: Input; readonly parquet: ParquetFile }
  | { readonly input: Input; readonly table: TextTable; readonly header?: CsvHeader };

/** Opens a file of any format, to take these columns from it. With none, it is opened to see which it has. */
export async function openParts(input: Input, columns: readonly Wanted[], context: OpenContext): Promise<Part[]> {
  if (!isArchiveName(input.file)) return [await openPart(input, columns, context)];
  checkIsData(input);
  const { unpackData } = await import('./archive.ts');
  const members = await unpackData(input, columns, context);
  if (!members) return [await openShapes(input, columns)];
  const parts: Part[] = [];
  for (const member of members) parts.push(await openPart(member, columns, context));
  return parts;
}

/** The same for a look that leaves nothing behind. */
export async function withParts<T>(
  input: Input,
  columns: readonly Wanted[],
  duck: Duck,
  work: (parts: readonly Part[]) => Promise<T>,
): Promise<T> {
  const scratch = join(tmpdir(), `taxi-${randomUUID()}`);
  try {
    return await work(await openParts(input, columns, { duck, scratch }));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Makes a refusal of an error that came while a file was read and does not say which. The machine's own faults stay as they are. */
export function namingFile(input: Pick<Input, 'file'>, error: unknown): unknown {
  const isRefusal = error instanceof TaxiError && error.problems.every(({ place }) => place);
  const message = messageOf(error);
  if (isRefusal || error instanceof Interrupted || /out of memory|no space left|quota/i.test(message)) return error;
  const hint =
    codeOf(error) === 'EACCES' ? 'Give this user the right to read it.' : 'Export it again, or move it away.';
  return new Failure(
    { message: `the file cannot be read: ${withoutTrace(message)}`, place: { file: input.file }, hint },
    { cause: error },
  );
}

export function namesOf(part: Part): readonly string[] {
  return 'parquet' in part ? part.parquet.fields.map(({ name }) => name) : part.table.names;
}

export function scratchFile({ scratch }: Pick<OpenContext, 'scratch'>, ending: string): string {
  mkdirSync(scratch, { recursive: true });
  return join(scratch, `${randomUUID()}.${ending}`);
}

export function isJsonName(file: string): boolean {
  return /\.(json|jsonl|ndjson)(\.gz)?$/i.test(file);
}

export function isArchiveName(file: string): boolean {
  return /\.zip$/i.test(file);
}

export function isWorkbookName(file: string): boolean {
  return /\.xls[xm]$/i.test(file);
}

async function openPart(input: Input, columns: readonly Wanted[], context: OpenContext): Promise<Part> {
  checkIsData(input);
  if (isDatabase(input.path)) {
    const { exportTable } = await import('./database.ts');
    return { input, parquet: await exportTable(input, columns, scratchFile(context, 'parquet'), context.duck) };
  }
  if (isParquet(input)) {
    return { input, parquet: await withSession(context.duck, [], (session) => describeParquet(session, input), true) };
  }
  const hasBlobs = isSqlite(input.path);
  const isReadable = ({ native, type }: Wanted): boolean =>
    !native || (hasBlobs && type === 'BLOB') || jsonShapeOf(native) !== undefined;
  const native = columns.find((column) => !isReadable(column));
  if (native) {
    const message = `column ${native.name} is declared as ${native.type}, which only Parquet and DuckDB files hold`;
    throw refusal(input, message, 'Declare it as varchar, and cast it in a model.');
  }
  if (hasBlobs)
    return {
      input,
      table: (await import('./sqlite.ts')).openSqliteTable(input, columns, scratchFile(context, 'sqlite')),
    };
  if (await holdsShapes(input, columns)) return openShapes(input, columns);
  if (isJsonName(input.file)) return { input, table: new JsonTable(input, columns) };
  if (isWorkbookName(input.file)) return (await import('../workbook/table.ts')).openSheet(input, columns);
  const header = await findHeader(input, columns);
  return { input, table: csvTable(input, header), header };
}

async function openShapes(input: Input, columns: readonly Wanted[]): Promise<Part> {
  return { input, table: await (await import('../shapes/table.ts')).shapesTable(input, columns) };
}

/** GeoJSON is also saved as `.json`, and is then known by its start and by a declaration that asks for its shapes. */
async function holdsShapes(input: Input, columns: readonly Wanted[]): Promise<boolean> {
  if (input.options.json_rows !== undefined) return false;
  if (/\.geojsonl?(\.gz)?$/i.test(input.file)) return true;
  if (!isJsonName(input.file) || (columns.length > 0 && !ownerFinder(columns)('geometry'))) return false;
  for await (const start of readText(input)) return /"FeatureCollection"|"features"\s*:\s*\[/.test(start);
  return false;
}

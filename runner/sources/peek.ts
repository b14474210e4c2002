import { Failure } from '../base/errors.ts';
import type { Duck } from '../engine/duckdb/duck.ts';
import { withSession } from '../engine/engine.ts';
import { JsonTable } from './formats/json.ts';
import { describeParquet, isParquet } from './formats/parquet.ts';
import type { Input, Wanted } from './input.ts';
import { fieldsFor } from './match.ts';
import type { RawFile, RawFolder } from './raw-folder.ts';
import { openText, sourceInput, wantedColumns } from './read.ts';
import type { SourceTable } from './spec.ts';

export interface PeekContext {
  readonly duck: Duck;
  readonly raw: RawFolder;
  readonly scratch: string;
}

/** The declared columns that a file does not have. It is read no further than its format makes necessary. */
export async function absentColumns(table: SourceTable, file: RawFile, context: PeekContext): Promise<string[]> {
  const { duck, raw, scratch } = context;
  const footer = /\.parquet$/i.test(file.path);
  const path = footer ? await raw.footerPath(file, scratch) : await raw.localPath(file);
  const columns = wantedColumns(table).map((column) => ({ ...column, required: false }));
  try {
    const input = sourceInput(table, path, file.path, () => undefined);
    const places = fieldsFor(columns, await namesIn(input, columns, duck));
    return columns.filter((_, i) => places[i]?.length === 0).map(({ name }) => name);
  } catch (error) {
    // The file is refused when its turn comes, by the models that read it.
    if (error instanceof Failure) return [];
    throw error;
  } finally {
    if (!footer) raw.release(file);
  }
}

async function namesIn(input: Input, columns: readonly Wanted[], duck: Duck): Promise<readonly string[]> {
  if (isParquet(input)) {
    const { fields } = await withSession(duck, [], (session) => describeParquet(session, input));
    return fields.map(({ name }) => name);
  }
  const { table } = await openText(input, columns);
  if (!(table instanceof JsonTable)) return table.names;
  for await (const _ of table.rows()) duck.checkInterrupt();
  return table.keys();
}

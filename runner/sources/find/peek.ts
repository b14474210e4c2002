import { Failure } from '../../base/errors.ts';
import { settleAll } from '../../base/promises.ts';
import type { Duck } from '../../engine/duckdb/duck.ts';
import { JsonTable } from '../formats/json.ts';
import type { Wanted } from '../formats/input.ts';
import { fieldsFor } from '../load/match.ts';
import { namesOf, type Part, withParts } from '../formats/open.ts';
import type { RawFile, RawFolder } from './raw-folder.ts';
import { sourceInput, wantedColumns } from '../read.ts';
import type { SourceTable } from '../declare/spec.ts';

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
  try {
    return await absentIn(table, path, file.path, duck);
  } finally {
    if (!footer) raw.release(file);
  }
}

/** The same for a file that is at `path` on this machine. */
export async function absentIn(table: SourceTable, path: string, file: string, duck: Duck): Promise<string[]> {
  const columns = wantedColumns(table).map((column) => ({ ...column, required: false }));
  try {
    const input = sourceInput(table, path, file, () => undefined);
    const names = await withParts(input, columns, duck, (parts) =>
      settleAll(parts.map((part) => namesIn(part, columns, duck))),
    );
    const places = fieldsFor(columns, names.flat());
    return columns.filter((_, i) => places[i]?.length === 0).map(({ name }) => name);
  } catch (error) {
    // The file is refused when its turn comes, by the models that read it.
    if (error instanceof Failure) return [];
    throw error;
  }
}

async function namesIn(part: Part, columns: readonly Wanted[], duck: Duck): Promise<readonly string[]> {
  if (!('table' in part && part.table instanceof JsonTable)) return namesOf(part);
  const { table } = part;
  try {
    for await (const _ of table.rows()) {
      duck.checkInterrupt();
      if (fieldsFor(columns, table.keys()).every((fields) => fields.length > 0)) break;
    }
  } catch (error) {
    // A file with none of the columns is refused at its end, and then its keys are known.
    if (!(error instanceof Failure) || table.keys().length === 0) throw error;
  }
  return table.keys();
}

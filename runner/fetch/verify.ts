import { Failure } from '../base/errors.ts';
import type { Duck } from '../engine/duckdb/duck.ts';
import { withSession } from '../engine/engine.ts';
import { isParquet, readEveryPage } from '../sources/formats/parquet.ts';
import { checkIsData, lastBytes } from '../sources/formats/text.ts';
import { CUT_OFF, type Input, refusal } from '../sources/formats/input.ts';
import { matchColumns } from '../sources/load/match.ts';
import { namesOf, type Part, withParts } from '../sources/formats/open.ts';
import { partitionFinder } from '../sources/find/partitions.ts';
import { sourceInput, wantedColumns } from '../sources/read.ts';
import type { SourceTable } from '../sources/declare/spec.ts';

function inputOf(table: SourceTable, path: string, file: string): Input {
  return sourceInput(table, path, file, () => undefined);
}

/**
 * Gives the rows of the file at `path`, or throws a `Failure` unless it is whole and has the required columns.
 * Bad rows are left to `taxi run`, which can set them aside.
 */
export async function verifyFile(table: SourceTable, path: string, file: string, duck: Duck): Promise<number> {
  const input = inputOf(table, path, file);
  const offered = Object.keys(partitionFinder(table)(file));
  const columns = wantedColumns(table).map((column) => ({
    ...column,
    required: column.required && !offered.includes(column.name),
  }));
  return withParts(input, columns, duck, async (parts) => {
    let rows = 0;
    for (const part of parts) {
      matchColumns(part.input, columns, namesOf(part));
      rows += await countWholeRows(part, duck);
    }
    return rows;
  });
}

async function countWholeRows(part: Part, duck: Duck): Promise<number> {
  const { input } = part;
  if ('parquet' in part) {
    await withSession(duck, [], (session) => readEveryPage(session, input, part.parquet));
    return part.parquet.rows;
  }
  let rows = 0;
  for await (const batch of part.table.rows()) {
    duck.checkInterrupt();
    const cut = batch.find(({ fault }) => fault?.startsWith(CUT_OFF));
    if (cut?.fault) throw refusal(input, cut.fault);
    rows += batch.length;
  }
  return rows;
}

/** Whether a file that came from elsewhere is a failed download. One that is whole is kept, whatever else ails it. */
export async function isBroken(table: SourceTable, path: string, file: string, duck: Duck): Promise<boolean> {
  const input = inputOf(table, path, file);
  try {
    checkIsData(input);
  } catch (error) {
    return error instanceof Failure && /empty|web page/.test(error.problems[0]?.message ?? '');
  }
  if (isParquet(input)) return lastBytes(path, 4).toString('latin1') !== 'PAR1';
  return verifyFile(table, path, file, duck).then(
    () => false,
    (error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      return error.problems.some(({ message }) => message.startsWith(CUT_OFF) || message.includes('has no rows under'));
    },
  );
}

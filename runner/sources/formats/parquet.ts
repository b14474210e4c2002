import { type Column, typeName } from '../../base/columns.ts';
import { quoteFilePath } from '../../base/sql.ts';
import { type Session, SqlError } from '../../engine/engine.ts';
import { CUT_OFF, CUT_OFF_HINT, type Input, refusal, ROW, withoutTrace } from './input.ts';
import type { Field } from '../load/conversions.ts';
import { firstBytes } from './text.ts';

export interface StoredField extends Field {
  readonly name: string;
}

export interface ParquetFile {
  /** A query of the fields and each row's number. */
  readonly scan: string;
  readonly fields: readonly StoredField[];
  readonly rows: number;
}

/** A column's type as DuckDB describes that of a file's field. */
export function describedType(column: Column): string {
  return typeName(column).replace(/^TIMESTAMPTZ$/, 'TIMESTAMP WITH TIME ZONE');
}

function startsAsParquet(path: string): boolean {
  return firstBytes(path, 4).toString('latin1') === 'PAR1';
}

export function isParquet(input: Input): boolean {
  return /\.parquet$/i.test(input.file) || startsAsParquet(input.path);
}

/** The refusal for an error in scanning the file. Other errors are given back as they are. */
export function parquetRefusal(input: Input, error: unknown): unknown {
  if (!(error instanceof SqlError) || /memory/i.test(error.message)) return error;
  if (!startsAsParquet(input.path)) {
    return refusal(input, 'this is not a Parquet file', 'Give it the ending of its format, or get it again.');
  }
  const cutOff = /magic bytes|too small/i.test(error.message);
  return refusal(
    input,
    cutOff
      ? `${CUT_OFF}: its Parquet footer is missing`
      : `the Parquet file is damaged: ${withoutTrace(error.message)}`,
    CUT_OFF_HINT,
  );
}

/** Reads only the footer. */
export async function describeParquet(session: Session, input: Input): Promise<ParquetFile> {
  const path = quoteFilePath(input.path);
  const read = `read_parquet(${path}, hive_partitioning = false)`;
  try {
    const described = await session.rows(`describe from ${read}`);
    const [footer] = await session.rows(`select (select num_rows from parquet_file_metadata(${path})) as rows,
      (select list(name) from parquet_schema(${path})) as names`);
    const stored = footer?.names as string[];
    const fields = described.map((column, i) => {
      const name = String(column.column_name);
      // DuckDB numbers a name that differs from an earlier one only in case.
      return {
        name: stored.includes(name) ? name : name.replace(/_\d+$/, ''),
        sql: `f${i}`,
        type: String(column.column_type),
        declared: input.isFetched,
      };
    });
    // The fields get other names, because one called file_row_number would hide DuckDB's own.
    const scan = `select *, file_row_number + 1 as ${ROW} from ${read} as file (${fields.map(({ sql }) => sql).join(', ')})`;
    return { scan, fields, rows: Number(footer?.rows) };
  } catch (error) {
    throw parquetRefusal(input, error);
  }
}

/** Damage within a file shows only when its pages are read. */
export async function readEveryPage(session: Session, input: Input, { scan }: ParquetFile): Promise<void> {
  await session.rows(`select max(hash(columns(*))) from (${scan})`).catch((error: unknown) => {
    throw parquetRefusal(input, error);
  });
}

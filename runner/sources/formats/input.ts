import type { Column } from '../../base/columns.ts';
import { Failure, type Problem } from '../../base/errors.ts';
import type { ReadOptions } from '../declare/spec.ts';
import type { Unreadable } from '../values/unreadable.ts';

/** A file to read. */
export interface Input {
  /** Where it is on this machine. */
  readonly path: string;
  /** What messages call it. */
  readonly file: string;
  readonly options: ReadOptions;
  /** Where in YAML the options go, to complete "Set `x` …". */
  readonly optionsAt: string;
  /** Whether its values come from a database's typed columns, so that a NaN is meant as one. */
  readonly isFetched?: boolean;
  warn(problem: Problem): void;
}

/** A column to take from a file. */
export interface Wanted {
  readonly name: string;
  readonly type: string;
  readonly aliases: readonly string[];
  readonly required: boolean;
  readonly jsonPath?: readonly string[];
  /** Texts that stand for no value in this column, beside those of the whole table. */
  readonly nullValues?: readonly string[];
  /** Set for a type that no text is read as, such as a list. `type` is then DuckDB's spelling. */
  readonly native?: Column;
}

/** A row of a file, with a value for each of its columns. */
export interface TextRow {
  readonly values: readonly (string | null | undefined)[];
  /** In a workbook or a SQLite table: which values are numbers by their type, and which cannot be read as anything. */
  readonly cells?: readonly ({ readonly numeric?: boolean; readonly unreadable?: Unreadable } | undefined)[];
  /** Its number in the file, where that is not simply the next. */
  readonly number?: number;
  readonly line?: number;
  /** The row as the file has it. */
  readonly text?: string;
  /** Why the row as a whole cannot be read. */
  readonly fault?: string;
  /** What to do if it cannot be read, where there is more to say than to correct the row. */
  readonly hint?: string;
}

/** A file's rows as text, whatever its format. */
export interface TextTable {
  readonly names: readonly string[];
  readonly headerLine?: number;
  /** In SQLite, the type that each column was created with, which it does not enforce. */
  readonly declaredTypes?: readonly string[];
  /** Whether spaces around a text mean nothing and an empty one is null, as in CSV. */
  readonly padded: boolean;
  /** Whether the format gives numbers a decimal point. */
  readonly decimalPoint: 'always' | 'usually' | 'unknown';
  /** Reads from the start, in batches. */
  rows(): AsyncIterable<readonly TextRow[]>;
}

/** The column of a loaded file's query that numbers its rows. */
export const ROW = '__row';

/** The file with the options that hold for one of its columns. */
export function forColumn(input: Input, { nullValues }: Wanted): Input {
  if (!nullValues) return input;
  return {
    ...input,
    options: { ...input.options, null_values: [...(input.options.null_values ?? []), ...nullValues] },
  };
}

export function refusal(input: Pick<Input, 'file'>, message: string, hint?: string, line?: number): Failure {
  return new Failure({ message, place: { file: input.file, line }, hint });
}

export const CUT_OFF = 'the file is cut off';
export const CUT_OFF_HINT = 'Download or export the file again.';

/** A value for a message: in quotes, on one line, and short. */
export function quoted(value: string): string {
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
}

/** A file is read more than once, and each warning is wanted once. */
export function collectWarnings(): { warnings: Problem[]; warn: Input['warn'] } {
  const warnings: Problem[] = [];
  const warn = (problem: Problem): void => {
    if (!warnings.some(({ message }) => message === problem.message)) warnings.push(problem);
  };
  return { warnings, warn };
}

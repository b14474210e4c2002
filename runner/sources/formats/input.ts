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
  /** Names that help to find its header, where it is opened to see all its columns. */
  readonly expected?: readonly string[];
  /** Set where the file is read for its rows. */
  readonly drift?: DriftLog;
  warn(problem: Problem): void;
}

/** Takes note of how a file differs from its declaration. Each thing counts once, at the place where it is first met. */
export interface DriftLog {
  /** Columns, or paths within a column, that hold something and are not declared. */
  newColumns(input: Input, names: readonly string[], line?: number): void;
  /** `loss` follows the value, as in "loses its leading zero". */
  lostSpelling(input: Input, column: string, text: string, loss: string, line?: number): void;
  /** Whether a lost spelling in this column is still to be said. */
  watchesSpelling(column: string): boolean;
  currency(column: string, sign: string): void;
}

/** A column to take from a file. */
export interface Wanted {
  readonly name: string;
  readonly type: string;
  readonly aliases: readonly string[];
  readonly required: boolean;
  /** Where it is in the document around the rows. */
  readonly jsonPath?: readonly string[];
  /** Where it is in a row, in the place of its name. */
  readonly paths?: readonly string[];
  /** Texts that stand for no value in this column, beside those of the whole table. */
  readonly nullValues?: readonly string[];
  /** Set for a type that no text is read as, such as a list. `type` is then DuckDB's spelling. */
  readonly native?: Column;
}

/** What a format knows of a value beside its text. */
export interface CellKind {
  /** It is a number by its type, and so has a decimal point. */
  readonly numeric?: boolean;
  /** It is the JSON of a list or an object. */
  readonly nested?: boolean;
  /** It is a text even if it is empty. */
  readonly quoted?: boolean;
  /** Why it cannot be read as anything. */
  readonly unreadable?: Unreadable;
}

/** A row of a file, with a value for each of its columns. */
export interface TextRow {
  readonly values: readonly (string | null | undefined)[];
  readonly cells?: readonly (CellKind | undefined)[];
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

/** The header of a CSV file or a sheet. */
export interface TableHeader {
  /** 0 if the file has none. */
  readonly line: number;
  /** A name for every column, also where the file gives none. */
  readonly names: readonly string[];
  /** The names as the file has them, up to the last that is not empty. */
  readonly written: readonly string[];
  /** The places that have no name in the file, and that no column takes. */
  readonly unclaimed: readonly number[];
}

/** A file's rows as text, whatever its format. */
export interface TextTable {
  readonly names: readonly string[];
  readonly header?: TableHeader;
  /** In SQLite, the type that each column was created with, which it does not enforce. */
  readonly declaredTypes?: readonly string[];
  /** Whether spaces around a text mean nothing and an empty one is null, as in CSV. */
  readonly padded: boolean;
  /** Whether the format gives a decimal point to the numbers that it holds as texts. */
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

/** DuckDB adds its native stack to the message of an internal error. */
export function withoutTrace(message: string): string {
  return message.split(/\n|\\n|Stack Trace/)[0]?.trim() ?? '';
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

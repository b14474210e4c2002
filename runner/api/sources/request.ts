import type { Problem } from '../../base/errors.ts';
import type { SourceTable } from '../../sources/declare/spec.ts';
import type { ColumnEntry } from '../../sources/survey/columns.ts';
import type { Findings, TableEntry } from '../../sources/survey/declare.ts';
import type { CallOptions } from '../call/options.ts';

export interface AddSourceOptions extends CallOptions {
  /** As `source.table`. */
  readonly name: string;
  /** Keys of `read` that the files cannot show, such as `sheet` or `date_order`. */
  readonly read?: Readonly<Record<string, unknown>>;
  /** One of the target's `databases`. In the place of a glob there then stands a table's name, or a query. */
  readonly database?: string;
  /** For a database: the column that grows with each change, and how far behind its last value a row may commit. */
  readonly cursor?: string;
  readonly overlap?: string;
  /** `false` writes the declaration alone, with no first model and no tests. */
  readonly model?: boolean;
  /** For a table that is declared: writes the columns that it has gained into its YAML. */
  readonly addColumns?: boolean;
  readonly dryRun?: boolean;
}

export interface AddedSource {
  readonly name: string;
  /** `added` for a new declaration. Against one that was there, the files are `changed` or `unchanged`. */
  readonly status: 'added' | 'changed' | 'unchanged';
  /** The raw files that were looked at. */
  readonly files: readonly string[];
  readonly rows: number;
  /** The project's files that were written or, in a dry run, would be. */
  readonly written: readonly string[];
  /** The table's entry or, if it was declared already, the columns that the files have gained. */
  readonly yaml: string;
  /** All columns of a new declaration, or else those gained. */
  readonly columns: readonly ColumnEntry[];
  /** The declared columns whose type no longer holds their values, each with one that does. */
  readonly widen: readonly ColumnEntry[];
  /** The nested columns whose values have gained fields, each with the type that has those too. */
  readonly grown: readonly ColumnEntry[];
  /** The first model's tests, by column. */
  readonly tests: Readonly<Record<string, readonly string[]>>;
  /** What a person should look at. */
  readonly checks: readonly Problem[];
  /** Why a run would refuse one of the files. */
  readonly errors: readonly Problem[];
}

/** What `source add` is asked, and what the project has already. */
export interface Asked {
  readonly source: string;
  readonly name: string;
  /** Globs, or a table's name or a query. */
  readonly given: readonly string[];
  readonly request: AddSourceOptions;
  readonly declared?: SourceTable;
  readonly others: readonly SourceTable[];
}

/** A declaration to write. */
export interface Proposal extends Findings {
  readonly entry: TableEntry;
  readonly tests: ReadonlyMap<string, readonly string[]>;
  readonly files: readonly string[];
}

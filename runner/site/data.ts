/** The JSON files that the browser reads. The server makes each on request; `docs generate` writes them all. */
import type { Value } from '../base/columns.ts';
import type { Problem } from '../base/errors.ts';
import type { Node } from '../compile/manifest.ts';
import type { BranchDiff } from '../read/review/branch-diff.ts';
import type { ChartData, DashboardData, DashboardLayout, ShapesData } from './dashboard-data.ts';

/** Each file's path below `data/`, without `.json`. A `key` is safe in any URL and file system, as a name is not. */
export interface SiteFiles {
  site: SiteIndex;
  /** Table id to its columns' names. */
  search: Readonly<Record<string, readonly string[]>>;
  tests: readonly TestSummary[];
  /** What DuckDB finds wrong with the SQL. It takes an engine, so the index does not wait for it. */
  faults: readonly Fault[];
  selection: SelectionData;
  runs: readonly RunSummary[];
  /** Only the site of a branch has it. */
  branch: BranchData;
  [path: `tables/${string}`]: TableDetail;
  [path: `columns/${string}`]: readonly ColumnInfo[];
  [path: `previews/${string}`]: Rows;
  [path: `runs/${string}`]: RunDetail;
  [path: `dashboards/${string}`]: DashboardData;
  [path: `layouts/${string}`]: DashboardLayout;
  /** A dashboard's key and a chart's number. Only these take a query, which sets filters. */
  [path: `charts/${string}`]: ChartData;
  [path: `shapes/${string}`]: ShapesData;
  [path: `files/${string}`]: SourceFiles;
}

export type Status = 'success' | 'reused' | 'error' | 'skipped' | 'pass' | 'warn' | 'fail';

/** The worst that is known of a table. `fail` and `warn` come from its tests. */
export type Health = 'error' | 'fail' | 'warn' | 'stale' | 'unbuilt' | 'built' | 'source';

export interface Rows {
  readonly columns: readonly string[];
  /** DuckDB's names for them, where they are known. */
  readonly types?: readonly string[];
  readonly rows: readonly (readonly Value[])[];
  /** Why there are none to show. */
  readonly note?: string;
}

export interface ShownProblem extends Problem {
  /** The line that `place` names. */
  readonly code?: string;
  /** For an error that an earlier run met: that run's key, and whether its file has been edited since. */
  readonly past?: { readonly run: string; readonly edited: boolean };
  /** The id of the table that a warning is about. */
  readonly table?: string;
}

export interface Fault {
  /** The model's id, or the test's. */
  readonly id: string;
  readonly name: string;
  readonly problems: readonly ShownProblem[];
}

export interface SiteIndex {
  readonly name: string;
  readonly description: string;
  readonly target: string;
  readonly branch?: string;
  /** Why the branch's tables may not be what the project's SQL gives: the run that failed, and the models edited since. */
  readonly unfinished?: { readonly failedRun?: string; readonly edited: readonly string[] };
  /** What a command needs to see the same tables as the site. */
  readonly flags: readonly string[];
  /** Each layer's description, where it has one. */
  readonly layers: Readonly<Record<string, string>>;
  readonly synthetic: boolean;
  /** Whether a server will announce changes. */
  readonly live: boolean;
  readonly withRows: boolean;
  readonly madeAt: number;
  readonly problems: readonly ShownProblem[];
  /** Every table after those that it reads. */
  readonly tables: readonly TableSummary[];
  readonly tests: Readonly<Partial<Record<Status | 'unrun', number>>>;
  readonly failing: readonly TestSummary[];
  readonly lastRun?: RunSummary;
  readonly dashboards: readonly { readonly name: string; readonly title: string; readonly key: string }[];
}

export interface BranchData extends Omit<BranchDiff, 'branch'> {
  readonly problems: readonly Problem[];
}

export interface TableSummary {
  readonly id: string;
  readonly key: string;
  readonly name: string;
  readonly layer: string;
  /** Its name in a query. */
  readonly relation: string;
  readonly kind: 'source' | 'kept source' | 'seed' | 'snapshot' | 'table' | 'view' | 'incremental';
  /** Absent for SQL. */
  readonly language?: 'python';
  readonly description: string;
  readonly parents: readonly string[];
  /** Whether it has `docs: {show: false}`. */
  readonly helper?: boolean;
  readonly health: Health;
  /** Of a source: how many raw files have been loaded. Its rows and bytes are theirs. */
  readonly files?: number;
  readonly rows?: number;
  readonly bytes?: number;
  readonly builtAt?: number;
}

/** What the selector code needs, so that the browser can run the very code that the command line does. */
export interface SelectionData {
  readonly nodes: readonly Node[];
  readonly lastResults: readonly (readonly [string, string])[];
}

export interface TestSummary {
  readonly name: string;
  /** The generic test that it uses, or else what kind it is. */
  readonly kind: string;
  readonly description: string;
  /** The id of the table that it is mainly about. */
  readonly table?: string;
  /** The ids of all that it reads. */
  readonly tables: readonly string[];
  readonly column?: string;
  readonly status: Status | 'unrun';
  readonly failures?: number;
  /** Its failures in a few words. */
  readonly finding?: string;
  readonly note?: string;
  readonly ranAt?: number;
}

export interface TestDetail extends TestSummary {
  readonly sql?: string;
  /** Why it could not run. */
  readonly problems: readonly Problem[];
  /** Some of its failing rows. */
  readonly sample?: Rows;
}

export interface ColumnRef {
  readonly table: string;
  readonly column: string;
}

export interface ColumnInfo {
  readonly name: string;
  readonly type?: string;
  readonly description: string;
  /** The column that its description was written for, if that is another. */
  readonly inheritedFrom?: ColumnRef;
  readonly from: readonly ColumnRef[];
  readonly unchanged: boolean;
  /** Why `from` may be incomplete. */
  readonly untraced?: string;
}

export interface ColumnProfile {
  readonly name: string;
  readonly nulls?: number;
  /** A text that ends in … is only the start of the value. A number too long for a double is a text. */
  readonly min?: string | number;
  readonly max?: string | number;
}

export interface TableDetail {
  readonly file: string;
  readonly facts: readonly (readonly [label: string, value: string])[];
  readonly template?: string;
  readonly sql?: string;
  /** Why its last build failed, or why it cannot be read. */
  readonly problems: readonly ShownProblem[];
  readonly tests: readonly TestDetail[];
  readonly profiles: readonly ColumnProfile[];
  readonly files: number;
  readonly partitionBy: readonly string[];
  readonly partitionCount: number;
  readonly partitions: readonly PartitionInfo[];
  /** Newest first. */
  readonly versions: readonly VersionInfo[];
  /** Of a source: the raw files that the tables reading it were last built from. */
  readonly rawFiles: readonly RawFileInfo[];
}

export interface RawFileInfo {
  readonly path: string;
  /** The ids of the tables that have loaded it. */
  readonly tables: readonly string[];
  /** Those of them that loaded it when its content was another. */
  readonly outdated?: readonly string[];
  readonly rows?: number;
  /** Absent once it has left the raw folder. */
  readonly bytes?: number;
}

export interface SourceFiles {
  readonly files: readonly RawFileInfo[];
  /** Why something is missing from them. */
  readonly note?: string;
}

export interface PartitionInfo {
  readonly values: readonly (string | null)[];
  readonly rows: number;
  readonly bytes: number;
  readonly files: number;
}

export interface VersionInfo {
  readonly version: number;
  readonly timestamp: number;
  readonly reason: string;
  readonly rows: number;
  readonly rowsAdded: number;
  readonly rowsRemoved: number;
}

export interface RunSummary {
  readonly key: string;
  readonly command: string;
  /** Its `--select` and `--exclude`, as words of a command line. */
  readonly selector: readonly string[];
  readonly startedAt: number;
  readonly seconds: number;
  readonly status: 'success' | 'warn' | 'error';
  readonly counts: Readonly<Partial<Record<Status, number>>>;
}

export interface RunStep {
  readonly id: string;
  readonly name: string;
  readonly status: Status;
  /** Seconds after the start of the run. */
  readonly start: number;
  readonly seconds: number;
  readonly rows?: number;
  readonly reason?: string;
  /** Of a test that the project still has: what this run found. */
  readonly test?: TestSummary;
  readonly problems: readonly Problem[];
}

export interface RunDetail extends RunSummary {
  readonly steps: readonly RunStep[];
  readonly problems: readonly Problem[];
  readonly warnings: readonly ShownProblem[];
  readonly figures: readonly (Rows & { readonly title: string })[];
}

import type { Column, Row } from '../base/columns.ts';
import { groupBy } from '../base/promises.ts';
import type { Dialect, Relation } from '../base/sql.ts';

/** Partition column to its value as Delta spells it. */
export type PartitionValues = Readonly<Record<string, string | null>>;

/** Parquet files that make up a table. Partition columns are in `partition`, not in the files. */
export interface FileSet {
  readonly columns: readonly Column[];
  readonly partitionBy: readonly string[];
  /** An absolute path or a URL. Each file lies at `<root>/<path>`, in Hive-style folders. One may have its own `root`. */
  readonly root: string;
  readonly files: readonly {
    readonly path: string;
    readonly partition: PartitionValues;
    readonly bytes?: number;
    readonly root?: string;
  }[];
  /** For Spark and a set without partitions: a last column of this name counts each file's rows from 1. */
  readonly rowNumber?: string;
  /** For DuckDB: two last columns of these names give the `path` of a row's file, and its number in that file. */
  readonly places?: { readonly file: string; readonly row: string };
}

/** The files by the folder that they lie in. */
export function byRoot({ root, files }: FileSet): Map<string, FileSet['files'][number][]> {
  return groupBy(files, (file) => file.root ?? root);
}

/** A folder of local copies of files that are elsewhere. They stay until `release`. */
export interface Copies {
  readonly root: string;
  release(): void;
}

/** What a relation's name stands for in one session. A query may use the bindings listed before it. */
export interface Binding {
  readonly relation: Relation;
  readonly rows: FileSet | { readonly sql: string };
  /** A condition that the rows must meet. */
  readonly where?: string;
  /** For DuckDB: the order in which they are to come. */
  readonly orderBy?: string;
}

export interface SortKey {
  readonly column: string;
  readonly descending: boolean;
}

export interface WriteSpec {
  /** A folder that does not exist yet. The engine lays it out as it likes, or writes one file beside it. */
  readonly folder: string;
  /** The query's columns, with the types to store them as. */
  readonly columns: readonly Column[];
  readonly partitionBy: readonly string[];
  /** Holds within each file. */
  readonly sortBy: readonly SortKey[];
  /** Whether rows that `sortBy` does not tell apart keep the query's order. Each partition is then one file. */
  readonly ordered?: boolean;
  /** The one partition that all rows are expected to be in. It is only a hint: rows of others are written too. */
  readonly expected?: PartitionValues;
  /** About how many rows a large partition is expected to have. This is only a hint too. */
  readonly partitionRows?: number;
  /** For DuckDB, unless `ordered`: about how many rows a file is to hold, and the column by which to share them out. */
  readonly fileRows?: number;
  readonly clusterBy?: string;
  readonly compression?: string;
  readonly rowGroupSize?: number;
}

/** Bounds are DuckDB's text for the value, and are left out where they are not known. */
export interface ColumnStats {
  readonly min?: string;
  readonly max?: string;
  readonly nulls?: number;
}

export interface WrittenFile {
  readonly location: string;
  readonly partition: PartitionValues;
  readonly rows: number;
  readonly bytes: number;
  readonly stats: Readonly<Record<string, ColumnStats>>;
}

/** A connection with its own names for tables, so that jobs side by side can see different versions of one table. */
export interface Session {
  rows(sql: string): Promise<Row[]>;
  /** The same for one statement that reads whole tables. It may have to wait for its turn among others. */
  job(sql: string): Promise<Row[]>;
  /** Writes a query's rows as Parquet. A query with no rows gives no file. */
  write(sql: string, spec: WriteSpec): Promise<WrittenFile[]>;
  /** Makes `progress` tell something, on an engine where that costs time. */
  trackProgress?(): Promise<void>;
  /** How far the running query is, from 0 to 1, where the engine can tell. */
  progress(): number | undefined;
  close(): Promise<void>;
}

export interface Engine {
  readonly dialect: Dialect;
  /**
   * `sealed` promises that the session's queries name no table but those bound, and that they leave nothing behind. It
   * can then be one that was used before, which for a small model is most of the cost saved. A fault in a binding may then
   * show only when a query reads it.
   */
  session(bindings: readonly Binding[], sealed?: boolean): Promise<Session>;
  /** Stops every running query, and refuses new ones. */
  interrupt(): void;
  /** Takes new ones again. */
  resume(): void;
  close(): Promise<void>;
}

/** An error from an engine. `offset` is a character position in `sql`, the statement that was sent. */
export class SqlError extends Error {
  constructor(
    message: string,
    readonly sql: string,
    readonly offset?: number,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** The work was stopped from outside, by a signal. */
export class Interrupted extends Error {
  override readonly name = 'Interrupted';

  constructor() {
    super('interrupted');
  }
}

/** Runs `work` in a session of its own. */
export async function withSession<S extends Session, T>(
  engine: { session(bindings: readonly Binding[], sealed?: boolean): Promise<S> },
  bindings: readonly Binding[],
  work: (session: S) => Promise<T>,
  sealed = false,
): Promise<T> {
  const session = await engine.session(bindings, sealed);
  try {
    return await work(session);
  } finally {
    await session.close();
  }
}

/** For `catch`: gives nothing where the engine refused a statement, and passes on any other error. */
export function unlessSqlError(error: unknown): undefined {
  if (error instanceof SqlError) return undefined;
  throw error;
}

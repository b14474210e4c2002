import type { Row } from '../base/columns.ts';
import type { Initialised } from '../project/init.ts';
import type { DroppedBranch, ListedBranch } from '../read/branches.ts';
import type { BranchDiff } from '../read/review/branch-diff.ts';
import type { TableDiff } from '../read/version-diff.ts';
import type { ImportReport } from '../report/import.ts';
import type { RunReport } from '../report/run-report.ts';
import type { AddedSource, AddSourceOptions } from './add-source.ts';
import type { CallOptions, ProjectOptions, SelectOptions, Where } from './call/options.ts';
import type { CatalogOptions, CatalogReport } from './catalog.ts';
import type { CompiledNode, CompileOptions } from './compile.ts';
import type { BranchDiffOptions } from './diff-branch.ts';
import type { DiffOptions } from './diff.ts';
import type { DocsOptions, GeneratedDocs } from './docs.ts';
import type { Erased, EraseOptions } from './erase.ts';
import type { FetchOptions, FetchReport } from './fetch.ts';
import type { FreshnessResult } from './freshness.ts';
import type { HistoryEntry } from './history.ts';
import type { ImportOptions } from './import.ts';
import type { InitOptions } from './init.ts';
import type { ListedNode, ListOptions } from './ls.ts';
import type { PushOptions, PushReport } from './push.ts';
import type { QueryFile, QueryToFileOptions } from './query-to-file.ts';
import type { QueryOptions } from './query.ts';
import type { Restored, RestoreOptions } from './restore.ts';
import type { BuildOptions, RunOptions, TestOptions } from './run.ts';
import type { ShowOptions } from './show.ts';
import type { VacuumOptions, VacuumReport } from './vacuum.ts';
import type { WatchOptions } from './watch.ts';

/** A method for each command, which gives what the command prints with `--json`. There is nothing to close. */
export interface Project {
  /** Builds the models that are out of date. One that fails is in the report, and is not thrown. */
  run(options?: RunOptions): Promise<RunReport>;
  /** Runs the data tests and unit tests. */
  test(options?: TestOptions): Promise<RunReport>;
  /** Builds and tests each model, and publishes it only if it passes. */
  build(options?: BuildOptions): Promise<RunReport>;
  /** Runs or builds now and after each change, until the signal stops it. Each run's report comes as an event. */
  watch(command: 'run' | 'build', options: WatchOptions): Promise<void>;
  /** Declares the raw files that fit a glob, or a database's table, as a source's table. If they are one, it says what they have gained. */
  addSource(glob: string | readonly string[], options: AddSourceOptions): Promise<AddedSource>;
  /** Checks how old each source is. */
  freshness(options?: SelectOptions): Promise<{ readonly results: readonly FreshnessResult[] }>;
  /** Downloads the sources' files into the raw folder. */
  fetch(options?: FetchOptions): Promise<FetchReport>;
  /** Copies published tables into one of the target's databases. */
  push(options: PushOptions): Promise<PushReport>;
  /** The models, seeds, sources and tests that a selection picks. */
  ls(options?: ListOptions): Promise<ListedNode[]>;
  /** Checks the project, and gives the SQL of its models. */
  compile(options?: CompileOptions): Promise<CompiledNode[]>;
  /** Gives a model's first rows or a test's failing rows, as the project is now. It publishes nothing. */
  show(options: ShowOptions): Promise<Row[]>;
  /** Runs DuckDB SQL over the tables, named as `model`, `layer.model` or `model@version`. */
  query(sql: string, options?: QueryOptions): Promise<Row[]>;
  /** The same, into a Parquet, CSV or JSON file, which is written whole or not at all. */
  queryToFile(sql: string, options: QueryToFileOptions): Promise<QueryFile>;
  /** Writes a DuckDB file with a view for each table, for other programs to open. */
  catalog(options?: CatalogOptions): Promise<CatalogReport>;
  /** A table's versions, newest first. */
  history(table: string, options?: CallOptions): Promise<HistoryEntry[]>;
  /** Compares two versions of a table. */
  diff(table: string, options?: DiffOptions): Promise<TableDiff>;
  /** Compares the project's branch with main. */
  diffBranch(options?: BranchDiffOptions): Promise<BranchDiff>;
  /** The branches of the warehouse, by name. */
  branches(options?: CallOptions): Promise<ListedBranch[]>;
  /** Deletes a branch, and the files that it alone has. */
  dropBranch(name: string, options?: CallOptions): Promise<DroppedBranch>;
  /** Publishes an old version of a table again. */
  restore(table: string, options: RestoreOptions): Promise<Restored>;
  /** Takes rows out of a kept source or a snapshot. */
  erase(table: string, options: EraseOptions): Promise<Erased>;
  /** Deletes old versions and run reports. */
  vacuum(options?: VacuumOptions): Promise<VacuumReport>;
  /** Writes the docs site as static files. */
  generateDocs(options?: DocsOptions): Promise<GeneratedDocs>;
}

/** Checks that `folder` holds a project with that target. Each call then reads the project's files as they are. */
export async function openProject(folder: string, options: ProjectOptions = {}): Promise<Project> {
  return projectAt(await (await import('./open.ts')).locate(folder, options));
}

/** Writes a new project into `folder`. If one of its files is in the way, nothing is written. */
export async function initProject(
  folder: string,
  options: InitOptions = {},
): Promise<Initialised & { readonly folder: string }> {
  return (await import('./init.ts')).init(folder, options);
}

/** Writes a project into `newFolder` that gives the rows of a compiled dbt project, which is only read. */
export async function importDbt(
  dbtFolder: string,
  newFolder: string,
  options: ImportOptions = {},
): Promise<ImportReport> {
  return (await import('./import.ts')).importFromDbt(dbtFolder, newFolder, options);
}

/** Looks at nothing yet. A method's code is loaded when it is first called. */
export function projectAt(where: Where): Project {
  return {
    run: async (...args) => (await import('./run.ts')).run(where, 'run', ...args),
    test: async (...args) => (await import('./run.ts')).run(where, 'test', ...args),
    build: async (...args) => (await import('./run.ts')).run(where, 'build', ...args),
    watch: async (...args) => (await import('./watch.ts')).watch(where, ...args),
    addSource: async (...args) => (await import('./add-source.ts')).addSource(where, ...args),
    freshness: async (...args) => (await import('./freshness.ts')).freshness(where, ...args),
    fetch: async (...args) => (await import('./fetch.ts')).fetch(where, ...args),
    push: async (...args) => (await import('./push.ts')).push(where, ...args),
    ls: async (...args) => (await import('./ls.ts')).ls(where, ...args),
    compile: async (...args) => (await import('./compile.ts')).compile(where, ...args),
    show: async (...args) => (await import('./show.ts')).show(where, ...args),
    query: async (...args) => (await import('./query.ts')).query(where, ...args),
    queryToFile: async (...args) => (await import('./query-to-file.ts')).queryToFile(where, ...args),
    catalog: async (...args) => (await import('./catalog.ts')).catalog(where, ...args),
    history: async (...args) => (await import('./history.ts')).history(where, ...args),
    diff: async (...args) => (await import('./diff.ts')).diff(where, ...args),
    diffBranch: async (...args) => (await import('./diff-branch.ts')).diffBranch(where, ...args),
    branches: async (...args) => (await import('./branches.ts')).branches(where, ...args),
    dropBranch: async (...args) => (await import('./branches.ts')).dropBranch(where, ...args),
    restore: async (...args) => (await import('./restore.ts')).restore(where, ...args),
    erase: async (...args) => (await import('./erase.ts')).erase(where, ...args),
    vacuum: async (...args) => (await import('./vacuum.ts')).vacuum(where, ...args),
    generateDocs: async (...args) => (await import('./docs.ts')).generateDocs(where, ...args),
  };
}

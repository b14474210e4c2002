import type { Row } from '../base/columns.ts';
import type { Initialised } from '../project/init.ts';
import type { ImportReport } from '../report/import.ts';
import type { RunReport } from '../report/run-report.ts';
import type { AddedSource } from './add-source.ts';
import type { DroppedBranch, ListedBranch } from './branches.ts';
import type { FetchReport } from './fetch.ts';
import type { FreshnessResult } from './freshness.ts';
import type { HistoryEntry, TableDiff } from './history.ts';
import type { Restored } from './maintenance.ts';
import type { CatalogOptions, CatalogReport } from './methods/catalog.ts';
import type { AddSourceOptions } from './methods/add-source.ts';
import type { CompiledNode, CompileOptions } from './methods/compile.ts';
import type { DiffOptions } from './methods/diff.ts';
import type { BranchDiffOptions } from './methods/diff-branch.ts';
import type { DocsOptions, GeneratedDocs } from './methods/docs.ts';
import type { FetchOptions } from './methods/fetch.ts';
import type { ImportOptions } from './methods/import.ts';
import type { InitOptions } from './methods/init.ts';
import type { ListedNode, ListOptions } from './methods/ls.ts';
import type { QueryOptions } from './methods/query.ts';
import type { QueryFile, QueryToFileOptions } from './methods/query-to-file.ts';
import type { RestoreOptions } from './methods/restore.ts';
import type { BuildOptions, RunOptions, TestOptions } from './methods/run.ts';
import type { VacuumOptions, VacuumReport } from './methods/vacuum.ts';
import type { WatchOptions } from './methods/watch.ts';
import type { CallOptions, ProjectOptions, SelectOptions, Where } from './options.ts';
import type { BranchDiff } from './review/branch-diff.ts';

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
  /** Declares the raw files that fit a glob as a source's table. If they are one, it says what they have gained. */
  addSource(glob: string | readonly string[], options: AddSourceOptions): Promise<AddedSource>;
  /** Checks how old each source is. */
  freshness(options?: SelectOptions): Promise<{ readonly results: readonly FreshnessResult[] }>;
  /** Downloads the sources' files into the raw folder. */
  fetch(options?: FetchOptions): Promise<FetchReport>;
  /** The models, seeds, sources and tests that a selection picks. */
  ls(options?: ListOptions): Promise<ListedNode[]>;
  /** Checks the project, and gives the SQL of its models. */
  compile(options?: CompileOptions): Promise<CompiledNode[]>;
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
  /** Deletes the files of old versions. */
  vacuum(options?: VacuumOptions): Promise<VacuumReport>;
  /** Writes the docs site as static files. */
  generateDocs(options?: DocsOptions): Promise<GeneratedDocs>;
}

/** Checks that `folder` holds a project with that target. Each call then reads the project's files as they are. */
export async function openProject(folder: string, options: ProjectOptions = {}): Promise<Project> {
  return projectAt(await (await import('./methods/open.ts')).locate(folder, options));
}

/** Writes a new project into `folder`. If one of its files is in the way, nothing is written. */
export async function initProject(
  folder: string,
  options: InitOptions = {},
): Promise<Initialised & { readonly folder: string }> {
  return (await import('./methods/init.ts')).init(folder, options);
}

/** Writes a project into `newFolder` that gives the rows of a compiled dbt project, which is only read. */
export async function importDbt(
  dbtFolder: string,
  newFolder: string,
  options: ImportOptions = {},
): Promise<ImportReport> {
  return (await import('./methods/import.ts')).importFromDbt(dbtFolder, newFolder, options);
}

/** Looks at nothing yet. A method's code is loaded when it is first called. */
export function projectAt(where: Where): Project {
  return {
    run: async (...args) => (await import('./methods/run.ts')).run(where, 'run', ...args),
    test: async (...args) => (await import('./methods/run.ts')).run(where, 'test', ...args),
    build: async (...args) => (await import('./methods/run.ts')).run(where, 'build', ...args),
    watch: async (...args) => (await import('./methods/watch.ts')).watch(where, ...args),
    addSource: async (...args) => (await import('./methods/add-source.ts')).addSource(where, ...args),
    freshness: async (...args) => (await import('./methods/freshness.ts')).freshness(where, ...args),
    fetch: async (...args) => (await import('./methods/fetch.ts')).fetch(where, ...args),
    ls: async (...args) => (await import('./methods/ls.ts')).ls(where, ...args),
    compile: async (...args) => (await import('./methods/compile.ts')).compile(where, ...args),
    query: async (...args) => (await import('./methods/query.ts')).query(where, ...args),
    queryToFile: async (...args) => (await import('./methods/query-to-file.ts')).queryToFile(where, ...args),
    catalog: async (...args) => (await import('./methods/catalog.ts')).catalog(where, ...args),
    history: async (...args) => (await import('./methods/history.ts')).history(where, ...args),
    diff: async (...args) => (await import('./methods/diff.ts')).diff(where, ...args),
    diffBranch: async (...args) => (await import('./methods/diff-branch.ts')).diffBranch(where, ...args),
    branches: async (...args) => (await import('./methods/branches.ts')).branches(where, ...args),
    dropBranch: async (...args) => (await import('./methods/branches.ts')).dropBranch(where, ...args),
    restore: async (...args) => (await import('./methods/restore.ts')).restore(where, ...args),
    vacuum: async (...args) => (await import('./methods/vacuum.ts')).vacuum(where, ...args),
    generateDocs: async (...args) => (await import('./methods/docs.ts')).generateDocs(where, ...args),
  };
}

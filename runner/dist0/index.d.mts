export type Row = Readonly<Record<string, Value>>;
/** A cell as JSON can hold it. Dates and times are text; so is a number that a double would round. */
export type Value = null | boolean | number | string | readonly Value[] | {
    readonly [key: string]: Value;
};
/** A model, a test or a download failed. */
export declare class Failure extends TaxiError {
    readonly name = "Failure";
    readonly exitCode = 1;
}
/** An error the user can act on. Anything else that is thrown is a fault of ours or of the machine. */
export declare abstract class TaxiError extends Error {
    abstract readonly exitCode: 1 | 2;
    readonly problems: readonly Problem[];
    constructor(problems: Problem | readonly Problem[], options?: ErrorOptions);
}
/** One thing to tell the user: where, what, and what to do next. */
export interface Problem {
    readonly message: string;
    readonly place?: Place;
    readonly hint?: string;
}
/** Where in a user's file something is. `file` is relative to the project, or absolute when it is outside. */
interface Place {
    readonly file: string;
    readonly line?: number;
}
/** Bad usage or a bad project: nothing was built. */
export declare class UsageError extends TaxiError {
    readonly name = "UsageError";
    readonly exitCode = 2;
}
/** The work was stopped from outside, by a signal. */
export declare class Interrupted extends Error {
    readonly name = "Interrupted";
    constructor();
}
/** What became of one node. This is the form that it has in the run report. */
export interface Result {
    readonly id: string;
    readonly name: string;
    readonly resource_type: ResourceType;
    readonly layer?: string;
    /** Only for one that failed, warned or was skipped. */
    readonly description?: string;
    readonly status: Status;
    /** The rows that a model wrote, or the failures that a test found. */
    readonly rows: number;
    readonly seconds: number;
    readonly started_at: string;
    /** Why it ran and how much, or why it did not. */
    readonly reason?: string;
    /** In a dry run: how an incremental model is kept up to date, such as "by order_id". */
    readonly incremental?: string;
    /** Absent when nothing was computed. */
    readonly rows_read?: number;
    /** Where it found rows that it did not have to compute: a draft, a branch, main or an old version. */
    readonly taken_from?: string;
    /** The rows and the version of the table as it is now published. */
    readonly total_rows?: number;
    readonly version?: number;
    /** Where the table is, or a test's stored failures. */
    readonly path?: string;
    readonly csv?: string;
    readonly errors?: readonly Problem[];
    /** A few of a test's failing rows. A unit test's have a first column `diff`: `missing` or `extra`. */
    readonly sample?: readonly Row[];
}
type ResourceType = 'model' | 'seed' | 'snapshot' | 'source' | 'test' | 'unit_test';
/** dbt's statuses, and `planned` for what a dry run would build. */
export type Status = 'success' | 'reused' | 'error' | 'skipped' | 'pass' | 'warn' | 'fail' | 'planned';
/** One thing that the user should know about an imported project. */
export interface ImportNote {
    /**
     * It makes the first build fail; it can go wrong later; it is where a source reads; it works differently here; dbt's
     * SQL stands where Jinja was; or it is not in the new project.
     */
    readonly kind: 'fails' | 'later' | 'reads' | 'changed' | 'expanded' | 'left_out';
    /** A file of the new project, or something of dbt's. */
    readonly subject: string;
    readonly message: string;
}
export interface ImportReport {
    readonly folder: string;
    /** The name here of each table and test that is carried over and switched on, by dbt's `unique_id`. */
    readonly names: Readonly<Record<string, string>>;
    readonly notes: readonly ImportNote[];
    /** What keeps the new project from compiling. It is written all the same, to be mended by hand. */
    readonly errors: readonly Problem[];
}
/** `run_report_<timestamp>.json`, and what `--json` prints. See docs/observability.md. */
export interface RunReport {
    readonly command: 'run' | 'build' | 'test';
    readonly mode?: 'dry-run' | 'verify';
    readonly status: 'success' | 'error' | 'interrupted';
    /** The selectors, where it was given any. */
    readonly select?: readonly string[];
    readonly exclude?: readonly string[];
    readonly target?: string;
    readonly warehouse?: string;
    /** The warehouse that it only read, where the target has one. */
    readonly base?: string;
    readonly branch?: string;
    readonly synthetic: boolean;
    readonly started_at: string;
    readonly finished_at: string;
    readonly seconds: number;
    readonly rows_read: number;
    readonly rows_written: number;
    readonly layers: readonly LayerSummary[];
    readonly results: readonly Result[];
    readonly figures: readonly FigureResult[];
    readonly quarantined: readonly Quarantined[];
    readonly warnings: readonly Problem[];
    /** What stopped the run, and the error of each node that failed, with the node's id. */
    readonly errors: readonly (Problem & {
        readonly node?: string;
    })[];
    /** Where this report and the run's log are kept. */
    readonly report?: string;
    readonly log?: string;
}
interface LayerSummary {
    readonly name: string;
    readonly models: number;
    readonly built: number;
    /** The sum over its models, which may have run side by side. */
    readonly seconds: number;
    readonly rows_read: number;
    readonly rows_written: number;
}
interface FigureResult {
    readonly name: string;
    readonly title: string;
    readonly columns: readonly string[];
    /** DuckDB's names for the columns' types. */
    readonly types: readonly string[];
    readonly rows: readonly Row[];
}
/** Rows of a raw file that were set aside because they could not be read. */
interface Quarantined {
    readonly source: string;
    readonly file: string;
    readonly rows: number;
    readonly path: string;
}
export interface FetchResult {
    readonly source: string;
    readonly file: string;
    /** Without its query. For a database, its name in the target and the table's. */
    readonly url: string;
    readonly status: FetchStatus;
    readonly reason?: string;
    readonly bytes?: number;
    /** For a database: how many rows the file has. */
    readonly rows?: number;
    readonly seconds: number;
    readonly error?: Problem;
}
type FetchStatus = 'downloaded' | 'present' | 'unpublished' | 'unavailable' | 'planned' | 'error';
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
/** A column as the YAML has it. */
interface ColumnEntry {
    readonly name: string;
    readonly data_type: string;
    readonly required?: boolean;
    readonly aliases?: readonly string[];
    readonly null_values?: readonly string[];
    readonly json_path?: string;
    readonly description?: string;
}
export interface DroppedBranch {
    readonly branch: string;
    /** What was deleted with it. */
    readonly files: number;
    readonly bytes: number;
}
export interface ListedBranch {
    readonly name: string;
    /** When a run last changed it. */
    readonly updated_at: string;
    /** The tables and views that are its own, as `layer.model`. */
    readonly tables: readonly string[];
    /** The size of the files that its tables have and main's do not. */
    readonly bytes: number;
    /** Whether main has moved on since its last run. */
    readonly behind: boolean;
}
/** What a call tells of itself as it goes. Later releases may add types, so pass over those that you do not know. */
export type TaxiEvent = RunEvent | FetchEvent | WatchEvent | {
    readonly type: 'synthetic';
} | {
    readonly type: 'limited';
    readonly rows: number;
};
type RunEvent = OpenedEvent | {
    readonly type: 'planned';
    readonly models: number;
    readonly outOfDate: number;
    readonly tests: number;
    readonly labels: readonly string[];
    readonly helpers: readonly string[];
} | JobEvent | {
    readonly type: 'finished';
    readonly label: string;
    readonly results: readonly Result[];
    /** The next such event has this model's tests. */
    readonly testsFollow?: boolean;
} | {
    readonly type: 'warning';
    readonly problem: Problem;
} | {
    readonly type: 'debug';
    readonly text: string;
} | {
    readonly type: 'report';
    readonly report: RunReport;
    readonly complete: boolean;
};
interface OpenedEvent {
    readonly type: 'opened';
    /** The project's folder. */
    readonly root: string;
    readonly target: string;
    readonly branch?: string;
    /** Whether the target generates its raw files. */
    readonly synthetic: boolean;
    /** The default target, when it was empty and the fallback is used in its place. */
    readonly insteadOf?: string;
}
/** A job's two events carry the same object. */
interface JobEvent {
    readonly type: 'started' | 'ended';
    readonly job: Job;
}
/** Work in progress, for a live display. */
interface Job {
    readonly label: string;
    /** From 0 to 1, where it is known. */
    progress(): number | undefined;
}
type FetchEvent = {
    readonly type: 'fetching';
    readonly files: readonly string[];
} | {
    readonly type: 'sized';
    readonly files: number;
    readonly bytes: number;
    readonly estimated: boolean;
} | {
    readonly type: 'retrying';
    readonly file: string;
    readonly reason: string;
    readonly seconds: number;
} | {
    readonly type: 'fetched';
    readonly result: FetchResult;
};
type WatchEvent = {
    readonly type: 'watching';
} | {
    readonly type: 'changed';
    readonly paths: readonly string[];
} | {
    readonly type: 'copying';
    readonly path: string;
} | {
    readonly type: 'failed';
    readonly error: TaxiError;
};
export interface FetchReport {
    readonly status: 'success' | 'error';
    readonly raw: string;
    readonly seconds: number;
    readonly results: readonly FetchResult[];
}
export interface FreshnessResult {
    readonly name: string;
    readonly status: 'pass' | 'warn' | 'error' | 'skipped';
    readonly max_loaded_at: string | null;
    readonly age_seconds: number | null;
    readonly warn_after: AgeLimit | null;
    readonly error_after: AgeLimit | null;
    readonly errors?: readonly Problem[];
}
interface AgeLimit {
    readonly count: number;
    readonly period: 'minute' | 'hour' | 'day';
}
export interface HistoryEntry {
    readonly version: number;
    readonly timestamp: string;
    readonly operation: string;
    readonly rows: number;
    readonly files: number;
    readonly files_added: number;
    readonly files_removed: number;
    readonly reason: string;
    /** False once a vacuum has taken one of its files. */
    readonly readable: boolean;
}
export interface TableDiff {
    readonly table: string;
    readonly synthetic: boolean;
    readonly from: {
        readonly version: number;
        readonly rows: number;
    };
    readonly to: {
        readonly version: number;
        readonly rows: number;
    };
    readonly schema: readonly ColumnChange[];
    /** The columns that rows were compared by: those that both versions have with one type. */
    readonly compared: readonly string[];
    readonly rows_added: number;
    readonly rows_removed: number;
    readonly sample_added: readonly Row[];
    readonly sample_removed: readonly Row[];
}
/** A type is null on the side that has no such column. */
interface ColumnChange {
    readonly column: string;
    readonly from: string | null;
    readonly to: string | null;
}
export interface Restored {
    readonly table: string;
    readonly restored: number;
    /** The new version that holds those rows again. */
    readonly version: number;
    readonly rows: number;
    /** Why the next run will rebuild it; null if it will leave it as it is. */
    readonly rebuilt_because: string | null;
}
export interface CatalogOptions extends CallOptions {
    /** `lake.duckdb` by default. Only an earlier catalog is replaced. */
    readonly output?: string;
}
/** What every method takes. */
export interface CallOptions {
    /** Stops this call, and no other. */
    readonly signal?: AbortSignal;
    /** Is not awaited. If it throws, the call stops, and rejects with that error. */
    readonly onEvent?: (event: TaxiEvent) => void;
}
export interface CatalogReport {
    readonly path: string;
    /** Each as `layer.model`. */
    readonly views: readonly string[];
    readonly left_out: readonly LeftOut[];
}
interface LeftOut {
    readonly name: string;
    readonly reason: string;
}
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
export interface CompiledNode extends ListedNode {
    /** Of a Python model, its code. */
    readonly sql: string;
    /** How an incremental model is kept up to date, such as "by order_id". Absent if it has an error. */
    readonly incremental?: string;
}
export interface ListedNode {
    readonly name: string;
    readonly resource_type: ResourceType;
    readonly id: string;
    readonly layer?: string;
    readonly materialized?: string;
    /** Its file, from the project's folder. */
    readonly path: string;
    readonly tags: readonly string[];
    readonly depends_on: readonly string[];
}
export interface CompileOptions extends ListOptions {
    /** Also binds each model and test to its parents' columns, with no data, and throws a `Failure` with all errors. */
    readonly check?: boolean;
    /** Also writes a file for each model into this folder. */
    readonly output?: string;
}
export interface ListOptions extends SelectOptions {
    /** Keeps only these kinds. */
    readonly resourceType?: readonly ResourceType[];
}
/** `select` and `exclude` are selectors as on the command line, such as `['gold+', 'tag:daily']`. */
export interface SelectOptions extends CallOptions, Selection {
}
interface Selection {
    readonly select?: readonly string[];
    readonly exclude?: readonly string[];
}
export interface DiffOptions extends CallOptions {
    /** Versions. By default `to` is the last, and `from` the one before it. */
    readonly from?: number;
    readonly to?: number;
    /** How many added and removed rows to give: 5 by default. */
    readonly limit?: number;
}
export interface BranchDiffOptions extends CallOptions {
    /** Compares this one alone: `model` or `layer.model`. */
    readonly model?: string;
    /** How many added, removed and changed rows to give for each table: 5 by default. */
    readonly limit?: number;
}
export interface DocsOptions extends CallOptions {
    /** By default the project's `data/site`. */
    readonly output?: string;
    /** False leaves out every value from a table: previews, ranges, failing rows and charts. */
    readonly rows?: boolean;
}
export interface Erased {
    /** As `shop.orders` or `customer_history`. */
    readonly table: string;
    readonly dry_run: boolean;
    readonly rows: number;
    /** The version without them. Null if nothing was published. */
    readonly version: number | null;
    /** For a kept source: how many of its quarantined rows went with them, and how many stay. */
    readonly quarantined: {
        readonly erased: number;
        readonly left: number;
    };
    readonly copies: readonly Copy[];
}
/** A place that still has erased rows, and that no build or vacuum will clear. */
interface Copy {
    readonly kind: 'branch' | 'raw file' | 'snapshot' | 'kept source' | 'orphan';
    readonly name: string;
    /** False where the condition could not be tested, as it names a column that is not there. */
    readonly certain: boolean;
}
export interface EraseOptions extends CallOptions {
    /** A DuckDB condition that the rows meet. A subquery in it may read any published table. */
    readonly where: string;
    readonly dryRun?: boolean;
}
export interface PushOptions extends SelectOptions {
    /** One of the target's `databases`. */
    readonly database: string;
    /** Sends all rows, whatever was pushed before. */
    readonly fullRefresh?: boolean;
    readonly dryRun?: boolean;
}
export interface PushReport {
    readonly database: string;
    readonly dry_run: boolean;
    readonly seconds: number;
    readonly tables: readonly Pushed[];
}
interface Pushed {
    /** As `layer.model`. */
    readonly table: string;
    readonly status: 'created' | 'updated' | 'replaced' | 'unchanged';
    /** Why all rows were sent again. */
    readonly reason?: string;
    /** The rows that it has now, and those that were sent and deleted to get there. */
    readonly rows: number;
    readonly rows_sent: number;
    readonly rows_deleted: number;
    readonly seconds: number;
}
export interface FetchOptions extends SelectOptions {
    /** The first and the last month or day. `to` may be `latest`. */
    readonly from?: string;
    readonly to?: string;
    /** Takes the download of this name, where a source has one. */
    readonly via?: string;
    /** Asks an API for only these columns, and the required ones. */
    readonly columns?: readonly string[];
    readonly baseUrl?: string;
    /** Looks for a newer edition of files that are already there. */
    readonly refresh?: boolean;
    readonly dryRun?: boolean;
    readonly threads?: number;
}
export interface ImportOptions extends CallOptions {
    /** dbt's `manifest.json`, if it is not in the project's target folder. */
    readonly manifest?: string;
    /** dbt's DuckDB file, instead of the one in its `profiles.yml`. */
    readonly database?: string;
}
export interface QueryOptions extends CallOptions {
    /** Reads every table as it was then: a time, which as text is in UTC, or an age such as `30d`. */
    readonly asOf?: Date | string;
}
export interface QueryFile {
    readonly path: string;
    readonly format: 'parquet' | 'csv' | 'json';
    readonly rows: number;
}
export interface QueryToFileOptions extends QueryOptions {
    /** A file that ends in `.parquet`, `.csv` or `.json`. One that is there is replaced. */
    readonly output: string;
    /** `false` puts no apostrophe before a text in CSV that a spreadsheet would run as a formula. */
    readonly formulaGuard?: boolean;
}
export interface RestoreOptions extends CallOptions {
    /** The version to go back to. */
    readonly version: number;
}
export interface BuildOptions extends TestOptions {
    /** Rebuilds the selection whether or not it is out of date. */
    readonly fullRefresh?: boolean;
    /** Drops the rows of raw files that are gone. */
    readonly allowRemovals?: boolean;
    /** Publishes nothing if anything fails. */
    readonly atomic?: boolean;
    /** Tells what is out of date and why, and writes nothing. */
    readonly dryRun?: boolean;
}
export interface TestOptions extends SelectOptions {
    /** Stops at the first failure. */
    readonly failFast?: boolean;
    /** Makes a failure of each warning, a test's or any other. */
    readonly warnError?: boolean;
    /** How many models or tests run side by side. */
    readonly threads?: number;
}
export interface RunOptions extends BuildOptions {
    /** Compares the tables with a full rebuild, and writes nothing. */
    readonly verify?: boolean;
}
export interface ShowOptions extends CallOptions {
    /** A model, seed, snapshot, source or test. */
    readonly name?: string;
    /** Stops at this CTE of the model. */
    readonly cte?: string;
    /** In the place of a name: a template, which can use `ref` and the project's macros. */
    readonly inline?: string;
    /** By default 10 rows, or all of a test's. */
    readonly limit?: number | 'all';
}
export interface VacuumOptions extends SelectOptions {
    /** How much history to keep, such as `7d` or `0`: `30d` by default. */
    readonly keep?: string;
    /** Also deletes tables whose model is gone, history and all. */
    readonly dropOrphans?: boolean;
    readonly dryRun?: boolean;
}
export interface VacuumReport extends Swept {
    readonly dry_run: boolean;
}
interface Swept {
    readonly tables: readonly Vacuumed[];
    /** How many runs' reports and logs went. */
    readonly runs: number;
    /** The branches that still have rows which main no longer has, each with those tables. */
    readonly branches: readonly {
        readonly name: string;
        readonly tables: readonly string[];
    }[];
}
interface Vacuumed {
    readonly table: string;
    readonly dropped: boolean;
    readonly files: number;
    readonly bytes: number;
    /** The branches for whose sake a table was not dropped. */
    readonly kept_for?: readonly string[];
    /** It was not dropped because it is a snapshot or a kept source. */
    readonly snapshot?: boolean;
}
/** `fullRefresh` holds for the first run alone. */
export interface WatchOptions extends RunOptions {
    readonly signal: AbortSignal;
}
export interface ProjectOptions {
    /** A target in `profiles.yml`. By default `TAXI_TARGET`, or else the file's own choice. */
    readonly target?: string;
    /** A branch to work on. By default `TAXI_BRANCH`, or else the main warehouse. */
    readonly branch?: string;
    /** Folders or `s3://` addresses to use instead of the target's. */
    readonly raw?: string;
    readonly warehouse?: string;
    /** How many seconds a method that writes waits for the warehouse's lock. By default it fails at once. */
    readonly wait?: number;
    /** Values that JSON can hold, over those in `project.yml`. */
    readonly vars?: Readonly<Record<string, unknown>>;
}
/** Writes a project into `newFolder` that gives the rows of a compiled dbt project, which is only read. */
export declare function importDbt(dbtFolder: string, newFolder: string, options?: ImportOptions): Promise<ImportReport>;
/** Writes a new project into `folder`. If one of its files is in the way, nothing is written. */
export declare function initProject(folder: string, options?: InitOptions): Promise<Initialised & {
    readonly folder: string;
}>;
interface InitOptions {
    /** The smallest useful project, instead of the full one. */
    readonly blank?: boolean;
}
interface Initialised {
    readonly written: readonly string[];
    /** Files that are not the project's own and were already there, such as `.gitignore`. */
    readonly kept: readonly string[];
}
/** Checks that `folder` holds a project with that target. Each call then reads the project's files as they are. */
export declare function openProject(folder: string, options?: ProjectOptions): Promise<Project>;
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
    freshness(options?: SelectOptions): Promise<{
        readonly results: readonly FreshnessResult[];
    }>;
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
/** What a branch changes, against main as it was at the branch's last run. */
export interface BranchDiff {
    readonly branch: string;
    /** Whether main has moved on since. */
    readonly behind: boolean;
    /** Whether the branch's last run failed, so that some of the change may be missing here. */
    readonly failed: boolean;
    /** Each model that differs, after those that it reads. */
    readonly tables: readonly ModelDiff[];
}
/** How one model differs between main (`from`) and a branch (`to`). */
export interface ModelDiff extends Omit<TableDiff, 'from' | 'to'> {
    /** Null for a model that main does not have. */
    readonly from: ModelState | null;
    readonly to: ModelState;
    /** It is a view on both sides, with other SQL. */
    readonly sql_changed: boolean;
    /** The columns that rows were matched by. Without them a changed row counts as removed and added. */
    readonly key: readonly string[] | null;
    readonly rows_changed: number;
    readonly columns_changed: readonly {
        readonly column: string;
        readonly rows: number;
    }[];
    readonly sample_changed: readonly ChangedRow[];
    /** Why a view's rows could not be compared. The counts then say nothing. */
    readonly not_compared?: string;
}
interface ModelState {
    readonly table: string;
    readonly kind: 'table' | 'view';
    /** Null for a view. */
    readonly version: number | null;
    /** Null for a view that could not be read. */
    readonly rows: number | null;
}
interface ChangedRow {
    readonly key: Row;
    readonly changes: readonly {
        readonly column: string;
        readonly from: Value;
        readonly to: Value;
    }[];
}
interface GeneratedDocs {
    readonly folder: string;
    readonly files: number;
}
export {};

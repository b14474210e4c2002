import type { Place, Problem } from '../base/errors.ts';
import type { Relation } from '../base/sql.ts';
import type { SortKey } from '../engine/engine.ts';
import type { ColumnDoc, Fixture, UnitTestDeclaration } from '../project/project.ts';
import type { Freshness } from '../project/schemas/properties.ts';
import type { ProjectSettings } from '../project/schemas/settings.ts';
import type { SeedOptions, SourceTable } from '../sources/declare/spec.ts';

/** A compiled project: plain data, with every template rendered and every name resolved. */
export interface Manifest {
  readonly settings: ProjectSettings;
  readonly nodes: readonly Node[];
  readonly figures: readonly Figure[];
  /** The DuckDB queries that generate the target's raw files, by the path of each file. */
  readonly generators: Readonly<Record<string, Sql>>;
  /** About the files and tests that are left out. */
  readonly warnings: readonly Problem[];
  /** The digest of each var's value. */
  readonly vars: Readonly<Record<string, string>>;
  /** The digest of each environment variable that a template read. */
  readonly environment: Readonly<Record<string, string>>;
}

/** Rendered SQL. Line `i` (from 0) of `text` came from line `lines[i]` of `file`. */
export interface Sql {
  readonly text: string;
  readonly file: string;
  readonly lines: readonly number[];
}

interface NodeBase {
  /** `model.orders`, `source.shop.orders`, `test.unique_orders_id`. */
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly place: Place;
  readonly tags: readonly string[];
  /** The folders that a bare word selects it by. */
  readonly folders: readonly string[];
  readonly dependsOn: readonly string[];
}

interface RelationBase extends NodeBase {
  readonly relation: Relation;
  readonly columns: readonly ColumnDoc[];
  readonly yamlPlace?: Place;
}

/** How a table lies in its files. */
export interface Layout {
  readonly partitionBy: readonly string[];
  readonly sortBy: readonly SortKey[];
  readonly compression?: string;
  readonly rowGroupSize?: number;
}

/** The SQL expression that gives a model's key from the columns of one of its inputs, for each engine. */
export interface Mapping {
  readonly sql: string;
  readonly duckSql: string;
}

/** What the config says. A model with one source is built by file if its SQL allows. `inputs` is by the parent's id. */
export type Incremental =
  | { readonly by: 'inferred' }
  | { readonly by: 'file'; readonly source: string }
  | { readonly by: 'key'; readonly key: string; readonly inputs: Readonly<Record<string, Mapping>> };

interface StoredBase extends RelationBase {
  readonly layer: string;
  readonly layout: Layout;
  readonly exportCsv: boolean;
  /** The folders that it used to be in. */
  readonly movedFrom?: readonly string[];
  /** Whether the docs site folds it away. */
  readonly helper: boolean;
}

export interface ModelNode extends StoredBase {
  readonly type: 'model';
  readonly materialized: 'table' | 'view' | 'incremental';
  readonly incremental?: Incremental;
  readonly contract: boolean;
  /** Whether it is built in every run, whatever has changed. */
  readonly alwaysRun?: boolean;
  readonly template: string;
  /** For the target's engine. */
  readonly sql: Sql;
  /** For DuckDB, which types and analyses every model, whichever engine runs it. */
  readonly duckSql: Sql;
  /** The names of the vars and the environment variables that it read. */
  readonly vars: readonly string[];
  readonly environment: readonly string[];
  /** For a view as it was published: why readers cannot have it. */
  readonly unreadable?: Problem;
}

/** A model in Python, which is always a table. Its `template` is its code. */
export interface PythonNode extends StoredBase, Pick<ModelNode, 'contract' | 'alwaysRun' | 'template' | 'vars'> {
  readonly type: 'python';
  /** What `dbt.config.get` and `dbt.config.meta_get` give it, as JSON. */
  readonly config: string;
  readonly meta: string;
  /** The packages that it says it needs. */
  readonly packages: readonly string[];
}

export interface SeedNode extends StoredBase {
  readonly type: 'seed';
  readonly options: SeedOptions;
}

/** How a snapshot tells that a row has changed. A key's parts and the time are columns, or else DuckDB expressions. */
export interface Tracking {
  readonly key: readonly string[];
  readonly updatedAt?: string;
  /** The columns that the check strategy compares. Absent for the timestamp strategy. */
  readonly checked?: readonly string[] | 'all';
  /** Whether a key that is gone has its row closed. */
  readonly invalidates: boolean;
  /** For `merge` and `append`: which rows are taken, and the columns that keep their first value. */
  readonly collects?: { readonly where?: string; readonly lasting: readonly string[] };
}

/** Its SQL reads the relation whose history it keeps. */
export interface SnapshotNode extends StoredBase, Pick<ModelNode, 'template' | 'sql' | 'duckSql' | 'vars'> {
  readonly type: 'snapshot';
  readonly tracking: Tracking;
  /** A Parquet file, from the project's folder, that the first version goes on from. */
  readonly initialHistory?: string;
}

export interface SourceNode extends RelationBase {
  readonly type: 'source';
  readonly table: SourceTable;
  readonly freshness?: Freshness;
  readonly loadedAtField?: string;
}

/** A source with `files.keep`. Its readers get a table in the warehouse, which `raw` adds to. */
export interface KeptNode extends StoredBase {
  readonly type: 'kept';
  readonly raw: SourceNode;
  readonly initialHistory?: string;
}

export interface DataTestNode extends NodeBase {
  readonly type: 'test';
  /** The generic test that it uses; absent for a one-off SQL test. */
  readonly generic?: string;
  /** The table whose YAML declares it. */
  readonly owner?: string;
  readonly column?: string;
  readonly severity: 'error' | 'warn';
  readonly warnIf: string;
  readonly errorIf: string;
  readonly storeFailures: boolean;
  /** Whether it fails where it would warn, as a command may ask. */
  readonly warningFails?: boolean;
  /** Gives one row per failure. */
  readonly sql: Sql;
  readonly duckSql: Sql;
  /** For a row-level test: what a failing row of the owner meets. If no row does, `sql` need not run. */
  readonly condition?: string;
  /** For a built-in test of uniqueness: the key's columns as SQL, and which rows count. */
  readonly key?: { readonly columns: readonly string[]; readonly where?: string };
  /** The queries and the condition, with a mark for each text that is a column's name or else an expression; see column-names.ts. */
  readonly marked?: {
    readonly unsure: readonly string[];
    readonly sql: string;
    readonly duckSql: string;
    readonly condition?: string;
  };
}

export interface UnitTestNode extends NodeBase {
  readonly type: 'unit_test';
  readonly owner: string;
  /** The model as rendered for DuckDB with the test's overrides, and what it and its `steps` then read. */
  readonly sql: Sql;
  readonly inputs: readonly string[];
  /** The models between a given table further up and this one, each after those that it reads. */
  readonly steps: readonly { readonly id: string; readonly sql: Sql }[];
  readonly given: Readonly<Record<string, Fixture>>;
  readonly expect: Fixture;
  readonly overrides?: UnitTestDeclaration['overrides'];
}

/** A query whose result goes into the run report. Rendered for DuckDB. */
export interface Figure {
  readonly name: string;
  readonly title: string;
  readonly sql: Sql;
  readonly dependsOn: readonly string[];
}

/** A table that cannot be built again. */
export type HistoryNode = SnapshotNode | KeptNode;
export type BuiltNode = ModelNode | PythonNode | SeedNode | HistoryNode;
export type RelationNode = BuiltNode | SourceNode;
export type TestNode = DataTestNode | UnitTestNode;
export type Node = RelationNode | TestNode;

export function isBuilt(node: Node): node is BuiltNode {
  return isModel(node) || node.type === 'seed' || isHistory(node);
}

export function isModel(node: Node): node is ModelNode | PythonNode {
  return node.type === 'model' || node.type === 'python';
}

export function isHistory(node: Node): node is HistoryNode {
  return node.type === 'snapshot' || node.type === 'kept';
}

/** The raw files' side of each source among these nodes, kept or not. */
export function sourcesAmong(nodes: Iterable<Node>): SourceNode[] {
  return [...nodes].flatMap((node) => (node.type === 'kept' ? [node.raw] : node.type === 'source' ? [node] : []));
}

/** To users, a kept source is a source, and a Python model is a model. */
export function resourceTypeOf({ type }: Node): Exclude<Node['type'], 'kept' | 'python'> {
  return type === 'kept' ? 'source' : type === 'python' ? 'model' : type;
}

/** Undefined for what is no model. */
export function materializationOf(node: Node): ModelNode['materialized'] | undefined {
  return node.type === 'model' ? node.materialized : node.type === 'python' ? 'table' : undefined;
}

export function isTest(node: Node): node is TestNode {
  return node.type === 'test' || node.type === 'unit_test';
}

/** Whether it can fail, and so hold a table back. */
export function canFail({ severity, warningFails = false }: DataTestNode): boolean {
  return severity === 'error' || warningFails;
}

export function isRelation(node: Node): node is RelationNode {
  return !isTest(node);
}

export function isView(node: Node): node is ModelNode & { readonly materialized: 'view' } {
  return node.type === 'model' && node.materialized === 'view';
}

/** How the terminal names a node: `layer.model` for a table. */
export function labelOf(node: Node): string {
  return isBuilt(node) ? `${node.layer}.${node.name}` : node.name;
}

/** The place in the user's file of a character of the rendered text. */
export function placeInSql(sql: Sql, offset: number | undefined): Place {
  if (offset === undefined || offset < 0 || offset > sql.text.length) return { file: sql.file };
  return { file: sql.file, line: sql.lines[sql.text.slice(0, offset).split('\n').length - 1] };
}

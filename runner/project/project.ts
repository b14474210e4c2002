import type { Place, Problem } from '../base/errors.ts';
import type { SourceTable } from '../sources/declare/spec.ts';
import type { ModelConfigLayer, SeedConfigLayer, SnapshotConfigLayer, TestConfigLayer } from './schemas/config.ts';
import type { Entry, Freshness } from './schemas/properties.ts';
import type { ProjectSettings } from './schemas/settings.ts';

/** A project as its files state it: read and validated, with no template rendered yet. */
export interface Declarations {
  readonly root: string;
  readonly settings: ProjectSettings;
  readonly models: readonly ModelFile[];
  readonly seeds: readonly SeedFile[];
  readonly snapshots: readonly SnapshotFile[];
  readonly sources: readonly SourceDeclaration[];
  readonly macros: readonly TextFile[];
  readonly singularTests: readonly TextFile[];
  readonly unitTests: readonly UnitTestDeclaration[];
  /** Those outside `tests/data/` and `tests/models/`, where a fault is only a warning. */
  readonly otherTests: {
    readonly singular: readonly TextFile[];
    readonly generic: readonly TextFile[];
    readonly unit: readonly UnitTestDeclaration[];
  };
  readonly figures: readonly FigureDeclaration[];
  readonly warnings: readonly Problem[];
}

/** `file` is relative to the project, with forward slashes. */
export interface TextFile {
  readonly file: string;
  readonly text: string;
}

export interface ColumnDoc {
  readonly name: string;
  readonly description: string;
  readonly dataType?: string;
  readonly place: Place;
}

/** One use of a generic test in YAML. */
export interface TestUse {
  readonly test: string;
  readonly name?: string;
  readonly description: string;
  readonly column?: string;
  readonly arguments: Readonly<Record<string, unknown>>;
  readonly config: TestConfigLayer;
  readonly place: Place;
}

/** What YAML says about a model, a seed or a source's table. */
export interface Documented {
  readonly description: string;
  readonly columns: readonly ColumnDoc[];
  readonly tests: readonly TestUse[];
  /** Its entry in YAML, if it has one. */
  readonly yamlPlace?: Place;
}

interface TableFile<Config> extends Documented {
  readonly name: string;
  readonly file: string;
  readonly layer: string;
  /** Its folders below `models/`, `seeds/` or `snapshots/`. */
  readonly folders: readonly string[];
  /** From the project's down to its own; a later one wins. */
  readonly configs: readonly Config[];
}

export interface ModelFile extends TableFile<ModelConfigLayer> {
  readonly text: string;
}

export type SeedFile = TableFile<SeedConfigLayer>;

export interface SnapshotFile extends TableFile<SnapshotConfigLayer> {
  readonly relation: { readonly text: string; readonly line?: number };
}

export interface SourceDeclaration extends Documented {
  readonly table: SourceTable;
  readonly tags: readonly string[];
  readonly freshness?: Freshness;
  readonly loadedAtField?: string;
}

/** Rows for a unit test. Values from CSV are text or null. */
export interface Fixture {
  readonly columns: readonly string[];
  readonly rows: readonly Readonly<Record<string, unknown>>[];
  readonly place: Place;
}

export interface UnitTestDeclaration {
  readonly name: string;
  readonly description: string;
  readonly model: string;
  readonly tags: readonly string[];
  readonly given: readonly (Fixture & { readonly input: string })[];
  readonly expect: Fixture;
  readonly overrides: NonNullable<Entry<'unit_tests'>['overrides']>;
  readonly place: Place;
}

export interface FigureDeclaration {
  readonly name: string;
  readonly title: string;
  readonly sql: string;
  readonly place: Place;
}

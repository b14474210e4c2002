import type { Duck } from '../engine/duckdb/duck.ts';
import type { ImportNote } from '../report/import.ts';
import type { Database } from './dbt/database.ts';
import type { DbtTarget } from './dbt/profile.ts';
import type { DbtProject } from './dbt/project.ts';
import type { Entry, Output } from './output.ts';
import type { JinjaContext } from './templates/context.ts';
import type { Relations, Table } from './templates/relations.ts';
import type { Translator } from './templates/translate.ts';

/** What every part of one import shares. Tables go by dbt's ids. */
export interface Job {
  readonly project: DbtProject;
  readonly target: DbtTarget;
  readonly database: Database;
  readonly duck: Duck;
  /** A folder for temporary files. */
  readonly scratch: string;
  readonly output: Output;
  readonly relations: Relations;
  readonly context: JinjaContext;
  readonly translator: Translator;
  /** The YAML entry of each table that is carried over and builds. */
  readonly entries: Map<string, Entry>;
  note(kind: ImportNote['kind'], subject: string, message: string): void;
}

export function tableOf({ relations }: Job, id: string): Table {
  const table = relations.tables.get(id);
  if (!table) throw new Error(`${id} was given no name`);
  return table;
}

export function labelOf({ source, name }: Table): string {
  return source === undefined ? name : `${source}.${name}`;
}

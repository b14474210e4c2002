import type { Duck } from '../engine/duckdb/duck.ts';
import type { ImportNote } from '../report/import.ts';
import type { Database } from './dbt/database.ts';
import type { DbtNode } from './dbt/manifest.ts';
import type { PostgresAddress } from './dbt/postgres.ts';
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
  /** What each node's Jinja sent to it, where dbt's log tells. */
  readonly statements: ReadonlyMap<string, readonly string[]>;
  readonly duck: Duck;
  readonly signal: AbortSignal;
  /** A folder for temporary files. */
  readonly scratch: string;
  readonly output: Output;
  readonly relations: Relations;
  readonly context: JinjaContext;
  /** The same for a run of dbt's that adds to an incremental table. */
  readonly laterContext: JinjaContext;
  readonly translator: Translator;
  /** The YAML entry of each table that is carried over and builds. */
  readonly entries: Map<string, Entry>;
  /** Where each seed's file now is, by where it was. */
  readonly seedFiles: Map<string, string>;
  /** The PostgreSQL databases that sources are fetched from, by name. */
  readonly databases: Map<string, PostgresAddress>;
  /** The files that are written as incremental on trial: a model, the query of a snapshot, or a plain copy of one. */
  readonly incremental: Map<string, 'model' | 'query' | 'copy'>;
  /** The names of the project's generic tests that some YAML lists. */
  readonly ownTests: Set<string>;
  /** The folders that Python modules were copied to. */
  readonly modulePaths: Set<string>;
  /** What has to wait until it is known which tables build. */
  readonly afterwards: (() => Promise<void>)[];
  note(kind: ImportNote['kind'], subject: string, message: string): void;
}

export function tableOf({ relations }: Job, id: string): Table {
  const table = relations.tables.get(id);
  if (!table) throw new Error(`${id} was given no name`);
  return table;
}

/** The entry of the table that has this id, or that stands for it. */
export function entryOf({ entries, relations }: Job, id: string): Entry | undefined {
  return entries.get(relations.tables.get(id)?.id ?? id);
}

/** A query of the table that dbt has built for a node, if it has. */
export async function builtRows({ database }: Job, node: DbtNode): Promise<string | undefined> {
  const found = await database.find(node.database, node.schema, node.alias);
  return found && `select * from ${found}`;
}

export function labelOf({ source, name }: Table): string {
  return source === undefined ? name : `${source}.${name}`;
}

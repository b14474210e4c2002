import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Column, emptySelect, findColumn } from '../../base/columns.ts';
import { Failure } from '../../base/errors.ts';
import { listSome } from '../../base/format.ts';
import { quoteFilePath, quoteRelation } from '../../base/sql.ts';
import { type HistoryNode, labelOf } from '../../compile/manifest.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { type Binding, SqlError } from '../../engine/engine.ts';
import type { State } from '../../workspace/state.ts';
import { findRemains, HISTORY_COLUMNS, kindOfHistory } from '../../store/versions/kept-history.ts';
import type { Version } from '../../store/versions/version.ts';

/** A table or a view that any session of the command can read. */
export interface Rows {
  readonly from: string;
  readonly columns: readonly Column[];
  /** They come from a Parquet file, which has stand-ins for some types. */
  readonly isInitial?: boolean;
}

export function noRows(columns: readonly Column[]): Rows {
  return { columns, from: `(${emptySelect(columns)})` };
}

/** How a snapshot gets from one version to the next, in SQL. */
export interface Step {
  readonly columns: readonly Column[];
  /** All rows of the next version. */
  readonly next: string;
  /** The same as a change: those of the stored `rows` that go, and the rows that come. */
  readonly stale: (rows: string) => string;
  readonly added: string;
  /** A condition for rows that never change again, and so go to files that no later version has to write. */
  readonly settled?: string;
  /** Such as "2 new, 1 changed". */
  readonly extent: string;
}

export const HISTORY = { schema: '_history', name: 'rows' };

/** What a history has recorded so far. Undefined only if it never had anything: a history that is damaged is refused. */
export async function openHistory(
  node: HistoryNode,
  base: Version | undefined,
  session: DuckSession,
  state: State,
): Promise<Rows | undefined> {
  const rows = await historyRows(node, base, state);
  if (!rows) return undefined;
  const where = base ? labelOf(node) : node.initialHistory;
  const from = `${session.catalog}.${quoteRelation(HISTORY)}`;
  await session.bind([{ relation: HISTORY, rows }]).catch((error: unknown) => {
    if (!(error instanceof SqlError)) throw error;
    throw new Failure({ message: `the history in ${where} cannot be read: ${error.message}`, place: node.place });
  });
  const columns = base?.columns ?? (await session.describe(`from ${from}`));
  const lacking =
    node.type === 'kept' || node.tracking.collects ? [] : HISTORY_COLUMNS.filter((name) => !findColumn(columns, name));
  if (lacking.length === 0) return { from, columns, isInitial: !base };
  throw new Failure({
    message: `${where} is not the history of a snapshot: it lacks ${listSome(lacking, 4)}`,
    place: node.place,
    hint: base && 'Give the snapshot another name, or switch it off and run `taxi vacuum --drop-orphans`.',
  });
}

export function historyRows(
  node: HistoryNode,
  base: Version | undefined,
  state: State,
): Promise<Binding['rows'] | undefined> {
  return base ? storedRows(node, base, state) : initialRows(node, state);
}

async function storedRows(node: HistoryNode, base: Version, state: State): Promise<Binding['rows']> {
  const rows = state.workspace.warehouse.fileSet(base);
  const lost = (await state.lost(base)).map(({ path }) => `${rows.root}/${path}`);
  if (lost.length === 0) return rows;
  throw new Failure({
    message: `the history of ${labelOf(node)} cannot be built again, and ${listSome(lost)} is missing or damaged`,
    place: node.place,
    hint: `Put it back from a backup, or write an earlier version to Parquet as the initial_history of a new ${kindOfHistory(node)}.`,
  });
}

async function initialRows(node: HistoryNode, { workspace }: State): Promise<Binding['rows'] | undefined> {
  const { initialHistory, place } = node;
  const remains = await findRemains(workspace.warehouse, node);
  if (remains.length > 0) {
    throw new Failure({
      message: `the log of ${labelOf(node)} is gone, and its history cannot be built again`,
      place,
      hint: `Put the log back from a backup. To start afresh, move away ${remains.join(' and ')}.`,
    });
  }
  if (initialHistory === undefined) return undefined;
  const path = resolve(workspace.root, initialHistory);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    const hint = 'It is a Parquet file, named from the folder of the project.';
    throw new Failure({ message: `the initial_history of "${node.name}" is not at ${path}`, place, hint });
  }
  return { sql: `select * from read_parquet(${quoteFilePath(path)}, hive_partitioning = false)` };
}

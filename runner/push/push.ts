import { type Column, findColumn, sameColumns } from '../base/columns.ts';
import { Failure } from '../base/errors.ts';
import { digestOf } from '../base/hash.ts';
import { quoteName, quoteRelation } from '../base/sql.ts';
import { identityOf, toStored } from '../base/stored-values.ts';
import { type BuiltNode, labelOf } from '../compile/manifest.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { type Binding, SqlError, withSession } from '../engine/engine.ts';
import type { Connection } from '../postgres/connection.ts';
import { countRows, digestOfContents, type Version } from '../store/versions/version.ts';
import type { Warehouse } from '../store/warehouse.ts';
import { type Changes, findChanges } from './changes.ts';
import { PgTable } from './pg-table.ts';
import { checkNames, type PushRecord, type PushRecords } from './records.ts';

/** A table or a view as it is published. A view has no `version`. */
export interface Pushable {
  readonly node: BuiltNode;
  readonly bindings: readonly Binding[];
  readonly version?: Version;
}

export interface Pushed {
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

export interface PushContext {
  readonly connection: Connection;
  readonly records: PushRecords;
  readonly warehouse: Warehouse;
  readonly fullRefresh: boolean;
  readonly dryRun: boolean;
}

/** Brings one table up to date, within the connection's transaction. */
export async function pushTable(pushable: Pushable, context: PushContext): Promise<Pushed> {
  const started = performance.now();
  const table = labelOf(pushable.node);
  const outcome = await withSession(context.warehouse.duck, pushable.bindings, (session) =>
    send(pushable, session, context),
  ).catch((error: unknown) => {
    const problems = error instanceof Failure ? error.problems : error instanceof SqlError ? [error] : undefined;
    if (!problems) throw error;
    const told = problems.map(({ message, hint }) => ({
      message: message.startsWith(table) ? message : `${table}: ${message}`,
      hint: [hint?.replace(/\nUse DROP.*/, '\nChange or drop that view first.'), 'Nothing was pushed.']
        .filter(Boolean)
        .join('\n'),
    }));
    throw new Failure(told, { cause: error });
  });
  return { table, ...outcome, seconds: Math.round(performance.now() - started) / 1000 };
}

async function send(
  { node, version }: Pushable,
  session: DuckSession,
  context: PushContext,
): Promise<Omit<Pushed, 'table' | 'seconds'>> {
  const { connection, records, warehouse, dryRun } = context;
  const columns = version?.columns ?? (await session.describe(`from ${quoteRelation(node.relation)}`));
  checkNames(node, columns);
  // A view is computed once, since it may give other rows the next time.
  const from = version ? quoteRelation(node.relation) : await session.keep(`from ${quoteRelation(node.relation)}`);
  const rows = version ? countRows(version.files) : await session.count(from);
  const digest = version ? digestOfContents(version) : await digestOfRows(from, columns, session);
  const target = new PgTable(node, columns, connection, session, `${warehouse.stagingFolder()}.csv`);
  const before = await records.of(node);
  const held = before ? await target.count() : 0;

  let reason = before && (await whyWhole(before, held, columns, target, context));
  let outcome: Pick<Pushed, 'status' | 'rows_sent' | 'rows_deleted'> | undefined;
  if (before && !reason && before.digest === digest) outcome = { status: 'unchanged', rows_sent: 0, rows_deleted: 0 };
  else if (before && !reason) {
    const changes = version && (await changesSince(before, version, warehouse, session));
    reason = typeof changes === 'object' ? undefined : (changes ?? 'a view keeps no earlier rows to compare with');
    if (typeof changes === 'object') {
      const [sent, deleted] = [await session.count(changes.gained), await session.count(changes.lost)];
      if (!dryRun && deleted > 0 && (await target.delete(changes.lost)) !== deleted) reason = CHANGED_THERE;
      else outcome = { status: sent + deleted > 0 ? 'updated' : 'unchanged', rows_sent: sent, rows_deleted: deleted };
      if (outcome && !dryRun && sent > 0) await target.insert(changes.gained);
    }
  }
  if (!dryRun && !outcome) {
    await (before ? target.clear(before.columns) : target.create());
    await target.insert(from);
    await target.analyze();
  }
  if (!dryRun) {
    await target.describe(node.description, (name) => findColumn(node.columns, name)?.description);
    const record = { digest, version: version?.version, rows, columns: columns.map(({ name }) => name) };
    if (!outcome || before?.digest !== digest) await records.set(node, record);
  }
  return {
    rows,
    reason,
    ...(outcome ?? { status: before ? 'replaced' : 'created', rows_sent: rows, rows_deleted: held }),
  };
}

const CHANGED_THERE = 'its rows were changed in the database';

async function whyWhole(
  before: PushRecord,
  held: number,
  columns: readonly Column[],
  target: PgTable,
  { fullRefresh }: PushContext,
): Promise<string | undefined> {
  if (fullRefresh) return 'full refresh';
  if (before.columns.length !== columns.length || !(await target.hasColumns())) return 'its columns changed';
  return held === before.rows ? undefined : CHANGED_THERE;
}

/** A text says why they cannot be told. */
async function changesSince(
  before: PushRecord,
  now: Version,
  warehouse: Warehouse,
  session: DuckSession,
): Promise<Changes | string> {
  const then = before.version === undefined ? undefined : await warehouse.table(now).contentsAt(before.version);
  const isKnown = then && digestOfContents(then) === before.digest;
  if (!isKnown || (await warehouse.table(now).lost(then.files)).length > 0)
    return 'the warehouse no longer has the version that was pushed';
  if (!sameColumns(then.columns, now.columns) || String(then.partitionBy) !== String(now.partitionBy))
    return 'its columns or partitions changed';
  return (await findChanges(then, now, warehouse, session)) ?? 'most of its rows changed';
}

async function digestOfRows(from: string, columns: readonly Column[], session: DuckSession): Promise<string> {
  const values = columns.flatMap((column) => identityOf(toStored(quoteName(column.name), column), column));
  return digestOf([
    columns,
    await session.job(`select count(*), cast(sum(hash(${values.join(', ')})) as varchar) as sum from ${from}`),
  ]);
}

import { castTo, type Column, findColumn, typeName } from '../../base/columns.ts';
import { Failure } from '../../base/errors.ts';
import { formatCount, plural } from '../../base/format.ts';
import { quoteText } from '../../base/sql.ts';
import type { SnapshotNode } from '../../compile/manifest.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { SqlError } from '../../engine/engine.ts';
import { asExpression, incomingRows } from '../../plan/snapshots.ts';
import type { RunContext } from '../context.ts';
import { joinColumns } from './columns.ts';
import { Merge } from './merge.ts';
import { noRows, type Rows, type Step } from './open.ts';

const HOLDS_TIME = /^(DATE|TIMESTAMP\w*|VARCHAR)$/;

/** The `timestamp` and `check` strategies: a row that has changed is closed, and its new version added. */
export async function recordVersions(
  node: SnapshotNode,
  given: readonly Column[],
  kept: Rows | undefined,
  session: DuckSession,
  context: RunContext,
): Promise<Step> {
  const now = await presentTime(node.tracking.updatedAt === undefined ? kept : undefined, session);
  const query = incomingRows(node, given, kept && isZoned(kept.columns) ? asHeldBy(kept.columns, now) : now);
  const incoming = { columns: await session.describe(query), from: await session.keep(query) };
  const history = kept ?? noRows(incoming.columns);
  const columns = await joinColumns(node, history, incoming, session);
  const merge = new Merge(node, history, incoming, columns);
  await checkTimes(node, incoming, session, context);
  await checkKeys(node, history, merge, session);

  const changes = await session.keep(merge.changes(asHeldBy(columns, now)));
  return {
    columns,
    next: merge.next(changes),
    stale: (rows) => merge.ending(rows, changes),
    added: merge.changed(changes),
    settled: 'dbt_valid_to is not null',
    extent: await countChanges(node, changes, session),
  };
}

/** In UTC, and after all that `history` holds: a clock may be set back, and dbt's ran in its machine's time zone. */
async function presentTime(history: Rows | undefined, session: DuckSession): Promise<string> {
  const asTime = (text: string): string => `timestamp ${quoteText(text)}`;
  const clock = asTime(new Date().toISOString().slice(0, -1));
  if (!history) return clock;
  const moment = isZoned(history.columns) ? `timezone('UTC', time)` : 'try_cast(time as timestamp)';
  const [row] = await session.job(`
    select cast(greatest(${clock}, max(${moment}) + interval 1 microsecond) as varchar) as now
    from (select unnest([dbt_valid_from, dbt_valid_to]) as time from ${history.from})
    where ${moment} < ${clock} + interval 1 day`);
  return asTime(String(row?.now));
}

function isZoned(columns: readonly Column[]): boolean {
  return findColumn(columns, 'dbt_valid_from')?.type === 'timestamp';
}

/** A time in UTC as the history's columns hold it, whatever the session's time zone. Null where they hold no times. */
function asHeldBy(columns: readonly Column[], time: string): string {
  const column = findColumn(columns, 'dbt_valid_from');
  if (!column || !HOLDS_TIME.test(typeName(column))) return 'null';
  if (column.type === 'string') return `(cast(${time} as varchar) || '+00')`;
  return isZoned(columns) ? `timezone('UTC', ${time})` : castTo(time, column);
}

async function checkTimes(node: SnapshotNode, rows: Rows, session: DuckSession, context: RunContext): Promise<void> {
  const { name, place, tracking } = node;
  const time = findColumn(rows.columns, 'dbt_valid_from');
  if (tracking.updatedAt === undefined || !time) return;
  const refuse = (fault: string): Failure =>
    new Failure({
      message: `the updated_at of "${name}" ${fault}`,
      place,
      hint: 'Make it a timestamp. It may be an expression.',
    });
  if (tracking.invalidates && !HOLDS_TIME.test(typeName(time)))
    throw refuse(`is ${typeName(time)}, which cannot hold the time at which a row is deleted`);
  const unreadable = time.type === 'string' ? 'try_cast(dbt_valid_from as timestamptz) is null' : 'false';
  const [row] = await session.job(`
    select count(*) - count(dbt_valid_from) as blank, min(dbt_valid_from) filter (where ${unreadable}) as text
    from ${rows.from}`);
  if (typeof row?.text === 'string') throw refuse(`holds ${quoteText(row.text)}, which is no time`);
  if (!row?.blank) return;
  context.listener.warn({
    message: `the updated_at of "${name}" is null in ${plural(Number(row.blank), 'row')}, whose changes cannot be recorded`,
    place,
    hint: 'It may be an expression, such as coalesce(updated_at, created_at).',
  });
}

async function checkKeys(node: SnapshotNode, history: Rows, merge: Merge, session: DuckSession): Promise<void> {
  const { name, place, tracking } = node;
  const changed = 'A new key must also tell apart the rows that are open in the history.';
  const parts = tracking.key.map((part) => asExpression(part, history.columns));
  await session.run(`select ${parts.join(', ')} from ${history.from} limit 0`).catch((error: unknown) => {
    if (!(error instanceof SqlError)) throw error;
    const message = `the history of "${name}" does not have its unique_key: ${error.message}`;
    throw new Failure({ message, place, hint: changed });
  });

  const sides = [
    [merge.fresh, 'its relation', 'Snapshot a model that has one row for each key. Nothing was recorded.'],
    [merge.open, 'the open rows of its history', changed],
  ];
  const shown = merge.keys.map((key) => `coalesce(cast(${key} as varchar), 'null')`);
  for (const [rows, where, hint] of sides) {
    const [row] = await session.job(`
      select concat_ws(', ', ${shown.join(', ')}) as example, count(*) as times, count(*) over () as keys
      from ${rows} group by ${merge.keys.join(', ')} having count(*) > 1 order by times desc, example limit 1`);
    if (!row) continue;
    const example = `${tracking.key.join(', ')} = ${String(row.example)} has ${plural(Number(row.times), 'row')}`;
    const message = `snapshot "${name}" found ${plural(Number(row.keys), 'repeated key')} in ${where}: ${example}`;
    throw new Failure({ message, place, hint });
  }
}

/** Such as "2 new, 1 changed". */
async function countChanges(node: SnapshotNode, changes: string, session: DuckSession): Promise<string> {
  const counts = await session.rows(`
    select change, count(*) as keys, count(*) - count(stated) as undated from ${changes} group by change
    order by list_position(['new', 'changed', 'deleted'], change)`);
  const undated = Number(counts.find(({ change }) => change === 'changed')?.undated ?? 0);
  if (undated > 0) {
    const message = `the updated_at of "${node.name}" is null in ${plural(undated, 'changed row')}`;
    throw new Failure({ message, place: node.place, hint: 'Without updated_at, the check strategy takes the clock.' });
  }
  return counts.map(({ change, keys }) => `${formatCount(Number(keys))} ${String(change)}`).join(', ');
}

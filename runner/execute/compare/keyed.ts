import { type Column, type Row, unusedName, type Value } from '../../base/columns.ts';
import { quoteName } from '../../base/sql.ts';
import { fromStored } from '../../base/stored-values.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { areClose, type Comparison, type Difference, findSurplus, isFraction, readSurplus } from './rows.ts';

export interface ChangedRow {
  readonly key: Row;
  readonly changes: readonly { readonly column: string; readonly from: Value; readonly to: Value }[];
}

export interface KeyedDifference extends Difference {
  readonly changed: number;
  readonly changedRows: readonly ChangedRow[];
  /** In how many of those rows each column differs. */
  readonly byColumn: readonly { readonly column: string; readonly rows: number }[];
}

/**
 * Equal rows cancel out first. Of the rest, two rows are one that changed if they alone have their key. So a key that
 * is null or repeated never pairs rows by chance: those count as removed and added.
 */
export async function compareByKey(
  session: DuckSession,
  comparison: Comparison,
  key: readonly Column[],
): Promise<KeyedDifference> {
  const { columns, sampleRows, exactBelow } = comparison;
  const others = columns.filter((column) => !key.includes(column));
  const own = unusedName('__', columns);
  const names = key.map(({ name }) => quoteName(name));
  const matches = (a: string, b: string): string => names.map((name) => `${a}.${name} = ${b}.${name}`).join(' and ');
  await findSurplus(session, comparison);
  await session.run(`create or replace table paired as
    select ${names.join(', ')} from surplus where ${names.map((name) => `${name} is not null`).join(' and ')}
    group by all having sum(abs(${own}surplus)) = 2 and sum(${own}surplus) = 0`);

  const pairs = `from paired
    join surplus as was on was.${own}surplus < 0 and ${matches('paired', 'was')}
    join surplus as now on now.${own}surplus > 0 and ${matches('paired', 'now')}`;
  const differs = (column: Column): string => {
    const [was, now] = [`was.${quoteName(column.name)}`, `now.${quoteName(column.name)}`];
    return exactBelow && isFraction(column)
      ? `not ${areClose(was, now, exactBelow)}`
      : `(${was} is distinct from ${now})`;
  };
  const changed = `${pairs} where ${others.map(differs).join(' or ') || 'false'}`;
  const shown = (side: string, column: Column): string => fromStored(`${side}.${quoteName(column.name)}`, column);
  const tallies = others.map((column, i) => `, count(*) filter (${differs(column)}) as rows_${i}`);
  const [counts] = await session.rows(`select count(*) as changed${tallies.join('')} ${changed}`);
  const values = [
    ...key.map((column, i) => `${shown('now', column)} as key_${i}`),
    ...others.map(
      (column, i) =>
        `${differs(column)} as differs_${i}, ${shown('was', column)} as from_${i}, ${shown('now', column)} as to_${i}`,
    ),
  ];
  const sample = await session.rows(
    `select ${values.join(', ')} ${changed} order by ${key.map((_, i) => i + 1).join(', ')} limit ${sampleRows}`,
  );

  await session.run(`delete from surplus using paired where ${matches('paired', 'surplus')}`);
  return {
    ...(await readSurplus(session, comparison)),
    changed: Number(counts?.changed),
    byColumn: others
      .map(({ name }, i) => ({ column: name, rows: Number(counts?.[`rows_${i}`]) }))
      .filter(({ rows }) => rows > 0),
    changedRows: sample.map((row) => ({
      key: Object.fromEntries(key.map(({ name }, i) => [name, row[`key_${i}`] ?? null])),
      changes: others.flatMap(({ name }, i) =>
        row[`differs_${i}`] ? [{ column: name, from: row[`from_${i}`] ?? null, to: row[`to_${i}`] ?? null }] : [],
      ),
    })),
  };
}

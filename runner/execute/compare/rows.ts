import { type Column, type Row, unusedName } from '../../base/columns.ts';
import { quoteName, quoteValue } from '../../base/sql.ts';
import { byBytes, fromStored, toStored } from '../../base/stored-values.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';

/** The rows that only one of two tables has, with a few of each. */
export interface Difference {
  readonly added: number;
  readonly removed: number;
  readonly addedRows: readonly Row[];
  readonly removedRows: readonly Row[];
}

export interface Comparison {
  /** SQL that can follow FROM. */
  readonly from: string;
  readonly to: string;
  readonly columns: readonly Column[];
  readonly sampleRows: number;
  /**
   * Given if doubles may differ in their last digits, as sums taken in another order do. Below it, a difference of a half
   * or more always counts, and so does every change to a whole number.
   */
  readonly exactBelow?: number;
}

/** A column as it is stored. In SQL `1 day` equals `24 hours`, and under a collation `a` may equal `A`. */
export function comparable(column: Column): string {
  return byBytes(toStored(quoteName(column.name), column), column);
}

/** Compares two tables as bags of rows. */
export async function compareRows(session: DuckSession, comparison: Comparison): Promise<Difference> {
  await findSurplus(session, comparison);
  return readSurplus(session, comparison);
}

/** Makes the table `surplus`: each row that one side has more often than the other, with by how much. */
export async function findSurplus(session: DuckSession, { from, to, columns, exactBelow }: Comparison): Promise<void> {
  const list = columns.map(({ name }) => quoteName(name)).join(', ');
  const stored = columns.map((column) => `${comparable(column)} as ${quoteName(column.name)}`).join(', ');
  const own = unusedName('__', columns);
  // One pass over both, keeping only the rows that one has more often than the other.
  await session.run(`create or replace table surplus as
    select ${list}, cast(sum(${own}side) as bigint) as ${own}surplus
    from (select ${stored}, -1 as ${own}side from ${from} union all select ${stored}, 1 as ${own}side from ${to})
    group by all having sum(${own}side) <> 0`);
  if (exactBelow && columns.some(isFraction)) await session.run(dropNearPairs(columns, own, exactBelow));
}

export async function readSurplus(session: DuckSession, { columns, sampleRows }: Comparison): Promise<Difference> {
  const shown = columns.map((column) => `${fromStored(quoteName(column.name), column)} as ${quoteName(column.name)}`);
  const own = unusedName('__', columns);
  const [counts] = await session.rows(
    `select sum(greatest(${own}surplus, 0)) as added, sum(greatest(-${own}surplus, 0)) as removed from surplus`,
  );
  const sample = (sign: '>' | '<'): Promise<Row[]> =>
    session.rows(
      `select ${shown.join(', ')} from surplus where ${own}surplus ${sign} 0 order by all limit ${sampleRows}`,
    );
  return {
    added: Number(counts?.added),
    removed: Number(counts?.removed),
    addedRows: await sample('>'),
    removedRows: await sample('<'),
  };
}

/** Whether two doubles differ at most in their last digits. */
export function areClose(a: string, b: string, exactBelow: number): string {
  const [gap, size] = [`abs(${a} - ${b})`, `greatest(abs(${a}), abs(${b}), 1e-3)`];
  return `(${a} is not distinct from ${b}
    or coalesce(isfinite(${gap}) and ${gap} <= 1e-9 * ${size} and (${gap} < 0.5 or ${size} >= ${quoteValue(exactBelow)}), false))`;
}

export function isFraction({ type }: Column): boolean {
  return type === 'double' || type === 'float';
}

/** Lines up the left-over rows of the two sides that agree in all else, and drops each pair whose fractions are close. */
function dropNearPairs(columns: readonly Column[], own: string, exactBelow: number): string {
  const names = (some: readonly Column[]): string[] => some.map(({ name }) => quoteName(name));
  const [fractions, exact] = [
    names(columns.filter(isFraction)),
    names(columns.filter((column) => !isFraction(column))),
  ];
  const order = [...fractions.map((name) => `printf('%.6e', ${name})`), ...fractions];
  const matches = [
    ...exact.map((name) => `own.${name} is not distinct from other.${name}`),
    ...fractions.map((name) => areClose(`own.${name}`, `other.${name}`, exactBelow)),
  ];
  return `create or replace table surplus as
    with single as (
      select * exclude (${own}surplus), sign(${own}surplus) as ${own}surplus, unnest(range(abs(${own}surplus))) as ${own}copy from surplus
    ),
    ranked as (
      select *, row_number() over (partition by ${[`${own}surplus`, ...exact].join(', ')} order by ${order.join(', ')}) as ${own}rank
      from single
    )
    select own.* from ranked as own
    anti join ranked as other on own.${own}surplus = -other.${own}surplus and own.${own}rank = other.${own}rank and ${matches.join(' and ')}`;
}

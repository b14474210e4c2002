import { castTo, type Column, findColumn, sameColumns, typeName } from '../../base/columns.ts';
import { Failure } from '../../base/errors.ts';
import { quoteName } from '../../base/sql.ts';
import { byBytes } from '../../base/stored-values.ts';
import type { SnapshotNode } from '../../compile/manifest.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { unlessSqlError } from '../../engine/engine.ts';
import type { Rows } from './open.ts';

/**
 * The columns of the next version: all of the history's, and then those that are new. One whose type differs keeps the
 * old type if that holds each new value exactly, and otherwise takes one that holds old and new.
 */
export async function joinColumns(
  node: SnapshotNode,
  history: Rows,
  incoming: Rows,
  session: DuckSession,
): Promise<Column[]> {
  const columns: Column[] = [];
  for (const old of history.columns) {
    // One row's end is the next one's start, so the two need one type.
    const fresh = findColumn(incoming.columns, old.name.toLowerCase() === 'dbt_valid_to' ? 'dbt_valid_from' : old.name);
    if (!fresh || sameColumns([old], [{ ...fresh, name: old.name }])) {
      columns.push(old);
      continue;
    }
    const holdsBoth = async (type: Column): Promise<boolean> =>
      (await holds(type, incoming.from, fresh, session)) && holds(type, history.from, old, session);
    const common = await session
      .describe(`select coalesce(${castTo('null', old)}, ${castTo('null', fresh)})`)
      .catch(unlessSqlError);
    let found: Column | undefined;
    // Parquet has no HUGEINT, so an initial history holds one as a decimal, and an enum as text.
    const stoodIn =
      (typeName(old) === 'DECIMAL(38,0)' && typeName(fresh).endsWith('HUGEINT')) ||
      (history.isInitial && node.tracking.collects);
    for (const type of [stoodIn ? fresh : old, old, fresh, ...(common ?? [])])
      found ??= (await holdsBoth(type)) ? type : undefined;
    if (!found) {
      throw new Failure({
        message: `column "${old.name}" is ${typeName(old)} in the history of "${node.name}" and ${typeName(fresh)} now, and neither type holds all the values`,
        place: node.place,
        hint: 'Cast it, or give it a new name, in the model that the snapshot reads.',
      });
    }
    columns.push({ ...found, name: old.name });
  }
  return [...columns, ...incoming.columns.filter(({ name }) => !findColumn(columns, name))];
}

/** The rows with the columns of the next version. */
export function inColumns(rows: Rows, columns: readonly Column[]): string {
  const list = columns.map((column) => {
    const name = quoteName(column.name);
    return `${castTo(findColumn(rows.columns, column.name) ? name : 'null', column)} as ${name}`;
  });
  return `(select ${list.join(', ')} from ${rows.from})`;
}

/** Whether each value of a column comes back from another type as it was. */
export async function holds(type: Column, from: string, column: Column, session: DuckSession): Promise<boolean> {
  if (typeName(type) === typeName(column)) return true;
  const value = quoteName(column.name);
  const back = `try_cast(try_cast(${value} as ${typeName(type)}) as ${typeName(column)})`;
  const differs = `${byBytes(back, column)} is distinct from ${byBytes(value, column)}`;
  // DuckDB refuses to cast between some types, whatever the values.
  return (await session.job(`select 1 from ${from} where ${differs} limit 1`).catch(unlessSqlError))?.length === 0;
}

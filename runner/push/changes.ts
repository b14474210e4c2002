import { quoteName } from '../base/sql.ts';
import { asStored, fromStored, identityOf } from '../base/stored-values.ts';
import type { DuckSession } from '../engine/duckdb/session.ts';
import { type Contents, countRows, onlyIn } from '../store/versions/version.ts';
import type { Warehouse } from '../store/warehouse.ts';

/** The rows in which two versions differ, as SQL that can follow FROM. A row that is there twice is listed twice. */
export interface Changes {
  readonly gained: string;
  readonly lost: string;
}

/** Undefined where sending all rows is less work. */
export async function findChanges(
  then: Contents,
  now: Contents,
  warehouse: Warehouse,
  session: DuckSession,
): Promise<Changes | undefined> {
  const [added, removed] = [onlyIn(now.files, then.files), onlyIn(then.files, now.files)];
  const bind = (contents: Contents): Promise<string> => session.name({ rows: warehouse.fileSet(contents) });
  if (removed.length === 0)
    return { gained: await bind({ ...now, files: added }), lost: await bind({ ...now, files: [] }) };

  const values = now.columns.map((column) => identityOf(quoteName(column.name), column));
  const list = values.flatMap((parts, i) => parts.map((part, j) => `${part} as v${i}_${j}`)).join(', ');
  const sides: string[] = [];
  for (const [files, side] of [
    [added, 1],
    [removed, -1],
  ] as const) {
    const from = await bind({ ...now, columns: now.columns.map(asStored), files });
    sides.push(`select ${list}, hash(${values.flat().join(', ')}) as hashed, ${side} as side from ${from}`);
  }
  // Most rows of a file that was written again are as they were. Their hashes set them aside in little memory.
  const both = `(${sides.join(' union all ')})`;
  const hashes = await session.keep(`select hashed from ${both} group by hashed having sum(side) <> 0`);
  if ((await session.count(hashes)) > Math.max(1000, countRows(now.files) / 2)) return undefined;
  const changed = await session.keep(
    `select * exclude (side), cast(sum(side) as bigint) as side from ${both} semi join ${hashes} using (hashed) group by all`,
  );
  const named = now.columns
    .map((column, i) => `${fromStored(`v${i}_0`, column)} as ${quoteName(column.name)}`)
    .join(', ');
  const rowsOf = (times: string): string =>
    `(select ${named} from (select *, unnest(range(${times})) from ${changed}))`;
  return { gained: rowsOf('side'), lost: rowsOf('-side') };
}

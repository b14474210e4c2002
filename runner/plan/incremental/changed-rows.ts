import type { Column } from '../../base/columns.ts';
import { quoteFilePath, quoteName, quoteText } from '../../base/sql.ts';
import { asStored, fromStored, identityOf, toStored } from '../../base/stored-values.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { type Contents, digestOfContents, onlyIn } from '../../store/versions/version.ts';
import type { Warehouse } from '../../store/warehouse.ts';

/** The rows that a table gained and lost, as SQL that can follow FROM. */
export interface RowChange {
  readonly gained: string;
  readonly lost: string;
}

/** Tells the rows in which two versions of a table differ. */
export class ChangedRows {
  /** For the changes that this run has made, by the digests before and after: the files with the rows gained and lost. */
  private readonly noted = new Map<string, readonly string[]>();

  constructor(private readonly warehouse: Warehouse) {}

  /** Spares the table's children comparing its files. */
  async note(then: Contents, now: Contents, { gained, lost }: RowChange, session: DuckSession): Promise<void> {
    const list = now.columns.map(
      (column) => `${toStored(quoteName(column.name), column)} as ${quoteName(column.name)}`,
    );
    const paths = [];
    for (const rows of [gained, lost]) {
      paths.push(`${this.warehouse.stagingFolder()}.parquet`);
      await session.run(
        `copy (select ${list.join(', ')} from ${rows}) to ${quoteText(paths.at(-1) ?? '')} (format parquet)`,
      );
    }
    this.noted.set(keyOf(then, now), paths);
  }

  isNoted(then: Contents, now: Contents): boolean {
    return this.noted.has(keyOf(then, now));
  }

  /** The rows that one version has more often than the other, if only `columns` count. */
  async between(then: Contents, now: Contents, columns: readonly Column[], session: DuckSession): Promise<string> {
    const sides = [onlyIn(now.files, then.files), onlyIn(then.files, now.files)];
    const { warehouse } = this;
    const paths = this.noted.get(keyOf(then, now));
    if (!paths && sides.some((files) => files.length === 0))
      return session.name({ rows: warehouse.fileSet({ ...now, files: sides.flat() }) });

    const froms = paths?.map((path) => `read_parquet(${quoteFilePath(path)}, hive_partitioning = false)`) ?? [];
    for (const files of paths ? [] : sides)
      froms.push(
        await session.name({ rows: warehouse.fileSet({ ...now, columns: now.columns.map(asStored), files }) }),
      );
    const values = columns.map((column) => identityOf(quoteName(column.name), column));
    const list = values.flatMap((parts, i) => parts.map((part, j) => `${part} as v${i}_${j}, `)).join('');
    const both = froms
      .map((from, side) => `select ${list}${side === 0 ? 1 : -1} as side from ${from}`)
      .join(' union all ');
    const named = columns.map((column, i) => `${fromStored(`v${i}_0`, column)} as ${quoteName(column.name)}`);
    return session.keep(
      `select ${named.join(', ')} from (from (select * exclude (side), sum(side) as side from (${both}) group by all) where side <> 0)`,
    );
  }
}

function keyOf(then: Contents, now: Contents): string {
  return `${digestOfContents(then)} ${digestOfContents(now)}`;
}

import { type Column, findColumn, type Row, typeName } from '../base/columns.ts';
import { UsageError } from '../base/errors.ts';
import { quoteRelation } from '../base/sql.ts';
import { withSession } from '../engine/engine.ts';
import { compareRows } from '../execute/compare/rows.ts';
import { INGESTED_AT } from '../sources/declare/spec.ts';
import { findTable, readableVersion } from '../store/versions/find.ts';
import { countRows, labelOfTable, type Version } from '../store/versions/version.ts';
import type { OpenTarget } from '../workspace/open-target.ts';

/** A type is null on the side that has no such column. */
export interface ColumnChange {
  readonly column: string;
  readonly from: string | null;
  readonly to: string | null;
}

export interface TableDiff {
  readonly table: string;
  readonly synthetic: boolean;
  readonly from: { readonly version: number; readonly rows: number };
  readonly to: { readonly version: number; readonly rows: number };
  readonly schema: readonly ColumnChange[];
  /** The columns that rows were compared by: those that both versions have with one type. */
  readonly compared: readonly string[];
  readonly rows_added: number;
  readonly rows_removed: number;
  readonly sample_added: readonly Row[];
  readonly sample_removed: readonly Row[];
}

/** What changed between two versions; by default, in the last one. */
export async function diffTable(
  { warehouse, duck }: OpenTarget,
  name: string,
  { from, to, sampleRows }: { readonly from?: number; readonly to?: number; readonly sampleRows: number },
): Promise<TableDiff> {
  const table = await findTable(warehouse, name);
  const newer = await readableVersion(table, to ?? (await table.current())?.version ?? 0);
  if (from === undefined && newer.version === 0)
    throw new UsageError({ message: `${labelOfTable(newer)} has only one version` });
  const older = await readableVersion(table, from ?? newer.version - 1);

  const schema = compareColumns(older.columns, newer.columns);
  // The time of loading would make every row of a corrected file look new.
  const columns = newer.columns.filter(
    ({ name }) => name !== INGESTED_AT && typeIn(older.columns, name) === typeIn(newer.columns, name),
  );

  // Files that both versions have cancel out, and need not be read.
  const side = (alias: string, own: Version, other: Version) => {
    const shared = new Set(other.files.map(({ path }) => path));
    const files = own.files.filter(({ path }) => !shared.has(path));
    return { relation: { schema: 'versions', name: alias }, rows: warehouse.fileSet({ ...own, files }) };
  };
  const [before, after] = [side('older', older, newer), side('newer', newer, older)];
  const difference =
    columns.length === 0
      ? { added: countRows(newer.files), removed: countRows(older.files), addedRows: [], removedRows: [] }
      : await withSession(duck, [before, after], (session) =>
          compareRows(session, {
            from: quoteRelation(before.relation),
            to: quoteRelation(after.relation),
            columns,
            sampleRows,
          }),
        );
  return {
    table: labelOfTable(newer),
    synthetic: newer.built?.synthetic ?? false,
    from: { version: older.version, rows: countRows(older.files) },
    to: { version: newer.version, rows: countRows(newer.files) },
    schema,
    compared: columns.map((column) => column.name),
    rows_added: difference.added,
    rows_removed: difference.removed,
    sample_added: difference.addedRows,
    sample_removed: difference.removedRows,
  };
}

export function compareColumns(older: readonly Column[], newer: readonly Column[]): ColumnChange[] {
  return [...older, ...newer.filter((column) => !findColumn(older, column.name))]
    .map(({ name: column }) => ({ column, from: typeIn(older, column), to: typeIn(newer, column) }))
    .filter((change) => change.from !== change.to);
}

function typeIn(columns: readonly Column[], name: string): string | null {
  const found = findColumn(columns, name);
  return found ? typeName(found) : null;
}

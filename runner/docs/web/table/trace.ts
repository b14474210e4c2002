import { findColumn } from '../../../base/columns.ts';
import type { ColumnInfo, ColumnRef, TableSummary } from '../../../site/data.ts';
import type { Catalog } from '../catalog.ts';
import type { DrawnLink } from '../graph/fold.ts';
import { load } from '../load.ts';

export interface TracedColumn {
  readonly id: string;
  readonly table: TableSummary;
  readonly column: ColumnInfo;
}

export interface Trace {
  readonly start: TracedColumn;
  /** All that it comes from, and all that it feeds. */
  readonly above: readonly TracedColumn[];
  readonly below: readonly TracedColumn[];
  /** Dashed where the value is computed and not copied. */
  readonly links: readonly DrawnLink[];
  /** Columns that may have more origins, or that it may feed without our seeing it. */
  readonly doubts: readonly TracedColumn[];
}

function idOf({ table, column }: ColumnRef): string {
  return JSON.stringify([table, column.toLowerCase()]);
}

/** Follows a column up and down, loading only the tables on its way. */
export async function traceColumn(catalog: Catalog, wanted: ColumnRef): Promise<Trace | undefined> {
  const columnsOf = async (tableId: string): Promise<(TracedColumn & { name: string })[]> => {
    const table = catalog.table(tableId);
    if (!table) return [];
    const columns = await load(`columns/${table.key}`);
    return columns.map((column) => ({
      id: idOf({ table: tableId, column: column.name }),
      name: column.name,
      table,
      column,
    }));
  };
  const find = async (ref: ColumnRef): Promise<TracedColumn[]> =>
    [findColumn(await columnsOf(ref.table), ref.column) ?? []].flat();
  const [start] = await find(wanted);
  if (!start) return undefined;

  const doubts = new Map<string, TracedColumn>();
  const above = await spread(start, async (each) => {
    if (each.column.untraced) doubts.set(each.id, each);
    return (await Promise.all(each.column.from.map(find))).flat();
  });
  const below = await spread(start, async (each) => {
    const readers = (await Promise.all(catalog.children(each.table.id).map(columnsOf))).flat();
    for (const reader of readers) if (reader.column.untraced) doubts.set(reader.id, reader);
    return readers.filter(({ column }) => column.from.some((ref) => idOf(ref) === each.id));
  });
  const all = [start, ...above, ...below];
  const ids = new Set(all.map(({ id }) => id));
  const links = all.flatMap(({ id, column }) =>
    column.from
      .map((ref) => ({ from: idOf(ref), to: id, dashed: !column.unchanged }))
      .filter(({ from }) => ids.has(from)),
  );
  return { start, above, below, links, doubts: [...doubts.values()] };
}

async function spread(
  start: TracedColumn,
  next: (column: TracedColumn) => Promise<TracedColumn[]>,
): Promise<TracedColumn[]> {
  const found = new Map<string, TracedColumn>();
  for (let frontier = [start]; frontier.length > 0;) {
    const reached = (await Promise.all(frontier.map(next))).flat();
    frontier = reached.filter((each) => !found.has(each.id) && found.set(each.id, each));
  }
  return [...found.values()];
}

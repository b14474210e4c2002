import type { Column } from '../../base/columns.ts';
import { quoteName, quoteRelation } from '../../base/sql.ts';
import { asStored, byBytes } from '../../base/stored-values.ts';
import type { Duck } from '../../engine/duckdb/duck.ts';
import { type ColumnStats, withSession } from '../../engine/engine.ts';
import { outlineOf } from '../delta/actions.ts';
import { type FileStats, lacksBound, lacksBounds, toStats } from '../delta/stats.ts';
import { type Contents, type DataFile, onlyIn, type Version } from '../versions/version.ts';
import type { Warehouse } from '../warehouse.ts';

const MEASURED = { schema: 'mended', name: 'file' };

/**
 * `next` as the version after `base` must list it: with statistics for each file that it adds, and for each that it
 * keeps and that comes with statistics that need mending.
 */
export async function withStatistics(
  warehouse: Warehouse,
  next: Contents,
  base: Version | undefined,
): Promise<Contents> {
  const added = onlyIn(next.files, base?.files ?? []);
  // A file that a draft took from one version, and that a later one removed, has its statistics in the log.
  const history = added.every((file) => file.stats !== undefined) ? [] : await warehouse.table(next).history();
  const logged = new Map(history.flatMap((version) => version.added).map((file) => [file.path, file.stats]));
  const known = added.map((file) => ({
    ...file,
    stats: file.stats ?? logged.get(file.path) ?? JSON.stringify({ numRecords: file.rows }),
  }));
  const kept = onlyIn(next.files, added).filter((file) => file.stats !== undefined);
  const unbounded = [...kept, ...known].filter((file) => lacksBounds(file.stats, next.columns, next.partitionBy));
  const mended = await mendStats(warehouse, { ...next, files: unbounded }, warehouse.duck);
  const listed = new Map([...known, ...mended].map((file) => [file.path, file]));
  return { ...next, files: next.files.map((file) => listed.get(file.path) ?? { ...file, stats: undefined }) };
}

/**
 * The files of `contents`, which must carry their statistics, with the bounds that those lack. It reads the columns in
 * question and not the footers, which tell nothing of a NaN or a long text.
 */
export async function mendStats(
  store: Pick<Warehouse, 'fileSet'>,
  contents: Contents,
  duck: Duck,
): Promise<DataFile[]> {
  const columns = contents.columns.filter(({ name }) => !contents.partitionBy.includes(name)).map(asStored);
  const mended: DataFile[] = [];
  for (const file of contents.files) {
    const known = JSON.parse(file.stats ?? '{}') as FileStats;
    // Parsing may have rounded another writer's long number.
    const wanted = columns.filter(
      (column) => typeof column.type === 'string' && (lacksBound(known, column) || /^(long|decimal)/.test(column.type)),
    );
    const rows = store.fileSet({ ...contents, columns, partitionBy: [], files: [file] });
    const list = ['count(*)', ...wanted.map((column, i) => `${measure(column)} as stats_${i}`)];
    const [row] = await withSession(duck, [{ relation: MEASURED, rows }], (session) =>
      session.rows(`select ${list.join(', ')} from ${quoteRelation(MEASURED)}`),
    );
    const measured = wanted.map(({ name }, i): [string, ColumnStats] => {
      const [min, max, count] = (row?.[`stats_${i}`] ?? []) as (string | null)[];
      return [name, { min: min ?? undefined, max: max ?? undefined, nulls: file.rows - Number(count) }];
    });
    const stats = toStats({ ...file, stats: Object.fromEntries(measured) }, columns, known);
    mended.push({ ...file, stats, outline: outlineOf(stats) });
  }
  return mended;
}

function measure(column: Column): string {
  const name = quoteName(column.name);
  const value = column.type === 'timestamp' ? `timezone('UTC', ${name})` : byBytes(name, column);
  return `[${['min', 'max', 'count'].map((of) => `cast(${of}(${value}) as varchar)`).join(', ')}]`;
}

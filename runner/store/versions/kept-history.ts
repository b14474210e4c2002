import { lstatSync } from 'node:fs';
import { findColumn } from '../../base/columns.ts';
import { Failure } from '../../base/errors.ts';
import { listFiles } from '../../base/files.ts';
import type { Relation } from '../../base/sql.ts';
import { openWrites } from './draft-writer.ts';
import { writeIdOf } from '../delta/paths.ts';
import { type DataFile, labelOfTable, type Version, KEPT_LAYER, SNAPSHOT_LAYER, type TableName } from './version.ts';
import type { Warehouse } from '../warehouse.ts';

/** The columns that a snapshot adds, with dbt's names and in dbt's order. */
export const HISTORY_COLUMNS = ['dbt_scd_id', 'dbt_updated_at', 'dbt_valid_from', 'dbt_valid_to'] as const;

/** Whether a table has the place of a kept source's. */
export function isNamedAsKept({ layer, name }: TableName): boolean {
  return layer === KEPT_LAYER && name.includes('.');
}

/**
 * Whether a table is a snapshot or a kept source, which nothing could build again. The warehouse tells, whatever the
 * project now says. Where another program has cleaned the log, the name and the columns do.
 */
export function holdsHistory(table: Version | undefined): boolean {
  if (table?.built) return table.built.follows !== undefined;
  if (table?.layer !== SNAPSHOT_LAYER) return table !== undefined && isNamedAsKept(table);
  return HISTORY_COLUMNS.every((name) => findColumn(table.columns, name));
}

/** How SQL names a table. A kept source has the name of any other source. */
export function relationOfTable(table: Version): Relation {
  const isKept = isNamedAsKept(table) && holdsHistory(table);
  const [, source, name = table.name] = (isKept && /^([^.]*)\.(.*)$/s.exec(table.name)) || [];
  return { schema: source === undefined ? table.layer : `source_${source}`, name };
}

export function nameInQueries(table: TableName): string {
  return isNamedAsKept(table) ? `source_${table.name}` : table.name;
}

/** What to call such a table. */
export function kindOfHistory({ layer }: TableName): string {
  return layer.toLowerCase() === KEPT_LAYER ? 'kept source' : 'snapshot';
}

/** For a table without a log: where rows that it once published still lie. */
export async function findRemains(warehouse: Warehouse, name: TableName): Promise<string[]> {
  const { storage, drafts } = warehouse;
  const { folder } = warehouse.table(name);
  const drafted = new Set((await drafts.readAll(name)).flatMap(({ files }) => files.map(({ path }) => path)));
  const open = await openWrites(warehouse);
  const wasPublished = ({ path }: { path: string }): boolean =>
    path.endsWith('.parquet') && !drafted.has(path) && !open.includes(writeIdOf(path) ?? '');
  const plain = storage.locate(`${name.layer}/${name.name}`);
  return [
    ...((await storage.list(folder)).some(wasPublished) ? [storage.locate(folder)] : []),
    ...(warehouse.isLocal && lstatSync(plain, { throwIfNoEntry: false })?.isSymbolicLink() ? [plain] : []),
  ];
}

/** Refuses a history whose plain folder shows a version that its log has lost. The next one would replace those rows. */
export async function checkLogIsWhole(warehouse: Warehouse, name: TableName): Promise<void> {
  const head =
    warehouse.isLocal && warehouse.base === undefined ? await (await warehouse.mainCatalog()).head(name) : undefined;
  if (!head || head.altered) return;
  const plain = warehouse.storage.locate(`${name.layer}/${name.name}`);
  const shown = listFiles(plain).filter((path) => writeIdOf(path) !== undefined);
  const areAmong = (files: readonly DataFile[]): boolean => {
    const paths = new Set(files.map(({ path }) => path));
    return shown.every((path) => paths.has(path));
  };
  if (areAmong(head.files) || areAmong((await warehouse.table(name).history()).flatMap(({ added }) => added))) return;
  throw new Failure({
    message: `the log of ${labelOfTable(name)} has lost what came after version ${head.version}, which cannot be built again`,
    hint: `Put the log back from a backup. To go on without those rows, move away ${plain}, which still shows them.`,
  });
}

import { unlessFaulty, UsageError } from '../../base/errors.ts';
import { plural } from '../../base/format.ts';
import { memoized } from '../../base/promises.ts';
import { didYouMean } from '../../base/suggest.ts';
import { formatMoment } from '../../base/time.ts';
import { tookNameAt } from '../format-1.ts';
import type { Warehouse } from '../warehouse.ts';
import type { Catalog, Listing } from './catalog.ts';
import { labelOfTable, type Version, type Versions } from './version.ts';

/** The table that a user means by `model` or `layer.model`. */
export async function findTable(warehouse: Warehouse, text: string): Promise<Versions> {
  const catalog = await warehouse.catalog();
  const tables = await catalog.tables();
  const found = tables.filter((table) =>
    [table.name, labelOfTable(table)].some((each) => each.toLowerCase() === text.toLowerCase()),
  );
  if (found.length === 1 && found[0]) return catalog.table(found[0]);
  if (found.length > 1)
    throw new UsageError({
      message: `"${text}" could be ${found.map(labelOfTable).join(' or ')}`,
      hint: 'Name the layer too.',
    });
  const hint = didYouMean(
    text,
    tables.map((table) => (text.includes('.') ? labelOfTable(table) : table.name)),
  );
  throw new UsageError({
    message: `no table named "${text}" in ${warehouse.root}`,
    hint: hint ?? '`taxi run` builds the tables.',
  });
}

/** A version whose files are all still there. */
export async function readableVersion(table: Versions, version: number): Promise<Version> {
  const label = labelOfTable(table.name);
  const hint = `\`taxi history ${table.name.name}\` lists its versions.`;
  const stored = await table.at(version);
  if (!stored) throw new UsageError({ message: `${label} has no version ${version}`, hint });
  const lost = await table.lost(stored.files);
  if (lost.length === 0) return stored;
  throw new UsageError({
    message: `version ${version} of ${label} cannot be read: it lacks ${plural(lost.length, 'file')}, vacuumed or deleted`,
    hint,
  });
}

/** The version that was current at a moment. */
export async function versionAsOf(table: Versions, moment: number): Promise<Version> {
  const history = await table.history();
  const found = history.findLast(({ timestamp }) => timestamp <= moment);
  if (found) return readableVersion(table, found.version);
  const hint = `Its first version is from ${formatMoment(history[0]?.timestamp ?? 0)}.`;
  throw new UsageError({ message: `${labelOfTable(table.name)} did not exist at ${formatMoment(moment)}`, hint });
}

/** Of the tables that one model has had in several layers, the one that readers have. `layer` is the project's for it. */
export function latestOf(
  namesakes: readonly (Version | undefined)[],
  listing?: Listing,
  layer?: string,
): Version | undefined {
  const rank = (table: Version): number => (table.layer === listing?.layer ? Infinity : tookNameAt(table, layer));
  const tables = listing?.view ? [] : namesakes.filter((table) => table !== undefined);
  return tables.sort((a, b) => rank(b) - rank(a) || b.timestamp - a.timestamp)[0];
}

/** The table that each name stands for, if it is no view's. One whose log is damaged is passed over. */
export async function currentTables(
  catalog: Catalog,
  layerOf?: (name: string) => string | undefined,
): Promise<Version[]> {
  const byName = new Map<string, Promise<Version | undefined>[]>();
  for (const table of await catalog.tables())
    memoized(byName, table.name, () => []).push(catalog.table(table).current().catch(unlessFaulty));
  const found = [...byName].map(async ([name, all]) =>
    latestOf(await Promise.all(all), catalog.listings.get(name), layerOf?.(name)),
  );
  return (await Promise.all(found)).filter((table) => table !== undefined);
}

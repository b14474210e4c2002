import { UsageError } from '../../base/errors.ts';
import { plural } from '../../base/format.ts';
import { didYouMean } from '../../base/suggest.ts';
import { formatMoment } from '../../base/time.ts';
import { labelOfTable, type Version, type Versions } from './version.ts';
import type { Warehouse } from '../warehouse.ts';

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

// The reader of format 1: what a warehouse of that format says in its own ways. workspace/migration.ts acts on it.
import { existsSync } from 'node:fs';
import { parseOrNothing } from '../base/files.ts';
import { CACHE_FOLDER } from './cache.ts';
import { lacksBounds } from './delta/stats.ts';
import type { DataFile, TableName, Version } from './versions/version.ts';
import type { Warehouse } from './warehouse.ts';
import { isAbsolute } from 'node:path';

export function isFormat1(version: Version): boolean {
  return version.built !== undefined && version.built.layout === undefined;
}

/** When a table took over its model's name. Format 1 left no sign of a move back, so there the project's layer decides. */
export function tookNameAt(version: Version, layer?: string): number {
  return isFormat1(version) ? Number(version.layer === layer) : version.timestamp;
}

/** Its files, with the statistics of those that lack a bound which other readers need. */
export async function filesToMend(warehouse: Warehouse, head: Version): Promise<DataFile[]> {
  const files = (await warehouse.table(head).contentsAt(head.version))?.files ?? head.files;
  return files.map((file) =>
    lacksBounds(file.stats, head.columns, head.partitionBy) ? file : { ...file, stats: undefined },
  );
}

/** Its journal listed neither exports nor views. Files in the cache's folder told of them. */
function noteOf({ storage }: Warehouse, kind: string, { layer, name }: TableName): Promise<string | undefined> {
  return storage.read(`${CACHE_FOLDER}/${kind}/${layer}/${name}.json`);
}

export async function hasUnlistedExport(warehouse: Warehouse, table: TableName): Promise<boolean> {
  return (await noteOf(warehouse, 'export', table)) !== undefined;
}

/** The digest of what a view was checked against. */
export async function checkOfUnlistedView(warehouse: Warehouse, view: TableName): Promise<string | undefined> {
  return parseOrNothing<string>(await noteOf(warehouse, 'view', view));
}

/** Whether a view took this table's name. Its plain folder then went, and its log stayed. */
export async function gaveWayToUnlistedView(warehouse: Warehouse, table: Version): Promise<boolean> {
  if (!isFormat1(table)) return false;
  const plain = warehouse.storage.locate(`${table.layer}/${table.name}`);
  if (isAbsolute(plain)) return !existsSync(plain);
  return (await checkOfUnlistedView(warehouse, table)) !== undefined;
}

import { hashFile } from '../../base/hash.ts';
import { groupBy } from '../../base/promises.ts';
import type { Engine } from '../../engine/engine.ts';
import { writeIdOf } from '../../store/delta/paths.ts';
import { findUnchanged, unlessDamaged } from '../../store/versions/same-rows.ts';
import {
  type Contents,
  countRows,
  type DataFile,
  onlyIn,
  partitionKey,
  type Version,
} from '../../store/versions/version.ts';
import type { Warehouse } from '../../store/warehouse.ts';

/** Puts the files of `old` in the place of those of `next` that hold the same rows. Gives the partitions kept, too. */
export async function keepSameFiles(
  next: Contents,
  old: Version,
  how: { readonly warehouse: Warehouse; readonly engine: Engine; readonly inOrder?: boolean },
): Promise<{ files: readonly DataFile[]; kept: number }> {
  const groupOf = (file: DataFile): string =>
    JSON.stringify([file.source, partitionKey(file.partition, old.partitionBy)]);
  const [gone, fresh] = [onlyIn(old.files, next.files), onlyIn(next.files, old.files)];
  if (gone.length === 0 || fresh.length === 0) return { files: next.files, kept: 0 };
  const [before, after] = [groupBy(old.files, groupOf), groupBy(next.files, groupOf)];
  const lost = new Set(await how.warehouse.table(old).lost(old.files));
  const usable = (file: DataFile): boolean => !lost.has(file) && writeIdOf(file.path) !== undefined;
  const same = new Set<string>();
  const unsure: { group: string; was: DataFile[]; is: DataFile[] }[] = [];
  for (const [group, all] of after) {
    const had = before.get(group) ?? [];
    // The order of rows runs through all the files.
    const [was, is] = how.inOrder ? [had, all] : [onlyIn(had, all), onlyIn(all, had)];
    if (onlyIn(is, was).length === 0 || countRows(was) !== countRows(is) || !was.every(usable)) continue;
    if (await sameBytes(was, is, old, how.warehouse)) same.add(group);
    else unsure.push({ group, was, is });
  }
  for (const some of groupBy(unsure, ({ is }) => is[0]?.source ?? '').values()) {
    const [was, is] = [some.flatMap((each) => each.was), some.flatMap((each) => each.is)];
    const equal = await findUnchanged(old, was, is, how);
    for (const file of is) if (equal.has(partitionKey(file.partition, old.partitionBy))) same.add(groupOf(file));
  }
  return {
    files: [...after].flatMap(([group, is]) => (same.has(group) ? (before.get(group) ?? []) : is)),
    kept: same.size,
  };
}

async function sameBytes(was: DataFile[], is: DataFile[], table: Contents, warehouse: Warehouse): Promise<boolean> {
  const [[a, more], [b]] = [was, is];
  if (!warehouse.isLocal || !a || !b || more || a.bytes !== b.bytes) return false;
  const folder = warehouse.table(table).folder;
  const hashes = await Promise.all(
    [a, b].map(({ path }) => hashFile(warehouse.storage.locate(`${folder}/${path}`))),
  ).catch(unlessDamaged);
  return hashes !== undefined && hashes[0] === hashes[1];
}

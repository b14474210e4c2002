import { statSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../base/hash.ts';
import type { SeedNode } from '../compile/manifest.ts';
import { readsDifferently } from '../sources/seed.ts';
import type { Snapshot } from '../store/snapshot.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** A larger seed would take too long to check. */
const MAX_BYTES = 1_000_000;

/** Whether an earlier release took an unchanged seed for another table than this one does. Each is checked once. */
export async function wasMisread(node: SeedNode, snapshot: Snapshot, { root, warehouse }: Workspace): Promise<boolean> {
  const [name, checked] = [`seed/${node.name}`, digestOf([snapshot.built?.fingerprint, snapshot.columns])];
  const path = join(root, node.place.file);
  if (statSync(path).size > MAX_BYTES || (await warehouse.caches.read<string>(name)) === checked) return false;
  const seed = {
    path,
    file: node.place.file,
    options: node.options,
    documented: node.columns.map((each) => each.name),
  };
  if (await readsDifferently(seed, snapshot.columns)) return true;
  await warehouse.caches.write(name, checked);
  return false;
}

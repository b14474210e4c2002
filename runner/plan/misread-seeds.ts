import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { SeedNode } from '../compile/manifest.ts';
import { readsDifferently } from '../sources/seed.ts';
import type { Version } from '../store/versions/version.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** A larger seed would take too long to check. */
const MAX_BYTES = 1_000_000;

/** Whether the release that wrote format 1 took an unchanged seed for another table than this one does. */
export async function wasMisread(node: SeedNode, stored: Version, { root }: Workspace): Promise<boolean> {
  const { file } = node.place;
  const seed = {
    path: join(root, file),
    file,
    options: node.options,
    documented: node.columns.map(({ name }) => name),
  };
  return statSync(seed.path).size <= MAX_BYTES && readsDifferently(seed, stored.columns);
}

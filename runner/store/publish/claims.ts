// A bucket has no lock. So a writer that is about to publish some files, and one that is about to delete some, each put
// the paths on record and only then read the other's. Of two that want the same file, at least one finds the other.
import { randomUUID } from 'node:crypto';
import { Failure } from '../../base/errors.ts';
import { parseOrNothing } from '../../base/files.ts';
import { JOURNAL_FOLDER } from '../versions/catalog.ts';
import { UNLOCKED_LIFE_MS } from '../versions/draft-writer.ts';
import { type Contents, labelOfTable, type TableName } from '../versions/version.ts';
import type { Warehouse } from '../warehouse.ts';

const FOLDER = `${JOURNAL_FOLDER}/claims`;

type Purpose = 'publish' | 'delete';

/** The paths that are claimed for a purpose, each with the file of its claim. */
export async function readClaims({ storage, isLocal }: Warehouse, purpose: Purpose): Promise<Map<string, string>> {
  const claims = new Map<string, string>();
  for (const name of isLocal ? [] : await storage.children(FOLDER)) {
    const file = `${FOLDER}/${name}`;
    if (Date.now() - parseInt(name, 10) > UNLOCKED_LIFE_MS || !name.endsWith(`.${purpose}`)) continue;
    for (const path of parseOrNothing<string[]>(await storage.read(file)) ?? []) claims.set(path, file);
  }
  return claims;
}

/** Runs `work` unless another writer has claimed one of `paths` for the opposite. */
export async function withClaim<T>(
  warehouse: Warehouse,
  purpose: Purpose,
  paths: readonly string[],
  work: () => Promise<T>,
): Promise<T> {
  const { storage, isLocal } = warehouse;
  if (isLocal || paths.length === 0) return work();
  const [own, opposite] = [
    `${FOLDER}/${Date.now()}-${randomUUID()}.${purpose}`,
    purpose === 'delete' ? 'publish' : 'delete',
  ] as const;
  await storage.write(own, JSON.stringify(paths));
  try {
    const others = await readClaims(warehouse, opposite);
    const contested = paths.find((path) => others.has(path));
    if (contested === undefined) return await work();
    throw new Failure({
      message: `another writer is about to ${opposite} ${contested}`,
      hint: `Nothing was lost. Run again when it has finished. If it was killed, delete ${storage.locate(others.get(contested) ?? '')}.`,
    });
  } finally {
    await storage.remove([own]).catch(() => undefined);
  }
}

export function pathsOf(warehouse: Warehouse, table: TableName, files: readonly { readonly path: string }[]): string[] {
  const { folder } = warehouse.table(table);
  return files.map(({ path }) => `${folder}/${path}`);
}

/** Refuses to publish rows whose files were deleted before they were claimed. */
export async function checkStillThere(warehouse: Warehouse, tables: readonly Contents[]): Promise<void> {
  for (const table of warehouse.isLocal ? [] : tables) {
    // A new list, since each is looked at only once.
    if ((await warehouse.table(table).lost([...table.files])).length === 0) continue;
    const message = `a vacuum or a branch drop has deleted files of ${labelOfTable(table)} during this run`;
    throw new Failure({ message, hint: 'Nothing was lost. Run again.' });
  }
}

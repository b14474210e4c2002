// Beside its tables, a warehouse has rows in run reports, stored failures and the cache. A vacuum takes those too.
import { FAILURES_FOLDER, failuresFolderOf, removeRuns } from '../runs.ts';
import { branchFolder, readBranches } from '../versions/branch.ts';
import type { TableName } from '../versions/version.ts';
import type { Warehouse } from '../warehouse.ts';

/** The sections of the cache that hold values. */
export const [VERDICTS, FIGURES, FILE_KEYS] = ['verdicts', 'figures', 'keys'];

/** Deletes what runs left by `cutoff`, on main and on branches: all, or what is about `nodes`. Gives the number of runs. */
export async function sweepRuns(
  warehouse: Warehouse,
  cutoff: number,
  nodes: readonly { readonly id: string; readonly name: string }[] | undefined,
): Promise<number> {
  const { storage, isWriting } = warehouse;
  const [ids, tests] = [new Set(nodes?.map(({ id }) => id)), new Set(nodes?.map(failuresFolderOf))];
  const wanted = nodes && ((some: readonly string[]): boolean => some.some((id) => ids.has(id)));
  let runs = 0;
  for (const home of ['', ...[...(await readBranches(storage)).keys()].map((name) => `${branchFolder(name)}/`)]) {
    runs += await removeRuns(warehouse, home, cutoff, { wanted, dryRun: !isWriting });
    const failures = isWriting ? await storage.list(home + FAILURES_FOLDER) : [];
    const old = failures.filter(
      ({ path, modified }) => modified <= cutoff && (!nodes || tests.has(path.split('/')[0] ?? '')),
    );
    await storage.remove(old.map(({ path }) => `${home}${FAILURES_FOLDER}/${path}`));
  }
  return runs;
}

/** Takes out of the cache the rows that tests and figures gave, and the keys of these tables' deleted files. */
export async function purgeCache(warehouse: Warehouse, tables: readonly TableName[]): Promise<void> {
  const { cache, storage } = warehouse;
  await cache.purge<{ sample?: unknown }>(VERDICTS, ({ sample }) => sample !== undefined);
  await cache.purge(FIGURES, () => true);
  for (const { folder, cached } of tables.map((name) => warehouse.table(name))) {
    const present = new Set((await storage.list(folder)).map(({ path }) => path));
    await cache.purge(`${cached}/${FILE_KEYS}`, (_, key) => !present.has(key.slice(key.indexOf(' ') + 1)));
  }
}

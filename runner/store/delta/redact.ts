// A log tells of each file's values: its bounds, and its partition, which is also in its path. Once a vacuum has
// deleted the file, those are taken out. The file keeps its lines, so an old version that needs it still fails to read.
import type { Action } from './actions.ts';
import { readCheckpoint, saveCheckpoint, type Workbench } from './checkpoint.ts';
import type { DeltaLog } from './log.ts';

type FileAction = NonNullable<Action['add'] | Action['remove']> & { readonly stats?: string };

/** Rewrites the entries and checkpoints up to `latest` that tell anything of deleted files. A kill at any point leaves a whole log. */
export async function redactLog(
  log: DeltaLog,
  latest: number,
  isDeleted: (path: string) => boolean,
  bench: Workbench,
): Promise<void> {
  const { unbrokenFrom, checkpoints } = await log.list();
  const isDue = (file: FileAction | undefined): file is FileAction =>
    !!file && isDeleted(decodeURIComponent(file.path)) && JSON.stringify(blank(file)) !== JSON.stringify(file);
  const redact = (actions: readonly Action[]): Action[] => {
    const lines = actions.map((action) =>
      isDue(action.add) ? { add: blank(action.add) } : isDue(action.remove) ? { remove: blank(action.remove) } : action,
    );
    return [...new Map(lines.map((action) => [action.remove?.path ?? action, action])).values()];
  };
  const isTelling = (actions: readonly Action[]): boolean => actions.some(({ add, remove }) => isDue(add ?? remove));

  // A file that gets another path is first removed under both, or it would count as present in between.
  const due: number[] = [];
  for await (const { version, actions } of log.commits(unbrokenFrom, latest)) {
    if (isTelling(actions)) due.push(version);
    const removed = new Set(actions.map(({ remove }) => remove?.path));
    const twins = actions.flatMap(({ remove }) =>
      isDue(remove) && !removed.has(blank(remove).path) ? [{ remove: blank(remove) }] : [],
    );
    if (twins.length > 0) await log.replace(version, [...actions, ...twins]);
  }
  // The entries come last, so while they have nothing to hide, nor has a checkpoint that was made of them.
  for (const { version, parts } of due.length > 0 || unbrokenFrom > 0 ? checkpoints : []) {
    const actions = version > latest ? [] : await readCheckpoint(parts, bench);
    if (!isTelling(actions)) continue;
    const path = await saveCheckpoint(log, version, redact(actions), version === checkpoints.at(-1)?.version, bench);
    await bench.storage.remove(parts.filter((part) => part !== path));
  }
  for (const version of due)
    for await (const { actions } of log.commits(version, version)) await log.replace(version, redact(actions));
}

/** Whether the log no longer says which partition a deleted file held. Its values then read as null, which they were not. */
export function hasLostItsPartition({ path }: { readonly path: string }, partitionBy: readonly string[]): boolean {
  return partitionBy.length > 0 && !path.includes('/');
}

function blank<File extends FileAction>(file: File): File {
  const rows = /"numRecords":\s*(\d+)/.exec(file.stats ?? '')?.[1];
  return {
    ...file,
    path: file.path.slice(file.path.lastIndexOf('/') + 1),
    partitionValues: Object.fromEntries(Object.keys(file.partitionValues ?? {}).map((name) => [name, null])),
    stats: rows === undefined ? undefined : `{"numRecords":${rows}}`,
  };
}

import { checkedCache } from '../cache.ts';
import { type BranchCatalog, branchFolder, readBranches } from '../versions/branch.ts';
import { writeIdOf } from '../delta/paths.ts';
import type { Draft, DraftName } from '../versions/drafts.ts';
import { holdsHistory } from '../versions/kept-history.ts';
import { beaten } from './main.ts';
import { countBytes, labelOfTable, type TableName } from '../versions/version.ts';
import type { StoredObject } from '../storage/storage.ts';
import type { Warehouse } from '../warehouse.ts';
import type { Writer } from '../writer.ts';

export interface Retention {
  /** Every version that was current this long ago, or since, stays readable, and every draft that is no older stays. */
  readonly keepMs: number;
  /** Whether a table is to go altogether. */
  drops(table: TableName): boolean;
}

export interface Vacuumed {
  readonly table: string;
  readonly dropped: boolean;
  readonly files: number;
  readonly bytes: number;
  /** The branches for whose sake a table was not dropped. */
  readonly kept_for?: readonly string[];
  /** It was not dropped because it holds a snapshot's history. */
  readonly snapshot?: boolean;
}

/** What is to go of one table. */
interface Sweep {
  readonly drafts: readonly string[];
  readonly files: readonly StoredObject[];
}

/** Deletes the data files that no kept version, draft or branch needs. Without a writer it only says what it would. */
export async function sweepWarehouse(warehouse: Warehouse, options: Retention, writer?: Writer): Promise<Vacuumed[]> {
  const cutoff = Date.now() - options.keepMs;
  const main = await warehouse.mainCatalog();
  const branches = await openBranches(warehouse);
  const tables = [...(await main.tables()), ...(await warehouse.drafts.tables())];
  const done: Vacuumed[] = [];
  for (const [label, name] of new Map(tables.map((table) => [labelOfTable(table), table]))) {
    const head = await main.head(name);
    // Its files may be needed in ways that we cannot see.
    if (head?.unreadable !== undefined) continue;
    const isHistory = holdsHistory(head);
    // The old versions of a damaged history are all that is left of it.
    if (head && isHistory && (await warehouse.table(name).lost(head.files)).length > 0) continue;
    const unwanted = head !== undefined && options.drops(name);
    const needing = unwanted ? await branchesNeeding(name, branches) : [];
    const dropped = unwanted && !isHistory && needing.length === 0;
    const isOld = ({ finished }: DraftName): boolean => dropped || finished <= cutoff;
    const sweep = await planSweep(warehouse, name, [...branches.values()], dropped ? Infinity : cutoff, isOld);
    if (sweep.files.length > 0 || unwanted) {
      const sizes = { files: sweep.files.length, bytes: countBytes(sweep.files) };
      done.push({
        table: label,
        dropped,
        ...sizes,
        kept_for: needing.length > 0 ? needing : undefined,
        snapshot: (unwanted && isHistory) || undefined,
      });
    }
    if (!writer) continue;

    // A view that has taken the table's name stays.
    if (dropped && !main.listings.get(name.name)?.view) await publishOrThrow(writer, name);
    // The links there would keep the space in use.
    if (dropped || sweep.files.length > 0) writer.plainFolder(name)?.prune();
    await carryOut(warehouse, name, sweep);
    if (!dropped) continue;
    const table = warehouse.table(name);
    await table.deleteLog();
    await warehouse.caches.remove((['snapshot', 'keys', 'export'] as const).map((kind) => table.cacheName(kind)));
    await warehouse.caches.remove([checkedCache(table.name)]);
  }
  return done;
}

/** Ends a branch, and deletes the files that it alone has. Gives those. */
export async function dropBranch({ warehouse }: Writer, name: string): Promise<{ files: number; bytes: number }> {
  const { journal, state } = await warehouse.branchCatalog(name);
  // One entry ends it, so that a crash never leaves it at an earlier state.
  if (!(await journal.append(state, { ...journal.next(state, {}, null), reset: true }))) throw beaten();
  for (let number = 0; number <= state.number; number++) await warehouse.storage.remove([journal.pathOf(number)]);
  await warehouse.storage.removeFolder(branchFolder(name));

  const others = [...(await openBranches(warehouse)).values()];
  const deleted: StoredObject[] = [];
  for (const table of await warehouse.drafts.tables()) {
    const sweep = await planSweep(warehouse, table, others, -Infinity, (draft) => draft.branch === name);
    await carryOut(warehouse, table, sweep);
    deleted.push(...sweep.files);
  }
  return { files: deleted.length, bytes: countBytes(deleted) };
}

async function openBranches(warehouse: Warehouse): Promise<Map<string, BranchCatalog>> {
  const names = [...(await readBranches(warehouse.storage)).keys()];
  return new Map(await Promise.all(names.map(async (name) => [name, await warehouse.branchCatalog(name)] as const)));
}

async function branchesNeeding(table: TableName, branches: ReadonlyMap<string, BranchCatalog>): Promise<string[]> {
  const versions = await Promise.all([...branches.values()].map((branch) => branch.table(table).current()));
  return [...branches.keys()].filter((_, i) => versions[i] !== undefined);
}

/** Only files that the log or a draft names are ours to delete. */
async function planSweep(
  warehouse: Warehouse,
  name: TableName,
  branches: readonly BranchCatalog[],
  cutoff: number,
  isUnwanted: (draft: Draft & DraftName) => boolean,
): Promise<Sweep> {
  const table = warehouse.table(name);
  const onBranches = branches.flatMap(({ state }) => {
    const own = state.values.get(name.name)?.drafts ?? [];
    return own
      .filter((_, i) => (own[i + 1]?.timestamp ?? Infinity) > cutoff || i === own.length - 1)
      .map(({ id }) => id);
  });
  const drafts = await warehouse.drafts.readAll(name);
  const unwanted = drafts.filter((draft) => isUnwanted(draft) && !onBranches.includes(draft.id));

  const neededUntil = new Map(unwanted.flatMap(({ files }) => files.map(({ path }) => [path, -Infinity])));
  // A restore can bring a removed file back.
  for (const { timestamp, added, removed } of await (await warehouse.mainCatalog()).table(name).history()) {
    for (const file of removed) neededUntil.set(file.path, timestamp);
    for (const file of added) neededUntil.set(file.path, Infinity);
  }
  const seen = await Promise.all(branches.map((branch) => branch.table(name).current()));
  for (const kept of [...seen, ...drafts.filter((draft) => !unwanted.includes(draft))])
    for (const { path } of kept?.files ?? []) neededUntil.delete(path);

  const files = (await warehouse.storage.list(table.folder)).filter(({ path }) => {
    const until = writeIdOf(path) === undefined ? undefined : neededUntil.get(path);
    return until !== undefined && until <= cutoff;
  });
  return { drafts: unwanted.map(({ id }) => id), files };
}

/** The files first: a draft that has lost some is passed over, but nothing would name files whose draft is gone. */
async function carryOut(warehouse: Warehouse, name: TableName, { drafts, files }: Sweep): Promise<void> {
  await warehouse.storage.remove(files.map(({ path }) => `${warehouse.table(name).folder}/${path}`));
  await warehouse.drafts.forget(name, drafts);
}

async function publishOrThrow(writer: Writer, withdrawn: TableName): Promise<void> {
  const unfinished = await writer.publish({ changes: [], withdrawn: [withdrawn] });
  if (unfinished !== undefined) throw unfinished;
}

import { memoized } from '../../base/promises.ts';
import { CACHE_FOLDER } from '../cache.ts';
import { writeIdOf } from '../delta/paths.ts';
import { type LoadedFile, loadedFiles } from '../remarks.ts';
import type { StoredObject } from '../storage/storage.ts';
import { type BranchCatalog, branchFolder, type BranchState, readBranches } from '../versions/branch.ts';
import { type Draft, type DraftName, draftPath } from '../versions/drafts.ts';
import { holdsHistory } from '../versions/kept-history.ts';
import { countBytes, labelOfTable, onlyIn, type TableName } from '../versions/version.ts';
import type { Warehouse } from '../warehouse.ts';
import type { Writer } from '../writer.ts';
import { pathsOf, withClaim } from './claims.ts';
import { beaten } from './main.ts';
import { purgeCache, sweepRuns } from './traces.ts';

export interface Retention {
  /** Every version that was current this long ago, or since, stays readable, and every draft that is no older stays. */
  readonly keepMs: number;
  /** The labels of the tables that are to go altogether. */
  readonly drops: ReadonlySet<string>;
  /** Leaves alone all but these nodes of the project: tables, with their layers, and tests. */
  readonly only?: readonly { readonly id: string; readonly name: string; readonly layer?: string }[];
}

export interface Vacuumed {
  readonly table: string;
  readonly dropped: boolean;
  readonly files: number;
  readonly bytes: number;
  /** The branches for whose sake a table was not dropped. */
  readonly kept_for?: readonly string[];
  /** It was not dropped because it is a snapshot or a kept source. */
  readonly snapshot?: boolean;
}

export interface Swept {
  readonly tables: readonly Vacuumed[];
  /** How many runs' reports and logs went. */
  readonly runs: number;
  /** The branches that still have rows which main no longer has, each with those tables. */
  readonly branches: readonly { readonly name: string; readonly tables: readonly string[] }[];
}

/** What is to go of one table. */
interface Sweep {
  readonly table: TableName;
  readonly dropped?: boolean;
  readonly drafts: readonly string[];
  readonly files: readonly StoredObject[];
}

/** Deletes the data files that no kept version, draft or branch needs, and all that tells of their rows. Without a writer it only says what it would. */
export async function sweepWarehouse(warehouse: Warehouse, options: Retention, writer?: Writer): Promise<Swept> {
  const cutoff = Date.now() - options.keepMs;
  const main = await warehouse.mainCatalog();
  const branches = await openBranches(warehouse);
  const tables = [...(await main.tables()), ...(await warehouse.drafts.tables())];
  const [done, sweeps]: [Vacuumed[], Sweep[]] = [[], []];
  const all = new Map(tables.map((table) => [labelOfTable(table), table]));
  const only = options.only && new Set(options.only.map(({ layer = '', name }) => labelOfTable({ layer, name })));
  const holding = new Map<string, string[]>();
  for (const [label, name] of all) {
    if (only && !only.has(label)) continue;
    const head = await main.head(name);
    for (const [branch, catalog] of branches) {
      const files = (await catalog.table(name).current())?.files ?? [];
      if (onlyIn(files, head?.files ?? []).length > 0) memoized(holding, branch, () => []).push(label);
    }
    // Its files may be needed in ways that we cannot see.
    if (head?.unreadable !== undefined) continue;
    const isHistory = holdsHistory(head);
    // The old versions of a damaged history are all that is left of it.
    if (head && isHistory && (await warehouse.table(name).lost(head.files)).length > 0) continue;
    const unwanted = head !== undefined && options.drops.has(label);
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
    sweeps.push({ ...sweep, dropped });
  }
  if (writer) await carryOut(writer, sweeps, branches);
  const runs = await sweepRuns(warehouse, cutoff, options.only);
  const swept = { tables: done, runs, branches: [...holding].map(([name, labels]) => ({ name, tables: labels })) };
  if (!writer) return swept;
  const kept = sweeps.flatMap(({ table, dropped }) => (dropped ? [] : [table]));
  const left = [...all.values()].filter((name) => !sweeps.some(({ table, dropped }) => dropped && table === name));
  await warehouse.storage.remove(
    await warehouse.remarks.unneeded(cutoff, () => filesStillLoaded(warehouse, left, cutoff)),
  );
  for (const table of kept) await warehouse.table(table).redact();
  await purgeCache(warehouse, kept);
  return swept;
}

/** The raw files behind the drafts, the current versions and those that were current at `cutoff`. */
async function filesStillLoaded(
  warehouse: Warehouse,
  tables: readonly TableName[],
  cutoff: number,
): Promise<LoadedFile[]> {
  const [main, branches] = [await warehouse.mainCatalog(), [...(await openBranches(warehouse)).values()]];
  const loaded: LoadedFile[][] = [];
  for (const name of tables) {
    const oldest = (await main.table(name).history()).findLast(({ timestamp }) => timestamp <= cutoff);
    const current = await Promise.all([main, ...branches].map((catalog) => catalog.table(name).current()));
    const versions = [
      ...current,
      oldest && (await main.table(name).at(oldest.version)),
      ...(await warehouse.drafts.readAll(name)),
    ];
    loaded.push(...versions.map((version) => loadedFiles(version?.built?.sources)));
  }
  return loaded.flat();
}

/** Ends a branch, and deletes the files that it alone has. Gives those. */
export async function dropBranch(writer: Writer, name: string): Promise<{ files: number; bytes: number }> {
  const { warehouse } = writer;
  const { journal, state } = await warehouse.branchCatalog(name);
  // One entry ends it, so that a crash never leaves it at an earlier state.
  if (!(await journal.append(state, { ...journal.next(state, {}, null), reset: true }))) throw beaten();
  if (warehouse.isLocal) {
    for (let number = 0; number <= state.number; number++) await warehouse.storage.remove([journal.pathOf(number)]);
    await warehouse.storage.removeFolder(branchFolder(name));
  } else await warehouse.storage.remove(await remainsOf(warehouse, name));

  const others = await openBranches(warehouse);
  const sweeps: Sweep[] = [];
  for (const table of await warehouse.drafts.tables())
    sweeps.push(await planSweep(warehouse, table, [...others.values()], -Infinity, (draft) => draft.branch === name));
  await carryOut(writer, sweeps, others);
  const deleted = sweeps.flatMap(({ files }) => files);
  return { files: deleted.length, bytes: countBytes(deleted) };
}

/** What there is to delete in a branch's folder. In a bucket its journal stays, so that a run still on it loses the race. */
export async function remainsOf({ storage, isLocal }: Warehouse, name: string): Promise<string[]> {
  const paths = (await storage.list(branchFolder(name))).map(({ path }) => path);
  return paths.filter((path) => isLocal || !path.startsWith('journal/')).map((path) => `${branchFolder(name)}/${path}`);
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
  return { table: name, drafts: unwanted.map(({ id }) => id), files };
}

/** `branches` are those that the sweeps were planned with. Nothing goes if any run has published since. */
async function carryOut(
  writer: Writer,
  sweeps: readonly Sweep[],
  branches: ReadonlyMap<string, BranchCatalog>,
): Promise<void> {
  const { warehouse } = writer;
  const main = await warehouse.mainCatalog();
  const paths = sweeps.flatMap(({ table, files, drafts, dropped }) => [
    ...pathsOf(warehouse, table, dropped ? [...files, { path: '_delta_log' }] : files),
    ...drafts.map((id) => draftPath(table, id)),
  ]);
  await withClaim(warehouse, 'delete', paths, async () => {
    const isAsPlanned = ([name, { number }]: [string, BranchState]): boolean =>
      branches.get(name)?.state.number === number;
    const isUnmoved = async (): Promise<boolean> =>
      (await warehouse.journal.latest()) === main.state.number &&
      [...(await readBranches(warehouse.storage))].every(isAsPlanned);
    if (!warehouse.isLocal && paths.length > 0 && !(await isUnmoved())) throw beaten();

    for (const { table, files, drafts, dropped } of sweeps) {
      // A view that has taken the table's name stays.
      const withdrawn = dropped && !main.listings.get(table.name)?.view;
      const unfinished = withdrawn ? await writer.publish({ changes: [], withdrawn: [table] }) : undefined;
      if (unfinished !== undefined) throw unfinished;
      // The links there would keep the space in use.
      if (dropped || files.length > 0) writer.plainFolder(table)?.prune();
      // The files first: a draft that has lost some is passed over, but nothing would name files whose draft is gone.
      await warehouse.storage.remove(pathsOf(warehouse, table, files));
      await warehouse.drafts.forget(table, drafts);
      if (!dropped) continue;
      await warehouse.table(table).deleteLog();
      await warehouse.storage.removeFolder(`${CACHE_FOLDER}/${warehouse.table(table).cached}`);
    }
  });
}

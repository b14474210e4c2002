import { randomUUID } from 'node:crypto';
import { existsSync, lstatSync, unlinkSync } from 'node:fs';
import pLimit from 'p-limit';
import { Failure } from '../../base/errors.ts';
import { settleAll } from '../../base/promises.ts';
import { actionsFor } from '../delta/commit.ts';
import { toLines } from '../delta/log.ts';
import { hasUnlistedExport } from '../format-1.ts';
import { PlainFolder } from '../plain/folder.ts';
import { type PathChange, PathsInUse, Switch } from '../plain/switch.ts';
import { readBranches } from '../versions/branch.ts';
import { JOURNAL_FOLDER, type Listing, type MainCatalog, type Promised } from '../versions/catalog.ts';
import { UNLOCKED_LIFE_MS } from '../versions/draft-writer.ts';
import { labelOfTable, onlyIn, type TableName } from '../versions/version.ts';
import type { Warehouse } from '../warehouse.ts';
import type { Change, Publication } from './change.ts';
import { checkStillThere, pathsOf, withClaim } from './claims.ts';
import { withStatistics } from './statistics.ts';

const STAGED_FOLDER = `${JOURNAL_FOLDER}/staged`;
const WRITES_AT_ONCE = 8;

/**
 * Publishes on main. The tables' commits are written aside, and one entry of the journal, which names them, makes them
 * all count. On a disk the same step turns the plain folders. Only then do the commits go into the tables' logs.
 *
 * It throws if nothing was published, and gives the error that kept it from finishing if all was.
 */
export async function publishOnMain(warehouse: Warehouse, publication: Publication): Promise<unknown> {
  const { journal, storage } = warehouse;
  const main = await warehouse.mainCatalog();
  const { changes } = publication;
  const set = listingsToSet(publication, main);
  const changed = warehouse.isLocal ? await pathChangesFor(warehouse, publication, main) : [];
  const versions = changes.flatMap(({ rows, note }) => (rows && note ? [{ rows, note }] : []));
  const recorded = versions.length + Object.keys(set).length > 0;
  if (!recorded && changed.length === 0) return undefined;

  const prefix = `${STAGED_FOLDER}/${Date.now()}-${randomUUID()}`;
  const heads = await Promise.all(versions.map(({ rows }) => main.head(rows)));
  const promised = versions.map(({ rows: { layer, name, draft } }, i): Promised => {
    return { layer, name, version: (heads[i]?.version ?? -1) + 1, path: `${prefix}-${i}.json`, draft };
  });
  const newest = heads.reduce((latest, head) => Math.max(latest, head?.timestamp ?? 0), 0);
  const entry = journal.next(main.state, set, promised, newest);
  const stamp = { entry: main.state.number + 1, timestamp: entry.timestamp };
  const limit = pLimit(WRITES_AT_ONCE);
  const stage = async ({ rows, note }: (typeof versions)[number], i: number): Promise<void> => {
    const base = heads[i];
    if ((await warehouse.table(rows).latestVersion()) !== (base?.version ?? -1)) throw beaten(rows, base?.version);
    const actions = actionsFor(base, await withStatistics(warehouse, rows, base), note, stamp);
    await storage.create(`${prefix}-${i}.json`, toLines(actions));
  };

  const links = changed.length > 0 ? new Switch(warehouse.root) : undefined;
  let turned = false;
  const createAndTurn = async (path?: string, text = ''): Promise<boolean> => {
    const own = path === undefined ? [] : [{ path: storage.locate(path), file: storage.locate(`${prefix}.json`) }];
    if (path !== undefined && (await storage.read(path)) !== undefined) return false;
    if (path !== undefined) await storage.create(`${prefix}.json`, text);
    if (!links?.prepare([...own, ...changed])) return path === undefined || storage.create(path, text);
    await links.turn();
    return (turned = true);
  };
  const added = versions.map(({ rows }, i) => ({ ...rows, files: onlyIn(rows.files, heads[i]?.files ?? []) }));
  const claimed = added.flatMap((rows) => pathsOf(warehouse, rows, [...rows.files, { path: '_delta_log' }]));
  try {
    const won = await withClaim(warehouse, 'publish', claimed, async () => {
      await checkStillThere(warehouse, added);
      await settleAll(versions.map((version, i) => limit(stage, version, i)));
      return recorded ? journal.append(main.state, entry, links && createAndTurn) : createAndTurn();
    });
    if (!won) throw beaten(promised[0], heads[0]?.version);
  } catch (error) {
    // An entry can be written and its writer never learn of it.
    if ((await journal.entry(stamp.entry))?.id === entry.id) return error;
    await Promise.allSettled([(async () => links?.settle())(), storage.remove(promised.map(({ path }) => path))]);
    throw error;
  }

  try {
    if (!turned) links?.changeDirectly(changed);
    links?.settle();
    const refused = links?.refused ?? [];
    for (const { csv } of changes) if (!refused.some(({ file }) => file === csv?.file)) csv?.remember();
    await storage.remove(links && !turned ? [`${prefix}.json`] : []);
    const [lost] = await keepPromises(warehouse, promised, main);
    if (lost) return beaten(lost, lost.version - 1);
    return refused.length > 0 ? new PathsInUse(refused) : undefined;
  } catch (error) {
    return error;
  }
}

/** Finishes or undoes the publication of a writer that died. */
export async function recoverPublication(warehouse: Warehouse): Promise<void> {
  const { journal, storage } = warehouse;
  if (warehouse.isLocal) new Switch(warehouse.root).settle();
  const staged = await storage.children(STAGED_FOLDER);
  if (staged.length === 0) return;
  const { number, last } = await journal.read();
  const unborn = storage.locate(journal.pathOf(number + 1));
  if (warehouse.isLocal && lstatSync(unborn, { throwIfNoEntry: false }) && !existsSync(unborn)) unlinkSync(unborn);
  await keepPromises(warehouse, last?.note ?? []);
  const dead = staged.filter((name) => warehouse.isLocal || Date.now() - parseInt(name, 10) > UNLOCKED_LIFE_MS);
  await storage.remove(dead.map((name) => `${STAGED_FOLDER}/${name}`));
}

/** Moves published commits into their logs. Gives those whose number another program has taken. */
export async function keepPromises(
  warehouse: Warehouse,
  promised: readonly Promised[],
  before?: MainCatalog,
): Promise<Promised[]> {
  const { storage, drafts } = warehouse;
  const branches = promised.length > 0 ? [...(await readBranches(storage)).values()] : [];
  const onBranches = new Set(
    branches.flatMap(({ values }) => [...values.values()].flatMap(({ drafts = [] }) => drafts.map(({ id }) => id))),
  );
  const keep = async (commit: Promised): Promise<Promised[]> => {
    const [table, text] = [warehouse.table(commit), await storage.read(commit.path)];
    if (text === undefined) return [];
    const follows = before !== undefined || (await table.latestVersion()) >= commit.version - 1;
    const kept = follows && (await table.append(commit.version, text, await before?.head(commit), commit.path));
    if (kept && commit.draft !== undefined && !onBranches.has(commit.draft))
      await drafts.forget(commit, [commit.draft]);
    await storage.remove([commit.path]);
    return kept ? [] : [commit];
  };
  const limit = pLimit(WRITES_AT_ONCE);
  return (await settleAll(promised.map((commit) => limit(keep, commit)))).flat();
}

function listingsToSet({ changes, withdrawn = [] }: Publication, main: MainCatalog): Record<string, Listing | null> {
  const wanted: [string, Listing | null][] = [
    ...withdrawn.flatMap(({ layer, name }): [string, null][] =>
      main.listings.get(name)?.layer === layer ? [[name, null]] : [],
    ),
    ...changes.map(({ layer, name, view, exported }): [string, Listing | null] => [
      name,
      view ? { layer, view } : exported ? { layer, csv: true } : null,
    ]),
  ];
  const differs = ([name, listing]: (typeof wanted)[number]): boolean =>
    JSON.stringify(listing) !== JSON.stringify(main.listings.get(name) ?? null);
  return Object.fromEntries(wanted.filter(differs));
}

/** Lays aside all that plain readers are to get. */
async function pathChangesFor(
  warehouse: Warehouse,
  { changes, withdrawn = [] }: Publication,
  main: MainCatalog,
): Promise<PathChange[]> {
  const changed: PathChange[] = [];
  const withdrawCsv = async (table: TableName): Promise<void> => {
    const path = warehouse.csvPathOf(table);
    if (path === undefined || !lstatSync(path, { throwIfNoEntry: false })?.isFile()) return;
    const listing = main.listings.get(table.name);
    const ours = (listing?.layer === table.layer && listing.csv) || (await hasUnlistedExport(warehouse, table));
    if (ours) changed.push({ path, table: table.name });
  };
  const withdraw = async (table: TableName): Promise<void> => {
    changed.push(...new PlainFolder(warehouse.root, table).withdrawal());
    await withdrawCsv(table);
  };
  const show = async ({ rows, needsFolder, exported, csv }: Change): Promise<void> => {
    if (!rows) return;
    const path = warehouse.csvPathOf(rows);
    if (needsFolder)
      changed.push(
        await new PlainFolder(warehouse.root, rows).lay(
          rows,
          warehouse.table(rows),
          warehouse.duck,
          await main.head(rows),
        ),
      );
    if (csv && path !== undefined) changed.push({ path, file: csv.file, table: rows.name });
    if (!exported) await withdrawCsv(rows);
  };
  for (const change of changes) await (change.view ? withdraw(change) : show(change));
  for (const table of [...withdrawn, ...changes.flatMap((change) => change.replaces ?? [])]) await withdraw(table);
  return [...new Map(changed.map((each) => [each.path, each])).values()];
}

export function beaten(table?: TableName, base = -1): Failure {
  return new Failure({
    message: `another writer published ${table ? `version ${base + 1} of ${labelOfTable(table)} or another table ` : ''}first`,
    hint: 'Nothing was lost. Run again when it has finished.',
  });
}

import { UsageError } from '../../base/errors.ts';
import { compareText } from '../../base/format.ts';
import { memoized } from '../../base/promises.ts';
import type { Catalog, Listing, MainCatalog } from './catalog.ts';
import type { Drafts } from './drafts.ts';
import { Journal, type JournalState } from './journal.ts';
import { contentsOf, countRows, labelOfTable, onlyIn, type Version, type TableName } from './version.ts';
import type { HistoryLine, Versions } from './version.ts';
import type { Storage } from '../storage/storage.ts';

export const BRANCHES_FOLDER = '_branches';

/** The entry of main's journal that a branch stands on. Null marks a branch that was dropped. */
type BranchBase = { readonly main: number } | null;

export type BranchJournal = Journal<Listing, BranchBase>;
export type BranchState = JournalState<Listing, BranchBase>;

/** Takes the names that git branches tend to have, so that CI can pass one on. */
export function checkBranchName(name: string): void {
  const parts = name.split('/');
  if (name.length <= 64 && parts.every((part) => /^\w([\w.-]*\w)?$/.test(part) && !part.includes('..'))) return;
  throw new UsageError({
    message: `"${name}" is not a branch name`,
    hint: 'Use up to 64 letters, digits and underscores, with - . or / between them.',
  });
}

/** One folder, whose name is the same on a disk that ignores letter case. */
export function branchFolder(name: string): string {
  return `${BRANCHES_FOLDER}/${name.replace(/[A-Z/]/g, (letter) => `%${letter.charCodeAt(0).toString(16)}`)}`;
}

export function branchJournal(storage: Storage, name: string): BranchJournal {
  return new Journal(storage, `${branchFolder(name)}/journal`);
}

/** The branches that have been run, by name. */
export async function readBranches(storage: Storage): Promise<Map<string, BranchState>> {
  const folders = (await storage.children(BRANCHES_FOLDER)).filter((folder) =>
    /^([\w.-]|%[2-5][\da-f])+$/.test(folder),
  );
  const branches = new Map<string, BranchState>();
  for (const name of folders.map(decodeURIComponent).sort(compareText)) {
    const state = await branchJournal(storage, name).read();
    if (state.last?.note) branches.set(name, state);
  }
  return branches;
}

/** A branch: main, but for the names that it lists. Its own versions are numbered on from main's. */
export class BranchCatalog implements Catalog {
  readonly listings: ReadonlyMap<string, Listing>;
  private readonly versions = new Map<string, Promise<Version | undefined>>();

  constructor(
    readonly main: MainCatalog,
    readonly journal: BranchJournal,
    readonly state: BranchState,
    private readonly drafts: Drafts,
  ) {
    this.listings = new Map([...main.listings, ...state.values]);
  }

  async listingsAsOf(moment: number): Promise<ReadonlyMap<string, Listing>> {
    const own = await this.journal.readAsOf(this.state, moment);
    return new Map([...(await this.main.listingsAsOf(moment)), ...own.values]);
  }

  async tables(): Promise<TableName[]> {
    const own = [...this.state.values].flatMap(([name, { layer, drafts }]) => (drafts ? [{ layer, name }] : []));
    return [...new Map([...(await this.main.tables()), ...own].map((table) => [labelOfTable(table), table])).values()];
  }

  table(name: TableName): Versions {
    const inMain = this.main.table(name);
    const listing = this.state.values.get(name.name);
    const own = listing?.layer === name.layer ? (listing.drafts ?? []) : [];
    if (own.length === 0) return inMain;

    const first = async (): Promise<number> => ((await inMain.current())?.version ?? -1) + 1;
    const read = async (index: number): Promise<(Version & { reason: string }) | undefined> => {
      const { id, timestamp = 0 } = own[index] ?? {};
      const draft = id === undefined ? undefined : await this.drafts.read(name, id);
      const version = (await first()) + index;
      return draft && { ...contentsOf(draft), built: draft.built, reason: draft.reason, version, timestamp, draft: id };
    };
    return {
      name: inMain.name,
      current: () => memoized(this.versions, labelOfTable(name), () => read(own.length - 1)),
      at: async (version) => (version < (await first()) ? inMain.at(version) : read(version - (await first()))),
      history: async () => {
        const versions: HistoryLine[] = await inMain.history();
        let before = (await inMain.current())?.files ?? [];
        for (const index of own.keys()) {
          const stored = await read(index);
          if (!stored) continue;
          const { version, timestamp, reason, files } = stored;
          const change = { added: onlyIn(files, before), removed: onlyIn(before, files) };
          versions.push({
            version,
            timestamp,
            operation: 'WRITE',
            reason,
            rows: countRows(files),
            files: files.length,
            ...change,
          });
          before = files;
        }
        return versions;
      },
      lost: inMain.lost,
    };
  }
}

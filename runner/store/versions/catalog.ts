import { memoized } from '../../base/promises.ts';
import type { Head } from '../delta/replay.ts';
import type { Journal, JournalState } from './journal.ts';
import { labelOfTable, type TableName, type Versions } from './version.ts';
import type { Table } from './table.ts';

/** A view as it was published. */
export interface PublishedView {
  /** The digests of its SQL, and of all that it was checked against. */
  readonly fingerprint: string;
  readonly checked: string;
  /** With blanks for the values that it took from the environment, which may be secrets. */
  readonly sql?: string;
  /** The digest of its template, if it has such blanks. */
  readonly template?: string;
  /** For DuckDB, where that differs. */
  readonly duckSql?: string;
  readonly dependsOn: readonly { readonly id: string; readonly layer: string; readonly name: string }[];
}

/** What a model's name stands for, where its table's log does not say it all. */
export interface Listing {
  readonly layer: string;
  readonly view?: PublishedView;
  /** The CSV file beside its folder is ours. */
  readonly csv?: boolean;
  /** On a branch, its own versions, oldest first. */
  readonly drafts?: readonly { readonly id: string; readonly timestamp: number }[];
}

/** The tables and views as one run left them, whatever is published while they are read. */
export interface Catalog {
  /** By the model's name. */
  readonly listings: ReadonlyMap<string, Listing>;
  listingsAsOf(moment: number): Promise<ReadonlyMap<string, Listing>>;
  /** Every table that has a version, whether or not the project still has its model. */
  tables(): Promise<TableName[]>;
  table(name: TableName): Versions;
}

/** A commit that a run publishes. Until its table's log has it, it waits at `path`. */
export interface Promised extends TableName {
  readonly version: number;
  readonly path: string;
  /** The draft that it makes needless. */
  readonly draft?: string;
}

export type MainJournal = Journal<Listing, readonly Promised[]>;

export const JOURNAL_FOLDER = '_delta/_journal';

interface Store {
  readonly journal: MainJournal;
  table(name: TableName, pending?: Promised): Table;
  tablesWithLogs(): Promise<TableName[]>;
}

/** The main warehouse as of one entry of its journal. */
export class MainCatalog implements Catalog {
  readonly listings: ReadonlyMap<string, Listing>;
  private readonly heads = new Map<string, Promise<Head | undefined>>();
  private readonly promised: ReadonlyMap<string, Promised>;
  /** For each table, the first version that a later entry published, as far as those have been read. */
  private readonly later = new Map<string, number>();
  private readUpTo: Promise<number>;

  constructor(
    private readonly store: Store,
    readonly state: JournalState<Listing, readonly Promised[]>,
  ) {
    this.listings = state.values;
    this.promised = new Map(state.last?.note.map((commit) => [labelOfTable(commit), commit]));
    this.readUpTo = Promise.resolve(state.number);
  }

  async listingsAsOf(moment: number): Promise<ReadonlyMap<string, Listing>> {
    return (await this.store.journal.readAsOf(this.state, moment)).values;
  }

  async tables(): Promise<TableName[]> {
    const found = await this.store.tablesWithLogs();
    const labels = new Set(found.map(labelOfTable));
    for (const [label, { layer, name }] of this.promised)
      if (!labels.has(label) && (await this.head({ layer, name }))) found.push({ layer, name });
    return found;
  }

  table(name: TableName): Versions {
    const table = this.logOf(name);
    const latest = async (): Promise<number> => (await this.head(name))?.version ?? -1;
    return {
      name: table.name,
      current: () => this.head(name),
      at: async (version) => (version > (await latest()) ? undefined : table.at(version)),
      history: async () => {
        const last = await latest();
        return (await table.history()).filter(({ version }) => version <= last);
      },
      lost: (files) => table.lost(files),
    };
  }

  head(name: TableName): Promise<Head | undefined> {
    return memoized(this.heads, labelOfTable(name), async () => {
      const table = this.logOf(name);
      const head = await table.current();
      if ((head?.entry ?? -1) <= this.state.number) return head;
      await (this.readUpTo = this.readUpTo.then((number) => this.readLaterEntries(number)));
      const next = this.later.get(labelOfTable(name));
      return next === undefined ? head : table.at(next - 1);
    });
  }

  /** Takes note of a head that a writer has amended. */
  replace(head: Head): void {
    this.heads.set(labelOfTable(head), Promise.resolve(head));
  }

  private logOf(name: TableName): Table {
    return this.store.table(name, this.promised.get(labelOfTable(name)));
  }

  private async readLaterEntries(after: number): Promise<number> {
    for (let number = after; ; number++) {
      const entry = await this.store.journal.entry(number + 1);
      if (!entry) return number;
      for (const commit of entry.note) memoized(this.later, labelOfTable(commit), () => commit.version);
    }
  }
}

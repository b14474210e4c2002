import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Failure, UsageError } from '../base/errors.ts';
import { compareText } from '../base/format.ts';
import type { Dialect } from '../base/sql.ts';
import type { Duck } from '../engine/duckdb/duck.ts';
import type { FileSet } from '../engine/engine.ts';
import { Cache } from './cache.ts';
import type { Pending } from './delta/log.ts';
import { RemarkStore } from './remarks.ts';
import { Exchange, EXCHANGE_FOLDER } from './storage/exchange.ts';
import { LocalStorage } from './storage/local.ts';
import { Overlay } from './storage/overlay.ts';
import type { Storage } from './storage/storage.ts';
import { BranchCatalog, branchFolder, BRANCHES_FOLDER, branchJournal, checkBranchName } from './versions/branch.ts';
import { JOURNAL_FOLDER, MainCatalog, type MainJournal } from './versions/catalog.ts';
import { Drafts, DRAFTS_FOLDER } from './versions/drafts.ts';
import { Journal } from './versions/journal.ts';
import { Table } from './versions/table.ts';
import { type Contents, filesInOrder, labelOfTable, type TableName, type Version } from './versions/version.ts';

export const SCRATCH_FOLDER = '_scratch';

/** A base's own branches and drafts are not seen from above it, since they may go at any time. */
const OWN_TO_A_HOME = new RegExp(`^(${BRANCHES_FOLDER}|${DRAFTS_FOLDER}|${EXCHANGE_FOLDER})(/|$)`);

/** The storage for a branch that lives in `home`, on a main that it only reads. */
export function onBase(home: Storage, base: Storage): Storage {
  return new Overlay(home, base, (path) => OWN_TO_A_HOME.test(path));
}

/** What a writer does when another has the lock: it tells of that, and tries again for up to `seconds`. */
export interface Patience {
  readonly seconds: number;
  waiting(message: string): void;
}

/** The tables in one folder or bucket. Reading takes no lock; `Writer` is the way to change them. */
export class Warehouse {
  readonly root: string;
  /** Only a warehouse on a disk has a lock, plain folders and CSV exports. */
  readonly isLocal: boolean;
  /** Where main is, if that is another warehouse, which is only read. */
  readonly base?: string;
  patience?: Patience;
  readonly cache: Cache;
  readonly remarks: RemarkStore;
  /** Whether a `Writer` is at work on it. */
  isWriting = false;
  readonly exchange: Exchange;
  readonly drafts: Drafts;
  readonly journal: MainJournal;
  private readonly scratchName = `taxi-${randomUUID()}`;
  private readonly scratchFolders = new Set<string>();
  private catalogs?: Promise<{ main: MainCatalog; seen: MainCatalog | BranchCatalog }>;
  private caughtUp = false;

  /** `engine` tells the engines and their settings from any others. With a `branch`, this is the warehouse as that branch has it. */
  constructor(
    readonly storage: Storage,
    readonly duck: Duck,
    private readonly engine: string,
    readonly branch?: string,
  ) {
    if (branch !== undefined) checkBranchName(branch);
    this.root = storage.root;
    this.isLocal = (storage instanceof Overlay ? storage.home : storage) instanceof LocalStorage;
    this.base = storage instanceof Overlay ? storage.base.root : undefined;
    this.cache = new Cache(storage, engine);
    this.remarks = new RemarkStore(this);
    this.exchange = new Exchange(storage);
    this.drafts = new Drafts(storage);
    this.journal = new Journal(storage, JOURNAL_FOLDER);
  }

  /** The same warehouse, with nothing read of it yet. */
  reopened(): Warehouse {
    return new Warehouse(this.storage, this.duck, this.engine, this.branch);
  }

  /** The same warehouse, but that all which is written goes to `home`. It is for tables that will never be published. */
  withHome(home: Storage): Warehouse {
    const overlay = new Overlay(home, this.storage, (path) => path.startsWith(EXCHANGE_FOLDER));
    return new Warehouse(overlay, this.duck, this.engine, this.branch);
  }

  /** What is published. It stays as it is when first asked for, so that a command sees the tables of one run. */
  async catalog(): Promise<MainCatalog | BranchCatalog> {
    return (await (this.catalogs ??= this.readCatalogs())).seen;
  }

  /** The same for main, whatever the branch. */
  async mainCatalog(): Promise<MainCatalog> {
    return (await (this.catalogs ??= this.readCatalogs())).main;
  }

  /** Looks again. From now on a branch stands on main as it is, and not as it was at the branch's last run. */
  catchUp(): void {
    this.catalogs = undefined;
    this.caughtUp = true;
  }

  /** A branch as its readers see it, or with `main` as it would be on that. */
  async branchCatalog(name: string, main?: MainCatalog): Promise<BranchCatalog> {
    const journal = branchJournal(this.storage, name);
    const state = await journal.read();
    const base = main ?? new MainCatalog(this, await this.journal.read(state.last?.note?.main));
    return new BranchCatalog(base, journal, state, this.drafts);
  }

  /** A table's folder and log as they are at this moment. */
  table({ layer, name }: TableName, pending?: Pending): Table {
    return new Table({ layer, name }, this, pending);
  }

  /** The tables that have a log, among those that `wanted` picks. */
  async tablesWithLogs(wanted: (table: TableName) => boolean = () => true): Promise<TableName[]> {
    const found: TableName[] = [];
    const layers = (await this.storage.children('_delta')).filter((layer) => !layer.startsWith('_'));
    for (const layer of layers.sort(compareText)) {
      for (const name of (await this.storage.children(`_delta/${layer}`)).sort(compareText)) {
        const table = { layer, name };
        if (wanted(table) && (await this.table(table).latestVersion()) >= 0) found.push(table);
      }
    }
    return found;
  }

  /** A folder of which each branch has its own, such as that of the run reports. */
  own(folder: string): string {
    return this.branch === undefined ? folder : `${branchFolder(this.branch)}/${folder}`;
  }

  /** What an engine needs to read these rows. */
  fileSet(contents: Contents & Pick<Version, 'unreadable'>): FileSet {
    const { columns, partitionBy, unreadable } = contents;
    if (unreadable !== undefined) {
      const message = `another program turned on Delta's ${unreadable} for ${labelOfTable(contents)}, which taxi cannot read`;
      throw new Failure({ message });
    }
    const [{ storage }, { folder }, files] = [this, this.table(contents), filesInOrder(contents)];
    const placed =
      storage instanceof Overlay
        ? files.map((file) => ({ ...file, root: storage.locateFolderOf(folder, file.path) }))
        : files;
    return { columns, partitionBy, files: placed, root: storage.locate(folder) };
  }

  /** Where users read a table: its plain folder, or in a bucket the Delta table. A branch's is only for taxi to read. */
  locationOf(table: TableName): string | undefined {
    if (this.branch !== undefined) return undefined;
    return this.storage.locate(this.isLocal ? `${table.layer}/${table.name}` : this.table(table).folder);
  }

  csvPathOf(table: TableName): string | undefined {
    return this.isLocal && this.branch === undefined
      ? this.storage.locate(`${table.layer}/${table.name}.csv`)
      : undefined;
  }

  /**
   * A local folder for this command's temporary files. A writer's is inside the warehouse, so that its files move into
   * place without a copy and the next writer clears up after a crash.
   */
  scratch(): string {
    const inside = this.isLocal && this.isWriting;
    const folder = join(inside ? join(this.root, SCRATCH_FOLDER) : tmpdir(), this.scratchName);
    mkdirSync(folder, { recursive: true });
    this.scratchFolders.add(folder);
    return folder;
  }

  /** A folder that does not exist yet, for an engine to write new data files into. */
  stagingFolder(dialect: Dialect = 'duckdb'): string {
    return dialect === 'duckdb' ? join(this.scratch(), randomUUID()) : this.exchange.newFolder();
  }

  close(): void {
    for (const folder of this.scratchFolders) rmSync(folder, { recursive: true, force: true });
    this.scratchFolders.clear();
  }

  private async readCatalogs(): Promise<{ main: MainCatalog; seen: MainCatalog | BranchCatalog }> {
    const main = new MainCatalog(this, await this.journal.read());
    const seen =
      this.branch === undefined ? main : await this.branchCatalog(this.branch, this.caughtUp ? main : undefined);
    // After the journals, so that each file that they name is found.
    if (this.storage instanceof Overlay) await this.storage.refresh();
    return { main, seen };
  }

  /** Refuses a base with no tables, on which all would look new, and a home that is a warehouse in its own right. */
  async checkBase(): Promise<void> {
    if (!(this.storage instanceof Overlay)) return;
    const [{ home, base }, place] = [this.storage, { file: 'profiles.yml' }];
    if ((await base.children('_delta')).length === 0)
      throw new UsageError({
        message: `the base ${base.root} has no tables`,
        place,
        hint: 'Name a warehouse that has been built.',
      });
    if (
      (await this.storage.refresh()).some((path) =>
        path.startsWith(JOURNAL_FOLDER) ? !path.includes('/claims/') : path.includes('/_delta_log/'),
      )
    ) {
      const hint = 'Give a target that has a `base` a `warehouse` of its own.';
      throw new UsageError({ message: `the warehouse ${home.root} has published tables of its own`, place, hint });
    }
  }
}

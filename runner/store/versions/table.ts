import { TaxiError } from '../../base/errors.ts';
import { parseOrNothing } from '../../base/files.ts';
import { Interrupted } from '../../engine/engine.ts';
import { isCheckpointDue, readCheckpoint, type Workbench, writeCheckpoint } from '../delta/checkpoint.ts';
import { type Commit, DeltaLog, type LogListing, type Pending } from '../delta/log.ts';
import { redactLog } from '../delta/redact.ts';
import { amended, type Head, Replay } from '../delta/replay.ts';
import type { Inspection } from '../storage/storage.ts';
import { keyOf, type Provenance } from './provenance.ts';
import {
  type Contents,
  countRows,
  type DataFile,
  FORMAT,
  type HistoryLine,
  type TableName,
  type Versions,
} from './version.ts';

interface Store extends Workbench {
  readonly isWriting: boolean;
}

const inspections = new WeakMap<readonly DataFile[], Promise<Inspection>>();

/** One Delta table. It need not exist yet. Readers get theirs from a `Catalog`, which keeps them to one run. */
export class Table implements Versions {
  /** Relative to the warehouse. */
  readonly folder: string;
  private readonly log: DeltaLog;
  /** Our own checkpoint of the last version. Unlike Delta's, it holds what that was built from. */
  private readonly headPath: string;

  constructor(
    readonly name: TableName,
    private readonly store: Store,
    pending?: Pending,
  ) {
    this.folder = `_delta/${name.layer}/${name.name}`;
    this.log = new DeltaLog(store.storage, this.folder, pending);
    this.headPath = `${this.folder}/_taxi/head.json`;
  }

  /** The folder of the cache's sections that are about this table. */
  get cached(): string {
    return `tables/${this.name.layer}/${this.name.name}`;
  }

  /** -1 when it has none. */
  async latestVersion(): Promise<number> {
    return (await this.log.list()).latest;
  }

  /** The latest version, without statistics. */
  async current(): Promise<Head | undefined> {
    const listing = await this.log.list();
    if (listing.latest < 0) return undefined;
    const saved = await this.savedHead(listing);
    if (saved?.version === listing.latest) return saved;
    return this.remember(await this.replay(listing, listing.latest, { from: saved }));
  }

  async at(version: number): Promise<Head | undefined> {
    const listing = await this.log.list();
    return this.holds(listing, version) ? this.replay(listing, version) : undefined;
  }

  /** The files of a version. That is quicker to tell than what they were built from. */
  async contentsAt(version: number): Promise<Contents | undefined> {
    const listing = await this.log.list();
    return this.holds(listing, version) ? this.replay(listing, version, { quick: true }) : undefined;
  }

  async history(): Promise<HistoryLine[]> {
    const listing = await this.log.list();
    const versions: HistoryLine[] = [];
    if (listing.latest < 0) return versions;
    const replay = new Replay(this.name);
    const first = await this.skipAhead(replay, listing, -1, listing.latest, false);
    let rows = countRows([...replay.files.values()]);
    const note = (version: number, { timestamp = 0, operation = 'WRITE', taxi }: Commit['info']) => {
      const reason = taxi?.reason ?? 'written by another program';
      return { version, timestamp, operation, reason, rows, files: replay.files.size };
    };
    if (first >= 0) {
      const { timestamp, files } = replay.result();
      const reason = 'another program cleaned the log up to here';
      versions.push({ ...note(first, { timestamp }), reason, added: files, removed: [] });
    }
    for await (const commit of this.log.commits(first + 1, listing.latest)) {
      this.sensibly(commit.version, () => {
        const pathsOf = (kind: 'add' | 'remove'): string[] =>
          commit.actions.flatMap((action) => (action[kind] ? decodeURIComponent(action[kind].path) : []));
        const filesAt = (paths: string[]): DataFile[] => paths.flatMap((path) => replay.files.get(path) ?? []);
        const [removed, fresh] = [filesAt(pathsOf('remove')), pathsOf('add').filter((path) => !replay.files.has(path))];
        replay.apply(commit);
        const added = filesAt(fresh);
        rows += countRows(added) - countRows(removed);
        versions.push({ ...note(commit.version, commit.info), added, removed });
      });
    }
    return versions;
  }

  async lost(files: readonly DataFile[]): Promise<DataFile[]> {
    if (files.length === 0) return [];
    const { sizes } = await this.inspect(files);
    return files.filter((file, i) => sizes[i] !== file.bytes);
  }

  /** One list of files is looked at once. */
  inspect(files: readonly DataFile[]): Promise<Inspection> {
    const found =
      inspections.get(files) ??
      this.store.storage.inspect(
        this.folder,
        files.map((file) => file.path),
      );
    inspections.set(files, found);
    return found;
  }

  /** Adds an entry to the log. False if another has its number. `base`, the version before, spares reading it back. */
  async append(version: number, text: string, base?: Head, staged?: string): Promise<boolean> {
    if (!(await this.log.append(version, text, staged))) return false;
    const replay = new Replay(this.name, base);
    const known = (base?.version ?? -1) === version - 1;
    if (known) replay.apply(this.log.parse(version, text));
    const head = known ? await this.remember(replay.result()) : await this.current();
    // Without it a log is only slower to read.
    if (head && isCheckpointDue(version, head.metaData))
      await writeCheckpoint(this.log, version, this.store).catch(() => undefined);
    return true;
  }

  /** Notes a fuller provenance for the current version than its log entry holds. */
  amend(head: Head, built: Provenance): Promise<Head> {
    return this.remember(amended(head, built, keyOf(built)));
  }

  /** Takes out of the log what it tells of the values in files that are deleted, and that the last version does not have. */
  async redact(): Promise<void> {
    const [head, stored] = [await this.current(), await this.store.storage.list(this.folder)];
    const needed = new Set([...(head?.files ?? []), ...stored].map(({ path }) => path));
    await redactLog(this.log, head?.version ?? -1, (path) => !needed.has(path), this.store);
  }

  async deleteLog(): Promise<void> {
    await this.log.delete();
    await this.store.storage.remove([this.headPath]);
  }

  private holds({ latest, unbrokenFrom, checkpoints }: LogListing, version: number): boolean {
    const start = unbrokenFrom > 0 ? checkpoints.find((each) => each.version >= unbrokenFrom - 1)?.version : 0;
    return version >= (start ?? 0) && version <= latest;
  }

  private async replay(
    listing: LogListing,
    version: number,
    { from, quick = false }: { readonly from?: Head; readonly quick?: boolean } = {},
  ): Promise<Head> {
    const replay = new Replay(this.name, from);
    const reached = await this.skipAhead(replay, listing, from?.version ?? -1, version, quick);
    for await (const commit of this.log.commits(reached + 1, version))
      this.sensibly(commit.version, () => replay.apply(commit));
    return this.sensibly(version, () => replay.result());
  }

  /** Takes a checkpoint where entries are gone, or if `quick` wherever it saves reading them. Gives the version reached. */
  private async skipAhead(
    replay: Replay,
    listing: LogListing,
    at: number,
    to: number,
    quick: boolean,
  ): Promise<number> {
    const needed = at + 1 < listing.unbrokenFrom;
    const usable = listing.checkpoints.filter(
      ({ version }) => version > at && version <= to && version >= listing.unbrokenFrom - 1,
    );
    const checkpoint = quick ? usable.at(-1) : needed ? usable[0] : undefined;
    if (!checkpoint) return at;
    const actions = await readCheckpoint(checkpoint.parts, this.store).catch((error: unknown) => {
      if (error instanceof Interrupted) throw error;
      if (needed) throw this.log.fault(listing.unbrokenFrom - 1, 'missing', error);
    });
    if (!actions) return at;
    this.sensibly(checkpoint.version, () => replay.jump(checkpoint.version, actions));
    return checkpoint.version;
  }

  private sensibly<T>(version: number, read: () => T): T {
    try {
      return read();
    } catch (error) {
      throw error instanceof TaxiError ? error : this.log.fault(version, 'damaged', error);
    }
  }

  /** It counts only if the log agrees with it, or was cleaned past it. */
  private async savedHead({ latest, unbrokenFrom }: LogListing): Promise<Head | undefined> {
    const text = await this.store.storage.read(this.headPath);
    const { format, head } = parseOrNothing<{ format?: number; head?: Head }>(text) ?? {};
    if (format !== FORMAT || !head || head.version > latest) return undefined;
    const agrees =
      head.version < unbrokenFrom || (await this.log.stillIs(head.version, head.commitId, head.commitLength));
    return agrees ? { ...head, ...this.name } : undefined;
  }

  private async remember(full: Head): Promise<Head> {
    const head = { ...full, files: full.files.map((file) => (file.stats ? { ...file, stats: undefined } : file)) };
    // After another program's entry our last one stays on file, since the log may be cleaned of what it was built from.
    if (this.store.isWriting && head.commitId !== undefined)
      await this.store.storage.write(this.headPath, JSON.stringify({ format: FORMAT, head })).catch(() => undefined);
    return head;
  }
}

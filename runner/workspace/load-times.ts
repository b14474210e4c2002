import { memoized } from '../base/promises.ts';
import type { SourceNode } from '../compile/manifest.ts';
import type { SourceFile } from '../sources/find/discover.ts';
import { Journal, type JournalState } from '../store/versions/journal.ts';
import { timesInRows } from './migration.ts';
import type { State } from './state.ts';

const LOADS_FOLDER = '_delta/_loads';

/**
 * When each raw file's content was first loaded, which is its rows' `_ingested_at`. The warehouse keeps that apart
 * from any table, so that every model, rebuild and branch gives a file the same time.
 */
export class LoadTimes {
  private readonly journal: Journal<number>;
  /** A base has its own, whose times count first. */
  private readonly inBase?: Journal<number>;
  private known?: JournalState<number, undefined>;
  private readonly sources = new Map<string, Promise<ReadonlyMap<string, number>>>();
  private turn: Promise<unknown> = Promise.resolve();
  /** All that one command loads arrives together, and later than all before it. */
  private now?: number;

  constructor(private readonly state: State) {
    const { warehouse } = state.workspace;
    const shared = new Journal<number>(warehouse.storage, LOADS_FOLDER);
    this.inBase = warehouse.base === undefined ? undefined : shared;
    this.journal = this.inBase ? new Journal(warehouse.storage, warehouse.own('_loads')) : shared;
  }

  /** As `YYYY-MM-DD HH:MM:SS.sss` in UTC. */
  async of(source: SourceNode, file: SourceFile): Promise<string> {
    const times = await memoized(this.sources, source.id, () => {
      const settled = this.turn.then(() => this.settle(source));
      this.turn = settled.catch(() => undefined);
      return settled;
    });
    return new Date(times.get(identityOf(file)) ?? Date.now()).toISOString().slice(0, -1).replace('T', ' ');
  }

  /** Gives a time to each of the source's files that has none. Only a writer puts it on record. */
  private async settle(source: SourceNode): Promise<ReadonlyMap<string, number>> {
    const base = await this.inBase?.read();
    for (;;) {
      const known = (this.known ??= await this.journal.read());
      const times = base ? new Map([...known.values, ...base.values]) : known.values;
      const unknown = (this.state.raw?.of(source) ?? []).filter((file) => !times.has(identityOf(file)));
      if (unknown.length === 0) return times;
      const stored = new Map(
        (await timesInRows(source, unknown, this.state.workspace)).map((each) => [identityOf(each), each.time]),
      );
      const blank = this.journal.next(
        known,
        {},
        undefined,
        [...stored.values()].reduce((a, b) => Math.max(a, b), base?.last?.timestamp ?? 0),
      );
      const now = (this.now ??= blank.timestamp);
      const set = unknown.map((file) => [identityOf(file), stored.get(identityOf(file)) ?? now] as const);
      if (!this.state.workspace.warehouse.isWriting) return new Map([...times, ...set]);
      // Should another writer be first, its times count.
      this.known = await this.journal.append(known, { ...blank, set: Object.fromEntries(set) });
      if (!this.known) this.now = undefined;
    }
  }
}

/** Folders named `key=value` are part of a file's content. */
function identityOf({ path, hash }: Pick<SourceFile, 'path' | 'hash'>): string {
  return path.includes('=')
    ? [
        ...path
          .split('/')
          .slice(0, -1)
          .filter((folder) => folder.includes('=')),
        hash,
      ].join('/')
    : hash;
}

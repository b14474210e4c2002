import { memoized } from '../base/promises.ts';
import { isBuilt, isView, type SourceNode } from '../compile/manifest.ts';
import type { SourceFile } from '../sources/find/discover.ts';
import { INGESTED_AT } from '../sources/declare/spec.ts';
import type { FileStats } from '../store/delta/stats.ts';
import { parseOrNothing } from '../base/files.ts';
import { Journal, type JournalState } from '../store/versions/journal.ts';
import type { State } from './state.ts';

const LOADS_FOLDER = '_delta/_loads';

/**
 * When each raw file's content was first loaded, which is its rows' `_ingested_at`. The warehouse keeps that apart
 * from any table, so that every model, rebuild and branch gives a file the same time.
 */
export class LoadTimes {
  private readonly journal: Journal<number>;
  private known?: JournalState<number, undefined>;
  private readonly sources = new Map<string, Promise<ReadonlyMap<string, number>>>();
  private turn: Promise<unknown> = Promise.resolve();
  /** All that one command loads arrives together, and later than all before it. */
  private now?: number;

  constructor(private readonly state: State) {
    this.journal = new Journal(state.workspace.warehouse.storage, LOADS_FOLDER);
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
    for (;;) {
      const known = (this.known ??= await this.journal.read());
      const unknown = (this.state.raw?.of(source) ?? []).filter((file) => !known.values.has(identityOf(file)));
      if (unknown.length === 0) return known.values;
      const stored = await this.storedTimes(source, new Set(unknown.map((file) => file.hash)));
      const blank = this.journal.next(
        known,
        {},
        undefined,
        [...stored.values()].reduce((a, b) => Math.max(a, b), 0),
      );
      const now = (this.now ??= blank.timestamp);
      const set = unknown.map((file) => [identityOf(file), stored.get(identityOf(file)) ?? now] as const);
      if (!this.state.workspace.warehouse.caches.writable) return new Map([...known.values, ...set]);
      // Should another writer be first, its times count.
      this.known = await this.journal.append(known, { ...blank, set: Object.fromEntries(set) });
      if (!this.known) this.now = undefined;
    }
  }

  /** Format 1 kept no record, so files that it loaded keep the time that their rows have. */
  private async storedTimes(source: SourceNode, hashes: ReadonlySet<string>): Promise<Map<string, number>> {
    const { graph, warehouse } = this.state.workspace;
    const main = await warehouse.mainCatalog();
    const readers = [...graph.withDescendants([source])]
      .filter(isBuilt)
      .filter((node) => !isView(node) && this.state.sourcesRead(node).includes(source));
    const found: { identity: string; time: number; rank: number }[] = [];
    for (const node of readers) {
      const head = await main.head(node);
      const loaded = Object.entries(head?.built?.sources[source.id]?.files ?? {}).filter(([, hash]) =>
        hashes.has(hash),
      );
      if (!head || loaded.length === 0) continue;
      const files = (await warehouse.table(node).contentsAt(head.version))?.files ?? [];
      const bySource = new Map(files.map((file) => [file.source, file]));
      for (const [path, hash] of loaded) {
        const own = bySource.get(path);
        const bound = parseOrNothing<FileStats>((own ?? bySource.get(undefined))?.stats)?.minValues?.[INGESTED_AT];
        const time = typeof bound === 'string' ? Date.parse(`${bound.replace(/Z$/, '')}Z`) : NaN;
        const known = Number.isNaN(time) ? { time: head.timestamp, rank: 2 } : { time, rank: own ? 0 : 1 };
        found.push({ identity: identityOf({ path, hash }), ...known });
      }
    }
    return new Map(
      found.sort((a, b) => b.rank - a.rank || b.time - a.time).map(({ identity, time }) => [identity, time]),
    );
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

import { sameColumns } from '../../base/columns.ts';
import { type Provenance, ProvenanceReplay } from '../versions/provenance.ts';
import type { DataFile, Version, TableName } from '../versions/version.ts';
import { type Action, fromFileAction, type MetaData, type Protocol } from './actions.ts';
import { unreadableFeature } from './features.ts';
import type { Commit } from './log.ts';
import { fromSchemaString } from './schema.ts';

/** An earlier version, by what it was built from. */
export interface Past {
  readonly version: number;
  readonly key: string;
  readonly fingerprint: string;
}

/** A version in a table's log, with all that the next commit needs. */
export interface Head extends Version {
  readonly protocol: Protocol;
  readonly metaData: MetaData;
  /** The id and the length of its log entry, which tell it from another with the same number. Ours only. */
  readonly commitId?: string;
  readonly commitLength: number;
  /** The entry of the warehouse's journal that published taxi's last commit. */
  readonly entry?: number;
  /** Oldest first: the latest versions, and the last one of each fingerprint. */
  readonly past: readonly Past[];
}

const RECENT_VERSIONS = 100;

/** Follows commits from a known version, a checkpoint or the start. It throws on an action that makes no sense. */
export class Replay {
  readonly files: Map<string, DataFile>;
  private head: Partial<Head>;
  private readonly provenance: ProvenanceReplay;
  private readonly past: Past[];

  constructor(
    private readonly name: TableName,
    from?: Head,
  ) {
    this.head = { ...from };
    this.files = new Map(from?.files.map((file) => [file.path, file]));
    this.provenance = new ProvenanceReplay(from?.built);
    this.past = [...(from?.past ?? [])];
  }

  /** Jumps to a checkpoint. It says nothing of what its files were built from. */
  jump(version: number, actions: readonly Action[]): void {
    const before = new Map(this.files);
    this.files.clear();
    this.applyActions(actions);
    const same = before.size === this.files.size && [...before.keys()].every((path) => this.files.has(path));
    const times = actions.map(({ add }) => add?.modificationTime ?? 0);
    const timestamp = times.reduce((a, b) => Math.max(a, b), this.head.timestamp ?? 0);
    this.head = { ...this.head, version, timestamp, commitId: undefined, altered: this.head.altered || !same };
  }

  apply({ version, info, actions, length }: Commit): void {
    const { timestamp = this.head.timestamp ?? 0, txnId, taxi } = info;
    const commitId = taxi && txnId;
    if (!Number.isFinite(timestamp) || Math.abs(timestamp) > 8.64e15) throw new Error('a bad timestamp');
    const columns = this.head.columns ?? [];
    this.applyActions(actions);
    // A commit that only sets properties leaves the rows ours.
    const touched = actions.some(({ add, remove }) => add ?? remove) || !sameColumns(columns, this.head.columns ?? []);
    const altered = taxi ? !taxi.built : this.head.altered || touched;
    if (taxi?.built) this.provenance.apply(checked(taxi.built));
    if (taxi?.built && taxi.key) this.past.push({ version, key: taxi.key, fingerprint: taxi.built.fingerprint });
    const entry = taxi?.entry ?? this.head.entry;
    this.head = { ...this.head, version, timestamp, commitId, commitLength: length, altered, entry };
  }

  result(): Head {
    const { protocol, metaData, columns, version = -1, timestamp = 0, commitLength = 0 } = this.head;
    if (!protocol || !metaData || !columns) throw new Error('no protocol or metadata');
    const unreadable = unreadableFeature(protocol, metaData);
    const built = this.provenance.result();
    const altered = this.head.altered || !built || !this.provenance.complete || unreadable !== undefined || undefined;
    const shape = { ...this.name, columns, partitionBy: metaData.partitionColumns, files: [...this.files.values()] };
    const log = { protocol, metaData, commitLength, past: pruned(this.past) };
    return { ...this.head, ...shape, ...log, version, timestamp, built, altered, unreadable };
  }

  private applyActions(actions: readonly Action[]): void {
    for (const { protocol, metaData, remove } of actions) {
      if (protocol) {
        if (![protocol.minReaderVersion, protocol.minWriterVersion].every(Number.isInteger))
          throw new Error('no versions');
        this.head = { ...this.head, protocol };
      }
      if (metaData) {
        const columns = fromSchemaString(metaData.schemaString);
        const known = metaData.partitionColumns.every((partition) => columns.some(({ name }) => name === partition));
        if (!known || columns.length === 0) throw new Error('no such column');
        this.head = { ...this.head, metaData, columns };
      }
      if (remove) this.files.delete(pathOf(remove.path));
    }
    for (const { add } of actions) {
      if (!add) continue;
      if (!Number.isSafeInteger(add.size)) throw new Error('a bad file');
      this.files.set(pathOf(add.path), fromFileAction(add));
    }
  }
}

/** The same version, known to be what `built` gives. */
export function amended(head: Head, built: Provenance, key: string): Head {
  return { ...head, built, past: [...head.past, { version: head.version, key, fingerprint: built.fingerprint }] };
}

function pruned(past: readonly Past[]): Past[] {
  const lastOfEach = new Set(new Map(past.map((each) => [each.fingerprint, each])).values());
  return past.filter((each, i) => i >= past.length - RECENT_VERSIONS || lastOfEach.has(each));
}

/** A file is linked and deleted by its path, which therefore must not leave the table's folder. */
function pathOf(uri: string): string {
  const path = typeof uri === 'string' ? decodeURIComponent(uri) : '';
  if (/^$|^[/\\]|(^|[/\\])\.\.([/\\]|$)|\0/.test(path)) throw new Error('a path outside the table');
  return path;
}

function checked<T extends Pick<Provenance, 'fingerprint' | 'tables' | 'vars'>>(built: T): T {
  const records: unknown[] = [built.tables, built.vars, ...Object.values(built.tables)];
  const whole = records.every((record) => typeof record === 'object' && record !== null);
  if (!whole || typeof built.fingerprint !== 'string') throw new Error('a bad provenance');
  return built;
}

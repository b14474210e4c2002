import { compareText } from '../../base/format.ts';
import { digestOf } from '../../base/hash.ts';

/** A table that another was built from. */
export interface TableInput {
  /** Where to look for it in its log. Only the digests say whether that is it. */
  readonly version: number;
  /** The digest of its rows and that of its columns. */
  readonly digest: string;
  readonly schema: string;
}

/** A source that a table was built from. */
export interface SourceInput {
  /** The digest of how its files are read. */
  readonly reading: string;
  /** Path in the raw folder to content hash. */
  readonly files: Readonly<Record<string, string>>;
}

/** What a version was built from. */
export interface Provenance {
  /** The digest of its SQL, its config and the engine's settings. */
  readonly fingerprint: string;
  /** The digest of the engine and its settings alone. Absent where an earlier release did not say. */
  readonly settings?: string;
  /** The digest of how its rows lie in files. */
  readonly layout?: string;
  /** Whether the order of its rows was kept. Absent where an earlier release did not say. */
  readonly ordered?: boolean;
  readonly tables: Readonly<Record<string, TableInput>>;
  readonly sources: Readonly<Record<string, SourceInput>>;
  /** For each path or glob in its SQL, the digest of those files. Absent when there is none. */
  readonly files?: Readonly<Record<string, string>>;
  /** The digest of each var that it, or anything above it, read. */
  readonly vars: Readonly<Record<string, string | null>>;
  /** Absent when no source is above it. */
  readonly synthetic?: boolean;
  /** Why the same inputs could give other rows. */
  readonly volatile?: string;
  /** Only a snapshot or a kept source has it: the digest of main's history that it goes on from. */
  readonly follows?: string;
}

/** A source in a log entry: all its files, or those that differ from the entry before, with null for one that went. */
type LoggedSource = SourceInput | { readonly reading: string; readonly changed: Record<string, string | null> };

export interface LoggedProvenance extends Omit<Provenance, 'sources'> {
  readonly sources: Readonly<Record<string, LoggedSource>>;
}

const keys = new WeakMap<Provenance, string>();

/** Names "this SQL on these inputs". A draft, a branch's table and an old version are all found by it. */
export function keyOf(built: Provenance): string {
  const sorted = <T>(record: Readonly<Record<string, T>>): [string, T][] =>
    Object.entries(record).sort(([a], [b]) => compareText(a, b));
  const key =
    keys.get(built) ??
    digestOf([
      built.fingerprint,
      sorted(built.tables).map(([id, { digest, schema }]) => [id, digest, schema]),
      sorted(built.sources).map(([id, { reading, files }]) => [
        id,
        reading,
        Object.keys(files)
          .sort()
          .map((path) => `${files[path]} ${path}`)
          .join('\0'),
      ]),
      built.volatile,
      ...(built.files ? [sorted(built.files)] : []),
      ...(built.ordered ? ['ordered'] : []),
    ]);
  keys.set(built, key);
  return key;
}

/** Leaves out the raw files that `before` has too, so that an entry's size follows what changed. */
export function toLogged(built: Provenance, before: Provenance | undefined): LoggedProvenance {
  const sources = Object.entries(built.sources).map(([id, source]): [string, LoggedSource] => {
    const old = before?.sources[id]?.files;
    if (!old) return [id, source];
    const gone = Object.keys(old).filter((path) => !Object.hasOwn(source.files, path));
    const fresh = Object.entries(source.files).filter(([path, hash]) => old[path] !== hash);
    const changed = Object.fromEntries([...gone.map((path) => [path, null] as const), ...fresh]);
    return [id, { reading: source.reading, changed }];
  });
  return { ...built, sources: Object.fromEntries(sources) };
}

/** Adds up the entries of a log. */
export class ProvenanceReplay {
  /** False when an entry builds on one that was not seen. */
  complete = true;
  private files = new Map<string, Map<string, string>>();
  private last?: LoggedProvenance;

  constructor(private readonly start?: Provenance) {}

  apply(logged: LoggedProvenance): void {
    const earlier = (id: string): Map<string, string> | undefined => {
      const known = this.last ? undefined : this.start?.sources[id];
      return known ? new Map(Object.entries(known.files)) : this.files.get(id);
    };
    const sources = Object.entries(logged.sources);
    if (sources.every(([, source]) => 'files' in source)) this.complete = true;
    this.files = new Map(
      sources.map(([id, source]) => {
        if ('files' in source) return [id, new Map(Object.entries(source.files))];
        const before = earlier(id);
        if (!before) this.complete = false;
        const files = before ?? new Map<string, string>();
        for (const [path, hash] of Object.entries(source.changed)) {
          if (hash === null) files.delete(path);
          else files.set(path, hash);
        }
        return [id, files];
      }),
    );
    this.last = logged;
  }

  result(): Provenance | undefined {
    if (!this.last) return this.start;
    const sources = Object.entries(this.last.sources).map(
      ([id, { reading }]) => [id, { reading, files: Object.fromEntries(this.files.get(id) ?? []) }] as const,
    );
    return { ...this.last, sources: Object.fromEntries(sources) };
  }
}

import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../../base/files.ts';
import { hashFile } from '../../base/hash.ts';

export interface RawFile {
  /** Relative to the raw folder, with forward slashes. */
  readonly path: string;
  readonly bytes: number;
}

export interface ListedFile extends RawFile {
  /** Where it is known without reading the file. */
  readonly hash?: string;
}

/** Where a target's raw files are. */
export interface RawFolder {
  /** An absolute path or a URL. */
  readonly root: string;
  /** Every file at any depth but dotfiles, sorted by path. None when the folder does not exist. */
  list(): Promise<ListedFile[]>;
  /** A digest of the file's content. */
  hash(file: RawFile): Promise<string>;
  /** Where the file can be read on this machine. */
  localPath(file: RawFile): Promise<string>;
  /** Says that what `localPath` gave is no longer needed, in case it is a copy. */
  release(file: RawFile): void;
  /** A file on this machine that ends as this Parquet file does. Its rows may be missing. */
  footerPath(file: RawFile, scratch: string): Promise<string>;
  /** When the file was last changed, in milliseconds. */
  modified(file: RawFile): number;
  /** Whether it may no longer hold what it did when it was listed or hashed. */
  hasChanged(file: RawFile): Promise<boolean>;
}

/** The hashes of files that were read before, by what tells each from any later content. */
export interface Hashes {
  get(stamp: string): string | undefined;
  set(stamp: string, hash: string): unknown;
}

/** File systems tick this coarsely at worst (FAT), so a file newer than this could change again and keep its times. */
const COARSE_TICK_MS = 2000;
const FINE_TICK_MS = 20;

export function localRawFolder(root: string, known: Hashes = new Map()): RawFolder {
  /** Each file as it was first seen. `unsure` is the hash of one whose times would not show a change. */
  const seen = new Map<string, { stamp: string; unsure?: string }>();
  const look = (path: string): { bytes: number; stamp: string; changed: number } => {
    const { size, mtimeMs, ctimeMs, ino } = statSync(`${root}/${path}`);
    // In microseconds, since whole numbers are much quicker to spell.
    const stamp = `${path}:${size}:${Math.round(mtimeMs * 1000)}:${Math.round(ctimeMs * 1000)}:${ino}`;
    if (!seen.has(path)) seen.set(path, { stamp });
    return { bytes: size, stamp, changed: ctimeMs };
  };
  return {
    root,
    list: async () =>
      listFiles(root).map((path) => {
        const { bytes, stamp } = look(path);
        return { path, bytes, hash: known.get(stamp) };
      }),
    async hash({ path }) {
      const { stamp, changed } = look(path);
      const same = known.get(stamp);
      if (same !== undefined) return same;

      const settled = Math.abs(Date.now() - changed) > (changed % 10 === 0 ? COARSE_TICK_MS : FINE_TICK_MS);
      const hash = await hashFile(join(root, path));
      if (settled) known.set(stamp, hash);
      else if (seen.get(path)?.stamp === stamp) seen.set(path, { stamp, unsure: hash });
      return hash;
    },
    async hasChanged({ path }) {
      const { stamp, unsure } = seen.get(path) ?? {};
      if (!existsSync(`${root}/${path}`) || look(path).stamp !== stamp) return true;
      return unsure !== undefined && unsure !== (await hashFile(join(root, path)));
    },
    localPath: async ({ path }) => join(root, path),
    release: () => undefined,
    footerPath: async ({ path }) => join(root, path),
    modified: ({ path }) => statSync(join(root, path)).mtimeMs,
  };
}

import { createHash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, messageOf } from '../../base/errors.ts';
import { listFiles } from '../../base/files.ts';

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
}

/** Somewhere to keep a JSON value between runs. Losing it costs only time. */
export interface Cache {
  load(): unknown;
  save(value: unknown): void;
}

type Hashes = Record<string, { stamp: string; hash: string } | undefined>;

/** File systems tick this coarsely at worst (FAT), so a file newer than this could change again and keep its times. */
const COARSE_TICK_MS = 2000;
const FINE_TICK_MS = 20;

export function localRawFolder(root: string, cache: Cache): RawFolder {
  const loaded = cache.load();
  const known = typeof loaded === 'object' && loaded !== null ? (loaded as Hashes) : {};
  const look = (path: string): { bytes: number; stamp: string; changed: number; hash?: string } => {
    const { size, mtimeMs, ctimeMs, ino } = statSync(`${root}/${path}`);
    // In microseconds, since whole numbers are much quicker to spell.
    const stamp = `${size}:${Math.round(mtimeMs * 1000)}:${Math.round(ctimeMs * 1000)}:${ino}`;
    const before = known[path];
    return { bytes: size, stamp, changed: ctimeMs, hash: before?.stamp === stamp ? before.hash : undefined };
  };
  let present: string[] | undefined;
  return {
    root,
    list: async () =>
      (present = listFiles(root)).map((path) => {
        const { bytes, hash } = look(path);
        return { path, bytes, hash };
      }),
    async hash({ path }) {
      const { stamp, changed, hash: same } = look(path);
      if (typeof same === 'string') return same;

      const settled = Math.abs(Date.now() - changed) > (changed % 10 === 0 ? COARSE_TICK_MS : FINE_TICK_MS);
      const hash = await hashFile(join(root, path));
      if (!settled) return hash;
      const kept = present && new Set(present);
      for (const gone of kept ? Object.keys(known).filter((each) => !kept.has(each)) : []) delete known[gone];
      present = undefined;
      known[path] = { stamp, hash };
      cache.save(known);
      return hash;
    },
    localPath: async ({ path }) => join(root, path),
    release: () => undefined,
    footerPath: async ({ path }) => join(root, path),
    modified: ({ path }) => statSync(join(root, path)).mtimeMs,
  };
}

export async function hashFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) hash.update(chunk as Buffer);
  } catch (error) {
    throw new Failure({ message: `cannot read the file: ${messageOf(error)}`, place: { file: path } });
  }
  return hash.digest('hex').slice(0, 32);
}

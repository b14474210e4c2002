import { closeSync, copyFileSync, fsyncSync, mkdirSync, openSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../base/errors.ts';
import { listFiles, renamePatiently } from '../base/files.ts';
import { joinAddress } from '../s3/address.ts';
import type { S3Remote } from '../s3/remote.ts';
import type { StoredObject } from '../store/storage/storage.ts';

/** A raw folder to download into. */
export interface Destination {
  /** An absolute path or a URL. */
  readonly root: string;
  /** A folder on this machine for unfinished downloads and for what is known of finished ones. */
  readonly workFolder: string;
  /** Every file at any depth but dotfiles. */
  list(): Promise<StoredObject[]>;
  /** Where a file is, if it is on this machine. */
  localPath?(path: string): string;
  /** Gives a finished download its name, in one step. */
  publish(from: string, path: string): Promise<void>;
  remove(paths: readonly string[]): Promise<void>;
}

export function localDestination(root: string): Destination {
  return {
    root,
    // Hidden from the sources, and on the same disk, so that publishing is a rename.
    workFolder: join(root, '.fetch'),
    list: async () =>
      listFiles(root).map((path) => {
        const { size, mtimeMs } = statSync(join(root, path));
        return { path, bytes: size, modified: mtimeMs };
      }),
    localPath: (path) => join(root, path),
    remove: async (paths) => paths.forEach((path) => rmSync(join(root, path), { force: true })),
    async publish(from, path) {
      const to = join(root, path);
      mkdirSync(dirname(to), { recursive: true });
      try {
        flushAndRename(from, to);
      } catch (error) {
        // A folder within the raw folder may be a link to another disk.
        if (codeOf(error) !== 'EXDEV') throw error;
        const aside = join(dirname(to), `.${basename(to)}.part`);
        copyFileSync(from, aside);
        flushAndRename(aside, to);
      }
    },
  };
}

/** Without the flush, a power cut could leave the name with no bytes behind it. */
function flushAndRename(from: string, to: string): void {
  const descriptor = openSync(from, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  renamePatiently(from, to);
}

export function bucketDestination(root: string, remote: S3Remote, workFolder: string): Destination {
  return {
    root,
    workFolder,
    list: async () =>
      (await (await remote.client()).list(root, true)).objects.filter(({ path }) => !/(^|\/)\./.test(path)),
    remove: async (paths) => (await remote.client()).remove(paths.map((path) => joinAddress(root, path))),
    publish: async (from, path) => (await remote.client()).upload(from, joinAddress(root, path)),
  };
}

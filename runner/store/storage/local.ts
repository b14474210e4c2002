import { randomUUID } from 'node:crypto';
import {
  closeSync,
  constants,
  fsync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { codeOf } from '../../base/errors.ts';
import { entriesOf, LINKS_REFUSED, listFiles, renamePatiently, writeFileWhole } from '../../base/files.ts';
import type { Inspection, Storage, StoredObject } from './storage.ts';

const MAY_BE_ABSENT = { throwIfNoEntry: false };

const START_BYTES = 65_536;

const flushOpenFile = promisify(fsync);

/** A warehouse on a disk. */
export class LocalStorage implements Storage {
  constructor(readonly root: string) {}

  locate(path: string): string {
    return join(this.root, path);
  }

  async read(path: string): Promise<string | undefined> {
    try {
      return readFileSync(this.locate(path), 'utf8');
    } catch (error) {
      if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
      throw error;
    }
  }

  firstLine(path: string, bytes: number): string | undefined {
    if (bytes < 2 * START_BYTES || statSync(this.locate(path), MAY_BE_ABSENT)?.size !== bytes) return undefined;
    const [file, start] = [openSync(this.locate(path), 'r'), Buffer.alloc(START_BYTES)];
    try {
      const end = start.subarray(0, readSync(file, start)).indexOf('\n');
      return end < 0 ? undefined : start.toString('utf8', 0, end);
    } finally {
      closeSync(file);
    }
  }

  async children(folder: string): Promise<string[]> {
    return entriesOf(this.locate(folder)).map((entry) => entry.name);
  }

  async list(folder: string): Promise<StoredObject[]> {
    return listFiles(this.locate(folder)).flatMap((path) => {
      const found = statSync(join(this.root, folder, path), { throwIfNoEntry: false });
      return found ? [{ path, bytes: found.size, modified: found.mtimeMs }] : [];
    });
  }

  async inspect(folder: string, paths: readonly string[]): Promise<Inspection> {
    const base = this.locate(folder);
    let linkedSince = 0;
    const sizes = paths.map((path) => {
      const found = statSync(`${base}/${path}`, MAY_BE_ABSENT);
      linkedSince = Math.max(linkedSince, found && found.nlink > 1 ? found.ctimeMs : Infinity);
      return found?.size;
    });
    return { sizes, linkedSince };
  }

  async localPath(path: string): Promise<string> {
    return this.locate(path);
  }

  async write(path: string, text: string, durable = false): Promise<void> {
    if (!durable) return writeFileWhole(this.locate(path), text);
    const aside = join(dirname(this.locate(path)), `.${basename(path)}.tmp`);
    writeFileWhole(aside, text);
    await flush(aside, 'r+');
    await this.adopt(aside, path);
  }

  async create(path: string, text: string, twin?: string): Promise<boolean> {
    const target = this.locate(path);
    const aside = join(dirname(target), `.${randomUUID()}.tmp`);
    mkdirSync(dirname(target), { recursive: true });
    if (twin !== undefined) {
      const created = nameIfFree(this.locate(twin), target);
      await flushFolder(dirname(target));
      return created;
    }
    try {
      writeFileSync(aside, text, { flag: 'wx' });
      await flush(aside, 'r+');
      if (!nameIfFree(aside, target)) return false;
      await flushFolder(dirname(target));
      return true;
    } finally {
      rmSync(aside, { force: true });
    }
  }

  async adopt(location: string, path: string): Promise<void> {
    const target = this.locate(path);
    await mkdir(dirname(target), { recursive: true });
    try {
      renamePatiently(location, target);
    } catch (error) {
      if (codeOf(error) !== 'EXDEV') throw error;
      await copyFile(location, target, constants.COPYFILE_EXCL);
    }
    await Promise.all([flush(target, 'r+'), flushFolder(dirname(target))]);
  }

  async remove(paths: readonly string[]): Promise<void> {
    for (const path of paths) removeWithEmptyFolders(this.root, path);
  }

  async removeFolder(folder: string): Promise<void> {
    rmSync(this.locate(folder), { recursive: true, force: true });
    removeWithEmptyFolders(this.root, folder);
  }
}

/** Deletes a file, then each folder between it and `root` that is left empty. */
export function removeWithEmptyFolders(root: string, path: string): void {
  rmSync(join(root, path), { force: true });
  for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) {
    try {
      rmdirSync(join(root, folder));
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') return;
    }
  }
}

/** A link, unlike a rename, fails when the name is taken. Without links, the writer's lock has to be enough. */
function nameIfFree(file: string, name: string): boolean {
  try {
    linkSync(file, name);
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    if (!LINKS_REFUSED.includes(codeOf(error) ?? '')) throw error;
    if (statSync(name, { throwIfNoEntry: false })) return false;
    renamePatiently(file, name);
  }
  return true;
}

/** Only the wait for the disk is worth a trip to another thread. */
async function flush(path: string, flags: string): Promise<void> {
  const file = openSync(path, flags);
  try {
    await flushOpenFile(file);
  } finally {
    closeSync(file);
  }
}

/** Windows and some network file systems cannot flush a folder. */
export async function flushFolder(path: string): Promise<void> {
  await flush(path, 'r').catch((error: unknown) => {
    if (!['EPERM', 'EISDIR', 'EINVAL', 'ENOTSUP', 'EACCES'].includes(codeOf(error) ?? '')) throw error;
  });
}

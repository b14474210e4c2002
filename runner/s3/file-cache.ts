import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf } from '../base/errors.ts';
import { entriesOf, linkOrCopy, renamePatiently } from '../base/files.ts';
import { digestOf } from '../base/hash.ts';
import { isAlive } from '../base/processes.ts';

/**
 * Local copies of objects that never change, of which the longest unused go when there are too many bytes. A reader
 * works on hard links of its own, so that no eviction, by this process or another, takes a file from under it.
 */
export class FileCache {
  private readonly files: string;
  private readonly leases: string;
  private readonly arriving = new Map<string, Promise<void>>();
  private readonly held = new Set<string>();
  private grown = false;

  constructor(
    folder: string,
    private readonly mostBytes: number,
  ) {
    this.files = join(folder, 'files');
    this.leases = join(folder, 'leases');
  }

  /** A new folder for one reader's links. */
  lease(): string {
    const folder = join(this.leases, `${process.pid}-${randomUUID()}`);
    for (const path of [this.files, folder]) mkdirSync(path, { recursive: true, mode: 0o700 });
    this.held.add(folder);
    return folder;
  }

  /** Puts the content known as `key` at `path`, inside a lease. `download` is called unless there is a copy. */
  async place(key: string, path: string, download: (to: string) => Promise<void>): Promise<void> {
    const entry = this.entryOf(key);
    mkdirSync(dirname(path), { recursive: true });
    while (this.arriving.has(entry)) await this.arriving.get(entry)?.catch(() => undefined);
    if (this.take(entry, path)) return;
    const arrival = download(path).then(() => this.keep(key, path));
    this.arriving.set(entry, arrival);
    await arrival.finally(() => this.arriving.delete(entry));
  }

  /** Keeps a copy of a local file that has just become an object. */
  keep(key: string, file: string): void {
    mkdirSync(this.files, { recursive: true, mode: 0o700 });
    const aside = join(this.files, `${randomUUID()}.tmp`);
    linkOrCopy(file, aside);
    renamePatiently(aside, this.entryOf(key));
    this.grown = true;
  }

  release(lease: string): void {
    rmSync(lease, { recursive: true, force: true });
    this.held.delete(lease);
    this.trim();
  }

  close(): void {
    for (const lease of this.held) this.release(lease);
    this.trim();
  }

  /** Brings the cache back within its bound, and deletes the leases of processes that died. */
  private trim(): void {
    if (!this.grown) return;
    this.grown = false;
    for (const { name } of entriesOf(this.leases)) {
      const pid = /^(\d+)-[\da-f-]{36}$/.exec(name)?.[1];
      if (pid !== undefined && !isAlive(Number(pid))) rmSync(join(this.leases, name), { recursive: true, force: true });
    }
    const entries = entriesOf(this.files).flatMap(({ name }) => {
      const found = OURS.test(name) ? statSync(join(this.files, name), { throwIfNoEntry: false }) : undefined;
      return found ? [{ name, bytes: found.size, used: found.mtimeMs }] : [];
    });
    let bytes = 0;
    for (const entry of entries.sort((a, b) => b.used - a.used)) {
      bytes += entry.bytes;
      if (bytes > this.mostBytes) rmSync(join(this.files, entry.name), { force: true });
    }
  }

  private take(entry: string, path: string): boolean {
    try {
      utimesSync(entry, new Date(), new Date());
      linkOrCopy(entry, path);
      return true;
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return false;
      throw error;
    }
  }

  private entryOf(key: string): string {
    return join(this.files, digestOf(key));
  }
}

/** The folder is the user's choice, so nothing in it is deleted that has not a name of ours. */
const OURS = /^([\da-f]{24}|[\da-f-]{36}\.tmp)$/;

import { randomUUID } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repoRoot = fileURLToPath(new URL('../..', import.meta.url));

/** A folder under `.cache/bench`, made if need be. `data` outlives a run, and `work` does not. */
export function benchFolder(...parts: string[]): string {
  const folder = join(repoRoot, '.cache', 'bench', ...parts);
  mkdirSync(folder, { recursive: true });
  return folder;
}

export function remove(...paths: string[]): void {
  for (const path of paths) rmSync(path, { recursive: true, force: true });
}

/** Clears a place without deleting. For some seconds after thousands of files are deleted, ext4 is slow to make new ones. */
export function setAside(path: string): void {
  if (existsSync(path)) renameSync(path, join(benchFolder('work', 'set-aside'), randomUUID()));
}

/** The room that a folder takes, as `du` counts it: whole blocks, folders too, and a file with several links once. */
export function diskUse(folder: string): number {
  const blocks = new Map<number, number>();
  const visit = (path: string): void => {
    const found = lstatSync(path);
    blocks.set(found.ino, found.blocks);
    if (found.isDirectory()) for (const name of readdirSync(path)) visit(join(path, name));
  };
  visit(folder);
  return [...blocks.values()].reduce((sum, count) => sum + count * 512, 0);
}

export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/**
 * Makes `to` a copy of a warehouse. Data files and CSV exports are never changed in place, so they are linked. A copied
 * export would have a new time, and the next run would take it for an edited one.
 */
export function cloneWarehouse(from: string, to: string): void {
  remove(to);
  mkdirSync(to);
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target);
    else if (entry.isDirectory()) cloneWarehouse(source, target);
    else (/\.(parquet|csv)$/.test(entry.name) ? linkSync : copyFileSync)(source, target);
  }
}

import { existsSync, lstatSync, mkdirSync, readlinkSync, renameSync, rmSync, symlinkSync, unlinkSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { linkOrCopy, readJson, unlessRefused, writeFileWhole } from '../../base/files.ts';
import { flushFolder } from '../storage/local.ts';

/** A path in the warehouse that is to change. With neither `folder` nor `file`, it goes. */
export interface PathChange {
  readonly path: string;
  /** What it is to link to. */
  readonly folder?: string;
  /** What is to be moved there. */
  readonly file?: string;
  /** Where a real folder that is in the way is moved. */
  readonly aside?: string;
}

/**
 * Changes many paths in one step. Each is first made a link to what it already holds, by way of the one link `now`,
 * which leads to the folder `old`. A rename turns `now` to the folder `new`. Then each path is made direct again.
 * A reader finds all paths old or all new at every moment, and so does one that comes after a crash.
 */
export class Switch {
  private readonly folder: string;
  private readonly now: string;

  constructor(private readonly root: string) {
    this.folder = join(root, '_current', '_switch');
    this.now = join(this.folder, 'now');
  }

  /** False, with nothing changed, where there are no symbolic links. Windows has none that a rename can replace. */
  prepare(changed: readonly PathChange[]): boolean {
    for (const side of ['old', 'new']) mkdirSync(join(this.folder, side), { recursive: true });
    if (process.platform === 'win32' || !unlessRefused(() => symlinkSync('old', this.now))) return false;
    const paths = changed.map(({ path }) => relative(this.root, path));
    writeFileWhole(join(this.folder, 'paths.json'), JSON.stringify(paths));
    for (const [i, { path, folder, file, aside }] of changed.entries()) {
      const [old, next] = [join(this.folder, 'old', String(i)), join(this.folder, 'new', String(i))];
      if (folder !== undefined) link(folder, next);
      if (file !== undefined) renameSync(file, next);
      const found = lstatSync(path, { throwIfNoEntry: false });
      const moved = found?.isDirectory() ? aside : undefined;
      if (found?.isFile()) linkOrCopy(path, old);
      else if (found) link(moved ?? targetOf(path), old);
      if (moved !== undefined) renameSync(path, moved);
      mkdirSync(dirname(path), { recursive: true });
      this.replace(path, (made) => link(join(this.now, String(i)), made, path));
    }
    return true;
  }

  async turn(): Promise<void> {
    this.replace(this.now, (made) => symlinkSync('new', made));
    await flushFolder(this.folder);
  }

  /** Makes each path direct again, on whichever side the switch stands, and takes the switch away. */
  settle(): void {
    if (!existsSync(this.folder)) return;
    const paths = existsSync(this.now) ? (readJson<string[]>(join(this.folder, 'paths.json')) ?? []) : [];
    for (const [i, path] of paths.map((each) => join(this.root, each)).entries()) {
      const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
      if (!isLink || !targetOf(path).startsWith(this.folder + sep)) continue;
      const held = join(targetOf(this.now), String(i));
      const found = lstatSync(held, { throwIfNoEntry: false });
      if (!found) unlinkSync(path);
      else if (found.isFile()) renameSync(held, path);
      else this.replace(path, (made) => link(targetOf(held), made, path));
    }
    rmSync(this.folder, { recursive: true, force: true });
  }

  private replace(path: string, make: (made: string) => void): void {
    const made = join(this.folder, 'link');
    if (lstatSync(made, { throwIfNoEntry: false })) unlinkSync(made);
    make(made);
    renameSync(made, path);
  }
}

/** Changes one path after the other, where there is no switch. A folder is absent between its two renames. */
export function changeDirectly({ path, folder, file, aside }: PathChange): void {
  mkdirSync(dirname(path), { recursive: true });
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (found?.isDirectory() && aside !== undefined) renameSync(path, aside);
  else if (found && file === undefined) unlinkSync(path);
  const next = folder ?? file;
  if (next !== undefined) renameSync(next, path);
}

/** Relative to where the link will be, so that a warehouse can be moved. */
function link(target: string, path: string, finalPath = path): void {
  symlinkSync(relative(dirname(finalPath), target), path);
}

function targetOf(path: string): string {
  return resolve(dirname(path), readlinkSync(path));
}

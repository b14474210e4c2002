import { existsSync, lstatSync, mkdirSync, readlinkSync, rmSync, symlinkSync, unlinkSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { Failure, mayBeInUse, type Problem } from '../../base/errors.ts';
import { linkOrCopy, readJson, renamePatiently, unlessRefused, writeFileWhole } from '../../base/files.ts';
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
  /** The name of the table that it shows. Such a path may stay behind, for the next run to change. */
  readonly table?: string;
}

/** The paths that could not be changed because a file in them is open. */
export class PathsInUse extends Failure {
  constructor(readonly changes: readonly PathChange[]) {
    super(changes.map(inUse));
  }
}

export function inUse({ path, folder, file }: PathChange): Problem {
  const goes = (folder ?? file) === undefined;
  return {
    message: `${path} cannot be ${goes ? 'removed' : 'replaced'}, so it still has its old rows`,
    hint: `It, or a file in it, is probably open in another program. Close it and ${goes ? 'delete it' : 'run again'}.`,
  };
}

/**
 * Changes many paths in one step. Each is first made a link to what it already holds, by way of the one link `now`,
 * which leads to the folder `old`. A rename turns `now` to the folder `new`. Then each path is made direct again.
 * A reader finds all paths old or all new at every moment, and so does one that comes after a crash.
 */
export class Switch {
  private readonly folder: string;
  private readonly now: string;
  /** The changes that were left out, since their paths are in use. */
  readonly refused: PathChange[] = [];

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
    for (const [i, change] of changed.entries()) {
      const { path, folder, file, aside } = change;
      const [old, next] = [join(this.folder, 'old', String(i)), join(this.folder, 'new', String(i))];
      if (folder !== undefined) link(folder, next);
      if (file !== undefined) renamePatiently(file, next);
      const found = lstatSync(path, { throwIfNoEntry: false });
      const moved = found?.isDirectory() ? aside : undefined;
      if (found?.isFile()) linkOrCopy(path, old);
      else if (found) link(moved ?? targetOf(path), old);
      mkdirSync(dirname(path), { recursive: true });
      this.unlessInUse(change, moved, () => this.replace(path, (made) => link(join(this.now, String(i)), made, path)));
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
      else if (found.isFile()) renamePatiently(held, path);
      else this.replace(path, (made) => link(targetOf(held), made, path));
    }
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Changes one path after the other, where `prepare` found no links. A folder is absent between its two renames. */
  changeDirectly(changed: readonly PathChange[]): void {
    for (const change of changed) {
      const { path, folder, file, aside } = change;
      mkdirSync(dirname(path), { recursive: true });
      const found = lstatSync(path, { throwIfNoEntry: false });
      const moved = found?.isDirectory() ? aside : undefined;
      this.unlessInUse(change, moved, () => {
        if (found && moved === undefined && file === undefined) unlinkSync(path);
        const next = folder ?? file;
        if (next !== undefined) renamePatiently(next, path);
      });
    }
  }

  /** Moves the folder at a path to `moved`, if that is given, and fills the path. A refusal leaves it as it was. */
  private unlessInUse(change: PathChange, moved: string | undefined, fill: () => void): void {
    try {
      if (moved !== undefined) renamePatiently(change.path, moved);
      fill();
    } catch (error) {
      if (moved !== undefined && !existsSync(change.path)) renamePatiently(moved, change.path);
      if (change.table === undefined || !mayBeInUse(error)) throw error;
      this.refused.push(change);
    }
  }

  private replace(path: string, make: (made: string) => void): void {
    const made = join(this.folder, 'link');
    if (lstatSync(made, { throwIfNoEntry: false })) unlinkSync(made);
    make(made);
    renamePatiently(made, path);
  }
}

/** Relative to where the link will be, so that a warehouse can be moved. */
function link(target: string, path: string, finalPath = path): void {
  symlinkSync(relative(dirname(finalPath), target), path);
}

function targetOf(path: string): string {
  return resolve(dirname(path), readlinkSync(path));
}

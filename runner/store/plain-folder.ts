import { randomBytes } from 'node:crypto';
import { lstatSync, mkdirSync, readlinkSync, renameSync, rmSync, unlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { emptySelect } from '../base/columns.ts';
import { Failure } from '../base/errors.ts';
import { entriesOf, listFiles } from '../base/files.ts';
import { quoteText } from '../base/sql.ts';
import { asStored } from '../base/stored-values.ts';
import type { Duck } from '../engine/duckdb/duck.ts';
import { withSession } from '../engine/engine.ts';
import { writeIdOf } from './delta/paths.ts';
import { linkOrCopy, removeWithEmptyFolders } from './local-storage.ts';
import type { Snapshot, TableName } from './snapshot.ts';
import type { Route } from './switch.ts';

/** Stands in for the files of a table with no rows, so that readers still find its columns. */
const EMPTY_FILE = 'empty.parquet';

/** `<warehouse>/<layer>/<model>`: the current rows as plain Parquet, for readers that know nothing of Delta. */
export class PlainFolder {
  readonly path: string;
  /** Holds the folder that `path` links to, and the one before it for readers that are still in there. */
  private readonly versions: string;

  constructor(
    private readonly root: string,
    table: TableName,
  ) {
    this.path = join(root, table.layer, table.name);
    this.versions = join(root, '_current', table.layer, table.name);
  }

  shows(snapshot: Snapshot): boolean {
    const present = new Set(listFiles(this.path).filter(isOurs));
    if (snapshot.files.length > 0) {
      return present.size === snapshot.files.length && snapshot.files.every((file) => present.has(file.path));
    }
    // The empty file's name does not tell which columns it has; that of the folder around it does.
    return present.has(EMPTY_FILE) && (this.linkedVersion()?.startsWith(`${snapshot.version}-`) ?? false);
  }

  /** Refuses to replace what someone else put at the path. */
  checkIsFree(): void {
    if (!lstatSync(this.path, { throwIfNoEntry: false }) || this.isOurs()) return;
    throw new Failure({ message: `${this.path} holds files that taxi did not write`, hint: 'Move them elsewhere.' });
  }

  /** Lays a whole version aside, and gives the change that shows it. */
  async lay(snapshot: Snapshot, tableFolder: string, duck: Duck): Promise<Route> {
    this.checkIsFree();
    const folder = this.newFolder(snapshot.version);
    const present = this.takeSpare(folder);
    const wanted = new Set(snapshot.files.map((file) => file.path));
    const inVersions = (path: string): string => `${basename(folder)}/${path}`;
    for (const path of present) if (!wanted.has(path)) removeWithEmptyFolders(this.versions, inVersions(path));
    mkdirSync(folder, { recursive: true });
    for (const path of wanted) {
      if (present.has(path)) continue;
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      linkOrCopy(join(this.root, tableFolder, path), join(folder, path));
    }
    if (wanted.size === 0) {
      const copy = `copy (${emptySelect(snapshot.columns.map(asStored))}) to ${quoteText(join(folder, EMPTY_FILE))} (format parquet)`;
      await withSession(duck, [], (session) => session.run(copy));
    }
    return { path: this.path, folder, aside: this.newFolder('old') };
  }

  /** The change that takes the folder away, if there is one of ours. */
  withdrawal(): Route[] {
    if (!this.isOurs()) return [];
    mkdirSync(this.versions, { recursive: true });
    return [{ path: this.path, aside: this.newFolder('old') }];
  }

  /** Lets go of every version but the current one, and `next`. */
  prune(next?: string): void {
    const current = this.linkedVersion();
    for (const entry of entriesOf(this.versions).filter(({ name }) => name !== current && name !== next)) {
      if (entry.isDirectory()) removeOurFiles(join(this.versions, entry.name));
      else if (entry.isSymbolicLink()) unlinkSync(join(this.versions, entry.name));
    }
  }

  private isOurs(): boolean {
    const found = lstatSync(this.path, { throwIfNoEntry: false });
    return (
      found !== undefined && (found.isSymbolicLink() || (found.isDirectory() && listFiles(this.path).every(isOurs)))
    );
  }

  /** The version before the current one has most of the links that the next needs. Gives the files that it holds. */
  private takeSpare(folder: string): Set<string> {
    const current = this.linkedVersion();
    const spare = entriesOf(this.versions).find((entry) => entry.isDirectory() && entry.name !== current);
    const files = spare ? listFiles(join(this.versions, spare.name)) : [];
    // Where there are no links, a crash may have cut a copy short.
    const usable = spare && current !== undefined && files.every(isOurs) && this.holdsLinks(spare.name, files);
    if (usable) renameSync(join(this.versions, spare.name), folder);
    this.prune(basename(folder));
    return new Set(usable ? files : []);
  }

  private holdsLinks(name: string, files: readonly string[]): boolean {
    return files.slice(0, 20).some((path) => lstatSync(join(this.versions, name, path)).nlink > 1);
  }

  private newFolder(label: number | string): string {
    return join(this.versions, `${label}-${randomBytes(4).toString('hex')}`);
  }

  private linkedVersion(): string | undefined {
    const found = lstatSync(this.path, { throwIfNoEntry: false });
    return found?.isSymbolicLink() ? basename(readlinkSync(this.path)) : undefined;
  }
}

function isOurs(path: string): boolean {
  return path === EMPTY_FILE || writeIdOf(path) !== undefined;
}

/** Deletes a folder, unless someone put files of their own in it; those stay. */
function removeOurFiles(folder: string): void {
  const files = listFiles(folder);
  if (files.every(isOurs)) rmSync(folder, { recursive: true, force: true });
  else for (const path of files.filter(isOurs)) rmSync(join(folder, path));
}

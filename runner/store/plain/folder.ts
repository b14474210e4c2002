import { randomBytes } from 'node:crypto';
import { lstatSync, mkdirSync, readlinkSync, rmSync, statSync, unlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { emptySelect } from '../../base/columns.ts';
import { Failure, mayBeInUse } from '../../base/errors.ts';
import { entriesOf, linkOrCopy, listFiles, readJson, renamePatiently, tryToWriteJson } from '../../base/files.ts';
import { quoteText } from '../../base/sql.ts';
import { asStored } from '../../base/stored-values.ts';
import type { Duck } from '../../engine/duckdb/duck.ts';
import { withSession } from '../../engine/engine.ts';
import { writeIdOf } from '../delta/paths.ts';
import { removeWithEmptyFolders } from '../storage/local.ts';
import type { Table } from '../versions/table.ts';
import { digestOfContents, type TableName, type Version } from '../versions/version.ts';
import type { PathChange } from './switch.ts';

/** Stands in for the files of a table with no rows, so that readers still find its columns. */
const EMPTY_FILE = 'empty.parquet';

/** Lists what the version before the current one holds. */
const SPARE_FILE = 'spare.json';

/** `<warehouse>/<layer>/<model>`: the current rows as plain Parquet, for readers that know nothing of Delta. */
export class PlainFolder {
  readonly path: string;
  /** Holds the folder that `path` links to, and the one before it for readers that are still in there. */
  private readonly versions: string;

  constructor(
    private readonly root: string,
    private readonly table: TableName,
  ) {
    this.path = join(root, table.layer, table.name);
    this.versions = join(root, '_current', table.layer, table.name);
  }

  /**
   * Whether it holds the files of a published version. Making or deleting a hard link changes the time of a file, so if
   * the link to the folder is younger than all of them (`linkedSince`), there is no need to look inside.
   */
  shows(stored: Version, linkedSince: number): boolean {
    const isThatVersion = this.linkedVersion()?.split('-')[0] === labelOf(stored);
    if (isThatVersion && stored.files.length > 0 && this.isUntouchedSince(linkedSince)) return true;
    const present = new Set(listFiles(this.path).filter(isOurs));
    // The empty file's name does not tell which columns it has; that of the folder around it does.
    if (stored.files.length === 0) return present.has(EMPTY_FILE) && isThatVersion;
    return present.size === stored.files.length && stored.files.every((file) => present.has(file.path));
  }

  /** Refuses to replace what someone else put at the path. */
  checkIsFree(): void {
    if (!lstatSync(this.path, { throwIfNoEntry: false }) || this.isOurs()) return;
    throw new Failure({ message: `${this.path} holds files that taxi did not write`, hint: 'Move them elsewhere.' });
  }

  /** Lays a whole version aside, and gives the change that shows it. `shown` is the version that readers have. */
  async lay(stored: Version, table: Table, duck: Duck, shown?: Version): Promise<PathChange> {
    this.checkIsFree();
    const folder = this.newFolder(labelOf(stored));
    const linkedSince = shown ? (await table.inspect(shown.files)).linkedSince : Infinity;
    const present = this.takeSpare(folder, this.isUntouchedSince(linkedSince));
    const current = this.linkedVersion();
    // It is the next run's spare.
    if (shown && current !== undefined && this.shows(shown, linkedSince))
      tryToWriteJson(join(this.versions, SPARE_FILE), { folder: current, paths: shown.files.map((file) => file.path) });
    const wanted = new Set(stored.files.map((file) => file.path));
    const inVersions = (path: string): string => `${basename(folder)}/${path}`;
    for (const path of present) if (!wanted.has(path)) removeWithEmptyFolders(this.versions, inVersions(path));
    mkdirSync(folder, { recursive: true });
    for (const path of wanted) {
      if (present.has(path)) continue;
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      linkOrCopy(join(this.root, table.folder, path), join(folder, path));
    }
    if (wanted.size === 0) {
      const copy = `copy (${emptySelect(stored.columns.map(asStored))}) to ${quoteText(join(folder, EMPTY_FILE))} (format parquet)`;
      await withSession(duck, [], (session) => session.run(copy));
    }
    return { path: this.path, folder, aside: this.newFolder('old'), table: this.table.name };
  }

  /** The change that takes the folder away, if there is one of ours. */
  withdrawal(): PathChange[] {
    if (!this.isOurs()) return [];
    mkdirSync(this.versions, { recursive: true });
    return [{ path: this.path, aside: this.newFolder('old'), table: this.table.name }];
  }

  /** Lets go of every version but the current one, and `next`. */
  prune(next?: string): void {
    const current = this.linkedVersion();
    for (const entry of entriesOf(this.versions).filter(({ name }) => name !== current && name !== next)) {
      if (entry.isDirectory()) removeOurFiles(join(this.versions, entry.name));
      else if (entry.isSymbolicLink() || entry.name === SPARE_FILE) unlinkSync(join(this.versions, entry.name));
    }
  }

  private isOurs(): boolean {
    const found = lstatSync(this.path, { throwIfNoEntry: false });
    return (
      found !== undefined && (found.isSymbolicLink() || (found.isDirectory() && listFiles(this.path).every(isOurs)))
    );
  }

  /** The version before the current one has most of the links that the next needs. Gives the files that it holds. */
  private takeSpare(folder: string, trusted: boolean): Set<string> {
    const spare = trusted ? readJson<{ folder: string; paths: string[] }>(join(this.versions, SPARE_FILE)) : undefined;
    const found = entriesOf(this.versions).find(({ name }) => name === spare?.folder && name !== this.linkedVersion());
    const usable = found !== undefined && spare !== undefined && spare.paths.length > 0;
    if (usable) renamePatiently(join(this.versions, found.name), folder);
    this.prune(basename(folder));
    return new Set(usable ? spare.paths : []);
  }

  private isUntouchedSince(linkedSince: number): boolean {
    const [link, folder] = [lstatSync, statSync].map((stat) => stat(this.path, { throwIfNoEntry: false }));
    return (
      (link?.isSymbolicLink() ?? false) && Math.max(linkedSince, folder?.ctimeMs ?? Infinity) < (link?.ctimeMs ?? 0)
    );
  }

  private newFolder(label: string): string {
    return join(this.versions, `${label}-${randomBytes(4).toString('hex')}`);
  }

  private linkedVersion(): string | undefined {
    const found = lstatSync(this.path, { throwIfNoEntry: false });
    return found?.isSymbolicLink() ? basename(readlinkSync(this.path)) : undefined;
  }
}

function labelOf(stored: Version): string {
  return digestOfContents(stored).slice(0, 12);
}

function isOurs(path: string): boolean {
  return path === EMPTY_FILE || writeIdOf(path) !== undefined;
}

/** Deletes a folder, unless someone put files of their own in it; those stay. So does one that is open, until the next time. */
function removeOurFiles(folder: string): void {
  const files = listFiles(folder);
  try {
    if (files.every(isOurs)) rmSync(folder, { recursive: true, force: true });
    else for (const path of files.filter(isOurs)) rmSync(join(folder, path));
  } catch (error) {
    if (!mayBeInUse(error)) throw error;
  }
}

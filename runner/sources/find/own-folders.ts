import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { entriesOf, listFiles } from '../../base/files.ts';
import { compareText } from '../../base/format.ts';
import type { SourceTable } from '../declare/spec.ts';
import { databaseOfLog } from './names.ts';
import { type Hashes, type ListedFile, localRawFolder, type RawFile, type RawFolder } from './raw-folder.ts';

// A table with `files.folder` has its files outside the raw folder. They go by paths that start with the table's name.

/** Where the table's files are, if that is not the raw folder. `root` is the project's folder. */
export function ownFolderOf({ options: { files } }: SourceTable, root: string): string | undefined {
  return files.folder === undefined ? undefined : resolve(root, files.folder.replace(/^~(?=$|[/\\])/, homedir));
}

/** Gives the place in `files.match` of the first pattern that a path fits from the table's folder down, or -1. */
export function ownMatcherOf({ id, options }: SourceTable): (path: string) => number {
  const tests = options.files.match.map(testOf);
  return (path) => (path.startsWith(`${id}/`) ? tests.findIndex((fits) => fits(path.slice(id.length + 1))) : -1);
}

/** The raw folder, with the files of the tables that have a folder of their own. */
export function withOwnFolders(
  raw: RawFolder,
  tables: readonly SourceTable[],
  root: string,
  known?: Hashes,
): RawFolder {
  const owners = tables.flatMap((table) => {
    const folder = ownFolderOf(table, root);
    return folder === undefined ? [] : [{ table, prefix: `${table.id}/`, disk: localRawFolder(folder, known) }];
  });
  if (owners.length === 0) return raw;
  const ownerOf = (path: string) => owners.find(({ prefix }) => path.startsWith(prefix));
  const at = <T>(file: RawFile, work: (folder: RawFolder, inner: RawFile) => T): T => {
    const owner = ownerOf(file.path);
    return owner ? work(owner.disk, { ...file, path: file.path.slice(owner.prefix.length) }) : work(raw, file);
  };
  return {
    root: raw.root,
    async list() {
      const own = owners.flatMap(({ table, prefix, disk }) =>
        [...new Set(table.options.files.match.flatMap((pattern) => find(disk.root, pattern.split('/'))))].map(
          (path): ListedFile => ({ path: prefix + path, bytes: statSync(join(disk.root, path)).size }),
        ),
      );
      const others = (await raw.list()).filter(({ path }) => !ownerOf(path));
      return [...others, ...own].sort((a, b) => compareText(a.path, b.path));
    },
    hash: (file) => at(file, (folder, inner) => folder.hash(inner)),
    localPath: (file) => at(file, (folder, inner) => folder.localPath(inner)),
    release: (file) => at(file, (folder, inner) => folder.release(inner)),
    footerPath: (file, scratch) => at(file, (folder, inner) => folder.footerPath(inner, scratch)),
    modified: (file) => at(file, (folder, inner) => folder.modified(inner)),
    hasChanged: (file) => at(file, (folder, inner) => folder.hasChanged(inner)),
  };
}

function testOf(pattern: string): (path: string) => boolean {
  const fits = pattern === '' ? () => false : picomatch(pattern);
  return (path) => path === pattern || fits(path);
}

/** The files that fit, with a database's logs. The folder may hold a large tree, so only what can fit is entered. */
function find(folder: string, parts: readonly string[]): string[] {
  const [first = '', ...rest] = parts;
  const takes = (pattern: string): ((path: string) => boolean) => {
    const fits = testOf(pattern);
    return (path) => fits(databaseOfLog(path) ?? path);
  };
  if (first.includes('**')) return listFiles(folder).filter(takes(parts.join('/')));
  const names = entriesOf(folder).map(({ name }) => name);
  if (rest.length > 0)
    return names
      .filter(testOf(first))
      .flatMap((name) => find(join(folder, name), rest).map((path) => `${name}/${path}`));
  return names.filter(takes(first)).filter((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile());
}

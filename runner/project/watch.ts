import { existsSync, type Stats } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { PROFILES_FILE, PROJECT_FILE, PROJECT_FOLDERS } from './files.ts';

/** A folder to watch besides the project. It need not exist yet, and may be deleted and made again. */
export interface WatchedFolder {
  readonly path: string;
  /** Which paths in it matter, given with forward slashes. By default all do. */
  wants?(inner: string, stats?: Stats): boolean;
}

const PROJECT_PATHS = [PROJECT_FILE, PROFILES_FILE, ...PROJECT_FOLDERS];

/** Tells of each change to a project's files or in `others`. Dotfiles and editors' backups do not count. */
export function watchProjectFiles(
  root: string,
  others: readonly WatchedFolder[],
  changed: (path: string) => void,
): FSWatcher {
  const folders: WatchedFolder[] = [...PROJECT_PATHS.map((name) => ({ path: join(root, name) })), ...others];
  const isWanted = (path: string, stats?: Stats): boolean =>
    folders.some((folder) => {
      if (!isInside(path, folder.path)) return false;
      const inner = relative(folder.path, path).replaceAll(sep, '/');
      return !/(^|\/)\.|~$/.test(inner) && (folder.wants?.(inner, stats) ?? true);
    });
  // A folder that does not exist yet can only be watched from above.
  const outside = others.filter(({ path }) => !isInside(path, root)).map(({ path }) => nearestExisting(dirname(path)));
  return watch([root, ...outside], {
    ignoreInitial: true,
    ignored: (path, stats) => !isWanted(path, stats) && !folders.some((folder) => isInside(folder.path, path)),
  }).on('all', (event, path) => {
    if (event !== 'addDir' && isWanted(path)) changed(path);
  });
}

function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

function nearestExisting(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));
}

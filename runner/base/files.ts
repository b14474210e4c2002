import { randomUUID } from 'node:crypto';
import {
  copyFileSync,
  type Dirent,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { codeOf, mayBeInUse } from './errors.ts';
import { compareText } from './format.ts';

/** What Windows, macOS and their sync tools drop into any folder. */
const SYSTEM_FILE = /(^|\/)(desktop\.ini|(eh)?thumbs\.db|\.ds_store|icon\r)$|:zone\.identifier$/i;

const RENAME_PAUSES_MS = [10, 20, 50, 100, 200, 400, 800];

export function isSystemFile(path: string): boolean {
  return SYSTEM_FILE.test(path);
}

/** The entries of a folder, without the system's own files; none when it does not exist. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isSystemFile(name));
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return [];
    throw error;
  }
}

/** Every file below `folder`, as sorted relative paths with forward slashes. Follows links; leaves out dotfiles. */
export function listFiles(folder: string): string[] {
  const files: string[] = [];
  const visit = (path: string, prefix: string, linksTaken: readonly string[]): void => {
    for (const entry of entriesOf(path)) {
      if (entry.name.startsWith('.')) continue;
      const child = path + sep + entry.name;
      const linked = entry.isSymbolicLink() ? statSync(child, { throwIfNoEntry: false }) : undefined;
      const link = linked && `${linked.dev}:${linked.ino}`;
      if ((linked ?? entry).isFile()) files.push(prefix + entry.name);
      else if ((linked ?? entry).isDirectory() && !(link && linksTaken.includes(link))) {
        visit(child, `${prefix}${entry.name}/`, link ? [...linksTaken, link] : linksTaken);
      }
    }
  };
  visit(folder, '', []);
  return files.sort(compareText);
}

/** Tries again for a while, since on Windows a virus scanner or a sync tool briefly holds each new file. */
export function renamePatiently(from: string, to: string): void {
  for (const pause of RENAME_PAUSES_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!mayBeInUse(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}

/** Replaces a file in one step, so that a reader or a crash never sees half of it. */
export function writeFileWhole(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  const aside = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(aside, content);
    renamePatiently(aside, path);
  } catch (error) {
    rmSync(aside, { force: true });
    throw error;
  }
}

/** The value of a JSON text that we wrote; undefined where it is missing or damaged. */
export function parseOrNothing<T>(text: string | undefined): T | undefined {
  try {
    return text === undefined ? undefined : ((JSON.parse(text) as T | null) ?? undefined);
  } catch {
    return undefined;
  }
}

/** Reads a JSON file that we wrote. One that is missing or damaged is simply not there. */
export function readJson<T>(path: string): T | undefined {
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as T;
  } catch {
    return undefined;
  }
}

/** For a file whose loss costs only time, so that a full or read-only disk is no error here. */
export function tryToWriteJson(path: string, value: unknown): void {
  try {
    writeFileWhole(path, JSON.stringify(value));
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
  }
}

/** What a file system answers when it has no links of the kind asked for. */
export const LINKS_REFUSED = ['EPERM', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EXDEV', 'EMLINK', 'EISDIR'];

/** False where the file system has no such links. */
export function unlessRefused(link: () => void): boolean {
  try {
    link();
    return true;
  } catch (error) {
    if (LINKS_REFUSED.includes(codeOf(error) ?? '')) return false;
    throw error;
  }
}

export function linkOrCopy(from: string, to: string): void {
  if (!unlessRefused(() => linkSync(from, to))) copyFileSync(from, to);
}

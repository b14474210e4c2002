import { lstatSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { UsageError } from '../base/errors.ts';
import { listFiles } from '../base/files.ts';
import { listSome } from '../base/format.ts';
import { PROFILES_FILE, PROJECT_FILE } from './files.ts';

/** The package is itself the full project; the blank one is a folder in it. */
const TEMPLATES = { full: '', blank: 'runner/project/blank' } as const;
const PROJECT_FOLDERS = ['models', 'macros', 'seeds', 'tests/data', 'tests/models', 'tests/fixtures'];
const EDITOR_FOLDERS = ['.schemas', '.vscode'];

export interface Initialised {
  readonly written: readonly string[];
  /** Files that are not the project's own and were already there, such as `.gitignore`. */
  readonly kept: readonly string[];
}

/** Writes a new project into `folder`. If one of its files is in the way, nothing is written. */
export function initProject(packageRoot: string, template: keyof typeof TEMPLATES, folder: string): Initialised {
  const project = read(join(packageRoot, TEMPLATES[template]), PROJECT_FOLDERS, [PROJECT_FILE, PROFILES_FILE]);
  const extras = extraFiles(packageRoot);

  const inTheWay = [...new Set(project.flatMap(([path]) => obstacle(folder, path) ?? []))];
  if (inTheWay.length > 0) {
    const message = `${listSome(inTheWay.map((path) => join(folder, path)))} already ${inTheWay.length === 1 ? 'exists' : 'exist'}`;
    throw new UsageError({ message, hint: 'Nothing was written. Choose another folder.' });
  }
  const kept = extras.map(([path]) => path).filter((path) => obstacle(folder, path) !== undefined);
  const files = [...project, ...extras.filter(([path]) => !kept.includes(path))];
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { flag: 'wx' });
  }
  return { written: files.map(([path]) => path), kept };
}

/** What every new project gets besides its own files. */
export function extraFiles(packageRoot: string): [path: string, content: Buffer][] {
  return [...read(packageRoot, EDITOR_FOLDERS), ['.gitignore', Buffer.from('/data/\n')]];
}

function read(root: string, folders: readonly string[], files: readonly string[] = []): [string, Buffer][] {
  const paths = [...files, ...folders.flatMap((each) => listFiles(join(root, each)).map((path) => `${each}/${path}`))];
  return paths.map((path) => [path, readFileSync(join(root, path))]);
}

/** The file itself if it exists, or a file that stands where one of its folders should be. */
function obstacle(folder: string, path: string): string | undefined {
  const parts = ['.', ...path.split('/')];
  return parts
    .map((_, i) => posix.join(...parts.slice(0, i + 1)))
    .find((each) => {
      if (!lstatSync(join(folder, each), { throwIfNoEntry: false })) return false;
      return each === path || !statSync(join(folder, each), { throwIfNoEntry: false })?.isDirectory();
    });
}

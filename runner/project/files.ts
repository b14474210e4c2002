import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { type Problem, problemsOf, UsageError } from '../base/errors.ts';
import { listFiles } from '../base/files.ts';
import { decodeText } from '../base/text.ts';
import type { TextFile } from './project.ts';
import { findStrays } from './strays.ts';

export const PROJECT_FILE = 'project.yml';
export const PROFILES_FILE = 'profiles.yml';
/** The folders that a project is read from. */
export const PROJECT_FOLDERS = ['models', 'macros', 'seeds', 'snapshots', 'tests'];

/** Every file that defines a project, as read from disk. Seeds are listed but not read. */
export interface ProjectFiles {
  readonly root: string;
  readonly project: TextFile;
  /** SQL files, and the Python files that define `model`. */
  readonly models: readonly TextFile[];
  readonly macros: readonly TextFile[];
  readonly singularTests: readonly TextFile[];
  readonly properties: readonly TextFile[];
  readonly fixtures: readonly TextFile[];
  readonly seeds: readonly string[];
  /** What may be a test elsewhere under `tests/`, where dbt keeps them and other tools keep their files too. */
  readonly otherTests: Readonly<Record<'singular' | 'generic' | 'unit', readonly TextFile[]>>;
  /** About the files that look like a part of the project and are not read. */
  readonly warnings: readonly Problem[];
}

/** The folder that was named, or else the nearest one upward with a `project.yml`. */
export function findProjectRoot(named: string | undefined): string {
  let dbt: string | undefined;
  for (let folder = resolve(named ?? '.'); ; folder = dirname(folder)) {
    if (existsSync(join(folder, PROJECT_FILE))) return folder;
    if (existsSync(join(folder, 'dbt_project.yml'))) dbt ??= folder;
    if (named !== undefined || folder === dirname(folder)) break;
  }
  throw new UsageError({
    message: `no ${PROJECT_FILE} in ${named === undefined ? 'this folder or any above it' : resolve(named)}`,
    hint:
      dbt === undefined
        ? 'Name the project with --project-dir, or start one with `taxi init <dir>`.'
        : `${dbt} is a dbt project. To import it, type \`dbt compile --full-refresh\` there, then \`taxi import dbt . ../<new folder>\`.`,
  });
}

export function readTextFile(root: string, file: string): TextFile {
  return { file, text: decodeText(readFileSync(join(root, file)), file) };
}

export function readProjectFiles(root: string): ProjectFiles {
  const unread = new Set(
    PROJECT_FOLDERS.flatMap((folder) => listFiles(join(root, folder)).map((path) => `${folder}/${path}`)),
  );
  const take = (pattern: RegExp): string[] => [...unread].filter((path) => pattern.test(path) && unread.delete(path));
  const read = (pattern: RegExp): TextFile[] => take(pattern).map((path) => readTextFile(root, path));
  const own = {
    project: readTextFile(root, PROJECT_FILE),
    models: [
      ...read(/^models\/.*\.sql$/is),
      ...take(/^models\/.*\.py$/is).flatMap((path) => pythonModelAt(root, path)),
    ],
    macros: read(/^macros\/.*\.sql$/is),
    singularTests: read(/^tests\/data\/.*\.sql$/is),
    properties: read(/^(models|seeds|tests\/models)\/.*\.ya?ml$/is),
    fixtures: [...read(/^tests\/models\/.*\.csv$/is), ...read(/^tests\/fixtures\/.*\.csv$/is)],
    seeds: take(/^seeds\/.*\.(csv|tsv)(\.gz)?$/is),
  };

  const warnings: Problem[] = [];
  const tryToRead = (path: string): TextFile[] => {
    try {
      return [readTextFile(root, path)];
    } catch (error) {
      warnings.push(...asWarnings('this file is not read', problemsOf(error)));
      return [];
    }
  };
  // Other tools keep files under this name too, and dbt describes there the snapshots that it has as SQL.
  const snapshots = take(/^snapshots\/.*\.ya?ml$/is)
    .flatMap(tryToRead)
    .filter(({ file, text }) => {
      if (!/\bsnapshots["']?\s*:[^]*\brelation["']?\s*:/.test(text)) unread.add(file);
      return !unread.has(file);
    });
  take(/^tests\/(.*\/)?(node_modules|site-packages)\//s);
  const generic = take(/^tests\/generic\/.*\.sql$/is).flatMap(tryToRead);
  const singular = take(/^tests\/(?!fixtures\/).*(?<!\.(parquet|csv|json))\.sql$/is).flatMap(tryToRead);
  const unit = take(/^tests\/.*\.ya?ml$/is)
    .flatMap(tryToRead)
    .filter(({ file, text }) => {
      if (!text.includes('unit_tests')) unread.add(file);
      return !unread.has(file);
    });
  // A CSV file there may be large, and is read only if a unit test could mean it.
  const askers = [...own.properties, ...unit].filter(({ text }) => text.includes('fixture'));
  const fixtures = take(/^tests\/.*\.csv$/is).filter((path) =>
    askers.some(({ text }) => text.includes(nameOfFile(path))),
  );
  return {
    root,
    ...own,
    properties: [...own.properties, ...snapshots],
    // Of two with one name, the later is used.
    fixtures: [...fixtures.flatMap(tryToRead), ...own.fixtures],
    otherTests: { singular, generic, unit },
    warnings: [...warnings, ...findStrays(root, PROJECT_FOLDERS, [...unread])],
  };
}

export function isPython({ file }: { readonly file: string }): boolean {
  return /\.py$/i.test(file);
}

/** Any other Python file is a module, or none of ours. */
function pythonModelAt(root: string, path: string): TextFile[] {
  const isModel = /^(\xef\xbb\xbf)?def\s+model\s*\(/m.test(
    readFileSync(join(root, path), 'latin1').replaceAll('\0', ''),
  );
  return isModel ? [readTextFile(root, path)] : [];
}

/** Faults that stop only the file or the test that they are in, each told with that consequence. */
export function asWarnings(consequence: string, faults: readonly Problem[]): Problem[] {
  return faults.map((fault) => ({ ...fault, message: `${consequence}: ${fault.message}` }));
}

/** The templates in a target's `generate` folder. `orders.csv.sql` makes the raw file `orders.csv`. */
export function readGenerators(root: string, folder: string): Record<string, TextFile> {
  const paths = listFiles(join(root, folder)).filter((path) => /\.sql$/i.test(path));
  return Object.fromEntries(paths.map((path) => [path.slice(0, -4), readTextFile(root, posix.join(folder, path))]));
}

/** The name that a file gives to what it defines. */
export function nameOfFile(file: string): string {
  return posix.basename(file).replace(/\.\w+(\.gz)?$/i, '');
}

import { readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findFileReads } from '../base/sql-paths.ts';
import { readPython } from './syntax.ts';

/** What a Python file names outside itself. */
export interface Mentions {
  readonly imports: readonly string[];
  /** The paths and globs that it writes out for a reader, such as `pd.read_csv`, or in a query. */
  readonly paths: readonly string[];
}

export function mentionsIn(text: string): Mentions {
  const { calls, imports } = readPython(text);
  const textsFor = (callee: RegExp): string[] =>
    calls
      .flatMap(({ name, values: [first] }) => (callee.test(name) ? [first].flat() : []))
      .filter((value) => typeof value === 'string');
  const inQueries = textsFor(/\.(sql|query|execute)$/).flatMap(findFileReads);
  return {
    imports: [...imports, ...textsFor(/(^|\.)(import_module|__import__)$/)],
    paths: [
      ...textsFor(/(^|\.)(read|scan)_(?!sql|database|text|bytes)\w+$/),
      ...inQueries.flatMap(({ paths }) => paths ?? []),
    ],
  };
}

/** Where a model's imports are looked for, before the interpreter's own packages. */
export function searchPath(root: string, file: string, modulePaths: readonly string[]): string[] {
  return [dirname(file), '.', ...modulePaths].map((folder) => resolve(root, folder));
}

/** The project's modules that a model imports, directly or not, and the paths that it and they name. */
export async function findImported(
  model: string,
  folders: readonly string[],
  mentionsOf: (text: string) => Promise<Mentions>,
): Promise<{ modules: string[]; paths: string[] }> {
  const [files, paths] = [new Set([model]), new Set<string>()];
  for (const file of files) {
    const mentions = await mentionsOf(readFileSync(file, 'utf8'));
    for (const path of mentions.paths) paths.add(path);
    for (const name of mentions.imports) for (const found of filesOf(name, file, folders)) files.add(found);
  }
  return { modules: [...files].slice(1), paths: [...paths] };
}

/** Importing `a.b` runs `a` too. A name that several folders have counts in each, which is at worst too many. */
function filesOf(name: string, importer: string, folders: readonly string[]): string[] {
  const dots = /^\.*/.exec(name)?.[0].length ?? 0;
  const parts = name.slice(dots).split('.').filter(Boolean);
  const starts = dots === 0 ? folders : [resolve(importer, '../'.repeat(dots))];
  const stems = starts.flatMap((start) => parts.map((_, i) => join(start, ...parts.slice(0, i + 1))));
  return stems.flatMap((stem) => [`${stem}.py`, join(stem, '__init__.py')]).filter(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

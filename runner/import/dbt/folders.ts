import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { findFileReads, isRelativePath } from '../../base/sql-paths.ts';
import type { DbtProject } from './project.ts';

// dbt takes a relative path from the folder in which it was run, which it does not record.

/** Where dbt may have been run, the likeliest first. */
export function workingFolders({ root, command }: DbtProject): string[] {
  const above = [root];
  for (const folder of above) if (dirname(folder) !== folder) above.push(dirname(folder));
  const { project_dir: given, profiles_dir: profiles, invocation_command: typed } = command ?? {};
  const others = [process.cwd(), ...(profiles ? [resolve(profiles)] : [])];
  if (given && isRelativePath(given)) {
    const fitting = [...others, ...above].filter((folder) => resolve(folder, given) === root);
    return [...new Set([...fitting, root, ...others, ...above])];
  }
  return [...new Set([...(typed?.includes('--project-dir') ? others : []), root, ...others, ...above])];
}

/** The first of the folders from which most of the paths lead somewhere. */
export function bestFolder(folders: readonly string[], paths: readonly string[]): string {
  const fixed = paths.filter(isRelativePath).map((path) => splitGlob(path)[0]);
  const found = folders.map((folder) => fixed.filter((path) => existsSync(resolve(folder, path))).length);
  return folders[found.indexOf(Math.max(...found))] ?? '.';
}

/** A path up to the part that has its first wildcard, and the rest. */
export function splitGlob(path: string): [fixed: string, rest: string] {
  const fixed = path.replace(/[^/\\]*[*?[][^]*/, '');
  return [fixed, path.slice(fixed.length)];
}

export function resolvePath(folder: string, path: string): string {
  return resolve(folder, path.replace(/^~(?=$|[/\\])/, homedir));
}

/** The paths that a query writes out. */
export function pathsIn(sql: string): string[] {
  return findFileReads(sql).flatMap(({ paths }) => paths ?? []);
}

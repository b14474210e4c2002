import { randomUUID } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { Failure, messageOf, problemsOf, UsageError } from '../../base/errors.ts';
import { renamePatiently } from '../../base/files.ts';
import type { Warehouse } from '../../store/warehouse.ts';

/** The file that `--output` names, with links followed. Refuses a place where it would do harm. */
export function outputPath(given: string, warehouse: Warehouse): string {
  const refuse = (fault: string): UsageError =>
    new UsageError({ message: `--output: ${given} ${fault}`, hint: 'Name another file.' });
  if (given.includes('://')) throw refuse('is not on this machine');
  const path = realPath(resolve(given));
  if (existsSync(path) && !statSync(path).isFile()) throw refuse('is not a plain file');
  let folder = dirname(path);
  while (!existsSync(folder)) folder = dirname(folder);
  if (!statSync(folder).isDirectory()) throw refuse(`cannot be written: ${folder} is not a folder`);
  const root = warehouse.isLocal ? realPath(warehouse.root) : undefined;
  const isAmongTables = (top = ''): boolean => top.startsWith('_') || existsSync(join(warehouse.root, '_delta', top));
  if (root !== undefined && path.startsWith(root + sep) && isAmongTables(path.slice(root.length + 1).split(sep)[0]))
    throw refuse("is among the warehouse's own files");
  return path;
}

/** Lets `write` make a file beside `path`, which takes its place and its permissions only when it is whole. */
export async function writeAside<T>(path: string, write: (aside: string) => Promise<T>): Promise<T> {
  mkdirSync(dirname(path), { recursive: true });
  const aside = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    const result = await write(aside);
    if (existsSync(path)) chmodSync(aside, statSync(path).mode);
    renamePatiently(aside, path);
    return result;
  } catch (error) {
    // The user never named that file.
    if (!messageOf(error).includes(aside)) throw error;
    const problems = problemsOf(error).map((each) => ({
      ...each,
      message: each.message.replaceAll(aside, () => path),
    }));
    throw new Failure(problems, { cause: error });
  } finally {
    for (const left of [aside, `${aside}.wal`]) rmSync(left, { force: true });
  }
}

function realPath(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(realPath(dirname(path)), basename(path));
}

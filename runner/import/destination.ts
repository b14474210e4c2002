import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { UsageError } from '../base/errors.ts';
import { entriesOf } from '../base/files.ts';

/** Lets `write` fill `folder`, and empties it again if that fails. Paths that lead out of the project hold only there. */
export async function writeProject<T>(
  folder: string,
  dbtRoot: string,
  write: (root: string, scratch: string) => Promise<T>,
): Promise<T> {
  const refuse = (message: string): UsageError =>
    new UsageError({ message, hint: 'Nothing was written. Choose another folder.' });
  const below = relative(realpathSync(dbtRoot), realPath(folder));
  if (below.split(sep)[0] !== '..' && !isAbsolute(below))
    throw refuse(`${folder} is inside the dbt project, which is never changed`);
  const contents = (): string[] => entriesOf(folder).flatMap(({ name }) => (name === '.git' ? [] : [name]));
  if (existsSync(folder) && !(statSync(folder).isDirectory() && contents().length === 0))
    throw refuse(`${folder} already exists, and is not an empty folder`);

  const made = mkdirSync(folder, { recursive: true });
  const scratch = mkdtempSync(join(folder, '.import-'));
  try {
    return await write(realpathSync(folder), scratch);
  } catch (error) {
    const written = made === undefined ? contents().map((name) => join(folder, name)) : [made];
    for (const path of written) rmSync(path, { recursive: true, force: true });
    throw error;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** With links followed, as far as the path exists. */
export function realPath(path: string): string {
  return existsSync(path) || path === dirname(path)
    ? realpathSync(path)
    : join(realPath(dirname(path)), basename(path));
}

import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { UsageError } from '../base/errors.ts';
import { entriesOf, renamePatiently } from '../base/files.ts';

/** Lets `write` fill a folder aside, and moves what it wrote into `folder` only if it succeeds. */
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
  if (existsSync(folder) && !(statSync(folder).isDirectory() && entriesOf(folder).every(({ name }) => name === '.git')))
    throw refuse(`${folder} already exists, and is not an empty folder`);

  const made = mkdirSync(folder, { recursive: true });
  const aside = mkdtempSync(join(folder, '.import-'));
  try {
    const [root = '', scratch = ''] = ['project', 'scratch'].map((name) => join(aside, name));
    for (const each of [root, scratch]) mkdirSync(each);
    const result = await write(root, scratch);
    for (const { name } of entriesOf(root)) renamePatiently(join(root, name), join(folder, name));
    return result;
  } catch (error) {
    if (made !== undefined) rmSync(made, { recursive: true, force: true });
    throw error;
  } finally {
    rmSync(aside, { recursive: true, force: true });
  }
}

/** With links followed, as far as the path exists. */
function realPath(path: string): string {
  return existsSync(path) || path === dirname(path)
    ? realpathSync(path)
    : join(realPath(dirname(path)), basename(path));
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../base/errors.ts';
import { listFiles } from '../base/files.ts';
import { PACKAGE_ROOT } from '../base/package-root.ts';

/** The bundled browser code, by its path in the site. */
export function readAssets(): Map<string, Buffer> {
  const folder = join(PACKAGE_ROOT, 'runner/dist/site');
  const paths = listFiles(folder).filter((path) => path !== 'package.json');
  if (paths.length === 0)
    throw new Failure({ message: `the site's pages are missing from ${folder}`, hint: 'Run `npm run build`.' });
  return new Map(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

// Builds of earlier releases, for the upgrade checks and the benchmark.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cacheFolder } from './python-env.mjs';

/** The last commit that wrote format 1. */
export const FORMAT_1 = '0db1930';
/** The last release, which wrote format 2. */
export const FORMAT_2 = '5fcbb43';

const root = fileURLToPath(new URL('..', import.meta.url));

/** The `taxi.js` of a commit, built once under `.cache/release`. Undefined in a checkout that lacks that commit. */
export function releasedBuild(commit) {
  const folder = join(cacheFolder, 'release', commit);
  const bin = join(folder, 'runner/dist/taxi.js');
  if (existsSync(bin)) return bin;
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: root }).status !== 0) return undefined;

  const aside = `${folder}.${process.pid}`;
  mkdirSync(aside, { recursive: true });
  try {
    const archive = execFileSync('git', ['archive', commit], { cwd: root, maxBuffer: 2 ** 28 });
    execFileSync('tar', ['-x'], { cwd: aside, input: archive });
    // This would otherwise inherit the flags of the npm that runs it.
    execSync('npm ci --prefix . --include=dev --ignore-scripts --no-audit --no-fund', { cwd: aside });
    execFileSync(process.execPath, ['.scripts/build.mjs'], { cwd: aside });
    if (!existsSync(bin)) renameSync(aside, folder);
  } finally {
    rmSync(aside, { recursive: true, force: true });
  }
  return bin;
}

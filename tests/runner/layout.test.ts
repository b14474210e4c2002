import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { repoRoot, tempFolder } from './support/folders.ts';

const UPWARD =
  'base engine sql s3 postgres python store sources fetch project compile graph workspace plan execute report import read site erase push api docs cli'.split(
    ' ',
  );
const FRONT_ENDS = { docs: ['base', 'site', 'api'], cli: ['base', 'report', 'api', 'docs'] };

it('has the linter refuse every import that points up, or past the library', () => {
  const folders = readdirSync(join(repoRoot, 'runner')).filter((name) => name !== 'dist');
  expect(folders.sort()).toEqual(UPWARD.toSorted());
  const pairs = UPWARD.flatMap((from) => UPWARD.filter((to) => to !== from).map((to) => [from, to]));
  const cwd = tempFolder({
    '.oxlintrc.json': readFileSync(join(repoRoot, '.oxlintrc.json')),
    ...Object.fromEntries(pairs.map(([from, to]) => [`runner/${from}/${to}.ts`, `await import('../${to}/x.ts');`])),
  });
  const oxlint = join(repoRoot, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format', 'json', 'runner'], { cwd, encoding: 'utf8' });
  const refused = JSON.parse(stdout).diagnostics.map(({ filename }) => filename);
  const allowed = (from) => FRONT_ENDS[from] ?? UPWARD.slice(0, UPWARD.indexOf(from));
  const wrong = pairs.filter(([from, to]) => !allowed(from).includes(to));
  expect(refused.sort()).toEqual(wrong.map(([from, to]) => `runner/${from}/${to}.ts`).sort());
});

import { expect } from 'vitest';
import { writeFiles } from '../../runner/support/folders.ts';

/** Adds a model, edits it on a branch, reads the diff, lets main take it over, and drops the branch. */
export async function expectBranchLands(targets, target) {
  const taxi = (...args) => targets.succeed(target, ...args);
  const write = (n) => writeFiles(targets.root, { 'models/trials/tried.sql': `select ${n} as n` });
  const run = async (...args) => (await taxi('run', '--select', 'tried', ...args)).results[0];
  write(1);
  await run();
  write(2);
  await run('--branch', 'try');
  expect(await taxi('query', 'from tried')).toEqual([{ n: 1 }]);
  expect((await taxi('diff', '--branch', 'try')).tables).toMatchObject([{ sample_added: [{ n: 2 }] }]);
  expect(await run()).toMatchObject({ taken_from: 'branch try' });
  await taxi('branch', 'drop', 'try');
  expect([await taxi('branch', 'list'), await taxi('query', 'from tried')]).toEqual([[], [{ n: 2 }]]);
}

import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { lockWarehouse } from '../../../runner/store/storage/lock.ts';
import { startTaxi, taxiBin } from '../../runner/support/cli.ts';
import { Project } from '../../runner/support/project.ts';
import { proxyTo, useS3 } from '../support/s3.ts';

const s3 = await useS3();

const FILES = {
  'models/numbers.sql': 'select range as n from range({{var "count" 10}})',
  'models/total.sql': 'select sum(n) as n from {{ref "numbers"}}',
  'models/models.yml': 'models: [{ name: numbers, columns: [{ name: n, tests: [unique] }] }]',
};
const EDITED = { ...FILES, 'models/total.sql': 'select sum(n) + 1 as n from {{ref "numbers"}}' };
const withTarget = (files, target) =>
  new Project({ ...files, 'profiles.yml': JSON.stringify({ target: 'only', outputs: { only: target } }) });

const isRoot = process.getuid() === 0;
/** Runs a program that permissions hold for, which they do not for root. */
function unprivileged(command, options) {
  const [program, ...args] = [...(isRoot ? ['setpriv', '--bounding-set=-dac_override'] : []), ...command];
  return promisify(execFile)(program, args, options);
}

it('builds with no right to write to the base, and beside a production build', async () => {
  const production = new Project(FILES);
  await production.attempt('build');
  const ci = withTarget(EDITED, { base: production.warehouse });
  const build = async () => {
    const { stdout } = await unprivileged([process.execPath, taxiBin, 'build', '--json'], { cwd: ci.root });
    return JSON.parse(stdout).results.flatMap(({ name, status }) => (status === 'success' ? name : []));
  };
  const chmod = (mode) => execFileSync('chmod', ['-R', mode, production.warehouse]);
  chmod('a-w');
  onTestFinished(() => void chmod('u+w'));
  await expect(unprivileged(['touch', `${production.warehouse}/x`])).rejects.toThrow(/Permission denied/);
  expect(await build()).toEqual(['total']);
  if (!isRoot) chmod('u+w');

  // Production is stopped while it holds the lock, so that the two overlap on a machine of any speed.
  production.write({ 'models/slow.sql': 'select max(hash(range)) as n from range(200000000)' });
  const running = startTaxi(['build', '--vars', 'count: 20'], { cwd: production.root });
  onTestFinished(() => void running.child.kill('SIGKILL'));
  await running.until(/to build|numbers/);
  running.child.kill('SIGSTOP');
  await expect(lockWarehouse(production.warehouse, 'build')).rejects.toThrow(/is locked/);
  ci.edit('models/total.sql', '+ 1', '+ 2');
  expect(await build()).toEqual(['total']);
  running.child.kill('SIGCONT');
  expect((await running.ended).code).toBe(0);
  expect([await production.query('from total'), await ci.query('from total')]).toEqual([[[190]], [[47]]]);
});

it('only reads a base in a bucket', async () => {
  const warehouse = `${await s3.bucket()}/lake`;
  await withTarget(FILES, { warehouse, s3: { cache: 'cache' } }).attempt('build');
  const { endpoint, requests } = await proxyTo(s3.endpoint);
  const ci = withTarget(EDITED, { base: warehouse, s3: { endpoint, cache: 'cache' } });
  expect((await ci.attempt('build')).named('success')).toEqual(['total']);
  expect(await ci.query('select total.n, count(*) from total, numbers group by all')).toEqual([[46, 10]]);
  expect((await ci.json(['diff', 'total'])).json.tables).toMatchObject([{ rows_added: 1, rows_removed: 1 }]);
  expect(requests.length).toBeGreaterThan(0);
  expect(requests.filter((request) => !/^(GET|HEAD) /.test(request))).toEqual([]);
});

it('keeps what differs in a bucket of its own', async () => {
  const [base, warehouse] = [`${await s3.bucket()}/lake`, `${await s3.bucket()}/review`];
  await withTarget(FILES, { warehouse: base, s3: { cache: 'cache' } }).attempt('build');
  const before = await s3.paths(base);
  const ci = withTarget(EDITED, { base, warehouse, s3: { cache: 'cache' } });
  expect((await ci.attempt('build')).named('success')).toEqual(['total']);
  ci.remove('cache');
  expect(await ci.query('from total')).toEqual([[46]]);
  expect(await s3.paths(base)).toEqual(before);
  expect((await s3.paths(warehouse)).filter((path) => path.endsWith('.parquet'))).toHaveLength(1);
});

import { existsSync, renameSync } from 'node:fs';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openSite } from '../docs/support.ts';
import { Project } from '../support/project.ts';

const view = (sql) => `{{config materialized="view"}} ${sql}`;
const SMALL = { 'tests/data/small.sql': 'from {{ref "shown"}} where n > 5' };

it('gives a checkout that is broken, or that lacks the models, what the journal lists', async () => {
  const project = new Project({ 'models/a/base.sql': 'select 1 as n', 'models/a/shown.sql': 'select 0 as n' });
  await project.run();
  project.write({
    'models/a/shown.sql': view('select n + 1 as n from {{ref "base"}}'),
    'models/b/base.sql': 'select 2 as n',
  });
  project.remove('models/a/base.sql');
  await project.run();

  for (const files of [
    {},
    { 'models/typo.sql': 'from {{ref "nothing"}}' },
    { 'models/a/base.sql': 'select 9 as n', 'models/c/shown.sql': 'select 9 as n' },
  ]) {
    const other = new Project({
      ...files,
      'profiles.yml': JSON.stringify({ outputs: { local: { warehouse: project.warehouse } } }),
    });
    expect(await other.query('select (from base), (from shown), (from a.shown)')).toEqual([[2, 3, 3]]);
    expect((await other.api().catalog({ output: other.path('lake.duckdb') })).views).toEqual(['b.base', 'a.shown']);
    const { file } = await openSite(other);
    expect((await file('previews', 'published.a.shown')).rows).toEqual([[3]]);
  }
});

it.each([
  ['a view', (project) => project.write({ 'models/a/shown.sql': view('select 7 as n') })],
  [
    'another layer',
    (project) => {
      project.write({ 'models/b/shown.sql': '', 'models/a/shown.sql': 'select 7 as n' });
      renameSync(project.path('models/a/shown.sql'), project.path('models/b/shown.sql'));
    },
  ],
])('drops the table of a model that turns into %s only once that is published', async (_, change) => {
  const project = new Project({ 'models/a/shown.sql': 'select 1 as n', ...SMALL });
  const dropped = async () => (await project.api().vacuum({ dropOrphans: true })).tables.map(({ table }) => table);
  await project.run();
  change(project);
  expect((await project.attempt('build')).status).toBe('error');
  expect([await dropped(), await project.query('from shown'), existsSync(`${project.warehouse}/a/shown`)]).toEqual([
    [],
    [[1]],
    true,
  ]);
  await project.run();
  expect([await dropped(), await project.query('from shown')]).toEqual([['a.shown'], [[7]]]);
});

it('keeps out of the journal only the values that a view read, and serves no failed edit in their place', async () => {
  onTestFinished(() => vi.unstubAllEnvs());
  const project = new Project({
    'models/shown.sql': view('select {{env_var "STEP" "3"}} as n'),
    'models/plain.sql': view('select 4 as n'),
    ...SMALL,
  });
  vi.stubEnv('STEP', '4');
  await project.run();
  project.write({ 'models/plain.sql': view('select 9 as n') });
  vi.stubEnv('STEP', undefined);
  const warnings = [];
  const onEvent = ({ problem }) => problem && warnings.push(problem.message);
  expect(await project.query('select (from plain), (from shown)', { onEvent })).toEqual([[4, 3]]);
  expect(warnings).toContain('main.shown is read with another STEP than it was published with');
  expect((await project.api().catalog({ output: project.path('lake.duckdb') })).views).toEqual(['main.plain']);

  project.edit('models/shown.sql', 'as n', '+ 100 as n');
  await expect(project.query('from shown')).rejects.toThrow('was published with another STEP');
  vi.stubEnv('STEP', '4');
  expect(await project.query('from shown')).toEqual([[4]]);
});

it('shows every change to a whole number in the diff of a branch', async () => {
  const row = (a, b, c) => ({ 'models/m.sql': `select 1 as id, ${a} as a, ${b} as b, ${c} as c` });
  const project = new Project({
    ...row('7e9', '9007199254740993', '0.3e0'),
    'models/m.yml': 'models: [{ name: m, columns: [{ name: id, data_tests: [unique] }] }]',
  });
  await project.run();
  project.write(row('7e9 + 1', '9007199254740993::double', '0.1e0 + 0.2e0'));
  await project.run({ branch: 'b' });
  const [{ columns_changed: changed }] = (await project.api({ branch: 'b' }).diffBranch()).tables;
  expect(changed.map(({ column }) => column)).toEqual(['a', 'b']);
});

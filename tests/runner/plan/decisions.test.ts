import { expect, it, onTestFinished, vi } from 'vitest';
import { DuckSession } from '../../../runner/engine/duckdb/session.ts';
import { Project } from '../support/project.ts';

it('tells in a dry run what the run then does, down a chain of tables that are taken over or spared', async () => {
  const project = new Project({
    'models/a.sql': 'select 1 as n, 1 as other',
    'models/b.sql': 'select n + 1 as n from {{ref "a"}}',
    'models/c.sql': 'select n + 1 as n from {{ref "b"}}',
  });
  const told = ({ results }) => results.map(({ name, reason, taken_from: from }) => [name, reason, from]);
  const expectSame = async () => {
    const dry = told(await project.run({ dryRun: true }));
    expect(told(await project.run())).toEqual(dry);
    return dry.map(([, reason, from]) => from ?? reason);
  };
  await project.run();
  project.write({ 'models/a.sql': 'select 2 as n, 1 as other' });
  await project.run({ branch: 'idea' });
  expect(await expectSame()).toEqual(['branch idea', 'branch idea', 'branch idea']);
  project.write({ 'models/a.sql': 'select 2 as n, 2 as other' });
  await project.run({ select: ['a'] });
  expect(await expectSame()).toEqual(['up to date', 'a changed, but not in what it reads', 'up to date']);
  project.write({ 'models/a.sql': 'select 1 as n, 1 as other' });
  expect(await expectSame()).toEqual(['version 0', 'version 0', 'version 0']);
});

it('binds each view of a chain to its parent alone', async () => {
  const views = Array.from({ length: 30 }, (_, i) => [
    `models/v${i + 1}.sql`,
    `{{config materialized="view"}} select n + 1 as n from {{ref "v${i}"}}`,
  ]);
  const project = new Project({ 'models/v0.sql': 'select 0 as n', ...Object.fromEntries(views) });
  const bind = vi.spyOn(DuckSession.prototype, 'bind');
  onTestFinished(() => bind.mockRestore());
  await project.run();
  expect(bind.mock.calls.flatMap(([bindings]) => bindings)).toHaveLength(30);
  expect(await project.query('from v30')).toEqual([[30]]);
});

it.each([
  'dashboards:\n  - name: d\n    title: Sales: by day\n',
  'dashboards: none',
  'dashboards:\n- name: [d\nmodels: [{ name: m, description: Kept }]',
])('builds beside the faulty dashboards of %j, with a warning', async (text) => {
  const project = new Project({ 'models/m.sql': 'select 1 as n', 'models/boards.yml': text });
  const { warnings, named } = await project.run();
  expect([named('success'), warnings.map(({ place }) => place.file)]).toEqual([['m'], ['models/boards.yml']]);
});

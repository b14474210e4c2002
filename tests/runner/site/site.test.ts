import { readdirSync } from 'node:fs';
import { expect, it, onTestFinished, vi } from 'vitest';
import { describeProblem } from '../../../runner/base/errors.ts';
import { Project, values } from '../support/project.ts';
import { FEBRUARY, shop } from '../support/shop.ts';
import { DASHBOARD, openSite } from '../docs/support.ts';

const named = (items) => Object.fromEntries(items.map((item) => [item.name, item]));

it('has types and column lineage before the first run, and writes nothing', async () => {
  const project = shop({ 'models/dashboard.yml': DASHBOARD });
  const { health, file, site } = await openSite(project);
  expect(health).toMatchObject({ orders: 'unbuilt', big_orders: 'unbuilt', 'shop.orders': 'source' });
  expect(named(await file('columns', 'model.daily_sales')).revenue).toMatchObject({
    type: 'DECIMAL(12,2)',
    from: [{ table: 'model.orders', column: 'amount' }],
    unchanged: false,
  });
  expect((await site.file('search'))['seed.countries']).toEqual(['code', 'country']);
  expect((await file('previews', 'source.shop.customers')).rows.map((row) => row[1])).toEqual(['first', 'second']);
  expect((await file('previews', 'model.big_orders')).note).toBe('silver.orders has not been built yet.');
  expect((await file('dashboards', 'sales')).charts[0]).toMatchObject({ rows: [], problems: [] });
  expect(readdirSync(project.path('data'))).toEqual(['raw']);
});

it('shows what two runs built, with figures from the log alone', async () => {
  const project = shop({ 'models/dashboard.yml': DASHBOARD });
  await project.run();
  project.write({ 'data/raw/orders_02.csv': FEBRUARY });
  await project.run();

  const { index, file, site } = await openSite(project);
  expect(new Set(index.tables.map((table) => table.health))).toEqual(new Set(['source', 'built']));
  expect((await file('previews', 'model.big_orders')).rows.map(([id]) => id).sort()).toEqual([2, 4]);
  const [chart] = (await file('dashboards', 'sales')).charts;
  expect(chart.timeColumns).toEqual(['day']);
  expect(chart.rows.slice(0, 2)).toEqual([
    ['2024-02-01', 20],
    ['2024-01-31', 71],
  ]);
  const [last, first] = await site.file('runs');
  expect(first.counts.reused).toBeUndefined();
  const run = await site.file(`runs/${last.key}`);
  expect(named(run.steps).countries.status).toBe('reused');
  expect(run.figures).toMatchObject([{ title: 'Revenue', rows: [[169.5]] }]);

  for (const folder of readdirSync(project.path('data/warehouse/_delta/silver/orders'))) {
    if (folder !== '_delta_log') project.remove(`data/warehouse/_delta/silver/orders/${folder}`);
  }
  const withoutFiles = await openSite(project);
  const orders = await withoutFiles.file('tables', 'model.orders');
  expect(named(withoutFiles.index.tables).orders.rows).toBe(7);
  expect(named(orders.profiles)).toMatchObject({
    amount: { nulls: 0, min: 1, max: 70 },
    day: { nulls: 1, min: '2024-01-01', max: '2024-02-01' },
    placed_at: { nulls: 1, min: '2024-01-01 09:00:00', max: '2024-02-01 08:00:00' },
  });
  expect(orders.partitions.map((each) => `${each.values[0]} ${each.rows}`)).toEqual([
    '2024-02-01 1',
    '2024-01-31 2',
    '2024-01-15 1',
    '2024-01-01 2',
    'null 1',
  ]);
  expect(orders.versions.map(({ version, rows }) => [version, rows])).toEqual([
    [1, 7],
    [0, 4],
  ]);
  expect((await withoutFiles.file('tables', 'source.shop.orders')).rawFiles).toEqual([
    { path: 'orders_02.csv', tables: ['model.raw_orders'] },
    { path: 'orders_01.csv', tables: ['model.raw_orders'] },
  ]);
  expect((await withoutFiles.file('previews', 'model.orders')).note).toMatch(/^No preview: /);
});

it('orders numeric partitions as numbers, and shows only the start of a long text', async () => {
  const rows = values('n, note', `9, 'a'`, `10, '${'z'.repeat(100)}'`);
  const project = new Project({ 'models/t.sql': `{{config partition_by="n"}}\n${rows}` });
  await project.run();
  const { profiles } = await (await openSite(project)).file('tables', 'model.t');
  expect(profiles).toEqual([
    { name: 'n', nulls: 0, min: 9, max: 10 },
    { name: 'note', nulls: 0, min: 'a', max: `${'z'.repeat(64)}…` },
  ]);
});

it('lets a copied column inherit its description, and says where it cannot trace', async () => {
  const project = new Project({
    'models/a.sql': 'select 1 as id, 2 as price, 3 as tax',
    'models/a.yml': `models:\n  - name: a\n    columns: [{name: id, description: The key.}, {name: price, description: Net.}, {name: tax, description: VAT.}]`,
    'models/b.sql': '{{config materialized="view"}} select * from {{ref "a"}}',
    'models/c.sql':
      'select id as key, price * 2 as price, tax as either from {{ref "b"}} union all select id, 0, price from {{ref "a"}}',
    'models/d.sql': `select columns('^p') from {{ref "a"}}`,
    'models/e.sql': 'select\n  nope from {{ref "a"}}',
  });
  const { file } = await openSite(project);
  const columns = await file('columns', 'model.c');
  expect(columns.map((column) => column.description)).toEqual(['The key.', '', '']);
  expect(columns[0].inheritedFrom).toEqual({ table: 'model.a', column: 'id' });
  expect((await file('columns', 'model.d'))[0].untraced).toBe('its columns are picked by a pattern');
  expect((await file('tables', 'model.e')).problems).toMatchObject([
    { message: 'column "nope" not found', place: { file: 'models/e.sql', line: 2 }, code: '  nope from {{ref "a"}}' },
  ]);
});

it('follows a table through passing, editing, failing and breaking', async () => {
  const project = new Project({
    'models/a.sql': values('id', 1, 2),
    'models/a.yml': 'models:\n  - name: a\n    columns: [{name: id, data_tests: [unique]}]',
    'models/b.sql': 'select * from {{ref "a"}}',
  });
  const look = async () => {
    const { health, index } = await openSite(project);
    return [health.a, health.b, ...Object.keys(index.tests)].join(' ');
  };
  await project.attempt('build');
  expect(await look()).toBe('built built pass');
  project.write({ 'models/a.sql': values('id', 7, 7) });
  expect(await look()).toBe('stale stale pass');
  await project.run({ select: ['a'] });
  expect(await look()).toBe('built stale unrun');
  await project.attempt('test');
  expect(await look()).toBe('fail stale fail');
  const [test] = (await (await openSite(project)).file('tables', 'model.a')).tests;
  expect(test.sample.rows).toEqual([[7, 2]]);

  project.write({ 'models/b.sql': `select error('no luck') is null as id from {{ref "a"}}` });
  await project.attempt('run');
  expect(await look()).toBe('fail error fail');
  project.remove('data/warehouse/_cache');
  project.write({
    'data/warehouse/_delta/main/a/_delta_log/00000000000000000001.json': '{"cut',
    'data/warehouse/_runs/run_report_29990101T000000000Z.json': '{"results": 1}',
  });
  const { health, file } = await openSite(project);
  expect(health.a).toBe('error');
  expect((await file('tables', 'model.a')).problems[0].message).toContain('damaged');
  expect((await file('tables', 'model.b')).problems[0].message).toContain('no luck');
});

it('names the line of each fault in a dashboard, and lets runs go on', async () => {
  const chart = (keys) => `      - { title: T, type: bar, sql: 'from {{ref "a"}}', ${keys} }`;
  const project = new Project({
    'models/a.sql': values('name, amount', `'x', 1`, `'y', 2`),
    'models/d.yml': [
      'dashboards:\n  - name: good\n    charts:',
      chart('x: amount, y: name'),
      chart('x: [amuont], y: name'),
      chart('x: name, y: name'),
      chart('x: amount, y: name').replace('"a"', '"b"'),
      chart('x: amount, y: name').replace('from', 'select nope from'),
      chart('values: amount').replace('bar', 'figures'),
      '  - name: bad\n    charts:',
      chart('x: amount, y: name').replace('bar', 'barr'),
      chart('x: amount, y: { column: name, lable: N }'),
      chart('x: amount'),
    ].join('\n'),
  });
  await project.run();
  const { index, file } = await openSite(project);
  const firstLines = (problems) => problems.map((problem) => describeProblem(problem).split('\n')[0]);
  const { charts } = await file('dashboards', 'good');
  expect(charts[0].rows).toHaveLength(2);
  expect(firstLines(charts.flatMap((each) => each.problems))).toEqual([
    'models/d.yml:5: the query has no column "amuont"',
    'models/d.yml:6: "x" of a bar chart needs a number, and "name" is VARCHAR',
    'models/d.yml:7: no model named "b"',
    'models/d.yml:8: column "nope" not found',
    'models/d.yml:9: the query gives more rows than the 1 that this chart can show',
  ]);
  expect(index.problems).toEqual([]);
  const faults = (await file('dashboards', 'bad')).charts.flatMap((each) => each.problems);
  expect(faults.map(({ place, hint, message }) => [place.line, hint ?? message])).toEqual([
    [12, 'Did you mean "bar"?'],
    [13, 'Did you mean "label"?'],
    [14, '"y" is missing'],
  ]);
});

it('hides a secret that a template read from the environment', async () => {
  vi.stubEnv('HASH_SALT', "pep'per42");
  onTestFinished(() => vi.unstubAllEnvs());
  const project = new Project({ 'models/a.sql': 'select md5({{literal (env_var "HASH_SALT")}}) as id' });
  expect((await (await openSite(project)).file('tables', 'model.a')).sql).toBe(`select md5('*****') as id`);
});

it("gives a branch main's verdicts for the rows that it shares, and no others", async () => {
  const project = new Project({
    'models/a.sql': values('id', 1, 1),
    'models/b.sql': values('id', 1),
    'models/v.sql': `{{config materialized="view"}} ${values('id', 1)}`,
    'models/t.yml': `models:${['a', 'b', 'v'].map((name) => `\n  - {name: ${name}, columns: [{name: id, data_tests: [unique: {severity: warn}]}]}`).join('')}`,
  });
  const verdicts = async () => {
    const tests = await (await openSite(project, { branch: 'try' })).site.file('tests');
    return tests.map(({ status, note }) => [status, note].join(' ').trim());
  };
  await project.attempt('build');
  project.write({
    'models/b.sql': values('id', 2, 2),
    'models/v.sql': `{{config materialized="view"}} select 2 as id`,
  });
  await project.run({ branch: 'try' });
  expect(await verdicts()).toEqual(['warn as on main', 'unrun', 'unrun']);
  // Main moves on, and the branch still has the rows that warned.
  project.write({ 'models/a.sql': values('id', 1, 2) });
  await project.attempt('build');
  expect(await verdicts()).toEqual(['warn as on main', 'unrun', 'unrun']);
});

it('finds errors in the SQL of models and tests, but none below a PIVOT that has not run', async () => {
  const project = new Project({
    'project.yml': 'name: demo\nlayers: {mian: {description: All.}}',
    'models/a.sql': values('kind, n', `'x', 1`),
    'models/wide.sql': 'pivot {{ref "a"}} on kind using sum(n)',
    'models/below.sql': 'select x from {{ref "wide"}}',
    'models/bad.sql': 'select nope from {{ref "a"}}',
    'models/under.sql': 'from {{ref "bad"}}',
    'tests/wrong.sql': 'from {{ref "a"}} where neither > 0',
  });
  const { site, index } = await openSite(project);
  expect((await site.file('faults')).map(({ name, problems }) => [name, problems[0].message])).toEqual([
    ['bad', 'column "nope" not found'],
    ['wrong', 'column "neither" not found'],
  ]);
  expect(index.problems).toMatchObject([{ hint: 'Did you mean "main"?' }]);
});

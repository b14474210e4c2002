import { describe, expect, it } from 'vitest';
import { contentsOf } from '../support/folders.ts';
import { Project } from '../support/project.ts';
import { ordersCsv, shop } from '../support/shop.ts';

const TOO_LARGE = { 'data/raw/orders_02.csv': ordersCsv('9,2024-02-01 10:00:00,1,2000.00') };

function guardedShop() {
  const project = shop();
  const test = '    columns: [{name: amount, tests: [{accepted_range: {name: sane, max_value: 1000}}]}]\n';
  project.edit('models/models.yml', '  - name: orders\n', `  - name: orders\n${test}`);
  return project;
}

describe('taxi build', () => {
  it('leaves the published files untouched when a test fails, and skips what is below', async () => {
    const project = guardedShop();
    expect((await project.attempt('build')).status).toBe('success');
    const folders = ['silver', 'gold', '_delta/silver/orders/_delta_log', '_delta/gold'];
    const published = () => folders.map((folder) => contentsOf(`${project.warehouse}/${folder}`));
    const before = published();

    project.write(TOO_LARGE);
    const report = await project.attempt('build');
    expect(report.by.sane).toMatchObject({ status: 'fail', sample: [{ id: 9 }] });
    expect(report.by.orders.errors).toEqual([
      { message: 'not published: 1 test failed', hint: 'Readers keep version 0.' },
    ]);
    expect(report.named('skipped')).toEqual(['big_orders', 'big_spenders', 'daily_sales', 'monthly_sales']);
    expect(published()).toEqual(before);

    project.write({ 'data/raw/orders_02.csv': ordersCsv('9,2024-02-01 10:00:00,1,20.00') });
    expect((await project.attempt('build')).status).toBe('success');
    expect(await project.query('select max(day) from daily_sales')).toEqual([['2024-02-01']]);
  });

  it('does not take a table as passed because taxi run published it', async () => {
    const project = guardedShop();
    await project.attempt('build');
    expect((await project.attempt('build')).by.sane.reason).toBe('passed before on the same rows');
    project.write(TOO_LARGE);
    await project.run({ select: ['+orders'] });
    const report = await project.attempt('build');
    expect([report.by.orders.status, report.by.sane.status, report.by.daily_sales.status]).toEqual([
      'reused',
      'fail',
      'skipped',
    ]);
  });

  it('tests the parents that it adds to a selection', async () => {
    const project = guardedShop();
    project.write(TOO_LARGE);
    expect((await project.attempt('build', { select: ['daily_sales'] })).named('error')).toEqual(['orders']);
  });

  it('runs a test that reads the clock every time', async () => {
    const project = new Project({
      'models/m.sql': 'select 1 as n',
      'tests/data/late.sql': `from {{ref "m"}} where now() < '2000-01-01'`,
    });
    await project.attempt('build');
    const { late } = (await project.attempt('build')).by;
    expect([late.status, late.reason]).toEqual(['pass', undefined]);
  });

  const pair = {
    'models/a.sql': 'select 1 as n',
    'models/b.sql': 'select n + 1 as n from {{ref "a"}}',
    'models/c.sql': 'select * from {{ref "b"}}',
    'tests/data/same.sql': 'from {{ref "a"}} except from {{ref "b"}}',
  };

  it('holds back all the new tables that a test reads', async () => {
    const report = await new Project(pair).attempt('build');
    expect(report.results.map(({ name, status }) => `${name} ${status}`)).toEqual([
      'a error',
      'b error',
      'same fail',
      'c skipped',
    ]);
  });

  it('skips, and says so, a test that would compare with a table left behind', async () => {
    const report = await new Project(pair).attempt('build', { select: ['a'] });
    expect(report.by.a.status).toBe('success');
    expect(report.output).toContain('skipped: it reads main.b, which is not selected and not built');
  });

  it('does not deadlock on models whose tests read each other', async () => {
    const test = (own, other) => `{name: ${own}, tests: [{equal_rowcount: {compare_model: "ref('${other}')"}}]}`;
    const project = new Project({
      'models/a.sql': 'select 1 as n',
      'models/b.sql': 'select 2 as n',
      'models/t.yml': `models: [${test('a', 'b')}, ${test('b', 'a')}]`,
    });
    expect((await project.attempt('build')).named('pass')).toHaveLength(2);
  });

  it("does not start a model whose unit test, or whose source's test, fails", async () => {
    const project = shop({
      'data/raw/orders_02.csv': ordersCsv('1,2024-02-01 10:00:00,1,2.00'),
      'tests/models/t.yml': 'unit_tests: [{name: unit, model: customers, expect: {rows: [{id: 1}]}}]',
    });
    project.edit('models/sources.yml', 'required: true', 'required: true, tests: [unique]');
    const { by } = await project.attempt('build');
    expect(by.raw_orders).toMatchObject({ status: 'skipped', reason: 'unique_shop_orders_id failed' });
    expect(by.customers).toMatchObject({ status: 'skipped', reason: 'unit failed' });
  });
});

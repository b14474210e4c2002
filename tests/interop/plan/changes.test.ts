import { existsSync, readFileSync, renameSync, rmSync, truncateSync, utimesSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { contentsOf } from '../../runner/support/folders.ts';
import { Project } from '../../runner/support/project.ts';
import { FEBRUARY, JANUARY, ordersCsv, shop, shopTables } from '../../runner/support/shop.ts';

async function built(files) {
  const project = shop(files);
  await project.run();
  return project;
}

const verified = async (project, options) =>
  expect((await project.run({ verify: true, ...options })).named('success')).toHaveLength(7);
const filesOf = (project, table) => listFiles(`${project.warehouse}/${table}`);

describe('a run', () => {
  it('does nothing the second time, even with no caches or after a file is touched or copied again', async () => {
    const project = await built();
    expect((await project.run()).output).toContain('Nothing to do: 8 models up to date.');
    project.write({ 'data/raw/orders_01.csv': JANUARY });
    utimesSync(project.path('data/raw/customers.csv'), 1, 1);
    project.remove('data/warehouse/_cache');
    const report = await project.run();
    expect(report.results.filter(({ version }) => version > 0)).toEqual([]);
    expect(report.rows_written).toBe(0);
  });

  it('changes only the days that a new file touches, stragglers and null keys included', async () => {
    const project = await built();
    const before = filesOf(project, 'silver/orders');
    project.write({ 'data/raw/orders_02.csv': FEBRUARY });
    const { by } = await project.run();

    expect(by.raw_orders).toMatchObject({ rows: 3, reason: '1 new file' });
    expect(by.orders).toMatchObject({
      rows: 4,
      rows_read: 6,
      total_rows: 7,
      reason: '3 of 5 days · raw_orders changed',
    });
    expect(filesOf(project, 'silver/orders').filter((path) => before.includes(path))).toEqual(before.slice(0, 2));
    expect(
      await project.query(`select orders from daily_sales where day = '2024-01-31' or day is null order by day`),
    ).toEqual([[2], [1]]);
    const exported = readFileSync(by.orders.csv, 'utf8')
      .split('\n')
      .map((line) => line.split(',')[0]);
    expect(exported).toEqual(['id', '2', '1', '3', '4', '5', '6', '7', '']);
    await verified(project);
  });

  it('passes on only the partitions that came out different', async () => {
    const project = await built();
    project.edit('data/raw/orders_01.csv', '5.50', '6.50');
    const { by } = await project.run();
    expect(by.orders.reason).toBe('3 of 3 days · raw_orders changed · 2 partitions came out the same');
    expect(by.daily_sales.reason).toBe('1 of 3 days · orders changed');
    expect(by.big_spenders.reason).toBe('orders changed · rows came out the same');
  });

  it('sees a change that leaves every statistic as it was', async () => {
    const project = await built({
      'data/raw/orders_01.csv': ordersCsv(
        '1,2024-01-01 09:00:00,1,1',
        '2,2024-01-01 09:00:00,1,2',
        '3,2024-01-01 09:00:00,1,9',
      ),
    });
    project.edit('data/raw/orders_01.csv', ',2\n', ',3\n');
    await project.run();
    expect(await project.query('select revenue from monthly_sales')).toEqual([[13]]);
  });

  it('rebuilds an edited model and what it feeds, with a new schema or partitioning', async () => {
    const project = await built();
    project.edit(
      'models/gold/daily_sales.sql',
      'select day,',
      'select day, day::timestamp as midnight, count(*) > 1 as busy,',
    );
    project.edit('models/models.yml', 'partition_by: day\n      tags', 'partition_by: [busy, day]\n      tags');
    const report = await project.run();
    expect(report.named('success')).toEqual(['daily_sales', 'monthly_sales']);
    expect(filesOf(project, 'gold/daily_sales').map((path) => path.split('/')[0])).toEqual([
      'busy=false',
      'busy=false',
      'busy=true',
    ]);
    await verified(project);
  });

  it('rebuilds all of a model when an unmapped input changes', async () => {
    const project = await built();
    project.edit('data/raw/customers.csv', 'second', 'other');
    expect((await project.run()).by.orders.reason).toMatch(/^3 days · customers changed/);
    await verified(project);
  });

  it('builds a parent again that has other vars, and warns of one that is only out of date', async () => {
    const project = await built();
    const other = await project.run({ select: ['monthly_sales'], vars: 'min_amount: 20' });
    expect(other.named('success')).toEqual(['daily_sales', 'monthly_sales', 'orders']);
    expect(other.by.orders.reason).toContain('var min_amount changed');

    project.write({ 'data/raw/orders_02.csv': FEBRUARY });
    const stale = await project.run({ select: ['monthly_sales'], vars: 'min_amount: 20' });
    expect(stale.named('success')).toEqual([]);
    expect(stale.warnings).toMatchObject([{ message: 'gold.daily_sales is out of date, and not selected' }]);
  });

  it('lets a model that was left out catch up, in full if the history is gone', async () => {
    const project = await built({ 'data/raw/orders_02.csv': FEBRUARY });
    for (const day of ['03-01', '04-01']) {
      project.write({ 'data/raw/orders_02.csv': ordersCsv(`8,2024-${day} 10:00:00,1,1.00`) });
      await project.run({ select: ['raw_orders'] });
    }
    expect((await project.run({ dryRun: true })).by.orders.reason).toMatch(/^4 of 6 days/);
    await project.api().vacuum({ keep: '0' });
    project.remove('data/warehouse/_cache');
    expect((await project.run()).by.orders.reason).toMatch(
      /^rebuilt, as the history to tell what changed in raw_orders is gone/,
    );
    await verified(project);
  });

  it('never skips a model that reads the clock, chance or a file whose path it computes', async () => {
    const project = new Project({
      'notes.csv': 'a\n1\n',
      'models/clock.sql': 'select now() as t',
      'models/dice.sql': '{{config materialized="view"}}select random() as r',
    });
    project.write({
      'models/file.sql': `from read_csv('${project.path('notes').replaceAll("'", "''")}' || '.csv')`,
      'models/roll.sql': 'from {{ref "dice"}}',
    });
    await project.run();
    const { by } = await project.run();
    expect([by.clock.reason, by.roll.reason, by.file.reason]).toEqual([
      'calls now()',
      'calls random()',
      'reads a file outside ref and source · rows came out the same',
    ]);
  });

  it('takes the folder of a table away when it becomes a view', async () => {
    const project = await built();
    project.edit('models/gold/big_spenders.sql', 'select', '{{config materialized="view"}}select 1 as one,');
    await project.run();
    expect(existsSync(`${project.warehouse}/gold/big_spenders`)).toBe(false);
    expect(await project.query('select sum(one) from big_spenders')).toEqual([[2]]);
  });
});

describe('a raw file that is gone', () => {
  it('stops the run, on a full refresh too, until removals are allowed', async () => {
    const project = await built({ 'data/raw/orders_02.csv': FEBRUARY });
    project.remove('data/raw/orders_02.csv');
    for (const options of [{}, { fullRefresh: true }, { raw: project.path('nowhere') }]) {
      await expect(project.run(options)).rejects.toThrow(/gone from .*orders_02.csv\n.*--allow-removals/);
    }
    expect((await project.run({ allowRemovals: true })).by.raw_orders.reason).toBe('1 removed file');
    expect(await shopTables(project)).toEqual(await shopTables(await built()));
  });

  it('is no loss when it was only moved', async () => {
    const project = await built();
    renameSync(project.path('data/raw/orders_01.csv'), project.path('data/raw/orders_jan.csv'));
    expect((await project.run()).by.daily_sales).toMatchObject({
      status: 'reused',
      reason: 'its inputs came out the same',
    });
    expect(await project.query('select distinct _source_file from raw_orders')).toEqual([['orders_jan.csv']]);
  });
});

describe('a published file that someone damaged', () => {
  it('is noticed and made again', async () => {
    const project = await built();
    const before = await shopTables(project);
    const first = (table) =>
      `${project.warehouse}/${table}/${filesOf(project, table).find((path) => path.endsWith('.parquet'))}`;
    rmSync(first('_delta/silver/orders'));
    truncateSync(first('bronze/raw_orders'), 10);
    rmSync(first('gold/big_spenders'));
    project.remove('data/warehouse/silver/orders.csv');
    await expect(project.query('from orders')).rejects.toThrow(/a file of orders is missing/);

    const { by } = await project.run();
    expect(by.raw_orders.reason).toBe('1 published file missing');
    expect(by.orders.reason).toContain('1 published file missing');
    expect(filesOf(project, 'gold/big_spenders')).toHaveLength(1);
    expect(existsSync(by.orders.csv)).toBe(true);
    expect(await shopTables(project)).toEqual(before);
  });
});

describe('--dry-run and --verify', () => {
  it('say what is out of date, and write nothing', async () => {
    const project = await built();
    project.write({ 'data/raw/orders_02.csv': FEBRUARY });
    const before = contentsOf(project.root);

    const { by } = await project.run({ dryRun: true });
    expect([by.raw_orders, by.orders, by.customers].map(({ status, reason }) => `${status}: ${reason}`)).toEqual([
      'planned: 1 new file',
      'planned: follows raw_orders',
      'reused: up to date',
    ]);
    const report = await project.attempt('run', { verify: true });
    expect(report.errors).toMatchObject([
      { node: 'model.raw_orders', message: 'differs from a full rebuild: 3 rows missing, 0 extra rows' },
    ]);
    expect(contentsOf(project.root)).toEqual(before);
  });

  it("forgive a double's last digits, and nothing more", async () => {
    const project = new Project({ 'models/m.sql': 'select i % 2 as k, i * 0.1::double as x from range(4) as t(i)' });
    await project.run();
    project.edit('models/m.sql', '0.1', '0.10000000000001');
    await project.run({ verify: true });
    project.edit('models/m.sql', '0.10000000000001', '0.1001');
    expect((await project.attempt('run', { verify: true })).by.m.errors[0].message).toContain(
      '3 rows missing, 3 extra rows',
    );
  });
});

describe('an incremental model whose rows depend on other keys', () => {
  it('is refused before anything is built', async () => {
    const project = shop();
    project.edit(
      'models/gold/daily_sales.sql',
      'count(*) as orders',
      '\navg(count(*)) over (order by day rows 6 preceding) as orders',
    );
    await expect(project.run()).rejects.toThrow(
      /daily_sales.sql:2: "daily_sales" cannot be incremental: this window mixes/,
    );
    expect(existsSync(`${project.warehouse}/_delta`)).toBe(false);
  });

  it('is refused when it would see all of a mapped input through a view', async () => {
    const project = shop();
    project.edit('models/gold/daily_sales.sql', 'count(*)', '(select count(*) from {{ref "big_orders"}})');
    await expect(project.run()).rejects.toThrow(/this aggregate mixes rows of different day values/);
  });
});

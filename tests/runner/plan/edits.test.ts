import { cpSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { essenceOf } from '../../../runner/sql/essence.ts';
import { Project, values } from '../support/project.ts';
import { FEBRUARY, ordersCsv, shop } from '../support/shop.ts';

const computed = (report) =>
  report.results
    .filter((result) => result.rows_read !== undefined)
    .map(({ name }) => name)
    .sort();

describe('an edit', () => {
  it('costs nothing for a comment, keeps the files of equal rows, and is undone from history', async () => {
    const project = shop();
    await project.run();
    const files = () => ['bronze', 'silver', 'gold'].map((layer) => listFiles(`${project.warehouse}/${layer}`));
    const before = files();
    project.edit('models/silver/orders.sql', 'with placed as (', '-- Hello\nwith  placed as( /* there */');
    project.edit('models/silver/big_orders.sql', 'amount >= 50', 'amount>=50 -- large');
    expect((await project.run()).output).toContain('Nothing to do');

    project.edit('models/bronze/raw_orders.sql', '"orders"}}', '"orders"}} where true');
    expect(computed(await project.run())).toEqual(['raw_orders']);
    expect((await project.run({ fullRefresh: true })).rows_written).toBe(0);
    expect(files()).toEqual(before);

    await project.run({ vars: 'min_amount: 20' });
    const back = await project.run();
    expect([computed(back), back.by.orders.reason]).toEqual([[], 'taken from version 1 · var min_amount changed']);
    expect(files()).toEqual(before);

    await project.run({ vars: 'min_amount: 20' });
    project.write({ 'data/raw/orders_02.csv': FEBRUARY });
    expect((await project.run()).by.orders.reason).toMatch(/^3 of 5 days · .* the rest taken from version 3/);
    await project.run({ verify: true });
  });

  it('to the layout replaces the files, though the rows are the same', async () => {
    const project = new Project({ 'models/m.sql': values('n', 1, 2) });
    await project.run();
    project.write({ 'models/m.sql': `{{config sort_by="n desc"}}${values('n', 1, 2)}` });
    await project.run();
    expect(await project.query('from m')).toEqual([[2], [1]]);
  });

  it('computes only the children that could see it', async () => {
    const parent = (more, b = 5) => `select i % 2 as k, i as a, ${b} as b ${more} from range(4) as t(i)`;
    const children = {
      named: 'select k, sum(a) as a from {{ref "p"}} group by k',
      through_star: 'with p as (select * from {{ref "p"}}) select a from p',
      counted: 'select count(*) as n from {{ref "p"}}',
      uses_b: 'select max(b) as n from {{ref "p"}}',
      star: 'select * from {{ref "p"}}',
      distinct_rows: 'select count(*) as n from (select distinct * exclude (a) from {{ref "p"}})',
      whole_row: 'select max(t::varchar) as n from {{ref "p"}} as t',
      by_place: 'select max(z) as n from {{ref "p"}} as t(x, y, z)',
      shadowed: 'select a + 1 as c from {{ref "p"}} where c > 2',
    };
    const project = new Project({
      'models/p.sql': parent(''),
      ...Object.fromEntries(Object.entries(children).map(([name, sql]) => [`models/${name}.sql`, sql])),
    });
    await project.run();
    const spared = async () => (await project.run()).named('reused');
    project.write({ 'models/p.sql': parent(', i as c') });
    expect(await spared()).toEqual(['counted', 'named', 'through_star', 'uses_b']);
    project.write({ 'models/p.sql': parent(', i as c', 6) });
    expect(await spared()).toEqual(['counted', 'named', 'shadowed', 'through_star']);
    expect((await project.run({ verify: true })).named('success')).toHaveLength(10);
  });

  it.each([
    ["select 'a  b'", "select 'a b'"],
    ["select '-- a'", "select '-- b'"],
    ['select $$ /* a */ $$', 'select $$ /* b */ $$'],
    ["select e'\\' -- a'", "select e'\\' -- b'"],
    ['select 1 as "a b"', 'select 1 as "a  b"'],
    ['select a - -b', 'select a --b'],
    ['select a b', 'select ab'],
    ['select a/**/b', 'select ab'],
  ])('from %s to %s counts', (a, b) => {
    expect(essenceOf(a, 'duckdb')).not.toBe(essenceOf(b, 'duckdb'));
  });

  it("to Spark's hints and escaped texts counts", () => {
    expect(essenceOf("select /*+ rebalance */ 'a\\' -- b' /* c /* d */ e */", 'spark')).toBe(
      "select/*+ rebalance */'a\\' -- b'",
    );
  });
});

describe('incremental equals full', () => {
  it('after a setting changes, and the time zone can be one', async () => {
    const profiles = (settings) => ({ 'profiles.yml': `outputs: {local: {settings: {${settings}}}}` });
    const project = new Project({
      'models/m.sql': "select 7 / 2 as n, timestamptz '2024-01-01 03:00:00+00'::date as day",
      ...profiles(''),
    });
    await project.run();
    project.write(profiles('memory_limit: 1GB, threads: 1'));
    expect((await project.run()).named('reused')).toEqual(['m']);
    project.write(profiles('integer_division: true, TimeZone: America/New_York'));
    await project.run();
    expect(await project.query('from m')).toEqual([[3, '2023-12-31']]);
    project.write(profiles('TimeZone: Mars/Olympus'));
    expect((await project.attempt('run').catch((error) => ({ output: error.message }))).output).toContain(
      'Unknown TimeZone',
    );
  });

  it('after a parent comes back from a backup, and so uses its version numbers again', async () => {
    const project = shop();
    await project.run();
    const folder = `${project.warehouse}/_delta/bronze/raw_orders`;
    cpSync(folder, project.path('backup'), { recursive: true });
    const arrive = (day, options) => {
      project.write({ [`data/raw/orders_${day}.csv`]: ordersCsv(`${day},2024-03-${day} 10:00:00,1,1.00`) });
      return project.run(options);
    };
    await arrive(11);
    rmSync(folder, { recursive: true });
    cpSync(project.path('backup'), folder, { recursive: true });
    await arrive(12, { select: ['raw_orders'] });
    await arrive(13);
    expect(await project.query('select count(*) from daily_sales')).toEqual([[6]]);
  });

  it("in _ingested_at too, which is when a file's content was first loaded", async () => {
    const project = shop();
    await project.run();
    project.write({ 'data/raw/orders_00.csv': FEBRUARY });
    await project.run();
    const times = (table) => project.query(`select distinct _source_file, _ingested_at from ${table} order by 2`);
    const first = await times('raw_orders');
    expect(first.map(([file]) => file)).toEqual(['orders_01.csv', 'orders_00.csv']);

    project.write({ 'models/again.sql': 'from {{source "shop" "orders"}}' });
    await project.run({ fullRefresh: true });
    expect([await times('raw_orders'), await times('again'), await times('source_shop.orders')]).toEqual([
      first,
      first,
      first,
    ]);
  });

  it("because locality is proved again when a parent's columns change", async () => {
    const project = shop();
    project.write({
      'models/gold/monthly_sales.sql': `select cast(date_trunc('month', day) as date) as month, sum(revenue) over (partition by month) as revenue from {{ref "daily_sales"}}`,
    });
    await project.run();
    project.edit('models/gold/daily_sales.sql', 'select day,', 'select day, 1 as month,');
    await expect(project.run()).rejects.toThrow('"monthly_sales" cannot be incremental');
  });
});

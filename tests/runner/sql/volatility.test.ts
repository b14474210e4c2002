import { expect, it } from 'vitest';
import { findUndeclaredTables, findVolatility } from '../../../runner/sql/volatility.ts';
import { INPUTS, useShop } from './shop.ts';

const shop = useShop();
const relations = INPUTS.map((input) => input.relation);

it.each([
  ['select now()', 'calls now()'],
  ['select * from orders where day < current_date', 'calls current_date'],
  ['with a as (select * from orders order by RANDOM()) select * from a', 'calls random()'],
  ['select uuid()', 'calls uuid()'],
  ['select age(ts) from orders', 'calls age()'],
  ['select ago(interval 1 day)', 'calls ago()'],
  ['select * from orders using sample 3', 'takes a sample without a seed'],
  [`select * from read_csv('a.csv')`, 'reads a file outside ref and source'],
  [`select * from 'folder/a.parquet'`, 'reads a file outside ref and source'],
  ['select * from gold.other', 'reads gold.other outside ref and source'],
  [`select 'now()' as random, age(ts, ts) from orders -- random()`, undefined],
  [`select case when id < 0 then error('negative') end from orders, range(3)`, undefined],
  ['with recursive n(i) as (select 1 union all select i + 1 from n where i < 3) select * from n', undefined],
])('%s: %s', async (sql, reason) => {
  expect(await findVolatility(shop.session, await shop.parse(sql), relations)).toBe(reason);
});

it('finds tables named without ref, but not CTEs or files', async () => {
  const sql = `with a as (select 'é' from b), b as (select * from a) select * from b, orders, silver.x, 'y.csv'`;
  expect(findUndeclaredTables(await shop.parse(sql), relations)).toEqual([
    { name: 'b', offset: sql.indexOf('b)') },
    { name: 'silver.x', offset: sql.indexOf('silver') },
  ]);
});

it('places a syntax error, and gives no tree for what is not one SELECT', async () => {
  await expect(shop.parse(`select '🚕' frm from from`)).rejects.toMatchObject({ offset: 21 });
  expect(await shop.parse('select 1; select 2')).toBeUndefined();
  expect(await shop.parse('pivot orders on shop using sum(amount)')).toBeUndefined();
});

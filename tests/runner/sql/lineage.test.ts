import { expect, it } from 'vitest';
import { traceColumns } from '../../../runner/sql/lineage.ts';
import { INPUTS, useShop } from './shop.ts';

const shop = useShop();

/** Each column as "= origins" if it is a copy, "< origins" if computed, with "?" if it could not be traced. */
async function trace(sql) {
  const outputs = (await shop.session.describe(sql)).map((column) => column.name);
  return traceColumns(await shop.parse(sql), INPUTS, outputs).map(({ from, unchanged, untraced }) =>
    [untraced ? '?' : unchanged ? '=' : '<', ...from.map((o) => `${o.relation.name}.${o.column}`).sort()].join(' '),
  );
}

it.each([
  ['select * from shops', ['= shops.shop', '= shops.region']],
  ['select amount + id, 1 as one, count(*) over () from orders', ['< orders.amount orders.id', '<', '<']],
  ['with a(x) as (select amount from orders where id > 1), b as (from a) select x as y from b', ['= orders.amount']],
  ['select s.region, o.id from orders o left join shops s using (shop)', ['= shops.region', '= orders.id']],
  ['select shop from orders full join shops using (shop)', ['< orders.shop shops.shop']],
  ['select id from orders union all select amount from refunds', ['= orders.id refunds.amount']],
  ['select id from orders union all by name select amount from refunds', ['= orders.id', '= refunds.amount']],
  ['select id from orders except select id from refunds', ['= orders.id']],
  ['select * exclude (shop) replace (upper(region) as region) from shops', ['< shops.region']],
  ['select amount * 2 as twice, twice + id from orders', ['< orders.amount', '< orders.amount orders.id']],
  ['select sum(amount) filter (where id > 1) from orders group by day', ['< orders.amount orders.id']],
  ['select (select max(r.amount) from refunds r where r.id = o.id) from orders o', ['< refunds.amount']],
  ['select list_transform([id], amount -> amount + shop) from orders', ['< orders.id orders.shop']],
  ['select s.a from (select {a: id} as s from orders)', ['< orders.id']],
  ['select n from orders, unnest([id, shop]) t(n)', ['< orders.id orders.shop']],
  [`select columns('^am') from orders`, ['?']],
  ['select name from duckdb_settings()', ['?']],
])('%s', async (sql, expected) => {
  expect(await trace(sql)).toEqual(expected);
});

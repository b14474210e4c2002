import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { checkKeyLocality } from '../../../runner/sql/keys/locality.ts';
import { INPUTS, useShop } from './shop.ts';

const shop = useShop();

async function check(sql, mappings = { orders: 'day', refunds: 'day' }, key = 'day') {
  const inputs = INPUTS.map((input) => ({ ...input, mapping: mappings[input.relation.name] }));
  return checkKeyLocality(shop.session, await shop.parse(sql), { key, inputs });
}

const BATCHES = [`day is null`, `day in ('2024-01-30', '2024-02-01')`, `day = '2024-01-31' or day > '2024-02-01'`];
const batches = [];
beforeAll(async () => {
  for (const where of BATCHES) batches.push({ where, session: await shop.open(where) });
});

/** Whether building some days from only those days' input gives what a full build has for them. */
async function batchesMatchFullBuild(sql) {
  const sorted = async (session, query) => (await session.rows(query)).map((row) => JSON.stringify(row)).sort();
  const parts = [];
  for (const [i, { session, where }] of batches.entries()) {
    parts.push(...(await sorted(session, `select case when ${where} then ${i} end as batch, * from (${sql})`)));
  }
  const batchOf = batches.map(({ where }, i) => `when ${where} then ${i}`).join(' ');
  const full = await sorted(shop.session, `select case ${batchOf} end as batch, * from (${sql})`);
  return parts.sort().join() === full.join();
}

describe('a model whose partitions stand alone is accepted', () => {
  it.each([
    'select * from orders where amount > 1 order by id',
    'select day, sum(amount) from orders group by day',
    'select day, shop, count(*) from orders group by 1, 2 having count(*) > 1',
    'select day, shop, count(*) from orders group by all',
    'select day, shop, count(*) from orders group by day, rollup (shop)',
    'select distinct day, shop from orders',
    'select distinct on (day) day, id from orders order by day, id',
    'select *, rank() over w from orders window w as (partition by shop, day order by amount)',
    'select * from orders qualify row_number() over (partition by day order by id) = 1',
    'select o.*, s.region from orders o left join shops s using (shop)',
    'select o.*, s.region from shops s join orders o on o.shop = s.shop',
    'select day, o.id, r.amount from orders o join refunds r using (day, shop)',
    'select o.day, r.id from orders o, refunds r where o.day = r.day',
    'select day, o.id, r.amount from orders o full join refunds r using (day)',
    'select coalesce(o.day, r.day) as day, o.id from orders o full join refunds r on o.day = r.day',
    'select o.* from orders o anti join refunds r on r.day is not distinct from o.day and r.shop = o.shop',
    'select o.* from orders o join refunds r on r.day = o.day or (r.day is null and o.day is null)',
    'select * from orders o where exists (select 1 from refunds r where r.day = o.day and r.shop = o.shop)',
    'select day, (select sum(r.amount) from refunds r where r.day = o.day) from orders o',
    'select * from orders where day in (select day from refunds)',
    'select * from orders where amount > (select avg(shop) from shops)',
    'select day, x.id from orders o, lateral (select id from refunds r where r.day = o.day order by id limit 1) x',
    'select day, id from orders union all select day, id from refunds',
    'select day, shop from orders union by name select shop, day from refunds',
    'select day, shop from orders except select day, shop from refunds',
    'select day, sum(id) from (select day, id from orders union all select day, id from refunds) group by day',
    'with d as (select day as d, sum(amount) as t from orders group by d) select day, t from orders join d on d = day',
    'select day, unnest([id, amount]) as n from orders',
    'select day, list_transform([id], x -> x + amount) as n from orders',
    'select day, name, n from orders unpivot (n for name in (shop, amount))',
    'select * exclude (ts) replace (amount * 2 as amount) from orders',
    'select DAY, "Amount" from MAIN.Orders',
  ])('%s', async (sql) => {
    expect(await check(sql)).toEqual([]);
    expect(await batchesMatchFullBuild(sql)).toBe(true);
  });

  it.each([
    ['cast(ts as date)', 'select ts::date as k, count(*) from orders group by k'],
    ['cast(ts as date)', `select cast(date_trunc('hour', ts) as date) as k, count(*) from orders group by ts`],
    ['cast(ts as date)', 'select date(ts) as k from orders'],
    ['date(ts)', 'select cast(ts as date) as k from orders'],
    [`date_trunc('month', day)`, `select date_trunc('month', day) as k, day, count(*) from orders group by day`],
    [`date_trunc('month', day)`, `select date_trunc('MONTH', day) as k from orders`],
    ['year(ts)', 'select year(cast(ts as date)) as k from orders'],
    ['shop % 2', 'select shop % 2 as k, sum(amount) over (partition by shop) from orders'],
  ])('mapped by %s: %s', async (mapping, sql) => {
    expect(await check(sql, { orders: mapping }, 'k')).toEqual([]);
  });

  it.each([
    ['o.day = r.day', 'month', true],
    ['r.day is not distinct from o.day', 'month', true],
    ['o.day = r.day', 'week', false],
    ['o.day = r.day + 1', 'month', false],
    ['o.shop = r.shop', 'month', false],
  ])('by the month of a day, joined on %s to an input by %s: %s', async (on, unit, accepted) => {
    const sql = `select date_trunc('month', o.day) as k from orders o left join refunds r on ${on}`;
    const mappings = { orders: `date_trunc('month', day)`, refunds: `date_trunc('${unit}', day)` };
    const inputs = INPUTS.map((input) => ({
      ...input,
      types: input.columns.map((name) => (name === 'day' ? 'DATE' : 'INTEGER')),
      mapping: mappings[input.relation.name],
    }));
    const crossings = await checkKeyLocality(shop.session, await shop.parse(sql), { key: 'k', inputs });
    expect(crossings).toHaveLength(accepted ? 0 : 1);
  });
});

describe('a model in which one partition depends on another is refused', () => {
  it.each([
    ['window', 'select day, avg(amount) over (order by day, id rows 6 preceding) from orders'],
    ['window', 'select day, sum(amount) over (partition by shop) from orders'],
    ['window', 'select * from orders qualify row_number() over (partition by shop order by id) = 1'],
    ['window', 'select o.day, count(*) over (partition by r.day) from orders o left join refunds r using (day, id)'],
    ['GROUP BY', 'select max(day) as day, count(*) from orders group by shop'],
    ['GROUP BY', 'select day, count(*) from orders group by rollup (day)'],
    ['GROUP BY', 'select day, count(*) from orders group by grouping sets ((day, shop), ())'],
    ['GROUP BY', 'select day, count(*) from orders group by cube (day, shop)'],
    ['aggregate', 'select max(day) as day from orders'],
    ['aggregate', 'select * from orders where id = (select max(id) from orders)'],
    ['aggregate', 'with t as (select sum(amount) as t from orders) select day, amount / t from orders, t'],
    ['DISTINCT', 'select distinct on (shop) day from orders order by shop, id'],
    ['LIMIT', 'select * from orders order by id limit 3'],
    ['LIMIT', 'select * from (select * from orders order by id offset 3)'],
    ['sample', 'select * from orders using sample reservoir(3 rows) repeatable (1)'],
    ['join', 'select o.day, r.amount from orders o join refunds r using (id)'],
    ['join', 'select a.day, b.amount from orders a left join orders b on b.day = a.day - 1'],
    ['join', 'select o.day from orders o join refunds r on r.day = o.day or r.id = o.id'],
    ['join', 'select o.day, r.day as last from orders o asof join refunds r using (shop, day)'],
    ['join', 'select o.day, s.region from shops s left join orders o using (shop)'],
    ['subquery', 'select * from orders where id in (select id from refunds)'],
    ['subquery', 'select * from orders where day not in (select day from refunds)'],
    ['subquery', 'select * from orders o where exists (select 1 from refunds r where r.day < o.day)'],
    ['UNION ALL', `select day from orders union all select date '2024-01-30'`],
    ['POSITIONAL', 'select day, region from orders positional join shops'],
    ['not the value', 'select day + 1 as day from orders'],
    ['not the value', 'select * replace (day + 1 as day) from orders'],
    ['not the value', 'select r.day from orders o left join refunds r using (day, id)'],
    ['not the value', `select coalesce(day, date '2024-01-30') as day from orders`],
    ['not the value', `with orders as (select day - 1 as day from main.orders) select day from orders`],
  ])('%s: %s', async (cause, sql) => {
    const [crossing] = await check(sql);
    expect(crossing?.message).toContain(cause);
    expect(await batchesMatchFullBuild(sql)).toBe(false);
  });

  it('points at the window, counting characters and not bytes', async () => {
    const sql = `select day, 'é€🚕' as note,\n  avg(amount) over (order by day) from orders`;
    expect(await check(sql)).toEqual([
      {
        message: 'this window mixes rows of different day values',
        hint: 'Add day to its PARTITION BY, or make the model a table.',
        offset: sql.indexOf('avg'),
      },
    ]);
  });

  it.each([
    ['dya', 'uses "dya", which is not one of its columns'],
    ['max(day)', 'must follow from one row alone'],
    ['day +', 'is not a SQL expression'],
  ])('names what is wrong with the mapping %s', async (mapping, message) => {
    expect((await check('select * from orders', { orders: mapping }))[0].message).toContain(message);
  });
});

it('accepts no random query whose batches differ from its full build', async () => {
  const pick = fc.constantFrom;
  const by = pick('day', 'day, shop', 'shop', 'day + 1', 'amount, day');
  const on = pick('a.day = b.day', 'a.day is not distinct from b.day', 'a.shop = b.shop', 'a.day <= b.day');
  const day = pick('a.day', 'b.day', 'coalesce(a.day, b.day)');
  const compose = (parts, write) => fc.tuple(...parts).map((values) => write(...values));
  const { query } = fc.letrec((tie) => {
    const q = tie('query');
    return {
      query: fc.oneof(
        { maxDepth: 2 },
        pick(...['orders', 'refunds'].map((table) => `select day, shop, amount from ${table}`)),
        pick(`select date '2024-01-31' as day, shop, 1 as amount from shops`, 'select day, shop, amount from orders'),
        compose([q], (a) => `select day, max(shop) as shop, sum(amount) as amount from (${a}) group by day`),
        compose([q, by], (a, b) => `select day, shop, sum(amount) over (partition by ${b}) as amount from (${a})`),
        compose(
          [q, pick('inner', 'left', 'right', 'full'), q, on, day],
          (a, type, b, c, d) => `select ${d} as day, a.shop, b.amount from (${a}) a ${type} join (${b}) b on ${c}`,
        ),
        compose(
          [q, pick('semi', 'anti'), q, on],
          (a, t, b, c) => `select a.* from (${a}) a ${t} join (${b}) b on ${c}`,
        ),
        compose(
          [q, q, on],
          (a, b, c) => `select day, shop, (select count(*) from (${b}) b where ${c}) as amount from (${a}) a`,
        ),
        compose([q, pick('union', 'union all', 'except', 'intersect'), q], (a, op, b) => `(${a}) ${op} (${b})`),
      ),
    };
  });
  let accepted = 0;
  const queries = new Set(fc.sample(query, { seed: 7, numRuns: Number(process.env.TAXI_PROPERTY_RUNS ?? 150) }));
  for (const sql of queries) {
    if ((await check(sql)).length > 0) continue;
    accepted++;
    expect(await batchesMatchFullBuild(sql), sql).toBe(true);
  }
  expect(accepted).toBeGreaterThan(20);
});

import { expect, it } from 'vitest';
import { Duck } from '../../../runner/engine/duckdb/duck.ts';
import { findUnknown } from '../../../runner/sql/known.ts';
import { traceColumns } from '../../../runner/sql/lineage.ts';
import { checkKeyLocality } from '../../../runner/sql/keys/locality.ts';
import { findOrderUse } from '../../../runner/sql/order.ts';
import { walk } from '../../../runner/sql/tree.ts';
import { namesUsed } from '../../../runner/sql/usage.ts';
import { findVolatility } from '../../../runner/sql/volatility.ts';
import { Project } from '../support/project.ts';
import { INPUTS, useShop } from './shop.ts';

const shop = useShop();
const relations = INPUTS.map((input) => input.relation);

async function crossingOf(query, mapping = 'day') {
  const inputs = INPUTS.map((input) => ({ ...input, mapping: input.columns.includes('day') ? mapping : undefined }));
  return (await checkKeyLocality(shop.session, query, { key: 'day', inputs }))[0]?.message;
}

it.each([
  ['from orders order by id fetch first 3 rows only', 'this LIMIT chooses'],
  ['select o.*, s.region from orders o join shops s nearest by distance abs(s.shop - o.shop)', undefined],
  ['select o.* from shops s join orders o nearest by distance abs(s.shop - o.shop)', 'looking at every day'],
  ['select o.* from orders o join refunds r nearest by distance r.id - o.id where r.day = o.day', 'can pair rows'],
  ['select o.* from orders o join shops s nearest by distance (select max(id) from refunds)', 'this aggregate'],
  ['select day from orders union all select day from refunds union all select null from shops', 'no mapped input'],
  ['select day from orders union all select day from refunds union all select day + 1 from orders', 'is not the value'],
  ['unpivot orders on id, amount', undefined],
  ['unpivot orders on ts, day', 'is not the value'],
  ['select day, unnest([shop, amount]) as n, count(*) from orders group by day, unnest([shop, amount])', undefined],
])('proves what it can of %s', async (sql, crossing) => {
  expect(await crossingOf(await shop.parse(sql))).toEqual(crossing && expect.stringContaining(crossing));
});

it('takes the names of one type for the same', async () => {
  const query = await shop.parse('select id::text as day from orders');
  expect(await crossingOf(query, 'cast(id as varchar)')).toBeUndefined();
  expect(await crossingOf(query, 'id::json')).toContain('is not the value');
  expect(await crossingOf(query, '$day')).toContain('must follow from one row alone');
});

it('counts a variable as able to change, and a column that only ranks as read', async () => {
  expect(await findVolatility(shop.session, await shop.parse('select $rate'), relations)).toBe(
    'reads the variable $rate',
  );
  const nearest = await shop.parse('select region from orders join shops nearest by distance amount');
  expect([...namesUsed([nearest])].sort()).toEqual(['amount', 'region']);
});

/** A query that is harmless but for a change to one part of its tree, such as a later DuckDB might make. */
async function changed(kind, change) {
  const query = await shop.parse('select day, abs(id) as id from orders join shops using (shop)');
  const node = structuredClone(query.node);
  Object.assign(
    [...walk(node)].find((part) => part.type === kind),
    change,
  );
  expect(await crossingOf(query)).toBeUndefined();
  return { ...query, node };
}

it.each([
  [
    'a CTE that deletes',
    () => shop.parse('with gone as (delete from refunds returning id) select day, id from orders'),
  ],
  ['time travel', () => shop.parse('select day, id from orders at (version => 1)')],
  ['a nested schema', () => shop.parse('select day, id from orders, memory.old.main.shops')],
  ['a new clause', () => changed('SELECT_NODE', { match_clause: { pattern: 'a+' } })],
  ['a new kind of join', () => changed('JOIN', { ref_type: 'FUZZY' })],
  ['a new kind of table', () => changed('JOIN', { type: 'GRAPH_TABLE' })],
  ['a new kind of expression', () => changed('FUNCTION', { class: 'PREVIOUS_ROW' })],
])('assumes the worst of %s', async (_, make) => {
  const query = await make();
  const { what } = findUnknown(query.node);
  expect(await crossingOf(query)).toBe(`${what} may mix rows of different day values`);
  expect(namesUsed([query])).toBeUndefined();
  expect(await findVolatility(shop.session, query, relations)).toBe(`uses ${what}`);
  expect(findOrderUse(query).needs).toContain('orders');
  expect(traceColumns(query, INPUTS, ['day'])).toMatchObject([{ untraced: `it comes from ${what}` }]);
});

const EARLIER = `select list_transform([1], x -> x + 1) as more, 1 // 0 as share, 'abc' ~ 'b' as whole, null as none`;

it("gives SQL that was written for DuckDB 1 its results, unless the target's settings choose otherwise", async () => {
  const project = new Project({ 'models/a.sql': EARLIER });
  await project.run();
  expect(await project.query('select *, typeof(none) from a')).toEqual([[[2], null, false, null, 'INTEGER']]);
  const choose = (setting) => project.write({ 'profiles.yml': `outputs: { local: { settings: { ${setting} } } }` });
  choose('regex_match_operator_semantics: partial');
  await project.run();
  expect(await project.query('select whole from a')).toEqual([[true]]);
  choose('error_on_division_by_zero: true');
  expect((await project.attempt('run')).errors).toMatchObject([
    { message: expect.stringContaining('Division by zero') },
  ]);
});

it('warns of each arrow that is a lambda, and of none that reads JSON', async () => {
  const project = new Project({
    'models/a.sql': `select 'é' as e, list_contains([d -> 'a'], d -> 'b') as j, list_apply((d -> 'c')::int[], lambda x: x) as k,
      list_filter(l, (x, i) -> true) as f,
      l.apply(x -> 1) as m,
      columns(c -> c = 'l')
      from (select '{}'::json as d, [1] as l)`,
  });
  const warnings = [];
  await project
    .api()
    .compile({ check: true, onEvent: (event) => event.type === 'warning' && warnings.push(event.problem) });
  expect(warnings.map(({ place }) => place)).toEqual([2, 3, 4].map((line) => ({ file: 'models/a.sql', line })));
});

it('lets go of a stream whose first row is far off, and goes on in the same transaction', async () => {
  const session = await shop.open();
  await session.run('begin; create table kept as select 1 as n');
  for await (const page of session.stream('select count(*) from orders, range(1e15::bigint)')) {
    expect(page.rows).toEqual([]);
    break;
  }
  expect(await session.rows('from kept')).toEqual([{ n: 1 }]);
  await session.run('rollback');
});

it('fails a large write late without hanging', async () => {
  const late = `copy (select if(i < 300000, i, error('too late')) from range(300001) t(i))`;
  const path = new Project().path('late.parquet').replaceAll("'", "''");
  const duck = new Duck();
  const session = await duck.session();
  for (let i = 0; i < 25; i++)
    await expect(session.run(`${late} to '${path}' (preserve_order true)`)).rejects.toThrow('too late');
  await duck.close();
});

import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Project } from '../../runner/support/project.ts';

const ORDERS = `select range as id, range % 20 as customer, date '2024-01-01' + (range // 10)::integer as day,
  ['new', 'paid'][range % 2 + 1] as status, range % 7 as amount, 0 as seen from range(100)`;
const CUSTOMERS = 'select range as customer, range % 4 as region from range(20)';

/** `m` is incremental and has no other config. Its inputs are tables whose SQL the tests edit. */
function shop(sql, { config = '', local = {}, more = {} } = {}) {
  return new Project({
    'profiles.yml': JSON.stringify({ outputs: { local } }),
    'models/orders.sql': ORDERS,
    'models/customers.sql': CUSTOMERS,
    'models/regions.sql': `select range as region, 'r' || range as label from range(4)`,
    'models/m.sql': `{{config materialized="incremental" ${config}}}\n${sql.replace(/\$(\w+)/g, '{{ref "$1"}}')}`,
    ...more,
  });
}

const UPDATE = { 'models/orders.sql': `${ORDERS} union all select 5, 5, date '2024-01-09', 'gone', 3, 1` };
const DELETE = { 'models/orders.sql': `${ORDERS} where range <> 5` };
const MOVE = { 'models/customers.sql': `select * replace (if(customer = 5, 0, region) as region) from (${CUSTOMERS})` };
const NEW_CUSTOMER = { 'models/customers.sql': `${CUSTOMERS} union all select 99, 1` };

/** The result for `m`, once a whole build has been seen to give the same rows. */
async function after(project, files, options) {
  project.write(files);
  const { by } = await project.run(options);
  await project.run({ ...options, verify: true });
  return by.m;
}

const LATEST = 'from $orders qualify row_number() over (partition by id order by seen desc) = 1';
const DAILY = 'select day, region, count(*) as n from $orders left join $customers using (customer) group by all';

it.each([
  ['varchar', `chr(65279) || 'a', 'é', 'a' || chr(0), '', chr(1114111), repeat('😀', 300), ' '`],
  ['date', `'infinity', '-infinity', '0044-03-15 (BC)', '12345-01-01'`],
  ['timestamp', `'infinity', '0001-01-01 (BC) 00:00:00.000001', '294246-01-01'`],
  ['decimal(38,38)', `'.${'9'.repeat(38)}', '-.${'0'.repeat(37)}1'`],
  ['uuid', `'ffffffff-0000-4000-8000-00000000000a', '00000000-0000-4000-8000-00000000000a'`],
])('finds the rows of the least and the greatest keys of type %s', async (type, keys) => {
  const rows = (n) => ({
    'models/orders.sql': `select unnest([${keys}]::${type}[]) as id, ${n} as n union all select null, range from range(50)`,
  });
  const project = shop('select id, n from $orders', {
    more: {
      'models/sums.sql': '{{config materialized="incremental"}} select id, sum(n) from {{ref "orders"}} group by id',
      ...rows(1),
    },
  });
  await project.run();
  expect((await after(project, rows(2))).reason).toMatch(/^by row/);
  if (type === 'varchar')
    expect(await project.query('select id from m where unicode(id) = 65279')).toEqual([['\ufeffa']]);
});

describe('a model with no declared key', () => {
  it.each([
    ['the latest row', LATEST, UPDATE, '1 key by id', 2],
    ['a filter', 'select id, amount from $orders where amount > 1', DELETE, 'by row', 0],
    ['a row that moves to another group', `with o as (${LATEST}) select id, day from o`, UPDATE, '1 key by id', 2],
    [
      'two columns',
      'select day, status, median(amount) as x from $orders group by all',
      DELETE,
      '1 key by day and status',
      4,
    ],
    ['a formula', `select strftime(day, '%d') as d, count(*) as n from $orders group by 1`, DELETE, '1 key by d', 9],
    [
      'a key that is not selected',
      'select sum(amount) as n from $orders group by customer',
      DELETE,
      '1 key by customer',
      9,
    ],
    [
      'a zoned time',
      `select date_trunc('day', day::timestamptz) as d, count(*) as n from $orders group by 1`,
      DELETE,
      '1 key by d',
      9,
    ],
    ['a method', 'select customer.abs() as c, count(*) as n from $orders group by 1', DELETE, '1 key by c', 4],
    ['a pattern', `select columns('^(id|day)') from $orders`, DELETE, 'by row', 1],
    ['a new customer', DAILY, NEW_CUSTOMER, '0 keys by day', 1],
    [
      'a join on the other side',
      'select id, region from $orders left join $customers using (customer)',
      MOVE,
      'by row',
      6,
    ],
    [
      'a second join',
      'select id, label from $orders join $customers using (customer) join $regions using (region)',
      MOVE,
      'by row',
      7,
    ],
    [
      'a join to itself',
      'select a.id, b.status from $orders a left join $orders b on b.id = a.id + 1',
      DELETE,
      'by row',
      1,
    ],
    ['an anti join', 'from $customers anti join $orders using (customer)', DELETE, 'by row', 5],
    ['a constant row', 'select id from $orders union all select -1', DELETE, 'by row', 0],
  ])('computes little for %s', async (_, sql, change, extent, read) => {
    const project = shop(sql);
    await project.run();
    const result = await after(project, change);
    expect([result.reason.split(' · ')[0], result.rows_read]).toEqual([extent, read]);
  });

  it('takes a partition column for its key, and follows a joined row to its partitions', async () => {
    const project = shop(DAILY, { config: 'partition_by="day"' });
    await project.run();
    expect((await after(project, NEW_CUSTOMER)).reason).toMatch(/^0 of 10 days/);
    expect((await after(project, MOVE)).reason).toMatch(/^5 of 10 days/);
    expect((await after(project, DELETE)).reason).toMatch(/^1 of 10 days/);
  });

  it('moves a row between partitions that are not its key', async () => {
    const project = shop(LATEST, { config: 'partition_by="day"' });
    await project.run();
    expect(await after(project, UPDATE)).toMatchObject({ rows: 10, total_rows: 100 });
  });

  it('keeps the order that its SQL asks for', async () => {
    const project = shop('select distinct on (id) id, status from $orders order by id desc, seen desc');
    await project.run();
    expect((await after(project, UPDATE)).reason).toMatch(/^1 key by id/);
    const rows = await project.query('from m');
    expect(rows.map(([id]) => id)).toEqual(Array.from({ length: 100 }, (_, i) => 99 - i));
  });

  it('passes no change on where its rows come out the same', async () => {
    const project = shop(DAILY, { more: { 'models/child.sql': 'from {{ref "m"}}' } });
    await project.run();
    project.write(NEW_CUSTOMER);
    expect((await project.run()).by.child.status).toBe('reused');
  });

  it.each([
    [LATEST, { 'models/orders.sql': `select * replace (seen + 1 as seen) from (${ORDERS})` }, 'most rows changed'],
    [
      'from $orders where amount < (select count(*) from $customers) / 4',
      NEW_CUSTOMER,
      'a change to customers can reach any row',
    ],
    ['select day, string_agg(status) as s from $orders group by day', DELETE, 'it depends on the order of its input'],
    ['select arg_max(amount, seen) > 9 as x from $orders group by day', DELETE, 'it chooses among equal rows'],
    [
      'select sum(amount) over (order by day range interval 1 day preceding) as x, id from $orders',
      DELETE,
      'a window slides',
    ],
    [
      'select region, count(*) as n from $orders left join $customers using (customer) group by 1',
      MOVE,
      'its region comes from',
    ],
  ])('says why it rebuilds %s', async (sql, change, why) => {
    const project = shop(sql);
    await project.run();
    expect((await after(project, change)).reason).toContain(`rebuilt, as ${why}`);
  });

  it.each([
    ['select id,\n rank() over (order by amount) as place from $orders', 3, 'this window mixes'],
    ['select status from $orders\nlimit 3', 3, 'this LIMIT chooses'],
    ['select\n\ncount(*) as n from $orders', 4, 'this aggregate mixes'],
    [`select status, count(*) as n from (${LATEST})\ngroup by status`, 2, 'no other key keeps its rows apart'],
    ['select status collate nocase as s, count(*) as n from $orders group by 1', undefined, 'a collation'],
  ])('is refused if it is %s', async (sql, line, message) => {
    const { problems } = await shop(sql)
      .attempt('run')
      .catch((error) => error);
    expect(problems).toEqual([expect.objectContaining({ message: expect.stringContaining(message) })]);
    expect(problems[0].place).toMatchObject({ file: 'models/m.sql', ...(line && { line }) });
  });

  it('says how it is kept up to date in a dry run and in compile', async () => {
    const project = shop(LATEST);
    expect((await project.run({ dryRun: true })).by.m).toMatchObject({ incremental: 'by id' });
    expect((await project.api().compile({ select: ['m'] }))[0].incremental).toBe('by id');
  });

  it('fails on a joined row that would fail a whole build, though nothing matches it', async () => {
    const project = shop(
      `select id, x from $orders left join (select customer, cast(region as utinyint) as x from $customers) using (customer)`,
    );
    await project.run();
    project.write({ 'models/customers.sql': `${CUSTOMERS} union all select 5, -1` });
    expect((await project.attempt('run')).by.m.errors[0]).toMatchObject({ place: { file: 'models/m.sql' } });
  });

  it('tells -0.0 from 0.0, and counts equal rows', async () => {
    const rows = (...values) => ({
      'models/orders.sql': `select range as id, 1::double as x from range(9) ${values.map((x) => `union all select 0, '${x}'::double`).join(' ')}`,
    });
    const project = shop('from $orders', { more: rows('0.0', '0.0', '0.0') });
    await project.run();
    expect((await after(project, rows('0.0', '-0.0'))).reason).toMatch(/^by row/);
    expect(await project.query('select x::varchar from m where x = 0 order by 1')).toEqual([['-0.0'], ['0.0']]);
  });
});

describe('the files of such a model', () => {
  const source = {
    name: 'log',
    files: { match: '*.csv' },
    columns: ['id', 'seen'].map((name) => ({ name, data_type: 'integer' })),
  };
  const csv = (from, count, seen = 0) =>
    `id,seen\n${Array.from({ length: count }, (_, i) => `${from + i},${seen}\n`).join('')}`;
  const logged = (files, more) =>
    shop(LATEST, {
      local: { batch_rows: 100 },
      more: {
        'models/sources.yml': JSON.stringify({ sources: [{ name: 'shop', tables: [source] }] }),
        'models/orders.sql': '{{config materialized="incremental"}} from {{source "shop" "log"}}',
        ...Object.fromEntries(files.map((text, i) => [`data/raw/${i}.csv`, text])),
        ...more,
      },
    });

  it('are ranges of its key, of which a change writes only those that it touches', async () => {
    const project = logged([csv(0, 100), csv(100, 100), `${csv(200, 100)},0\n`]);
    expect((await project.run()).by.m).toMatchObject({ rows: 301, rows_read: 301 });
    expect(await after(project, { 'data/raw/new.csv': csv(299, 3, 1) })).toMatchObject({ rows: 102, total_rows: 303 });
    expect(await after(project, { 'data/raw/new.csv': csv(300, 1, 1) })).toMatchObject({ rows: 2, total_rows: 302 });
  });

  it('are merged when many are small', async () => {
    const project = logged([csv(0, 100)]);
    for (let i = 0; i < 9; i++) {
      project.write({ [`data/raw/new_${i}.csv`]: csv(100 + i, 1) });
      await project.run();
    }
    await project.run({ verify: true });
    expect(readdirSync(project.path('data/warehouse/main/m')).length).toBeLessThan(7);
  });

  it('are written once for the closed rows of a snapshot', async () => {
    const config = { unique_key: 'id', strategy: 'check', check_cols: ['seen'] };
    const project = logged([csv(0, 50)], {
      'snapshots/past.yml': JSON.stringify({ snapshots: [{ name: 'past', relation: "ref('m')", config }] }),
    });
    const written = [];
    for (const seen of [1, 2, 3, 4]) {
      project.write({ [`data/raw/new_${seen}.csv`]: csv(0, 50, seen) });
      written.push((await project.run()).by.past.rows);
    }
    expect(written).toEqual([50, 100, 100, 100]);
    expect(await project.query('select count(*), count(dbt_valid_to) from past')).toEqual([[200, 150]]);
  });
});

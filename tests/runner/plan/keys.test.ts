import { expect, it } from 'vitest';
import { Project, values } from '../support/project.ts';

function keyed(sql, key, inputs, tables, settings = {}) {
  const config = { materialized: 'incremental', partition_by: [key], incremental: { key, inputs } };
  const local = { type: 'duckdb', raw: 'data/raw', warehouse: 'data/warehouse', batch_rows: 1, settings };
  return new Project({
    'profiles.yml': JSON.stringify({ target: 'local', outputs: { local } }),
    'models/m.sql': sql.replace(/\$(\w+)/g, '{{ref "$1"}}'),
    'models/m.yml': JSON.stringify({ models: [{ name: 'm', config }] }),
    ...Object.fromEntries(Object.entries(tables).map(([name, text]) => [`models/${name}.sql`, text])),
  });
}

const JOIN = 'select a.k, count(*) as n from $a a join $b b on a.k = b.k group by a.k';
const COUNT = 'select k, count(*) as n from $a group by k';
const keys = (...list) => values('k, i', ...list.map((key, i) => `${key}, ${i}`));

it.each([
  [
    'decimals of two scales',
    keys('1.0', '2.0'),
    keys('1.00', '1.04', '2.00', '12345.00'),
    [
      [1, 1],
      [2, 1],
    ],
  ],
  ['integers of two widths', keys('1::tinyint'), keys('1::hugeint', '1000'), [[1, 1]]],
  [
    'a date and a timestamp',
    keys(`date '2024-01-01'`),
    keys(`timestamp '2024-01-01'`, `'2024-01-01 10:00'`),
    [['2024-01-01', 1]],
  ],
  ['two zeros', keys('0::double'), keys(`'-0.0'::double`, '0', `'nan'`), [[0, 2]]],
  ['an enum and a text', keys(`'b'::enum('b', 'a')`), keys(`'b'`, `'c'`), [['b', 1]]],
  [
    'nanoseconds',
    keys('make_timestamp_ns(1)'),
    keys('make_timestamp_ns(1)', 'make_timestamp_ns(2)'),
    [['1970-01-01 00:00:00.000000001', 1]],
  ],
])('joins keys that are %s, a key at a time', async (_, a, b, rows) => {
  const project = keyed(JOIN, 'k', { a: 'k', b: 'k' }, { a, b });
  await project.run();
  expect(await project.query('from m order by k')).toEqual(rows);
});

it.each([
  [/mapping of b gives INTEGER, but "k" is VARCHAR/, JOIN, { a: 'k', b: 'k' }, { a: keys(`'007'`), b: keys('7') }],
  [/a collation/, COUNT, { a: 'k' }, { a: `select 'a' collate nocase as k` }],
  [/a collation/, COUNT, { a: 'k' }, { a: keys(`'a'`) }, { default_collation: 'nocase' }],
  [
    /an interval/,
    'select month(s) as k, count(*) from $a group by s',
    { a: 'month(s)' },
    { a: 'select interval 30 days as s' },
  ],
  [
    /an interval/,
    'select ascii(t) as k, count(*) from $a group by t',
    { a: 'ascii(t)' },
    { a: `select 'a' collate nocase as t` },
  ],
  [
    /not the value/,
    'select t::timestamp::date as k, t from $a',
    { a: 't::date' },
    { a: `select '2024-01-01 23:00:00-05' as t` },
  ],
  [
    /v.sql:2: .* in the view "v", this window/,
    'from $v',
    { a: 'k' },
    { a: keys(1), v: '{{config materialized="view"}}select k,\nsum(i) over () from {{ref "a"}}' },
  ],
])('refuses with %s', async (message, sql, inputs, tables, settings) => {
  await expect(keyed(sql, 'k', inputs, tables, settings).run()).rejects.toThrow(message);
});

it('keeps apart the texts that a default collation takes for equal, where nothing compares them', async () => {
  const project = keyed('from $a', 'k', { a: 'k' }, { a: keys(`'é'`, `'e'`) }, { default_collation: 'noaccent' });
  await project.run();
  expect(await project.query('from m order by i')).toEqual([
    ['é', 0],
    ['e', 1],
  ]);
});

it.each(['user', 'current_date', 'file_index', 'filename', 'x__key', `a "b" c's`])(
  'takes a key named %s, through views',
  async (key) => {
    const name = `"${key.replaceAll('"', '""')}"`;
    const rows = (...more) =>
      `{{config partition_by="p"}}${values(`p, ${name}, __key, __value`, `1, 'ann', 1, 1`, `1, 'bob', 2, 1`, ...more)}`;
    const project = keyed(
      `select ${name}, sum(n) as n from $w group by ${name}`,
      key,
      { a: name },
      {
        a: rows(),
        v: '{{config materialized="view"}}select *, __key * 2 as n from {{ref "a"}}',
        w: '{{config materialized="view"}}with a as (from {{ref "v"}}) from a',
      },
    );
    await project.run();
    project.write({ 'models/a.sql': rows(`2, 'bob', 5, 1`) });
    await project.run();
    expect(await project.query('from m order by 1')).toEqual([
      ['ann', 2],
      ['bob', 14],
    ]);
    expect((await project.run()).by.m.status).toBe('reused');
  },
);

it('loads a file at a time through a view of a source', async () => {
  const project = new Project({
    'models/s.yml': `sources: [{ name: s, tables: [{ name: o, files: { match: 'o_*.csv' }, columns: [{ name: id, data_type: integer }] }] }]`,
    'models/v.sql': '{{config materialized="view"}}select * replace (id * 2 as id) from {{source "s" "o"}}',
    'models/m.sql': '{{config materialized="incremental"}}from {{ref "v"}}',
    'data/raw/o_1.csv': 'id\n1\n2\n',
  });
  await project.run();
  project.write({ 'data/raw/o_2.csv': 'id\n3\n' });
  expect((await project.run()).by.m.rows).toBe(1);
  expect(await project.query('select sum(id) from m')).toEqual([[12]]);
});

it('builds a PIVOT whose columns come from the data, and follows them', async () => {
  const project = new Project({
    'models/a.sql': values('i, k, n', `1, 'x', 2`, `1, 'y', 5`),
    'models/wide.sql': '{{config partition_by="i"}}pivot {{ref "a"}} on k using sum(n) -- a comment',
    'models/picked.sql': 'with p as (pivot {{ref "a"}} on k, n using count(*) group by i) select x_2 from p',
    'models/child.sql': 'select * exclude (i), y // 2 as half from {{ref "wide"}}',
    'models/m.yml': 'models: [{ name: wide, columns: [{ name: y, data_tests: [not_null] }] }]',
  });
  expect((await project.attempt('build')).errors).toEqual([]);
  expect(await project.query('from child, picked')).toEqual([[2, 5, 2, 1]]);
  expect((await project.run()).named('success')).toEqual([]);
  project.edit('models/a.sql', '(values', `(values (1, 'z', 9),`);
  await project.run();
  expect(await project.query('from child')).toEqual([[2, 5, 9, 2]]);
  expect((await project.run({ verify: true })).named('success')).toHaveLength(4);
});

import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Project, values } from '../support/project.ts';

const CASES = {
  huge: [`${'9'.repeat(38)}::hugeint`, `-${'9'.repeat(38)}::hugeint`],
  unsigned: [`{'a': 255::utinyint, 'b': 18446744073709551615::ubigint, 'c': 1::uhugeint}`, 'null'],
  size: [`'small'::enum('small', 'it''s', 'big')`, `'big'::enum('small', 'it''s', 'big')`],
  id: [`'ffffffff-0000-4000-8000-000000000001'::uuid`, 'null'],
  doc: [`'{"a": 1}'::json`, `'"x"'::json`],
  docs: [`['{"a": 1}'::json, null]`, '[]'],
  pair: ['[1, 2]::int[2]', '[3, null]::int[2]'],
  seconds: [`'2024-01-01 10:00:01'::timestamp_s`, 'null'],
  nanos: [`'1969-12-31 23:59:59.999999999'::timestamp_ns`, `'infinity'::timestamp_ns`],
  clock: [`time '24:00:00'`, `time '00:00:00.000001'`],
  zoned: [`'10:00:00+02:30'::timetz`, 'null'],
  span: [
    `interval '-14 months 3 days -100 hours -1.5 seconds'`,
    `timestamp '2024-01-03 10:00' - timestamp '2024-01-01'`,
  ],
  deep: [`{'a b': [interval 1 day, null], 'm': map {time '10:00': interval 24 hours}}`, 'null'],
  spans: ['[interval 1 day, interval 2 months]::interval[2]', '[null, interval 1 hour]::interval[2]'],
  bits: [`'0101'::bit`, 'null'],
  endless: [`'${'7'.repeat(50)}'::bignum`, 'null'],
};
const select = (row) => Object.entries(CASES).map(([name, sql]) => `${sql[row] ?? 'null'} as ${name}`);
const ALL = [0, 1, 2].map((row) => `select ${row} as i, ${select(row).join(', ')}`).join(' union all ');

it('gives every type back from a table as a view gives it', async () => {
  const child = (parent) =>
    `select i, typeof(columns(* exclude i)) || columns(* exclude i)::varchar from {{ref "${parent}"}}`;
  const project = new Project({
    'models/shown.sql': `{{config materialized="view"}}${ALL}`,
    'models/stored.sql': `{{config export="csv" sort_by="size"}}${ALL}`,
    'models/parted.sql': `{{config partition_by=(list "size" "clock" "nanos" "huge") sort_by="span"}}${ALL}`,
    'models/child.sql': child('stored'),
    'models/none.sql': `from {{ref "stored"}} where false`,
  });
  await project.run();
  const seen = (table) => project.query(`${child('').replace(/\{\{.*/, table)} order by i`);
  const wanted = await seen('shown');
  expect(await seen('stored')).toEqual(wanted);
  expect(await seen('parted')).toEqual(wanted);
  expect(await project.query('from child order by i')).toEqual(wanted);
  expect(await project.query('describe from "none"')).toEqual(await project.query('describe from shown'));
  expect(readFileSync(project.path('data/warehouse/main/stored.csv'), 'utf8')).toMatch(
    /,small,[^]*,big,.*2 days 10:00:00/,
  );
  expect((await project.run({ verify: true })).named('error')).toEqual([]);
});

it('keeps collations, and takes a change that only they hide for a change', async () => {
  const project = new Project({
    'models/a.sql': `select 'a' as t, interval 1 day as span union all select 'A', null union all select 'a', null`,
    'models/b.sql': `select t collate nocase as t from {{ref "a"}}`,
    'models/c.sql': `select count(*) over (), count(*) from {{ref "b"}} group by t`,
  });
  await project.run();
  expect(await project.query('from c')).toEqual([[1, 3]]);
  project.edit('models/a.sql', `select 'a', null`, `select 'A', null`);
  await project.run();
  expect(await project.query(`select count(*) from b where ascii(t) = 65`)).toEqual([[2]]);
});

it('lets a contract name either type, and refuses by name what it cannot hold', async () => {
  const contract = (name, type) =>
    `{ name: ${name}, config: { contract: true }, columns: [{ name: n, data_type: "${type}" }] }`;
  const sum = 'select sum(i) as n from range(3) t(i)';
  const project = new Project({
    'models/own.sql': sum,
    'models/seen.sql': sum,
    'models/other.sql': sum,
    'models/m.yml': `models: [${contract('own', 'int128')}, ${contract('seen', 'decimal(38, 0)')}, ${contract('other', 'uhugeint')}]`,
    'models/long.sql': `select 1${'0'.repeat(38)}::hugeint as n`,
    'models/inside.sql': `select ['a' collate nocase] as l`,
    'models/either.sql': 'select union_value(a := 1) as u',
    'models/hidden.sql': '{{config partition_by="_k"}}select 1 as i, 2 as _k',
    'models/named.sql': `{{config partition_by="a b"}}${values('file_index, __partition_0, "a b"', "7, 1, 'x'", "0, 2, 'y'")}`,
  });
  const { named, output } = await project.attempt('run');
  expect(named('success')).toEqual(['named', 'own', 'seen']);
  expect(output).toContain('the contract says UHUGEINT, the query gives HUGEINT');
  expect(output).toContain('column "n" holds a number of 39 digits');
  expect(output).toContain('column "l" has a collation inside it');
  expect(output).toContain('column "u" has the type UNION');
  expect(output).toContain('"_k" cannot name a partition');
  expect(await project.query('from named order by 2')).toEqual([
    [7, 1, 'x'],
    [0, 2, 'y'],
  ]);
});

it.each([
  ['0::double', `'-0.0'::double`],
  ['[0::double]', `['-0.0'::double]`],
  ['interval 1 month', 'interval 30 days'],
])('does not keep a file with %s for one with %s', async (before, after) => {
  const rows = (value) => values('v', before, after, value);
  const project = new Project({ 'models/a.sql': rows(before), 'models/b.sql': 'from {{ref "a"}}' });
  await project.run();
  project.write({ 'models/a.sql': rows(after) });
  await project.run();
  expect(await project.query('select v::varchar from b order by 1')).toEqual(
    await project.query('select v::varchar from a order by 1'),
  );
});

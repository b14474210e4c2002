import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openProject } from '../../../runner/api/index.ts';
import { declarationDigest } from '../../../runner/sources/declare/digest.ts';
import { SMALL_BYTES } from '../../../runner/sources/load/csv.ts';
import { parquetOf } from '../fetch/server.ts';
import { Project } from '../support/project.ts';
import { declare, inRaw, readContent, said, tableWith } from './support.ts';
import { workbookOf } from './workbook.ts';

const large = (row) => row.repeat(SMALL_BYTES / row.length + 1);

test.each([
  ['on_new_column', 'o.csv', () => 'x,tip\n1,2\n', 'column "tip" is not declared'],
  ['on_new_column', 'o.csv', () => `x,\n${large('1234567,\n')}1,2\n`, 'column "column_2" is not declared'],
  ['on_new_column', 'o.jsonl', () => '{"x":1}\n{"x":2,"tip":3}', 'column "tip" is not declared'],
  ['on_new_column', 'o.parquet', () => parquetOf('select 1 as x, 2 as tip'), 'column "tip" is not declared'],
  [
    'on_new_column',
    'o.xlsx',
    () =>
      workbookOf({
        a: [
          ['x', 'May'],
          [1, 2],
        ],
      }),
    'column "May" is not declared',
  ],
  ['on_lost_spelling', 'o.csv', () => `x\n${large('1234567\n')}02134\n`, 'column x: "02134" loses its leading zero'],
  ['on_lost_spelling', 'o.json', () => '{"x":"+4791234567"}', 'loses its plus sign'],
  ['on_lost_spelling', 'o.parquet', () => parquetOf('select 9007199254740993 as x'), 'loses its last digits as DOUBLE'],
  ['on_other_currency', 'o.csv', () => 'x\n$1\n£2\n', 'column x has amounts in $ and £'],
])('%s says what comes of drift in %s (%#)', async (key, name, make, message) => {
  const content = await make();
  const read = (keys) => readContent(tableWith({ x: 'double' }, `read: { ${keys} }`), name, content, 'select 1');
  expect((await read('')).warnings).toMatchObject([
    { message: expect.stringContaining(message), hint: expect.stringContaining(key) },
  ]);
  expect((await read(`${key}: ignore`)).warnings).toEqual([]);
  const refusal = await read(`${key}: error`).catch((error) => error.message);
  expect([refusal.startsWith(name), refusal]).toEqual([true, expect.stringContaining(message)]);
});

test('a column that is left out on purpose is no news, and another still is', async () => {
  const table = tableWith({ x: 'int' }, 'read: { left_out: [Row ID] }');
  expect(said(await readContent(table, 'o.csv', 'row_id,x,y\n1,2,3\n'))).toBe(
    'column "y" is not declared, and is left out',
  );
});

test('only a key that can change the outcome has the files read again', () => {
  const digestWith = (keys) => declarationDigest(tableWith({ x: 'int' }, `read: { trim: true, ${keys} }`));
  const quiet = 'on_new_column: ignore, on_no_rows: warn, left_out: a, repeated_header: skip, keep_empty_text: false';
  expect(digestWith(quiet)).toBe(digestWith(''));
  const loud = ['', 'on_no_rows: error', 'repeated_header: keep', 'keep_empty_text: true'];
  expect(new Set(loud.map(digestWith)).size).toBe(loud.length);
});

test('JSON lines with no lines have no rows, while other files with no bytes are refused', async () => {
  const table = tableWith({ x: 'int, required: true' });
  for (const [name, content] of Object.entries({ 'o.jsonl': '', 'o.ndjson': '\n', 'o.jsonl.gz': gzipSync('') }))
    expect(await readContent(table, name, content)).toMatchObject({ rows: 0, data: [] });
  await expect(readContent(table, 'o.json', '')).rejects.toThrow('the file is empty');
});

test('a run tells how a new file differs from those before it, once, and `source add` mends the declaration', async () => {
  const project = new Project(
    inRaw({ 'day_2024-01-01.jsonl': '{"id":1,"zip":10001,"fee":"$1.50","user":{"name":"Ann"}}\n' }),
  );
  const library = await openProject(project.root);
  const add = (options) => library.addSource('day_*.jsonl', { name: 'shop.days', ...options });
  const run = async () =>
    (await project.run()).warnings.map(({ place, message }) => `${place?.file}: ${message}`).sort();
  await add();
  expect(await run()).toEqual([]);

  project.write(
    inRaw({
      'day_2024-01-02.jsonl': '',
      'day_2024-01-03.jsonl': '',
      'day_2024-01-04.jsonl': '{"id":2,"zip":"02134","fee":"£2.00","tip":0.5,"user":{"name":"Bo","age":7}}\n',
    }),
  );
  expect(await run()).toEqual([
    'day_2024-01-02.jsonl: the file has no rows',
    'day_2024-01-03.jsonl: the file has no rows',
    'day_2024-01-04.jsonl: column fee has amounts in £, where day_2024-01-01.jsonl has $, and a number keeps no currency',
    'day_2024-01-04.jsonl: column zip: "02134" loses its leading zero as a number',
    'day_2024-01-04.jsonl: columns "tip", "user.age" are not declared, and are left out',
  ]);
  expect(await run()).toEqual([]);

  const yaml = () => readFileSync(project.path('models/sources/shop_days.yml'), 'utf8');
  project.edit('models/sources/shop_days.yml', 'columns:', 'columns: # ours');
  const before = yaml();
  expect(await add()).toMatchObject({
    status: 'changed',
    columns: [{ name: 'tip', data_type: 'double' }],
    grown: [{ name: 'user', data_type: 'struct(name varchar, age bigint)' }],
    widen: [
      { name: 'zip', data_type: 'varchar' },
      { name: 'fee', data_type: 'varchar' },
    ],
    checks: { length: 4 },
  });
  expect(yaml()).toBe(before);
  expect(await add({ addColumns: true })).toMatchObject({ written: ['models/sources/shop_days.yml'], errors: [] });
  expect(yaml()).toContain('# ours');
  expect((await run()).join()).not.toContain('not declared');
  expect(await project.query('select tip, "user".age from shop_days order by id')).toEqual([
    [null, null],
    [0.5, 7],
  ]);

  project.edit('models/sources/shop_days.yml', 'columns:', 'read: { on_no_rows: error }\n        columns:');
  expect((await project.attempt('run')).output).toMatch(/the file has no rows \(day_2024-01-0[23]/);
  expect((await add()).errors).toMatchObject([{ message: 'the file has no rows' }]);
});

test('`source add` keeps currencies apart, in values and in headers', async () => {
  const added = await declare({ 'a.csv': 'id,price,Net ($)\n1,$1.50,1\n', 'b.csv': 'id,price,Net (€)\n2,£1.50,2\n' });
  expect(added.columns.slice(1)).toMatchObject([
    { name: 'price', data_type: 'varchar' },
    { name: 'net', aliases: ['Net ($)'] },
    { name: 'net_2', aliases: ['Net (€)'] },
  ]);
  expect(added.said).toMatch(/amounts in \$ and £[^]*"Net \(€\)" is net_2/);
});

test('of JSON, `source add` requires only a key and a time that every row has', async () => {
  const rows = '{"ref_id":1,"id":1,"at":"2024-01-01","kind":"a"}\n{"id":2,"at":"2024-01-02","kind":"b"}\n';
  const { columns } = await declare({ 'a.jsonl': rows, 'b.jsonl': '' });
  expect(columns.filter(({ required }) => required).map(({ name }) => name)).toEqual(['id', 'at']);
});

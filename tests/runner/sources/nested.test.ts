import { expect, test } from 'vitest';
import { parquetOf } from '../fetch/server.ts';
import { declare, readContent, said, tablesOf, tableWith } from './support.ts';

const lines = (...rows) => rows.map((row) => JSON.stringify(row)).join('\n');
const OWN = 'select * exclude (_source_file, _source_row, _ingested_at) from rows order by _source_row';

test('structs, lists and maps are read by the rules of their values', async () => {
  const table = tableWith(
    {
      who: '"struct(id bigint, seen timestamp, tags varchar[])"',
      parts: '"struct(fee decimal(9,2))[]"',
      counts: '"map(varchar, boolean)"',
    },
    'read: { timezone: Asia/Tokyo, offsets: convert }',
  );
  const content = `{"who":{"ID":9007199254740993,"seen":"2024-01-01T00:00:00Z","tags":["a\\"",null,""]},"parts":[{"fee":"1,234.50"},null,{}],"counts":{"7":"yes"}}
    {"who":null,"parts":[]}`;
  const read = await readContent(
    table,
    'o.jsonl',
    content,
    'select to_json(who)::text who, to_json(parts)::text parts, counts[$$7$$] as seven from rows',
  );
  expect(read.data).toEqual([
    {
      who: '{"id":9007199254740993,"seen":"2024-01-01 09:00:00","tags":["a\\"",null,""]}',
      parts: expect.stringMatching(/^\[{"fee":1234.50?},null,{"fee":null}]$/),
      seven: true,
    },
    { who: null, parts: '[]', seven: null },
  ]);
  expect(read.warnings).toEqual([]);
});

test.each([
  ['struct(n int)[]', [{ n: 1 }, { n: 2.6 }], '"2.6" at x[].n is not a whole number'],
  ['struct(n int)', [1], '"[1]" is not an object'],
  ['struct(n int[])', { n: 'a' }, '"a" at x.n is not a list'],
  ['struct(n int)', { n: 1, N: 2 }, 'has two values for n'],
  ['int[2]', [1], 'is not a list of 2'],
  ['map(text, int)', { a: 'b' }, '"b" at x.* is not a number'],
])('a %s that holds %j is a bad row', async (type, x, message) => {
  const error = await readContent(tableWith({ x: `"${type}"` }), 'o.json', lines({}, { x })).catch((caught) => caught);
  expect(error.message).toMatch(/^o\.json:2: column x: /);
  expect(error.message).toContain(message);
});

test('a column names a path, in JSON and in Parquet, and what lies beside it is told of', async () => {
  const table = tableWith({
    'user.name': 'text',
    id: 'int, json_path: [user.id, guest.id]',
    town: 'text, aliases: user.home.town',
  });
  const row = { id: 1, user: { id: 2, name: 'Ann', home: { town: 'Oslo', zip: 3 } }, guest: { id: 4 } };
  const files = {
    'o.jsonl': lines(row),
    'o.parquet': await parquetOf(
      `select 1 as id, {id: 2, name: 'Ann', home: {town: 'Oslo', zip: 3}} as "user", {id: 4} as guest`,
    ),
  };
  for (const [name, content] of Object.entries(files)) {
    const read = await readContent(table, name, content, OWN);
    expect(read.data).toEqual([{ 'user.name': 'Ann', id: 2, town: 'Oslo' }]);
    expect(said(read)).toContain('"id", "user.home.zip"');
  }
  const { data } = await readContent(table, 'o.jsonl', lines({ id: 1, user: null }, { guest: { id: 4 } }), OWN);
  expect(data.map(({ id }) => id)).toEqual([null, 4]);
});

test('a glob for JSON admits a nested type, and one for CSV does not', () => {
  const declared = (match) =>
    tablesOf(
      `sources: [{ name: s, tables: [{ name: t, files: { match: '${match}' }, columns: [{ name: x, data_type: 'int[]' }] }] }]`,
    );
  expect(declared('*.jsonl.gz')).toHaveLength(1);
  expect(() => declared('*.csv')).toThrow('is no type that a file can be read as');
});

test('`source add` finds the types within, and keeps as JSON what has no one shape', async () => {
  const added = await declare({
    'a.jsonl': lines(
      {
        who: { id: 1, zip: '10001', 'first seen': '2024-01-01' },
        tags: [],
        items: [{ n: 1 }],
        odd: [1],
        days: { 2024: 1 },
      },
      { who: null, tags: ['a'], items: [{ n: 2.5, on: true }], odd: { a: 1 } },
    ),
    'b.jsonl': lines({ who: { id: 2, more: { deep: [[1]] } } }),
  });
  expect(added.types).toEqual({
    who: 'struct(id bigint, zip varchar, "first seen" date, more struct(deep bigint[][]))',
    tags: 'varchar[]',
    items: 'struct(n double, on boolean)[]',
    odd: 'varchar',
    days: 'map(varchar, bigint)',
  });
  expect([added.rows, added.errors]).toEqual([3, []]);
});

test('what stands around the rows of a document is declared, or named', async () => {
  const order = (id, items) =>
    JSON.stringify({ id, buyer: { name: 'Ann' }, data: { items, page: 1 }, notes: [{ text: 'a' }] });
  const added = await declare({ 'a.json': order(1, [{ id: 7 }, { id: 8 }, { id: 9 }]), 'b.json': order(2, []) });
  expect(added).toMatchObject({ rows: 3, errors: [], read: { json_rows: 'data.items', left_out: ['notes'] } });
  expect(added.columns).toMatchObject([
    { name: 'id' },
    { name: 'document_id', json_path: 'id' },
    { name: 'buyer', data_type: 'struct(name varchar)', json_path: 'buyer' },
    { name: 'data_page', json_path: 'data.page' },
  ]);
  expect(added.said).toContain('the rows are those of data.items, and notes is left out');

  const table = tableWith({ id: 'int', buyer: 'text, json_path: buyer.name' }, 'read: { json_rows: data.items }');
  expect(said(await readContent(table, 'o.json', order(1, [{ id: 7 }])))).toContain(
    '"id", "data.page", "notes" are not declared',
  );
});

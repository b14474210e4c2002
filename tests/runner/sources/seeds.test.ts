import { expect, test } from 'vitest';
import { seed } from './support.ts';

test.each([
  [['007', '12'], 'string', '007'],
  [['+4420', '12'], 'string', '+4420'],
  [['12345678901234567890'], 'string', '12345678901234567890'],
  [['9007199254740993', '1.5'], 'string', '9007199254740993'],
  [['NA', 'N/A'], 'string', 'NA'],
  [['1.0', '', '2'], 'integer', 1],
  [['3000000000', '1'], 'long', 3e9],
  [['"$1,000.50"', '(2)'], 'double', 1000.5],
  [['TRUE', 'false'], 'boolean', true],
  [['02/01/2024', '13/01/2024'], 'date', '2024-01-02'],
  [['2024-01-02', '2024-01-02 03:04'], 'timestamp_ntz', '2024-01-02 00:00:00'],
  [['2024-01-02T03:04+01:00'], 'timestamp', '2024-01-02 02:04:00+00'],
  [[''], 'string', null],
])('a column of %j is %s', async (values, type, first) => {
  const read = await seed(`id,value\n${values.map((value, i) => `${i},${value}\n`).join('')}`);
  expect([read.columns[1].type, read.data[0].value, read.warnings]).toEqual([type, first, []]);
});

test.each([
  ['a clean file', 'code,price\n007,1.5\n010,2\n'],
  ["a German spreadsheet's", Buffer.from('\ufeffcode;price;\r\n007;1,5;\r\n010;2;\r\n;;\r\n', 'utf16le')],
  ['a title', 'Prices,\n\ncode,price\n007,1.5\n010,2\n'],
  ['a title with a comma', 'Prices, as of May\n\ncode,price\n007,1.5\n010,2\n'],
  ['an index with no name', ',code,price\n0,007,1.5\n1,010,2\n'],
])('%s gives the same table', async (_, content) => {
  expect((await seed(content)).data).toEqual([
    { code: '007', price: 1.5 },
    { code: '010', price: 2 },
  ]);
});

test('the YAML gives types, finds the header and spells its names', async () => {
  const read = await seed('a,b\nRate Code,PRICE\n7,1.5\n', { column_types: { rate_code: 'varchar' } }, ['price']);
  expect(read.data).toEqual([{ rate_code: '7', price: 1.5 }]);
});

test('a two-digit year makes a date only when the order is declared', async () => {
  const content = 'id,since\n1,1/2/24\n';
  expect((await seed(content)).data[0].since).toBe('1/2/24');
  expect((await seed(content, { date_order: 'dmy' })).data[0].since).toBe('2024-02-01');
});

test('a word among numbers makes the column text, with a warning', async () => {
  const read = await seed('n\n1\n2\n#DIV/0!\n');
  expect(read.warnings).toMatchObject([
    { message: 'column n is read as text because of "#DIV/0!"', place: { line: 4 } },
  ]);
});

test.each([
  ['a,b\n1,2.6\n', { column_types: { b: 'int' } }, 'codes.csv:2: column b: "2.6" is not a whole number'],
  ['a,b\n1,2\n', { column_types: { c: 'int' } }, 'codes.csv:1: missing required column c'],
  ['a,A\n1,2\n', {}, 'codes.csv:1: two columns are named "A"'],
  ['a,b\n1,01/02/2024\n', {}, "`date_order` in the seed's `config`"],
  ['a;b\n1;1.234\n', {}, "`decimal_mark` in the seed's `config`"],
  ['a,b\n1,2\n1,2,3\n1,2\n', {}, 'codes.csv:3: the row has 3 fields where the header has 2'],
])('%j is refused', async (content, options, message) => {
  await expect(seed(content, options)).rejects.toThrow(message);
});

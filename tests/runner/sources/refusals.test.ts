import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SMALL_BYTES } from '../../../runner/sources/load/csv.ts';
import { numberReader } from '../../../runner/sources/values/numbers.ts';
import { Project } from '../support/project.ts';
import { parquetOf } from '../fetch/server.ts';
import { readContent, tableWith, taxiTable } from './support.ts';

const COLUMNS = { id: 'bigint, required: true', seats: 'integer', total: '"decimal(6,2)"', sold_at: 'timestamp' };
const orders = tableWith(COLUMNS);
const HEADER = 'id,seats,total,sold_at\n';
const GOOD = '1,2,3.50,2024-01-02 03:04:05\n';
const MANY = Math.ceil(SMALL_BYTES / GOOD.length) + 1;

const BAD_LINES = [
  ['1,2.6,3,', 'column seats: "2.6" is not a whole number'],
  ['1,two,3,', 'column seats: "two" is not a number'],
  ['1,0x10,3,', 'column seats: "0x10" is not a number'],
  ['1,3000000000,3,', 'column seats: "3000000000" is too large for INTEGER'],
  ['1,2,3.505,', 'column total: "3.505" has more than 2 decimal places'],
  ['1,2,NaN,', 'column total: "NaN" is not a number'],
  ['1,2,"3,5",', 'column total: "3,5" is not a number with the decimal mark "."'],
  ['1.23457E+15,2,3,', 'column id: "1.23457E+15" has lost its last digits'],
  ['1,2,3,2023-02-29 00:00:00', 'column sold_at: "2023-02-29 00:00:00" is not a date and time'],
  ['1,2,3,0000-01-01 00:00:00', 'column sold_at: "0000-01-01 00:00:00" is not a date and time'],
  ['1,2,3,2024-01-02 10:00:0Z', 'column sold_at: "2024-01-02 10:00:0Z" is not a date and time'],
  ['1,2,3,2024-01-02 24:00:00', 'column sold_at: "2024-01-02 24:00:00" is not a date and time'],
  [
    '1,2,3,2024-01-02 03:04:05+01',
    'column sold_at: "2024-01-02 03:04:05+01" has a UTC offset, and there is no time zone',
  ],
  ['1,2,3,,x', 'the row has 5 fields where the header has 4'],
  ['1,2', 'the file is cut off: its last line has 2 fields where the header has 4'],
  ['1,2,"3', 'a quote opens in this row and is never closed'],
];

describe('a CSV file is refused with line, column and value', () => {
  test.each(BAD_LINES)('%s', async (line, message) => {
    await expect(readContent(orders, 'o.csv', `${HEADER}${GOOD}\n${line}`)).rejects.toThrow(`o.csv:4: ${message}`);
    await expect(readContent(orders, 'o.csv', HEADER + GOOD.repeat(MANY) + line)).rejects.toThrow(
      `o.csv:${MANY + 2}: ${message}`,
    );
  });

  test('the first few of many, counting lines within quotes', async () => {
    const error = await readContent(orders, 'o.csv', `id,note\n1,"a\nb"\n${'x,\n'.repeat(7)}`).catch(
      (caught) => caught,
    );
    expect(error.problems.map(({ place }) => place.line)).toEqual([4, 5, 6, 7, 8]);
    expect(error.problems[4].hint).toMatch(/null_values.*\n.*7 rows cannot be read.*\n.*on_bad_rows: quarantine/);
  });
});

test.each(
  [
    ['o.csv', 'seats,total\n1,2\n', /^o.csv:1: missing required column id\nThe file has: seats, total/],
    [
      'o.csv',
      'id;total\n1;1,234\n',
      /^o.csv:2: column total: "1,234" could have a decimal mark or a thousands separator/,
    ],
    ['o.csv', 'id,ID\n1,1\n2,3\n', /^o.csv:3: column id: "3" differs from 2/],
    ['o.csv', '', /the file is empty/],
    ['o.csv', '\n \n', /the file has no header row/],
    ['o.csv', 'PK\u0003\u0004', /a zip archive or an Excel workbook/],
    ['o.csv', Buffer.from(HEADER + GOOD, 'utf16le').subarray(0, -1), /cut off/],
    [
      'o.csv.gz',
      gzipSync(HEADER + GOOD.repeat(MANY), { level: 0 }).subarray(0, -8),
      /cut off: its gzip data ends early/,
    ],
    ['o.csv', `id\n${'9'.repeat(2_000_001)}`, /^o.csv:2: this row is over the limit of 2,000,000 characters/],
    ['o.csv', `id\n1\n"${'a\n'.repeat(1_000_001)}`, /^o.csv:3: this row is over the limit/],
    ['o.csv', `id${',a'.repeat(10_000)}`, /over the limit of 10,000 columns/],
    ['o.parquet', '<html>Access denied</html>', /this file is a web page/],
    ['o.parquet', HEADER + GOOD, /this is not a Parquet file/],
    ['o.json', '[\n{"id":1},\n{"id":2.5}]', /^o.json:3: column id: "2.5" is not a whole number/],
    ['o.json', '[{"id":[1]}]', /column id: "\[1\]" is not a number/],
    ['o.json', '[{"id":1},\n{"id":', /^o.json:2: the file is cut off/],
    ['o.json', '[{"id":1}', /cut off: its array is never closed/],
    ['o.json', '{"id":1}\n{id:2}', /^o.json:2: this object is not valid JSON/],
    ['o.json', '[[1,2]]', /expected a JSON object/],
    ['o.json', '{"error":true}', /missing required column id\nThe file has: error/],
    ['o.json', `{"id":${'['.repeat(100_000)}`, /nested over the limit of 64 levels/],
  ].map(([name, content, message]) => [name, message, content]),
)('%s is refused with %s', async (name, message, content) => {
  await expect(readContent(orders, name, content)).rejects.toThrow(message);
});

test.each([
  ['{"error":true,"reason":"Too many requests"}', /no rows under "hourly"\nIt starts: .*Too many requests/],
  [
    '{"utc_offset_seconds":0,"hourly":{"time":["2024-01-01T00:00"],"precipitation":[]}}',
    /differ in length: time has 1, precipitation has 0/,
  ],
  ['{"hourly":{"time":["2024-01-01T00:00"]}}', /missing required column utc_offset_seconds/],
  [
    '{"utc_offset_seconds":0,"hourly":{"time":[1704067200]}}',
    /row 1, column time: "1704067200" is not a date and time/,
  ],
])('the weather reply %s is refused', async (reply, message) => {
  await expect(readContent(taxiTable('open_meteo.hourly'), 'weather.json', reply)).rejects.toThrow(message);
});

describe('a Parquet file is refused with row, column and value', () => {
  test.each([
    ['if(i = 2999, 2.6, 1)::double as seats', 'row 3,000, column seats: "2.6" is not a whole number'],
    ['if(i = 1, 2.5, 1)::decimal(3,1) as seats', 'row 2, column seats: "2.5" is not a whole number'],
    ['i * 1000000 as seats', 'row 2,149, column seats: "2148000000" is too large for INTEGER'],
    ['(i / 8)::double as total', 'row 2, column total: "0.125" has more than 2 decimal places'],
    ["'inf'::double as total", 'row 1, column total: "inf" is not a number'],
    ["if(i = 4, 'free', '1') as total", 'row 5, column total: "free" is not a number'],
    ['[1] as total', 'row 1, column total: "[1]" is not a number'],
    ["timestamptz '2024-01-01 00:00:00Z' as sold_at", 'has a UTC offset, and there is no time zone'],
  ])('%s', async (column, message) => {
    const content = await parquetOf(`select i as id, ${column} from range(3000) as t (i)`);
    await expect(readContent(orders, 'o.parquet', content)).rejects.toThrow(message);
  });

  test('or for being cut off or damaged', async () => {
    const whole = await parquetOf('select hash(i) >> 1 as id from range(3000) as t (i)');
    await expect(readContent(orders, 'o.parquet', whole.subarray(0, 999))).rejects.toThrow(
      'o.parquet: the file is cut off',
    );
    await expect(readContent(orders, 'o.parquet', whole.fill(255, 4, 999))).rejects.toThrow(
      'o.parquet: the Parquet file is damaged',
    );
  });
});

test('any decimal is read exactly however it is grouped, and one more digit is refused', () => {
  const property = fc.property(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.constantFrom('.', ','), (cents, mark) => {
    const digits = String(cents < 0n ? -cents : cents).padStart(3, '0');
    const [sign, whole, fraction] = [cents < 0n ? '-' : '', digits.slice(0, -2), digits.slice(-2)];
    const written = `${sign}$${whole.replace(/\B(?=(\d{3})+$)/g, mark === '.' ? ',' : '.')}${mark}${fraction}`;
    const read = numberReader('decimal(38,2)', mark);
    expect(read(`${written}0`)).toBe(`${sign}${whole}.${fraction}`);
    expect(read(`${written}4`)).toMatchObject({ reason: 'has more than 2 decimal places' });
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

describe('on_bad_rows: quarantine', () => {
  const lenient = tableWith(COLUMNS, 'on_bad_rows: quarantine');
  const setAside = ({ quarantined }) => parse(readFileSync(quarantined.path), { columns: true });

  test('loads the good rows under their own numbers, and writes the others with reasons, as text', async () => {
    const read = await readContent(lenient, 'o.csv', `${HEADER}1,1,1,\n\n=1+1,1,1,\n3,-2.5,1,\n4,1,1,\n5,1`);
    expect(read).toMatchObject({
      rows: 2,
      quarantined: { rows: 3 },
      data: [{ _source_row: 1 }, { id: 4, _source_row: 4 }],
    });
    expect(setAside(read)).toEqual([
      {
        file: 'o.csv',
        row: '2',
        line: '4',
        column: 'id',
        value: "'=1+1",
        reason: 'is not a number',
        record: "'=1+1,1,1,",
      },
      {
        file: 'o.csv',
        row: '3',
        line: '5',
        column: 'seats',
        value: '-2.5',
        reason: 'is not a whole number',
        record: '3,-2.5,1,',
      },
      {
        file: 'o.csv',
        row: '5',
        line: '7',
        column: '',
        value: '',
        reason: expect.stringContaining('cut off'),
        record: '5,1',
      },
    ]);
  });

  test.each([
    ['o.parquet', () => parquetOf('select i as id, (i / 2)::double as seats from range(1, 4) as t (i)')],
    ['o.json', () => '{"id":1,"seats":0.5}\n{"id":2,"seats":1}\n{"id":3,"se'],
  ])('does so for %s', async (name, content) => {
    const read = await readContent(lenient, name, await content());
    expect(read).toMatchObject({ rows: 1, quarantined: { rows: 2 }, data: [{ id: 2, seats: 1, _source_row: 2 }] });
    expect(setAside(read)[0]).toMatchObject({ row: '1', value: '0.5', record: expect.stringMatching(/^{"id":"?1/) });
  });

  test('does not excuse a missing column', async () => {
    await expect(readContent(lenient, 'o.csv', 'seats\n1\n')).rejects.toThrow('missing required column id');
  });

  test('in a run: a refusal keeps the last good table, and set-aside rows are counted in the report', async () => {
    const project = new Project({
      'models/sources.yml': `sources: [{ name: shop, tables: [{ name: orders, files: { match: '*.csv' }, columns: [{ name: id, data_type: int }] }] }]`,
      'models/orders.sql': 'select * from {{source "shop" "orders"}}',
      'data/raw/o.csv': 'id\n1\n',
    });
    await project.run();
    project.write({ 'data/raw/o.csv': 'id\n2\nx\n3\n' });
    expect((await project.attempt('run')).output).toContain('column id: "x" is not a number (o.csv:3)');
    expect(await project.query('select id from orders')).toEqual([[1]]);

    project.edit('models/sources.yml', 'name: shop,', 'name: shop, on_bad_rows: quarantine,');
    const report = await project.run();
    expect(report.quarantined).toMatchObject([{ file: 'o.csv', rows: 1 }]);
    expect(await project.query('select id from orders order by id')).toEqual([[2], [3]]);
    project.write({ 'data/raw/o.csv': 'id\n2\n' });
    await project.run();
    expect(existsSync(report.quarantined[0].path)).toBe(false);
  });
});

test.each(['\n', '\r\n', '\r'])(
  'text in an unknown encoding is refused with its line, when lines end in %j',
  async (end) => {
    const content = Buffer.from(`item${end}${`plain${end}`.repeat(20_000)}\xcc\xee\xf1\xea\xe2\xe0${end}`, 'latin1');
    await expect(readContent(tableWith({ item: 'text' }), 'o.csv', content)).rejects.toThrow('o.csv:20002: the text');
  },
);

import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { SMALL_BYTES } from '../../../runner/sources/load/csv.ts';
import { readsDifferently } from '../../../runner/sources/seed.ts';
import { tempFolder } from '../support/folders.ts';
import { Project } from '../support/project.ts';
import { parquetOf } from '../fetch/server.ts';
import { readContent, said, seed, tableWith, taxiTable } from './support.ts';

const large = (row) => row.repeat(SMALL_BYTES / row.length + 1);

describe('the header', () => {
  test.each([
    ['# of beds,room\n1,a\n2,b\n', '# of beds|room', 2, /^$/],
    ['# id,name\nann,x\nbob,y\n', '# id|name', 2, /^$/],
    ['first name,city\n\nAnn,Oslo\nBob,Rome\n', 'first name|city', 2, /^$/],
    ['"net\namount",item\n1,a\n', 'net\namount|item', 1, /^$/],
    ['land,2019,2020\nPeru,1500,1600\n', 'land|2019|2020', 1, /^$/],
    ['pet names\nrex|fido\ntom|kit\n', 'pet names', 2, /read as one column/],
    ['places\nParis;75\nLyon;69\n', 'places', 2, /read as one column/],
    ['# made by hand\ncode,name\na,b\n', 'code|name', 1, /^$/],
    ['Stock\nMade by;Ann\n\nitem;size;count;bin\nnut;M4;3;a\n', 'item|size|count|bin', 1, /^$/],
    ['Country codes\ncode,name\nDE,Germany\n', 'code|name', 1, /taken for the header.*"Country codes"/],
    ['1,Ann\n2,Bob\n', '1|Ann', 1, /"1" looks like a value/],
    ['a_b,ab,a-b\n1,2,3\n', 'a_b|ab|a-b', 1, /^$/],
  ])('of %j is %j', async (content, names, rows, warning) => {
    const read = await seed(content);
    expect([read.columns.map(({ name }) => name).join('|'), read.data.length]).toEqual([names, rows]);
    expect(said(read)).toMatch(warning);
  });

  test('is refused where nothing tells it from a title, until its line is given', async () => {
    const content = 'Capitals\nLand,City\nPeru,Lima\n';
    await expect(seed(content)).rejects.toThrow(/csv:2: the row has 2 fields[^]*header_line/);
    expect(await seed(content, { header_line: 2 })).toMatchObject({ data: [{ Land: 'Peru' }], warnings: [] });
  });

  test('is not a row that happens to hold declared names', async () => {
    const read = await readContent(tableWith({ name: 'text', type: 'text' }), 'o.csv', 'name,kind\nname,type\nx,y\n');
    expect(read.data.map(({ name }) => name)).toEqual(['name', 'x']);
  });

  test.each([
    ['o.csv', 'ab,a_b,t,T,q_1,q1\n1,2,3,4,5,\n'],
    ['o.json', '{"ab":1,"a_b":2,"t":3,"T":4,"q_1":5,"q1":null}'],
  ])('of %s keeps similar names apart', async (name, content) => {
    const table = tableWith({ a_b: 'int', ab: 'int', t: 'int', last: 'int, aliases: T', q1: 'int' });
    expect((await readContent(table, name, content)).data).toMatchObject([{ ab: 1, a_b: 2, t: 3, last: 4, q1: null }]);
  });

  test.each(['quantiy', 'qty', 'OrderQuantity'])('with %s in place of quantity gets a warning', async (name) => {
    const table = tableWith({ id: 'int', quantity: 'int', line_2: 'text' });
    const parquet = await parquetOf(`select 1 as id, 2 as "${name}", 3 as line_1`);
    const files = { 'o.csv': `id,${name},line_1\n1,2,3`, 'o.json': `{"id":1,"${name}":2}`, 'o.parquet': parquet };
    for (const [file, content] of Object.entries(files)) {
      const message = `column quantity is missing and will be null, while "${name}" is not declared`;
      expect(said(await readContent(table, file, content)).split('\n')[0]).toBe(message);
    }
  });
});

test.each([
  ['small', 'a,1\n', (text) => text],
  ['large', large('a,1\n'), (text) => text],
  ['gzipped', large('a,1\n'), (text) => gzipSync(text, { level: 0 })],
])('a closing total in a %s file gets a warning, or is skipped', async (_, body, save) => {
  const content = save(`item,n\n${body}Grand Total,1000000\nSource: us,\n`);
  const read = (how) =>
    readContent(
      tableWith({ item: 'text', n: 'int' }, `read: { ${how} }`),
      'o.csv',
      content,
      'select max(n) n from rows',
    );
  expect(said(await read(''))).toContain('closing "Grand Total" line is read as a row');
  expect(await read('total_line: skip')).toMatchObject({ data: [{ n: 1 }], warnings: [] });
  expect(await read('total_line: keep')).toMatchObject({ data: [{ n: 1e6 }], warnings: [] });
});

test('a closing total that does not fit the types is refused with the key that skips it', async () => {
  const read = readContent(tableWith({ id: 'int', n: 'int' }), 'o.csv', 'id,n\n1,2\nTotal,2\n');
  await expect(read).rejects.toThrow(/o.csv:3: [^]*total_line: skip/);
});

describe('a seed', () => {
  test.each([
    [['2.1', '2.10'], 'string', /"2.1" and "2.10" are one number/],
    [['7,100', '8,200,300'], 'string', /may be a list/],
    [['1,2', '3,4'], 'string', /may be a list/],
    [['(212)', '(718)'], 'string', /may not be a negative/],
    [['$5', '€5'], 'string', /amounts in \$ and €/],
    [['3.9', '3.10'], 'double', /"3.10" loses its last zero/],
    [['1,234.50', '2,000'], 'double', /^$/],
    [['2.50', '3.25'], 'double', /^$/],
    [['9876543210987654.32', '0.5'], 'decimal(18,2)', /^$/],
    [['2024-01-01 00:00:00.123456789'], 'string', /^$/],
  ])('with %j is %s', async (values, type, warning) => {
    const read = await seed(`id,x\n${values.map((value) => `0,"${value}"\n`).join('')}`);
    expect([read.columns[1].type, said(read)]).toEqual([type, expect.stringMatching(warning)]);
    if (type !== 'double') expect(String(read.data[0].x)).toBe(values[0]);
  });

  test('keeps the spaces of its texts with trim: false', async () => {
    const { data } = await seed('n,x\n 1 , a \n2,"  "\n3,\n', { trim: false });
    expect(data.flatMap(Object.values)).toEqual([1, ' a ', 2, '  ', 3, null]);
  });

  test.each([
    [String.raw`"say \"hi\" now"`, 'say "hi" now'],
    [String.raw`"5\""`, '5"'],
    [String.raw`"a\", \\b"`, 'a", \\b'],
  ])('with %s is refused by line, until the escape is declared', async (written, value) => {
    for (const body of ['', large('1,plain text of some length\n')]) {
      const content = `n,x\n1,${written}\n2,"b"\n${body}`;
      await expect(seed(content)).rejects.toThrow(/codes.csv:2: [^]*escape: '\\'/);
      expect((await seed(content, { escape: '\\' })).data[0].x).toBe(value);
    }
  });

  test('does not let an open quote swallow a row', async () => {
    await expect(seed('n,x\n1,"5 inch\n2,"6 inch\n')).rejects.toThrow('codes.csv:2: a quote in this row is not closed');
  });

  test('can tell that it was stored with other columns', async () => {
    const file = { path: `${tempFolder({ 'a.csv': 'x\n1.1\n1.10\n' })}/a.csv`, file: 'a.csv', options: {} };
    expect(await readsDifferently(file, [{ name: 'x', type: 'double' }])).toBe(true);
    expect(await readsDifferently(file, [{ name: 'x', type: 'string' }])).toBe(false);
  });
});

test.each([
  ['o.csv', () => 'at\n2024-01-15 01:00:00 UTC\n'],
  ['o.json', () => '{"at":"2024-01-15T01:00:00Z"}'],
  ['text.parquet', () => parquetOf(`select '2024-01-15 01:00:00+00:00' as "at"`)],
  ['o.parquet', () => parquetOf(`select timestamptz '2024-01-15 01:00:00Z' as "at"`)],
])('a time in %s is moved with a warning, or kept as written', async (name, content) => {
  const read = async (how) => {
    const result = await readContent(tableWith({ at: 'timestamp' }, `read: { ${how} }`), name, await content());
    return [result.data[0].at, said(result)];
  };
  const moved = '2024-01-14 20:00:00';
  expect(await read('timezone: America/New_York')).toEqual([moved, expect.stringMatching(/UTC.*America.New_York/)]);
  expect(await read('timezone: America/New_York, offsets: convert')).toEqual([moved, '']);
  expect(await read('timezone: America/New_York, offsets: ignore')).toEqual(['2024-01-15 01:00:00', '']);
  expect(await read('timezone: UTC')).toEqual(['2024-01-15 01:00:00', '']);
});

test.each([
  [
    'BigQuery',
    'vendor_id,pickup_datetime,dropoff_datetime,rate_code,imp_surcharge,total_amount,pickup_location_id,dropoff_location_id',
  ],
  [
    'Azure',
    'vendorID,tpepPickupDateTime,tpepDropoffDateTime,rateCodeId,improvementSurcharge,totalAmount,puLocationId,doLocationId',
  ],
  [
    'Open Data',
    'vendorid,tpep_pickup_datetime,tpep_dropoff_datetime,ratecodeid,improvement_surcharge,total_amount,pulocationid,dolocationid',
  ],
])("the trip sources know %s's names", async (_, header) => {
  const row = { VendorID: 2, RatecodeID: 5, improvement_surcharge: 0.3, PULocationID: 7, DOLocationID: 8 };
  const content = `${header}\n2,2019-01-01 10:00:00,2019-01-01 10:05:00,5.0,0.3,9,7,8\n`;
  for (const [id, text] of Object.entries({ 'tlc.yellow': content, 'tlc.green': content.replaceAll('tpep', 'lpep') })) {
    expect(await readContent(taxiTable(id), 'trips.csv', text)).toMatchObject({ data: [row], warnings: [] });
  }
});

test('a JSON key that comes twice gets a warning', async () => {
  expect(said(await readContent(tableWith({ a: 'int' }), 'o.json', '{"a":1,"a":2}'))).toContain('a key twice');
});

test('a model over a source with provenance: false is kept up to date by row', async () => {
  const table = {
    name: 'o',
    files: { match: 'o*.csv' },
    read: { provenance: false },
    columns: [{ name: 'id', data_type: 'int' }],
  };
  const project = new Project({
    'data/raw/o.csv': 'id\n1\n',
    'models/sources.yml': JSON.stringify({ sources: [{ name: 's', tables: [table] }] }),
    'models/m.sql': '{{config materialized="incremental"}}select * from {{source "s" "o"}}',
  });
  await project.run();
  project.write({ 'data/raw/o2.csv': 'id\n1\n2\n' });
  expect((await project.run()).by.m).toMatchObject({ reason: 'by row · 1 new file', rows_read: 2, total_rows: 3 });
});

test('with provenance: false a source has only its own columns, whatever their names', async () => {
  const table = tableWith({ _source_row: 'int' }, 'read: { provenance: false }');
  expect((await readContent(table, 'o.csv', '_source_row\n7\n')).data).toEqual([{ _source_row: 7 }]);
});

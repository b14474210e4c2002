import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { csvRecords } from '../../../runner/sources/formats/csv-records.ts';
import { SMALL_BYTES } from '../../../runner/sources/load/csv.ts';
import { parquetOf } from '../fetch/server.ts';
import { readContent, tableWith, taxiTable } from './support.ts';

const orders = tableWith(
  {
    id: 'integer, required: true',
    sold_at: 'timestamp, aliases: [time]',
    total: '"decimal(12,2)"',
    item: 'varchar',
    gift: 'boolean',
  },
  'read: { timezone: America/New_York, date_order: mdy, null_values: [NA, NaN] }',
);
const HEADER = 'id,sold_at,total,item';
const BODY = '1,2024-01-02 15:04:00,1234.50,Café €\n2,2024-01-03 00:30:00,-0.25,"a, ""b"""\n3,,,\n';
const CLEAN = `${HEADER}\n${BODY}`;
const ROWS = [
  { id: 1, sold_at: '2024-01-02 15:04:00', total: 1234.5, item: 'Café €', gift: null, _source_row: 1 },
  { id: 2, sold_at: '2024-01-03 00:30:00', total: -0.25, item: 'a, "b"', gift: null, _source_row: 2 },
  { id: 3, sold_at: null, total: null, item: null, gift: null, _source_row: 3 },
];
const SELECT = 'select * exclude (_source_file, _ingested_at) from rows order by _source_row';

const times = (first, second) => (text) =>
  text.replaceAll('2024-01-02 15:04:00', first).replaceAll('2024-01-03 00:30:00', second);
const totals = (first, second) => (text) => text.replaceAll('1234.50', first).replaceAll('-0.25', second);
const delimited = (mark) => (text) => text.replace(/,(?! )/g, mark);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

const FORMS = {
  clean: (text) => text,
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': utf16,
  'UTF-16 big-endian with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'mixed line ends': (text) => text.replaceAll('€\n', '€\r\n'),
  'no last line end': (text) => text.trimEnd(),
  tabs: delimited('\t'),
  'semicolons and decimal commas': (text) => totals('1234,5', '-0,25')(delimited(';')(text)),
  'points between thousands': (text) => totals('1.234,50 €', '-0,25 €')(delimited(';')(text)),
  "Excel's sep= line": (text) => `sep=|\n${delimited('|')(text)}`,
  'dollars and thousands': totals('"$1,234.50"', '($0.25)'),
  'binary noise': totals('1234.5000000000002', '-2.5e-1'),
  'a header in other words': (text) => text.replace(HEADER, ' ID ,"Time",TOTAL,Item'),
  'spaces in the header': (text) => text.replace('sold_at', 'Sold At'),
  'spaces around values': (text) => text.replace(/,(?! )/g, ' , '),
  'an index column': (text) => text.replace(/^(?=\d)/gm, '9,').replace(HEADER, `,${HEADER}`),
  'another column order': (text) => text.replace(/^(\w+),(.*)$/gm, '$2,$1'),
  'blank rows': (text) => text.replaceAll('\n2,', '\n\n,,,\n  \n2,'),
  'empty lines': (text) => text.replaceAll('\n2,', '\n\n2,'),
  'a title': (text) => `"Orders, 5 inch\nExported today,,,\n\n${text}`,
  'trailing empty fields': (text) => text.replace(/^\d.*/gm, '$&,,'),
  'the header again': (text) => text.replace('\n2,', `\n${HEADER}\n2,`),
  'a marker for null': (text) => text.replaceAll('3,,,', '3,NA,NaN,NA'),
  '1.0 for an integer': (text) => text.replace(/^\d/gm, '$&.0'),
  'ISO times': times('2024-01-02T15:04:00.000', '2024-01-03T00:30'),
  'times with offsets': times('2024-01-02T20:04:00Z', '2024-01-03 11:00:00+05:30'),
  'an offset in place of seconds': times('2024-01-02 21:04+01', '2024-01-03 05:30+00'),
  'US times': times('01/02/2024 03:04:00 PM', '1/3/2024 12:30 am'),
  "a spreadsheet's times": times('1/2/24 15:04', '1/3/24 0:30'),
  'names of months': times('2024 Jan 02 03:04:00 PM', '03-January-2024 00:30'),
  'dates with dots': times('02.01.2024 15:04', '03.01.2024 00:30'),
  gzip: (text) => gzipSync(text),
  'gzip of UTF-16': (text) => gzipSync(utf16(text)),
};

describe('CSV', () => {
  test.each(Object.entries(FORMS))('with %s', async (_, resave) => {
    expect((await readContent(orders, 'orders.csv', resave(CLEAN), SELECT)).data).toEqual(ROWS);
  });

  const copies = Math.ceil(SMALL_BYTES / BODY.length) + 100;
  const BY_DUCKDB = [
    'clean',
    'a byte-order mark',
    'CRLF',
    'tabs',
    'semicolons and decimal commas',
    'trailing empty fields',
  ];
  BY_DUCKDB.push(
    'binary noise',
    'empty lines',
    'an index column',
    'a marker for null',
    '1.0 for an integer',
    'ISO times',
  );
  const LARGE = [...BY_DUCKDB, 'Windows-1252', 'mixed line ends', 'points between thousands', 'spaces around values'];
  LARGE.push('blank rows', 'the header again', 'an offset in place of seconds');

  test.each(LARGE)('that is large enough for the fast way, with %s', async (form) => {
    const select = `select id, sold_at, total, item, gift, min(_source_row) as _source_row, count(*) as copies
      from rows where (_source_row - id) % 3 = 0 group by all order by id`;
    const read = await readContent(orders, 'orders.csv', FORMS[form](`${HEADER}\n${BODY.repeat(copies)}`), select);
    expect(read.data).toEqual(ROWS.map((row) => ({ ...row, copies })));
    if (BY_DUCKDB.includes(form)) expect(read.sql).toContain('read_parquet');
  });

  test('is split as csv-parse splits it, wherever the pieces of the file end', async () => {
    const field = fc.string({ unit: fc.constantFrom('a', ' ', ',', '"', '\n', 'é'), maxLength: 5 });
    const rows = fc.array(fc.tuple(field, field, field), { minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(rows, fc.nat(60), async (table, cut) => {
      const cell = (value) => (/[",\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
      const text = table.map((row) => `${row.map(cell)}\n`).join('');
      const records = [];
      for await (const batch of csvRecords({}, [text.slice(0, cut), text.slice(cut)], ',')) records.push(...batch);
      expect(records.map(({ fields }) => fields)).toEqual(parse(text));
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('in Windows-1252 gets a warning, and another code page can be named', async () => {
    const guessed = await readContent(orders, 'o.csv', FORMS['Windows-1252'](CLEAN));
    expect(guessed.warnings).toMatchObject([{ message: 'the file is not UTF-8, and is read as Windows-1252' }]);
    const cyrillic = Buffer.from('item\n\xcc\xee\xf1\xea\xe2\xe0\n', 'latin1');
    await expect(readContent(tableWith({ item: 'text' }), 'o.csv', cyrillic)).rejects.toThrow(
      'neither UTF-8 nor Windows-1252',
    );
    const named = await readContent(tableWith({ item: 'text' }, 'read: { encoding: windows-1251 }'), 'o.csv', cyrillic);
    expect(named.data).toMatchObject([{ item: 'Москва' }]);
  });
});

describe('the order of day and month', () => {
  const days = async (read, name, ...dates) => {
    const result = await readContent(tableWith({ day: 'date' }, `read: { ${read} }`), name, `day\n${dates.join('\n')}`);
    return [...result.data.map(({ day }) => day), ...result.warnings.map(({ message }) => message)];
  };

  test('is settled by any one date in the file, however late', async () => {
    const read = await days('', 'o.csv', ...Array(2000).fill('01/02/2024'), '13/02/2024');
    expect([read[0], read.at(-1)]).toEqual(['2024-02-01', '2024-02-13']);
  });

  test("is settled by the month in the file's name, with a warning if the source says otherwise", async () => {
    expect(await days('', 'o_2024-04.csv', '01/04/2024')).toEqual(['2024-04-01']);
    expect(await days('date_order: mdy', 'o_2024-04.csv', '01/04/2024')).toEqual([
      '2024-04-01',
      expect.stringContaining('day first'),
    ]);
  });

  test('is never guessed', async () => {
    await expect(days('', 'o.csv', '01/01/2024', '01/02/2024')).rejects.toThrow(
      /csv:3: column day: "01\/02\/2024" has a day and month whose order/,
    );
    await expect(days('', 'o.csv', '24/01/05')).rejects.toThrow('whose order nothing settles');
    await expect(days('date_order: mdy', 'o.csv', '01/02/24', '25/02/24')).rejects.toThrow('are not month first');
  });

  test.each(['o.csv', 'o_2024-01.csv', 'o_2024-02.csv'])(
    'that the dates of %s prove wins over the source',
    async (name) => {
      const early = Array(2000).fill('2024-01-01');
      expect(
        (await days('date_order: mdy', name, ...early, '01/02/2024', '01/02/2024', '25/03/2024')).slice(-3),
      ).toEqual([
        '2024-02-01',
        '2024-03-25',
        'dates are read day first, as "25/03/2024" proves, though `date_order` says month first',
      ]);
    },
  );
});

describe('JSON', () => {
  const records = [
    { ID: '1.0', time: '2024-01-02T15:04:00.000', total: '1234.5', item: 'Café €', nested: { '}': ['"'] } },
    { id: 2, sold_at: '2024-01-03T00:30', total: -0.25, item: 'a, "b"' },
    { id: 3, total: null },
  ];
  test.each([
    ['an array', JSON.stringify(records, null, 2)],
    ['lines', records.map((record) => `${JSON.stringify(record)}\r\n\r\n`).join('')],
    ['UTF-16', utf16(JSON.stringify(records))],
    ["Python's NaN", JSON.stringify(records).replace('null', 'NaN')],
  ])('as %s', async (_, content) => {
    expect((await readContent(orders, 'orders.json', content, SELECT)).data).toEqual(ROWS);
  });

  test('keeps integers that a double would round, and an empty text', async () => {
    const read = await readContent(
      tableWith({ id: 'bigint', item: 'text' }),
      'o.json',
      '{"id":9007199254740993,"item":""}',
    );
    expect(read.data).toMatchObject([{ id: '9007199254740993', item: '' }]);
  });

  test('with no records has no rows', async () => {
    expect(await readContent(orders, 'o.json', '[]')).toMatchObject({ rows: 0, data: [] });
  });

  test("a weather reply gives a row an hour, on the reply's own clock", async () => {
    const hourly = { time: ['2024-01-01T00:00', '2024-01-01T06:00Z'], wind_speed_10m: [3.5, null], other: 1 };
    const reply = JSON.stringify({ utc_offset_seconds: -18000, hourly_units: { wind_speed_10m: 'mp/h' }, hourly });
    const shared = { utc_offset_seconds: -18000, windspeed_unit: 'mp/h', temperature_2m: null, temperature_unit: null };
    expect((await readContent(taxiTable('open_meteo.hourly'), 'weather.json', reply)).data).toMatchObject([
      { time: '2024-01-01 00:00:00', windspeed_10m: 3.5, ...shared },
      { time: '2024-01-01 01:00:00', windspeed_10m: null, ...shared },
    ]);
  });
});

describe('Parquet', () => {
  const typed = `(values (1, timestamp '2024-01-02 15:04:00', 1234.5, 'Café €'), (2, timestamp '2024-01-03 00:30:00', -0.25, 'a, "b"'),
    (3, null, null, null)) as t (id, sold_at, total, item)`;
  test.each([
    ['its own types', '*'],
    [
      'doubles, nanoseconds and an index',
      'id::double as ID, sold_at::timestamp_ns as time, total::double as total, item, 7 as __index_level_0__',
    ],
    ['NaN for null', "* replace (coalesce(total::float, 'nan') as total), null as gift"],
    ['instants', "* replace (timezone('America/New_York', sold_at) as sold_at)"],
    ['text for everything', 'columns(*)::varchar'],
    [
      'text as people write it',
      "* replace (if(id = 1, '1/2/2024 3:04 PM', sold_at::varchar) as sold_at, '$' || total as total)",
    ],
    ['bytes for text', '* replace (encode(item) as item)'],
    ['a column with the name of a row number', '*, 5 as file_row_number'],
    [
      'one column under two spellings',
      '* exclude (total), if(id = 1, total, null) as "total_", if(id = 1, null, total) as "To tal"',
    ],
  ])('with %s', async (_, list) => {
    const content = await parquetOf(`select ${list} from ${typed}`);
    expect((await readContent(orders, "year=1/o'[1]*.parquet", content, SELECT)).data).toEqual(ROWS);
  });

  test('gives the month in its name, and where each row came from', async () => {
    const table = tableWith({ id: 'int', month: 'int, from_name: month' });
    const content = await parquetOf('select 7 as id');
    expect((await readContent(table, 'a/b_2024-03.parquet', content)).data).toEqual([
      { id: 7, month: 3, _source_file: 'a/b_2024-03.parquet', _source_row: 1, _ingested_at: '2025-01-01 00:00:00' },
    ]);
    expect((await readContent(table, 'b_2024-13.parquet', content)).data).toMatchObject([{ month: null }]);
  });
});

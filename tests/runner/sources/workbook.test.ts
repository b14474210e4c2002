import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { Project } from '../support/project.ts';
import { readContent, tableWith } from './support.ts';
import { STYLE, styled, workbookOf } from './workbook.ts';
import { zipOf } from './zip.ts';

const said = ({ warnings }) => warnings.map(({ message }) => message);

const iso = (text, style) => [`t="d" s="${STYLE[style] ?? 0}"`, `<v>${text}</v>`];

describe('a workbook', () => {
  const valueOf = async (type, cell, options, read = '') => {
    const content = workbookOf(
      {
        Data: [
          ['id', 'x'],
          [1, cell],
        ],
      },
      options,
    );
    return (await readContent(tableWith({ id: 'int', x: type }, `read: { ${read} }`), 'o.xlsx', content)).data[0].x;
  };

  test.each([
    ['date', styled('date', 45306), '2024-01-15'],
    ['date', styled('date', 59), '1900-02-28'],
    ['date', styled('date', 61), '1900-03-01'],
    ['date', styled('date', 43844), '2024-01-15', { settings: '<workbookPr date1904="1"/>' }],
    ['date', '15.01.2024', '2024-01-15'],
    ['timestamp', styled('time', 45306.627777777772), '2024-01-15 15:04:00'],
    ['timestamp', ['t="d"', '<v>2024-01-15T15:04:00Z</v>'], '2024-01-15 15:04:00'],
    ['text', styled('clock', 0.5), '12:00:00'],
    ['text', styled('hours', 1.5), '36:00:00'],
    ['text', styled('zip', 501), '00501'],
    ['text', ['', '<v>1.1000000000000001</v>'], '1.1'],
    ['text', ['t="inlineStr"', '<is><r><t>a &amp;</t></r><r><t>_x000A_b</t></r><rPh><t>c</t></rPh></is>'], 'a &\nb'],
    ['int', ['t="inlineStr"', '<v>40</v><is><t>40</t></is>'], 40],
    ['int', ['t="inlineStr"', '<is><t>40</t></is><v>7</v>'], 40],
    ['int', ['t="inlineStr"', '<v>40</v>'], 40],
    ['text', ['t="inlineStr"', '<is><r><t>東</t></r><rPh><r><t>ヒガシ</t></r></rPh></is>'], '東'],
    ['text', 'x</t><rPh><r><t>y</t></r></rPh><t>', 'x'],
    ['text', 'one_x000D_\ntwo', 'one\ntwo'],
    ['text', ['t="inlineStr"', '<is><t>  a</t></is>'], '  a', {}, 'trim: false'],
    ['text', styled('time', 60.25), '1900-02-29 06:00:00'],
    ['timestamp', iso('2020-12-31T23:59:59.99999981'), '2021-01-01 00:00:00'],
    ['date', iso('2020-03-04T00:00:00.0000002'), '2020-03-04'],
    ['text', iso('2020-03-04T05:06:07.12345'), '2020-03-04 05:06:07.123'],
    ['text', iso('08:29:59.9999999'), '08:30:00'],
    ['text', iso('1899-12-31T08:30:00', 'clock'), '08:30:00'],
    ['text', iso('PT100H1M0.500S'), '100:01:00.500'],
    ['text', iso('-P1DT12H'), '-36:00:00'],
    ['text', ['t="str"', '<f>""</f><v></v>'], null],
    ['double', styled('days', 2.5), 2.5],
    ['double', 1.234, 1.234, {}, 'decimal_mark: ","'],
    ['double', '1.234', 1234, {}, 'decimal_mark: ","'],
    ['double', '1,5', 1.5],
    ['"decimal(9,2)"', ['', '<f>0.1+0.2</f><v>0.30000000000000004</v>'], 0.3],
    ['boolean', ['t="b"', '<v>1</v>'], true],
    ['int', ['t="e"', '<v>#N/A</v>'], null, {}, 'null_values: "#N/A"'],
  ])('gives the %s in %j as %j', async (type, cell, value, options, read) => {
    expect(await valueOf(type, cell, options, read)).toBe(value);
  });

  test.each([
    ['text', ['t="e"', '<f>1/0</f><v>#DIV/0!</v>'], '"#DIV/0!" is the error of a formula'],
    ['int', ['', '<f>A2</f><v/>'], 'result was never worked out'],
    ['int', ['', '<f>A2</f><v>0</v>'], 'result was never worked out', { settings: '<calcPr fullCalcOnLoad="1"/>' }],
    ['date', iso('2023-02-30'), '"2023-02-30" is not a date'],
    ['date', 45306, '"45306" is not a date'],
    ['date', styled('date', 60), '"1900-02-29" is not a date'],
    ['date', styled('date', 45306.5), 'has a time of day'],
    ['int', styled('date', 45306), '"2024-01-15" is not a number'],
    ['double', '1.234', 'could have a decimal mark or a thousands separator'],
  ])('refuses the %s in %j', async (type, cell, reason, options) => {
    const error = await valueOf(type, cell, options).catch((caught) => caught);
    expect(error.message).toMatch(/^o\.xlsx\[Data\]:2: column x: /);
    expect(error.message).toContain(reason);
  });

  test('has its header found below a title, and its merged cells and totals told of', async () => {
    const rows = [
      ['Sales by shop'],
      [],
      [null, 'Region', 'Sales'],
      [null, null, 'Units', 'Net'],
      [null, 'East', 1, 2, 'checked'],
      [null, null, 3, 4],
      [null, 'Total', 4, 6],
    ];
    const merges = ['A1:D1', 'B3:B4', 'C3:D3', 'B5:B6'].map((cells) => `<mergeCell ref="${cells}"/>`);
    const content = workbookOf({ Empty: [], Sales: rows }, { after: `<mergeCells>${merges.join('')}</mergeCells>` });
    const read = (keys) =>
      readContent(
        tableWith({ region: 'text', units: 'int' }, `read: { ${keys} }`),
        'o.xlsx',
        content,
        'select region, units from rows',
      );
    const plain = await read('');
    expect(plain.data.map(Object.values)).toEqual([
      ['East', 1],
      [null, 3],
      ['Total', 4],
    ]);
    expect(said(plain).join('\n')).toMatch(/merged[^]*"Total" line[^]*"Net", "column_5" are not declared/);
    const filled = await read('merged_cells: fill, total_line: skip, header_line: 4');
    expect(filled.data.map(Object.values)).toEqual([
      ['East', 1],
      ['East', 3],
    ]);
  });

  const sum = (formula, value) => ['', `<f>${formula}</f><v>${value}</v>`];
  const withTable = (ref) => ({
    files: {
      'xl/worksheets/_rels/s0.xml.rels':
        '<Relationships><Relationship Id="a" Type="x/table" Target="../tables/t.xml"/></Relationships>',
      'xl/tables/t.xml': `<table ref="${ref}" totalsRowCount="1"/>`,
    },
  });
  test.each([
    [
      'the totals row of a table',
      [
        ['a', 1],
        ['b', 2],
        ['Ergebnis', 3],
      ],
      withTable('A1:B4'),
      [1, 2],
      /marks as totals/,
    ],
    [
      'subtotals',
      [
        ['a', 1],
        ['a sum', sum('SUBTOTAL(9,B2:B2)', 1)],
        ['b', 2],
        [null, sum('SUBTOTAL(109,Sales[n])', 3)],
      ],
      {},
      [1, 2],
      /marks as totals/,
    ],
    [
      'a formula filled to the right',
      [
        ['a', 1],
        [
          ['', '<f t="shared" si="0">SUBTOTAL(9,A2:A2)</f><v>0</v>'],
          ['', '<f t="shared" si="0"/><v>1</v>'],
        ],
      ],
      {},
      [1],
      /marks as totals/,
    ],
    [
      'a SUM with no label',
      [
        ['a', 1],
        ['b', 2],
        [null, sum('SUM(B2:B3)', 3)],
      ],
      {},
      [1, 2, 3],
      /with SUM are read as rows/,
    ],
    [
      'a running count',
      [
        ['a', sum('SUBTOTAL(3,B$1:B1)', 1)],
        ['b', sum('SUBTOTAL(103,A3)', 2)],
      ],
      {},
      [1, 2],
      /^$/,
    ],
    [
      'a running number',
      [
        ['a', 1],
        ['b', sum('AGGREGATE(4,5,B$2:B2)', 1)],
      ],
      {},
      [1, 1],
      /^$/,
    ],
    ...['IFERROR(ROUND(SUBTOTAL(9,B2:B2),2),0)', 'SUBTOTAL(9,Data!B2:B2)', "SUBTOTAL(9,'Data'!B2:B2)"].map(
      (formula) => [
        formula,
        [
          ['a', 1],
          ['b', sum(formula, 1)],
        ],
        {},
        [1],
        /marks as totals/,
      ],
    ),
    ['the subtotal of another sheet', [['a', sum('SUBTOTAL(9,OldData!B2:B9)', 1)]], {}, [1], /^$/],
    ['a share of a subtotal', [['a', sum('2/SUBTOTAL(9,B3:B9)', 1)]], {}, [1], /^$/],
  ])('with %s', async (_, rows, options, loaded, warning) => {
    const content = workbookOf({ Data: [['item', 'n'], ...rows] }, options);
    const read = async (keys) => {
      const result = await readContent(tableWith({ item: 'text', n: 'int' }, `read: { ${keys} }`), 'o.xlsx', content);
      return [result.data.map(({ n }) => n), said(result).join()];
    };
    expect(await read('')).toEqual([loaded, expect.stringMatching(warning)]);
    expect((await read('total_line: keep'))[0]).toHaveLength(rows.length);
    expect(await read('total_line: skip')).toEqual([loaded.slice(0, 2), '']);
  });

  test('loses the notes below a closing total with it, and no row that stands beside one', async () => {
    const read = async (rows, options) => {
      const content = workbookOf({ Data: [['item', 'n', 'm'], ['a', 1, 1], ...rows] }, options);
      const table = tableWith({ item: 'text', n: 'int', m: 'int' }, 'read: { total_line: skip }');
      return (await readContent(table, 'o.xlsx', content, 'select n, m from rows')).data.flatMap(Object.values);
    };
    expect(await read([['Total', sum('SUM(B2:B2)', 1)], ['As of May']])).toEqual([1, 1]);
    expect(await read([['All', 1, 5]], withTable('A1:B3'))).toEqual([1, 1, null, 5]);
  });

  const two = { Orders: [['id'], [1]], 2024: [['id'], [2]] };
  const sheetFile = (text) => workbookOf({ Data: [] }, { files: { 'xl/worksheets/s0.xml': text } });
  test.each([
    ['o.xlsx', workbookOf(two), '', /several sheets: 2024, Orders\nSet `sheet`/],
    ['o.xlsx', workbookOf(two), 'sheet: order', /no sheet "order"\n.*Orders/],
    ['o.xlsx', workbookOf(two).subarray(0, 300), '', /cut off/],
    ['o.xlsx', zipOf({ 'a.csv': 'id' }), '', /not an \.xlsx workbook/],
    ['o.xlsx', sheetFile('<worksheet><sheetData><row>'), '', /damaged in xl\/worksheets\/s0\.xml/],
    ['o.xlsx', sheetFile('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), '', /undefined entity/],
    ['o.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), '', /old \.xls format[^]*Save it as \.xlsx/],
  ])('%s is refused as a whole (%#)', async (name, content, keys, message) => {
    await expect(readContent(tableWith({ id: 'int' }, `read: { ${keys} }`), name, content)).rejects.toThrow(message);
  });

  test('is shared by the tables that name a sheet of it, in an archive too', async () => {
    const table = (name, match, read) => ({
      name,
      files: { match },
      read,
      columns: [{ name: 'id', data_type: 'int' }],
    });
    const tables = [
      table('a', '*.xlsx', { sheet: 'orders' }),
      table('b', '*.xlsx', { sheet: 2024 }),
      table('c', '*.zip', { member: '*.xlsx', sheet: 2024 }),
      table('d', '*.zip', { member: 'more.csv' }),
    ];
    const project = new Project({
      'models/sources.yml': JSON.stringify({ sources: [{ name: 'shop', tables }] }),
      'models/ids.sql': `{{config materialized="table"}} ${tables.map(({ name }) => `select '${name}' as name, id from {{source "shop" "${name}"}}`).join(' union all ')}`,
      'data/raw/book.xlsx': workbookOf(two),
      'data/raw/~$book.xlsx': 'held by Excel',
      'data/raw/all.zip': zipOf({ 'book.xlsx': workbookOf(two), 'in/more.csv': 'id\n3\n' }),
    });
    expect((await project.run()).warnings).toEqual([]);
    expect(await project.query('from ids order by 1')).toEqual([
      ['a', 1],
      ['b', 2],
      ['c', 2],
      ['d', 3],
    ]);
  });
});

describe('a zip archive', () => {
  const read = (content, more = '') => readContent(tableWith({ id: 'int' }, more), 'o.zip', content);

  test('gives its only data file', async () => {
    const files = { 'README.txt': 'Orders', '__MACOSX/._o.json': 'x', 'o.json.gz': gzipSync('{"id": 4}') };
    expect((await read(zipOf(files))).data).toMatchObject([{ id: 4, _source_file: 'o.zip' }]);
  });

  test('gives the files that are asked for, with rows numbered on and bad ones set aside', async () => {
    const files = { 'b.csv': ';id\n;3\n;y\n', 'a.csv': 'id\nx\n2\n', 'copy.csv': 'id\nx\n2\n', 'c.json': '{"id": 9}' };
    const loaded = await read(zipOf(files), 'read: { member: "*.CSV" }, on_bad_rows: quarantine');
    expect(loaded.data).toMatchObject([
      { id: 2, _source_row: 2 },
      { id: 3, _source_row: 3 },
    ]);
    expect(said(loaded)).toEqual(['o.zip/copy.csv has the same bytes as o.zip/a.csv, and is not loaded']);
    expect(readFileSync(loaded.quarantined.path, 'utf8')).toMatch(
      /^file,.*\no\.zip\/a\.csv,1,2,id,x,.*\no\.zip\/b\.csv,2,3,id,y,.*\n$/,
    );
  });

  const large = Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.csv`, 'id\n']));
  test.each([
    [zipOf({ 'a.csv': 'id\n1\nx\n' }), '', /^o\.zip\/a\.csv:3: column id: "x" is not a number/],
    [zipOf(large), '', /several data files: a\.csv, b\.csv, c\.csv\nSet `member`/],
    [zipOf(large), 'member: d.csv', /no file in the archive fits "d\.csv"/],
    [zipOf(large, { claimed: 4e9 }), 'member: "*"', /unpacks to 12.* over the limit of 10/],
    [zipOf({ 'a.csv': 'id\n1\n2\n' }, { claimed: 5 }), '', /a\.csv cannot be unpacked/],
    [zipOf({ 'a.zip': zipOf(large) }), '', /an archive within an archive/],
    [zipOf({ 'id=1/a.csv': 'x\n1\n' }), '', /takes the column id from the name of its folder/],
  ])('is refused (%#)', async (content, keys, message) => {
    await expect(read(content, `read: { ${keys} }`)).rejects.toThrow(message);
  });
});

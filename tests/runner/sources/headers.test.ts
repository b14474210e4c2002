import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { openProject } from '../../../runner/api/index.ts';
import { findHeader } from '../../../runner/sources/formats/csv-header.ts';
import { collectWarnings } from '../../../runner/sources/formats/input.ts';
import { tempFolder } from '../support/folders.ts';
import { Project } from '../support/project.ts';
import { declare, inRaw, readContent, said, seed, tablesOf, tableWith } from './support.ts';
import { workbookOf } from './workbook.ts';
import { zipOf } from './zip.ts';

const OWN = 'select * exclude (_source_file, _source_row, _ingested_at) from rows order by _source_row';
const valuesOf = ({ data }) => data.map(Object.values);

async function headerOf(content, file = 'o.csv') {
  const { warn, warnings } = collectWarnings();
  const path = `${tempFolder({ [file]: content })}/${file}`;
  const { names } = await findHeader({ path, file, options: {}, optionsAt: 'there', warn }, []);
  return { names: names.join('|'), hints: warnings.map(({ hint }) => hint).join() };
}

const TITLES = {
  'one field': 'Sales\n',
  'a label and a value': '"Made by","The shop",\n\n"Updated","2024-05-01",\n\n',
  'many labels and figures': 'Account,Current\nOpening,100\nIn,50\nOut,20\nClosing,130\n\n',
  'the width of the table': 'Sales report,All shops,By day\n\n',
  'a date and no gap': 'Printed,2024-05-01,by Ann\n',
  'more fields than the table': 'Printed,by,Ann,for,the board\n',
  padding: 'Sales,,\nTotal,30,\n,,\n',
};
const TABLES = {
  words: 'item,net,tax\nnut,10,1\nbolt,20,2\n',
  years: 'land,2021,2022\nPeru,1990,2010\nChad,1950,2000\n',
  months: 'shop,2024-01,Feb 2024\nEast,10,1\nWest,20,2\n',
  days: 'shop,2024-01-31,2024-02-29\nEast,10,1\nWest,20,2\n',
  'a total': 'shop,Jan,Total\nEast,10,10\nTotal,10,10\n',
  'rows of months': 'month,share,mood\n2024-01,5%,good\n2024-02,7%,bad\n',
};

test.each(Object.keys(TITLES))('a title with %s is found above any table', async (title) => {
  for (const table of Object.values(TABLES))
    expect((await headerOf(TITLES[title] + table)).names).toBe(table.split('\n')[0].replaceAll(',', '|'));
});

test.each([
  ['item,net\nnut,1\nbolt,2\n\nkind,count\na,3\nb,4\n', 'item|net', /header_line|^$/],
  ['item,net\nnut,n/a\nbolt,2\ncog,3\n', 'item|net', /^$/],
  ['item,net\nnut,1\nitem,net\nbolt,2\n', 'item|net', /^$/],
  ['name,from,to\nAnn,2019,2020\nBo,1,2\n', 'name|from|to', /^$/],
  ['item,net\n,EUR\nnut,1\nbolt,2\n', 'item|net', /`header_line` there: to 2, or to 1/],
  ['Table,People,In all\nland,2020,2019\nPeru,55,54\nChad,15,14\n', 'land|2020|2019', /`header_line` there to 2 if/],
  ['Table,People,In all\nland,Jan,Feb\nPeru,55,54\nChad,15,14\n', 'land|Jan|Feb', /`header_line` there to 2 if/],
  ['shop,net,tax\nEast,1990,2010\nWest,55,54\nNorth,15,14\n', 'shop|net|tax', /`header_line` there: to 2, or to 1/],
  ['From,Us,\nAt,2024-05-01,\nland,code,2020,2021,\nPeru,PE,,,\n', 'land|code|2020|2021|column_5', /^$/],
  ['Staff,2024\nName,Team,City\nAnn,Ops,Oslo\n', 'Name|Team|City', /`header_line` there to 2 if/],
  ['nut,1\nbolt,2\n', 'nut|1', /`header_line` there: to 0 if/],
  [',cur,cur,cur_2,\n1,a,b,c,d\n', 'column_1|cur|cur_3|cur_2|column_5', /^$/],
])('the header of %j is %s', async (content, names, hint) => {
  expect(await headerOf(content)).toEqual({ names, hints: expect.stringMatching(hint) });
});

test('a .tsv is split at tabs, however well commas would do', async () => {
  expect(await headerOf('a,b,c\t2021\nx,y,z\t1\n', 'o.tsv')).toEqual({ names: 'a,b,c|2021', hints: '' });
});

test('a .tsv with no tabs is one column, unless another delimiter splits all of it, which is said', async () => {
  expect((await headerOf('Full name\nLee,Ann\nKim,Bo,Jr\n', 'o.tsv')).names).toBe('Full name');
  expect(await headerOf('a,b\n1,2\n', 'o.tsv')).toEqual({
    names: 'a|b',
    hints: expect.stringContaining('`delimiter`'),
  });
});

test('a repeated name gives two columns, and the refusal of one column for both names the other', async () => {
  const content = 'cur,n,cur\nCHF,1,EUR\n';
  await expect(readContent(tableWith({ cur: 'text' }), 'o.csv', content)).rejects.toThrow(
    'declare a column named "cur_2"',
  );
  expect(valuesOf(await readContent(tableWith({ cur: 'text', cur_2: 'text' }), 'o.csv', content, OWN))).toEqual([
    ['CHF', 'EUR'],
  ]);
  expect((await seed(content)).data).toEqual([{ cur: 'CHF', n: 1, cur_2: 'EUR' }]);
});

test('a column with no name gets one if it holds something', async () => {
  const rows = [[null, null, 'n'], [null, 'a', 1], ...Array(120).fill([null, 'b', 2]), [null, 'c', 3, 'late']];
  const files = {
    'a.xlsx': workbookOf({ Data: rows }),
    'a.csv': rows.map((row) => `${[...row, null].slice(0, 4)}\n`).join(''),
  };
  for (const [name, content] of Object.entries(files)) {
    const added = await declare({ [name]: content });
    expect([Object.keys(added.types), added.rows, added.errors]).toEqual([['column_2', 'n', 'column_4'], 122, []]);
    expect(added.said).not.toContain('not declared');
  }
});

test.each([
  [['land', '2020', '2021'], { column_2020: 5, column_2021: 7 }],
  [['land', 2020, 2021], { column_2020: 5, column_2021: 7 }],
  [[null, 'land', '1'], { land: 5, column_1: 7 }],
])('a column that is named after a number in %j is not the one at that place', async (header, expected) => {
  const rows = [header, [header[0] && 'Peru', 5, 7], [header[0] && 'Chad', 6, 8]];
  const files = { 'a.xlsx': workbookOf({ Data: rows }), 'a.csv': rows.join('\n') };
  for (const [name, content] of Object.entries(files)) {
    const { yaml } = await declare({ [name]: content });
    const [table] = tablesOf(JSON.stringify({ sources: [{ name: 'shop', tables: [parse(yaml)] }] }));
    const read = await readContent(table, name, content, OWN);
    expect([read.data[0], said(read)]).toEqual([expect.objectContaining(expected), '']);
  }
});

test('with header_line: 0 the columns are taken in order, or by their number', async () => {
  const table = tableWith({ item: 'text', net: 'int, aliases: column_3' }, 'read: { header_line: 0 }');
  for (const [name, content] of Object.entries({
    'o.csv': 'nut;x;1\nbolt;y;2',
    'o.xlsx': workbookOf({
      a: [
        ['nut', 'x', 1],
        ['bolt', 'y', 2],
      ],
    }),
  })) {
    const read = await readContent(table, name, content, OWN);
    expect([valuesOf(read), said(read)]).toEqual([
      [
        ['nut', 1],
        ['bolt', 2],
      ],
      'column "column_2" is not declared, and is left out',
    ]);
  }
  expect(await declare({ 'o.csv': '01.02.2024;Rent;-7.00\n02.02.2024;Pay;+9.50\n' })).toMatchObject({
    rows: 2,
    read: { header_line: 0 },
    types: { column_1: 'date', column_2: 'varchar', column_3: 'decimal(18,2)' },
  });
});

test('the hint of `source add` works when followed, and overwrites no edit', async () => {
  const project = new Project(inRaw({ 'o.csv': 'Capitals\nLand,City\nPeru,Lima\n' }));
  const library = await openProject(project.root);
  const add = (read) => library.addSource('o.csv', { name: 'shop.orders', read });
  expect((await add()).errors.at(-1).hint).toContain('set `header_line` with `--read KEY=VALUE`');
  expect(await add({ header_line: 2 })).toMatchObject({ status: 'added', errors: [], written: { length: 3 } });
  await project.run();
  expect(await project.query('select land, city from shop_orders')).toEqual([['Peru', 'Lima']]);
  expect(await add({ header_line: 2 })).toMatchObject({ status: 'unchanged' });
  project.edit('models/sources/shop_orders.yml', 'columns:', 'columns: # ours');
  expect(await add({ header_line: 0 })).toMatchObject({
    written: [],
    checks: [{ hint: expect.stringContaining('Set `header_line` under its `read`') }],
  });
});

test('a row that repeats the header is left out aloud, unless the header is a lone name', async () => {
  const read = (keys) =>
    readContent(tableWith({ a: 'text', b: 'text' }, `read: { ${keys} }`), 'o.csv', 'a,b\nx,y\na,b\n');
  expect(await read('')).toMatchObject({ rows: 1, warnings: [{ message: /repeat the header/, place: { line: 3 } }] });
  expect(await read('repeated_header: skip')).toMatchObject({ rows: 1, warnings: [] });
  expect(await read('repeated_header: keep')).toMatchObject({ rows: 2, warnings: [] });
  const lone = workbookOf({
    Data: [
      [null, 'a'],
      [null, 'a'],
    ],
  });
  expect((await readContent(tableWith({ a: 'text' }), 'o.xlsx', lone)).rows).toBe(1);
});

test.each([
  [['+120,50', '-33,49'], 'double', 120.5],
  [['+5', '-3'], 'integer', 5],
  [['+ 1,50', '2,00+', '3,00-'], 'double', 1.5],
  [['+0100', '-0500'], 'string', '+0100'],
  [['+47 912 345', '-1'], 'string', '+47 912 345'],
  [['18+', '65+'], 'string', '18+'],
])('signed values such as %j are %s', async (values, type, first) => {
  const read = await seed(`id;x\n${values.map((value) => `a;${value}\n`).join('')}`);
  expect([read.columns[1].type, read.data[0].x]).toEqual([type, first]);
});

test('the files of an archive and the sheets of a workbook that are not read are named', async () => {
  const archive = zipOf({ 'a.csv': 'id\n1\n', 'more.txt': 'id\n2\n', 'README.md': 'Hello' });
  const read = async (keys) => said(await readContent(tableWith({ id: 'int' }, `read: { ${keys} }`), 'o.zip', archive));
  expect([await read(''), await read('member: a.csv')]).toEqual([
    'the archive also holds more.txt, which is not read',
    '',
  ]);
  expect((await declare({ 'o.zip': zipOf({ 'orders.csv': 'id\n1\n', 'x.csv': 'a\n' }) })).said).toContain(
    'also holds x.csv',
  );
  expect((await declare({ 'o.xlsx': workbookOf({ Orders: [['id'], [1]], Old: [['id']] }) })).said).toContain(
    'the sheet "Old"',
  );
});

test('"" is the empty text where a key says so, which `source add` sets for a file that has empty fields too', async () => {
  const content = 'note,n\n"",""\n,1\n';
  const read = async (keys) =>
    valuesOf(await readContent(tableWith({ note: 'text', n: 'int' }, `read: { ${keys} }`), 'o.csv', content, OWN));
  expect([await read(''), await read('keep_empty_text: true')]).toEqual([
    [[null, 1]],
    [
      ['', null],
      [null, 1],
    ],
  ]);
  expect((await declare({ 'o.csv': content })).read).toEqual({ keep_empty_text: true });
  expect(await declare({ 'o.csv': 'note\n""\nx\n' })).toMatchObject({ rows: 2, read: { keep_empty_text: true } });
  expect((await declare({ 'o.csv': '"note","n",\n"","1",\n' })).read).toBeUndefined();
});

test('a file in UTF-8 is told of where another encoding is declared', async () => {
  const table = tableWith({ town: 'text' }, 'read: { encoding: windows-1252 }');
  expect(said(await readContent(table, 'o.csv', 'town\nOrléans\n'))).toContain('looks like UTF-8');
});

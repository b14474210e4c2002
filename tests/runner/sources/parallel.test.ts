import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FileDrift, judge } from '../../../runner/sources/drift/file-drift.ts';
import { csvTable } from '../../../runner/sources/formats/csv.ts';
import { findHeader } from '../../../runner/sources/formats/csv-header.ts';
import { collectWarnings } from '../../../runner/sources/formats/input.ts';
import { loadInParallel } from '../../../runner/sources/load/csv.ts';
import { loadRows } from '../../../runner/sources/load/rows.ts';
import { sourceInput, wantedColumns } from '../../../runner/sources/read.ts';
import { tempFolder } from '../support/folders.ts';
import { check, duck, query, tableWith } from './support.ts';

const oneOf = fc.constantFrom;

/** Reads a file DuckDB's way. If that takes it, the careful way has to give the same rows, warnings and drift. */
async function takenAlike(table, content, period) {
  const scratch = tempFolder({ 'o.csv': content });
  const readWith = async (reader) => {
    const { warn, warnings } = collectWarnings();
    const input = { ...sourceInput(table, join(scratch, 'o.csv'), 'o.csv', warn), drift: new FileDrift(table) };
    const columns = wantedColumns(table);
    const loaded = await reader({ input, columns, duck, scratch, period }, await findHeader(input, columns));
    const said = [...warnings, ...judge(table, input.drift.found())].map(({ message }) => message);
    return (
      loaded && {
        data: await query(`from (${loaded.sql}) order by 1`),
        said: said.sort(),
        signs: input.drift.currencies(),
      }
    );
  };
  const fast = await readWith(loadInParallel);
  if (fast) expect(fast).toEqual(await readWith((load, header) => loadRows(load, csvTable(load.input, header))));
  return fast?.data;
}

const COLUMNS = { id: 'bigint', at: 'timestamp', total: '"decimal(18,2)"', rate: 'double' };
const early = (row) => `${row}\n`.repeat(600);

test.each([
  ['a title', 'Sales "Q1\n\nid,at,total,rate\n7,2024-01-15 15:04,1.5,2.5\n'],
  ['semicolons and commas', 'id;at;total;rate\r\n7;15.01.2024 15:04;1,50;2,5\r\n'],
  ['a sep line in UTF-16', Buffer.from('\ufeffsep=|\nid|at|total|rate\n7|15 Jan 2024 15:04|1.5|2.5\n', 'utf16le')],
  [
    'Windows-1252',
    Buffer.from('id,at,total,rate,town\n7,2024/1/15 15:04,1.5,2.5,Orléans\n', 'latin1'),
    { town: 'text' },
  ],
  [
    'signs, zeros and noise',
    `id,at,total,rate\n${early('01,,+1.,.5')}007,2024-01-15 15:04,1.4999999999999998,25e-1\n`.replace(
      '25e-1',
      '2.5e+0',
    ),
  ],
  ['no header', '7,2024-01-15 15:04,1.5,2.5\n', {}, 'header_line: 0'],
  ['a late 13th', `id,at,total,rate\n${early('1,1/2/2024 12:00 AM,1,1')}7,1/15/2024 3:04 PM,1.5,2.5\n`],
  ['a late fraction', `id;at;total;rate\n${early('1;2024-01-02;1;1')}7;2024-01-15T15:04:00;1,5;2,5\n`],
])('a file with %s is read in parallel', async (_, content, more = {}, read = '') => {
  const data = await takenAlike(tableWith({ ...COLUMNS, ...more }, `read: { ${read} }`), content);
  expect(data?.at(-1)).toMatchObject({ id: 7, at: '2024-01-15 15:04:00', total: 1.5, rate: 2.5 });
});

test("with no 13th, the order of dates comes from the file's name, or else is not guessed", async () => {
  const content = `id;at\n${early('1;1/1/2024')}${early('2;3/1/2024')}`;
  const table = tableWith({ id: 'int', at: 'date' });
  expect((await takenAlike(table, content, { year: 2024, month: 1 }))?.at(-1).at).toBe('2024-01-03');
  expect(await takenAlike(table, content)).toBeUndefined();
});

const DATES = [
  'M/D/Y',
  'D/M/Y',
  'D.M.Y',
  'D-M-y',
  'M/D/y',
  'D.M.y',
  'Y/M/D',
  'Y-M-D',
  'D B Y',
  'B D, Y',
  'D-B-y',
  'Y B D',
];
const CLOCKS = ['', ' H:N', ' h:N P', ' h:N:SP', 'TH:N:S', ', H:N:S.F', ' h:N:S.F P'];
const sound = fc.record({
  Y: oneOf('2024', '1999'),
  y: oneOf('24', '68', '69', '00'),
  M: oneOf('1', '02', '12'),
  D: oneOf('1', '02', '13', '28'),
  B: oneOf('Jan', 'MAY', 'sep'),
  H: oneOf('0', '00', '09', '23'),
  h: oneOf('12', '1', '09'),
  N: oneOf('00', '00', '59'),
  S: oneOf('00', '00', '07'),
  F: oneOf('0', '5', '012', '123456'),
  P: oneOf('AM', 'pm'),
  n: oneOf('1', '-20', '3#5', '0#25', '1#230', '7#', ''),
});
const SLIPS = {
  Y: ['0000', '0024', '24', '20245'],
  y: ['4', '2024'],
  M: ['0', '13', '001', ' 1'],
  D: ['0', '30', '31', '32'],
  B: ['Sept', 'Foo', 'June'],
  H: ['24', '7', '-1'],
  h: ['0', '00', '13'],
  N: ['60', '5'],
  S: ['60', '00Z', '00+01'],
  F: ['1234567', ''],
  P: ['', 'P', 'a.m.', 'PM '],
  n: [
    '1.234',
    '1,234',
    '1.5',
    '1,5',
    '1.234,5',
    '1 234',
    '2#999',
    '1e2',
    '+3',
    ' 4',
    'NaN',
    'NA',
    '-',
    '99999999999',
    '#5',
    '1_000',
    '012',
    '+4791234567',
    '$5',
    '1#00000000000000000001',
    '9007199254740993',
  ],
};
const slips = oneOf(...Object.entries(SLIPS).flatMap(([part, texts]) => texts.map((text) => ({ [part]: text }))));
const files = fc.record({
  delimiter: oneOf(',', ';', '\t'),
  mark: oneOf('.', ','),
  title: oneOf('', 'Stock\n', '"Stock\n\n'),
  end: oneOf('\n', '\r\n'),
  date: oneOf(...DATES),
  clock: oneOf(...CLOCKS),
  time: oneOf('timestamp', 'timestamp', 'timestamptz', 'date'),
  number: oneOf('double', '"decimal(9,2)"', '"decimal(20,3)"', 'bigint', 'double, null_values: "-"'),
  read: oneOf('', 'date_order: mdy', 'date_order: dmy, timezone: Asia/Tokyo', 'date_order: dmy, null_values: [NA]'),
  period: oneOf(undefined, { year: 2024, month: 1 }),
  repeats: oneOf(1, 1, 510),
  rows: fc.array(sound, { minLength: 1, maxLength: 4 }),
  slip: fc.option(slips, { freq: 2 }),
});

test('whatever is read in parallel is what the careful reading gives', async () => {
  const outcomes = new Set();
  await check(60, files, async ({ delimiter, mark, title, end, date, clock, rows, slip, repeats, ...rest }) => {
    const cell = (text) => (text.includes(delimiter) ? `"${text}"` : text);
    const lineOf = (parts) =>
      ['a', (date + clock).replace(/[YyMDBHhNSFP]/g, (part) => parts[part]), parts.n.replace('#', mark)]
        .map(cell)
        .join(delimiter);
    const lines = [...Array(repeats).fill(rows[0]), ...rows.slice(1), { ...rows[0], ...slip }].map(lineOf);
    const content = `${title}${[['name', 'at', 'x'].join(delimiter), ...lines].join('\n')}\n`.replaceAll('\n', end);
    const table = tableWith({ name: 'text', at: rest.time, x: rest.number }, `read: { ${rest.read} }`);
    outcomes.add((await takenAlike(table, content, rest.period)) !== undefined);
  });
  expect(outcomes).toEqual(new Set([true, false]));
}, 600_000);

const ODD_LINES = [
  'a,b,',
  '"a", b ,',
  ',,',
  '"",,',
  '"","",',
  'x,"",',
  'x,y,z',
  'x,y,,',
  'x, "y,",',
  'x,"y" ,',
  'x,"y"z,',
  'x,NA,',
  'x,"NA",',
  'NA,NA,',
  'x," ",',
  'x,y\u00a0,',
  'x',
  'x,"1\r\n2",',
  'x,1,',
  'x,01,',
];

test('so is a late row of any odd layout', async () => {
  const outcomes = new Set();
  const columns = oneOf({ a: 'text', b: 'text' }, { b: 'text' }, { b: 'int' }, { a: 'text', column_3: 'text' });
  const read = oneOf(
    '',
    'keep_empty_text: true',
    'keep_empty_text: true, null_values: NA',
    'null_values: NA',
    'trim: false',
  );
  await check(50, columns, read, oneOf(...ODD_LINES), async (own, keys, line) => {
    const content = `a,b,\n${early('x,1,')}${line}\n${'x,2,\n'.repeat(11)}`;
    outcomes.add((await takenAlike(tableWith(own, `read: { ${keys} }`), content)) !== undefined);
  });
  expect(outcomes).toEqual(new Set([true, false]));
}, 600_000);

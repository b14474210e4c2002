import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quoteText } from '../../../runner/base/sql.ts';
import { FileDrift } from '../../../runner/sources/drift/file-drift.ts';
import { asText, NUMBER } from '../../../runner/sources/load/conversions.ts';
import { PlainRows } from '../../../runner/sources/load/plain.ts';
import { loadRows } from '../../../runner/sources/load/rows.ts';
import { sourceInput, wantedColumns } from '../../../runner/sources/read.ts';
import { parquetOf } from '../fetch/server.ts';
import { tempFolder } from '../support/folders.ts';
import { check, declare, duck, query, readContent, said, tableWith } from './support.ts';

const oneOf = fc.constantFrom;
const many = (value) => fc.noShrink(fc.array(value, { minLength: 150, maxLength: 150 }));
const pieced = (...parts) => fc.tuple(...parts.map((part) => oneOf(...part.split('|')))).map((all) => all.join(''));

/**
 * Gives some values of one stored type to both readings. What SQL takes for plain, the careful reading has to give
 * alike and with no word. Where SQL is trusted to tell the bad rows, it has to refuse all the others.
 */
async function compare(stored, declared, read, values) {
  const table = tableWith({ x: `"${declared}"` }, `read: { timezone: Asia/Tokyo, ${read} }`);
  const columns = wantedColumns(table);
  const input = { ...sourceInput(table, '', 'o', () => undefined), drift: new FileDrift(table) };
  const scan = `select row_number() over () as n, try_cast(text as ${stored}) as f0 from unnest([${values.map((value) => quoteText(value))}]) as t (text)`;
  const field = {
    sql: 'f0',
    type: stored,
    decimalMark: NUMBER.test(stored) ? undefined : table.options.read.decimal_mark,
  };
  const rows = new PlainRows(input, scan, [field], [{ column: columns[0], fields: [0] }]);
  const carefully = async (select) => {
    const scratch = tempFolder();
    const cells = [{ numeric: NUMBER.test(stored) }];
    const batch = (await query(select)).map(({ n, text }) => ({ number: Number(n), values: [text], cells }));
    const texts = {
      names: ['x'],
      padded: false,
      decimalPoint: 'usually',
      rows: async function* () {
        yield batch;
      },
    };
    const options = { decimal_mark: '.', ...input.options };
    const { sql } = await loadRows(
      { input: { ...input, options }, columns, duck, scratch, quarantine: `${scratch}/bad.csv` },
      texts,
    );
    return query(`select __row as n, x::text as x from (${sql}) order by n`);
  };
  const text = `n, ${asText(field, /int|dec|double|float/.test(declared))} as text`;
  const plain = `from (${scan}) where n in (select n from (${rows.plain('n')}))`;
  const whole = new PlainRows(input, plain, [field], [{ column: columns[0], fields: [0] }]).all('n');
  const fast = await query(`select n, x::text as x from (${whole}) order by n`);
  expect(fast).toEqual(await carefully(`select ${text} ${plain}`));
  expect([input.drift.found(), input.drift.currencies()]).toEqual([[], undefined]);
  if (rows.decisive) expect(await carefully(rows.others(text))).toEqual([]);
  // The test of many numbers at once must let nothing else through.
  if (fast.length < values.length) await expect(query(rows.all('n'))).rejects.toThrow(/^o: .* cannot be read/);
  return fast.filter(({ x }) => x !== null).length;
}

const NUMBER_TYPES = oneOf(
  'tinyint',
  'integer',
  'bigint',
  'float',
  'double',
  'decimal(3,3)',
  'decimal(9,2)',
  'decimal(18,2)',
  'decimal(38,9)',
);
const numbers = pieced(
  '|||||-|-|+| |$',
  '0|1|7|127|128|999|1234567|16777217|2147483648|999999999999999|9007199254740993|12345678901234568||007|1_000|0x1|NaN|inf',
  '||||.|.0|.5|.25|.125|.10|.299999999999999|.30000001192092896|.000000000000000000001|.005|,5|,250',
  '||||||||e2|E3|e+05|e-02|e-60|e+16|-| ',
);
const times = pieced(
  '2024|2024|2024|0001|0000|9999|24',
  '-01-02|-02-29|-02-30|-1-2|/01/02',
  '|| 00:00:00| 03:04|T23:59:59| 24:00:00| 03:04:60| 03:04:05.5| 03:04:05.123456| 03:04:05.1234567| 03:04:05.999999900| 3:04',
  '||||||Z|+01| UTC| ',
);
const truths = pieced('true|FALSE|t|F|yes|No|y|n|1|0|1.0|2|on|tr|', '|||| ');

test('what SQL takes for a plain number is what the careful reading gives, however it is stored', async () => {
  const stored = oneOf(
    'VARCHAR',
    'VARCHAR',
    'VARCHAR',
    'DOUBLE',
    'DOUBLE',
    'FLOAT',
    'INTEGER',
    'BIGINT',
    'DECIMAL(12,3)',
    'DECIMAL(38,21)',
  );
  const read = oneOf('', '', 'decimal_mark: ","', 'null_values: [NaN, "-999", "7.0"]');
  let plain = 0;
  await check(
    30,
    stored,
    NUMBER_TYPES,
    read,
    many(numbers),
    async (...given) => void (plain += await compare(...given)),
  );
  expect(plain).toBeGreaterThan(300);
}, 600_000);

test('and so is a double that lies halfway between two floats', async () => {
  expect(await compare('DOUBLE', 'float', '', ['1.300000011920929', 'NaN'])).toBe(1);
});

test('and so is a time, or true and false', async () => {
  const cases = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.tuple(
        oneOf('VARCHAR', 'VARCHAR', 'TIMESTAMP_NS'),
        oneOf('date', 'timestamp', 'timestamptz'),
        many(times),
      ),
    },
    fc.tuple(oneOf('VARCHAR', 'INTEGER', 'DOUBLE'), oneOf('boolean'), many(truths)),
  );
  let plain = 0;
  await check(
    10,
    cases,
    async ([stored, declared, values]) => void (plain += await compare(stored, declared, '', values)),
  );
  expect(plain).toBeGreaterThan(30);
}, 600_000);

test.each([
  ['"decimal(9,2)"', '', ['1.5', '1_000'], /"1_000" is not a number/],
  ['double', 'decimal_mark: ","', ['1.234', '2,5'], [1234, 2.5]],
  ['double', '', ['1,5', '2,25', '1.000'], [1.5, 2.25, 1000]],
  ['int', '', ['+7', '02134'], [7, 2134], /"02134" loses its leading zero/],
])('texts in a %s column (%s) are read alike in every format', async (type, read, texts, outcome, warning = /^$/) => {
  const files = {
    'o.csv': `n,x\n${texts.map((text) => `1,"${text}"\n`).join('')}`,
    'o.jsonl': texts.map((x) => JSON.stringify({ n: 1, x })).join('\n'),
    'o.parquet': await parquetOf(`select 1 as n, unnest([${texts.map((text) => quoteText(text))}]) as x`),
  };
  for (const [name, content] of Object.entries(files)) {
    const reading = readContent(tableWith({ n: 'int', x: type }, `read: { ${read} }`), name, content);
    if (outcome instanceof RegExp) await expect(reading).rejects.toThrow(outcome);
    else
      expect([(await reading).data.map(({ x }) => x), said(await reading)]).toEqual([
        outcome,
        expect.stringMatching(warning),
      ]);
  }
});

test('a NaN is seen in a Parquet file whose statistics leave it out', async () => {
  const double = (value) => Buffer.from(new Float64Array([value]).buffer);
  const path = join(tempFolder(), 'o.parquet');
  await query(`copy (select unnest([1, 2, 3]::double[]) as x) to ${quoteText(path)} (compression uncompressed)`);
  const content = readFileSync(path);
  double(NaN).copy(content, content.indexOf(Buffer.concat([double(2), double(3)])));
  for (const type of ['int', 'double']) {
    const { data } = await readContent(tableWith({ x: type }, 'read: { null_values: NaN }'), 'o.parquet', content);
    expect(data.map(({ x }) => x)).toEqual([1, null, 3]);
    await expect(readContent(tableWith({ x: type }), 'o.parquet', content)).rejects.toThrow(
      'o.parquet: row 2, column x: "NaN"',
    );
  }
  expect(await declare({ 'o.parquet': content })).toMatchObject({ columns: [{ null_values: ['NaN'] }], errors: [] });
});

// What projects are made of. Every model has the columns id, n, a day, a tag and a payload, so any can read any.

export const MODEL_NAMES = ['order', 'group', 'items', 'items_2', 'Totals', 'table', 'a', 'log', 'old', 'new'];
export const LAYERS = ['bronze', 'silver', 'gold', 'marts'];

export const COLUMN_NAMES = {
  day: ['day', 'day', 'Order Date', 'select', 'größe', 'k=v', 'key'],
  tag: ['tag', 'tag', "it's", 'a"b', '100%', 'a.b', 'filename'],
  payload: ['v', 'from', 'file_index', 'two words', '値', 'p0'],
};

/** Few, so that files share keys. */
export const DAYS = ['2024-01-30', '2024-01-31', '2024-02-01', '1969-12-31', null];
export const TAGS = [
  'a',
  'A',
  'a/b',
  '007',
  '7',
  'x,"y"',
  "o'k",
  '%20',
  'é 値',
  '=1+1',
  'two\nlines',
  'NULL',
  '..',
  null,
];

/** More than any sum of good rows. */
export const LIMIT = 1_000_000;

export const SETTINGS = {
  integer_division: [false, true],
  default_null_order: ['nulls_last', 'nulls_first'],
  TimeZone: ['UTC', 'America/New_York'],
};

/** Each gives the next `n`. Some tell a whole number from a double, and some follow a var or a setting. */
export const MEASURES = [
  (n) => n,
  (n) => n,
  (n) => `${n} + 1`,
  (n) => `${n} // 2`,
  (n) => `${n} / 2`,
  (n) => `${n}::hugeint`,
  (n) => `${n} + {{var "bonus"}}`,
  (n) => `${n} + hour(timestamptz '2024-01-01 03:00:00+00')`,
];

export const FILTERS = [
  'true',
  'true',
  '1 = 1',
  'id % 3 is distinct from 0',
  'n > 2',
  'n >= {{var "least"}}',
  'id < 0',
];

/** Two values of each type. None equals the other in SQL, so that `max` and `distinct` have one answer. */
const PAIRS = [
  ['true', 'false'],
  ['(-128)::tinyint', '127::tinyint'],
  ['255::utinyint', '0::utinyint'],
  ['65535::usmallint', '1::usmallint'],
  ['4294967295::uinteger', '1::uinteger'],
  ['9007199254740993', '-9223372036854775807'],
  ['18446744073709551615::ubigint', '7::ubigint'],
  [`${'9'.repeat(38)}::hugeint`, '(-7)::hugeint'],
  [`${'9'.repeat(38)}::uhugeint`, '7::uhugeint'],
  [`'${'7'.repeat(45)}'::bignum`, `'-1'::bignum`],
  ['0.1::float', `'inf'::float`],
  [`'nan'::double`, '1e-310::double'],
  ['1.50::decimal(4, 2)', '-0.01::decimal(4, 2)'],
  ['12345678901234567890.123456789::decimal(38, 9)', '0::decimal(38, 9)'],
  [`''`, `' -- /* a */ '`],
  [`'\\x00\\xFF'::blob`, `''::blob`],
  [`'0101'::bit`, `'1'::bit`],
  [`date '0001-01-01'`, `'infinity'::date`],
  [`time '24:00:00'`, `time '00:00:00.000001'`],
  [`'10:00:00+02:30'::timetz`, `'23:00:00-08'::timetz`],
  [`timestamp '1969-12-31 23:59:59.999999'`, `'-infinity'::timestamp`],
  [`'2024-01-01 10:00:01'::timestamp_s`, `'1900-01-01'::timestamp_s`],
  [`'2024-01-01 10:00:01.001'::timestamp_ms`, `'1900-01-01'::timestamp_ms`],
  [`'1969-12-31 23:59:59.999999999'::timestamp_ns`, `'2024-01-01 00:00:00.000000001'::timestamp_ns`],
  [`timestamptz '2024-03-10 07:30:00+00'`, `timestamptz '2024-11-03 05:30:00+00'`],
  [`interval '-14 months 3 days -1.5 seconds'`, `timestamp '2024-01-03 10:00' - timestamp '2024-01-01'`],
  [`'ffffffff-0000-4000-8000-000000000001'::uuid`, `'00000000-0000-4000-8000-000000000002'::uuid`],
  [`'{"a":  1}'::json`, `'null'::json`],
  [`'small'::enum('small', 'it''s', 'big')`, `'big'::enum('small', 'it''s', 'big')`],
];

const NESTINGS = [
  (value) => `[${value}, null]`,
  (value) => `array_value(${value}, ${value})`,
  (value) => `struct_pack("a b" := ${value}, "Z" := 1)`,
  (value) => `map(['k'], [${value}])`,
];

/** An expression over a whole number, of any type that a table can hold. */
export function anyValue(random) {
  let pair = random.pick(PAIRS);
  for (let depth = 0; depth < 2 && random.percent(30); depth++) pair = pair.map(random.pick(NESTINGS));
  return (number) => `[${pair.join(', ')}][${number} % 3]`;
}

/** The same for a column that may be on the optional side of a join, where DuckDB 2.0.0 fails on a fixed-size array. */
export function anyPayload(random) {
  const value = anyValue(random);
  return (number) => value(number).replaceAll('array_value', 'list_value');
}

export const quote = (name) => `"${name.replaceAll('"', '""')}"`;
export const literal = (value) => (value === null ? 'null' : `'${String(value).replaceAll("'", "''")}'`);

export const ORDERS = ['', 'order by all', 'order by all desc'];

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { beforeAll, expect, test } from 'vitest';
import { describeProblem } from '../../../runner/base/errors.ts';
import { quoteText } from '../../../runner/base/sql.ts';
import { withSession } from '../../../runner/engine/engine.ts';
import { parseNativeType } from '../../../runner/sources/declare/native-types.ts';
import { makeFolder, removeFolder, repoRoot } from '../support/folders.ts';
import { Project } from '../support/project.ts';
import { duck, query, readContent, readFile, tableWith } from './support.ts';

async function change(path, sql) {
  const instance = await DuckDBInstance.create(path);
  const connection = await instance.connect();
  await connection.run(sql);
  connection.closeSync();
  instance.closeSync();
}

const TYPED = {
  uuid: `'00000000-0000-0000-0000-00000000000a'`,
  hugeint: '12345678901234567890123456789012345678',
  ubigint: '18446744073709551615',
  blob: String.raw`'\xFF\x00'`,
  time: `'23:59:59.123456'`,
  'time with time zone': `'01:02:03+04'`,
  timestamp_ns: `'2024-01-02 03:04:05.123456789'`,
  timestamptz: `'2024-01-02 03:04:05+02'`,
  interval: `'14 months 3 days 25 hours'`,
  json: `'{"a": 1}'`,
  double: `'NaN'`,
  'decimal(38,10)': `'1234567890123456789012345678.0123456789'`,
  varchar: `' padded '`,
  'varchar[]': `['a, b', null, 'NULL', '']`,
  'integer[2]': '[1, 2]',
  "enum('lo', 'Hi''s')": `'Hi''s'`,
  'map(varchar, interval[])': `map {'k': [interval 1 day]}`,
  'struct("a b" date, Nested struct(x hugeint))': `{'a b': date '2024-01-02', Nested: {x: 1}}`,
};
const types = Object.keys(TYPED);

test('a declared type is parsed as DuckDB parses it', async () => {
  const spelled = [
    ...types,
    'bit',
    'bignum',
    'timetz',
    'timestamp_s',
    'utinyint[][3]',
    'STRUCT("é""" DECIMAL(4, 1))[]',
  ];
  const list = spelled.map((type, i) => `cast(null as ${type}) as c${i}`);
  const described = await withSession(duck, [], (session) => session.describe(`select ${list}`));
  expect(spelled.map((type, i) => parseNativeType(`c${i}`, type))).toEqual(described);
  for (const bad of ['', 'int[', 'enum(a)', 'map(int)', 'struct(int)', 'uuid(1)', 'int); drop table x', 'constructor'])
    expect(parseNativeType('c', bad), bad).toBeUndefined();
});

test('tables of one database keep every type, and a change in its log is seen', async () => {
  const columns = types.map((type, i) => ({ name: `c${i}`, data_type: type }));
  const table = (name, own) => ({
    name,
    files: { match: 'shop.duckdb' },
    read: { table: `raw.${name}` },
    columns: own,
  });
  const tables = [table('typed', columns), table('orders', [{ name: 'id', data_type: 'int' }])];
  const project = new Project({
    'models/sources.yml': JSON.stringify({ sources: [{ name: 'shop', tables }] }),
    'models/typed.sql': '{{config materialized="table"}} from {{source "shop" "typed"}}',
    'models/orders.sql': '{{config materialized="table"}} select id, _source_row from {{source "shop" "orders"}}',
  });
  mkdirSync(project.path('data/raw'), { recursive: true });
  const path = project.path('data/raw/shop.duckdb');
  const row = `select ${types.map((type, i) => `cast(${TYPED[type]} as ${type}) as c${i}`)}`;
  await change(path, `create schema raw; create table raw.typed as ${row}; create table raw.orders as select 7 as id`);
  const bytes = readFileSync(path);
  expect((await project.run()).warnings).toEqual([]);
  const shown = `select ${types.map((_, i) => `typeof(c${i}) || ' ' || cast(c${i} as varchar) as c${i}`)}`;
  expect(await project.query(`${shown} from typed`)).toEqual(
    (await query(`${shown} from (${row})`)).map(Object.values),
  );

  await change(path, 'pragma disable_checkpoint_on_shutdown; insert into raw.orders values (5)');
  expect(readFileSync(path).equals(bytes)).toBe(true);
  expect((await project.run()).warnings).toEqual([]);
  expect(await project.query('from orders order by 2')).toEqual([
    [7, 1],
    [5, 2],
  ]);
  expect(statSync(`${path}.wal`).size).toBeGreaterThan(0);
});

let folder;
beforeAll(async () => {
  folder = makeFolder();
  writeFileSync(join(folder, 'other.csv'), 'id\n1\n');
  await change(
    join(folder, 'shop.duckdb'),
    `create table orders as from (values (1, '2.5', [1.5]), (2, 'x', [2.0])) as t(id, total, parts);
     create table "a.b" as select 3 as id;
     create view large as from shop.main.orders where id > 1;
     create view outside as from read_csv(${quoteText(join(folder, 'other.csv'))});
     create macro today_id() as day(current_date);
     create view moving as select today_id() as id`,
  );
  return () => removeFolder(folder);
});

const read = (name, columns = { id: 'int' }, more = '') =>
  readFile(tableWith(columns, `read: { ${name && `table: '${name}'`} }, ${more}`), folder, 'shop.duckdb');
const refusalOf = (reading) =>
  reading.then(
    () => 'read',
    (error) => error.problems.map(describeProblem).join('\n'),
  );

test('views and odd names are read, and bad rows are set aside', async () => {
  expect((await read('Main.LARGE')).data).toMatchObject([{ id: 2, _source_row: 1 }]);
  expect((await read('"a.b"')).data).toMatchObject([{ id: 3 }]);
  expect((await read('orders', { parts: '"double[]"' })).data).toMatchObject([{ parts: [1.5] }, { parts: [2] }]);
  const kept = await read('orders', { parts: '"double[]"', total: 'double' }, 'on_bad_rows: quarantine');
  expect(kept).toMatchObject({ data: [{ parts: [1.5], total: 2.5 }], quarantined: { rows: 1 } });
});

test.each([
  ['', undefined, /is a DuckDB database[^]*Set `table`.*main\."a\.b", main\.large/],
  ['main.order', undefined, /no table "main.order"[^]*main\.orders/],
  ['orders', { id: 'int', day: 'date, required: true' }, /missing required column day[^]*id, total, parts/],
  ['orders', { total: 'double' }, /row 2, column total: "x" is not a number/],
  ['orders', { parts: '"int[]"' }, /row 1, column parts: "\[1.5\]" would change as INTEGER\[\]/],
  ['outside', undefined, /outside reads something outside the database/],
  ['moving', undefined, /the view moving calls \w+\(\)/],
])('the table "%s" with %j is refused', async (name, columns, message) => {
  expect(await refusalOf(read(name, columns))).toMatch(message);
});

test('a cut-off database is refused, and so is an interval in a CSV file', async () => {
  writeFileSync(join(folder, 'cut.duckdb'), readFileSync(join(folder, 'shop.duckdb')).subarray(0, 20_000));
  const table = tableWith({ id: '"int[]"' }, 'read: { table: orders }');
  expect(await refusalOf(readFile(table, folder, 'cut.duckdb'))).toMatch(/damaged or cut off/);
  expect(await refusalOf(readContent(tableWith({ id: 'interval' }), 'a.csv', 'id\n1 day\n'))).toMatch(
    /only Parquet and DuckDB files hold/,
  );
});

test('a log that DuckDB cannot replay is refused by name, and with no stack trace', async () => {
  const path = join(folder, 'logged.duckdb');
  await change(
    path,
    'pragma disable_checkpoint_on_shutdown; create table orders as select 1 as id; insert into orders values (2)',
  );
  const log = readFileSync(`${path}.wal`);
  log[log.indexOf('orders')] ^= 1;
  writeFileSync(`${path}.wal`, log);
  const refusal = await refusalOf(
    readFile(tableWith({ id: 'int' }, 'read: { table: orders }'), folder, 'logged.duckdb'),
  );
  expect(refusal).toMatch(/^logged\.duckdb: .*logged\.duckdb\.wal\n.*checkpoint.*$/);
});

test('no lock is left behind, and a database that another process writes to is refused', async () => {
  await read('orders');
  await refusalOf(read('outside'));
  const program = `require('@duckdb/node-api').DuckDBInstance.create(process.argv[1]).then((held) => {
    console.log('open'); process.stdin.resume().on('end', () => held.closeSync()); })`;
  const writer = spawn(process.execPath, ['-e', program, join(folder, 'shop.duckdb')], { cwd: repoRoot });
  const exited = once(writer, 'exit');
  try {
    expect(String(await Promise.race([once(writer.stdout, 'data'), exited]))).toBe('open\n');
    expect(await refusalOf(read('orders'))).toContain(`another program (process ${writer.pid}) has this database open`);
  } finally {
    writer.stdin.end();
    await exited;
  }
});

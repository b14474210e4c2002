import { describe, expect, test } from 'vitest';
import { discoverSources } from '../../../runner/sources/find/discover.ts';
import { Project } from '../support/project.ts';
import { parquetOf } from '../fetch/server.ts';
import { tablesOf, taxiTable } from './support.ts';

const orders = (match) =>
  `sources: [{ name: shop, tables: [{ name: orders, files: { match: '${match}' }, columns: [
    { name: n, data_type: int }, { name: region, data_type: text, required: true }, { name: day, data_type: date }] }] }]`;

/** Files of these names, no two with the same bytes. */
async function discover(table, ...paths) {
  const raw = {
    root: 'raw',
    list: async () => paths.map((path) => ({ path, bytes: 9 })),
    hash: async ({ path }) => path,
  };
  const found = await discoverSources(raw, [{ ...table, group: {} }], async () => []);
  return { ...found, loaded: found.files.get(table.id).length, said: found.warnings.map(({ message }) => message) };
}

describe('a month that is there twice', () => {
  const [green, month] = [taxiTable('tlc.green'), 'green_tripdata_2024-01.parquet'];
  const [plain] = tablesOf(orders('*'));

  test.each([
    ['green_tripdata_2024-01 (1).parquet', 2],
    ['green_tripdata_2024-01 - Copy.csv', 1],
    ['green_2024_01.csv', 1],
    ['Green January 2024.csv.gz', 1],
    ['green_202401_late.csv', 2],
    ['01-2024_green.parquet', 2],
    ['2024/01/green.parquet', 2],
    ['green_2024-01-15.csv', 2],
    ['green/puYear=2024/puMonth=1/part-00000.snappy.parquet', 2],
  ])('is named in a warning: %s', async (other, loaded) => {
    const found = await discover(green, month, other, 'green_tripdata_2024-02.parquet');
    expect(found).toMatchObject({ loaded: loaded + 1, said: [expect.stringContaining(other)] });
  });

  test.each([
    ['orders.csv', 'orders (2).csv'],
    ['orders.csv', 'orders.parquet'],
    ['orders_2024-01.csv', 'old/orders_2024-01.csv'],
    ['orders_2024-01.csv', 'orders_2024-01_final.csv'],
    ['orders_2024-01.csv', 'jan2024.json'],
  ])('with no pattern for months too: %s and %s', async (...paths) => {
    expect(await discover(plain, ...paths)).toMatchObject({ loaded: 2, said: [expect.stringContaining(paths[1])] });
  });

  test.each([
    [green, 'green_2024-01_000000000000.csv', 'green_2024-01_000000000001.csv'],
    [green, 'green_2024-01-01.csv', 'green_2024-01-02.csv'],
    [plain, 'east_2024-01.csv', 'west_2024-01.csv'],
    [plain, 'east/orders.csv', 'west/orders.csv'],
    [plain, 'region=a/orders_2024-01.csv', 'region=b/orders_2024-01.parquet'],
  ])('is not seen in parts, days or places (%#)', async (table, ...paths) => {
    expect(await discover(table, ...paths)).toMatchObject({ loaded: 2, said: [] });
  });
});

test('the error for no files lists those that are there, and the names that would do', async () => {
  const { missing } = await discover(tablesOf(orders('orders*.csv'))[0], 'a/sales.zip');
  expect(missing.get('shop.orders').hint).toMatch(/no source: a\/sales.zip.*\n.*orders\*.csv/);
});

test('a file that has a column keeps its hash, whatever its folder is called', async () => {
  const { files } = await discover(tablesOf(orders('*'))[0], 'region=a/x.csv');
  expect(files.get('shop.orders')).toEqual([{ path: 'region=a/x.csv', bytes: 9, hash: 'region=a/x.csv' }]);
});

test('key=value folders fill the columns that their files lack', async () => {
  const part = await parquetOf('select 1 as n');
  const project = new Project({
    'models/sources.yml': orders('orders/**'),
    'models/orders.sql': `{{config materialized="incremental"}} select * from {{source "shop" "orders"}}`,
    'data/raw/orders/_SUCCESS': '',
    'data/raw/orders/Region=east/day=20240102/0.parquet': part,
    "data/raw/orders/region=o'h%2Fno/day=__HIVE_DEFAULT_PARTITION__/0.parquet": part,
    'data/raw/orders/region=north/0.json': '{"n":2}',
    'data/raw/orders/region=x/0.csv': 'n,region\n3,own\n',
    'data/raw/orders/region=y/0.csv': 'n,region\n3,own\n',
  });
  expect((await project.run()).warnings).toMatchObject([{ message: expect.stringContaining('y/0.csv has the same') }]);
  expect(await project.query('select n, region, day from orders order by all')).toEqual([
    [1, 'east', '2024-01-02'],
    [1, "o'h/no", null],
    [2, 'north', null],
    [3, 'own', null],
  ]);
  expect((await project.run()).by.orders.status).toBe('reused');
  project.write({ 'data/raw/orders/region=z/day=soon/0.csv': 'n\n4\n' });
  expect((await project.attempt('run')).output).toContain('"soon", in the name of its folder, is not a date');
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { initProject, openProject } from '../../../runner/api/index.ts';
import { quoteText } from '../../../runner/base/sql.ts';
import { taxi } from '../support/cli.ts';
import { contentsOf, tempFolder, writeFiles } from '../support/folders.ts';
import { Project } from '../support/project.ts';
import { declare, inRaw, query } from './support.ts';
import { styled, workbookOf } from './workbook.ts';
import { zipOf } from './zip.ts';

test('a folder of undeclared files becomes a tested table in three commands', async () => {
  const root = tempFolder(
    inRaw({
      'orders_2024-01.csv': 'Orders\n\nOrder ID;Placed;Net (€);Country\n1;02/01/2024;1.234,50;NA\n2;31/01/2024;-;DE\n',
      'orders_2024-02.csv':
        'Order ID;Placed;Net (€);Country;Units\n3;01/02/2024 09:30;7,00;FR;NA\n4;02/02/2024;8,00;FR;1.200\n',
    }),
  );
  await initProject(root, { blank: true });
  const { stdout, code } = await taxi(['source', 'add', 'data/raw/orders_*.csv', '--name', 'shop.orders'], {
    cwd: root,
  });
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/^shop\.orders: 4 rows in 2 files[^]*order_id unique and not_null/),
  ]);
  expect(parse(readFileSync(join(root, 'models/sources/shop_orders.yml'), 'utf8')).sources[0].tables[0]).toEqual({
    name: 'orders',
    files: { match: ['orders_*.csv'], monthly: 'orders_{year}-{month}.*' },
    read: { date_order: 'dmy', decimal_mark: ',', null_values: ['-'] },
    columns: [
      { name: 'order_id', data_type: 'bigint', required: true, aliases: ['Order ID'] },
      { name: 'Placed', data_type: 'timestamp', required: true },
      { name: 'net', data_type: 'decimal(18,2)', required: true, aliases: ['Net (€)'] },
      { name: 'Country', data_type: 'varchar', required: true },
      { name: 'Units', data_type: 'bigint', null_values: ['NA'] },
    ],
  });
  const project = await openProject(root);
  const { results } = await project.build({ select: ['shop_orders'] });
  expect(results.map(({ status }) => status).sort()).toEqual(['pass', 'pass', 'pass', 'success']);
  expect(
    (await project.query('select placed, net, country, units from shop_orders order by order_id')).map(Object.values),
  ).toEqual([
    ['2024-01-02 00:00:00', 1234.5, 'NA', null],
    ['2024-01-31 00:00:00', null, 'DE', null],
    ['2024-02-01 09:30:00', 7, 'FR', null],
    ['2024-02-02 00:00:00', 8, 'FR', 1200],
  ]);

  const before = contentsOf(join(root, 'models'));
  const again = () => project.addSource('orders_*', { name: 'shop.orders' });
  expect(await again()).toMatchObject({ status: 'unchanged', written: [] });
  writeFiles(
    root,
    inRaw({ 'orders_2024-03.csv': 'Order ID;Placed;Net (€);Country;Gift Wrap\nA5;13/03/2024;1;FR;true\n' }),
  );
  expect(await again()).toMatchObject({
    status: 'changed',
    columns: [{ name: 'gift_wrap', data_type: 'boolean', aliases: ['Gift Wrap'] }],
    widen: [{ name: 'order_id', data_type: 'varchar' }],
    errors: [{ message: 'column order_id: "A5" is not a number' }],
  });
  await expect(project.addSource('*.csv', { name: 'shop.other' })).rejects.toThrow(
    'shop.orders reads orders_2024-01.csv',
  );
  expect(contentsOf(join(root, 'models'))).toEqual(before);
});

test('types hold every value across formats', async () => {
  const stored = `select 1::int as n, 9007199254740993 as big, 1.5::decimal(4,1) as fee, date '2024-01-01' as day, [1] as tags, null::int as late`;
  const added = await declare(
    {
      'b.csv': 'N,big,fee,day,zip,rate,lon\n2.5,0.5,2.25,2024-01-02 03:04:05,00501,1.1,0.10000000000000001\n',
      'region=east/c.jsonl': '{"n": 3, "rate": 1.10, "late": true}\n{"lon": 1e-3, "more": {"a": 1}}\n',
    },
    { prepare: (raw) => query(`copy (${stored}) to ${quoteText(join(raw, 'a.parquet'))}`) },
  );
  expect(added.types).toEqual({
    n: 'double',
    big: 'decimal(38,1)',
    fee: 'decimal(18,2)',
    day: 'timestamp',
    tags: 'varchar',
    late: 'boolean',
    zip: 'varchar',
    rate: 'double',
    lon: 'double',
    more: 'struct(a bigint)',
    region: 'varchar',
  });
  expect([added.rows, added.errors]).toEqual([4, []]);
});

test('what the files do not prove stays text, until it is given', async () => {
  const files = { 'o.csv': 'day;weight;a b;a_b;_source_row\n01/02/2024;1.234;1;2;3\n03/04/2024;2.500;1;2;3\n' };
  const added = await declare(files);
  expect(added.types).toEqual({
    day: 'varchar',
    weight: 'varchar',
    a_b_2: 'bigint',
    a_b: 'bigint',
    _source_row_2: 'bigint',
  });
  expect(added.said).toMatch(/column day is text because "01\/02\/2024" has a day and month whose order/);
  expect(added.errors).toEqual([]);
  const told = await declare(files, { read: { date_order: 'dmy', decimal_mark: ',' } });
  expect(told.types).toMatchObject({ day: 'date', weight: 'bigint' });
});

test('a closing total is left out only if it adds up, and a bad row is told of', async () => {
  const summed = await declare({ 'o.csv': 'id,net\n1,2\n2,3\nTotal,5\n' });
  expect(summed).toMatchObject({ read: { total_line: 'skip' }, rows: 2, types: { id: 'bigint' } });
  const firm = await declare({ 'o.csv': 'firm,net\nBP,2\nEni\nShell,3\nTotal Energies,9\n' });
  expect(firm).toMatchObject({ rows: 3, errors: [{ message: 'the row has 1 field where the header has 2' }] });
});

test('the rows are found in a workbook, an archive, a JSON document and a database', async () => {
  const book = workbookOf({
    Notes: [['Hello']],
    Orders: [
      ['Day', 'Net'],
      [styled('date', 45306), 1.234],
      [null, ['t="e"', '<v>#N/A</v>']],
    ],
  });
  expect(await declare({ 'all.zip': zipOf({ 'b.xlsx': book }) }, { read: { sheet: 'Orders' } })).toMatchObject({
    rows: 2,
  });
  expect(await declare({ 'b.xlsx': book })).toMatchObject({
    read: { sheet: 'Orders', null_values: ['#N/A'] },
    types: { Day: 'date', Net: 'double' },
  });
  await expect(declare({ 'b.xlsx': book }, { name: 'shop.x' })).rejects.toThrow('Set `sheet` with `--read KEY=VALUE`');
  expect((await declare({ 'a.zip': zipOf({ 'x.csv': 'a\n1\n', 'orders.csv': 'b\n1\n' }) })).read).toEqual({
    member: 'orders.csv',
  });
  expect(await declare({ 'a.json': '{"page": 1, "data": {"items": [{"id": 1}, {"id": 2}]}}' })).toMatchObject({
    read: { json_rows: 'data.items' },
    rows: 2,
  });
  const prepare = async (raw) => {
    const instance = await DuckDBInstance.create(join(raw, 'shop.duckdb'));
    const connection = await instance.connect();
    await connection.run(
      `create table x as select 1; create table orders as select uuid() as id, [{'A b': 1}] as parts from range(2)`,
    );
    connection.closeSync();
    instance.closeSync();
  };
  expect(await declare({}, { prepare })).toMatchObject({
    read: { table: 'main.orders' },
    types: { id: 'uuid', parts: 'struct("A b" integer)[]' },
    tests: { id: ['unique', 'not_null'] },
  });
});

test('a source with no typed columns gets one error, and the command that it names completes it', async () => {
  const project = new Project({
    'models/sources.yml': `sources:
  - name: shop # ours
    tables:
      - name: orders
        columns:
          - name: order_id
            description: The key.
`,
    'models/orders.sql': '{{config materialized="table"}} select order_id, net from {{source "shop" "orders"}}',
    'data/raw/o.csv': 'Order ID,net\n1,2.5\n',
  });
  expect(await project.problems()).toEqual([
    expect.stringMatching(/declares no column[^]*taxi source add GLOB --name shop\.orders/),
  ]);
  await (await openProject(project.root)).addSource('o.csv', { name: 'shop.orders' });
  expect(readFileSync(project.path('models/sources.yml'), 'utf8')).toMatch(/# ours[^]*The key\./);
  await project.run();
  expect(await project.query('from orders')).toEqual([[1, 2.5]]);

  project.edit('models/sources.yml', 'bigint', 'bigant');
  expect(await project.problems()).toEqual([expect.stringContaining('"bigant" is no type')]);
});

test.each([
  [{ name: '../x.y' }, /is no name for a source's table/],
  [{ glob: '*.tsv' }, /no file in .* fits \*\.tsv\nIt has: o\.csv/],
  [{ glob: '../*.csv' }, /is not within the raw folder/],
  [{ read: { shet: 'a' } }, /unknown key "shet"[^]*sheet/],
])('%j is refused', async (options, message) => {
  await expect(declare({ 'o.csv': 'id\n1\n' }, options)).rejects.toThrow(message);
});

import { expect, test } from 'vitest';
import { Project } from '../support/project.ts';
import { parquetOf } from '../fetch/server.ts';

const files = { match: ['sales_*.parquet', 'sales_*.{csv,json}'], monthly: 'sales_{year}-{month}.*', if_none: 'warn' };
const columns = (...names) => names.map((name) => ({ name, data_type: 'integer', required: true }));
const sources = (old = {}) => {
  const tables = [
    { name: 'sales', files, columns: columns('shop', 'total') },
    {
      name: 'old_sales',
      files: { ...files, if_none: 'ignore', shared_with: 'sales', needs: ['tills'], ...old },
      columns: columns('till', 'cents'),
    },
    { name: 'tills', files: { match: 'tills.csv', if_none: 'ignore', hint: 'Ask Pat.' }, columns: columns('till') },
  ];
  return JSON.stringify({ sources: [{ name: 'shop', at_least_one_of: ['sales'], tables }] });
};
const model = (name) => `{{config materialized="incremental"}} select * from {{source "shop" "${name}"}}`;
const shop = (raw) =>
  new Project({
    'models/sources.yml': sources(),
    'models/sales.sql': model('sales'),
    'models/old_sales.sql': model('old_sales'),
    ...Object.fromEntries(Object.entries(raw).map(([name, content]) => [`data/raw/${name}`, content])),
  });
const loaded = (project) =>
  project.query(`select 'new', _source_file from sales union all select 'old', _source_file from old_sales order by 2`);

test('files of one name pattern go by their columns, and a month in two layouts counts once', async () => {
  const project = shop({ 'sales_2020-01.csv': 'till,cents\n1,100\n', 'tills.csv': 'till\n1\n' });
  expect((await project.run()).warnings).toEqual([]);
  project.write({
    'data/raw/sales_2020-02.json': '{"Till": 1, "cents": 5}',
    'data/raw/sales_2020-03.csv': 'till,cents,shop,total\n1,100,1,1\n',
    'data/raw/sales_2020-04.parquet': await parquetOf('select 1 as till, 2 as cents'),
  });
  await project.run();
  expect((await loaded(project)).map(([layout]) => layout)).toEqual(['old', 'old', 'new', 'old']);

  project.write({ 'data/raw/sales_2020-01.parquet': await parquetOf('select 1 as shop, 1 as total') });
  expect((await project.run()).warnings).toMatchObject([{ message: expect.stringContaining('01.csv is not loaded') }]);
  expect((await loaded(project)).filter(([, file]) => file.includes('-01'))).toEqual([
    ['new', 'sales_2020-01.parquet'],
  ]);
});

test('a file is refused by the layout that it comes closest to, and while a table that it needs has no files', async () => {
  const project = shop({ 'sales_2020-01.csv': 'till,price\n1,100\n' });
  const refusal = async () => (await project.attempt('run')).errors;
  expect(await refusal()).toMatchObject([
    { message: expect.stringContaining('needs shop.tills'), place: { file: 'sales_2020-01.csv' }, hint: 'Ask Pat.' },
  ]);
  project.write({ 'data/raw/tills.csv': 'till\n1\n' });
  expect(await refusal()).toMatchObject([{ message: 'missing required column cents' }]);

  project.write({ 'models/sources.yml': sources({ shared_with: 'sails' }) });
  await expect(project.attempt('run')).rejects.toThrow(/"shared_with" names "sails"[^]*Did you mean "sales"/);
});

import { expect, it } from 'vitest';
import { copyTaxiProject } from '../../runner/support/taxi-project.ts';
import { values } from '../../runner/support/project.ts';
import { usePostgres, withDatabase } from './support.ts';

const server = await usePostgres();

async function bi(files) {
  const made = await withDatabase(server, undefined, files);
  const push = async (changes = {}, options = {}) => {
    made.project.write(changes);
    await made.project.run();
    const { tables } = await made.project.api().push({ database: 'db', ...options });
    return tables.map(({ status, reason, rows_sent: sent, rows_deleted: deleted }) =>
      [status, sent, deleted, reason].join(' ').trim(),
    );
  };
  return { ...made, push };
}

it('sends only what changed, with no key, and keeps grants, views and comments', async () => {
  const sales = (...rows) => ({ 'models/gold/sales.sql': values('shop, n', ...rows) });
  const { db, push, project } = await bi({
    ...sales("'a', 1", "'a', 1", "'a', 1", 'null, 2', "'', null"),
    'models/gold/total.sql': '{{config materialized="view"}} select sum(n) as n from {{ref "sales"}}',
    'models/gold/all.yml': JSON.stringify({
      models: [
        { name: 'sales', description: "The shops' \\ sales.", columns: [{ name: 'n', description: 'How many.' }] },
      ],
    }),
  });
  expect(await push({}, { dryRun: true })).toEqual(['created 5 0', 'created 1 0']);
  expect(await db.sql(`select count(*)::int from pg_namespace where nspname in ('gold', '_taxi')`)).toEqual([[0]]);
  await push();
  await db.sql(
    'create role reader; grant select on gold.sales to reader; create view shops as select shop from gold.sales',
  );
  expect(await push()).toEqual(['unchanged 0 0', 'unchanged 0 0']);
  expect(await push(sales("'a', 1", "'', null", "'', null"))).toEqual([
    'updated 1 3',
    'replaced 1 1 a view keeps no earlier rows to compare with',
  ]);
  expect(await db.sql('select * from gold.sales order by 1')).toEqual([
    ['', null],
    ['', null],
    ['a', 1],
  ]);

  await db.sql('update gold.sales set n = 9');
  expect((await push(sales("'b', 1")))[0]).toBe('replaced 1 3 its rows were changed in the database');
  expect(
    (
      await push({
        'models/gold/sales.sql': `select 'c' as shop, 1.5 as n, {a: [1]} as more, 'x'::enum('y', 'x') as kind`,
      })
    )[0],
  ).toBe('replaced 1 1 its columns changed');
  expect(
    await db.sql(
      `select *, kind > 'y', has_table_privilege('reader', 'gold.sales', 'select'), obj_description('gold.sales'::regclass), col_description('gold.sales'::regclass, 2), (table shops) from gold.sales`,
    ),
  ).toEqual([['c', '1.5', { a: [1] }, 'x', true, true, "The shops' \\ sales.", 'How many.', 'c']]);
  await expect(push({ 'models/gold/sales.sql': 'select 1 as n' })).rejects.toThrow(
    /view shops depends on column shop[^]*Nothing was pushed/,
  );
  project.write(sales("'c', 7"));
  await project.run();
  await project.api().vacuum({ keep: '0' });
  expect((await push())[0]).toBe('replaced 1 1 its columns changed');
});

it('shows readers all tables of a push or none, and never makes them wait', async () => {
  const both = (n) => ({ 'models/gold/a.sql': `select ${n} as n`, 'models/gold/b.sql': `select ${n} as n` });
  const { db, push } = await bi(both(1));
  await push();
  const [blocker, early] = [await db.connect(), await db.connect()];
  await early('begin isolation level repeatable read; select 1');
  await blocker('begin; select from gold.b for update');
  const pushing = push(both(2), { fullRefresh: true });
  await expect
    .poll(() => db.sql('select count(*)::int from pg_locks where not granted'), { timeout: 60_000 })
    .toEqual([[1]]);
  expect(await db.sql('select * from gold.a, gold.b')).toEqual([[1, 1]]);
  await blocker('commit');
  await pushing;
  expect(await early('select * from gold.a, gold.b')).toEqual([[1, 1]]);
  expect(await db.sql('select * from gold.a, gold.b')).toEqual([[2, 2]]);
});

it('refuses a table that is not its own, a branch, and a value or a name that PostgreSQL cannot hold', async () => {
  const { db, push, project } = await bi({
    'models/gold/a.sql': 'select 1 as n',
    'models/gold/b.sql': 'select 1 as n',
  });
  await push();
  await db.sql('drop table gold.b; create table gold.b as select 5 as n');
  await expect(push({ 'models/gold/a.sql': 'select 2 as n' })).rejects.toThrow(
    'gold.b in database "db" was not created by taxi',
  );
  expect(await db.sql('select * from gold.a, gold.b')).toEqual([[1, 5]]);
  const onlyA = { select: ['a'] };
  await expect(push({ 'models/gold/a.sql': 'select chr(0) as word' }, onlyA)).rejects.toThrow(/gold\.a: [^]*0x00/);
  await expect(push({ 'models/gold/a.sql': `select 1 as ${'n'.repeat(64)}` }, onlyA)).rejects.toThrow(
    "longer than PostgreSQL's 63 bytes",
  );
  await expect(push({ 'models/gold/a.sql': 'select 1 as n', 'project.yml': 'name: other' }, onlyA)).rejects.toThrow(
    'pushed by the project "demo"',
  );
  await expect(project.api({ branch: 'idea' }).push({ database: 'db' })).rejects.toThrow('a branch cannot be pushed');
});

it("never pushes the taxi project's sample", async () => {
  const { db, project } = await withDatabase(server);
  copyTaxiProject(project.root);
  const target = { warehouse: 'data/sample/warehouse', databases: { bi: db.address } };
  project.edit('profiles.yml', 'outputs:\n', `outputs:\n  live: ${JSON.stringify(target)}\n`);
  const select = ['locations', 'vendors'];
  await project.run({ target: 'sample', select, warehouse: project.path(target.warehouse) });
  for (const name of ['sample', 'live'])
    await expect(project.api({ target: name }).push({ database: 'bi', select })).rejects.toThrow('has synthetic data');
});

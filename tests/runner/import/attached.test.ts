import { join } from 'node:path';
import sqlite from 'node-sqlite3-wasm';
import { expect, it, vi } from 'vitest';
import { openProject } from '../../../runner/api/index.ts';
import { readAddress } from '../../../runner/import/dbt/postgres.ts';
import { dbtProject, imported, sourceAt } from './support.ts';

it('follows a table of an attached SQLite database, with the types that DuckDB gives it', async () => {
  const { seen, options } = sourceAt('app', 'main', 'items');
  const outright = 'select count(*)::integer as n from app.tags';
  const root = dbtProject(
    { seen, tags: [outright, outright] },
    { ...options, target: 'attach: [{path: app.db, type: sqlite}]' },
  );
  const change = (sql) => {
    const database = new sqlite.Database(join(root, 'app.db'));
    database.exec(sql);
    database.close();
  };
  change('create table items (id integer, price numeric, sold date, name text); create table tags (tag text)');
  const { folder, errors, notes } = await imported(root);
  expect([errors, notes.map(({ kind }) => kind)]).toEqual([[], ['reads', 'reads']]);

  change("insert into items values (1, 2.5, '2024-01-31', ' a '); insert into tags values ('x')");
  const project = await openProject(folder);
  expect((await project.run()).errors).toEqual([]);
  expect(
    await project
      .query('select typeof(columns(* exclude n)), name as text, n from seen, tags')
      .then(([row]) => Object.values(row)),
  ).toEqual(['BIGINT', 'DOUBLE', 'DATE', 'VARCHAR', ' a ', 1]);
});

it.each([
  ['postgresql://me:p%40ss@db:5433/shop?sslmode=require', 'postgres://me@db:5433/shop?sslmode=require', true],
  ["dbname=shop host=/run/pg user=me password='p@ss'", 'postgres://me@%2Frun%2Fpg/shop', true],
  [
    "host={{ env_var('NO_HOST', 'db') }} user=me password={{ env_var('NO_PW', 'p@ss') }}",
    'postgres://me:{{env_var "NO_PW"}}@{{env_var "NO_HOST" "db"}}/',
    false,
  ],
  ["{{ env_var('AS_URL') }}", '{{env_var "AS_URL"}}', false],
  ["{{ env_var('AS_PAIRS') }}", 'postgres://me@db/', true],
])('writes no password for the address %s', (dsn, template, lacksPassword) => {
  vi.stubEnv('AS_URL', 'postgres://me:p%40ss@db/shop');
  vi.stubEnv('AS_PAIRS', 'host=db user=me password=p@ss');
  const address = readAddress(dsn);
  vi.unstubAllEnvs();
  expect(address).toEqual({ template, lacksPassword, filled: expect.stringContaining('me:p%40ss@') });
});

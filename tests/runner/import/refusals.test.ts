import { existsSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { importDbt } from '../../../runner/api/index.ts';
import { taxi } from '../support/cli.ts';
import { tempFolder, writeFiles } from '../support/folders.ts';
import { dbtProject, imported, makeDatabase, ORDERS, sourceAt } from './support.ts';

/** The message of a refusal, which has to leave nothing behind. */
async function refusalOf(root, options) {
  const top = tempFolder();
  const error = await importDbt(root, join(top, 'new', 'shop'), options).catch((caught) => caught);
  expect([error.exitCode, readdirSync(top)]).toEqual([2, []]);
  return error.message;
}

it('refuses a manifest that is missing, damaged, stale or not compiled', async () => {
  const after = (change, ...project) => {
    const root = dbtProject(...project);
    change(root);
    return refusalOf(root);
  };
  const writing = (files) => (root) => writeFiles(root, files);
  const later = (root) => {
    writeFiles(root, { 'models/new.yml': 'models: []' });
    utimesSync(join(root, 'models/new.yml'), new Date(), new Date(Date.now() + 60_000));
  };
  expect(await refusalOf(tempFolder())).toMatch(/no dbt_project\.yml in/);
  expect(await after((root) => rmSync(join(root, 'target'), { recursive: true }))).toMatch(
    /manifest is missing\n.*dbt compile --full-refresh.*--manifest/,
  );
  expect(await after(writing({ 'target/manifest.json': '{"nodes": ' }))).toMatch(/no manifest of dbt's/);
  expect(await after(writing({ 'target/manifest.json': '{"nodes": {}}' }))).toMatch(/no manifest of dbt's: metadata/);
  expect(await after(writing({ 'dbt_project.yml': 'name: other' }))).toMatch(/manifest of "shop", not of "other"/);
  expect(await after(writing({ 'models/orders.sql': 'select 2 as id' }))).toMatch(/stale: models\/orders\.sql/);
  expect(await after((root) => rmSync(join(root, 'models/orders.sql')))).toMatch(/stale: models\/orders\.sql/);
  expect(await after(later)).toMatch(/stale: models\/new\.yml/);
  expect(await refusalOf(dbtProject({ orders: ['select 1'] }))).toMatch(/no compiled SQL for 1 node: orders/);
  expect(await refusalOf(dbtProject({ other: ['select 1'] }, { args: { which: 'run' } }))).toMatch(/no compiled SQL/);
  expect(await refusalOf(dbtProject({}, { args: { which: 'compile', empty: true } }))).toMatch(/--empty/);
});

it('refuses SQL that dbt compiled against the wrong state of its database', async () => {
  const jinja = 'select 1 {% if is_incremental() %}where false{% endif %}';
  const root = dbtProject(
    { log: [jinja, 'select 1 where false', { config: { materialized: 'incremental' } }] },
    { args: { which: 'compile', full_refresh: false } },
  );
  await makeDatabase(join(root, 'shop.duckdb'), 'create table log as select 1');
  expect(await refusalOf(root)).toMatch(/without --full-refresh, so the SQL of "log"/);

  const asking = `{% set parent = ref('orders') %}select 1 {{ adapter.get_columns_in_relation(parent) | join }} from {{ parent }}`;
  expect(await refusalOf(dbtProject({ wide: [asking, `select 1 from ${ORDERS}`] }))).toMatch(
    /"wide" depends on what "orders" holds.*\nRun `dbt build`/,
  );
});

it('asks for the database of a source, and takes one that is named', async () => {
  const { seen, options } = sourceAt('shop', 'main', 'events');
  const root = dbtProject({ seen }, options);
  writeFiles(root, { 'junk.duckdb': 'not a database' });
  expect(await refusalOf(root)).toMatch(
    /source raw\.events is a table, and .*shop\.duckdb does not exist\n.*--database/,
  );
  expect(await refusalOf(root, { database: join(root, 'none.duckdb') })).toMatch(/does not exist/);
  expect(await refusalOf(root, { database: join(root, 'junk.duckdb') })).toMatch(/cannot be opened/);

  const database = join(tempFolder(), 'copy.duckdb');
  await makeDatabase(database, 'create table events as select 1 as id');
  const { text, noteOn } = await imported(root, { database });
  expect(text('models/raw.yml')).toMatch(/match: copy\.duckdb[^]*table: main\.events[^]*name: id\s+data_type: integer/);
  expect(noteOn('copy.duckdb')).toMatch(/If it is a copy, they never get new rows/);
});

it('writes neither over files, nor into the dbt project, nor outside the new one', async () => {
  const root = dbtProject({ far: ['select 1', 'select 1', { original_file_path: 'models/../.hidden/far.sql' }] });
  await expect(importDbt(root, tempFolder({ 'mine.txt': '' }))).rejects.toThrow(/not an empty folder/);
  await expect(importDbt(root, join(root, 'new'))).rejects.toThrow(/inside the dbt project/);
  expect(existsSync(join(root, 'new'))).toBe(false);
  expect((await imported(root)).text('models/dbt__hidden/far.sql')).toBe('select 1');
});

it('tells one who comes from dbt what to type, and lists what it did', async () => {
  const cwd = dbtProject({ other: ['select {{ pkg.f() }}', 'select 1'] });
  const folder = join(tempFolder(), 'shop');
  const [bare, build, seed, show, done] = await Promise.all(
    [[], ['build'], ['seed', '--full-refresh'], ['show', '-s', 'orders'], ['import', 'dbt', '.', folder]].map((args) =>
      taxi(args, { cwd }),
    ),
  );
  for (const { code, stderr } of [bare, build, seed, show])
    expect([code, stderr]).toEqual([2, expect.stringContaining('taxi import dbt . ../')]);
  expect([done.code, done.stdout]).toEqual([
    0,
    expect.stringMatching(/^Imported 2 models[^]*Expanded.*\n {2}models\/other\.sql {2}pkg\.f/),
  ]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openProject } from '../../../runner/api/index.ts';
import { listFiles } from '../../../runner/base/files.ts';
import { dbtProject, imported, sourceAt } from '../../runner/import/support.ts';
import { PASSWORD, startPostgres } from '../support/postgres.ts';

// dbt would have to download an extension of DuckDB's for this, so the manifest is written here.
it('fetches a source from the PostgreSQL database that dbt attaches, and writes its password nowhere', async () => {
  const server = await startPostgres();
  onTestFinished(() => server.stop());
  const { name, sql } = await server.database();
  await sql(`create table "Orders" (id integer primary key, "Net Total" numeric(6,2), note jsonb);
    insert into "Orders" values (1, 2.5, '{}'), (2, 3, null); create table tags (tag text)`);
  const dsn = `dbname=${name} host=127.0.0.1 port=${server.port} user=owner password=${PASSWORD}`;
  const { seen, options } = sourceAt('app', 'public', 'Orders');
  const scan = `select count(*)::integer as tags from postgres_scan('${dsn}', 'public', 'tags')`;
  const rootFor = (path) =>
    dbtProject(
      { seen, scanned: [scan, scan] },
      { ...options, target: `attach: [{path: '${path}', type: postgres, alias: app}]` },
    );

  const { folder, errors, noteOn } = await imported(rootFor(dsn));
  expect(errors).toEqual([]);
  expect(noteOn('profiles.yml')).toMatch(/Run `taxi fetch` before each.*set PGPASSWORD/);
  expect(listFiles(folder).filter((file) => readFileSync(join(folder, file), 'latin1').includes('s3cr3t'))).toEqual([]);

  vi.stubEnv('PGPASSWORD', PASSWORD);
  onTestFinished(() => vi.unstubAllEnvs());
  const project = await openProject(folder);
  const rows = async () => {
    await project.fetch();
    expect((await project.run()).errors).toEqual([]);
    return project.query('select to_json(t)::varchar as row from (from seen, scanned) as t order by all');
  };
  expect(await rows()).toHaveLength(2);
  await sql(`delete from "Orders" where id = 2; update "Orders" set "Net Total" = 7.25; insert into tags values ('x')`);
  expect(await rows()).toEqual([{ row: '{"id":1,"Net Total":7.25,"note":"{}","tags":1}' }]);

  const refused = await imported(rootFor(dsn.replace(name, 'missing')));
  expect(refused.noteOn('raw.Orders')).toMatch(/has no columns, since cannot connect to database "app"/);
  expect(refused.errors).not.toEqual([]);
});

import { expect, test } from 'vitest';
import { usePostgres, withDatabase } from '../postgres/support.ts';
import { useS3 } from '../support/s3.ts';

const [s3, server] = [await useS3(), await usePostgres()];

test('rows are fetched into a bucket, kept, erased and pushed from there', async () => {
  const { db, project, fetch } = await withDatabase(
    server,
    `create table people (id int primary key, name text, seen int);
    insert into people values (1, 'aaltonen', 1), (2, 'berg', 2)`,
  );
  const bucket = await s3.bucket();
  const local = { raw: `${bucket}/raw`, warehouse: `${bucket}/lake`, databases: { db: db.address } };
  project.write({ 'profiles.yml': JSON.stringify({ outputs: { local } }) });
  await project.api().addSource('people', { name: 'app.people', database: 'db', cursor: 'seen' });
  project.edit('models/sources/app_people.yml', '        columns:', '        files: { keep: all }\n        columns:');
  const update = async (change) => {
    await db.sql(change);
    const [{ rows }] = await fetch();
    await project.run();
    return [rows, ...(await project.api().push({ database: 'db' })).tables.map((table) => table.rows_sent)];
  };
  expect(await update('select')).toEqual([2, 2]);
  expect(await update(`insert into people values (3, 'carlsson', 2)`)).toEqual([1, 1]);
  expect(await project.api().erase('app.people', { where: 'id = 1' })).toMatchObject({
    rows: 1,
    copies: [{ kind: 'raw file' }],
  });
  await update('delete from people where id = 1');
  await project.api().vacuum({ keep: '0' });

  expect((await db.sql('select name from staging.app_people order by id')).flat()).toEqual(['berg', 'carlsson']);
  for (const path of await s3.paths(local.warehouse))
    expect(await s3.read(`${local.warehouse}/${path}`), path).not.toContain('aaltonen');
  expect((await project.run()).named('success')).toEqual([]);
});

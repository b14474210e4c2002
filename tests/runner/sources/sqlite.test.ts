import { copyFileSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import sqlite from 'node-sqlite3-wasm';
import { expect, it, onTestFinished } from 'vitest';
import { contentsOf } from '../support/folders.ts';
import { Project } from '../support/project.ts';

/** A project, and a database that stays open in write-ahead mode. `deliver` runs SQL, and copies its files as they are. */
function app(setUp) {
  const project = new Project();
  const database = new sqlite.Database(project.path('live.db'));
  onTestFinished(() => database.close());
  database.exec('pragma locking_mode = exclusive; pragma journal_mode = wal');
  mkdirSync(project.path('data/raw'), { recursive: true });
  const deliver = (sql) => {
    database.exec(sql);
    for (const ending of ['', '-wal'])
      copyFileSync(project.path(`live.db${ending}`), project.path(`data/raw/app.db${ending}`));
    writeFileSync(project.path('data/raw/app.db-shm'), sql);
  };
  deliver(setUp);
  return { project, deliver, add: (read) => project.api().addSource('app.db', { name: 'app.items', read }) };
}

it('reads every value exactly, with the rows in the write-ahead log, and leaves the files alone', async () => {
  const { project, deliver, add } = app(`create table other (n);
    create table items (id integer primary key, code text, price decimal(8,2), share real, made datetime, sold boolean, photo blob);
    insert into items values (9223372036854775807, '123', 1.5, 0.30000000000000004, '2024-01-31 10:00:00', 1, x'00ff5c'),
      (1, '', 2, null, null, 0, x''), (2, ' a' || char(0) || 'b ', null, 3, null, null, null)`);
  expect((await add()).columns.map((column) => column.data_type)).toEqual([
    'bigint',
    'varchar',
    'decimal(8,2)',
    'double',
    'timestamp',
    'boolean',
    'blob',
  ]);
  const before = contentsOf(project.path('data/raw'));
  expect((await project.run()).warnings).toEqual([]);
  expect(
    await project.query(
      'select id::varchar, code, price::varchar, share, made::varchar, sold, hex(photo) from app_items order by _source_row',
    ),
  ).toEqual([
    ['1', '', '2.00', null, null, false, ''],
    ['2', ' a\0b ', null, 3, null, null, null],
    ['9223372036854775807', '123', '1.50', 0.30000000000000004, '2024-01-31 10:00:00', true, '00FF5C'],
  ]);
  expect(contentsOf(project.path('data/raw'))).toEqual(before);
  deliver('delete from items where id > 1');
  expect((await project.run()).by.app_items.total_rows).toBe(1);
});

it('takes a value that does not fit its column for a bad row', async () => {
  const { project, deliver, add } = app(`create table items (n integer, word text); insert into items values (1, 'a')`);
  await add();
  deliver(`insert into items values ('many', 'b'), (2.5, 'c'), (3, x'00'), (4, cast(x'ff' as text))`);
  expect((await project.attempt('run')).by.app_items.errors.map(({ message }) => message)).toEqual([
    'row 2, column n: "many" is not a number',
    'row 3, column n: "2.5" is not a whole number',
    'row 4, column word: "\\\\x00" is a blob',
    'row 5, column word: "\ufffd" is not valid text',
  ]);
  project.edit('models/sources/app_items.yml', '        columns:', '        on_bad_rows: quarantine\n        columns:');
  expect((await project.run()).quarantined).toMatchObject([{ rows: 4 }]);
});

it('refuses a view that reads the clock, half a transaction and a file that is cut off', async () => {
  const { project, deliver, add } = app(
    `create table a as select zeroblob(20000) as n; create view b as select date('now') as day; create view c as select * from b`,
  );
  await expect(add()).rejects.toThrow('It has: a, b, c.');
  await expect(add({ table: 'c' })).rejects.toThrow("the view c uses 'now'");
  deliver('pragma wal_checkpoint(truncate)');
  project.write({ 'data/raw/app.db-journal': Buffer.from('d9d505f920a163d7', 'hex') });
  await expect(add({ table: 'a' })).rejects.toThrow('a transaction is being written');
  project.remove('data/raw/app.db-journal');
  truncateSync(project.path('data/raw/app.db'), readFileSync(project.path('data/raw/app.db')).length - 5000);
  await expect(add({ table: 'a' })).rejects.toThrow('damaged or cut off');
});

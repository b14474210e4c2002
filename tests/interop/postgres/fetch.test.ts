import { describe, expect, it } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { profiles, usePostgres, withDatabase } from './support.ts';

const server = await usePostgres();
const ORDERS = `create table orders (id int primary key, total numeric(6,2), at timestamptz);
  insert into orders values (1, 10, '2024-01-01 10:00Z'), (2, 20, '2024-01-01 12:00Z'), (3, 30, null)`;

async function shop(options = { cursor: 'at' }, setUp = ORDERS, table = 'orders') {
  const made = await withDatabase(server, setUp);
  const { project, db } = made;
  await project.api().addSource(table, { name: 'shop.orders', database: 'db', ...options });
  const isCopied = async () => {
    await project.run();
    expect(await project.query('select id, total::varchar from shop_orders order by id')).toEqual(
      await db.sql('select id, total::text from orders order by id'),
    );
  };
  return { ...made, isCopied, edit: (from, to) => project.edit('models/sources/shop_orders.yml', from, to) };
}

describe('with a cursor', () => {
  it('neither loses nor doubles a row that ties, commits late, has no cursor or goes back to what it was', async () => {
    const { db, fetch, project, isCopied } = await shop();
    const brings = async (rows, change) => {
      if (change) await db.sql(change);
      expect((await fetch())[0].rows ?? 0).toBe(rows);
      await isCopied();
    };
    const slow = await db.connect();
    await slow(`begin; insert into orders values (4, 40, '2024-01-01 11:56Z')`);
    await brings(3);
    await brings(0);
    await slow('commit');
    await brings(2, `insert into orders values (5, 50, '2024-01-01 12:00Z')`);
    await brings(2, 'update orders set total = total + 1 where id in (2, 3)');
    await brings(2, 'update orders set total = total - 1 where id in (2, 3)');
    await brings(1, `insert into orders values (6, 60, '2999-01-01Z')`);
    await brings(1, `update orders set total = 11, at = '2024-01-02Z' where id = 1`);
    expect(await project.query('select count(*) from source_shop.orders')).toEqual([[11]]);

    await db.sql('delete from orders where id = 2');
    await fetch({ refresh: true });
    await isCopied();
    expect(listFiles(project.path('data/raw'))).toHaveLength(1);
  });

  it('counts equal rows where there is no key, by a number', async () => {
    const { db, fetch, isCopied } = await shop(
      { cursor: 'id', overlap: '2' },
      'create table orders (id int, total int); insert into orders values (5, 1), (5, 1)',
    );
    await fetch();
    await db.sql('insert into orders values (5, 1), (3, 1)');
    expect(await fetch()).toMatchObject([{ rows: 2 }]);
    await isCopied();
  });

  it.each([
    ['date', `'2024-01-01'`, `'2024-02-01'`],
    ['timestamp', `'2024-01-01 10:00'`, `'2024-01-01 11:00:00.000001'`],
    ['numeric(9,2)', '-7.25', '-0.01'],
  ])('reads from the last value on, if that is a %s', async (type, early, last) => {
    const setUp = `create table orders (id int primary key, total int, at ${type}); insert into orders values (1, 1, ${early}), (2, 2, ${last})`;
    const { db, fetch, project } = await shop({ cursor: 'at' }, setUp);
    await fetch();
    await db.sql(`insert into orders values (3, 3, ${early}), (4, 4, ${last})`);
    await fetch();
    expect((await project.query('select id from source_shop.orders order by id')).flat()).toEqual([1, 2, 4]);
  });

  it('goes on from a kept source when the raw files have expired', async () => {
    const { db, fetch, project, isCopied, edit } = await shop();
    edit('        columns:', '        files: { keep: latest }\n        columns:');
    await fetch();
    await isCopied();
    project.remove('data/raw');
    await db.sql(`update orders set total = 0, at = '2024-01-03Z' where id = 1`);
    expect(await fetch()).toMatchObject([{ rows: 1 }]);
    await isCopied();
    await db.sql('delete from orders where id = 2');
    await fetch({ refresh: true });
    await isCopied();
  });

  it('tells of a new column, and has all rows fetched again before it is filled', async () => {
    const { db, fetch, project, edit } = await shop();
    await fetch();
    await db.sql(`alter table orders add note text default 'old'`);
    expect((await project.cli(['fetch'])).output).toContain('that are not fetched: note');
    expect(await project.api().addSource('orders', { name: 'shop.orders', database: 'db' })).toMatchObject({
      columns: [{ name: 'note' }],
    });
    edit('        columns:\n', '        columns:\n          - { name: note, data_type: varchar }\n');
    expect((await fetch())[0].error.hint).toContain('taxi fetch --refresh');
    await fetch({ refresh: true });
    await project.run();
    expect(await project.query('select distinct note from shop_orders')).toEqual([['old']]);
  });
});

describe('with no cursor', () => {
  it('replaces the rows, and rebuilds nothing when only their order differs', async () => {
    const { db, fetch, project, isCopied } = await shop({}, ORDERS, 'select id, total from orders; -- all');
    await fetch();
    await isCopied();
    await db.sql('update orders set total = total where id = 1');
    expect(await fetch()).toMatchObject([{ status: 'present', reason: 'unchanged' }]);
    expect((await project.run()).named('success')).toEqual([]);
    for (const change of ['delete from orders where id = 1', 'delete from orders']) {
      await db.sql(change);
      await fetch();
      await isCopied();
    }
  });

  it('reads all tables at one moment, and publishes none if one has a value that would change', async () => {
    const { db, fetch, project } = await withDatabase(
      server,
      `create table a (n numeric); create table b (n numeric); insert into a values (1.5); insert into b values (1.5);
      create view slow as select n from a where pg_advisory_xact_lock_shared(7) is not null`,
    );
    for (const table of ['slow', 'b'])
      await project.api().addSource(table, { name: `app.${table === 'b' ? 'z' : 'a'}`, database: 'db' });
    await db.sql('select pg_advisory_lock(7)');
    const fetching = fetch();
    await expect
      .poll(() => db.sql(`select count(*)::int from pg_locks where not granted`), { timeout: 60_000 })
      .toEqual([[1]]);
    await db.sql('insert into b values (2); insert into a values (2); select pg_advisory_unlock(7)');
    expect(await fetching).toMatchObject([{ rows: 1 }, { rows: 1 }]);

    const files = listFiles(project.path('data/raw'));
    await db.sql('insert into b values (0.125)');
    expect((await fetch()).map(({ error }) => error.message)).toEqual([
      expect.stringContaining('not fetched, since app.z failed'),
      'app.z, column n: "0.125" does not fit DECIMAL(38,1)',
    ]);
    await db.sql('alter table b alter n type float8');
    expect((await fetch())[1].error.message).toBe(
      'column n of app.z is declared as DECIMAL(38,1), and the database has it as double precision',
    );
    expect(listFiles(project.path('data/raw'))).toEqual(files);
  });
});

it('follows sslmode, and repeats no part of a bad address', async () => {
  const { db, project } = await withDatabase(
    server,
    'create view tls as select 1 as n from pg_stat_ssl where pid = pg_backend_pid() and ssl',
  );
  const attempt = async (address) => {
    project.write(profiles({ db: address }));
    return project
      .api()
      .addSource('tls', { name: 'a.b', database: 'db', dryRun: true })
      .then(
        ({ rows }) => rows === 1,
        ({ message }) => message,
      );
  };
  const root = `sslrootcert=${server.certificate}`;
  const modes = {
    '': true,
    'sslmode=disable': false,
    'sslmode=allow': false,
    'sslmode=require': true,
    'sslmode=verify-ca': expect.stringContaining('self-signed certificate'),
    [`sslmode=verify-ca&${root}`]: true,
    [`sslmode=verify-full&${root}`]: expect.stringContaining('does not match'),
    'sslmode=yes': expect.stringContaining('unknown sslmode'),
  };
  for (const [query, outcome] of Object.entries(modes))
    expect(await attempt(`${db.address}?${query}`), query).toEqual(outcome);
  expect(await attempt(`${db.address.replace('127.0.0.1', 'localhost')}?sslmode=verify-full&${root}`)).toBe(true);

  await server.admin('alter system set ssl = off');
  await server.admin('select pg_reload_conf()');
  await expect.poll(() => attempt(db.address)).toBe(false);
  expect(await attempt(`${db.address}?sslmode=require`)).toContain('does not support SSL');
  expect(await attempt(db.address.replace('s3cr3t', 'wrong'))).toContain('password authentication failed');
  for (const address of [decodeURIComponent(db.address), db.address.replace('postgres:', 'mysql:')])
    expect(await attempt(address)).toSatisfy(
      (message) => message.includes('is not of the form') && !message.includes('s3cr3t'),
    );
});

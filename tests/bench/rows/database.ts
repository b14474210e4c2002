import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pgProgram, startPostgres } from '../../interop/support/postgres.ts';
import type { Bench } from '../bench.ts';
import { taxiCommand } from '../contenders/taxi.ts';
import { benchFolder, remove, writeFiles } from '../folders.ts';
import { type Contender, execute } from '../measure.ts';
import { atMost, type Line, peakMemory } from '../table.ts';

const CHANGED = 2000;
const COLUMNS = 'id, customer_id, status, total, currency, note, is_gift, token, placed_at, updated_at';
const STEPS = [['fetch'], ['build'], ['push', '--database', 'db', '--select', 'gold']];

/** Orders of ten columns, from PostgreSQL to gold and back, beside `psql \copy` of the same rows. */
export async function databaseRoundTrip(bench: Bench): Promise<Line[]> {
  const server = await startPostgres({ ssl: 'off', max_wal_size: '8GB' });
  try {
    return await measure(bench, await server.database());
  } finally {
    await server.stop();
  }
}

async function measure(bench: Bench, { address, sql }): Promise<Line[]> {
  const rows = bench.options.databaseRows;
  await sql(`create table orders as select i::bigint as id, (hashint4(i) & 1048575) as customer_id,
      (array['placed', 'paid', 'shipped', 'returned'])[i % 4 + 1] as status, ((hashint4(i) & 65535) / 100.0)::numeric(12,2) as total,
      'EUR'::text as currency, case when i % 3 = 0 then 'Leave it at door ' || i % 500 end as note, i % 10 = 0 as is_gift,
      md5(i::text)::uuid as token, timestamptz '2023-01-01Z' + i * interval '10 s' as placed_at,
      timestamptz '2023-01-01Z' + i * interval '10 s' as updated_at from generate_series(1, ${rows}) as i;
    alter table orders add primary key (id); create index on orders (updated_at)`);
  await sql('vacuum analyze orders');
  const folder = benchFolder('work', 'database');
  writeFiles(folder, {
    'project.yml': 'name: shop\n',
    'profiles.yml': JSON.stringify({ outputs: { local: { databases: { db: address } } } }),
    'models/gold/orders.sql': `{{config materialized="incremental"}} select ${COLUMNS} from {{ref "shop_orders"}}`,
  });
  execute(
    taxiCommand(
      folder,
      'source',
      'add',
      'orders',
      '--database',
      'db',
      '--cursor',
      'updated_at',
      '--name',
      'shop.orders',
    ),
  );

  const sums = (table: string) => sql(`select count(*), sum(hashtextextended(row(${COLUMNS})::text, 0)) from ${table}`);
  const isCopied = async (): Promise<void> => assert.deepEqual(await sums('gold.orders'), await sums('public.orders'));
  const fresh = async (statement: string): Promise<void> => void (await sql(statement), await sql('checkpoint'));
  const copy = (name: string, how: string, prepare?: () => Promise<void>): Contender => ({
    name: `psql \\copy ${name}`,
    command: {
      argv: [pgProgram('psql'), address, '-v', 'ON_ERROR_STOP=1', '-c', `\\copy ${how} 'orders.csv' csv`],
      cwd: folder,
    },
    prepare,
  });
  const [fetchCommand, buildCommand, pushCommand] = STEPS.map((args) => taxiCommand(folder, ...args));
  const [fetch, out, build, push, into] = await bench.raceCold(
    { name: 'taxi fetch, all orders', command: fetchCommand, prepare: () => remove(join(folder, 'data')) },
    copy('out', 'orders to'),
    { name: 'taxi build, all orders', command: buildCommand },
    {
      name: 'taxi push, all orders',
      command: pushCommand,
      prepare: () => fresh('drop table if exists gold.orders, copied'),
    },
    copy('in', 'copied from', () => fresh('create table copied (like orders)')),
  );
  await sql('drop table copied');

  // Half are new, and half are changes to the last hundredth of the orders.
  let round = 0;
  const change = async (): Promise<void> => {
    const [half, last] = [CHANGED / 2, rows + (round++ * CHANGED) / 2];
    await sql(`update orders set total = total + 1, updated_at = now() where id in (select ${rows} - i * ${Math.ceil(rows / 100 / half)} from generate_series(1, ${half}) as i);
      insert into orders select ${COLUMNS.replace('id', `id + ${last}`).replace('updated_at', 'now()')} from orders where id <= ${half}`);
  };
  const script = STEPS.map((args) => `"$@" ${args.join(' ')}`).join(' && ');
  const command = { argv: ['sh', '-c', script, 'sh', ...taxiCommand(folder).argv], cwd: folder };
  const [again] = await bench.race({ name: 'taxi fetch, build and push, a change', command, prepare: change });
  await isCopied();
  const first = { ...fetch, name: 'the first time', seconds: fetch.seconds + build.seconds + push.seconds };
  return [
    atMost('Fetching the orders', fetch, out, 3),
    atMost('Pushing them', push, into, 3),
    { ...peakMemory(fetch, push), target: 'under 1 GB', met: Math.max(fetch.bytes, push.bytes) < 1e9 },
    atMost('Fetch, build and push after 2,000 changed rows', again, first, 0.2),
  ];
}

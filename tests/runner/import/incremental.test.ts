import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { dbtProject, imported, makeDatabase, ORDERS } from './support.ts';

const ROWS = "select i as id, i % 2 as shop, date '2024-01-01' + i::integer as day, day as edited from range(6) t(i)";
const NEWER = 'day > (select max(day) from {{ this }})';
const SINCE = 'day > (select max(day) from history)';
const UNSEEN = 'not exists (from history where history."sale" = incoming."sale")';

/** Each model's SQL, with `[later|first]` for its branches; its key; and the `where` and the doubt that it should get. */
const MODELS = {
  plain: [`select id, day from o [where ${NEWER}|where day >= '2020-01-01']`, 'id', SINCE],
  renamed: ['select id, day as d from o [where day > (select max(d) from {{ this }})|]', null, /^d > /],
  joined: [
    'select v.id as sale from o v [left join {{ this }} t on t.sale = v.id where t.sale is null|]',
    null,
    UNSEEN,
  ],
  absent: ['select id as sale from o [where not exists (from {{ this }} as t where id = t.sale)|]', null, UNSEEN],
  listed: ['select id as sale from o [where id not in (select sale from {{ this }})|]', null, UNSEEN],
  except: ['select id, shop from o [except select * from {{ this }}|]', null, /"shop" is not distinct/],
  backfill: [
    `select id, day from o [where ${NEWER}|where day < '2030-01-01']`,
    'id',
    SINCE,
    /keeps `where day < '2030/,
  ],
  counted: [
    `select id [+ (select min(id) from {{ this }})|] as id, day from o [where ${NEWER}|]`,
    null,
    SINCE,
    /compute a column in another way/,
  ],
  either: [`select id, day from o [where ${NEWER} or edited > '2030-01-01'|]`, 'id', undefined, /takes all of them/],
  both: [`select id, day from o [where shop < 9 and ${NEWER}|]`, 'id', SINCE, /agrees with it on today's data/],
  loaded: [
    'select id, current_date as loaded from o [where day > (select max(loaded) from {{ this }})|]',
    null,
    'not exists (from history where history."id" is not distinct from incoming."id")',
    /does not have yet/,
  ],
  recent: ["select id from o [where day > '2000-01-01'|]", null, /^not exists/, /does not have yet/],
};

it('finds the condition for new rows, and doubts one that only agrees with today’s data', async () => {
  const models = Object.entries(MODELS).map(([name, [sql, key]]) => {
    const [jinja, compiled] = [
      ['{% if is_incremental() %}$1{% else %}$2{% endif %}', "{{ ref('orders') }}"],
      ['$2', ORDERS],
    ].map(([branch, table]) => sql.replace(/\[(.*?)\|(.*?)\]/g, branch).replace(/\bo\b/, table));
    return [name, [jinja, compiled, { config: { materialized: 'incremental', unique_key: key } }]];
  });
  const root = dbtProject({ orders: [ROWS, ROWS], ...Object.fromEntries(models) }, { args: { full_refresh: true } });
  await makeDatabase(join(root, 'shop.duckdb'), `create table orders as ${ROWS}`);
  const { text, noteOn, errors } = await imported(root);

  expect(errors).toEqual([]);
  const like = (wanted) => (wanted instanceof RegExp ? expect.stringMatching(wanted) : wanted);
  for (const [name, [, , where, doubt = '']] of Object.entries(MODELS)) {
    const file = `snapshots/${name}_history.yml`;
    const [{ config }] = parse(text(file)).snapshots;
    expect.soft([name, config.where, noteOn(file)]).toEqual([name, like(where), like(doubt)]);
  }
});

import { afterAll, beforeAll } from 'vitest';
import { Duck } from '../../../runner/engine/duckdb/duck.ts';
import { parseQuery } from '../../../runner/sql/parse.ts';

/** Small tables with repeats and nulls in every column, and days that only one of them has. */
export const TABLES = {
  orders: `select cast(i as int) as id, cast(ts as date) as day, ts, nullif(i % 4, 3) as shop, (i * 7) % 5 as amount
    from (select i, case when i % 9 > 0 then timestamp '2024-01-30' + to_hours(i * 5) end as ts from range(20) t(i))`,
  refunds: `select (i * 3) % 11 as id, case when i % 7 > 0 then date '2024-01-31' + cast(i % 5 as int) end as day,
    nullif(i % 3, 2) as shop, i % 4 as amount from range(14) t(i)`,
  shops: `select * from (values (0, 'north'), (1, 'south'), (7, 'shut')) t(shop, region)`,
};

const COLUMNS = {
  orders: ['id', 'day', 'ts', 'shop', 'amount'],
  refunds: ['id', 'day', 'shop', 'amount'],
  shops: ['shop', 'region'],
};

export const INPUTS = Object.entries(COLUMNS).map(([name, columns]) => ({
  relation: { schema: 'main', name },
  columns,
}));

/** One DuckDB for a suite, with the tables in it. */
export function useShop() {
  const duck = new Duck({ threads: '1' });
  const shop = {
    session: undefined,
    parse: (sql) => parseQuery(shop.session, sql),
    async open(where = 'true') {
      const session = await duck.session();
      for (const [name, sql] of Object.entries(TABLES)) {
        await session.run(`create table ${name} as select * from (${sql}) where ${name === 'shops' ? 'true' : where}`);
      }
      return session;
    },
  };
  beforeAll(async () => {
    shop.session = await shop.open();
  });
  afterAll(() => duck.close());
  return shop;
}

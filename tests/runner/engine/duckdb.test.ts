import { afterAll, expect, it } from 'vitest';
import { quoteText } from '../../../runner/base/sql.ts';
import { Duck } from '../../../runner/engine/duckdb/duck.ts';
import { withSession } from '../../../runner/engine/engine.ts';
import { parseAhead, parseQuery } from '../../../runner/sql/parse.ts';
import { Project } from '../support/project.ts';

const duck = new Duck();
afterAll(() => duck.close());

async function settingsOf(engine, name, work = async () => undefined) {
  const read = async (session) => {
    await work(session);
    return (await session.rows(`select current_setting('${name}') as value`))[0].value;
  };
  return withSession(engine, [], read, true);
}

it('reads maps with nulls and maps inside them, over several chunks', async () => {
  const rows = await withSession(duck, [], (session) =>
    session.rows(`select case when i % 3 > 0 then map {
      'a key of some length': map {i: 'one', -1: null}, '__proto__': case when i % 3 = 1 then map {} end
    } end as found from range(5000) t(i) order by i`),
  );
  const expected = Array.from({ length: 5000 }, (_, i) =>
    i % 3 === 0 ? null : { 'a key of some length': { [i]: 'one', '-1': null }, ['__proto__']: i % 3 === 1 ? {} : null },
  );
  expect(JSON.stringify(rows.map(({ found }) => found))).toBe(JSON.stringify(expected));
});

it('gives each of many queries its own tree, whatever is wrong with the others', async () => {
  const queries = Array.from({ length: 2500 }, (_, i) => `select 'it''s' as name_${i}`);
  await withSession(duck, [], async (session) => {
    await parseAhead(session, ['select from from', ...queries, queries[0]]);
    expect(session.parsed.size).toBe(2501);
    const trees = await Promise.all(queries.map((sql) => parseQuery(session, sql)));
    expect(trees.map(({ node }) => node.select_list[0].alias)).toEqual(queries.map((_, i) => `name_${i}`));
    await expect(parseQuery(session, 'select from from')).rejects.toThrow('syntax error');
  });
});

it('prefetches Parquet files only where a target asks for it', async () => {
  const own = new Duck({ Disable_Parquet_Prefetching: 'false' });
  expect(await settingsOf(duck, 'disable_parquet_prefetching')).toBe(true);
  expect(await settingsOf(own, 'disable_parquet_prefetching')).toBe(false);
  await own.close();
});

const columns = ['k', 'n'].map((name) => ({ name, type: 'long' }));
const sorted = { columns, partitionBy: ['k'], sortBy: [{ column: 'n', descending: true }] };

it.each([2000, 30_000, 1_000_000])(
  'writes one sorted file for each partition of 30,000 rows, where %i were expected',
  (partitionRows) =>
    withSession(duck, [], async (session) => {
      const spec = { ...sorted, folder: new Project().path('written'), partitionRows };
      const files = await session.write('select i % 3 as k, i as n from range(90000) t(i)', spec);
      expect(files.map(({ partition }) => partition.k).sort()).toEqual(['0', '1', '2']);
      for (const { location, partition } of files) {
        const [found] = await session.rows(`select count(*) as rows,
          count_if(n = 89997 + ${partition.k} - 3 * file_row_number) as placed from read_parquet(${quoteText(location)})`);
        expect(found).toEqual({ rows: 30_000, placed: 30_000 });
      }
    }),
);

it("never flushes partitions later than a target says, nor by an earlier table's size", async () => {
  const [project, own] = [new Project(), new Duck({ partitioned_write_flush_threshold: '9000' })];
  const after = (partitionRows) =>
    settingsOf(own, 'partitioned_write_flush_threshold', (session) =>
      session.write('select 1 as k, 2 as n', { ...sorted, folder: project.path(`${partitionRows}`), partitionRows }),
    );
  expect([await after(10_000), await after(undefined), await after(100_000)]).toEqual([6000, 9000, 9000]);
  await own.close();
});

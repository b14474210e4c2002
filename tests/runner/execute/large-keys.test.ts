import { expect, it } from 'vitest';
import { Duck } from '../../../runner/engine/duckdb/duck.ts';
import { withSession } from '../../../runner/engine/engine.ts';
import { Project, scoresSource } from '../support/project.ts';

const events = (most) => `{{config partition_by="shop"}}
  select ['o''hare', null, 'small'][least(i // 80000, 2) + 1] as shop, sha256(i::varchar) as id from range(${most}) t(i)`;

it('gives the rows of a full build where large keys are computed one by one', async () => {
  const project = new Project({
    'models/events.sql': events(160_010),
    'models/copied.sql': 'select shop, id[:8] as id from {{ref "events"}}',
    'models/copied.yml': `models:
      - name: copied
        config: { materialized: incremental, partition_by: [shop], sort_by: [id], incremental: { key: shop, inputs: { events: shop } } }`,
  });
  const summary = (table) =>
    project.query(`select shop, count(*), sum(hash(id[:8]))::varchar from ${table} group by all order by all`);
  for (const most of [160_010, 100_000]) {
    project.write({ 'models/events.sql': events(most) });
    await project.run();
    expect(await summary('copied')).toEqual(await summary('events'));
  }
});

it("puts a raw file's rows in their own partitions, whether or not the file's name gives those", async () => {
  const columns = [
    { name: 'id', data_type: 'integer' },
    { name: 'month', data_type: 'integer', from_name: 'month' },
  ];
  const files = { match: 'scores_*.csv', monthly: 'scores_{year}-{month}.csv' };
  const config = '{{config materialized="incremental" partition_by="month"}}';
  const project = new Project({
    'models/sources.yml': scoresSource({ files, columns }),
    'models/named.sql': `${config} select * from {{source "lab" "scores"}}`,
    'models/moved.sql': `${config} select * replace (month + id % 2 as month) from {{source "lab" "scores"}}`,
    'data/raw/scores_2024-03.csv': 'id\n1\n2\n',
    'data/raw/scores_late.csv': 'id\n3\n',
  });
  await project.run();
  const months = async (table) => (await project.query(`select month from ${table} order by id`)).flat();
  expect(await months('named')).toEqual([3, 3, null]);
  expect(await months('moved')).toEqual([4, 3, null]);
});

it('writes every row when some are not in the partition that was expected', async () => {
  const [project, duck] = [new Project(), new Duck()];
  const columns = ['k', 'n'].map((name) => ({ name, type: 'long' }));
  const write = (keys) =>
    withSession(duck, [], async (session) => {
      const spec = {
        folder: project.path(`of ${keys}`),
        columns,
        partitionBy: ['k'],
        sortBy: [],
        expected: { k: '0' },
      };
      const files = await session.write(`select i % ${keys} as k, i as n from range(6) t(i)`, spec);
      return files.map(({ partition, rows }) => `${partition.k}: ${rows}`).sort();
    });
  expect(await write(1)).toEqual(['0: 6']);
  expect(await write(2)).toEqual(['0: 3', '1: 3']);
  await duck.close();
});

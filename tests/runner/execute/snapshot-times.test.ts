import { expect, it } from 'vitest';
import { Project, values } from '../support/project.ts';

function keeping(config, zone = 'UTC') {
  const snapshot = {
    name: 'log',
    relation: "ref('plans')",
    config: { unique_key: 'id', hard_deletes: 'invalidate', ...config },
  };
  return new Project({
    'profiles.yml': JSON.stringify({ outputs: { local: { settings: { TimeZone: zone } } } }),
    'snapshots/log.yml': JSON.stringify({ snapshots: [snapshot] }),
  });
}

async function deliver(project, type, ...rows) {
  const tuples = [[0, 'stays', '2024-01-01'], ...rows].map(([id, plan, at]) => `${id}, '${plan}', '${at}'::${type}`);
  project.write({ 'models/plans.sql': values('id, plan, "at"', ...tuples) });
  await project.run();
}

/** A time is shown as its day, or as `now` within a minute of the present. */
async function versions(project, type) {
  const show = (name) => {
    const time = type === 'timestamp' ? `timezone('UTC', ${name})` : `${name}::timestamptz`;
    return `if(abs(epoch(${time}) - epoch(now())) < 60, 'now', left(${name}::varchar, 10))`;
  };
  expect(await project.query('select count(*) - count(distinct dbt_scd_id) from log')).toEqual([[0]]);
  return project.query(
    `select plan, ${show('dbt_valid_from')}, ${show('dbt_valid_to')} from log where id = 1 order by dbt_valid_from, dbt_valid_to`,
  );
}

it.each([
  ['timestamp', 'UTC'],
  ['timestamptz', 'Asia/Tokyo'],
  ['timestamptz', 'America/Los_Angeles'],
  ['varchar', 'Asia/Tokyo'],
])('dates a key that returns with its old %s by the run, in %s', async (type, zone) => {
  const project = keeping({ strategy: 'timestamp', updated_at: 'at' }, zone);
  for (const rows of [[[1, 'free', '2024-01-01']], [], [[1, 'free', '2024-01-01']], [[1, 'pro', '2024-01-02']]])
    await deliver(project, type, ...rows);
  expect(await versions(project, type)).toEqual([
    ['free', '2024-01-01', 'now'],
    ['free', 'now', 'now'],
    ['pro', 'now', null],
  ]);
});

it('lets no version end before it starts, where updated_at stands still, goes back or lies ahead', async () => {
  const project = keeping({ strategy: 'check', check_cols: ['plan'], updated_at: 'at' });
  for (const [plan, at] of [
    ['a', '2024-01-05'],
    ['b', '2024-01-05'],
    ['c', '2024-01-01'],
    ['d', '2999-01-01'],
  ])
    await deliver(project, 'timestamp', [1, plan, at]);
  await deliver(project, 'timestamp');
  expect(await versions(project, 'timestamp')).toEqual([
    ['a', '2024-01-05', 'now'],
    ['b', 'now', 'now'],
    ['c', 'now', '2999-01-01'],
    ['d', '2999-01-01', '2999-01-01'],
  ]);
});

it("gives keys that read alike ids of their own, and any other dbt's", async () => {
  const project = keeping({
    unique_key: ['id', 'plan'],
    strategy: 'timestamp',
    updated_at: '1',
    hard_deletes: 'ignore',
  });
  project.write({
    'models/plans.sql': values('id, plan', "'x', null", "'x', ''", "'x|y', 'z'", "'x', 'y|z'", "'p', 'q'"),
  });
  await project.run();
  expect(
    await project.query("select count(distinct dbt_scd_id), count_if(dbt_scd_id = md5('p|q|1')) from log"),
  ).toEqual([[5, 1]]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { makeFolder, removeFolder, tempFolder } from '../../runner/support/folders.ts';
import { expectBranchLands } from '../support/branches.ts';
import { changeLivingRows } from '../support/living.ts';
import { eventually } from '../support/spark.ts';
import { resultOf, Targets } from '../support/targets.ts';

const realData = process.env.TAXI_REAL_DATA;
if (!realData) console.log('not run: the Spark build of real files needs TAXI_REAL_DATA');

/** The taxi project on the cluster, table for table against DuckDB. Each test on the sample builds on the one before. */
export function buildTests(cluster) {
  const outputs = { spark: { type: 'spark', remote: cluster.remote, raw: 'raw', warehouse: 'spark', threads: 3 } };
  const sample = Targets.taxi(makeFolder(), outputs);
  afterAll(() => removeFolder(sample.root));

  async function buildBoth(targets, command = 'run') {
    await targets.succeed('local', 'run');
    const report = await targets.succeed('spark', command);
    expect(JSON.stringify(report.warnings)).not.toContain('not by the cluster');
    return { report, rows: await targets.expectSameTables('spark') };
  }

  test('models with no declared key have the same rows after a change', async () => {
    const rebuilt = 'rebuilt, as changed rows are not traced on Spark';
    expect(await changeLivingRows('spark', outputs.spark)).toEqual([rebuilt, rebuilt, '10 of 10 keys']);
  });

  test("the sample's first month gives DuckDB's tables, and both workers work", async () => {
    sample.addRaw(await sample.sample(), (path) => !path.includes('2024-03'));
    const before = await cluster.executors();
    const { rows } = await buildBoth(sample);
    expect(rows.trips).toBeGreaterThan(40_000);
    expect(rows.located_trips).toBe(150);
    const read = (await cluster.executors()).map(
      ({ id, totalInputBytes }) => totalInputBytes - before.find((executor) => executor.id === id).totalInputBytes,
    );
    expect(read).toHaveLength(2);
    expect(Math.min(...read)).toBeGreaterThan(1e6);
  });

  test('one more month is added incrementally, and the data tests pass on the cluster', async () => {
    sample.addRaw(join(sample.root, 'sample'), (path) => path.includes('2024-03'));
    const { report, rows } = await buildBoth(sample, 'build');
    expect(resultOf(report, 'trips').rows).toBeLessThan(rows.trips * 0.7);
    expect(rows.for_hire_trips).toBe(13_240);
    expect(report.results.filter(({ status }) => status === 'pass').length).toBeGreaterThan(100);
  });

  test('order is kept, and a test compares exactly, as on DuckDB', async () => {
    const ranked = (config) =>
      `{{config export="csv" ${config}}} select id % 2 as part, cast(id * 7919 % 1000 as int) as n from range(1000) as t(id) order by part, n desc`;
    const targets = new Targets(tempFolder(), outputs, {
      'models/whole.sql': ranked(''),
      'models/parts.sql': ranked('partition_by="part"'),
      'models/top.sql': 'select n from {{ref "whole"}} limit 1',
      'models/top.yml':
        'models: [{ name: top, columns: [{ name: n, data_tests: [accepted_values: { values: [997.5] }, accepted_range: { min_value: 997.5 }] }] }]',
    });
    await buildBoth(targets);
    const csvs = (home) =>
      ['whole', 'parts'].map((name) => readFileSync(join(targets.root, home, 'main', `${name}.csv`), 'utf8'));
    expect(csvs('spark')).toEqual(csvs('local'));
    const { json } = await targets.attempt('spark', 'test');
    expect(json.results.map(({ name, status }) => `${name} ${status}`).sort()).toEqual([
      'accepted_range_top_n pass',
      'accepted_values_top_n fail',
    ]);
  });

  test('query and history read what the cluster built', async () => {
    const query = ['query', 'select taxi_type, count(*) as n from trips@0 group by all order by all'];
    expect(await sample.succeed('spark', ...query)).toEqual(await sample.succeed('local', ...query));
    expect(JSON.stringify(await sample.succeed('spark', 'history', 'trips'))).toContain('"version":1');
  });

  test('a branch that the cluster built is compared, taken over and dropped', () =>
    expectBranchLands(Targets.taxi(tempFolder(), outputs), 'spark'));

  test.skipIf(!realData)("real files give DuckDB's tables, also after one more month", async () => {
    const real = Targets.taxi(tempFolder(), outputs);
    // It lies between two loaded months, and holds trips that belong to their days.
    const isLate = (path) => path === 'green_tripdata_2023-02.parquet';
    real.addRaw(join(realData, 'raw'), (path) => !isLate(path));
    const first = await buildBoth(real);
    real.addRaw(join(realData, 'raw'), isLate);
    const { report, rows } = await buildBoth(real);
    expect(rows.trips - first.rows.trips).toBe(64_809);
    expect(resultOf(report, 'trips').rows).toBeLessThan(100_000);
  });

  test.skipIf(!realData)("TLC's shapes place real trips in the same zones", async () => {
    const real = Targets.taxi(tempFolder(), outputs);
    real.addRaw(join(realData, 'record'), (path) => /taxi_zones|2009/.test(path));
    for (const target of ['local', 'spark']) await real.succeed(target, 'run', '--select', '+located_trips');
    expect(await real.expectSameTables('spark')).toMatchObject({ located_trips: 3000 });
  });

  test('a worker that is killed in mid-run costs no row', async () => {
    const run = sample.succeed('spark', 'run', '--full-refresh', '--select', 'trips');
    await eventually(async () => (await cluster.executors()).every((executor) => executor.activeTasks > 0));
    cluster.killWorker(0);
    expect(resultOf(await run, 'trips')).toMatchObject({ status: 'success', version: 2 });
    expect((await cluster.executors()).filter((executor) => executor.isActive)).toHaveLength(1);
    await sample.expectSameTables('spark');
  });
}

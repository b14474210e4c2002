import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { taxiJson } from './support/cli.ts';
import { makeFolder, removeFolder, repoRoot } from './support/folders.ts';
import { Project } from './support/project.ts';
import { copyTaxiProject } from './support/taxi-project.ts';

describe('the sample', () => {
  let cwd, run;
  const taxi = (...args) => taxiJson([...args, '--target', 'sample'], { cwd });
  const query = async (sql) => (await taxi('query', sql)).json;
  beforeAll(async () => {
    cwd = copyTaxiProject(makeFolder());
    run = await taxi('run');
  });
  afterAll(() => removeFolder(cwd));

  test('builds with no warning, and the same rows on every machine', () => {
    expect(run.json).toMatchObject({ status: 'success', synthetic: true, warnings: [] });
    const revenue = run.json.figures.find((figure) => figure.name === 'revenue');
    expect(revenue.rows).toMatchObject([{ raw_trips: 101_053, valid_trips: 98_512, raw_revenue: 2_300_070.9 }]);
  });

  test('has rows in every table', () => {
    const empty = run.json.results.filter((result) => result.total_rows === 0).map(({ name }) => name);
    expect(empty).toEqual([]);
    expect(run.json.results.find(({ name }) => name === 'market_share').total_rows).toBeGreaterThan(100);
  });

  test('has a tolled month, and the same month a year before', async () => {
    const months = await query(`select month, sum(fee_total) > 0 as tolled from congestion_pricing
      where flow = 'within' and month(month) = 3 group by month order by month`);
    expect(months).toEqual([
      { month: '2024-03-01', tolled: false },
      { month: '2025-03-01', tolled: true },
    ]);
  });

  test('passes every data test and unit test', async () => {
    const { code, json } = await taxi('test');
    expect(json.results.filter((result) => result.status !== 'pass')).toEqual([]);
    expect(new Set(json.results.map((result) => result.resource_type))).toEqual(new Set(['test', 'unit_test']));
    expect(code).toBe(0);
  });

  test('breaks every rule, and has a clock change, rush hours and airport fares', async () => {
    const [found] = await query(`select
      (select list(flag) from dq_summary where trip_count > 0) as flags,
      (select bool_or('missing_pickup_time' in dq_flags) from for_hire_trips) as missing_pickup_time,
      bool_or(trip_distance = 0) as zero_distance,
      bool_or(fare_amount = 0) as zero_fare,
      bool_or(dq_valid and duration_seconds <> date_sub('second', pickup_datetime, dropoff_datetime)) as clock_change,
      count_if(pickup_hour = 18) > 5 * count_if(pickup_hour = 4) as rush_hour,
      avg(fare_amount) filter (dq_valid and is_airport_trip) > 2 * avg(fare_amount) filter (dq_valid) as airport_fares
      from trips`);
    expect(found).toMatchObject({ clock_change: true, rush_hour: true, airport_fares: true });
    const broken = [
      ...found.flags,
      ...['zero_distance', 'zero_fare', 'missing_pickup_time'].filter((rule) => found[rule]),
      'outside_window',
    ];
    const rules = parse(readFileSync(join(repoRoot, 'project.yml'), 'utf8')).vars.dq_rules;
    expect(broken.sort()).toEqual(Object.keys(rules).sort());
  });
});

test('every table and every column has a description', async () => {
  const project = new Project();
  copyTaxiProject(project.root);
  const nodes = await project.withWorkspace(({ manifest }) => manifest.nodes);
  const tables = nodes.filter((node) => node.relation);
  const lacking = tables.filter((table) => ![table, ...table.columns].every((each) => each.description));
  expect(lacking.map((table) => table.name)).toEqual([]);
  const stored = tables.filter((table) => table.materialized !== 'view');
  const unchecked = stored.filter((table) => ['silver', 'gold'].includes(table.layer) && !table.contract);
  expect(unchecked.map((table) => table.name)).toEqual([]);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { square } from './sources/shapefiles.ts';
import { taxiJson } from './support/cli.ts';
import { makeFolder, removeFolder, repoRoot } from './support/folders.ts';
import { Project } from './support/project.ts';
import { copyTaxiProject } from './support/taxi-project.ts';

const HEADER =
  'VendorID,pickup_datetime,dropoff_datetime,PULocationID,DOLocationID,passenger_count,trip_distance,fare_amount,total_amount';
const TRIPS = `${HEADER}
1,2024-06-01 08:00:00,2024-06-01 08:30:00,74,75,1,3,20,25
1,2024-06-02 08:00:00,2024-06-02 08:30:00,74,75,5,3,30,35
1,2024-06-03 08:00:00,2024-06-03 08:30:00,74,75,9,3,40,45
2,,2024-06-03 08:30:00,74,75,1,3,50,55
`;
const ZONES = 'LocationID,Borough,Zone\n74,Manhattan,North\n75,Manhattan,South\n';

function weather(unit = '°C') {
  const hourly = { time: ['2024-06-01T12:00'], temperature_2m: [20] };
  return JSON.stringify({ utc_offset_seconds: 0, hourly_units: { temperature_2m: unit }, hourly });
}

function taxiProject(raw = { 'yellow_tripdata_2024-06.csv': TRIPS }) {
  const project = new Project(
    Object.fromEntries(Object.entries(raw).map(([name, text]) => [`data/raw/${name}`, text])),
  );
  copyTaxiProject(project.root);
  return project;
}

const DATA_TESTS_ONLY = { exclude: ['test_type:unit'] };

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
    expect(revenue.rows).toMatchObject([{ raw_trips: 101_053, valid_trips: 98_512, raw_revenue: 2_298_976 }]);
  });

  test('has rows in every table', () => {
    const empty = run.json.results.filter((result) => result.total_rows === 0).map(({ name }) => name);
    expect(empty).toEqual([]);
    expect(run.json.results.find(({ name }) => name === 'market_share').total_rows).toBeGreaterThan(100);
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
  const nodes = await taxiProject().withWorkspace(({ manifest }) => manifest.nodes);
  const tables = nodes.filter((node) => node.relation);
  const lacking = tables.filter((table) => ![table, ...table.columns].every((each) => each.description));
  expect(lacking.map((table) => table.name)).toEqual([]);
  const stored = tables.filter((table) => table.materialized !== 'view');
  const unchecked = stored.filter((table) => ['silver', 'gold'].includes(table.layer) && !table.contract);
  expect(unchecked.map((table) => table.name)).toEqual([]);
});

test('green trips alone build and pass, and the run says what is missing until it arrives', async () => {
  const project = taxiProject({ 'green_tripdata_2024-06.csv': TRIPS });
  const { status, warnings } = await project.attempt('build', DATA_TESTS_ONLY);
  expect(status).toBe('success');
  for (const source of ['tlc.yellow', 'tlc.zones', 'open_meteo.hourly']) {
    expect(warnings.find(({ message }) => message.includes(source))?.hint, source).toContain('taxi fetch');
  }
  expect(warnings).toHaveLength(3);
  const record = ['for_hire_trips', 'zone_shapes', 'market_share', 'for_hire_economics', 'monthly_indicators'];
  expect(await project.query(record.map((table) => `select 1 from ${table}`).join(' union '))).toEqual([]);
  const first = `select taxi_type, pu_zone, temperature_2m from trips_enriched where pickup_date = '2024-06-01'`;
  expect(await project.query(first)).toEqual([['green', null, null]]);

  project.write({ 'data/raw/taxi_zone_lookup.csv': ZONES, 'data/raw/weather.json': weather() });
  expect((await project.run({ select: ['+trips_enriched'] })).warnings).toHaveLength(1);
  expect(await project.query(first)).toEqual([['green', 'North', 20]]);
});

test("a user's rule and policy need no change to a model, even if they keep trips with no pickup time", async () => {
  const project = taxiProject();
  const rule = 'crowded: { condition: "passenger_count > {{limit}}", description: "Over {{limit}} aboard.", limit: 6 }';
  project.edit('project.yml', '  dq_rules:\n', `  dq_rules:\n    ${rule}\n`);
  project.edit(
    'project.yml',
    '  dq_policies:\n',
    '  dq_policies:\n    mine: { rules: [crowded], limits: { crowded: 4 } }\n',
  );
  const { errors, named } = await project.attempt('build', { vars: 'dq_policy: mine', ...DATA_TESTS_ONLY });
  expect(errors).toEqual([]);
  expect(named('warn')).toContain('few_trips_are_flagged');
  expect(await project.query('from dq_summary')).toEqual([['crowded', 2, 70, 'Over 4 aboard.']]);
  expect(await project.query('select date, total_trips from daily_metrics order by 1')).toEqual([
    ['2024-06-01', 1],
    [null, 1],
  ]);
});

test("a user's models can still call the macros that the steps have superseded", async () => {
  const project = taxiProject();
  project.write({
    'models/mine/described.sql': 'select * from {{described_trips (bronze_trips)}} as trips',
    'models/mine/rules.sql': 'select * from ({{active_rules}}) where {{policy_has "duplicate"}}',
  });
  await project.run({ select: ['+mine', '+described_trips'] });
  const mine = await project.query('select * from described order by _source_row');
  expect(mine).toHaveLength(4);
  const view = 'select * exclude (trips_with_same_times) from described_trips order by _source_row';
  expect(mine).toEqual(await project.query(view));
  expect(await project.query('from rules')).toContainEqual(['excessive_duration', 'The trip lasts over 6 hours.']);
});

test('start_date and end_date limit gold to their window, and leave the journeys alone', async () => {
  const project = taxiProject();
  await project.run({ vars: '{start_date: 2024-06-02, end_date: 2024-06-02}' });
  const [row] = await project.query(`select (select list(date) from daily_metrics),
    (select trip_count from dq_summary where flag = 'outside_window'), (select sum(TotalFares) from vendors)`);
  expect(row).toEqual([['2024-06-02'], 2, 160]);
});

test('a mistyped policy or rule is refused with the nearest name', async () => {
  const project = taxiProject();
  expect((await project.problems({ vars: 'dq_policy: standart' }))[0]).toMatch(
    /no policy named "standart"[^]*"standard"/,
  );
  project.edit('project.yml', 'limits: { excessive_duration: 6,', 'limits: { excesive_duration: 6,');
  expect((await project.problems())[0]).toMatch(/no rule named "excesive_duration"[^]*"excessive_duration"/);
});

test('trips with coordinates need shapes, and move when those change', async () => {
  const header = 'pickup_datetime,dropoff_datetime,Start_Lon,Start_Lat,End_Lon,End_Lat,Total_Amt';
  const project = taxiProject({ 'yellow.csv': `${header}\n2009-01-01 08:00,2009-01-01 08:10,-73.9,40.7,0,0,5\n` });
  const select = ['+located_trips'];
  const shapes = (...features) => {
    project.write({ 'data/raw/taxi_zones.geojson': JSON.stringify({ type: 'FeatureCollection', features }) });
  };
  const advice = /yellow.csv[^]*taxi_zones.zip: taxi fetch --select tlc.zone_shapes/;
  expect((await project.attempt('run', { select })).output).toMatch(advice);
  shapes();
  expect((await project.attempt('run', { select })).output).toMatch(advice);
  for (const id of [7, 8]) {
    const geometry = { type: 'Polygon', coordinates: [square(-74, 40, 1)] };
    shapes({ properties: { location_id: String(id) }, geometry });
    await project.run({ select });
    expect(await project.query('select pu_location_id, do_location_id from located_trips')).toEqual([[id, 264]]);
  }
});

test('weather in an unknown unit is refused, naming the file', async () => {
  const project = taxiProject({ 'yellow.csv': TRIPS, 'weather_june.json': weather('K') });
  const { errors } = await project.attempt('run', { select: ['+weather'] });
  expect(errors).toMatchObject([{ message: expect.stringContaining('weather_june.json gives temperature_2m in "K"') }]);
});

test('the reconciliation catches a join that multiplies trips', async () => {
  const project = taxiProject({
    'yellow.csv': TRIPS,
    'a_zone_lookup.csv': ZONES,
    'b_zone_lookup.csv': `${ZONES}1,EWR,Newark\n`,
  });
  project.edit('models/silver/zones.sql', 'where recency = 1', '');
  await project.run({ select: ['+trips_enriched'] });
  const { named } = await project.attempt('test', {
    select: ['test_name:equal_total,trips_enriched'],
    exclude: ['gold'],
  });
  expect(named('fail')).toEqual(['joins_neither_add_nor_lose_trips', 'trips_enriched_revenue_adds_up']);
});

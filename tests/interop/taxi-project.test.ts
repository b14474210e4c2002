import { expect, test } from 'vitest';
import { square } from '../runner/sources/shapefiles.ts';
import { Project } from '../runner/support/project.ts';
import { copyTaxiProject } from '../runner/support/taxi-project.ts';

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

test("TLC's files load as they are in 2026, and its for-hire files as they were in 2018", async () => {
  const project = taxiProject({
    'green_tripdata_2026-06.csv': `${HEADER},cbd_congestion_fee,request_source
2,2026-06-01 08:00:00,2026-06-01 08:30:00,74,161,1,3,20,25,0.75,HV0003
2,2026-05-31 23:59:00,2026-06-01 00:30:00,74,75,1,3,20,25,0,
`,
    'fhv_tripdata_2018-01.csv':
      'Pickup_DateTime,Dispatching_base_number,Dispatching_base_num\n2018-01-01 08:00:00,B00111,\n2018-01-01 09:00:00,,B00222\n',
    'data_reports_monthly.csv': 'Year/Month,License Class,Trips Per Day\n2026-06-01,Green,"1,500"\n',
  });
  await project.run({ select: ['+loaded_months'] });
  expect(await project.query('select request_source, is_spillover from trips_enriched order by all')).toEqual([
    ['HV0003', false],
    [null, true],
  ]);
  const bases = await project.query('select dispatching_base_num from for_hire_trips order by all');
  expect(bases).toEqual([['B00111'], ['B00222']]);
  const hours = 'select date, count(*), list(hour) filter (trip_count > 0) from hourly_demand group by date';
  expect(await project.query(hours)).toEqual([['2026-06-01', 24, [8]]]);
  expect(await project.query('select month, service, state from loaded_months order by all')).toEqual([
    ['2018-01-01', 'fhv', 'Not compared'],
    ['2026-06-01', 'green', 'Partial'],
  ]);
});

test('the folders that models have moved out of still select them', async () => {
  const project = taxiProject();
  const named = async (selector) => {
    const { stdout } = await project.cli(['ls', '--select', selector, '--resource-type', 'model', '--json']);
    return JSON.parse(stdout).map(({ name }) => name);
  };
  const silver = ['for_hire_trips', 'published_trips', 'zone_shapes'];
  const gold = ['for_hire_economics', 'market_share', 'monthly_indicators'];
  expect((await named('silver.record')).sort()).toEqual(silver);
  expect((await named('path:models/gold/record')).sort()).toEqual(gold);
  expect(await named('tag:record')).toEqual(expect.arrayContaining([...silver, ...gold]));
  expect(await named('gold.rollups')).toEqual(expect.arrayContaining(['rollup_pickup_days', 'rollup_fares']));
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

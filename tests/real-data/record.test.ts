import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Project } from '../runner/support/project.ts';
import { copyTaxiProject } from '../runner/support/taxi-project.ts';

const data = process.env.TAXI_REAL_DATA && resolve(process.env.TAXI_REAL_DATA);
if (!data) console.log("not run: the checks of TLC's whole record need TAXI_REAL_DATA");

const COVERAGE_TEST = 'each_month_adds_up_to_the_published_count';

/** The taxi project, with the files of some folders of the real data whose names fit a pattern. */
function projectWith(patterns) {
  const project = new Project();
  copyTaxiProject(project.root);
  mkdirSync(project.path('data/raw'), { recursive: true });
  for (const [folder, pattern] of Object.entries(patterns)) {
    for (const name of readdirSync(join(data, folder)).filter((each) => pattern.test(each))) {
      copyFileSync(join(data, folder, name), project.path('data/raw', name));
    }
  }
  return project;
}

describe.skipIf(!data)("TLC's whole record", () => {
  test('loads in every layout, with the zones that shapely finds and the sums of the files', async () => {
    const project = projectWith({ record: /./, raw: /zone_lookup/ });
    const select = ['+market_share', '+for_hire_economics'];
    const { errors, warnings, named } = await project.attempt('build', { select, exclude: ['test_type:unit'] });
    expect({ errors, failed: named('fail') }).toEqual({ errors: [], failed: [] });
    // Those who saved these copies added row numbers.
    expect(warnings.map(({ place, message }) => [place.file, ...message.match(/(?<=")\w[^"]*(?=")/g)]).sort()).toEqual([
      ['fhv_tripdata_2015-02.csv', 'column_1'],
      ['fhvhv_tripdata_2019-02.parquet', 'index'],
      ['yellow_tripdata_2009-01.csv', 'Unnamed: 0', 'column_1'],
      ['yellow_tripdata_2010-01.csv', 'Unnamed: 0', 'column_1'],
      ['yellow_tripdata_2016-03.csv', 'trip_id'],
    ]);

    const placed = await project.query(`select _source_file, count(*), count(*) filter (pu_location_id < 264),
      cast(sum(pu_location_id) filter (pu_location_id < 264) as integer) from trips group by all order by all`);
    expect(placed).toEqual([
      ['green_tripdata_2013-08.csv', 7623, 7069, 913_701],
      ['yellow_tripdata_2009-01.csv', 3000, 2926, 484_870],
      ['yellow_tripdata_2010-01.csv', 3000, 2930, 477_906],
      ['yellow_tripdata_2016-03.csv', 5000, 4965, 804_783],
    ]);
    const payments = `select payment_type_id, count(*) from trips where _source_file like '%2010%' group by all order by all`;
    expect(await project.query(payments)).toEqual([
      [1, 913],
      [2, 2074],
      [3, 10],
      [4, 3],
    ]);
    const repeated = 'select location_id from zone_shapes group by all having count(*) > 1 order by all';
    expect(await project.query(repeated)).toEqual([[56], [103]]);

    const forHire = await project.query(`select _source_file, count(*), sum(base_passenger_fare), sum(driver_pay)
      from for_hire_trips group by all order by all`);
    expect(forHire).toEqual([
      ['fhv_tripdata_2015-02.csv', 1000, null, null],
      ['fhvhv_tripdata_2019-02.parquet', 50_000, 784_296.08, 688_046.25],
      ['fhvhv_tripdata_2020-04.csv', 1000, expect.any(Number), expect.any(Number)],
    ]);
    const companies = `select list(company order by trip_count desc) from for_hire_economics where month = '2019-02-01'`;
    expect(await project.query(companies)).toEqual([[['Uber', 'Lyft', 'Juno', 'Via']]]);

    const pay = await project.query(`select company, round(sum(pay_sum) * 3600 / sum(duration_sum), 2),
      round(sum(paid_pay_sum) * 3600 / sum(paid_duration_sum), 2) from rollup_for_hire
      where company in ('Lyft', 'Uber') and dq_valid and has_fare group by all order by all`);
    expect(pay).toEqual([
      ['Lyft', 37.45, 49.13],
      ['Uber', 49.71, 49.85],
    ]);
    const paid = `select company, paid_trip_share, driver_pay_per_paid_hour from for_hire_economics
      where month = '2019-02-01' order by all`;
    expect(await project.query(paid)).toEqual(
      await project.query(`select company, count_if(driver_pay > 0) / count(*),
        (sum(driver_pay) filter (driver_pay > 0) * 3600)::double / sum(duration_seconds) filter (driver_pay > 0)
        from for_hire_trips where dq_valid and pickup_date between '2019-02-01' and '2019-02-28' group by all order by all`),
    );
  });

  test("whole green months add up to TLC's report, and a cut one is named", async () => {
    const project = projectWith({ raw: /^green/, record: /reports_monthly/ });
    const select = ['+monthly_indicators'];
    await project.run({ select });
    const months = await project.query(`select strftime(month, '%Y-%m'), coverage from monthly_indicators
      where coverage is not null and trip_count > 1000 order by month`);
    expect(months).toHaveLength(8);
    const apart = months.filter(([, coverage]) => Math.abs(coverage - 1) > 0.002);
    expect(apart).toEqual([['2025-02', expect.closeTo(1.02, 2)]]);
    const verdict = async () => (await project.attempt('test', { select: [COVERAGE_TEST] })).by[COVERAGE_TEST];
    expect((await verdict()).status).toBe('pass');

    const lines = readFileSync(join(data, 'as-saved/green_tripdata_2020-04.csv'), 'utf8').split('\n');
    project.remove('data/raw/green_tripdata_2020-04.parquet');
    project.write({ 'data/raw/green_tripdata_2020-04.csv': `${lines.slice(0, 34_000).join('\n')}\n` });
    await project.run({ select, allowRemovals: true });
    expect(await verdict()).toMatchObject({ status: 'warn', sample: [{ month: '2020-04-01', service: 'green' }] });
  });

  test('trips with coordinates and no shapes are refused, with the way to get those', async () => {
    const { errors } = await projectWith({ refused: /2009/ }).attempt('run', { select: ['bronze'] });
    expect(errors).toMatchObject([
      { place: { file: 'yellow_tripdata_2009-01.csv' }, hint: expect.stringMatching(/taxi_zones.zip: taxi fetch/) },
    ]);
  });
});

import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { taxiJson } from '../runner/support/cli.ts';
import { makeFolder, removeFolder, tempFolder } from '../runner/support/folders.ts';
import { copyTaxiProject } from '../runner/support/taxi-project.ts';
import { checkFigures, checkImpact, cliQuery, expectedFigures } from './support/figures.ts';

const data = process.env.TAXI_REAL_DATA && resolve(process.env.TAXI_REAL_DATA);
if (!data) console.log('not run: the checks of real figures need TAXI_REAL_DATA');

const SHUFFLE_SEED = 2024;

async function succeed(args, options) {
  const { code, json, stderr } = await taxiJson(args, options);
  expect(code, stderr).toBe(0);
  return json;
}

describe.skipIf(!data)('the real files', () => {
  let expected, raw, warehouse, flags;
  beforeAll(async () => {
    [expected, raw, warehouse] = [expectedFigures(data), join(data, 'raw'), makeFolder()];
    flags = ['--raw', raw, '--warehouse', warehouse];
    await succeed(['run', ...flags]);
  });
  afterAll(() => removeFolder(warehouse));

  test('give every expected figure', () => checkFigures(cliQuery(flags), expected));

  test('say what the toll took, and give the flows and hours of plain SQL', async () => {
    const query = cliQuery(flags);
    const toll = await query(`select flow, trip_count, fee_trip_count, fee_total from congestion_pricing
      where month = '2025-02-01' and taxi_type = 'yellow' order by trip_count desc`);
    expect(toll).toMatchObject([
      { flow: 'within', trip_count: 2022, fee_trip_count: 2012, fee_total: 1509 },
      { flow: 'outside', trip_count: 1291 },
      { flow: 'out_of', trip_count: 728 },
      { flow: 'into', trip_count: 678 },
    ]);
    const apart = (ours, plain) =>
      `(select count(*) from ((${ours} except all ${plain}) union all (${plain} except all ${ours})))`;
    const flows = apart(
      'select month, taxi_type, pu_location_id, do_location_id, do_zone, trip_count, median_duration_seconds from zone_flows',
      `select date_trunc('month', pickup_date)::date, taxi_type, pu_location_id, do_location_id, do_zone, count(*),
        quantile_cont(duration_seconds, 0.5) from trips_enriched group by all`,
    );
    const loaded = `select distinct pickup_date, taxi_type from trips_enriched
      where contains(_source_file, strftime(pickup_date, '%Y-%m'))`;
    const hours = apart(
      'select date, hour, taxi_type, trip_count, precipitation from hourly_demand',
      `select pickup_date, pickup_hour, taxi_type, count(trip_id), weather.precipitation
        from (${loaded}) cross join range(24) as hours (pickup_hour)
        left join trips_enriched using (pickup_date, taxi_type, pickup_hour)
        left join weather on date = pickup_date and hour = pickup_hour group by all`,
    );
    const days = apart(
      'select date from daily_metrics where not is_spillover',
      `select distinct pickup_date from (${loaded})`,
    );
    const tolled = '(select count(*) from zones where in_cbd)';
    expect(await query(`select ${flows} as flows, ${hours} as hours, ${days} as days, ${tolled} as tolled`)).toEqual([
      { flows: 0, hours: 0, days: 0, tolled: 38 },
    ]);
  });

  test('pass `taxi test`, which warns of the months that have no weather', async () => {
    const { results } = await succeed(['test', ...flags]);
    const others = results.filter((result) => result.status !== 'pass').map(({ name, status }) => [name, status]);
    expect(others).toEqual([['few_trips_lack_weather', 'warn']]);
  });

  test.each(['paid', 'settled', 'bounded'])('give the figures of the %s policy', async (policy) => {
    await succeed(['run', ...flags, '--vars', `dq_policy: ${policy}`, '--select', '+dq_impact']);
    await checkImpact(cliQuery(flags), expected, policy);
  });

  test('give those of the lenient policy, and pass every data test with the dirt that it lets through', async () => {
    await succeed(['build', ...flags, '--vars', 'dq_policy: lenient', '--exclude', 'test_type:unit']);
    await checkImpact(cliQuery(flags), expected, 'lenient');
  });

  test(
    'give the same figures one month at a time, shuffled, in Tokyo and from an odd path',
    { timeout: 900_000 },
    async () => {
      const cwd = copyTaxiProject(tempFolder());
      expect(cwd).toMatch(/ .*'/);
      const growing = join(cwd, 'data/raw');
      mkdirSync(growing, { recursive: true });
      const own = ['--target', 'local'];
      const options = { cwd, env: { TZ: 'Asia/Tokyo' } };
      const files = readdirSync(raw);
      const [order] = fc.sample(fc.shuffledSubarray(files, { minLength: files.length }), {
        seed: SHUFFLE_SEED,
        numRuns: 1,
      });
      expect(order).not.toEqual(files);

      let tripFiles = 0;
      for (const file of order) {
        copyFileSync(join(raw, file), join(growing, file));
        const isTrips = file.includes('tripdata');
        if (isTrips) tripFiles++;
        if (tripFiles === 0) continue;
        const trips = (await succeed(['run', ...own], options)).results.find((result) => result.name === 'trips');
        if (!isTrips) expect(trips.status, file).toBe('reused');
        else if (tripFiles > 1) expect(trips.rows, file).toBeLessThan(trips.total_rows);
      }
      await checkFigures(cliQuery(own, options), expected);
    },
  );
});

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { taxi, taxiJson } from '../support/cli.ts';
import { Project } from '../support/project.ts';
import { environmentFor, fetchProject } from '../fetch/support.ts';
import { services, socrataTrips, status, tripsParquet, ZONES } from '../fetch/server.ts';

const bronze = (source, table) => `select * from {{source "${source}" "${table}"}}`;
const PROFILES = 'fallback: sample\noutputs: { local: { raw: raw }, sample: { raw: sample, generate: seeds/sample } }';
const FILES = {
  'profiles.yml': PROFILES,
  'models/trips.sql': bronze('tlc', 'yellow'),
  'models/places.sql': bronze('tlc', 'zones'),
  'models/weather.sql': bronze('open_meteo', 'hourly'),
  'seeds/sample/yellow.csv.sql': 'select 1 as id',
};

test('what `taxi fetch` brings, a run loads, and a month replaces the days that were fetched of it', async () => {
  const server = await services({
    files: {
      '/trip-data/yellow_tripdata_2023-01.parquet': await tripsParquet('tpep', '2023-01', 100),
      '/misc/taxi_zone_lookup.csv': ZONES,
    },
    datasets: { 'qp3b-zxtp': socrataTrips(['2022-12-31'], 3), '4b4i-vvec': socrataTrips(['2023-01-01'], 4) },
  });
  const { root, raw } = fetchProject(server.url, { files: FILES });
  const options = { cwd: root, env: environmentFor(server.url) };
  const project = Object.assign(new Project(), { root });
  const counts = async () => {
    await project.run();
    return project.query(
      'select (select count(*) from trips), (select count(*) from places), (select count(*) from weather)',
    );
  };

  const days = await taxi(
    ['fetch', '--via', 'opendata', '--from', '2022-12-31', '--to', '2023-01-01', '--exclude', 'green'],
    options,
  );
  expect(days).toMatchObject({
    code: 0,
    stderr: '',
    stdout: expect.stringMatching(/target local · 7 files[^]*5 downloaded.*2 optional and not available/),
  });
  expect(await counts()).toEqual([[7, 2, 2 * 32 * 24]]);

  const month = await taxiJson(['fetch', '--from', '2023-01', '--to', '2023-01'], options);
  expect(month).toMatchObject({ code: 1, json: { status: 'error', raw } });
  expect(month.json.results.map((result) => result.status)).toEqual([
    'downloaded',
    'error',
    'present',
    'unavailable',
    'unavailable',
    'present',
  ]);
  expect(month.stderr).toMatch(/✗ green_tripdata_2023-01.parquet .* 403 Forbidden/);
  expect(await counts()).toEqual([[103, 2, 2 * 32 * 24]]);
});

test('no token is printed, even with --debug, and nothing is fetched into the sample', async () => {
  const server = await services({ faults: [status(403, {}, 'Invalid app_token tok3n')] });
  const { root } = fetchProject(server.url, { files: FILES });
  const options = { cwd: root, env: { ...environmentFor(server.url), SOCRATA_APP_TOKEN: 'tok3n' } };
  const day = ['fetch', '--via', 'opendata', '-s', 'yellow', '--from', '2023-01-01', '--to', '2023-01-01'];
  const refused = await taxi([...day, '--debug', '--json'], options);
  expect(refused).toMatchObject({ code: 1, output: expect.stringContaining('Invalid app_token ***') });
  expect(refused.output).not.toContain('tok3n');

  const sample = await taxi([...day, '--target', 'sample'], options);
  expect(sample).toMatchObject({ code: 2, stderr: expect.stringContaining('takes no downloads') });
  expect(existsSync(join(root, 'sample'))).toBe(false);
});

import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { writeFiles } from '../support/folders.ts';
import { fetchProject, outcomes } from './support.ts';
import { listen, services, socrataTrips, status, tripsParquet } from './server.ts';

function travelTo(day) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(`${day}T12:00Z`), shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
}

describe('which files', () => {
  async function planned(options, project = {}) {
    const server = await services();
    const files = { 'models/places.sql': 'select * from {{source "tlc" "zones"}}' };
    const { results } = await fetchProject(server.url, { files, ...project }).fetch({ dryRun: true, ...options });
    expect(server.requests).toEqual([]);
    return results.map(({ file }) => file);
  }

  test('days stand for their months, and a service is not asked for months before its first', async () => {
    expect(await planned({ from: '2013-12-31', to: '2014-01-01' })).toEqual([
      'yellow_tripdata_2013-12.parquet',
      'yellow_tripdata_2014-01.parquet',
      'green_tripdata_2014-01.parquet',
      'taxi_zone_lookup.csv',
      'taxi_zones.zip',
      'data_reports_monthly.csv',
      'weather_2013-12.json',
      'weather_2014-01.json',
    ]);
  });

  test.each([[['tlc.zones']], [['source:tlc.zones']], [['places']], [['+places']], [['z*nes']]])(
    '%s needs no dates',
    async (select) => {
      expect(await planned({ select })).toEqual(['taxi_zone_lookup.csv']);
    },
  );

  test('with no dates the range is the one in project.yml', async () => {
    const files = await planned({ exclude: ['tlc'] }, { settings: 'from: 2023-12, to: 2024-01' });
    expect(files).toEqual(['weather_2023-12.json', 'weather_2024-01.json']);
  });

  test.each([
    [{}, 'no --from date'],
    [{ from: '2024-13', to: '2025' }, '--from "2024-13" is not a date'],
    [{ from: '2023-02-29', to: '2025' }, '--from "2023-02-29" is not a date'],
    [{ from: '2024-03', to: '2024-01' }, 'the range ends (2024-01) before it starts (2024-03)'],
    [{ select: ['yelow'] }, 'Did you mean "yellow"?'],
    [{ via: 'opendta' }, 'Did you mean "opendata"?'],
    [{ via: 'opendata', from: '2023-12-31', to: '2024-01-01' }, 'tlc.yellow has no dataset for 2024'],
    [{ via: 'opendata', from: '2023', to: '2023', columns: ['fare_amont'] }, 'Did you mean "fare_amount"?'],
    [{ from: '2023', to: '2023', columns: ['fare_amount'] }, 'Try --via opendata.'],
    [{ select: ['zones'], baseUrl: 'http://me:secret@127.0.0.1' }, '--base-url is not a plain http or https address'],
  ])('%j is refused before any download', async (options, message) => {
    await expect(planned(options)).rejects.toMatchObject({ exitCode: 2, message: expect.stringContaining(message) });
  });
});

describe('new months', () => {
  test('403 means "not published yet" only for a recent month, which "latest" picks up later', async () => {
    travelTo('2025-03-10');
    const month = await tripsParquet('lpep', '2025-01', 1);
    const server = await services({ files: { '/trip-data/green_tripdata_2025-01.parquet': month } });
    const project = fetchProject(server.url, { settings: 'from: 2025-01, to: latest' });
    const waiting = 'unpublished: not published yet';
    const first = await project.fetch({ select: ['green'] });
    expect([first.status, ...outcomes(first)]).toEqual(['success', 'downloaded', waiting, waiting]);
    expect(server.requests).toHaveLength(2);

    server.files['/trip-data/green_tripdata_2025-02.parquet'] = month;
    expect(outcomes(await project.fetch({ select: ['green'] }))).toEqual([
      'present: already there',
      'downloaded',
      waiting,
    ]);
    const old = await project.fetch({ select: ['green'], from: '2024-01', to: '2024-01' });
    expect([old.status, ...outcomes(old)]).toEqual(['error', expect.stringContaining('403 Forbidden')]);
  });

  test('weather is asked for in GMT up to a day past the month, and again until it is final', async () => {
    const server = await services();
    const project = fetchProject(server.url);
    const february = async (day) => {
      travelTo(day);
      return outcomes(await project.fetch({ select: ['open_meteo'], from: '2024-02', to: '2024-02' }))[0];
    };
    expect(await february('2024-02-01')).toBe('unpublished: not published yet');
    expect(await february('2024-02-10')).toBe('downloaded');
    expect(await february('2024-03-04')).toBe('downloaded: it was provisional');
    expect(await february('2024-03-07')).toBe('present: unchanged');
    expect(await february('2024-03-08')).toBe('present: already there');
    expect(server.requests.map(({ params }) => params.end_date)).toEqual(['2024-02-09', '2024-03-01', '2024-03-01']);
    expect(server.requests[0].params).toMatchObject({ start_date: '2024-02-01', timezone: 'GMT' });
  });

  test("with no record of a file's download, its age decides whether it is final", async () => {
    const project = fetchProject((await services()).url);
    writeFiles(project.raw, { 'weather_2024-02.json': '{"utc_offset_seconds":0,"hourly":{"time":[]}}' });
    utimesSync(join(project.raw, 'weather_2024-02.json'), new Date('2024-03-02'), new Date('2024-03-02'));
    const report = await project.fetch({ select: ['hourly'], from: '2024-02', to: '2024-02' });
    expect(outcomes(report)).toEqual(['downloaded: it was provisional']);
  });

  test("an API's own reason for an error is shown, and 400 is not tried again", async () => {
    const server = await services({ faults: [status(400, {}, '{"error":true,"reason":"Latitude must be in range"}')] });
    const report = await fetchProject(server.url).fetch({ select: ['hourly'], from: '2024-02', to: '2024-02' });
    expect(outcomes(report)).toEqual([expect.stringContaining('400 Bad Request: Latitude must be in range')]);
    expect(server.requests).toHaveLength(1);
  });
});

describe('a paged API', () => {
  const datasets = {
    'qp3b-zxtp': socrataTrips(['2022-12-30', '2022-12-31'], 5),
    '4b4i-vvec': socrataTrips(['2023-01-01'], 4),
  };
  const days = (from, to = from, more = {}) => ({ select: ['yellow'], via: 'opendata', from, to, ...more });
  const recordsIn = (project) => project.files().flatMap((file) => JSON.parse(project.read(file)));

  test("is read to its empty last page, across a year's end, and an overlap adds nothing twice", async () => {
    const server = await services({
      datasets,
      pageCap: 2,
      faults: [undefined, status(429), status(200, {}, '[{"vendorid":')],
    });
    const project = fetchProject(server.url, { settings: 'concurrency: 1' });
    expect(outcomes(await project.fetch(days('2022-12-30', '2022-12-31')))).toEqual(['downloaded', 'downloaded']);
    expect(server.requests.slice(0, 6).map(({ params }) => params.$offset)).toEqual(['0', '2', '2', '2', '4', '5']);
    const again = await project.fetch(days('2022-12-31', '2023-01-02'));
    expect(outcomes(again)).toEqual(['present: already there', 'downloaded', 'downloaded']);
    expect(recordsIn(project)).toEqual(Object.values(datasets).flat());
  });

  test('is not asked for a day whose month is there as a file', async () => {
    const server = await services({ datasets });
    const project = fetchProject(server.url);
    writeFiles(project.raw, { 'old/yellow_tripdata_2022-12.parquet': await tripsParquet('tpep', '2022-12', 1) });
    const report = await project.fetch(days('2022-12-31', '2023-01-01'));
    expect(outcomes(report)).toEqual(['present: old/yellow_tripdata_2022-12.parquet holds its month', 'downloaded']);
  });

  test('gives the columns asked for and the required ones, and a day never loses a column', async () => {
    const project = fetchProject((await services({ datasets })).url);
    const fetched = async (columns) => {
      const [outcome] = outcomes(await project.fetch(days('2023-01-01', undefined, { columns })));
      return [
        outcome,
        Object.keys(recordsIn(project)[0])
          .filter((key) => key.endsWith('amount'))
          .sort()
          .join(),
      ];
    };
    expect(await fetched(['Fare_Amount'])).toEqual(['downloaded', 'fare_amount,total_amount']);
    expect(await fetched(['tip_amount'])).toEqual(['downloaded: more columns', 'fare_amount,tip_amount,total_amount']);
    expect(await fetched(['fare_amount,tip_amount'])).toEqual([
      'present: already there',
      'fare_amount,tip_amount,total_amount',
    ]);
    expect((await fetched(undefined))[0]).toBe('downloaded: more columns');
    expect(recordsIn(project)).toEqual(datasets['4b4i-vvec']);
  });

  test('that ignores the offset is given up on', async () => {
    const page = status(200, {}, JSON.stringify(datasets['4b4i-vvec']));
    const project = fetchProject((await services({ faults: [page, page] })).url);
    expect(outcomes(await project.fetch(days('2023-01-01')))).toEqual([
      expect.stringContaining('sent the same page twice'),
    ]);
    expect(project.files()).toEqual([]);
  });

  test('gets the token, which reaches no message and no other server', async () => {
    const elsewhere = await services({ faults: [status(200, {}, '[]')] });
    const echo = (code) => status(code, {}, '{"message":"bad token s3cr3t/+"}');
    const server = await services({ faults: [echo(500), echo(403), status(302, { location: elsewhere.url })] });
    const project = fetchProject(server.url);
    vi.stubEnv('SOCRATA_APP_TOKEN', 's3cr3t/+');
    const report = await project.fetch(days('2023-01-01'));
    expect(report.results[0].error).toEqual({
      message: expect.stringContaining('403 Forbidden: bad token ***'),
      hint: 'Check the token in SOCRATA_APP_TOKEN.',
    });
    expect(JSON.stringify([report, project.retries])).not.toContain('s3cr3t');
    expect(outcomes(await project.fetch(days('2023-01-01')))).toEqual(['downloaded']);
    expect(server.requests.map(({ headers }) => headers['x-app-token'])).toEqual(Array(3).fill('s3cr3t/+'));
    expect(elsewhere.requests.map(({ headers }) => headers['x-app-token'])).toEqual([undefined]);
  });
});

describe("a user's own source", () => {
  const shop = (url, route) => `
sources:
  - name: shop
    tables:
      - name: orders
        files: { match: 'orders*.json' }
        read: { json_rows: data }
        columns: [{ name: id, data_type: bigint, required: true }]
        fetch: [{ base_url: '${url}', ${route} }]`;

  test('needs only YAML: numbered pages, rows under a key, a token in the query, a few at a time', async () => {
    let [running, most] = [0, 0];
    const { url } = await listen((request, response) => {
      const { page, key, day } = Object.fromEntries(new URL(request.url, url).searchParams);
      most = Math.max(most, ++running);
      const body = JSON.stringify({ data: page < 3 ? [{ id: Number(day.slice(-1) + page) }] : [] });
      setTimeout(() => void (running--, response.writeHead(key === 'k' ? 200 : 401).end(body)), 50);
    });
    const route = `path: /orders, query: { day: '{first_day}' }, save_as: 'orders_{year}{month}{day}.json',
          token: { env: SHOP_KEY, param: key, required: true }, paging: { size: 1, size_param: per_page, page_param: page }`;
    const project = fetchProject(url, {
      sources: shop(url, route),
      settings: 'from: 2024-01-01, to: 2024-01-05, concurrency: 2',
    });
    await expect(project.fetch()).rejects.toThrow('needs a token in the environment variable SHOP_KEY');
    vi.stubEnv('SHOP_KEY', 'k');
    expect(outcomes(await project.fetch())).toEqual(Array(5).fill('downloaded'));
    expect(JSON.parse(project.read('orders_20240103.json'))).toEqual([{ data: [{ id: 31 }] }, { data: [{ id: 32 }] }]);
    expect(most).toBe(2);
  });

  test.each([
    ["path: '/orders_{yeer}.json'", '{yeer} is no placeholder'],
    ["path: '/{year}/orders.json'", 'would all be saved as "orders.json"'],
    ["path: /o, save_as: 'orders_{month}.json'", 'would all be saved as "orders_{month}.json"'],
    ['path: /o, save_as: ../orders.json', '"../orders.json" is no name for a file in the raw folder'],
    ['path: /sales.json', 'shop.orders would not load its download "sales.json"'],
    ['path: /orders.json, token: { env: KEY }', '"token" needs one of "header" and "param"'],
  ])('with %s is refused', async (route, message) => {
    const { url } = await services();
    await expect(fetchProject(url, { sources: shop(url, route) }).fetch()).rejects.toThrow(message);
  });
});

test("a month that is there as Spark's folder of parts is left alone, even by --refresh", async () => {
  const server = await services();
  const part = 'green_tripdata_2024-01.parquet/part-00000.parquet';
  const project = fetchProject(server.url, { files: { [`raw/${part}`]: 'PAR1' } });
  const report = await project.fetch({ select: ['green'], from: '2024-01', to: '2024-01', refresh: true });
  expect(outcomes(report)).toEqual(['present: the folder green_tripdata_2024-01.parquet holds it']);
  expect([server.requests, project.files()]).toEqual([[], [part]]);
});

test("a download's required column may come from the name of its folder", async () => {
  const server = await services({ files: { '/orders.csv': 'id\n1\n' } });
  const table = {
    name: 'orders',
    files: { match: 'orders.csv' },
    fetch: [{ base_url: server.url, path: '/orders.csv', save_as: 'region=east/orders.csv' }],
    columns: ['id', 'region'].map((name) => ({ name, data_type: 'text', required: true })),
  };
  const project = fetchProject(server.url, {
    sources: JSON.stringify({ sources: [{ name: 'shop', tables: [table] }] }),
  });
  expect(outcomes(await project.fetch())).toEqual(['downloaded']);
  expect(project.files()).toEqual(['region=east/orders.csv']);
});

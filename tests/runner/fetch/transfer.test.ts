import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { writeFiles } from '../support/folders.ts';
import { fetchProject, outcomes } from './support.ts';
import { etagOf, listen, services, status, tripsParquet, ZONES } from './server.ts';

const NAME = 'green_tripdata_2024-01.parquet';
const PATH = `/trip-data/${NAME}`;
const JANUARY = { select: ['green'], from: '2024-01', to: '2024-01' };
let month, republished, workFolder;

beforeAll(async () => {
  [month, republished] = [await tripsParquet('lpep', '2024-01'), await tripsParquet('lpep', '2024-01', 2100)];
});

/** Sends the month's first 5,000 bytes, and calls `then` once they are on the client's disk. */
const partly = (then) => async (response) => {
  response.writeHead(200, { etag: etagOf(month), 'content-length': month.length }).write(month.subarray(0, 5000));
  const isThere = (name) => statSync(join(workFolder, name), { throwIfNoEntry: false })?.size === 5000;
  await vi.waitUntil(() => readdirSync(workFolder).some(isThere), 30_000);
  then(response);
};
const cut = partly((response) => response.destroy());

async function setUp(faults = [], settings = '') {
  const server = await services({ files: { [PATH]: month, '/misc/taxi_zone_lookup.csv': ZONES }, faults });
  const project = fetchProject(server.url, { settings });
  workFolder = join(project.raw, '.fetch');
  const january = async (options) => outcomes(await project.fetch({ ...JANUARY, ...options }));
  return { server, project, january, ranges: () => server.requests.map(({ headers }) => headers.range) };
}

test('a complete file is skipped, wherever in the folder it has been moved', async () => {
  const { server, project, january } = await setUp();
  writeFiles(project.raw, { [`2024/${NAME.toUpperCase()}`]: month });
  expect(await january()).toEqual(['present: already there']);
  expect(server.requests).toEqual([]);
});

test('--refresh asks whether a file has changed, and replaces only one that has', async () => {
  const { server, project, january } = await setUp();
  expect(await january()).toEqual(['downloaded']);
  expect(await january({ refresh: true })).toEqual(['present: unchanged']);
  expect(server.requests[1].headers['if-none-match']).toBe(etagOf(month));

  server.files[PATH] = republished;
  expect(await january()).toEqual(['present: already there']);
  expect(await january({ refresh: true })).toEqual(['downloaded: refreshed']);
  expect(project.read(NAME).equals(republished)).toBe(true);
});

test('a refresh that fails leaves the old file', async () => {
  const { project, january } = await setUp([status(200, {}, '<html>Please sign in</html>')]);
  writeFiles(project.raw, { [NAME]: month });
  expect(await january({ refresh: true })).toEqual(['error: the reply is not kept: this file is a web page']);
  expect(project.read(NAME).equals(month)).toBe(true);
  expect(await january({ refresh: true })).toEqual(['present: unchanged']);
});

test.each([
  ['a cut connection', cut, 60, /connection .* broke/],
  ['a stall', partly(() => {}), 2, /sent nothing for/],
])('%s is resumed where it stopped', async (_, fault, timeout, reason) => {
  const { project, january, ranges } = await setUp([fault], `timeout_seconds: ${timeout}`);
  expect(await january()).toEqual(['downloaded: resumed']);
  expect(ranges()).toEqual([undefined, 'bytes=5000-']);
  expect(project.retries).toEqual([expect.stringMatching(reason)]);
  expect(project.read(NAME).equals(month)).toBe(true);
});

test('an interrupted download has no name yet, and the next fetch resumes it', async () => {
  const stop = new AbortController();
  const { project, january, ranges } = await setUp([partly(() => stop.abort())]);
  await expect(january({ signal: stop.signal })).rejects.toThrow('interrupted');
  expect(project.files()).toEqual([]);
  expect(await january()).toEqual(['downloaded: resumed']);
  expect(ranges()).toEqual([undefined, 'bytes=5000-']);
});

test.each([
  ['ignores Range', (response) => response.writeHead(200, { etag: etagOf(republished) }).end(republished)],
  ['refuses the range', status(416)],
  [
    'sends the rest of another edition',
    (response) => {
      const range = `bytes 5000-${republished.length - 1}/${republished.length}`;
      response.writeHead(206, { etag: etagOf(republished), 'content-range': range }).end(republished.subarray(5000));
    },
  ],
])('nothing is joined when the server %s', async (_, second) => {
  const { server, project, january } = await setUp([cut, second]);
  server.files[PATH] = republished;
  expect(await january()).toEqual(['downloaded']);
  expect(project.read(NAME).equals(republished)).toBe(true);
});

test('500 and 429 are tried again, no sooner than Retry-After says', async () => {
  const { server, project, january } = await setUp([status(500), status(429, { 'retry-after': '1' })]);
  expect(await january()).toEqual(['downloaded']);
  expect(project.retries).toEqual([expect.stringContaining('500'), expect.stringContaining('429')]);
  expect(server.requests[2].at - server.requests[1].at).toBeGreaterThanOrEqual(1000);
});

test('a pause of hours is reported and not waited for', async () => {
  const later = new Date(Date.now() + 7_200_000).toUTCString();
  const { january } = await setUp([status(429, { 'retry-after': later })]);
  expect(await january()).toEqual([expect.stringMatching(/^error: .* 429 .* asks for a pause of 1\d\dm/)]);
});

test('retries run out, and other files still arrive', async () => {
  const { server, project } = await setUp([status(503), status(503), status(503)], 'retries: 2, concurrency: 1');
  const report = await project.fetch({ ...JANUARY, select: ['green', 'zones'] });
  expect(outcomes(report)).toEqual([expect.stringMatching(/^error: .* 503 Service Unavailable$/), 'downloaded']);
  expect(report.status).toBe('error');
  expect(server.requests).toHaveLength(4);
});

test('a server that never answers times out', async () => {
  const { january } = await setUp([() => {}], 'retries: 0, timeout_seconds: 0.2');
  expect(await january()).toEqual([expect.stringMatching(/^error: .* sent nothing for 0.2s/)]);
});

test.each([
  ['an error page', () => '<!DOCTYPE html><title>Oops</title>', 'this file is a web page'],
  ['nothing', () => '', 'the file is empty'],
  ['half a file', () => month.subarray(0, 5000), 'the file is cut off'],
  ['a damaged file', () => Buffer.from(month).fill(0xff, 4, 5000), 'the Parquet file is damaged'],
  ['another table', () => tripsParquet('other', '2024-01', 1), 'missing required columns lpep_pickup_datetime'],
])('%s sent with status 200 never gets the name of a Parquet file', async (_, body, cause) => {
  const { project, january } = await setUp([status(200, {}, await body())], 'retries: 0');
  expect(await january()).toEqual([expect.stringContaining(`error: the reply is not kept: ${cause}`)]);
  expect(project.files()).toEqual([]);
});

test("another tool's failed downloads are replaced, and a whole file of the user's is not", async () => {
  const { project } = await setUp();
  const both = { ...JANUARY, select: ['green,zones'] };
  writeFiles(project.raw, { [NAME]: month.subarray(0, 5000), 'taxi_zone_lookup.csv': 'my,own\n1,2\n' });
  expect(outcomes(await project.fetch(both))).toEqual(['downloaded: it was broken', 'present: already there']);
  writeFiles(project.raw, { 'taxi_zone_lookup.csv': '<html>' });
  expect(outcomes(await project.fetch(both))).toEqual(['present: already there', 'downloaded: it was broken']);
});

test('a second fetch into the same folder is refused while the first runs', async () => {
  let answer;
  const { server, january } = await setUp([(response) => (answer = () => response.end(month))]);
  const first = january();
  await vi.waitUntil(() => server.requests.length > 0, 30_000);
  await expect(january()).rejects.toThrow('another `taxi fetch` is downloading');
  answer();
  expect(await first).toEqual(['downloaded']);
});

test('HTTPS_PROXY is asked for a tunnel, with its password, which no message shows', async () => {
  const { server, project } = await setUp([], 'retries: 0');
  const proxy = await listen((_, response) => response.writeHead(405).end());
  const asked = [];
  proxy.server.on('connect', (request, socket) => {
    asked.push([request.url, request.headers['proxy-authorization']]);
    socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
  });
  vi.stubEnv('HTTPS_PROXY', proxy.url.replace('//', '//me:hunter2@'));
  const report = await project.fetch({ ...JANUARY, baseUrl: server.url.replace('http', 'https') });
  expect(asked).toEqual([[new URL(server.url).host, `Basic ${btoa('me:hunter2')}`]]);
  expect(outcomes(report)).toEqual([expect.stringMatching(/^error: cannot reach .*407/)]);
  expect(JSON.stringify(report)).not.toContain('hunter2');
});

test('HTTP_PROXY carries a download, and NO_PROXY goes round it', async () => {
  const { server, january } = await setUp();
  const proxy = await listen((_, response) => response.end(republished));
  vi.stubEnv('HTTP_PROXY', proxy.url);
  expect(await january()).toEqual(['downloaded']);
  expect(server.requests).toHaveLength(0);
  vi.stubEnv('NO_PROXY', '127.0.0.1');
  expect(await january({ refresh: true })).toEqual(['downloaded: refreshed']);
  expect(server.requests).toHaveLength(1);
});

import { expect, test, vi } from 'vitest';
import { fetchProject, outcomes } from './support.ts';
import { services, status, ZONES } from './server.ts';

const WORKING = status(202, {}, '{"message":"Request Processing"}');

async function setUp(faults, options) {
  const server = await services({ files: { '/misc/taxi_zone_lookup.csv': ZONES }, faults });
  const project = fetchProject(server.url, options);
  return { server, project, fetch: (more) => project.fetch({ select: ['zones'], ...more }) };
}

test('a 429 that names no wait is given a minute, and one that does is given that', async () => {
  const { server, project, fetch } = await setUp([status(429, { 'retry-after': '0' }), status(429)], { busy: '' });
  const stop = new AbortController();
  const stopped = expect(fetch({ signal: stop.signal })).rejects.toThrow('interrupted');
  await vi.waitUntil(() => project.waits.length === 2, 30_000);
  stop.abort();
  await stopped;
  expect(project.waits[0]).toBeLessThan(1);
  expect([project.waits[1], server.requests.length]).toEqual([60, 2]);
});

test('a 202 is asked again, beyond `retries`, and its body is never kept', async () => {
  const { project, fetch } = await setUp([WORKING, WORKING, WORKING], {
    busy: 'busy_seconds: 1,',
    settings: 'retries: 1',
  });
  expect(outcomes(await fetch())).toEqual(['downloaded']);
  expect(String(project.read('taxi_zone_lookup.csv'))).toBe(ZONES);
});

test('a 202 that never ends is an error', async () => {
  const { project, fetch } = await setUp(Array(20).fill(WORKING), { settings: 'retries: 2' });
  expect(outcomes(await fetch())).toEqual([expect.stringMatching(/^error: .* 202 Accepted: Request Processing/)]);
  expect(project.files()).toEqual([]);
});

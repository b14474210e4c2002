import { expect, test } from 'vitest';
import { taxi } from '../support/cli.ts';
import { environmentFor, fetchProject, outcomes } from './support.ts';
import { services } from './server.ts';

function table(name, route, { files, column = 'id' } = {}) {
  return {
    name,
    files: { match: `${name}*`, ...files },
    fetch: route ? [{ base_url: 'http://127.0.0.1:9', base_url_env: 'TLC_BASE_URL', ...route }] : [],
    columns: [{ name: column, data_type: 'integer', required: true }],
  };
}
const projectOf = (server, ...tables) =>
  fetchProject(server.url, {
    sources: JSON.stringify({ sources: [{ name: 'shop', tables }] }),
    files: { 'models/visits.sql': 'select 1 as one' },
  });

test('large files come only by name, and their size is said before they start', async () => {
  const month = `id\n${'1\n'.repeat(10_000)}`;
  const server = await services({ files: { '/clicks_2024-01.csv': month, '/clicks_2024-02.csv': month } });
  const project = projectOf(server, table('clicks', { path: '/clicks_{year}-{month}.csv', large_mb: 500 }));
  const range = { from: '2024-01', to: '2024-02' };
  for (const select of [undefined, ['shop'], ['*']]) {
    await expect(project.fetch({ ...range, select })).rejects.toThrow('Try --select shop.clicks');
  }
  const fetch = async (...flags) => {
    const args = ['fetch', '--from', range.from, '--to', range.to, '-s', 'shop.clicks', ...flags];
    return (await taxi(args, { cwd: project.root, env: environmentFor(server.url) })).stdout;
  };
  expect(await fetch('--dry-run')).toMatch(/To download: about 1(\.0+)? GB in 2 large files/);
  expect(server.requests).toEqual([]);
  expect(await fetch()).toMatch(/To download: 40(\.0)? kB in 2 large files[^]*clicks_2024-01.csv[^]*2 downloaded/);
  expect(outcomes(await project.fetch({ ...range, select: ['clicks'] }))).toEqual(
    Array(2).fill('present: already there'),
  );
  expect(server.requests).toHaveLength(4);
});

test('a republished file is replaced when it changes, and an optional one fails only a fetch that names it', async () => {
  const server = await services();
  const project = projectOf(server, table('report', { path: '/report.csv', republished: true, optional: true }));
  expect(await project.fetch()).toMatchObject({
    status: 'success',
    results: [{ status: 'unavailable', reason: expect.stringContaining('403') }],
  });
  expect((await project.fetch({ select: ['report'] })).status).toBe('error');

  server.files['/report.csv'] = 'id\n1\n';
  expect(outcomes(await project.fetch())).toEqual(['downloaded']);
  expect(outcomes(await project.fetch())).toEqual(['present: unchanged']);
  server.files['/report.csv'] = 'id\n2\n';
  expect(outcomes(await project.fetch())).toEqual(['downloaded: refreshed']);
  expect(String(project.read('report.csv'))).toBe('id\n2\n');
});

test('a download is kept if it has the columns of a table that shares its name', async () => {
  const server = await services({ files: { '/sales_2009.csv': 'till\n1\n', '/sales_2010.csv': 'other\n1\n' } });
  const old = table('old', undefined, { files: { match: 'sales*', shared_with: 'sales' }, column: 'till' });
  const project = projectOf(server, table('sales', { path: '/sales_{year}.csv' }), old);
  expect(outcomes(await project.fetch({ from: '2009', to: '2010', select: ['sales'] }))).toEqual([
    'downloaded',
    'error: the reply is not kept: missing required column id',
  ]);
});

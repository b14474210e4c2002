import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { writeSite } from '../../../runner/site/generate.ts';
import { tempFolder } from '../support/folders.ts';
import { Project } from '../support/project.ts';
import { openSite, startServer } from './support.ts';

async function serve(project, ...flags) {
  const server = await startServer(project.root, ...flags);
  onTestFinished(server.stop);
  const ask = async (path, options) => {
    const [response] = await once(request(server.url, { path, ...options }).end(), 'response');
    return { status: response.statusCode, body: await text(response) };
  };
  return { ...server, ask, index: async () => JSON.parse((await ask('/data/site.json')).body) };
}

it('serves the site on loopback, and nothing else', async () => {
  const project = new Project({ 'models/a.sql': 'select 1 as id' });
  const [{ url, ask, stop }, second] = await Promise.all([serve(project), serve(project)]);
  const { hostname, port } = new URL(url);
  expect(hostname).toBe('127.0.0.1');
  expect(second.url).not.toBe(url);
  expect((await ask('/')).body).toContain('assets/main.js');
  expect((await ask('/assets/main.js', { headers: { host: `localhost:${port}` } })).status).toBe(200);

  for (const host of ['example.test', `localhost.example.test:${port}`, '192.0.2.1']) {
    expect((await ask('/data/site.json', { headers: { host } })).status).toBe(403);
  }
  for (const path of [
    '/project.yml',
    '/../taxi.js',
    '/assets/%2e%2e/%2e%2e/taxi.js',
    '/data/previews/select%201.json',
    '/%',
  ]) {
    expect((await ask(path)).status).toBe(404);
  }
  expect((await ask('/data/site.json', { method: 'POST' })).status).toBe(405);

  const clash = await project.cli(['docs', 'serve', '--port', port]);
  expect([clash.code, clash.stderr]).toEqual([2, expect.stringContaining(`port ${port} on 127.0.0.1 is not free`)]);
  expect((await stop()).code).toBe(0);
});

it('starts on a broken project, and follows each edit and run', async () => {
  const project = new Project({ 'models/a.sql': 'select * from {{ref "nope"}}' });
  const warehouse = `${tempFolder()}/not/there/yet`;
  const { index } = await serve(project, '--port', '0', '--warehouse', warehouse);
  const shows = (expected) => expect.poll(index, { timeout: 60_000 }).toMatchObject(expected);
  await shows({ tables: [], problems: [{ message: 'no model named "nope"' }] });
  project.write({ 'models/a.sql': 'select 1 as id' });
  await shows({ tables: [{ name: 'a', health: 'unbuilt' }], problems: [] });
  await project.run({ warehouse });
  await shows({ tables: [{ rows: 1 }], lastRun: { command: 'run' } });
  project.write({ 'profiles.yml': 'outputs: [' });
  await shows({ problems: [{ place: { file: 'profiles.yml' } }] });
  project.remove('profiles.yml');
  project.write({ 'models/deep/b.sql': '{{#if}}' });
  await shows({ tables: [{ rows: 1 }], problems: [{ place: { file: 'models/deep/b.sql' } }] });
});

it('follows the raw files under a chart', async () => {
  const project = new Project({
    'data/raw/a.csv': 'id\n1\n',
    'models/a.yml': `
sources: [{ name: s, tables: [{ name: a, files: { match: '*.csv' }, columns: [{ name: id, data_type: integer }] }] }]
dashboards: [{ name: d, charts: [{ type: figures, title: T, values: n, sql: 'select sum(id) as n from {{source "s" "a"}}' }] }]`,
  });
  const { ask, index } = await serve(project, '--port', '0');
  const path = `/data/charts/${(await index()).dashboards[0].key}/0.json`;
  const total = async () => JSON.parse((await ask(path)).body).rows;
  expect(await total()).toEqual([[1]]);
  // The watch begins with that first reading, so the file is written until it is seen.
  const afterWriting = () => (project.write({ 'data/raw/b.csv': 'id\n2\n' }), total());
  await expect.poll(afterWriting, { timeout: 60_000, interval: 500 }).toEqual([[3]]);
});

it('generates a site, and with --no-rows leaves no value from a table in its folder', async () => {
  const project = new Project({
    'project.yml': `name: demo\nreport: {figures: [{name: all, sql: 'from {{ref "a"}}'}]}`,
    'seeds/people.csv': 'name,city\nPRIVATE_1,PRIVATE_2\nPRIVATE_1,PRIVATE_3\n',
    'models/a.sql': '{{config partition_by="city"}} select *, 1 as n from {{ref "people"}}',
    'models/b.sql': 'select cast(name as integer) as n from {{ref "people"}}',
    'models/a.yml': `
models: [{name: a, columns: [{name: name, data_tests: [unique]}]}]
dashboards: [{name: d, charts: [{type: bar, title: T, sql: 'from {{ref "a"}}', x: n, y: city}]}]`,
  });
  await project.attempt('run');
  await project.attempt('test');
  const holding = () =>
    listFiles(project.path('data/site'))
      .filter((file) => readFileSync(project.path('data/site', file), 'utf8').includes('PRIVATE_'))
      .map((file) => file.split('/')[1]);

  const { json } = await project.json(['docs', 'generate']);
  expect(json).toEqual({ folder: project.path('data/site'), files: listFiles(project.path('data/site')).length });
  expect(new Set(holding())).toEqual(
    new Set(['charts', 'dashboards', 'previews', 'runs', 'site.json', 'tables', 'tests.json']),
  );
  project.write({ 'data/site/data/previews/of-a-deleted-model.json': 'PRIVATE_' });
  expect((await project.cli(['docs', 'generate', '--no-rows'])).code).toBe(0);
  expect(holding()).toEqual([]);
});

it('generates nothing into a folder of other files, or from a project with a fault', async () => {
  const project = new Project({ 'models/a.sql': 'select 1 as id', 'data/raw/keep.csv': 'id' });
  const write = async (folder) => writeSite((await openSite(project)).site, folder, new AbortController().signal);
  await expect(write(project.root)).rejects.toThrow('holds files that are not a generated site');
  await expect(write(project.path('project.yml'))).rejects.toThrow('is a file');
  project.write({
    'models/d.yml': 'dashboards: [{name: d, charts: [{type: figures, title: T, sql: select 1 as a, values: b}]}]',
  });
  await expect(write(project.path('out'))).rejects.toThrow('models/d.yml:1: the query has no column "b"');
  project.write({ 'models/a.sql': 'select nope' });
  await expect(write(project.path('out'))).rejects.toThrow(/models\/a.sql:1: .*nope/);
  expect(listFiles(project.root)).toEqual(['data/raw/keep.csv', 'models/a.sql', 'models/d.yml', 'project.yml']);
});

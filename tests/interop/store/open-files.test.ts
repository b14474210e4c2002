import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { entriesOf } from '../../../runner/base/files.ts';
import { quoteText } from '../../../runner/base/sql.ts';
import { repoRoot } from '../../runner/support/folders.ts';
import { Project, scoresSource } from '../../runner/support/project.ts';

const node = ['--require', join(repoRoot, 'tests/runner/support/windows.cjs')];

/** A warehouse in which all is 1, and a project in which it is 2. */
async function edited(LINKS) {
  const project = new Project({
    'models/m/a.sql': '{{config export="csv"}} select 1 as v',
    'models/m/b.sql': 'select v from {{ref "a"}}',
    'models/m/c.sql': 'select v from {{ref "b"}}',
  });
  const run = (env) => project.json(['run'], { node, env: { LINKS, ...env } });
  expect((await run()).code).toBe(0);
  project.edit('models/m/a.sql', '1 as v', '2 as v');
  const plain = (name) => `(select v from ${quoteText(project.path('data/warehouse/m', name, '*.parquet'))})`;
  const seen = async () => {
    const [[a, b, c, delta]] = await project.query(`select ${['a', 'b', 'c'].map(plain)}, (select v from c)`);
    return { a, b, c, delta, csv: Number(readFileSync(project.path('data/warehouse/m/a.csv'), 'utf8').slice(2)) };
  };
  return { project, run, seen };
}

const ALL_NEW = { a: 2, b: 2, c: 2, delta: 2, csv: 2 };

it.each([
  ['an open CSV file', 'no', '/m/a\\.csv$', 'a', 'm/a.csv', { csv: 1 }],
  ['an open CSV file, where there are links,', 'yes', '/m/a\\.csv$', 'a', 'm/a.csv', { csv: 1 }],
  ['a new folder that is held', 'no', '/_current/m/b/(?!old)[^/]*$', 'b', 'm/b', { b: 1 }],
])('%s stays behind alone, and the next run brings it up', async (_, links, HELD, model, path, behind) => {
  const { project, run, seen } = await edited(links);
  const { code, json } = await run({ HELD });
  expect(code).toBe(1);
  expect(json.results.filter(({ status }) => status === 'error').map(({ name }) => name)).toEqual([model]);
  expect(json.errors).toMatchObject([
    {
      message: expect.stringContaining(`${project.path('data/warehouse', path)} cannot be replaced`),
      hint: expect.stringContaining('Close it and run again'),
    },
  ]);
  expect(await seen()).toEqual({ ...ALL_NEW, ...behind });
  expect((await run()).code).toBe(0);
  expect(await seen()).toEqual(ALL_NEW);
});

it('tries a rename again that is refused for a moment', async () => {
  const { run, seen } = await edited('no');
  expect((await run({ BUSY: '1' })).code).toBe(0);
  expect(await seen()).toEqual(ALL_NEW);
});

it('passes over the files that the system drops into every folder', async () => {
  const project = new Project({
    'models/sources.yml': scoresSource({ files: { match: 'scores/*' } }),
    'models/m/a.sql': '{{config partition_by="id"}} select id, score from {{source "lab" "scores"}}',
    'data/raw/scores/1.csv': 'id,score\n1,1\n',
  });
  const taxi = (...args) => project.cli(args, { node, env: { LINKS: 'no' } });
  const litter = (folder) => {
    for (const entry of entriesOf(project.path(folder))) if (entry.isDirectory()) litter(join(folder, entry.name));
    for (const name of ['desktop.ini', 'Thumbs.db', '1.csv:Zone.Identifier'])
      project.write({ [join(folder, name)]: '[x]' });
  };
  expect((await taxi('run')).code).toBe(0);
  litter('.');
  project.write({ 'data/raw/scores/1.csv': 'id,score\n2,5\n' });
  expect(await taxi('build')).toMatchObject({ code: 0, output: expect.not.stringMatching(/warning|desktop|thumbs/i) });
  litter('.');
  expect(await taxi('vacuum', '--keep', '0')).toMatchObject({ code: 0, stderr: '' });
  expect((await taxi('run')).stdout).toMatch(/nothing to do/i);
  expect(await project.query('from a')).toEqual([[2, 5]]);
});

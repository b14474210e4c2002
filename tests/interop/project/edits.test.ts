import { rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compileProject } from '../../../runner/compile/compile.ts';
import { recompile } from '../../../runner/compile/recompile.ts';
import { readProjectFiles } from '../../../runner/project/files.ts';
import { loadProject } from '../../../runner/project/load.ts';
import { repoRoot } from '../../runner/support/folders.ts';
import { Project } from '../../runner/support/project.ts';

const asCached = (manifest) => JSON.parse(JSON.stringify(manifest));

function compile(files, options) {
  const problems = [];
  const manifest = compileProject(loadProject(files, problems), options, problems);
  expect(problems).toEqual([]);
  return asCached(manifest);
}

it.each(['duckdb', 'spark'])('rendering only the edited models gives the whole compilation for %s', (dialect) => {
  const [files, options] = [readProjectFiles(repoRoot), { dialect, vars: { dq_policy: 'paid' } }];
  const models = files.models.map(({ file, text }) => ({ file, text: `-- edited\nselect * from (\n${text}\n)` }));
  const mended = recompile(compile(files, options), models, files, options);
  expect(asCached(mended)).toEqual(compile({ ...files, models }, options));
});

const FILES = {
  'project.yml': 'name: demo\nvars: { wide: false, n: 1 }\n',
  'models/a.sql': 'select 1 as n',
  'models/b.sql': 'select 2 as n',
  'models/m.sql': 'select n from {{ref "a"}}',
  'models/off.sql': '{{config enabled=false}}select 3 as n',
  'models/m.yml': `unit_tests:
  - { name: wide, model: m, overrides: { vars: { wide: true } }, given: [], expect: { rows: [] } }`,
};
const IF_WIDE = 'select n from {{ref "a"}} {{#if (var "wide")}}union from {{ref "a"}}{{/if}}';

it.each([
  ['SQL', {}, { 'models/m.sql': 'select n + 1 as n from {{ref "a"}}' }],
  ['an input', {}, { 'models/m.sql': 'select n from {{ref "b"}}' }],
  ['a var', {}, { 'models/m.sql': 'select {{var "n"}} as n from {{ref "a"}}' }],
  ['config', {}, { 'models/a.sql': '{{config materialized="view"}}select 1 as n' }],
  ['a model that was off', {}, { 'models/off.sql': 'select 3 as n' }],
  [
    'an input that only a unit test sees',
    { 'models/m.sql': IF_WIDE },
    { 'models/m.sql': IF_WIDE.replace('union from {{ref "a"}}', 'union from {{ref "b"}}') },
  ],
  [
    'SQL around a long number',
    { 'project.yml': 'name: demo\nvars: { wide: false, n: 9007199254740993 }\n', 'models/b.sql': 'select {{var "n"}}' },
    { 'models/b.sql': 'select {{literal (var "n")}} as n' },
  ],
])('an edit of %s gives what a project with no cache does', async (_, start, edit) => {
  const project = new Project({ ...FILES, ...start });
  await project.run();
  project.write(edit);
  const manifestOf = () => project.withWorkspace(({ manifest }) => asCached(manifest));
  const fromCache = await manifestOf();
  rmSync(project.path('data/warehouse/_cache'), { recursive: true, force: true });
  expect(fromCache).toEqual(await manifestOf());
});

it('tells of a fault in an edited model', async () => {
  const project = new Project(FILES);
  await project.run();
  project.write({ 'models/m.sql': 'select n\nfrom {{ref "a"}} {{nothing}}' });
  expect(await project.problems()).toEqual([expect.stringContaining('m.sql:2')]);
});

import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { importDbt, openProject } from '../../../runner/api/index.ts';
import { makeFolder, removeFolder, writeFiles } from '../../runner/support/folders.ts';
import { buildBeside } from './compare.ts';
import { dbt, load } from './dbt.ts';
import { DELIVERIES, FERRY } from './ferry.ts';

const WHERE = ['--project-dir', 'transform'];
const PIVOT = 'model.ferry.by_state';

let top, cwd, folder, imported, firstResults;
const text = (file) => readFileSync(join(folder, file), 'utf8');

function deliver({ sql, files, seeds = {} }) {
  for (const [file, content] of Object.entries(files)) {
    if (content === null) rmSync(join(cwd, file));
    else writeFiles(cwd, { [file]: content });
  }
  for (const project of [join(cwd, 'transform'), folder]) writeFiles(project, seeds);
  load(cwd, 'ferry.duckdb', sql);
}

beforeAll(async () => {
  top = makeFolder();
  [cwd, folder] = [join(top, 'dbt'), join(top, 'ferry')];
  writeFiles(cwd, FERRY);
  deliver(DELIVERIES['the first day']);
  firstResults = dbt(cwd, ['build', ...WHERE]);
  dbt(cwd, ['compile', '--full-refresh', ...WHERE]);
  imported = await importDbt(join(cwd, 'transform'), folder);
});

afterAll(() => removeFolder(top));

it.each([
  ['the first day', [], []],
  ['new rows', ['warn', 'warn'], []],
  ['changed rows', ['warn', 'warn', 'warn'], ['by_state_is_current']],
  ['a replaced extract', ['warn', 'warn', 'warn'], []],
])('has the tables and verdicts of dbt after %s', async (delivery, verdicts, guards) => {
  const isFirst = delivery === 'the first day';
  if (!isFirst) deliver(DELIVERIES[delivery]);
  const results = isFirst ? firstResults : dbt(cwd, ['build', ...WHERE]);
  expect(results.filter(({ status }) => ['error', 'skipped'].includes(status))).toEqual([]);
  const beside = await buildBeside(
    { dbtRoot: join(cwd, 'transform'), cwd, database: join(cwd, 'ferry.duckdb'), results },
    imported,
  );
  expect(beside.run.errors).toEqual([]);
  expect(Object.keys(beside.dbt)).toHaveLength(27);
  expect(Object.values(beside.dbt).filter((each) => ['warn', 'fail'].includes(each))).toEqual(verdicts);

  // A pivot's values are frozen. Its guard warns just while that makes a difference.
  const warned = beside.tests.results.filter(({ name, status }) => name.endsWith('_is_current') && status !== 'pass');
  expect(warned.map(({ name, status }) => [name, status])).toEqual(guards.map((name) => [name, 'warn']));
  if (guards.length > 0) {
    expect(beside.taxi[PIVOT]).not.toEqual(beside.dbt[PIVOT]);
    beside.taxi[PIVOT] = beside.dbt[PIVOT];
  }
  expect(beside.taxi).toEqual(beside.dbt);
});

it('leads its notes with what can go wrong, and with nothing else', () => {
  expect(imported.errors).toEqual([]);
  const risks = imported.notes.filter(({ kind }) => ['fails', 'later'].includes(kind));
  expect(risks.map(({ kind, subject }) => `${kind} ${subject}`)).toEqual([
    'later snapshots/asked_history.yml',
    'later models/by_state.sql',
    'later models/spelled_out.sql',
  ]);
  expect(text('IMPORTED.md').match(/^## .*/m)[0]).toBe('## What can go wrong later');
  expect(text('models/by_state.sql')).toMatch(
    /select\n {4}\{\{! Frozen at the import: .* by_state_is_current warns.*\n.*'booked'/,
  );
});

it('makes incremental what can be inferred, and keeps macros, vars and generic tests', async () => {
  const project = await openProject(folder);
  const listed = await project.ls({ select: ['config.materialized:incremental'] });
  const names = listed.filter(({ resource_type: type }) => type === 'model').map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['by_route', 'daily', 'daily_query', 'fares', 'latest_query']));
  expect(names).not.toContain('overall');

  expect(text('models/seen_query.sql')).toContain('{{newer (ref "harbour_sightings") "id"}}');
  expect(text('snapshots/daily_history.yml')).toContain('{{var "look_back"}}');
  expect(
    text('tests/generic/limits.sql')
      .match(/#test "\w+"/g)
      .sort(),
  ).toEqual(['#test "as_long_as"', '#test "below"', '#test "positive"']);
  expect(text('models/sources.yml')).toMatch(/- name: fare\n +data_tests:\n[^]*most: ["']\{\{var \\?"highest_fare/);
  expect(new Set((await project.run()).results.map(({ status }) => status))).toEqual(new Set(['reused']));
});

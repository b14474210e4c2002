import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { projectAt } from '../../../runner/api/project.ts';
import { listFiles } from '../../../runner/base/files.ts';
import { lockWarehouse } from '../../../runner/store/storage/lock.ts';
import { Project, scoresSource } from '../support/project.ts';

const scores = (from, count) =>
  `id,score\n${Array.from({ length: count }, (_, i) => `${from + i},${(from + i) % 3}\n`).join('')}`;
const FILES = {
  'models/sources.yml': scoresSource({
    columns: [
      { name: 'id', data_type: 'integer', tests: ['not_null'] },
      { name: 'score', data_type: 'integer' },
    ],
  }),
  'seeds/factor.csv': 'factor\n1\n',
  'models/loaded.sql':
    '{{config materialized="incremental"}} select id, score * factor as score, _source_file from {{source "lab" "scores"}} join {{ref "factor"}} on factor = 1 + id - id',
  'models/latest.sql':
    '{{config materialized="incremental"}} select id, max(score) as score from {{ref "loaded"}} group by id',
  'models/total.sql': 'select sum(score) as score from {{ref "latest"}}',
  'models/models.yml': 'models: [{ name: latest, columns: [{ name: id, tests: [unique] }] }]',
};

/** Production, built, and a checkout elsewhere that has it as its base and no raw files. */
async function pair() {
  const production = new Project({ ...FILES, 'data/raw/scores_1.csv': scores(0, 300) });
  await production.attempt('build');
  const profiles = { target: 'ci', outputs: { ci: { base: production.warehouse } } };
  return { production, ci: new Project({ ...FILES, 'profiles.yml': JSON.stringify(profiles) }) };
}
const stateOf = ({ warehouse }) => listFiles(warehouse).map((path) => [path, statSync(join(warehouse, path)).mtimeMs]);

it('builds and reviews only what differs, with no lock on the base, no write to it and no raw files', async () => {
  const { production, ci } = await pair();
  const lock = await lockWarehouse(production.warehouse, 'build');
  const before = stateOf(production);
  ci.edit('models/total.sql', 'sum(score)', 'sum(score) + 1');
  const report = await ci.attempt('build');
  expect([report.status, report.named('success'), report.base]).toEqual(['success', ['total'], production.warehouse]);
  expect(report.by.not_null_lab_scores_id).toMatchObject({
    status: 'skipped',
    reason: 'the raw files of lab.scores are not here',
  });
  expect(report.output).toContain('`taxi diff --target ci`');
  expect([await ci.query('from total'), await production.query('from total')]).toEqual([[[301]], [[300]]]);
  expect((await ci.json(['diff', 'total'])).json.tables).toMatchObject([{ rows_added: 1, rows_removed: 1 }]);
  expect(listFiles(ci.warehouse).filter((path) => path.endsWith('.parquet'))).toHaveLength(1);
  await expect(ci.api().vacuum({ keep: '0' })).rejects.toThrow(/only reads its base/);
  expect(await ci.api().dropBranch('ci')).toMatchObject({ files: 1 });
  expect(stateOf(production)).toEqual(before);
  await lock.release();
});

it('asks for the raw files when a changed model reads them, and never takes them for gone', async () => {
  const { ci } = await pair();
  ci.write({ 'seeds/factor.csv': 'factor\n1\n2\n' });
  expect((await ci.attempt('run')).by.loaded.errors).toMatchObject([{ message: /needs the raw files of lab.scores/ }]);
  ci.edit('models/loaded.sql', 'select id,', 'select id, 1 as one,');
  await expect(ci.attempt('run')).rejects.toThrow(/needs the raw files of lab.scores/);
  expect(await ci.query('select count(*) from loaded')).toEqual([[300]]);
});

it('takes a source for empty only if it was empty in the base', async () => {
  const source = (name) => ({
    name,
    files: { match: `${name}.csv`, if_none: 'warn' },
    columns: [{ name: 'id', data_type: 'integer' }],
  });
  const files = (...names) => ({
    'models/sources.yml': JSON.stringify({ sources: [{ name: 'lab', tables: names.map(source) }] }),
    ...Object.fromEntries(names.map((name) => [`models/${name}.sql`, `from {{source "lab" "${name}"}}`])),
  });
  const production = new Project({ ...files('a', 'b'), 'data/raw/a.csv': 'id\n1\n' });
  await production.run();
  const ci = new Project({
    ...files('a', 'b'),
    'profiles.yml': JSON.stringify({ outputs: { local: { base: production.warehouse } } }),
  });
  ci.edit('models/b.sql', 'from', 'select count(*) as n from');
  expect((await ci.run()).named('success')).toEqual(['b']);
  ci.write(files('a', 'b', 'c'));
  await expect(ci.attempt('run')).rejects.toThrow(/needs the raw files of lab.c/);
});

it('patches a table whose files lie on both sides, and catches up with the base', async () => {
  const { production, ci } = await pair();
  const totals = async () =>
    [...(await ci.query('from total')), ...(await ci.query('select count(*) from latest'))].flat();
  ci.write({ 'data/raw/scores_1.csv': scores(0, 300), 'data/raw/scores_2.csv': scores(300, 3) });
  await ci.attempt('build');
  ci.write({ 'data/raw/scores_3.csv': 'id,score\n0,10\n300,20\n' });
  expect((await ci.attempt('build')).by.latest.reason).toMatch(/^2 keys by id/);
  expect(await totals()).toEqual([333, 303]);
  expect((await ci.run({ verify: true })).named('success')).toHaveLength(4);

  ci.remove('data/raw');
  production.write({ 'data/raw/scores_2.csv': scores(300, 6) });
  await production.run();
  await production.api().vacuum({ keep: '0' });
  await ci.run();
  expect(await totals()).toEqual([306, 306]);
});

it('refuses a base with no tables, and a warehouse that is not its own', async () => {
  const { production, ci } = await pair();
  await expect(ci.attempt('run', { warehouse: production.warehouse })).rejects.toThrow(
    /has published tables of its own/,
  );
  ci.write({ 'profiles.yml': 'outputs: { local: { base: nowhere } }' });
  await expect(ci.attempt('run')).rejects.toThrow(/the base .*nowhere has no tables/);
});

it('waits for a lock for as long as it is asked to', async () => {
  const project = new Project({ 'models/a.sql': 'select 1 as id' });
  const lock = await lockWarehouse(project.warehouse, 'build');
  const run = (wait, options) => projectAt({ projectDir: project.root, wait }).run(options);
  await expect(run(0)).rejects.toThrow(/is locked by `taxi build`[^]*--wait/);
  const stop = new AbortController();
  const onWarning = (act) => (event) => event.type === 'warning' && act();
  expect((await run(600, { signal: stop.signal, onEvent: onWarning(() => stop.abort()) })).status).toBe('interrupted');
  expect((await run(600, { onEvent: onWarning(() => lock.release()) })).status).toBe('success');
});

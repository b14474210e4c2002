import { existsSync, readFileSync, renameSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { Project, scoresSource } from '../support/project.ts';

const [GOOD, BAD] = ['id,score\n1,5\n2,6\n', 'id,score\n1,5\n2,high\n'];
const lab = (more, files) =>
  new Project({
    'models/sources.yml': scoresSource(more),
    'models/scores.sql': '{{config materialized="incremental"}} from {{source "lab" "scores"}}',
    'data/raw/scores_1.csv': GOOD,
    ...files,
  });

describe('bad rows', () => {
  const quarantined = (project, home = '') =>
    listFiles(`${project.warehouse}/${home}_quarantine`).map((path) => [
      path,
      /,2,3,score,(\w+)/.exec(readFileSync(`${project.warehouse}/${home}_quarantine/${path}`, 'utf8'))[1],
    ]);
  const HIGH = [['lab.scores/scores_1.csv.rejected.csv', 'high']];
  const deliver = (project, text, options) => {
    project.write({ 'data/raw/scores_1.csv': text });
    return project.attempt('build', options);
  };

  it('follow their version through a branch, a take-over, a restore and a vacuum', async () => {
    const project = lab({ on_bad_rows: 'quarantine' });
    await project.run();
    await deliver(project, BAD, { branch: 'b' });
    expect([quarantined(project), quarantined(project, '_branches/b/')]).toEqual([[], HIGH]);
    const taken = await project.run();
    expect([taken.by.scores.taken_from, quarantined(project)]).toEqual(['branch b', HIGH]);
    expect(taken.quarantined).toEqual([
      { source: 'lab.scores', file: 'scores_1.csv', rows: 1, path: `${project.warehouse}/_quarantine/${HIGH[0][0]}` },
    ]);
    await deliver(project, GOOD, { branch: 'b' });
    expect([quarantined(project), quarantined(project, '_branches/b/')]).toEqual([HIGH, []]);
    await project.run();
    expect(quarantined(project)).toEqual([]);
    await project.api().restore('scores', { version: 1 });
    expect(quarantined(project)).toEqual(HIGH);

    await project.run();
    await project.api().dropBranch('b');
    await project.api().vacuum({ keep: '0' });
    expect(listFiles(`${project.warehouse}/_delta/_remarks`).filter((path) => path.endsWith('.csv'))).toEqual([]);
  });

  it('go when a version from before their file is restored', async () => {
    const project = lab({ on_bad_rows: 'quarantine' });
    await project.run();
    project.write({ 'data/raw/scores_2.csv': BAD });
    await project.run();
    expect(quarantined(project)).toHaveLength(1);
    await project.api().restore('scores', { version: 0 });
    expect(quarantined(project)).toEqual([]);
  });

  it('of a table that is held back can be read, and leave the quarantine as it is', async () => {
    const project = lab(
      { on_bad_rows: 'quarantine' },
      { 'tests/data/both.sql': 'from {{ref "scores"}} select count(*) having count(*) < 2' },
    );
    await project.run();
    const { status, quarantined: told } = await deliver(project, BAD);
    expect([status, quarantined(project)]).toEqual(['error', []]);
    expect(readFileSync(told[0].path, 'utf8')).toContain('high');
  });

  it('go with their file, and with their quarantine', async () => {
    const project = lab(
      { on_bad_rows: 'quarantine' },
      { 'data/raw/scores_1.csv': BAD, 'data/raw/scores_2.csv': BAD.replace('1,5', '3,5') },
    );
    await project.run();
    project.remove('data/raw/scores_2.csv');
    await project.run({ allowRemovals: true });
    expect(quarantined(project)).toEqual(HIGH);
    project.write({ 'models/sources.yml': scoresSource() });
    await deliver(project, GOOD);
    expect(quarantined(project)).toEqual([]);
  });
});

it('repeats the warning about a file when its rows are taken over', async () => {
  const project = lab({}, { 'data/raw/scores_1.csv': Buffer.from('id,score,café\n1,5,x\n', 'latin1') });
  const { warnings } = await project.run({ branch: 'b' });
  expect(warnings[0].message).toContain('1252');
  expect(await project.run()).toMatchObject({ warnings, by: { scores: { taken_from: 'branch b' } } });
});

it('takes stored failures away with a pass from the cache', async () => {
  const project = lab(
    {},
    { 'tests/data/low.sql': '{{config store_failures=true}} from {{ref "scores"}} where score > 9' },
  );
  const stored = [];
  for (const text of [GOOD, 'id,score\n1,10\n', GOOD]) {
    project.write({ 'data/raw/scores_1.csv': text });
    stored.push([(await project.attempt('build')).by.low.reason, existsSync(`${project.warehouse}/_failures/low`)]);
  }
  expect(stored).toEqual([
    [undefined, false],
    [undefined, true],
    ['passed before on the same rows', false],
  ]);
});

it.each([
  ['data/raw/scores_1.csv', 'scores'],
  ['seeds/listed.csv', 'listed'],
  ['in/more.csv', 'named'],
])('refuses %s while it is being written, and reads it whole afterwards', async (path, model) => {
  const project = lab(
    {},
    { 'seeds/listed.csv': GOOD, 'in/more.csv': GOOD, 'models/named.sql': `from read_csv('in/*.csv')` },
  );
  const onEvent = ({ type }) => type === 'planned' && project.write({ [path]: 'id,score\n1,5\n' });
  expect((await project.attempt('run', { onEvent })).by[model].errors[0].message).toBe(
    'this file changed while the run was reading it',
  );
  project.write({ [path]: GOOD });
  await project.run();
  expect(await project.query(`select count(*) from ${model}`)).toEqual([[2]]);
});

it.each([String.raw`in\*\*.csv`, 'in/**/[!z].csv', 'in/../in/a/?.csv'])('follows the files of %s', async (glob) => {
  const project = new Project({ 'in/a/1.csv': GOOD, 'models/m.sql': `select count(*) from read_csv('${glob}')` });
  await project.run();
  project.write({ 'in/a/2.csv': GOOD });
  await project.run();
  expect([await project.query('from m'), (await project.run()).named('reused')]).toEqual([[[4]], ['m']]);
});

it.each([
  [
    'source',
    (project) =>
      project.write({
        'models/sources.yml': scoresSource({}, 'clinic'),
        'models/scores.sql': 'from {{source "clinic" "scores"}}',
      }),
  ],
  ['model', (project) => renameSync(project.path('models/scores.sql'), project.path('models/results.sql'))],
])('stops for a file that is gone when its %s is renamed', async (_, rename) => {
  const project = lab({}, { 'data/raw/scores_2.csv': 'id,score\n3,7\n' });
  await project.run();
  project.remove('data/raw/scores_1.csv');
  rename(project);
  await expect(project.run()).rejects.toThrow(/is gone from .*: scores_1.csv/);
  await project.run({ allowRemovals: true });
  project.write({
    'models/another.sql': readFileSync(
      project.path(listFiles(project.root).find((path) => /^models.*sql$/.test(path))),
    ),
  });
  expect((await project.run()).named('success')).toEqual(['another']);
});

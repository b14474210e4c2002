import { readdirSync, readFileSync, renameSync, mkdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Project, scoresSource } from '../support/project.ts';

const LATEST = `{{config materialized="incremental"}} select id, score from {{source "lab" "scores"}}
  qualify row_number() over (partition by id order by _ingested_at desc) = 1`;
const declared = (keep, files = {}, more = {}) =>
  scoresSource({ files: { match: 'scores_*.csv', keep, ...files }, ...more });
const csv = (...rows) => `id,score\n${rows.join('\n')}\n`;
const lab = (keep, files = {}) =>
  new Project({
    'models/sources.yml': declared(keep),
    'models/gold/latest.sql': LATEST,
    'data/raw/scores_a.csv': csv('1,10', '2,20'),
    ...files,
  });
const kept = (project, options) =>
  project
    .query(`select id || ':' || score from source_lab.scores order by _ingested_at, _source_file, _source_row`, options)
    .then((rows) => rows.flat());

describe('keep: latest', () => {
  it('outlives its files, a full refresh and a vacuum, and takes a new content in the place of the old', async () => {
    const project = lab('latest', { 'data/raw/scores_b.csv': csv('3,30') });
    expect((await project.run()).by['lab.scores']).toMatchObject({ resource_type: 'source', total_rows: 3 });
    project.remove('data/raw');
    expect((await project.run()).named('success')).toEqual([]);
    await project.run({ fullRefresh: true });
    await project.api().vacuum({ keep: '0', dropOrphans: true });
    project.write({ 'data/raw/scores_a.csv': csv('1,11') });
    // The model alone is selected, and still gets the file.
    expect((await project.run({ select: ['latest'] })).by['lab.scores'].reason).toContain('1 changed file');
    expect(await project.query('from latest order by id')).toEqual([
      [1, 11],
      [3, 30],
    ]);
    expect(await project.query('select count(*) from source_lab.scores@0')).toEqual([[3]]);
    await expect(project.api().restore('lab.scores', { version: 0 })).rejects.toThrow('is a kept source');
  });

  it('follows a file that is moved, and lets a month replace its days after they have expired', async () => {
    const files = { monthly: 'scores_{year}-{month}.csv', daily: 'scores_{year}-{month}-{day}.csv' };
    const project = new Project({
      'models/sources.yml': declared('latest', files),
      'data/raw/scores_2024-01-05.csv': csv('1,10'),
      'data/raw/scores_2024-02.csv': csv('2,20'),
    });
    await project.run();
    mkdirSync(project.path('data/raw/old'));
    renameSync(project.path('data/raw/scores_2024-02.csv'), project.path('data/raw/old/scores_2024-02.csv'));
    project.remove('data/raw/scores_2024-01-05.csv');
    expect((await project.run()).by['lab.scores'].reason).toContain('1 moved file');
    project.write({
      'data/raw/scores_2024-01.csv': csv('1,10', '3,30'),
      'data/raw/old/scores_2024-02.csv': csv('2,22'),
    });
    await project.run();
    expect((await kept(project)).sort()).toEqual(['1:10', '2:22', '3:30']);
  });
});

describe('keep: all', () => {
  it('adds each delivery in order, also when a content comes back, and merges small files', async () => {
    const project = lab('all', {
      'models/gold/last.sql': 'select last(score) as score from {{source "lab" "scores"}}',
    });
    await project.run();
    for (const score of [11, 12, 11, 13, 14, 15, 11]) {
      project.write({ 'data/raw/scores_a.csv': csv(`1,${score}`) });
      await project.run();
      expect(await project.query('from latest, last order by id')).toEqual([
        [1, score, score],
        [2, 20, score],
      ]);
    }
    expect(await kept(project)).toEqual(['1:10', '2:20', ...[11, 12, 11, 13, 14, 15, 11].map((score) => `1:${score}`)]);
    expect(readdirSync(project.path('data/warehouse/sources/lab.scores')).length).toBeLessThan(7);
    // Other bytes with the same rows are no delivery.
    project.write({ 'data/raw/scores_a.csv': 'score,id\r\n11,1\r\n' });
    expect((await project.run()).by['lab.scores'].total_rows).toBe(9);
  });

  it('orders the files of one run by their names, and says when two have the same bytes', async () => {
    const project = lab('all');
    await project.run();
    project.write({
      'data/raw/scores_8.csv': csv('1,8'),
      'data/raw/scores_9.csv': csv('1,9'),
      'data/raw/scores_10.csv': csv('1,8'),
    });
    expect((await project.run()).output).toContain('scores_10.csv has the same bytes as scores_8.csv');
    expect((await kept(project)).slice(2)).toEqual(['1:8', '1:9', '1:8']);
  });

  it('records nothing of a delivery that fails its test, and keeps a branch apart', async () => {
    const project = lab('all');
    project.edit('models/sources.yml', '"name":"score",', '"name":"score","tests":["not_null"],');
    await project.attempt('build');
    project.write({ 'data/raw/scores_a.csv': csv('1,') });
    expect((await project.attempt('build')).by['lab.scores'].status).toBe('error');
    project.write({ 'data/raw/scores_a.csv': csv('1,11') });
    await project.run({ branch: 'idea' });
    project.write({ 'data/raw/scores_a.csv': csv('1,12') });
    await project.run();
    expect(await kept(project, { branch: 'idea' })).toEqual(['1:10', '2:20', '1:11']);
    expect(await kept(project)).toEqual(['1:10', '2:20', '1:12']);
  });

  it('keeps the quarantined rows of each delivery', async () => {
    const project = lab('all', { 'models/sources.yml': declared('all', {}, { on_bad_rows: 'quarantine' }) });
    for (const word of ['many', 'few']) {
      project.write({ 'data/raw/scores_a.csv': csv('1,10', `2,${word}`, `${word.length},0`) });
      await project.run();
    }
    project.remove('data/raw');
    await project.api().vacuum({ keep: '0' });
    await project.run();
    const folder = project.path('data/warehouse/_quarantine/lab.scores');
    expect(readdirSync(folder).map((name) => /many|few/.exec(readFileSync(`${folder}/${name}`, 'utf8'))[0])).toEqual([
      'many',
      'few',
    ]);
  });
});

describe('a changed declaration', () => {
  it('converts the kept rows, and reads again the files that are still there', async () => {
    const project = lab('all', { 'data/raw/scores_b.csv': 'id,score,note\n3,30,late\n' });
    await project.run();
    project.remove('data/raw/scores_a.csv');
    project.edit(
      'models/sources.yml',
      '{"name":"score","data_type":"integer"}',
      '{"name":"score","data_type":"decimal(5,1)"},{"name":"note","data_type":"varchar"}',
    );
    await project.run();
    expect(await project.query('select id, score::varchar, note from source_lab.scores order by id')).toEqual([
      [1, '10.0', null],
      [2, '20.0', null],
      [3, '30.0', 'late'],
    ]);
    project.edit('models/sources.yml', 'decimal(5,1)', 'boolean');
    expect((await project.attempt('run')).by['lab.scores'].errors[0].message).toContain(
      'column score of lab.scores has kept values that would change',
    );
  });

  it('is refused where rows or values would be forgotten', async () => {
    const project = lab('all');
    await project.run();
    project.write({ 'data/raw/scores_a.csv': csv('1,11') });
    await project.run();
    const refusals = [
      [declared(undefined), 'which is no longer declared with `files.keep`'],
      [declared('latest'), '1 earlier delivery, which `keep: latest` would drop'],
      [declared('all').replace('"score"', '"points"'), 'has kept values of score, which it no longer declares'],
    ];
    for (const [yaml, message] of refusals) {
      project.write({ 'models/sources.yml': yaml });
      await expect(project.run()).rejects.toThrow(message);
    }
    project.write({ 'models/sources.yml': declared('latest') });
    await project.run({ allowRemovals: true });
    expect(await kept(project)).toEqual(['1:11']);
  });

  it('can start from the rows that a table has of a file that is gone', async () => {
    const project = lab(undefined, {
      'data/raw/scores_b.csv': csv('3,30'),
      'models/raw/all_scores.sql': 'from {{source "lab" "scores"}}',
    });
    await project.run();
    project.remove('data/raw/scores_a.csv');
    await expect(project.run()).rejects.toThrow('give the source `files.keep: latest`');
    project.write({ 'models/sources.yml': declared('all') });
    await expect(project.run()).rejects.toThrow('name that as `files.initial_history`');
    await project.api().queryToFile('from all_scores', { output: project.path('start.parquet') });
    project.write({ 'models/sources.yml': declared('all', { initial_history: 'start.parquet' }) });
    await project.run();
    expect(await kept(project)).toEqual(['1:10', '2:20', '3:30']);
    expect((await project.run()).named('success')).toEqual([]);
  });
});

it('is never built again over a lost file or log', async () => {
  const project = lab('latest');
  await project.run();
  const folder = 'data/warehouse/_delta/sources/lab.scores';
  renameSync(project.path(folder, '_delta_log'), project.path('log'));
  expect((await project.attempt('run')).by['lab.scores'].errors[0].message).toContain(
    'the log of sources.lab.scores is gone',
  );
  renameSync(project.path('log'), project.path(folder, '_delta_log'));
  project.remove(`${folder}/${readdirSync(project.path(folder)).find((name) => name.endsWith('.parquet'))}`);
  expect((await project.attempt('run')).by['lab.scores'].errors[0].message).toContain('cannot be built again');
});

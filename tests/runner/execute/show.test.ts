import { describe, expect, it } from 'vitest';
import { listFiles } from '../../../runner/base/files.ts';
import { openingCtes } from '../../../runner/sql/ctes.ts';
import { Project, scoresSource } from '../support/project.ts';

const scores = (...rows) => `id,score\n${rows.map((row) => `${row}\n`).join('')}`;
const game = () =>
  new Project({
    'models/sources.yml': scoresSource(),
    'data/raw/scores_1.csv': scores('1,10', '2,20'),
    'seeds/bonus.csv': 'bonus\n1\n',
    'models/loaded.sql':
      '{{config materialized="incremental"}} select id, score, _source_file from {{source "lab" "scores"}}',
    'models/doubled.sql': '{{config materialized="incremental"}} select id, score * 2 as score from {{ref "loaded"}}',
    'models/best.sql': `with "Big one" as (from {{ref "doubled"}} where score > 30), -- as (not this)
      added (id, score) as materialized (select id, score + bonus from "Big one", {{ref "bonus"}})
      from added order by score desc`,
    'models/models.yml': `models: [{ name: doubled, description: Twice each score. For the board., columns: [{ name: score,
      tests: [{ accepted_range: { name: small, max_value: 100, description: Ask the referee. } }] }] }]`,
  });

describe('taxi show', () => {
  it('computes unbuilt and edited parents, and leaves the warehouse as it was', async () => {
    const project = game();
    const show = (options) => project.api().show(options);
    expect(await show({ name: 'best' })).toEqual([{ id: 2, score: 41 }]);
    expect(listFiles(project.warehouse)).toEqual([]);

    await project.run();
    const before = listFiles(project.warehouse);
    project.edit('models/doubled.sql', '* 2', '* 4');
    project.write({ 'data/raw/scores_2.csv': scores('3,30') });
    expect((await show({ name: 'main.best' })).map(({ score }) => score)).toEqual([121, 81, 41]);
    expect(await show({ inline: 'select sum(score) as n from {{ref "doubled"}}' })).toEqual([{ n: 240 }]);
    expect(await show({ name: 'bonus' })).toEqual([{ bonus: 1 }]);
    expect(await show({ name: 'lab.scores' })).toHaveLength(3);
    expect(listFiles(project.warehouse)).toEqual(before);

    const warnings = [];
    const onEvent = ({ problem }) => problem && warnings.push(problem.message);
    expect(await project.query('select max(score) from doubled', { onEvent })).toEqual([[40]]);
    await project.query('from loaded', { onEvent });
    expect(warnings).toEqual(['main.doubled has been edited since the build that this reads']);

    const { stdout, stderr } = await project.cli(['show', 'best', '--limit', '2', '--format', 'csv']);
    expect(stdout.split(/\r?\n/)).toEqual(['id,score', '3,121', '2,81', '']);
    expect(stderr).toMatch(/more than 2 rows[^]*new rows of main.loaded, main.doubled, which are not published/);
  });

  it('stops at a CTE whatever is wrong after it, and says where an error is', async () => {
    const project = game();
    project.edit('models/best.sql', 'order by score', 'order by nothing');
    project.write({ 'seeds/bonus.csv': 'bonus\n"1' });
    expect(await project.api().show({ name: 'best', cte: 'big ONE' })).toEqual([{ id: 2, score: 40 }]);
    await expect(project.api().show({ name: 'best', cte: 'add' })).rejects.toThrow(
      /no CTE named "add"\nIt opens with Big one, added/,
    );
    await expect(project.api().show({ name: 'best' })).rejects.toThrow(/seeds\/bonus.csv/);
    project.write({ 'seeds/bonus.csv': 'bonus\n1\n' });
    await expect(project.api().show({ name: 'best' })).rejects.toThrow(/models\/best.sql:3: .*nothing/);
    await expect(project.api().show({ name: 'bets' })).rejects.toThrow(/Did you mean "?best/);
    await expect(project.api().show({ inline: 'from {{ref "no"}}' })).rejects.toThrow(/no model named "no"/);
    await expect(project.api().show({})).rejects.toThrow(/either a name or --inline/);
  });

  it("gives all of a test's failing rows from the drafts, by the command that the run ends with", async () => {
    const project = game();
    await project.attempt('build');
    project.write({ 'data/raw/scores_2.csv': scores(...Array.from({ length: 12 }, (_, i) => `${i + 3},${i + 60}`)) });
    const { stdout, code } = await project.cli(['build', '--quiet', '--target', 'local']);
    expect(code).toBe(1);
    expect(stdout.replace(/^ {4} *\d+ +\d+\n/gm, '')).toBe(`Failed
✗ small found 12 failures (models/models.yml:2)
    Ask the referee.
    id  score
    5 of 12 rows. To see all: taxi show small --target local

Held back
✗ not published: 1 test failed. Readers keep version 0.
    main.doubled  Twice each score.
- main.doubled failed
    main.best
`);
    const events = [];
    expect(await project.api().show({ name: 'small', onEvent: (event) => events.push(event) })).toHaveLength(12);
    expect(events.filter(({ type }) => type === 'started')).toEqual([]);
    expect((await project.attempt('test')).warnings).toMatchObject([{ message: /held tables back/ }]);
  });

  it('gives the rows by which a unit test differs', async () => {
    const project = game();
    project.write({
      'tests/models/doubled.yml':
        'unit_tests: [{ name: twice, model: doubled, given: [{ input: loaded, rows: [{ score: 1 }] }], expect: { rows: [{ score: 3 }] } }]',
    });
    expect(await project.api().show({ name: 'twice' })).toEqual([
      { diff: 'missing', score: 3 },
      { diff: 'extra', score: 2 },
    ]);
  });

  it('finds the CTEs in each way that they can be written', () => {
    const sql = `/* with x as (1) */ WITH RECURSIVE a(n) USING KEY (n) AS (select ')' from (from t)), "as" as not materialized (with z as (from a) from z) select 1, b as (c)`;
    expect(openingCtes(sql).map(({ name, end }) => [name, sql.slice(end - 8, end)])).toEqual([
      ['a', 'from t))'],
      ['as', ' from z)'],
    ]);
  });
});

describe('a run at a glance', () => {
  it('gives a model and its tests one line, folds helpers, and ends with what warned', async () => {
    const project = new Project({
      'models/aid.sql': 'select 2 / 3 as share',
      'models/rate.sql': 'from {{ref "aid"}}',
      'models/models.yml': `models:
        - { name: aid, config: { docs: { show: false } }, columns: [{ name: share, tests: [not_null] }] }
        - { name: rate, columns: [{ name: share, tests: [unique, { accepted_range: { name: low, max_value: 0.5, severity: warn } }] }] }`,
      'tests/models/rate.yml': 'unit_tests: [{ name: copies, model: rate, given: [], expect: { rows: [] } }]',
    });
    const { output } = await project.attempt('build');
    expect(
      output
        .replace(/ +\d+\.\ds/g, '')
        .split('\n')
        .slice(1, -5),
    ).toEqual([
      '! main.rate           1 row   first build · 3 tests: 2 passed, 1 warned',
      '✓ 1 helper table  aid · 1 test passed',
      '',
      'Warned',
      '! low found 1 failure (models/models.yml:3)',
      '     share',
      '    0.6667',
      '    To see it again: taxi show low',
      '',
      'Done in: 2 models built; 4 tests: 3 passed, 1 warned.',
    ]);
  });

  it('publishes nothing that warns with --warn-error, and is silent with --quiet when all is well', async () => {
    const project = game();
    project.edit('models/models.yml', 'max_value: 100', 'max_value: 50, severity: warn');
    expect(await project.cli(['build', '--quiet', '--warn-error'])).toMatchObject({ code: 0, output: '' });
    const strictly = async () => [
      (await project.attempt('build', { warnError: true })).status,
      ...(await project.query('select count(*) from doubled')).flat(),
    ];
    project.write({ 'data/raw/scores_2.csv': scores('3,30') });
    expect(await strictly()).toEqual(['error', 2]);
    project.write({ 'data/raw/scores_2.csv': scores('3,3'), 'data/raw/stray.csv': '' });
    expect(await strictly()).toEqual(['error', 2]);
    project.remove('data/raw/stray.csv');
    expect(await strictly()).toEqual(['success', 3]);
  });
});

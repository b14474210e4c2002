import { describe, expect, it } from 'vitest';
import { openProject } from '../../../runner/api/index.ts';
import { withLiveSite } from '../../../runner/api/live-docs.ts';
import { withQuerySession } from '../../../runner/api/query-session.ts';
import { branchDiffMarkdown, formatBranchDiff } from '../../../runner/cli/diff-output.ts';
import { PLAIN } from '../../../runner/report/style.ts';
import { Project, values } from '../support/project.ts';

const VIEW = '{{config materialized="view"}}';
const NASTY = '<b>|@you *x* [a](http://b)\n`';
const parcels = (...rows) => `select id, "to whom", kg::double as kg from (${values('id, "to whom", kg', ...rows)})`;

const MAIN = {
  'models/silver/parcels.sql': parcels(
    `1, 'a', 0.3`,
    `2, 'b', 2`,
    `3, 'c', 3`,
    `4, 'd', 4`,
    `4, 'e', 4`,
    `null, 'f', 5`,
    `6, 'g', null`,
    `8, 'i', 1`,
  ),
  'models/silver/rates.sql': values('zone, size, price', `'n', 1, 10`, `'n', 2, 20`),
  'models/silver/partly.sql': values('id, v', '1, 1'),
  'models/silver/sums.sql': 'select 0.3::double as total',
  'models/silver/schema.yml': `models:
  - name: parcels
    columns: [{name: id, data_tests: [unique]}]
  - name: rates
    data_tests: [{unique_combination_of_columns: {combination_of_columns: [zone, size]}}]
  - name: partly
    columns: [{name: id, data_tests: [{unique: {config: {where: v > 0}}}]}]
`,
  'models/gold/heavy.sql': `${VIEW} select id from {{ref "parcels"}} where kg > 3`,
  'models/gold/weight.sql': `${VIEW} select count(kg) as n from {{ref "parcels"}}`,
  'models/gold/switched.sql': 'select 1 as one',
};
const EDITS = {
  'models/silver/parcels.sql': parcels(
    `1, 'a', 0.1::double + 0.2::double`,
    `2, '${NASTY}', 2.5`,
    `4, 'x', 4`,
    `4, 'y', 4`,
    `null, 'z', 5`,
    `6, 'g', 6`,
    `7, 'h', 7`,
    `8, 'i', 'inf'::double`,
  ),
  'models/silver/rates.sql': values('zone, size, price, note', `'n', 1, 10.0, 'x'`, `'n', 2, 20.5, 'y'`),
  'models/silver/partly.sql': values('id, v', '1, 2'),
  'models/silver/sums.sql': 'select 0.1::double + 0.2::double as total',
  'models/gold/heavy.sql': `${VIEW} select id from {{ref "parcels"}} where kg > 6`,
  'models/gold/switched.sql': `${VIEW} select 1 as one`,
  'models/gold/fresh.sql': 'select 1 as one',
};

describe('the review of a branch', () => {
  it('shows what differs from main, by key where a test gives one', async () => {
    const project = new Project(MAIN);
    await project.run();
    project.write(EDITS);
    const { output } = await project.run({ branch: 'try' });
    expect(output).toMatch(/^taxi run · target \w+ · branch try · /);
    const branch = await openProject(project.root, { branch: 'try' });
    const diff = await branch.diffBranch();
    const by = Object.fromEntries(diff.tables.map((table) => [table.table.split('.')[1], table]));
    const counts = ({ rows_added, rows_removed, rows_changed }) => [rows_added, rows_removed, rows_changed];
    expect(Object.fromEntries(Object.entries(by).map(([name, table]) => [name, counts(table)]))).toEqual({
      parcels: [4, 4, 3],
      rates: [0, 0, 1],
      partly: [1, 1, 0],
      heavy: [2, 3, 0],
      switched: [0, 0, 0],
      fresh: [1, 0, 0],
    });
    expect(by.parcels.columns_changed).toEqual([
      { column: 'to whom', rows: 1 },
      { column: 'kg', rows: 3 },
    ]);
    expect(by.rates).toMatchObject({
      key: ['zone', 'size'],
      schema: [
        { column: 'price', from: 'INTEGER' },
        { column: 'note', from: null },
      ],
      sample_changed: [{ key: { zone: 'n', size: 2 }, changes: [{ column: 'price', from: 20, to: 20.5 }] }],
    });
    expect([by.fresh.from, by.switched.from.kind, by.switched.to.kind, by.heavy.sql_changed]).toEqual([
      null,
      'table',
      'view',
      true,
    ]);
    expect((await branch.diffBranch({ model: 'gold.weight' })).tables).toMatchObject([
      { sample_added: [{ n: 8 }], sample_removed: [{ n: 7 }] },
    ]);
    await expect(branch.diffBranch({ model: 'parcel' })).rejects.toThrow('Did you mean "parcels"?');

    expect(formatBranchDiff(PLAIN, diff)).toContain('  3 rows changed, matched by id');
    expect(branchDiffMarkdown(diff)).toContain(
      '| 2 | to whom | b | &lt;b&gt;\\|@&#8288;you \\*x\\* \\[a\\](http:&#8288;//b)\\\\n\\` |',
    );

    const landed = await project.run();
    expect(landed.output).toContain('2 models built, 5 taken over');
    const warnings = [];
    const onEvent = (event) => event.type === 'warning' && warnings.push(event.problem.message);
    expect(await branch.diffBranch({ onEvent })).toEqual({ ...diff, behind: true });
    expect(warnings).toEqual([expect.stringContaining('main has moved on')]);
    expect(await branch.branches()).toMatchObject([{ name: 'try', behind: true, bytes: 0 }]);
    await branch.run();
    expect(await branch.diffBranch()).toEqual({ branch: 'try', behind: false, failed: false, tables: [] });
  });

  it('does not pass a change that failed off as no change', async () => {
    const project = new Project({ 'models/one.sql': 'select 1 as one' });
    await project.run();
    project.write({ 'models/one.sql': 'select missing as one' });
    const branch = await openProject(project.root, { branch: 'try' });
    await branch.run();
    await branch.test();
    const warnings = [];
    const diff = await branch.diffBranch({ onEvent: (event) => warnings.push(event.problem?.message) });
    expect(diff).toMatchObject({ failed: true, tables: [] });
    expect(warnings).toContainEqual(expect.stringContaining('last run of branch "try" failed'));
    expect(branchDiffMarkdown(diff).join()).toContain('last run failed');

    project.write({ 'models/one.sql': 'select 2 as one' });
    await branch.run();
    expect(await branch.diffBranch()).toMatchObject({ failed: false, tables: [{ rows_added: 1 }] });
  });

  it('tells of a branch that was never run', async () => {
    const project = new Project({ 'models/gold/one.sql': 'select 1 as one' });
    await project.run();
    await project.run({ branch: 'tried' });
    const typo = await openProject(project.root, { branch: 'tired' });
    for (const call of [() => typo.diffBranch(), () => typo.dropBranch('tired')])
      await expect(call()).rejects.toThrow(/no branch named "tired"[^]*Did you mean "tried"/);
    await expect(typo.dropBranch('main')).rejects.toThrow('cannot be dropped');
    await expect(typo.dropBranch('../x')).rejects.toThrow('not a branch name');
    const warnings = [];
    const onEvent = (event) => event.type === 'warning' && warnings.push(event.problem.message);
    expect(await typo.query('from one', { onEvent })).toEqual([{ one: 1 }]);
    await typo.history('one', { onEvent });
    await typo.test({ onEvent });
    await typo.queryToFile('from one', { output: project.path('one.csv'), onEvent });
    await typo.generateDocs({ onEvent });
    for (const keepOpen of [withQuerySession, withLiveSite])
      await keepOpen({ projectDir: project.root, branch: 'tired' }, { onEvent }, async () => undefined);
    expect(warnings).toEqual(Array(7).fill('branch "tired" has not been run, so this shows main'));
    await expect(typo.diffBranch()).rejects.toThrow('no branch named');
    expect(await typo.dropBranch('tried')).toEqual({ branch: 'tried', files: 0, bytes: 0 });
    expect(await typo.branches()).toEqual([]);
  });
});

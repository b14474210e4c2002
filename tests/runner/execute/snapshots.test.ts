import { readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { openProject } from '../../../runner/api/index.ts';
import { describeProblem } from '../../../runner/base/errors.ts';
import { quoteText } from '../../../runner/base/sql.ts';
import { Project, values } from '../support/project.ts';

const BY_TIME = { unique_key: 'id', strategy: 'timestamp', updated_at: 'at' };
const BY_CHECK = { unique_key: 'id', strategy: 'check', check_cols: 'all' };

const declared = (config, more = {}) => ({
  'snapshots/log.yml': stringify({ snapshots: [{ name: 'log', relation: "ref('plans')", config, ...more }] }),
});
/** Each row is an id, a plan and a day of January. */
const plans = (...rows) => ({
  'models/plans.sql': values(
    'id, plan, "at"',
    ...rows.map(([id, plan, day]) => `${id}, '${plan}', timestamp '2024-01-0${day}'`),
  ),
});
const history = (project, options) =>
  project.query(
    'select id, plan, day(dbt_valid_from), day(dbt_valid_to) from snapshots.log order by id, dbt_valid_from',
    options,
  );
const refusal = async (project, command = 'run') =>
  (await project.attempt(command)).errors.map(describeProblem).join('\n');

/** A project whose snapshot has seen a change. */
async function started(more) {
  const project = new Project({ ...plans([1, 'free', 1]), ...declared(BY_TIME, more) });
  await project.run();
  project.write(plans([1, 'pro', 2]));
  await project.run();
  return project;
}
const STARTED = [
  [1, 'free', 1, 2],
  [1, 'pro', 2, null],
];

describe('a snapshot', () => {
  it('follows a source, and is read, tested and selected like a model', async () => {
    const project = new Project({
      'project.yml': 'name: demo\nsnapshots:\n  +hard_deletes: invalidate\n',
      'data/raw/plans.csv': 'id,order\n1,free\n2,free\n,none\n',
      'models/sources.yml': `sources: [{name: crm, tables: [{name: plans, files: {match: plans.csv},
        columns: [{name: id, data_type: integer}, {name: order, data_type: varchar}]}]}]`,
      'models/gold/open.sql': 'select count(*) as n from {{ref "log"}} where dbt_valid_to is null',
      'tests/models/open.yml': `unit_tests: [{name: counts, model: open, expect: {rows: [{n: 1}]},
        given: [{input: "ref('log')", rows: [{id: 1, dbt_valid_to: '2024-01-01'}, {id: 1}]}]}]`,
      ...declared(BY_CHECK, {
        relation: "source('crm', 'plans')",
        columns: [{ name: 'dbt_scd_id', tests: ['unique'] }],
      }),
    });
    expect((await project.attempt('build')).named('pass')).toEqual(['counts', 'unique_log_dbt_scd_id']);
    project.write({ 'data/raw/plans.csv': 'id,order\n,none\n3,free\n1,pro\n' });
    const { by } = await project.run();
    expect(by.log).toMatchObject({ resource_type: 'snapshot', reason: '1 new, 1 changed, 1 deleted · 1 changed file' });
    expect(
      await project.query(`select columns(lambda c: c not like 'dbt%'), dbt_valid_to = (select max(dbt_valid_from) from log)
        from log order by id, dbt_valid_from`),
    ).toEqual([
      [1, 'free', true],
      [1, 'pro', null],
      [2, 'free', true],
      [3, 'free', null],
      [null, 'none', null],
    ]);
    expect(await project.query('from open')).toEqual([[3]]);
    expect((await project.run()).named('reused')).toEqual(['log', 'open']);
    const listed = await (await openProject(project.root)).ls({ select: ['resource_type:snapshot'] });
    expect(listed[0]).toMatchObject({ id: 'snapshot.log', layer: 'snapshots', depends_on: ['source.crm.plans'] });
  });

  it('adds columns, keeps those that go, and changes a type only to hold every value', async () => {
    const project = new Project({ 'models/plans.sql': 'select 1 as id, 7 as a, 1.5 as b', ...declared(BY_CHECK) });
    await project.run();
    project.write({ 'models/plans.sql': `select 1::bigint as id, '007' as a, 'x' as c` });
    await project.run();
    project.write({ 'models/plans.sql': `select 1 as id, null as a, 0.25::decimal(2,2) as b, 'x' as c` });
    await project.run();
    expect(await project.query('select typeof(id), a, b::double, c from log order by dbt_valid_from')).toEqual([
      ['INTEGER', '7', 1.5, null],
      ['INTEGER', '007', null, 'x'],
      ['INTEGER', null, 0.25, 'x'],
    ]);
    project.write({ 'models/plans.sql': `select 1 as id, current_date as b` });
    expect(await refusal(project)).toMatch(
      /log.yml:\d+: column "b" is DECIMAL\(3,2\) in the history of "log" and DATE now/,
    );
  });

  it('refuses repeated keys and a key that the history lacks, and survives a change of config', async () => {
    const project = await started();
    project.write(plans([1, 'pro', 2], [1, 'max', 3], [2, 'pro', 3]));
    expect(await refusal(project)).toContain('found 1 repeated key in its relation: id = 1 has 2 rows');
    project.write({
      'models/plans.sql': `select 1 as code, now() as "at"`,
      ...declared({ ...BY_TIME, unique_key: 'code' }),
    });
    expect(await refusal(project)).toContain('the history of "log" does not have its unique_key');
    project.write({ ...plans([1, 'pro', 5]), ...declared({ ...BY_CHECK, check_cols: ['pln'] }) });
    expect(await refusal(project)).toContain('check_cols names "pln"');
    project.write(declared({ ...BY_CHECK, unique_key: ['id', `plan || '!'`], check_cols: ['plan'], sort_by: 'id' }));
    await project.run();
    expect(await history(project)).toEqual(STARTED);
  });

  it('goes on from its initial history once', async () => {
    const project = new Project({
      ...plans([1, 'pro', 2]),
      ...declared({ ...BY_TIME, initial_history: 'old.parquet' }),
    });
    expect(await refusal(project)).toContain('the initial_history of "log" is not at');
    await project.query(`copy (select 1 as id, 'free' as plan, 'x' as dbt_scd_id, timestamp '2024-01-01' as dbt_updated_at,
      dbt_updated_at as dbt_valid_from, null::timestamp as dbt_valid_to) to ${quoteText(project.path('old.parquet'))}`);
    await project.run();
    project.remove('old.parquet');
    project.write(plans([1, 'pro', 2], [2, 'new', 3]));
    await project.run();
    expect(await history(project)).toEqual([...STARTED, [2, 'new', 3, null]]);
  });

  it('names each fault of its declaration', async () => {
    const project = new Project({
      ...plans([1, 'a', 1]),
      ...declared({ strategy: 'timestamp' }, { relation: 'plans' }),
    });
    expect((await project.problems()).join('\n')).toMatch(
      /cannot read plans[^]*has no unique_key[^]*has no updated_at/,
    );
    project.write(declared(BY_TIME, { name: '../up' }));
    expect((await project.problems())[0]).toContain('expected letters, digits');
    project.write(declared(BY_TIME, { name: 'plans' }));
    expect((await project.problems())[0]).toContain('are named "plans"');
  });
});

describe("a snapshot's history", () => {
  it('outlasts a full refresh, old inputs, a restore, a vacuum and a model of its name', async () => {
    const project = await started();
    const taxi = await openProject(project.root);
    await project.run({ fullRefresh: true });
    project.write(plans([1, 'free', 1]));
    expect((await project.run()).by.plans.taken_from).toBe('version 0');
    await expect(taxi.restore('log', { version: 0 })).rejects.toThrow('snapshots.log is a snapshot');

    project.remove('snapshots');
    const { tables } = await taxi.vacuum({ keep: '0', dropOrphans: true });
    expect(tables.find(({ table }) => table === 'snapshots.log')).toMatchObject({ dropped: false, snapshot: true });
    for (const materialized of ['table', 'view']) {
      project.write({ 'models/snapshots/log.sql': `{{config materialized="${materialized}"}} select 1 as n` });
      await expect(project.attempt('run')).rejects.toThrow('snapshots.log holds the history of a snapshot');
    }
    project.remove('models/snapshots');
    project.write({ 'models/log.sql': 'select 1 as n' });
    await project.run();
    await taxi.vacuum({ keep: '0', dropOrphans: true });
    project.remove('models/log.sql');
    project.write(declared(BY_TIME));
    await project.run();
    expect(await history(project)).toEqual(STARTED);
  });

  it('takes nothing from a run that a test held back, nor from a branch', async () => {
    const project = await started({
      columns: [{ name: 'plan', tests: [{ accepted_values: { values: ['free', 'pro'] } }] }],
    });
    const branch = { branch: 'try' };
    project.write(plans([1, 'bad', 3]));
    expect(await refusal(project, 'build')).toContain('not published');
    await project.run(branch);
    project.write(plans([1, 'max', 5]));
    await project.run(branch);
    expect((await history(project, branch)).map((row) => row[1])).toEqual(['free', 'pro', 'bad', 'max']);
    expect(await history(project)).toEqual(STARTED);

    project.write(plans([1, 'free', 4]));
    await project.run();
    project.write(plans([1, 'max', 5]));
    const merged = [STARTED[0], [1, 'pro', 2, 4], [1, 'free', 4, 5], [1, 'max', 5, null]];
    for (const options of [branch, {}]) {
      await project.run(options);
      expect(await history(project, options)).toEqual(merged);
    }
    expect((await project.run(branch)).by.log.taken_from).toBe('main');
  });

  it('is not started afresh when a file or the log is lost', async () => {
    const project = await started();
    const folder = join(project.warehouse, '_delta/snapshots/log');
    const [file] = readdirSync(join(project.warehouse, 'snapshots/log'));
    const files = readdirSync(folder).length;
    for (const [lost, message] of [
      [join(folder, file), 'is missing or damaged'],
      [join(folder, '_delta_log'), 'the log of snapshots.log is gone'],
      [join(folder, `_delta_log/${'1'.padStart(20, '0')}.json`), 'has lost what came after version 0'],
      [folder, 'the log of snapshots.log is gone'],
    ]) {
      renameSync(lost, project.path('aside'));
      expect(await refusal(project)).toContain(message);
      await (await openProject(project.root)).vacuum({ keep: '0' });
      rmSync(lost, { recursive: true, force: true });
      renameSync(project.path('aside'), lost);
    }
    expect(readdirSync(folder)).toHaveLength(files);
    expect(await history(project)).toEqual(STARTED);
  });
});

import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openProject } from '../../../runner/api/index.ts';
import { writeFiles } from '../support/folders.ts';
import { dbtProject, imported, makeDatabase, ORDERS } from './support.ts';

/** dbt's log of the run that wrote the manifest, with the queries of each model. */
function logOf(queries) {
  const line = (text) => `\u001b[0m10:00:00.000000 [debug] [Thread-1 (]: ${text}\n`;
  const lines = Object.entries(queries).flatMap(([name, sql]) => [
    `Began compiling node model.shop.${name}`,
    `On model.shop.${name}: /* {"app": "dbt"} */\n${sql}`,
    `Began executing node model.shop.${name}`,
    `On model.shop.${name}: select 'of the materialization' from ${ORDERS}`,
  ]);
  return { 'logs/dbt.log': `\n${'='.repeat(30)} 10:00:00.000000 | 1 ${'='.repeat(30)}\n${lines.map(line).join('')}` };
}

it('marks each frozen place, and has a test warn once the data has moved past a query’s result', async () => {
  const asking = `select {{ run_query('select max(id) from ' ~ ref('orders'))[0][0] }} as last`;
  const root = dbtProject(
    {
      clock: [
        `{% set c = modules.datetime.date %}\nselect 1,\n  '{{ c.today() }}' as day`,
        "select 1, '2024-01-01' as day",
      ],
      by_default: ['select {{ least() }}', 'select 10'],
      dropped: [`select 1\n{% do run_query('create table t (a int)') %}\nas one`, 'select 1 as one'],
      hooked: [
        'select 1',
        'select 1',
        { config: { materialized: 'view', 'post-hook': [{ sql: "set secret = 'pw'" }] } },
      ],
      logged: [asking, 'select 1 as last'],
      unlogged: [asking, 'select 1 as last'],
      constant: [`select {{ run_query('select 1 + 1')[0][0] }}`, 'select 2'],
    },
    {
      macros: { least: "{% macro least() %}{{ return(var('least', 10) * 1) }}{% endmacro %}" },
      files: logOf({ logged: `select max(id) from ${ORDERS}`, constant: 'select 1 + 1' }),
    },
  );
  await makeDatabase(join(root, 'shop.duckdb'), 'create table orders as select 1 as id');
  const { folder, text, notes } = await imported(root);
  expect(['clock', 'by_default', 'dropped', 'hooked', 'constant'].map((name) => text(`models/${name}.sql`))).toEqual([
    "select 1,\n  {{! Frozen at the import: the time of dbt's run. }}\n  '2024-01-01' as day",
    '{{! Frozen at the import: var least. }}\nselect 10',
    'select 1\n{{! Dropped at the import: a statement that dbt ran here. }}\nas one',
    '{{! Dropped at the import: its post-hook. }}\n\nselect 1',
    'select 2',
  ]);
  expect(notes.flatMap(({ kind, subject }) => (kind === 'later' ? [subject] : [])).sort()).toEqual(
    ['by_default', 'clock', 'dropped', 'hooked', 'logged', 'unlogged'].map((name) => `models/${name}.sql`),
  );

  const project = await openProject(folder);
  const warnedWith = async (ids) => {
    writeFiles(folder, { 'models/orders.sql': `select unnest([${ids}]) as id` });
    const { results } = await project.test();
    return results.map(({ name, status }) => `${name} ${status}`).sort();
  };
  expect(await warnedWith([1])).toEqual(['logged_is_current pass', 'unlogged_is_current pass']);
  expect(await warnedWith([0, 1])).toEqual(['logged_is_current pass', 'unlogged_is_current warn']);
  expect(await warnedWith([1, 2])).toEqual(['logged_is_current warn', 'unlogged_is_current warn']);
});

it('says what will fail the first build, and closes the rows that dbt left open for one key', async () => {
  const query = 'select 1 as id, unnest([5, 6]) as at';
  const config = { materialized: 'snapshot', unique_key: 'id', strategy: 'timestamp', updated_at: '"at"' };
  const root = dbtProject({
    broken: ['select 1,\n  only_in_dbt(2)', 'select 1,\n  only_in_dbt(2)'],
    past: [query, query, { resource_type: 'snapshot', config }],
  });
  await makeDatabase(
    join(root, 'shop.duckdb'),
    `create table past as select *, "at"::varchar as dbt_scd_id, "at" as dbt_updated_at, "at" as dbt_valid_from, null::integer as dbt_valid_to from (${query})`,
  );
  const { folder, text } = await imported(root);
  expect(text('IMPORTED.md')).toMatch(
    /## The first build will fail\n\n.*past_query\.sql.*1 repeated key, such as id = 1.*\n.*broken\.sql`: line 2: .*only_in_dbt/,
  );

  writeFiles(folder, { 'models/snapshots/past_query.sql': 'select 1 as id, 6 as at' });
  const project = await openProject(folder);
  expect((await project.run({ select: ['+past'] })).errors).toEqual([]);
  expect(await project.query('select dbt_valid_to as until from past order by all')).toEqual([
    { until: 6 },
    { until: null },
  ]);
});

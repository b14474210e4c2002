import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { importDbt, openProject } from '../../../runner/api/index.ts';
import { DBT, DUCKDB } from '../../bench/versions.ts';
import { contentsOf, makeFolder, removeFolder, tempFolder, writeFiles } from '../../runner/support/folders.ts';
import { pythonEnv } from '../support/python.ts';
import { BAKERY, FIRST_DAY, SECOND_DAY, UNBUILT } from './bakery.ts';
import { buildBeside } from './compare.ts';

const python = pythonEnv('bench-dbt', [...DBT, DUCKDB]);

/** Gives the command's results. Some tests are meant to fail, so only an exit code above 1 is an error. */
function dbt(cwd, ...args) {
  const env = { ...process.env, DO_NOT_TRACK: '1', DBT_VERSION_CHECK: 'false', TZ: 'UTC' };
  const { status, stdout } = spawnSync(join(python.folder, 'bin', 'dbt'), args, { cwd, env, encoding: 'utf8' });
  expect(status, stdout).toBeLessThan(2);
  return JSON.parse(readFileSync(join(cwd, 'target', 'run_results.json'), 'utf8')).results;
}

const change = (database, sql) =>
  python.run('import duckdb, sys; duckdb.connect(sys.argv[1]).execute(sys.argv[2])', [database, sql]);

describe('a project that dbt has built on two days', () => {
  let top, dbtRoot, database, folder, imported, beside, before, refusal;
  const text = (file) => readFileSync(join(folder, file), 'utf8');
  const notesOn = (subject) =>
    imported.notes
      .filter((note) => note.subject.includes(subject))
      .map(({ kind, message }) => `${kind}: ${message}`)
      .join('\n');

  beforeAll(async () => {
    top = makeFolder();
    dbtRoot = join(top, 'dbt');
    writeFiles(dbtRoot, BAKERY);
    database = join(dbtRoot, 'bakery.duckdb');
    folder = join(top, 'bakery');
    change(database, FIRST_DAY);
    dbt(dbtRoot, 'build', '--exclude-resource-type', 'test', '--exclude-resource-type', 'unit_test');
    change(database, SECOND_DAY);
    const built = dbt(dbtRoot, 'build', '--exclude-resource-type', 'test', '--exclude-resource-type', 'unit_test');
    const tested = dbt(dbtRoot, 'test');
    refusal = await importDbt(dbtRoot, folder).catch((error) => error);
    dbt(dbtRoot, 'compile', '--full-refresh');

    before = contentsOf(dbtRoot);
    imported = await importDbt(dbtRoot, folder);
    expect(imported.errors).toEqual([]);
    beside = await buildBeside({ dbtRoot, database, results: [...built, ...tested] }, imported);
  });

  afterAll(() => removeFolder(top));

  it('gives the columns and rows of every table, and the verdict of every test', () => {
    const { 'model.bakery.ledger': kept, ...theirs } = beside.dbt;
    const { 'model.bakery.ledger': rebuilt, ...ours } = beside.taxi;
    expect(beside.run.errors).toEqual([]);
    expect(ours).toEqual(theirs);
    // The sale that was deleted on the second day is only in dbt's incremental table.
    expect(rebuilt.rows).toEqual(kept.rows.filter((row) => !row.startsWith('{"id":1,')));

    const verdicts = Object.values(theirs).filter((each) => typeof each === 'string');
    expect(new Set(verdicts)).toEqual(new Set(['pass', 'warn', 'fail']));
    expect([verdicts.length, Object.keys(theirs).length - verdicts.length]).toEqual([20, 21]);
  });

  it('changes nothing of dbt’s, and refuses the manifest that `dbt test` left', async () => {
    expect(contentsOf(dbtRoot)).toEqual(before);
    expect(refusal.message).toMatch(/no compiled SQL for .*\n.*dbt compile --full-refresh/);
  });

  it('keeps the layout, the comments, the macros and the vars', async () => {
    expect(text('models/marts/receipts.sql')).toBe(`{{! Sales of at least "least" cents. }}
select
    id, customer_id, method, cents,
    {{#if (var "with_notes")}}
    note,
    {{/if}}
    {{euros "cents"}} as euros,
    1 + 2 + 3 as six,
    '\\{{ kept }}' as braces
from {{ref "stg_sales"}}
where cents >= {{var "least"}}
`);
    expect(text('models/marts/ledger.sql')).toBe(
      '{{config materialized="table"}}\nselect id, cents, sold_at from {{ref "stg_sales"}}\n',
    );
    expect(text('macros/money.sql')).toContain('{{! Cents as euros. }}\n{{#macro "euros" "column" places=2}}');
    expect(text('models/marts/marts.yml')).toContain('description: What the till records. By method.');
    expect(text('models/staging/sources.yml')).toMatch(/match: drops\/flour\/\*\.csv/);

    const project = await openProject(folder, { vars: { methods: ['gift'] } });
    const [takings] = await project.compile({ select: ['takings'] });
    expect(takings.sql).toMatch(/as gift_cents\s+from/);
    expect((await project.ls({ select: ['tag:daily,tag:mart'] })).map(({ name }) => name)).toContain('takings');
  });

  it('turns constraints into tests', () => {
    const made = beside.tests.results.filter(({ name }) => name.startsWith('constraint_'));
    expect(made.map(({ name, status }) => `${name} ${status}`).sort()).toEqual([
      'constraint_expression_is_true_takings pass',
      'constraint_not_null_takings_customer_id pass',
      'constraint_unique_takings_customer_id pass',
    ]);
  });

  it('names what it expanded, changed and left out', () => {
    expect(notesOn('ledger.sql')).toMatch(
      /was incremental.*\n.*holds 1 row that its inputs no longer give \(1 whose id is gone\)/,
    );
    expect(notesOn('days.sql')).not.toMatch(/no longer give/);
    expect(notesOn('by_method.sql')).toMatch(/^expanded: .*Fixed as of now: what dbt read from the database/);
    expect(notesOn('guess.py')).toMatch(/^left_out: a Python model/);
    expect(notesOn('drops.yeast')).toMatch(/do not follow the files/);
    expect(notesOn('unloaded')).toMatch(/enabled: false.*till\.never_loaded/);
    expect([notesOn('post-hook'), notesOn('1 hook'), notesOn('1 exposure')]).toEqual([
      expect.stringContaining('ledger'),
      expect.stringContaining('on-run-end'),
      'left_out: board',
    ]);
    expect(text('IMPORTED.md')).toContain('- `1 exposure`: board');
  });

  it('goes on with a snapshot’s history', async () => {
    change(
      join(folder, 'data/raw/bakery.duckdb'),
      `update till.tbl_customers set tier = 'lapsed', changed_at = timestamp '2024-05-01' where id = 10`,
    );
    const project = await openProject(folder);
    expect((await project.run({ select: ['+tiers'] })).errors).toEqual([]);
    expect((await project.query('from tiers order by all')).map((row) => Object.values(row).join())).toEqual([
      'Ana,gold,false',
      'Ana,lapsed,true',
      'Bo,gold,true',
      'Bo,new,false',
      'Cy,new,false',
    ]);
    expect(await project.query("select _source_file from customer_history where tier = 'lapsed'")).toEqual([
      { _source_file: 'a.csv' },
    ]);
  });

  it('refuses the manifest once a YAML file has changed', async () => {
    appendFileSync(join(dbtRoot, 'seeds/seeds.yml'), '\nversion: 2');
    await expect(importDbt(dbtRoot, tempFolder({}))).rejects.toThrow(/stale: seeds\/seeds\.yml changed/);
  });
});

it('gives seeds dbt’s types before dbt has built anything', async () => {
  const dbtRoot = tempFolder(UNBUILT);
  dbt(dbtRoot, 'compile', '--full-refresh');
  const imported = await importDbt(dbtRoot, tempFolder({}));
  const results = dbt(dbtRoot, 'build');
  const { dbt: theirs, taxi: ours } = await buildBeside(
    { dbtRoot, database: join(dbtRoot, 'unbuilt.duckdb'), results },
    imported,
  );
  expect(Object.keys(theirs)).toHaveLength(3);
  expect(ours).toEqual(theirs);
});

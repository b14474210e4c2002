import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { importDbt, openProject } from '../../../runner/api/index.ts';
import { contentsOf, makeFolder, removeFolder, tempFolder, writeFiles } from '../../runner/support/folders.ts';
import { BAKERY, FIRST_DAY, LATER_DAYS, SECOND_DAY, UNBUILT } from './bakery.ts';
import { buildBeside } from './compare.ts';
import { dbt, load } from './dbt.ts';

const TABLES = ['build', '--exclude-resource-type', 'test', '--exclude-resource-type', 'unit_test'];
/** The columns that a snapshot fills from the clock of its run, which dbt and we do not share. */
const CLOCKED = {
  customer_history: ['dbt_valid_to'],
  tier_history: ['dbt_scd_id', 'dbt_updated_at', 'since', 'dbt_valid_to'],
};
const COMPILE = ['compile', '--full-refresh'];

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
    load(dbtRoot, database, FIRST_DAY);
    dbt(dbtRoot, TABLES);
    load(dbtRoot, database, SECOND_DAY);
    const results = dbt(dbtRoot, TABLES, ['test']);
    refusal = await importDbt(dbtRoot, folder).catch((error) => error);
    dbt(dbtRoot, COMPILE);

    before = contentsOf(dbtRoot);
    imported = await importDbt(dbtRoot, folder);
    expect(imported.errors).toEqual([]);
    beside = await buildBeside({ dbtRoot, database, results }, imported);
  });

  afterAll(() => removeFolder(top));

  it('gives the columns and rows of every table, and the verdict of every test', () => {
    const { dbt: theirs, taxi: ours } = beside;
    expect(beside.run.errors).toEqual([]);
    expect(ours).toEqual(theirs);
    // This sale was deleted on the second day.
    expect(ours['model.bakery.ledger'].rows[0]).toMatch(/^\{"id":1,/);

    const verdicts = Object.values(theirs).filter((each) => typeof each === 'string');
    expect(new Set(verdicts)).toEqual(new Set(['pass', 'warn', 'fail']));
    expect([verdicts.length, Object.keys(theirs).length - verdicts.length]).toEqual([20, 22]);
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
    expect(text('models/marts/ledger_query.sql')).toBe(
      '{{config materialized="view"}}\nselect id, cents, sold_at from {{ref "stg_sales"}}\n',
    );
    expect(text('macros/money.sql')).toContain('{{! Cents as euros. }}\n{{#macro "euros" "column" places=2}}');
    expect(text('models/marts/marts.yml')).toContain('description: What the till records. By method.');
    expect(text('models/staging/sources.yml')).toMatch(/folder: \.\.\/dbt\/drops\/flour\n/);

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
      /starting from the 5 rows that dbt has\nleft_out: its hooks, which change no rows/,
    );
    expect(notesOn('by_method.sql')).toMatch(
      /^expanded: .*\nlater: Frozen .* database\. .*by_method_is_current\.sql warns/,
    );
    expect(notesOn('drops.yeast')).toMatch(/^reads: \.\.\/dbt\/drops\/yeast\.txt\. It is the model/);
    const failing = Object.keys(beside.dbt).filter((id) => id.startsWith('test.') && beside.dbt[id] === 'fail');
    expect(imported.notes.flatMap(({ kind, subject }) => (kind === 'fails' ? [subject] : [])).sort()).toEqual(
      failing.map((id) => `test ${imported.names[id]}`).sort(),
    );
    expect(notesOn('unloaded')).toMatch(/enabled: false.*till\.never_loaded/);
    expect(notesOn('on-run-end')).toBe('left_out: it changes no rows');
    expect(text('IMPORTED.md')).toContain('- `1 exposure`: board');
  });

  it.each(Object.keys(LATER_DAYS))('still has dbt’s tables and verdicts after %s', async (day) => {
    const { sql, files } = LATER_DAYS[day];
    load(dbtRoot, database, sql);
    writeFiles(dbtRoot, files);
    const results = dbt(dbtRoot, TABLES, ['test']);
    const now = await buildBeside({ dbtRoot, database, results, clocked: CLOCKED }, imported);
    expect(now.run.errors).toEqual([]);
    expect(now.taxi).toEqual(now.dbt);
    expect(now.dbt).not.toEqual(beside.dbt);
  });

  it('refuses the manifest once a YAML file has changed', async () => {
    appendFileSync(join(dbtRoot, 'seeds/seeds.yml'), '\nversion: 2');
    await expect(importDbt(dbtRoot, tempFolder({}))).rejects.toThrow(/stale: seeds\/seeds\.yml changed/);
  });
});

it('gives seeds dbt’s types before dbt has built anything', async () => {
  const dbtRoot = tempFolder(UNBUILT);
  dbt(dbtRoot, COMPILE);
  const imported = await importDbt(dbtRoot, tempFolder({}));
  const results = dbt(dbtRoot, ['build']);
  const { dbt: theirs, taxi: ours } = await buildBeside(
    { dbtRoot, database: join(dbtRoot, 'unbuilt.duckdb'), results },
    imported,
  );
  expect(Object.keys(theirs)).toHaveLength(3);
  expect(ours).toEqual(theirs);
});

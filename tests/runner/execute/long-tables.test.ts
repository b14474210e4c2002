import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Duck } from '../../../runner/engine/duckdb/duck.ts';
import { anyRepeats, GROUPED_AT_ONCE } from '../../../runner/execute/tests/hashes.ts';
import { Project } from '../support/project.ts';

const FILES = {
  'models/parents.sql': 'select range as id from range(10)',
  'models/history.sql':
    "select 0 as part, range as id, range % 10 as parent, 'k' || range as code, 0 as earlier from range(250000)",
  'models/latest.sql': "select 1 as part, 250000 as id, 1 as parent, 'new' as code, 0 as earlier",
  'models/events.sql': `select part, id, parent, code, earlier from {{ref "history"}}
    union all select part, id, parent, code, earlier from {{ref "latest"}}`,
  'models/events.yml': `models:
  - name: events
    config:
      materialized: incremental
      partition_by: [part]
      incremental: { key: part, inputs: { history: part, latest: part } }
    data_tests:
      - unique: { name: ids, column_name: id }
      - unique: { name: odd_ids, column_name: id, where: id % 2 = 1 }
      - unique_combination_of_columns: { name: pairs, combination_of_columns: [code, parent] }
      - not_null: { name: coded, column_name: code }
      - relationships: { name: has_parent, column_name: parent, to: ref('parents'), field: id }
      - relationships: { name: follows, column_name: earlier, to: ref('events'), field: id }
      - expression_is_true: { name: in_time, expression: "now() > timestamptz '2000-01-01'" }
`,
};

const failures = (report) =>
  Object.fromEntries(report.results.filter(({ status }) => status !== 'pass').map(({ name, rows }) => [name, rows]));
const spared = (report) =>
  report.results
    .filter(({ reason }) => reason?.endsWith('passed before'))
    .map(({ name }) => name)
    .sort();

describe('the tests of a long table', () => {
  it('read only the files that they have not seen, and give the verdicts of reading all', async () => {
    const project = new Project(FILES);
    const after = async (files) => {
      project.write(files);
      await project.run();
      return project.attempt('test');
    };
    const latest = (...rows) => ({
      'models/latest.sql': `select 1 as part, id, parent, code::varchar as code, earlier from (values ${rows}) t(id, parent, code, earlier)`,
    });
    const first = await after({});
    expect([failures(first), spared(first)]).toEqual([{}, []]);

    // Not the test that reads other rows of its table, nor the one that reads the clock.
    const good = await after(latest("(250001, 1, 'a', 7)", "(null, 1, 'b', 7)", "(null, 2, 'b', 7)"));
    expect([failures(good), spared(good)]).toEqual([{}, ['coded', 'has_parent', 'ids', 'odd_ids', 'pairs']]);

    // One key repeats an old file's, and the other one of the new file.
    const bad = { ids: 1, pairs: 1, coded: 2 };
    expect(failures(await after(latest('(4, 1, null, 0)', '(250002, 1, null, 0)')))).toEqual(bad);
    expect(failures(await project.attempt('test'))).toEqual(bad);
    expect(failures(await after(latest("(250001, 1, 'a', 0)")))).toEqual({});

    // Old rows fail when the table that they refer to changes, or the test does.
    project.edit(
      'models/events.yml',
      'name: coded, column_name: code',
      `name: coded, column_name: "nullif(code, 'k5')"`,
    );
    const changed = await after({ 'models/parents.sql': 'select range as id from range(9)' });
    expect(failures(changed)).toEqual({ has_parent: 25000, coded: 1 });

    const folder = join(project.warehouse, 'main/events/part=0');
    for (const name of readdirSync(folder))
      writeFileSync(join(folder, name), Buffer.alloc(statSync(join(folder, name)).size));
    expect((await project.attempt('test', { select: ['ids'] })).by.ids.status).toBe('error');
  });

  it('find a repeated hash in whichever turn it is grouped', async () => {
    const duck = new Duck();
    onTestFinished(() => duck.close());
    const session = await duck.session();
    const repeats = (extra) =>
      anyRepeats(session, `(select unnest(range(3) || [${extra}])::ubigint as hashed)`, 3 * GROUPED_AT_ONCE);
    for (const extra of [0, 1, 2]) expect(await repeats(extra)).toBe(true);
    expect(await repeats(3)).toBe(false);
  });

  it('find keys that only a collation makes equal', async () => {
    const project = new Project({
      'models/names.sql':
        "select (case when range = 0 then 'K1' else 'k' || range end) collate nocase as name from range(250000)",
      'models/names.yml': 'models: [{ name: names, data_tests: [unique: { name: once, column_name: name }] }]',
    });
    await project.run();
    expect(failures(await project.attempt('test'))).toEqual({ once: 1 });
  });
});

describe('rebuilt rows', () => {
  it('keep their files only where they are the same, in any order and with the same statistics', async () => {
    const rows = (value, order) =>
      `select range % 3 as part, range as id, ${value} as n from range(${order === 'asc' ? '60000' : '59999, -1, -1'})`;
    const project = new Project({
      'models/parts.sql': rows('range', 'asc'),
      'models/parts.yml': 'models: [{ name: parts, config: { partition_by: [part] } }]',
      'models/whole.sql': rows('range', 'asc'),
    });
    await project.run();
    const swapped = 'case range when 30 then 33 when 33 then 30 else range end';
    project.write({ 'models/parts.sql': rows(swapped, 'desc'), 'models/whole.sql': rows('range', 'desc') });
    const { by } = await project.run();
    expect(by.parts.reason).toContain('2 partitions came out the same');
    expect(by.whole.reason).toContain('rows came out the same');
    expect(await project.query('select n from parts where id = 30')).toEqual([[33]]);
  });
});

describe('the export of many small files', () => {
  it('keeps the lines of each apart, whatever they hold', async () => {
    const rows = (last) =>
      `select range % 4 as part, case when range % 4 = 2 then '${last}' else 'a"' || chr(10) || range end as note from range(8)`;
    const project = new Project({
      'models/notes.sql': rows('old'),
      'models/notes.yml': 'models: [{ name: notes, config: { export: csv, partition_by: [part], sort_by: [note] } }]',
    });
    await project.run();
    project.write({ 'models/notes.sql': rows('newer') });
    const { by } = await project.run();
    expect(by.notes.reason).toContain('3 partitions came out the same');
    const lines = [0, 4, 1, 5, 2, 6, 3, 7].map((n) => (n % 4 === 2 ? '2,newer' : `${n % 4},"a""\n${n}"`));
    expect(readFileSync(by.notes.csv, 'utf8')).toBe(`part,note\n${lines.join('\n')}\n`);
  });
});

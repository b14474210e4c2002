import { existsSync, readFileSync, utimesSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Project, values } from '../support/project.ts';
import { shop } from '../support/shop.ts';

const TABLES = {
  'models/good.sql': values('id, kind, n', "1, 'a', 1", "2, 'b', 5", 'null, null, null', 'null, null, 2'),
  'models/bad.sql': values('id, kind, n', "1, 'a', 0", "1, 'a', 0", "1, 'x', 6", "9, 'x', null", "9, 'y', 3"),
  'models/parents.sql': values('id', '1', '2', 'null', '3'),
};

async function tested(yaml, more = {}) {
  const project = new Project({ ...TABLES, 'models/tests.yml': yaml, ...more });
  await project.run();
  return { project, report: await project.attempt('test') };
}

describe('the built-in tests', () => {
  it('pass on good rows and nulls, and count the failures of bad ones as dbt does', async () => {
    const uses = {
      not_null: ['not_null: {column_name: "coalesce(n, case when id is null then 0 end)"', 1],
      unique: ['unique: {column_name: id', 2],
      accepted: ['accepted_values: {column_name: kind, values: [a, b]', 2],
      related: [`relationships: {column_name: id, to: "ref('parents')", field: id`, 2],
      range: ['accepted_range: {arguments: {column_name: n, min_value: 1, max_value: 5}', 3],
      expression: ['dbt_utils.expression_is_true: {expression: n >= id', 3],
      combination: ['unique_combination_of_columns: {combination_of_columns: [id, kind, n]', 1],
      count: ['row_count: {max_value: 4', 1],
      equal: [`equal_rowcount: {compare_model: "ref('parents')"`, 1],
    };
    const entry = (model, key) =>
      `  - name: ${model}\n    ${key}:\n${Object.entries(uses)
        .map(([name, [use]]) => `      - ${use}, name: ${model}_${name}}\n`)
        .join('')}`;
    const { report } = await tested(`models:\n${entry('good', 'tests')}${entry('bad', 'data_tests')}`);

    for (const [name, [, failures]] of Object.entries(uses)) {
      expect(report.by[`good_${name}`]).toMatchObject({ status: 'pass', rows: 0 });
      expect(report.by[`bad_${name}`]).toMatchObject({ status: 'fail', rows: failures });
    }
    expect(report.output).toMatch(
      /✗ bad_unique found 2 failures \(models\/tests.yml:16\)\n +unique_field +n_records\n/,
    );
    expect(readFileSync(report.log, 'utf8').match(/one scan of model.good for \d+ tests/g)).toEqual([
      'one scan of model.good for 5 tests',
    ]);
  });
});

describe('a test', () => {
  it('follows severity, thresholds and where', async () => {
    const { report } = await tested(`
models:
  - name: bad
    columns:
      - name: kind
        tests:
          - unique: {name: warns, severity: warn}
          - unique: {name: under_both, config: {warn_if: ">2", error_if: ">5"}}
          - unique: {name: between, config: {warn_if: ">=2", error_if: ">2"}}
          - unique: {name: narrowed, where: "n > 0"}
`);
    expect(report.results.map(({ name, status }) => `${name} ${status}`)).toEqual([
      'warns warn',
      'under_both pass',
      'between warn',
      'narrowed pass',
    ]);
    expect(report.status).toBe('success');
  });

  it('stores its failures as Parquet, and clears them when there are none', async () => {
    const { project, report } = await tested(
      'models: [{name: bad, columns: [{name: n, tests: [{not_null: {store_failures: true}}]}]}]',
    );
    const { path } = report.by.not_null_bad_n;
    expect(await project.query(`from '${path.replaceAll("'", "''")}/*.parquet'`)).toEqual([[9, 'x', null]]);
    project.edit('models/bad.sql', 'null', '1');
    await project.attempt('build');
    expect(existsSync(path)).toBe(false);
  });

  it("can be a user's own, generic or one-off, and a broken one spoils no other", async () => {
    const { report } = await tested(
      'models: [{name: bad, columns: [{name: n, tests: [{multiple_of: {factor: 2}}, not_null]}, {name: nn, tests: [not_null]}]}]',
      {
        'macros/tests.sql': '{{#row_test "multiple_of" "factor"}}{{column_name}} % {{factor}} <> 0{{/row_test}}',
        'tests/data/no_nines.sql': '{{config severity="warn"}}\nselect * from {{ref "bad"}} where id = 9',
      },
    );
    expect(report.by.multiple_of_bad_n).toMatchObject({ status: 'fail', sample: [{ id: 9, kind: 'y', n: 3 }] });
    expect(report.by.not_null_bad_n).toMatchObject({ status: 'fail', rows: 1 });
    expect(report.by.not_null_bad_nn).toMatchObject({
      status: 'error',
      errors: [{ place: { file: 'models/tests.yml', line: 1 } }],
    });
    expect(report.by.no_nines).toMatchObject({ status: 'warn', rows: 2 });
  });

  it('says what to run when its table was never built, and needs none for a source', async () => {
    const project = shop({ 'models/t.yml': 'seeds: [{name: countries, columns: [{name: code, tests: [unique]}]}]' });
    project.edit('models/sources.yml', 'required: true', 'required: true, tests: [unique]');
    const { by } = await project.attempt('test');
    expect(by.unique_countries_code.errors).toEqual([
      { message: 'seeds.countries has not been built', hint: expect.stringContaining('taxi run') },
    ]);
    expect(by.unique_shop_orders_id.status).toBe('pass');
  });
});

describe('source freshness', () => {
  const limits = 'freshness: {warn_after: {count: 1, period: hour}, error_after: {count: 2, period: day}}';
  const statuses = (project) =>
    project
      .api()
      .freshness()
      .then(({ results }) => results.map(({ status }) => status));

  it.each([
    [0, 'pass'],
    [2, 'warn'],
    [49, 'error'],
  ])('goes by the newest row or file (%i hours: %s)', async (hours, status) => {
    const moment = new Date(Date.now() - hours * 3_600_000);
    const inTokyo = new Date(moment.getTime() + 9 * 3_600_000).toISOString().slice(0, 19);
    const project = shop({ 'data/raw/orders_02.csv': `id,placed_at\n9,${inTokyo}\n` });
    project.edit(
      'models/sources.yml',
      '- name: orders',
      `- name: orders\n        ${limits}\n        loaded_at_field: placed_at\n        read: {timezone: Asia/Tokyo}`,
    );
    project.edit('models/sources.yml', '- name: customers', `- name: customers\n        ${limits}`);
    utimesSync(project.path('data/raw/customers.csv'), moment, moment);
    expect(await statuses(project)).toEqual([status, status]);
  });

  it('does not pass when there is nothing to check', async () => {
    await expect(statuses(shop())).rejects.toThrow('no selected source has a freshness limit');
  });
});

it('compares the arguments of a test with the values exactly, whatever their type', async () => {
  const cases = [
    ['2', 'accepted_values: { values: [1, 1.5] }', 'fail'],
    ['2', "accepted_values: { values: ['2.0'] }", 'pass'],
    ['1.01::decimal(4, 2)', 'accepted_values: { values: [1.005] }', 'fail'],
    ['1.50::decimal(4, 2)', 'accepted_values: { values: [1.5] }', 'pass'],
    ['0.1::float', 'accepted_values: { values: [0.1] }', 'pass'],
    ['16777216::float', 'accepted_values: { values: [16777217] }', 'fail'],
    ['9007199254740992::double', 'accepted_values: { values: [9007199254740993] }', 'fail'],
    ["'1.5'", 'accepted_values: { values: [1.5, x] }', 'pass'],
    ["'x'::enum('x', '1.5')", 'accepted_values: { values: [1.5, x] }', 'pass'],
    ["date '2024-01-01'", "accepted_values: { values: ['2024-01-01 10:00'] }", 'fail'],
    ["timestamp '2024-01-01 10:00'", "accepted_values: { values: ['2024-01-01T10:00:00'] }", 'pass'],
    ['2', `accepted_range: { max_value: "'1.5'" }`, 'fail'],
    ['2', `accepted_range: { min_value: "'1.5'", inclusive: false }`, 'pass'],
    ['0.1::float', 'accepted_range: { min_value: 0.1, max_value: 0.1 }', 'pass'],
    ["date '2024-01-01'", `accepted_range: { min_value: "'2024-01-01 10:00'" }`, 'fail'],
  ];
  const project = new Project({
    'models/m.sql': `select ${cases.map(([value], i) => `${value} as c${i}`).join(', ')}`,
    'models/m.yml': `models: [{ name: m, columns: [${cases.map(([, test], i) => `{ name: c${i}, data_tests: [${test}] }`)}] }]`,
  });
  await project.run();
  const { results } = await project.attempt('test');
  expect(
    cases.map(([value, test], i) => [value, test, results.find(({ name }) => name.endsWith(`_c${i}`)).status]),
  ).toEqual(cases);
});

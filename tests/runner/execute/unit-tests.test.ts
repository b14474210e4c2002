import { describe, expect, it } from 'vitest';
import { Project } from '../support/project.ts';
import { shop } from '../support/shop.ts';

/** Runs unit tests in the shop, with no raw files and no warehouse. */
async function run(yaml, more = {}) {
  const project = shop({ 'tests/models/units.yml': `unit_tests:\n${yaml}`, ...more });
  project.remove('data');
  return project.attempt('test');
}

describe('a unit test', () => {
  it('takes rows as YAML, CSV or a file, with typed nulls for the rest', async () => {
    const report = await run(
      `
  - name: keeps_the_first
    model: orders
    overrides: {vars: {min_amount: 5}}
    given:
      - input: ref('raw_orders')
        format: csv
        rows: |
          id,placed_at,amount,customer,_source_row
          1,2024-01-01 10:00:00,6.50,7,2
          1,2024-01-01 11:00:00,9,7,1
          2,2024-01-01 11:00:00,4.99,7,3
      - {input: "ref('customers')", rows: [{id: 7, name: seventh}]}
    expect:
      rows: [{id: 1, amount: 9, day: 2024-01-01, name: seventh}]
  - name: keeps_real_seeds
    model: customers
    given: [{input: "source('shop', 'customers')", format: csv, fixture: people}]
    expect: {rows: [{id: 2}, {id: 1, country: Peru}]}
  - name: replaces_a_macro
    model: daily_sales
    overrides: {macros: {total: 42}}
    given: [{input: "ref('orders')", rows: [{}, {}]}]
    expect: {rows: [{orders: 2, revenue: 42}]}
`,
      { 'tests/fixtures/people.csv': 'id,country\n1,PE\n2,\n' },
    );
    expect(report.named('pass')).toEqual(['keeps_real_seeds', 'keeps_the_first', 'replaces_a_macro']);
  });

  it('shows the rows that differ, and counts repeats', async () => {
    const report = await run(`
  - name: wrong
    model: big_spenders
    given: [{input: "ref('big_orders')", rows: [{name: a, amount: 1}, {name: b, amount: 2}]}]
    expect: {rows: [{name: a, spent: 1}, {name: a, spent: 1}, {name: b, spent: 3}]}
`);
    expect(report.by.wrong.status).toBe('fail');
    expect(report.output).toContain('wrong: 2 expected rows missing, 1 extra row (tests/models/units.yml:3)');
    expect(report.output).toMatch(/missing +a +1\n +missing +b +3\n +extra +b +2\n/);
  });

  it.each([
    ['{nmae: a}', '{}', /big_orders has no column "nmae"/],
    ['{amount: lots}', '{}', /Could not convert string "lots"/],
    ['{amount: 1}', '{spent: 1.004}', /1.004 does not fit column "spent"/],
  ])('refuses a fixture that it would misread: %s %s', async (given, expected, pattern) => {
    const report = await run(
      `  - {name: t, model: big_spenders, given: [{input: big_orders, rows: [${given}]}], expect: {rows: [${expected}]}}`,
    );
    expect(report.by.t).toMatchObject({
      status: 'error',
      errors: [{ message: expect.stringMatching(pattern), place: { line: 2 } }],
    });
  });
});

describe('a contract', () => {
  const files = (sql) => ({
    'models/m.sql': sql,
    'models/m.yml': `
models:
  - name: m
    config: {contract: {enforced: true}}
    columns: [{name: id, data_type: int}, {name: price, data_type: "numeric(8, 2)"}, {name: note, data_type: text}]
`,
  });

  it('accepts any spelling of a type', async () => {
    await new Project(files("select 1 as id, 1::decimal(8,2) as price, '' as note")).run();
  });

  it('lists every difference, and nothing is written', async () => {
    const project = new Project(files('select 1 as id, 1::double as price, true as extra'));
    expect((await project.attempt('run')).by.m.errors[0].message.split('\n').slice(1)).toEqual([
      expect.stringMatching(
        /^  price: the contract says DECIMAL\(8,2\), the query gives DOUBLE \(models\/.*yml:\d+\)$/,
      ),
      expect.stringMatching(/^  note: in the contract, but not in the query \(models\/.*yml:\d+\)$/),
      '  extra: in the query as BOOLEAN, but not in the contract',
    ]);
    expect(await project.withTarget(({ warehouse }) => warehouse.storage.list('_delta'))).toEqual([]);
  });
});

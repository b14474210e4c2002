import { expect, test } from 'vitest';
import { Project, values } from '../support/project.ts';

const MODELS = {
  'project.yml': 'name: demo\nvars: { rate: 2 }\n',
  'models/orders.sql': values('amount', '100'),
  'models/other.sql': 'select 1 as one',
  'models/taxed.sql': '{{config materialized="view"}} select amount * {{var "rate"}} as amount from {{ref "orders"}}',
  'models/large.sql': 'select amount from {{ref "taxed"}} where amount > 5',
  'models/total.sql': 'select cast(sum(amount) as integer) as total from {{ref "large"}}',
  'models/both.sql': 'select amount from {{ref "orders"}} union all select amount from {{ref "taxed"}}',
};
const orders = { input: 'orders', rows: [{ amount: 1 }, { amount: 4 }] };
const withTests = (...tests) => new Project({ ...MODELS, 'models/tests.yml': JSON.stringify({ unit_tests: tests }) });

test('the models between a given table and the tested one are computed, with the overrides', async () => {
  const total = (name, sum, more = {}) => ({
    name,
    model: 'total',
    given: [orders],
    expect: { rows: [{ total: sum }] },
    ...more,
  });
  const project = withTests(
    total('through', 8),
    total('overridden', 50, { overrides: { vars: { rate: 10 } } }),
    total('overridden_again', 50, { overrides: { vars: { rate: 10 } } }),
    total('overridden_otherwise', 12, { overrides: { vars: { rate: 3 } } }),
    total('wrong', 10),
    // What the model reads itself stands for that table alone.
    { name: 'direct', model: 'both', given: [orders], expect: { rows: orders.rows } },
  );
  const { named } = await project.attempt('test');
  expect([named('pass'), named('fail')]).toEqual([
    ['direct', 'overridden', 'overridden_again', 'overridden_otherwise', 'through'],
    ['wrong'],
  ]);
});

test('a given table that could change nothing is refused', async () => {
  const hidden = [orders, { input: 'large', rows: [] }];
  const project = withTests(
    { name: 'apart', model: 'total', given: [{ input: 'other', rows: [] }], expect: { rows: [] } },
    { name: 'hidden', model: 'total', given: hidden, expect: { rows: [] } },
  );
  expect((await project.problems()).join('\n')).toMatch(/"total" does not read other[^]*"total" does not read orders/);
});

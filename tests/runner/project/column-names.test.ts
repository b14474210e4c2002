import { expect, it } from 'vitest';
import { quoteName } from '../../../runner/base/sql.ts';
import { Project, values } from '../support/project.ts';

const NAMES = ['order', 'Account Type', 'user', 'a-b', 'Cost ($)', 'Check in', '2024', `it's "x"`, 'n_records'];

it('every built-in test takes any name, and still an expression', async () => {
  const uses = (name) => ({
    not_null: [{ column_name: name }, 1],
    unique: [{ column_name: name }, 1],
    accepted_values: [{ column_name: name, values: [1] }, 1],
    accepted_range: [{ column_name: name, min_value: 2 }, 2],
    expression_is_true: [{ column_name: name, expression: '= 1' }, 1],
    relationships: [{ column_name: name, to: "ref('ones')", field: name }, 1],
    unique_combination_of_columns: [{ combination_of_columns: [name, 'b'] }, 1],
  });
  const expected = {};
  const tests = [...NAMES, '"Account Type"', 'a + b'].flatMap((name, i) =>
    Object.entries(uses(name)).map(([test, [given, failures]]) => {
      expected[`${test}_${i}`] = `warn ${failures}`;
      return {
        [test]: { ...given, ...(given.field === 'a + b' && { field: 'a' }), name: `${test}_${i}`, severity: 'warn' },
      };
    }),
  );
  const columns = [...NAMES.map((name) => quoteName(name)), 'a', 'b'].join(', ');
  const row = (value) => `${NAMES.map(() => value).join(', ')}, ${value}, 0`;
  const project = new Project({
    'models/ones.sql': values(columns, row(1)),
    'models/odd.sql': values(columns, row(1), row(1), row(7), row('null')),
    'models/odd.yml': JSON.stringify({ models: [{ name: 'odd', tests }] }),
  });
  await project.run();
  const { results } = await project.attempt('test');
  expect(Object.fromEntries(results.map(({ name, status, rows }) => [name, `${status} ${rows}`]))).toEqual(expected);
});

it('a build passes on such names, in a view too, and names that differ only in letters of other scripts do not clash', async () => {
  const tests = [
    { unique_combination_of_columns: { combination_of_columns: ['Cost ($)', 'a-b'], quote_columns: true } },
  ];
  const columns = ['名前', '住所', '電話'].map((name) => ({ name, quote: true, tests: ['not_null'] }));
  const project = new Project({
    'models/t.sql': values('"Cost ($)", "a-b", a, b, 名前, 住所, 電話', '1, 1, 0, 0, 1, 1, 1', '1, 2, 0, 0, 1, 1, 1'),
    'models/v.sql': '{{config materialized="view"}} select * from {{ref "t"}}',
    'models/t.yml': JSON.stringify({
      models: [
        { name: 't', tests, columns },
        { name: 'v', tests },
      ],
    }),
  });
  const report = await project.attempt('build');
  expect(report.errors).toEqual([]);
  expect(report.named('pass')).toHaveLength(5);
});

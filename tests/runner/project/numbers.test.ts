import fc from 'fast-check';
import { expect, it } from 'vitest';
import { digestOf } from '../../../runner/base/hash.ts';
import { quoteValue } from '../../../runner/base/sql.ts';
import { parseVars } from '../../../runner/project/vars.ts';
import { Project, values } from '../support/project.ts';

const [ID, NEIGHBOUR] = ['9007199254740993', '9007199254740992'];
const [RATE, NEAR_RATE] = ['0.12345678901234567891', '0.12345678901234567892'];

it('any number of YAML renders with the value that was written', () => {
  const digits = fc.stringMatching(/^[1-9]\d{0,30}$/);
  fc.assert(
    fc.property(fc.constantFrom('', '-'), digits, fc.option(digits), (sign, whole, reversed) => {
      const text = sign + whole + (reversed ? `.${[...reversed].reverse().join('')}` : '');
      expect(String(parseVars(`n: ${text}`).n)).toBe(text);
    }),
    { seed: 13, numRuns: 300 },
  );
  const vars = parseVars(`{hex: 0xFFFFFFFFFFFFFFFF, list: [-${ID}, {a: ${RATE.slice(1)}}], ${ID}: x, low: -${ID}}`);
  expect([vars.hex, vars.list, vars[ID], vars.low].map((value) => quoteValue(value))).toEqual([
    '18446744073709551615',
    `'[-${ID},{"a":${RATE}}]'`,
    "'x'",
    `(-${ID})`,
  ]);
});

it('a number that a double holds stays a plain one, with the same digest', () => {
  const vars = parseVars(`n: [1.10, 007, 0x1f, 1e3, 1e21, 0.0000001, .5, +2, 0.30000000000000004, ${NEIGHBOUR}, .inf]`);
  const plain = [1.1, 7, 31, 1000, 1e21, 1e-7, 0.5, 2, 0.30000000000000004, 2 ** 53, Infinity];
  expect(vars.n).toEqual(plain);
  expect(digestOf(vars.n)).toBe(digestOf(plain));
});

it('vars, templates, tests and unit tests keep every digit, also from the cached manifest', async () => {
  const unit = (name, id, more = '') =>
    `  - {name: ${name}, model: chosen, ${more} expect: {rows: [{id: ${id}, rate: ${RATE}}]},
     given: [{input: accounts, rows: [{id: ${ID}, rate: ${RATE}}, {id: ${NEIGHBOUR}, rate: ${RATE}}]}]}`;
  const project = new Project({
    'project.yml': `name: demo\nversion: 1.00000000000000000001\nvars: {account: ${ID}, rate: ${RATE}}`,
    'profiles.yml': 'outputs: {local: {s3: {cache_gb: 0.33333333333333333333}}}',
    'macros/m.sql': `{{#macro "fallback" n=${ID}}}{{n}}{{/macro}}`,
    'models/accounts.sql': values('id, rate', `${ID}, ${RATE}`, `${NEIGHBOUR}, ${NEAR_RATE}`),
    'models/chosen.sql': 'select * from {{ref "accounts"}} where id = {{var "account"}}',
    'models/forms.sql': `select {{literal (var "rate")}} as a, {{var "unset" ${ID}}} as b, {{fallback}} as c,
      {{eq (var "account") ${ID}}} as d, {{eq ${NEIGHBOUR} ${ID}}} as e, typeof({{literal (var "account")}}) as f`,
    'models/tests.yml': `
models:
  - name: accounts
    tests:
      - accepted_values: {name: both, column_name: id, values: [${ID}, ${NEIGHBOUR}]}
      - accepted_values: {name: one_rate, column_name: rate, values: [${RATE}]}
      - accepted_values: {name: as_text, column_name: "cast(id as string)", values: [${ID}, other, null]}
      - accepted_values: {name: rounded, column_name: "cast(rate as decimal(9, 2))", values: [${RATE}]}
      - accepted_range: {name: from_id, column_name: id, min_value: ${ID}}
      - accepted_range: {name: to_rate, column_name: rate, max_value: ${RATE}}
unit_tests:
${unit('right', ID)}
${unit('wrong', NEIGHBOUR)}
${unit('overridden', NEIGHBOUR, `overrides: {vars: {account: ${NEIGHBOUR}}},`)}
`,
  });
  await project.run();
  expect(await project.query('from chosen')).toEqual([[ID, RATE]]);
  expect(await project.query('from forms')).toEqual([[RATE, ID, ID, true, false, 'BIGINT']]);
  const report = await project.attempt('test');
  expect(report.named('pass')).toEqual(['both', 'overridden', 'right']);
  expect(report.named('fail')).toEqual(['as_text', 'from_id', 'one_rate', 'rounded', 'to_rate', 'wrong']);
  expect(['as_text', 'from_id', 'one_rate', 'to_rate'].map((name) => report.by[name].rows)).toEqual([1, 1, 1, 1]);

  await project.run({ vars: `{account: ${NEIGHBOUR}}` });
  expect(await project.query('from chosen')).toEqual([[NEIGHBOUR, NEAR_RATE]]);
});

it('numbers side by side in a macro are joined, not added', async () => {
  const project = new Project({
    'macros/m.sql': '{{#macro "ym" "y" "m"}}{{y}}{{m}}, {{#if y}}{{m}}{{y}}{{/if}}{{/macro}}',
    'models/m.sql': 'select {{ym 2024 12}}',
  });
  expect(await project.withWorkspace(({ graph }) => graph.get('model.m').sql.text)).toBe('select 202412, 122024');
});

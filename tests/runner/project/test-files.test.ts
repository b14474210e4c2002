import { expect, it } from 'vitest';
import { describeProblem } from '../../../runner/base/errors.ts';
import { readProjectFiles } from '../../../runner/project/files.ts';
import { repoRoot } from '../support/folders.ts';
import { Project } from '../support/project.ts';

const SALES = { 'models/sales.sql': 'select -5 as amount' };
const NEGATIVE = 'select * from {{ref "sales"}} where amount < 0';
const unit = (name, expected = 'rows: [{amount: 1}]') =>
  `unit_tests: [{name: ${name}, model: sales, expect: {${expected}}}]`;
const warningsOf = (project) => project.withWorkspace(({ manifest }) => manifest.warnings.map(describeProblem));

it("tests run from dbt's places, under any ending", async () => {
  const project = new Project({
    ...SALES,
    'models/sales.YAML': 'models: [{name: sales, columns: [{name: amount, tests: [positive]}]}]',
    'tests/top.sql': NEGATIVE,
    'tests/finance/deep/SHOUTED.SQL': NEGATIVE,
    'tests/models/beside_units.sql': NEGATIVE,
    'tests/generic/positive.sql': '{{#row_test "positive"}}{{column_name}} <= 0{{/row_test}}',
    'tests/unit/checks.yaml': unit('in_unit'),
    'tests/data/checks.yml': unit('in_data', 'fixture: wanted'),
    'tests/unit/wanted.csv': 'amount\n-5\n',
  });
  await project.run();
  const report = await project.attempt('test');
  expect(report.named('fail')).toEqual(['SHOUTED', 'beside_units', 'in_unit', 'positive_sales_amount', 'top']);
  expect(report.named('pass')).toEqual(['in_data']);
  expect(await warningsOf(project)).toEqual([]);
});

it('what looks like a model or a test and is not run gets a warning, and stops nothing', async () => {
  const warned = {
    'tests/jinja.sql': ["select * from {{ ref('sales') }}", /not run: [^]*\{\{ref "sales"\}\}/],
    'tests/stale.sql': ['select * from {{ref "gone"}}', /not run: no model named "gone"/],
    'tests/setup.sql': ['-- Rows\ninsert into {{ref "sales"}} values (1)', /not a query/],
    'tests/scratch.sql': ['select 1', /no ref or source/],
    'tests/more/fine.sql': [NEGATIVE, /two tests are named "fine"/],
    'tests/cyrillic.sql': [Buffer.from('\xcc\xee\xf1\xea\xe2\xe0', 'latin1'), /not read: .*UTF-8/],
    'tests/generic/even.sql': ['{% test even(model) %}select 1{% endtest %}', /not used/],
    'tests/unit/broken.yml': ['unit_tests:\n  - name: a\n b: [', /not run: bad YAML/],
    'tests/unit/fenced.yml': ['```yaml\nunit_tests: []\n```', /Delete the ```/],
    'tests/unit/pasted.yml': ['version:\u00a02\nunit_tests: []', /no-break space/],
    'tests/unit/ghost.yml': [unit('ghost').replace('sales', 'gone'), /"ghost" is not run: no model/],
    'tests/unit/mixed.yml': ['unit_tests: []\nmodels: [{name: sales}]', /"models" is not read here/],
    'tests/schema.yml': ['version: 2\nmodels:\n  # ours\n  - name: sales', /not read/],
    'tests/fixtures/rows.sql': [NEGATIVE, /not read/],
    'models/saved.sql.txt': ['select 1', /not read/],
    'macros/checks.yml': [unit('in_macros'), /not read/],
    'seeds/model.sql': ['select 1', /not read/],
    'test/one.sql': ['select 1', /not read/],
    'marts/finance/revenue.sql': [NEGATIVE, /not read/],
    'schema.yml': ['sources:\n  - name: shop', /not read/],
    'packages.yml': ['packages:\n  - package: dbt-labs/dbt_utils', /no package is installed/],
    'profiles.yaml': ['outputs: {}', /must end in .yml/],
  };
  const project = new Project({
    ...SALES,
    ...Object.fromEntries(Object.entries(warned).map(([file, [text]]) => [file, text])),
    'tests/data/fine.sql': NEGATIVE.replace('<', '>'),
    'tests/compose.yml': 'services: {db: {image: x}}',
    'tests/app.test.ts': 'export {};',
    'tests/node_modules/x/a.sql': NEGATIVE,
    'analyses/once.sql': NEGATIVE,
    'scripts/grants.sql': 'grant all on x to y',
    'dbt_project.yml': 'name: demo\nmodels:\n  demo: {+materialized: view}',
    'other/project.yml': 'name: other',
    'other/models/m.sql': NEGATIVE,
  });
  const report = await project.attempt('build');
  expect([report.status, report.named('pass')]).toEqual(['success', ['fine']]);
  const warnings = await warningsOf(project);
  expect(new Set(warnings.map((text) => text.split(':')[0]))).toEqual(new Set(Object.keys(warned)));
  for (const [file, [, pattern]] of Object.entries(warned)) {
    expect(warnings.find((text) => text.startsWith(file))).toMatch(pattern);
  }
});

it('a generic test that cannot be read is named when it is used', async () => {
  const problems = await new Project({
    ...SALES,
    'models/sales.yml': 'models: [{name: sales, tests: [even]}]',
    'tests/generic/even.sql': '{% test even(model) %}select 1{% endtest %}',
  }).problems();
  expect(problems).toContainEqual(expect.stringMatching(/^tests\/generic\/even.sql:1: /));
});

it('nothing in this repository is taken for a stray', () => {
  const { warnings, otherTests } = readProjectFiles(repoRoot);
  expect([warnings, otherTests]).toEqual([[], { singular: [], generic: [], unit: [] }]);
});

it('an incremental model finds its input behind views', async () => {
  const view = (input) => `{{config materialized="view"}} select * from {{${input}}}`;
  const project = new Project({
    ...SALES,
    'models/sources.yml': `sources: [{name: s, tables: [{name: o, files: {match: '*.csv'}, columns: [{name: id, data_type: int}]}]}]`,
    'models/near.sql': view('ref "far"'),
    'models/far.sql': view('ref "sales"'),
    'models/staged.sql': view('source "s" "o"'),
    'models/by_file.sql': '{{config materialized="incremental"}} select * from {{ref "staged"}}',
    'models/by_key.sql': '{{config materialized="incremental" partition_by="amount"}} select * from {{ref "near"}}',
    'models/by_key.yml': 'models: [{name: by_key, config: {incremental: {key: amount, inputs: {sales: amount}}}}]',
  });
  const found = await project.withWorkspace(({ graph }) =>
    ['by_file', 'by_key'].map((name) => graph.get(`model.${name}`).incremental),
  );
  expect(found).toMatchObject([{ source: 'source.s.o' }, { inputs: { 'model.sales': { sql: 'amount' } } }]);
  project.edit('models/far.sql', 'view', 'table');
  expect(await project.problems()).toEqual([expect.stringContaining('maps "sales" to its key, but has no ref to it')]);
});

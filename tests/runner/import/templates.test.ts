import { expect, it } from 'vitest';
import { dbtProject, imported, ORDERS } from './support.ts';

const frozen = (what) => `{{! Frozen at the import: ${what}. }}\n`;

/** Each case is Jinja, what dbt compiles it to, and the template that it is to become. */
async function expectTemplates(cases, options, suffix = '') {
  const models = Object.fromEntries(
    Object.entries(cases).map(([name, [jinja, sql, , more]]) => [name, [jinja, sql, more]]),
  );
  const result = await imported(dbtProject(models, options));
  expect(result.errors).toEqual([]);
  const each = (value) => Object.fromEntries(Object.keys(cases).map((name) => [name, value(name)]));
  expect(each((name) => result.text(`models/${name}${suffix}.sql`))).toEqual(each((name) => cases[name][2]));
  return result;
}

it('carries over what Handlebars can say', async () => {
  const result = await expectTemplates(
    {
      refs: [
        `-- depends_on: {{ ref('orders') }}\nfrom {{ref( "shop", 'orders' )}};`,
        `-- depends_on: ${ORDERS}\nfrom ${ORDERS};`,
        '-- depends_on: {{ref "orders"}}\nfrom {{ref "orders"}};',
      ],
      vars: [
        `select {{ var('on') }}, '{{ var("city", "St. John's") }}', {{ var('big') }}`,
        `select True, 'St. John's', 12345678901234567890`,
        `select {{var "on"}}, '{{var "city" "St. John's"}}', {{var "big"}}`,
      ],
      choice: [
        `select {% if not var('on') %}1{% elif var('n') in [1, 2] %}2{% else %}3{% endif %}`,
        'select 2',
        'select {{#unless (var "on")}}1{{else if (or (eq (var "n") 1) (eq (var "n") 2))}}2{{else}}3{{/unless}}',
      ],
      trimmed: [
        `select 1 as a {%- for x in ['b', 'c'] -%} _{{ x }} {%- endfor %}`,
        'select 1 as a_b_c',
        'select 1 as a {{~#each (list "b" "c") as |x|~}} _{{x}} {{~/each}}',
      ],
      mapping: [
        `{% set rates = {'a': 1.0} %}\nselect {% for k, v in rates.items() %}{{ v }} as {{ k }}{% endfor %}`,
        'select 1.0 as a',
        'select {{#each (var "rates") as |v k|}}{{v}} as {{k}}{{/each}}',
      ],
      falsy: [
        `{% set on = var('on') %}\nselect {{ 1 if on else 0 }}`,
        'select 1',
        'select {{#if (var "on")}}1{{else}}0{{/if}}',
      ],
      target: [
        `select 1\n{% if target.name == 'dev' %}\nlimit 1\n{% else %}\nlimit 2\n{% endif %}`,
        'select 1 limit 1',
        'select 1\nlimit 1',
      ],
      commented: [`{# {% if a %} }} #}\nselect 1`, 'select 1', '{{!-- { % if a %} }} --}}\nselect 1'],
      macro: [`select {{ twice('id') }}`, 'select (id * 2)', 'select {{twice "id"}}'],
    },
    {
      settings: 'vars: {on: true, n: 2, big: 12345678901234567890}',
      macros: { twice: '{% macro twice(x) -%}\n({{ x }} * 2)\n{%- endmacro %}' },
    },
  );
  expect(result.notes.filter(({ kind }) => kind === 'expanded')).toEqual([]);
  expect(result.text('macros/twice.sql')).toBe('{{#macro "twice" "x"}}\n({{x}} * 2)\n{{/macro}}');
});

it('takes dbt’s expansion for the smallest piece that it cannot carry over', async () => {
  const { noteOn } = await expectTemplates(
    {
      one: [
        `select {{ pkg.f() }} as x -- why\nfrom {{ ref('orders') }}`,
        `select asin(1) as x -- why\nfrom ${ORDERS}`,
        'select asin(1) as x -- why\nfrom {{ref "orders"}}',
      ],
      two: [
        'select cast({{ pkg.f() }} as {{ pkg.t() }})',
        'select cast(2 * asin(1) as int)',
        'select cast(2 * asin(1) as int)',
      ],
      with_ref: [
        `select {{ var('n') }} from ({{ pkg.all(ref('orders')) }})`,
        `select 2 from (\n\nfrom ${ORDERS} -- all\n)`,
        'select {{var "n"}} from (from {{ref "orders"}} -- all\n)',
      ],
      in_loop: [
        `select {{ var('n') }}{% for x in [2, 3] %}, {{ x * var('n') }}{% endfor %}`,
        'select 2, 4, 6',
        `${frozen('var n')}select {{var "n"}}, 4, 6`,
      ],
      untaken: [`select 1{% if not var('n') %}, {{ pkg.f() }}{% endif %}`, 'select 1', `${frozen('var n')}select 1`],
      changed: [`{% set xs = [1] %}{% do xs.append(2) %}\nselect {{ xs | join(', ') }}`, 'select 1, 2', 'select 1, 2'],
      braces: [
        'select {{ pkg.f() }}',
        `select '{{1}}', '{% if %}', '\\{{{'`,
        `select '\\{{1}}', '{{concat "{" "%"}} if %}', '{{concat "\\{{{"}}'`,
      ],
      star: [
        'select {{ pkg.star() }} 1',
        'select *\n/* No columns were returned. This star is only output during\ndbt compile. */ 1',
        'select  1',
      ],
    },
    { settings: 'vars: {n: 2}' },
  );
  expect(noteOn('in_loop')).toBe('{% for %}\nFrozen at the import: var n.');
});

it('never keeps a translation that renders otherwise than dbt’s', async () => {
  await expectTemplates(
    {
      // JavaScript prints this as 1, which divides differently.
      float: [`select {{ var('rate') }} // 2`, 'select 1.0 // 2', `${frozen('var rate')}select 1.0 // 2`],
      // It was compiled with other --vars, and only the letter case or a space in a text shows it.
      cased: [`select '{{ var("city") }}'`, `select 'NEW YORK'`, `${frozen('var city')}select 'NEW YORK'`],
      spaced: [`select '{{ var("city") }}'`, `select 'New  York'`, `${frozen('var city')}select 'New  York'`],
      // Python takes an empty mapping for false.
      empty: [`select 1{% if var('none') %}, 2{% endif %}`, 'select 1', `${frozen('var none')}select 1`],
      named: [
        `select '{{ ref('orders') }}' from {{ ref('orders') }}`,
        `select '${ORDERS}' from ${ORDERS}`,
        `select '${ORDERS}' from {{ref "orders"}}`,
      ],
    },
    { settings: 'vars: {rate: 1.0, city: New York, none: {}}' },
  );
});

it('leaves out the branch of is_incremental(), whichever dbt has compiled', async () => {
  const incremental = { config: { materialized: 'incremental' } };
  const jinja = `select {{ pkg.f() }} as id from {{ ref('orders') }}\n{% if is_incremental() %}\nwhere id > (from {{ this }})\n{% endif %}`;
  const template = '{{config materialized="view"}}\n\nselect 1 as id from {{ref "orders"}}';
  await expectTemplates(
    {
      first: [jinja, `select 1 as id from ${ORDERS}`, template, incremental],
      later: [jinja, `select 1 as id from ${ORDERS} where id > (from "shop"."main"."later")`, template, incremental],
    },
    {},
    '_query',
  );

  const hidden = await imported(
    dbtProject(
      {
        hidden: ['select 1 {{ only_new() }}', 'select 1 where false', incremental],
        beside: [
          'select 1 where {{ pkg.f() }} {% if is_incremental() %}and {{ pkg.g() }}{% endif %}',
          'select 1 where true and false',
          incremental,
        ],
      },
      { macros: { only_new: '{% macro only_new() %}{% if is_incremental() %}where false{% endif %}{% endmacro %}' } },
    ),
  );
  expect(hidden.names).toEqual({ 'model.shop.orders': 'orders' });
  expect(hidden.noteOn('hidden')).toMatch(/full build cannot be told/);
});

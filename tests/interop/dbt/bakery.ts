// A dbt project with one of everything that the import has to carry over, or to name as left out.

export const FIRST_DAY = `
  create schema till;
  create table till.sales as from (values
    (1, 10, 'card', 350, timestamp '2024-03-01 08:00', ' rye ', ['warm'], {'city': 'Lyon'}),
    (2, 10, 'cash', 120, timestamp '2024-03-01 09:30', '', [], {'city': null}),
    (3, 11, 'card', 9007199254740993, timestamp '2024-03-02 07:15', null, null, null),
    (4, 99, 'gift', -5, timestamp '2024-03-02 11:00', 'it''s {{x}}', ['a', 'b'], {'city': 'Nice'})
  ) as t(id, "Customer Id", method, cents, sold_at, note, labels, place);
  create table till.tbl_customers as from (values
    (10, 'Ana', 'gold', timestamp '2024-01-01', 'a.csv'), (11, 'Bo', 'new', timestamp '2024-01-02', 'a.csv'),
    (12, 'Cy', 'new', timestamp '2024-01-03', 'b.csv')
  ) as t(id, name, tier, changed_at, _source_file);
  create table till.ovens as from (values (1, 240.5::decimal(5,1), time '06:30', interval 90 minute, uuid '00000000-0000-0000-0000-000000000001')) as t(id, heat, lit_at, warm_for, serial);`;

export const SECOND_DAY = `
  delete from till.sales where id = 1;
  insert into till.sales values (5, 11, 'cash', 80, timestamp '2024-03-03 10:00', 'bun', [], null);
  update till.tbl_customers set tier = 'gold', changed_at = timestamp '2024-03-03' where id = 11;
  delete from till.tbl_customers where id = 12;`;

/** What the loader delivers after the import. */
export const LATER_DAYS = {
  'new rows': {
    sql: `insert into till.sales values (6, 10, 'card', 410, timestamp '2024-04-04 10:00', 'bun', ['cold'], null);
      insert into till.tbl_customers values (13, 'Di', 'new', timestamp '2024-04-04', 'c.csv')`,
    files: { 'drops/flour/may.csv': 'day,mill,kilos\n2024-05-01,East,1.5\n' },
  },
  'changed rows': {
    sql: `update till.sales set cents = 5 where id = 4; update till.ovens set heat = 200;
      update till.tbl_customers set tier = 'lapsed', changed_at = timestamp '2024-05-01' where id = 10`,
    files: { 'drops/rates.json': '[{"code": "a", "rate": 1.25}]' },
  },
  'a replaced extract': {
    sql: `create or replace table till.sales as select * replace (id + 10 as id, sold_at + interval 1 year as sold_at) from till.sales;
      create or replace table till.tbl_customers as from till.tbl_customers where id <> 11`,
    files: { 'drops/yeast.txt': '2024-05-01,45\n' },
  },
};

const SOURCES = `
sources:
  - name: till
    description: '{{ doc("till") }}'
    tables:
      - name: sales
        config: {loaded_at_field: sold_at, freshness: {warn_after: {count: 2, period: day}}}
        columns:
          - {name: id, description: The receipt., data_tests: [unique, not_null]}
          - {name: Customer Id, quote: true, data_tests: [not_null]}
      - {name: customers, identifier: tbl_customers}
      - {name: never_loaded}
  - name: drops
    config: {meta: {external_location: 'drops/{name}/*.csv'}}
    tables:
      - name: flour
      - name: yeast
        config: {meta: {external_location: "read_csv('drops/yeast.txt', header = false, names = ['day', 'grams'], filename = true)"}}
`;

const MARTS = `
models:
  - name: takings
    description: '{{ doc("till") }} By method.'
    config: {contract: {enforced: true}, tags: [daily], access: public}
    constraints: [{type: check, expression: sales > 0}]
    columns:
      - {name: customer_id, data_type: int, constraints: [{type: primary_key}]}
      - {name: sales, data_type: bigint}
      - {name: card_cents, data_type: hugeint}
      - {name: cash_cents, data_type: hugeint}
    data_tests:
      - at_most: {arguments: {column_name: sales, most: 1}, config: {severity: warn}}
      - total_is: {name: sales_add_up, arguments: {column_name: sales, total: 4}}
      - total_is: {name: sales_nearly_add_up, arguments: {column_name: sales, total: 7}, config: {warn_if: '>1', error_if: '>5'}}
      - total_is: {name: sales_are_far_off, arguments: {column_name: sales, total: 40}, config: {warn_if: '>1', error_if: 'between 6 and 99'}}
      - at_most: {name: one_is_enough, arguments: {column_name: sales, most: 0}, config: {limit: 1, error_if: '>1'}}
  - name: receipts
    columns:
      - name: customer_id
        data_tests:
          - relationships: {arguments: {to: "source('till', 'customers')", field: id}}
          - unique: {config: {where: "method = 'card'"}}
      - name: method
        data_tests:
          - accepted_values: {arguments: {values: [card, cash]}, config: {error_if: '>1'}}
      - name: note
        data_tests:
          - accepted_values: {name: notes_are_known, arguments: {values: ['', bun, "it''s"]}, config: {where: 'id <> 4'}}
      - name: upper(method)
        data_tests: [not_null]
  - name: prices
    latest_version: 1
    versions: [{v: 1}, {v: 2}]
unit_tests:
  - name: takings_add_up
    model: takings
    given:
      - input: ref('stg_sales')
        format: csv
        fixture: two_sales
    expect: {rows: [{customer_id: 1, card_cents: 5, cash_cents: 7}]}
  - name: takings_are_wrong
    model: takings
    given: [{input: ref('stg_sales'), format: sql, rows: "select 1 as customer_id, 'card' as method, 5 as cents"}]
    expect: {rows: [{customer_id: 1, card_cents: 6}]}
  - name: receipts_follow_the_var
    model: receipts
    overrides: {vars: {least: 100}}
    given: [{input: ref('stg_sales'), rows: [{id: 1, cents: 99}, {id: 2, cents: 9007199254740993}]}]
    expect: {rows: [{id: 2, cents: 9007199254740993}]}
exposures:
  - {name: board, type: dashboard, owner: {name: Ana}, depends_on: [ref('takings')]}
`;

export const BAKERY = {
  'dbt_project.yml': `
name: bakery
profile: bakery
flags: {send_anonymous_usage_stats: false}
model-paths: [transform]
on-run-end: ['select 1']
vars:
  least: -10
  methods: [card, cash]
  bakery: {with_notes: true}
models:
  bakery:
    marts: {+materialized: table, +tags: mart, +schema: mart}
seeds:
  bakery:
    codes: {+column_types: {code: varchar, price: 'decimal(6,2)'}, +delimiter: ';'}
`,
  'profiles.yml': `bakery: {target: dev, outputs: {dev: {type: duckdb, path: "{{ env_var('NO_SUCH_FOLDER', '.') }}/bakery.duckdb", threads: 1}}}`,
  'packages.yml': 'packages: [{local: ../pantry}]',
  'dbt_packages/pantry/dbt_project.yml': 'name: pantry',
  'dbt_packages/pantry/macros/sums.sql': `{% macro sum_of(count) %}{% for i in range(count) %}{{ i + 1 }}{{ ' + ' if not loop.last }}{% endfor %}{% endmacro %}`,
  'dbt_packages/pantry/models/shelf.sql': `select {{ pantry.sum_of(2) }} as jars`,
  'drops/flour/march.csv': 'day,mill,kilos\n2024-03-01, North ,12.5\n2024-03-02,,7\n',
  'drops/flour/april.csv': 'day,mill,kilos\n2024-04-01,South,3.25\n',
  'drops/yeast.txt': '2024-03-01,40\n2024-03-02,55\n',
  'drops/rates.json': '[{"code": "a", "rate": 1.5}, {"code": "b", "rate": 2}]',
  'seeds/codes.csv': 'code;price;label\n007;1.5; padded \n010;2.005;null\n',
  'seeds/gaps.csv': 'a,b\n1,x\n,\n2,NULL\n',
  'seeds/shifts.csv': 'name,starts\nearly,05:30:00\n',
  'seeds/seeds.yml':
    'seeds: [{name: shifts, config: {column_types: {starts: time}}, columns: [{name: name, data_tests: [unique]}]}]',
  'macros/money.sql': `{# Cents as euros. #}
{% macro euros(column, places=2) %}round({{ column }} / 100, {{ places }}){% endmacro %}
{% macro methods_sold() %}
  {{ return(run_query('select distinct method from ' ~ source('till', 'sales') ~ ' order by 1').columns[0].values() if execute else []) }}
{% endmacro %}
{% test at_most(model, column_name, most) %}select * from {{ model }} where {{ column_name }} > {{ most }}{% endtest %}
{% test total_is(model, column_name, total) %}
  {{ config(fail_calc='max(gap)') }}
  select abs(sum({{ column_name }}) - {{ total }})::integer as gap from {{ model }}
{% endtest %}`,
  'transform/docs.md': '{% docs till %}What the till records.{% enddocs %}',
  'transform/staging/sources.yml': SOURCES,
  'transform/staging/stg_sales.sql': `-- One row for each sale.
select id, "Customer Id" as customer_id, method, cents, sold_at, note
from {{ source('till', 'sales') }}`,
  'transform/staging/stg_whole.sql': `select * from {{ source('till', 'sales') }} as s left join {{ source('till', 'customers') }} as c on c.id = s."Customer Id"`,
  'transform/staging/stg_flour.sql': `{{ config(materialized='table') }}\nselect * from {{ source('drops', 'flour') }} full join {{ source('drops', 'yeast') }} using (day)`,
  'transform/staging/stg_outright.sql': `select ovens.*, rate from till.ovens, read_json('drops/rates.json') join stg_sales on stg_sales.id = 2 -- after {{ ref('stg_sales') }}`,
  'transform/staging/big_sales.sql': `{{ config(materialized='ephemeral') }}\nwith big as (select * from {{ ref('stg_sales') }} where cents > 100) select * from big`,
  'transform/staging/unloaded.sql': `select * from {{ source('till', 'never_loaded') }}`,
  'transform/marts/marts.yml': MARTS,
  'transform/marts/takings.sql': `select
    customer_id,
    count(*) as sales,
    {% for method in var('methods') -%}
    sum(case when method = '{{ method }}' then cents end) as {{ method }}_cents{{ ',' if not loop.last }}
    {% endfor %}
from {{ ref('stg_sales') }}
group by 1`,
  'transform/marts/receipts.sql': `{# Sales of at least "least" cents. #}
select
    id, customer_id, method, cents,
    {% if var('with_notes') %}
    note,
    {% endif %}
    {{ euros('cents') }} as euros,
    {{ pantry.sum_of(3) }} as six,
    '{% raw %}{{ kept }}{% endraw %}' as braces
from {{ ref('stg_sales') }}
where cents >= {{ var('least') }}`,
  'transform/marts/by_method.sql': `select {% for method in methods_sold() %}count(*) filter (method = '{{ method }}') as {{ method }}, {% endfor %}
    '{{ ref('stg_sales') }}' as origin
from {{ ref('big_sales') }}`,
  'transform/marts/ledger.sql': `{{ config(materialized='incremental', unique_key='id', post_hook='select 1') }}
select id, cents, sold_at from {{ ref('stg_sales') }}
{% if is_incremental() %}
where sold_at > (select max(sold_at) from {{ this }})
{% endif %}`,
  'transform/marts/days.sql': `{{ config(materialized='incremental', full_refresh=false) }}
with wanted as (select * from {{ ref('big_sales') }})
select distinct {{ dbt.date_trunc('month', 'sold_at') }} as month from wanted
{% if is_incremental() %}where false{% endif %}`,
  'transform/marts/prices_v1.sql': `select * from {{ ref('codes') }}`,
  'transform/marts/prices_v2.sql': `{{ config(alias='new_prices') }}\nselect code, price * 2 as price from {{ ref('codes') }}`,
  'transform/marts/rises.sql': `select code, b.price - a.price as rise, jars from {{ ref('prices') }} as a join {{ ref('prices', v=2) }} as b using (code), {{ ref('pantry', 'shelf') }}`,
  'transform/marts/guess.py': `def model(dbt, session):\n    return dbt.ref("stg_sales").filter("cents > 0").project("id")`,
  'transform/marts/guesses.sql': `select count(*) as n from {{ ref('guess') }}`,
  'transform/marts/tiers.sql': `select name, tier, dbt_valid_to is null as is_current from {{ ref('customer_history') }}`,
  'transform/temp/scratch.sql': `{{ config(materialized='external', location='scratch.parquet') }}\nselect * from {{ ref('gaps') }}, {{ ref('shifts') }}`,
  'snapshots/customers.yml': `
snapshots:
  - name: customer_history
    relation: source('till', 'customers')
    config: {unique_key: id, strategy: timestamp, updated_at: changed_at, hard_deletes: invalidate}
    columns: [{name: dbt_scd_id, data_tests: [unique]}]`,
  'snapshots/tiers.sql': `{% snapshot tier_history %}
{{ config(unique_key='id', strategy='check', check_cols=['tier'], dbt_valid_to_current="timestamp '9999-12-31'", snapshot_meta_column_names={'dbt_valid_from': 'since'}) }}
select id, tier, 9007199254740993::hugeint as points from {{ source('till', 'customers') }}
{% endsnapshot %}`,
  'tests/fixtures/two_sales.csv': 'customer_id,method,cents\n1,card,5\n1,cash,7\n',
  'tests/no_refunds.sql': `{{ config(severity='warn') }}\nselect * from {{ ref('receipts') }} where cents < 0`,
  'tests/sums/add_up.sql': `select 1 where {{ pantry.sum_of(3) }} <> 6`,
};

/** Seeds whose types dbt has to guess, in a project that is compiled and not yet built. */
export const UNBUILT = {
  'dbt_project.yml':
    'name: unbuilt\nprofile: unbuilt\nflags: {send_anonymous_usage_stats: false}\nseeds: {+schema: raw}',
  'profiles.yml': 'unbuilt: {target: dev, outputs: {dev: {type: duckdb, path: unbuilt.duckdb, threads: 1}}}',
  'seeds/kinds.csv': `whole,zeros,points,fraction,power,day,moment,iso,flag,answer,empty,mixed,Two Words,local_day
1,007,1.0,1.5,1e3,2024-01-31,2024-01-31 10:00:00,2024-01-31T10:00:00,true,yes,,1, a ,31/01/2024
-2,010,2.00,2,2.5e-1,2024-02-01,2024-02-01 11:30:00,2024-02-01T11:30:00.5,FALSE,no,null,x,"b, ""c""",01/02/2024
`,
  'models/sources.yml': 'sources: [{name: raw, schema: main_raw, tables: [{name: kinds}]}]',
  'models/from_seed.sql': `select * from {{ ref('kinds') }}`,
  'models/from_source.sql': `-- depends_on: {{ ref('kinds') }}\nselect * from {{ source('raw', 'kinds') }}`,
};

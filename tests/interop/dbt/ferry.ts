// A dbt project whose loader goes on delivering. dbt is run from the folder above it, with --project-dir.

const crossing = (id, day, route, fare, state = 'booked', changed = day) =>
  `(${id}, timestamp '2024-05-${day} 08:0${id}', '${route}', ${fare}, '${state}', timestamp '2024-05-${changed} 20:0${id}')`;
const tide = (...lines) => `day,port,height\n${lines.map((line) => `2024-05-${line}\n`).join('')}`;
const sighting = (id, kind) => `${JSON.stringify({ id, seen: { kind, count: id } })}\n`;

/** `sql` changes dbt's database, and `files` the loader's folder, where null deletes. `seeds` go into both projects. */
export const DELIVERIES = {
  'the first day': {
    sql: `create schema desk;
      create table desk.bookings (id integer, sailed_at timestamp, route varchar, fare double, state varchar, changed_at timestamp);
      insert into desk.bookings values ${crossing(1, '01', 'north', 10)}, ${crossing(2, '01', 'south', 12)},
        ${crossing(3, '02', 'north', 11)}, ${crossing(4, '03', 'north', 9)};
      create view desk.notices as from 'drop/notices.csv';`,
    files: {
      'drop/tides/a.csv': tide('01,Oban,3.5', '02,Oban,3.25'),
      'drop/notices.csv': 'id,notice\n1,fog\n',
      'drop/repairs.csv': 'boat,cost\nIona,\n',
      'drop/sightings/1.json': sighting(1, 'seal'),
    },
  },
  'new rows': {
    sql: `insert into desk.bookings values ${crossing(5, '03', 'south', 14)}, ${crossing(6, '04', 'south', 13)},
      ${crossing(7, '01', 'north', 8)}`,
    files: {
      'drop/tides/b.csv': tide('03,Oban,3.75', '03,Mull,2.5'),
      'drop/notices.csv': 'id,notice\n1,fog\n2,swell\n',
      'drop/sightings/2.json': sighting(2, 'otter'),
    },
    seeds: { 'seeds/boats.csv': 'boat,seats\nIona,40\nLismore,0\n' },
  },
  'changed rows': {
    sql: `update desk.bookings set state = 'refunded', fare = 0, changed_at = timestamp '2024-05-05' where id = 2;
      update desk.bookings set fare = 99 where id in (1, 6);`,
    files: { 'drop/tides/b.csv': tide('03,Oban,4.0'), 'drop/repairs.csv': 'boat,cost\nIona,900\nLismore,1000\n' },
  },
  'a replaced extract': {
    sql: `create or replace table desk.bookings as from desk.bookings where id = 5;
      insert into desk.bookings values ${crossing(8, '06', 'north', 15)}, ${crossing(9, '06', 'south', -1)}`,
    files: {
      'drop/tides/a.csv': null,
      'drop/tides/b.csv': null,
      'drop/tides/c.csv': tide('06,Mull,2.25'),
      'drop/sightings/1.json': null,
    },
  },
};

const incremental = (config, sql) => `{{ config(materialized='incremental'${config && `, ${config}`}) }}\n${sql}`;
const later = (sql) => `{% if is_incremental() %}\n${sql}\n{% endif %}`;
const BOOKINGS = "{{ ref('bookings') }}";

const PROJECT = {
  'dbt_project.yml': `
name: ferry
profile: ferry
flags: {send_anonymous_usage_stats: false}
vars: {look_back: 1, highest_fare: 50, port: Oban}
`,
  'seeds/boats.csv': 'boat,seats\nIona,40\n',
  'macros/newer.sql': `{% macro newer(parent, column) %}
select * from {{ parent }}
{% if is_incremental() %}where {{ column }} > (select max({{ column }}) from {{ this }}){% endif %}
{% endmacro %}`,
  'tests/generic/limits.sql': `{% test positive(model, column_name) %}
{{ config(severity='warn') }}
select * from {{ model }} where {{ column_name }} <= 0
{% endtest %}
{% test below(model, column_name, most, ignoring=[]) %}
select '{{ column_name }}' as name from {{ model }} where {{ column_name }} >= {{ most }}
{% for each in ignoring %} and {{ column_name }} <> {{ each }}{% endfor %}
{% endtest %}
{% test as_long_as(model, other) %}
{{ config(fail_calc='max(gap)', severity='warn') }}
select abs((select count(*) from {{ model }}) - (select count(*) from {{ other }})) as gap
{% endtest %}`,
  'models/sources.yml': `
sources:
  - name: desk
    tables: [{name: bookings, columns: [{name: id, data_tests: [unique]}]}, {name: notices}]
  - name: harbour
    tables:
      - {name: tides, config: {meta: {external_location: 'drop/tides/*.csv'}}}
      - {name: repairs, config: {meta: {external_location: drop/repairs.csv}}}
      - name: sightings
        config: {meta: {external_location: "read_json('drop/sightings/*.json', filename = true)"}}
        columns: [{name: id, data_tests: [not_null]}]
  - name: ours
    schema: main
    tables: [{name: fleet, identifier: BOATS}, {name: bookings}]
models:
  - name: fares
    data_tests: [{as_long_as: {arguments: {other: "source('desk', 'bookings')"}}}]
    columns:
      - name: fare
        data_tests: [positive, {below: {arguments: {most: "{{ var('highest_fare') }}", ignoring: [98]}, config: {where: 'id > 1'}}}]
  - {name: smoothed, config: {meta: {port: "{{ var('port') }}"}, factor: 2, least: 9}}
  - {name: seats, columns: [{name: seats, data_tests: [positive]}]}
unit_tests:
  - name: a_day_adds_up
    model: daily
    overrides: {macros: {is_incremental: false}}
    given: [{input: ref('bookings'), rows: [{sailed_at: '2024-01-01', route: a, fare: 1}, {sailed_at: '2024-01-01', route: a, fare: 2}]}]
    expect: {rows: [{takings: 3}]}
`,
  'models/bookings.sql': "select * from {{ source('desk', 'bookings') }}",
  'models/seats.sql': `-- depends_on: {{ ref('boats') }} ${BOOKINGS}
{{ config(materialized='table') }}
select boat, seats, (select count(*) from {{ source('ours', 'bookings') }}) as booked from {{ source('ours', 'fleet') }}`,
  'models/outright.sql': `-- depends_on: {{ ref('seats') }}
{{ config(materialized='table') }}
with seats as (select boat, seats + 1 as seats from seats)
select s.*, notice from {{ source('desk', 'notices') }}, seats as s join 'boats' using (boat)`,
  'models/dearest.sql':
    "{{ config(materialized='table') }}\nselect max(cost) as cost from {{ source('harbour', 'repairs') }}",
  'models/seen.sql': incremental('', "{{ newer(source('harbour', 'sightings'), 'id') }}"),
  'models/log.sql': incremental(
    '',
    `select id, fare from ${BOOKINGS} as b\n${later('where b.id not in (select id from {{ this }})')}`,
  ),
  'models/fares.sql': incremental(
    "unique_key='id'",
    `select id, fare, state, changed_at as as_of from ${BOOKINGS}\n${later('where changed_at > (select max(as_of) from {{ this }})')}`,
  ),
  'models/first_fares.sql': incremental(
    "unique_key='id', incremental_strategy='merge', merge_update_columns=['state']",
    `select id, fare, state from ${BOOKINGS}`,
  ),
  'models/daily.sql': incremental(
    "unique_key='day'",
    `select sailed_at::date as day, route, sum(fare) as takings from ${BOOKINGS}\nwhere true
${later(`and sailed_at >= {{ dbt.dateadd('day', '-' ~ var('look_back'), '(select max(day) from ' ~ this ~ ')') }}`)}\ngroup by all`,
  ),
  'models/latest.sql': incremental(
    "unique_key='route'",
    `select route, max(sailed_at) as last_sailed from ${BOOKINGS}
${later("where sailed_at >= coalesce((select max(last_sailed) from {{ this }}), '1900-01-01')")}\ngroup by route`,
  ),
  'models/asked.sql': incremental(
    '',
    `select id, route from ${BOOKINGS}
${later("{% set last = run_query('select max(id) from ' ~ this).columns[0][0] if execute %}where id > {{ last }}")}`,
  ),
  'models/heights.sql': incremental("unique_key=['day', 'port']", "select * from {{ source('harbour', 'tides') }}"),
  'models/overall.sql': incremental('full_refresh=true', `select count(*) as n from ${BOOKINGS}`),
  'models/by_route.sql': incremental(
    'full_refresh=true',
    `select route, count(*) as n from ${BOOKINGS} group by route`,
  ),
  'models/by_state.sql': `{{ config(materialized='table') }}
{% set states = run_query('select distinct state from ' ~ ref('bookings') ~ ' order by 1') %}
select
    {% for state in (states.columns[0].values() if execute else []) %}
    count(*) filter (state = '{{ state }}') as {{ state }},
    {% endfor %}
from ${BOOKINGS}`,
  'models/spelled_out.sql': `{% set columns = adapter.get_columns_in_relation(ref('heights')) %}
select {{ columns | map(attribute='name') | join(', ') }} from {{ ref('heights') }}`,
  'lib/sums.py': 'def times(column, factor):\n    return f"{column} * {factor}"\n',
  'models/smoothed.py': `from sums import times


def model(dbt, session):
    dbt.config(materialized="table", schema="python")
    dbt.ref("boats")
    port = dbt.config.meta_get("port")
    # dbt does not find a key that is asked for within an expression, and gives its default.
    tides = dbt.source("harbour", "tides").filter(f"port = '{port}'").filter("height > %s" % dbt.config.get("least", 0))
    notices = session.read_csv("drop/notices.csv").aggregate("count(*) as notices")
    boats = dbt.source("ours", "fleet").aggregate("count(*) as boats")
    height = times("height", dbt.config.get("factor"))
    return tides.project(f"day, {height} as height, {notices.fetchall()[0][0]} as notices, {boats.fetchall()[0][0]} as boats")
`,
  'models/kept_in_python.py': `def model(dbt, session):
    dbt.config(materialized="incremental", unique_key="id")
    return dbt.ref("ferry", "bookings").project("id, state")
`,
  'models/highest.sql': "select max(height) as height from {{ ref('smoothed') }}",
};

export const FERRY = {
  'profiles.yml':
    'ferry: {target: dev, outputs: {dev: {type: duckdb, path: ferry.duckdb, threads: 1, module_paths: [transform/lib]}}}',
  ...Object.fromEntries(Object.entries(PROJECT).map(([file, text]) => [`transform/${file}`, text])),
};

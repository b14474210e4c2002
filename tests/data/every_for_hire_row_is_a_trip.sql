-- As with taxis, each file has as many trips as it has rows.
with sides as (
    select _source_file, 1 as in_bronze, 0 as in_silver from {{ref "raw_fhvhv_trips"}}
    union all
    select _source_file, 1, 0 from {{ref "raw_fhv_trips"}}
    union all
    select _source_file, 0, 1 from {{ref "for_hire_trips"}}
)

select _source_file, sum(in_bronze) as bronze_rows, sum(in_silver) as trips
from sides
group by _source_file
having sum(in_bronze) <> sum(in_silver)

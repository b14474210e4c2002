{{config severity="warn"}}
-- A loaded month has over 3% fewer or more trips than TLC reports, so its file may be cut short, a sample or doubled.
-- Delete that month's files from the raw folder, and get it again with `taxi fetch --from YYYY-MM --to YYYY-MM`.
with files as (
    select distinct 'yellow' as service, source_year, source_month from {{ref "raw_yellow_trips"}}
    union select distinct 'yellow', source_year, source_month from {{ref "raw_yellow_coordinate_trips"}}
    union select distinct 'green', source_year, source_month from {{ref "raw_green_trips"}}
    union select distinct 'green', source_year, source_month from {{ref "raw_green_coordinate_trips"}}
    union select distinct 'fhvhv', source_year, source_month from {{ref "raw_fhvhv_trips"}}
    union select distinct 'fhv', source_year, source_month from {{ref "raw_fhv_trips"}}
)

select
    theirs.month,
    theirs.service,
    coalesce(ours.trips_per_day, 0) as trips_per_day,
    theirs.trips_per_day as published_trips_per_day,
    coalesce(ours.coverage, 0) as coverage
from files
inner join {{ref "published_trips"}} as theirs
    on theirs.service = files.service and year(theirs.month) = source_year and month(theirs.month) = source_month
left join {{ref "monthly_indicators"}} as ours on ours.service = theirs.service and ours.month = theirs.month
where theirs.trips_per_day > 0 and coalesce(ours.coverage, 0) not between 0.97 and 1.03

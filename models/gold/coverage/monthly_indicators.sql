with trips as (
    select pickup_month, service, dq_valid, trip_count, duration_sum, duration_count
    from {{ref "rollup_for_hire"}}

    union all

    -- Like the rest of the whole record, the table stays empty until one of its files is there.
    select pickup_month, taxi_type, dq_valid, trip_count, duration_sum, duration_count
    from {{ref "rollup_taxis"}}
    where exists (select 1 from {{ref "published_trips"}}) or exists (select 1 from {{ref "rollup_for_hire"}})
),

ours as (
    select
        pickup_month as month,
        service,
        {{sum_bigint "trips.trip_count"}} as trip_count,
        {{safe_divide "sum(trips.trip_count)" "day(last_day(pickup_month))"}} as trips_per_day,
        {{sum_bigint "case when dq_valid then trips.trip_count else 0 end"}} as valid_trips,
        {{safe_divide "sum(case when dq_valid then duration_sum end)" "60 * sum(case when dq_valid then duration_count end)"}}
            as avg_minutes_per_trip
    from trips
    where pickup_month is not null
    group by pickup_month, service
)

select
    ours.*,
    theirs.trips_per_day as published_trips_per_day,
    {{safe_divide "ours.trips_per_day" "theirs.trips_per_day"}} as coverage
from ours
left join {{ref "published_trips"}} as theirs on theirs.month = ours.month and theirs.service = ours.service

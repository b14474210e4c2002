-- A day with a trip that is no spillover has 24 hours in hourly_demand, which hold all its trips. No other day has any.
with sides as (
    select pickup_date as date, taxi_type, sum(trip_count) as trips, 0 as hours, 0 as trips_in_hours
    from {{ref "rollup_day_hours"}}
    where pickup_date is not null
    group by pickup_date, taxi_type
    having sum(spillover_count) < sum(trip_count)

    union all

    select date, taxi_type, 0, 1, trip_count from {{ref "hourly_demand"}}
)

select date, taxi_type, sum(trips) as trips, sum(hours) as hours, sum(trips_in_hours) as trips_in_hours
from sides
group by date, taxi_type
having sum(sides.hours) <> 24 or sum(sides.trips) <> sum(sides.trips_in_hours) or sum(sides.trips) = 0

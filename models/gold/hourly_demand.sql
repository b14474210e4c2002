-- On a day whose own file is not loaded, an hour with no trips says nothing about demand.
with days as (
    select pickup_month, pickup_date, taxi_type
    from {{ref "rollup_day_hours"}}
    where pickup_date is not null and spillover_count < trip_count
    group by pickup_month, pickup_date, taxi_type
),

hours as (
    select {{each_item (numbers 0 23)}} as hour
)

select
    days.pickup_date as date,
    cast(hours.hour as integer) as hour,
    days.taxi_type,
    coalesce(counts.trip_count, 0) as trip_count,
    weather.temperature_2m,
    weather.precipitation,
    weather.windspeed_10m,
    days.pickup_month as month
from days
cross join hours
left join {{ref "rollup_day_hours"}} as counts
    on counts.pickup_month = days.pickup_month and counts.pickup_date = days.pickup_date
    and counts.taxi_type = days.taxi_type and counts.pickup_hour = hours.hour
left join {{ref "weather"}} as weather on weather.date = days.pickup_date and weather.hour = hours.hour

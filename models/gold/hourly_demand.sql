with counts as (
    select pickup_date, taxi_type, pickup_hour, count(*) as trip_count, bool_and(is_spillover) as is_spillover
    from {{ref "trips_enriched"}}
    where pickup_date is not null
    group by pickup_date, taxi_type, pickup_hour
),

-- On a day whose own file is not loaded, an hour with no trips says nothing about demand.
days as (
    select pickup_date, taxi_type
    from counts
    where not is_spillover
    group by pickup_date, taxi_type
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
    {{month_of "days.pickup_date"}} as month
from days
cross join hours
left join counts
    on counts.pickup_date = days.pickup_date and counts.taxi_type = days.taxi_type and counts.pickup_hour = hours.hour
left join {{ref "weather"}} as weather on weather.date = days.pickup_date and weather.hour = hours.hour

with payments as (
    select
        pickup_date,
        payment_type,
        count(*) as trip_count,
        sum(fare_amount) as fare_sum,
        count(fare_amount) as fare_count,
        sum(total_amount) as total_sum,
        count(total_amount) as total_count,
        sum(trip_distance) as distance_sum,
        count(trip_distance) as distance_count,
        sum(total_amount - coalesce(tip_amount, 0)) as charged_sum,
        bool_and(is_spillover) as is_spillover
    from {{ref "trips_enriched"}}
    group by pickup_date, payment_type
),

days as (
    select
        pickup_date,
        {{sum_bigint "trip_count"}} as total_trips,
        {{average_of_parts "fare"}} as avg_fare_amount,
        {{average_of_parts "total"}} as avg_total_amount,
        {{average_of_parts "distance"}} as avg_trip_distance,
        {{safe_divide "sum(charged_sum)" "sum(fare_sum)"}} as surge_proxy,
        {{map_agg "payment_type" "trip_count"}} as payment_type_counts,
        bool_and(is_spillover) as is_spillover
    from payments
    group by pickup_date
),

-- Over hours and not over trips, which would count a shower once for every taxi that was out in it.
daily_weather as (
    select date, avg(temperature_2m) as avg_temp, sum(precipitation) as total_precip
    from {{ref "weather"}}
    group by date
)

select
    days.pickup_date as date,
    days.total_trips,
    days.avg_fare_amount,
    days.avg_total_amount,
    days.avg_trip_distance,
    days.surge_proxy,
    days.payment_type_counts,
    daily_weather.avg_temp,
    daily_weather.total_precip,
    days.is_spillover
from days
left join daily_weather on daily_weather.date = days.pickup_date

select
    {{month_of "pickup_date"}} as pickup_month,
    pickup_date,
    taxi_type,
    pickup_day_of_week,
    pickup_hour,
    count(*) as trip_count,
    count(case when is_spillover then 1 end) as spillover_count,
    {{sum_bigint "duration_seconds"}} as duration_sum,
    count(duration_seconds) as duration_count,
    {{sum_decimal "fare_amount"}} as fare_sum,
    count(fare_amount) as fare_count,
    {{sum_decimal "trip_distance"}} as distance_sum,
    count(trip_distance) as distance_count
from {{ref "trips_enriched"}}
group by pickup_date, taxi_type, pickup_day_of_week, pickup_hour

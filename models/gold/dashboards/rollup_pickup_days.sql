select
    pickup_month,
    pickup_date,
    taxi_type,
    pu_location_id,
    borough,
    moved,
    {{sum_bigint "trip_count"}} as trip_count,
    {{sum_decimal "total_sum"}} as total_sum,
    {{sum_decimal "fare_sum"}} as fare_sum,
    {{sum_bigint "fare_count"}} as fare_count,
    {{sum_decimal "distance_sum"}} as distance_sum,
    {{sum_bigint "duration_sum"}} as duration_sum
from {{ref "rollup_pickups"}}
group by pickup_month, pickup_date, taxi_type, pu_location_id, borough, moved

select
    pickup_month,
    pickup_day_of_week,
    pickup_hour,
    {{sum_bigint "trip_count"}} as trip_count,
    {{sum_bigint "duration_sum"}} as duration_sum,
    {{sum_bigint "duration_count"}} as duration_count,
    {{sum_decimal "fare_sum"}} as fare_sum,
    {{sum_bigint "fare_count"}} as fare_count,
    {{sum_decimal "distance_sum"}} as distance_sum,
    {{sum_bigint "distance_count"}} as distance_count
from {{ref "rollup_day_hours"}}
group by pickup_month, pickup_day_of_week, pickup_hour

select
    pickup_month,
    pu_location_id,
    {{sum_bigint "trip_count"}} as trip_count,
    {{sum_decimal "fare_sum"}} as fare_sum,
    {{sum_decimal "distance_sum"}} as distance_sum,
    {{sum_bigint "duration_sum"}} as duration_sum
from {{ref "rollup_pickups"}}
where moved
group by pickup_month, pu_location_id

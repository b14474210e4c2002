select
    pickup_month,
    dq_valid,
    dq_flags,
    {{sum_bigint "trip_count"}} as trip_count,
    {{sum_decimal "fare_sum"}} as fare_sum
from {{ref "rollup_flag_days"}}
group by pickup_month, dq_valid, dq_flags

select
    pickup_month,
    taxi_type,
    pu_location_id,
    dq_valid,
    {{sum_bigint "trip_count"}} as trip_count,
    {{sum_bigint "duration_sum"}} as duration_sum,
    {{sum_bigint "duration_count"}} as duration_count
from {{ref "rollup_flag_days"}}
group by pickup_month, taxi_type, pu_location_id, dq_valid

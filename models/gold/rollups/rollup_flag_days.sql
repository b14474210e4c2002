select
    {{month_of "pickup_date"}} as pickup_month,
    pickup_date,
    taxi_type,
    pu_location_id,
    dq_valid,
    dq_flags,
    count(*) as trip_count,
    {{sum_decimal "fare_amount"}} as fare_sum,
    {{sum_bigint "duration_seconds"}} as duration_sum,
    count(duration_seconds) as duration_count
from {{ref "trips"}}
group by pickup_date, taxi_type, pu_location_id, dq_valid, dq_flags

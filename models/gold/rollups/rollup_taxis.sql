select
    {{month_of "pickup_date"}} as pickup_month,
    taxi_type,
    pu_location_id,
    dq_valid,
    count(*) as trip_count,
    {{sum_bigint "duration_seconds"}} as duration_sum,
    count(duration_seconds) as duration_count
from {{ref "trips"}}
group by pickup_month, taxi_type, pu_location_id, dq_valid

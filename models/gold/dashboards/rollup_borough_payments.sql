select
    pickup_month,
    pickup_date,
    taxi_type,
    borough,
    vendor_id,
    payment_type,
    {{sum_bigint "trip_count"}} as trip_count,
    {{sum_decimal "total_sum"}} as total_sum,
    {{sum_decimal "fare_sum"}} as fare_sum,
    {{sum_bigint "fare_count"}} as fare_count,
    sum(tip_pct_sum) as tip_pct_sum,
    {{sum_bigint "tip_pct_count"}} as tip_pct_count
from {{ref "rollup_pickups"}}
group by pickup_month, pickup_date, taxi_type, borough, vendor_id, payment_type

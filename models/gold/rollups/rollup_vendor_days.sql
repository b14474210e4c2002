select
    pickup_month,
    pickup_date,
    vendor_id,
    {{sum_bigint "trip_count"}} as trip_count,
    {{sum_bigint "passenger_count"}} as passenger_count,
    {{sum_decimal "total_sum"}} as total_revenue
from {{ref "rollup_pickups"}}
group by pickup_month, pickup_date, vendor_id

select
    pickup_month,
    pickup_date,
    taxi_type,
    borough,
    pickup_day_of_week,
    pickup_hour,
    {{sum_bigint "trip_count"}} as trip_count
from {{ref "rollup_pickup_hours"}}
group by pickup_month, pickup_date, taxi_type, borough, pickup_day_of_week, pickup_hour

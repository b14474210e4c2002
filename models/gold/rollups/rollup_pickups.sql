with trips as (
    select *, trip_distance > 0 and duration_seconds > 0 as moved from {{ref "trips_enriched"}}
),

totals as (
    select
        {{month_of "pickup_date"}} as pickup_month,
        pickup_date,
        taxi_type,
        pu_location_id,
        vendor_id,
        payment_type,
        moved,
        count(*) as trip_count,
        {{sum_bigint "passenger_count"}} as passenger_count,
        {{sum_decimal "total_amount"}} as total_sum,
        {{sum_decimal "fare_amount"}} as fare_sum,
        count(fare_amount) as fare_count,
        sum(tip_pct) as tip_pct_sum,
        count(tip_pct) as tip_pct_count,
        {{sum_decimal "trip_distance"}} as distance_sum,
        {{sum_bigint "duration_seconds"}} as duration_sum
    from trips
    group by pickup_date, taxi_type, pu_location_id, vendor_id, payment_type, moved
)

select totals.*, coalesce(zones.borough, 'Unknown') as borough
from totals
left join {{ref "zones"}} as zones on zones.location_id = totals.pu_location_id

with trips as (
    select *, trip_distance > 0 and duration_seconds > 0 as moved from {{ref "trips_enriched"}}
),

-- The names are joined after summing, since grouping millions of rows by text is slow.
flows as (
    select
        {{month_of "pickup_date"}} as month,
        taxi_type,
        pu_location_id,
        do_location_id,
        count(*) as trip_count,
        {{sum_decimal "total_amount"}} as total_revenue,
        {{sum_decimal "fare_amount"}} as fare_sum,
        count(fare_amount) as fare_count,
        {{average "trip_distance"}} as avg_trip_distance,
        median(duration_seconds) as median_duration_seconds,
        count(case when cbd_congestion_fee > 0 then 1 end) as fee_trip_count,
        {{sum_decimal "coalesce(cbd_congestion_fee, 0)"}} as fee_total,
        {{sum_decimal "case when moved then trip_distance end"}} as moved_miles,
        {{sum_bigint "case when moved then duration_seconds end"}} as moved_seconds
    from trips
    group by month, taxi_type, pu_location_id, do_location_id
)

select
    flows.month,
    flows.taxi_type,
    flows.pu_location_id,
    flows.do_location_id,
    pickup_zones.borough as pu_borough,
    pickup_zones.zone as pu_zone,
    dropoff_zones.borough as do_borough,
    dropoff_zones.zone as do_zone,
    flows.trip_count,
    flows.total_revenue,
    {{safe_divide "flows.fare_sum" "flows.fare_count"}} as avg_fare_amount,
    flows.avg_trip_distance,
    flows.median_duration_seconds,
    flows.fare_sum,
    flows.fare_count,
    flows.fee_trip_count,
    flows.fee_total,
    flows.moved_miles,
    flows.moved_seconds
from flows
left join {{ref "zones"}} as pickup_zones on pickup_zones.location_id = flows.pu_location_id
left join {{ref "zones"}} as dropoff_zones on dropoff_zones.location_id = flows.do_location_id

-- The names are joined after summing, since grouping millions of rows by text is slow.
with flows as (
    select
        {{month_of "pickup_date"}} as month,
        taxi_type,
        pu_location_id,
        do_location_id,
        count(*) as trip_count,
        {{sum_decimal "total_amount"}} as total_revenue,
        {{average "fare_amount"}} as avg_fare_amount,
        {{average "trip_distance"}} as avg_trip_distance,
        median(duration_seconds) as median_duration_seconds
    from {{ref "trips_enriched"}}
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
    flows.avg_fare_amount,
    flows.avg_trip_distance,
    flows.median_duration_seconds
from flows
left join {{ref "zones"}} as pickup_zones on pickup_zones.location_id = flows.pu_location_id
left join {{ref "zones"}} as dropoff_zones on dropoff_zones.location_id = flows.do_location_id

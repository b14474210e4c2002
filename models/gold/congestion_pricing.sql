with trips as (
    select
        trips.*,
        trip_distance > 0 and duration_seconds > 0 as moved,
        case
            when pickups.location_id is not null and dropoffs.location_id is not null then 'within'
            when dropoffs.location_id is not null then 'into'
            when pickups.location_id is not null then 'out_of'
            else 'outside'
        end as flow
    from {{ref "trips_enriched"}} as trips
    left join {{ref "cbd_zones"}} as pickups on pickups.location_id = trips.pu_location_id
    left join {{ref "cbd_zones"}} as dropoffs on dropoffs.location_id = trips.do_location_id
),

sums as (
    select
        {{month_of "pickup_date"}} as month,
        taxi_type,
        flow,
        count(*) as trip_count,
        {{average "fare_amount"}} as avg_fare_amount,
        count(case when cbd_congestion_fee > 0 then 1 end) as fee_trip_count,
        {{sum_decimal "coalesce(cbd_congestion_fee, 0)"}} as fee_total,
        {{sum_decimal "case when moved then trip_distance end"}} as moved_miles,
        {{sum_bigint "case when moved then duration_seconds end"}} as moved_seconds
    from trips
    group by month, taxi_type, flow
)

select
    month,
    taxi_type,
    flow,
    trip_count,
    avg_fare_amount,
    {{safe_divide "moved_miles * 3600" "moved_seconds"}} as avg_speed_mph,
    fee_trip_count,
    fee_total,
    moved_miles,
    moved_seconds
from sums

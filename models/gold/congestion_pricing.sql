with flows as (
    select
        flows.*,
        case
            when pickups.location_id is not null and dropoffs.location_id is not null then 'within'
            when dropoffs.location_id is not null then 'into'
            when pickups.location_id is not null then 'out_of'
            else 'outside'
        end as flow
    from {{ref "zone_flows"}} as flows
    left join {{ref "cbd_zones"}} as pickups on pickups.location_id = flows.pu_location_id
    left join {{ref "cbd_zones"}} as dropoffs on dropoffs.location_id = flows.do_location_id
)

select
    month,
    taxi_type,
    flow,
    {{sum_bigint "flows.trip_count"}} as trip_count,
    {{average_of_parts "fare"}} as avg_fare_amount,
    {{safe_divide "sum(flows.moved_miles) * 3600" "sum(flows.moved_seconds)"}} as avg_speed_mph,
    {{sum_bigint "flows.fee_trip_count"}} as fee_trip_count,
    {{sum_decimal "flows.fee_total"}} as fee_total,
    {{sum_decimal "flows.moved_miles"}} as moved_miles,
    {{sum_bigint "flows.moved_seconds"}} as moved_seconds
from flows
group by month, taxi_type, flow

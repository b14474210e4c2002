with totals as (
    select
        {{month_of "pickup_date"}} as pickup_month,
        pickup_date,
        taxi_type,
        pu_location_id,
        pickup_day_of_week,
        pickup_hour,
        count(*) as trip_count
    from {{ref "trips_enriched"}}
    group by pickup_date, taxi_type, pu_location_id, pickup_day_of_week, pickup_hour
)

select totals.*, coalesce(zones.borough, 'Unknown') as borough
from totals
left join {{ref "zones"}} as zones on zones.location_id = totals.pu_location_id

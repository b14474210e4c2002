-- Each trip with its codes decoded and its measures worked out: all that a rule can see of one row.
with trips as (
    select
        trips.*,
        {{elapsed_seconds "trips.pickup_datetime" "trips.dropoff_datetime"}} as duration_seconds,
        repeated_times.trip_count as trips_with_same_times
    from {{ref "bronze_trips"}} as trips
    left join {{ref "repeated_times"}} as repeated_times
        on {{has_repeated_times "trips.pickup_date" "trips.pickup_datetime" "trips.dropoff_datetime"}}
)

select
    trips.*,
    coalesce(vendor_codes.vendor_name, 'Unknown') as vendor_name,
    coalesce(rate_codes.rate_code, 'Unknown') as rate_code,
    coalesce(payment_types.payment_type, 'Unknown') as payment_type,
    cast(hour(pickup_datetime) as integer) as pickup_hour,
    {{isodow "pickup_date"}} as pickup_day_of_week,
    case when duration_seconds > 0 then {{safe_divide "trip_distance * 3600" "duration_seconds"}} end as speed_mph,
    case when fare_amount > 0 then {{safe_divide "tip_amount * 100" "fare_amount"}} end as tip_pct,
    -- Zones 1, 132 and 138 are Newark, JFK and LaGuardia; rates 2 and 3 are the JFK and Newark fares.
    coalesce(
        pu_location_id in (1, 132, 138) or do_location_id in (1, 132, 138) or trips.rate_code_id in (2, 3), false
    ) as is_airport_trip,
    {{is_spillover}} as is_spillover
from trips
left join {{ref "vendor_codes"}} as vendor_codes on vendor_codes.vendor_id = trips.vendor_id
left join {{ref "rate_codes"}} as rate_codes on rate_codes.rate_code_id = trips.rate_code_id
left join {{ref "payment_types"}} as payment_types on payment_types.payment_type_id = trips.payment_type_id

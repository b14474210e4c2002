-- The trips that came with coordinates, placed in zones, with today's codes and the columns of bronze_trips.
with trips as (
    select 'yellow' as taxi_type, {{coordinate_columns}} from {{ref "raw_yellow_coordinate_trips"}}
    union all
    select 'green' as taxi_type, {{coordinate_columns}} from {{ref "raw_green_coordinate_trips"}}
),

scale as (
    select max(cells_per_degree) as cells_per_degree from {{ref "zone_grid"}}
),

on_grid as (
    select
        trips.*,
        pickup_longitude * cells_per_degree as pickup_x,
        pickup_latitude * cells_per_degree as pickup_y,
        dropoff_longitude * cells_per_degree as dropoff_x,
        dropoff_latitude * cells_per_degree as dropoff_y,
        case
            when cells_per_degree is not null then _source_file
            else {{raise "concat(_source_file, ' has coordinates, and no zone has a polygon. To download taxi_zones.zip: taxi fetch --select tlc.zone_shapes')"}}
        end as placed_file
    from trips
    cross join scale
)

select
    taxi_type,
    case upper(trim(VendorID)) when 'CMT' then 1 when 'VTS' then 2 else {{whole_number "VendorID"}} end as vendor_id,
    {{whole_seconds "pickup_datetime"}} as pickup_datetime,
    {{whole_seconds "dropoff_datetime"}} as dropoff_datetime,
    cast(pickup_datetime as date) as pickup_date,
    {{zone_at "pickup_cell" "pickup_x" "pickup_y"}} as pu_location_id,
    {{zone_at "dropoff_cell" "dropoff_x" "dropoff_y"}} as do_location_id,
    RatecodeID as rate_code_id,
    case
        when upper(trim(payment_type)) in ('CREDIT', 'CRE', 'CRD') then 1
        when upper(trim(payment_type)) in ('CASH', 'CAS', 'CSH') then 2
        when upper(trim(payment_type)) in ('NO CHARGE', 'NO', 'NOC') then 3
        when upper(trim(payment_type)) in ('DISPUTE', 'DIS') then 4
        when trim(payment_type) <> '' then coalesce({{whole_number "payment_type"}}, 5)
    end as payment_type_id,
    passenger_count,
    {{two_places "trip_distance"}} as trip_distance,
    case
        when store_and_fwd_flag in ('1', '1.0') then 'Y'
        when store_and_fwd_flag in ('0', '0.0') then 'N'
        else store_and_fwd_flag
    end as store_and_fwd_flag,
    {{two_places "fare_amount"}} as fare_amount,
    {{two_places "extra"}} as extra,
    {{two_places "mta_tax"}} as mta_tax,
    {{two_places "tip_amount"}} as tip_amount,
    {{two_places "tolls_amount"}} as tolls_amount,
    {{two_places "improvement_surcharge"}} as improvement_surcharge,
    cast(null as decimal(12, 2)) as congestion_surcharge,
    cast(null as decimal(12, 2)) as airport_fee,
    cast(null as decimal(12, 2)) as cbd_congestion_fee,
    {{two_places "total_amount"}} as total_amount,
    make_date(source_year, source_month, 1) as file_month,
    placed_file as _source_file,
    _source_row
from on_grid
left join {{ref "zone_grid"}} as pickup_cell on {{is_cell_of "pickup_cell" "pickup_x" "pickup_y"}}
left join {{ref "zone_grid"}} as dropoff_cell on {{is_cell_of "dropoff_cell" "dropoff_x" "dropoff_y"}}

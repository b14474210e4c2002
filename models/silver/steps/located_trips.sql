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
        {{place_on_grid "pickup"}},
        {{place_on_grid "dropoff"}},
        upper(trim(payment_type)) as payment,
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
    {{zone_at "pickup" "pickup_cell"}} as pu_location_id,
    {{zone_at "dropoff" "dropoff_cell"}} as do_location_id,
    RatecodeID as rate_code_id,
    case
        when payment in ('CREDIT', 'CRE', 'CRD') then 1
        when payment in ('CASH', 'CAS', 'CSH') then 2
        when payment in ('NO CHARGE', 'NO', 'NOC') then 3
        when payment in ('DISPUTE', 'DIS') then 4
        when payment <> '' then coalesce({{whole_number "payment"}}, 5)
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
    cast(null as string) as request_source,
    make_date(source_year, source_month, 1) as file_month,
    placed_file as _source_file,
    _source_row
from on_grid
left join {{ref "zone_grid"}} as pickup_cell
    on pickup_cell.cell_x = pickup_cell_x and pickup_cell.cell_y = pickup_cell_y
left join {{ref "zone_grid"}} as dropoff_cell
    on dropoff_cell.cell_x = dropoff_cell_x and dropoff_cell.cell_y = dropoff_cell_y

-- Yellow and green trips under one set of column names.
with trips as (
    select
        'yellow' as taxi_type,
        tpep_pickup_datetime as pickup,
        tpep_dropoff_datetime as dropoff,
        {{meter_columns}},
        airport_fee
    from {{ref "raw_yellow_trips"}}

    union all

    select
        'green' as taxi_type,
        lpep_pickup_datetime as pickup,
        lpep_dropoff_datetime as dropoff,
        {{meter_columns}},
        cast(null as decimal(12, 2)) as airport_fee
    from {{ref "raw_green_trips"}}
)

select
    taxi_type,
    VendorID as vendor_id,
    {{whole_seconds "pickup"}} as pickup_datetime,
    {{whole_seconds "dropoff"}} as dropoff_datetime,
    cast(pickup as date) as pickup_date,
    PULocationID as pu_location_id,
    DOLocationID as do_location_id,
    RatecodeID as rate_code_id,
    payment_type as payment_type_id,
    passenger_count, trip_distance, store_and_fwd_flag,
    fare_amount, extra, mta_tax, tip_amount, tolls_amount, improvement_surcharge, congestion_surcharge,
    airport_fee, cbd_congestion_fee, total_amount, request_source,
    make_date(source_year, source_month, 1) as file_month,
    _source_file, _source_row
from trips

union all

select * from {{ref "located_trips"}}

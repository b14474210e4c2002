with records as (
    select
        'fhvhv' as service,
        hvfhs_license_num, dispatching_base_num, request_datetime, pickup_datetime, dropoff_datetime,
        PULocationID, DOLocationID, trip_miles,
        base_passenger_fare, tolls, bcf, sales_tax, congestion_surcharge, airport_fee, cbd_congestion_fee, tips, driver_pay,
        shared_match_flag, SR_Flag, wav_match_flag, source_year, source_month, _source_file, _source_row
    from {{ref "raw_fhvhv_trips"}}

    union all

    -- TLC's early Parquet files give 1989-01-01 where no dropoff was reported.
    select
        'fhv' as service,
        null, dispatching_base_num, null, pickup_datetime,
        case when cast(dropoff_datetime as date) is distinct from date '1989-01-01' then dropoff_datetime end,
        PULocationID, DOLocationID, null,
        null, null, null, null, null, null, null, null, null,
        null, SR_Flag, null, source_year, source_month, _source_file, _source_row
    from {{ref "raw_fhv_trips"}}
),

trips as (
    select
        service,
        coalesce(companies.company, 'Other') as company,
        dispatching_base_num,
        {{whole_seconds "request_datetime"}} as request_datetime,
        {{whole_seconds "pickup_datetime"}} as pickup_datetime,
        {{whole_seconds "dropoff_datetime"}} as dropoff_datetime,
        cast(pickup_datetime as date) as pickup_date,
        PULocationID as pu_location_id,
        DOLocationID as do_location_id,
        {{two_places "trip_miles"}} as trip_distance,
        base_passenger_fare, tolls, bcf, sales_tax, congestion_surcharge, airport_fee, cbd_congestion_fee, tips, driver_pay,
        case shared_match_flag when 'Y' then true when 'N' then false else SR_Flag > 0 end as is_shared,
        case wav_match_flag when 'Y' then true when 'N' then false end as is_wheelchair_accessible,
        make_date(source_year, source_month, 1) as file_month,
        _source_file, _source_row
    from records
    left join {{ref "for_hire_companies"}} as companies on companies.license_number = records.hvfhs_license_num
),

-- The rules know the fare as fare_amount.
described as (
    select
        *,
        base_passenger_fare as fare_amount,
        cast(hour(pickup_datetime) as integer) as pickup_hour,
        {{elapsed_seconds "pickup_datetime" "dropoff_datetime"}} as duration_seconds,
        {{elapsed_seconds "request_datetime" "pickup_datetime"}} as seconds_since_request
    from trips
),

judged as (
    select *, not {{breaks_a_rule (var "for_hire_policy")}} as dq_valid
    from described
)

select
    service, company, dispatching_base_num,
    request_datetime, pickup_datetime, dropoff_datetime, pickup_date, pickup_hour,
    pu_location_id, do_location_id, trip_distance, duration_seconds,
    case when seconds_since_request >= 0 then seconds_since_request end as wait_seconds,
    base_passenger_fare, tolls, bcf, sales_tax, congestion_surcharge, airport_fee, cbd_congestion_fee, tips, driver_pay,
    is_shared, is_wheelchair_accessible,
    {{is_spillover}} as is_spillover,
    case when dq_valid then {{empty_text_list}} else {{broken_rules (var "for_hire_policy")}} end as dq_flags,
    dq_valid,
    _source_file,
    _source_row
from judged

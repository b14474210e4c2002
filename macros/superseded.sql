{{! No model of this project calls these. They stay for models of your own that do. }}

{{! The yellow and green trips that came with zone ids, as a subquery. A new model reads the view bronze_trips. }}
{{#macro "bronze_trips"}}
(
    {{bronze_trips_of "yellow" (ref "raw_yellow_trips") "tpep" "airport_fee"}}
    union all
    {{bronze_trips_of "green" (ref "raw_green_trips") "lpep" "cast(null as decimal(12, 2))"}}
)
{{/macro}}

{{#macro "bronze_trips_of" "taxi_type" "table" "prefix" "airport_fee"}}
select
        {{literal taxi_type}} as taxi_type,
        VendorID as vendor_id,
        {{whole_seconds (concat prefix "_pickup_datetime")}} as pickup_datetime,
        {{whole_seconds (concat prefix "_dropoff_datetime")}} as dropoff_datetime,
        cast({{prefix}}_pickup_datetime as date) as pickup_date,
        PULocationID as pu_location_id,
        DOLocationID as do_location_id,
        RatecodeID as rate_code_id,
        payment_type as payment_type_id,
        passenger_count, trip_distance, store_and_fwd_flag,
        fare_amount, extra, mta_tax, tip_amount, tolls_amount, improvement_surcharge, congestion_surcharge,
        {{airport_fee}} as airport_fee,
        cbd_congestion_fee, total_amount, request_source,
        make_date(source_year, source_month, 1) as file_month,
        _source_file, _source_row
    from {{table}}
{{/macro}}

{{! Any rows of bronze_trips, decoded and measured. A new model reads the view described_trips. }}
{{#macro "described_trips" "trips"}}
(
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
    from (
        select *, {{elapsed_seconds "pickup_datetime" "dropoff_datetime"}} as duration_seconds
        from {{trips}} as untimed
    ) as trips
    left join {{ref "vendor_codes"}} as vendor_codes on vendor_codes.vendor_id = trips.vendor_id
    left join {{ref "rate_codes"}} as rate_codes on rate_codes.rate_code_id = trips.rate_code_id
    left join {{ref "payment_types"}} as payment_types on payment_types.payment_type_id = trips.payment_type_id
)
{{/macro}}

{{! Renders a text once for each rule of the active policy. A new model loops with each_rule. }}
{{#macro "for_each_rule" "template"}}
{{#each_rule as |rule|}}
        {{render template name=rule.name condition=rule.condition description=rule.description}}
{{/each_rule}}
{{/macro}}

{{! A query with one row for each rule of the active policy: flag, description. }}
{{#macro "active_rules"}}
select cast(null as string) as flag, cast(null as string) as description where false
        {{for_each_rule "union all select {{literal name}}, {{literal description}}"}}
{{/macro}}

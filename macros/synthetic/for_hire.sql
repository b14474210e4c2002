{{! Made-up for-hire files in TLC's layouts. `service` is fhvhv or fhv, and the rest is as in synthetic_trips. }}
{{#macro "synthetic_for_hire" "service" "month" "rows" anywhere=0 engine="duckdb"}}
with numbered as (
    select
        range as trip_number,
        date '{{month}}-01' as first_day,
        (year(first_day) * 12 + month(first_day)) * 200000000000 + 50000000000 + range * 32{{#if (eq service "fhv")}} + 16{{/if}} as row_seed,
        [132, 138, 79, 255, 161, 7, 181, 48, 97, 129, 41, 230, 249, 82, 244, 95, 74, 234, 33, 87, 170, 237] as zones
    from range({{rows}})
),

rides as (
    select
        *,
        -- TLC's files run hour by hour. The sine makes the evenings busier than the nights.
        trip_number * day(last_day(first_day)) / {{rows}} as day,
        date_trunc('hour', first_day + to_seconds(floor(86400 * (day + 0.09 * (1 - cos(2 * pi() * day))))))
            + to_seconds(floor({{draw 0}} * 3600)) as pickup,
        case when {{draw 1}} < {{anywhere}} then {{any_zone 2}} else {{draw_from "zones" 2 skew=1.2}} end as from_zone,
        case when {{draw 3}} < {{anywhere}} then {{any_zone 4}} else {{draw_from "zones" 4 skew=1.2}} end as to_zone,
        {{draw 5}} < 0.73 as is_uber,
        round(0.4 - 2.3 * ln((1 - {{draw 6}}) * (1 - {{draw 7}})), if(is_uber, 2, 3)) as miles,
        floor(miles / (8 + miles) * 3600 * (0.5 + 0.4 * {{draw 8}})) + 60 as seconds,
        round(if(is_uber, 5, 4) + 2 * miles + seconds / 100, 2) as fare,
        {{draw 9}} < 0.02 as is_shared,
        case trip_number % 2000 when 1 then 'no_pickup' when 2 then 'backwards' when 3 then 'refund' end as fault
    from numbered
)

select
    {{#if (eq service "fhv")}}
    'B0' || (1000 + floor(400 * {{draw 10}}))::integer as dispatching_base_num,
    pickup as pickup_datetime,
    pickup + to_seconds(seconds) as dropOff_datetime,
    if({{draw 11}} < 0.75, null, from_zone)::double as PUlocationID,
    if({{draw 11}} < 0.15, null, to_zone)::double as DOlocationID,
    null::integer as SR_Flag,
    dispatching_base_num as Affiliated_base_number
    {{else}}
    if(is_uber, 'HV0003', 'HV0005') as hvfhs_license_num,
    if(is_uber, 'B03404', 'B03406') as dispatching_base_num,
    if(is_uber, 'B03404', null) as originating_base_num,
    pickup - to_seconds(floor(60 + 480 * {{draw 10}})) as request_datetime,
    if(is_uber, pickup - to_seconds(floor(60 * {{draw 11}})), null) as on_scene_datetime,
    if(fault = 'no_pickup', null, pickup) as pickup_datetime,
    pickup + to_seconds(if(fault = 'backwards', -seconds, seconds)) as dropoff_datetime,
    from_zone::integer as PULocationID,
    to_zone::integer as DOLocationID,
    miles::double as trip_miles,
    seconds::bigint as trip_time,
    if(fault = 'refund', -fare, fare) as base_passenger_fare,
    if({{draw 12}} < 0.1, 6.94, 0)::double as tolls,
    round(fare * 0.0275, 2) as bcf,
    round(fare * 0.08875, 2) as sales_tax,
    if({{draw 12}} > 0.6, 2.75, 0)::double as congestion_surcharge,
    if(from_zone in (132, 138), 2.5, 0)::double as airport_fee,
    if({{draw 13}} < 0.2, round(fare * {{draw 13}}, 2), 0) as tips,
    -- Some real records give no pay.
    if(not is_uber and trip_number % 10 = 7, 0, round(1.36 * miles + 0.58 * seconds / 60 + {{draw 14}}, 2)) as driver_pay,
    if(is_shared or {{draw 9}} < 0.04, 'Y', 'N') as shared_request_flag,
    if(is_shared, 'Y', 'N') as shared_match_flag,
    'N' as access_a_ride_flag,
    if({{draw 15}} < 0.003, 'Y', 'N') as wav_request_flag,
    if({{draw 15}} < 0.08, 'Y', 'N') as wav_match_flag
    {{/if}}
from rides
{{/macro}}

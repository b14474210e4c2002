{{! Generates made-up trip files in TLC's layout, for the sample and the benchmark. The same call gives the same rows. }}

{{! A number from 0 up to 1 that depends only on the row and on `stream`, which tells a row's draws apart. }}
{{#macro "draw" "stream"}}((hash(row_seed + {{stream}}) % 1000003) / 1000003){{/macro}}

{{! One item of a SQL list. With a skew over 1 the first items come up more often. }}
{{#macro "draw_from" "items" "stream" skew=1}}
{{items}}[1 + cast(floor(pow({{draw stream}}, {{skew}}) * len({{items}})) as integer)]
{{/macro}}

{{!
  `month` is YYYY-MM. A share of the trips, `anywhere`, uses any of the city's zones and not just the sample's. With
  `tolled`, trips that start or end in one of the sample's tolled zones pay the congestion toll.
}}
{{#macro "synthetic_trips" "taxi_type" "month" "rows" anywhere=0 tolled=false engine="duckdb"}}
with choices as (
    select
        date '{{month}}-01' as first_day,
        -- A day is listed as often as it is busy: least on Monday, most on Thursday.
        flatten(list_transform(
            range(first_day, first_day + interval 1 month, interval 1 day),
            lambda midnight: repeat([midnight], [16, 19, 21, 23, 21, 22, 17][isodow(midnight)])
        )) as days,
        -- The same for the hours of a day, with a rush in the morning and in the evening.
        flatten(list_transform(
            [5, 3, 2, 2, 1, 2, 4, 8, 11, 10, 8, 8, 9, 9, 10, 11, 12, 14, 15, 13, 11, 10, 9, 7],
            lambda weight, position: repeat([position - 1], weight)
        )) as hours,
        {{#if (eq taxi_type "green")}}
        [74, 75, 41, 166, 95, 82, 43, 7, 97, 33, 244, 129, 181, 255, 138, 132] as zones
        {{else}}
        [161, 237, 236, 132, 162, 230, 186, 142, 138, 239, 170, 234, 48, 79, 249, 87, 43, 75, 74, 7, 33, 255] as zones
        {{/if}}
),

numbered as (
    select
        range as trip_number,
        ((year(first_day) * 12 + month(first_day)) * 2 + {{#if (eq taxi_type "green")}}1{{else}}0{{/if}})
            * 100000000000 + range * 32 as row_seed,
        first_day,
        {{draw_from "days" 0}} as day,
        {{draw_from "hours" 1}} as hour,
        case when {{draw 2}} < {{anywhere}} then {{any_zone 3}} else {{draw_from "zones" 3 skew=1.5}} end as from_zone,
        case
            when {{draw 4}} < {{anywhere}} then {{any_zone 5}}
            when {{draw 4}} > 0.996 then 1
            else {{draw_from "zones" 5 skew=1.3}}
        end as to_zone
    from range({{rows}})
    cross join choices
),

rides as (
    select
        *,
        {{synthetic_fault "trip_number"}} as fault,
        timezone('America/New_York', day + to_hours(hour) + to_seconds(floor({{draw 6}} * 3600))) as started,
        case when 1 in (from_zone, to_zone) then 3 when 132 in (from_zone, to_zone) then 2 else 1 end as rate,
        round(case
            when rate > 1 then 14 + 6 * {{draw 7}}
            when 138 in (from_zone, to_zone) then 7 + 5 * {{draw 7}}
            -- Some zones make longer trips than others.
            else 0.3 - (0.6 + from_zone * 37 % 101 / 100) * ln((1 - {{draw 7}}) * (1 - {{draw 8}}))
        end, 2) as miles,
        (case when hour between 7 and 19 then 7 else 11 end + miles) * (0.7 + 0.6 * {{draw 9}}) as mph,
        floor(miles / mph * 3600) + 30 as seconds,
        case when {{draw 10}} < 0.76 then 1 when {{draw 10}} < 0.92 then 2 when {{draw 10}} < 0.93 then 4 else 0 end as paid_by
    from numbered
),

-- The meter ticks in steps of 70 cents, and JFK has a flat fare.
priced as (
    select
        *,
        case when rate = 2 then 70 else 3 + 0.7 * floor(miles * 4 + seconds / 150) + if(rate = 3, 20, 0) end as fare,
        case when hour between 16 and 19 then 2.5 when hour >= 20 or hour < 6 then 1 else 0 end as extra,
        if(rate > 1 and {{draw 11}} < 0.7, 6.94, 0) as tolls,
        {{#if (eq taxi_type "green")}}0{{else}}if(from_zone in (132, 138), 1.75, 0){{/if}} as airport,
        {{#if (eq taxi_type "green")}}if({{draw 12}} < 0.3, 2.75, 0){{else}}if({{draw 12}} < 0.9, 2.5, 0){{/if}} as congestion,
        if({{literal tolled}} and [from_zone, to_zone] && [48, 79, 87, 161, 162, 170, 186, 230, 234, 249], 0.75, 0) as cbd_fee,
        fare + extra + 0.5 + tolls + 1 + airport + congestion + cbd_fee as charged,
        if(paid_by = 1, round(charged * {{draw_from "[0.2, 0.2, 0.25, 0.15, 0.1, 0.3, 0]" 13 skew=1.5}}, 2), 0) as tip
    from rides
),

spoiled as (
    {{synthetic_records "priced"}}
)

select
    {{#if (eq taxi_type "green")}}
    VendorID, pickup as lpep_pickup_datetime, dropoff as lpep_dropoff_datetime, store_and_fwd_flag, RatecodeID,
    PULocationID, DOLocationID, passenger_count, trip_distance, fare_amount, extra, mta_tax, tip_amount, tolls_amount,
    cast(null as double) as ehail_fee, improvement_surcharge, total_amount, nullif(payment_type, 0) as payment_type,
    cast(1 as bigint) as trip_type, congestion_surcharge
    {{else}}
    VendorID, pickup as tpep_pickup_datetime, dropoff as tpep_dropoff_datetime, passenger_count, trip_distance,
    RatecodeID, store_and_fwd_flag, PULocationID, DOLocationID, payment_type, fare_amount, extra, mta_tax, tip_amount,
    tolls_amount, improvement_surcharge, total_amount, congestion_surcharge, Airport_fee
    {{/if}}
    {{#if tolled}}, cbd_congestion_fee{{/if}}
from spoiled
-- As in TLC's files: hour by hour with no order inside an hour, and the Flex Fare trips last.
order by paid_by = 0, day, hour, trip_number, twin
{{/macro}}

{{#macro "any_zone" "stream"}}2 + cast(floor(pow({{draw stream}}, 2) * 262) as integer) * 97 % 262{{/macro}}

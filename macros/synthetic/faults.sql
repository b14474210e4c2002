{{! What is wrong with a made-up trip, or null. Any 5,000 trips in a row have every fault. }}
{{#macro "synthetic_fault" "number" engine="duckdb"}}
list_concat(
            [
                'no_pickup', 'no_dropoff', 'no_distance', 'no_zone', 'unknown_zone', 'no_vendor', 'negative_distance',
                'huge_distance', 'huge_fare', 'reset_clock', 'month_before', 'month_after'
            ],
            repeat(['backwards', 'meter_left_on', 'too_fast', 'zero_fare', 'duplicate'], 3),
            repeat(['instant', 'flex_discount'], 10),
            repeat(['zero_distance', 'no_passengers', 'refund'], 40)
        )[1 + {{number}} % 5000]
{{/macro}}

{{! The records of priced rides, each with its fault. A duplicate and a refund have a second record, their twin. }}
{{#macro "synthetic_records" "rides" engine="duckdb"}}
select
        trip_number, twin, day, hour, paid_by,
        if(fault = 'refund' and twin = 1, -1, 1) as direction,
        cast(case
            when fault = 'no_vendor' then null
            when fault = 'instant' then 7
            when {{draw 14}} < 0.25 then 1
            when {{draw 14}} < 0.998 then 2
            else 6
        end as integer) as VendorID,
        case fault
            when 'reset_clock' then timezone('America/New_York', timestamp '2008-12-31 23:00') + {{some_minutes}}
            when 'month_before' then timezone('America/New_York', first_day - interval 1 hour) + {{some_minutes}}
            when 'month_after' then timezone('America/New_York', first_day + interval 1 month) + {{some_minutes}}
            else started
        end as began,
        if(fault = 'no_pickup', null, timezone('America/New_York', began)) as pickup,
        timezone('America/New_York', began + to_seconds(case fault
            when 'no_dropoff' then null
            when 'backwards' then -seconds
            when 'instant' then 0
            when 'too_fast' then 5
            when 'meter_left_on' then 70000 + floor(20000 * {{draw 16}})
            else seconds
        end)) as dropoff,
        -- A Flex Fare is agreed in an app, and its record leaves out what the driver would enter.
        cast(case
            when paid_by = 0 then null
            when fault = 'no_passengers' then 0
            else {{draw_from "[1, 1, 1, 1, 1, 2, 2, 3, 4, 5]" 17 skew=2}}
        end as bigint) as passenger_count,
        cast(if(paid_by = 0, null, rate) as bigint) as RatecodeID,
        case when paid_by = 0 then null when {{draw 18}} < 0.004 then 'Y' else 'N' end as store_and_fwd_flag,
        cast(case fault
            when 'no_distance' then null
            when 'negative_distance' then -miles
            when 'zero_distance' then 0
            when 'huge_distance' then round(600 + 90000 * pow({{draw 16}}, 4), 2)
            else miles
        end as double) as trip_distance,
        cast(if(fault = 'no_zone', null, from_zone) as integer) as PULocationID,
        cast(if(fault = 'unknown_zone', 999, to_zone) as integer) as DOLocationID,
        cast(case when fault = 'flex_discount' then 0 when direction < 0 then 4 else paid_by end as bigint) as payment_type,
        {{dollars "case fault when 'zero_fare' then 0 when 'huge_fare' then 6000 when 'flex_discount' then -1.5 else fare end"}}
            as fare_amount,
        {{dollars "extra"}} as extra,
        {{dollars "0.5"}} as mta_tax,
        {{dollars "tip"}} as tip_amount,
        {{dollars "tolls"}} as tolls_amount,
        {{dollars "1"}} as improvement_surcharge,
        {{dollars "charged - fare + tip + if(fault = 'flex_discount', 4, abs(fare_amount))"}} as total_amount,
        {{dollars "congestion"}} as congestion_surcharge,
        {{dollars "cbd_fee"}} as cbd_congestion_fee,
        {{dollars "airport"}} as Airport_fee
    from (select *, unnest(if(fault in ('duplicate', 'refund'), [0, 1], [0])) as twin from {{rides}})
{{/macro}}

{{#macro "some_minutes"}}to_seconds(floor({{draw 15}} * 3600)){{/macro}}

{{! Adding 0 turns a negative zero into a plain one. }}
{{#macro "dollars" "amount"}}round(cast({{amount}} as double) * direction, 2) + 0{{/macro}}

{{! For a chart under the filter "zone": the sums by zone while one is chosen, and else the far fewer sums by borough. }}
{{#macro "as_fine_as_needed" "by_zone" "by_borough"}}
(
    select * from {{by_zone}} where $zone is not null
    union all by name
    select * from {{by_borough}} where $zone is null
)
{{/macro}}

{{! A map's shapes. }}
{{#macro "zone_outlines"}}
select location_id, geometry, zone
from {{ref "zone_shapes"}}
left join {{ref "zones"}} using (location_id)
{{/macro}}

{{! The trips between zones under the filter "dates". Whole months come from zone_flows, and the days around them from the trips. }}
{{#macro "flows_in_dates"}}
(
    select taxi_type, pu_location_id, pu_borough, do_location_id, trip_count, total_revenue
    from {{ref "zone_flows"}}
    where ($dates_from is null or month >= $dates_from::date) and ($dates_to is null or last_day(month) <= $dates_to::date)

    union all

    select taxi_type, pu_location_id, pu_borough, do_location_id, 1, total_amount
    from {{ref "trips_enriched"}}
    where day($dates_from::date) > 1
        and pickup_date between $dates_from::date and least(last_day($dates_from::date), $dates_to::date)

    union all

    select taxi_type, pu_location_id, pu_borough, do_location_id, 1, total_amount
    from {{ref "trips_enriched"}}
    where $dates_to::date < last_day($dates_to::date)
        and coalesce($dates_from::date <= date_trunc('month', $dates_to::date), true)
        and pickup_date between date_trunc('month', $dates_to::date)::date and $dates_to::date
)
{{/macro}}

{{!
  For each of some services, the state of every month that one of the services `when_loaded` has, and of those in the gaps
  of up to six months between them.
}}
{{#macro "month_states" "services" "when_loaded"}}
(
    with loaded as (
        select month, lead(month) over (order by month) as next
        from (select distinct month from {{ref "loaded_months"}} where service in ({{when_loaded}}))
    ),
    months as (
        select unnest(
            if(next <= month + interval 7 month, range(month, next, interval 1 month), [month::timestamp])
        )::date as month
        from loaded
    )
    select month, service, name, place, coalesce(state, 'Not loaded') as state, 100 * coverage as percentage
    from months
    cross join (
        values (1, 'yellow', 'Yellow'), (2, 'green', 'Green'), (3, 'fhvhv', 'High-volume'), (4, 'fhv', 'Other for-hire')
    ) as services (place, service, name)
    left join {{ref "loaded_months"}} using (month, service)
    where service in ({{services}})
)
{{/macro}}

{{#macro "market_months"}}{{month_states "'yellow', 'green', 'fhvhv', 'fhv'" "'fhvhv', 'fhv'"}}{{/macro}}

{{! The valid trips of the months that have for-hire files. Spillover into a month that a service lacks is left out. }}
{{#macro "market_trips"}}
(
    select trips.*, borough as pu_borough, zone as pu_zone
    from (
        select month, lower(operator) as service, operator, pu_location_id, trip_count
        from {{ref "market_share"}}
        where operator in ('Yellow', 'Green')
        union all
        select pickup_month, service, company, pu_location_id, trip_count from {{ref "rollup_for_hire"}} where dq_valid
    ) as trips
    semi join {{ref "loaded_months"}} using (month, service)
    left join {{ref "zones"}} on location_id = pu_location_id
    where month in (select month from {{ref "loaded_months"}} where service in ('fhvhv', 'fhv'))
)
{{/macro}}

{{! congestion_pricing for each flow of each loaded month and service, with the number of days that are loaded. }}
{{#macro "toll_months"}}
(
    select
        month, taxi_type, flow, name, place, days, state,
        coalesce(trip_count, 0) as trips,
        coalesce(fee_trip_count, 0) as fee_trips,
        coalesce(fee_total, 0) as fees,
        moved_miles as miles,
        moved_seconds as seconds
    from (select month, taxi_type, count(distinct date) as days from {{ref "hourly_demand"}} group by all)
    join (select month, service as taxi_type, state from {{ref "loaded_months"}}) using (month, taxi_type)
    cross join {{toll_flows}}
    left join {{ref "congestion_pricing"}} using (month, taxi_type, flow)
)
{{/macro}}

{{#macro "toll_flows"}}
(values ('within', 'Within', 1), ('into', 'Into', 2), ('out_of', 'Out of', 3), ('outside', 'Outside', 4)) as flows (flow, name, place)
{{/macro}}

{{! Those rows beside the same service's of a year before, where both months are loaded and TLC's count faults neither. }}
{{#macro "toll_years"}}
(
    with sound as (select * from {{toll_months}} where state in ('Whole', 'Not compared'))
    select
        now.*,
        before.days as days_before,
        before.trips as trips_before,
        before.fees as fees_before,
        before.miles as miles_before,
        before.seconds as seconds_before
    from sound as now
    join sound as before
        on before.month = now.month - interval 1 year and before.taxi_type = now.taxi_type and before.flow = now.flow
)
{{/macro}}

{{! Aggregates over toll_years: each measure now and a year before, and its change. }}
{{#macro "toll_changes"}}
sum(trips / days) / count(distinct month) as daily_trips,
    sum(trips_before / days_before) / count(distinct month) as daily_trips_before,
    100 * (daily_trips / nullif(daily_trips_before, 0) - 1) as trips_change,
    {{safe_divide "sum(miles) * 3600" "sum(seconds)"}} as speed,
    {{safe_divide "sum(miles_before) * 3600" "sum(seconds_before)"}} as speed_before,
    100 * (speed / speed_before - 1) as speed_change,
    sum(fees / days) / count(distinct month) as daily_fees,
    sum(fees_before / days_before) / count(distinct month) as daily_fees_before,
    daily_fees - daily_fees_before as fees_change
{{/macro}}

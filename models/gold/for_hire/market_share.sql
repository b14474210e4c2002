with valid as (
    select pickup_month, pu_location_id, company as operator, trip_count
    from {{ref "rollup_for_hire"}}
    where dq_valid

    union all

    -- With no for-hire trips at all, the taxis would seem to have the market to themselves.
    select pickup_month, pu_location_id, case taxi_type when 'yellow' then 'Yellow' else 'Green' end, trip_count
    from {{ref "rollup_taxis"}}
    where dq_valid and exists (select 1 from {{ref "rollup_for_hire"}})
),

totals as (
    select pickup_month as month, pu_location_id, operator, {{sum_bigint "trip_count"}} as trip_count
    from valid
    group by pickup_month, pu_location_id, operator
)

select
    month,
    pu_location_id,
    operator,
    zones.borough as pu_borough,
    zones.zone as pu_zone,
    trip_count,
    {{safe_divide "trip_count" "sum(trip_count) over (partition by month, pu_location_id)"}} as share
from totals
left join {{ref "zones"}} as zones on zones.location_id = totals.pu_location_id

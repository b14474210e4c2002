with loaded as (
    select month, taxi_type as service from {{ref "hourly_demand"}}

    union

    select pickup_month, service
    from {{ref "rollup_for_hire"}}
    where pickup_month is not null and spillover_count < trip_count
)

select
    loaded.month,
    loaded.service,
    coverage,
    case
        when coverage is null then 'Not compared'
        when coverage < 0.97 then 'Partial'
        when coverage > 1.03 then 'Too many'
        else 'Whole'
    end as state
from loaded
left join {{ref "monthly_indicators"}} as indicators
    on indicators.month = loaded.month and indicators.service = loaded.service

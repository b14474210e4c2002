with rules as (
    select cast(null as string) as flag, cast(null as string) as description where false
    {{#each_rule as |rule|}}
    union all select {{literal rule.name}}, {{literal rule.description}}
    {{/each_rule}}
),

flagged as (
    select dq_flags, trip_count, fare_sum from {{ref "rollup_flags"}} where not dq_valid
)

select
    rules.flag,
    {{sum_bigint "coalesce(flagged.trip_count, 0)"}} as trip_count,
    {{sum_decimal "coalesce(flagged.fare_sum, 0)"}} as fare_amount,
    rules.description
from rules
left join flagged on array_contains(flagged.dq_flags, rules.flag)
group by rules.flag, rules.description

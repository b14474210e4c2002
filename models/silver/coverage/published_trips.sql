-- TLC writes a month as 2026-08 or as 2026-08-01.
with reported as (
    select
        *,
        case
            when month_year like '____-__' or month_year like '____-__-01%'
                then cast(concat(substr(month_year, 1, 7), '-01') as date)
            else {{raise "concat(_source_file, ' has the month \"', month_year, '\", which is not YYYY-MM. Fetch it again.')"}}
        end as month
    from {{ref "raw_monthly_report"}}
    where month_year is not null
),

-- It revises its report, so of several editions the last file by name counts.
ranked as (
    select
        *,
        row_number() over (partition by month, license_class order by _source_file desc, _source_row desc) as recency
    from reported
),

classes as (
    select
        month,
        case
            when license_class in ('Yellow', 'Green') then lower(license_class)
            when license_class = 'FHV - High Volume' then 'fhvhv'
            when license_class in ('FHV - Black Car', 'FHV - Livery', 'FHV - Lux Limo') then 'fhv'
        end as service,
        trips_per_day
    from ranked
    where recency = 1
)

select month, service, {{sum_bigint "trips_per_day"}} as trips_per_day
from classes
where service is not null
group by month, service

-- A raw folder may hold several editions of the lookup. A zone listed twice would double its trips in every join.
with ranked as (
    select
        *,
        row_number() over (partition by LocationID order by _source_file desc, _source_row desc) as recency
    from {{ref "raw_zones"}}
    where LocationID is not null
)

select
    LocationID as location_id,
    Borough as borough,
    Zone as zone,
    service_zone,
    cbd_zones.location_id is not null as in_cbd
from ranked
left join {{ref "cbd_zones"}} as cbd_zones on cbd_zones.location_id = ranked.LocationID
where recency = 1

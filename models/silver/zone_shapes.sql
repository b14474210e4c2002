-- A raw folder may hold several editions of the shapes. A zone takes all its shapes from the last file that has it.
with ranked as (
    select *, rank() over (partition by LocationID order by _source_file desc) as recency
    from {{ref "raw_zone_shapes"}}
    where LocationID is not null and geometry is not null
)

select
    LocationID as location_id,
    cast(row_number() over (partition by LocationID order by _source_row) as integer) as shape_number,
    geometry
from ranked
where recency = 1

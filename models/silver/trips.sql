-- A trip whose two times are its own can be neither a duplicate nor refunded.
with trips as (
    select *, false as is_reversed, false as is_duplicate
    from {{ref "described_trips"}}
    where trips_with_same_times is null

    union all

    select * from {{ref "duplicates_and_refunds"}}
),

judged as (
    select *, not {{breaks_a_rule}} as dq_valid
    from trips
)

select
    {{trip_id}} as trip_id,
    {{trip_columns}},
    -- Building a list is dear, so only the few flagged rows do it.
    case when dq_valid then {{empty_text_list}} else {{broken_rules}} end as dq_flags,
    dq_valid,
    _source_file,
    _source_row
from judged

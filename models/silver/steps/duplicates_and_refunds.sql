-- The few trips that share both their times with another, each compared with the others of the same ride.
with trips as (
    select
        *,
        coalesce(
            total_amount > 0 and min(total_amount) over (partition by pickup_date, {{ride_key}}, abs(total_amount)) < 0,
            false
        ) as is_reversed,
        -- Which duplicate is kept depends on the other rules, so this one must not count yet.
        false as is_duplicate
    from {{ref "described_trips"}}
    where trips_with_same_times is not null
)

select
    {{all_but "is_duplicate"}},
    row_number() over (
        partition by pickup_date, {{ride_key}}, total_amount
        order by {{breaks_a_rule}}, payment_type_id is null, _source_file, _source_row
    ) > 1 as is_duplicate
from trips

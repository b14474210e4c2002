-- A journey whose two times are its own has no duplicate.
with alone as (
    select journeys.*
    from {{ref "journeys_valid"}} as journeys
    anti join {{ref "repeated_times"}} as repeated_times
        on {{has_repeated_times "PickUpDate" "PickUpDateTime" "DropOffDateTime"}}
),

ranked as (
    select
        journeys.*,
        row_number() over (
            partition by PickUpDate, VendorId, PickUpDateTime, DropOffDateTime, PickUpLocationId, DropOffLocationId
            order by
                TotalAmount desc nulls last, TipAmount desc nulls last, TripDistance desc nulls last, PassengerCount desc
        ) as preference
    from {{ref "journeys_valid"}} as journeys
    semi join {{ref "repeated_times"}} as repeated_times
        on {{has_repeated_times "PickUpDate" "PickUpDateTime" "DropOffDateTime"}}
)

select VendorId, {{journey_columns}}
from alone
union all
select VendorId, {{journey_columns}}
from ranked
where preference = 1

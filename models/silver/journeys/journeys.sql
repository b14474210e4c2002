-- Read from bronze and not from trips, so that a change of policy does not rebuild the feed.
select
    vendor_id as VendorId,
    pickup_datetime as PickUpDateTime,
    dropoff_datetime as DropOffDateTime,
    pu_location_id as PickUpLocationId,
    do_location_id as DropOffLocationId,
    passenger_count as PassengerCount,
    trip_distance as TripDistance,
    tip_amount as TipAmount,
    total_amount as TotalAmount,
    pickup_date as PickUpDate
from {{ref "bronze_trips"}}

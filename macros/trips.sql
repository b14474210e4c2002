{{! The bronze columns that yellow and green trips spell alike. }}
{{#macro "meter_columns"}}
VendorID, PULocationID, DOLocationID, RatecodeID, payment_type, passenger_count, trip_distance, store_and_fwd_flag,
        fare_amount, extra, mta_tax, tip_amount, tolls_amount, improvement_surcharge, congestion_surcharge,
        cbd_congestion_fee, total_amount, request_source, source_year, source_month, _source_file, _source_row
{{/macro}}

{{! The same for the trips that came with coordinates. }}
{{#macro "coordinate_columns"}}
VendorID, pickup_datetime, dropoff_datetime,
        pickup_longitude, pickup_latitude, dropoff_longitude, dropoff_latitude,
        RatecodeID, payment_type, passenger_count, trip_distance, store_and_fwd_flag,
        fare_amount, extra, mta_tax, tip_amount, tolls_amount, improvement_surcharge, total_amount,
        source_year, source_month, _source_file, _source_row
{{/macro}}

{{! The condition of a join to repeated_times. Null times match each other. }}
{{#macro "has_repeated_times" "date" "pickup" "dropoff"}}
repeated_times.pickup_date is not distinct from {{date}}
        and repeated_times.pickup_datetime is not distinct from {{pickup}}
        and repeated_times.dropoff_datetime is not distinct from {{dropoff}}
{{/macro}}

{{! The business key without its last part, the total. }}
{{#macro "ride_key"}}taxi_type, vendor_id, pickup_datetime, dropoff_datetime, pu_location_id, do_location_id{{/macro}}

{{#macro "trip_id"}}
substr({{sha256_hex (pipe_joined (list
    "taxi_type" "vendor_id" "pickup_datetime" "dropoff_datetime" "pu_location_id" "do_location_id" "total_amount"
))}}, 1, 32)
{{/macro}}

{{! The columns that trips and trips_enriched share, after trip_id. }}
{{#macro "trip_columns"}}
taxi_type, vendor_id, vendor_name,
    pickup_datetime, dropoff_datetime, pickup_date, pickup_hour, pickup_day_of_week,
    pu_location_id, do_location_id, passenger_count, trip_distance,
    rate_code_id, rate_code, payment_type_id, payment_type, store_and_fwd_flag,
    fare_amount, extra, mta_tax, tip_amount, tolls_amount, improvement_surcharge, congestion_surcharge,
    airport_fee, cbd_congestion_fee, total_amount,
    duration_seconds, speed_mph, tip_pct, is_airport_trip, request_source, is_spillover
{{/macro}}

{{! Whether a trip comes from a file that is named for another month than its pickup's. Never null. }}
{{#macro "is_spillover"}}coalesce(pickup_date not between file_month and last_day(file_month), false){{/macro}}

{{! The columns of every journeys table, after VendorId. }}
{{#macro "journey_columns"}}
PickUpDateTime, DropOffDateTime, PickUpLocationId, DropOffLocationId,
    PassengerCount, TripDistance, TipAmount, TotalAmount, PickUpDate
{{/macro}}

{{! Never null, so that journeys_valid and journeys_invalid share out every journey. }}
{{#macro "is_valid_journey"}}coalesce(PassengerCount >= 1, false){{/macro}}

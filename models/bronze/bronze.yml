anchors:
  - &vendor { name: VendorID, description: The company that supplied the record. See vendor_codes. }
  - &pickup The New York wall-clock time at which the meter was started.
  - &dropoff The New York wall-clock time at which the meter was stopped.
  - &passengers { name: passenger_count, description: The number of passengers that the driver entered. }
  - &distance { name: trip_distance, description: The miles on the meter. }
  - &rate { name: RatecodeID, description: The rate in effect at the end of the trip. See rate_codes. }
  - &stored { name: store_and_fwd_flag, description: Y if the taxi held the record until it had a connection. }
  - &from { name: PULocationID, description: The taxi zone in which the meter was started. }
  - &to { name: DOLocationID, description: The taxi zone in which the meter was stopped. }
  - &payment { name: payment_type, description: How the passenger paid. See payment_types. }
  - &fare { name: fare_amount, description: The fare for time and distance in dollars. }
  - &extra { name: extra, description: Rush-hour and night extras in dollars. }
  - &tax { name: mta_tax, description: The MTA tax in dollars. }
  - &tip { name: tip_amount, description: The tip in dollars. Cash tips are not recorded. }
  - &tolls { name: tolls_amount, description: All tolls in dollars. }
  - &improvement { name: improvement_surcharge, description: The improvement surcharge in dollars. }
  - &total { name: total_amount, description: All that was charged in dollars. }
  - &congestion { name: congestion_surcharge, description: The state's congestion surcharge in dollars. }
  - &cbd { name: cbd_congestion_fee, description: The Congestion Relief Zone fee in dollars. Charged since 2025. }
  - &request { name: request_source, description: Who sent the trip to the taxi. Files have it from 2026-06. }
  - &year { name: source_year, description: The year in the file's name. Null unless that name has TLC's form. }
  - &month
    name: source_month
    description: The month in the file's name. Null unless that name has TLC's form.
    data_tests:
      - accepted_range: { min_value: 1, max_value: 12 }
  - &file { name: _source_file, description: The file's path in the raw folder., data_tests: [not_null] }
  - &row { name: _source_row, description: The row's number in its file., data_tests: [not_null] }
  - &ingested { name: _ingested_at, description: When the file was loaded. }
  - &key
    unique_combination_of_columns:
      combination_of_columns: [_source_file, _source_row]
  - &by_month
    materialized: incremental
    partition_by: [source_year, source_month]

models:
  - name: raw_yellow_trips
    description: Yellow taxi trips as TLC delivers them, typed, with no row dropped.
    config: *by_month
    data_tests: [*key]
    columns:
      - *vendor
      - { name: tpep_pickup_datetime, description: *pickup }
      - { name: tpep_dropoff_datetime, description: *dropoff }
      - *passengers
      - *distance
      - *rate
      - *stored
      - *from
      - *to
      - *payment
      - *fare
      - *extra
      - *tax
      - *tip
      - *tolls
      - *improvement
      - *total
      - *congestion
      - { name: airport_fee, description: The fee for a pickup at LaGuardia or JFK in dollars. }
      - *cbd
      - *request
      - *year
      - *month
      - *file
      - *row
      - *ingested

  - name: raw_green_trips
    description: Green taxi trips as TLC delivers them, typed, with no row dropped.
    config: *by_month
    data_tests: [*key]
    columns:
      - *vendor
      - { name: lpep_pickup_datetime, description: *pickup }
      - { name: lpep_dropoff_datetime, description: *dropoff }
      - *stored
      - *rate
      - *from
      - *to
      - *passengers
      - *distance
      - *fare
      - *extra
      - *tax
      - *tip
      - *tolls
      - { name: ehail_fee, description: The fee for a hail by app in dollars. TLC leaves it empty. }
      - *improvement
      - *total
      - *payment
      - { name: trip_type, description: 1 for a street hail and 2 for a dispatch. }
      - *congestion
      - *cbd
      - *request
      - *year
      - *month
      - *file
      - *row
      - *ingested

  - name: raw_zones
    description: TLC's taxi zone lookup as delivered.
    data_tests: [*key]
    columns:
      - { name: LocationID, description: The zone's number in the trip files. }
      - { name: Borough, description: The borough that the zone lies in. }
      - { name: Zone, description: The zone's name. }
      - { name: service_zone, description: Which taxis may pick up there. }
      - *file
      - *row
      - *ingested

  - name: raw_weather
    description: Open-Meteo's replies as received, with one row for each hour of a reply.
    config: { materialized: incremental }
    data_tests: [*key]
    columns:
      - { name: time, description: The hour at the reply's fixed offset from UTC. }
      - { name: utc_offset_seconds, description: The seconds by which the reply's times are ahead of UTC. }
      - { name: temperature_2m, description: The air temperature two metres above ground. }
      - { name: precipitation, description: The rain and snow of the hour before. }
      - { name: windspeed_10m, description: The wind speed ten metres above ground. }
      - { name: temperature_unit, description: The unit of temperature_2m. }
      - { name: precipitation_unit, description: The unit of precipitation. }
      - { name: windspeed_unit, description: The unit of windspeed_10m. }
      - *file
      - *row
      - *ingested

  # The columns of these tables take their descriptions from their sources.
  - name: raw_yellow_coordinate_trips
    description: Yellow taxi trips from the files that have coordinates in place of zone ids, with no row dropped.
    config: *by_month
    data_tests: [*key]
    columns: [*month]

  - name: raw_green_coordinate_trips
    description: Green taxi trips from the files that have coordinates in place of zone ids, with no row dropped.
    config: *by_month
    data_tests: [*key]
    columns: [*month]

  - name: raw_fhvhv_trips
    description: Trips of Uber, Lyft and other high-volume services as TLC delivers them, typed, with no row dropped.
    config: *by_month
    data_tests: [*key]
    columns: [*month]

  - name: raw_fhv_trips
    description: Trips of the other for-hire bases as TLC delivers them, typed, with no row dropped.
    config: *by_month
    data_tests: [*key]
    columns:
      - name: dispatching_base_num
        description: The licence of the base that dispatched the trip, from whichever of its two columns has it.
      - *month

  - name: raw_zone_shapes
    description: The shapes of the taxi zones, in longitude and latitude.
    data_tests: [*key]

  - name: raw_monthly_report
    description: TLC's monthly indicators as delivered.
    data_tests: [*key]

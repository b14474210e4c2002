models:
  - name: trips
    description: >-
      Every yellow and green trip under one set of column names, flagged with the rules that it breaks and never
      dropped.
    config:
      materialized: incremental
      partition_by: [pickup_date, taxi_type]
      sort_by: [pu_location_id, pickup_datetime]
      # Several groups to a day, so that a query for one zone can skip most of a file.
      parquet: { row_group_size: 16384 }
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [_source_file, _source_row]
      - expression_is_true:
          name: trips_are_valid_when_not_flagged
          expression: dq_valid = ({{list_length "dq_flags"}} = 0)
      - share_at_most:
          name: few_trips_are_flagged
          description: >-
            The policy leaves out many trips. `dq_summary` says by which rules. Pick another `dq_policy`, or raise
            `max_flagged_share`.
          condition: not dq_valid
          share: '{{var "max_flagged_share"}}'
          severity: warn
    columns:
      - &trip_id
        name: trip_id
        data_type: varchar
        description: >-
          The first 32 hex digits of the SHA-256 of the business key: taxi type, vendor, both times, both zones and
          total. Unique among the valid rows of a policy that has the duplicate rule.
        data_tests: [not_null]
      - &taxi_type
        name: taxi_type
        data_type: varchar
        description: Which fleet made the trip.
        data_tests:
          - not_null
          - accepted_values: { values: [yellow, green] }
      - &vendor_id
        name: vendor_id
        data_type: integer
        description: The code of the company that supplied the record.
      - &vendor_name
        name: vendor_name
        data_type: varchar
        description: That company's name, or Unknown.
        data_tests:
          - not_null
          - relationships: { to: ref('vendor_codes'), field: vendor_name, where: vendor_name <> 'Unknown' }
      - &pickup_datetime
        name: pickup_datetime
        data_type: timestamp
        description: The New York wall-clock time of the pickup, in whole seconds.
      - &dropoff_datetime
        name: dropoff_datetime
        data_type: timestamp
        description: The New York wall-clock time of the dropoff, in whole seconds.
      - &pickup_date
        name: pickup_date
        data_type: date
        description: The date of the pickup.
      - &pickup_hour
        name: pickup_hour
        data_type: integer
        description: The hour of the pickup, from 0 to 23.
        data_tests:
          - accepted_range: { min_value: 0, max_value: 23 }
      - &pickup_day_of_week
        name: pickup_day_of_week
        data_type: integer
        description: The weekday of the pickup, from 1 (Monday) to 7 (Sunday).
        data_tests:
          - accepted_range: { min_value: 1, max_value: 7 }
      - &pu_location_id
        name: pu_location_id
        data_type: integer
        description: The taxi zone of the pickup.
      - &do_location_id
        name: do_location_id
        data_type: integer
        description: The taxi zone of the dropoff.
      - &passenger_count
        name: passenger_count
        data_type: integer
        description: The number of passengers that the driver entered. Often null.
      - &trip_distance
        name: trip_distance
        data_type: decimal(12,2)
        description: The miles on the meter.
      - &rate_code_id
        name: rate_code_id
        data_type: integer
        description: The code of the rate in effect at the end of the trip.
      - &rate_code
        name: rate_code
        data_type: varchar
        description: That rate's label, or Unknown.
        data_tests:
          - not_null
          - relationships: { to: ref('rate_codes'), field: rate_code }
      - &payment_type_id
        name: payment_type_id
        data_type: integer
        description: The code of the way the passenger paid.
      - &payment_type
        name: payment_type
        data_type: varchar
        description: That way's label, or Unknown.
        data_tests:
          - not_null
          - relationships: { to: ref('payment_types'), field: payment_type }
      - &store_and_fwd_flag
        name: store_and_fwd_flag
        data_type: varchar
        description: Y if the taxi held the record until it had a connection.
      - &fare_amount
        name: fare_amount
        data_type: decimal(12,2)
        description: The fare for time and distance, in dollars.
      - &extra
        name: extra
        data_type: decimal(12,2)
        description: Rush-hour and night extras, in dollars.
      - &mta_tax
        name: mta_tax
        data_type: decimal(12,2)
        description: The MTA tax, in dollars.
      - &tip_amount
        name: tip_amount
        data_type: decimal(12,2)
        description: The tip, in dollars. Cash tips are not recorded.
      - &tolls_amount
        name: tolls_amount
        data_type: decimal(12,2)
        description: All tolls, in dollars.
      - &improvement_surcharge
        name: improvement_surcharge
        data_type: decimal(12,2)
        description: The improvement surcharge, in dollars.
      - &congestion_surcharge
        name: congestion_surcharge
        data_type: decimal(12,2)
        description: The state's congestion surcharge, in dollars.
      - &airport_fee
        name: airport_fee
        data_type: decimal(12,2)
        description: The fee for a pickup at LaGuardia or JFK, in dollars. Null for green taxis.
      - &cbd_congestion_fee
        name: cbd_congestion_fee
        data_type: decimal(12,2)
        description: The Congestion Relief Zone fee, in dollars. Null before 2025.
      - &total_amount
        name: total_amount
        data_type: decimal(12,2)
        description: All that was charged, in dollars.
      - &duration_seconds
        name: duration_seconds
        data_type: bigint
        description: The seconds that really passed, allowing for the two nights on which the clocks change.
      - &speed_mph
        name: speed_mph
        data_type: double
        description: Miles per hour. Null unless the duration is positive.
      - &tip_pct
        name: tip_pct
        data_type: double
        description: The tip as a percentage of the fare. Null unless the fare is positive.
      - &is_airport_trip
        name: is_airport_trip
        data_type: boolean
        description: Whether the trip starts or ends at Newark, JFK or LaGuardia, or has the JFK or Newark rate.
        data_tests: [not_null]
      - &request_source
        name: request_source
        data_type: varchar
        description: Who sent the trip to the taxi, such as HV0003 for Uber. Null before 2026-06.
      - &is_spillover
        name: is_spillover
        data_type: boolean
        description: Whether the trip comes from a file that is named for another month than its pickup's.
        data_tests: [not_null]
      - name: dq_flags
        data_type: varchar[]
        description: The rules of the active policy that the row breaks, in the policy's order.
        data_tests: [not_null]
      - name: dq_valid
        data_type: boolean
        description: Whether the row breaks none.
        data_tests: [not_null]
      - &_source_file
        name: _source_file
        data_type: varchar
        description: The path, in the raw folder, of the trip's file.
        data_tests: [not_null]
      - &_source_row
        name: _source_row
        data_type: bigint
        description: The trip's row number in that file.
        data_tests: [not_null]

  - name: trips_enriched
    description: >-
      The valid trips, one row each, with the names of their zones and the weather in the hour of the pickup.
    config:
      materialized: incremental
      partition_by: [pickup_date]
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [_source_file, _source_row]
      - unique:
          column_name: trip_id
          where: '{{policy_has "duplicate"}}'
      - relationships: { column_name: pu_location_id, to: ref('zones'), field: location_id, severity: warn }
      - relationships: { column_name: do_location_id, to: ref('zones'), field: location_id, severity: warn }
      - equal_total:
          name: joins_neither_add_nor_lose_trips
          total: count(*)
          compare_model: ref('trips')
          compare_total: count(*)
          compare_where: dq_valid
      - equal_total:
          name: trips_enriched_revenue_adds_up
          total: sum(total_amount)
          compare_model: ref('trips')
          compare_total: sum(total_amount)
          compare_where: dq_valid
      - share_at_most:
          name: few_trips_lack_weather
          description: >-
            Many trips have no weather for their hour. Get it for the months of your trips with
            `taxi fetch --select open_meteo --from YYYY-MM --to YYYY-MM`, or raise `max_missing_weather_share`.
          condition: temperature_2m is null
          share: '{{var "max_missing_weather_share"}}'
          severity: warn
    columns:
      - *trip_id
      - *taxi_type
      - *vendor_id
      - *vendor_name
      - *pickup_datetime
      - *dropoff_datetime
      - *pickup_date
      - *pickup_hour
      - *pickup_day_of_week
      - *pu_location_id
      - *do_location_id
      - *passenger_count
      - *trip_distance
      - *rate_code_id
      - *rate_code
      - *payment_type_id
      - *payment_type
      - *store_and_fwd_flag
      - *fare_amount
      - *extra
      - *mta_tax
      - *tip_amount
      - *tolls_amount
      - *improvement_surcharge
      - *congestion_surcharge
      - *airport_fee
      - *cbd_congestion_fee
      - *total_amount
      - *duration_seconds
      - *speed_mph
      - *tip_pct
      - *is_airport_trip
      - *request_source
      - *is_spillover
      - name: pu_borough
        data_type: varchar
        description: The borough of the pickup.
      - name: pu_zone
        data_type: varchar
        description: The name of the pickup zone.
      - name: do_borough
        data_type: varchar
        description: The borough of the dropoff.
      - name: do_zone
        data_type: varchar
        description: The name of the dropoff zone.
      - name: temperature_2m
        data_type: double
        description: The temperature at the start of the hour of the pickup, in °C.
      - name: precipitation
        data_type: double
        description: The rain and snow that fell in the hour of the pickup, in mm.
      - name: windspeed_10m
        data_type: double
        description: The wind speed at the start of the hour of the pickup, in km/h.
      - *_source_file
      - *_source_row

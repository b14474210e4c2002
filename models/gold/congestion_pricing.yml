models:
  - name: congestion_pricing
    description: >-
      Trips, speeds and fees in and around Manhattan's tolled area, for each month and service. The toll began on
      2025-01-05. A difference between two months is a change, and does not show its cause.
    config:
      materialized: incremental
      partition_by: [month]
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [month, taxi_type, flow]
      - equal_total:
          name: congestion_pricing_trips_add_up
          total: sum(trip_count)
          compare_model: ref('trips_enriched')
          compare_total: count(*)
    columns:
      - name: month
        data_type: date
        description: The first day of the month of the pickup.
      - name: taxi_type
        data_type: varchar
        description: Yellow or green.
        data_tests: [not_null]
      - name: flow
        data_type: varchar
        description: Whether the trips run within, into, out_of or outside the tolled zones. An unknown zone is outside.
        data_tests:
          - not_null
          - accepted_values: { values: [within, into, out_of, outside] }
      - name: trip_count
        data_type: bigint
        description: The number of valid trips.
        data_tests:
          - not_null
          - accepted_range: { min_value: 1 }
      - name: avg_fare_amount
        data_type: double
        description: Their mean fare, in dollars.
      - name: avg_speed_mph
        data_type: double
        description: The miles over the hours of those with a positive distance and duration.
      - name: fee_trip_count
        data_type: bigint
        description: How many have a positive cbd_congestion_fee.
        data_tests: [not_null]
      - name: fee_total
        data_type: decimal(18,2)
        description: The sum of their fees, in dollars.
        data_tests: [not_null]
      - name: moved_miles
        data_type: decimal(18,2)
        description: The miles behind avg_speed_mph. Sum these to get the speed of several rows.
      - name: moved_seconds
        data_type: bigint
        description: The seconds behind avg_speed_mph.

models:
  - name: zone_flows
    description: >-
      Where trips go: their number, revenue and time for each month, service and pair of zones.
    config:
      materialized: incremental
      partition_by: [month]
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [month, taxi_type, pu_location_id, do_location_id]
      - equal_total:
          name: zone_flows_trips_add_up
          total: sum(trip_count)
          compare_model: ref('trips_enriched')
          compare_total: count(*)
      - equal_total:
          name: zone_flows_revenue_adds_up
          total: sum(total_revenue)
          compare_model: ref('rollup_pickups')
          compare_total: sum(total_sum)
    columns:
      - name: month
        data_type: date
        description: The first day of the month of the pickup.
      - name: taxi_type
        data_type: varchar
        description: Yellow or green.
        data_tests: [not_null]
      - name: pu_location_id
        data_type: integer
        description: The taxi zone of the pickup.
      - name: do_location_id
        data_type: integer
        description: The taxi zone of the dropoff.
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
      - name: trip_count
        data_type: bigint
        description: The number of valid trips.
        data_tests:
          - not_null
          - accepted_range: { min_value: 1 }
      - name: total_revenue
        data_type: decimal(18,2)
        description: The sum of their totals, in dollars.
      - name: avg_fare_amount
        data_type: double
        description: Their mean fare, in dollars.
      - name: avg_trip_distance
        data_type: double
        description: Their mean distance, in miles.
      - name: median_duration_seconds
        data_type: double
        description: Their exact median duration. Of an even number of trips, the mean of the middle two.
      - name: fare_sum
        data_type: decimal(18,2)
        description: The sum of their fares, in dollars. Over fare_count, it gives the mean fare of several rows.
      - name: fare_count
        data_type: bigint
        description: How many have a fare.
      - name: fee_trip_count
        data_type: bigint
        description: How many have a positive cbd_congestion_fee.
      - name: fee_total
        data_type: decimal(18,2)
        description: The sum of their congestion fees, in dollars.
      - name: moved_miles
        data_type: decimal(18,2)
        description: The miles of those with a positive distance and duration.
      - name: moved_seconds
        data_type: bigint
        description: The seconds of the same trips.

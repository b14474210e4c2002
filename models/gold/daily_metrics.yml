models:
  - name: daily_metrics
    description: Trips, fares and weather for each day that has a valid trip.
    config:
      materialized: incremental
      partition_by: [date]
    data_tests:
      - equal_total:
          name: daily_metrics_trips_add_up
          total: sum(total_trips)
          compare_model: ref('trips_enriched')
          compare_total: count(*)
      - expression_is_true:
          name: payment_types_add_up_to_the_day
          expression: total_trips = {{sum_of_map_values "payment_type_counts"}}
    columns:
      - name: date
        data_type: date
        description: The date of the pickup.
        data_tests: [unique]
      - name: total_trips
        data_type: bigint
        description: The number of valid trips.
        data_tests:
          - not_null
          - accepted_range: { min_value: 1 }
      - name: avg_fare_amount
        data_type: double
        description: Their mean fare, in dollars.
      - name: avg_total_amount
        data_type: double
        description: Their mean total, in dollars.
      - name: avg_trip_distance
        data_type: double
        description: Their mean distance, in miles.
      - name: surge_proxy
        data_type: double
        description: "The sum of their totals less tips, over the sum of their fares: how much extras and tolls added."
      - name: payment_type_counts
        data_type: map(varchar, bigint)
        description: The number of trips for each payment type that occurs.
        data_tests: [not_null]
      - name: avg_temp
        data_type: double
        description: The mean temperature over the day's hours, in °C.
        data_tests:
          - accepted_range: { min_value: -60, max_value: 60 }
      - name: total_precip
        data_type: double
        description: The day's rain and snow, in mm.
        data_tests:
          - accepted_range: { min_value: 0 }
      - name: is_spillover
        data_type: boolean
        description: >-
          Whether all the day's trips come from the files of other months. Such a day has a handful, so leave it out of
          any average over days.
        data_tests: [not_null]

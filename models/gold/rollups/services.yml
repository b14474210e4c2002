models:
  - name: rollup_taxis
    description: Counts of all taxi trips for each month, fleet and zone, under market_share and monthly_indicators.
    config: { materialized: view, partition_by: [] }
    columns:
      - &pickup_month { name: pickup_month, data_type: date, description: The first day of the month of the pickup. }
      - { name: taxi_type, data_type: varchar, description: Which fleet made the trips. }
      - { name: pu_location_id, data_type: integer, description: The taxi zone of the pickup. }
      - { name: dq_valid, data_type: boolean, description: Whether the trips are valid. }
      - { name: trip_count, data_type: bigint, description: The number of trips. }
      - &duration_sum { name: duration_sum, data_type: bigint, description: "The sum of their durations, in seconds." }
      - { name: duration_count, data_type: bigint, description: How many have a duration. }

  - name: rollup_for_hire
    description: Sums of all for-hire trips for each month, company and zone, under the gold tables that cover them.
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [pickup_month, service, company, pu_location_id, dq_valid, has_fare]
    columns:
      - *pickup_month
      - { name: service, data_type: varchar, description: fhvhv or fhv. }
      - { name: company, data_type: varchar, description: "Juno, Uber, Via, Lyft or Other." }
      - { name: pu_location_id, data_type: integer, description: The taxi zone of the pickup. }
      - { name: dq_valid, data_type: boolean, description: Whether the trips are valid. }
      - { name: has_fare, data_type: boolean, description: Whether their records have a fare. }
      - { name: trip_count, data_type: bigint, description: The number of trips., data_tests: [not_null] }
      - *duration_sum
      - { name: duration_count, data_type: bigint, description: How many have a duration. }
      - { name: shared_count, data_type: bigint, description: How many were shared. }
      - { name: wait_sum, data_type: bigint, description: "The sum of their waits, in seconds." }
      - { name: wait_count, data_type: bigint, description: How many have a wait. }
      - { name: fare_sum, data_type: "decimal(18,2)", description: "The sum of their fares, in dollars." }
      - { name: pay_sum, data_type: "decimal(18,2)", description: "The sum of their drivers' pay, in dollars." }
      - { name: paid_count, data_type: bigint, description: How many report a positive pay. }
      - { name: paid_pay_sum, data_type: "decimal(18,2)", description: "The sum of those trips' pay, in dollars." }
      - { name: paid_fare_sum, data_type: "decimal(18,2)", description: "The sum of those trips' fares, in dollars." }
      - { name: paid_duration_sum, data_type: bigint, description: "The sum of those trips' durations, in seconds." }
      - { name: spillover_count, data_type: bigint, description: How many come from the file of another month. }

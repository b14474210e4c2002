# Fine enough for the dashboards' filters. They hold sums and counts, so an average of any part of them is exact.
models:
  - name: rollup_pickups
    description: >-
      Sums of the valid trips for each day, service, pickup zone, vendor and payment type, under the trips dashboard
      and the rollups by day, borough, zone and vendor.
    columns:
      - &pickup_month { name: pickup_month, data_type: date, description: The first day of the month of the pickup. }
      - &pickup_date { name: pickup_date, data_type: date, description: The date of the pickup. }
      - &taxi_type { name: taxi_type, data_type: varchar, description: Yellow or green. }
      - &zone { name: pu_location_id, data_type: integer, description: The taxi zone of the pickup. }
      - { name: vendor_id, data_type: integer, description: The code of the company that supplied the records. }
      - { name: payment_type, data_type: varchar, description: How the passenger paid. }
      - { name: moved, data_type: boolean, description: Whether the trips have a positive distance and duration. }
      - &trip_count { name: trip_count, data_type: bigint, description: The number of trips. }
      - { name: passenger_count, data_type: bigint, description: The sum of their passenger counts. }
      - { name: total_sum, data_type: 'decimal(18,2)', description: 'The sum of their totals, in dollars.' }
      - &fare_sum { name: fare_sum, data_type: 'decimal(18,2)', description: 'The sum of their fares, in dollars.' }
      - { name: fare_count, data_type: bigint, description: How many have a fare. }
      - { name: tip_pct_sum, data_type: double, description: The sum of their tip percentages. }
      - { name: tip_pct_count, data_type: bigint, description: How many have a tip percentage. }
      - { name: distance_sum, data_type: 'decimal(18,2)', description: 'The sum of their distances, in miles.' }
      - &duration_sum { name: duration_sum, data_type: bigint, description: 'The sum of their durations, in seconds.' }
      - { name: borough, data_type: varchar, description: 'The borough of the pickup, or Unknown.' }

  - name: rollup_flag_days
    description: >-
      Sums of all trips for each day, service, pickup zone and set of broken rules, under the quality dashboard,
      rollup_flags and rollup_taxis.
    columns:
      - *pickup_month
      - *pickup_date
      - *taxi_type
      - *zone
      - { name: dq_valid, data_type: boolean, description: Whether the trips break no rule. }
      - { name: dq_flags, data_type: 'varchar[]', description: The rules that they break. }
      - *trip_count
      - *fare_sum
      - *duration_sum
      - { name: duration_count, data_type: bigint, description: How many have a duration. }

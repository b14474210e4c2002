anchors:
  # For a rollup of another rollup, which is quicker to sum again than to store.
  - &view { materialized: view, partition_by: [] }
  - &count { name: trip_count, data_type: bigint, description: The number of trips. }

models:
  - name: rollup_day_hours
    description: Sums of the valid trips for each day, hour and service, under hourly_demand and rollup_hours.
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [pickup_date, taxi_type, pickup_hour]
    columns:
      - &pickup_month
        name: pickup_month
        data_type: date
        description: The first day of the month of the pickup.
      - &pickup_date
        name: pickup_date
        data_type: date
        description: The date of the pickup.
      - name: taxi_type
        data_type: varchar
        description: Yellow or green.
      - &weekday
        name: pickup_day_of_week
        data_type: integer
        description: The weekday of the pickup, from 1 (Monday) to 7 (Sunday).
      - &hour
        name: pickup_hour
        data_type: integer
        description: The hour of the pickup, from 0 to 23.
      - &trip_count
        name: trip_count
        data_type: bigint
        description: The number of trips.
        data_tests:
          - not_null
          - accepted_range: { min_value: 1 }
      - name: spillover_count
        data_type: bigint
        description: How many come from the file of another month.
      - &duration_sum
        name: duration_sum
        data_type: bigint
        description: The sum of their durations, in seconds.
      - &duration_count
        name: duration_count
        data_type: bigint
        description: How many have a duration.
      - &fare_sum
        name: fare_sum
        data_type: decimal(18,2)
        description: The sum of their fares, in dollars.
      - &fare_count
        name: fare_count
        data_type: bigint
        description: How many have a fare.
      - &distance_sum
        name: distance_sum
        data_type: decimal(18,2)
        description: The sum of their distances, in miles.
      - &distance_count
        name: distance_count
        data_type: bigint
        description: How many have a distance.

  - name: rollup_hours
    description: The same sums for each month and hour of the week, under hourly_patterns.
    config: *view
    columns:
      [*pickup_month, *weekday, *hour, *count, *duration_sum, *duration_count, *fare_sum, *fare_count, *distance_sum, *distance_count]

  - name: rollup_zones
    description: >-
      Sums of the valid trips with a positive distance and duration for each month and zone, under zone_efficiency.
    config: *view
    columns:
      - *pickup_month
      - name: pu_location_id
        data_type: integer
        description: The taxi zone of the pickup.
      - *count
      - *fare_sum
      - *distance_sum
      - *duration_sum

  - name: rollup_fares
    description: How often each fare occurs for each month, payment type and rate, under fare_analysis.
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [pickup_month, payment_type, rate_code, fare_amount]
    columns:
      - *pickup_month
      - name: payment_type
        data_type: varchar
        description: How the passenger paid.
      - name: rate_code
        data_type: varchar
        description: The rate in effect at the end of the trip.
      - name: fare_amount
        data_type: decimal(12,2)
        description: The fare, in dollars.
      - *trip_count
      - name: tip_pct_sum
        data_type: double
        description: The sum of their tip percentages.
      - name: tip_pct_count
        data_type: bigint
        description: How many have a tip percentage.

  - name: rollup_vendor_days
    description: Sums of the valid trips for each day and vendor, under trips_by_vendor_date.
    config: *view
    columns:
      - *pickup_month
      - *pickup_date
      - name: vendor_id
        data_type: integer
        description: The code of the company that supplied the records.
      - *count
      - name: passenger_count
        data_type: bigint
        description: The sum of their passenger counts.
      - name: total_revenue
        data_type: decimal(18,2)
        description: The sum of their totals, in dollars.

  - name: rollup_flags
    description: Sums of all trips for each month and set of broken rules, under dq_summary and dq_impact.
    config: *view
    columns:
      - *pickup_month
      - name: dq_valid
        data_type: boolean
        description: Whether the trips break no rule.
      - name: dq_flags
        data_type: varchar[]
        description: The rules that they break.
      - *count
      - *fare_sum

  - name: rollup_routes
    description: >-
      Sums of the deduplicated journeys for each month, vendor and pair of zones, under locations and vendors.
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [pickup_month, VendorId, PickUpLocationId, DropOffLocationId]
      - equal_total:
          name: rollup_routes_journeys_add_up
          total: sum(journey_count)
          compare_model: ref('journeys_deduped')
          compare_total: count(*)
    columns:
      - *pickup_month
      - name: VendorId
        data_type: integer
        description: The code of the company that supplied the records, or 999.
      - name: PickUpLocationId
        data_type: integer
        description: The taxi zone of the pickup.
      - name: DropOffLocationId
        data_type: integer
        description: The taxi zone of the dropoff.
      - name: journey_count
        data_type: bigint
        description: The number of journeys.
        data_tests:
          - not_null
          - accepted_range: { min_value: 1 }
      - name: total_sum
        data_type: decimal(18,2)
        description: The sum of their totals, in dollars.
      - name: total_count
        data_type: bigint
        description: How many have a total.
      - name: tip_sum
        data_type: decimal(18,2)
        description: The sum of their tips, in dollars.
      - name: tip_count
        data_type: bigint
        description: How many have a tip.
      - *distance_sum
      - *distance_count

# The rollups that only the dashboards read. They hold sums and counts, so an average of any part of them is exact.
anchors:
  - &pickup_month { name: pickup_month, data_type: date, description: The first day of the month of the pickup. }
  - &pickup_date { name: pickup_date, data_type: date, description: The date of the pickup. }
  - &taxi_type { name: taxi_type, data_type: varchar, description: Yellow or green. }
  - &zone { name: pu_location_id, data_type: integer, description: The taxi zone of the pickup. }
  - &vendor_id { name: vendor_id, data_type: integer, description: The code of the company that supplied the records. }
  - &payment_type { name: payment_type, data_type: varchar, description: How the passenger paid. }
  - &moved { name: moved, data_type: boolean, description: Whether the trips have a positive distance and duration. }
  - &trip_count { name: trip_count, data_type: bigint, description: The number of trips. }
  - &total_sum { name: total_sum, data_type: 'decimal(18,2)', description: 'The sum of their totals, in dollars.' }
  - &fare_sum { name: fare_sum, data_type: 'decimal(18,2)', description: 'The sum of their fares, in dollars.' }
  - &fare_count { name: fare_count, data_type: bigint, description: How many have a fare. }
  - &tip_pct_sum { name: tip_pct_sum, data_type: double, description: The sum of their tip percentages. }
  - &tip_pct_count { name: tip_pct_count, data_type: bigint, description: How many have a tip percentage. }
  - &distance_sum { name: distance_sum, data_type: 'decimal(18,2)', description: 'The sum of their distances, in miles.' }
  - &duration_sum { name: duration_sum, data_type: bigint, description: 'The sum of their durations, in seconds.' }
  - &borough { name: borough, data_type: varchar, description: 'The borough of the pickup, or Unknown.' }

models:
  - name: rollup_pickup_days
    description: The sums of rollup_pickups over all vendors and payment types. Most charts of the trips dashboard need no more.
    columns:
      - *pickup_month
      - *pickup_date
      - *taxi_type
      - *zone
      - *borough
      - *moved
      - *trip_count
      - *total_sum
      - *fare_sum
      - *fare_count
      - *distance_sum
      - *duration_sum

  - name: rollup_borough_payments
    description: The sums of rollup_pickups by borough, for the charts of payments and vendors while no zone is chosen.
    columns:
      - *pickup_month
      - *pickup_date
      - *taxi_type
      - *borough
      - *vendor_id
      - *payment_type
      - *trip_count
      - *total_sum
      - *fare_sum
      - *fare_count
      - *tip_pct_sum
      - *tip_pct_count

  - name: rollup_pickup_hours
    description: The number of valid trips for each day, hour, service and pickup zone, under the trips dashboard.
    data_tests:
      - equal_total:
          name: rollup_pickup_hours_trips_add_up
          total: sum(trip_count)
          compare_model: ref('rollup_pickups')
          compare_total: sum(trip_count)
    columns:
      - *pickup_month
      - *pickup_date
      - *taxi_type
      - *zone
      - &weekday { name: pickup_day_of_week, data_type: integer, description: 'The weekday, from 1 (Monday) to 7 (Sunday).' }
      - &hour { name: pickup_hour, data_type: integer, description: 'The hour of the pickup, from 0 to 23.' }
      - *trip_count
      - *borough

  - name: rollup_borough_hours
    description: The same numbers over each borough's zones, for the chart of hours while no zone is chosen.
    columns: [*pickup_month, *pickup_date, *taxi_type, *borough, *weekday, *hour, *trip_count]

name: taxi
description: New York's taxi and for-hire trips, checked, joined to zones and weather, and summed up for analysis.

layers:
  gold:
    description: Start here. Small tables that answer a question each, over valid trips.
  silver:
    description: One row per trip, zone or hour. For a question that gold does not answer, query `trips_enriched`.
  bronze:
    description: The raw files as they were delivered, with types and nothing dropped.
  seeds:
    description: Short lists of codes and their names.
  sources:
    description: The raw files. `taxi fetch` downloads them.

vars:
  # Which of dq_policies decides what a valid trip is.
  dq_policy: standard

  # The first and last pickup date to analyse, as YYYY-MM-DD. Setting either adds the rule outside_window to the policy.
  start_date: null
  end_date: null

  # A rule flags the rows of silver.trips for which its SQL condition is true; a null condition flags nothing.
  # {{limit}} is the policy's limit for the rule, or else the rule's own. See docs/transformations.md.
  dq_rules:
    missing_time:
      description: The pickup or dropoff time is missing.
      condition: pickup_datetime is null or dropoff_datetime is null
    missing_pickup_time:
      description: The pickup time is missing.
      condition: pickup_datetime is null
    missing_measure:
      description: The distance, fare or total is missing.
      condition: trip_distance is null or fare_amount is null or total_amount is null
    missing_location:
      description: The pickup or dropoff zone is missing.
      condition: pu_location_id is null or do_location_id is null
    unknown_location:
      description: The pickup or dropoff zone is outside 1 to 265.
      condition: pu_location_id not between 1 and 265 or do_location_id not between 1 and 265
    negative_duration:
      description: The trip ends before it starts.
      condition: duration_seconds < 0
    zero_duration:
      description: The trip ends in the second it starts.
      condition: duration_seconds = 0
    excessive_duration:
      description: The trip lasts over {{limit}} hours.
      condition: duration_seconds > {{limit}} * 3600
      limit: 6
    negative_distance:
      description: The distance is negative.
      condition: trip_distance < 0
    zero_distance:
      description: The distance is zero.
      condition: trip_distance = 0
    excessive_distance:
      description: The distance is over {{limit}} miles.
      condition: trip_distance > {{limit}}
      limit: 500
    negative_fare:
      description: The fare is negative.
      condition: fare_amount < 0
    zero_fare:
      description: The fare is zero.
      condition: fare_amount = 0
    excessive_fare:
      description: The fare is over {{limit}} dollars.
      condition: fare_amount > {{limit}}
      limit: 1000
    negative_total:
      description: The total is negative.
      condition: total_amount < 0
    implausible_speed:
      description: The average speed is over {{limit}} mph.
      # Multiplied out, so that no rounding decides a trip at the limit.
      condition: duration_seconds > 0 and trip_distance * 3600 > duration_seconds * {{limit}}
      limit: 100
    stray_date:
      description: The pickup is over {{limit}} days outside the month of its file.
      condition: pickup_date not between file_month - {{limit}} and last_day(file_month) + {{limit}}
      limit: 7
    reversed_charge:
      description: Another row cancels this charge with the same total, negated.
      condition: is_reversed
    duplicate:
      description: Another row with the same business key is kept.
      condition: is_duplicate
    outside_window:
      description: The pickup date is before start_date or after end_date.
      condition: pickup_date < {{date_var "start_date"}} or pickup_date > {{date_var "end_date"}}

  dq_policies:
    standard:
      description: Trips that plausibly took place and were not refunded.
      rules:
        - missing_time
        - missing_measure
        - missing_location
        - unknown_location
        - negative_duration
        - zero_duration
        - excessive_duration
        - negative_distance
        - excessive_distance
        - negative_fare
        - excessive_fare
        - negative_total
        - implausible_speed
        - stray_date
        - reversed_charge
        - duplicate
      limits: { excessive_duration: 6, excessive_distance: 500, excessive_fare: 1000 }
    paid:
      description: Trips that went somewhere and had a fare.
      rules:
        - missing_time
        - missing_measure
        - missing_location
        - negative_duration
        - zero_duration
        - negative_distance
        - zero_distance
        - excessive_distance
        - negative_fare
        - zero_fare
        - excessive_fare
      limits: { excessive_distance: 999.99, excessive_fare: 4999.99 }
    lenient:
      description: Everything but the impossible and the repeated.
      rules: [missing_time, missing_measure, negative_duration, negative_distance, negative_fare, duplicate]
    settled:
      description: Trips that took time and whose total is not negative.
      rules: [missing_time, missing_measure, negative_duration, zero_duration, negative_total]
    bounded:
      description: Trips whose every field is within wide bounds.
      rules:
        - missing_time
        - missing_measure
        - missing_location
        - unknown_location
        - negative_duration
        - zero_duration
        - excessive_duration
        - negative_distance
        - excessive_distance
        - negative_fare
        - excessive_fare
        - duplicate
      limits: { excessive_duration: 24, excessive_distance: 500, excessive_fare: 1000 }

  # What a valid row of silver.for_hire_trips is. Two riders can share every column, so none is a duplicate.
  for_hire_policy:
    rules:
      - missing_pickup_time
      - negative_duration
      - excessive_duration
      - negative_distance
      - excessive_distance
      - negative_fare
      - stray_date
    limits: { excessive_duration: 6, excessive_distance: 500 }

  # `taxi test` warns when a larger share of trips is flagged, or has no weather.
  max_flagged_share: 0.1
  max_missing_weather_share: 0.05

# What `taxi fetch` gets when it is given no dates. With `to: latest` it picks up each new month.
fetch:
  from: 2024-01
  to: 2024-03

models:
  bronze:
    +tags: [bronze]
  silver:
    +tags: [silver]
    +contract: { enforced: true }
    # The tables for TLC's optional files.
    for_hire: &silver_record { +tags: [record], +moved_from: silver/record }
    coverage: *silver_record
    zone_shapes: *silver_record
    steps:
      +materialized: view
      +contract: { enforced: false }
      +docs: { show: false }
  gold:
    +tags: [gold]
    +contract: { enforced: true }
    for_hire: &gold_record { +tags: [record], +moved_from: gold/record }
    coverage:
      monthly_indicators: *gold_record
    rollups: &rollups
      +tags: [rollup]
      +docs: { show: false }
      +materialized: incremental
      +partition_by: [pickup_month]
    dashboards: { <<: *rollups, +moved_from: gold/rollups }

report:
  figures:
    - name: flagged_rows
      title: Rows flagged per rule
      sql: select flag, trip_count, fare_amount from {{ref "dq_summary"}} order by trip_count desc, flag
    - name: revenue
      title: Raw against trusted revenue
      sql: select raw_trips, valid_trips, discarded_trips, raw_revenue, trusted_revenue from {{ref "dq_impact"}}

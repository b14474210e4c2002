unit_tests:
  - name: a_day_averages_its_trips_and_its_hours_apart
    model: daily_metrics
    given:
      - input: ref('trips_enriched')
        format: csv
        rows: |
          pickup_date, payment_type, fare_amount, tip_amount, total_amount, temperature_2m
          2024-06-15,  Credit card,  10,          2,          15,           30
          2024-06-15,  Credit card,  20,          4,          30,           30
          2024-06-15,  Cash,         30,          ,           36,           30
          2024-06-16,  Cash,         0,           0,          3,
      - input: ref('weather')
        rows:
          - { date: 2024-06-15, hour: 4, temperature_2m: 10, precipitation: 1 }
          - { date: 2024-06-15, hour: 14, temperature_2m: 30, precipitation: 2 }
          - { date: 2024-06-17, hour: 4, temperature_2m: 10, precipitation: 0 }
    expect:
      format: csv
      rows: |
        date,       total_trips, avg_fare_amount, surge_proxy, payment_type_counts,       avg_temp, total_precip
        2024-06-15, 3,           20,              1.25,        "{Cash=1, Credit card=2}", 20,       3
        2024-06-16, 1,           0,               ,            {Cash=1},                  ,

  - name: only_trips_that_moved_count_towards_speed
    model: rollup_pickups
    given:
      - { input: ref('zones'), rows: [] }
      - input: ref('trips_enriched')
        format: csv
        rows: |
          pickup_date, pu_location_id, trip_distance, duration_seconds
          2024-06-15,  1,              2,             600
          2024-06-15,  1,              0.01,          1
          2024-06-15,  1,              0,             600
          2024-06-15,  1,              2,             0
    expect:
      rows:
        - { pickup_month: 2024-06-01, moved: true, trip_count: 2, distance_sum: 2.01, duration_sum: 601 }
        - { pickup_month: 2024-06-01, moved: false, trip_count: 2, distance_sum: 2, duration_sum: 600 }

  - name: a_zone_sums_the_days_of_its_trips_that_moved
    model: rollup_zones
    given:
      - input: ref('rollup_pickups')
        format: csv
        rows: |
          pickup_month, pickup_date, pu_location_id, moved, trip_count, distance_sum, duration_sum
          2024-06-01,   2024-06-15,  1,              true,  1,          2,            600
          2024-06-01,   2024-06-30,  1,              true,  1,          0.01,         1
          2024-06-01,   2024-06-15,  1,              false, 2,          2,            600
    expect:
      rows:
        - { pickup_month: 2024-06-01, trip_count: 2, distance_sum: 2.01, duration_sum: 601 }

  - name: speed_is_all_miles_over_all_hours_and_ties_share_a_rank
    model: zone_efficiency
    given:
      - input: ref('rollup_zones')
        format: csv
        rows: |
          pickup_month, pu_location_id, trip_count, fare_sum, distance_sum, duration_sum
          2024-05-01,   1,              1,          90,       30,           3600
          2024-06-01,   1,              1,          70,       10,           10800
          2024-06-01,   2,              1,          2,        0.1,          36
          2024-06-01,   3,              1,          25,       5,            3600
    expect:
      format: csv
      rows: |
        pu_location_id, trip_count, avg_fare_per_mile, avg_speed_mph, fare_per_mile_rank, speed_rank
        1,              2,          4,                 10,            3,                  1
        2,              1,          20,                10,            1,                  1
        3,              1,          5,                 5,             2,                  3

  - name: percentiles_are_interpolated_across_months
    description: The cash fares are 10, 10, 20 and 40.
    model: fare_analysis
    given:
      - input: ref('rollup_fares')
        format: csv
        rows: |
          pickup_month, payment_type, rate_code, fare_amount, trip_count, tip_pct_sum, tip_pct_count
          2024-05-01,   Cash,         JFK,       10,          1,          10,          1
          2024-06-01,   Cash,         JFK,       10,          1,          30,          1
          2024-06-01,   Cash,         JFK,       20,          1,          ,            0
          2024-05-01,   Cash,         JFK,       40,          1,          5,           1
          2024-06-01,   Dispute,      JFK,       7,           1,          ,            0
    expect:
      format: csv
      rows: |
        payment_type, trip_count, pct_of_trips, avg_fare_amount, median_fare_amount, p95_fare_amount, avg_tip_pct
        Cash,         4,          80,           20,              15,                 37,              15
        Dispute,      1,          20,           7,               7,                  7,

  - name: above_average_compares_whole_months
    description: The vendor-months have 30, 20 and 10 trips. One that only equals their mean is not above it.
    model: trips_by_vendor_date
    given:
      - input: ref('rollup_vendor_days')
        format: csv
        rows: |
          vendor_id, pickup_month, pickup_date, trip_count
          1,         2024-05-01,   2024-05-01,  1
          1,         2024-05-01,   2024-05-02,  29
          1,         2024-06-01,   2024-06-01,  20
          ,          2024-06-01,   2024-06-01,  10
    expect:
      rows:
        - { vendor_id: 1, trip_date: 2024-05-01, above_average: true }
        - { vendor_id: 1, trip_date: 2024-05-02, above_average: true }
        - { vendor_id: 1, trip_date: 2024-06-01, above_average: false }
        - { vendor_id: null, trip_date: 2024-06-01, above_average: false }

  - name: every_rule_of_the_policy_has_a_row
    model: dq_summary
    overrides: { vars: { dq_policy: settled, start_date: null, end_date: null } }
    given:
      - input: ref('rollup_flags')
        rows:
          - { dq_valid: true, dq_flags: [], trip_count: 90, fare_sum: 900 }
          - { dq_valid: false, dq_flags: [negative_total], trip_count: 3, fare_sum: -30 }
          - { dq_valid: false, dq_flags: [zero_duration, negative_total], trip_count: 1, fare_sum: -5 }
    expect:
      rows:
        - { flag: missing_time, trip_count: 0, fare_amount: 0 }
        - { flag: missing_measure, trip_count: 0, fare_amount: 0 }
        - { flag: negative_duration, trip_count: 0, fare_amount: 0 }
        - { flag: zero_duration, trip_count: 1, fare_amount: -5 }
        - { flag: negative_total, trip_count: 4, fare_amount: -35 }

  - name: no_trips_have_no_impact
    model: dq_impact
    given: []
    expect:
      rows:
        - { raw_trips: 0, valid_trips: 0, discarded_trips: 0, raw_revenue: 0, trusted_revenue: 0 }

  - name: a_day_is_spillover_if_all_its_trips_are
    model: daily_metrics
    given:
      - { input: ref('weather'), rows: [] }
      - input: ref('trips_enriched')
        format: csv
        rows: |
          pickup_date, payment_type, is_spillover
          2024-05-31,  Cash,         true
          2024-06-01,  Cash,         true
          2024-06-01,  Credit card,  false
    expect:
      rows:
        - { date: 2024-05-31, is_spillover: true }
        - { date: 2024-06-01, is_spillover: false }

  - name: a_flow_has_an_interpolated_median
    model: zone_flows
    given:
      - { input: ref('zones'), rows: [{ location_id: 4, zone: Alphabet City }] }
      - input: ref('trips_enriched')
        format: csv
        rows: |
          pickup_date, pu_location_id, do_location_id, duration_seconds, fare_amount
          2024-06-01,  4,              7,              100,              10
          2024-06-30,  4,              7,              201,
          2024-07-01,  7,              4,              50,               5
    expect:
      format: csv
      rows: |
        month,      pu_zone,       do_zone,       trip_count, avg_fare_amount, median_duration_seconds
        2024-06-01, Alphabet City, ,              2,          10,              150.5
        2024-07-01, ,              Alphabet City, 1,          5,               50

  - name: a_trip_is_within_into_out_of_or_outside_the_tolled_zones
    model: congestion_pricing
    given:
      - { input: ref('cbd_zones'), rows: [{ location_id: 4 }, { location_id: 12 }] }
      - { input: ref('zones'), rows: [] }
      - input: ref('trips_enriched')
        format: csv
        rows: |
          pickup_date, pu_location_id, do_location_id, trip_distance, duration_seconds, fare_amount, cbd_congestion_fee
          2025-02-01,  4,              12,             1,             600,              10,          0.75
          2025-02-02,  4,              12,             0,             600,              10,          0
          2025-02-03,  12,             4,              5,             1200,             40,          0.75
          2025-02-01,  ,               4,              1,             0,                10,          0.75
          2025-02-01,  4,              7,              1,             3600,             10,
          2025-02-01,  7,              ,               2,             3600,             10,
    expect:
      format: csv
      rows: |
        flow,    trip_count, avg_fare_amount, avg_speed_mph, fee_trip_count, fee_total
        within,  3,          20,              12,            2,              1.5
        into,    1,          10,              ,              1,              0.75
        out_of,  1,          10,              1,             0,              0
        outside, 1,          10,              2,             0,              0

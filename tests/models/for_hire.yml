anchors:
  - &ride
    hvfhs_license_num: HV0003
    request_datetime: 2024-06-15 11:55:00
    pickup_datetime: 2024-06-15 12:00:00
    dropoff_datetime: 2024-06-15 12:30:00
    PULocationID: 7
    trip_miles: 5
    base_passenger_fare: 20
    driver_pay: 15
    shared_match_flag: N
    source_year: 2024
    source_month: 6
  - &no_window { vars: { dq_policy: standard, start_date: null, end_date: null } }
  - &taxis
    input: ref('trips')
    format: csv
    rows: |
      pickup_date, taxi_type, pu_location_id, dq_valid, duration_seconds
      2024-06-01,  yellow,    7,              true,     600
      2024-06-30,  yellow,    7,              true,     1200
      2024-06-30,  yellow,    7,              false,    9000
      2024-07-01,  green,     7,              true,     60
      ,            green,     7,              false,
  - &for_hire
    input: ref('for_hire_trips')
    format: csv
    rows: |
      pickup_date, service, company, pu_location_id, dq_valid, duration_seconds
      2024-06-15,  fhvhv,   Uber,    7,              true,     300
      2024-06-15,  fhv,     Other,   7,              true,
      2024-06-15,  fhv,     Other,   ,               true,     120
      2024-06-15,  fhv,     Other,   7,              false,    -5

unit_tests:
  - name: for_hire_rules_at_their_limits
    description: Equal rows are no duplicates, and a missing fare or dropoff breaks no rule.
    model: for_hire_trips
    overrides: *no_window
    given:
      - input: ref('raw_fhvhv_trips')
        rows:
          - { <<: *ride, _source_row: 1, trip_miles: 500, base_passenger_fare: 0, dropoff_datetime: 2024-06-15 18:00:00 }
          - { <<: *ride, _source_row: 2, trip_miles: 500.01, dropoff_datetime: 2024-06-15 18:00:01 }
          - { <<: *ride, _source_row: 3, trip_miles: -1, base_passenger_fare: -0.01, dropoff_datetime: 2024-06-15 11:59:59 }
          - { <<: *ride, _source_row: 4, pickup_datetime: null }
          - { <<: *ride, _source_row: 5, source_month: 5 }
          - { <<: *ride, _source_row: 6, dropoff_datetime: null, base_passenger_fare: null }
          - { <<: *ride, _source_row: 7, dropoff_datetime: null, base_passenger_fare: null }
    expect:
      rows:
        - { _source_row: 1, dq_flags: [] }
        - { _source_row: 2, dq_flags: [excessive_duration, excessive_distance] }
        - { _source_row: 3, dq_flags: [negative_duration, negative_distance, negative_fare] }
        - { _source_row: 4, dq_flags: [missing_pickup_time] }
        - { _source_row: 5, dq_flags: [stray_date] }
        - { _source_row: 6, dq_flags: [] }
        - { _source_row: 7, dq_flags: [] }

  - name: for_hire_times_codes_and_flags
    model: for_hire_trips
    given:
      - input: ref('raw_fhvhv_trips')
        rows:
          - { <<: *ride, _source_row: 1, trip_miles: 8.435, shared_match_flag: Y, wav_match_flag: N }
          - { <<: *ride, _source_row: 2, hvfhs_license_num: HV0009, request_datetime: 2024-06-15 12:00:01, wav_match_flag: Y }
          - _source_row: 3
            hvfhs_license_num: HV0005
            request_datetime: 2024-03-10 01:58:00
            pickup_datetime: 2024-03-10 03:02:00
            dropoff_datetime: 2024-03-10 03:12:00.9
      - input: ref('raw_fhv_trips')
        rows:
          - { _source_row: 4, pickup_datetime: 2015-01-01 08:00:00, dropoff_datetime: 1989-01-01 00:00:00, SR_Flag: 1 }
    expect:
      format: csv
      rows: |
        _source_row, service, company, trip_distance, duration_seconds, wait_seconds, is_shared, is_wheelchair_accessible
        1,           fhvhv,   Uber,    8.44,          1800,             300,          true,      false
        2,           fhvhv,   Other,   5,             1800,             ,             false,     true
        3,           fhvhv,   Lyft,    ,              600,              240,          ,
        4,           fhv,     Other,   ,              ,                 ,             true,

  - name: economics_are_of_valid_high_volume_trips_with_a_fare
    model: for_hire_economics
    overrides: *no_window
    given:
      - input: ref('raw_fhvhv_trips')
        rows:
          - *ride
          - { <<: *ride, base_passenger_fare: 60, driver_pay: 25, shared_match_flag: Y, request_datetime: null }
          - { <<: *ride, base_passenger_fare: null }
          - { <<: *ride, base_passenger_fare: -20 }
    expect:
      format: csv
      rows: |
        month,      company, trip_count, avg_fare, driver_pay_share, driver_pay_per_hour, avg_wait_seconds, shared_share
        2024-06-01, Uber,    2,          40,       0.5,              40,                  300,              0.5

  - name: pay_over_paid_trips_leaves_out_those_that_report_none
    model: for_hire_economics
    overrides: *no_window
    given:
      - input: ref('raw_fhvhv_trips')
        rows: [*ride, { <<: *ride, driver_pay: 25 }, { <<: *ride, driver_pay: 0 }, { <<: *ride, driver_pay: null }]
    expect:
      rows: [{ driver_pay_per_hour: 20, paid_trip_share: 0.5, driver_pay_per_paid_hour: 40 }]

  - name: a_share_is_of_the_valid_trips_of_a_month_and_zone
    model: market_share
    given: [*taxis, *for_hire]
    expect:
      format: csv
      rows: |
        month,      pu_location_id, operator, trip_count, share
        2024-06-01, 7,              Yellow,   2,          0.5
        2024-06-01, 7,              Uber,     1,          0.25
        2024-06-01, 7,              Other,    1,          0.25
        2024-06-01, ,               Other,    1,          1
        2024-07-01, 7,              Green,    1,          1

  - name: indicators_count_every_row_against_the_last_report
    model: monthly_indicators
    given:
      - *taxis
      - *for_hire
      - input: ref('raw_monthly_report')
        format: csv
        rows: |
          _source_file, month_year, license_class,   trips_per_day
          a.csv,        2024-06,    Yellow,          1
          b.csv,        2024-06-01, Yellow,          2
          a.csv,        2024-06,    FHV - Black Car, 1
          a.csv,        2024-06,    FHV - Livery,    4
          a.csv,        2024-06,    FHV - Lux Limo,  5
    expect:
      format: csv
      rows: |
        month,      service, trip_count, valid_trips, avg_minutes_per_trip, published_trips_per_day, coverage
        2024-06-01, yellow,  3,          2,           15,                   2,                       0.05
        2024-06-01, fhv,     3,          2,           2,                    10,                      0.01
        2024-06-01, fhvhv,   1,          1,           5,                    ,
        2024-07-01, green,   1,          1,           1,                    ,

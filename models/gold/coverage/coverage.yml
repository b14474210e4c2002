models:
  - name: monthly_indicators
    description: >-
      Our totals for each month and service, beside those that TLC publishes. Empty until TLC's report or a for-hire file
      is there.
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [month, service]
      - equal_total:
          name: monthly_indicators_has_every_for_hire_trip
          total: sum(case when service in ('fhvhv', 'fhv') then trip_count end)
          compare_model: ref('for_hire_trips')
          compare_total: count(*)
          compare_where: pickup_date is not null
    columns:
      - { name: month, data_type: date, description: The first day of the month of the pickup., data_tests: [not_null] }
      - name: service
        data_type: varchar
        description: Which kind of vehicle made the trips.
        data_tests: [accepted_values: { values: [yellow, green, fhvhv, fhv] }]
      - name: trip_count
        data_type: bigint
        description: All rows picked up in the month, flagged or not.
        data_tests: [not_null]
      - { name: trips_per_day, data_type: double, description: Those over the days of the month. }
      - { name: valid_trips, data_type: bigint, description: The rows that break no rule., data_tests: [not_null] }
      - { name: avg_minutes_per_trip, data_type: double, description: The mean duration of the valid trips. }
      - name: published_trips_per_day
        data_type: bigint
        description: TLC's figure. Null if its report lacks the month.
      - { name: coverage, data_type: double, description: Our trips per day over theirs. }

  - name: loaded_months
    description: >-
      The months of each service that a file was loaded for, and whether each is whole by TLC's count. A month that has
      only spillover trips has no row.
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [month, service]
    columns:
      - { name: month, data_type: date, description: The first day of the month., data_tests: [not_null] }
      - name: service
        data_type: varchar
        description: Which kind of vehicle made the trips.
        data_tests: [accepted_values: { values: [yellow, green, fhvhv, fhv] }]
      - { name: coverage, data_type: double, description: Our trips per day over TLC's. Null if its report lacks the month. }
      - name: state
        data_type: varchar
        description: Whole within 3% of TLC's count, and else Partial, Too many or Not compared.
        data_tests: [not_null]

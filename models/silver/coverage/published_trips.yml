models:
  - name: published_trips
    description: The trips per day that TLC reports for each month and service.
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [month, service]
    columns:
      - { name: month, data_type: date, description: The first day of the month., data_tests: [not_null] }
      - { name: service, data_type: varchar, description: "yellow, green, fhvhv or fhv." }
      - name: trips_per_day
        data_type: bigint
        description: For fhv, the sum of the black car, livery and limousine classes.

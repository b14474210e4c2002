# The steps from bronze to trips. A view stores nothing: its columns are described, checked and tested in trips.
models:
  - name: bronze_trips
    description: Every yellow and green row under the column names of trips.
    columns:
      - { name: file_month, description: "The first day of the month in the file's name, if it has one." }

  - name: repeated_times
    description: >-
      The pairs of pickup and dropoff times that several rows share. Only those rows can be duplicates or refunds, so
      only they are compared with each other.
    config:
      materialized: incremental
      partition_by: [pickup_date]
      incremental:
        key: pickup_date
        inputs:
          raw_yellow_trips: cast(tpep_pickup_datetime as date)
          raw_green_trips: cast(lpep_pickup_datetime as date)
      contract: { enforced: true }
    columns:
      - { name: pickup_date, data_type: date, description: The date of the pickup. }
      - { name: pickup_datetime, data_type: timestamp, description: The time of the pickup. }
      - { name: dropoff_datetime, data_type: timestamp, description: The time of the dropoff. }
      - name: trip_count
        data_type: bigint
        description: How many rows have both times.
        data_tests:
          - accepted_range: { min_value: 2 }
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [pickup_datetime, dropoff_datetime]

  - name: described_trips
    description: Every trip with its codes decoded and its measures worked out, which is all that a rule sees of one row.
    columns:
      - name: trips_with_same_times
        description: How many rows have this pickup and dropoff time. Null if this is the only one.

  - name: duplicates_and_refunds
    description: The trips that share both their times with another, and whether each is refunded or a duplicate.
    columns:
      - { name: is_reversed, description: "Whether another row has the same business key, with the total negated." }
      - { name: is_duplicate, description: Whether another row with the same business key is kept. }

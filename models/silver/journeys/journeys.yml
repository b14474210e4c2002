models:
  - name: journeys
    description: A narrow feed of every yellow and green trip. No policy changes it or the tables made from it.
    config:
      materialized: incremental
      partition_by: [PickUpDate]
    data_tests:
      - expression_is_true:
          name: journeys_are_filed_by_pickup_date
          expression: PickUpDate is not distinct from cast(PickUpDateTime as date)
    columns: &columns
      - name: VendorId
        data_type: integer
        description: The code of the company that supplied the record.
      - &PickUpDateTime
        name: PickUpDateTime
        data_type: timestamp
        description: The New York wall-clock time of the pickup, in whole seconds.
      - &DropOffDateTime
        name: DropOffDateTime
        data_type: timestamp
        description: The New York wall-clock time of the dropoff, in whole seconds.
      - &PickUpLocationId
        name: PickUpLocationId
        data_type: integer
        description: The taxi zone of the pickup.
      - &DropOffLocationId
        name: DropOffLocationId
        data_type: integer
        description: The taxi zone of the dropoff.
      - &PassengerCount
        name: PassengerCount
        data_type: integer
        description: The number of passengers that the driver entered.
      - &TripDistance
        name: TripDistance
        data_type: decimal(12,2)
        description: The miles on the meter.
      - &TipAmount
        name: TipAmount
        data_type: decimal(12,2)
        description: The tip, in dollars.
      - &TotalAmount
        name: TotalAmount
        data_type: decimal(12,2)
        description: All that was charged, in dollars.
      - &PickUpDate
        name: PickUpDate
        data_type: date
        description: The date of the pickup.

  - name: journeys_valid
    description: The journeys with at least one passenger.
    config:
      materialized: incremental
      partition_by: [PickUpDate]
    data_tests:
      - not_null: { column_name: PassengerCount }
      - accepted_range: { column_name: PassengerCount, min_value: 1 }
    columns: &valid_columns
      - name: VendorId
        data_type: integer
        description: The code of the company that supplied the record, or 999 if there is none.
        data_tests: [not_null]
      - *PickUpDateTime
      - *DropOffDateTime
      - *PickUpLocationId
      - *DropOffLocationId
      - *PassengerCount
      - *TripDistance
      - *TipAmount
      - *TotalAmount
      - *PickUpDate

  - name: journeys_invalid
    description: The journeys with no passenger, or no passenger count.
    config:
      materialized: incremental
      partition_by: [PickUpDate]
      export: csv
    data_tests:
      - accepted_range: { column_name: PassengerCount, max_value: 0 }
    columns: *columns

  - name: journeys_deduped
    description: >-
      One valid journey for each vendor, pair of times and pair of zones: the one with the highest total, then tip,
      distance and passenger count.
    config:
      materialized: incremental
      partition_by: [PickUpDate]
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [VendorId, PickUpDateTime, DropOffDateTime, PickUpLocationId, DropOffLocationId]
      - accepted_range: { column_name: PassengerCount, min_value: 1 }
    columns: *valid_columns

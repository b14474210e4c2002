models:
  - name: for_hire_trips
    description: Every trip of a for-hire vehicle, flagged with the rules of for_hire_policy that it breaks and never dropped.
    config:
      materialized: incremental
      partition_by: [pickup_date, service]
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [_source_file, _source_row]
      - expression_is_true:
          name: for_hire_trips_are_valid_when_not_flagged
          expression: dq_valid = ({{list_length "dq_flags"}} = 0)
      - share_at_most:
          name: few_for_hire_trips_are_flagged
          condition: not dq_valid
          share: '{{var "max_flagged_share"}}'
          severity: warn
    columns:
      - name: service
        data_type: varchar
        description: fhvhv for a high-volume service, and fhv for any other base.
        data_tests: [not_null]
      - { name: company, data_type: varchar, description: "Juno, Uber, Via, Lyft or Other.", data_tests: [not_null] }
      - name: dispatching_base_num
        data_type: varchar
        description: The licence of the base that dispatched the trip.
      - name: request_datetime
        data_type: timestamp
        description: The New York wall-clock time of the request, in whole seconds.
      - name: pickup_datetime
        data_type: timestamp
        description: The New York wall-clock time of the pickup, in whole seconds.
      - name: dropoff_datetime
        data_type: timestamp
        description: The New York wall-clock time of the dropoff, in whole seconds. Often null for fhv.
      - { name: pickup_date, data_type: date, description: The date of the pickup. }
      - { name: pickup_hour, data_type: integer, description: "The hour of the pickup, from 0 to 23." }
      - { name: pu_location_id, data_type: integer, description: The taxi zone of the pickup. Often null for fhv. }
      - { name: do_location_id, data_type: integer, description: The taxi zone of the dropoff. Often null for fhv. }
      - name: trip_distance
        data_type: decimal(12,2)
        description: The miles with the passenger, rounded to two places.
      - name: duration_seconds
        data_type: bigint
        description: The seconds that really passed, allowing for the two nights on which the clocks change.
      - name: wait_seconds
        data_type: bigint
        description: The seconds from the request to the pickup. Null if that is negative.
        data_tests: [accepted_range: { min_value: 0 }]
      - name: base_passenger_fare
        data_type: decimal(12,2)
        description: The fare before tolls, tips, taxes and fees, in dollars.
      - { name: tolls, data_type: "decimal(12,2)", description: "All tolls, in dollars." }
      - { name: bcf, data_type: "decimal(12,2)", description: "The Black Car Fund surcharge, in dollars." }
      - { name: sales_tax, data_type: "decimal(12,2)", description: "The state's sales tax, in dollars." }
      - name: congestion_surcharge
        data_type: decimal(12,2)
        description: The state's congestion surcharge, in dollars.
      - name: airport_fee
        data_type: decimal(12,2)
        description: The fee for a trip to or from an airport, in dollars.
      - name: cbd_congestion_fee
        data_type: decimal(12,2)
        description: The Congestion Relief Zone fee, in dollars. Null before 2025.
      - { name: tips, data_type: "decimal(12,2)", description: "The tips, in dollars." }
      - name: driver_pay
        data_type: decimal(12,2)
        description: The driver's pay without tolls and tips, in dollars.
      - name: is_shared
        data_type: boolean
        description: Whether the ride was shared. Null where the record does not say.
      - name: is_wheelchair_accessible
        data_type: boolean
        description: Whether the vehicle was. Null where the record does not say.
      - name: is_spillover
        data_type: boolean
        description: Whether the trip comes from a file that is named for another month than its pickup's.
        data_tests: [not_null]
      - name: dq_flags
        data_type: varchar[]
        description: The rules that the row breaks, in the policy's order.
        data_tests: [not_null]
      - { name: dq_valid, data_type: boolean, description: Whether the row breaks none., data_tests: [not_null] }
      - name: _source_file
        data_type: varchar
        description: The path, in the raw folder, of the trip's file.
        data_tests: [not_null]
      - name: _source_row
        data_type: bigint
        description: The trip's row number in that file.
        data_tests: [not_null]

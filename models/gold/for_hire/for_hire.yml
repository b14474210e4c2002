models:
  - name: market_share
    description: >-
      Each operator's part of the valid trips that start in a zone in a month. Only the files that are loaded count.
      Empty until there are for-hire trips.
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [month, pu_location_id, operator]
      - equal_total:
          name: market_share_has_every_for_hire_trip
          total: sum(case when operator not in ('Yellow', 'Green') then trip_count end)
          compare_model: ref('for_hire_trips')
          compare_total: count(*)
          compare_where: dq_valid
      - equal_total:
          name: market_share_has_every_taxi_trip
          total: >-
            sum(case when operator in ('Yellow', 'Green') then trip_count end)
          compare_model: ref('trips')
          compare_total: count(*)
          compare_where: dq_valid and exists (select 1 from {{ref "for_hire_trips"}})
    columns:
      - { name: month, data_type: date, description: The first day of the month of the pickup. }
      - name: pu_location_id
        data_type: integer
        description: The taxi zone of the pickup. Trips with none form a zone of their own.
      - name: operator
        data_type: varchar
        description: Yellow, Green, or the for-hire company.
        data_tests: [not_null]
      - { name: pu_borough, data_type: varchar, description: The borough of the pickup. }
      - { name: pu_zone, data_type: varchar, description: The name of the pickup zone. }
      - { name: trip_count, data_type: bigint, description: The number of valid trips., data_tests: [not_null] }
      - name: share
        data_type: double
        description: Their part of that month and zone, from 0 to 1.
        data_tests: [accepted_range: { min_value: 0, max_value: 1 }]

  - name: for_hire_economics
    description: Fares, pay and waits of the valid high-volume trips whose record has a fare, for each month and company.
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [month, company]
      - equal_total:
          name: for_hire_economics_has_every_trip
          total: sum(trip_count)
          compare_model: ref('for_hire_trips')
          compare_total: count(*)
          compare_where: service = 'fhvhv' and dq_valid and base_passenger_fare is not null
    columns:
      - { name: month, data_type: date, description: The first day of the month of the pickup. }
      - { name: company, data_type: varchar, description: "Juno, Uber, Via, Lyft or Other.", data_tests: [not_null] }
      - { name: trip_count, data_type: bigint, description: The number of trips., data_tests: [not_null] }
      - { name: avg_fare, data_type: double, description: "The mean base fare, in dollars." }
      - name: driver_pay_share
        data_type: double
        description: The sum of the drivers' pay over the sum of the base fares.
      - name: driver_pay_per_hour
        data_type: double
        description: >-
          That pay over the hours with a passenger, in dollars. Trips that report no pay pull it down, so compare
          companies by driver_pay_per_paid_hour.
      - { name: avg_wait_seconds, data_type: double, description: The mean time from request to pickup. }
      - name: shared_share
        data_type: double
        description: The part of the trips that were shared, from 0 to 1.
        data_tests: [accepted_range: { min_value: 0, max_value: 1 }]
      - name: paid_trip_share
        data_type: double
        description: The part of the trips that report a positive pay, from 0 to 1.
        data_tests: [not_null, accepted_range: { min_value: 0, max_value: 1 }]
      - name: driver_pay_per_paid_hour
        data_type: double
        description: The pay of those trips over their hours with a passenger, in dollars. Time between trips is not counted.

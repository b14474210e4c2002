models:
  - name: hourly_demand
    description: >-
      Trips and weather for each hour and service, hours with no trips too. It has all 24 hours of each day on which
      the service has a trip that is no spillover.
    config:
      materialized: incremental
      partition_by: [month]
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [date, hour, taxi_type]
      - expression_is_true: { name: an_hour_of_demand_lies_in_its_month, expression: 'month = {{month_of "date"}}' }
    columns:
      - name: date
        data_type: date
        description: The date in New York.
        data_tests: [not_null]
      - name: hour
        data_type: integer
        description: >-
          The hour on New York's clock. The clocks skip hour 2 of the spring night, and hour 1 of the autumn night is two
          hours long.
        data_tests:
          - not_null
          - accepted_range: { min_value: 0, max_value: 23 }
      - name: taxi_type
        data_type: varchar
        description: Yellow or green.
        data_tests: [not_null]
      - name: trip_count
        data_type: bigint
        description: The number of valid trips picked up in the hour.
        data_tests:
          - not_null
          - accepted_range: { min_value: 0 }
      - name: temperature_2m
        data_type: double
        description: The temperature at the start of the hour, in °C.
      - name: precipitation
        data_type: double
        description: The rain and snow that fell in the hour, in mm.
      - name: windspeed_10m
        data_type: double
        description: The wind speed at the start of the hour, in km/h.
      - name: month
        data_type: date
        description: The first day of the month.

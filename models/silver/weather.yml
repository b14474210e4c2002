models:
  - name: weather
    description: New York's weather for each wall-clock hour, in metric units. The repeated autumn hour is one row.
    config:
      materialized: incremental
      partition_by: [date]
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [date, hour]
    columns:
      - name: date
        data_type: date
        description: The date in New York.
        data_tests: [not_null]
      - name: hour
        data_type: integer
        description: The hour on New York's clock, from 0 to 23.
        data_tests:
          - not_null
          - accepted_range: { min_value: 0, max_value: 23 }
      - name: timestamp
        data_type: timestamp
        description: The start of that wall-clock hour.
        data_tests: [not_null]
      - name: temperature_2m
        data_type: double
        description: The air temperature two metres above ground at the start of the hour, in °C.
        data_tests:
          - accepted_range: { min_value: -60, max_value: 60 }
      - name: precipitation
        data_type: double
        description: The rain and snow that fell during the hour, in mm. Null if no reply has the hour after it.
        data_tests:
          - accepted_range: { min_value: 0 }
      - name: windspeed_10m
        data_type: double
        description: The wind speed ten metres above ground at the start of the hour, in km/h.
        data_tests:
          - accepted_range: { min_value: 0, max_value: 400 }

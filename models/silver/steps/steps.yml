# The steps from bronze to trips and weather. The columns that they pass on are described, checked and tested there.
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

  - name: zone_grid
    description: The zones' shapes cut into square cells, in which located_trips looks points up. Empty cells are left out.
    config: { materialized: table, contract: { enforced: true } }
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [cell_x, cell_y]
    columns:
      - { name: cell_x, data_type: integer, description: "The longitude times cells_per_degree, rounded down." }
      - { name: cell_y, data_type: integer, description: "The latitude times cells_per_degree, rounded down." }
      - { name: location_id, data_type: integer, description: "The zone that covers the whole cell, if one does." }
      - name: borders
        data_type: struct(location_id integer, holds_centre boolean, edges struct(x1 double, y1 double, x2 double, y2 double)[])[]
        description: Each shape whose border passes through the cell, with those edges as measured from its centre.
      - { name: cells_per_degree, data_type: double, description: How fine the grid is. The same in every row. }

  - name: located_trips
    description: The trips that came with coordinates, placed in zones and given today's codes.
    config:
      materialized: incremental
      partition_by: [pickup_date]
      contract: { enforced: true }
    data_tests:
      - share_at_most:
          name: few_pickups_lie_outside_every_zone
          description: >-
            Many pickups lie in no zone, as when the shapes have the wrong projection. Get TLC's own with
            `taxi fetch --select tlc.zone_shapes`.
          condition: pu_location_id = 265
          share: 0.2
          severity: warn
    columns:
      - { name: taxi_type, data_type: varchar, description: yellow or green. }
      - { name: vendor_id, data_type: integer, description: 1 for CMT and 2 for VTS. }
      - { name: pickup_datetime, data_type: timestamp, description: The time of the pickup. }
      - { name: dropoff_datetime, data_type: timestamp, description: The time of the dropoff. }
      - { name: pickup_date, data_type: date, description: The date of the pickup. }
      - name: pu_location_id
        data_type: integer
        description: The zone that holds the pickup. 264 if it has no position, and 265 if it lies in no zone.
        data_tests: [not_null]
      - name: do_location_id
        data_type: integer
        description: The same for the dropoff.
        data_tests: [not_null]
      - { name: rate_code_id, data_type: integer, description: The code of the rate. }
      - { name: payment_type_id, data_type: integer, description: Today's code for the payment that the file spells out. }
      - { name: passenger_count, data_type: integer, description: As the driver entered it. }
      - { name: trip_distance, data_type: "decimal(12, 2)", description: Miles. }
      - { name: store_and_fwd_flag, data_type: varchar, description: Y or N. }
      - { name: fare_amount, data_type: "decimal(12, 2)", description: The metered fare. }
      - { name: extra, data_type: "decimal(12, 2)", description: The surcharges for night and rush hour. }
      - { name: mta_tax, data_type: "decimal(12, 2)", description: The MTA tax. }
      - { name: tip_amount, data_type: "decimal(12, 2)", description: The tip. }
      - { name: tolls_amount, data_type: "decimal(12, 2)", description: The tolls. }
      - { name: improvement_surcharge, data_type: "decimal(12, 2)", description: The improvement surcharge. }
      - { name: congestion_surcharge, data_type: "decimal(12, 2)", description: Null in these years. }
      - { name: airport_fee, data_type: "decimal(12, 2)", description: Null in these years. }
      - { name: cbd_congestion_fee, data_type: "decimal(12, 2)", description: Null in these years. }
      - { name: total_amount, data_type: "decimal(12, 2)", description: All that was charged. }
      - { name: request_source, data_type: varchar, description: Null in these years. }
      - { name: file_month, data_type: date, description: The month in the file's name. }
      - { name: _source_file, data_type: varchar, description: The raw file. }
      - { name: _source_row, data_type: bigint, description: The row in that file. }

  - name: local_weather
    description: >-
      The readings on New York's clock. An hour needs the one after it, so all are worked out together. They are kept by
      month, and weather then writes only the days of the months that came out different.
    config: { materialized: table, partition_by: [month], contract: { enforced: true } }
    data_tests:
      - expression_is_true: { name: an_hour_lies_in_its_month, expression: 'month = {{month_of "timestamp"}}' }
    columns:
      - { name: month, data_type: date, description: The first day of the month. }
      - { name: date, data_type: date, description: The date in New York. }
      - { name: hour, data_type: integer, description: "The hour on New York's clock." }
      - { name: timestamp, data_type: timestamp, description: The start of that hour. }
      - { name: temperature_2m, data_type: double, description: In °C. }
      - { name: precipitation, data_type: double, description: In mm. }
      - { name: windspeed_10m, data_type: double, description: In km/h. }

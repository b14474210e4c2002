anchors:
  # Zone 1 is a square with a hole, which zone 2 fills. Zone 3 has two shapes: a triangle, and two islands.
  - &shapes
    input: ref('raw_zone_shapes')
    rows:
      - LocationID: 1
        geometry: >-
          {"type": "Polygon", "coordinates": [[[-74, 40], [-73, 40], [-73, 41], [-74, 41], [-74, 40]],
          [[-73.6, 40.4], [-73.6, 40.6], [-73.4, 40.6], [-73.4, 40.4], [-73.6, 40.4]]]}
      - LocationID: 2
        geometry: >-
          {"type": "Polygon", "coordinates": [[[-73.6, 40.4], [-73.4, 40.4], [-73.4, 40.6], [-73.6, 40.6], [-73.6, 40.4]]]}
      - LocationID: 3
        _source_row: 1
        geometry: '{"type": "Polygon", "coordinates": [[[-73, 40], [-72, 40], [-73, 41], [-73, 40]]]}'
      - LocationID: 3
        _source_row: 2
        geometry: >-
          {"type": "MultiPolygon", "coordinates": [[[[-72.1, 40.9], [-72, 40.9], [-72, 41], [-72.1, 40.9]]],
          [[[-72.3, 40.9], [-72.299, 40.9], [-72.299, 40.901], [-72.3, 40.9]]]]}

unit_tests:
  - name: a_point_gets_the_zone_that_holds_it
    model: located_trips
    given:
      - *shapes
      - input: ref('raw_yellow_coordinate_trips')
        format: csv
        rows: |
          _source_row, pickup_longitude, pickup_latitude, dropoff_longitude, dropoff_latitude
          1,           -73.9,            40.1,            -73.5,             40.5
          2,           -73.6001,         40.5,            -73.5999,          40.5
          3,           -72.5001,         40.4999,         -72.4999,          40.5001
          4,           -72.01,           40.91,           -72.2991,          40.9001
          5,           0,                0,               ,                  40.5
          6,           0,                40.5,            -3547.9,           1e300
    expect:
      format: csv
      rows: |
        _source_row, pu_location_id, do_location_id
        1,           1,              2
        2,           1,              2
        3,           3,              265
        4,           3,              3
        5,           264,            264
        6,           265,            265

  - name: old_spellings_get_todays_codes
    model: trips
    given:
      - *shapes
      - input: ref('raw_green_coordinate_trips')
        rows:
          - { _source_row: 1, VendorID: CMT, payment_type: Credit, store_and_fwd_flag: '1.0', trip_distance: 1.005 }
          - { _source_row: 2, VendorID: VTS, payment_type: CSH, store_and_fwd_flag: '0', trip_distance: 2.6299999999 }
          - { _source_row: 3, VendorID: DDS, payment_type: 'No ', store_and_fwd_flag: N }
          - { _source_row: 4, VendorID: '2', payment_type: dis }
          - { _source_row: 5, VendorID: '1.0', payment_type: '2.0' }
          - { _source_row: 6, VendorID: '1.5', payment_type: UNK }
          - { _source_row: 7 }
    expect:
      format: csv
      rows: |
        _source_row, taxi_type, vendor_id, payment_type_id, store_and_fwd_flag, trip_distance
        1,           green,     1,         1,               Y,                  1.01
        2,           green,     2,         2,               N,                  2.63
        3,           green,     ,          3,               N,
        4,           green,     2,         4,               ,
        5,           green,     1,         2,               ,
        6,           green,     ,          5,               ,
        7,           green,     ,          ,                ,

  - name: the_last_file_gives_a_zone_all_its_shapes
    model: zone_shapes
    given:
      - input: ref('raw_zone_shapes')
        format: csv
        rows: |
          _source_file, _source_row, LocationID, geometry
          a.zip,        1,           56,         old
          a.zip,        2,           57,         kept
          b.geojson,    1,           56,         first
          b.geojson,    2,           56,         second
    expect:
      rows:
        - { location_id: 56, shape_number: 1, geometry: first }
        - { location_id: 56, shape_number: 2, geometry: second }
        - { location_id: 57, shape_number: 1, geometry: kept }

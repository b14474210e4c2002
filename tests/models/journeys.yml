anchors:
  - &journeys
    input: ref('journeys')
    rows:
      - { VendorId: null, PassengerCount: 1 }
      - { VendorId: 2, PassengerCount: 6 }
      - { VendorId: null, PassengerCount: 0 }
      - { VendorId: 2, PassengerCount: null }
  - &journey
    VendorId: 1
    PickUpDate: 2024-06-15
    PickUpDateTime: 2024-06-15 12:00:00
    DropOffDateTime: 2024-06-15 13:00:00
    PickUpLocationId: 100
    DropOffLocationId: 200
    TotalAmount: 50
    TipAmount: 5
    TripDistance: 10
    PassengerCount: 2

unit_tests:
  - name: a_valid_journey_has_a_passenger_and_vendor_999_if_none
    model: journeys_valid
    given: [*journeys]
    expect:
      rows:
        - { VendorId: 999, PassengerCount: 1 }
        - { VendorId: 2, PassengerCount: 6 }

  - name: the_other_journeys_are_invalid_and_unchanged
    model: journeys_invalid
    given: [*journeys]
    expect:
      rows:
        - { VendorId: null, PassengerCount: 0 }
        - { VendorId: 2, PassengerCount: null }

  - name: the_highest_total_then_tip_distance_and_passengers_is_kept
    model: journeys_deduped
    given:
      - input: ref('repeated_times')
        rows:
          - { pickup_date: 2024-06-15, pickup_datetime: 2024-06-15 12:00:00, dropoff_datetime: 2024-06-15 13:00:00 }
          - { pickup_date: null, pickup_datetime: null, dropoff_datetime: 2024-06-15 13:00:00 }
      - input: ref('journeys_valid')
        rows:
          - { <<: *journey, TipAmount: 9 }
          - { <<: *journey, TotalAmount: 51 }
          - { <<: *journey, TotalAmount: null }
          - { <<: *journey, VendorId: 2, TripDistance: 19 }
          - { <<: *journey, VendorId: 2, TipAmount: 6 }
          - { <<: *journey, VendorId: 3, PassengerCount: 5 }
          - { <<: *journey, VendorId: 3, TripDistance: 11 }
          - { <<: *journey, VendorId: 4 }
          - { <<: *journey, VendorId: 4, PassengerCount: 3 }
          - { <<: *journey, VendorId: 5, PickUpDate: null, PickUpDateTime: null }
          - { <<: *journey, VendorId: 5, PickUpDate: null, PickUpDateTime: null }
          - { <<: *journey, VendorId: 6, DropOffDateTime: 2024-06-15 13:00:01 }
    expect:
      format: csv
      rows: |
        VendorId, TotalAmount, TipAmount, TripDistance, PassengerCount
        1,        51,          5,         10,           2
        2,        50,          6,         10,           2
        3,        50,          5,         11,           2
        4,        50,          5,         10,           3
        5,        50,          5,         10,           2
        6,        50,          5,         10,           2

  - name: a_location_counts_as_pickup_or_dropoff
    model: locations
    given:
      - input: ref('rollup_routes')
        format: csv
        rows: |
          PickUpLocationId, DropOffLocationId, total_sum, tip_sum, distance_sum, distance_count
          1,                2,                 30,        3,       6,            2
          1,                ,                  10,        ,        4,            2
          ,                 1,                 7,         1,       5,            1
    expect:
      format: csv
      rows: |
        LocationId, TotalFares, TotalTips, AvgPickUpDistance, AvgDropOffDistance
        1,          40,         3,         2.5,               5
        2,          0,          0,         ,                  3
        ,           7,          1,         5,                 2

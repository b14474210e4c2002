models:
  - name: zones
    description: TLC's taxi zones. Where several lookups list a zone, the last file by name wins.
    data_tests:
      - equal_total:
          name: every_listed_zone_is_kept
          total: count(*)
          compare_model: ref('raw_zones')
          compare_total: count(distinct LocationID)
    columns:
      - name: location_id
        data_type: integer
        description: The zone's number in the trip files.
        data_tests:
          - not_null
          - unique
          - accepted_range: { min_value: 1 }
      - name: borough
        data_type: varchar
        description: The borough that the zone lies in. The text N/A stays text.
      - name: zone
        data_type: varchar
        description: The zone's name.
      - name: service_zone
        data_type: varchar
        description: "Which taxis may pick up there: Yellow Zone, Boro Zone, Airports or EWR."
      - name: in_cbd
        data_type: boolean
        description: Whether the zone is in the part of Manhattan that has had a congestion toll since 2025-01-05.
        data_tests: [not_null]

  - name: zone_shapes
    description: The shapes of the taxi zones. A few zones have more than one.
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [location_id, shape_number]
    columns:
      - { name: location_id, data_type: integer, description: The zone's number., data_tests: [not_null] }
      - { name: shape_number, data_type: integer, description: Counts a zone's shapes from 1. }
      - name: geometry
        data_type: varchar
        description: The shape as GeoJSON, in longitude and latitude.
        data_tests: [not_null]

models:
  - name: trips_by_zone
    description: Trips and revenue for each day and pickup zone.
    config:
      materialized: incremental
      partition_by: [pickup_date]
    data_tests:
      - unique_combination_of_columns:
          combination_of_columns: [pickup_date, pu_location_id]
      - equal_total:
          name: trips_by_zone_trips_add_up
          total: sum(trip_count)
          compare_model: ref('trips_enriched')
          compare_total: count(*)
      - equal_total:
          name: trips_by_zone_revenue_adds_up
          total: sum(total_revenue)
          compare_model: ref('trips_enriched')
          compare_total: sum(total_amount)
    columns:
      - name: pickup_date
        data_type: date
        description: The date of the pickup.
      - name: pu_location_id
        data_type: integer
        description: The taxi zone of the pickup.
        data_tests:
          - relationships: { to: ref('zones'), field: location_id, severity: warn }
      - name: pu_borough
        data_type: varchar
        description: That zone's borough.
      - name: pu_zone
        data_type: varchar
        description: That zone's name.
      - name: trip_count
        data_type: bigint
        description: The number of valid trips.
        data_tests:
          - not_null
          - accepted_range: { min_value: 1 }
      - name: total_revenue
        data_type: decimal(18,2)
        description: The sum of their totals, in dollars.
      - name: avg_fare_amount
        data_type: double
        description: Their mean fare, in dollars.
      - name: avg_trip_distance
        data_type: double
        description: Their mean distance, in miles.

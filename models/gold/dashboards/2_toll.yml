dashboards:
  - name: toll
    title: Congestion toll
    description: >-
      Since 5 January 2025, a taxi trip that touches Manhattan south of 60th Street pays a toll. This page sets each
      month beside the same month a year before. **It shows a change, and not its cause**: fares, weather, traffic and
      the number of taxis changed too. A service is compared only where both months are loaded, and neither is partial or
      doubled by TLC's count.
    filters:
      - name: months
        type: month_range
        column: month
        sql: select distinct month from {{ref "hourly_demand"}}
      - name: service
        type: multiselect
        column: taxi_type
        sql: values ('yellow', 'Yellow'), ('green', 'Green')
      - name: flow
        type: multiselect
        sql: select flow, name from {{toll_flows}} order by place
    charts:
      - type: figures
        title: Since the toll began
        description: Of the months since January 2025. The changes are of those that can be compared.
        sql: |
          with paid as (
              select sum(fees) as fees_paid, 100 * sum(fee_trips) / nullif(sum(trips), 0) as fee_share
              from {{toll_months}}
              where month >= '2025-01-01' and {{filters}}
          ),
          compared as (
              select count(distinct month) as months_compared, {{toll_changes}}
              from {{toll_years}}
              where month >= '2025-01-01' and {{filters}}
          )
          select fees_paid, fee_share, months_compared, trips_change, speed_change
          from paid, compared
        values:
          - { column: fees_paid, unit: $, decimals: 0 }
          - { column: fee_share, label: Trips with a fee, unit: '%', decimals: 1 }
          - months_compared
          - &trips_change { column: trips_change, label: Change in trips a day, unit: '%', decimals: 1 }
          - &speed_change { column: speed_change, label: Change in speed, unit: '%', decimals: 1 }

      - type: map
        title: The tolled zones
        description: Manhattan's taxi zones. A trip is within, into, out of or outside the tolled area by its two zones.
        width: half
        height: double
        shapes:
          sql: "{{zone_outlines}} where coalesce(borough, 'Manhattan') = 'Manhattan'"
          missing: Get TLC's with `taxi fetch --select tlc.zone_shapes`, and then `taxi run`.
        sql: |
          select distinct location_id, zone, if(location_id in (from {{ref "cbd_zones"}}), 'Tolled', 'Not tolled') as area
          from ({{zone_outlines}} where coalesce(borough, 'Manhattan') = 'Manhattan')
          order by area desc, location_id
        key: location_id
        color: { column: area, colors: { Tolled: orange, Not tolled: grey } }

      - type: bar
        title: Since the toll began, against a year before
        description: A flow with few trips can change by a large share. Point at a bar to see how many it has.
        width: half
        empty: &no_pair >-
          No month can be compared yet. Get one since January 2025 and the same month a year before, as with
          `taxi fetch --from 2024-03 --to 2024-03` and `taxi fetch --from 2025-03 --to 2025-03`, and then `taxi run`.
        sql: |
          select flow, name, {{toll_changes}}
          from {{toll_years}}
          where month >= '2025-01-01' and {{filters flow=false}}
          group by flow, name, place
          order by place
        x: [*trips_change, *speed_change]
        y: &flow { column: name, label: Flow, colors: { Within: orange, Into: pink, Out of: purple, Outside: grey } }
        color: *flow
        tooltip: &levels
          - &daily_trips { column: daily_trips, label: Trips a day, decimals: 0 }
          - { column: daily_trips_before, label: A year before, decimals: 0 }
          - &speed { column: speed, label: Average speed, unit: mph, decimals: 1 }
          - { column: speed_before, label: A year before, unit: mph, decimals: 1 }
          - &daily_fees { column: daily_fees, label: Fees a day, unit: $, decimals: 0 }
          - { column: daily_fees_before, label: A year before, unit: $, decimals: 0 }
        click: { flow: flow }

      - type: heatmap
        title: The months that are loaded
        description: A whole month is within 3% of TLC's monthly report. One that the report lacks is not compared with it.
        width: half
        sql: |
          select strftime(month, '%Y-%m') as month, name as service, state, percentage
          from {{month_states "'yellow', 'green'" "'yellow', 'green'"}} as states
          where {{filters months="states.month" service="states.service" flow=false}}
          order by states.month, place
        x: month
        y: service
        color:
          column: state
          colors: { Whole: teal, Partial: orange, Too many: pink, Not compared: blue, Not loaded: grey }
        tooltip: { column: percentage, label: Of TLC's count, unit: '%', decimals: 1 }

      - type: line
        title: Each month against the same month a year before
        description: The months before 2025 show how much changes in a year with no new toll.
        empty: *no_pair
        sql: |
          select month, flow, name, string_agg(distinct taxi_type, ', ' order by taxi_type) as services, {{toll_changes}}
          from {{toll_years}}
          where {{filters flow=false}}
          group by month, flow, name, place
          order by month, place
        x: month
        y: [*trips_change, *speed_change, { column: fees_change, label: Change in fees a day, unit: $, decimals: 0 }]
        color: *flow
        tooltip: [*daily_trips, *speed, services]
        click: { flow: flow }

      - type: line
        title: Trips, speed and fees, month by month
        description: Of all that is loaded, so a line steps where a service or a part of a month is missing.
        sql: |
          select
              month, flow, name,
              string_agg(taxi_type, ', ' order by taxi_type) as services,
              sum(trips / days) as daily_trips,
              {{safe_divide "sum(miles) * 3600" "sum(seconds)"}} as speed,
              sum(fees / days) as daily_fees
          from {{toll_months}}
          where {{filters flow=false}}
          group by month, flow, name, place
          order by month, place
        x: month
        y: [*daily_trips, *speed, *daily_fees]
        color: *flow
        tooltip: services
        click: { flow: flow }

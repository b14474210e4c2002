dashboards:
  - name: market
    title: Market
    description: >-
      Who carries the city's riders. Shares are of the valid trips that are loaded, so they describe the city only for
      a month with the files of every service.
    filters:
      - name: months
        type: month_range
        column: month
        sql: select distinct month from {{ref "market_share"}}
      - name: operator
        type: multiselect
        sql: select operator from {{ref "market_share"}} group by operator order by sum(trip_count) desc, operator
      - name: borough
        type: multiselect
        column: coalesce(pu_borough, 'Unknown')
        sql: select coalesce(pu_borough, 'Unknown') from {{ref "market_share"}} group by all order by sum(trip_count) desc, 1
      - name: zone
        type: multiselect
        column: pu_location_id
        sql: select distinct pu_location_id, coalesce(pu_zone, 'Zone ' || pu_location_id) from {{ref "market_share"}} order by 2
    charts:
      - type: map
        title: Share of each zone's pickups
        description: Of the chosen operators, or else of all for-hire services.
        width: half
        height: double
        shapes:
          sql: |
            select location_id, geometry, zone
            from {{ref "zone_shapes"}}
            left join {{ref "zones"}} using (location_id)
          missing: Get TLC's with `taxi fetch --select tlc.zone_shapes`, and then `taxi run`.
        sql: |
          with operators as (
              select
                  pu_location_id, operator,
                  if($operator is null, operator not in ('Yellow', 'Green'), {{filters "operator"}}) as counts,
                  sum(trip_count) as trips
              from {{ref "market_share"}}
              where {{filters "months" "borough"}}
              group by all
          )
          select
              pu_location_id,
              100 * sum(if(counts, trips, 0)) / sum(trips) as share,
              sum(trips) as all_trips,
              first(operator order by trips desc, operator) as largest_operator
          from operators
          group by pu_location_id
          order by all_trips desc, pu_location_id
        key: pu_location_id
        color: &share { column: share, unit: '%', decimals: 1 }
        tooltip: [all_trips, largest_operator]
        click: { zone: pu_location_id }

      - type: line
        title: Share by operator, month by month
        description: Leaves out a month with under a thousandth of the busiest one's trips, such as one of stray dates.
        width: half
        sql: |
          with months as (
              select month, operator, sum(trip_count) as trips, sum(sum(trip_count)) over (partition by month) as all_trips
              from {{ref "market_share"}}
              where {{filters operator=false}}
              group by month, operator
          )
          select month, operator, trips, 100 * trips / all_trips as share
          from months
          qualify all_trips * 1000 >= max(all_trips) over ()
          order by month, sum(trips) over (partition by operator) desc, operator
        x: month
        y: { column: share, unit: '%', decimals: 1, mark: bar }
        color: &operator
          column: operator
          colors: &colors { Yellow: yellow, Green: green, Uber: blue, Lyft: pink, Via: teal, Juno: purple, Other: grey }
        tooltip: trips
        click: { operator: operator }

      - type: bar
        title: Trips by operator
        width: half
        sql: |
          select operator, sum(trip_count) as trips, 100 * trips / sum(trips) over () as share
          from {{ref "market_share"}}
          where {{filters operator=false}}
          group by operator
          order by trips desc, operator
        x: [trips, *share]
        y: operator
        color: *operator
        click: { operator: operator }

      - type: bar
        title: Driver pay and fares
        description: >-
          High-volume for-hire trips with a fare. Pay is without tips, and an hour is one with a rider. The base fare is
          before tolls, taxes and tips.
        empty: &no_for_hire No for-hire trips to show. Get some months with `taxi fetch --select tlc.fhvhv`, and then `taxi run`.
        sql: |
          select
              company,
              sum(trip_count) as trips,
              {{safe_divide "sum(pay_sum) * 3600" "sum(duration_sum)"}} as pay_per_hour,
              {{safe_divide "sum(pay_sum) * 100" "sum(fare_sum)"}} as pay_share,
              {{safe_divide "sum(fare_sum)" "sum(trip_count)"}} as fare,
              {{average_of_parts "wait"}} / 60 as wait
          from {{ref "rollup_for_hire"}}
          left join {{ref "zones"}} on location_id = pu_location_id
          where service = 'fhvhv' and dq_valid and has_fare
              and {{filters months="pickup_month" borough="coalesce(borough, 'Unknown')" operator=false}}
          group by company
          order by trips desc, company
        x:
          - &pay { column: pay_per_hour, label: Pay an hour, unit: $, decimals: 2 }
          - &pay_share { column: pay_share, label: Pay over the base fare, unit: '%', decimals: 1 }
          - { column: fare, label: Average base fare, unit: $, decimals: 2 }
          - { column: wait, label: Average wait for a pickup, unit: min, decimals: 1 }
        y: company
        color: &company { column: company, colors: *colors }
        tooltip: trips
        click: { operator: company }

      - type: line
        title: Driver pay, month by month
        description: The same trips, in the whole city.
        empty: *no_for_hire
        sql: |
          select month, company, driver_pay_per_hour as pay_per_hour, 100 * driver_pay_share as pay_share, trip_count as trips
          from {{ref "for_hire_economics"}}
          where {{filters "months"}}
          order by month, company
        x: month
        y: *pay
        color: *company
        tooltip: [*pay_share, trips]
        click: { operator: company }

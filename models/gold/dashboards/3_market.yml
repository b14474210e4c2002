dashboards:
  - name: market
    title: Market
    description: >-
      Who carries the city's riders, in the months that have for-hire files. Shares are of the valid trips that are
      loaded, so they describe the city only for a month in which every service is whole.
    filters:
      - name: months
        type: month_range
        column: month
        sql: select distinct month from {{market_months}}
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
      - type: figures
        title: What the shares rest on
        sql: |
          select
              count(distinct month) filter (service like 'fhv%' and state <> 'Not loaded') as months,
              strftime(min(month), '%Y-%m') || coalesce(' to ' || strftime(nullif(max(month), min(month)), '%Y-%m'), '') as span,
              string_agg(distinct name, ', ' order by name) filter (state <> 'Not loaded') as services,
              count(*) filter (state = 'Whole') || ' of ' || count(*) as whole
          from {{market_months}}
          where {{filters "months"}}
        values:
          - { column: months, label: Months with for-hire files }
          - { column: span, label: First and last }
          - { column: services, label: Services loaded }
          - { column: whole, label: Whole months of a service }

      - type: heatmap
        title: The months and services that are loaded
        description: A whole month is within 3% of TLC's monthly report. One that the report lacks is not compared with it.
        empty: &no_for_hire No for-hire trips to show. Get some months with `taxi fetch --select tlc.fhvhv`, and then `taxi run`.
        sql: |
          select strftime(month, '%Y-%m') as month, name as service, state, percentage
          from {{market_months}} as states
          where {{filters "months" months="states.month"}}
          order by states.month, place
        x: month
        y: service
        color:
          column: state
          colors: { Whole: teal, Partial: orange, Too many: pink, Not compared: blue, Not loaded: grey }
        tooltip: { column: percentage, label: Of TLC's count, unit: '%', decimals: 1 }

      - type: map
        title: Share of each zone's pickups
        description: >-
          Of the chosen operators, in the months that have their files. With none chosen, of all for-hire services, in the
          months that have taxis too. A zone with no such month is grey.
        width: half
        height: double
        shapes:
          sql: '{{zone_outlines}}'
          missing: Get TLC's with `taxi fetch --select tlc.zone_shapes`, and then `taxi run`.
        sql: |
          with months as (
              select month
              from {{ref "loaded_months"}}
              group by month
              having if($operator is null, bool_or(service in ('yellow', 'green')), list_has_all(list(service), [
                  case name when 'Yellow' then 'yellow' when 'Green' then 'green' when 'Other' then 'fhv' else 'fhvhv' end
                  for name in $operator::varchar[]
              ]))
          ),
          operators as (
              select
                  pu_location_id, pu_zone, operator,
                  if($operator is null, operator not in ('Yellow', 'Green'), {{filters "operator"}}) as counts,
                  sum(trip_count) as trips
              from {{market_trips}}
              where month in (from months) and {{filters "months" "borough"}}
              group by all
          )
          select
              pu_location_id,
              pu_zone as zone,
              100 * sum(if(counts, trips, 0)) / sum(trips) as share,
              sum(trips) as all_trips,
              first(operator order by trips desc, operator) as largest_operator
          from operators
          group by pu_location_id, pu_zone
          order by all_trips desc, pu_location_id
        key: pu_location_id
        color: &share { column: share, unit: '%', decimals: 1 }
        tooltip: [all_trips, largest_operator]
        click: { zone: pu_location_id }

      - type: line
        title: Share by operator, month by month
        description: >-
          A service that is not loaded has no share, and one that is partial has too small a one. Leaves out a month with
          under a thousandth of the busiest one's trips.
        width: half
        empty: *no_for_hire
        sql: |
          with months as (
              select month, operator, sum(trip_count) as trips, sum(sum(trip_count)) over (partition by month) as all_trips
              from {{market_trips}}
              where {{filters operator=false}}
              group by month, operator
          ),
          gaps as (
              select
                  month,
                  string_agg(name, ', ' order by place) filter (state = 'Not loaded') as not_loaded,
                  string_agg(name, ', ' order by place) filter (state = 'Partial') as partial
              from {{market_months}}
              group by month
          )
          select month, operator, trips, 100 * trips / all_trips as share, not_loaded, partial
          from months
          left join gaps using (month)
          qualify all_trips * 1000 >= max(all_trips) over ()
          order by month, sum(trips) over (partition by operator) desc, operator
        x: month
        y: { column: share, unit: '%', decimals: 1, mark: bar }
        color: &operator
          column: operator
          colors: &colors { Yellow: yellow, Green: green, Uber: blue, Lyft: pink, Via: teal, Juno: purple, Other: grey }
        tooltip: [trips, not_loaded, partial]
        click: { operator: operator }

      - type: bar
        title: Trips by operator
        width: half
        empty: *no_for_hire
        sql: |
          select operator, sum(trip_count) as trips, 100 * trips / sum(trips) over () as share
          from {{market_trips}}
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
          High-volume for-hire trips with a fare. Pay is over the trips that report any, and without tips. An hour is one
          with a rider. The base fare is before tolls, taxes and tips.
        empty: *no_for_hire
        sql: |
          select
              company,
              sum(trip_count) as trips,
              {{safe_divide "sum(paid_pay_sum) * 3600" "sum(paid_duration_sum)"}} as pay_per_hour,
              {{safe_divide "sum(paid_count) * 100" "sum(trip_count)"}} as paid_share,
              {{safe_divide "sum(paid_pay_sum) * 100" "sum(paid_fare_sum)"}} as pay_share,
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
          - &paid_share { column: paid_share, label: Trips that report pay, unit: '%', decimals: 1 }
          - { column: pay_share, label: Pay over the base fare, unit: '%', decimals: 1 }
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
          select month, company, driver_pay_per_paid_hour as pay_per_hour, 100 * paid_trip_share as paid_share, trip_count as trips
          from {{ref "for_hire_economics"}}
          where month in (select month from {{ref "loaded_months"}} where service = 'fhvhv') and {{filters "months"}}
          order by month, company
        x: month
        y: [*pay, *paid_share]
        color: *company
        tooltip: trips
        click: { operator: company }

# Drawn by `taxi docs serve`. See docs/dashboards.md.
dashboards:
  - name: trips
    title: Trips
    description: Yellow and green taxi trips that are valid under the active data quality policy, by their pickup.
    filters:
      - name: dates
        type: date_range
        column: pickup_date
        sql: select distinct pickup_date from {{ref "rollup_vendor_days"}}
      - name: service
        type: multiselect
        column: taxi_type
        sql: values ('yellow', 'Yellow'), ('green', 'Green')
      - name: borough
        type: multiselect
        sql: select borough from {{ref "rollup_pickup_days"}} group by borough order by sum(trip_count) desc, borough
      - name: zone
        type: multiselect
        column: pu_location_id
        sql: |
          select pu_location_id, coalesce(zone, 'Zone ' || pu_location_id) as name
          from (select distinct pu_location_id from {{ref "rollup_pickup_days"}})
          left join {{ref "zones"}} on location_id = pu_location_id
          order by name
    charts:
      - type: figures
        title: Headline figures
        sql: |
          select
              coalesce(sum(trip_count), 0) as trips,
              sum(total_sum) as revenue,
              {{average_of_parts "fare"}} as fare,
              {{safe_divide "sum(distance_sum) filter (moved) * 3600" "sum(duration_sum) filter (moved)"}} as speed,
              count(distinct pickup_date) as days
          from {{ref "rollup_pickup_days"}}
          where {{filters}}
        values:
          - { column: trips, label: Valid trips }
          - &revenue { column: revenue, unit: $, decimals: 0 }
          - &fare { column: fare, label: Average fare, unit: $, decimals: 2 }
          - &speed { column: speed, label: Average speed, unit: mph, decimals: 1 }
          - { column: days, label: Days with trips }

      - type: map
        title: Pickups by zone
        width: half
        height: double
        shapes: &zones
          sql: '{{zone_outlines}}'
          missing: Get TLC's with `taxi fetch --select tlc.zone_shapes`, and then `taxi run`.
        sql: |
          with pickups as (
              select
                  pu_location_id, borough,
                  sum(trip_count) as trips,
                  sum(total_sum) as revenue,
                  {{average_of_parts "fare"}} as fare
              from {{ref "rollup_pickup_days"}}
              where {{filters zone=false}}
              group by all
          )
          select pu_location_id, zone, pickups.borough, trips, revenue, fare
          from pickups
          left join {{ref "zones"}} on location_id = pu_location_id
          order by trips desc, pu_location_id
        key: pu_location_id
        color: { column: trips, scale: log }
        tooltip: [*revenue, *fare, borough]
        click: { zone: pu_location_id }

      - type: bar
        title: Busiest pickup zones
        width: half
        sql: |
          with busiest as (
              select pu_location_id, borough, sum(trip_count) as trips, sum(total_sum) as revenue
              from {{ref "rollup_pickup_days"}}
              where {{filters zone=false}}
              group by all
              order by trips desc, pu_location_id
              limit 10
          )
          select pu_location_id, coalesce(zone, 'Zone ' || pu_location_id, 'Unknown') as zone, busiest.borough, trips, revenue
          from busiest
          left join {{ref "zones"}} on location_id = pu_location_id
          order by trips desc, pu_location_id
        x: trips
        y: zone
        color: borough
        tooltip: *revenue
        click: { zone: pu_location_id, borough: borough }

      - type: heatmap
        title: Trips by weekday and hour
        width: half
        sql: |
          select
              ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'][pickup_day_of_week] as weekday,
              pickup_hour,
              sum(trip_count) as trips
          from {{as_fine_as_needed (ref "rollup_pickup_hours") (ref "rollup_borough_hours")}}
          where {{filters}}
          group by pickup_day_of_week, pickup_hour
          order by pickup_day_of_week, pickup_hour
        x: { column: pickup_hour, label: Hour of the day }
        y: weekday
        color: trips

      - type: map
        title: Where the trips go
        description: Dropoffs by zone. Choose a pickup zone above to see where its trips end.
        width: half
        height: double
        shapes: *zones
        sql: |
          with dropoffs as (
              select do_location_id, sum(trip_count) as trips
              from {{flows_in_dates}}
              where {{filters dates=false borough="coalesce(pu_borough, 'Unknown')"}}
              group by do_location_id
          )
          select do_location_id, zone, borough, trips, 100 * trips / sum(trips) over () as share
          from dropoffs
          left join {{ref "zones"}} on location_id = do_location_id
          order by trips desc, do_location_id
        key: do_location_id
        color: { column: trips, scale: log }
        tooltip: [&share { column: share, label: Share of the trips, unit: '%', decimals: 1 }, borough]

      - type: bar
        title: Busiest dropoff zones
        width: half
        sql: |
          with dropoffs as (
              select do_location_id, sum(trip_count) as trips, sum(total_revenue) as revenue
              from {{flows_in_dates}}
              where {{filters dates=false borough="coalesce(pu_borough, 'Unknown')"}}
              group by do_location_id
          )
          select
              do_location_id,
              coalesce(zone, 'Zone ' || do_location_id, 'Unknown') as zone,
              coalesce(borough, 'Unknown') as borough,
              trips,
              100 * trips / sum(trips) over () as share,
              revenue
          from dropoffs
          left join {{ref "zones"}} on location_id = do_location_id
          order by trips desc, do_location_id
          limit 10
        x: trips
        y: zone
        color: borough
        tooltip: [*share, *revenue]

      - type: line
        title: Wet hours beside dry ones
        description: >-
          The mean trips in an hour with any rain or snow, and in one with none. Hours with no trips count, and hours
          with no weather do not. Wet hours can be few, and differ in season and weekday too.
        width: half
        empty: No hour has weather. Get some with `taxi fetch --select open_meteo`, and then `taxi run`.
        sql: |
          with pickups as (
              select pickup_date as date, pickup_hour as hour, taxi_type, sum(trip_count) as trips
              from {{as_fine_as_needed (ref "rollup_pickup_hours") (ref "rollup_borough_hours")}}
              where {{filters}}
              group by all
          )
          select
              hour,
              if(precipitation > 0, 'Wet', 'Dry') as weather,
              avg(coalesce(trips, 0)) filter (taxi_type = 'yellow') as yellow,
              avg(coalesce(trips, 0)) filter (taxi_type = 'green') as green,
              count(distinct date) as hours
          from {{ref "hourly_demand"}}
          left join pickups using (date, hour, taxi_type)
          where precipitation is not null and {{filters "service" dates="date"}}
          group by all
          order by hour, weather
        x: { column: hour, label: Hour of the day }
        y:
          - { column: yellow, label: Yellow trips an hour, decimals: 1 }
          - { column: green, label: Green trips an hour, decimals: 1 }
        color: { column: weather, colors: { Wet: blue, Dry: orange } }
        tooltip: { column: hours, label: Such hours }

      - type: line
        title: Daily trips, rain and temperature
        sql: |
          with days as (
              select pickup_date as date, sum(trip_count) as trips
              from {{ref "rollup_pickup_days"}}
              where {{filters}}
              group by pickup_date
          ),
          daily_weather as (
              select date, sum(precipitation) as total_precip, avg(temperature_2m) as avg_temp
              from {{ref "local_weather"}}
              group by date
          )
          select date, trips, total_precip, avg_temp
          from days
          left join daily_weather using (date)
          order by date
        x: date
        y:
          - { column: trips, label: Trips a day, mark: area }
          - { column: total_precip, label: Precipitation, unit: mm, decimals: 1, mark: bar }
          - { column: avg_temp, label: Mean temperature, unit: °C, decimals: 1 }

      - type: scatter
        title: Speed and fare per mile by zone
        description: The 150 busiest pickup zones, sized by their trips with a distance and a duration.
        width: half
        height: double
        sql: |
          with busiest as (
              select
                  pu_location_id, borough,
                  sum(trip_count) as trips,
                  {{safe_divide "sum(distance_sum) * 3600" "sum(duration_sum)"}} as speed,
                  {{safe_divide "sum(fare_sum)" "sum(distance_sum)"}} as fare_per_mile
              from {{ref "rollup_pickup_days"}}
              where moved and {{filters zone=false}}
              group by all
              order by trips desc, pu_location_id
              limit 150
          )
          select busiest.*, coalesce(zone, 'Zone ' || pu_location_id, 'Unknown') as zone
          from busiest
          left join {{ref "zones"}} on location_id = pu_location_id
          order by trips desc, pu_location_id
        x: *speed
        y: { column: fare_per_mile, unit: $, decimals: 2 }
        size: trips
        color: borough
        tooltip: zone
        click: { zone: pu_location_id, borough: borough }

      - type: bar
        title: Fares and tips by payment type
        description: Tips paid in cash are not recorded.
        width: half
        sql: |
          select
              payment_type,
              sum(trip_count) as trips,
              {{average_of_parts "fare"}} as fare,
              {{average_of_parts "tip_pct"}} as tip
          from {{as_fine_as_needed (ref "rollup_pickups") (ref "rollup_borough_payments")}}
          where {{filters}}
          group by payment_type
          order by trips desc, payment_type
        x: [trips, { column: tip, label: Average tip on the fare, unit: '%', decimals: 1 }]
        y: payment_type
        tooltip: *fare

      - type: bar
        title: Vendors
        description: The companies whose meters recorded the trips.
        width: half
        sql: |
          with vendors as (
              select vendor_id, sum(trip_count) as trips, sum(total_sum) as revenue
              from {{as_fine_as_needed (ref "rollup_pickups") (ref "rollup_borough_payments")}}
              where {{filters}}
              group by vendor_id
          )
          select
              coalesce(vendor_name, 'Unknown') as vendor,
              sum(trips) as trips,
              sum(revenue) as revenue,
              {{safe_divide "sum(revenue)" "sum(trips)"}} as per_trip
          from vendors
          left join {{ref "vendor_codes"}} using (vendor_id)
          group by vendor
          order by trips desc, vendor
        x: trips
        y: vendor
        tooltip: [*revenue, { column: per_trip, label: Revenue a trip, unit: $, decimals: 2 }]

dashboards:
  - name: quality
    title: Data quality
    description: What the active policy flags among all yellow and green rows, and whether the files are whole.
    filters:
      - name: months
        type: month_range
        column: pickup_month
        sql: |
          select pickup_month from {{ref "rollup_flags"}}
          union select month from {{ref "monthly_indicators"}}
      - name: service
        type: multiselect
        column: taxi_type
        sql: values ('yellow', 'Yellow'), ('green', 'Green')
      - name: rule
        type: multiselect
        column: flag
        sql: select flag from {{ref "dq_summary"}} order by trip_count desc, flag
    charts:
      - type: figures
        title: Headline figures
        sql: |
          with rows as (
              select *, if($rule is null, not dq_valid, list_has_any(dq_flags, $rule::varchar[])) as flagged
              from {{ref "rollup_flag_days"}}
              where {{filters rule=false}}
          )
          select
              coalesce(sum(trip_count), 0) as rows_loaded,
              coalesce(sum(trip_count) filter (flagged), 0) as rows_flagged,
              100 * rows_flagged / nullif(rows_loaded, 0) as share_flagged,
              coalesce(sum(fare_sum) filter (flagged), 0) as fares
          from rows
        values:
          - rows_loaded
          - rows_flagged
          - { column: share_flagged, unit: '%', decimals: 2 }
          - &fares { column: fares, label: Their fares, unit: $, decimals: 0 }

      - type: bar
        title: What each rule removes
        description: A row that breaks several rules counts under each.
        width: half
        sql: |
          with flagged as (
              select unnest(dq_flags) as flag, trip_count, fare_sum
              from {{ref "rollup_flag_days"}}
              where {{filters rule=false}}
          )
          select flag, coalesce(sum(flagged.trip_count), 0) as rows_flagged, coalesce(sum(fare_sum), 0) as fares, description
          from {{ref "dq_summary"}}
          left join flagged using (flag)
          group by flag, description
          order by rows_flagged desc, flag
        x: rows_flagged
        y: &rule { column: flag, label: Rule }
        tooltip: [*fares, description]
        click: { rule: flag }

      - type: heatmap
        title: Rules, month by month
        description: Leaves out a month with under a hundredth of the busiest one's rows, such as one of stray dates.
        width: half
        sql: |
          with days as (
              select * from {{ref "rollup_flag_days"}} where {{filters rule=false}}
          ),
          months as (
              select pickup_month, sum(trip_count) as all_rows
              from days
              group by pickup_month
              qualify all_rows * 100 >= max(all_rows) over ()
          )
          select strftime(pickup_month, '%Y-%m') as month, flag, sum(trip_count) as rows_flagged, 100 * rows_flagged / all_rows as share
          from (select pickup_month, unnest(dq_flags) as flag, trip_count from days)
          join months using (pickup_month)
          group by pickup_month, flag, all_rows
          order by pickup_month, rows_flagged desc, flag
        x: month
        y: *rule
        color: { column: share, label: Share of rows, unit: '%', scale: log }
        tooltip: rows_flagged
        click: { rule: flag }

      - type: line
        title: Rows flagged, day by day
        description: Leaves out a day with under a twentieth of its service's busiest one's rows, such as a stray date.
        sql: |
          select
              pickup_date,
              taxi_type,
              sum(trip_count) as all_rows,
              sum(if(if($rule is null, not dq_valid, list_has_any(dq_flags, $rule::varchar[])), trip_count, 0)) as rows_flagged,
              100 * rows_flagged / all_rows as share
          from {{ref "rollup_flag_days"}}
          where {{filters rule=false}}
          group by pickup_date, taxi_type
          qualify all_rows * 20 >= max(all_rows) over (partition by taxi_type)
          order by pickup_date, taxi_type
        x: { column: pickup_date, label: Date }
        y: { column: share, label: Share of the day's rows, unit: '%', decimals: 1 }
        color: { column: taxi_type, label: Service, colors: { yellow: yellow, green: green } }
        tooltip: [rows_flagged, all_rows]
        click: { service: taxi_type }

      - type: bar
        title: Coverage of TLC's own count
        description: >-
          Our trips a day over those in TLC's monthly report, for the 30 months of a service that are farthest from it.
          A whole file is within 3%. A month of under 100 rows holds only stray dates, and is left out.
        empty: Nothing to compare with. Get TLC's report with `taxi fetch --select tlc.monthly_report`, and then `taxi run`.
        sql: |
          select
              strftime(month, '%Y-%m') || ' ' || service as month_and_service,
              100 * coverage as percentage,
              case when coverage < 0.97 then 'Too few' when coverage > 1.03 then 'Too many' else 'Whole' end as verdict,
              trips_per_day,
              published_trips_per_day
          from {{ref "monthly_indicators"}}
          where coverage is not null and trip_count >= 100 and {{filters months="month" service="service" rule=false}}
          order by abs(coverage - 1) desc, month_and_service
          limit 30
        x: { column: percentage, label: Coverage, unit: '%', decimals: 1 }
        y: month_and_service
        color: { column: verdict, colors: { Whole: teal, Too few: orange, Too many: pink } }
        tooltip:
          - { column: trips_per_day, label: Our trips a day, decimals: 0 }
          - { column: published_trips_per_day, label: TLC's trips a day, decimals: 0 }

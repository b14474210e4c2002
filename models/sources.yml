# The raw files: how they are named, how they are read and where they come from. See docs/sources.md
# and docs/fetching.md.
version: 2

anchors:
  - &tlc_files
    base_url: https://d37ci6vzurychx.cloudfront.net
    base_url_env: TLC_BASE_URL
  # One file a day, so that ranges which overlap share their files.
  - &open_data
    via: opendata
    base_url: https://data.cityofnewyork.us
    base_url_env: SOCRATA_BASE_URL
    path: /resource/{dataset}.json
    token: &open_data_token { env: SOCRATA_APP_TOKEN, header: X-App-Token }
    paging: { size: 50000, size_param: $limit, offset_param: $offset }
  - &trip_reading
    timezone: America/New_York # a time with an offset is converted to this clock. For BigQuery's copy, add `offsets: ignore`
    date_order: mdy # as NYC Open Data exports them
    null_values: ['\N', 'NULL', NA, NaN] # what databases, R and pandas write for no value
  - &vendor
    name: VendorID
    data_type: integer
    description: The provider of the meter; see the seed vendor_codes.
  - &passengers
    name: passenger_count
    data_type: integer
    description: Passengers, as entered by the driver.
  - &distance
    name: trip_distance
    data_type: decimal(12,2)
    description: Miles on the meter.
  - &rate_code
    name: RatecodeID
    data_type: integer
    aliases: [rate_code]
    description: The rate in force at the end of the trip; see the seed rate_codes.
  - &store_and_forward
    name: store_and_fwd_flag
    data_type: varchar
    description: Y if the record waited in the vehicle for a connection, else N.
  - &pickup_zone
    name: PULocationID
    data_type: integer
    required: true
    aliases: [pickup_location_id]
    description: The taxi zone in which the meter was started.
  - &dropoff_zone
    name: DOLocationID
    data_type: integer
    required: true
    aliases: [dropoff_location_id]
    description: The taxi zone in which the meter was stopped.
  - &payment_type
    name: payment_type
    data_type: integer
    description: How the passenger paid; see the seed payment_types.
  - &fare
    name: fare_amount
    data_type: decimal(12,2)
    description: The time-and-distance fare, in dollars.
  - &extra
    name: extra
    data_type: decimal(12,2)
    description: Extras and surcharges, such as for rush hour and night, in dollars.
  - &mta_tax
    name: mta_tax
    data_type: decimal(12,2)
    description: The MTA tax, in dollars.
  - &tip
    name: tip_amount
    data_type: decimal(12,2)
    description: The tip, in dollars. Cash tips are not recorded.
  - &tolls
    name: tolls_amount
    data_type: decimal(12,2)
    description: All tolls of the trip, in dollars.
  - &improvement
    name: improvement_surcharge
    data_type: decimal(12,2)
    aliases: [imp_surcharge]
    description: The improvement surcharge, in dollars.
  - &total
    name: total_amount
    data_type: decimal(12,2)
    required: true
    description: All that the passenger was charged, in dollars, without cash tips.
  - &congestion
    name: congestion_surcharge
    data_type: decimal(12,2)
    description: New York State's congestion surcharge, in dollars.
  - &cbd_fee
    name: cbd_congestion_fee
    data_type: decimal(12,2)
    description: The MTA's Congestion Relief Zone charge, in dollars. Files have it from 2025.
  - &request_source
    name: request_source
    data_type: varchar
    description: Who sent the trip to the taxi, such as HV0003 for Uber. Files have it from 2026-06.
  - &source_year
    name: source_year
    data_type: integer
    from_name: year
    description: The year in the file's name. Null unless the name has TLC's form.
  - &source_month
    name: source_month
    data_type: integer
    from_name: month
    description: The month in the file's name. Null unless the name has TLC's form.
  # TLC publishes a month about two months after its end.
  - &trip_freshness
    warn_after: { count: 100, period: day }
    error_after: { count: 180, period: day }

sources:
  - name: tlc
    description: Trip records, taxi zones and monthly figures of the New York City Taxi and Limousine Commission.
    at_least_one_of: [yellow, green, fhvhv, fhv]
    tables:
      - name: yellow
        description: One row per trip of a yellow taxi, as the meter's provider reported it.
        files:
          match: &yellow_files
            - '*yellow*.parquet'
            - '*yellow*.csv'
            - '*yellow*.csv.gz'
            - '*yellow*.json'
            - '*yellow*.{tsv,jsonl,ndjson}'
            - '*yellow*.{tsv,json,jsonl,ndjson}.gz'
            - 'yellow/puYear=*/puMonth=*/*.parquet' # Azure Open Datasets
          monthly: '*_tripdata_{year}-{month}.*'
          daily: '*_opendata_{year}-{month}-{day}.json'
          if_none: warn
          hint: &fetch_trips 'To download some: taxi fetch --from 2024-01 --to 2024-01'
        read: *trip_reading
        fetch:
          - <<: *tlc_files
            path: /trip-data/yellow_tripdata_{year}-{month}.parquet
            starts: 2009-01
            published_within_days: 120
          - <<: *open_data
            save_as: yellow_opendata_{year}-{month}-{day}.json
            by_year:
              dataset: { 2019: 2upf-qytp, 2020: kxp8-n2sj, 2021: m6nq-qud6, 2022: qp3b-zxtp, 2023: 4b4i-vvec }
            query:
              $select: '{columns}'
              $where: tpep_pickup_datetime >= '{first_day}T00:00:00' AND tpep_pickup_datetime < '{next_day}T00:00:00'
              $order: ':id'
        loaded_at_field: tpep_pickup_datetime
        freshness: *trip_freshness
        columns:
          - *vendor
          - name: tpep_pickup_datetime
            data_type: timestamp
            required: true
            aliases: [pickup_datetime]
            description: When the meter was started, on New York's clock.
          - name: tpep_dropoff_datetime
            data_type: timestamp
            required: true
            aliases: [dropoff_datetime]
            description: When the meter was stopped, on New York's clock.
          - *passengers
          - *distance
          - *rate_code
          - *store_and_forward
          - *pickup_zone
          - *dropoff_zone
          - *payment_type
          - *fare
          - *extra
          - *mta_tax
          - *tip
          - *tolls
          - *improvement
          - *total
          - *congestion
          - name: airport_fee
            data_type: decimal(12,2)
            description: The fee for a pickup at LaGuardia or JFK, in dollars.
          - *cbd_fee
          - *request_source
          - *source_year
          - *source_month

      - name: green
        description: One row per trip of a green (borough) taxi, as the meter's provider reported it.
        files:
          match: &green_files
            - '*green*.parquet'
            - '*green*.csv'
            - '*green*.csv.gz'
            - '*green*.json'
            - '*green*.{tsv,jsonl,ndjson}'
            - '*green*.{tsv,json,jsonl,ndjson}.gz'
            - 'green/puYear=*/puMonth=*/*.parquet' # Azure Open Datasets
          monthly: '*_tripdata_{year}-{month}.*'
          daily: '*_opendata_{year}-{month}-{day}.json'
          if_none: warn
          hint: *fetch_trips
        read: *trip_reading
        fetch:
          - <<: *tlc_files
            path: /trip-data/green_tripdata_{year}-{month}.parquet
            starts: 2014-01
            published_within_days: 120
          - <<: *open_data
            save_as: green_opendata_{year}-{month}-{day}.json
            by_year:
              dataset: { 2019: q5mz-t52e, 2020: pkmi-4kfn, 2021: djnb-wcxt, 2022: 8nfn-ifaj, 2023: peyi-gg4n }
            query:
              $select: '{columns}'
              $where: lpep_pickup_datetime >= '{first_day}T00:00:00' AND lpep_pickup_datetime < '{next_day}T00:00:00'
              $order: ':id'
        loaded_at_field: lpep_pickup_datetime
        freshness: *trip_freshness
        columns:
          - *vendor
          - name: lpep_pickup_datetime
            data_type: timestamp
            required: true
            aliases: [pickup_datetime]
            description: When the meter was started, on New York's clock.
          - name: lpep_dropoff_datetime
            data_type: timestamp
            required: true
            aliases: [dropoff_datetime]
            description: When the meter was stopped, on New York's clock.
          - *store_and_forward
          - *rate_code
          - *pickup_zone
          - *dropoff_zone
          - *passengers
          - *distance
          - *fare
          - *extra
          - *mta_tax
          - *tip
          - *tolls
          - name: ehail_fee
            data_type: decimal(12,2)
            description: The fee for hailing by app, in dollars. Nearly always null.
          - *improvement
          - *total
          - *payment_type
          - name: trip_type
            data_type: integer
            description: 1 for a street hail, 2 for a dispatch.
          - *congestion
          - *cbd_fee
          - *request_source
          - *source_year
          - *source_month

      - name: zones
        description: One row per taxi zone, with its name and borough.
        files:
          match: '*zone_lookup*.{csv,tsv}{,.gz}'
          if_none: warn
          hint: 'Zone names will be null. To download them: taxi fetch --select tlc.zones'
        fetch:
          - <<: *tlc_files
            path: /misc/taxi_zone_lookup.csv
        columns:
          - name: LocationID
            data_type: integer
            required: true
            description: The zone's number, as trips give it.
          - name: Borough
            data_type: varchar
            required: true
            description: The borough, or EWR for Newark Airport.
          - name: Zone
            data_type: varchar
            required: true
            description: The zone's name.
          - name: service_zone
            data_type: varchar
            description: Which taxis may pick up there, such as Yellow Zone or Boro Zone.

      - name: yellow_coordinates
        description: One row per trip of a yellow taxi, from a file with longitudes and latitudes in place of zone ids.
        files: &coordinate_files
          match: *yellow_files
          shared_with: yellow
          needs: [zone_shapes]
          monthly: '*_tripdata_{year}-{month}.*'
          if_none: ignore
        read: *trip_reading
        columns: &coordinate_columns
          - name: VendorID
            data_type: varchar
            aliases: [vendor_name]
            description: The provider of the meter, as a code or as a name such as CMT or VTS.
          - name: pickup_datetime
            data_type: timestamp
            required: true
            aliases: [tpep_pickup_datetime, lpep_pickup_datetime, Trip_Pickup_DateTime]
            description: When the meter was started, on New York's clock.
          - name: dropoff_datetime
            data_type: timestamp
            required: true
            aliases: [tpep_dropoff_datetime, lpep_dropoff_datetime, Trip_Dropoff_DateTime]
            description: When the meter was stopped, on New York's clock.
          - name: pickup_longitude
            data_type: double
            required: true
            aliases: [Start_Lon]
            description: Where the meter was started. 0 where it had no position.
          - name: pickup_latitude
            data_type: double
            required: true
            aliases: [Start_Lat]
            description: Where the meter was started. 0 where it had no position.
          - name: dropoff_longitude
            data_type: double
            required: true
            aliases: [End_Lon]
            description: Where the meter was stopped. 0 where it had no position.
          - name: dropoff_latitude
            data_type: double
            required: true
            aliases: [End_Lat]
            description: Where the meter was stopped. 0 where it had no position.
          - *passengers
          - *rate_code
          - { <<: *store_and_forward, aliases: [store_and_forward], description: Y or 1 if the record waited for a connection. }
          - name: payment_type
            data_type: varchar
            description: How the passenger paid, as a code or as a word such as Cash or CRD.
          # These files have distances of three places, so their numbers are kept as written and rounded in silver.
          - { <<: *distance, data_type: double }
          - { <<: *fare, data_type: double, aliases: [Fare_Amt] }
          - { <<: *extra, data_type: double, aliases: [surcharge] }
          - { <<: *mta_tax, data_type: double }
          - { <<: *tip, data_type: double, aliases: [Tip_Amt] }
          - { <<: *tolls, data_type: double, aliases: [Tolls_Amt] }
          - { <<: *improvement, data_type: double }
          - { <<: *total, data_type: double, aliases: [Total_Amt] }
          - *source_year
          - *source_month

      - name: green_coordinates
        description: One row per trip of a green taxi, from a file with longitudes and latitudes in place of zone ids.
        files: { <<: *coordinate_files, match: *green_files, shared_with: green }
        read: { <<: *trip_reading, left_out: [ehail_fee, trip_type] }
        columns: *coordinate_columns

      - name: fhvhv
        description: One row per trip of a high-volume for-hire service, such as Uber or Lyft.
        files: &for_hire_files
          match:
            - '*fhvhv*.parquet'
            - '*fhvhv*.csv'
            - '*fhvhv*.csv.gz'
            - '*fhvhv*.{tsv,json,jsonl,ndjson}{,.gz}'
          monthly: '*_tripdata_{year}-{month}.*'
          if_none: ignore
          hint: *fetch_trips
        read: *trip_reading
        fetch:
          - <<: *tlc_files
            path: /trip-data/fhvhv_tripdata_{year}-{month}.parquet
            starts: 2019-02
            published_within_days: 120
            large_mb: 500
        columns:
          - name: hvfhs_license_num
            data_type: varchar
            required: true
            description: The company's licence; see the seed for_hire_companies.
          - &base
            name: dispatching_base_num
            data_type: varchar
            description: The licence of the base that dispatched the trip.
          - { name: originating_base_num, data_type: varchar, description: The licence of the base that took the request. }
          - { name: request_datetime, data_type: timestamp, description: When the passenger asked for the ride. }
          - { name: on_scene_datetime, data_type: timestamp, description: When the driver arrived. }
          - &picked_up
            name: pickup_datetime
            data_type: timestamp
            required: true
            aliases: [Pickup_date]
            description: When the passenger was picked up, on New York's clock.
          - &dropped_off
            name: dropoff_datetime
            data_type: timestamp
            description: When the passenger was dropped off, on New York's clock.
          - &picked_up_in
            name: PULocationID
            data_type: integer
            aliases: [locationID]
            description: The taxi zone of the pickup.
          - &dropped_off_in
            name: DOLocationID
            data_type: integer
            description: The taxi zone of the dropoff.
          - { name: trip_miles, data_type: double, description: "The miles with the passenger, to two or three places." }
          - { name: trip_time, data_type: integer, description: The seconds with the passenger. }
          - { name: base_passenger_fare, data_type: 'decimal(12,2)', description: "The fare before tolls, tips, taxes and fees, in dollars." }
          - { name: tolls, data_type: 'decimal(12,2)', description: "All tolls of the trip, in dollars." }
          - { name: bcf, data_type: 'decimal(12,2)', description: "The Black Car Fund surcharge, in dollars." }
          - { name: sales_tax, data_type: 'decimal(12,2)', description: "The state's sales tax, in dollars." }
          - *congestion
          - { name: airport_fee, data_type: 'decimal(12,2)', description: "The fee for a trip to or from an airport, in dollars." }
          - *cbd_fee
          - { name: tips, data_type: 'decimal(12,2)', description: "The tips, in dollars." }
          - { name: driver_pay, data_type: 'decimal(12,2)', description: "The driver's pay without tolls and tips, in dollars." }
          - { name: shared_request_flag, data_type: varchar, description: Y if the passenger agreed to share the ride. }
          - { name: shared_match_flag, data_type: varchar, description: Y if the ride was shared. }
          - { name: access_a_ride_flag, data_type: varchar, description: Y if the trip was made for the MTA. }
          - { name: wav_request_flag, data_type: varchar, description: Y if a wheelchair-accessible vehicle was asked for. }
          - { name: wav_match_flag, data_type: varchar, description: Y if the vehicle was wheelchair-accessible. }
          - &shared_ride
            name: SR_Flag
            data_type: integer
            description: In older layouts, 1 or more for a shared ride, and otherwise null.
          - *source_year
          - *source_month

      - name: fhv
        description: One row per trip of any other for-hire base, such as a livery, black car or limousine service.
        files:
          <<: *for_hire_files
          match:
            - '*fhv_trip*.parquet'
            - '*fhv_trip*.csv'
            - '*fhv_trip*.csv.gz'
            - '*fhv_trip*.{tsv,json,jsonl,ndjson}{,.gz}'
        read: *trip_reading
        fetch:
          - <<: *tlc_files
            path: /trip-data/fhv_tripdata_{year}-{month}.parquet
            starts: 2015-01
            published_within_days: 120
            large_mb: 50
        columns:
          - *base
          - name: Dispatching_base_number
            data_type: varchar
            description: The same, as some files name it. Those of 2018 have both columns, and leave the other empty.
          - *picked_up
          - *dropped_off
          - *picked_up_in
          - *dropped_off_in
          - *shared_ride
          - { name: Affiliated_base_number, data_type: varchar, description: The licence of the base that the vehicle belongs to. }
          - *source_year
          - *source_month

      - name: zone_shapes
        description: One row per shape of a taxi zone. A zone may have several.
        files:
          match: '*taxi_zones*.{zip,geojson,json}'
          if_none: ignore
          hint: 'To download taxi_zones.zip: taxi fetch --select tlc.zone_shapes'
        read:
          member: '**/*.{shp,geojson,json}'
          on_new_column: ignore # names and boroughs come from tlc.zones
        fetch:
          - <<: *tlc_files
            path: /misc/taxi_zones.zip
            optional: true
        columns:
          - name: LocationID
            data_type: integer
            required: true
            description: The zone's number, as trips give it.
          - name: geometry
            data_type: varchar
            required: true
            description: The shape as GeoJSON, in longitude and latitude.

      - name: monthly_report
        description: TLC's own indicators, with one row per month and class of licence.
        files:
          match: '*reports_monthly*.csv'
          if_none: ignore
        read:
          decimal_mark: '.'
          null_values: ['-']
          on_new_column: ignore # the report has more indicators than the models use
        fetch:
          # TLC's own site answers only to browsers.
          - base_url: https://data.cityofnewyork.us
            base_url_env: SOCRATA_BASE_URL
            path: /api/views/v6kb-cqej/rows.csv
            query: { accessType: DOWNLOAD }
            token: *open_data_token
            save_as: data_reports_monthly.csv
            republished: true
            optional: true
        columns:
          - name: month_year
            data_type: varchar
            required: true
            aliases: [Month/Year, Year/Month]
            description: The month, as YYYY-MM or as its first day.
          - name: license_class
            data_type: varchar
            required: true
            description: Yellow, Green, or a class of for-hire vehicles.
          - name: trips_per_day
            data_type: integer
            required: true
            description: The trips of an average day.
          - { name: farebox_per_day, data_type: bigint, description: "The fares of an average day, in dollars. Taxis only." }
          - { name: unique_drivers, data_type: integer, description: The drivers who made a trip. }
          - { name: unique_vehicles, data_type: integer, description: The vehicles that made a trip. }
          - { name: avg_minutes_per_trip, data_type: double, description: The length of an average trip. }

  - name: open_meteo
    description: Historical weather from Open-Meteo.com (CC BY 4.0).
    tables:
      - name: hourly
        description: One row per hour stamped in a reply of the API, in the reply's own offset and units.
        files:
          match: 'weather*.json{,.gz}'
          if_none: warn
          hint: 'Weather columns will be null. To download it: taxi fetch --select open_meteo'
        read:
          json_rows: hourly
          on_new_column: ignore # a reply also describes its place and itself
          utc_offset_column: utc_offset_seconds
          null_values: [NaN]
        fetch:
          - base_url: https://archive-api.open-meteo.com
            base_url_env: OPEN_METEO_BASE_URL
            path: /v1/archive
            query:
              latitude: 40.7128
              longitude: -74.006
              start_date: '{first_day}'
              end_date: '{next_day}' # New York's last evening is the next day in GMT
              hourly: temperature_2m,precipitation,wind_speed_10m
              timezone: GMT
            save_as: weather_{year}-{month}.json
            lag_days: 1
            provisional_days: 5
        loaded_at_field: time
        freshness: *trip_freshness
        columns:
          - name: time
            data_type: timestamp
            required: true
            description: The hour, on a clock that is utc_offset_seconds ahead of UTC.
          - name: utc_offset_seconds
            data_type: integer
            required: true
            json_path: utc_offset_seconds
            description: The one offset of all the reply's times, even across a clock change.
          - name: temperature_2m
            data_type: double
            description: Air temperature two metres above ground, in temperature_unit.
          - name: precipitation
            data_type: double
            description: Rain and melted snow of the hour before this time, in precipitation_unit.
          - name: windspeed_10m # also matches wind_speed_10m, since underscores are ignored
            data_type: double
            description: Wind speed ten metres above ground, in windspeed_unit.
          - name: temperature_unit
            data_type: varchar
            json_path: hourly_units.temperature_2m
            description: The unit that the reply gives for temperature, such as °C.
          - name: precipitation_unit
            data_type: varchar
            json_path: hourly_units.precipitation
            description: The unit that the reply gives for precipitation, such as mm.
          - name: windspeed_unit
            data_type: varchar
            json_path: hourly_units.windspeed_10m
            description: The unit that the reply gives for wind speed, such as km/h.

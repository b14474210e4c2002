-- A reply's times carry one fixed offset, even across a clock change, so they reach New York's clock through UTC.
with readings as (
    select
        {{whole_hours (add_seconds "raw.time" "-utc_offset_seconds")}} as utc_hour,
        {{to_celsius "temperature_2m" "temperature_unit"}} as temperature_2m,
        {{to_millimetres "precipitation" "precipitation_unit"}} as precipitation,
        {{to_kmh "windspeed_10m" "windspeed_unit"}} as windspeed_10m,
        _source_file,
        _source_row
    from {{ref "raw_weather"}} as raw
    where raw.time is not null
),

ranked as (
    select *, row_number() over (partition by utc_hour order by _source_file desc, _source_row desc) as recency
    from readings
),

instants as (
    select * from ranked where recency = 1
),

-- Precipitation is stamped with the end of the hour in which it fell.
local_hours as (
    select
        {{from_utc "this_hour.utc_hour" "America/New_York"}} as local_hour,
        this_hour.temperature_2m,
        next_hour.precipitation,
        this_hour.windspeed_10m
    from instants as this_hour
    left join instants as next_hour on next_hour.utc_hour = this_hour.utc_hour + interval '1' hour
)

-- Only the repeated autumn hour has two rows to combine.
select
    {{month_of "local_hour"}} as month,
    cast(local_hour as date) as date,
    cast(hour(local_hour) as integer) as hour,
    local_hour as timestamp,
    avg(temperature_2m) as temperature_2m,
    sum(precipitation) as precipitation,
    avg(windspeed_10m) as windspeed_10m
from local_hours
group by local_hour

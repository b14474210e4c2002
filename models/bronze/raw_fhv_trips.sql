-- The base comes under either of two names, and the files of 2018 have both, with one left empty.
select
    case
        when trim(dispatching_base_num) <> '' then dispatching_base_num
        else coalesce(Dispatching_base_number, dispatching_base_num)
    end as dispatching_base_num,
    pickup_datetime, dropoff_datetime, PULocationID, DOLocationID, SR_Flag, Affiliated_base_number, Dispatching_base_number,
    source_year, source_month, _source_file, _source_row, _ingested_at
from {{source "tlc" "fhv"}}

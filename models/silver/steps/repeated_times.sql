-- Comparing every row with every other is slow. A duplicate or a refund shares both its times with another row, and few
-- rows do, so trips and journeys_deduped compare only the rows that have one of these pairs of times.
select pickup_date, pickup_datetime, dropoff_datetime, count(*) as trip_count
from {{ref "bronze_trips"}}
group by pickup_date, pickup_datetime, dropoff_datetime
having count(*) > 1

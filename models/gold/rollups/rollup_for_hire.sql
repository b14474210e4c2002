select
    {{month_of "pickup_date"}} as pickup_month,
    service,
    company,
    pu_location_id,
    dq_valid,
    base_passenger_fare is not null as has_fare,
    count(*) as trip_count,
    count(case when is_shared then 1 end) as shared_count,
    {{sum_bigint "duration_seconds"}} as duration_sum,
    count(duration_seconds) as duration_count,
    {{sum_bigint "wait_seconds"}} as wait_sum,
    count(wait_seconds) as wait_count,
    {{sum_decimal "base_passenger_fare"}} as fare_sum,
    {{sum_decimal "driver_pay"}} as pay_sum,
    count(case when driver_pay > 0 then 1 end) as paid_count,
    {{sum_decimal "case when driver_pay > 0 then driver_pay end"}} as paid_pay_sum,
    {{sum_decimal "case when driver_pay > 0 then base_passenger_fare end"}} as paid_fare_sum,
    {{sum_bigint "case when driver_pay > 0 then duration_seconds end"}} as paid_duration_sum,
    count(case when is_spillover then 1 end) as spillover_count
from {{ref "for_hire_trips"}}
group by pickup_month, service, company, pu_location_id, dq_valid, has_fare

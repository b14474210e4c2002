select
    pickup_month as month,
    company,
    {{sum_bigint "trips.trip_count"}} as trip_count,
    {{safe_divide "sum(fare_sum)" "sum(trips.trip_count)"}} as avg_fare,
    {{safe_divide "sum(pay_sum)" "sum(fare_sum)"}} as driver_pay_share,
    {{safe_divide "sum(pay_sum) * 3600" "sum(duration_sum)"}} as driver_pay_per_hour,
    {{average_of_parts "wait"}} as avg_wait_seconds,
    {{safe_divide "sum(shared_count)" "sum(trips.trip_count)"}} as shared_share,
    {{safe_divide "sum(paid_count)" "sum(trips.trip_count)"}} as paid_trip_share,
    {{safe_divide "sum(paid_pay_sum) * 3600" "sum(paid_duration_sum)"}} as driver_pay_per_paid_hour
from {{ref "rollup_for_hire"}} as trips
where service = 'fhvhv' and dq_valid and has_fare
group by pickup_month, company

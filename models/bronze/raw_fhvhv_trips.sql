select * from {{source "tlc" "fhvhv"}}

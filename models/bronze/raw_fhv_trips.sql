select * from {{source "tlc" "fhv"}}

select * from {{source "tlc" "yellow_coordinates"}}

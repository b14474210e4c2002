select * from {{source "tlc" "green_coordinates"}}

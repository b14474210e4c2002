select * from {{source "tlc" "zone_shapes"}}

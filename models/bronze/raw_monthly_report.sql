select * from {{source "tlc" "monthly_report"}}

{{! For a chart under the filter "zone": the sums by zone while one is chosen, and else the far fewer sums by borough. }}
{{#macro "as_fine_as_needed" "by_zone" "by_borough"}}
(
    select * from {{by_zone}} where $zone is not null
    union all by name
    select * from {{by_borough}} where $zone is null
)
{{/macro}}

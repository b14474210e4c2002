{{! A double, or null where the denominator is 0. Spark would keep only six places of a quotient of decimals. }}
{{#macro "safe_divide" "numerator" "denominator"}}
cast({{numerator}} as double) / nullif(cast({{denominator}} as double), 0)
{{/macro}}

{{! The engines widen sums differently, so each sum is cast to the type that its table promises. }}
{{#macro "sum_decimal" "value"}}cast(sum({{value}}) as decimal(18, 2)){{/macro}}
{{#macro "sum_bigint" "value"}}cast(sum({{value}}) as bigint){{/macro}}

{{! The average of a decimal column, from its exact sum, so that it does not depend on the order of the rows. }}
{{#macro "average" "value"}}{{safe_divide (concat "sum(" value ")") (concat "count(" value ")")}}{{/macro}}

{{! The same average over rows that hold <name>_sum and <name>_count, as the rollups do. }}
{{#macro "average_of_parts" "name"}}{{safe_divide (concat "sum(" name "_sum)") (concat "sum(" name "_count)")}}{{/macro}}

{{!
  An aggregate: the exact, interpolated percentile of a value, from one row per distinct value. `running` counts the
  observations up to and including the row's value, and `total` all of them.
}}
{{#macro "percentile_from_counts" "fraction" "value" "running" "total"}}
{{#with (concat fraction " * (" total " - 1)") as |position|}}
cast(
            min(case when {{running}} > floor({{position}}) then {{value}} end) * (1 - max({{position}} % 1))
            + min(case when {{running}} > ceil({{position}}) then {{value}} end) * max({{position}} % 1)
            as double
        )
{{/with}}
{{/macro}}

{{! A double as a decimal of two places. The step between makes 1.005 the 1.01 that was meant, on both engines. }}
{{#macro "two_places" "value"}}cast(cast({{value}} as decimal(18, 6)) as decimal(12, 2)){{/macro}}

{{! A text such as 2 or 2.0 as an integer, and any other as null. }}
{{#macro "whole_number" "text"}}
case when try_cast({{text}} as double) % 1 = 0 then try_cast(try_cast({{text}} as double) as integer) end
{{/macro}}

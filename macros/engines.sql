{{! Everything that DuckDB and Spark spell differently. Models use these and otherwise keep to the SQL that both share. }}

{{! 1 is Monday, 7 is Sunday. }}
{{#macro "isodow" "ts" engine="duckdb"}}cast(isodow({{ts}}) as integer){{/macro}}
{{#macro "isodow" "ts" engine="spark"}}(weekday({{ts}}) + 1){{/macro}}

{{!
  DuckDB's date_trunc is slow, so a time with no fraction skips it. Spark's would pass through the session's time zone,
  so the value is rebuilt from its fields.
}}
{{#macro "whole_seconds" "ts" engine="duckdb"}}
case when epoch_us({{ts}}) % 1000000 = 0 then {{ts}} else date_trunc('second', {{ts}}) end
{{/macro}}
{{#macro "whole_seconds" "ts" engine="spark"}}
make_timestamp_ntz(year({{ts}}), month({{ts}}), day({{ts}}), hour({{ts}}), minute({{ts}}), second({{ts}}))
{{/macro}}

{{#macro "whole_hours" "ts" engine="duckdb"}}date_trunc('hour', {{ts}}){{/macro}}
{{#macro "whole_hours" "ts" engine="spark"}}
make_timestamp_ntz(year({{ts}}), month({{ts}}), day({{ts}}), hour({{ts}}), 0, 0)
{{/macro}}

{{! The wall-clock difference of two timestamps that hold whole seconds, as a bigint. }}
{{#macro "seconds_between" "earlier" "later" engine="duckdb"}}date_sub('second', {{earlier}}, {{later}}){{/macro}}
{{#macro "seconds_between" "earlier" "later" engine="spark"}}timestampdiff(second, {{earlier}}, {{later}}){{/macro}}

{{#macro "add_seconds" "ts" "seconds" engine="duckdb"}}({{ts}} + to_seconds({{seconds}})){{/macro}}
{{#macro "add_seconds" "ts" "seconds" engine="spark"}}timestampadd(second, {{seconds}}, {{ts}}){{/macro}}

{{! The wall-clock time in a named zone at a UTC time. Neither carries a zone, and the session's plays no part. }}
{{#macro "from_utc" "ts" "zone" engine="duckdb"}}timezone({{literal zone}}, timezone('UTC', {{ts}})){{/macro}}
{{#macro "from_utc" "ts" "zone" engine="spark"}}convert_timezone('UTC', {{literal zone}}, {{ts}}){{/macro}}

{{#macro "sha256_hex" "text" engine="duckdb"}}sha256({{text}}){{/macro}}
{{#macro "sha256_hex" "text" engine="spark"}}sha2({{text}}, 256){{/macro}}

{{! A list of SQL values as one text with "|" between them. A null keeps its place, as the empty string. }}
{{#macro "pipe_joined" "values" engine="duckdb"}}concat({{join values ", '|', "}}){{/macro}}
{{#macro "pipe_joined" "values" engine="spark"}}
array_join(array(cast({{join values " as string), cast("}} as string)), '|', '')
{{/macro}}

{{! A cheap hash that is never null. It differs between engines, so it is for finding rows and never for storing. }}
{{#macro "quick_hash" "columns" engine="duckdb"}}hash({{columns}}){{/macro}}
{{#macro "quick_hash" "columns" engine="spark"}}xxhash64({{columns}}){{/macro}}

{{! Every column but one. }}
{{#macro "all_but" "column" engine="duckdb"}}* exclude ({{column}}){{/macro}}
{{#macro "all_but" "column" engine="spark"}}* except ({{column}}){{/macro}}

{{#macro "empty_text_list" engine="duckdb"}}cast([] as varchar[]){{/macro}}
{{#macro "empty_text_list" engine="spark"}}cast(array() as array<string>){{/macro}}

{{! The block's comma-separated values as a list, without the nulls. }}
{{#macro "list_without_nulls" engine="duckdb"}}list_filter([{{body}}], lambda item: item is not null){{/macro}}
{{#macro "list_without_nulls" engine="spark"}}filter(array({{body}}), item -> item is not null){{/macro}}

{{#macro "list_length" "items" engine="duckdb"}}len({{items}}){{/macro}}
{{#macro "list_length" "items" engine="spark"}}array_size({{items}}){{/macro}}

{{! An aggregate: the group's pairs as a map, in key order. }}
{{#macro "map_agg" "key" "value" engine="duckdb"}}map_from_entries(list_sort(list(row({{key}}, {{value}})))){{/macro}}
{{#macro "map_agg" "key" "value" engine="spark"}}
map_from_entries(array_sort(collect_list(struct({{key}}, {{value}}))))
{{/macro}}

{{#macro "sum_of_map_values" "map" engine="duckdb"}}list_sum(map_values({{map}})){{/macro}}
{{#macro "sum_of_map_values" "map" engine="spark"}}
aggregate(map_values({{map}}), cast(0 as bigint), (total, item) -> total + item)
{{/macro}}

{{! Fails the query with a message, which is a SQL expression. }}
{{#macro "raise" "message" engine="duckdb"}}error({{message}}){{/macro}}
{{#macro "raise" "message" engine="spark"}}raise_error({{message}}){{/macro}}

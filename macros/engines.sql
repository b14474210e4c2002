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

{{! In a select list: a row for each item of a list. }}
{{#macro "each_item" "items" engine="duckdb"}}unnest({{items}}){{/macro}}
{{#macro "each_item" "items" engine="spark"}}explode({{items}}){{/macro}}

{{! The whole numbers from one to another, both included. }}
{{#macro "numbers" "first" "last" engine="duckdb"}}generate_series(cast({{first}} as integer), cast({{last}} as integer)){{/macro}}
{{#macro "numbers" "first" "last" engine="spark"}}
case when {{first}} <= {{last}} then sequence(cast({{first}} as integer), cast({{last}} as integer)) end
{{/macro}}

{{! The items of a list for which the block is true. `name` stands for the item. }}
{{#macro "items_where" "items" "name" engine="duckdb"}}list_filter({{items}}, lambda {{name}}: {{body}}){{/macro}}
{{#macro "items_where" "items" "name" engine="spark"}}filter({{items}}, {{name}} -> {{body}}){{/macro}}

{{! Null for an empty list. }}
{{#macro "first_item" "items" engine="duckdb"}}{{items}}[1]{{/macro}}
{{#macro "first_item" "items" engine="spark"}}get({{items}}, 0){{/macro}}

{{! An aggregate: some columns of the rows that meet a condition, as a sorted list of structs. Null if there are none. }}
{{#macro "struct_list_agg" "columns" "condition" engine="duckdb"}}
list_sort(list(struct_pack({{columns}})) filter (where {{condition}}))
{{/macro}}
{{#macro "struct_list_agg" "columns" "condition" engine="spark"}}
case when bool_or({{condition}}) then array_sort(collect_list(struct({{columns}})) filter (where {{condition}})) end
{{/macro}}

{{! The rings of a GeoJSON Polygon or MultiPolygon, each a list of positions. }}
{{#macro "rings_of" "geometry" engine="duckdb"}}
case json_extract_string({{geometry}}, '$.type')
            when 'Polygon' then from_json(json_extract({{geometry}}, '$.coordinates'), '[[["double"]]]')
            when 'MultiPolygon' then flatten(from_json(json_extract({{geometry}}, '$.coordinates'), '[[[["double"]]]]'))
        end
{{/macro}}
{{#macro "rings_of" "geometry" engine="spark"}}
case get_json_object({{geometry}}, '$.type')
            when 'Polygon' then from_json({{geometry}}, 'coordinates array<array<array<double>>>').coordinates
            when 'MultiPolygon'
                then flatten(from_json({{geometry}}, 'coordinates array<array<array<array<double>>>>').coordinates)
        end
{{/macro}}

{{! The edges of a ring, as a list of structs of x1, y1, x2 and y2. }}
{{#macro "edges_of" "ring" engine="duckdb"}}
list_transform(
            list_zip({{ring}}, {{ring}}[2:], true),
            lambda ends: struct_pack(x1 := ends[1][1], y1 := ends[1][2], x2 := ends[2][1], y2 := ends[2][2])
        )
{{/macro}}
{{#macro "edges_of" "ring" engine="spark"}}
transform(
            slice({{ring}}, 2, size({{ring}})),
            (head, i) -> named_struct('x1', {{ring}}[i][0], 'y1', {{ring}}[i][1], 'x2', head[0], 'y2', head[1])
        )
{{/macro}}

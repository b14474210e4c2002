{{! Finding a point's zone in zone_grid. x and y are its longitude and latitude, multiplied by cells_per_degree. }}

{{! The condition of a join to the point's cell. }}
{{#macro "is_cell_of" "cell" "x" "y"}}
{{cell}}.cell_x = try_cast(floor({{x}}) as integer) and {{cell}}.cell_y = try_cast(floor({{y}}) as integer)
{{/macro}}

{{!
  The zone of a point, given its cell: 264 for no position, and 265 for one in no zone. Near a border, the point is in a
  shape if the cell's centre is and the way there crosses the border an even number of times, or the other way round.
}}
{{#macro "zone_at" "cell" "x" "y"}}
case
        when {{x}} is null or {{y}} is null or ({{x}} = 0 and {{y}} = 0) then 264
        when {{cell}}.borders is null then coalesce({{cell}}.location_id, 265)
        else coalesce(least({{cell}}.location_id, {{least_item (zones_within cell x y)}}), 265)
    end
{{/macro}}

{{#macro "zones_within" "cell" "x" "y"}}
{{#for_items (concat cell ".borders") "shape"}}
case when shape.holds_centre = ({{list_length (crossed_edges x y)}} % 2 = 0) then shape.location_id end
{{/for_items}}
{{/macro}}

{{! The edges, measured from the cell's centre, that the way from there to a point crosses: each line parts the other's ends. }}
{{#macro "crossed_edges" "x" "y"}}
{{#with (concat "(" x " - floor(" x ") - 0.5)") as |px|}}
{{#with (concat "(" y " - floor(" y ") - 0.5)") as |py|}}
{{#items_where "shape.edges" "e"}}
({{px}} * e.y1 > {{py}} * e.x1) <> ({{px}} * e.y2 > {{py}} * e.x2)
            and (e.x1 * e.y2 > e.x2 * e.y1) <> ((e.x1 - {{px}}) * (e.y2 - {{py}}) > (e.x2 - {{px}}) * (e.y1 - {{py}}))
{{/items_where}}
{{/with}}
{{/with}}
{{/macro}}

{{! Finding a point's zone in zone_grid. `point` is pickup or dropoff, and starts the names of its columns. }}

{{! From a point's longitude and latitude: its cell, and how far it lies from that cell's centre. }}
{{#macro "place_on_grid" "point"}}
try_cast(floor({{point}}_longitude * cells_per_degree) as integer) as {{point}}_cell_x,
        try_cast(floor({{point}}_latitude * cells_per_degree) as integer) as {{point}}_cell_y,
        {{point}}_longitude * cells_per_degree - floor({{point}}_longitude * cells_per_degree) - 0.5 as {{point}}_x,
        {{point}}_latitude * cells_per_degree - floor({{point}}_latitude * cells_per_degree) - 0.5 as {{point}}_y
{{/macro}}

{{! The zone of a point that is joined to its cell: 264 for no position, 265 for one in no zone, the lowest id for several. }}
{{#macro "zone_at" "point" "cell"}}
case
        when {{point}}_longitude is null or {{point}}_latitude is null then 264
        when {{point}}_longitude = 0 and {{point}}_latitude = 0 then 264
        when {{cell}}.borders is null then coalesce({{cell}}.location_id, 265)
        else coalesce(least({{cell}}.location_id, {{first_item (shapes_around point cell)}}.location_id), 265)
    end
{{/macro}}

{{! A point is on the same side of a border as the cell's centre if the way between them crosses an even number of edges. }}
{{#macro "shapes_around" "point" "cell"}}
{{#items_where (concat cell ".borders") "shape"}}
shape.holds_centre = ({{list_length (crossed_edges (concat point "_x") (concat point "_y"))}} % 2 = 0)
{{/items_where}}
{{/macro}}

{{! The way from the centre to a point crosses an edge if each of the two lines parts the ends of the other. }}
{{#macro "crossed_edges" "x" "y"}}
{{#items_where "shape.edges" "e"}}
({{x}} * e.y1 > {{y}} * e.x1) <> ({{x}} * e.y2 > {{y}} * e.x2)
            and (e.x1 * e.y2 > e.x2 * e.y1) <> ((e.x1 - {{x}}) * (e.y2 - {{y}}) > (e.x2 - {{x}}) * (e.y1 - {{y}}))
{{/items_where}}
{{/macro}}

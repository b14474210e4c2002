-- The map cut into square cells, so that placing a point takes one join. Most cells lie wholly inside a zone, and the
-- others keep the few edges that pass through them.
with rings as (
    select location_id, shape_number, {{each_item (rings_of "geometry")}} as ring
    from {{ref "zone_shapes"}}
),

in_degrees as (
    select location_id, shape_number, {{each_item (edges_of "ring")}} as edge
    from rings
),

-- Finer shapes get a finer grid: TLC's get cells of about 50 metres. With pi, no centre falls on a border.
scale as (
    select
        pi() * sqrt(count(*)) / nullif(greatest(max(edge.x1) - min(edge.x1), max(edge.y1) - min(edge.y1)), 0)
            as cells_per_degree
    from in_degrees
),

-- From here on a cell is 1 wide, and the centre of cell 7 is at 7.5.
edges as (
    select
        location_id, shape_number,
        edge.x1 * cells_per_degree as x1, edge.y1 * cells_per_degree as y1,
        edge.x2 * cells_per_degree as x2, edge.y2 * cells_per_degree as y2
    from in_degrees
    cross join scale
),

edge_rows as (
    select *, {{each_item (numbers "floor(least(y1, y2))" "floor(greatest(y1, y2))")}} as cell_y
    from edges
),

edge_cells as (
    select *, {{each_item (numbers "floor(least(x1, x2))" "floor(greatest(x1, x2))")}} as cell_x
    from edge_rows
),

-- Going east along a row of centres, one enters a shape at every odd crossing of its border and leaves it at the next.
crossings as (
    select location_id, shape_number, cell_y, x1 + (x2 - x1) * (cell_y + 0.5 - y1) / (y2 - y1) as x
    from edge_rows
    where (y1 > cell_y + 0.5) <> (y2 > cell_y + 0.5)
),

stretches as (
    select *, lead(x) over eastwards as next_x, row_number() over eastwards % 2 = 1 as is_inside
    from crossings
    window eastwards as (partition by location_id, shape_number, cell_y order by x)
),

centres as (
    select location_id, shape_number, cell_y, {{each_item (numbers "ceil(x - 0.5)" "floor(next_x - 0.5)")}} as cell_x
    from stretches
    where is_inside
),

from_centre as (
    select
        location_id, shape_number, cell_y, cell_x,
        x1 - cell_x - 0.5 as x1, y1 - cell_y - 0.5 as y1, x2 - cell_x - 0.5 as x2, y2 - cell_y - 0.5 as y2
    from edge_cells
),

-- A slanted edge misses most cells of the box around it.
borders as (
    select location_id, shape_number, cell_y, cell_x, {{struct_list_agg "x1, y1, x2, y2" "true"}} as edges
    from from_centre
    where abs(x1 * y2 - x2 * y1) <= 0.501 * (abs(x2 - x1) + abs(y2 - y1))
    group by location_id, shape_number, cell_y, cell_x
),

shapes_in_cells as (
    select location_id, cell_y, cell_x, centres.cell_x is not null as holds_centre, edges
    from centres
    full join borders using (location_id, shape_number, cell_y, cell_x)
),

cells as (
    select
        cast(cell_x as integer) as cell_x,
        cast(cell_y as integer) as cell_y,
        min(case when edges is null then location_id end) as location_id,
        {{struct_list_agg "location_id, holds_centre, edges" "edges is not null"}} as borders
    from shapes_in_cells
    group by shapes_in_cells.cell_x, shapes_in_cells.cell_y
)

select cells.*, cells_per_degree
from cells
cross join scale

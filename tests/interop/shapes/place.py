"""Writes trips with coordinates, and the zones that shapely finds for them. With --draw, it first makes the shapefile.

Usage: place.py SHAPEFILE.zip TRIPS.csv ZONES.csv [--draw]
"""

import io
import sys
import zipfile

import numpy as np
import pyproj
import shapefile
import shapely

archive, trips, answers = sys.argv[1:4]
random = np.random.default_rng(2009)
COUNT = 50_000


def draw():
    """Ragged zones in New York's state plane, with holes, islands, gaps and ids that come twice."""
    frame = shapely.box(930_000, 130_000, 1_060_000, 270_000)
    seeds = shapely.multipoints(random.uniform(frame.bounds[:2], frame.bounds[2:], (120, 2)))
    cells = shapely.get_parts(shapely.voronoi_polygons(seeds, extend_to=frame))
    cells = shapely.segmentize(shapely.intersection(cells, frame), 200)
    cells = shapely.transform(cells, lambda xy: xy + 300 * np.sin(xy[:, ::-1] / 700))
    lakes = shapely.union_all(shapely.buffer(shapely.points(random.uniform(frame.bounds[:2], frame.bounds[2:], (80, 2))), 1500))
    parts = {ending: io.BytesIO() for ending in ("shp", "shx", "dbf")}
    with shapefile.Writer(shapeType=shapefile.POLYGON, **parts) as writer:
        writer.field("LocationID", "N", 4)
        for i in range(0, 110, 2):
            writer.shape(shapely.difference(shapely.union_all(shapely.make_valid(cells[i : i + 2])), lakes).__geo_interface__)
            writer.record(1 + i % 100)
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as zipped:
        for ending, part in parts.items():
            zipped.writestr(f"zones.{ending}", part.getvalue())
        zipped.writestr("zones.prj", pyproj.CRS("EPSG:2263").to_wkt("WKT1_ESRI"))


if "--draw" in sys.argv:
    draw()

with zipfile.ZipFile(archive) as zipped:
    files = {name[-3:]: zipped.read(name) for name in zipped.namelist()}
reader = shapefile.Reader(**{ending: io.BytesIO(files[ending]) for ending in ("shp", "shx", "dbf")})
shapes = np.array([shapely.geometry.shape(shape.__geo_interface__) for shape in reader.shapes()])
ids = np.array([int(record["LocationID"]) for record in reader.records()])

# Pickups lie anywhere on the map. Dropoffs lie within some 30 feet of a corner of a border, where placing is hardest.
bounds = shapely.total_bounds(shapes)
corners = shapely.get_coordinates(shapes)
in_feet = [random.uniform(bounds[:2], bounds[2:], (COUNT, 2)), random.choice(corners, COUNT) + random.normal(0, 30, (COUNT, 2))]

crs = pyproj.CRS(files["prj"].decode())
to_degrees = pyproj.Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True)
positions, zones = [], []
for points in in_feet:
    found = np.full(COUNT, 265)
    shape, point = shapely.STRtree(shapely.points(points)).query(shapes, predicate="contains")
    np.minimum.at(found, point, ids[shape])
    zones.append(found)
    positions += to_degrees.transform(*points.T)

np.savetxt(
    trips,
    np.column_stack(positions),
    fmt="2009-01-01 08:00:00,2009-01-01 08:10:00,5,%.10f,%.10f,%.10f,%.10f",
    header="pickup_datetime,dropoff_datetime,Total_Amt,Start_Lon,Start_Lat,End_Lon,End_Lat",
    comments="",
)
np.savetxt(answers, np.column_stack([np.arange(COUNT) + 1, *zones]), fmt="%d,%d,%d", header="trip,pickup,dropoff", comments="")

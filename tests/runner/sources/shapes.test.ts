import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { dbfOf, shapefileOf, shpOf, square, STATE_PLANE } from './shapefiles.ts';
import { readContent, tableWith } from './support.ts';
import { zipOf } from './zip.ts';

const COLUMNS = { id: 'bigint', name: 'varchar', opened: 'date', active: 'boolean', geometry: 'varchar' };
const read = (file, content, more) => readContent(tableWith(COLUMNS, more), file, content);
const geometries = ({ data }) => data.map((row) => JSON.parse(row.geometry));

describe('a zipped shapefile', () => {
  const parts = {
    shp: shpOf([
      [square(984_250, 0, 1000), square(984_500, 100, 10).reverse(), square(0, 0, 5)],
      [square(0, 0, 1)],
      null,
    ]),
    dbf: dbfOf({ ID: 'N', NAME: 'C', OPENED: 'D', ACTIVE: 'L' }, [
      [' ', '9007199254740993', 'Café', '20240229', 'T'],
      ['*', 2, 'deleted', '', 'F'],
      [' ', '*****', '', '00000000', '?'],
    ]),
    prj: STATE_PLANE,
    cpg: 'ANSI 1252',
  };
  const whole = shapefileOf(parts);

  test('gives exact attributes, and its shapes in longitude and latitude', async () => {
    const select = 'select * replace (cast(id as varchar) as id) from rows order by _source_row';
    const result = await readContent(tableWith(COLUMNS), 'areas.zip', whole, select);
    expect(result).toMatchObject({ rows: 2, warnings: [] });
    expect(result.data).toMatchObject([
      { id: '9007199254740993', name: 'Café', opened: '2024-02-29', active: true, _source_row: 1 },
      { id: null, name: null, opened: null, active: null, geometry: null, _source_row: 3 },
    ]);
    const [{ type, coordinates }] = geometries(result);
    expect([type, coordinates.map((rings) => rings.length)]).toEqual(['MultiPolygon', [2, 1]]);
    const [origin, north] = coordinates[0][0];
    expect(origin).toEqual([expect.closeTo(-74, 9), expect.closeTo(40 + 1 / 6, 9)]);
    // A degree of latitude is 111.04 km there.
    expect((north[1] - origin[1]) * 111_040).toBeCloseTo(304.8, 0);
  });

  test('takes a declared projection, and warns of a guessed encoding and of an unknown datum', async () => {
    const bare = shapefileOf({ ...parts, prj: undefined, cpg: undefined });
    const result = await read('areas.zip', bare, "read: { projection: '+proj=merc +ellps=clrk66' }");
    expect(geometries(result)[0].coordinates[1][0][0]).toEqual([expect.closeTo(0), expect.closeTo(0)]);
    expect(result.warnings.map(({ message }) => message).join()).toMatch(/datum of .* is not known.*Windows-1252/);
  });

  test('in UTF-8 is read as that, with a warning, whatever its .cpg says', async () => {
    const dbf = Buffer.from(parts.dbf.toString('latin1').replace('Café ', 'CafÃ©'), 'latin1');
    const result = await read('areas.zip', shapefileOf({ ...parts, dbf }));
    expect([result.data[0].name, result.warnings[0].message]).toEqual([
      'Café',
      expect.stringContaining('says "ANSI 1252"'),
    ]);
  });

  const flipped = shapefileOf(parts, { stored: true });
  flipped[200] ^= 1;
  test.each([
    ['a cut archive', whole.subarray(0, -30), 'the file is cut off'],
    ['another format', 'id,name\n1,a\n', 'this is not a zip archive'],
    ['a changed byte', flipped, 'areas.shp cannot be unpacked: its checksum is wrong'],
    ['a size that is a lie', shapefileOf(parts, { claimed: 5 }), 'cannot be unpacked: too many bytes'],
    ['a huge member', shapefileOf(parts, { claimed: 2e9 }), 'unpacks to over the limit'],
    ['no data', zipOf({ 'README.txt': 'Zones' }), 'holds no data file'],
    ['two shapefiles', zipOf({ 'a.shp': parts.shp, 'b.SHP': parts.shp }), 'several shapefiles: a.shp'],
    ['a cut .shp', shapefileOf({ ...parts, shp: parts.shp.subarray(0, -12) }), 'areas.shp is not a whole shapefile'],
    ['a cut .dbf', shapefileOf({ ...parts, dbf: parts.dbf.subarray(0, -9) }), 'areas.dbf is cut off'],
    ['no .dbf', shapefileOf({ ...parts, dbf: undefined }), 'no .dbf file'],
    ['unequal files', shapefileOf({ ...parts, shp: shpOf([null]) }), 'has 1 shape, and maps/areas.dbf has 3 records'],
    ['no .prj', shapefileOf({ ...parts, prj: undefined }), 'its projection is unknown'],
    ['an empty .prj', shapefileOf({ ...parts, prj: '' }), 'areas.prj has the unknown projection ""'],
    [
      'an unknown projection',
      shapefileOf({ ...parts, prj: STATE_PLANE.replace('Lambert_Conformal_Conic', 'Flat_Earth') }),
      'areas.prj has the unknown projection "Long_Island_Feet", by the method "Flat_Earth"',
    ],
    [
      'a stray hole',
      shapefileOf({ ...parts, shp: shpOf([[square(0, 0, 5), square(9, 9, 1).reverse()], null, null]) }),
      'row 1: its shape has a hole that lies in none of its outlines',
    ],
  ])('with %s is refused by name', async (_, content, cause) => {
    const { message } = await read('areas.zip', content).catch((error) => error);
    expect(message).toMatch(/^areas.zip: /);
    expect(message).toContain(cause);
  });
});

describe('GeoJSON', () => {
  const polygon = { type: 'Polygon', coordinates: [square(-73.12345678901234, 40, 1)] };
  const feature = (geometry, properties = { Name: 'a' }) => ({ type: 'Feature', id: 7, properties, geometry });
  const collection = (features, more) => JSON.stringify({ type: 'FeatureCollection', ...more, features }, null, 1);
  const features = [feature({ bbox: [0, 0, 1, 1], ...polygon }), feature(null, { ID: '8', name: null })];

  test.each([
    ['areas.geojson', collection(features)],
    ['areas.json', collection(features, { crs: { properties: { name: 'urn:ogc:def:crs:OGC:1.3:CRS84' } } })],
    ['areas.geojson.gz', gzipSync(collection(features))],
    ['areas.geojsonl', features.map((each) => JSON.stringify(each)).join('\n')],
  ])('%s gives a row for each feature', async (file, content) => {
    const { data, warnings } = await read(file, content);
    expect(warnings).toEqual([]);
    expect(data).toMatchObject([
      { id: 7, name: 'a', geometry: JSON.stringify(polygon) },
      { id: 8, name: null, geometry: null },
    ]);
  });

  const point = (...coordinates) => feature({ type: 'Point', coordinates });
  const crs = (code) => ({ crs: { type: 'name', properties: { name: `urn:ogc:def:crs:EPSG::${code}` } } });

  test('is reprojected from the crs that it names, and may have no features', async () => {
    const [{ coordinates }] = geometries(await read('a.geojson', collection([point(500_000, 0, 12)], crs(32_618))));
    expect(coordinates).toEqual([expect.closeTo(-75, 9), expect.closeTo(0, 9), 12]);
    expect(await read('a.geojson', collection([]))).toMatchObject({ rows: 0, data: [] });
  });

  test.each([
    [collection([point(984_250, 0)]), '984250, 0 gives no longitude and latitude'],
    [collection([point(0, 0)], crs(2263)), 'its "crs" has the unknown projection "urn:ogc:def:crs:EPSG::2263"'],
    [collection([point('1', 2)]), 'a position is not a list of numbers'],
    [collection([feature({ ...polygon, type: 'MultiPolygon' })]), 'its lists are not nested as its type requires'],
    [collection([feature({ ...polygon, coordinates: [square(0, 0, 1).slice(1)] })]), 'does not end where it starts'],
    [collection(features).slice(0, -20), 'the file is cut off'],
    ['{"type": "Topology"}', 'no GeoJSON Feature or FeatureCollection'],
  ])('case %# is refused with its cause', async (content, cause) => {
    await expect(read('a.geojson', content)).rejects.toThrow(cause);
  });
});

import { zipOf } from './zip.ts';

/** New York's state plane, in feet. Its origin is 984250, 0 at 74° W, 40° 10′ N. */
export const STATE_PLANE =
  'PROJCS["Long_Island_Feet",GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",' +
  'SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],' +
  'PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",984250.0],PARAMETER["False_Northing",0.0],' +
  'PARAMETER["Central_Meridian",-74.0],PARAMETER["Standard_Parallel_1",40.66666666666666],' +
  'PARAMETER["Standard_Parallel_2",41.03333333333333],PARAMETER["Latitude_Of_Origin",40.16666666666666],' +
  'UNIT["Foot_US",0.3048006096012192]]';

/** A clockwise ring, which in a shapefile is an outline. Reversed, it is a hole. */
export const square = (x, y, side) => [
  [x, y],
  [x, y + side],
  [x + side, y + side],
  [x + side, y],
  [x, y],
];

/** A .shp file of polygons, each a list of rings or null. */
export function shpOf(shapes) {
  const records = shapes.map((rings, i) => {
    const numbers = (rings ?? []).flat(2);
    const record = Buffer.alloc(rings ? 52 + 4 * rings.length + 8 * numbers.length : 12);
    record.writeInt32BE(i + 1, 0);
    record.writeInt32BE(record.length / 2 - 4, 4);
    if (!rings) return record;
    record.writeInt32LE(5, 8);
    record.writeInt32LE(rings.length, 44);
    record.writeInt32LE(numbers.length / 2, 48);
    rings.forEach((_, r) => record.writeInt32LE(rings.slice(0, r).flat().length, 52 + 4 * r));
    numbers.forEach((number, n) => record.writeDoubleLE(number, 52 + 4 * rings.length + 8 * n));
    return record;
  });
  const file = Buffer.concat([Buffer.alloc(100), ...records]);
  file.writeInt32BE(9994, 0);
  file.writeInt32BE(file.length / 2, 24);
  file.writeInt32LE(1000, 28);
  file.writeInt32LE(5, 32);
  return file;
}

const WIDTH = 20;

/** A .dbf file in Latin-1. `types` maps names to dBASE's letters, and a record that starts with "*" is deleted. */
export function dbfOf(types, records) {
  const fields = Object.entries(types);
  const header = Buffer.alloc(33 + 32 * fields.length);
  header.writeUInt32LE(records.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(1 + WIDTH * fields.length, 10);
  fields.forEach(([name, type], i) => {
    header.write(name.padEnd(11, '\0') + type, 32 + 32 * i);
    header[48 + 32 * i] = WIDTH;
  });
  [header[0], header[header.length - 1]] = [3, 0x0d];
  const lines = records.map(([mark, ...values]) => mark + values.map((value) => String(value).padEnd(WIDTH)).join(''));
  return Buffer.concat([header, Buffer.from(lines.join(''), 'latin1')]);
}

/** A zipped shapefile from its files by ending. One that is undefined is left out. */
export function shapefileOf(parts, options) {
  const given = Object.entries(parts).filter(([, content]) => content !== undefined);
  return zipOf(Object.fromEntries(given.map(([ending, content]) => [`maps/areas.${ending}`, content])), options);
}

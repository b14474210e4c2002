import { parseShp } from 'shpjs';
import { messageOf } from '../../base/errors.ts';
import { listSome, plural } from '../../base/format.ts';
import { chosenMembers } from '../formats/archive.ts';
import { type Member, withZip } from '../formats/zip.ts';
import { CUT_OFF_HINT, type Input, refusal } from '../formats/input.ts';
import { readDbf } from './dbf.ts';
import { countPositions, type Feature, spellGeometry } from './geometry.ts';
import { projectionOf } from './projection.ts';

const [HEADER_BYTES, FILE_CODE] = [100, 9994];
const POLYGON_TYPES = new Set([5, 15, 25]);

/** The features of the one shapefile in a zip archive, and the names of their attributes. */
export function readShapefile(input: Input): Promise<{ names: readonly string[]; features: Feature[] }> {
  return withZip(input, async (members) => {
    const shp = onlyShapefile(input, chosenMembers(input, members));
    const beside = (ending: string): Member | undefined =>
      members.find(({ name }) => name.toLowerCase() === shp.name.toLowerCase().replace(/shp$/, ending));
    const [dbf, prj, cpg] = ['dbf', 'prj', 'cpg'].map(beside);
    if (!dbf) throw refusal(input, `${shp.name} has no .dbf file beside it`, 'Zip all the files of the shapefile.');
    if (!prj && input.options.projection === undefined) {
      const hint = `Add that file to the archive, or set \`projection\` ${input.optionsAt}.`;
      throw refusal(input, `${shp.name} has no .prj file beside it, so its projection is unknown`, hint);
    }
    const project = projectionOf(input, String((await prj?.whole()) ?? ''), prj?.name ?? '');
    const { names, records } = readDbf(input, dbf.name, await dbf.whole(), (await cpg?.whole())?.toString());
    const shapes = readShapes(input, shp.name, await shp.whole());
    if (shapes.length !== records.length) {
      const sizes = `${shp.name} has ${plural(shapes.length, 'shape')}, and ${dbf.name} has ${plural(records.length, 'record')}`;
      throw refusal(input, sizes, CUT_OFF_HINT);
    }
    const features = shapes.flatMap(({ geometry, fault }, i): Feature[] => {
      const attributes = records[i];
      const shape = fault ? { fault } : spellGeometry(geometry, project, input.optionsAt);
      return attributes ? [{ attributes, number: i + 1, ...shape }] : [];
    });
    return { names, features };
  });
}

function onlyShapefile(input: Input, members: readonly Member[]): Member {
  const shapefiles = members.filter(({ name }) => /\.shp$/i.test(name));
  const [shp, another] = shapefiles;
  if (shp && !another) return shp;
  const names = listSome(shapefiles.map(({ name }) => name));
  throw refusal(
    input,
    `the archive holds several shapefiles: ${names}`,
    `Set \`member\` ${input.optionsAt} to one of them.`,
  );
}

/** The library passes over a record that is cut off, and a ring that it finds no place for. Both are checked here. */
function readShapes(input: Input, name: string, shp: Buffer): { geometry: unknown; fault?: string }[] {
  try {
    if (shp.length < HEADER_BYTES || shp.readInt32BE(0) !== FILE_CODE) throw new Error('it does not start as one');
    const length = shp.readUInt32BE(24) * 2;
    if (shp.length < length) throw new Error('it is shorter than its header says');
    const points: (number | undefined)[] = [];
    let at = HEADER_BYTES;
    for (; at < length; at += 8 + shp.readUInt32BE(at + 4) * 2) {
      const isPolygon = shp.readUInt32BE(at + 4) > 0 && POLYGON_TYPES.has(shp.readInt32LE(at + 8));
      points.push(isPolygon ? shp.readInt32LE(at + 48) : undefined);
    }
    if (at !== length) throw new Error('its last record runs past its end');
    return parseShp(shp.subarray(0, length)).map((geometry, i) => {
      const whole = points[i] === undefined || points[i] === countPositions(geometry);
      return whole ? { geometry } : { geometry, fault: 'its shape has a hole that lies in none of its outlines' };
    });
  } catch (error) {
    throw refusal(input, `${name} is not a whole shapefile: ${messageOf(error)}`, CUT_OFF_HINT);
  }
}

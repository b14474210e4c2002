import proj4 from 'proj4';
import { type Input, quoted, refusal } from '../formats/input.ts';

/** Gives a position's longitude and latitude. */
export type Reproject = (position: number[]) => number[];

const AS_WRITTEN: Reproject = (position) => position;

/** The equator's radius in WGS 84, and in the datums that lie within a metre or two of it, such as NAD83 and ETRS89. */
const WGS84_RADIUS = 6_378_137;
/** proj4's numbers for a datum whose shift it knows, by three parameters or by seven. */
const SHIFTED = new Set([1, 2]);

/** From a projection as a file or the declaration gives it: WKT, a PROJ string, or one of the few codes that proj4 has. */
export function projectionOf(input: Input, written: string, origin: string): Reproject {
  const declared = input.options.projection;
  const [text, where] =
    declared === undefined ? [written.trim(), origin] : [declared, `\`projection\` ${input.optionsAt}`];
  const code = /^(?:urn:ogc:def:crs:)?EPSG:[\d.]*?:?(\d+)$/i.exec(text)?.[1];
  if (code === '4326' || text.endsWith('CRS84')) return AS_WRITTEN;
  const name = quoted(/^\w+\["([^"]*)"/.exec(text)?.[1] ?? text);
  try {
    const from = new proj4.Proj(code === undefined ? text : `EPSG:${code}`);
    const { a, datum_type: kind } = from.datum;
    if (Math.abs(a - WGS84_RADIUS) > 1 && !SHIFTED.has(kind)) {
      input.warn({
        message: `the datum of ${name} is not known, so positions may be off by a hundred metres or more`,
        place: { file: input.file },
        hint: `Set \`projection\` ${input.optionsAt} to a PROJ string with +towgs84.`,
      });
    }
    const converter = proj4(from, new proj4.Proj('WGS84'));
    return ([x = NaN, y = NaN, ...height]) => [...converter.forward([x, y]), ...height];
  } catch {
    const method = /(?:PROJECTION|METHOD)\["([^"]*)"/.exec(text)?.[1];
    throw refusal(
      input,
      `${where} has the unknown projection ${name}${method ? `, by the method ${quoted(method)}` : ''}`,
      `Save the file in longitude and latitude, or set \`projection\` ${input.optionsAt} to its WKT or PROJ string.`,
    );
  }
}

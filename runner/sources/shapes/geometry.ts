import { messageOf } from '../../base/errors.ts';
import { isObject } from '../formats/json-values.ts';
import type { TextRow } from '../formats/input.ts';
import type { Reproject } from './projection.ts';

/** One shape of a file, with its attributes as texts. */
export interface Feature {
  readonly attributes: ReadonlyMap<string, string | null>;
  /** GeoJSON text in longitude and latitude. */
  readonly geometry?: string;
  readonly number?: number;
  readonly fault?: TextRow['fault'];
  readonly hint?: TextRow['hint'];
}

/** How many lists stand around a position. */
const DEPTHS = new Map(
  Object.entries({ Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 }),
);

class OffTheGlobe extends Error {}

/** A geometry in one spelling, whatever the file's: `{"type":…,"coordinates":…}` with no spaces. Or what is wrong with it. */
export function spellGeometry(
  geometry: unknown,
  project: Reproject,
  optionsAt: string,
): Pick<Feature, 'geometry' | 'fault' | 'hint'> {
  if (geometry === null || geometry === undefined) return {};
  try {
    return { geometry: JSON.stringify(projected(geometry, project)) };
  } catch (error) {
    const hint = error instanceof OffTheGlobe ? `Set \`projection\` ${optionsAt} to that of the file.` : undefined;
    return { fault: `its geometry cannot be read: ${messageOf(error)}`, hint };
  }
}

function projected(geometry: unknown, project: Reproject): object {
  const { type, coordinates, geometries } = isObject(geometry) ? geometry : ({} as Record<string, unknown>);
  if (type === 'GeometryCollection') {
    return { type, geometries: listOf(geometries).map((each) => projected(each, project)) };
  }
  const depth = DEPTHS.get(String(type));
  if (depth === undefined) throw new Error(`GeoJSON has no type ${JSON.stringify(type)}`);
  const convert = (value: unknown, levels: number): unknown[] => {
    const items = listOf(value);
    if (levels === 0) return position(items, project);
    const converted = items.map((item) => convert(item, levels - 1));
    const isRing = levels === 1 && String(type).endsWith('Polygon');
    if (isRing && String(items[0]) !== String(items.at(-1))) throw new Error('a ring does not end where it starts');
    return converted;
  };
  return { type, coordinates: listOf(coordinates).length === 0 ? [] : convert(coordinates, depth) };
}

function listOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw new Error('its lists are not nested as its type requires');
}

function position(items: readonly unknown[], project: Reproject): number[] {
  if (items.length < 2 || !items.every(Number.isFinite)) throw new Error('a position is not a list of numbers');
  const converted = project(items as number[]);
  const [longitude = NaN, latitude = NaN] = converted;
  // Some maps count the longitude on past the date line.
  if (Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90.000001) return converted;
  throw new OffTheGlobe(`${items.join(', ')} gives no longitude and latitude`);
}

/** How many positions a geometry has. */
export function countPositions(geometry: unknown): number {
  const count = (value: unknown): number =>
    !Array.isArray(value)
      ? 0
      : typeof value[0] === 'number'
        ? 1
        : value.reduce<number>((sum, each) => sum + count(each), 0);
  return isObject(geometry) ? count(geometry.coordinates) : 0;
}

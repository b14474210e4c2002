import type { Value } from '../../base/columns.ts';
import { Failure, messageOf } from '../../base/errors.ts';
import { formatCount } from '../../base/format.ts';
import { memoized } from '../../base/promises.ts';
import { MOST_ROWS } from './chart-checks.ts';
import type { ShapesData } from './dashboard-data.ts';
import type { Answer } from './queries.ts';

type Point = readonly [x: number, y: number];
type Ring = readonly Point[];

/** The longer side of a map, in the whole units that its points are rounded to. */
const SIDE = 6000;
/** How far an outline may stray, in those units: a pixel when zoomed in five times. */
const TOLERANCE = 1.5;
const MOST_POINTS = 100_000;

/** Outlines for a browser, from rows of a key, a GeoJSON geometry and perhaps a label. Rows of one key make one shape. */
export function drawShapes({ columns, rows }: Answer): Pick<ShapesData, 'width' | 'height' | 'shapes'> {
  if (columns.length === 1) throw new Failure({ message: 'the shapes need two columns: a key, and GeoJSON text' });
  if (rows.length > MOST_ROWS)
    throw new Failure({ message: `there are more shapes than the ${formatCount(MOST_ROWS)} that a map can show` });
  const found = new Map<string, { label?: string; rings: Ring[] }>();
  for (const [key = null, geometry = null, label = null] of rows) {
    const rings = key === null ? [] : readRings(String(key), geometry);
    if (rings.length === 0) continue;
    const shape = memoized(found, String(key), () => ({ label: label?.toString(), rings: [] }));
    shape.rings = shape.rings.concat(rings);
  }
  if (found.size === 0) return { width: 0, height: 0, shapes: [] };

  const { width, height, project } = fit([...found.values()].flatMap(({ rings }) => rings));
  let outlines = [...found.values()].map(({ rings }) => rings.map(project));
  for (let tolerance = TOLERANCE; tolerance < SIDE / 100; tolerance *= 2) {
    outlines = outlines.map((rings) => simplifyShape(rings, tolerance));
    if (outlines.flat().reduce((sum, ring) => sum + ring.length, 0) <= MOST_POINTS) break;
  }
  const shapes = [...found].map(([key, { label }], i) => ({
    key,
    label,
    path: outlines[i]?.map(toPath).join('') ?? '',
  }));
  return { width, height, shapes };
}

function readRings(key: string, geometry: Value): Ring[] {
  try {
    return ringsOf(typeof geometry === 'string' ? JSON.parse(geometry) : geometry).filter((ring) => ring.length > 0);
  } catch (error) {
    const why = error instanceof SyntaxError ? 'it is not GeoJSON' : messageOf(error);
    throw new Failure({ message: `the shape ${key} cannot be drawn: ${why}` });
  }
}

function ringsOf(value: unknown): Ring[] {
  if (value === null) return [];
  const { type, coordinates, geometry, geometries } = value as Record<string, unknown>;
  if (type === 'Feature') return ringsOf(geometry ?? null);
  if (type === 'GeometryCollection') return listOf(geometries).flatMap(ringsOf);
  if (type !== 'Polygon' && type !== 'MultiPolygon')
    throw typeof type === 'string' ? new Error(`it is a ${type}, and a map draws polygons`) : new SyntaxError();
  const rings = type === 'Polygon' ? listOf(coordinates) : listOf(coordinates).flatMap(listOf);
  return rings.map((ring) =>
    listOf(ring).map((position): Point => {
      const [x, y] = listOf(position);
      if (typeof x !== 'number' || typeof y !== 'number') throw new SyntaxError();
      if (Math.abs(x) > 360 || Math.abs(y) > 90.001) throw new Error(`${x}, ${y} is no longitude and latitude`);
      return [x, y];
    }),
  );
}

function listOf(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new SyntaxError();
  return value;
}

/** Equirectangular, and true to scale at the middle latitude. */
function fit(rings: readonly Ring[]): { width: number; height: number; project(ring: Ring): Ring } {
  const turned = (ring: Ring): Ring => (ring.every(([x]) => x < 0) ? ring.map(([x, y]) => [x + 360, y]) : ring);
  const plain = boundsOf(rings);
  // A region that lies across the date line is drawn in one piece.
  const across = plain.right - plain.left > 180 ? boundsOf(rings.map(turned)) : plain;
  const turns = across.right - across.left < Math.min(200, plain.right - plain.left);
  const { left, right, bottom, top } = turns ? across : plain;
  const squeeze = Math.cos((((top + bottom) / 2) * Math.PI) / 180);
  const scale = SIDE / (Math.max((right - left) * squeeze, top - bottom) || 1);
  return {
    width: Math.ceil((right - left) * squeeze * scale) || 1,
    height: Math.ceil((top - bottom) * scale) || 1,
    project: (ring) =>
      (turns ? turned(ring) : ring).map(([x, y]) => [
        Math.round((x - left) * squeeze * scale),
        Math.round((top - y) * scale),
      ]),
  };
}

function boundsOf(rings: readonly Ring[]): Record<'left' | 'right' | 'bottom' | 'top', number> {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const ring of rings) {
    for (const [x, y] of ring) {
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
  }
  return { left, right, bottom, top };
}

/** Islands and holes too small to see go. A shape that is all that small stays, as a speck. */
function simplifyShape(rings: readonly Ring[], tolerance: number): Ring[] {
  const kept = rings.map((ring) => simplify(ring, tolerance)).filter((ring) => ring.length > 3);
  const [x, y] = rings[0]?.[0] ?? [0, 0];
  const speck = [0, 1, 2, 3, 0].map((i): Point => [x + (i % 3 ? 2 : -2) * tolerance, y + (i < 2 ? 2 : -2) * tolerance]);
  return kept.length > 0 ? kept : [speck];
}

/** Douglas and Peucker's method: a stretch keeps its farthest point while that lies beyond the tolerance. */
function simplify(ring: Ring, tolerance: number): Ring {
  const kept = new Set([0, ring.length - 1]);
  const stretches: (readonly [number, number])[] = [[0, ring.length - 1]];
  for (const [from, to] of stretches) {
    let [farthest, distance] = [from, tolerance];
    for (let i = from + 1; i < to; i++) {
      const own = distanceOf(ring[i] as Point, ring[from] as Point, ring[to] as Point);
      if (own > distance) [farthest, distance] = [i, own];
    }
    if (farthest === from) continue;
    kept.add(farthest);
    stretches.push([from, farthest], [farthest, to]);
  }
  return ring.filter((_, i) => kept.has(i));
}

/** From a point to the line between `a` and `b`. */
function distanceOf(point: Point, a: Point, b: Point): number {
  const x = point[0] - a[0];
  const y = point[1] - a[1];
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
  return Math.sqrt((x - along * dx) ** 2 + (y - along * dy) ** 2);
}

function toPath(ring: Ring): string {
  const [start, ...steps] = ring.map(([x, y], i) => `${x - (ring[i - 1]?.[0] ?? 0)},${y - (ring[i - 1]?.[1] ?? 0)}`);
  return `M${start}l${steps.join(' ')}z`;
}

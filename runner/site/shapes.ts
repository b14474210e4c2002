import { setImmediate as giveWay } from 'node:timers/promises';
import type { Value } from '../base/columns.ts';
import { Failure, messageOf } from '../base/errors.ts';
import { formatCount } from '../base/format.ts';
import { memoized } from '../base/promises.ts';
import { MOST_ROWS } from './chart-checks.ts';
import type { ShapesData } from './dashboard-data.ts';
import type { Answer } from './queries.ts';

/** The points' x and y by turns. An array for each point would double the time that a map takes. */
type Ring = Float64Array;

/** The longer side of a map, in the whole units that its points are rounded to. */
const SIDE = 6000;
/** How far an outline may stray, in those units: a pixel when zoomed in five times. */
const TOLERANCE = 1.5;
const MOST_POINTS = 100_000;
const TURN_MS = 4;

/** Outlines for a browser, from rows of a key, a GeoJSON geometry and perhaps a label. Rows of one key make one shape. */
export async function drawShapes({ columns, rows }: Answer): Promise<Pick<ShapesData, 'width' | 'height' | 'shapes'>> {
  if (columns.length === 1) throw new Failure({ message: 'the shapes need two columns: a key, and GeoJSON text' });
  if (rows.length > MOST_ROWS)
    throw new Failure({ message: `there are more shapes than the ${formatCount(MOST_ROWS)} that a map can show` });
  const found = new Map<string, { label?: string; rings: Ring[] }>();
  await mapPolitely(rows, ([key = null, geometry = null, label = null]) => {
    const rings = key === null ? [] : readRings(String(key), geometry);
    if (rings.length === 0) return;
    const shape = memoized(found, String(key), () => ({ label: label?.toString(), rings: [] }));
    shape.rings = shape.rings.concat(rings);
  });
  if (found.size === 0) return { width: 0, height: 0, shapes: [] };

  const { width, height, project } = fit([...found.values()].flatMap(({ rings }) => rings));
  let outlines = await mapPolitely([...found.values()], ({ rings }) => rings.map(project));
  for (let tolerance = TOLERANCE; tolerance < SIDE / 100; tolerance *= 2) {
    outlines = await mapPolitely(outlines, (rings) => simplifyShape(rings, tolerance));
    if (outlines.flat().reduce((sum, ring) => sum + ring.length / 2, 0) <= MOST_POINTS) break;
  }
  const shapes = [...found]
    .map(([key, { label, rings }], i) => ({
      shape: { key, label, path: outlines[i]?.map(toPath).join('') ?? '' },
      area: rings.reduce((most, ring) => Math.max(most, areaOf(ring)), 0),
    }))
    .sort((a, b) => b.area - a.area)
    .map(({ shape }) => shape);
  return { width, height, shapes };
}

/** A large map takes seconds, in which the server still has to answer. */
async function mapPolitely<T, U>(items: readonly T[], work: (item: T) => U): Promise<U[]> {
  const results: U[] = [];
  let since = performance.now();
  for (const item of items) {
    results.push(work(item));
    if (performance.now() - since < TURN_MS) continue;
    await giveWay();
    since = performance.now();
  }
  return results;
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
  const polygons = type === 'Polygon' ? [coordinates] : listOf(coordinates);
  return polygons.flatMap((polygon) => listOf(polygon).map((positions, i) => readRing(listOf(positions), i > 0)));
}

/** Outlines all wind one way and holes the other, whatever the file did, so parts that overlap do not cancel out. */
function readRing(positions: readonly unknown[], isHole: boolean): Ring {
  const ring = new Float64Array(2 * positions.length);
  positions.forEach((position, i) => {
    const { 0: x, 1: y } = listOf(position);
    if (typeof x !== 'number' || typeof y !== 'number') throw new SyntaxError();
    if (Math.abs(x) > 360 || Math.abs(y) > 90.001) throw new Error(`${x}, ${y} is no longitude and latitude`);
    ring[2 * i] = x;
    ring[2 * i + 1] = y;
  });
  // Backwards, point by point.
  return areaOf(ring) < 0 === isHole ? ring : ring.map((_, i) => ring[ring.length - 2 - i + 2 * (i % 2)] as number);
}

/** Negative if it winds clockwise. */
function areaOf(ring: Ring): number {
  let twice = 0;
  for (let i = 0, last = ring.length - 2; i < ring.length; last = i, i += 2)
    twice += ((ring[last] as number) - (ring[i] as number)) * ((ring[last + 1] as number) + (ring[i + 1] as number));
  return twice / 2;
}

function listOf(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new SyntaxError();
  return value;
}

/** Equirectangular, and true to scale at the middle latitude. */
function fit(rings: readonly Ring[]): { width: number; height: number; project(ring: Ring): Ring } {
  const turned = (ring: Ring): Ring =>
    boundsOf([ring]).right < 0 ? ring.map((value, i) => (i % 2 ? value : value + 360)) : ring;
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
      (turns ? turned(ring) : ring).map((value, i) =>
        Math.round((i % 2 ? top - value : (value - left) * squeeze) * scale),
      ),
  };
}

function boundsOf(rings: readonly Ring[]): Record<'left' | 'right' | 'bottom' | 'top', number> {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) {
      const x = ring[i] as number;
      const y = ring[i + 1] as number;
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
  const kept = rings.map((ring) => simplify(ring, tolerance)).filter((ring) => ring.length > 6);
  const [x = 0, y = 0] = rings[0] ?? [];
  const speck = [0, 1, 2, 3, 0].flatMap((i) => [x + (i % 3 ? 2 : -2) * tolerance, y + (i < 2 ? 2 : -2) * tolerance]);
  return kept.length > 0 ? kept : [Float64Array.from(speck)];
}

/** Douglas and Peucker's method: a stretch keeps its farthest point while that lies beyond the tolerance. */
function simplify(ring: Ring, tolerance: number): Ring {
  const kept = [ring[0] as number, ring[1] as number];
  const ends = ring.length > 2 ? [ring.length - 2] : [];
  for (let from = 0, to = ends.at(-1); to !== undefined; to = ends.at(-1)) {
    const farthest = farthestOf(ring, from, to, tolerance);
    if (farthest === undefined) {
      kept.push(ring[to] as number, ring[to + 1] as number);
      from = to;
      ends.pop();
    } else ends.push(farthest);
  }
  return Float64Array.from(kept);
}

/** The point between two others that lies farthest from their line, if that is beyond the tolerance. */
function farthestOf(ring: Ring, from: number, to: number, tolerance: number): number | undefined {
  const dx = (ring[to] as number) - (ring[from] as number);
  const dy = (ring[to + 1] as number) - (ring[from + 1] as number);
  let farthest: number | undefined;
  for (let i = from + 2, most = tolerance ** 2; i < to; i += 2) {
    const x = (ring[i] as number) - (ring[from] as number);
    const y = (ring[i + 1] as number) - (ring[from + 1] as number);
    const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    const squared = (x - along * dx) ** 2 + (y - along * dy) ** 2;
    if (squared <= most) continue;
    farthest = i;
    most = squared;
  }
  return farthest;
}

function toPath(ring: Ring): string {
  const steps: string[] = [];
  const step = (i: number): number => (ring[i] as number) - (ring[i - 2] as number);
  for (let i = 2; i < ring.length; i += 2) steps.push(`${step(i)},${step(i + 1)}`);
  return `M${ring[0]},${ring[1]}l${steps.join(' ')}z`;
}

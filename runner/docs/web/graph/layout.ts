import { Graph, layout as dagreLayout } from '@dagrejs/dagre';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly id: string;
  readonly width: number;
}

export interface Link {
  readonly from: string;
  readonly to: string;
}

export interface Placement {
  readonly width: number;
  readonly height: number;
  /** The middle of each box. */
  readonly centers: ReadonlyMap<string, Point>;
  /** For each link, in order, the points that it passes on its way. */
  readonly bends: readonly (readonly Point[])[];
}

export const BOX_HEIGHT = 36;
const ROW_GAP = 6;
const COLUMN_GAP = 36;

/** Dagre routes links around boxes, at a cost that grows steeply with the columns they cross. It stalls a page above this. */
const MOST_CROSSED = 500;

/** Boxes are wide and flat, so a block with this many rows to a column has about the shape of a screen. */
const ROWS_PER_COLUMN = 2;

/** Lays a graph without cycles out from left to right. */
export function layOut(boxes: readonly Box[], links: readonly Link[]): Placement {
  const parents = new Map(boxes.map((box): [string, string[]] => [box.id, []]));
  for (const { from, to } of links) parents.get(to)?.push(from);
  const depths = new Map<string, number>();
  const depthOf = (id: string): number => {
    const depth = depths.get(id) ?? Math.max(-1, ...(parents.get(id) ?? []).map(depthOf)) + 1;
    depths.set(id, depth);
    return depth;
  };
  const crossed = links.reduce((sum, { from, to }) => sum + depthOf(to) - depthOf(from), boxes.length);
  return crossed <= MOST_CROSSED ? routed(boxes, links) : inColumns(boxes, links, parents, depthOf);
}

function routed(boxes: readonly Box[], links: readonly Link[]): Placement {
  const graph = new Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: ROW_GAP, edgesep: 2, ranksep: COLUMN_GAP });
  // Dagre keeps nodes in plain objects, where a user's name could clash with a built-in key.
  const names = new Map(boxes.map((box, i) => [box.id, `n${i}`]));
  const nameOf = (id: string): string => names.get(id) ?? '';
  for (const { id, width } of boxes) graph.setNode(nameOf(id), { width, height: BOX_HEIGHT });
  for (const { from, to } of links) graph.setEdge(nameOf(from), nameOf(to), {});
  if (boxes.length > 0) dagreLayout(graph);
  const { width = 0, height = 0 } = graph.graph() as Partial<Placement>;
  const pointsOf = ({ from, to }: Link): Point[] =>
    (graph.edge(nameOf(from), nameOf(to)) as { points: Point[] }).points;
  return {
    width,
    height,
    centers: new Map(boxes.map(({ id }) => [id, graph.node(nameOf(id)) as Point])),
    // Between its two ends, a link has a point in each gap and in each column by turns. Those in columns are enough.
    bends: links.map((link) =>
      pointsOf(link)
        .slice(1, -1)
        .filter((_, i) => i % 2 === 1),
    ),
  };
}

/** Puts each box in the column of its depth, near its parents, and lets links run straight. A tall column is folded. */
function inColumns(
  boxes: readonly Box[],
  links: readonly Link[],
  parents: ReadonlyMap<string, readonly string[]>,
  depthOf: (id: string) => number,
): Placement {
  const columns: Box[][] = [];
  for (const box of boxes) (columns[depthOf(box.id)] ??= []).push(box);
  const pitch = BOX_HEIGHT + ROW_GAP;
  const mostRows = Math.ceil(Math.sqrt(boxes.length * ROWS_PER_COLUMN));
  const height = Math.min(mostRows, Math.max(...columns.map((column) => column.length))) * pitch;
  const gap = Math.max(COLUMN_GAP * 3, height / columns.length / 3);
  const centers = new Map<string, Point>();
  let left = 0;
  for (const column of columns) {
    const step = Math.max(...column.map((box) => box.width)) + ROW_GAP;
    const pulled = column.map(({ id }) => {
      const above = (parents.get(id) ?? []).map((parent) => centers.get(parent)?.y ?? 0);
      return { id, pull: above.reduce((sum, y) => sum + y / above.length, 0) };
    });
    const abreast = Math.ceil(column.length / mostRows);
    const top = (height - (Math.ceil(column.length / abreast) - 1) * pitch) / 2;
    pulled.sort((a, b) => a.pull - b.pull);
    pulled.forEach(({ id }, i) =>
      centers.set(id, { x: left + ((i % abreast) + 0.5) * step, y: top + Math.floor(i / abreast) * pitch }),
    );
    left += abreast * step + gap;
  }
  return { width: left - gap, height, centers, bends: links.map(() => []) };
}

/** All that can be reached from `start` by following links one way, and `start` itself. */
export function reach(start: string, links: readonly Link[], from: keyof Link, to: keyof Link): Set<string> {
  const next = new Map<string, string[]>();
  for (const link of links) next.set(link[from], [...(next.get(link[from]) ?? []), link[to]]);
  const reached = new Set([start]);
  for (const id of reached) for (const other of next.get(id) ?? []) reached.add(other);
  return reached;
}

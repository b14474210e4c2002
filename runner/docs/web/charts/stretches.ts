/** Places the points of a series along an axis, finding where data is missing. All values are plain numbers. */

/** Points that lie close enough together to share one unbroken piece of the axis. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  /** In pixels. */
  readonly left: number;
  readonly right: number;
}

/** Up to this many missing steps keep their true width. A longer gap is cut short, or it would crowd out the data. */
const LONGEST_GAP = 20;
const BREAK_WIDTH = 14;

/** The usual distance between neighbours: the shortest that is common. Months and years vary a little around it. */
export function stepOf(sorted: readonly number[]): number {
  const gaps = sorted.slice(1).map((value, i) => value - (sorted[i] ?? value));
  return gaps.sort((a, b) => a - b)[Math.floor(gaps.length / 4)] ?? 1;
}

export function isGap(from: number, to: number, step: number): boolean {
  return to - from > step * 1.5;
}

/** Shares the pixels from `left` to `right` among the stretches of `sorted`, each point getting the same room. */
export function findStretches(
  sorted: readonly number[],
  step: number,
  left: number,
  right: number,
  longest = LONGEST_GAP,
): Stretch[] {
  const spans: { from: number; to: number }[] = [];
  for (const value of sorted) {
    const last = spans.at(-1);
    if (last && value - last.to <= step * longest) last.to = value + step / 2;
    else spans.push({ from: value - step / 2, to: value + step / 2 });
  }
  const pause = Math.min(BREAK_WIDTH, (right - left) / 4 / spans.length);
  const length = spans.reduce((sum, { from, to }) => sum + to - from, 0);
  const scale = (right - left - pause * (spans.length - 1)) / length;
  let next = left;
  return spans.map(({ from, to }) => {
    const stretch = { from, to, left: next, right: next + (to - from) * scale };
    next = stretch.right + pause;
    return stretch;
  });
}

export function pixelOf(value: number, stretches: readonly Stretch[]): number {
  const stretch = stretches.find(({ to }) => value <= to) ?? stretches.at(-1);
  if (!stretch) return NaN;
  return stretch.left + ((value - stretch.from) / (stretch.to - stretch.from)) * (stretch.right - stretch.left);
}

/** The spans of `sorted` in which no point is `known`, each point reaching half a step to either side. */
export function findBlanks(sorted: readonly number[], known: ReadonlySet<number>, step: number): [number, number][] {
  const blanks: [number, number][] = [];
  for (const [i, value] of sorted.entries()) {
    if (known.has(value)) continue;
    const [open, before] = [blanks.at(-1), sorted[i - 1]];
    if (open && before !== undefined && !known.has(before)) open[1] = value + step / 2;
    else blanks.push([value - step / 2, value + step / 2]);
  }
  return blanks;
}

import { type Equality, type Join, type Scan, scansIn, type Step } from '../steps.ts';
import type { Term } from '../terms.ts';
import type { Traced } from './formulas.ts';
import { type KeySearch, type Proven, sameScans, type Side, sideFrom } from './search.ts';

/** A row of an `inner` scan matters only to the rows of the `outer` scans that have the same values. */
export interface Link {
  readonly inner: Side;
  readonly outer: Side;
}

/**
 * Ties the other scans of a query to those with a key, by the equalities that join them. Each link's outer scans have
 * the key, or are the inner ones of an earlier link.
 */
export async function findLinks(root: Step, keyed: Iterable<Scan>, search: KeySearch): Promise<Link[]> {
  const reached = new Set(keyed);
  const links: Link[] = [];

  const pair = async (step: Step, x: Term, y: Term, strict: boolean): Promise<{ inner: Proven; outer: Traced }[]> => {
    const outer = search.formulas.trace(x);
    const isKnown = outer.rest === 'nothing' || (outer.rest === 'null' && strict);
    if (!isKnown || outer.scans.size === 0 || [...outer.scans.keys()].some((scan) => !reached.has(scan))) return [];
    const inner = search.prove(step, y);
    if (!inner || !search.reasoner.isKey(y, inner.key, strict)) return [];
    return (await search.formulas.areComparable([...inner.scans, ...outer.scans])) ? [{ inner, outer }] : [];
  };

  /** Only those rows of `step` count that meet the equalities. */
  const visit = async (step: Step, equalities: readonly Equality[]): Promise<void> => {
    const scans = scansIn(step);
    if (scans.every((scan) => reached.has(scan))) return;
    const pairs = [];
    for (const {
      sides: [x, y],
      strict,
    } of scans.some((scan) => reached.has(scan)) ? [] : equalities)
      pairs.push(...(await pair(step, x, y, strict)), ...(await pair(step, y, x, strict)));
    const [first] = pairs;
    if (first) {
      const alike = pairs.filter(({ inner, outer }) => sameScans(inner, first.inner) && sameScans(outer, first.outer));
      links.push({
        inner: sideFrom(alike.map(({ inner }) => inner)),
        outer: sideFrom(alike.map(({ outer }) => outer)),
      });
      for (const scan of first.inner.scans.keys()) reached.add(scan);
    }
    for (const [part, required] of below(step, equalities)) await visit(part, required);
  };

  // In `from a, b, c`, it may be `c` that leads to `b`.
  for (let before = -1; before < links.length;) {
    before = links.length;
    await visit(root, []);
  }
  return links;
}

/** The steps in a step, each with what its rows have to meet in order to count. */
function below(step: Step, required: readonly Equality[]): [Step, readonly Equality[]][] {
  if (step.kind === 'scan' || step.kind === 'unchecked') return [];
  if (step.kind === 'view') return [[step.step, []]];
  if (step.kind === 'set')
    return [
      [step.left, []],
      [step.right, []],
    ];
  const subqueries = step.subqueries.map(({ step: inner, matches }): [Step, readonly Equality[]] => [inner, matches]);
  if (step.kind === 'join') return [...sidesOf(step, required), ...subqueries];
  // A sample is drawn before WHERE applies.
  const equalities = step.gatherings.some(({ kind }) => kind === 'sample') ? [] : step.equalities;
  return step.from ? [[step.from, equalities], ...subqueries] : subqueries;
}

function sidesOf(
  { type, picks, left, right, equalities }: Join,
  required: readonly Equality[],
): [Step, readonly Equality[]][] {
  const all = [...equalities, ...required];
  const [ofLeft, ofRight] = {
    inner: [all, picks ? equalities : all],
    left: [required, equalities],
    filter: [required, equalities],
    right: picks ? [[], []] : [equalities, required],
    full: [[], []],
  }[type];
  return [
    [left, ofLeft ?? []],
    [right, ofRight ?? []],
  ];
}

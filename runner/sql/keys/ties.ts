import type { Scan, Step } from '../steps.ts';
import type { Formulas } from './formulas.ts';
import type { Side } from './search.ts';

/**
 * A query gives the same rows from the same input if, wherever it takes rows in an order, no two are equal in it.
 * These are the values to compare for that. Undefined where they are not those of one scan's rows.
 */
export async function findTieChecks(steps: readonly Step[], formulas: Formulas): Promise<Side[] | undefined> {
  const checks: Side[] = [];
  for (const step of steps) {
    if (step.kind === 'unchecked' || (step.kind === 'join' && step.picks)) return undefined;
    for (const { kind, by, ties = [] } of step.kind === 'select' ? step.gatherings : []) {
      if (kind === 'sample') return undefined;
      for (const order of ties) {
        const scan = step.kind === 'select' && onlyScan(step);
        if (!scan) return undefined;
        // Fewer values can only find more ties.
        const values = [];
        for (const term of [...by, ...order].flatMap((each) => formulas.trace(each).scans.get(scan) ?? [])) {
          if (await formulas.areComparable([[scan, term]])) values.push(term);
        }
        checks.push(new Map([[scan, values]]));
      }
    }
  }
  return checks;
}

/** The scan whose rows a step gives, each at most once. */
function onlyScan(step: Step): Scan | undefined {
  if (step.kind === 'view') return onlyScan(step.step);
  if (step.kind !== 'select') return step.kind === 'scan' ? step : undefined;
  const expands = step.expands || step.gatherings.filter(({ kind }) => kind === 'group').length > 1;
  return step.from && !expands ? onlyScan(step.from) : undefined;
}

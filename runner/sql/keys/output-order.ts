import { quoteName } from '../../base/sql.ts';
import type { Field, Step } from '../steps.ts';

/** A query's ORDER BY in terms of its own columns. Undefined where it needs a value that is not among them. */
export function orderOf(step: Step, outputs: readonly Field[]): string | undefined {
  if (step.kind === 'view') return orderOf(step.step, outputs);
  if (step.kind !== 'select') return undefined;
  if (!step.order) return step.from && step.gatherings.length === 0 ? orderOf(step.from, outputs) : undefined;
  const names = step.order.map(({ term }) => outputs.find((output) => output.term === term)?.name);
  const known = step.order.slice(0, [...names, undefined].indexOf(undefined));
  // After the values of a DISTINCT ON, the rest only picks the row.
  const isWhole =
    known.length === names.length ||
    step.gatherings.some(
      ({ kind, by }) => kind === 'distinct' && by.every((term) => known.some((each) => each.term === term)),
    );
  return isWhole ? known.map(({ direction }, i) => quoteName(names[i] ?? '') + direction).join(', ') : undefined;
}

import type { Step } from '../steps.ts';
import type { Term } from '../terms.ts';
import * as say from './crossings.ts';
import type { Crossing } from './crossings.ts';
import { partsOf } from './formulas.ts';
import type { KeySearch } from './search.ts';

/** What stops the first key that a query suggests. A text says why it can only be rebuilt, and yet is not refused. */
export function explain(step: Step, candidates: readonly Term[], search: KeySearch): Crossing | string {
  const attempts = (lenient: boolean) =>
    [...new Set(candidates)].flatMap((term) => search.attempt(step, term, nameOf([term]), lenient) ?? []);
  const excuse = attempts(true).find((proof) => proof.excuse && !proof.crossing)?.excuse;
  if (excuse) return excuse;
  const strictly = attempts(false);
  if (strictly.length === 0) return say.readsNothing();
  return strictly.every(({ crossing }) => crossing) ? say.sharesNoKey(strictly[0]?.crossing) : say.keyIsLoose();
}

export function nameOf(terms: readonly Term[]): string {
  return terms.flatMap(partsOf).find((part) => part.kind === 'column')?.name ?? 'key';
}

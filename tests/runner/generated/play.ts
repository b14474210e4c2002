import { expect, it, onTestFinished } from 'vitest';
import { shareInstances } from './instances.ts';
import { Oracle } from './oracle.ts';
import { Sequence } from './sequence.ts';

/** Declares a test for each seed. TAXI_PROPERTY_RUNS and TAXI_PROPERTY_SEED make a longer search, or play one sequence again. */
export function playSequences(usualRuns) {
  const { TAXI_PROPERTY_RUNS: runs, TAXI_PROPERTY_SEED: first } = process.env;
  const seeds = Array.from({ length: Number(runs ?? usualRuns) }, (_, i) => Number(first ?? 1) + i);

  const counts = {};
  const count = (what) => (counts[what] = (counts[what] ?? 0) + 1);

  shareInstances();

  it.each(seeds)('the project of seed %i keeps the five rules', { timeout: 3_600_000 }, async (seed) => {
    const oracle = await Oracle.open();
    onTestFinished(() => oracle.close());
    const sequence = new Sequence(seed, oracle, count);
    await sequence.play().catch((error) => {
      const again = `To play it again: TAXI_PROPERTY_SEED=${seed} TAXI_PROPERTY_RUNS=1`;
      error.message = [error.message, again, ...sequence.log].join('\n');
      throw error;
    });
  });

  // Fewer sequences need not meet each of these.
  if (seeds.length < 10) return;
  it('the sequences reach what is hard', () => {
    if (runs) console.log(counts);
    const hard = ['kills before publishing', 'models held back', 'tables taken from branch', 'tables computed in part'];
    const beside = [
      'quarantines with rows',
      'histories with closed rows',
      'readers with another checkout',
      'tables patched with no declared key',
      'kept files that expired',
    ];
    expect(Object.keys(counts)).toEqual(expect.arrayContaining([...hard, ...beside]));
  });
}

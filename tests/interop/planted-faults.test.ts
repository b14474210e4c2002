import { expect, it, onTestFinished, vi } from 'vitest';
import { ChangedRows } from '../../runner/plan/incremental/changed-rows.ts';
import { Trace } from '../../runner/plan/incremental/trace.ts';
import { Values } from '../../runner/plan/incremental/values.ts';
import { onlyIn } from '../../runner/store/versions/version.ts';
import { shareInstances } from '../runner/generated/instances.ts';
import { Oracle } from '../runner/generated/oracle.ts';
import { Sequence } from '../runner/generated/sequence.ts';

const FAULTS = {
  'the rows that an input lost are not followed': () =>
    vi.spyOn(ChangedRows.prototype, 'between').mockImplementation(function (earlier, now, _, session) {
      return session.name({ rows: this.warehouse.fileSet({ ...now, files: onlyIn(now.files, earlier.files) }) });
    }),
  'a change to a joined input reaches no row': () => {
    const { follow } = Trace.prototype;
    return vi.spyOn(Trace.prototype, 'follow').mockImplementation(function (changed) {
      this.tracing = { ...this.tracing, links: this.tracing.links.map((link) => ({ ...link, outer: [] })) };
      return follow.call(this, changed);
    });
  },
  'a null key matches nothing': () => {
    const { heldBy } = Values.prototype;
    return vi.spyOn(Values.prototype, 'heldBy').mockImplementation(function (formulas) {
      return `(${heldBy.call(this, formulas)} and ${formulas.map((formula) => `(${formula}) is not null`).join(' and ')})`;
    });
  },
};

shareInstances();

async function failureOf(seed) {
  const oracle = await Oracle.open();
  return new Sequence(seed, oracle, () => undefined)
    .play()
    .catch((error) => error)
    .finally(() => oracle.close());
}

it.each(Object.keys(FAULTS))('the generated projects show wrong rows if %s', { timeout: 600_000 }, async (fault) => {
  const planted = FAULTS[fault]();
  onTestFinished(() => planted.mockRestore());
  let [seed, failure] = [0, undefined];
  while (!failure && seed < 200) failure = await failureOf((seed += 2));
  expect(failure?.message).toMatch(/^taxi query .* to deeply equal/);
  console.log(`${fault}: seed ${seed}`);
  planted.mockRestore();
  expect(await failureOf(seed)).toBeUndefined();
});

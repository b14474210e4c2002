import { groupBy } from '../../base/promises.ts';
import { labelOf, type TestNode } from '../../compile/manifest.ts';
import type { Graph } from '../../graph/graph.ts';
import { VERDICTS } from '../../store/publish/traces.ts';
import { Answers } from '../answers.ts';
import type { RunContext } from '../context.ts';
import { type Outcome, outcomeOfError, type Result, startClock } from '../results.ts';
import { runDataTests } from './data-tests.ts';
import { runUnitTest } from './unit-tests.ts';

/** Tests by the label of the table whose YAML declares them. A one-off test stands alone under its own name. */
export function groupTests(tests: readonly TestNode[], graph: Graph): Map<string, TestNode[]> {
  return groupBy(tests, (test) => labelOf(test.owner === undefined ? test : graph.get(test.owner)));
}

/** Runs tests that belong together. With `reusesVerdicts`, one that passed or warned on exactly these inputs is not run again. */
export async function runTests(
  label: string,
  tests: readonly TestNode[],
  context: RunContext,
  reusesVerdicts: boolean,
): Promise<Result[]> {
  const verdicts =
    reusesVerdicts && tests.length > 0 ? await Answers.open<Outcome>(VERDICTS, 20_000, context) : undefined;
  const known = tests.filter((test) => verdicts?.get(test));
  const results = known.map((test) => {
    const outcome = verdicts?.get(test) ?? { status: 'pass' };
    return startClock()(test, {
      ...outcome,
      reason: `${outcome.status === 'pass' ? 'passed' : 'warned'} before on the same rows`,
    });
  });
  const due = tests.filter((test) => !known.includes(test));
  if (due.length === 0) return results;

  const end = context.listener.started({ label: `tests of ${label}`, progress: () => undefined });
  try {
    for (const test of due.filter((each) => each.type === 'unit_test')) {
      const finish = startClock();
      const outcome = await runUnitTest(test, context.project ?? context).catch((error: unknown) =>
        outcomeOfError(test, error, context.listener),
      );
      results.push(finish(test, outcome));
    }
    const dataTests = due.filter((test) => test.type === 'test');
    if (dataTests.length > 0) results.push(...(await runDataTests(dataTests, context)));
    for (const test of due) {
      const { status, rows, errors, sample, path } = results.find(({ id }) => id === test.id) ?? {};
      // Only running a test stores its failing rows. A verdict that is not kept only means that the test runs again.
      if ((status === 'pass' || status === 'warn') && path === undefined)
        await verdicts?.set(test, { status, rows, errors, sample }).catch(() => undefined);
    }
    return results;
  } finally {
    end();
  }
}

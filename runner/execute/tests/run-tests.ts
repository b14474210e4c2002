import { groupBy } from '../../base/promises.ts';
import { labelOf, type TestNode } from '../../compile/manifest.ts';
import type { Graph } from '../../graph/graph.ts';
import { Answers } from '../answers.ts';
import type { RunContext } from '../context.ts';
import { outcomeOfError, type Result, startClock } from '../results.ts';
import { runDataTests } from './data-tests.ts';
import { runUnitTest } from './unit-tests.ts';

/** Tests by the label of the table whose YAML declares them. A one-off test stands alone under its own name. */
export function groupTests(tests: readonly TestNode[], graph: Graph): Map<string, TestNode[]> {
  return groupBy(tests, (test) => labelOf(test.owner === undefined ? test : graph.get(test.owner)));
}

/** Runs tests that belong together. With `skipsPassed`, one that passed on exactly these inputs is not run again. */
export async function runTests(
  label: string,
  tests: readonly TestNode[],
  context: RunContext,
  skipsPassed: boolean,
): Promise<Result[]> {
  const passes = skipsPassed && tests.length > 0 ? await Answers.open<true>('passes', 20_000, context) : undefined;
  const known = tests.filter((test) => passes?.get(test));
  const results = known.map((test) => startClock()(test, { status: 'pass', reason: 'passed before on the same rows' }));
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
    const passed = new Set(results.filter(({ status, rows }) => status === 'pass' && rows === 0).map(({ id }) => id));
    // A verdict that is not kept only means that the test runs again.
    for (const test of due.filter(({ id }) => passed.has(id))) await passes?.set(test, true).catch(() => undefined);
    return results;
  } finally {
    end();
  }
}

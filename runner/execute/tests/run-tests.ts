import { labelOf, type TestNode } from '../../compile/manifest.ts';
import type { Graph } from '../../graph/graph.ts';
import { memoized } from '../../base/promises.ts';
import type { RunContext } from '../context.ts';
import { runDataTests } from './data-tests.ts';
import { outcomeOfError, type Result, startClock } from '../results.ts';
import { runUnitTest } from './unit-tests.ts';
import type { Verdicts } from './verdicts.ts';

/** Tests by the label of the table whose YAML declares them. A one-off test stands alone under its own name. */
export function groupTests(tests: readonly TestNode[], graph: Graph): Map<string, TestNode[]> {
  const groups = new Map<string, TestNode[]>();
  for (const test of tests)
    memoized(groups, labelOf(test.owner === undefined ? test : graph.get(test.owner)), () => []).push(test);
  return groups;
}

/** Runs tests that belong together. With `verdicts`, one that passed on exactly these inputs is not run again. */
export async function runTests(
  label: string,
  tests: readonly TestNode[],
  context: RunContext,
  verdicts?: Verdicts,
): Promise<Result[]> {
  const known = tests.filter((test) => verdicts?.stillPasses(test));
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
    await verdicts?.remember(due.filter((test) => passed.has(test.id))).catch(() => undefined);
    return results;
  } finally {
    end();
  }
}

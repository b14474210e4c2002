import { availableParallelism } from 'node:os';
import pLimit, { type LimitFunction } from 'p-limit';
import { memoized } from '../base/promises.ts';
import { isView, labelOf, type Node, type TestNode } from '../compile/manifest.ts';
import type { Step } from '../plan/plan.ts';
import type { Schedule, Task } from '../plan/schedule.ts';
import { countBytes } from '../store/versions/version.ts';
import type { RunContext } from './context.ts';
import type { Staging } from './publish/staging.ts';
import { hasFailed, type Outcome, outcomeOfError, type Result, startClock } from './results.ts';
import { groupTests, runTests } from './tests/run-tests.ts';

export interface TaskOptions {
  readonly threads?: number;
  readonly failFast?: boolean;
  readonly signal?: AbortSignal;

  /** The models and tests that are known to have errors. They are told of first, and not run. */
  readonly foreseen?: ReadonlyMap<Node, Result>;
  /** Absent when nothing is to be published. */
  readonly staging?: Staging;
  /** Whether a step still runs when one before it has failed. */
  readonly independent?: boolean;
}

export const STOPPED = 'the run was stopped';

/** A model that reads this little mostly waits for replies and for the disk, so such models have a queue of their own. */
const SMALL_BYTES = 1_000_000;
const SMALL_AT_ONCE = 8;

/** Runs each task once those before it have ended, several side by side. A failure skips what depends on it. */
export class TaskRunner {
  private readonly results = new Map<string, Result>();
  /** Resolves to what keeps later tasks from running, if anything does. */
  private readonly blockers = new Map<Task, Promise<string | undefined>>();
  private readonly faults = new Map<Node, string>();
  private readonly freeTests = new Map<TestNode, Promise<Result[]>>();
  private readonly limit: LimitFunction;
  private readonly smallLimit: LimitFunction;
  private failedFast = false;

  constructor(
    private readonly work: (step: Step) => Promise<Outcome>,
    private readonly context: RunContext,
    private readonly options: TaskOptions,
  ) {
    const threads = options.threads ?? context.workspace.target.threads;
    // DuckDB spreads each query over all cores by itself; a few more queries only fill the gaps.
    this.limit = pLimit(threads ?? Math.min(4, availableParallelism() + 1));
    this.smallLimit = threads === undefined ? pLimit(SMALL_AT_ONCE) : this.limit;
  }

  async run({ tasks, free, unfair }: Schedule): Promise<Result[]> {
    for (const [node, result] of this.options.foreseen ?? []) this.record(labelOf(node), [result]);
    for (const [test, reason] of unfair) this.skipTests(test.name, [test], reason);
    for (const [label, tests] of groupTests(free, this.context.workspace.graph)) {
      const done = this.runGroup(label, tests);
      for (const test of tests) this.freeTests.set(test, done);
    }
    await Promise.all([...tasks.map((task) => this.start(task)), ...this.freeTests.values()]);
    return [...this.results.values()];
  }

  private runGroup(label: string, tests: readonly TestNode[], blocker?: string): Promise<Result[]> {
    return this.limit(async () => {
      if (blocker !== undefined || this.stopped()) return this.skipTests(label, tests, blocker ?? STOPPED);
      return this.record(label, await this.test(label, tests));
    });
  }

  private start(task: Task): Promise<string | undefined> {
    return memoized(this.blockers, task, async () => {
      // Yielding first keeps a chain of thousands of models from becoming as many nested calls.
      await Promise.resolve();
      await Promise.all([...task.after].map((earlier) => this.start(earlier)));
      const above = await Promise.all(task.parents.map((parent) => this.start(parent)));
      const earlyResults = (await Promise.all(task.before.flatMap((test) => this.freeTests.get(test) ?? []))).flat();
      const blocker = this.options.independent ? undefined : above.find((each) => each !== undefined);
      const lateResults = task.late.length > 0 ? await this.runGroup(labelOf(task.step.node), task.late, blocker) : [];
      const failedTest = [
        ...earlyResults.filter((result) => task.before.some(({ id }) => id === result.id)),
        ...lateResults,
      ].find(hasFailed);
      const limit = this.isSmall(task) ? this.smallLimit : this.limit;
      const own = await limit(() => this.runTask(task, blocker ?? (failedTest && `${failedTest.name} failed`)));
      if (own !== undefined) this.faults.set(task.step.node, own);
      return own;
    });
  }

  private isSmall({ step: { node } }: Task): boolean {
    const { state } = this.context;
    const bytes = state.tablesRead(node).reduce((sum, table) => sum + countBytes(state.current(table)?.files ?? []), 0);
    return node.type !== 'python' && bytes > 0 && bytes < SMALL_BYTES && state.sourcesRead(node).length === 0;
  }

  private async runTask({ step, checks }: Task, blocker: string | undefined): Promise<string | undefined> {
    const { node } = step;
    const { staging } = this.options;
    const label = labelOf(node);
    const finish = startClock();
    const foreseen = this.options.foreseen?.get(node);
    if (foreseen) {
      this.skipTests(label, checks, `${label} failed`);
      return hasFailed(foreseen) ? `${label} failed` : undefined;
    }
    const reason = blocker ?? (this.stopped() ? STOPPED : undefined);
    const outcome: Outcome = reason
      ? { status: 'skipped', reason }
      : await this.work(step).catch((error: unknown) => outcomeOfError(node, error, this.context.listener));
    const built = finish(node, outcome);
    const own = outcome.status === 'skipped' ? outcome.reason : hasFailed(outcome) ? `${label} failed` : undefined;
    if (own !== undefined || !staging) {
      this.record(label, [built]);
      this.skipTests(label, checks, own ?? STOPPED);
      return own;
    }

    // A test that reads a table which will not be published waits for the end, when it can see what will be.
    const faultOf = (test: TestNode): string | undefined =>
      this.context.workspace.graph.inputs(test).flatMap((input) => this.faults.get(input) ?? [])[0];
    const due = checks.filter((test) => faultOf(test) === undefined);
    const tested = await this.test(label, due);
    const withStatus = (wanted: (result: Result) => boolean) =>
      due.filter((test) => tested.some((result) => result.id === test.id && wanted(result)));
    withStatus(({ status }) => status !== 'skipped').forEach((test) => staging.noteTested(test));
    const stopped = tested.some(({ status }) => status === 'skipped');
    if (stopped) staging.hold(node, STOPPED);
    // Rows that are published and bad are not passed on. A table is not at fault for another's new rows.
    const failed = withStatus(hasFailed).filter(
      (test) => !staging.blame(test) || staging.isFresh(node) || isView(node),
    );

    this.record(
      label,
      [staging.review(node, built)],
      tested.some(({ id }) => !this.results.has(id)),
    );
    this.record(label, tested);
    for (const test of checks.filter((each) => !due.includes(each)))
      this.skipTests(label, [test], faultOf(test) ?? STOPPED);
    if (failed.length > 0) return staging.isFresh(node) ? `${label} failed` : `${label} failed its tests`;
    return stopped ? STOPPED : undefined;
  }

  private async test(label: string, tests: readonly TestNode[]): Promise<Result[]> {
    const { foreseen, staging } = this.options;
    const due = tests.filter((test) => !foreseen?.has(test));
    return [
      ...tests.flatMap((test) => foreseen?.get(test) ?? []),
      ...(await runTests(label, due, this.context, staging !== undefined)),
    ];
  }

  private skipTests(label: string, tests: readonly TestNode[], reason: string): Result[] {
    return this.record(
      label,
      tests.map((test) => startClock()(test, { status: 'skipped', reason })),
    );
  }

  private record(label: string, results: Result[], testsFollow?: boolean): Result[] {
    const news = results.filter(({ id }) => !this.results.has(id));
    if (news.length > 0) this.context.listener.finished(label, news, testsFollow);
    for (const result of news) this.results.set(result.id, result);
    if (this.options.failFast && results.some(hasFailed)) {
      this.failedFast = true;
      this.context.workspace.interrupt();
    }
    return results;
  }

  private stopped(): boolean {
    return this.failedFast || (this.options.signal?.aborted ?? false);
  }
}

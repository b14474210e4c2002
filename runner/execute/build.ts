import type { Step } from '../plan/plan.ts';
import { schedule } from '../plan/schedule.ts';
import { Writer } from '../store/writer.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { computeFigures } from './figures.ts';
import { conclude } from './publish/conclude.ts';
import { Staging } from './publish/staging.ts';
import type { Listener, Outcome } from './results.ts';
import { TaskRunner } from './run-tasks.ts';
import { foresee, outcomeOf, type RunOptions, type RunOutcome, start } from './start.ts';
import { buildNode } from './tables/build-node.ts';
import { clearStoredFailures } from './tests/data-tests.ts';

/** `taxi run` and `taxi build`. */
export function build(workspace: Workspace, options: RunOptions, listener: Listener): Promise<RunOutcome> {
  return Writer.run(workspace.warehouse, options.command, async (writer) => {
    const started = await start(workspace, options, listener);
    const { plan, context, staged } = started;
    // A kill is not to lose the hashes of the raw files.
    await workspace.warehouse.cache.save();
    const staging = new Staging(context.state, staged, new Set(plan.steps.map(({ node }) => node.id)));
    const work = async (step: Step): Promise<Outcome> => {
      const built = await buildNode(step, writer, context);
      staging.add(step.node, built);
      return built.outcome;
    };
    const runner = new TaskRunner(work, context, { ...options, foreseen: await foresee(started, 'error'), staging });
    const ran = await runner.run(schedule(plan, context.state));
    const results = await conclude(ran, { ...options, plan, staging, writer }, context);
    await clearStoredFailures(results, workspace.warehouse);
    const figures = await computeFigures(results, context);
    return { ...outcomeOf(results, context), figures };
  });
}

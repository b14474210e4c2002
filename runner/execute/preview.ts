import { listSome } from '../base/format.ts';
import { isView } from '../compile/manifest.ts';
import { divide } from '../plan/pieces.ts';
import type { Step } from '../plan/plan.ts';
import { schedule } from '../plan/schedule.ts';
import { countRows } from '../store/versions/version.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { newRunContext, type RunContext } from './context.ts';
import type { Listener, Outcome } from './results.ts';
import { TaskRunner } from './run-tasks.ts';
import { foresee, outcomeOf, type RunOptions, type RunOutcome, start } from './start.ts';
import { readRecipe } from './tables/recipe.ts';

/** `--dry-run`: tells each decision of the plan. It only tells what would fail, so it does not fail itself. */
export async function preview(workspace: Workspace, options: RunOptions, listener: Listener): Promise<RunOutcome> {
  workspace.warehouse.catchUp();
  const started = await start(workspace, options, listener);
  const { plan, context } = started;
  const taken = plan.steps.flatMap(({ node, decision }) =>
    decision.action === 'take' ? [[node.id, decision.version] as const] : [],
  );
  const after = newRunContext(context.state.with(new Map(taken)), context.analysis, listener);
  const work = async (step: Step): Promise<Outcome> => {
    const stored = context.state.current(step.node);
    return {
      ...(await describe(step, after)),
      total_rows: stored && countRows(stored.files),
      version: stored?.version,
    };
  };
  const runner = new TaskRunner(work, context, { ...options, foreseen: await foresee(started, 'planned') });
  return outcomeOf(await runner.run(schedule({ ...plan, tests: [] }, context.state)), context);
}

/** Below a table that is computed, how much changes can be known only once that is built. */
async function describe({ node, need, waitsFor, decision, addedBecause }: Step, context: RunContext): Promise<Outcome> {
  const planned = (...parts: (string | false | undefined)[]): Outcome => ({
    status: 'planned',
    reason: [...parts, addedBecause].filter(Boolean).join(' · '),
  });
  if (decision.action === 'take')
    return decision.from === undefined
      ? { status: 'reused', reason: decision.reason }
      : { ...planned(decision.reason), taken_from: decision.from };
  if (decision.action === 'compute') {
    const { scope, reason } = decision.need;
    const columns = node.type === 'model' && scope.kind === 'keys' && (await readRecipe(node, context)).columns;
    return planned(columns && (await divide(node, columns, scope, context.state, context.fileKeys)).extent, reason);
  }
  if (!need && (waitsFor.length === 0 || isView(node))) return { status: 'reused', reason: 'up to date' };
  const follows = waitsFor.length > 0 && need?.sameRecipe !== false;
  return planned(need?.reason, follows && `follows ${listSome(waitsFor.map(({ name }) => name))}`);
}

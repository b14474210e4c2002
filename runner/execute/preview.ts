import { unlessFaulty } from '../base/errors.ts';
import { listSome } from '../base/format.ts';
import { isView, type Node } from '../compile/manifest.ts';
import type { KnownColumns } from '../plan/analysis.ts';
import { divide } from '../plan/incremental/pieces.ts';
import { describeUpkeep } from '../plan/incremental/upkeep.ts';
import { mayChange, type Step } from '../plan/plan.ts';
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
  const changing = new Set<Node>(plan.steps.filter(mayChange).map(({ node }) => node));
  const known: KnownColumns = (node) => (changing.has(node) ? undefined : context.state.current(node)?.columns);
  const work = async (step: Step): Promise<Outcome> => {
    const stored = context.state.current(step.node);
    return {
      ...(await describe(step, known, after)),
      total_rows: stored && countRows(stored.files),
      version: stored?.version,
    };
  };
  const runner = new TaskRunner(work, context, { ...options, foreseen: await foresee(started, 'planned') });
  return outcomeOf(await runner.run(schedule({ ...plan, tests: [] }, context.state)), context);
}

/** Below a table that is computed, how much changes can be known only once that is built. */
async function describe(
  { node, need, waitsFor, decision, addedBecause }: Step,
  known: KnownColumns,
  context: RunContext,
): Promise<Outcome> {
  // A fault in the model is told of with the others that a run is sure to meet.
  const mayCompute = node.type === 'model' && (decision.action === 'compute' || decision.action === 'wait');
  const upkeep = mayCompute ? await context.analysis.upkeep(node, known).catch(unlessFaulty) : undefined;
  const planned = (...parts: (string | false | undefined)[]): Outcome => ({
    status: 'planned',
    reason: [upkeep?.by === 'rows' && describeUpkeep(upkeep), ...parts, addedBecause].filter(Boolean).join(' · '),
    incremental: upkeep && describeUpkeep(upkeep),
  });
  if (decision.action === 'take')
    return decision.from === undefined
      ? { status: 'reused', reason: decision.reason }
      : { ...planned(decision.reason), taken_from: decision.from };
  if (decision.action === 'compute') {
    const { scope, reason } = decision.need;
    if (node.type !== 'model' || upkeep?.by !== 'partition' || scope.kind === 'all') return planned(reason);
    const { columns } = await readRecipe(node, context);
    return planned((await divide(node, upkeep, columns, scope, context)).extent, reason);
  }
  if (!need && (waitsFor.length === 0 || isView(node))) return { status: 'reused', reason: 'up to date' };
  const follows = waitsFor.length > 0 && need?.sameRecipe !== false;
  return planned(need?.reason, follows && `follows ${listSome(waitsFor.map(({ name }) => name))}`);
}

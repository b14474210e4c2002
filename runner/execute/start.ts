import { labelOf, type Node } from '../compile/manifest.ts';
import { checkAhead } from '../plan/check.ts';
import { makePlan, mayChange, type Plan, type PlanOptions } from '../plan/plan.ts';
import { checkPlan } from '../plan/refusals.ts';
import type { Version } from '../store/versions/version.ts';
import type { Quarantined } from '../workspace/inputs.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { newRunContext, type RunContext } from './context.ts';
import type { FigureResult } from './figures.ts';
import { type Listener, type Result, startClock, type Status } from './results.ts';
import { groupTests } from './tests/run-tests.ts';

export interface RunOptions extends PlanOptions {
  readonly threads?: number;
  readonly failFast?: boolean;
  readonly atomic?: boolean;
  readonly dryRun?: boolean;
  readonly verify?: boolean;
  readonly warnError?: boolean;
  /** Whether anything but a test has warned so far. */
  hasWarned?(): boolean;
  readonly signal?: AbortSignal;
}

export interface RunOutcome {
  readonly results: readonly Result[];
  readonly figures: readonly FigureResult[];
  readonly quarantined: readonly Quarantined[];
  readonly synthetic: boolean;
}

export interface Started {
  readonly plan: Plan;
  readonly context: RunContext;
  /** The versions that the run has built. Only `Staging` changes this. */
  readonly staged: Map<string, Version>;
}

/** Makes the plan and tells of it. It throws for all that should stop a run before it builds anything. */
export async function start(workspace: Workspace, options: RunOptions, listener: Listener): Promise<Started> {
  const { plan, state, analysis } = await makePlan(workspace, options);
  if (!options.verify) await checkPlan(plan, options, state, analysis);
  const [{ steps }, tests] = [plan, options.dryRun ? [] : plan.tests];
  const owners = groupTests(
    tests.filter((test) => test.owner),
    workspace.graph,
  ).keys();
  const labels = [...steps.map((step) => labelOf(step.node)), ...owners];
  const helpers = steps.flatMap(({ node }) => (node.helper ? [labelOf(node)] : []));
  listener.planned({
    models: steps.length,
    outOfDate: steps.filter(mayChange).length,
    tests: tests.length,
    labels,
    helpers,
  });
  for (const warning of plan.warnings) listener.warn(warning);

  // A cluster that cannot be reached is one error before anything is built, not one for each model.
  const needsCluster = tests.length > 0 || (workspace.warehouse.isWriting && steps.some(mayChange));
  if (workspace.engine !== workspace.duck && needsCluster) await (await workspace.engine.session([])).close();
  const staged = new Map<string, Version>();
  return { plan, context: newRunContext(state.with(staged), analysis, listener), staged };
}

/** The results of the models and tests that are sure to have an error. */
export async function foresee({ plan, context }: Started, status: Status): Promise<Map<Node, Result>> {
  const faults = await checkAhead(plan, context.state, context.analysis);
  return new Map([...faults].map(([node, errors]) => [node, startClock()(node, { status, errors })]));
}

export function outcomeOf(results: readonly Result[], { state, workspace, inputs }: RunContext): RunOutcome {
  const synthetic =
    (state.raw?.synthetic ?? false) || workspace.graph.nodes.some((node) => state.current(node)?.built?.synthetic);
  return { results, figures: [], quarantined: inputs.quarantined(), synthetic };
}

import { labelOf } from '../compile/manifest.ts';
import { Analysis } from '../plan/analysis.ts';
import { schedule } from '../plan/gates.ts';
import { checkPlan, makePlan, mayChange, type PlanOptions } from '../plan/plan.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { Writer } from '../store/writer.ts';
import { buildNode } from './build-node.ts';
import { newRunContext } from './context.ts';
import { previewNode } from './dry-run.ts';
import { computeFigures, type FigureResult } from './figures.ts';
import type { Quarantined } from './inputs.ts';
import { prepareRawRoot } from '../workspace/raw-root.ts';
import type { Listener, Result } from './results.ts';
import { TaskRunner } from './run-tasks.ts';
import { groupTests } from './test-group.ts';
import { Verdicts } from './verdicts.ts';
import { verifyNode } from './verify.ts';

export interface RunOptions extends PlanOptions {
  readonly threads?: number;
  readonly failFast?: boolean;
  readonly dryRun?: boolean;
  readonly verify?: boolean;
  readonly signal?: AbortSignal;
}

export interface RunOutcome {
  readonly results: readonly Result[];
  readonly figures: readonly FigureResult[];
  readonly quarantined: readonly Quarantined[];
  readonly synthetic: boolean;
}

/** `taxi run`, `taxi test` and `taxi build`. */
export async function executeRun(workspace: Workspace, options: RunOptions, listener: Listener): Promise<RunOutcome> {
  if (options.command === 'test' || options.dryRun || options.verify) return execute(workspace, options, listener);
  return Writer.run(workspace.warehouse, workspace.duck, options.command, async (writer) => {
    await workspace.remember();
    return execute(workspace, options, listener, writer);
  });
}

async function execute(
  workspace: Workspace,
  options: RunOptions,
  listener: Listener,
  writer?: Writer,
): Promise<RunOutcome> {
  const analysis = new Analysis(workspace);
  const plan = await makePlan(workspace, options, () => prepareRawRoot(workspace));
  if (!options.verify) await checkPlan(plan, options, analysis);
  const { state, steps } = plan;
  const tests = options.dryRun ? [] : plan.tests;
  listener.planned({
    models: steps.length,
    outOfDate: steps.filter(mayChange).length,
    tests: tests.length,
    labels: [
      ...steps.map((step) => labelOf(step.node)),
      ...groupTests(
        tests.filter((test) => test.owner),
        workspace.graph,
      ).keys(),
    ],
  });
  for (const warning of plan.warnings) listener.warn(warning);

  // A cluster that cannot be reached is one error before anything is built, not one for each model.
  if (workspace.engine !== workspace.duck && (tests.length > 0 || (writer && steps.some(mayChange)))) {
    await (await workspace.engine.session([])).close();
  }

  const context = newRunContext(state, analysis, listener);
  const verdicts = writer && options.command === 'build' ? await Verdicts.load(context) : undefined;
  const runner = new TaskRunner(
    (step, gate) =>
      writer ? buildNode(step, gate, writer, context) : (options.verify ? verifyNode : previewNode)(step, context),
    context,
    { ...options, verdicts, independent: options.verify },
  );
  const results = await runner.run(schedule({ ...plan, tests }));
  await verdicts?.save();
  const figures = writer ? await computeFigures(results, context) : [];
  const synthetic =
    (state.raw?.synthetic ?? false) || workspace.graph.nodes.some((node) => state.snapshot(node)?.built?.synthetic);
  return { results, figures, quarantined: context.inputs.quarantined, synthetic };
}

import { labelOf } from '../compile/manifest.ts';
import { Analysis } from '../plan/analysis.ts';
import { checkAhead } from '../plan/check.ts';
import { schedule } from '../plan/schedule.ts';
import { checkPlan, makePlan, mayChange, type PlanOptions, type Step } from '../plan/plan.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { State } from '../workspace/state.ts';
import { asPublished, warnOfEdit } from '../plan/views.ts';
import type { Quarantined } from '../store/versions/drafts.ts';
import { Writer } from '../store/writer.ts';
import { buildNode } from './tables/build-node.ts';
import { conclude } from './publish/conclude.ts';
import { newRunContext } from './context.ts';
import { previewNode } from './preview.ts';
import { computeFigures, type FigureResult } from './figures.ts';
import { prepareRawRoot } from '../workspace/raw-root.ts';
import { type Listener, type Outcome, type Result, startClock } from './results.ts';
import { TaskRunner } from './run-tasks.ts';
import { Staging } from './publish/staging.ts';
import { groupTests } from './tests/run-tests.ts';
import { Verdicts } from './tests/verdicts.ts';
import { verifyNode } from './verify.ts';

export interface RunOptions extends PlanOptions {
  readonly threads?: number;
  readonly failFast?: boolean;
  readonly atomic?: boolean;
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
  return Writer.run(workspace.warehouse, options.command, async (writer) => {
    await workspace.remember();
    return execute(workspace, options, listener, writer);
  });
}

async function execute(
  project: Workspace,
  options: RunOptions,
  listener: Listener,
  writer?: Writer,
): Promise<RunOutcome> {
  const { warehouse } = project;
  if (options.dryRun) warehouse.catchUp();
  // `taxi test` checks what readers have.
  const published =
    options.command === 'test' ? await asPublished(project, (await warehouse.catalog()).listings) : undefined;
  const workspace = published?.workspace ?? project;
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
  const read = new Set(
    tests.flatMap((test) => (test.type === 'test' ? workspace.graph.inputs(test) : [])).map(({ id }) => id),
  );
  const edits = published?.edited.filter(({ id }) => read.has(id)).map(warnOfEdit) ?? [];
  for (const warning of [...plan.warnings, ...edits]) listener.warn(warning);

  // A dry run only tells what would fail, so it does not fail itself.
  const faults = options.verify ? [] : [...(await checkAhead(plan, analysis))];
  const status = options.dryRun ? 'planned' : 'error';
  const foreseen = new Map(faults.map(([node, errors]) => [node, startClock()(node, { status, errors })]));

  // A cluster that cannot be reached is one error before anything is built, not one for each model.
  if (workspace.engine !== workspace.duck && (tests.length > 0 || (writer && steps.some(mayChange)))) {
    await (await workspace.engine.session([])).close();
  }

  const own =
    workspace === project ? undefined : newRunContext(new State(project, undefined), new Analysis(project), listener);
  const context = { ...newRunContext(state, analysis, listener), project: own };
  const verdicts = writer && options.command === 'build' ? await Verdicts.load(context) : undefined;
  const staging = writer && new Staging(state, new Set(steps.map(({ node }) => node.id)));
  const work = async (step: Step): Promise<Outcome> => {
    if (!writer || !staging) return (options.verify ? verifyNode : previewNode)(step, context);
    const built = await buildNode(step, writer, context);
    staging.add(step.node, built);
    return built.outcome;
  };
  const runner = new TaskRunner(work, context, {
    ...options,
    foreseen,
    verdicts,
    staging,
    independent: options.verify,
  });
  const ran = await runner.run(schedule({ ...plan, tests }));
  const results =
    writer && staging ? await conclude(ran, { ...options, plan, staging, writer, verdicts }, context) : ran;
  await verdicts?.save();
  const figures = writer ? await computeFigures(results, context) : [];
  const synthetic =
    (state.raw?.synthetic ?? false) || workspace.graph.nodes.some((node) => state.current(node)?.built?.synthetic);
  return { results, figures, quarantined: context.inputs.quarantined, synthetic };
}

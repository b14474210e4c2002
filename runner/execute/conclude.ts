import { problemsOf } from '../base/errors.ts';
import { type DataTestNode, isBuilt, isView, labelOf, type Node } from '../compile/manifest.ts';
import { Analysis } from '../plan/analysis.ts';
import type { Plan } from '../plan/plan.ts';
import { State } from '../plan/state.ts';
import { asPublished } from '../plan/views.ts';
import { BranchCatalog } from '../store/branch.ts';
import type { Publication } from '../store/change.ts';
import type { Writer } from '../store/writer.ts';
import { newRunContext, type RunContext } from './context.ts';
import { hasFailed, type Result } from './results.ts';
import { STOPPED } from './run-tasks.ts';
import type { Staging } from './staging.ts';
import { groupTests, runTests } from './test-group.ts';
import type { Verdicts } from './verdicts.ts';

interface Ending {
  readonly plan: Plan;
  readonly staging: Staging;
  readonly writer: Writer;
  readonly verdicts?: Verdicts;
  readonly atomic?: boolean;
  readonly signal?: AbortSignal;
}

/** Settles what a run may publish, publishes that in one step, and gives the results as they then stand. */
export async function conclude(ran: readonly Result[], ending: Ending, context: RunContext): Promise<Result[]> {
  const { plan, staging, writer, signal } = ending;
  const { listener, workspace } = context;
  const results = new Map(ran.map((result) => [result.id, result]));
  const tell = (label: string, news: readonly Result[]): void => {
    const changed = news.filter(({ id, status }) => results.get(id)?.status !== status);
    for (const result of news) results.set(result.id, result);
    if (changed.length > 0) listener.finished(label, changed);
  };
  const allOrNothing = await whyAllOrNothing(ending, context);
  const holdBack = (): void => {
    if (signal?.aborted) staging.holdAll(STOPPED);
    else if (allOrNothing !== undefined && [...results.values()].some(hasFailed)) staging.holdAll(allOrNothing);
    else staging.holdDescendants();
  };

  // --fail-fast has stopped the engines, and what was finished by then is still to be published.
  if (!signal?.aborted) workspace.resume();
  const guards = plan.tests.filter((test) => test.type === 'test').filter((test) => test.severity === 'error');
  const { listings } = await workspace.warehouse.catalog();
  const changing = new Set(plan.steps.filter(({ need }) => need).map(({ node }) => node.id));
  const isAbsent = (view: Node): boolean =>
    changing.has(view.id) && !listings.has(view.name) && !staging.willPublish(view);
  for (holdBack(); guards.length > 0; holdBack()) {
    const final = await asItWillBe(staging, guards, context);
    const { graph } = final.workspace;
    const due = guards.filter((test) => staging.needsAnotherLook(test, graph) && canRun(test, final, isAbsent));
    if (due.length === 0) break;
    const failed: DataTestNode[] = [];
    for (const [label, tests] of groupTests(due, graph)) {
      const tested = await runTests(label, tests, final, ending.verdicts);
      failed.push(...due.filter((test) => tested.some((result) => result.id === test.id && hasFailed(result))));
      tell(
        label,
        tested.map((result) => (hasFailed(result) ? besideOldRows(result) : result)),
      );
    }
    for (const test of due) staging.noteTested(test, graph);
    for (const test of failed) staging.blame(test, graph);
  }

  const nodes = plan.steps.map(({ node }) => node);
  const resultsOf = (node: Node): Result[] => [results.get(node.id) ?? []].flat();
  const publication = await toPublication(ending, context);
  const blank = signal?.aborted || (allOrNothing !== undefined && [...results.values()].some(hasFailed));
  let refusal: unknown;
  const unfinished = blank
    ? undefined
    : await writer.publish(publication).catch((error: unknown) => void (refusal = error));
  if (refusal !== undefined) staging.holdAll('the run could not be published');
  for (const node of nodes)
    tell(
      labelOf(node),
      resultsOf(node).map((result) => staging.review(node, result)),
    );

  const fault = refusal ?? unfinished;
  if (fault === undefined) return [...results.values()];
  // It is nobody's fault in particular, so the first model that it concerns reports it.
  const concerned = nodes.find(
    (node) => staging.isFresh(node) && publication.changes.some(({ name }) => name === node.name),
  );
  if (!concerned) throw fault;
  const what =
    refusal === undefined ? 'the run is published, but the next one has to finish the job' : 'nothing was published';
  const errors = problemsOf(fault).map((problem) => ({ ...problem, message: `${what}: ${problem.message}` }));
  tell(
    labelOf(concerned),
    resultsOf(concerned).map((result) => ({ ...result, status: 'error', errors })),
  );
  return [...results.values()];
}

/** A branch that moves on to a newer main changes under all its tables at once, so it cannot do so in part. */
async function whyAllOrNothing({ atomic }: Ending, { workspace }: RunContext): Promise<string | undefined> {
  if (atomic) return 'something failed, and --atomic holds back all';
  const catalog = await workspace.warehouse.catalog();
  const footing = catalog instanceof BranchCatalog ? catalog.reading.last?.note?.main : undefined;
  const moves = catalog instanceof BranchCatalog && footing !== undefined && footing !== catalog.main.reading.number;
  return moves ? 'something failed, and a branch catches up with main all at once' : undefined;
}

/** The warehouse as readers would have it: what is held back or was not selected stays as published, views too. */
async function asItWillBe(staging: Staging, tests: readonly DataTestNode[], context: RunContext): Promise<RunContext> {
  const { listings } = await context.workspace.warehouse.catalog();
  const { workspace } = await asPublished(context.workspace, listings, (node) => staging.willPublish(node));
  if (workspace === context.workspace) return context;
  const inputs = new Set(tests.flatMap((test) => workspace.graph.inputs(test)));
  const state = await new State(workspace, context.state.raw).load(inputs);
  for (const node of inputs) {
    const staged = staging.willPublish(node) && context.state.snapshot(node);
    if (staged) state.stage(node, staged);
  }
  return newRunContext(state, new Analysis(workspace), context.listener);
}

/** A test of something that readers will not have says nothing about what they will. */
function canRun(test: DataTestNode, { state, workspace }: RunContext, isAbsent: (view: Node) => boolean): boolean {
  return workspace.graph.inputs(test).every((input) => {
    if (!isBuilt(input)) return state.raw !== undefined;
    return isView(input) ? !isAbsent(input) : state.snapshot(input) !== undefined;
  });
}

function besideOldRows(result: Result): Result {
  const hint =
    'This is with the tables that are not being published as they were. What is published must pass together.';
  return { ...result, errors: result.errors?.map((error) => ({ ...error, hint: error.hint ?? hint })) };
}

async function toPublication({ staging, plan }: Ending, { workspace }: RunContext): Promise<Publication> {
  const { listings } = await workspace.warehouse.catalog();
  const names = new Set(workspace.graph.nodes.filter(isBuilt).map(({ name }) => name));
  const readByViews = new Set(
    [...listings]
      .flatMap(([name, { view }]) => (names.has(name) ? (view?.dependsOn ?? []) : []))
      .map(({ name }) => name),
  );
  return {
    changes: staging
      .changes()
      .map((change) => ({ ...change, replaces: plan.orphans.filter(({ name }) => name === change.name) })),
    withdrawn: [...listings].flatMap(([name, { layer, view }]) =>
      view && !names.has(name) && !readByViews.has(name) ? [{ layer, name }] : [],
    ),
  };
}

import { type Problem, problemsOf } from '../../base/errors.ts';
import { groupBy } from '../../base/promises.ts';
import { type DataTestNode, isBuilt, labelOf, type Node } from '../../compile/manifest.ts';
import type { Plan } from '../../plan/plan.ts';
import { inUse, PathsInUse } from '../../store/plain/switch.ts';
import type { Publication } from '../../store/publish/change.ts';
import type { Writer } from '../../store/writer.ts';
import type { RunContext } from '../context.ts';
import { hasFailed, type Result } from '../results.ts';
import { STOPPED } from '../run-tasks.ts';
import { groupTests, runTests } from '../tests/run-tests.ts';
import { findFinalMix, isCatchingUp } from './final-mix.ts';
import type { Staging } from './staging.ts';

interface Ending {
  readonly plan: Plan;
  readonly staging: Staging;
  readonly writer: Writer;
  readonly warnError?: boolean;
  hasWarned?(): boolean;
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
  const whyBlank = (): string | undefined => {
    if (signal?.aborted) return STOPPED;
    if (ending.warnError && ending.hasWarned?.()) return 'there was a warning, and --warn-error holds back all';
    return [...results.values()].some(hasFailed) ? allOrNothing : undefined;
  };
  const holdBack = (): void => {
    const reason = whyBlank();
    if (reason === undefined) staging.holdDescendants();
    else staging.holdAll(reason);
  };

  // --fail-fast has stopped the engines, and what was finished by then is still to be published.
  if (!signal?.aborted) workspace.resume();

  for (holdBack(); plan.blocking.length > 0 && whyBlank() === undefined; holdBack()) {
    const { final, due } = await findFinalMix(ending, context);
    const { graph } = final.workspace;
    if (due.length === 0) break;
    const failed: DataTestNode[] = [];
    for (const [label, tests] of groupTests(due, graph)) {
      const tested = await runTests(label, tests, final, true);
      failed.push(...due.filter((test) => tested.some((result) => result.id === test.id && hasFailed(result))));
      // An earlier failure stands: it is why something is held back.
      const news = tested.filter((result) => !hasFailed(results.get(result.id) ?? { status: 'pass' }));
      tell(
        label,
        news.map((result) => (hasFailed(result) ? besideOldRows(result) : result)),
      );
    }
    for (const test of due) staging.noteTested(test, graph);
    for (const test of failed) staging.blame(test, graph);
  }

  const nodes = plan.steps.map(({ node }) => node);
  const resultsOf = (node: Node): Result[] => [results.get(node.id) ?? []].flat();
  const publication = await toPublication(ending, context);
  const blank = whyBlank() !== undefined;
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
  const fail = (node: Node | undefined, what: string, problems: readonly Problem[]): void => {
    if (!node) throw fault;
    const errors = problems.map((problem) => ({ ...problem, message: `${what}: ${problem.message}` }));
    tell(
      labelOf(node),
      resultsOf(node).map((result) => ({ ...result, status: 'error', errors })),
    );
  };
  if (fault instanceof PathsInUse) {
    for (const [name, own] of groupBy(fault.changes, ({ table = '' }) => table))
      fail(
        nodes.find((node) => node.name === name),
        'the run is published',
        own.map(inUse),
      );
  } else {
    // It is nobody's fault in particular, so the first model that it concerns reports it.
    const concerned = nodes.find(
      (node) => staging.isFresh(node) && publication.changes.some(({ name }) => name === node.name),
    );
    const what =
      refusal === undefined ? 'the run is published, but the next one has to finish the job' : 'nothing was published';
    fail(concerned, what, problemsOf(fault));
  }
  return [...results.values()];
}

/** A branch that moves on to a newer main changes under all its tables at once, so it cannot do so in part. */
async function whyAllOrNothing({ atomic }: Ending, { workspace }: RunContext): Promise<string | undefined> {
  if (atomic) return 'something failed, and --atomic holds back all';
  const moves = isCatchingUp(await workspace.warehouse.catalog());
  return moves ? 'something failed, and a branch catches up with main all at once' : undefined;
}

function besideOldRows(result: Result): Result {
  const hint =
    'This is with the tables that are not being published as they were. What is published must pass together.';
  return { ...result, errors: result.errors?.map((error) => ({ ...error, hint: error.hint ?? hint })) };
}

async function toPublication({ staging, plan }: Ending, { workspace, state }: RunContext): Promise<Publication> {
  const { listings } = await workspace.warehouse.catalog();
  const names = new Set(workspace.graph.nodes.filter(isBuilt).map(({ name }) => name));
  const readByViews = new Set(
    [...listings]
      .flatMap(([name, { view }]) => (names.has(name) ? (view?.dependsOn ?? []) : []))
      .map(({ name }) => name),
  );
  const sources = workspace.graph.nodes.filter((node) => node.type === 'source');
  return {
    sources: state.raw && Object.fromEntries(sources.map((source) => [source.id, state.sourceInput(source)])),
    changes: staging
      .changes()
      .map((change) => ({ ...change, replaces: plan.orphans.filter(({ name }) => name === change.name) })),
    withdrawn: [...listings].flatMap(([name, { layer, view }]) =>
      view && !names.has(name) && !readByViews.has(name) ? [{ layer, name }] : [],
    ),
  };
}

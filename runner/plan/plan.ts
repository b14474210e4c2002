import { type Problem, unlessFaulty, UsageError } from '../base/errors.ts';
import { listSome } from '../base/format.ts';
import {
  type BuiltNode,
  canFail,
  type DataTestNode,
  isBuilt,
  isTest,
  isView,
  labelOf,
  type Node,
  sourcesAmong,
  type TestNode,
} from '../compile/manifest.ts';
import type { Selection } from '../graph/select.ts';
import type { TableName, Version } from '../store/versions/version.ts';
import { warnOfOrphans } from '../workspace/orphans.ts';
import { findRawFiles } from '../workspace/raw-files.ts';
import { select } from '../workspace/selection.ts';
import { State } from '../workspace/state.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { Analysis } from './analysis.ts';
import { decide, type Decision } from './decide.ts';
import { findNeed, type Need } from './needs.ts';
import { isEdited } from './views.ts';

export interface PlanOptions extends Selection {
  readonly command: 'run' | 'build' | 'test';
  readonly fullRefresh?: boolean;
  readonly allowRemovals?: boolean;
  /** In the place of selectors: the nodes to bring up to date, and the sources that will be read. */
  readonly nodes?: ReadonlySet<Node>;
}

/** One model or seed in a run. */
export interface Step {
  readonly node: BuiltNode;
  /** Why it is in the run although it was not selected. */
  readonly addedBecause?: string;
  readonly fullRefresh: boolean;
  /** What is out of date, before any of `waitsFor` is computed. */
  readonly need?: Need;
  /** The tables that it reads and that this run may compute. Whether they change is known only once they are built. */
  readonly waitsFor: readonly BuiltNode[];
  readonly decision: Decision;
}

/** What a command is to do. A run carries it out, and a dry run tells it. */
export interface Plan {
  /** In the graph's order. */
  readonly steps: readonly Step[];
  readonly tests: readonly TestNode[];
  /** The tests that can hold a table back, selected or not. */
  readonly blocking: readonly DataTestNode[];
  /** The tables in the warehouse that have no model. */
  readonly orphans: readonly TableName[];
  readonly warnings: readonly Problem[];
}

export function mayChange(step: Step): boolean {
  return step.decision.action !== 'reuse';
}

/** Whether it may get other columns. */
export function mayReshape(step: Step): boolean {
  return step.need?.sameShape === false || (step.node.type === 'python' && mayChange(step));
}

/** Gives the plan with the state that it was made from, and all that was found out about the SQL on the way. */
export async function makePlan(
  workspace: Workspace,
  options: PlanOptions,
): Promise<{ plan: Plan; state: State; analysis: Analysis }> {
  const { graph } = workspace;
  const selected = options.nodes ?? new Set(await select(workspace, options));
  const chosen = options.command === 'test' ? [] : [...selected].filter(isBuilt);
  const chosenTests = options.command === 'run' ? [] : [...selected].filter(isTest);
  if (chosen.length + chosenTests.length === 0 && (options.select || options.exclude)) {
    const what = { run: 'model or seed', test: 'test', build: 'model, seed or test' }[options.command];
    throw new UsageError({
      message: `the selection holds no ${what}`,
      hint: '`taxi ls` with the same flags shows what it holds.',
    });
  }

  const above = graph.withAncestors(options.nodes ?? chosen);
  const excluded = new Set(options.exclude ? await select(workspace, { select: options.exclude }) : []);
  // Excluding a table does not switch off its tests of others; naming them does.
  const blocking = graph.nodes
    .filter((node) => node.type === 'test')
    .filter((test) => options.command === 'build' && canFail(test))
    .filter((test) => !excluded.has(test) || graph.parents(test).some((parent) => excluded.has(parent)));
  const inputsOf = (tests: readonly TestNode[]): Node[] =>
    tests.flatMap((test) => (test.type === 'test' ? graph.inputs(test) : []));
  const reading = (tests: readonly TestNode[], nodes: ReadonlySet<Node>): TestNode[] =>
    tests.filter((test) => inputsOf([test]).some((input) => isBuilt(input) && nodes.has(input)));
  const involved = new Set([...above, ...inputsOf([...chosenTests, ...reading(blocking, above)])]);
  const sources = sourcesAmong(involved);
  const raw = sources.length > 0 ? await findRawFiles(workspace) : undefined;
  const [state, analysis] = [new State(workspace, raw), new Analysis(workspace)];
  await state.namedFiles.load(above);
  await state.orders.load();
  await state.load(involved);

  // Staleness matters only for tables that are left out.
  const leftOut = [...above].some((node) => isBuilt(node) && !selected.has(node));
  const stale = await findStale(graph.nodes.filter((node) => leftOut && above.has(node)).filter(isBuilt), state);
  const added = await findParentsToAdd(chosen, stale, excluded, state);
  // What is built from a view's SQL is published with it.
  for (const node of [...chosen, ...added.keys()]) {
    for (const view of graph
      .inputs(node)
      .filter(isView)
      .filter((each) => !selected.has(each) && !added.has(each)))
      if (await isEdited(view, state)) added.set(view, `needed by ${node.name}`);
  }
  const steps = await makeSteps(chosen, added, options, state, analysis);
  // A table that `build` publishes is tested, selected or not, and so is all that it could break.
  const addedTests = options.command === 'build' ? [...added.keys()].flatMap((node) => graph.children(node)) : [];
  const changing = new Set<Node>(steps.filter(mayChange).map((step) => step.node));
  const extra = [...addedTests.filter(isTest).filter((test) => !excluded.has(test)), ...reading(blocking, changing)];
  const tests = [...new Set([...chosenTests, ...extra])];
  await state.load(inputsOf(tests));

  const tableIds = sources.map((source) => source.table.id);
  const orphans = options.command === 'test' ? [] : await state.orphans();
  const warnings = [
    ...workspace.manifest.warnings,
    ...(raw?.warnings.filter(({ table }) => table === undefined || tableIds.includes(table)) ?? []),
    ...warnOfStaleParents(steps, stale, state),
    ...steps.filter(mayChange).flatMap(({ node }) => state.orders.warnings(node)),
    ...warnOfOrphans(orphans),
  ];
  return { plan: { steps, tests, blocking, orphans, warnings }, state, analysis };
}

/** The tables that are out of date, themselves or through anything above them. `nodes` is in the graph's order. */
async function findStale(nodes: readonly BuiltNode[], state: State): Promise<Set<Node>> {
  const stale = new Set<Node>();
  for (const node of nodes.filter((each) => !isView(each))) {
    if (state.tablesRead(node).some((parent) => stale.has(parent)) || (await findNeed(node, state))) stale.add(node);
  }
  return stale;
}

/** Parents that cannot be used as they are, each with the reason. */
async function findParentsToAdd(
  chosen: readonly BuiltNode[],
  stale: ReadonlySet<Node>,
  excluded: ReadonlySet<Node>,
  state: State,
): Promise<Map<BuiltNode, string>> {
  const added = new Map<BuiltNode, string>();
  const problems: Problem[] = [];
  const inRun = new Set(chosen);
  for (const node of inRun) {
    for (const parent of state.tablesRead(node).filter((each) => !inRun.has(each) && stale.has(each))) {
      const stored = state.current(parent);
      const vars = state.changedVars(stored);
      const lost = stored !== undefined && (await state.lost(stored)).length > 0;
      const fault = !stored
        ? 'was never built'
        : lost
          ? 'has lost a file'
          : vars.length > 0
            ? `was built with another ${listSome(vars)}`
            : undefined;
      // A model gets the files that have arrived, whether its source is kept or not.
      if (fault === undefined && (parent.type !== 'kept' || excluded.has(parent))) continue;
      if (excluded.has(parent)) {
        const hint = `Exclude what it feeds as well: --exclude ${parent.name}+`;
        problems.push({ message: `${labelOf(node)} reads ${labelOf(parent)}, which is excluded and ${fault}`, hint });
      } else {
        added.set(parent, `needed by ${node.name}`);
        inRun.add(parent);
      }
    }
  }
  if (problems.length > 0) throw new UsageError(problems);
  return added;
}

async function makeSteps(
  chosen: readonly BuiltNode[],
  added: ReadonlyMap<BuiltNode, string>,
  options: PlanOptions,
  published: State,
  analysis: Analysis,
): Promise<Step[]> {
  const inRun = new Set([...chosen, ...added.keys()]);
  const [steps, taken, computed] = [[] as Step[], new Map<string, Version>(), new Set<Node>()];
  const state = published.with(taken);
  for (const node of state.workspace.graph.nodes.filter(isBuilt).filter((each) => inRun.has(each))) {
    const fullRefresh = (options.fullRefresh ?? false) && !added.has(node);
    const waitsFor = state.tablesRead(node).filter((parent) => computed.has(parent));
    const need = await findNeed(node, state, fullRefresh);
    // A fault that keeps a node from being decided is met again in its turn, and then fails that node alone.
    const decided =
      waitsFor.length > 0 ? undefined : await decide(node, need, fullRefresh, state, analysis).catch(unlessFaulty);
    const decision: Decision = decided ?? { action: 'wait' };
    if (decision.action === 'take') taken.set(node.id, decision.version);
    else if (decision.action !== 'reuse') computed.add(node);
    steps.push({ node, addedBecause: added.get(node), fullRefresh, need, waitsFor, decision });
  }
  return steps;
}

function warnOfStaleParents(steps: readonly Step[], stale: ReadonlySet<Node>, state: State): Problem[] {
  const inRun = new Set(steps.map((step) => step.node));
  const parents = new Set(steps.flatMap((step) => state.tablesRead(step.node)));
  const names = [...parents].filter((parent) => stale.has(parent) && !inRun.has(parent)).map(labelOf);
  if (names.length === 0) return [];
  const message = `${listSome(names, 6)} ${names.length === 1 ? 'is' : 'are'} out of date, and not selected`;
  return [{ message, hint: 'Put + before the selector to bring its parents up to date as well.' }];
}

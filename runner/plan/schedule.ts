import {
  type BuiltNode,
  canFail,
  type DataTestNode,
  isBuilt,
  isView,
  labelOf,
  type Node,
  type TestNode,
} from '../compile/manifest.ts';
import type { State } from '../workspace/state.ts';
import { mayChange, type Plan, type Step } from './plan.ts';

/** A step with all that decides when it runs and whether it is published. */
export interface Task {
  readonly step: Step;
  /** The steps that must end well first. */
  readonly parents: readonly Task[];
  /** Those that must have ended, well or not: its parents, and the other tables that its tests read. */
  readonly after: Set<Task>;
  /** Tests that it does not start without: its unit tests, and those of the sources that it reads. */
  readonly before: TestNode[];
  /** Likewise, those that can start only after its parents. */
  readonly late: TestNode[];
  /** Tests of its new rows. */
  readonly checks: DataTestNode[];
}

export interface Schedule {
  readonly tasks: readonly Task[];
  /** Tests that need no table of this run. They start at once. */
  readonly free: readonly TestNode[];
  /** Tests that cannot give a fair verdict in this run, each with the reason. */
  readonly unfair: ReadonlyMap<TestNode, string>;
}

/** Gives each test to the last table that it reads, which then waits for the others. See execute/publish/staging.ts for what a failure holds back. */
export function schedule({ steps, tests }: Plan, state: State): Schedule {
  const { graph } = state.workspace;
  const tasks = new Map<Node, Task>();
  for (const step of steps) {
    const parents = graph.inputs(step.node).flatMap((input) => tasks.get(input) ?? []);
    tasks.set(step.node, { step, parents, after: new Set(parents), before: [], late: [], checks: [] });
  }
  const changing = graph.withDescendants(steps.filter(mayChange).map((step) => step.node));
  const belowPython = graph.withDescendants([...changing].filter(({ type }) => type === 'python'));
  const free: TestNode[] = [];
  const unfair = new Map<TestNode, string>();

  for (const test of tests) {
    if (test.type === 'unit_test') {
      const owner = tasks.get(graph.get(test.owner));
      // The types of the given rows may follow from a Python model, which has to run first.
      if (owner && belowPython.has(owner.step.node)) owner.late.push(test);
      else {
        owner?.before.push(test);
        free.push(test);
      }
      continue;
    }
    const inputs = graph.inputs(test);
    const inRun = inputs.flatMap((input) => tasks.get(input) ?? []);
    const left = inputs.filter((node): node is BuiltNode => isBuilt(node) && !isView(node) && !tasks.has(node));
    // Readers would see the new rows beside the old ones, so a test that can hold a table back has to see them too.
    const isUnfit = (node: BuiltNode): boolean => !state.current(node) || (changing.has(node) && !canFail(test));
    const unfit = inRun.length > 0 ? left.find(isUnfit) : undefined;
    const [away] = state.sourcesAway(test);
    if (away) unfair.set(test, `the raw files of ${away.name} are not here`);
    else if (unfit) {
      unfair.set(
        test,
        `it reads ${labelOf(unfit)}, which is not selected and ${state.current(unfit) ? 'would be out of date' : 'not built'}`,
      );
    } else if (inRun.length > 0) {
      const owner = inRun.filter((task) => task.step.node.id === test.owner);
      const isLast = (task: Task): boolean => !inRun.some((other) => other !== task && waitsFor(other, task));
      const last = [...owner, ...inRun.toReversed()].find(isLast);
      last?.checks.push(test);
      for (const other of inRun.filter((task) => task !== last)) last?.after.add(other);
    } else {
      free.push(test);
      const sources = test.owner === undefined ? inputs : [graph.relation(test.owner)];
      const readers = [...tasks.values()].filter(({ step }) =>
        state.sourcesRead(step.node).some((source) => sources.includes(source)),
      );
      for (const task of readers) task.before.push(test);
    }
  }
  return { tasks: [...tasks.values()], free, unfair };
}

function waitsFor(task: Task, other: Task): boolean {
  const reached = new Set(task.after);
  for (const each of reached) for (const earlier of each.after) reached.add(earlier);
  return reached.has(other);
}

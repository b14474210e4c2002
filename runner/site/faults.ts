import { isBuilt, isHistory, isView } from '../compile/manifest.ts';
import { Checker } from '../plan/check.ts';
import { isStandIn } from '../workspace/published.ts';
import type { Columns } from './columns.ts';
import type { Fault } from './data.ts';
import { MESSAGE_LEFT_OUT } from './runs.ts';
import { type SiteState, withCode } from './state.ts';

/** The errors that the next run is sure to meet. It binds the tests, and the SQL that is not known to have run as it is. */
export async function findFaults(seen: SiteState, { analysis, known }: Columns): Promise<Fault[]> {
  const { workspace, state, stale, withRows, sourceRoot } = seen;
  const { graph, warehouse } = workspace;
  const checker = new Checker(workspace, analysis, known);
  await checker.each(graph.nodes.filter(isBuilt), async (node) => {
    // A history keeps columns that its query has lost, and Python decides its own.
    const isBound = !isStandIn(node) && !isHistory(node) && node.type !== 'python';
    if (isBound && (stale.has(node) || isView(node))) await checker.model(node);
    else if (stale.has(node) || !state.current(node)) checker.unknown.add(node);
  });
  const bound = await warehouse.cache.section<true>('bound-tests');
  const tests = graph.nodes.filter((node) => node.type === 'test');
  await checker.each(tests, (test) => checker.test(test, bound));

  return [...checker.faults].map(([{ id, name, type }, own]) => {
    // A seed's error can quote a value.
    const problems =
      type === 'seed' && !withRows ? own.map(({ place }) => ({ place, message: MESSAGE_LEFT_OUT })) : own;
    return { id, name, problems: withCode(problems, sourceRoot) };
  });
}

import { memoized } from '../base/promises.ts';
import { isBuilt, isTest, isView, type RelationNode } from '../compile/manifest.ts';
import { BranchCatalog } from '../store/versions/branch.ts';
import type { MainCatalog } from '../store/versions/catalog.ts';
import { digestOfContents } from '../store/versions/version.ts';
import { viewFingerprint } from '../workspace/published.ts';
import type { State } from '../workspace/state.ts';
import { type LastResult, readRuns, resultsOf } from './runs.ts';

/** On a branch: for each test that reads only what the branch shares with main, what main last found on those rows. */
export async function verdictsOfMain(state: State): Promise<Map<string, LastResult>> {
  const { warehouse, graph } = state.workspace;
  const verdicts = new Map<string, LastResult>();
  const branch = await warehouse.catalog();
  if (!(branch instanceof BranchCatalog)) return verdicts;
  const [then, now] = [branch.main, await warehouse.mainCatalog()];

  /** Until when main had this as the branch has it. 0 if it never did. */
  const lookUp = async (node: RelationNode): Promise<number> => {
    if (!isBuilt(node)) return Infinity;
    if (isView(node)) {
      const same = ({ listings }: MainCatalog): boolean =>
        listings.get(node.name)?.view?.fingerprint === viewFingerprint(node.duckSql.text);
      return same(then) && same(now) ? Infinity : 0;
    }
    const [ours, theirs] = [state.current(node), await then.head(node)];
    if (!ours || !theirs || digestOfContents(ours) !== digestOfContents(theirs)) return 0;
    return (await now.table(node).at(theirs.version + 1))?.timestamp ?? Infinity;
  };
  const known = new Map<RelationNode, Promise<number>>();
  // A log that cannot be read is reported with its table.
  const sharedUntil = (node: RelationNode): Promise<number> => memoized(known, node, () => lookUp(node).catch(() => 0));

  const limits = new Map<string, number>();
  for (const test of graph.nodes.filter(isTest)) {
    const read = test.type === 'test' ? graph.inputs(test) : [graph.relation(test.owner)];
    limits.set(test.id, Math.min(...(await Promise.all(read.map(sharedUntil)))));
  }
  for (const result of (await readRuns({ storage: warehouse.storage, own: (folder) => folder })).reports.flatMap(
    resultsOf,
  )) {
    if (result.endedAt < (limits.get(result.id) ?? 0) && !verdicts.has(result.id))
      verdicts.set(result.id, { ...result, onMain: true });
  }
  return verdicts;
}

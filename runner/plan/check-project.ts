import { Failure, type Problem } from '../base/errors.ts';
import { listSome } from '../base/format.ts';
import { isBuilt, labelOf, type Node } from '../compile/manifest.ts';
import { Analysis, type KnownColumns } from './analysis.ts';
import { Checker } from './check.ts';
import type { Workspace } from '../workspace/workspace.ts';

const FROM_PROJECT: KnownColumns = () => undefined;

/** Throws all that is wrong with these models and tests, and with any parent whose columns they lack for that reason. */
export async function checkNodes(
  workspace: Workspace,
  selected: readonly Node[],
  warn: (problem: Problem) => void,
): Promise<void> {
  const { graph } = workspace;
  const analysis = new Analysis(workspace);
  const checker = new Checker(workspace, analysis, FROM_PROJECT);
  const { faults, unknown } = checker;
  const [chosen, above] = [new Set(selected), graph.withAncestors(selected)];
  await checker.each(
    graph.nodes.filter((each) => above.has(each)),
    async (node) => {
      if (node.type === 'test') await checker.test(node);
      else if (isBuilt(node)) await checker.model(node);
      if (node.type !== 'model' || !chosen.has(node) || faults.has(node) || unknown.has(node)) return;
      const crossings = await analysis.crossings(node, FROM_PROJECT);
      if (crossings.length > 0) faults.set(node, crossings);
    },
  );
  const left = selected.filter((node) => unknown.has(node) && !faults.has(node));
  if (left.length > 0) {
    const hint =
      "Their columns depend on a model with an error or on a PIVOT's rows, or only the cluster knows their SQL.";
    warn({ message: `not checked: ${listSome(left.map(labelOf), 6)}`, hint });
  }
  const problems = [...faults].flatMap(([node, own]) => (chosen.has(node) || unknown.has(node) ? own : []));
  if (problems.length > 0) throw new Failure(problems);
}

import { describePlace, Failure, type Problem, unlessFaulty } from '../base/errors.ts';
import { listSome } from '../base/format.ts';
import { isBuilt, labelOf, type Node, placeInSql, type Sql } from '../compile/manifest.ts';
import { unlessSqlError, withSession } from '../engine/engine.ts';
import { findArrowLambdas } from '../sql/arrows.ts';
import { parseQuery } from '../sql/parse.ts';
import { withPivotLists } from '../sql/pivots.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { Analysis, type KnownColumns } from './analysis.ts';
import { Checker } from './check.ts';
import { describeUpkeep } from './incremental/upkeep.ts';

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
  for (const node of selected) if ('duckSql' in node) (await arrowsIn(node.duckSql, workspace)).forEach(warn);
  const left = selected.filter((node) => unknown.has(node) && !faults.has(node));
  if (left.length > 0) {
    const hint =
      "Their columns depend on a model with an error, on a PIVOT's rows or on a Python model that has not run, or only the cluster knows their SQL.";
    warn({ message: `not checked: ${listSome(left.map(labelOf), 6)}`, hint });
  }
  const problems = [...faults].flatMap(([node, own]) => (chosen.has(node) || unknown.has(node) ? own : []));
  if (problems.length > 0) throw new Failure(problems);
}

/** How each of these nodes that is an incremental model with no error is kept up to date. */
export async function describeUpkeeps(workspace: Workspace, nodes: readonly Node[]): Promise<Map<Node, string>> {
  const [analysis, words] = [new Analysis(workspace), new Map<Node, string>()];
  for (const node of nodes.filter((each) => each.type === 'model')) {
    const upkeep = await analysis.upkeep(node, FROM_PROJECT).catch(unlessFaulty);
    if (upkeep) words.set(node, describeUpkeep(upkeep));
  }
  return words;
}

/** A warning for each line that has a lambda which DuckDB is about to drop. */
async function arrowsIn(sql: Sql, { duck }: Workspace): Promise<Problem[]> {
  if (!sql.text.includes('->')) return [];
  const text = withPivotLists(sql.text);
  const query = await withSession(duck, [], (session) => parseQuery(session, text), true).catch(unlessSqlError);
  // The lists that a PIVOT was given would shift the places.
  const places = (query ? findArrowLambdas(query) : []).map((at) =>
    placeInSql(sql, text === sql.text ? at : undefined),
  );
  return [...new Map(places.map((place) => [describePlace(place), place])).values()].map((place) => ({
    message: 'a lambda that is written with -> will not work from DuckDB 2.1 on',
    place,
    hint: 'Write `lambda x: x + 1` for `x -> x + 1`.',
  }));
}

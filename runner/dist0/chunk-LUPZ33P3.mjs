import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Checker
} from "./chunk-ARTXT5HX.mjs";
import {
  Analysis
} from "./chunk-4KVCZ26H.mjs";
import {
  withPivotLists
} from "./chunk-HBTSM35X.mjs";
import {
  describeUpkeep
} from "./chunk-LHD7SQPI.mjs";
import {
  parseQuery
} from "./chunk-6V27JY4F.mjs";
import {
  argumentsOf,
  functionName,
  isExpression,
  locate,
  qualifierOf,
  walk
} from "./chunk-4AAVG2O4.mjs";
import {
  isBuilt,
  labelOf,
  placeInSql
} from "./chunk-Q2WLIKIW.mjs";
import {
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import {
  characterOffset
} from "./chunk-UR5QM4LK.mjs";
import {
  unlessSqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  Failure,
  describePlace,
  unlessFaulty
} from "./chunk-PHN4RM34.mjs";

// runner/sql/arrows.ts
var TAKES_LAMBDA = /^((list_|array_)?(apply|filter|reduce)|(list|array)_transform)$/;
function findArrowLambdas({ node, sql }) {
  return [...walk(node)].filter(isExpression).flatMap((part) => {
    const given = TAKES_LAMBDA.test(functionName(part)) ? argumentsOf(part) : [];
    const lambda = part.class === "STAR" ? part.expr : given[qualifierOf(part).length > 0 ? 0 : 1];
    return lambda?.syntax_type === "SINGLE_ARROW" ? [characterOffset(sql, locate(lambda))] : [];
  });
}

// runner/plan/check-project.ts
var FROM_PROJECT = () => void 0;
async function checkNodes(workspace, selected, warn) {
  const { graph } = workspace;
  const analysis = new Analysis(workspace);
  const checker = new Checker(workspace, analysis, FROM_PROJECT);
  const { faults, unknown } = checker;
  const [chosen, above] = [new Set(selected), graph.withAncestors(selected)];
  await checker.each(
    graph.nodes.filter((each) => above.has(each)),
    async (node) => {
      if (node.type === "test") await checker.test(node);
      else if (isBuilt(node)) await checker.model(node);
      if (node.type !== "model" || !chosen.has(node) || faults.has(node) || unknown.has(node)) return;
      const crossings = await analysis.crossings(node, FROM_PROJECT);
      if (crossings.length > 0) faults.set(node, crossings);
    }
  );
  for (const node of selected) if ("duckSql" in node) (await arrowsIn(node.duckSql, workspace)).forEach(warn);
  const left = selected.filter((node) => unknown.has(node) && !faults.has(node));
  if (left.length > 0) {
    const hint = "Their columns depend on a model with an error, on a PIVOT's rows or on a Python model that has not run, or only the cluster knows their SQL.";
    warn({ message: `not checked: ${listSome(left.map(labelOf), 6)}`, hint });
  }
  const problems = [...faults].flatMap(([node, own]) => chosen.has(node) || unknown.has(node) ? own : []);
  if (problems.length > 0) throw new Failure(problems);
}
async function describeUpkeeps(workspace, nodes) {
  const [analysis, words] = [new Analysis(workspace), /* @__PURE__ */ new Map()];
  for (const node of nodes.filter((each) => each.type === "model")) {
    const upkeep = await analysis.upkeep(node, FROM_PROJECT).catch(unlessFaulty);
    if (upkeep) words.set(node, describeUpkeep(upkeep));
  }
  return words;
}
async function arrowsIn(sql, { duck }) {
  if (!sql.text.includes("->")) return [];
  const text = withPivotLists(sql.text);
  const query = await withSession(duck, [], (session) => parseQuery(session, text), true).catch(unlessSqlError);
  const places = (query ? findArrowLambdas(query) : []).map(
    (at) => placeInSql(sql, text === sql.text ? at : void 0)
  );
  return [...new Map(places.map((place) => [describePlace(place), place])).values()].map((place) => ({
    message: "a lambda that is written with -> will not work from DuckDB 2.1 on",
    place,
    hint: "Write `lambda x: x + 1` for `x -> x + 1`."
  }));
}

export {
  checkNodes,
  describeUpkeeps
};

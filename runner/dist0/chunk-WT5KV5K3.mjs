import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  currentTables,
  gaveWayToUnlistedView
} from "./chunk-QLN75OIO.mjs";
import {
  isNamedAsKept,
  kindOfHistory
} from "./chunk-3IRQPHQX.mjs";
import {
  SNAPSHOT_LAYER,
  labelOfTable
} from "./chunk-ATMFVFR5.mjs";
import {
  isBuilt,
  isView,
  labelOf
} from "./chunk-Q2WLIKIW.mjs";
import {
  listSome
} from "./chunk-VZVBQCOQ.mjs";

// runner/workspace/orphans.ts
function orphanTest({ graph }) {
  const labels = new Set(graph.nodes.filter(isBuilt).map((node) => labelOf(node).toLowerCase()));
  return (table) => !labels.has(labelOfTable(table).toLowerCase());
}
function findOrphans(workspace) {
  return workspace.warehouse.tablesWithLogs(orphanTest(workspace));
}
function warnOfOrphans(orphans) {
  if (orphans.length === 0) return [];
  const [has, its] = orphans.length === 1 ? ["has", "its"] : ["have", "their"];
  const message = `${listSome(orphans.map(labelOfTable), 6)} ${has} no model any more, so ${its} rows are no longer kept up to date`;
  const history = orphans.find((table) => table.layer === SNAPSHOT_LAYER || isNamedAsKept(table));
  const but = history ? `, but never a ${kindOfHistory(history)}'s history` : "";
  return [{ message, hint: `\`taxi vacuum --drop-orphans\` deletes such tables${but}.` }];
}
async function findDroppable({ graph, warehouse }) {
  const main = await warehouse.mainCatalog();
  const nodes = new Map(graph.nodes.filter(isBuilt).map((node) => [node.name.toLowerCase(), node]));
  const nodeOf = (name) => nodes.get(name.toLowerCase());
  const needed = [...main.listings].flatMap(
    ([name, { view }]) => nodeOf(name) ? view?.dependsOn.filter((input) => !main.listings.get(input.name)?.view) ?? [] : []
  );
  for (const table of await currentTables(main, (name) => nodeOf(name)?.layer)) {
    const node = nodeOf(table.name);
    if (node && !(isView(node) && await gaveWayToUnlistedView(warehouse, table))) needed.push(table);
  }
  const labels = new Set(needed.map(labelOfTable));
  return new Set((await main.tables()).map(labelOfTable).filter((label) => !labels.has(label)));
}

export {
  orphanTest,
  findOrphans,
  warnOfOrphans,
  findDroppable
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  deliveriesOf,
  holdsHistory,
  kindOfHistory
} from "./chunk-3IRQPHQX.mjs";
import {
  PROVENANCE_COLUMNS
} from "./chunk-PO6WQRSK.mjs";
import {
  KEPT_LAYER,
  SNAPSHOT_LAYER,
  digestOfContents
} from "./chunk-ATMFVFR5.mjs";
import {
  ownerFinder
} from "./chunk-JQ56IKAL.mjs";
import {
  isHistory,
  labelOf
} from "./chunk-Q2WLIKIW.mjs";
import {
  listSome,
  plural
} from "./chunk-VZVBQCOQ.mjs";

// runner/plan/histories.ts
async function historyInMain(node, state) {
  const head = await (await state.workspace.warehouse.mainCatalog()).head(node);
  return { head, follows: head ? digestOfContents(head) : "nothing" };
}
async function isBehindMain(version, node, state) {
  if (version?.draft === void 0 || version !== state.head(node)) return false;
  return version.built?.follows !== (await historyInMain(node, state)).follows;
}
async function findUsurpers(nodes, { workspace }) {
  const suspects = nodes.filter(
    (node) => !isHistory(node) && [SNAPSHOT_LAYER, KEPT_LAYER].includes(node.layer.toLowerCase())
  );
  if (suspects.length === 0) return [];
  const main = await workspace.warehouse.mainCatalog();
  const problems = [];
  for (const table of await main.tables()) {
    const node = suspects.find((each) => labelOf(each).toLowerCase() === `${table.layer}.${table.name}`.toLowerCase());
    if (!node || !holdsHistory(await main.head(table))) continue;
    const message = `${labelOf(node)} holds the history of a ${kindOfHistory(table)}, which this model would replace`;
    problems.push({ message, place: node.place, hint: "Give the model another name or another folder." });
  }
  return problems;
}
function findForgetting(nodes, state) {
  const keptIds = new Set(state.workspace.graph.nodes.flatMap(({ type, id }) => type === "kept" ? [id] : []));
  const anyway = "To go on without them, run with --allow-removals.";
  return nodes.flatMap((node) => {
    const [stored, { place }] = [state.current(node), node];
    if (node.type !== "kept") {
      const ids = Object.keys(stored?.built?.tables ?? {}).filter((id) => id.startsWith("source.") && !keptIds.has(id));
      return ids.map((id) => ({
        message: `${labelOf(node)} has rows of ${id.slice("source.".length)}, which is no longer declared with \`files.keep\``,
        place,
        hint: `Declare it so again, or start the new source from its rows with \`files.initial_history\`. ${anyway}`
      }));
    }
    const { columns, options } = node.raw.table;
    const ownerOf = ownerFinder([...columns, ...PROVENANCE_COLUMNS.map(({ name }) => ({ name, aliases: [] }))]);
    const undeclared = (stored?.columns ?? []).flatMap(({ name }) => ownerOf(name) ? [] : [name]);
    const earlier = options.files.keep === "all" ? [] : deliveriesOf(stored).filter(({ seenAt }) => seenAt === "");
    return [
      undeclared.length > 0 && {
        message: `${node.name} has kept values of ${listSome(undeclared, 10)}, which it no longer declares`,
        place,
        hint: `If a column has a new name, add the old one to its \`aliases\`. ${anyway}`
      },
      earlier.length > 0 && {
        message: `${node.name} has the rows of ${plural(earlier.length, "earlier delivery", "earlier deliveries")}, which \`keep: latest\` would drop`,
        place,
        hint: `Set \`keep: all\` again. ${anyway}`
      }
    ].filter((problem) => problem !== false);
  });
}

export {
  historyInMain,
  isBehindMain,
  findUsurpers,
  findForgetting
};

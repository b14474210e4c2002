import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  selectNodes,
  usesLastResults
} from "./chunk-2CN4CW7N.mjs";
import {
  lastRunWithResults
} from "./chunk-W76ARMFR.mjs";

// runner/workspace/selection.ts
async function select({ graph, warehouse }, selection) {
  const last = usesLastResults(selection) ? await lastRunWithResults(warehouse) : [];
  return selectNodes(graph, selection, new Map(last.map(({ id, status }) => [id, status])));
}

export {
  select
};

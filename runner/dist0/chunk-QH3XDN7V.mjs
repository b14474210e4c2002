import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  loadProfiles,
  perform
} from "./chunk-CGVSC4S6.mjs";
import {
  readBranches
} from "./chunk-W76ARMFR.mjs";
import {
  findProjectRoot
} from "./chunk-IDBTKAFH.mjs";
import {
  isBuilt,
  isRelation,
  isView
} from "./chunk-Q2WLIKIW.mjs";

// runner/api/names.ts
function namesOf(where, kind) {
  return perform(where, {}, {}, async (call) => {
    if (kind === "targets") return Object.keys(loadProfiles(findProjectRoot(where.projectDir), [])?.outputs ?? {});
    if (kind === "branches")
      return call.withTarget(async ({ warehouse }) => [...(await readBranches(warehouse.storage)).keys()]);
    const { nodes } = await call.withWorkspace(async ({ graph }) => graph);
    if (kind === "selectors") return nodes.flatMap(selectorsOf);
    return nodes.filter((node) => kind === "nodes" || isBuilt(node) && !isView(node)).map(({ name }) => name);
  });
}
function isOnBranch(where) {
  return perform(where, {}, {}, (call) => call.withTarget(async ({ warehouse }) => warehouse.branch !== void 0));
}
function selectorsOf(node) {
  const tags = node.tags.map((tag) => `tag:${tag}`);
  if (!isRelation(node)) return tags;
  return node.id.startsWith("source.") ? [`source:${node.name}`, ...tags] : [node.name, ...node.folders, ...tags];
}

export {
  namesOf,
  isOnBranch
};

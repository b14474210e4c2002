import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  select
} from "./chunk-FUOUAMCI.mjs";
import {
  SELECTION,
  listOf,
  oneOf,
  perform
} from "./chunk-CGVSC4S6.mjs";
import {
  RESOURCE_TYPES
} from "./chunk-QQBUESVN.mjs";
import {
  isBuilt,
  materializationOf,
  resourceTypeOf
} from "./chunk-Q2WLIKIW.mjs";

// runner/api/ls.ts
var LIST_RULES = { ...SELECTION, resourceType: listOf(oneOf(RESOURCE_TYPES)) };
function ls(where, options = {}) {
  return perform(where, options, LIST_RULES, async (call) => (await listNodes(call, options)).map(describeNode));
}
function listNodes(call, options, inspect) {
  return call.withWorkspace(async (workspace) => {
    for (const warning of workspace.manifest.warnings) call.warn(warning);
    const nodes = (await select(workspace, options)).filter(
      (node) => options.resourceType?.includes(resourceTypeOf(node)) ?? true
    );
    await inspect?.(workspace, nodes);
    return nodes;
  });
}
function describeNode(node) {
  return {
    name: node.name,
    resource_type: resourceTypeOf(node),
    id: node.id,
    layer: isBuilt(node) ? node.layer : void 0,
    materialized: materializationOf(node),
    path: node.place.file,
    tags: node.tags,
    depends_on: node.dependsOn
  };
}

export {
  LIST_RULES,
  ls,
  listNodes,
  describeNode
};

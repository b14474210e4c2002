import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Inputs
} from "./chunk-COI5VQMN.mjs";
import {
  State
} from "./chunk-SWVFHLRW.mjs";
import {
  findRawFiles
} from "./chunk-Y3MTLI5K.mjs";

// runner/read/bindings.ts
async function bindPublished(node, workspace, versionOf, warn) {
  const [reader, versions] = [{ dependsOn: [node.id] }, /* @__PURE__ */ new Map()];
  const readsRaw = workspace.graph.inputs(reader).some((input) => input.type === "source");
  const state = new State(workspace, readsRaw ? await findRawFiles(workspace) : void 0, versions);
  for (const table of state.tablesRead(reader)) {
    const version = await versionOf(table);
    if (version) versions.set(table.id, version);
  }
  const { bindings } = await new Inputs(state, warn).bind(reader, "duckdb");
  return { bindings, synthetic: state.raw?.synthetic || [...versions.values()].some(({ built }) => built?.synthetic) };
}

export {
  bindPublished
};

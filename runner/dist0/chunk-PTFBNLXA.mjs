import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  isBuilt,
  labelOf,
  resourceTypeOf
} from "./chunk-Q2WLIKIW.mjs";
import {
  Interrupted
} from "./chunk-QL664W76.mjs";
import {
  problemsOf,
  stackOf
} from "./chunk-PHN4RM34.mjs";

// runner/execute/results.ts
function hasFailed({ status }) {
  return status === "error" || status === "fail";
}
function startClock() {
  const [startedAt, start] = [(/* @__PURE__ */ new Date()).toISOString(), performance.now()];
  return (node, { status, ...rest }) => ({
    id: node.id,
    name: node.name,
    resource_type: resourceTypeOf(node),
    layer: isBuilt(node) ? node.layer : void 0,
    description: ["success", "reused", "pass"].includes(status) ? void 0 : node.description || void 0,
    status,
    rows: 0,
    seconds: Math.round(performance.now() - start) / 1e3,
    started_at: startedAt,
    ...rest
  });
}
function outcomeOfError(node, error, listener) {
  if (error instanceof Interrupted) return { status: "skipped", reason: "the run was stopped" };
  listener.debug(`${labelOf(node)}: ${stackOf(error)}`);
  return { status: "error", errors: problemsOf(error) };
}

export {
  hasFailed,
  startClock,
  outcomeOfError
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  contextOfCompiled,
  renderOverridden,
  renderQuery
} from "./chunk-ARWBO7DW.mjs";
import "./chunk-IAV7E6RE.mjs";
import "./chunk-WAA5KXYV.mjs";
import "./chunk-ONKEMIJZ.mjs";
import "./chunk-7Q2ZSJB2.mjs";
import "./chunk-Q2WLIKIW.mjs";
import "./chunk-J6RBVPS4.mjs";
import "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";
import "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/compile/recompile.ts
import { isDeepStrictEqual } from "node:util";
function recompile(before, edited, files, options) {
  if (files.otherTests.unit.length > 0 && before.warnings.length > 0) return void 0;
  const context = contextOfCompiled(before, files, options, []);
  let { nodes } = before;
  for (const { file, text } of edited) {
    const model = nodes.find((node) => node.type === "model" && node.place.file === file);
    const next = model?.type === "model" && withEdit(nodes, model, text, context);
    if (!next || context.problems.length > 0) return void 0;
    nodes = next;
  }
  return { ...before, nodes };
}
function withEdit(nodes, model, text, context) {
  const { file } = model.place;
  let usesTheSame = true;
  const renderBoth = (render) => {
    const [was, now] = [render({ file, text: model.template }), render({ file, text })];
    usesTheSame &&= isDeepStrictEqual(summary(was.uses), summary(now.uses));
    return now;
  };
  const { sql, duckSql } = renderBoth((source) => renderQuery(context, source));
  const overridden = /* @__PURE__ */ new Map();
  const inTest = (test) => {
    const { overrides } = test;
    const own = overrides ? memoized(
      overridden,
      JSON.stringify(overrides),
      () => renderBoth((source) => renderOverridden(context, source, overrides)).sql
    ) : duckSql;
    const sqlOf = (id, old) => id === model.id ? own : old;
    const steps = test.steps.map((step) => ({ ...step, sql: sqlOf(step.id, step.sql) }));
    return { ...test, sql: sqlOf(test.owner, test.sql), steps };
  };
  const next = nodes.map(
    (node) => node === model ? { ...model, template: text, sql, duckSql } : node.type === "unit_test" ? inTest(node) : node
  );
  return usesTheSame ? next : void 0;
}
function summary({ dependsOn, vars, environment, config }) {
  return [[...dependsOn], [...vars], [...environment], config?.values];
}
export {
  recompile
};

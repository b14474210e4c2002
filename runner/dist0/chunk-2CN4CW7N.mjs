import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  require_picomatch
} from "./chunk-4E7IHXUK.mjs";
import {
  isBuilt,
  isTest,
  labelOf,
  materializationOf,
  resourceTypeOf,
  sourcesAmong
} from "./chunk-Q2WLIKIW.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";
import {
  __toESM
} from "./chunk-J3GAD3KJ.mjs";

// runner/graph/select.ts
var import_picomatch = __toESM(require_picomatch(), 1);

// runner/graph/methods.ts
var METHODS = {
  fqn: bareWords,
  tag: (node) => node.tags,
  path: (node) => filesOf(node).flatMap(prefixes),
  file: (node) => filesOf(node).map((file) => file.slice(file.lastIndexOf("/") + 1)),
  source: (node) => sourcesAmong([node]).flatMap(({ table }) => [table.source, table.id]),
  resource_type: (node) => [resourceTypeOf(node)],
  "config.materialized": (node) => isBuilt(node) && node.type !== "kept" ? [materializationOf(node) ?? node.type] : [],
  "config.severity": (node) => node.type === "test" ? [node.severity] : [],
  test_type: (node) => node.type === "unit_test" ? ["unit"] : node.type === "test" ? ["data", node.generic ? "generic" : "singular"] : [],
  test_name: (node) => node.type === "test" ? [node.generic ?? node.name] : [],
  result: (node, last) => [last.get(node.id) ?? []].flat()
};
function defaultMethod(value) {
  return /[/\\]/.test(value) ? "path" : /\.(sql|py|csv|ya?ml)$/i.test(value) ? "file" : "fqn";
}
function bareWords(node) {
  if (node.type === "kept") return [node.name, labelOf(node)];
  if (!isBuilt(node)) return node.type === "source" ? [] : [node.name];
  const wordsIn = (folders) => [
    ...folders,
    ...prefixes([...folders, node.name].join("/")).map((path) => path.replaceAll("/", "."))
  ];
  return [node.name, labelOf(node), node.layer, ...wordsIn(node.folders), ...wordsIn(node.movedFrom ?? [])];
}
function filesOf(node) {
  if (!isBuilt(node)) return [node.place.file];
  const former = node.movedFrom && node.place.file.replace(/^.*\//, () => `models/${node.movedFrom?.join("/")}/`);
  return [node.place.file, node.yamlPlace?.file, former].filter((file) => file !== void 0);
}
function prefixes(path) {
  return path.split("/").map((_, i, parts) => parts.slice(0, i + 1).join("/"));
}

// runner/graph/selector.ts
function parseSelector(parts) {
  const terms = parts.flatMap((part) => part.split(/\s+/)).filter((term) => term !== "");
  if (terms.length === 0) throw refusal("the selector is empty");
  return terms.map((term) => term.split(",").map(parseCriterion));
}
function parseCriterion(text) {
  const match = /^(@)?(?:(\d*)(\+))?(?:([a-z_][\w.]+):)?([^+@]+?)(?:(\+)(\d*))?$/i.exec(text);
  if (!match) throw refusal(`the selector "${text}" cannot be read`);
  const [, at, up = "", plusBefore, method, value = "", plusAfter, down = ""] = match;
  if (at && (plusBefore || plusAfter)) throw refusal(`the selector "${text}" has both @ and +`);
  const depth = (plus, digits) => !plus ? 0 : digits === "" ? Infinity : Number(digits);
  return {
    text,
    method,
    value,
    ancestors: depth(plusBefore, up),
    descendants: depth(plusAfter, down),
    buildable: at !== void 0
  };
}
function refusal(message) {
  return new UsageError({
    message,
    hint: "A selector is [@][N+][method:]value[+N]; a space unites and a comma intersects."
  });
}

// runner/graph/select.ts
function selectNodes(graph, { select, exclude }, last = /* @__PURE__ */ new Map()) {
  const picked = select && matchSelector(graph, select, last);
  const dropped = exclude && matchSelector(graph, exclude, last);
  return graph.nodes.filter((node) => (picked?.has(node) ?? true) && !dropped?.has(node));
}
function usesLastResults({ select = [], exclude = [] }) {
  return [...select, ...exclude].some((part) => part.includes("result:"));
}
function matchSelector(graph, parts, last) {
  const problems = [];
  const united = parseSelector(parts).flatMap((criteria) => {
    const [first = [], ...others] = criteria.map((criterion) => matchCriterion(graph, criterion, last, problems));
    const common = [...first].filter((node) => others.every((other) => other.has(node)));
    if (common.length === 0 && problems.length === 0) {
      const hint = "A comma intersects. Use a space to select both.";
      problems.push({ message: `nothing matches all of "${criteria.map((each) => each.text).join(",")}"`, hint });
    }
    return common;
  });
  if (problems.length > 0) throw new UsageError(problems);
  return new Set(united);
}
function matchCriterion(graph, criterion, last, problems) {
  const method = criterion.method ?? defaultMethod(criterion.value);
  const wordsOf = Object.hasOwn(METHODS, method) ? METHODS[method] : void 0;
  if (!wordsOf) {
    problems.push({ message: `no selector method named "${method}"`, hint: didYouMean(method, Object.keys(METHODS)) });
    return /* @__PURE__ */ new Set();
  }
  const value = method === "path" ? criterion.value.replaceAll("\\", "/").replace(/^\.\/|\/+$/g, "") : criterion.value;
  const glob = /[*?[]/.test(value) ? (0, import_picomatch.default)(value) : void 0;
  const matched = graph.nodes.filter((node) => wordsOf(node, last).some((word) => word === value || glob?.(word)));
  if (matched.length === 0) {
    const known = graph.nodes.filter((node) => method !== "fqn" || !isTest(node)).flatMap((node) => wordsOf(node, last));
    const hint = didYouMean(value, known) ?? (method === "result" ? "No run has been recorded yet." : "`taxi ls` lists what there is.");
    problems.push({ message: `the selector "${criterion.text}" matches nothing`, hint });
  }
  const reached = criterion.buildable ? graph.withAncestors([...graph.withDescendants(matched)].filter((node) => !isTest(node) || matched.includes(node))) : /* @__PURE__ */ new Set([
    ...graph.withAncestors(matched, criterion.ancestors),
    ...graph.withDescendants(matched, criterion.descendants)
  ]);
  return new Set([...reached].flatMap((node) => [node, ...graph.children(node).filter(isTest)]));
}

export {
  selectNodes,
  usesLastResults,
  matchSelector
};

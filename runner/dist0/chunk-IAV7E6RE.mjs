import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  validate
} from "./chunk-WAA5KXYV.mjs";
import {
  ExactNumber
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";

// runner/project/folder-config.ts
function readFolderConfig(tree, problems) {
  const configs = /* @__PURE__ */ new Map();
  const visit = (data, at, folder) => {
    const below = tree.tables.filter((table) => folder.every((name, i) => table[i] === name));
    const children = new Set(below.flatMap((table) => table[folder.length] ?? []));
    const own = {};
    const later = [];
    for (const [key, value] of Object.entries(data)) {
      const inner = value === null ? {} : isMapping(value) ? value : void 0;
      if (inner && children.has(key)) later.push(() => visit(inner, [...at, key], [...folder, key]));
      else if (key.startsWith("+") || tree.configKeys.includes(key)) own[key.replace(/^\+/, "")] = value;
      else if (inner && at.length === 0 && key === tree.projectName) later.push(() => visit(inner, [key], []));
      else {
        const hint = didYouMean(key, [...children, ...tree.configKeys]);
        problems.push({
          message: `"${key}" is no config key, folder or table`,
          place: tree.placeOf([...at, key]),
          hint
        });
      }
    }
    const placeOf = ([key = "", ...rest]) => tree.placeOf([...at, key in data ? key : `+${key}`, ...rest]);
    const config = validate(tree.schema, own, placeOf, problems);
    if (config) configs.set(folder.join("/"), [...configs.get(folder.join("/")) ?? [], config]);
    for (const step of later) step();
  };
  visit(tree.data, [], []);
  return (table) => ["", ...table.map((_, i) => table.slice(0, i + 1).join("/"))].flatMap((path) => configs.get(path) ?? []);
}
function isMapping(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber);
}

export {
  readFolderConfig,
  isMapping
};

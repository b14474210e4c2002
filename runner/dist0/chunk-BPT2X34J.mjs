import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  readPython
} from "./chunk-HVI5JWUO.mjs";
import {
  findFileReads
} from "./chunk-2Y7W7Q27.mjs";

// runner/python/modules.ts
import { readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
function mentionsIn(text) {
  const { calls, imports } = readPython(text);
  const textsFor = (callee) => calls.flatMap(({ name, values: [first] }) => callee.test(name) ? [first].flat() : []).filter((value) => typeof value === "string");
  const inQueries = textsFor(/\.(sql|query|execute)$/).flatMap(findFileReads);
  return {
    imports: [...imports, ...textsFor(/(^|\.)(import_module|__import__)$/)],
    paths: [
      ...textsFor(/(^|\.)(read|scan)_(?!sql|database|text|bytes)\w+$/),
      ...inQueries.flatMap(({ paths }) => paths ?? [])
    ]
  };
}
function searchPath(root, file, modulePaths) {
  return [dirname(file), ".", ...modulePaths].map((folder) => resolve(root, folder));
}
async function findImported(model, folders, mentionsOf) {
  const [files, paths] = [/* @__PURE__ */ new Set([model]), /* @__PURE__ */ new Set()];
  for (const file of files) {
    const mentions = await mentionsOf(readFileSync(file, "utf8"));
    for (const path of mentions.paths) paths.add(path);
    for (const name of mentions.imports) for (const found of filesOf(name, file, folders)) files.add(found);
  }
  return { modules: [...files].slice(1), paths: [...paths] };
}
function filesOf(name, importer, folders) {
  const dots = /^\.*/.exec(name)?.[0].length ?? 0;
  const parts = name.slice(dots).split(".").filter(Boolean);
  const starts = dots === 0 ? folders : [resolve(importer, "../".repeat(dots))];
  const stems = starts.flatMap((start) => parts.map((_, i) => join(start, ...parts.slice(0, i + 1))));
  return stems.flatMap((stem) => [`${stem}.py`, join(stem, "__init__.py")]).filter(isFile);
}
function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export {
  mentionsIn,
  searchPath,
  findImported
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  PROFILES_FILE,
  PROJECT_FILE
} from "./chunk-IDBTKAFH.mjs";
import {
  listFiles
} from "./chunk-FEOWHFFV.mjs";
import {
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/project/init.ts
import { lstatSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
var TEMPLATES = { full: "", blank: "runner/project/blank" };
var PROJECT_FOLDERS = ["models", "macros", "seeds", "tests/data", "tests/models", "tests/fixtures"];
var EDITOR_FOLDERS = [".schemas", ".vscode"];
function initProject(packageRoot, template, folder) {
  const project = read(join(packageRoot, TEMPLATES[template]), PROJECT_FOLDERS, [PROJECT_FILE, PROFILES_FILE]);
  const extras = extraFiles(packageRoot);
  const inTheWay = [...new Set(project.flatMap(([path]) => obstacle(folder, path) ?? []))];
  if (inTheWay.length > 0) {
    const message = `${listSome(inTheWay.map((path) => join(folder, path)))} already ${inTheWay.length === 1 ? "exists" : "exist"}`;
    throw new UsageError({ message, hint: "Nothing was written. Choose another folder." });
  }
  const kept = extras.map(([path]) => path).filter((path) => obstacle(folder, path) !== void 0);
  const files = [...project, ...extras.filter(([path]) => !kept.includes(path))];
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { flag: "wx" });
  }
  return { written: files.map(([path]) => path), kept };
}
function extraFiles(packageRoot) {
  return [...read(packageRoot, EDITOR_FOLDERS), [".gitignore", Buffer.from("/data/\n")]];
}
function read(root, folders, files = []) {
  const paths = [...files, ...folders.flatMap((each) => listFiles(join(root, each)).map((path) => `${each}/${path}`))];
  return paths.map((path) => [path, readFileSync(join(root, path))]);
}
function obstacle(folder, path) {
  const parts = [".", ...path.split("/")];
  return parts.map((_, i) => posix.join(...parts.slice(0, i + 1))).find((each) => {
    if (!lstatSync(join(folder, each), { throwIfNoEntry: false })) return false;
    return each === path || !statSync(join(folder, each), { throwIfNoEntry: false })?.isDirectory();
  });
}

export {
  initProject,
  extraFiles
};

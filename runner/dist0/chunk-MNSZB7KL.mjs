import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  PACKAGE_ROOT
} from "./chunk-X6EMY2LE.mjs";
import {
  listFiles
} from "./chunk-FEOWHFFV.mjs";
import {
  Failure
} from "./chunk-PHN4RM34.mjs";

// runner/site/assets.ts
import { readFileSync } from "node:fs";
import { join } from "node:path";
function readAssets() {
  const folder = join(PACKAGE_ROOT, "runner/dist/site");
  const paths = listFiles(folder).filter((path) => path !== "package.json");
  if (paths.length === 0)
    throw new Failure({ message: `the site's pages are missing from ${folder}`, hint: "Run `npm run build`." });
  return new Map(paths.map((path) => [path, readFileSync(join(folder, path))]));
}

export {
  readAssets
};

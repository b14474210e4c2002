import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  renamePatiently
} from "./chunk-FEOWHFFV.mjs";
import {
  Failure,
  UsageError,
  messageOf,
  problemsOf
} from "./chunk-PHN4RM34.mjs";

// runner/api/call/output-file.ts
import { randomUUID } from "node:crypto";
import { chmodSync, existsSync, mkdirSync, realpathSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
function outputPath(given, warehouse) {
  const refuse = (fault) => new UsageError({ message: `--output: ${given} ${fault}`, hint: "Name another file." });
  if (given.includes("://")) throw refuse("is not on this machine");
  const path = realPath(resolve(given));
  if (existsSync(path) && !statSync(path).isFile()) throw refuse("is not a plain file");
  let folder = dirname(path);
  while (!existsSync(folder)) folder = dirname(folder);
  if (!statSync(folder).isDirectory()) throw refuse(`cannot be written: ${folder} is not a folder`);
  const root = warehouse.isLocal ? realPath(warehouse.root) : void 0;
  const isAmongTables = (top = "") => top.startsWith("_") || existsSync(join(warehouse.root, "_delta", top));
  if (root !== void 0 && path.startsWith(root + sep) && isAmongTables(path.slice(root.length + 1).split(sep)[0]))
    throw refuse("is among the warehouse's own files");
  return path;
}
async function writeAside(path, write) {
  mkdirSync(dirname(path), { recursive: true });
  const aside = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    const result = await write(aside);
    if (existsSync(path)) chmodSync(aside, statSync(path).mode);
    renamePatiently(aside, path);
    return result;
  } catch (error) {
    if (!messageOf(error).includes(aside)) throw error;
    const problems = problemsOf(error).map((each) => ({
      ...each,
      message: each.message.replaceAll(aside, () => path)
    }));
    throw new Failure(problems, { cause: error });
  } finally {
    for (const left of [aside, `${aside}.wal`]) rmSync(left, { force: true });
  }
}
function realPath(path) {
  return existsSync(path) || dirname(path) === path ? realpathSync(path) : join(realPath(dirname(path)), basename(path));
}

export {
  outputPath,
  writeAside
};

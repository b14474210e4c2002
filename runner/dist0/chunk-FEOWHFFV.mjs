import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  compareText
} from "./chunk-VZVBQCOQ.mjs";
import {
  codeOf,
  mayBeInUse
} from "./chunk-PHN4RM34.mjs";

// runner/base/files.ts
import { randomUUID } from "node:crypto";
import {
  copyFileSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from "node:fs";
import { dirname, join, sep } from "node:path";
var SYSTEM_FILE = /(^|\/)(desktop\.ini|(eh)?thumbs\.db|\.ds_store|icon\r)$|:zone\.identifier$/i;
var RENAME_PAUSES_MS = [10, 20, 50, 100, 200, 400, 800];
function isSystemFile(path) {
  return SYSTEM_FILE.test(path);
}
function entriesOf(folder) {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isSystemFile(name));
  } catch (error) {
    if (codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR") return [];
    throw error;
  }
}
function listFiles(folder) {
  const files = [];
  const visit = (path, prefix, linksTaken) => {
    for (const entry of entriesOf(path)) {
      if (entry.name.startsWith(".")) continue;
      const child = path + sep + entry.name;
      const linked = entry.isSymbolicLink() ? statSync(child, { throwIfNoEntry: false }) : void 0;
      const link = linked && `${linked.dev}:${linked.ino}`;
      if ((linked ?? entry).isFile()) files.push(prefix + entry.name);
      else if ((linked ?? entry).isDirectory() && !(link && linksTaken.includes(link))) {
        visit(child, `${prefix}${entry.name}/`, link ? [...linksTaken, link] : linksTaken);
      }
    }
  };
  visit(folder, "", []);
  return files.sort(compareText);
}
function renamePatiently(from, to) {
  for (const pause of RENAME_PAUSES_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!mayBeInUse(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}
function writeFileWhole(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  const aside = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(aside, content);
    renamePatiently(aside, path);
  } catch (error) {
    rmSync(aside, { force: true });
    throw error;
  }
}
function parseOrNothing(text) {
  try {
    return text === void 0 ? void 0 : JSON.parse(text) ?? void 0;
  } catch {
    return void 0;
  }
}
function readJson(path) {
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch {
    return void 0;
  }
}
function tryToWriteJson(path, value) {
  try {
    writeFileWhole(path, JSON.stringify(value));
  } catch (error) {
    if (codeOf(error) === void 0) throw error;
  }
}
var LINKS_REFUSED = ["EPERM", "ENOTSUP", "EOPNOTSUPP", "ENOSYS", "EXDEV", "EMLINK", "EISDIR"];
function unlessRefused(link) {
  try {
    link();
    return true;
  } catch (error) {
    if (LINKS_REFUSED.includes(codeOf(error) ?? "")) return false;
    throw error;
  }
}
function linkOrCopy(from, to) {
  if (!unlessRefused(() => linkSync(from, to))) copyFileSync(from, to);
}

export {
  isSystemFile,
  entriesOf,
  listFiles,
  renamePatiently,
  writeFileWhole,
  parseOrNothing,
  readJson,
  tryToWriteJson,
  LINKS_REFUSED,
  unlessRefused,
  linkOrCopy
};

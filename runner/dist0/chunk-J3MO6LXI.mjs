import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  codeOf
} from "./chunk-PHN4RM34.mjs";

// runner/base/processes.ts
import { readFileSync } from "node:fs";
function isAlive(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

export {
  isAlive
};

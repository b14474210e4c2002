import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Failure,
  messageOf
} from "./chunk-PHN4RM34.mjs";

// runner/base/hash.ts
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { inspect } from "node:util";
function digestOf(value) {
  return createHash("sha256").update(JSON.stringify(value) ?? "undefined").digest("hex").slice(0, 24);
}
function spellWhole(value) {
  return inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });
}
async function hashFile(path) {
  const hash = createHash("sha256");
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) hash.update(chunk);
  } catch (error) {
    throw new Failure({ message: `cannot read the file: ${messageOf(error)}`, place: { file: path } });
  }
  return hash.digest("hex").slice(0, 32);
}

export {
  digestOf,
  spellWhole,
  hashFile
};

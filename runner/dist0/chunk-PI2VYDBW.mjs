import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  hashFile
} from "./chunk-7Q2ZSJB2.mjs";
import {
  listFiles
} from "./chunk-FEOWHFFV.mjs";

// runner/sources/find/raw-folder.ts
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
var COARSE_TICK_MS = 2e3;
var FINE_TICK_MS = 20;
function localRawFolder(root, known = /* @__PURE__ */ new Map()) {
  const seen = /* @__PURE__ */ new Map();
  const look = (path) => {
    const { size, mtimeMs, ctimeMs, ino } = statSync(`${root}/${path}`);
    const stamp = `${path}:${size}:${Math.round(mtimeMs * 1e3)}:${Math.round(ctimeMs * 1e3)}:${ino}`;
    if (!seen.has(path)) seen.set(path, { stamp });
    return { bytes: size, stamp, changed: ctimeMs };
  };
  return {
    root,
    list: async () => listFiles(root).map((path) => {
      const { bytes, stamp } = look(path);
      return { path, bytes, hash: known.get(stamp) };
    }),
    async hash({ path }) {
      const { stamp, changed } = look(path);
      const same = known.get(stamp);
      if (same !== void 0) return same;
      const settled = Math.abs(Date.now() - changed) > (changed % 10 === 0 ? COARSE_TICK_MS : FINE_TICK_MS);
      const hash = await hashFile(join(root, path));
      if (settled) known.set(stamp, hash);
      else if (seen.get(path)?.stamp === stamp) seen.set(path, { stamp, unsure: hash });
      return hash;
    },
    async hasChanged({ path }) {
      const { stamp, unsure } = seen.get(path) ?? {};
      if (!existsSync(`${root}/${path}`) || look(path).stamp !== stamp) return true;
      return unsure !== void 0 && unsure !== await hashFile(join(root, path));
    },
    localPath: async ({ path }) => join(root, path),
    release: () => void 0,
    footerPath: async ({ path }) => join(root, path),
    modified: ({ path }) => statSync(join(root, path)).mtimeMs
  };
}

export {
  localRawFolder
};

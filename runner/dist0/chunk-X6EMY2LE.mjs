import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/base/package-root.ts
import { fileURLToPath } from "node:url";
var PACKAGE_ROOT = fileURLToPath(new URL("../..", import.meta.url));

export {
  PACKAGE_ROOT
};

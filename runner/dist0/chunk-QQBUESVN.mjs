import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/api/call/options.ts
var RESOURCE_TYPES = ["model", "seed", "snapshot", "source", "test", "unit_test"];

export {
  RESOURCE_TYPES
};

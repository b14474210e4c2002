import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);

// runner/sources/values/unreadable.ts
var Unreadable = class {
  constructor(reason, hint, part) {
    this.reason = reason;
    this.hint = hint;
    this.part = part;
  }
  reason;
  hint;
  part;
};

export {
  Unreadable
};

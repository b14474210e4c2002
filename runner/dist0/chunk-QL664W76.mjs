import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  groupBy
} from "./chunk-LCFJDPTO.mjs";

// runner/engine/engine.ts
function byRoot({ root, files }) {
  return groupBy(files, (file) => file.root ?? root);
}
var SqlError = class extends Error {
  constructor(message, sql, offset, hint) {
    super(message);
    this.sql = sql;
    this.offset = offset;
    this.hint = hint;
  }
  sql;
  offset;
  hint;
};
var Interrupted = class extends Error {
  name = "Interrupted";
  constructor() {
    super("interrupted");
  }
};
async function withSession(engine, bindings, work, sealed = false) {
  const session = await engine.session(bindings, sealed);
  try {
    return await work(session);
  } finally {
    await session.close();
  }
}
function unlessSqlError(error) {
  if (error instanceof SqlError) return void 0;
  throw error;
}

export {
  byRoot,
  SqlError,
  Interrupted,
  withSession,
  unlessSqlError
};

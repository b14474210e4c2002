import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  placeInSql
} from "./chunk-Q2WLIKIW.mjs";
import {
  SqlError
} from "./chunk-QL664W76.mjs";
import {
  Failure,
  TaxiError
} from "./chunk-PHN4RM34.mjs";

// runner/workspace/sql-errors.ts
function locateError(error, sql) {
  if (error instanceof Failure && error.problems.some((problem) => !problem.place)) {
    return new Failure(
      error.problems.map((problem) => ({ ...problem, place: problem.place ?? { file: sql.file } })),
      { cause: error }
    );
  }
  if (error instanceof TaxiError || !(error instanceof SqlError)) return error;
  const start = error.sql.indexOf(sql.text);
  const offset = start < 0 || error.offset === void 0 ? void 0 : error.offset - start;
  const hint = error.hint ?? hintFor(error.message);
  const place = new Set(sql.lines).size === 1 ? placeInSql(sql, 0) : placeInSql(sql, offset);
  return new Failure({ message: error.message, place, hint }, { cause: error });
}
function hintFor(message) {
  return /no space left on device|disk quota exceeded/i.test(message) ? "Free some space (`taxi vacuum` may help), then run again." : void 0;
}

export {
  locateError
};

import { Failure, TaxiError } from '../base/errors.ts';
import { placeInSql, type Sql } from '../compile/manifest.ts';
import { SqlError } from '../engine/engine.ts';

/** Turns an engine's error into one that points at the line of the user's own file. Other errors get the file. */
export function locateError(error: unknown, sql: Sql): unknown {
  if (error instanceof Failure && error.problems.some((problem) => !problem.place)) {
    return new Failure(
      error.problems.map((problem) => ({ ...problem, place: problem.place ?? { file: sql.file } })),
      { cause: error },
    );
  }
  if (error instanceof TaxiError || !(error instanceof SqlError)) return error;
  const start = error.sql.indexOf(sql.text);
  const offset = start < 0 || error.offset === undefined ? undefined : error.offset - start;
  const hint = error.hint ?? hintFor(error.message);
  // A query that is all on one line of YAML needs no offset to be placed.
  const place = new Set(sql.lines).size === 1 ? placeInSql(sql, 0) : placeInSql(sql, offset);
  return new Failure({ message: error.message, place, hint }, { cause: error });
}

function hintFor(message: string): string | undefined {
  return /no space left on device|disk quota exceeded/i.test(message)
    ? 'Free some space (`taxi vacuum` may help), then run again.'
    : undefined;
}

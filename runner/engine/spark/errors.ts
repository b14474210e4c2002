import { status } from '@grpc/grpc-js';
import { Failure, messageOf } from '../../base/errors.ts';
import { didYouMean } from '../../base/suggest.ts';
import { SqlError } from '../engine.ts';
import type { Remote } from './remote.ts';

export const SHARED_STORAGE_HINT =
  'The cluster and this machine must see `raw` and `warehouse` at the same addresses: use s3:// or a shared mount.';

const HINTS: readonly (readonly [RegExp, string])[] = [
  [/PATH_NOT_FOUND|FILE_NOT_EXIST|Mkdirs failed/, SHARED_STORAGE_HINT],
  [/S3AFileSystem not found|No FileSystem for scheme/, 'The cluster needs hadoop-aws to use S3: see docs/scaling.md.'],
  [
    /UNRESOLVED_ROUTINE|PARSE_SYNTAX_ERROR|UNSUPPORTED_DATATYPE|DATATYPE_MISSING_SIZE/,
    'Where DuckDB and Spark spell something differently, use a macro with one spelling for each.',
  ],
];

/** Why a session could not be opened. */
export function toConnectionError(error: unknown, { address }: Remote): Failure {
  const { code, details } = statusOf(error);
  const place = { file: 'profiles.yml' };
  if (code === status.INTERNAL && details.startsWith('[')) {
    return new Failure({ message: `Spark refused a setting: ${summarize(details)}`, place }, { cause: error });
  }
  if (code === status.UNAUTHENTICATED || code === status.PERMISSION_DENIED) {
    const hint = 'Check the token in `remote`.';
    return new Failure({ message: `Spark at ${address} refused the connection: ${details}`, place, hint });
  }
  const cause = details.replace(/^No connection established\. Last error: (Error: )?|\.? Resolution note:.*$/gs, '');
  const hint = "Is its Spark Connect server running? Check the target's `remote`, or see docs/scaling.md.";
  return new Failure({ message: `cannot reach Spark at ${address}: ${cause}`, place, hint }, { cause: error });
}

/** Why a statement failed. Spark sends its exception's message, which may end in a query plan or a stack trace. */
export function toQueryError(error: unknown, sql: string, { address }: Remote): Error {
  const { details } = statusOf(error);
  const fault = handleFaultOf(error);
  if (fault !== undefined) {
    const message = `Spark at ${address} no longer has this query or its session (${fault})`;
    return new Failure(
      { message, hint: 'It was restarted, or out of reach for too long. Run again.' },
      { cause: error },
    );
  }
  if (isDisconnection(error)) {
    const problem = { message: `lost the connection to Spark at ${address}: ${details}`, hint: 'Run again.' };
    return new Failure(problem, { cause: error });
  }
  const offset = offsetOf(details, sql);
  const missing = /^\[UNRESOLVED_COLUMN.*? name (`.*?`) cannot be resolved\.(?:.*?\[(.*?)\])?/.exec(details);
  if (missing?.[1] !== undefined) {
    const name = lastPart(missing[1]);
    const candidates = missing[2]?.split(', ').map(lastPart) ?? [];
    return new SqlError(`column "${name}" not found`, sql, offset, didYouMean(name, candidates));
  }
  return new SqlError(summarize(details), sql, offset, HINTS.find(([pattern]) => pattern.test(details))?.[1]);
}

/** Whether a call failed on the way, so that another may get through. */
export function isDisconnection(error: unknown): boolean {
  if (!error) return false;
  const { code, details } = statusOf(error);
  if (code === status.INTERNAL)
    return /^(\[INVALID_CURSOR\.DISCONNECTED\]|Received RST_STREAM|Write error)/.test(details);
  return code === status.UNAVAILABLE || code === status.CANCELLED || isTimeout(error);
}

export function isTimeout(error: unknown): boolean {
  return statusOf(error).code === status.DEADLINE_EXCEEDED;
}

/** What the server says of a session or an operation that it cannot use, such as `SESSION_CLOSED`. */
export function handleFaultOf(error: unknown): string | undefined {
  return /^\[INVALID_HANDLE\.(\w+)\]/.exec(statusOf(error).details)?.[1];
}

function statusOf(error: unknown): { code?: number; details: string } {
  const { code, details } = error as { code?: number; details?: string };
  return { code, details: details ?? messageOf(error) };
}

function summarize(details: string): string {
  const [first = ''] = details.trim().split('\n');
  return first.replace(/ SQLSTATE: \w+.*$/, '').replace(/^\[USER_RAISED_EXCEPTION\] /, '');
}

/** The analyzer counts a line's characters from 0, and a running query from 1. */
function offsetOf(details: string, sql: string): number | undefined {
  const planned = /\bline (\d+),? pos (\d+)/.exec(details);
  const [, line, position] = planned ?? /== SQL \(line (\d+), position (\d+)\) ==/.exec(details) ?? [];
  const lines = sql.split('\n');
  if (line === undefined || Number(line) > lines.length) return undefined;
  const before = lines.slice(0, Number(line) - 1).reduce((length, text) => length + text.length + 1, 0);
  return before + Number(position) - (planned ? 0 : 1);
}

function lastPart(quotedName: string): string {
  return (quotedName.slice(1, -1).split('`.`').at(-1) ?? '').replaceAll('``', '`');
}

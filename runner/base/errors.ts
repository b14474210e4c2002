/** Where in a user's file something is. `file` is relative to the project, or absolute when it is outside. */
export interface Place {
  readonly file: string;
  readonly line?: number;
}

/** One thing to tell the user: where, what, and what to do next. */
export interface Problem {
  readonly message: string;
  readonly place?: Place;
  readonly hint?: string;
}

/** An error the user can act on. Anything else that is thrown is a fault of ours or of the machine. */
export abstract class TaxiError extends Error {
  abstract readonly exitCode: 1 | 2;
  readonly problems: readonly Problem[];

  constructor(problems: Problem | readonly Problem[], options?: ErrorOptions) {
    const list = 'message' in problems ? [problems] : problems;
    super(list.map(describeProblem).join('\n'), options);
    this.problems = list;
  }
}

/** Bad usage or a bad project: nothing was built. */
export class UsageError extends TaxiError {
  override readonly name = 'UsageError';
  readonly exitCode = 2;
}

/** A model, a test or a download failed. */
export class Failure extends TaxiError {
  override readonly name = 'Failure';
  readonly exitCode = 1;
}

export function describePlace(place: Place): string {
  return place.line === undefined ? place.file : `${place.file}:${place.line}`;
}

export function describeProblem({ message, place, hint }: Problem): string {
  return `${place ? `${describePlace(place)}: ` : ''}${message}${hint ? `\n${hint}` : ''}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function stackOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return `${error.stack ?? error.message}${error.cause === undefined ? '' : `\ncaused by ${stackOf(error.cause)}`}`;
}

/** The `code` of a Node system error, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

export function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof TaxiError) return error.problems;
  const message = messageOf(error);
  if (mayBeInUse(error)) return [{ message, hint: 'If it is open in another program, close it and run again.' }];
  const diskFull = /no space left on device|disk quota exceeded/i.test(message);
  return [{ message, hint: diskFull ? 'Free some space (`taxi vacuum` may help), then run again.' : undefined }];
}

/** For `catch`: gives nothing for an error that is the user's to mend, and passes on any other. */
export function unlessFaulty(error: unknown): undefined {
  if (error instanceof TaxiError) return undefined;
  throw error;
}

/** Whether a rename or a removal was refused as Windows refuses one of a file that is open. */
export function mayBeInUse(error: unknown): boolean {
  const call = error instanceof Error && 'syscall' in error ? String(error.syscall) : '';
  return /^(rename|unlink|rm|rmdir)$/.test(call) && /^(EPERM|EACCES|EBUSY)$/.test(codeOf(error) ?? '');
}

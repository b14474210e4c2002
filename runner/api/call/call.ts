import { Failure, type Problem, problemsOf, TaxiError } from '../../base/errors.ts';
import { Interrupted } from '../../engine/engine.ts';
import { openedEvent } from '../../report/events.ts';
import { type OpenTarget, openTarget, type TargetOptions } from '../../workspace/open-target.ts';
import { openWorkspace, type Workspace } from '../../workspace/workspace.ts';
import { warnOfUnknownBranch } from '../../read/branches.ts';
import type { TaxiEvent } from './events.ts';
import type { CallOptions, Where } from './options.ts';
import { CALL, checkOptions, type Rules } from './rules.ts';

type Opening = Pick<TargetOptions, 'noFallback'>;

const INTERRUPT_EVERY_MS = 50;

/** One call of a method. Its engines and connections are its own and end with it, so no call can spoil another. */
export class Call {
  readonly warn = (problem: Problem): void => this.emit({ type: 'warning', problem });

  constructor(
    readonly where: Where,
    readonly signal: AbortSignal,
    readonly emit: (event: TaxiEvent) => void,
  ) {}

  /** Opens the target for as long as `work` takes. */
  async withTarget<T>(work: (opened: OpenTarget) => Promise<T>, opening: Opening = {}): Promise<T> {
    const patience = { seconds: this.where.wait ?? 0, waiting: (message: string) => this.warn({ message }) };
    const opened = await openTarget({ ...this.where, ...opening, patience });
    try {
      this.emit(openedEvent(opened));
      return await this.interrupting(opened, () => work(opened));
    } finally {
      await opened.close();
    }
  }

  /** The same for a call that reads what is published, and so may be shown main in the place of a branch. */
  withPublished<T>(work: (opened: OpenTarget) => Promise<T>): Promise<T> {
    return this.withTarget(async (opened) => {
      await warnOfUnknownBranch(opened.warehouse, this.warn);
      return work(opened);
    });
  }

  /** The same, with the project compiled. */
  withWorkspace<T>(work: (workspace: Workspace) => Promise<T>, opening?: Opening): Promise<T> {
    return this.withTarget(async (opened) => work(await openWorkspace(opened, this.where.vars)), opening);
  }

  /** Lets the signal stop the target's queries while `work` lasts. */
  async interrupting<T>(opened: OpenTarget | undefined, work: () => Promise<T>): Promise<T> {
    this.checkSignal();
    let again: NodeJS.Timeout | undefined;
    const interrupt = (): void => {
      opened?.interrupt();
      // DuckDB forgets an interrupt as a query starts, and one may still be waiting for a thread of Node's pool.
      again = setInterval(() => opened?.duck.interrupt(), INTERRUPT_EVERY_MS);
    };
    this.signal.addEventListener('abort', interrupt);
    try {
      return await work();
    } finally {
      this.signal.removeEventListener('abort', interrupt);
      clearInterval(again);
    }
  }

  checkSignal(): void {
    if (this.signal.aborted) throw new Interrupted();
  }
}

/** The frame of every method: it checks the options, passes on the signal and the events, and types the error. */
export async function perform<Options extends CallOptions, T>(
  where: Where,
  options: Options,
  rules: NoInfer<Rules<Options>>,
  work: (call: Call) => Promise<T>,
): Promise<T> {
  checkOptions(options, { ...rules, ...CALL });
  const { signal, onEvent } = options;
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  // Thrown on the spot, a listener's error would pass for that of a model, or cut a commit short.
  const thrown: unknown[] = [];
  const emit = (event: TaxiEvent): void => {
    try {
      if (thrown.length === 0) onEvent?.(event);
    } catch (error) {
      thrown.push(error);
      abort();
    }
  };

  if (signal?.aborted) abort();
  signal?.addEventListener('abort', abort);
  const [outcome] = await Promise.allSettled([(async () => work(new Call(where, stop.signal, emit)))()]);
  signal?.removeEventListener('abort', abort);
  if (thrown.length > 0) throw thrown[0];
  if (outcome.status === 'fulfilled') return outcome.value;
  throw outcome.reason instanceof Interrupted ? outcome.reason : typed(outcome.reason);
}

/** A fault of the machine, such as a full disk, becomes a `Failure` with that as its cause. */
export function typed(error: unknown): TaxiError {
  return error instanceof TaxiError ? error : new Failure(problemsOf(error), { cause: error });
}

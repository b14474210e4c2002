import { type Problem, problemsOf, TaxiError } from '../base/errors.ts';
import { Interrupted } from '../engine/engine.ts';
import { stackOf } from '../execute/results.ts';
import type { OpenTarget } from '../workspace/open-target.ts';
import { formatProblem } from '../report/problems.ts';
import { paint, type Screen, screenOf } from '../report/style.ts';
import type { SharedFlags } from './flags.ts';

export const INTERRUPTED = 130;

/** Where a command's output goes, and how it learns of Ctrl-C. */
export class Terminal {
  /** For people: stdout, or with `--json` stderr. */
  readonly screen: Screen;
  readonly errors: Screen = screenOf(process.stderr);
  /** The project's folder once it is known, for showing the line that an error is about. */
  root?: string;
  private readonly stop = new AbortController();
  readonly signal: AbortSignal = this.stop.signal;

  constructor(private readonly flags: SharedFlags) {
    this.screen = flags.json ? this.errors : screenOf(process.stdout);
    for (const name of ['SIGINT', 'SIGTERM'] as const) {
      // Leaving at once is safe too, since the next writer clears up; it only skips the report.
      process.on(name, () => (this.signal.aborted ? process.kill(process.pid, 'SIGKILL') : this.stop.abort()));
    }
  }

  print(lines: readonly string[], screen = this.screen): void {
    if (lines.length > 0) screen.write(`${lines.join('\n')}\n`);
  }

  /** A command's result: `value` with `--json`, or else the lines. */
  answer(value: unknown, lines: (screen: Screen) => readonly string[]): void {
    if (this.flags.json) process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
    else this.print(lines(this.screen));
  }

  /** A remark that is not part of the result. */
  note(text: string): void {
    this.print([paint(this.errors, 'dim', text)], this.errors);
  }

  noteFallback(opened: OpenTarget): void {
    if (opened.insteadOf !== undefined) {
      const kind = opened.target.generate === undefined ? '' : ', which is synthetic';
      this.note(
        `Target "${opened.insteadOf}" has no raw files yet, so this uses "${opened.target.name}"${kind}. \`taxi fetch\` gets real data.`,
      );
    }
  }

  /** The fallback's own note has said so already. */
  noteSynthetic(target: OpenTarget): void {
    if (target.insteadOf === undefined) this.note('This data is synthetic.');
  }

  warn(problem: Problem): void {
    this.print(formatProblem(this.errors, 'warning', problem, this.root), this.errors);
  }

  /** Shows what ended a command, and gives its exit code. */
  fail(error: unknown): number {
    const problems = error instanceof Interrupted ? [] : problemsOf(error);
    this.print(
      problems.flatMap((problem) => formatProblem(this.errors, 'error', problem, this.root)),
      this.errors,
    );
    if (this.flags.debug) this.note(stackOf(error));
    this.answer({ status: 'error', errors: problems }, () => []);
    return exitCodeOf(error);
  }

  /** Opens the target that the flags name, for as long as `work` takes. Ctrl-C stops its queries. */
  async withTarget<T>(work: (target: OpenTarget) => Promise<T>, { noFallback = false } = {}): Promise<T> {
    const { openTarget } = await import('../workspace/open-target.ts');
    const opened = await openTarget({ ...this.flags, noFallback });
    this.root = opened.root;
    this.noteFallback(opened);
    this.signal.addEventListener('abort', opened.interrupt);
    try {
      if (this.signal.aborted) throw new Interrupted();
      return await work(opened);
    } finally {
      this.signal.removeEventListener('abort', opened.interrupt);
      await opened.close();
    }
  }
}

export function exitCodeOf(error: unknown): number {
  return error instanceof TaxiError ? error.exitCode : error instanceof Interrupted ? INTERRUPTED : 1;
}

import kleur from 'kleur';
import type { Where } from '../api/call/options.ts';
import { type CallOptions, Interrupted, type Problem, type Project, TaxiError, type TaxiEvent } from '../api/index.ts';
import { projectAt } from '../api/project.ts';
import { problemsOf, stackOf } from '../base/errors.ts';
import type { OpenedEvent } from '../report/events.ts';
import { formatProblem } from '../report/problems.ts';
import { paint, type Screen } from '../report/style.ts';
import type { SharedFlags } from './flags.ts';

export const INTERRUPTED = 130;

/** A command's project, where its output goes, and how it learns of Ctrl-C. */
export class Terminal {
  readonly where: Where;
  readonly project: Project;
  readonly json: boolean;
  readonly debug: boolean;
  /** For people: stdout, or with `--json` stderr. */
  readonly screen: Screen;
  readonly errors: Screen = screenOf(process.stderr);
  private opened?: OpenedEvent;
  private readonly stop = new AbortController();
  readonly signal: AbortSignal = this.stop.signal;
  /** What a method needs so that Ctrl-C stops it, and its notes and warnings are shown. */
  readonly call = this.callWith((event) => event.type === 'warning' && this.warn(event.problem));

  constructor({ json = false, debug = false, ...where }: SharedFlags) {
    this.where = where;
    this.project = projectAt(where);
    this.json = json;
    this.debug = debug;
    this.screen = json ? this.errors : screenOf(process.stdout);
    for (const name of ['SIGINT', 'SIGTERM'] as const) {
      // Leaving at once is safe too, since the next writer clears up; it only skips the report.
      process.on(name, () => (this.signal.aborted ? process.kill(process.pid, 'SIGKILL') : this.stop.abort()));
    }
  }

  /** The project's folder once it is known, for showing the line that an error is about. */
  get root(): string | undefined {
    return this.opened?.root;
  }

  /** Like `call`, for a command that shows its own events, warnings among them. */
  callWith(show: (event: TaxiEvent) => void): Required<CallOptions> {
    const onEvent = (event: TaxiEvent): void => {
      if (event.type === 'opened') this.noteTarget(event);
      // The fallback's own note has said so already.
      if (event.type === 'synthetic' && this.opened?.insteadOf === undefined) this.note('This data is synthetic.');
      show(event);
    };
    return { signal: this.signal, onEvent };
  }

  print(lines: readonly string[], screen = this.screen): void {
    if (lines.length > 0) screen.write(`${lines.join('\n')}\n`);
  }

  /** A command's result: `value` with `--json`, or else the lines. */
  answer(value: unknown, lines: (screen: Screen) => readonly string[]): void {
    if (this.json) process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
    else this.print(lines(this.screen));
  }

  /** A remark that is not part of the result. */
  note(text: string): void {
    this.print([paint(this.errors, 'dim', text)], this.errors);
  }

  warn(problem: Problem): void {
    this.print(formatProblem(this.errors, 'warning', problem, this.root), this.errors);
  }

  /** Shows what ended a command, and gives its exit code. `answer` is for a command that has its own JSON even so. */
  fail(error: unknown, answer?: unknown): number {
    const problems = error instanceof Interrupted ? [] : problemsOf(error);
    this.print(
      problems.flatMap((problem) => formatProblem(this.errors, 'error', problem, this.root)),
      this.errors,
    );
    if (this.debug && answer === undefined) this.note(stackOf(error));
    this.answer(answer ?? { status: 'error', errors: problems }, () => []);
    return error instanceof TaxiError ? error.exitCode : error instanceof Interrupted ? INTERRUPTED : 1;
  }

  private noteTarget(opened: OpenedEvent): void {
    this.opened = opened;
    if (opened.insteadOf === undefined) return;
    const kind = opened.synthetic ? ', which is synthetic' : '';
    this.note(
      `Target "${opened.insteadOf}" has no raw files yet, so this uses "${opened.target}"${kind}. \`taxi fetch\` gets real data.`,
    );
  }
}

function screenOf(stream: NodeJS.WriteStream): Screen {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isTerminal = stream.isTTY === true && TERM !== 'dumb';
  // Each stream decides for itself. Only the command loads kleur, so this reaches no program that uses the library.
  kleur.enabled = true;
  return {
    isTerminal,
    tints: !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal) ? kleur : undefined,
    get width() {
      return (isTerminal && stream.columns) || Infinity;
    },
    write: (text) => void stream.write(text),
  };
}

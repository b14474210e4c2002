import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { codeOf, Failure, messageOf } from '../base/errors.ts';
import { PACKAGE_ROOT } from '../base/package-root.ts';

const SCRIPT = join(PACKAGE_ROOT, 'runner/python/run_model.py');

/** Starts each reply, to tell it from what an interpreter may print while it starts. */
const MARK = 'taxi-reply ';
const LAST_LINES = 10;
const POLL_MS = 50;

/** An exception, at the innermost line of the project's own code. `callers` lead there from the model's file. */
export interface PythonError {
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  readonly callers: readonly (readonly [string, number])[];
  /** The top-level name of a module that could not be imported. */
  readonly missing?: string;
}

export class Raised extends Error {
  constructor(readonly raised: PythonError) {
    super(raised.message);
  }
}

export interface Host {
  /** The working folder. */
  readonly root: string;
  /** A command, or a path from `root`. */
  readonly python: string;
  printed(line: string): void;
  /** Throws once the process is to be stopped. */
  checkInterrupt(): void;
}

/** One run of run_model.py, which answers each line of JSON with another. */
export class PythonProcess {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly replies: AsyncIterator<string>;
  private readonly ended: Promise<string>;
  private readonly printed: Promise<unknown>;
  private readonly lastLines: string[] = [];
  private readonly polling: NodeJS.Timeout;
  private fault?: unknown;

  constructor(private readonly host: Host) {
    const { root, python } = host;
    // A cached module is taken for current if it has its source's size and second. A set's order follows the seed.
    const env = { PYTHONHASHSEED: '0', ...process.env, PYTHONDONTWRITEBYTECODE: '1', PYTHONUTF8: '1' };
    const command = /[/\\]/.test(python) ? resolve(root, python) : python;
    // In a group of its own, so that all that it starts can be stopped with it.
    this.child = spawn(command, ['-u', SCRIPT], { cwd: root, env, detached: process.platform !== 'win32' });
    this.child.stdin.on('error', () => undefined);
    this.replies = createInterface(this.child.stdout)[Symbol.asyncIterator]();
    const log = createInterface(this.child.stderr).on('line', (line) => this.note(line));
    this.printed = new Promise((done) => log.on('close', done));
    this.ended = new Promise((done) => {
      this.child.on('error', (error) => {
        this.fault ??= cannotStart(python, error);
        done('');
      });
      this.child.on('exit', (code, signal) => {
        this.kill();
        done(signal ? `by ${signal}` : `with exit code ${code}`);
      });
    });
    this.polling = setInterval(() => this.stopIfAsked(), POLL_MS);
  }

  async ask<Reply>(request: object): Promise<Reply> {
    this.child.stdin.write(`${JSON.stringify(request)}\n`);
    for (let line = await this.replies.next(); !line.done; line = await this.replies.next()) {
      const at = line.value.indexOf(MARK);
      if (at !== 0) this.note(at < 0 ? line.value : line.value.slice(0, at));
      if (at < 0) continue;
      const reply = JSON.parse(line.value.slice(at + MARK.length)) as Reply & { error?: PythonError };
      if (reply.error) throw new Raised(reply.error);
      return reply;
    }
    const how = await this.ended;
    await this.close();
    const hint = how === 'by SIGKILL' ? 'It may have run out of memory.' : this.lastLines.join('\n') || undefined;
    throw this.fault ?? new Failure({ message: `${this.host.python} ended ${how} before the model was done`, hint });
  }

  /** Returns once all that it printed has been told. */
  async close(): Promise<void> {
    clearInterval(this.polling);
    this.kill();
    await this.ended;
    // A program that has left the group may keep the pipe open.
    const timer = setTimeout(() => this.child.stderr.destroy().emit('end'), 1000);
    await this.printed.finally(() => clearTimeout(timer));
  }

  private note(line: string): void {
    this.host.printed(line);
    if (this.lastLines.push(line) > LAST_LINES) this.lastLines.shift();
  }

  private stopIfAsked(): void {
    try {
      this.host.checkInterrupt();
    } catch (error) {
      this.fault ??= error;
      this.kill();
    }
  }

  private kill(): void {
    const { pid } = this.child;
    try {
      if (pid !== undefined) process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  }
}

function cannotStart(python: string, error: unknown): Failure {
  return new Failure({
    message: `this model needs Python, and "${python}" ${codeOf(error) === 'ENOENT' ? 'was not found' : `did not start: ${messageOf(error)}`}`,
    hint: "Install Python 3.9 or later with `pip install duckdb`, or name an interpreter as the target's `python` in profiles.yml.",
  });
}

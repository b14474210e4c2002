import { createInterface, type Interface } from 'node:readline/promises';
import { Interrupted, type QueryOptions } from '../../api/index.ts';
import { type KnownTable, type QuerySession, withQuerySession } from '../../api/query-session.ts';
import { printPages, type QueryStyle } from '../query-output.ts';
import { INTERRUPTED, type Terminal } from '../terminal.ts';
import { complete } from './completion.ts';
import { History, HISTORY_SIZE } from './history.ts';
import { splitStatements } from './statements.ts';

const HELP = 'End a statement with ; and try `show tables;`. Tab completes, Ctrl-C cancels and Ctrl-D leaves.';

/** `taxi query` in a terminal. Gives the exit code. */
export async function prompt(terminal: Terminal, style: QueryStyle, options: QueryOptions): Promise<number> {
  await withQuerySession(terminal.where, { ...options, ...terminal.call }, (session) =>
    new Prompt(terminal, style, session).run(),
  );
  return terminal.signal.aborted ? INTERRUPTED : 0;
}

class Prompt {
  private readonly history = new History();
  /** What the arrow keys go through. Readline adds each line to it, and is given whole statements in their place. */
  private readonly recalled: string[] = [];
  private readonly reader: Interface;
  /** The start of a statement that has no semicolon yet. */
  private typed = '';
  /** Lines that were pasted or typed ahead. */
  private readonly waiting: string[] = [];
  private running?: AbortController;
  private tables?: Promise<KnownTable[]>;
  private closed = false;
  private wake = (): void => undefined;

  constructor(
    private readonly terminal: Terminal,
    private readonly style: QueryStyle,
    private readonly session: QuerySession,
  ) {
    this.reader = createInterface({
      input: process.stdin,
      // The rows may be going to a file.
      output: process.stdout.isTTY ? process.stdout : process.stderr,
      history: this.recalled,
      historySize: HISTORY_SIZE,
      signal: terminal.signal,
      completer: async (before) => {
        const tables = await (this.tables ??= session.tables().catch(() => []));
        return complete(this.typed + before, this.typed + this.reader.line, tables);
      },
    });
    this.reader.on('line', (line) => {
      this.waiting.push(line);
      this.wake();
    });
    this.reader.on('close', () => {
      this.closed = true;
      this.wake();
    });
    this.reader.on('SIGINT', () => this.cancel());
  }

  async run(): Promise<void> {
    this.terminal.note(HELP);
    for (let line = await this.nextLine(); line !== undefined; line = await this.nextLine()) {
      if (this.typed === '' && /^\s*(\.?(exit|quit)|\\q)\s*;?\s*$/i.test(line)) break;
      // Another client's command, such as `.tables` or `\d`, would wait for a semicolon and spoil the next statement.
      if (this.typed === '' && /^\s*((help|\?)\s*;?\s*$|[.\\][a-z?])/i.test(line)) this.terminal.note(HELP);
      else await this.take(line);
    }
    if (this.closed) process.stderr.write('\n');
    if (this.typed !== '') this.terminal.note('The last statement had no ; and was not run.');
    this.reader.close();
  }

  private async nextLine(): Promise<string | undefined> {
    if (this.waiting.length === 0 && !this.closed) {
      this.show();
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    return this.terminal.signal.aborted ? undefined : this.waiting.shift();
  }

  private async take(line: string): Promise<void> {
    const { statements, rest } = splitStatements(`${this.typed}${line}\n`);
    this.typed = rest;
    const { signal } = (this.running = new AbortController());
    for (const statement of statements) {
      if (signal.aborted || this.terminal.signal.aborted) break;
      this.history.add(statement);
      await this.session
        .run(statement, signal, (pages) => printPages(pages, this.style, this.terminal))
        .catch((error: unknown) =>
          signal.aborted || error instanceof Interrupted ? this.terminal.note('Cancelled.') : this.terminal.fail(error),
        );
      this.tables = undefined;
    }
    this.running = undefined;
  }

  /** Drops the statement that is running or being typed, and those that wait behind it. */
  private cancel(): void {
    this.typed = '';
    this.waiting.length = 0;
    if (this.running) return this.running.abort();
    this.reader.write(null, { ctrl: true, name: 'e' });
    process.stderr.write('^C\n');
    this.reader.write(null, { ctrl: true, name: 'u' });
    this.show();
  }

  private show(): void {
    this.recalled.splice(0, Infinity, ...this.history.lines);
    this.reader.setPrompt(this.typed === '' ? 'taxi> ' : '  ... ');
    this.reader.prompt(true);
  }
}

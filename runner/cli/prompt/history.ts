import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { codeOf } from '../../base/errors.ts';
import { onOneLine } from './statements.ts';

export const HISTORY_SIZE = 1000;

/** The statements that this user has typed, one a line. They may hold private values, so no one else can read them. */
export class History {
  /** Newest first, as readline wants them. */
  readonly lines: string[];
  private readonly path = join(process.env.XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'taxi', 'history');

  constructor() {
    const all = unlessRefused(() => readFileSync(this.path, 'utf8').split('\n').filter(Boolean)) ?? [];
    const kept = all.slice(-HISTORY_SIZE);
    if (all.length > 2 * HISTORY_SIZE) unlessRefused(() => writeFileSync(this.path, `${kept.join('\n')}\n`));
    this.lines = kept.reverse();
  }

  add(statement: string): void {
    const line = onOneLine(statement)?.concat(';');
    if (line === undefined || line === this.lines[0]) return;
    this.lines.unshift(line);
    unlessRefused(() => {
      mkdirSync(dirname(this.path), { recursive: true });
      appendFileSync(this.path, `${line}\n`, { mode: 0o600 });
    });
  }
}

/** A home that cannot be written costs only the history. */
function unlessRefused<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
}

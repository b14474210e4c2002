import { formatSeconds } from '../base/format.ts';
import type { Job } from '../execute/results.ts';
import type { JobEvent } from './events.ts';
import { paint, printable, type Screen } from './style.ts';

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const TICK_MS = 100;
const BAR_WIDTH = 20;

/** Quick jobs would only flicker. */
const SHOWN_AFTER_MS = 200;

/** Prints lines, and in a terminal keeps a line for each running job below them. */
export class LiveLines {
  private readonly jobs = new Map<Job, number>();
  private timer?: NodeJS.Timeout;
  private drawn = 0;

  constructor(readonly screen: Screen) {}

  print(lines: readonly string[]): void {
    if (lines.length > 0) this.draw(`${lines.join('\n')}\n`);
  }

  /** Shows a job from the event that starts it to the one that ends it. */
  follow({ type, job }: JobEvent): void {
    if (!this.screen.isTerminal) return;
    if (type === 'started') {
      this.jobs.set(job, performance.now());
      // Asking is what makes its queries keep track.
      job.progress();
      this.timer ??= setInterval(() => this.draw(''), TICK_MS).unref();
      return;
    }
    this.jobs.delete(job);
    if (this.jobs.size > 0) return;
    clearInterval(this.timer);
    this.timer = undefined;
    this.draw('');
  }

  private draw(above: string): void {
    const now = performance.now();
    const running = [...this.jobs].filter(([, start]) => now - start > SHOWN_AFTER_MS);
    const labelWidth = Math.max(0, ...running.map(([job]) => job.label.length));
    const lines = running.map(([job, start]) => {
      const fraction = job.progress();
      const filled = Math.round((fraction ?? 0) * BAR_WIDTH);
      const bar =
        fraction === undefined ? '' : `  ${'━'.repeat(filled).padEnd(BAR_WIDTH, '─')} ${Math.floor(fraction * 100)}%`;
      const text = `${printable(job.label).padEnd(labelWidth)}  ${formatSeconds((now - start) / 1000)}${bar}`;
      const spinner = paint(this.screen, 'cyan', SPINNER[Math.floor(now / TICK_MS) % SPINNER.length] ?? '');
      // A line that wrapped could not be erased again.
      return `${spinner} ${text.slice(0, this.screen.width - 3)}\n`;
    });
    const erase = this.drawn > 0 ? `\r\x1b[${this.drawn}A\x1b[J` : '';
    this.drawn = lines.length;
    if (erase || above || lines.length > 0) this.screen.write(erase + above + lines.join(''));
  }
}

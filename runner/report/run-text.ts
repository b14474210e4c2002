import { plural } from '../base/format.ts';
import type { Result } from '../execute/results.ts';
import type { RunOptions } from '../execute/start.ts';
import type { OpenedEvent, RunEvent } from './events.ts';
import { LiveLines } from './live.ts';
import { formatProblem } from './problems.ts';
import { formatModel, formatTests, isTestResult, type LineContext } from './result-lines.ts';
import { paint, type Screen, widthOf } from './style.ts';
import { formatSummary } from './summary.ts';

type RunKind = Pick<RunOptions, 'command' | 'dryRun' | 'verify'>;

/** A run's events as lines. The terminal and the log each have one, so they read alike. */
export class RunText {
  private opened?: OpenedEvent;
  private labelWidth = 0;

  constructor(
    private readonly screen: Screen,
    private readonly kind: RunKind,
  ) {}

  linesOf(event: RunEvent): string[] {
    const { screen, labelWidth, opened } = this;
    switch (event.type) {
      case 'opened':
        this.opened = event;
        return [];
      case 'planned':
        this.labelWidth = event.labels.reduce((widest, label) => Math.max(widest, widthOf(label)), 0);
        return [this.heading(event)];
      case 'finished': {
        const context: LineContext = { screen, labelWidth, root: opened?.root };
        if (event.results.every(isTestResult)) return formatTests(event.label, event.results, context);
        return event.results.flatMap((result) => formatModel(event.label, result, context));
      }
      case 'warning':
        return formatProblem(screen, 'warning', event.problem, opened?.root);
      case 'debug':
        return [paint(screen, 'dim', event.text)];
      case 'report':
        return event.complete ? formatSummary(screen, event.report) : [];
      default:
        return [];
    }
  }

  private heading({ models, outOfDate, tests }: Extract<RunEvent, { type: 'planned' }>): string {
    const { command, dryRun, verify } = this.kind;
    const parts = [
      paint(this.screen, 'bold', `taxi ${command}`),
      `target ${this.opened?.target}${this.opened?.synthetic ? ' (synthetic)' : ''}`,
      this.opened?.branch !== undefined && `branch ${this.opened.branch}`,
      command !== 'test' &&
        (verify ? `verifying ${plural(models, 'model')}` : `${outOfDate} of ${plural(models, 'model')} out of date`),
      tests > 0 && plural(tests, 'test'),
      dryRun && 'dry run',
    ];
    return parts.filter(Boolean).join(' · ');
  }
}

/** Gives a listener that shows runs on a screen as they go. */
export function printRun(screen: Screen, options: RunKind & { readonly debug?: boolean }): (event: RunEvent) => void {
  const [live, text] = [new LiveLines(screen), new RunText(screen, options)];
  return (event) => {
    if (event.type === 'started' || event.type === 'ended') return live.follow(event);
    if (event.type === 'debug' && !options.debug) return;
    if (event.type === 'finished' && event.results.every(isNoNews)) return;
    live.print(text.linesOf(event));
  };
}

/** What was already up to date, and was known to be from the start, is only counted. */
function isNoNews({ reason }: Result): boolean {
  return reason === 'up to date' || reason === 'passed before on the same rows';
}

import type { Problem } from '../base/errors.ts';
import { listSome, plural } from '../base/format.ts';
import type { Result } from '../execute/results.ts';
import type { RunOptions } from '../execute/start.ts';
import type { OpenedEvent, RunEvent } from './events.ts';
import { LiveLines } from './live.ts';
import { formatProblem } from './problems.ts';
import { countTests, formatModel, formatTests, isTestResult, markOf } from './result-lines.ts';
import { paint, printable, type Screen, widthOf } from './style.ts';
import { formatSummary } from './summary.ts';
import type { RunReport } from './run-report.ts';
import { formatTroubles, type TroubleContext } from './troubles.ts';

type RunKind = Pick<RunOptions, 'command' | 'dryRun' | 'verify'>;
type Finished = Extract<RunEvent, { type: 'finished' }>;

export interface TextOptions extends RunKind, Pick<TroubleContext, 'flags'> {
  /** Leaves out the lines that tell nothing new, which the log has. */
  readonly folds?: boolean;
}

/** A warning that is followed by more lines than this has scrolled away, and is told again at the end. */
const SCREENFUL = 15;

/** A run's events as lines. The terminal and the log each have one, so they read alike. */
export class RunText {
  private opened?: OpenedEvent;
  private labelWidth = 0;
  private helpers = new Set<string>();
  /** The models that have no line yet, each with the results that are to go on it. */
  private waiting = new Map<string, Result[]>();
  private unbuilt = new Set<string>();
  private folded: Result[] = [];
  /** For each warning, how many models and tests have had a line since. */
  private warned = new Map<Problem, number>();

  constructor(
    private readonly screen: Screen,
    private readonly options: TextOptions,
  ) {}

  linesOf(event: RunEvent): string[] {
    const { screen, opened } = this;
    switch (event.type) {
      case 'opened':
        [this.opened, this.folded, this.warned, this.unbuilt] = [event, [], new Map(), new Set()];
        return [];
      case 'planned':
        this.labelWidth = event.labels.reduce((widest, label) => Math.max(widest, widthOf(label)), 0);
        this.helpers = new Set(this.options.folds ? event.helpers : []);
        this.waiting = new Map(event.labels.slice(0, event.models).map((label) => [label, []]));
        return [this.heading(event)];
      case 'finished': {
        const lines = this.finished(event);
        for (const [problem, since] of this.warned) this.warned.set(problem, since + lines.length);
        return lines;
      }
      case 'warning':
        this.warned.set(event.problem, 0);
        return formatProblem(screen, 'warning', event.problem, opened?.root);
      case 'debug':
        return [paint(screen, 'dim', event.text)];
      case 'report':
        return event.complete ? this.ending(event.report) : [];
      default:
        return [];
    }
  }

  troubles({ results, errors }: RunReport): string[] {
    const { screen, opened, options } = this;
    const again = [...this.warned].flatMap(([problem, since]) => (since > SCREENFUL ? [problem] : []));
    const ofTheRun = errors.filter(({ node }) => node === undefined);
    return [
      ...formatTroubles(results, again, { screen, root: opened?.root, flags: options.flags }),
      ...ofTheRun.flatMap((problem) => ['', ...formatProblem(screen, 'error', problem)]),
    ];
  }

  private finished({ label, results, testsFollow }: Finished): string[] {
    const { folds } = this.options;
    const context = { screen: this.screen, labelWidth: this.labelWidth };
    const earlier = this.waiting.get(label);
    const all = [...(earlier ?? []), ...results];
    const [model, tests] = [all.find((result) => !isTestResult(result)), all.filter(isTestResult)];
    if (earlier && (testsFollow || (!model && results.every(hasPassed)))) {
      this.waiting.set(label, all);
      return [];
    }
    if (!model) {
      const isNoNews =
        results.every(wasKnown) || (this.unbuilt.has(label) && results.every(({ status }) => status === 'skipped'));
      return folds && isNoNews ? [] : [formatTests(label, results, context)];
    }
    this.waiting.delete(label);
    if (model.status === 'error' || model.status === 'skipped') this.unbuilt.add(label);
    if (folds && all.every(wasKnown)) return [];
    if (!this.helpers.has(label) || !all.every(hasPassed)) return [formatModel(label, model, tests, context)];
    this.folded.push(...all);
    return [];
  }

  private ending(report: RunReport): string[] {
    const { screen, folded } = this;
    // One may have been held back since.
    const isGood = ({ id }: Result): boolean => report.results.some((result) => result.id === id && hasPassed(result));
    const [tables, tests] = [
      folded.filter((result) => !isTestResult(result) && isGood(result)),
      folded.filter(isTestResult),
    ];
    const about = [
      listSome(tables.map(({ name }) => printable(name))),
      ...(tests.length > 0 ? [countTests(tests)] : []),
    ];
    const line = `${markOf('success', screen)} ${plural(tables.length, 'helper table')}  ${paint(screen, 'dim', about.join(' · '))}`;
    return [...(tables.length > 0 ? [line] : []), ...formatSummary(screen, report, this.troubles(report))];
  }

  private heading({ models, outOfDate, tests }: Extract<RunEvent, { type: 'planned' }>): string {
    const { command, dryRun, verify } = this.options;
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

export interface PrintOptions extends TextOptions {
  readonly debug?: boolean;
  /** Prints only warnings, and what failed, was held back or warned. */
  readonly quiet?: boolean;
}

/** Gives a listener that shows runs on a screen as they go. */
export function printRun(screen: Screen, options: PrintOptions): (event: RunEvent) => void {
  const [live, text] = [new LiveLines(screen), new RunText(screen, { ...options, folds: !options.debug })];
  return (event) => {
    if (event.type === 'debug' && !options.debug) return;
    if (options.quiet && event.type === 'report')
      return live.print(event.complete ? text.troubles(event.report).slice(1) : []);
    if (options.quiet && event.type !== 'opened' && event.type !== 'warning') return;
    if (event.type === 'started' || event.type === 'ended') return live.follow(event);
    live.print(text.linesOf(event));
  };
}

function hasPassed({ status }: Result): boolean {
  return status === 'success' || status === 'reused' || status === 'pass';
}

/** What was already up to date, and was known to be from the start, is only counted. */
function wasKnown({ reason }: Result): boolean {
  return reason === 'up to date' || reason === 'passed before on the same rows';
}

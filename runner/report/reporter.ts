import { type Problem, problemsOf, stackOf } from '../base/errors.ts';
import { plural } from '../base/format.ts';
import { Interrupted } from '../engine/engine.ts';
import { hasFailed, type Job, type Listener, type Result } from '../execute/results.ts';
import type { RunOptions, RunOutcome } from '../execute/start.ts';
import { runName, runPaths } from '../store/runs.ts';
import type { OpenTarget } from '../workspace/open-target.ts';
import { announce, openedEvent, type RunEvent } from './events.ts';
import { isTestResult } from './result-lines.ts';
import { errorsOf, type RunReport, summariseLayers, total } from './run-report.ts';
import { RunText } from './run-text.ts';
import { PLAIN } from './style.ts';

let lastStart = 0;

/** A run's files are named by its start, and a script can start several in one millisecond. */
function uniqueStart(): Date {
  const now = Date.now();
  lastStart = now <= lastStart && lastStart - now < 1000 ? lastStart + 1 : now;
  return new Date(lastStart);
}

/** Follows one run: tells of it as events, keeps its log, and makes its report. It prints nothing. */
export class Reporter implements Listener {
  /** Until the target is known there is nowhere to keep a report. */
  private target?: OpenTarget;
  private readonly startedAt = uniqueStart();
  private readonly text: RunText;
  private readonly log: string[] = [];
  private readonly warnings: Problem[] = [];

  constructor(
    private readonly options: RunOptions,
    private readonly emit: (event: RunEvent) => void,
  ) {
    this.text = new RunText(PLAIN, options);
  }

  opened(target: OpenTarget): void {
    this.target = target;
    this.note(this.text.linesOf(openedEvent(target)));
  }

  planned(counts: Parameters<Listener['planned']>[0]): void {
    this.tell({ type: 'planned', ...counts });
  }

  started(job: Job): () => void {
    this.debug(`started ${job.label}`);
    return announce(job, this.emit);
  }

  finished(label: string, results: readonly Result[], testsFollow?: boolean): void {
    this.tell({ type: 'finished', label, results, ...(testsFollow && { testsFollow }) });
    for (const { name, status } of results.filter(isTestResult)) this.debug(`${status} ${name}`);
  }

  warn(problem: Problem): void {
    this.warnings.push(problem);
    this.tell({ type: 'warning', problem });
  }

  hasWarned(): boolean {
    return this.warnings.length > 0;
  }

  debug(text: string): void {
    this.tell({ type: 'debug', text });
  }

  /** Ends a run that got to its end, or that `error` stopped. */
  async finish(outcome: RunOutcome | undefined, error?: unknown): Promise<RunReport> {
    const problems = outcome || error instanceof Interrupted ? [] : [...problemsOf(error)];
    if (outcome && this.options.warnError && this.hasWarned())
      problems.push({ message: `${plural(this.warnings.length, 'warning')}, which --warn-error makes a failure` });
    if (!outcome) this.debug(stackOf(error));
    const report = await this.save(this.makeReport(outcome, problems));
    this.emit({ type: 'report', report, complete: outcome !== undefined });
    return report;
  }

  private makeReport(outcome: RunOutcome | undefined, problems: readonly Problem[]): RunReport {
    const { command, dryRun, verify, signal, select, exclude } = this.options;
    const { results = [], figures = [], quarantined = [] } = outcome ?? {};
    const layers = summariseLayers(results);
    const finishedAt = new Date();
    return {
      command,
      mode: dryRun ? 'dry-run' : verify ? 'verify' : undefined,
      status: signal?.aborted
        ? 'interrupted'
        : !outcome || problems.length > 0 || results.some(hasFailed)
          ? 'error'
          : 'success',
      select,
      exclude,
      target: this.target?.target.name,
      warehouse: this.target?.warehouse.root,
      base: this.target?.warehouse.base,
      branch: this.target?.warehouse.branch,
      synthetic: outcome?.synthetic ?? this.target?.target.generate !== undefined,
      started_at: this.startedAt.toISOString(),
      finished_at: finishedAt.toISOString(),
      seconds: (finishedAt.getTime() - this.startedAt.getTime()) / 1000,
      rows_read: total(layers, (layer) => layer.rows_read),
      rows_written: verify ? 0 : total(layers, (layer) => layer.rows_written),
      layers,
      results,
      figures,
      quarantined,
      warnings: this.warnings,
      errors: [...problems, ...errorsOf(results)],
    };
  }

  /** The tables are good whether or not this works, so a full disk here is only a warning. */
  private async save(unsaved: RunReport): Promise<RunReport> {
    if (!this.target || unsaved.mode !== undefined) return unsaved;
    const { storage } = this.target.warehouse;
    const paths = runPaths(this.target.warehouse, runName(this.startedAt));
    const report = { ...unsaved, report: storage.locate(paths.report), log: storage.locate(paths.log) };
    this.note(this.text.linesOf({ type: 'report', report, complete: true }).filter(Boolean));
    try {
      await storage.write(paths.log, this.log.join(''));
      await storage.write(paths.report, `${JSON.stringify(report, null, 2)}\n`);
      return report;
    } catch (error) {
      this.warn({ message: `the run's report could not be saved: ${problemsOf(error)[0]?.message}` });
      return unsaved;
    }
  }

  private tell(event: RunEvent): void {
    this.note(this.text.linesOf(event));
    this.emit(event);
  }

  private note(lines: readonly string[]): void {
    const time = new Date().toISOString();
    for (const line of lines) this.log.push(`${time} ${line}\n`);
  }
}

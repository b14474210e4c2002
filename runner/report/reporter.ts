import { type Problem, problemsOf } from '../base/errors.ts';
import { plural } from '../base/format.ts';
import { Interrupted } from '../engine/engine.ts';
import { hasFailed, type Job, type Listener, type Result, stackOf } from '../execute/results.ts';
import type { RunOptions, RunOutcome } from '../execute/run.ts';
import type { OpenTarget } from '../workspace/open-target.ts';
import { runName, runPaths } from '../store/runs.ts';
import { LiveLines } from './live.ts';
import { formatProblem } from './problems.ts';
import { formatModel, formatTests, isTestResult, type LineContext } from './result-lines.ts';
import { errorsOf, type RunReport, summariseLayers, total } from './run-report.ts';
import { paint, PLAIN, type Screen } from './style.ts';
import { formatSummary } from './summary.ts';

export interface ReporterOptions extends RunOptions {
  readonly debug?: boolean;
}

/** Follows one run: prints it as it goes, keeps its log, and makes its report. */
export class Reporter implements Listener {
  /** Set once the target is known. Until then there is nowhere to keep a report. */
  target?: OpenTarget;
  private readonly startedAt = new Date();
  private readonly live: LiveLines;
  private readonly log: string[] = [];
  private readonly warnings: Problem[] = [];
  private labelWidth = 0;

  constructor(
    private readonly screen: Screen,
    private readonly errorScreen: Screen,
    private readonly options: ReporterOptions,
  ) {
    this.live = new LiveLines(screen);
  }

  planned({ models, outOfDate, tests, labels }: Parameters<Listener['planned']>[0]): void {
    const { command, dryRun, verify } = this.options;
    this.labelWidth = labels.reduce((widest, label) => Math.max(widest, label.length), 0);
    const parts = [
      `target ${this.target?.target.name}${this.target?.target.generate === undefined ? '' : ' (synthetic)'}`,
      command !== 'test' &&
        (verify ? `verifying ${plural(models, 'model')}` : `${outOfDate} of ${plural(models, 'model')} out of date`),
      tests > 0 && plural(tests, 'test'),
      dryRun && 'dry run',
    ];
    this.show((screen) => [[paint(screen, 'bold', `taxi ${command}`), ...parts].filter(Boolean).join(' · ')]);
  }

  started(job: Job): () => void {
    this.debug(`started ${job.label}`);
    return this.live.add(job);
  }

  finished(label: string, results: readonly Result[]): void {
    const format = (screen: Screen): string[] => {
      const context: LineContext = { screen, labelWidth: this.labelWidth, root: this.target?.root };
      if (results.every(isTestResult)) return formatTests(label, results, context);
      return results.flatMap((result) => formatModel(label, result, context));
    };
    // What was already up to date, and was known to be from the start, is only counted.
    const quiet = results.every(({ reason }) => reason === 'up to date' || reason === 'passed before on the same rows');
    if (quiet) this.note(format(PLAIN));
    else this.show(format);
    for (const { name, status } of results.filter(isTestResult)) this.debug(`${status} ${name}`);
  }

  warn(problem: Problem): void {
    this.warnings.push(problem);
    this.show((screen) => formatProblem(screen, 'warning', problem, this.target?.root));
  }

  debug(text: string): void {
    this.note([text]);
    if (this.options.debug) this.live.print([paint(this.screen, 'dim', text)]);
  }

  /** Ends a run that got to its end, or that `error` stopped. */
  async finish(outcome: RunOutcome | undefined, error?: unknown): Promise<RunReport> {
    const problems = outcome || error instanceof Interrupted ? [] : problemsOf(error);
    if (!outcome) this.debug(stackOf(error));
    for (const problem of problems) {
      this.errorScreen.write(`${formatProblem(this.errorScreen, 'error', problem, this.target?.root).join('\n')}\n`);
      this.note(formatProblem(PLAIN, 'error', problem));
    }
    const report = await this.save(this.makeReport(outcome, problems));
    if (outcome) this.live.print(formatSummary(this.screen, report));
    return report;
  }

  private makeReport(outcome: RunOutcome | undefined, problems: readonly Problem[]): RunReport {
    const { command, dryRun, verify, signal } = this.options;
    const { results = [], figures = [], quarantined = [] } = outcome ?? {};
    const layers = summariseLayers(results);
    const finishedAt = new Date();
    return {
      command,
      mode: dryRun ? 'dry-run' : verify ? 'verify' : undefined,
      status: signal?.aborted ? 'interrupted' : !outcome || results.some(hasFailed) ? 'error' : 'success',
      target: this.target?.target.name,
      warehouse: this.target?.warehouse.root,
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
    const paths = runPaths(runName(this.startedAt));
    const report = { ...unsaved, report: storage.locate(paths.report), log: storage.locate(paths.log) };
    this.note(formatSummary(PLAIN, report).filter(Boolean));
    try {
      await storage.write(paths.log, this.log.join(''));
      await storage.write(paths.report, `${JSON.stringify(report, null, 2)}\n`);
      return report;
    } catch (error) {
      this.warn({ message: `the run's report could not be saved: ${problemsOf(error)[0]?.message}` });
      return unsaved;
    }
  }

  private show(format: (screen: Screen) => readonly string[]): void {
    this.live.print(format(this.screen));
    this.note(format(PLAIN));
  }

  private note(lines: readonly string[]): void {
    const time = new Date().toISOString();
    for (const line of lines) this.log.push(`${time} ${line}\n`);
  }
}

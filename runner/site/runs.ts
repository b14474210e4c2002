import type { Row } from '../base/columns.ts';
import type { Result } from '../execute/results.ts';
import type { RunReport } from '../report/run-report.ts';
import { readRunReports, runName } from '../store/runs.ts';
import type { Warehouse } from '../store/warehouse.ts';
import type { Rows, RunDetail, RunSummary, Status } from './data.ts';

/** These keep the first page quick however long the history and however large the project. */
const MOST_RUNS = 100;
const MOST_RESULTS = 50_000;

export const ROWS_LEFT_OUT = 'Row data is left out of this site.';

/** A node's last result, and when the run that gave it ended. */
export type LastResult = Result & { readonly status: Status; readonly endedAt: number };

export interface Runs {
  /** Newest first. */
  readonly reports: readonly RunReport[];
  readonly last: ReadonlyMap<string, LastResult>;
}

export async function readRuns(warehouse: Warehouse): Promise<Runs> {
  const reports: RunReport[] = [];
  const last = new Map<string, LastResult>();
  let results = 0;
  for await (const report of readRunReports<RunReport>(warehouse)) {
    if (!Array.isArray(report.results) || Number.isNaN(Date.parse(report.started_at))) continue;
    reports.push(report);
    for (const result of outcomes(report)) {
      // A node that was skipped is still as its run before left it.
      if (result.status === 'skipped' || last.has(result.id)) continue;
      last.set(result.id, { ...result, endedAt: Date.parse(report.finished_at) });
    }
    results += report.results.length;
    if (reports.length >= MOST_RUNS || results >= MOST_RESULTS) break;
  }
  return { reports, last };
}

function outcomes({ results }: RunReport): (Result & { status: Status })[] {
  return results.filter((result): result is Result & { status: Status } => result.status !== 'planned');
}

export function tally<Kind extends string>(items: readonly { status: Kind }[]): Partial<Record<Kind, number>> {
  const counts: Partial<Record<Kind, number>> = {};
  for (const { status } of items) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

export function summarizeRun(report: RunReport): RunSummary {
  const started = new Date(report.started_at);
  const counts = tally(outcomes(report));
  return {
    key: runName(started),
    command: report.command,
    startedAt: started.getTime(),
    seconds: report.seconds,
    status: report.status !== 'success' ? 'error' : counts.warn ? 'warn' : 'success',
    counts,
  };
}

export function describeRun(report: RunReport, withRows: boolean): RunDetail {
  const summary = summarizeRun(report);
  // An error message often quotes the value that caused it.
  const told = (problems: Result['errors'] = []): RunDetail['problems'] =>
    withRows ? problems : problems.map(({ place }) => ({ place, message: 'The message is left out of this site.' }));
  const stopped = report.status === 'interrupted' ? [{ message: 'The run was interrupted.' }] : [];
  return {
    ...summary,
    steps: outcomes(report).map((result) => ({
      id: result.id,
      name: result.name,
      status: result.status,
      start: Math.max(0, Date.parse(result.started_at) - summary.startedAt) / 1000,
      seconds: result.seconds,
      rows: ['success', 'fail', 'warn'].includes(result.status) ? result.rows : undefined,
      reason: result.reason,
      problems: told(result.errors),
    })),
    problems: [...stopped, ...told(report.errors.filter((error) => error.node === undefined))],
    warnings: told(report.warnings),
    figures: report.figures.map(({ title, columns, types, rows }) => ({
      title,
      types,
      ...toRows(rows, withRows, columns),
    })),
  };
}

export function toRows(
  rows: readonly Row[],
  withRows: boolean,
  columns: readonly string[] = Object.keys(rows[0] ?? {}),
): Rows {
  if (!withRows) return { columns, rows: [], note: ROWS_LEFT_OUT };
  return { columns, rows: rows.map((row) => columns.map((name) => row[name] ?? null)) };
}

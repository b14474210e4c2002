import type { Row } from '../base/columns.ts';
import type { Result } from '../execute/results.ts';
import type { RunReport } from '../report/run-report.ts';
import { readRunReports, runName } from '../store/runs.ts';
import type { Warehouse } from '../store/warehouse.ts';
import type { Rows, RunSummary, Status } from './data.ts';

/** These keep the first page quick however long the history and however large the project. */
const MOST_RUNS = 100;
const MOST_RESULTS = 50_000;

export const ROWS_LEFT_OUT = 'Row data is left out of this site.';

export const MESSAGE_LEFT_OUT = 'The message is left out of this site.';

/** A node's result, with the key and the times of the run that gave it. */
export type LastResult = Result & {
  readonly status: Status;
  readonly run: string;
  readonly startedAt: number;
  readonly endedAt: number;
  /** Whether a branch has it from main. */
  readonly onMain?: boolean;
};

export interface Runs {
  /** Newest first. */
  readonly reports: readonly RunReport[];
  readonly last: ReadonlyMap<string, LastResult>;
}

export async function readRuns(warehouse: Pick<Warehouse, 'storage' | 'own'>): Promise<Runs> {
  const reports: RunReport[] = [];
  const last = new Map<string, LastResult>();
  let results = 0;
  for await (const report of readRunReports<RunReport>(warehouse)) {
    if (!Array.isArray(report.results) || Number.isNaN(Date.parse(report.started_at))) continue;
    reports.push(report);
    for (const result of resultsOf(report)) if (!last.has(result.id)) last.set(result.id, result);
    results += report.results.length;
    if (reports.length >= MOST_RUNS || results >= MOST_RESULTS) break;
  }
  return { reports, last };
}

/** A node that was skipped is still as its run before left it, so it has none. */
export function resultsOf(report: RunReport): LastResult[] {
  const started = new Date(report.started_at);
  const when = { run: runName(started), startedAt: started.getTime(), endedAt: Date.parse(report.finished_at) };
  return outcomes(report).flatMap((result) => (result.status === 'skipped' ? [] : [{ ...result, ...when }]));
}

export function outcomes({ results }: RunReport): (Result & { status: Status })[] {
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
  const flag = (name: string, words: readonly string[] = []): string[] => (words.length > 0 ? [name, ...words] : []);
  return {
    key: runName(started),
    command: report.command,
    selector: [...flag('--select', report.select), ...flag('--exclude', report.exclude)],
    startedAt: started.getTime(),
    seconds: report.seconds,
    status: report.status !== 'success' ? 'error' : counts.warn ? 'warn' : 'success',
    counts,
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

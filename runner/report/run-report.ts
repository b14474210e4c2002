import type { Problem } from '../base/errors.ts';
import type { FigureResult } from '../execute/figures.ts';
import { hasFailed, type Result } from '../execute/results.ts';
import type { Quarantined } from '../workspace/inputs.ts';

/** `run_report_<timestamp>.json`, and what `--json` prints. See docs/observability.md. */
export interface RunReport {
  readonly command: 'run' | 'build' | 'test';
  readonly mode?: 'dry-run' | 'verify';
  readonly status: 'success' | 'error' | 'interrupted';
  /** The selectors, where it was given any. */
  readonly select?: readonly string[];
  readonly exclude?: readonly string[];
  readonly target?: string;
  readonly warehouse?: string;
  /** The warehouse that it only read, where the target has one. */
  readonly base?: string;
  readonly branch?: string;
  readonly synthetic: boolean;
  readonly started_at: string;
  readonly finished_at: string;
  readonly seconds: number;
  readonly rows_read: number;
  readonly rows_written: number;
  readonly layers: readonly LayerSummary[];
  readonly results: readonly Result[];
  readonly figures: readonly FigureResult[];
  readonly quarantined: readonly Quarantined[];
  readonly warnings: readonly Problem[];
  /** What stopped the run, and the error of each node that failed, with the node's id. */
  readonly errors: readonly (Problem & { readonly node?: string })[];
  /** Where this report and the run's log are kept. */
  readonly report?: string;
  readonly log?: string;
}

export interface LayerSummary {
  readonly name: string;
  readonly models: number;
  readonly built: number;
  /** The sum over its models, which may have run side by side. */
  readonly seconds: number;
  readonly rows_read: number;
  readonly rows_written: number;
}

export function summariseLayers(results: readonly Result[]): LayerSummary[] {
  return [...new Set(results.flatMap((result) => result.layer ?? []))].map((name) => {
    const own = results.filter((result) => result.layer === name);
    const built = own.filter((result) => result.status === 'success');
    return {
      name,
      models: own.length,
      built: built.length,
      seconds: Math.round(total(own, (result) => result.seconds) * 1000) / 1000,
      rows_read: total(own, (result) => result.rows_read ?? 0),
      rows_written: total(built, (result) => result.rows),
    };
  });
}

export function errorsOf(results: readonly Result[]): RunReport['errors'] {
  return results
    .filter((result) => hasFailed(result) || wouldFail(result))
    .flatMap(({ id, errors = [] }) => errors.map((error) => ({ node: id, ...error })));
}

/** What a dry run has found an error in. */
export function wouldFail({ status, errors }: Result): boolean {
  return status === 'planned' && errors !== undefined;
}

export function total<T>(items: readonly T[], measure: (item: T) => number): number {
  return items.reduce((sum, item) => sum + measure(item), 0);
}

import type { Row } from '../base/columns.ts';
import { type Problem, problemsOf, stackOf } from '../base/errors.ts';
import { isBuilt, labelOf, type Node, resourceTypeOf } from '../compile/manifest.ts';
import { Interrupted } from '../engine/engine.ts';

/** dbt's statuses, and `planned` for what a dry run would build. */
export type Status = 'success' | 'reused' | 'error' | 'skipped' | 'pass' | 'warn' | 'fail' | 'planned';

export type ResourceType = 'model' | 'seed' | 'snapshot' | 'source' | 'test' | 'unit_test';

/** What became of one node. This is the form that it has in the run report. */
export interface Result {
  readonly id: string;
  readonly name: string;
  readonly resource_type: ResourceType;
  readonly layer?: string;
  /** Only for one that failed, warned or was skipped. */
  readonly description?: string;
  readonly status: Status;
  /** The rows that a model wrote, or the failures that a test found. */
  readonly rows: number;
  readonly seconds: number;
  readonly started_at: string;
  /** Why it ran and how much, or why it did not. */
  readonly reason?: string;
  /** In a dry run: how an incremental model is kept up to date, such as "by order_id". */
  readonly incremental?: string;
  /** Absent when nothing was computed. */
  readonly rows_read?: number;
  /** Where it found rows that it did not have to compute: a draft, a branch, main or an old version. */
  readonly taken_from?: string;
  /** The rows and the version of the table as it is now published. */
  readonly total_rows?: number;
  readonly version?: number;
  /** Where the table is, or a test's stored failures. */
  readonly path?: string;
  readonly csv?: string;
  readonly errors?: readonly Problem[];
  /** A few of a test's failing rows. A unit test's have a first column `diff`: `missing` or `extra`. */
  readonly sample?: readonly Row[];
}

export type Outcome = Partial<Omit<Result, 'id' | 'name' | 'resource_type' | 'layer'>> & Pick<Result, 'status'>;

/** Work in progress, for a live display. */
export interface Job {
  readonly label: string;
  /** From 0 to 1, where it is known. */
  progress(): number | undefined;
}

/** Is told of a run as it goes. */
export interface Listener {
  planned(counts: {
    readonly models: number;
    readonly outOfDate: number;
    readonly tests: number;
    /** Those of the models come first. */
    readonly labels: readonly string[];
    /** The labels of the models with `docs.show: false`. */
    readonly helpers: readonly string[];
  }): void;
  /** Gives the function to call when the job is over. */
  started(job: Job): () => void;
  /** One model, or the tests of one table. One that is held back in the end is told of a second time. */
  finished(label: string, results: readonly Result[], testsFollow?: boolean): void;
  warn(problem: Problem): void;
  /** For the log alone. */
  debug(text: string): void;
}

export function hasFailed({ status }: Pick<Result, 'status'>): boolean {
  return status === 'error' || status === 'fail';
}

/** Starts a clock, and gives the function that makes a node's result from its outcome. */
export function startClock(): (node: Node, outcome: Outcome) => Result {
  const [startedAt, start] = [new Date().toISOString(), performance.now()];
  return (node, { status, ...rest }) => ({
    id: node.id,
    name: node.name,
    resource_type: resourceTypeOf(node),
    layer: isBuilt(node) ? node.layer : undefined,
    description: ['success', 'reused', 'pass'].includes(status) ? undefined : node.description || undefined,
    status,
    rows: 0,
    seconds: Math.round(performance.now() - start) / 1000,
    started_at: startedAt,
    ...rest,
  });
}

/** The outcome of a node that threw. The stack goes to the log. */
export function outcomeOfError(node: Node, error: unknown, listener: Listener): Outcome {
  if (error instanceof Interrupted) return { status: 'skipped', reason: 'the run was stopped' };
  listener.debug(`${labelOf(node)}: ${stackOf(error)}`);
  return { status: 'error', errors: problemsOf(error) };
}

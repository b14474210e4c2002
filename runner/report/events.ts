import type { Problem } from '../base/errors.ts';
import type { Job, Result } from '../execute/results.ts';
import type { OpenTarget } from '../workspace/open-target.ts';
import type { RunReport } from './run-report.ts';

export interface OpenedEvent {
  readonly type: 'opened';
  /** The project's folder. */
  readonly root: string;
  readonly target: string;
  readonly branch?: string;
  /** Whether the target generates its raw files. */
  readonly synthetic: boolean;
  /** The default target, when it was empty and the fallback is used in its place. */
  readonly insteadOf?: string;
}

/** A job's two events carry the same object. */
export interface JobEvent {
  readonly type: 'started' | 'ended';
  readonly job: Job;
}

export type RunEvent =
  | OpenedEvent
  | {
      readonly type: 'planned';
      readonly models: number;
      readonly outOfDate: number;
      readonly tests: number;
      readonly labels: readonly string[];
      readonly helpers: readonly string[];
    }
  | JobEvent
  | {
      readonly type: 'finished';
      readonly label: string;
      readonly results: readonly Result[];
      /** The next such event has this model's tests. */
      readonly testsFollow?: boolean;
    }
  | { readonly type: 'warning'; readonly problem: Problem }
  | { readonly type: 'debug'; readonly text: string }
  | { readonly type: 'report'; readonly report: RunReport; readonly complete: boolean };

export function openedEvent({ root, target, insteadOf, warehouse: { branch } }: OpenTarget): OpenedEvent {
  return { type: 'opened', root, target: target.name, branch, synthetic: target.generate !== undefined, insteadOf };
}

/** Tells that a job has started, and gives the function that tells of its end. */
export function announce(job: Job, emit: (event: JobEvent) => void): () => void {
  emit({ type: 'started', job });
  return () => emit({ type: 'ended', job });
}

import type { ResourceType } from '../../execute/results.ts';
import type { Selection } from '../../graph/select.ts';
import type { Vars } from '../../workspace/workspace.ts';
import type { TaxiEvent } from './events.ts';

export interface ProjectOptions {
  /** A target in `profiles.yml`. By default `TAXI_TARGET`, or else the file's own choice. */
  readonly target?: string;
  /** A branch to work on. By default `TAXI_BRANCH`, or else the main warehouse. */
  readonly branch?: string;
  /** Folders or `s3://` addresses to use instead of the target's. */
  readonly raw?: string;
  readonly warehouse?: string;
  /** How many seconds a method that writes waits for the warehouse's lock. By default it fails at once. */
  readonly wait?: number;
  /** Values that JSON can hold, over those in `project.yml`. */
  readonly vars?: Readonly<Record<string, unknown>>;
}

/** Where calls work. The command line gives its flags as they were typed, so `vars` may still be text. */
export interface Where extends Omit<ProjectOptions, 'vars'> {
  readonly projectDir?: string;
  readonly vars?: Vars;
}

/** What every method takes. */
export interface CallOptions {
  /** Stops this call, and no other. */
  readonly signal?: AbortSignal;
  /** Is not awaited. If it throws, the call stops, and rejects with that error. */
  readonly onEvent?: (event: TaxiEvent) => void;
}

/** `select` and `exclude` are selectors as on the command line, such as `['gold+', 'tag:daily']`. */
export interface SelectOptions extends CallOptions, Selection {}

export const RESOURCE_TYPES: readonly ResourceType[] = ['model', 'seed', 'snapshot', 'source', 'test', 'unit_test'];

import type { Analysis } from '../plan/analysis.ts';
import { ChangedRows } from '../plan/incremental/changed-rows.ts';
import { FileKeys } from '../plan/incremental/file-keys.ts';
import { Inputs } from '../workspace/inputs.ts';
import type { State } from '../workspace/state.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Listener } from './results.ts';

/** What every job of one run shares. */
export interface RunContext {
  readonly workspace: Workspace;
  readonly state: State;
  readonly analysis: Analysis;
  readonly inputs: Inputs;
  readonly fileKeys: FileKeys;
  readonly changedRows: ChangedRows;
  readonly listener: Listener;
  /** For unit tests, where `workspace` has its views as they were published. */
  readonly project?: RunContext;
}

export function newRunContext(state: State, analysis: Analysis, listener: Listener): RunContext {
  const { workspace } = state;
  const inputs = new Inputs(state, (problem) => listener.warn(problem));
  const [fileKeys, changedRows] = [new FileKeys(workspace), new ChangedRows(workspace.warehouse)];
  return { workspace, state, analysis: analysis.with(inputs), inputs, fileKeys, changedRows, listener };
}

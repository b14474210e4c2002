import { perform } from '../call.ts';
import { type Restored, restoreTable } from '../maintenance.ts';
import type { CallOptions, Where } from '../options.ts';
import { checkArgument, TEXT, wholeNumber } from '../rules.ts';

export interface RestoreOptions extends CallOptions {
  /** The version to go back to. */
  readonly version: number;
}

const VERSION = wholeNumber(0);

export function restore(where: Where, table: string, options: RestoreOptions): Promise<Restored> {
  return perform(where, options, { version: VERSION }, (call) => {
    checkArgument('table', table, TEXT);
    checkArgument('version', options.version, VERSION);
    return call.withWorkspace((workspace) => restoreTable(workspace, table, options.version), { noFallback: true });
  });
}

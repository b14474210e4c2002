import { perform } from '../call.ts';
import { checkFreshness, type FreshnessResult } from '../freshness.ts';
import type { SelectOptions, Where } from '../options.ts';
import { SELECTION } from '../rules.ts';

export function freshness(where: Where, options: SelectOptions = {}): Promise<{ results: FreshnessResult[] }> {
  return perform(where, options, SELECTION, (call) =>
    call.withWorkspace(async (workspace) => {
      if (workspace.target.generate !== undefined) call.emit({ type: 'synthetic' });
      return { results: await checkFreshness(workspace, options, call.warn) };
    }),
  );
}

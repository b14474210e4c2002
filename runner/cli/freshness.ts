import { checkFreshness } from '../api/freshness.ts';
import { openWorkspace } from '../workspace/workspace.ts';
import { formatFreshness } from '../report/listings.ts';
import type { SelectionFlags } from './flags.ts';
import type { Terminal } from './terminal.ts';

export function freshness(flags: SelectionFlags, terminal: Terminal): Promise<number> {
  return terminal.withTarget(async (target) => {
    if (target.target.generate !== undefined) terminal.noteSynthetic(target);
    const results = await checkFreshness(await openWorkspace(target, flags.vars), flags, (problem) =>
      terminal.warn(problem),
    );
    terminal.answer({ results }, (screen) => formatFreshness(screen, results, target.root));
    return results.some(({ status }) => status === 'error') ? 1 : 0;
  });
}

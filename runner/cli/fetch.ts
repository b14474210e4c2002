import { executeFetch, type FetchOptions } from '../api/fetch.ts';
import { openWorkspace } from '../workspace/workspace.ts';
import { fetchListener, formatFetchSummary } from '../report/fetch.ts';
import type { SharedFlags } from './flags.ts';
import type { Terminal } from './terminal.ts';

export interface FetchFlags extends SharedFlags, Omit<FetchOptions, 'signal'> {}

export function fetch(flags: FetchFlags, terminal: Terminal): Promise<number> {
  return terminal.withTarget(
    async (opened) => {
      const workspace = await openWorkspace(opened, flags.vars);
      const listener = fetchListener(terminal.screen, opened.target.name);
      const report = await executeFetch(workspace, { ...flags, signal: terminal.signal }, listener);
      terminal.answer(report, () => formatFetchSummary(report));
      return report.status === 'error' ? 1 : 0;
    },
    { noFallback: true },
  );
}

import { perform } from '../call.ts';
import { type HistoryEntry, tableHistory } from '../history.ts';
import type { CallOptions, Where } from '../options.ts';
import { checkArgument, TEXT } from '../rules.ts';

export function history(where: Where, table: string, options: CallOptions = {}): Promise<HistoryEntry[]> {
  return perform(where, options, {}, async (call) => {
    checkArgument('table', table, TEXT);
    const { entries, synthetic } = await call.withPublished((target) => tableHistory(target, table));
    if (synthetic) call.emit({ type: 'synthetic' });
    return entries;
  });
}

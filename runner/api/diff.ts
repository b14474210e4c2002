import { diffTable, type TableDiff } from '../read/version-diff.ts';
import { perform } from './call/call.ts';
import type { CallOptions, Where } from './call/options.ts';
import { checkArgument, type Rules, TEXT, wholeNumber } from './call/rules.ts';

export interface DiffOptions extends CallOptions {
  /** Versions. By default `to` is the last, and `from` the one before it. */
  readonly from?: number;
  readonly to?: number;
  /** How many added and removed rows to give: 5 by default. */
  readonly limit?: number;
}

const RULES: Rules<DiffOptions> = { from: wholeNumber(0), to: wholeNumber(0), limit: wholeNumber(0) };

export function diff(where: Where, table: string, options: DiffOptions = {}): Promise<TableDiff> {
  return perform(where, options, RULES, async (call) => {
    checkArgument('table', table, TEXT);
    const { from, to, limit: sampleRows = 5 } = options;
    const found = await call.withPublished((target) => diffTable(target, table, { from, to, sampleRows }));
    if (found.synthetic) call.emit({ type: 'synthetic' });
    return found;
  });
}

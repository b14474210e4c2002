import { formatMoment } from '../base/time.ts';
import { findTable } from '../store/versions/find.ts';
import type { Versions } from '../store/versions/version.ts';
import { perform } from './call/call.ts';
import type { CallOptions, Where } from './call/options.ts';
import { checkArgument, TEXT } from './call/rules.ts';

export interface HistoryEntry {
  readonly version: number;
  readonly timestamp: string;
  readonly operation: string;
  readonly rows: number;
  readonly files: number;
  readonly files_added: number;
  readonly files_removed: number;
  readonly reason: string;
  /** False once a vacuum has taken one of its files. */
  readonly readable: boolean;
}

/** A table's versions, newest first. */
export function history(where: Where, name: string, options: CallOptions = {}): Promise<HistoryEntry[]> {
  return perform(where, options, {}, (call) => {
    checkArgument('table', name, TEXT);
    return call.withPublished(async ({ warehouse }) => {
      const table = await findTable(warehouse, name);
      if ((await table.current())?.built?.synthetic) call.emit({ type: 'synthetic' });
      return (await entriesOf(table)).reverse();
    });
  });
}

async function entriesOf(table: Versions): Promise<HistoryEntry[]> {
  const lines = await table.history();
  const lost = new Set((await table.lost(lines.flatMap(({ added }) => added))).map(({ path }) => path));
  let lacking = 0;
  return lines.map(({ version, timestamp, operation, rows, files, added, removed, reason }): HistoryEntry => {
    lacking += added.filter(({ path }) => lost.has(path)).length - removed.filter(({ path }) => lost.has(path)).length;
    const counts = { rows, files, files_added: added.length, files_removed: removed.length };
    return { version, timestamp: formatMoment(timestamp), operation, ...counts, reason, readable: lacking === 0 };
  });
}

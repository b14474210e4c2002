import type { Command } from 'commander';
import type { HistoryEntry } from '../../api/index.ts';
import type { Screen } from '../../report/style.ts';
import { formatTable } from '../../report/table.ts';
import { examples } from '../flags.ts';
import { handle } from '../handle.ts';

export function history(program: Command): void {
  const command = program
    .command('history')
    .description("list a table's versions")
    .argument('<model>', 'model or layer.model')
    .addHelpText('after', examples('taxi history orders'));
  handle<object, [string]>(command, async (terminal, _, model) => {
    const entries = await terminal.project.history(model, terminal.call);
    terminal.answer(entries, (screen) => formatHistory(screen, entries));
  });
}

function formatHistory(screen: Screen, entries: readonly HistoryEntry[]): string[] {
  const rows = entries.map((entry) => ({
    version: entry.version,
    time: entry.timestamp,
    rows: entry.rows,
    files: `+${entry.files_added} -${entry.files_removed}`,
    why: entry.readable ? entry.reason : `${entry.reason} (vacuumed)`,
  }));
  return formatTable(screen, rows, { friendly: true });
}

import type { Command } from 'commander';
import type { DiffOptions, TableDiff } from '../../api/index.ts';
import { formatCount, plural } from '../../base/format.ts';
import { paint, printable, type Screen } from '../../report/style.ts';
import { formatTable } from '../../report/table.ts';
import { examples, wholeNumber } from '../flags.ts';
import { handle } from '../handle.ts';

export function diff(program: Command): void {
  const command = program
    .command('diff')
    .description('compare two versions of a table')
    .argument('<model>', 'model or layer.model')
    .argument('[from]', 'a version (default: the one before the last)', wholeNumber(0))
    .argument('[to]', 'a version (default: the last)', wholeNumber(0))
    .option('--limit <n>', 'how many added and removed rows to show (default: 5)', wholeNumber(0))
    .addHelpText('after', examples('taxi diff orders', 'taxi diff orders 2 5'));
  handle<DiffOptions, [string, number?, number?]>(command, async (terminal, flags, model, from, to) => {
    const found = await terminal.project.diff(model, { ...flags, from, to, ...terminal.call });
    terminal.answer(found, (screen) => formatDiff(screen, found));
  });
}

function formatDiff(screen: Screen, diff: TableDiff): string[] {
  const { table, from, to, schema } = diff;
  const columns = schema.map((change) => {
    const line =
      change.from === null
        ? `+ ${change.column} ${change.to}`
        : change.to === null
          ? `- ${change.column} ${change.from}`
          : `~ ${change.column} ${change.from} → ${change.to}`;
    return `  ${printable(line)}`;
  });
  const sample = (tint: 'green' | 'red', word: string, count: number, rows: TableDiff['sample_added']): string[] =>
    count === 0
      ? []
      : [
          '',
          paint(screen, tint, `${plural(count, 'row')} ${word}`),
          ...(rows.length > 0 ? formatTable(screen, rows, { indent: '  ', width: screen.width }) : []),
        ];
  return [
    `${paint(screen, 'bold', printable(table))} · version ${from.version} → ${to.version} · ${formatCount(from.rows)} → ${plural(to.rows, 'row')}`,
    ...(schema.length > 0 ? ['', 'Columns changed; rows are compared by the others', ...columns] : []),
    ...sample('green', 'added', diff.rows_added, diff.sample_added),
    ...sample('red', 'removed', diff.rows_removed, diff.sample_removed),
    ...(diff.rows_added + diff.rows_removed === 0 ? ['No row differs.'] : []),
  ];
}

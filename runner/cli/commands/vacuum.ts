import type { Command } from 'commander';
import type { VacuumOptions, VacuumReport } from '../../api/index.ts';
import { formatBytes, listSome, plural } from '../../base/format.ts';
import { total } from '../../report/run-report.ts';
import { printable, type Screen } from '../../report/style.ts';
import { formatTable } from '../../report/table.ts';
import { examples, withSelection } from '../flags.ts';
import { handle } from '../handle.ts';

export function vacuum(program: Command): void {
  const command = withSelection(program.command('vacuum'))
    .description('delete old versions and run reports')
    .option('--keep <age>', 'keep this much history, such as 7d or 0 (default: 30d)')
    .option('--drop-orphans', 'also delete tables whose model is gone, but never a snapshot or a kept source')
    .option('--dry-run', 'show what would be deleted')
    .addHelpText(
      'after',
      examples(
        'taxi vacuum --dry-run',
        'taxi vacuum --keep 7d --drop-orphans',
        'taxi vacuum --keep 0 --select source:shop.customers+',
      ),
    );
  handle<VacuumOptions>(command, async (terminal, flags) => {
    const report = await terminal.project.vacuum({ ...flags, ...terminal.call });
    terminal.answer(report, (screen) => formatVacuumed(screen, report));
  });
}

function formatVacuumed(screen: Screen, { tables, runs, branches, dry_run: dryRun }: VacuumReport): string[] {
  const held = branches.map(({ name, tables: own }) =>
    printable(`Branch ${name} keeps rows of ${listSome(own)} that main does not have. Build it again, or drop it.`),
  );
  if (tables.length + runs === 0) return ['Nothing to delete.', ...held];
  const rows = tables.map(({ table, files, bytes, dropped, kept_for: keptFor, snapshot }) => ({
    table,
    files,
    size: formatBytes(bytes),
    what: snapshot
      ? `kept: a ${table.startsWith('snapshots.') ? 'snapshot' : 'kept source'}'s history`
      : dropped
        ? 'the whole table'
        : keptFor
          ? `kept for branch ${listSome(keptFor)}`
          : 'old versions and drafts',
  }));
  const [files, bytes] = [total(tables, (table) => table.files), total(tables, (table) => table.bytes)];
  const sum = `${plural(files, 'file')}, ${formatBytes(bytes)}${runs > 0 ? `, and the reports of ${plural(runs, 'run')}` : ''}`;
  return [
    ...(rows.length > 0 ? formatTable(screen, rows, { friendly: true }) : []),
    dryRun ? `Would delete ${sum}. Nothing was deleted.` : `Deleted ${sum}.`,
    ...held,
  ];
}

import type { Command } from 'commander';
import type { VacuumOptions, VacuumReport } from '../../api/index.ts';
import { formatBytes, listSome, plural } from '../../base/format.ts';
import { total } from '../../report/run-report.ts';
import type { Screen } from '../../report/style.ts';
import { formatTable } from '../../report/table.ts';
import { examples } from '../flags.ts';
import { handle } from '../handle.ts';

export function vacuum(program: Command): void {
  const command = program
    .command('vacuum')
    .description('delete the files of old versions')
    .option('--keep <age>', 'keep this much history, such as 7d or 0 (default: 30d)')
    .option('--drop-orphans', 'also delete tables whose model is gone, but never a snapshot')
    .option('--dry-run', 'show what would be deleted')
    .addHelpText('after', examples('taxi vacuum --dry-run', 'taxi vacuum --keep 7d --drop-orphans'));
  handle<VacuumOptions>(command, async (terminal, flags) => {
    const report = await terminal.project.vacuum({ ...flags, ...terminal.call });
    terminal.answer(report, (screen) => formatVacuumed(screen, report));
  });
}

function formatVacuumed(screen: Screen, { tables, dry_run: dryRun }: VacuumReport): string[] {
  if (tables.length === 0) return ['Nothing to delete.'];
  const rows = tables.map(({ table, files, bytes, dropped, kept_for: branches, snapshot }) => ({
    table,
    files,
    size: formatBytes(bytes),
    what: snapshot
      ? "kept: a snapshot's history"
      : dropped
        ? 'the whole table'
        : branches
          ? `kept for branch ${listSome(branches)}`
          : 'old versions and drafts',
  }));
  const [files, bytes] = [total(tables, (table) => table.files), total(tables, (table) => table.bytes)];
  const sum = `${plural(files, 'file')}, ${formatBytes(bytes)}`;
  return [
    ...formatTable(screen, rows, { friendly: true }),
    dryRun ? `Would delete ${sum}. Nothing was deleted.` : `Deleted ${sum}.`,
  ];
}

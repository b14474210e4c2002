import type { Command } from 'commander';
import type { PushOptions, PushReport } from '../../api/index.ts';
import { formatSeconds, plural } from '../../base/format.ts';
import { printable, type Screen } from '../../report/style.ts';
import { formatTable } from '../../report/table.ts';
import { examples, withSelection } from '../flags.ts';
import { handle } from '../handle.ts';

export function push(program: Command): void {
  const command = withSelection(program.command('push').description('copy published tables into PostgreSQL'))
    .requiredOption('--database <name>', "one of the target's databases")
    .option('--full-refresh', 'send all rows, whatever was pushed before')
    .option('--dry-run', 'show what would be sent')
    .addHelpText('after', examples('taxi push --database bi --select gold'));
  handle<PushOptions>(command, async (terminal, flags) => {
    const report = await terminal.project.push({ ...flags, ...terminal.call });
    terminal.answer(report, (screen) => formatPushed(screen, report));
  });
}

function formatPushed(screen: Screen, { database, dry_run: dryRun, seconds, tables }: PushReport): string[] {
  const rows = tables.map(({ table, status, reason, rows: total, rows_sent: sent, rows_deleted: deleted }) => ({
    table,
    rows: total,
    sent,
    deleted,
    what: reason === undefined ? status : `${status}: ${reason}`,
  }));
  const changed = plural(tables.filter(({ status }) => status !== 'unchanged').length, 'table');
  const name = printable(database);
  return [
    ...formatTable(screen, rows, { friendly: true }),
    dryRun
      ? `Would change ${changed} in ${name}. Nothing was sent.`
      : `Changed ${changed} in ${name}, in ${formatSeconds(seconds)}.`,
  ];
}

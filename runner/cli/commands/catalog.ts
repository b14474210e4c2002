import type { Command } from 'commander';
import type { CatalogOptions } from '../../api/index.ts';
import { plural } from '../../base/format.ts';
import { examples } from '../flags.ts';
import { handle } from '../handle.ts';

export function catalog(program: Command): void {
  const command = program
    .command('catalog')
    .description('write a DuckDB file with a view for each table, for notebooks and BI tools')
    .option('--output <file>', 'the file to write (default: lake.duckdb)')
    .addHelpText('after', examples('taxi catalog --output lake.duckdb', 'duckdb -readonly lake.duckdb'));
  handle<CatalogOptions>(command, async (terminal, flags) => {
    const report = await terminal.project.catalog({ ...flags, ...terminal.call });
    terminal.answer(report, () => [
      `Wrote ${plural(report.views.length, 'view')} to ${report.path}`,
      'Open it read-only. It shows each later run; make it again when models or their columns change.',
    ]);
  });
}

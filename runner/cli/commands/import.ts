import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { importDbt, type ImportOptions, UsageError } from '../../api/index.ts';
import { formatImport } from '../../report/import.ts';
import { formatProblem } from '../../report/problems.ts';
import { examples } from '../flags.ts';
import { handle } from '../handle.ts';

/** What to type for each of dbt's commands that is none here. */
const INSTEAD = {
  seed: '`taxi run` and `taxi build` load the seeds with the models. For one alone, type `taxi run --select <seed>`.',
  deps: 'There are no packages to install. `taxi import dbt` brings along what a dbt project uses of them.',
  snapshot:
    '`taxi run` and `taxi build` take the snapshots with the models. For one alone, type `taxi run --select <snapshot>`.',
};

/** For one who types a command in the folder of a dbt project. */
function importHint(): string | undefined {
  if (!existsSync('dbt_project.yml') || existsSync('project.yml')) return undefined;
  return 'This is a dbt project. To import it, type `dbt compile --full-refresh`, then `taxi import dbt . ../<new folder>`.';
}

export function importFromDbt(program: Command): void {
  const command = program
    .command('import')
    .description('start a project from the files of another tool')
    .command('dbt')
    .description('write a project that gives the rows of a dbt project, after `dbt compile --full-refresh`')
    .argument('<dbt-dir>', 'the dbt project, which is only read')
    .argument('<new-dir>', 'a new or empty folder')
    .option('--manifest <file>', "dbt's manifest.json, if it is not in the project's target folder")
    .option('--database <file>', "dbt's DuckDB file, instead of the one in its profiles.yml")
    .addHelpText(
      'after',
      examples('taxi import dbt shop_dbt shop', 'taxi import dbt . ../shop --database prod.duckdb'),
    );
  handle<ImportOptions, [string, string]>(command, async (terminal, flags, from, to) => {
    const report = await importDbt(from, to, { ...flags, ...terminal.call });
    terminal.answer(report, (screen) => formatImport(screen, report));
    terminal.print(
      report.errors.flatMap((problem) => formatProblem(terminal.errors, 'error', problem, to)),
      terminal.errors,
    );
    return report.errors.length > 0 ? 1 : 0;
  });
}

export function dbtCommands(program: Command): void {
  program.addHelpText('after', () => importHint()?.replace(/^/, '\n') ?? '');
  for (const [name, instead] of Object.entries(INSTEAD)) {
    const command = program
      .command(name, { hidden: true })
      .allowUnknownOption()
      .allowExcessArguments()
      .helpOption(false);
    handle(command, async () => {
      const hint = [instead, importHint()].filter(Boolean).join('\n');
      throw new UsageError({ message: `\`${name}\` is a command of dbt's, and not needed here`, hint });
    });
  }
}

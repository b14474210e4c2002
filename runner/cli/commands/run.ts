import { type Command, Option } from 'commander';
import type { RunOptions, RunReport, TaxiEvent } from '../../api/index.ts';
import { listSome } from '../../base/format.ts';
import { printRun } from '../../report/run-text.ts';
import { shortPath } from '../../report/summary.ts';
import { examples, wholeNumber, withSelection } from '../flags.ts';
import { handle } from '../handle.ts';
import { INTERRUPTED, type Terminal } from '../terminal.ts';

type Name = RunReport['command'];

type RunFlags = RunOptions & { readonly quiet?: boolean };

const EXIT_CODES: Readonly<Record<RunReport['status'], number>> = { success: 0, error: 1, interrupted: INTERRUPTED };

export function run(program: Command): void {
  const verify = new Option('--verify', 'compare the tables with a full rebuild, and write nothing');
  withWriting(declare(program, 'run', 'build the models that are out of date'))
    .addOption(verify.conflicts(['dryRun', 'fullRefresh']))
    .addHelpText(
      'after',
      examples(
        'taxi run',
        'taxi run --select gold+',
        'taxi run --raw ~/files --warehouse ~/tables',
        'taxi run --dry-run',
      ),
    );
}

export function test(program: Command): void {
  declare(program, 'test', 'run the data tests and unit tests').addHelpText(
    'after',
    examples('taxi test', 'taxi test --select silver', 'taxi test --select test_type:unit'),
  );
}

export function build(program: Command): void {
  withWriting(declare(program, 'build', 'build and test each model, and publish it only if it passes')).addHelpText(
    'after',
    examples('taxi build', 'taxi build --select +gold --fail-fast'),
  );
}

function declare(program: Command, name: Name, description: string): Command {
  const command = withSelection(program.command(name).description(description))
    .option('-x, --fail-fast', 'stop at the first failure')
    .option('-q, --quiet', 'print only what failed, was held back or warned')
    .option('--warn-error', 'make a failure of each warning')
    .option('--threads <n>', 'how many models or tests run side by side', wholeNumber(1));
  handle<RunFlags & { readonly watch?: boolean }>(command, (terminal, { watch, ...options }) =>
    watch && name !== 'test' ? runOnChanges(terminal, name, options) : runOnce(terminal, name, options),
  );
  return command;
}

function withWriting(command: Command): Command {
  return command
    .option('-f, --full-refresh', 'rebuild the selection whether or not it is out of date')
    .option('--allow-removals', 'drop the rows of raw files that are gone')
    .option('--atomic', 'publish nothing if anything fails')
    .option('--dry-run', 'show what is out of date and why, and write nothing')
    .addOption(new Option('--watch', 'run again whenever the project or a raw file changes').conflicts('json'));
}

function printer({ screen, debug, where }: Terminal, command: Name, options: RunFlags): (event: TaxiEvent) => void {
  const { projectDir, target, branch, raw, warehouse, vars } = where;
  const flags = Object.entries({ 'project-dir': projectDir, target, branch, raw, warehouse, vars }).flatMap(
    ([name, value]) => (value === undefined ? [] : [`--${name}`, String(value)]),
  );
  // The printer passes over the types that it does not know.
  return printRun(screen, { ...options, command, debug, flags }) as (event: TaxiEvent) => void;
}

async function runOnce(terminal: Terminal, command: Name, { quiet, ...options }: RunFlags): Promise<number> {
  const print = printer(terminal, command, { ...options, quiet });
  let told: RunReport | undefined;
  const call = terminal.callWith((event) => {
    if (event.type === 'report') told = event.report;
    print(event);
  });
  try {
    const report = await terminal.project[command]({ ...options, ...call });
    terminal.answer(report, () => []);
    return EXIT_CODES[report.status];
  } catch (error) {
    return terminal.fail(error, told);
  }
}

function runOnChanges(terminal: Terminal, command: 'run' | 'build', { quiet, ...options }: RunFlags): Promise<void> {
  const print = printer(terminal, command, { ...options, quiet });
  const show = (event: TaxiEvent): void => {
    if (event.type === 'changed') terminal.print(['', `Changed: ${listSome(event.paths.map(shortPath))}`]);
    else if (event.type === 'copying') terminal.note(`Waiting for ${event.path} to be copied…`);
    else if (event.type === 'watching') terminal.print(['Watching for changes. Ctrl-C stops.']);
    else if (event.type === 'failed') terminal.fail(event.error);
    else print(event);
  };
  return terminal.project.watch(command, { ...options, ...terminal.callWith(show) });
}

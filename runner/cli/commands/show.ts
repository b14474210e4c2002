import { type Command, Option } from 'commander';
import type { ShowOptions, TaxiEvent } from '../../api/index.ts';
import { listSome, plural } from '../../base/format.ts';
import { LiveLines } from '../../report/live.ts';
import { examples, formulaGuardOption, wholeNumber } from '../flags.ts';
import { handle } from '../handle.ts';
import { printPages, type QueryStyle } from '../query-output.ts';

interface ShowFlags extends ShowOptions, QueryStyle {
  readonly select?: string;
}

export function show(program: Command): void {
  const command = program
    .command('show')
    .description("show a model's first rows or a test's failing rows, as the project is now; publishes nothing")
    .argument('[name]', 'a model, seed, snapshot, source or test')
    // As dbt spells it.
    .addOption(new Option('-s, --select <name>').hideHelp())
    .option('--cte <name>', 'stop at this CTE of the model')
    .option('--inline <sql>', 'run this template instead')
    .option('--limit <n>', "how many rows, or all (default: 10, or all of a test's)", (text) =>
      text === 'all' ? text : wholeNumber(0)(text),
    )
    .addOption(
      new Option('--format <format>', 'how to print the rows').choices(['table', 'csv', 'json']).default('table'),
    )
    .addOption(formulaGuardOption())
    .addHelpText(
      'after',
      examples(
        'taxi show orders',
        'taxi show orders --cte paid',
        'taxi show unique_orders_id --format csv',
        `taxi show --inline 'select count(*) from {{ref "orders"}}'`,
      ),
    );
  handle<ShowFlags, [string?]>(command, async (terminal, { format, formulaGuard, select, ...flags }, name = select) => {
    const live = new LiveLines(terminal.errors);
    const [unpublished, notes]: [string[], string[]] = [[], []];
    const follow = (event: TaxiEvent): void => {
      if (event.type === 'started' || event.type === 'ended') live.follow(event);
      else if (event.type === 'warning') terminal.warn(event.problem);
      else if (event.type === 'debug' && terminal.debug) terminal.note(event.text);
      else if (event.type === 'finished' && event.results[0]?.status === 'success') unpublished.push(event.label);
      else if (event.type === 'limited')
        notes.push(`There are more than ${plural(event.rows, 'row')}. --limit all gives them.`);
    };
    const { showPages } = await import('../../api/show.ts');
    // The rows were asked for by number, so a terminal gets them all.
    const screen = { ...terminal.screen, isTerminal: false };
    await showPages(terminal.where, { ...flags, name, ...terminal.callWith(follow) }, (pages) =>
      printPages(pages, { format: terminal.json ? 'json' : format, formulaGuard }, terminal, screen),
    );
    if (unpublished.length > 0)
      notes.push(`This is with new rows of ${listSome(unpublished)}, which are not published.`);
    for (const note of notes) terminal.note(note);
  });
}

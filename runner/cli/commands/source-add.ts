import { type Command, InvalidArgumentError } from 'commander';
import type { AddedSource, AddSourceOptions } from '../../api/index.ts';
import { listSome, plural } from '../../base/format.ts';
import { formatProblem } from '../../report/problems.ts';
import { printable, type Screen } from '../../report/style.ts';
import { examples } from '../flags.ts';
import { group, handle } from '../handle.ts';

export function sourceAdd(program: Command): void {
  const command = group(program, 'source')
    .command('add')
    .description('declare raw files or a database table as a source, with a first model and its tests')
    .argument(
      '<glob...>',
      'the files, within the raw folder; quote it so that later files fit too. With --database, a table or a query',
    )
    .requiredOption('--name <source.table>', 'what to call it')
    .option('--read <key=value>', 'a key of `read` that the files cannot show; may be repeated', addKey)
    .option('--database <name>', "one of the target's databases")
    .option('--cursor <column>', 'with --database: fetch only the rows in which this column has grown')
    .option('--overlap <span>', 'with --cursor: how late a row may commit (default for a time: 5m)')
    .option('--add-columns', 'for a table that is declared: write the columns that it has gained into its YAML')
    .option('--no-model', 'write the declaration alone')
    .option('--dry-run', 'show the declaration, and write nothing')
    .addHelpText(
      'after',
      examples(
        "taxi source add 'orders_*.csv' --name shop.orders",
        'taxi source add budget.xlsx --name plan.costs --read sheet=2024',
        'taxi source add public.orders --database shop --cursor updated_at --name shop.orders',
      ),
    );
  handle<AddSourceOptions, [string[]]>(command, async (terminal, flags, globs) => {
    const added = await terminal.project.addSource(globs, { ...flags, ...terminal.call });
    terminal.answer(added, (screen) => formatAdded(screen, added, flags.dryRun === true));
    return added.errors.length > 0 ? 1 : 0;
  });
}

function addKey(text: string, read: Readonly<Record<string, unknown>> = {}): Record<string, unknown> {
  const [, key, value = ''] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  if (key === undefined) throw new InvalidArgumentError('Expected a key and its value, as in sheet=Orders.');
  if (key === 'null_values' || key === 'left_out') return { ...read, [key]: [read[key] ?? [], value].flat() };
  if (key === 'header_line') return { ...read, [key]: value === '' ? value : Number(value) };
  const isFlag = /^(trim|provenance|keep_empty_text)$/.test(key) && /^(true|false)$/.test(value);
  return { ...read, [key]: isFlag ? value === 'true' : value === '\\t' ? '\t' : value };
}

function formatAdded(screen: Screen, added: AddedSource, dryRun: boolean): string[] {
  const { name, files, rows, yaml, written, checks, errors } = added;
  const tests = Object.entries(added.tests).map(([column, own]) => `${column} ${own.join(' and ')}`);
  const isFetched = files.length === 0;
  const wrote = [
    `${dryRun ? 'Would write' : 'Wrote'} ${written.join(', ')}.`,
    tests.length > 0
      ? `Tests that the ${isFetched ? 'primary key bears' : 'files bear'} out: ${tests.join('; ')}.`
      : '',
    dryRun || errors.length > 0
      ? ''
      : `${isFetched ? '`taxi fetch` brings its rows, and ' : ''}\`taxi build\` loads it.`,
  ];
  const has = isFetched ? 'table has' : 'files have';
  const isGainful = added.columns.length + added.grown.length > 0;
  const compared = [
    ...added.widen.map((column) => `Column ${column.name} now needs the type ${column.data_type}.`),
    ...added.grown.map((column) => `Column ${column.name} has gained fields, and with them is ${column.data_type}.`),
    added.columns.length > 0 ? `The ${has} gained the columns above.` : '',
    isGainful && written.length === 0 ? 'To load what was gained, run this again with --add-columns.' : '',
    written.length > 0
      ? `${dryRun ? 'Would add' : 'Added'} what was gained to ${written.join(', ')}.`
      : `${name} is declared already${added.status === 'unchanged' ? `, and ${isFetched ? 'has' : 'its files have'} gained nothing` : ''}. Nothing was written.`,
  ];
  const sections = [
    [
      printable(
        `${name}: ${plural(rows, 'row')}${isFetched ? '' : ` in ${plural(files.length, 'file')} (${listSome(files)})`}`,
      ),
    ],
    yaml
      .split('\n')
      .filter(Boolean)
      .map((line) => `  ${printable(line)}`),
    checks.length > 0 ? ['To check:', ...checks.flatMap((check) => formatProblem(screen, 'warning', check))] : [],
    errors.length > 0
      ? ['A run would refuse this:', ...errors.flatMap((error) => formatProblem(screen, 'error', error))]
      : [],
    (added.status === 'added' ? wrote : compared).filter(Boolean).map(printable),
  ];
  return sections.filter((lines) => lines.length > 0).flatMap((lines, i) => (i > 0 ? ['', ...lines] : lines));
}

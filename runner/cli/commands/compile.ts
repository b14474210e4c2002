import type { Command } from 'commander';
import type { CompiledNode, CompileOptions } from '../../api/index.ts';
import { plural } from '../../base/format.ts';
import { paint, printable } from '../../report/style.ts';
import { examples, withResourceType, withSelection } from '../flags.ts';
import { handle } from '../handle.ts';
import { selectorOf } from './ls.ts';

export function compile(program: Command): void {
  const command = withResourceType(withSelection(program.command('compile')))
    .description('check the project, and print the SQL of its models')
    .option('--check', 'find unknown columns, type errors and broken contracts, with no data')
    .option('-o, --output <dir>', 'write a file for each model instead')
    .addHelpText(
      'after',
      examples('taxi compile --check', 'taxi compile --select gold', 'taxi compile --output compiled'),
    );
  handle<CompileOptions>(command, async (terminal, flags) => {
    const nodes = await terminal.project.compile({ ...flags, ...terminal.call });
    if (flags.check && flags.output === undefined) return terminal.answer(nodes, () => ['No error found.']);
    terminal.answer(nodes, (screen) =>
      flags.output === undefined
        ? nodes.flatMap((node) => [paint(screen, 'dim', headingOf(node)), node.sql, ''])
        : [`Wrote ${plural(nodes.length, 'file')} to ${flags.output}`],
    );
  });
}

function headingOf(node: CompiledNode): string {
  const upkeep = node.incremental === undefined ? '' : `, kept up to date ${printable(node.incremental)}`;
  return `-- ${selectorOf(node)} (${node.path})${upkeep}`;
}

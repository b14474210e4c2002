import type { Command } from 'commander';
import type { Restored, RestoreOptions } from '../../api/index.ts';
import { plural } from '../../base/format.ts';
import { printable } from '../../report/style.ts';
import { examples, wholeNumber } from '../flags.ts';
import { handle } from '../handle.ts';

export function restore(program: Command): void {
  const command = program
    .command('restore')
    .description('publish an old version of a table again')
    .argument('<model>', 'model or layer.model')
    .requiredOption('--version <n>', 'the version to go back to', wholeNumber(0))
    .addHelpText('after', examples('taxi restore orders --version 3'));
  handle<RestoreOptions, [string]>(command, async (terminal, flags, model) => {
    const restored = await terminal.project.restore(model, { ...flags, ...terminal.call });
    terminal.answer(restored, () => formatRestored(restored));
  });
}

function formatRestored({ table, restored, version, rows, rebuilt_because: because }: Restored): string[] {
  return [
    `${printable(table)} is as it was at version ${restored}: ${plural(rows, 'row')}, published as version ${version}.`,
    because === null
      ? 'The next run will leave it as it is, and update what it feeds.'
      : `The next run will rebuild it: ${printable(because)}.`,
  ];
}

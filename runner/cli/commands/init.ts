import type { Command } from 'commander';
import { initProject } from '../../api/index.ts';
import { plural } from '../../base/format.ts';
import { examples } from '../flags.ts';
import { handle } from '../handle.ts';

export function init(program: Command): void {
  const command = program
    .command('init')
    .description('start a project, and overwrite nothing')
    .argument('<dir>', 'its folder')
    .option('--blank', 'the smallest useful project, instead of the full one')
    .addHelpText('after', examples('taxi init lakehouse', 'taxi init --blank shop'));
  handle<{ readonly blank?: boolean }, [string]>(command, async (terminal, flags, folder) => {
    const { written, kept } = await initProject(folder, flags);
    terminal.answer({ folder, written, kept }, () => [
      `Wrote ${plural(written.length, 'file')} to ${folder === '.' ? 'this folder' : folder}.${kept.length > 0 ? ` Kept your ${kept.join(', ')}.` : ''}`,
      'In that folder, `taxi build` builds and tests the project, and `taxi docs serve` shows it.',
      ...(flags.blank
        ? ["For files of your own, put them in data/raw and run `taxi source add '*.csv' --name SOURCE.TABLE`."]
        : []),
    ]);
  });
}

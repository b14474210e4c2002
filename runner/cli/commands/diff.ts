import { type Command, Option } from 'commander';
import { type DiffOptions, UsageError } from '../../api/index.ts';
import { branchDiffMarkdown, formatBranchDiff, formatVersionDiff } from '../diff-output.ts';
import { examples, wholeNumber } from '../flags.ts';
import { handle } from '../handle.ts';

interface DiffFlags extends DiffOptions {
  readonly format: 'text' | 'markdown';
}

export function diff(program: Command): void {
  const format = new Option('--format <format>', "how to print a branch's differences");
  const command = program
    .command('diff')
    .description('compare a branch with main, or two versions of a table')
    .argument('[model]', 'model or layer.model (default on a branch: all that differ)')
    .argument('[from]', 'a version (default: the one before the last)', wholeNumber(0))
    .argument('[to]', 'a version (default: the last)', wholeNumber(0))
    .option('--limit <n>', 'how many added, removed and changed rows to show (default: 5)', wholeNumber(0))
    .addOption(format.choices(['text', 'markdown']).default('text'))
    .addHelpText(
      'after',
      examples(
        'taxi diff --branch new-rule',
        'taxi diff --branch new-rule --format markdown',
        'taxi diff orders',
        'taxi diff orders 2 5',
      ),
    );
  handle<DiffFlags, [string?, number?, number?]>(
    command,
    async (terminal, { format: shown, ...flags }, model, from, to) => {
      const { isOnBranch } = await import('../../api/names.ts');
      if (model === undefined || (from === undefined && (await isOnBranch(terminal.where)))) {
        const found = await terminal.project.diffBranch({ ...flags, model, ...terminal.call });
        return terminal.answer(found, (screen) =>
          shown === 'markdown' ? branchDiffMarkdown(found, model) : formatBranchDiff(screen, found, model),
        );
      }
      if (shown === 'markdown')
        throw new UsageError({
          message: '--format markdown is for a branch',
          hint: 'Give --branch NAME, and no versions.',
        });
      const found = await terminal.project.diff(model, { ...flags, from, to, ...terminal.call });
      terminal.answer(found, (screen) => formatVersionDiff(screen, found));
    },
  );
}

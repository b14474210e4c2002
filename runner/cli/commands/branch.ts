import type { Command } from 'commander';
import type { ListedBranch } from '../../api/index.ts';
import { formatBytes, listSome, plural } from '../../base/format.ts';
import type { Screen } from '../../report/style.ts';
import { formatTable } from '../../report/table.ts';
import { examples } from '../flags.ts';
import { group, handle } from '../handle.ts';

export function branchList(program: Command): void {
  const command = group(program, 'branch')
    .command('list')
    .description('list the branches, and the tables that each has of its own')
    .addHelpText('after', examples('taxi branch list'));
  handle(command, async (terminal) => {
    const branches = await terminal.project.branches(terminal.call);
    terminal.answer(branches, (screen) => formatBranches(screen, branches));
  });
}

export function branchDrop(program: Command): void {
  const command = group(program, 'branch')
    .command('drop')
    .description('delete a branch, and the files that it alone has')
    .argument('<name>', 'the branch')
    .addHelpText('after', examples('taxi branch drop new-rule'));
  handle<object, [string]>(command, async (terminal, _, name) => {
    const dropped = await terminal.project.dropBranch(name, terminal.call);
    terminal.answer(dropped, () => [
      `Dropped branch ${name}, and deleted ${plural(dropped.files, 'file')}, ${formatBytes(dropped.bytes)}.`,
    ]);
  });
}

function formatBranches(screen: Screen, branches: readonly ListedBranch[]): string[] {
  if (branches.length === 0) return ['There is no branch. `taxi run --branch NAME` starts one.'];
  const rows = branches.map(({ name, updated_at: updated, tables, bytes, behind }) => ({
    branch: name,
    updated,
    size: formatBytes(bytes),
    main: behind ? 'has moved on' : 'caught up',
    'own tables': listSome(tables) || 'none',
  }));
  return formatTable(screen, rows);
}

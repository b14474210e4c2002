import type { Command } from 'commander';
import type { Erased, EraseOptions } from '../../api/index.ts';
import { listSome, plural } from '../../base/format.ts';
import { groupBy } from '../../base/promises.ts';
import { printable } from '../../report/style.ts';
import { examples } from '../flags.ts';
import { handle } from '../handle.ts';

export function erase(program: Command): void {
  const command = program
    .command('erase')
    .description('take rows out of a kept source or a snapshot')
    .argument('<table>', 'source.table, or a snapshot')
    .requiredOption('--where <sql>', 'a condition that the rows meet')
    .option('--dry-run', 'count the rows, and change nothing')
    .addHelpText('after', examples('taxi erase shop.orders --where "customer_id = 42" --dry-run'));
  handle<EraseOptions, [string]>(command, async (terminal, flags, table) => {
    const erased = await terminal.project.erase(table, { ...flags, ...terminal.call });
    terminal.answer(erased, () => formatErased(erased).map(printable));
  });
}

const ADVICE: Readonly<Record<Erased['copies'][number]['kind'], string>> = {
  branch: 'Build it again after main, or drop it.',
  'raw file': 'Delete or correct it, or its rows may be loaded again.',
  snapshot: 'Erase them there too.',
  'kept source': 'Erase them there too.',
  orphan: 'It has no model, so only `taxi vacuum --drop-orphans` clears it.',
};

function formatErased({ table, dry_run: dryRun, rows, version, quarantined, copies }: Erased): string[] {
  const bad = quarantined.erased > 0 ? ` and ${plural(quarantined.erased, 'quarantined row')}` : '';
  const places = [...groupBy(copies, ({ kind, certain }) => `${kind} ${certain}`).values()].flatMap((some) => {
    const [names, [first]] = [
      listSome(
        some.map(({ name }) => name),
        20,
      ),
      some,
    ];
    if (!first) return [];
    const start = first.certain ? 'Such rows are still in' : 'The condition could not be tested in';
    return `${start} the ${first.kind} ${names}. ${ADVICE[first.kind]}`;
  });
  return [
    `${dryRun ? 'Would erase' : 'Erased'} ${plural(rows, 'row')}${bad} from ${table}.${dryRun ? ' Nothing was changed.' : ''}`,
    ...places,
    ...(quarantined.left > 0
      ? [`The quarantine keeps ${plural(quarantined.left, 'row')}, with no value that only the erased rows have.`]
      : []),
    ...(version === null
      ? []
      : ['To clear them from models and old versions, run `taxi build` and `taxi vacuum --keep 0`.']),
  ];
}

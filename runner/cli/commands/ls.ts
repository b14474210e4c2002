import type { Command } from 'commander';
import type { ListedNode, ListOptions } from '../../api/index.ts';
import { paint, printable, type Screen } from '../../report/style.ts';
import { examples, withResourceType, withSelection } from '../flags.ts';
import { handle } from '../handle.ts';

export function ls(program: Command): void {
  const command = withResourceType(withSelection(program.command('ls')))
    .description('list the models, seeds, sources and tests that a selection picks')
    .alias('list')
    .addHelpText(
      'after',
      examples('taxi ls --select +gold --resource-type model', 'taxi ls --select result:error+ --json'),
    );
  handle<ListOptions>(command, async (terminal, flags) => {
    const nodes = await terminal.project.ls({ ...flags, ...terminal.call });
    terminal.answer(nodes, (screen) => formatNodes(screen, nodes));
  });
}

export function selectorOf({ resource_type: type, layer, name }: ListedNode): string {
  return type === 'source' ? `source:${name}` : layer === undefined ? name : `${layer}.${name}`;
}

/** Each line starts with a selector for its node. Piped, that is all that it has. */
function formatNodes(screen: Screen, nodes: readonly ListedNode[]): string[] {
  const selectors = nodes.map((node) => printable(selectorOf(node)));
  if (!screen.isTerminal) return selectors;
  const widest = selectors.reduce((most, selector) => Math.max(most, selector.length), 0);
  return nodes.map(
    (node, i) =>
      `${selectors[i]?.padEnd(Math.min(48, widest))}  ${paint(screen, 'dim', node.materialized ?? node.resource_type)}`,
  );
}

import { join } from 'node:path';
import { writeFileWhole } from '../base/files.ts';
import { plural } from '../base/format.ts';
import { labelOf, type Node } from '../compile/manifest.ts';
import { select } from '../workspace/selection.ts';
import { openWorkspace } from '../workspace/workspace.ts';
import { describeNode, formatNodes } from '../report/listings.ts';
import { paint } from '../report/style.ts';
import type { SelectionFlags } from './flags.ts';
import type { Terminal } from './terminal.ts';

export interface ListFlags extends SelectionFlags {
  readonly resourceType?: readonly string[];
  readonly output?: string;
}

export async function ls(flags: ListFlags, terminal: Terminal): Promise<void> {
  const nodes = await selected(flags, terminal);
  terminal.answer(nodes.map(describeNode), (screen) => formatNodes(screen, nodes));
}

export async function compile(flags: ListFlags, terminal: Terminal): Promise<void> {
  const queries = (await selected(flags, terminal)).filter((node) => node.type === 'model' || node.type === 'test');
  // A model brings its tests into a selection, but whoever asks for a model's SQL does not want theirs.
  const models = queries.filter((node) => node.type === 'model');
  const nodes = models.length > 0 && !flags.resourceType ? models : queries;
  const { output } = flags;
  for (const node of output === undefined ? [] : nodes) {
    const file = node.type === 'model' ? node.place.file : `tests/${encodeURIComponent(node.name)}.sql`;
    writeFileWhole(join(output ?? '', file), `${node.sql.text}\n`);
  }
  terminal.answer(
    nodes.map((node) => ({ ...describeNode(node), sql: node.sql.text })),
    (screen) =>
      output === undefined
        ? nodes.flatMap((node) => [paint(screen, 'dim', `-- ${labelOf(node)} (${node.place.file})`), node.sql.text, ''])
        : [`Wrote ${plural(nodes.length, 'file')} to ${output}`],
  );
}

function selected(flags: ListFlags, terminal: Terminal): Promise<Node[]> {
  return terminal.withTarget(async (target) => {
    const nodes = await select(await openWorkspace(target, flags.vars), flags);
    return nodes.filter((node) => flags.resourceType?.includes(node.type) ?? true);
  });
}

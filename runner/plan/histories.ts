// What snapshots and kept sources share: nothing could build them again.
import type { Problem } from '../base/errors.ts';
import { listSome, plural } from '../base/format.ts';
import { type BuiltNode, type HistoryNode, isHistory, labelOf } from '../compile/manifest.ts';
import { PROVENANCE_COLUMNS } from '../sources/declare/spec.ts';
import { ownerFinder } from '../sources/load/match.ts';
import { deliveriesOf } from '../store/versions/deliveries.ts';
import { holdsHistory, kindOfHistory } from '../store/versions/kept-history.ts';
import { digestOfContents, KEPT_LAYER, SNAPSHOT_LAYER, type Version } from '../store/versions/version.ts';
import type { State } from '../workspace/state.ts';

/** Main's history, and the mark of a version that goes on from it. */
export async function historyInMain(node: HistoryNode, state: State): Promise<{ head?: Version; follows: string }> {
  const head = await (await state.workspace.warehouse.mainCatalog()).head(node);
  return { head, follows: head ? digestOfContents(head) : 'nothing' };
}

/** Whether this is a branch's own history, and main has recorded more since the two parted. */
export async function isBehindMain(version: Version | undefined, node: HistoryNode, state: State): Promise<boolean> {
  if (version?.draft === undefined || version !== state.head(node)) return false;
  return version.built?.follows !== (await historyInMain(node, state)).follows;
}

/** Models that would be built where a history lies. */
export async function findUsurpers(nodes: readonly BuiltNode[], { workspace }: State): Promise<Problem[]> {
  // Letter case is ignored because some file systems ignore it.
  const suspects = nodes.filter(
    (node) => !isHistory(node) && [SNAPSHOT_LAYER, KEPT_LAYER].includes(node.layer.toLowerCase()),
  );
  if (suspects.length === 0) return [];
  const main = await workspace.warehouse.mainCatalog();
  const problems: Problem[] = [];
  for (const table of await main.tables()) {
    const node = suspects.find((each) => labelOf(each).toLowerCase() === `${table.layer}.${table.name}`.toLowerCase());
    if (!node || !holdsHistory(await main.head(table))) continue;
    const message = `${labelOf(node)} holds the history of a ${kindOfHistory(table)}, which this model would replace`;
    problems.push({ message, place: node.place, hint: 'Give the model another name or another folder.' });
  }
  return problems;
}

/** The edits by which a kept source, or a model that reads one, would lose what only the warehouse has. */
export function findForgetting(nodes: readonly BuiltNode[], state: State): Problem[] {
  const keptIds = new Set(state.workspace.graph.nodes.flatMap(({ type, id }) => (type === 'kept' ? [id] : [])));
  const anyway = 'To go on without them, run with --allow-removals.';
  return nodes.flatMap((node): Problem[] => {
    const [stored, { place }] = [state.current(node), node];
    if (node.type !== 'kept') {
      const ids = Object.keys(stored?.built?.tables ?? {}).filter((id) => id.startsWith('source.') && !keptIds.has(id));
      return ids.map((id) => ({
        message: `${labelOf(node)} has rows of ${id.slice('source.'.length)}, which is no longer declared with \`files.keep\``,
        place,
        hint: `Declare it so again, or start the new source from its rows with \`files.initial_history\`. ${anyway}`,
      }));
    }
    const { columns, options } = node.raw.table;
    const ownerOf = ownerFinder([...columns, ...PROVENANCE_COLUMNS.map(({ name }) => ({ name, aliases: [] }))]);
    const undeclared = (stored?.columns ?? []).flatMap(({ name }) => (ownerOf(name) ? [] : [name]));
    const earlier = options.files.keep === 'all' ? [] : deliveriesOf(stored).filter(({ seenAt }) => seenAt === '');
    return [
      undeclared.length > 0 && {
        message: `${node.name} has kept values of ${listSome(undeclared, 10)}, which it no longer declares`,
        place,
        hint: `If a column has a new name, add the old one to its \`aliases\`. ${anyway}`,
      },
      earlier.length > 0 && {
        message: `${node.name} has the rows of ${plural(earlier.length, 'earlier delivery', 'earlier deliveries')}, which \`keep: latest\` would drop`,
        place,
        hint: `Set \`keep: all\` again. ${anyway}`,
      },
    ].filter((problem) => problem !== false);
  });
}

import type { Problem } from '../base/errors.ts';
import { listSome, plural } from '../base/format.ts';
import { type BuiltNode, isBuilt, labelOf } from '../compile/manifest.ts';
import { describeUnclaimed } from '../sources/find/discover.ts';
import type { State } from '../workspace/state.ts';

/** Raw files that were loaded and are now gone. A wrong folder or an unmounted disk must not empty a warehouse. */
export function findRemovals(nodes: readonly BuiltNode[], state: State): Problem[] {
  const { raw } = state;
  if (!raw) return [];
  return nodes.flatMap((node) => {
    const sources = state.sourcesRead(node);
    let hashes: ReadonlySet<string> | undefined;
    const moved = (hash = ''): boolean =>
      (hashes ??= new Set(sources.flatMap((source) => raw.of(source).map((file) => file.hash)))).has(hash);
    const recorded = state.current(node)?.built?.sources ?? {};
    const gone = sources.flatMap(({ id }) => {
      const files = recorded[id]?.files ?? {};
      return Object.keys(files).filter((path) => !raw.present.has(path) && !moved(files[path]));
    });
    if (gone.length === 0) return [];
    const are = gone.length === 1 ? 'is' : 'are';
    const message = `${plural(gone.length, 'file')} loaded into ${labelOf(node)} ${are} gone from ${raw.folder.root}: ${listSome(gone, 10)}`;
    const advice = 'Put back what is missing or check --raw. To drop the rows, run with --allow-removals.';
    return [{ message, hint: [describeUnclaimed(raw.unclaimed), advice].filter(Boolean).join('\n') }];
  });
}

/** Synthetic and real rows never share a warehouse. */
export async function findMixing(nodes: readonly BuiltNode[], state: State): Promise<Problem[]> {
  const { raw, workspace } = state;
  if (!raw || !nodes.some((node) => state.sourcesRead(node).length > 0)) return [];
  const loaders = workspace.graph.nodes.filter((node) => isBuilt(node) && state.sourcesRead(node).length > 0);
  await state.load(loaders);
  if (!loaders.some((node) => state.current(node)?.built?.synthetic === !raw.synthetic)) return [];
  const kind = (synthetic: boolean): string => (synthetic ? 'synthetic' : 'real');
  return [
    {
      message: `the warehouse ${workspace.warehouse.root} holds ${kind(!raw.synthetic)} data, and the files in ${raw.folder.root} are ${kind(raw.synthetic)}`,
      hint: 'Give these files a warehouse of their own, with --warehouse or another --target.',
    },
  ];
}

/** Sources that these nodes read and that have no files where they need some. */
export function findMissingSources(nodes: readonly BuiltNode[], state: State): Problem[] {
  const problems = nodes
    .flatMap((node) => state.sourcesRead(node))
    .flatMap((source) => state.raw?.missing(source) ?? []);
  return [...new Map(problems.map((problem) => [problem.message, problem])).values()];
}

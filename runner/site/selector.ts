import { Graph } from '../graph/graph.ts';
import { matchSelector } from '../graph/select.ts';
import type { SelectionData } from './data.ts';

/** The ids that `--select` and `--exclude` would pick. This runs in the browser, so that a static site has it too. */
export function pickIds({ nodes, lastResults }: SelectionData, select: string, exclude: string): Set<string> {
  const graph = new Graph(nodes, []);
  const match = (text: string) => (text === '' ? undefined : matchSelector(graph, [text], new Map(lastResults)));
  const dropped = match(exclude);
  return new Set([...(match(select) ?? nodes)].filter((node) => !dropped?.has(node)).map(({ id }) => id));
}

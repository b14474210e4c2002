import type { Node } from '../compile/manifest.ts';
import { type Selection, selectNodes, usesLastResults } from '../graph/select.ts';
import { lastRunWithResults } from '../store/runs.ts';
import type { Workspace } from './workspace.ts';

/** The nodes that a selection picks. `result:` looks at the last run that got as far as having results. */
export async function select({ graph, warehouse }: Workspace, selection: Selection): Promise<Node[]> {
  const last = usesLastResults(selection) ? await lastRunWithResults(warehouse) : [];
  return selectNodes(graph, selection, new Map(last.map(({ id, status }) => [id, status])));
}

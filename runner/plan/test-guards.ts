import type { DataTestNode } from '../compile/manifest.ts';
import { select } from '../workspace/selection.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { PlanOptions } from './plan.ts';

/** The tests that can hold a table back. Excluding a table does not switch off its tests of others; naming them does. */
export async function findGuards(workspace: Workspace, { command, exclude }: PlanOptions): Promise<DataTestNode[]> {
  if (command !== 'build') return [];
  const { graph } = workspace;
  const excluded = new Set(exclude ? await select(workspace, { select: exclude }) : []);
  return graph.nodes
    .filter((node) => node.type === 'test')
    .filter((test) => test.severity === 'error')
    .filter((test) => !excluded.has(test) || graph.parents(test).some((parent) => excluded.has(parent)));
}

import { isBuilt, isRelation, isView, type Node } from '../compile/manifest.ts';
import { findProjectRoot } from '../project/files.ts';
import { loadProfiles } from '../project/profiles.ts';
import { readBranches } from '../store/versions/branch.ts';
import { perform } from './call/call.ts';
import type { Where } from './call/options.ts';

export type NameKind = 'selectors' | 'nodes' | 'tables' | 'targets' | 'branches';

/** The names that a shell can offer. */
export function namesOf(where: Where, kind: NameKind): Promise<string[]> {
  return perform(where, {}, {}, async (call) => {
    if (kind === 'targets') return Object.keys(loadProfiles(findProjectRoot(where.projectDir), [])?.outputs ?? {});
    if (kind === 'branches')
      return call.withTarget(async ({ warehouse }) => [...(await readBranches(warehouse.storage)).keys()]);
    const { nodes } = await call.withWorkspace(async ({ graph }) => graph);
    if (kind === 'selectors') return nodes.flatMap(selectorsOf);
    return nodes.filter((node) => kind === 'nodes' || (isBuilt(node) && !isView(node))).map(({ name }) => name);
  });
}

/** Whether calls work on a branch, as they always do for a target with a base. */
export function isOnBranch(where: Where): Promise<boolean> {
  return perform(where, {}, {}, (call) => call.withTarget(async ({ warehouse }) => warehouse.branch !== undefined));
}

function selectorsOf(node: Node): string[] {
  const tags = node.tags.map((tag) => `tag:${tag}`);
  if (!isRelation(node)) return tags;
  return node.id.startsWith('source.') ? [`source:${node.name}`, ...tags] : [node.name, ...node.folders, ...tags];
}

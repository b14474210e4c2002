import { isBuilt, materializationOf, type Node, resourceTypeOf } from '../compile/manifest.ts';
import type { ResourceType } from '../execute/results.ts';
import { select } from '../workspace/selection.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type Call, perform } from './call/call.ts';
import { RESOURCE_TYPES, type SelectOptions, type Where } from './call/options.ts';
import { listOf, oneOf, type Rules, SELECTION } from './call/rules.ts';

export interface ListOptions extends SelectOptions {
  /** Keeps only these kinds. */
  readonly resourceType?: readonly ResourceType[];
}

export interface ListedNode {
  readonly name: string;
  readonly resource_type: ResourceType;
  readonly id: string;
  readonly layer?: string;
  readonly materialized?: string;
  /** Its file, from the project's folder. */
  readonly path: string;
  readonly tags: readonly string[];
  readonly depends_on: readonly string[];
}

export const LIST_RULES: Rules<ListOptions> = { ...SELECTION, resourceType: listOf(oneOf(RESOURCE_TYPES)) };

export function ls(where: Where, options: ListOptions = {}): Promise<ListedNode[]> {
  return perform(where, options, LIST_RULES, async (call) => (await listNodes(call, options)).map(describeNode));
}

export function listNodes(
  call: Call,
  options: ListOptions,
  inspect?: (workspace: Workspace, nodes: readonly Node[]) => Promise<void>,
): Promise<Node[]> {
  return call.withWorkspace(async (workspace) => {
    for (const warning of workspace.manifest.warnings) call.warn(warning);
    const nodes = (await select(workspace, options)).filter(
      (node) => options.resourceType?.includes(resourceTypeOf(node)) ?? true,
    );
    await inspect?.(workspace, nodes);
    return nodes;
  });
}

export function describeNode(node: Node): ListedNode {
  return {
    name: node.name,
    resource_type: resourceTypeOf(node),
    id: node.id,
    layer: isBuilt(node) ? node.layer : undefined,
    materialized: materializationOf(node),
    path: node.place.file,
    tags: node.tags,
    depends_on: node.dependsOn,
  };
}

import { join } from 'node:path';
import { writeFileWhole } from '../base/files.ts';
import { isModel, type Node } from '../compile/manifest.ts';
import { perform } from './call/call.ts';
import type { Where } from './call/options.ts';
import { FLAG, TEXT } from './call/rules.ts';
import { describeNode, LIST_RULES, type ListedNode, listNodes, type ListOptions } from './ls.ts';

export interface CompileOptions extends ListOptions {
  /** Also binds each model and test to its parents' columns, with no data, and throws a `Failure` with all errors. */
  readonly check?: boolean;
  /** Also writes a file for each model into this folder. */
  readonly output?: string;
}

export interface CompiledNode extends ListedNode {
  /** Of a Python model, its code. */
  readonly sql: string;
  /** How an incremental model is kept up to date, such as "by order_id". Absent if it has an error. */
  readonly incremental?: string;
}

export function compile(where: Where, options: CompileOptions = {}): Promise<CompiledNode[]> {
  return perform(where, options, { ...LIST_RULES, output: TEXT, check: FLAG }, async (call) => {
    let upkeeps = new Map<Node, string>();
    const selected = await listNodes(call, options, async (workspace, nodes) => {
      const { checkNodes, describeUpkeeps } = await import('../plan/check-project.ts');
      if (options.check) await checkNodes(workspace, nodes, call.warn);
      upkeeps = await describeUpkeeps(workspace, nodes);
    });
    const queries = selected.filter((node) => isModel(node) || node.type === 'test');
    // A model brings its tests into a selection, but whoever asks for a model's SQL does not want theirs.
    const models = queries.filter(isModel);
    const codeOf = (node: (typeof queries)[number]): string =>
      node.type === 'python' ? node.template.trimEnd() : node.sql.text;
    const nodes = models.length > 0 && !options.resourceType ? models : queries;
    if (options.output !== undefined) {
      for (const node of nodes) {
        const file = isModel(node) ? node.place.file : `tests/${encodeURIComponent(node.name)}.sql`;
        writeFileWhole(join(options.output, file), `${codeOf(node)}\n`);
      }
    }
    return nodes.map((node) => ({ ...describeNode(node), sql: codeOf(node), incremental: upkeeps.get(node) }));
  });
}

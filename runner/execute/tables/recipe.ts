import type { Column } from '../../base/columns.ts';
import type { Layout, ModelNode, SeedNode, Sql } from '../../compile/manifest.ts';
import type { Engine } from '../../engine/engine.ts';
import { currentColumns } from '../../plan/analysis.ts';
import { checkContract, fitLayout } from '../../plan/contract.ts';
import type { RunContext } from '../context.ts';

/** The query that gives a table's rows, with the columns that it was found to have. */
export interface Recipe {
  readonly engine: Engine;
  readonly sql: Sql;
  readonly columns: readonly Column[];
  readonly layout: Layout;
  readonly volatile?: string;
  /** For a snapshot: the history that it goes on from, and what it adds to that. */
  readonly follows?: string;
  readonly extent?: string;
}

/** Types a node's query, and refuses it before anything is written if it breaks its contract or its layout. */
export async function readRecipe(
  node: ModelNode | SeedNode,
  { analysis, state, workspace, listener }: RunContext,
): Promise<Recipe> {
  if (node.type === 'seed') {
    const { sql: text, columns, warnings } = await analysis.seed(node);
    for (const warning of warnings) listener.warn(warning);
    return {
      engine: workspace.duck,
      sql: { text, file: node.place.file, lines: [] },
      columns,
      layout: fitLayout(node, columns),
    };
  }
  const shape = await analysis.shape(node, currentColumns(state));
  if (node.contract) await checkContract(node, shape.columns, workspace.duck);
  return { ...shape, engine: state.orders.engineFor(node), sql: node.sql, layout: fitLayout(node, shape.columns) };
}

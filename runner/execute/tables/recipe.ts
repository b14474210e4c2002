import { type Column, sameColumns, sameStoredColumns } from '../../base/columns.ts';
import type { Layout, ModelNode, SeedNode, Sql } from '../../compile/manifest.ts';
import { type Engine, withSession } from '../../engine/engine.ts';
import { currentColumns } from '../../plan/analysis.ts';
import { checkContract, fitLayout } from '../../plan/contract.ts';
import { divide, type Division, rebuilt, WHOLE } from '../../plan/incremental/pieces.ts';
import type { Base, Scope } from '../../plan/needs.ts';
import type { Provenance } from '../../store/versions/provenance.ts';
import type { Contents } from '../../store/versions/version.ts';
import type { RunContext } from '../context.ts';
import { Patch } from './patch.ts';
import type { Replacement } from './stored-rows.ts';

/** The query that gives a table's rows, with the columns that it was found to have, and the pieces to run it in. */
export interface Recipe {
  readonly engine: Engine;
  readonly sql: Sql;
  readonly columns: readonly Column[];
  readonly layout: Layout;
  readonly division: Division | Replacement;
  readonly volatile?: string;
  /** The rows of its inputs, where its pieces do not read them. */
  readonly rowsRead?: number;
  /** For a history: what it goes on from, and a kept source's deliveries. */
  readonly record?: Partial<Pick<Provenance, 'follows' | 'sources'>>;
}

/** Old files can stay only beside new ones of the same shape. */
export function fits(
  old: Contents,
  { columns, layout }: Pick<Recipe, 'columns' | 'layout'>,
  same = sameColumns,
): boolean {
  return same(old.columns, columns) && String(old.partitionBy) === String(layout.partitionBy);
}

/** Types a node's query, and refuses it before anything is written if it breaks its contract or its layout. */
export async function readRecipe(
  node: ModelNode | SeedNode,
  { analysis, state, workspace, listener }: RunContext,
): Promise<Recipe> {
  if (node.type === 'seed') {
    const { sql: text, columns, warnings } = await analysis.seed(node);
    for (const warning of warnings) listener.warn(warning);
    const sql = { text, file: node.place.file, lines: [] };
    return { engine: workspace.duck, sql, columns, layout: fitLayout(node, columns), division: WHOLE };
  }
  const shape = await analysis.shape(node, currentColumns(state));
  if (node.contract) await checkContract(node, shape.columns, workspace.duck);
  const layout = fitLayout(node, shape.columns);
  return { ...shape, engine: state.orders.engineFor(node), sql: node.sql, layout, division: WHOLE };
}

/** Hands `write` the recipe for as much of a table as `base` lacks. A patch's rows are there only until it returns. */
export async function withRecipe<T>(
  node: ModelNode | SeedNode,
  base: Base | undefined,
  wanted: Scope,
  context: RunContext,
  write: (recipe: Recipe) => Promise<T>,
): Promise<T> {
  const { analysis, state, workspace } = context;
  const recipe = await readRecipe(node, context);
  if (node.type === 'seed') return write(recipe);
  const upkeep = await analysis.upkeep(node, currentColumns(state));
  if (!upkeep) return write(recipe);

  const isUsable =
    base && fits(base, recipe, sameStoredColumns) && (upkeep.by !== 'file' || base.files.every(({ source }) => source));
  const scope = isUsable ? wanted : ({ kind: 'all' } as const);
  const divided = (): Promise<Division> => divide(node, upkeep, recipe.columns, scope, context);
  if (upkeep.by !== 'rows' || scope.kind === 'all' || !base) return write({ ...recipe, division: await divided() });
  return withSession(workspace.duck, [], async (session) => {
    const patch = new Patch(node, upkeep, { ...base, columns: recipe.columns }, scope, session, context);
    return write({ ...recipe, division: await patch.plan().catch((error: unknown) => rebuilt(error, divided)) });
  });
}

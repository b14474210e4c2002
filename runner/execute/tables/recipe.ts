import { type Column, findColumn } from '../../base/columns.ts';
import type { BuiltNode, Layout, ModelNode, SeedNode, Sql } from '../../compile/manifest.ts';
import type { Engine } from '../../engine/engine.ts';
import { planBatches } from '../../plan/batches.ts';
import { checkContract, fitLayout } from '../../plan/contract.ts';
import type { Key } from '../../plan/file-keys.ts';
import type { Scope } from '../../plan/needs.ts';
import type { DataFile } from '../../store/versions/version.ts';
import { currentColumns, type RunContext } from '../context.ts';
import type { Substitutes } from '../../workspace/inputs.ts';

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

/** One run of the query. */
export interface Piece {
  readonly substitutes: Substitutes;
  /** The raw file that it loads, or the keys that it computes. */
  readonly source?: string;
  readonly keys?: { readonly column: string; readonly values: ReadonlySet<Key> };
}

/** How to bring a table up to date: run these pieces, and put their files in the place of those that `replaces` picks. */
export interface Division {
  readonly pieces: readonly Piece[];
  readonly extent?: string;
  replaces(file: DataFile): boolean;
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
  return { ...shape, engine: workspace.engine, sql: node.sql, layout: fitLayout(node, shape.columns) };
}

/** A view is only checked: its columns need not be ones that a table could hold. */
export async function checkView(node: ModelNode, { analysis, state, workspace }: RunContext): Promise<void> {
  const known = currentColumns(state);
  if (node.contract) return checkContract(node, (await analysis.shape(node, known)).columns, workspace.duck);
  await analysis.withEmptyInputs(node, known, (session) =>
    session.bind([{ relation: { schema: 'checked', name: 'view' }, rows: { sql: node.duckSql.text } }]),
  );
}

export async function divide(node: BuiltNode, recipe: Recipe, scope: Scope, context: RunContext): Promise<Division> {
  const { state, fileKeys, workspace } = context;
  const incremental = node.type === 'model' ? node.incremental : undefined;
  if (!incremental) return { pieces: [{ substitutes: {} }], extent: recipe.extent, replaces: () => true };

  if (incremental.by === 'file') {
    const source = workspace.graph.get(incremental.source);
    const paths = scope.kind === 'files' ? new Set(scope.paths) : undefined;
    const files = source.type === 'source' ? (state.raw?.of(source) ?? []) : [];
    return {
      pieces: files
        .filter((file) => paths?.has(file.path) ?? true)
        .map((file) => ({ source: file.path, substitutes: { sourceFiles: new Map([[source.id, [file]]]) } })),
      replaces: (file) => paths?.has(file.source ?? '') ?? true,
    };
  }

  const key = findColumn(recipe.columns, incremental.key);
  if (!key) throw new Error(`the key ${incremental.key} is no column`);
  const { keys, batches, extent } = await planBatches(key, incremental.inputs, scope, state, fileKeys);
  return {
    pieces: batches.map((batch) => ({
      substitutes: { slices: batch.slices },
      keys: { column: key.name, values: batch.keys },
    })),
    extent,
    replaces: (file) => keys?.has(file.partition[key.name] ?? null) ?? true,
  };
}

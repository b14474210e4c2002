import { type Column, findColumn } from '../base/columns.ts';
import type { BuiltNode } from '../compile/manifest.ts';
import type { DataFile } from '../store/versions/version.ts';
import type { Substitutes } from '../workspace/inputs.ts';
import type { State } from '../workspace/state.ts';
import { planBatches } from './batches.ts';
import type { FileKeys } from './file-keys.ts';
import { type Key } from './file-keys.ts';
import type { Scope } from './needs.ts';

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

export async function divide(
  node: BuiltNode,
  columns: readonly Column[],
  scope: Scope,
  state: State,
  fileKeys: FileKeys,
): Promise<Division> {
  const { workspace } = state;
  if (node.type !== 'model' || !node.incremental) return { pieces: [{ substitutes: {} }], replaces: () => true };

  const { incremental } = node;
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

  const key = findColumn(columns, incremental.key);
  if (!key) throw new Error(`the key ${incremental.key} is no column`);
  const { keys, batches, extent } = await planBatches(node, key, incremental.inputs, scope, state, fileKeys);
  return {
    pieces: batches.map((batch) => ({
      substitutes: { slices: batch.slices },
      keys: { column: key.name, values: batch.keys },
    })),
    extent,
    replaces: (file) => keys?.has(file.partition[key.name] ?? null) ?? true,
  };
}

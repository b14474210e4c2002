import type { Column } from '../../base/columns.ts';
import { digestOf } from '../../base/hash.ts';
import type { Binding, Engine } from '../../engine/engine.ts';
import type { Exchange } from '../../store/storage/exchange.ts';
import type { RawFolder } from '../find/raw-folder.ts';
import type { ReadContext, SourceRows } from '../read.ts';

export interface ClusterContext extends ReadContext {
  readonly raw: RawFolder;
  readonly engine: Engine;
  readonly exchange: Exchange;
}

/** Here `sql` is for Spark, and needs `bindings`. */
export interface ClusterRows extends SourceRows {
  readonly bindings: readonly Binding[];
}

/** A name for one Parquet file that no table or other file has. */
export function bindFile(root: string, path: string, columns: readonly Column[], rowNumber?: string): Binding {
  return {
    relation: { schema: 'raw', name: digestOf([root, path]) },
    rows: { root, files: [{ path, partition: {} }], columns, partitionBy: [], rowNumber },
  };
}

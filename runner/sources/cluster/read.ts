import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { emptySelect } from '../../base/columns.ts';
import { quoteRelation } from '../../base/sql.ts';
import { withSession } from '../../engine/engine.ts';
import type { SourceFile } from '../find/discover.ts';
import { readSourceFile } from '../read.ts';
import { sourceColumns, type SourceTable } from '../declare/spec.ts';
import { bindFile, type ClusterContext, type ClusterRows } from './context.ts';
import { readInPlace } from './parquet.ts';

/** Gives a cluster the rows of a raw file, exactly as `readSourceFile` gives them to DuckDB. */
export async function readOnCluster(
  table: SourceTable,
  file: SourceFile,
  context: ClusterContext,
): Promise<ClusterRows> {
  const isOnlyHere = table.options.files.folder !== undefined;
  if (file.refusal || isOnlyHere || !/\.parquet$/i.test(file.path)) return typedHere(table, file, context);
  const inPlace = await readInPlace(table, file, context);
  if (!('obstacle' in inPlace)) return inPlace;
  const typed = await typedHere(table, file, context);
  const message = `it is read on this machine and not by the cluster, because ${inPlace.obstacle}`;
  return { ...typed, warnings: [...typed.warnings, { message, place: { file: file.path } }] };
}

/** DuckDB reads the file, and the cluster gets Parquet with the declared types. */
async function typedHere(table: SourceTable, file: SourceFile, context: ClusterContext): Promise<ClusterRows> {
  const { sql, explain, ...counts } = await readSourceFile(table, file, context);
  const columns = sourceColumns(table);
  const spec = { folder: join(context.scratch, randomUUID()), columns, partitionBy: [], sortBy: [] };
  const [written] = await withSession(context.duck, [], (session) => session.write(sql, spec)).catch(
    async (error: unknown) => Promise.reject((await explain?.(error)) ?? error),
  );
  context.raw.release(file);
  if (!written) return { ...counts, sql: emptySelect(columns, 'spark'), bindings: [] };
  const { root, path } = await context.exchange.offer(written.location);
  const binding = bindFile(root, path, columns);
  return { ...counts, sql: `select * from ${quoteRelation(binding.relation, 'spark')}`, bindings: [binding] };
}

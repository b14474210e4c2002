import { plural } from '../base/format.ts';
import type { BuiltNode } from '../compile/manifest.ts';
import { fitLayout } from '../plan/contract.ts';
import { toSourceInput, type Delivery } from '../store/versions/deliveries.ts';
import { contentsOf, countRows, type DataFile, onlyIn } from '../store/versions/version.ts';
import type { Writer } from '../store/writer.ts';
import type { Erasure } from './erasure.ts';

/**
 * Publishes the table without the rows, and gives how many went. The log does not get the condition, which may well
 * hold the very value. `deliveries` are those of a kept source from now on.
 */
export async function publishWithout(
  erasure: Erasure,
  touched: readonly DataFile[],
  { node, deliveries }: { readonly node?: BuiltNode; readonly deliveries?: readonly Delivery[] },
  writer: Writer,
): Promise<{ rows: number; version: number }> {
  const { table, session, warehouse } = erasure;
  const { columns, partitionBy } = table;
  const layout = node ? fitLayout(node, columns) : { sortBy: [] };
  const drafting = await writer.draft(table);
  const files = onlyIn(table.files, touched);
  try {
    for (const file of touched) {
      const spec = { ...layout, columns, partitionBy, folder: warehouse.stagingFolder() };
      const written = await session.write(`from ${await erasure.in({ ...table, files: [file] }, false)}`, spec);
      files.push(...(await drafting.adopt(written, table)));
    }
  } catch (error) {
    await drafting.abandon().catch(() => undefined);
    throw error;
  }
  const rows = countRows(table.files) - countRows(files);
  const [reason, contents] = [`${plural(rows, 'row')} erased`, { ...contentsOf(table), files }];
  const before = table.built ?? { fingerprint: '', tables: {}, sources: {}, vars: {}, follows: 'nothing' };
  const built = deliveries ? { ...before, sources: { [`source.${table.name}`]: toSourceInput(deliveries) } } : before;
  const draft = await drafting.finish({ ...contents, built, reason });
  const next = { ...contents, built, draft, version: table.version + 1, timestamp: Date.now() };
  const exported = node?.exportCsv ?? (await warehouse.catalog()).listings.get(table.name)?.csv;
  const change = await writer.prepare(next, { note: { operation: 'DELETE', reason, built }, exported });
  const unfinished = await writer.publish({ changes: [change] });
  if (unfinished !== undefined) throw unfinished;
  return { rows, version: next.version };
}

import type { Problem } from '../base/errors.ts';
import { listSome } from '../base/format.ts';
import { type BuiltNode, isBuilt, isView, labelOf } from '../compile/manifest.ts';
import { gaveWayToUnlistedView } from '../store/format-1.ts';
import { currentTables } from '../store/versions/find.ts';
import { isNamedAsKept, kindOfHistory } from '../store/versions/kept-history.ts';
import { labelOfTable, SNAPSHOT_LAYER, type TableName } from '../store/versions/version.ts';
import type { Workspace } from './workspace.ts';

/** Tells the tables whose model is gone, or is in another layer now. */
export function orphanTest({ graph }: Workspace): (table: TableName) => boolean {
  // Letter case is ignored because some file systems ignore it: the folder may be the model's under another spelling.
  const labels = new Set(graph.nodes.filter(isBuilt).map((node) => labelOf(node).toLowerCase()));
  return (table) => !labels.has(labelOfTable(table).toLowerCase());
}

export function findOrphans(workspace: Workspace): Promise<TableName[]> {
  return workspace.warehouse.tablesWithLogs(orphanTest(workspace));
}

export function warnOfOrphans(orphans: readonly TableName[]): Problem[] {
  if (orphans.length === 0) return [];
  const [has, its] = orphans.length === 1 ? ['has', 'its'] : ['have', 'their'];
  const message = `${listSome(orphans.map(labelOfTable), 6)} ${has} no model any more, so ${its} rows are no longer kept up to date`;
  const history = orphans.find((table) => table.layer === SNAPSHOT_LAYER || isNamedAsKept(table));
  const but = history ? `, but never a ${kindOfHistory(history)}'s history` : '';
  return [{ message, hint: `\`taxi vacuum --drop-orphans\` deletes such tables${but}.` }];
}

/**
 * The labels of the tables that can be dropped: those whose name the journal has given to a view or to another layer, and
 * those whose model is gone. One that a published view of the project's reads is still needed.
 */
export async function findDroppable({ graph, warehouse }: Workspace): Promise<Set<string>> {
  const main = await warehouse.mainCatalog();
  const nodes = new Map(graph.nodes.filter(isBuilt).map((node) => [node.name.toLowerCase(), node]));
  const nodeOf = (name: string): BuiltNode | undefined => nodes.get(name.toLowerCase());
  const needed = [...main.listings].flatMap(([name, { view }]): readonly TableName[] =>
    nodeOf(name) ? (view?.dependsOn.filter((input) => !main.listings.get(input.name)?.view) ?? []) : [],
  );
  for (const table of await currentTables(main, (name) => nodeOf(name)?.layer)) {
    const node = nodeOf(table.name);
    if (node && !(isView(node) && (await gaveWayToUnlistedView(warehouse, table)))) needed.push(table);
  }
  const labels = new Set(needed.map(labelOfTable));
  return new Set((await main.tables()).map(labelOfTable).filter((label) => !labels.has(label)));
}

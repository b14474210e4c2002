import type { Problem } from '../base/errors.ts';
import { listSome } from '../base/format.ts';
import { type BuiltNode, isBuilt, isView, labelOf } from '../compile/manifest.ts';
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
  const but = orphans.some(({ layer }) => layer === SNAPSHOT_LAYER) ? ", but never a snapshot's history" : '';
  return [{ message, hint: `\`taxi vacuum --drop-orphans\` deletes such tables${but}.` }];
}

/** The model or seed that a table is built by. */
export function modelOf(table: TableName, { graph }: Workspace): BuiltNode | undefined {
  // Letter case is ignored because some file systems ignore it: the folder may be the model's under another spelling.
  const label = labelOfTable(table).toLowerCase();
  return graph.nodes.filter(isBuilt).find((node) => !isView(node) && labelOf(node).toLowerCase() === label);
}

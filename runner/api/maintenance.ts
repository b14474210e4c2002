import { messageOf, TaxiError, UsageError } from '../base/errors.ts';
import { type BuiltNode, isBuilt, isView, labelOf } from '../compile/manifest.ts';
import { makePlan } from '../plan/plan.ts';
import type { OpenTarget } from '../workspace/open-target.ts';
import { openWorkspace, type Vars, type Workspace } from '../workspace/workspace.ts';
import { holdsHistory } from '../store/kept-history.ts';
import { contentsOf, countRows, labelOfTable, type TableName } from '../store/snapshot.ts';
import { vacuum, type Vacuumed } from '../store/vacuum.ts';
import { findTable, readableVersion } from '../store/versions.ts';
import { Writer } from '../store/writer.ts';

export interface Restored {
  readonly table: string;
  readonly restored: number;
  /** The new version that holds those rows again. */
  readonly version: number;
  readonly rows: number;
  /** Why the next run will rebuild it; null if it will leave it as it is. */
  readonly rebuilt_because: string | null;
}

/** Publishes an old version again, with the inputs that it was built from, so that the next run sees what it lacks. */
export async function restoreTable(workspace: Workspace, name: string, version: number): Promise<Restored> {
  const { warehouse } = workspace;
  if (warehouse.branch !== undefined) {
    const hint = 'Go back to the earlier SQL and run the branch again, or leave out --branch and TAXI_BRANCH.';
    throw new UsageError({ message: 'a version cannot be restored on a branch', hint });
  }
  const node = modelOf((await findTable(warehouse, name)).name, workspace);
  return Writer.run(warehouse, 'restore', async (writer) => {
    const table = await findTable(warehouse, name);
    if (holdsHistory(await table.current())) {
      throw new UsageError({
        message: `${labelOfTable(table.name)} is a snapshot, and an old version lacks all that it has recorded since`,
        hint: `Read that version as ${table.name.name}@${version}, or make it the initial_history of a new snapshot.`,
      });
    }
    const old = await readableVersion(table, version);
    const built = old.altered ? undefined : old.built;
    const next = { version: ((await table.current())?.version ?? -1) + 1, timestamp: Date.now() };
    const snapshot = { ...contentsOf(old), ...next, built, unreadable: old.unreadable };
    const note = { operation: 'RESTORE', reason: `version ${version} restored`, built } as const;
    const unfinished = await writer.publish({
      changes: [await writer.prepare(snapshot, { note, exported: node?.exportCsv })],
    });
    if (unfinished !== undefined) throw unfinished;
    const because = node ? await whyOutOfDate(node, workspace) : null;
    return {
      table: labelOfTable(snapshot),
      restored: version,
      version: snapshot.version,
      rows: countRows(snapshot.files),
      rebuilt_because: because,
    };
  });
}

async function whyOutOfDate(node: BuiltNode, workspace: Workspace): Promise<string | null> {
  try {
    const { steps } = await makePlan(workspace, { command: 'run' }, async () => workspace.target.raw);
    const step = steps.find((each) => each.node === node);
    return step?.need?.reason ?? (step?.waitsFor[0] ? `${step.waitsFor[0].name} is out of date` : null);
  } catch (error) {
    // The restore itself has succeeded.
    if (error instanceof TaxiError) return `the next run cannot be planned: ${messageOf(error)}`;
    throw error;
  }
}

export interface VacuumRequest {
  readonly keepMs: number;
  readonly dropOrphans?: boolean;
  readonly dryRun?: boolean;
  readonly vars?: Vars;
}

/** Only dropping tables needs the project, which must then compile: a broken one would make every table an orphan. */
export async function vacuumWarehouse(
  opened: OpenTarget,
  { keepMs, dropOrphans, dryRun, vars }: VacuumRequest,
): Promise<Vacuumed[]> {
  const { warehouse } = opened;
  const workspace = dropOrphans ? await openWorkspace(opened, vars) : undefined;
  const options = { keepMs, drops: (table: TableName) => workspace !== undefined && !modelOf(table, workspace) };
  if (dryRun || (await warehouse.tablesWithLogs()).length + (await warehouse.drafts.tables()).length === 0)
    return vacuum(warehouse, options);
  return Writer.run(warehouse, 'vacuum', (writer) => vacuum(warehouse, options, writer));
}

function modelOf(table: TableName, { graph }: Workspace): BuiltNode | undefined {
  // Letter case is ignored because some file systems ignore it: the folder may be the model's under another spelling.
  const label = labelOfTable(table).toLowerCase();
  return graph.nodes.filter(isBuilt).find((node) => !isView(node) && labelOf(node).toLowerCase() === label);
}

import { messageOf, TaxiError, UsageError } from '../base/errors.ts';
import { type BuiltNode, isBuilt, isView, labelOf } from '../compile/manifest.ts';
import { makePlan } from '../plan/plan.ts';
import { findTable, readableVersion } from '../store/versions/find.ts';
import { holdsHistory, kindOfHistory, nameInQueries } from '../store/versions/kept-history.ts';
import { contentsOf, countRows, labelOfTable } from '../store/versions/version.ts';
import { Writer } from '../store/writer.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { perform } from './call/call.ts';
import type { CallOptions, Where } from './call/options.ts';
import { checkArgument, TEXT, wholeNumber } from './call/rules.ts';

export interface RestoreOptions extends CallOptions {
  /** The version to go back to. */
  readonly version: number;
}

export interface Restored {
  readonly table: string;
  readonly restored: number;
  /** The new version that holds those rows again. */
  readonly version: number;
  readonly rows: number;
  /** Why the next run will rebuild it; null if it will leave it as it is. */
  readonly rebuilt_because: string | null;
}

const VERSION = wholeNumber(0);

export function restore(where: Where, table: string, options: RestoreOptions): Promise<Restored> {
  return perform(where, options, { version: VERSION }, (call) => {
    checkArgument('table', table, TEXT);
    checkArgument('version', options.version, VERSION);
    return call.withWorkspace((workspace) => restoreTable(workspace, table, options.version), { noFallback: true });
  });
}

/** Publishes an old version again, with the inputs that it was built from, so that the next run sees what it lacks. */
async function restoreTable(workspace: Workspace, name: string, version: number): Promise<Restored> {
  const { warehouse } = workspace;
  if (warehouse.branch !== undefined) {
    const hint = 'Go back to the earlier SQL and run the branch again, or leave out --branch and TAXI_BRANCH.';
    throw new UsageError({ message: 'a version cannot be restored on a branch', hint });
  }
  const label = labelOfTable((await findTable(warehouse, name)).name).toLowerCase();
  const node = workspace.graph.nodes
    .filter(isBuilt)
    .find((each) => !isView(each) && labelOf(each).toLowerCase() === label);
  return Writer.run(warehouse, 'restore', async (writer) => {
    const table = await findTable(warehouse, name);
    if (holdsHistory(await table.current())) {
      throw new UsageError({
        message: `${labelOfTable(table.name)} is a ${kindOfHistory(table.name)}, and an old version lacks all that it has recorded since`,
        hint: `Read that version as ${nameInQueries(table.name)}@${version}, or make it the initial_history of a new ${kindOfHistory(table.name)}.`,
      });
    }
    const old = await readableVersion(table, version);
    const built = old.altered ? undefined : old.built;
    const next = { version: ((await table.current())?.version ?? -1) + 1, timestamp: Date.now() };
    const stored = { ...contentsOf(old), ...next, built, unreadable: old.unreadable };
    const note = { operation: 'RESTORE', reason: `version ${version} restored`, built } as const;
    const unfinished = await writer.publish({
      changes: [await writer.prepare(stored, { note, exported: node?.exportCsv })],
    });
    if (unfinished !== undefined) throw unfinished;
    const because = node ? await whyOutOfDate(node, workspace) : null;
    return {
      table: labelOfTable(stored),
      restored: version,
      version: stored.version,
      rows: countRows(stored.files),
      rebuilt_because: because,
    };
  });
}

async function whyOutOfDate(node: BuiltNode, workspace: Workspace): Promise<string | null> {
  try {
    const { steps } = (await makePlan(workspace, { command: 'run' })).plan;
    const step = steps.find((each) => each.node === node);
    return step?.need?.reason ?? (step?.waitsFor[0] ? `${step.waitsFor[0].name} is out of date` : null);
  } catch (error) {
    // The restore itself has succeeded.
    if (error instanceof TaxiError) return `the next run cannot be planned: ${messageOf(error)}`;
    throw error;
  }
}

import { isHistory, isView, type ModelNode } from '../../compile/manifest.ts';
import { currentColumns } from '../../plan/analysis.ts';
import { checkContract } from '../../plan/contract.ts';
import type { Need } from '../../plan/needs.ts';
import type { Step } from '../../plan/plan.ts';
import { isEdited, toPublished } from '../../plan/views.ts';
import type { Change } from '../../store/publish/change.ts';
import { checkLogIsWhole } from '../../store/versions/kept-history.ts';
import { countRows } from '../../store/versions/version.ts';
import type { Writer } from '../../store/writer.ts';
import { blanksIn } from '../../workspace/view-secrets.ts';
import type { RunContext } from '../context.ts';
import type { Outcome } from '../results.ts';
import { nextVersion, settle } from './next-version.ts';

/** What became of a model, and what would have to be published for it. */
export interface Built {
  readonly outcome: Outcome;
  readonly change: Change;
  /** Readers would get something that they did not have: a new version, or a view's new SQL. */
  readonly fresh: boolean;
}

/** Carries out the decision on one table or view, and publishes nothing. */
export async function buildNode(step: Step, writer: Writer, context: RunContext): Promise<Built> {
  const { node, addedBecause } = step;
  const { state, inputs } = context;
  const { warehouse } = writer;
  if (isHistory(node)) await checkLogIsWhole(warehouse, node);
  const { need, decision } = await settle(step, context);
  if (isView(node)) return buildView(node, need, context);

  // Rows that are taken over come with what was said of their raw files.
  const isBorrowed = decision.action !== 'reuse' && decision.from !== undefined;
  if (need && isBorrowed && (decision.action === 'take' || decision.need.scope.kind !== 'all'))
    await inputs.recall(node, need.scope.kind === 'part' ? need.scope.paths : undefined);

  const next = await nextVersion(node, decision, (table) => writer.draft(table), context);
  if (decision.action === 'reuse' && decision.built) await writer.amend(node, decision.built);
  const rows = next?.rows ?? state.current(node);
  if (!rows) throw new Error(`${node.id} is up to date but has no version`);

  const note = next && ({ operation: 'WRITE', reason: next.outcome.reason ?? '', built: rows.built } as const);
  const sameAsMain = decision.action !== 'compute' && decision.sameAsMain;
  const change = await writer.prepare(rows, { note, sameAsMain, exported: node.exportCsv });
  if (change.csv?.warning) context.listener.warn(change.csv.warning);
  const mended = [change.needsFolder && 'plain folder', change.csv && 'CSV'].filter(Boolean).join(' and ');
  const idle = step.waitsFor.length > 0 ? 'its inputs came out the same' : 'up to date';
  const outcome: Outcome =
    next?.outcome ??
    (mended ? { status: 'success', reason: `${mended} written again` } : { status: 'reused', reason: idle });
  const reason = need && addedBecause !== undefined ? `${outcome.reason} · ${addedBecause}` : outcome.reason;
  const csv = node.exportCsv ? warehouse.csvPathOf(node) : undefined;
  const told = {
    reason,
    total_rows: countRows(rows.files),
    version: rows.version,
    path: warehouse.locationOf(node),
    csv,
  };
  // A model that turns from a view into a table again may find its old table still up to date.
  const fresh = next !== undefined || (await warehouse.catalog()).listings.get(node.name)?.view !== undefined;
  return { outcome: { ...outcome, ...told }, change, fresh };
}

async function buildView(
  node: ModelNode,
  need: Need | undefined,
  { state, analysis, workspace }: RunContext,
): Promise<Built> {
  const known = currentColumns(state);
  if (need && node.contract) await checkContract(node, await analysis.columnsOf(node, known), workspace.duck);
  else if (need) await analysis.checkView(node, known);
  const listed = (await workspace.warehouse.catalog()).listings.get(node.name)?.view;
  // An earlier release left blanks for variables that the view never read.
  const stays = !need && blanksIn(listed?.sql).length === 0;
  return {
    outcome: need ? { status: 'success', reason: need.reason } : { status: 'reused', reason: 'up to date' },
    change: { layer: node.layer, name: node.name, view: (stays && listed) || toPublished(node, state) },
    fresh: need !== undefined && (await isEdited(node, state)),
  };
}

import { type BuiltNode, isHistory, isView, labelOf, type ModelNode } from '../../compile/manifest.ts';
import { currentColumns } from '../../plan/analysis.ts';
import { checkContract } from '../../plan/contract.ts';
import { decide, type Decision } from '../../plan/decide.ts';
import { findNeed, type Need } from '../../plan/needs.ts';
import type { Step } from '../../plan/plan.ts';
import { isEdited, toPublished } from '../../plan/views.ts';
import type { Change } from '../../store/publish/change.ts';
import { checkLogIsWhole } from '../../store/versions/kept-history.ts';
import { contentsOf, countRows, type Version } from '../../store/versions/version.ts';
import type { Writer } from '../../store/writer.ts';
import { blanksIn } from '../../workspace/view-secrets.ts';
import type { RunContext } from '../context.ts';
import type { Outcome } from '../results.ts';
import { compute, type Computed, Progress } from './compute.ts';
import { type Recipe, withRecipe } from './recipe.ts';

/** What became of a model, and what would have to be published for it. */
export interface Built {
  readonly outcome: Outcome;
  readonly change: Change;
  /** Readers would get something that they did not have: a new version, or a view's new SQL. */
  readonly fresh: boolean;
}

type Computing = Extract<Decision, { action: 'compute' }>;

/** Carries out the decision on one table or view, and publishes nothing. */
export async function buildNode(step: Step, writer: Writer, context: RunContext): Promise<Built> {
  const { node, fullRefresh, addedBecause } = step;
  const { state, analysis, inputs } = context;
  const { warehouse } = writer;
  if (isHistory(node)) await checkLogIsWhole(warehouse, node);
  const need = step.decision.action === 'wait' ? await findNeed(node, state, fullRefresh) : step.need;
  const decision =
    step.decision.action === 'wait' ? await decide(node, need, fullRefresh, state, analysis) : step.decision;
  if (isView(node)) return buildView(node, need, context);

  // Rows that are taken over come with what was said of their raw files.
  const isBorrowed = decision.action !== 'reuse' && decision.from !== undefined;
  if (need && isBorrowed && (decision.action === 'take' || decision.need.scope.kind !== 'all'))
    await inputs.recall(node, need.scope.kind === 'part' ? need.scope.paths : undefined);

  let next: { rows: Version; outcome: Outcome } | undefined;
  if (decision.action === 'compute') next = await computeNode(node, decision, writer, context);
  else if (decision.action === 'take') {
    const { version: rows, reason, from } = decision;
    next = { rows, outcome: { status: from === undefined ? 'reused' : 'success', reason, taken_from: from } };
  } else if (decision.built) await writer.amend(node, decision.built);
  const rows = next?.rows ?? state.current(node);
  if (!rows) throw new Error(`${node.id} is up to date but has no version`);

  const note = next && ({ operation: 'WRITE', reason: next.outcome.reason ?? '', built: rows.built } as const);
  const sameAsMain = decision.action !== 'compute' && decision.sameAsMain;
  const change = await writer.prepare(rows, { note, sameAsMain, exported: node.exportCsv });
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

async function computeNode(
  node: BuiltNode,
  decision: Computing,
  writer: Writer,
  context: RunContext,
): Promise<{ rows: Version; outcome: Outcome }> {
  const { state, listener } = context;
  const progress = new Progress();
  const write = async (recipe: Recipe): Promise<Computed> => {
    const drafting = await writer.draft(node);
    return compute(node, recipe, decision, drafting, progress, context).catch(async (error: unknown) => {
      await drafting.abandon().catch(() => undefined);
      throw error;
    });
  };
  const run = async (): Promise<Computed> => {
    if (node.type === 'snapshot')
      return (await import('../histories/snapshot.ts')).withSnapshotRecipe(node, decision.base, context, write);
    if (node.type === 'kept')
      return write(await (await import('../histories/kept.ts')).keptRecipe(node, decision.base, context));
    if (node.type === 'python') return (await import('./python.ts')).withPythonRecipe(node, context, write);
    return withRecipe(node, decision.base, decision.need.scope, context, write);
  };
  const end = listener.started({ label: labelOf(node), progress: () => progress.fraction() });
  const { draft, id, rowsRead, rowsWritten } = await run().finally(end);
  const version = (state.head(node)?.version ?? -1) + 1;
  return {
    rows: { ...contentsOf(draft), version, timestamp: Date.now(), built: draft.built, draft: id },
    outcome: { status: 'success', rows: rowsWritten, reason: draft.reason, rows_read: rowsRead },
  };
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

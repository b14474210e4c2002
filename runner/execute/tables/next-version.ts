import { Failure } from '../../base/errors.ts';
import { type BuiltNode, labelOf } from '../../compile/manifest.ts';
import { decide, type Decision } from '../../plan/decide.ts';
import { findNeed, type Need } from '../../plan/needs.ts';
import type { Step } from '../../plan/plan.ts';
import type { DraftWriter } from '../../store/versions/draft-writer.ts';
import { contentsOf, type Version } from '../../store/versions/version.ts';
import type { RunContext } from '../context.ts';
import type { Outcome } from '../results.ts';
import { compute, type Computed, Progress } from './compute.ts';
import { type Recipe, withRecipe } from './recipe.ts';

/** A version that a table did not have, and how it came about. */
interface Next {
  readonly rows: Version;
  readonly outcome: Outcome;
}

type Settled = Exclude<Decision, { action: 'wait' }>;
type Computing = Extract<Decision, { action: 'compute' }>;
type OpenDraft = (node: BuiltNode) => Promise<DraftWriter>;

/** Decides on a step that has waited, now that its inputs are built. */
export async function settle(step: Step, { state, analysis }: RunContext): Promise<{ need?: Need; decision: Settled }> {
  const { node, fullRefresh, decision } = step;
  if (decision.action !== 'wait') return { need: step.need, decision };
  const need = await findNeed(node, state, fullRefresh);
  return { need, decision: await decide(node, need, fullRefresh, state, analysis) };
}

/** Undefined for a table that stays as it is. */
export async function nextVersion(
  node: BuiltNode,
  decision: Settled,
  openDraft: OpenDraft,
  context: RunContext,
): Promise<Next | undefined> {
  if (decision.action === 'reuse') return undefined;
  if (decision.action === 'compute') return computeNode(node, decision, openDraft, context);
  const { version: rows, reason, from } = decision;
  return { rows, outcome: { status: from === undefined ? 'reused' : 'success', reason, taken_from: from } };
}

async function computeNode(
  node: BuiltNode,
  decision: Computing,
  openDraft: OpenDraft,
  context: RunContext,
): Promise<Next> {
  const { state, listener } = context;
  const [missing] = state.sourcesAway(node).flatMap((source) => state.raw?.missing(source) ?? []);
  if (missing) throw new Failure(missing);
  const progress = new Progress();
  const write = async (recipe: Recipe): Promise<Computed> => {
    const drafting = await openDraft(node);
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

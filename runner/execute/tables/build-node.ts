import { Failure } from '../../base/errors.ts';
import { type BuiltNode, isView, labelOf, type ModelNode } from '../../compile/manifest.ts';
import { findNeed, type Need, needFrom } from '../../plan/needs.ts';
import { findHistory, findOrigin, type Origin } from '../../plan/origin.ts';
import type { Step } from '../../plan/plan.ts';
import { findViewNeed, isEdited, toPublished } from '../../plan/views.ts';
import type { Change } from '../../store/publish/change.ts';
import { checkLogIsWhole } from '../../store/versions/kept-history.ts';
import { contentsOf, countRows, digestOfContents, type Version } from '../../store/versions/version.ts';
import type { Writer } from '../../store/writer.ts';
import { compute, Progress } from './compute.ts';
import { currentColumns, type RunContext } from '../context.ts';
import { checkView, readRecipe, type Recipe } from './recipe.ts';
import type { Outcome } from '../results.ts';
import { findUnread } from './same-files.ts';
import { type Next, upgrade } from '../upgrade.ts';

/** What became of a model, and what would have to be published for it. */
export interface Built {
  readonly outcome: Outcome;
  readonly change: Change;
  /** Readers would get something that they did not have: a new version, or a view's new SQL. */
  readonly fresh: boolean;
}

/** Brings one model, seed or snapshot up to date, and publishes nothing. */
export async function buildNode(step: Step, writer: Writer, context: RunContext): Promise<Built> {
  const { node, fullRefresh, addedBecause } = step;
  const { state } = context;
  if (isView(node)) return buildView(node, fullRefresh, context);
  if (node.type === 'snapshot') await checkLogIsWhole(writer.warehouse, node);

  const moved = state.tablesRead(node).some((parent) => state.current(parent) !== state.head(parent));
  const need = moved ? await findNeed(node, state, fullRefresh) : step.need;
  const next = need ? await nextVersion(step, need, writer, context) : await upgrade(node, context);
  const rows = next?.rows ?? state.current(node);
  if (!rows) throw new Error(`${node.id} is up to date but has no version`);

  const inMain = rows.draft === undefined || next ? undefined : await (await writer.warehouse.mainCatalog()).head(node);
  const landed =
    inMain && digestOfContents(inMain) === digestOfContents(rows) && !(await needFrom(inMain, node, state));
  const sameAsMain = landed || next?.sameAsMain;
  const change = await writer.prepare(rows, { note: next?.note, sameAsMain, exported: node.exportCsv });

  const mended = [change.needsFolder && 'plain folder', change.csv && 'CSV'].filter(Boolean).join(' and ');
  const idle = step.waitsFor.length > 0 ? 'its inputs came out the same' : 'up to date';
  const outcome: Outcome =
    next?.outcome ??
    (mended ? { status: 'success', reason: `${mended} written again` } : { status: 'reused', reason: idle });
  const reason = need && addedBecause !== undefined ? `${outcome.reason} · ${addedBecause}` : outcome.reason;
  // A model that turns from a view into a table again may find its old table still up to date.
  const fresh = next !== undefined || (await writer.warehouse.catalog()).listings.get(node.name)?.view !== undefined;
  return { outcome: { ...outcome, reason, ...describe(node, rows, writer) }, change, fresh };
}

async function nextVersion(
  { node, fullRefresh }: Step,
  need: Need,
  writer: Writer,
  context: RunContext,
): Promise<Next> {
  const { state, listener, inputs } = context;
  const current = state.head(node);
  const stamp = { version: (current?.version ?? -1) + 1, timestamp: Date.now() };
  const takeOver = (
    { base, from, isMain }: Origin & { base: Version },
    why: string,
    status: Outcome['status'],
  ): Next => {
    const built = state.provenance(node);
    const reason = from === undefined ? why : `taken from ${from} · ${why}`;
    const rows = isMain ? base : { ...contentsOf(base), ...stamp, built, draft: base.draft };
    return {
      rows,
      note: { operation: 'WRITE', reason, built },
      sameAsMain: isMain,
      outcome: { status, reason, taken_from: from },
    };
  };

  const origin: Origin =
    node.type === 'snapshot'
      ? await findHistory(node, need, state)
      : fullRefresh
        ? { base: current, need }
        : await findOrigin(node, need, state);
  const { base, from } = origin;
  if (origin.remarks && origin.need?.scope.kind !== 'all') inputs.tell(origin.remarks);
  if (base && !origin.need) return takeOver({ ...origin, base }, need.reason, 'success');

  const progress = new Progress();
  const write = async (recipe: Recipe, left: Need): Promise<Next> => {
    const told = from === undefined ? left : { ...left, reason: `${need.reason} · the rest taken from ${from}` };
    const drafting = await writer.draft(node);
    const { draft, id, rowsRead, rowsWritten } = await compute(
      node,
      recipe,
      { ...origin, need: told },
      drafting,
      progress,
      context,
    ).catch(async (error: unknown) => {
      await drafting.abandon().catch(() => undefined);
      throw error;
    });
    const { built, reason } = draft;
    return {
      rows: { ...contentsOf(draft), ...stamp, built, draft: id },
      note: { operation: 'WRITE', reason, built },
      outcome: { status: 'success', rows: rowsWritten, reason, rows_read: rowsRead },
    };
  };
  const end = listener.started({ label: labelOf(node), progress: () => progress.fraction() });
  try {
    if (node.type === 'snapshot') {
      const { withSnapshotRecipe } = await import('../snapshots/recipe.ts');
      return await withSnapshotRecipe(node, base, context, (recipe) => write(recipe, need));
    }
    const recipe = await readRecipe(node, context);
    let left = origin.need ?? need;
    if (node.type === 'model' && !left.sameShape) await proveLocality(node, context);
    if (node.type === 'model' && base && left.sameRecipe) {
      const unread = await findUnread(node, base, recipe, context);
      const rest = unread.length > 0 ? await needFrom(base, node, state, unread) : left;
      const why = `${need.reason}, but not in what it reads`;
      if (!rest)
        return takeOver({ base: { ...base, draft: undefined }, from }, why, from === undefined ? 'reused' : 'success');
      left = rest;
    }

    return await write(recipe, left);
  } finally {
    end();
  }
}

/** The plan has done this with the columns that it expected. These are the true ones. */
async function proveLocality(node: ModelNode, { analysis, state }: RunContext): Promise<void> {
  const crossings = await analysis.crossings(node, currentColumns(state));
  if (crossings.length > 0) throw new Failure(crossings);
}

async function buildView(node: ModelNode, fullRefresh: boolean, context: RunContext): Promise<Built> {
  const { state, workspace } = context;
  const need = await findViewNeed(node, state, fullRefresh);
  if (need) await checkView(node, context);
  const listed = (await workspace.warehouse.catalog()).listings.get(node.name)?.view;
  return {
    outcome: need ? { status: 'success', reason: need.reason } : { status: 'reused', reason: 'up to date' },
    change: { layer: node.layer, name: node.name, view: (!need && listed) || toPublished(node, state) },
    fresh: need !== undefined && (await isEdited(node, state)),
  };
}

/** What the report says of a table as readers have it. */
function describe(node: BuiltNode, stored: Version, { warehouse }: Writer): Partial<Outcome> {
  const csv = node.exportCsv ? warehouse.csvPathOf(node) : undefined;
  return { total_rows: countRows(stored.files), version: stored.version, path: warehouse.locationOf(node), csv };
}

import { listSome } from '../base/format.ts';
import { isView } from '../compile/manifest.ts';
import type { Step } from '../plan/plan.ts';
import { countRows } from '../store/versions/version.ts';
import type { RunContext } from './context.ts';
import { divide, readRecipe } from './tables/recipe.ts';
import type { Outcome } from './results.ts';

/** Says what a run would do to one node. Below a table that changes, how much can be known only once that is built. */
export async function previewNode({ node, need, waitsFor, addedBecause }: Step, context: RunContext): Promise<Outcome> {
  const stored = context.state.current(node);
  const now = { total_rows: stored && countRows(stored.files), version: stored?.version };
  if (!need && (waitsFor.length === 0 || isView(node))) return { status: 'reused', reason: 'up to date', ...now };

  const divisible = node.type === 'model' && need?.scope.kind === 'keys' && waitsFor.length === 0;
  const extent = divisible && (await divide(node, await readRecipe(node, context), need.scope, context)).extent;
  const follows =
    waitsFor.length > 0 && need?.sameRecipe !== false && `follows ${listSome(waitsFor.map(({ name }) => name))}`;
  return {
    status: 'planned',
    reason: [extent, need?.reason, follows, addedBecause].filter(Boolean).join(' · '),
    ...now,
  };
}

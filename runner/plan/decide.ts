import { unlessFaulty } from '../base/errors.ts';
import { type BuiltNode, isHistory, isView } from '../compile/manifest.ts';
import type { Provenance } from '../store/versions/provenance.ts';
import { contentsOf, digestOfContents, type Version } from '../store/versions/version.ts';
import { lackingInLog } from '../workspace/migration.ts';
import type { State } from '../workspace/state.ts';
import type { Analysis } from './analysis.ts';
import { type Base, type Need, needFrom } from './needs.ts';
import { findHistory, findOrigin, type Origin } from './origin.ts';
import { findUnread } from './unread.ts';

/** What a run does about one model, seed or snapshot. */
export type Decision =
  /** It is up to date. `built` is a provenance that is still to be put on record for it. */
  | { readonly action: 'reuse'; readonly sameAsMain?: boolean; readonly built?: Provenance }
  /** Rows that exist become its next version: those found at `from`, or else its own. */
  | {
      readonly action: 'take';
      readonly version: Version;
      readonly reason: string;
      readonly from?: string;
      readonly sameAsMain?: boolean;
    }
  /** `need` is what is left to compute beside the rows of `base`. A view is only checked. */
  | { readonly action: 'compute'; readonly need: Need; readonly base?: Base; readonly from?: string }
  /** It depends on rows that are not there yet, and is decided when they are. */
  | { readonly action: 'wait' };

/** Decides on a node whose inputs are as `state` has them, given what is out of date. */
export async function decide(
  node: BuiltNode,
  need: Need | undefined,
  fullRefresh: boolean,
  state: State,
  analysis: Analysis,
): Promise<Exclude<Decision, { action: 'wait' }>> {
  if (isView(node)) return need ? { action: 'compute', need } : { action: 'reuse' };
  const head = state.head(node);
  const next = (rows: Version): Version => ({
    ...contentsOf(rows),
    version: (head?.version ?? -1) + 1,
    timestamp: Date.now(),
    built: state.provenance(node),
    draft: rows.draft,
  });

  if (!need && head?.isMigrated) {
    const columns = await analysis
      .columnsOf(node, (each) => (each === node ? undefined : state.current(each)?.columns))
      .catch(unlessFaulty);
    const lacking = lackingInLog(head, columns ?? head.columns, state.workspace.warehouse.branch !== undefined);
    if (lacking.reason)
      return { action: 'take', version: next({ ...head, columns: lacking.columns }), reason: lacking.reason };
    return { action: 'reuse', built: lacking.isWhole ? state.provenance(node) : undefined };
  }
  if (!need) {
    const inMain = head?.draft === undefined ? undefined : await state.inMain(node);
    const isSame =
      head && inMain && digestOfContents(inMain) === digestOfContents(head) && !(await needFrom(inMain, node, state));
    return { action: 'reuse', sameAsMain: isSame };
  }

  const {
    base,
    from,
    isMain,
    need: left,
  }: Origin = isHistory(node)
    ? await findHistory(node, need, state)
    : fullRefresh
      ? { base: head, need }
      : await findOrigin(node, need, state);
  const take = (version: Version, why: string) =>
    ({ action: 'take', version, from, reason: from === undefined ? why : `taken from ${from} · ${why}` }) as const;
  if (base && !left) return { ...take(isMain ? base : next(base), need.reason), sameAsMain: isMain };

  const unread = node.type === 'model' && base && left?.sameRecipe ? await findUnread(node, base, state, analysis) : [];
  const rest = base && unread.length > 0 ? await needFrom(base, node, state, unread) : left;
  if (base && !rest) return take(next({ ...base, draft: undefined }), `${need.reason}, but not in what it reads`);
  const reason = from === undefined ? (rest ?? need).reason : `${need.reason} · the rest taken from ${from}`;
  return { action: 'compute', base, from, need: { ...(rest ?? need), reason } };
}

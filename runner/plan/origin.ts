import { formatMoment } from '../base/time.ts';
import type { BuiltNode, HistoryNode } from '../compile/manifest.ts';
import { pathsOf, readClaims } from '../store/publish/claims.ts';
import type { Draft, DraftName } from '../store/versions/drafts.ts';
import { keyOf } from '../store/versions/provenance.ts';
import { contentsOf, onlyIn } from '../store/versions/version.ts';
import type { State } from '../workspace/state.ts';
import { type Base, everything, type Need, needFrom } from './needs.ts';
import { historyInMain, isBehindMain } from './histories.ts';

/** Where a table's next version starts from. */
export interface Origin {
  /** Absent when all has to be computed and there is nothing to compare it with. */
  readonly base?: Base;
  /** What is left to compute. Absent when `base` is the very table that is wanted. */
  readonly need?: Need;
  /** Where `base` was found, unless it is the published table: "branch x", "version 3". */
  readonly from?: string;
  /** On a branch, `base` is main's current version. */
  readonly isMain?: boolean;
}

/** How many unpublished drafts are weighed as a base. Older ones are seldom nearer. */
const DRAFTS_WEIGHED = 3;

/**
 * Looks for a table built from the same SQL and inputs: main's, an old version, a branch's or one that was held back.
 * Failing that it takes, of those with the same SQL, the one that leaves least to compute.
 */
export async function findOrigin(node: BuiltNode, need: Need, state: State): Promise<Origin> {
  const { warehouse } = state.workspace;
  const now = state.provenance(node);
  const [key, current] = [keyOf(now), state.head(node)];
  const head = await state.inMain(node);
  const condemned = await readClaims(warehouse, 'delete');
  const weigh = async (base: Base, from: string, more?: Partial<Origin>): Promise<Origin> => {
    const isGoing = condemned.size > 0 && pathsOf(warehouse, base, base.files).some((path) => condemned.has(path));
    return isGoing
      ? { need: everything(need.reason) }
      : { base, from, need: await needFrom(base, node, state), ...more };
  };
  const fromDraft = async (name: DraftName): Promise<Origin[]> => {
    const draft = await warehouse.drafts.read(node, name.id);
    if (!draft) return [];
    const { built, lacks } = draft;
    const base = { ...contentsOf(draft), built, lacks, draft: name.id, version: -1, timestamp: name.finished };
    return [await weigh(base, describeDraft(draft, name))];
  };

  const origins: Origin[] = [{ base: current, need }];
  const found = (): Origin | undefined => origins.find((origin) => !origin.need);
  if (head && current?.draft !== undefined) origins.push(await weigh(head, 'main', { isMain: true }));

  const same = found() ? undefined : head?.past.findLast((past) => past.key === key);
  const old = same && (await warehouse.table(node).contentsAt(same.version));
  if (same && old)
    origins.push(
      await weigh({ ...contentsOf(old), built: now, version: same.version, timestamp: 0 }, `version ${same.version}`),
    );

  const drafts = found()
    ? []
    : (await warehouse.drafts.list(node)).filter((draft) => draft.fingerprint === now.fingerprint);
  const exact = drafts.filter((draft) => draft.key === key);
  for (const name of new Set([...exact, ...drafts.slice(0, DRAFTS_WEIGHED)]))
    if (!found() && name.id !== current?.draft) origins.push(...(await fromDraft(name)));

  // Earlier SQL, with inputs that have moved on since.
  const wanted = !found() && !need.sameRecipe && node.type === 'model' && node.incremental;
  const akin = wanted ? head?.past.findLast((past) => past.fingerprint === now.fingerprint) : undefined;
  const earlier =
    akin && akin !== same && akin.version !== head?.version && (await warehouse.table(node).at(akin.version));
  if (earlier) origins.push(await weigh(earlier, `version ${earlier.version}`));

  const costs = found() ? [] : await Promise.all(origins.map((origin) => costOf(origin, state, origins.length)));
  const best = found() ?? origins[costs.indexOf(Math.min(...costs))] ?? { need };
  if (best.need?.scope.kind !== 'all' || best.base) return best;
  // Rows that equal a draft's keep its files, and so leave the drafts below it good.
  return { need, base: origins.find((origin) => origin.base)?.base };
}

/**
 * A history goes on from its current version and no other. An old version lacks what was recorded since, and a draft
 * would date a change by a run that published nothing. A branch follows main's history once that has moved on.
 */
export async function findHistory(node: HistoryNode, need: Need, state: State): Promise<Origin> {
  const current = state.head(node);
  const { head } = await historyInMain(node, state);
  if (current && !(await isBehindMain(current, node, state))) return { base: current, need };
  if (!head) return { need };
  return (await needFrom(head, node, state)) ? { base: head, need } : { base: head, from: 'main', isMain: true };
}

function describeDraft({ branch }: Draft, { finished }: DraftName): string {
  return branch === undefined
    ? `the draft of ${formatMoment(finished).slice(0, 16).replace('T', ' ')}`
    : `branch ${branch}`;
}

/** About how many files there are to work through. */
async function costOf({ need }: Origin, state: State, rivals: number): Promise<number> {
  if (!need || rivals === 1) return 0;
  const { scope } = need;
  if (scope.kind === 'all') return Infinity;
  let cost = scope.paths.length + scope.lacks.length + scope.lost.length;
  for (const [id, was] of Object.entries(scope.before.tables).filter(([each]) => scope.changed.includes(each))) {
    const input = state.tablesRead({ dependsOn: [id] })[0];
    const [now, then] = [input && state.current(input), input && (await state.earlier(input, was))];
    cost += now && then ? onlyIn(now.files, then.files).length + onlyIn(then.files, now.files).length : Infinity;
  }
  return cost;
}

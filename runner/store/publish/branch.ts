import type { BranchCatalog } from '../versions/branch.ts';
import type { Listing } from '../versions/catalog.ts';
import { draftPath } from '../versions/drafts.ts';
import { currentTables } from '../versions/find.ts';
import { contentsOf } from '../versions/version.ts';
import type { Warehouse } from '../warehouse.ts';
import type { Change, Publication } from './change.ts';
import { checkStillThere, pathsOf, withClaim } from './claims.ts';
import { beaten } from './main.ts';

/** Publishes on a branch: one entry of its journal names the drafts that are its tables, and the main that it stands on. */
export async function publishOnBranch(
  warehouse: Warehouse,
  branch: BranchCatalog,
  { changes }: Publication,
): Promise<void> {
  const { journal, state, main } = branch;
  const base = { main: main.state.number };
  const blank = journal.next(state, {}, base, main.state.last?.timestamp);

  const listingOf = async ({ layer, name, view, rows, note, sameAsMain }: Change): Promise<Listing | undefined> => {
    const [own, inMain] = [state.values.get(name), main.listings.get(name)];
    if (view)
      return JSON.stringify([layer, view]) === JSON.stringify([inMain?.layer, inMain?.view])
        ? undefined
        : { layer, view };
    const earlier = own?.layer === layer && !sameAsMain ? (own.drafts ?? []) : [];
    if (!rows || !note?.built || sameAsMain) return earlier.length > 0 ? own : inMain?.view ? { layer } : undefined;
    const draft = { ...contentsOf(rows), built: note.built, reason: note.reason, branch: warehouse.branch };
    const id = rows.draft ?? (await warehouse.drafts.save(draft));
    return { layer, drafts: [...earlier, { id, timestamp: blank.timestamp }] };
  };
  const set: [string, Listing | null][] = [];
  for (const change of changes) {
    const listing = await listingOf(change);
    if (JSON.stringify(listing) !== JSON.stringify(state.values.get(change.name)))
      set.push([change.name, listing ?? null]);
  }
  if (set.length === 0 && state.last?.note?.main === base.main) return;

  // Until the entry is there, nothing keeps a vacuum from the branch's new drafts, or from the main that it stands on.
  const own = changes.flatMap(({ rows, note }) => (rows && note ? [rows] : []));
  const shared = warehouse.isLocal ? [] : await currentTables(main);
  const drafts = set.flatMap(([name, listing]) =>
    (listing?.drafts ?? []).slice(-1).map(({ id }) => ({ layer: listing?.layer ?? '', name, id })),
  );
  const paths = [
    ...[...own, ...shared].flatMap((rows) => pathsOf(warehouse, rows, rows.files)),
    ...drafts.map((draft) => draftPath(draft, draft.id)),
  ];
  await withClaim(warehouse, 'publish', paths, async () => {
    await checkStillThere(
      warehouse,
      shared.length === 0 || (await warehouse.journal.latest()) === base.main ? own : [...own, ...shared],
    );
    for (const draft of warehouse.isLocal ? [] : drafts)
      if (!(await warehouse.drafts.read(draft, draft.id))) throw beaten();
    if (!(await journal.append(state, { ...blank, set: Object.fromEntries(set) }))) throw beaten();
  });
}

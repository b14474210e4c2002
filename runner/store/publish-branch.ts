import type { BranchCatalog } from './branch.ts';
import type { Listing } from './catalog.ts';
import type { Change, Publication } from './change.ts';
import { beaten } from './publish.ts';
import { contentsOf } from './snapshot.ts';
import type { Warehouse } from './warehouse.ts';

/** Publishes on a branch: one entry of its journal names the drafts that are its tables, and the main that it stands on. */
export async function publishOnBranch(
  warehouse: Warehouse,
  branch: BranchCatalog,
  { changes }: Publication,
): Promise<void> {
  const { journal, reading, main } = branch;
  const footing = { main: main.reading.number };
  const blank = journal.next(reading, {}, footing, main.reading.last?.timestamp);

  const listingOf = async ({ layer, name, view, rows, note, rejoins }: Change): Promise<Listing | undefined> => {
    const [own, inMain] = [reading.values.get(name), main.listings.get(name)];
    if (view)
      return JSON.stringify([layer, view]) === JSON.stringify([inMain?.layer, inMain?.view])
        ? undefined
        : { layer, view };
    const earlier = own?.layer === layer && !rejoins ? (own.drafts ?? []) : [];
    if (!rows || !note?.built || rejoins) return earlier.length > 0 ? own : inMain?.view ? { layer } : undefined;
    const draft = { ...contentsOf(rows), built: note.built, reason: note.reason, branch: warehouse.branch };
    const id = rows.draft ?? (await warehouse.drafts.save(draft));
    return { layer, drafts: [...earlier, { id, timestamp: blank.timestamp }] };
  };
  const set: [string, Listing | null][] = [];
  for (const change of changes) {
    const listing = await listingOf(change);
    if (JSON.stringify(listing) !== JSON.stringify(reading.values.get(change.name)))
      set.push([change.name, listing ?? null]);
  }
  if (set.length === 0 && reading.last?.note?.main === footing.main) return;
  if (!(await journal.append(reading, { ...blank, set: Object.fromEntries(set) }))) throw beaten();
}

import { type Problem, UsageError } from '../base/errors.ts';
import { compareText } from '../base/format.ts';
import { didYouMean } from '../base/suggest.ts';
import { formatMoment } from '../base/time.ts';
import { dropBranch, remainsOf } from '../store/publish/vacuum.ts';
import { type BranchCatalog, readBranches } from '../store/versions/branch.ts';
import { countBytes, onlyIn } from '../store/versions/version.ts';
import type { Warehouse } from '../store/warehouse.ts';
import { Writer } from '../store/writer.ts';

export interface ListedBranch {
  readonly name: string;
  /** When a run last changed it. */
  readonly updated_at: string;
  /** The tables and views that are its own, as `layer.model`. */
  readonly tables: readonly string[];
  /** The size of the files that its tables have and main's do not. */
  readonly bytes: number;
  /** Whether main has moved on since its last run. */
  readonly behind: boolean;
}

export interface DroppedBranch {
  readonly branch: string;
  /** What was deleted with it. */
  readonly files: number;
  readonly bytes: number;
}

export async function listBranches(warehouse: Warehouse): Promise<ListedBranch[]> {
  const main = await warehouse.mainCatalog();
  const listed: ListedBranch[] = [];
  for (const name of (await readBranches(warehouse.storage)).keys()) {
    const branch = await warehouse.branchCatalog(name);
    const own = [...branch.state.values].map(([model, { layer }]) => ({ layer, name: model }));
    let bytes = 0;
    for (const table of own.filter((each) => branch.listings.get(each.name)?.drafts)) {
      const [mine, inMain] = [await branch.table(table).current(), await main.head(table)];
      bytes += countBytes(onlyIn(mine?.files ?? [], inMain?.files ?? []));
    }
    listed.push({
      name,
      updated_at: formatMoment(branch.state.last?.timestamp ?? 0),
      tables: own.map((table) => `${table.layer}.${table.name}`).sort(compareText),
      bytes,
      behind: await isBehind(branch, warehouse),
    });
  }
  return listed;
}

/** A drop that was killed has ended the branch and left some of it behind. Dropping it again clears that up. */
export async function removeBranch(warehouse: Warehouse, name: string): Promise<DroppedBranch> {
  const { last } = (await warehouse.branchCatalog(name)).state;
  if (!last?.note && !(await hasRemains(warehouse, name))) throw await noSuchBranch(warehouse, name);
  return { branch: name, ...(await Writer.run(warehouse, 'branch drop', (writer) => dropBranch(writer, name))) };
}

async function hasRemains(warehouse: Warehouse, name: string): Promise<boolean> {
  if ((await remainsOf(warehouse, name)).length > 0) return true;
  for (const table of await warehouse.drafts.tables())
    if ((await warehouse.drafts.readAll(table)).some((draft) => draft.branch === name)) return true;
  return false;
}

export async function isBehind(branch: BranchCatalog, warehouse: Warehouse): Promise<boolean> {
  return branch.main.state.number !== (await warehouse.mainCatalog()).state.number;
}

export async function noSuchBranch(warehouse: Warehouse, name: string): Promise<UsageError> {
  return new UsageError({
    message: `no branch named "${name}" in ${warehouse.root}`,
    hint: await suggest(warehouse, name),
  });
}

/** A mistyped name would otherwise show main's rows as if they were the branch's. */
export async function warnOfUnknownBranch(warehouse: Warehouse, warn: (problem: Problem) => void): Promise<void> {
  const { branch } = warehouse;
  if (branch === undefined || (await warehouse.branchCatalog(branch)).state.last?.note) return;
  warn({ message: `branch "${branch}" has not been run, so this shows main`, hint: await suggest(warehouse, branch) });
}

/** What to call a branch's next run in a hint. A target on a base names its branch itself. */
export function nextRunOf({ base }: Warehouse, branch: string): string {
  return base === undefined ? `\`taxi run --branch ${branch}\`` : 'Its next run';
}

async function suggest(warehouse: Warehouse, name: string): Promise<string> {
  return didYouMean(name, (await readBranches(warehouse.storage)).keys()) ?? `${nextRunOf(warehouse, name)} starts it.`;
}

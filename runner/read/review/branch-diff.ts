import { type Problem, UsageError } from '../../base/errors.ts';
import { compareText } from '../../base/format.ts';
import { didYouMean } from '../../base/suggest.ts';
import { isBuilt } from '../../compile/manifest.ts';
import { lastBuildFailed } from '../../store/runs.ts';
import { BranchCatalog } from '../../store/versions/branch.ts';
import { digestOfContents, labelOfTable, type TableName } from '../../store/versions/version.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { isBehind, nextRunOf, noSuchBranch } from '../branches.ts';
import { compareSides, type ModelDiff } from './compare-sides.ts';
import { findSide, type Side } from './sides.ts';

/** What a branch changes, against main as it was at the branch's last run. */
export interface BranchDiff {
  readonly branch: string;
  /** Whether main has moved on since. */
  readonly behind: boolean;
  /** Whether the branch's last run failed, so that some of the change may be missing here. */
  readonly failed: boolean;
  /** Each model that differs, after those that it reads. */
  readonly tables: readonly ModelDiff[];
}

export interface BranchDiffRequest {
  readonly model?: string;
  readonly sampleRows: number;

  warn?(problem: Problem): void;
}

/** The project gives the keys and the order. The warehouse has all else. */
export async function diffBranch(project: Workspace, request: BranchDiffRequest): Promise<BranchDiff> {
  const { warehouse } = project;
  const { model, sampleRows } = request;
  const branch = await warehouse.catalog();
  if (warehouse.branch === undefined || !(branch instanceof BranchCatalog)) {
    const hint = 'Give --branch NAME to compare a branch with main, or a model to compare two of its versions.';
    throw new UsageError({ message: 'there is nothing to compare main with', hint });
  }
  if (!branch.state.last?.note) throw await noSuchBranch(warehouse, warehouse.branch);
  const behind = await isBehind(branch, warehouse);
  if (behind) {
    const message = `main has moved on since branch "${warehouse.branch}" was last run, so this compares it with main as it was then`;
    request.warn?.({ message, hint: `${nextRunOf(warehouse, warehouse.branch)} catches up.` });
  }
  const failed = await lastBuildFailed(warehouse);
  if (failed) {
    const message = `the last run of branch "${warehouse.branch}" failed, and what it did not publish is missing here`;
    request.warn?.({ message });
  }

  const order = new Map(project.graph.nodes.filter(isBuilt).map(({ name }, i) => [name, i]));
  const rank = ({ name }: TableName): number => order.get(name) ?? order.size;
  const own = [...branch.state.values].map(([name, { layer }]) => ({ layer, name }));
  const names = model === undefined ? own : [await findModel(branch, model)];

  const tables: ModelDiff[] = [];
  for (const name of names.sort((a, b) => rank(a) - rank(b) || compareText(a.name, b.name))) {
    const [from, to] = [await findSide(branch.main, name), await findSide(branch, name)];
    // A view that was not edited only shows what has changed above it, so it is compared when it is asked for.
    if (!to || (from && isSame(from, to) && (to.table || model === undefined))) continue;
    const diff = await compareSides(from, to, { project, sampleRows });
    if (differs(diff)) tables.push(diff);
  }
  return { branch: warehouse.branch, behind, failed, tables };
}

function isSame(from: Side, to: Side): boolean {
  const digest = ({ table, view }: Side): string | undefined => (table ? digestOfContents(table) : view?.fingerprint);
  return from.layer === to.layer && digest(from) === digest(to);
}

function differs(diff: ModelDiff): boolean {
  const { from, to } = diff;
  const changes = diff.schema.length + diff.rows_added + diff.rows_removed + diff.rows_changed;
  return (
    changes > 0 ||
    diff.sql_changed ||
    diff.not_compared !== undefined ||
    from?.kind !== to.kind ||
    from.table !== to.table
  );
}

async function findModel(branch: BranchCatalog, text: string): Promise<TableName> {
  const listed = [...branch.listings].map(([name, { layer }]) => ({ layer, name }));
  const known = [...listed, ...(await branch.tables())];
  const spell = (table: TableName): string => (text.includes('.') ? labelOfTable(table) : table.name);
  const found = known.find((table) => spell(table).toLowerCase() === text.toLowerCase());
  if (found) return found;
  throw new UsageError({ message: `no table or view named "${text}"`, hint: didYouMean(text, known.map(spell)) });
}

import { sameColumns } from '../base/columns.ts';
import type { ModelNode } from '../compile/manifest.ts';
import { withSession } from '../engine/engine.ts';
import { isNamed } from '../sql/usage.ts';
import { findUnchanged } from '../store/versions/same-rows.ts';
import {
  byPartition,
  type Contents,
  countRows,
  type DataFile,
  digestOfContents,
  onlyIn,
  type Version,
} from '../store/versions/version.ts';
import type { State } from '../workspace/state.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Analysis } from './analysis.ts';
import { currentColumns } from './analysis.ts';
import { batchRows } from './incremental/batches.ts';
import { isTraced } from './incremental/upkeep.ts';
import { namesRead } from './names-read.ts';

/** The inputs (by id) that have changed since `base` was built, but not in any row or column that the model reads. */
export async function findUnread(node: ModelNode, base: Version, state: State, analysis: Analysis): Promise<string[]> {
  const { orders, workspace } = state;
  const readsOrder = orders.isKept(node) || orders.isNeededBy(node);
  const unread: string[] = [];
  let names: Promise<ReadonlySet<string> | undefined> | undefined;
  for (const input of state.tablesRead(node).filter((table) => !readsOrder || !orders.isKept(table))) {
    const [was, now] = [base.built?.tables[input.id], state.current(input)];
    const then = was && now && was.digest !== digestOfContents(now) ? await state.earlier(input, was) : undefined;
    if (!now || !then || countRows(now.files) !== countRows(then.files)) continue;
    // A patch compares the rows of a long change anyway, and often knows them without reading any.
    const isLong = countRows(onlyIn(now.files, then.files)) > batchRows(workspace.target, 'duckdb');
    const upkeep =
      isLong && workspace.engine === workspace.duck ? await analysis.upkeep(node, currentColumns(state)) : undefined;
    if (upkeep?.by === 'rows' && isTraced(input.id, upkeep.tracing)) continue;
    const used = await (names ??= namesOf(node, base, state, analysis));
    if (used && (await readsTheSame(then, now, used, workspace))) unread.push(input.id);
  }
  return unread;
}

async function namesOf(
  node: ModelNode,
  { columns }: Version,
  state: State,
  analysis: Analysis,
): Promise<Set<string> | undefined> {
  const { duck, graph } = state.workspace;
  if (!sameColumns(columns, (await analysis.shape(node, currentColumns(state))).columns)) return undefined;
  return withSession(duck, [], (session) => namesRead(node, columns, graph, session));
}

async function readsTheSame(
  then: Contents,
  now: Version,
  names: ReadonlySet<string>,
  workspace: Workspace,
): Promise<boolean> {
  const { partitionBy } = now;
  const used = ({ columns }: Contents) =>
    columns.filter(({ name }) => isNamed(name, names) || partitionBy.includes(name));
  const columns = used(now);
  if (String(then.partitionBy) !== String(partitionBy) || !sameColumns(used(then), columns)) return false;
  if (columns.length === 0) return true;

  // The statistics cover the other columns too.
  const partitionsOf = (files: DataFile[]) =>
    byPartition(
      files.map((file) => ({ ...file, outline: '' })),
      partitionBy,
    );
  const [gone, fresh] = [onlyIn(then.files, now.files), onlyIn(now.files, then.files)];
  const [was, is] = [partitionsOf(gone), partitionsOf(fresh)];
  const keys = [...is.keys()];
  const fits =
    was.size === is.size && keys.every((key) => countRows(was.get(key) ?? []) === countRows(is.get(key) ?? []));
  if (!fits) return false;
  // A difference tends to show at once, so the partitions are taken in ever larger lots.
  const shape = { ...now, columns, files: gone };
  for (let start = 0, size = 1; start < keys.length; start += size, size *= 8) {
    const some = keys.slice(start, start + size);
    const filesOf = (side: typeof was): DataFile[] => some.flatMap((key) => side.get(key) ?? []);
    const same = await findUnchanged(shape, filesOf(was), filesOf(is), workspace);
    if (same.size !== some.length) return false;
  }
  return true;
}

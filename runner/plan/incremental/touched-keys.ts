import type { Column } from '../../base/columns.ts';
import { isBuilt, type ModelNode } from '../../compile/manifest.ts';
import { withSession } from '../../engine/engine.ts';
import { countRows, onlyIn } from '../../store/versions/version.ts';
import type { Part } from '../needs.ts';
import { batchRows } from './batches.ts';
import { type Key, keyExpression } from './file-keys.ts';
import type { DivideContext } from './pieces.ts';
import { Trace } from './trace.ts';
import { isTraced, MustRebuild, type Upkeep } from './upkeep.ts';

/** The partitions of a model that a change reaches. */
export async function touchedKeys(
  node: ModelNode,
  upkeep: Upkeep & { by: 'partition' },
  key: Column,
  scope: Part,
  context: DivideContext,
): Promise<Set<Key>> {
  const keys = new Set<Key>([...scope.lacks, ...scope.lost.map((file) => file.partition[key.name] ?? null)]);
  const byRows: string[] = [];
  for (const id of scope.changed) {
    const found = await keysOfFiles(id, node, upkeep, key, scope, context);
    for (const value of found ?? []) keys.add(value);
    if (!found) byRows.push(id);
  }
  if (byRows.length === 0) return keys;
  const rows = await withSession(context.state.workspace.duck, [], async (session) => {
    const changed = await new Trace(node, upkeep.tracing, scope, session, context).follow(byRows);
    const selects = changed.map(({ from, formulas: [duckSql = ''] }) => {
      const value = keyExpression({ sql: '', duckSql }, key, 'duckdb');
      return `select distinct cast(${value} as varchar) as __key from ${from}`;
    });
    return selects.length === 0 ? [] : session.job(selects.join(' union all '));
  });
  return new Set([...keys, ...rows.map((row) => row.__key as Key)]);
}

/** All the keys in the files that a mapped input gained or lost. Undefined where its changed rows would tell better. */
async function keysOfFiles(
  id: string,
  node: ModelNode,
  { inputs, tracing }: Upkeep & { by: 'partition' },
  key: Column,
  { before }: Part,
  { state, fileKeys, changedRows }: DivideContext,
): Promise<Key[] | undefined> {
  const [input, mapping, was] = [state.workspace.graph.get(id), inputs[id], before.tables[id]];
  const now = state.current(input);
  if (!mapping || !now || !was || !isBuilt(input) || !isTraced(id, tracing)) return undefined;
  const gone = new MustRebuild(`the history to tell what changed in ${input.name} is gone`);
  const then = await state.earlier(input, was);
  if (!then) throw gone;
  const [gained, lost] = [onlyIn(now.files, then.files), onlyIn(then.files, now.files)];
  const counts = [...(await fileKeys.of(now, [...gained, ...lost], mapping, key)).values()];
  if (counts.length < gained.length + lost.length) throw gone;

  const isCheap = changedRows.isNoted(then, now) || countRows(lost) <= batchRows(state.workspace.target, 'duckdb');
  const mayDiffer = gained.length > 0 && lost.length > 0 && counts.some((each) => each.length > 1);
  const readsOrder = state.orders.isNeededBy(node) || state.orders.isKept(node);
  const canCompare = mayDiffer && isCheap && !readsOrder && state.workspace.engine.dialect === 'duckdb';
  if (canCompare && (await state.lost({ ...then, files: lost })).length === 0) return undefined;
  return counts.flat().map(([value]) => value);
}

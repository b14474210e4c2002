import { castTo, sameStoredColumns } from '../base/columns.ts';
import { plural } from '../base/format.ts';
import { quoteName, quoteRelation, subquery } from '../base/sql.ts';
import { isHistory, isModel, isView, labelOf } from '../compile/manifest.ts';
import { withSession } from '../engine/engine.ts';
import type { Step } from '../plan/plan.ts';
import { schedule } from '../plan/schedule.ts';
import { INGESTED_AT } from '../sources/declare/spec.ts';
import { countRows, type Version } from '../store/versions/version.ts';
import { notBuilt } from '../workspace/inputs.ts';
import { locateError } from '../workspace/sql-errors.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { comparable, compareRows } from './compare/rows.ts';
import type { RunContext } from './context.ts';
import type { Listener, Outcome } from './results.ts';
import { TaskRunner } from './run-tasks.ts';
import { outcomeOf, type RunOptions, type RunOutcome, start } from './start.ts';
import { readRecipe, type Recipe } from './tables/recipe.ts';

const STORED = { schema: 'verified', name: 'stored' };

/** `--verify`, which writes nothing. */
export async function verify(workspace: Workspace, options: RunOptions, listener: Listener): Promise<RunOutcome> {
  const { plan, context } = await start(workspace, options, listener);
  const runner = new TaskRunner((step) => verifyNode(step, context), context, { ...options, independent: true });
  return outcomeOf(await runner.run(schedule(plan, context.state)), context);
}

/**
 * Runs a model once over the whole of its published inputs, and compares that with its table. If every model passes,
 * the warehouse equals a full rebuild; if not, the one at fault is named rather than all below it.
 */
async function verifyNode(step: Step, context: RunContext): Promise<Outcome> {
  const [{ node }, { state }] = [step, context];
  if (isView(node)) return { status: 'skipped', reason: 'a view stores no rows' };
  if (isHistory(node)) return { status: 'skipped', reason: 'a history cannot be built again' };
  const stored = state.current(node);
  if (!stored) throw notBuilt(node);
  if (isModel(node) && node.alwaysRun)
    return { status: 'skipped', reason: 'it has `always_run`, so no two builds are alike' };
  const compare = (recipe: Recipe): Promise<Outcome> => compareWith(recipe, step, stored, context);
  if (node.type !== 'python') return compare(await readRecipe(node, context));
  return (await import('./tables/python.ts')).withPythonRecipe(node, context, compare);
}

async function compareWith(
  recipe: Recipe,
  { node, need }: Step,
  stored: Version,
  context: RunContext,
): Promise<Outcome> {
  const { state, inputs, workspace, listener } = context;
  if (recipe.volatile !== undefined)
    return { status: 'skipped', reason: `${recipe.volatile}, so no two builds are alike` };

  const hint = need
    ? `It is out of date (${need.reason}). Run \`taxi run\` first.`
    : `\`taxi run --full-refresh --select ${node.name}+\` rebuilds it.`;
  const differs = (how: string): Outcome => ({
    status: 'error',
    errors: [{ message: `differs from a full rebuild: ${how}`, place: node.place, hint }],
  });
  if (!sameStoredColumns(stored.columns, recipe.columns)) return differs('it has other columns');

  const sql = node.type === 'model' ? node.duckSql : recipe.sql;
  const columns = recipe.columns.filter((column) => column.name !== INGESTED_AT);
  const typed = columns.map((column) => `${castTo(quoteName(column.name), column)} as ${quoteName(column.name)}`);
  const [from, to] = [quoteRelation(STORED), `(select ${typed.join(', ')} from ${subquery(sql.text)})`];
  const bound = await inputs.bind(node, 'duckdb');
  const bindings = [
    ...bound.bindings,
    { relation: STORED, rows: workspace.warehouse.fileSet({ ...stored, columns: recipe.columns }) },
  ];
  const rows = countRows(stored.files);
  const equal: Outcome = { status: 'success', rows, rows_read: bound.rows, reason: 'equals a full rebuild' };

  return withSession(state.orders.duckFor(node), bindings, async (session): Promise<Outcome> => {
    const end = listener.started({ label: labelOf(node), progress: () => session.progress() });
    try {
      await session.trackProgress();
      // A checksum needs no memory, and settles the usual case.
      const checksum = `select count(*), sum(hash(${columns.map(comparable).join(', ')})) from`;
      if ((await session.rows(`${checksum} ${from} union ${checksum} ${to}`)).length === 1) return equal;
      const { added, removed, addedRows, removedRows } = await compareRows(session, {
        from,
        to,
        columns,
        sampleRows: 3,
        // Above this, the last digits of any sum are whole numbers.
        exactBelow: 1e13,
      });
      if (added + removed === 0) return equal;
      const sample = [
        ...addedRows.map((row) => ({ diff: 'missing', ...row })),
        ...removedRows.map((row) => ({ diff: 'extra', ...row })),
      ];
      return { ...differs(`${plural(added, 'row')} missing, ${plural(removed, 'extra row')}`), sample };
    } catch (error) {
      throw locateError(await bound.explain(error), sql);
    } finally {
      end();
    }
  });
}

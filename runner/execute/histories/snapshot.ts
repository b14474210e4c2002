import type { SnapshotNode } from '../../compile/manifest.ts';
import { hidesPlaces } from '../../engine/duckdb/scan.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { withSession } from '../../engine/engine.ts';
import { currentColumns } from '../../plan/analysis.ts';
import { fitLayout } from '../../plan/contract.ts';
import { historyInMain } from '../../plan/histories.ts';
import { fileRowsFor, type Piece, WHOLE } from '../../plan/incremental/pieces.ts';
import type { Version } from '../../store/versions/version.ts';
import { layoutDigest } from '../../workspace/fingerprint.ts';
import { locateError } from '../../workspace/sql-errors.ts';
import type { RunContext } from '../context.ts';
import { fits, type Recipe } from '../tables/recipe.ts';
import { type Replacement, StoredRows } from '../tables/stored-rows.ts';
import { collect } from './collect.ts';
import { openHistory, type Step } from './open.ts';
import { recordVersions } from './versions.ts';

/**
 * Reads a snapshot's relation once, compares it with the history in `base`, and hands `write` the query for the next
 * version. DuckDB does this on any target, as it reads seeds.
 */
export async function withSnapshotRecipe<T>(
  node: SnapshotNode,
  base: Version | undefined,
  context: RunContext,
  write: (recipe: Recipe) => Promise<T>,
): Promise<T> {
  const { analysis, inputs, state } = context;
  const duck = state.orders.duckFor(node);
  const { columns: given, volatile } = await analysis.shape(node, currentColumns(state));
  const { follows } = await historyInMain(node, state);
  const bound = await inputs.bind(node, 'duckdb');
  const merged = async (session: DuckSession): Promise<T> => {
    const kept = await openHistory(node, base, session, state);
    const step = node.tracking.collects
      ? await collect(node, given, kept, session)
      : await recordVersions(node, given, kept, session, context);
    await bound.confirm();
    const { columns, extent } = step;
    const sql = { text: step.next, file: node.place.file, lines: node.duckSql.lines };
    const recipe = { engine: duck, sql, columns, layout: fitLayout(node, columns), volatile, record: { follows } };
    const isPatched =
      base && base.built?.layout === layoutDigest(node) && fits(base, recipe) && !columns.some(hidesPlaces);
    const division = isPatched
      ? await patch(base, step, session, context)
      : { ...WHOLE, pieces: piecesOf(step), fileRows: fileRowsFor(state) };
    return write({ ...recipe, division: { ...division, extent } });
  };
  return withSession(duck, bound.bindings, merged).catch(async (error: unknown) => {
    throw locateError(await bound.explain(error), node.duckSql);
  });
}

async function patch(base: Version, step: Step, session: DuckSession, context: RunContext): Promise<Replacement> {
  const stored = new StoredRows(base, session, context);
  return stored.replace(await stored.pick(step.stale), await session.keep(step.added), { settled: step.settled });
}

function piecesOf({ next, settled }: Step): Piece[] {
  const parts = settled === undefined ? ['true'] : [settled, `not (${settled})`];
  return parts.map((which) => ({ query: { sql: `from (${next}) where ${which}`, bindings: [] } }));
}

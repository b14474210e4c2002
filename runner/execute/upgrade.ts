import { sameColumns, sameStoredColumns } from '../base/columns.ts';
import { Failure } from '../base/errors.ts';
import type { BuiltNode } from '../compile/manifest.ts';
import type { CommitNote } from '../store/delta/commit.ts';
import { filesWithoutBounds } from '../store/publish/statistics.ts';
import { isFromFormat1 } from '../store/versions/provenance.ts';
import { contentsOf, type Version } from '../store/versions/version.ts';
import type { RunContext } from './context.ts';
import { readRecipe } from './tables/recipe.ts';
import type { Outcome } from './results.ts';

/** A version that is not published yet. */
export interface Next {
  readonly rows: Version;
  readonly note: CommitNote;
  readonly sameAsMain?: boolean;
  readonly outcome: Outcome;
}

/**
 * Brings a table of format 1 that is up to date into format 2, and computes nothing. It takes a new version only where
 * the log has to say more: a column's true type, or bounds that were left out.
 */
export async function upgrade(node: BuiltNode, context: RunContext): Promise<Next | undefined> {
  const { state, workspace } = context;
  const { warehouse } = workspace;
  const main = await warehouse.mainCatalog();
  const head = await main.head(node);
  if (node.type === 'snapshot' || !head?.built || !isFromFormat1(head.built) || head !== state.head(node))
    return undefined;

  const recipe = await readRecipe(node, context).catch((error: unknown) =>
    error instanceof Failure ? undefined : Promise.reject(error),
  );
  const columns = recipe && sameStoredColumns(recipe.columns, head.columns) ? recipe.columns : head.columns;
  const retyped = !sameColumns(columns, head.columns);
  const built = state.provenance(node);
  // A branch leaves main's logs alone, unless it would otherwise read other types than main's next run will.
  const unbounded = (await filesWithoutBounds(warehouse, head)).length > 0;
  if (!retyped && (!unbounded || warehouse.branch !== undefined)) {
    if (!unbounded) main.replace(await warehouse.table(node).amend(head, built));
    return undefined;
  }

  const reason = `${[retyped && 'column types', unbounded && 'statistics'].filter(Boolean).join(' and ')} recorded`;
  return {
    rows: { ...contentsOf(head), columns, built, version: head.version + 1, timestamp: Date.now() },
    note: { operation: 'WRITE', reason, built },
    outcome: { status: 'reused', reason },
  };
}

import pLimit from 'p-limit';
import { sameColumns } from '../base/columns.ts';
import { Failure } from '../base/errors.ts';
import { plural } from '../base/format.ts';
import { settleAll } from '../base/promises.ts';
import type { BuiltNode } from '../compile/manifest.ts';
import { Interrupted, type Session, withSession, type WrittenFile } from '../engine/engine.ts';
import type { Need } from '../plan/needs.ts';
import { locateError } from '../workspace/sql-errors.ts';
import type { Draft } from '../store/draft.ts';
import { type Contents, countRows, type DataFile, partitionKey } from '../store/snapshot.ts';
import type { RunContext } from './context.ts';
import { divide, type Piece, type Recipe } from './recipe.ts';
import { findUnchanged } from './unchanged.ts';

/** The next version of a table, written but not published. */
export interface Computed {
  readonly contents: Contents;
  readonly reason: string;
  readonly rowsRead: number;
  readonly rowsWritten: number;
}

/** Between the steps of one query some cores wait, which a second query makes up for. */
const PIECES_AT_ONCE = 2;

/** Where a computation has got to. */
export class Progress {
  pieces = 1;
  done = 0;
  readonly sessions = new Set<Session>();

  fraction(): number | undefined {
    const running = [...this.sessions].flatMap((session) => session.progress() ?? []);
    if (running.length === 0 && this.pieces === 1) return undefined;
    return Math.min(1, running.reduce((sum, part) => sum + part, this.done) / this.pieces);
  }
}

/** Writes into `draft` the part of a table that is out of date. */
export async function compute(
  node: BuiltNode,
  recipe: Recipe,
  need: Need,
  draft: Draft,
  progress: Progress,
  context: RunContext,
): Promise<Computed> {
  const { state } = context;
  const { columns, layout } = recipe;
  const shape = { layer: node.layer, name: node.name, columns, partitionBy: layout.partitionBy };
  const base = state.snapshot(node);
  // Old files can stay only beside new ones of the same shape.
  const fits = base && sameColumns(base.columns, columns) && String(base.partitionBy) === String(layout.partitionBy);
  const { pieces, extent, replaces } = await divide(node, recipe, fits ? need.scope : { kind: 'all' }, context);

  progress.pieces = pieces.length;
  const limit = pLimit(PIECES_AT_ONCE);
  let [rowsRead, failed] = [0, false];
  const adopted = pieces.map(async (piece) => {
    const written = await limit(async () => {
      if (failed) return [];
      const done = await writePiece(node, recipe, piece, progress, context).catch((error: unknown) => {
        failed = true;
        throw error;
      });
      rowsRead += done.rows;
      progress.done++;
      return done.written;
    });
    // Flushing one piece to disk goes on while the next is computed.
    return draft.adopt(written, shape, piece.source);
  });
  const fresh = (await settleAll(adopted)).flat();

  const old = fits ? base.files : [];
  // Rows loaded by file carry the time of their loading, so they never come out the same.
  const comparable = fits && need.sameRecipe && pieces.every((piece) => piece.source === undefined);
  const same = comparable
    ? await findUnchanged(base, old.filter(replaces), fresh, recipe.engine, context)
    : new Set<string>();
  const isSame = (file: DataFile): boolean => same.has(partitionKey(file.partition, layout.partitionBy));
  const added = fresh.filter((file) => !isSame(file));
  const files = [...old.filter((file) => !replaces(file) || isSame(file)), ...added];

  const nothingChanged = fits && added.length === 0 && files.length === old.length;
  const kept = nothingChanged
    ? 'rows came out the same'
    : same.size > 0 && `${plural(same.size, 'partition')} came out the same`;
  const reason = [extent, need.reason, need.sameRecipe && kept].filter(Boolean).join(' · ');
  return { contents: { ...shape, files }, reason, rowsRead, rowsWritten: countRows(added) };
}

async function writePiece(
  node: BuiltNode,
  { engine, sql, columns, layout }: Recipe,
  piece: Piece,
  progress: Progress,
  { inputs, workspace }: RunContext,
): Promise<{ written: WrittenFile[]; rows: number }> {
  const bound = await inputs.bind(node, engine.dialect, piece.substitutes);
  const spec = { ...layout, columns, folder: workspace.warehouse.stagingFolder(engine.dialect) };
  const written = await withSession(engine, bound.bindings, (session) => {
    progress.sessions.add(session);
    return session.write(sql.text, spec).finally(() => progress.sessions.delete(session));
  }).catch(async (error: unknown) => {
    throw error instanceof Interrupted ? error : locateError(await bound.explain(error), sql);
  });
  bound.release();

  const { keys } = piece;
  const stray = keys && written.find((file) => !keys.values.has(file.partition[keys.column] ?? null));
  if (keys && stray) {
    throw new Failure({
      message: `"${node.name}" gave rows with ${keys.column} = ${stray.partition[keys.column]}, which none of its input rows is mapped to`,
      place: node.yamlPlace ?? node.place,
      hint: 'Each mapping under `incremental.inputs` must give the key that the model gives that row.',
    });
  }
  return { written, rows: node.type === 'seed' ? countRows(written) : bound.rows };
}

import pLimit from 'p-limit';
import { Failure } from '../../base/errors.ts';
import { plural } from '../../base/format.ts';
import { settleAll } from '../../base/promises.ts';
import type { BuiltNode } from '../../compile/manifest.ts';
import { Interrupted, type Session, withSession, type WrittenFile } from '../../engine/engine.ts';
import type { Base, Need } from '../../plan/needs.ts';
import type { Piece } from '../../plan/incremental/pieces.ts';
import type { Bound } from '../../workspace/inputs.ts';
import type { DraftWriter } from '../../store/versions/draft-writer.ts';
import type { Draft } from '../../store/versions/drafts.ts';
import { countRows, type DataFile, digestOfContents, onlyIn } from '../../store/versions/version.ts';
import { locateError } from '../../workspace/sql-errors.ts';
import type { RunContext } from '../context.ts';
import { fits, type Recipe } from './recipe.ts';
import { keepSameFiles } from './same-files.ts';

/** The next version of a table, written but not published. */
export interface Computed {
  readonly draft: Draft;
  readonly id: string;
  readonly rowsRead: number;
  readonly rowsWritten: number;
}

/** What one piece gave, and how many rows it read. */
interface Written {
  readonly files: readonly DataFile[];
  readonly rows: number;
}

/** The most work that a kill can cost a table that is computed in pieces. */
const SAVE_EVERY_MS = 30_000;

/** Between the steps of one query some cores wait, which a second query makes up for. */
const PIECES_AT_ONCE = 2;

/** Where a computation has got to. */
export class Progress {
  /** Queries keep track only once somebody in this process has asked, since that slows them. */
  static isWatched = false;
  pieces = 1;
  done = 0;
  readonly sessions = new Set<Session>();

  fraction(): number | undefined {
    Progress.isWatched = true;
    const running = [...this.sessions].flatMap((session) => session.progress() ?? []);
    if (running.length === 0 && this.pieces === 1) return undefined;
    return Math.min(1, running.reduce((sum, part) => sum + part, this.done) / this.pieces);
  }
}

/** Writes the part of a table that `base` lacks, and keeps the outcome as a draft: after a failure, as far as it got. */
export async function compute(
  node: BuiltNode,
  recipe: Recipe,
  { base, need }: { readonly base?: Base; readonly need: Need },
  writer: DraftWriter,
  progress: Progress,
  context: RunContext,
): Promise<Computed> {
  const { state, workspace } = context;
  const { columns, layout, division } = recipe;
  const shape = { layer: node.layer, name: node.name, columns, partitionBy: layout.partitionBy };
  const built = { ...state.provenance(node), volatile: recipe.volatile, ...recipe.record };
  const { pieces, extent, replaces } = division;
  const staying = base?.files.filter((file) => !replaces(file)) ?? [];
  const patch = 'finish' in division ? division : undefined;
  // A draft can say which raw files or partitions it lacks, and nothing else.
  const canResume = pieces.every(({ source, keys }) => source ?? keys);

  const done = new Map<Piece, Written>();
  const soFar = (reason: string): Draft => {
    const parts = pieces.flatMap((piece) => done.get(piece) ?? []);
    const left = pieces.filter((piece) => !done.has(piece));
    const lacks =
      left.length === 0 ? undefined : left.flatMap(({ source, keys }) => source ?? [...(keys?.values ?? [])]);

    return { ...shape, files: [...staying, ...parts.flatMap((part) => part.files)], built, reason, lacks };
  };
  let [savedAt, saving] = [Date.now(), Promise.resolve('')];
  const saveSoFar = (): Promise<string> => {
    savedAt = Date.now();
    return (saving = saving
      .then(() => state.namedFiles.confirm(node))
      .then(() => writer.save(soFar(need.reason)))
      .catch(() => ''));
  };

  progress.pieces = pieces.length;
  const limit = pLimit(PIECES_AT_ONCE);
  let failed = false;
  const work = async (piece: Piece): Promise<void> => {
    const part = await limit(async () => {
      if (failed) return undefined;
      const written = writePiece(node, recipe, piece, progress, context);
      await written.then(
        () => progress.done++,
        () => (failed = true),
      );
      return written;
    });
    if (!part) return;
    // Flushing one piece to disk goes on while the next is computed.
    done.set(piece, { ...part, files: await writer.adopt(part.written, shape, piece.source) });
    if (canResume && Date.now() - savedAt > SAVE_EVERY_MS && done.size < pieces.length) await saveSoFar();
  };
  await settleAll(pieces.map(work)).catch(async (error: unknown) => {
    if (canResume && done.size > 0) await saveSoFar();
    throw error;
  });
  await saving;
  const { gained } = await state.namedFiles.confirm(node);

  let { files } = soFar('');
  const fresh = new Set(onlyIn(files, staying));
  const current = state.head(node);
  const inMain = workspace.warehouse.branch === undefined ? undefined : await state.inMain(node);
  const comparing = { warehouse: workspace.warehouse, engine: recipe.engine, inOrder: built.ordered };
  let partitionsKept = 0;
  // On a branch, main's files come last and so count most: the fewer that differ, the less there is to compute below.
  for (const old of new Set([current ?? base, inMain])) {
    if (!old?.built || !fits(old, recipe) || old.built.layout !== built.layout) continue;
    // A patch has compared its rows with those of its base.
    if (patch && base && digestOfContents(old) === digestOfContents(base)) continue;
    const same = await keepSameFiles({ ...shape, files }, old, comparing);
    [files, partitionsKept] = [same.files, Math.max(partitionsKept, same.kept)];
  }

  await patch?.finish({ ...shape, files });

  const unchanged = current && digestOfContents(current) === digestOfContents({ ...shape, files });
  const byPartition = partitionsKept > 0 && layout.partitionBy.length > 0;
  const kept = unchanged
    ? 'rows came out the same'
    : byPartition && `${plural(partitionsKept, 'partition')} came out the same`;
  const draft = {
    ...soFar([extent, need.reason, kept].filter(Boolean).join(' · ')),
    files,
    built: gained ? { ...built, volatile: 'a file arrived while it was read' } : built,
  };
  const rowsRead = patch?.rowsRead ?? recipe.rowsRead ?? countRows([...done.values()]);
  return {
    draft,
    id: await writer.finish(draft),
    rowsRead,
    rowsWritten: countRows(files.filter((file) => fresh.has(file))),
  };
}

async function writePiece(
  node: BuiltNode,
  { engine, sql, columns, layout, volatile, division }: Recipe,
  piece: Piece,
  progress: Progress,
  { inputs, workspace, state }: RunContext,
): Promise<Omit<Written, 'files'> & { written: WrittenFile[] }> {
  const { keys, query } = piece;
  const spec = {
    ...layout,
    expected: piece.partition,
    partitionRows: piece.keyRows,
    fileRows: division.fileRows,
    clusterBy: division.clusterBy,
    columns,
    ordered: state.orders.isKept(node),
    folder: workspace.warehouse.stagingFolder(engine.dialect),
  };
  const write = async (session: Session): Promise<WrittenFile[]> => {
    if (Progress.isWatched) await session.trackProgress?.();
    progress.sessions.add(session);
    return session.write(query?.sql ?? sql.text, spec).finally(() => progress.sessions.delete(session));
  };
  const run = async ({ bindings, rows }: Pick<Bound, 'bindings' | 'rows'>) => ({
    rows,
    written: await withSession(engine, bindings, write, volatile === undefined),
  });
  const { written, rows } = await (
    query ? run({ ...query, rows: 0 }) : inputs.use(node, engine.dialect, run, piece.slices)
  ).catch(async (error: unknown) => {
    if (!(error instanceof Interrupted)) await state.namedFiles.confirm(node);
    throw locateError(error, sql);
  });

  const stray = keys && written.find((file) => !keys.values.has(file.partition[keys.column] ?? null));
  if (keys && stray) {
    throw new Failure({
      message: `"${node.name}" gave rows with ${keys.column} = ${stray.partition[keys.column]}, which none of its input rows is mapped to`,
      place: node.yamlPlace ?? node.place,
      hint: 'Each mapping under `incremental.inputs` must give the key that the model gives that row.',
    });
  }
  return { written, rows: node.type === 'seed' ? countRows(written) : rows };
}

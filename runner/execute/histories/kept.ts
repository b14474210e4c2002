import { compareText } from '../../base/format.ts';
import { quoteName, quoteRelation } from '../../base/sql.ts';
import { identityOf, toStored } from '../../base/stored-values.ts';
import type { KeptNode } from '../../compile/manifest.ts';
import type { DuckSession } from '../../engine/duckdb/session.ts';
import { withSession } from '../../engine/engine.ts';
import { historyInMain } from '../../plan/histories.ts';
import { fileRowsFor, type Piece } from '../../plan/incremental/pieces.ts';
import { declarationDigest } from '../../sources/declare/digest.ts';
import { declaredColumn, sourceColumns } from '../../sources/declare/spec.ts';
import type { Arrivals } from '../../sources/find/arrivals.ts';
import type { SourceFile } from '../../sources/find/discover.ts';
import { deliveriesOf, type Delivery, toSourceInput } from '../../store/versions/deliveries.ts';
import type { Version } from '../../store/versions/version.ts';
import type { RunContext } from '../context.ts';
import type { Recipe } from '../tables/recipe.ts';
import { filesToMerge } from '../tables/stored-rows.ts';
import { isOfDeliveries, KeptRows } from './kept-rows.ts';

/** Small raw files are loaded together, so that each does not become a data file. */
const PIECE_FILES = 50;
const PIECE_BYTES = 20_000_000;

/** Adds what has arrived to a kept source's rows in `base`. DuckDB does this on any target, as it does for snapshots. */
export async function keptRecipe(node: KeptNode, base: Version | undefined, context: RunContext): Promise<Recipe> {
  const { state, workspace, listener } = context;
  const { table } = node.raw;
  const [reading, fileRows] = [declarationDigest(table), fileRowsFor(state)];
  return withSession(workspace.duck, [], async (session) => {
    const rows = await KeptRows.open(node, base, session, state);
    const recorded = deliveriesOf(base);
    const before = [...recorded, ...((await rows?.unrecorded(recorded)) ?? [])];
    const found = state.arrivals(node, before);
    const arrivals =
      rows && table.options.files.keep === 'all' ? await withoutRepeats(node, found, rows, session, context) : found;
    arrivals.warnings.forEach((warning) => listener.warn(warning));

    const files = [...arrivals.reread, ...(await withTimes(node, arrivals, before, context))];
    const added = files.map(({ path, hash, deliveredAt = '' }): Delivery => {
      return { path, time: deliveredAt, hash, reading, seenAt: path, erasures: 0 };
    });
    const touched = new Set(await rows?.filesToRewrite(arrivals.dropped));
    const idle =
      base && files.length > 0 ? { ...base, files: base.files.filter((file) => !touched.has(file)) } : undefined;
    const rewritten = new Set([...touched, ...(idle ? filesToMerge(idle, fileRows) : [])]);
    return {
      engine: workspace.duck,
      sql: { text: `from ${quoteRelation(node.relation)}`, file: node.place.file, lines: [] },
      columns: sourceColumns(table),
      layout: node.layout,
      division: {
        pieces: [...((await rows?.pieces([...rewritten], arrivals.dropped)) ?? []), ...loadingPieces(node, files)],
        fileRows,
        replaces: (file) => rewritten.has(file),
      },
      record: {
        follows: (await historyInMain(node, state)).follows,
        sources: { [node.id]: toSourceInput([...arrivals.kept, ...added]) },
      },
    };
  });
}

/**
 * A file is no new delivery if it has the very rows of the last one at its path. Its hash cannot always tell: an initial
 * history has none, and an object in a bucket gets another when it is uploaded again.
 */
async function withoutRepeats(
  node: KeptNode,
  arrivals: Arrivals,
  rows: KeptRows,
  session: DuckSession,
  { inputs, workspace }: RunContext,
): Promise<Arrivals> {
  const { table } = node.raw;
  const columns = table.columns.map(({ name, data_type: type }) => declaredColumn(name, type));
  const values = columns.flatMap((column) => identityOf(toStored(quoteName(column.name), column), column));
  const summary = `select count(*) as count, cast(sum(hash(${values.join(', ')})) as varchar) as sum from`;
  let { kept, fresh } = arrivals;
  for (const { file, follows } of arrivals.fresh) {
    if (!follows) continue;
    const [old] = await session.job(`${summary} ${rows.from} where ${isOfDeliveries([follows])}`);
    const slices = new Map([[node.id, { rawFiles: [{ ...file, deliveredAt: follows.time }] }]]);
    const [now] = await inputs.use(
      node,
      'duckdb',
      async ({ bindings, rows: count }) =>
        count === old?.count
          ? withSession(workspace.duck, bindings, (own) => own.job(`${summary} ${quoteRelation(node.relation)}`))
          : [],
      slices,
    );
    if (!now || now.sum !== old?.sum) continue;
    const same = { ...follows, hash: file.hash, reading: declarationDigest(table) };
    kept = kept.map((each) => (each.path === follows.path && each.time === follows.time ? same : each));
    fresh = fresh.filter((each) => each.file !== file);
  }
  return { ...arrivals, kept, fresh };
}

/** A content has the time at which it was first loaded. Where all deliveries are kept, each has one later than the last. */
async function withTimes(
  { raw }: KeptNode,
  { fresh }: Arrivals,
  before: readonly Delivery[],
  { inputs }: RunContext,
): Promise<SourceFile[]> {
  const keepsAll = raw.table.options.files.keep === 'all';
  const timed: (SourceFile & { deliveredAt: string })[] = [];
  const now = spell(Date.now());
  for (const { file } of fresh)
    timed.push({ ...file, deliveredAt: keepsAll && before.length > 0 ? now : await inputs.loadTimes.of(raw, file) });
  if (!keepsAll) return timed;
  let last = before.reduce((latest, { time }) => Math.max(latest, Date.parse(`${time}Z`) || 0), 0);
  return timed
    .sort((a, b) => compareText(a.deliveredAt, b.deliveredAt))
    .map((file) => ({ ...file, deliveredAt: spell((last = Math.max(last + 1, Date.parse(`${file.deliveredAt}Z`)))) }));
}

function spell(moment: number): string {
  return new Date(moment).toISOString().slice(0, -1).replace('T', ' ');
}

function loadingPieces({ id }: KeptNode, files: readonly SourceFile[]): Piece[] {
  const lots: SourceFile[][] = [];
  for (const file of files) {
    const lot = lots.at(-1);
    const fits =
      lot && lot.length < PIECE_FILES && [...lot, file].reduce((sum, { bytes }) => sum + bytes, 0) <= PIECE_BYTES;
    if (fits) lot.push(file);
    else lots.push([file]);
  }
  return lots.map((rawFiles) => ({ slices: new Map([[id, { rawFiles }]]) }));
}

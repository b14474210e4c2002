import { type Column, findColumn } from '../../base/columns.ts';
import type { ModelNode } from '../../compile/manifest.ts';
import { type Binding, type PartitionValues, SqlError, withSession } from '../../engine/engine.ts';
import type { SourceTable } from '../../sources/declare/spec.ts';
import { periodOf } from '../../sources/find/names.ts';
import type { DataFile } from '../../store/versions/version.ts';
import type { Slices } from '../../workspace/inputs.ts';
import type { State } from '../../workspace/state.ts';
import type { Part, Scope } from '../needs.ts';
import { batchRows, planBatches } from './batches.ts';
import { type FileKeys, type Key } from './file-keys.ts';
import { planRanges } from './ranges.ts';
import { touchedKeys } from './touched-keys.ts';
import { Trace, type TraceContext } from './trace.ts';
import { type ByRows, MustRebuild, type Upkeep } from './upkeep.ts';

/** One query, and the files that it writes. */
export interface Piece {
  /** The parts of its inputs that the model's query is to see. */
  readonly slices?: Slices;
  /** A query to run in place of the model's. */
  readonly query?: { readonly sql: string; readonly bindings: readonly Binding[] };
  /** The raw file that it loads, or the keys that it computes. */
  readonly source?: string;
  readonly keys?: { readonly column: string; readonly values: ReadonlySet<Key> };
  /** The one partition that its rows should be in. */
  readonly partition?: PartitionValues;
  /** How many input rows a large one of its keys has. */
  readonly keyRows?: number;
}

/** How to bring a table up to date: run these pieces, and put their files in the place of those that `replaces` picks. */
export interface Division {
  readonly pieces: readonly Piece[];
  readonly extent?: string;
  /** About how many rows a file is to hold, and the column by which to share them out. */
  readonly fileRows?: number;
  readonly clusterBy?: string;
  replaces(file: DataFile): boolean;
}

export interface DivideContext extends TraceContext {
  readonly fileKeys: FileKeys;
}

export const WHOLE: Division = { pieces: [{}], replaces: () => true };

/** A file is written again when one row of it changes, so it should be small, and yet long enough to scan well. */
export function fileRowsFor({ workspace }: State): number {
  return batchRows(workspace.target, 'duckdb') / 4;
}

/** The pieces of a model by file or by partition, and those of any other when it is built whole. */
export async function divide(
  node: ModelNode,
  upkeep: Upkeep,
  columns: readonly Column[],
  scope: Scope,
  context: DivideContext,
): Promise<Division> {
  if (upkeep.by === 'rebuild') return scope.kind === 'all' ? WHOLE : { ...WHOLE, extent: `rebuilt, as ${upkeep.why}` };
  if (upkeep.by === 'rows') return divideByRanges(node, upkeep, columns, context.state);
  const run = (part?: Part): Promise<Division> =>
    upkeep.by === 'file'
      ? divideByFile(node, upkeep, columns, part, context)
      : divideByPartition(node, upkeep, columns, part, context);
  if (scope.kind === 'all') return run().catch((error: unknown) => rebuilt(error, async () => WHOLE));
  return run(scope).catch((error: unknown) =>
    rebuilt(error, () => divide(node, upkeep, columns, { kind: 'all' }, context)),
  );
}

/** The division of a whole build that says why `error` made it one. A query that failed fails again there, at its line. */
export async function rebuilt(error: unknown, whole: () => Promise<Division>): Promise<Division> {
  if (!(error instanceof MustRebuild || error instanceof SqlError)) throw error;
  // DuckDB's message may quote a row, and the reason goes into the table's log.
  const why = error instanceof MustRebuild ? error.message : 'the change could not be traced';
  return { ...(await whole()), extent: `rebuilt, as ${why}` };
}

async function divideByFile(
  node: ModelNode,
  { source: id, tracing }: Upkeep & { by: 'file' },
  columns: readonly Column[],
  scope: Part | undefined,
  context: DivideContext,
): Promise<Division> {
  const { state } = context;
  const source = state.workspace.graph.get(id);
  const paths = scope && new Set([...scope.paths, ...scope.lacks, ...scope.lost.map((file) => file.source)]);
  const others = scope?.changed.filter((each) => each !== id) ?? [];
  if (scope && others.length > 0) {
    const loaded = await withSession(state.workspace.duck, [], async (session) => {
      const rows = await new Trace(node, tracing, scope, session, context).follow(others);
      const selects = rows.map(({ from, formulas }) => `select distinct ${formulas.join()} as path from ${from}`);
      return selects.length === 0 ? [] : session.job(selects.join(' union '));
    });
    for (const { path } of loaded) paths?.add(String(path));
  }
  const files = source.type === 'source' ? (state.raw?.of(source) ?? []) : [];
  return {
    pieces: files
      .filter((file) => paths?.has(file.path) ?? true)
      .map((file) => ({
        source: file.path,
        slices: new Map([[id, { rawFiles: [file] }]]),
        partition: source.type === 'source' ? partitionInName(node, columns, source.table, file.path) : undefined,
      })),
    replaces: (file) => paths?.has(file.source ?? '') ?? true,
  };
}

/** The partition of a raw file's rows, where the model seems to be partitioned by the year and month in the file's name. */
function partitionInName(
  { layout }: ModelNode,
  columns: readonly Column[],
  table: SourceTable,
  path: string,
): PartitionValues | undefined {
  const period = periodOf(path, table.options.files.monthly);
  const values = layout.partitionBy.flatMap((name) => {
    const part = findColumn(table.columns, name)?.from_name;
    const isWhole = /^(integer|long)$/.test(String(findColumn(columns, name)?.type));
    return period && part && isWhole ? [[name, String(period[part])] as const] : [];
  });
  return values.length > 0 && values.length === layout.partitionBy.length ? Object.fromEntries(values) : undefined;
}

async function divideByPartition(
  node: ModelNode,
  upkeep: Upkeep & { by: 'partition' },
  columns: readonly Column[],
  scope: Part | undefined,
  context: DivideContext,
): Promise<Division> {
  const key = findColumn(columns, upkeep.key);
  if (!key) throw new Error(`the key ${upkeep.key} is no column`);
  const keys = scope && (await touchedKeys(node, upkeep, key, scope, context));
  const { batches, extent } = await planBatches(node, key, upkeep.inputs, keys, context.state, context.fileKeys);
  return {
    pieces: batches.map(({ slices, keys: values, keyRows }) => ({
      slices,
      keyRows,
      keys: { column: key.name, values },
      partition:
        values.size === 1 && node.layout.partitionBy.length === 1 ? { [key.name]: [...values][0] ?? null } : undefined,
    })),
    extent,
    replaces: (file) => keys?.has(file.partition[key.name] ?? null) ?? true,
  };
}

/** Where no rows meet, they come out much as they lie in the input, and one query will do. */
async function divideByRanges(
  node: ModelNode,
  upkeep: ByRows,
  columns: readonly Column[],
  state: State,
): Promise<Division> {
  if (state.workspace.engine.dialect === 'spark' || state.orders.isKept(node)) return WHOLE;
  const whole = { ...WHOLE, fileRows: fileRowsFor(state) };
  if (upkeep.name === undefined) return whole;
  const ranges = await planRanges(node, upkeep, state);
  if (ranges)
    return { ...whole, pieces: ranges.batches.map((slices) => ({ slices })), clusterBy: upkeep.columns?.[ranges.part] };
  // The key says nothing of a row's age, so a time has to.
  const keyed = upkeep.columns?.flatMap((name) => findColumn(columns, name) ?? []) ?? [];
  const time = [...keyed, ...columns].find(({ type }) => /^(date|timestamp)/.test(String(type)));
  return { ...whole, clusterBy: (time ?? keyed[0])?.name };
}

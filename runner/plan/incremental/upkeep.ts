import type { Mapping } from '../../compile/manifest.ts';

/** For some readings of inputs, by their place in `Tracing.reads`: a DuckDB formula for each part of a key. */
export type Side = readonly { readonly read: number; readonly formulas: readonly string[] }[];

/** How the rows of a model's inputs reach its key. */
export interface Tracing {
  /** The input's id, for each time that the SQL reads one. */
  readonly reads: readonly string[];
  /** The readings whose rows each have a value of the key, and the type of each part. */
  readonly key: Side;
  readonly types: readonly string[];
  /** A row of `inner` matters only to the rows of `outer` with the same values. Each leads to the key or to an earlier link. */
  readonly links: readonly { readonly inner: Side; readonly outer: Side; readonly types: readonly string[] }[];
  /** The names that the SQL uses, in lower case. Absent if it may use any column. */
  readonly names?: readonly string[];
}

export interface ByRows {
  readonly by: 'rows';
  readonly tracing: Tracing;
  /** The output column for each part of the key. Absent if the output does not hold it. */
  readonly columns?: readonly string[];
  /** The key in the user's words. Absent where no row affects another. */
  readonly name?: string;
  /** Filtering each input by the key gives the rows of those keys, and no others. */
  readonly isExact: boolean;
  /** Without `columns`: values in which no two different rows may be equal, for old rows to come out as they once did. */
  readonly ties: Side;
  /** Its ORDER BY, over its own columns. */
  readonly order?: string;
}

/** How an incremental model is kept up to date. */
export type Upkeep =
  | { readonly by: 'file'; readonly source: string; readonly tracing: Tracing }
  | {
      readonly by: 'partition';
      readonly key: string;
      /** By the input's id. */
      readonly inputs: Readonly<Record<string, Mapping>>;
      readonly tracing: Tracing;
    }
  | ByRows
  | { readonly by: 'rebuild'; readonly why: string };

/** Such as "by order_id". */
export function describeUpkeep(upkeep: Upkeep): string {
  if (upkeep.by === 'rebuild') return `by a rebuild, as ${upkeep.why}`;
  return `by ${upkeep.by === 'file' ? 'raw file' : upkeep.by === 'partition' ? upkeep.key : (upkeep.name ?? 'row')}`;
}

/** Whether every reading of an input leads to the key. */
export function isTraced(id: string, { reads, key, links }: Tracing): boolean {
  const reached = new Set([...key, ...links.flatMap(({ inner }) => inner)].map(({ read }) => read));
  return reads.includes(id) && reads.every((each, read) => each !== id || reached.has(read));
}

/** This run has to compute the whole model. The message says why. */
export class MustRebuild extends Error {}

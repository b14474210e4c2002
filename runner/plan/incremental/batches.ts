import { type Column, findColumn, sqlType, typeName } from '../../base/columns.ts';
import { compareText, formatCount, plural } from '../../base/format.ts';
import { codeIn } from '../../base/lexer.ts';
import { memoized } from '../../base/promises.ts';
import { type Dialect, quoteName, quoteText } from '../../base/sql.ts';
import { isView, type Mapping, type ModelNode } from '../../compile/manifest.ts';
import { type DataFile, type Version } from '../../store/versions/version.ts';
import type { Slice } from '../../workspace/inputs.ts';
import type { State } from '../../workspace/state.ts';
import { dayColumnIn, type FileKeys, type Key, type KeyCounts, keyExpression } from './file-keys.ts';

/** Enough rows to keep every core busy, and few enough that a batch's sorts and joins stay in memory. */
const BATCH_ROWS: Readonly<Record<Dialect, number>> = { duckdb: 1_000_000, spark: 200_000_000 };

/** DuckDB keeps buffers for each partition that a query writes, however few its rows. */
const BATCH_KEYS = 400;

/**
 * DuckDB takes half as long to write one file as to write the same rows by partition. So a key gets a batch to itself
 * where that reads nothing twice, and where it has an input file of this size, which pays for one more query.
 */
const OWN_BATCH_BYTES = 4_000_000;

/** Some keys, and for each mapped input (by id) the rows that have them. */
export interface Batch {
  readonly keys: ReadonlySet<Key>;
  /** How many rows a large one of the keys has. */
  readonly keyRows: number;
  readonly slices: ReadonlyMap<string, Slice>;
}

export interface KeyWork {
  readonly batches: readonly Batch[];
  /** "31 of 62 days". */
  readonly extent: string;
}

interface MappedInput {
  readonly id: string;
  readonly stored: Version;
  readonly mapping: Mapping;
  readonly counts: ReadonlyMap<string, KeyCounts>;
}

export function batchRows(target: { readonly batch_rows?: number }, dialect: Dialect): number {
  return target.batch_rows ?? BATCH_ROWS[dialect];
}

/** Splits some keys of a model by partition, or else all, into batches. */
export async function planBatches(
  node: ModelNode,
  key: Column,
  mappings: Readonly<Record<string, Mapping>>,
  keys: ReadonlySet<Key> | undefined,
  state: State,
  fileKeys: FileKeys,
): Promise<KeyWork> {
  const { graph, engine, target } = state.workspace;
  const inputs: MappedInput[] = [];
  const rowsByKey = new Map<Key, number>();
  for (const [id, mapping] of Object.entries(mappings)) {
    const stored = state.current(graph.get(id));
    if (!stored) throw new Error(`${id} is not built`);
    const counts = await fileKeys.of(stored, stored.files, mapping, key);
    if (counts.size < stored.files.length) throw new Error(`a file of ${stored.name} is missing`);
    for (const [value, rows] of [...counts.values()].flat()) rowsByKey.set(value, (rowsByKey.get(value) ?? 0) + rows);
    inputs.push({ id, stored, mapping, counts });
  }

  const wanted = [...rowsByKey]
    .filter(([value]) => keys?.has(value) ?? true)
    .sort(([a], [b]) => compareText(a ?? '', b ?? ''));
  const alone = engine.dialect === 'duckdb' ? largeKeys(node, inputs, state) : new Set<Key>();
  const lots = [
    ...split(
      wanted.filter(([value]) => !alone.has(value)),
      engine.dialect,
      target.batch_rows,
    ),
    ...wanted.filter(([value]) => alone.has(value)).map(([value]) => new Set([value])),
  ];
  const batches = lots.map((some) => ({
    keys: some,
    keyRows: largeAmong([...some].map((value) => rowsByKey.get(value) ?? 0)),
    slices: new Map(inputs.map((input) => [input.id, slice(input, some, key, engine.dialect)])),
  }));
  const all = plural(new Set([...rowsByKey.keys(), ...(keys ?? [])]).size, unitOf(key));
  return { batches, extent: keys ? `${formatCount(keys.size)} of ${all}` : all };
}

/** The largest of some keys' row counts, leaving out outliers that together hold under a tenth of the rows. */
function largeAmong(counts: readonly number[]): number {
  let left = counts.reduce((sum, count) => sum + count, 0) / 10;
  return counts.toSorted((a, b) => b - a).find((count) => (left -= count) <= 0) ?? 0;
}

/** The keys that are worth a batch each. Each batch reads again what is unmapped, or in a file with other keys. */
function largeKeys(node: ModelNode, inputs: readonly MappedInput[], state: State): Set<Key> {
  // A query that groups writes few rows, so there is little to gain.
  const isGrouped = codeIn(node.duckSql.text).some(({ word }) => word === 'group');
  if (node.layout.partitionBy.length > 1 || isGrouped) return new Set();
  let shared = 0;
  for (const input of state.workspace.graph.inputs(node)) {
    if (isView(input) || inputs.some(({ id }) => id === input.id)) continue;
    const files = input.type === 'source' ? undefined : state.current(input)?.files;
    shared += files?.reduce((sum, file) => sum + file.bytes, 0) ?? Infinity;
  }
  const own = new Map<Key, number>();
  for (const { stored, counts } of inputs) {
    for (const { path, bytes } of stored.files) {
      const [only, another] = counts.get(path) ?? [];
      if (another) shared += bytes;
      else if (only) own.set(only[0], Math.max(own.get(only[0]) ?? 0, bytes));
    }
  }
  return new Set(
    [...own].flatMap(([value, bytes]) => (bytes >= Math.max(OWN_BATCH_BYTES, 10 * shared) ? [value] : [])),
  );
}

/** Batches of about equal size, so that no small one is left over at the end. */
export function split(counts: KeyCounts, dialect: Dialect, wanted?: number): Set<Key>[] {
  const total = counts.reduce((sum, [, rows]) => sum + rows, 0);

  const size = total / Math.max(1, Math.round(total / batchRows({ batch_rows: wanted }, dialect)));
  const batches = new Map<number, Key[]>();
  let before = 0;
  for (const [value, rows] of counts) {
    const number = Math.floor((before + rows / 2) / size);
    memoized(batches, number, () => []).push(value);
    before += rows;
  }
  return [...batches.values()].flatMap((keys) => {
    const parts = dialect === 'duckdb' ? Math.ceil(keys.length / BATCH_KEYS) : 1;
    const length = Math.ceil(keys.length / parts);
    return Array.from({ length: parts }, (_, i) => new Set(keys.slice(i * length, (i + 1) * length)));
  });
}

function slice({ stored, mapping, counts }: MappedInput, keys: ReadonlySet<Key>, key: Column, dialect: Dialect): Slice {
  const countsOf = (file: DataFile): KeyCounts => counts.get(file.path) ?? [];
  const files = stored.files.filter((file) => countsOf(file).some(([value]) => keys.has(value)));
  const held = files.flatMap(countsOf);
  const wanted = held.filter(([value]) => keys.has(value));
  const rows = wanted.reduce((sum, [, count]) => sum + count, 0);
  if (wanted.length === held.length) return { files, rows };

  const expression = keyExpression(mapping, key, dialect);
  const values = new Set(wanted.map(([value]) => value));
  const literals = [...values].flatMap((value) =>
    value === null ? [] : [`cast(${quoteText(value, dialect)} as ${sqlType(key.type, dialect)})`],
  );
  const tests = [
    ...(literals.length > 0 ? [`${expression} in (${literals.join(', ')})`] : []),
    ...(values.has(null) ? [`${expression} is null`] : []),
  ];
  const bounds = key.type === 'date' ? boundsOfDays(stored, mapping, values, dialect) : undefined;
  return { files, rows, where: bounds ? `(${bounds}) and (${tests.join(' or ')})` : tests.join(' or ') };
}

/**
 * For a key that is the day of a time column, a range of that column around some days. The engines skip the row groups
 * outside such a range, while a test of the day alone has every batch read the whole file.
 */
function boundsOfDays(
  { columns }: Version,
  mapping: Mapping,
  days: ReadonlySet<Key>,
  dialect: Dialect,
): string | undefined {
  const column = findColumn(columns, dayColumnIn(mapping.duckSql) ?? '');
  const sorted = [...days].filter((day) => day !== null).sort();
  const [first, last] = [sorted[0], sorted.at(-1)];
  if (!column || typeName(column) !== 'TIMESTAMP' || !first || !last) return undefined;
  if (!sorted.every((day) => /^[1-8]\d{3}-\d\d-\d\d$/.test(day))) return undefined;
  const name = quoteName(column.name, dialect);
  const time = (text: string): string => `cast('${text}' as ${sqlType(column.type, dialect)})`;
  const range = `${name} >= ${time(first)} and ${name} <= ${time(`${last} 23:59:59.999999`)}`;
  return days.has(null) ? `${range} or ${name} is null` : range;
}

function unitOf({ name, type }: Column): string {
  return /year|month|week|hour/i.exec(name)?.[0].toLowerCase() ?? (type === 'date' ? 'day' : 'key');
}

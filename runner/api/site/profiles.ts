import { type Column, typeName } from '../../base/columns.ts';
import { compareText } from '../../base/format.ts';
import { memoized } from '../../base/promises.ts';
import type { FileStats } from '../../store/delta/stats.ts';
import { type Contents, countBytes, countRows, type DataFile, partitionKey } from '../../store/snapshot.ts';
import type { ColumnProfile, PartitionInfo } from './data.ts';

type Bound = string | number;

/** Each column's nulls and range, from the statistics in the log. No data file is read. */
export function profileColumns({ columns, partitionBy, files }: Contents): ColumnProfile[] {
  const parsed = files.map((file) => ({ file, stats: JSON.parse(file.stats ?? '{}') as Partial<FileStats> }));
  return columns.map((column) => {
    const { name } = column;
    const parts = parsed.map(({ file, stats }) => {
      const own = <T>(values: Readonly<Record<string, T>> = {}): T | undefined =>
        Object.hasOwn(values, name) ? values[name] : undefined;
      if (!partitionBy.includes(name)) {
        return { rows: file.rows, nulls: own(stats.nullCount), min: own(stats.minValues), max: own(stats.maxValues) };
      }
      const value = partitionValue(file, column);
      return { rows: file.rows, nulls: value === undefined ? file.rows : 0, min: value, max: value };
    });
    const counted = parts.every((part) => part.nulls !== undefined);
    const bound = (end: 'min' | 'max'): Bound | undefined => {
      const bounds = parts.filter(({ rows, nulls }) => nulls !== rows).map((part) => part[end]);
      // One file without a bound leaves the whole table's unknown.
      if (!bounds.every(isBound) || !boundsAreTrue(column)) return undefined;
      return spell(bounds.sort(compareBounds).at(end === 'min' ? 0 : -1), column);
    };
    const nulls = counted ? parts.reduce((sum, part) => sum + (part.nulls ?? 0), 0) : undefined;
    return { name, nulls, min: bound('min'), max: bound('max') };
  });
}

/** In descending order, which for dates puts the latest first. */
export function listPartitions({ columns, partitionBy, files }: Contents): PartitionInfo[] {
  if (partitionBy.length === 0) return [];
  const groups = new Map<string, DataFile[]>();
  for (const file of files) memoized(groups, partitionKey(file.partition, partitionBy), () => []).push(file);
  const keys = partitionBy.flatMap((name) => columns.filter((column) => column.name === name));
  const compare = ([a]: DataFile[], [b]: DataFile[]): number =>
    keys.map((key) => compareBounds(partitionValue(b, key), partitionValue(a, key))).find(Boolean) ?? 0;
  return [...groups.values()].sort(compare).map((own) => ({
    values: partitionBy.map((name) => own[0]?.partition[name] ?? null),
    rows: countRows(own),
    bytes: countBytes(own),
    files: own.length,
  }));
}

/** The log also has bounds for booleans and structs, which make no range to show. */
function isBound(value: unknown): value is Bound {
  return typeof value === 'string' || typeof value === 'number';
}

/** The log's bounds are of the stored form, which for these types has another order or other values. */
function boundsAreTrue(column: Column): boolean {
  return !/^(TIMESTAMP_NS|ENUM)/.test(typeName(column));
}

function partitionValue(file: DataFile | undefined, { name, type }: Column): Bound | undefined {
  const text = file?.partition[name] ?? undefined;
  const numeric = typeof type === 'string' && /^(byte|short|integer|long|float|double|decimal)/.test(type);
  return text !== undefined && numeric ? Number(text) : text;
}

function compareBounds(a: Bound | undefined, b: Bound | undefined): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : compareText(String(a ?? ''), String(b ?? ''));
}

/** The log spells a time as `2024-01-31T09:30:00.000`. */
function spell(bound: Bound | undefined, { type }: Column): Bound | undefined {
  const isTime = type === 'timestamp' || type === 'timestamp_ntz';
  return isTime && typeof bound === 'string' ? bound.replace('T', ' ').replace('.000', '') : bound;
}

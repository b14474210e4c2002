import { type Column, typeName } from '../base/columns.ts';
import { ExactNumber, readNumber } from '../base/exact-number.ts';
import { compareText } from '../base/format.ts';
import { type FileStats, LAST_CHARACTER } from '../store/delta/stats.ts';
import { byPartition, type Contents, countBytes, countRows, type DataFile } from '../store/versions/version.ts';
import type { ColumnProfile, PartitionInfo } from './data.ts';

/** Where the log cuts a text. */
const LONGEST_TEXT = 64;

type Bound = string | number | ExactNumber;

/** Each column's nulls and range, from the statistics in the log. No data file is read. */
export function profileColumns({ columns, partitionBy, files }: Contents): ColumnProfile[] {
  const parsed = files.map((file) => ({ file, stats: parseStats(file.stats ?? '{}') }));
  return columns.map((column) => {
    const { name } = column;
    const parts = parsed.map(({ file, stats }) => {
      const own = <T>(values: Readonly<Record<string, T>> = {}): T | undefined =>
        Object.hasOwn(values, name) ? values[name] : undefined;
      if (!partitionBy.includes(name)) {
        const [min, max] = [stats.minValues, stats.maxValues].map((values) => exactly(own(values), column));
        return { rows: file.rows, nulls: own(stats.nullCount), min, max };
      }
      const value = partitionValue(file, column);
      return { rows: file.rows, nulls: value === undefined ? file.rows : 0, min: value, max: value };
    });
    const counted = parts.every((part) => part.nulls !== undefined);
    const bound = (end: 'min' | 'max'): ColumnProfile['min'] => {
      const bounds = parts.filter(({ rows, nulls }) => nulls !== rows).map((part) => part[end]);
      // One file without a bound leaves the whole table's unknown.
      if (!bounds.every(isBound) || !boundsAreTrue(column)) return undefined;
      const found = bounds.sort(compareBounds).at(end === 'min' ? 0 : -1);
      return column.type === 'string' && !partitionBy.includes(name) ? markCut(found, end) : spell(found, column);
    };
    const nulls = counted ? parts.reduce((sum, part) => sum + (part.nulls ?? 0), 0) : undefined;
    const [min, max] = [bound('min'), bound('max')];
    // One end may only stand in for a bound that is not known.
    return min === undefined || max === undefined ? { name, nulls } : { name, nulls, min, max };
  });
}

/** In descending order, which for dates puts the latest first. */
export function listPartitions({ columns, partitionBy, files }: Contents): PartitionInfo[] {
  if (partitionBy.length === 0) return [];
  const groups = byPartition(files, partitionBy);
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

/** A long number comes as a text, for a double would round it. */
function parseStats(json: string): Partial<FileStats> {
  const quoted = json.replace(/"(?:[^"\\]|\\.)*"|-?[\d.]{16,}(?:e[-+]?\d+)?/gi, (part) =>
    part.startsWith('"') ? part : `"${part}"`,
  );
  return JSON.parse(quoted) as Partial<FileStats>;
}

function exactly<T>(value: T, { type }: Column): T | Bound {
  if (typeof value !== 'string' || typeof type !== 'string') return value;
  if (type === 'float' || type === 'double') return Number(value);
  return /^(byte|short|integer|long|decimal)/.test(type) ? readNumber(value) : value;
}

/** The log also has bounds for booleans and structs, which make no range to show. */
function isBound(value: unknown): value is Bound {
  return typeof value === 'string' || typeof value === 'number' || value instanceof ExactNumber;
}

/** The log's bounds are of the stored form, which for these types has another order or other values. */
function boundsAreTrue(column: Column): boolean {
  return !/^(TIMESTAMP_NS|ENUM)/.test(typeName(column));
}

function partitionValue(file: DataFile | undefined, column: Column): Bound | undefined {
  return exactly(file?.partition[column.name] ?? undefined, column);
}

function compareBounds(a: Bound | undefined, b: Bound | undefined): number {
  if (a === undefined || b === undefined) return Number(b === undefined) - Number(a === undefined);
  // DuckDB orders texts by their bytes.
  if (typeof a === 'string' || typeof b === 'string') return Buffer.compare(Buffer.from(`${a}`), Buffer.from(`${b}`));
  const [x, y] = [Number(a), Number(b)];
  if (x !== y || (typeof a === 'number' && typeof b === 'number')) return x - y || 0;
  const digits = (bound: Bound): string => {
    const [whole = '', fraction = ''] = `${bound}`.replace('-', '').split('.');
    return `${whole.padStart(40, '0')}${fraction.padEnd(40, '0')}`;
  };
  return compareText(digits(a), digits(b)) * Math.sign(x);
}

/** The log keeps only the start of a long text, and of some no character at all. */
function markCut(bound: Bound | undefined, end: 'min' | 'max'): string | undefined {
  if (typeof bound !== 'string') return undefined;
  const characters = Array.from(bound);
  const isCut = end === 'min' ? characters.length >= LONGEST_TEXT : characters.at(-1) === LAST_CHARACTER;
  if (!isCut) return bound;
  const start = characters.filter((character) => character !== LAST_CHARACTER).join('');
  return start === '' ? undefined : `${start}…`;
}

/** The log spells a time as `2024-01-31T09:30:00.000`. JSON has no infinity. */
function spell(bound: Bound | undefined, { type }: Column): ColumnProfile['min'] {
  if (bound === undefined || Number.isFinite(bound)) return bound as number | undefined;
  const isTime = type === 'timestamp' || type === 'timestamp_ntz';
  return isTime ? `${bound}`.replace('T', ' ').replace('.000', '') : `${bound}`;
}

import {
  DuckDBArrayValue,
  DuckDBDecimalValue,
  DuckDBListValue,
  type DuckDBListVector,
  DuckDBMapValue,
  DuckDBMapVector,
  type DuckDBMaterializedResult,
  DuckDBStructValue,
  type DuckDBStructVector,
  DuckDBTimestampTZValue,
  DuckDBTimestampValue,
  DuckDBUnionValue,
  type DuckDBValue,
  type DuckDBVector,
} from '@duckdb/node-api';
import { textDecoder } from '@duckdb/node-api/lib/vectors/dataAccessors.js';
import type { DuckDBValidity } from '@duckdb/node-api/lib/vectors/DuckDBValidity.js';
import type { Row, Value } from '../../base/columns.ts';

// The library takes U+FEFF at the start of any text for a byte-order mark, and drops it. Bounds and keys must be exact.
const exactDecoder = new TextDecoder('utf-8', { ignoreBOM: true });
textDecoder.decode = exactDecoder.decode.bind(exactDecoder);

/** A whole result, with its columns in order and DuckDB's names for their types. */
export interface ResultTable {
  readonly columns: string[];
  readonly types: string[];
  readonly rows: Row[];
}

/** Reads the rows where they lie. The library's reader would make a trip to another thread for each chunk. */
export function toTable(result: DuckDBMaterializedResult): ResultTable {
  const columns = distinctNames(result.columnNames());
  const rows = Array.from({ length: result.chunkCount }, (_, i) => result.getChunk(i)).flatMap((chunk) => {
    const readers = columns.map((name, i) => [name, readerOf(chunk.getColumnVector(i))] as const);
    return Array.from({ length: chunk.rowCount }, (_, row) =>
      Object.fromEntries(readers.map(([name, read]) => [name, read(row)])),
    );
  });
  return { columns, types: result.columnTypes().map(String), rows };
}

/** The library makes several vectors for each map that it reads, and a write's statistics have a map for every column of every file. */
function readerOf(vector: DuckDBVector): (row: number) => Value {
  if (!(vector instanceof DuckDBMapVector)) return (row) => toValue(vector.getItem(row));
  const maps = vector['listVector'] as DuckDBListVector;
  const entries = maps.childVector as DuckDBStructVector;
  const [keys, valueAt] = [entries.entryVectorAt(0), readerOf(entries.entryVectorAt(1))];
  return (row) => {
    if (!(maps['validity'] as DuckDBValidity).itemValid(row)) return null;
    const pairs: [string, Value][] = [];
    for (let at = maps.getEntryOffset(row), end = at + maps.getEntryLength(row); at < end; at++)
      pairs.push([String(keys.getItem(at)), valueAt(at)]);
    return Object.fromEntries(pairs);
  };
}

/** A DuckDB value as JSON can hold it, with no digit lost. */
export function toValue(value: DuckDBValue): Value {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (value === null || typeof value !== 'object') return value;
  if (value instanceof DuckDBDecimalValue) {
    const text = value.toString();
    const digits = text.replace(/[-.]/g, '').replace(/^0+/, '');
    return digits.length <= 15 ? Number(text) : text;
  }
  if (value instanceof DuckDBListValue || value instanceof DuckDBArrayValue) return value.items.map(toValue);
  if (value instanceof DuckDBMapValue) {
    return Object.fromEntries(value.entries.map((entry) => [String(entry.key), toValue(entry.value)]));
  }
  if (value instanceof DuckDBStructValue) {
    return Object.fromEntries(Object.entries(value.entries).map(([key, inner]) => [key, toValue(inner)]));
  }
  if (value instanceof DuckDBUnionValue) return toValue(value.value);
  // The library would print most of these as some far date. A value's one field is its count of days or ticks.
  if ('isFinite' in value && !value.isFinite) return Number(Object.values(value)[0]) > 0 ? 'infinity' : '-infinity';
  // The library would print this one in the machine's time zone.
  if (value instanceof DuckDBTimestampTZValue) return `${new DuckDBTimestampValue(value.micros).toString()}+00`;
  return value.toString();
}

/** A name that has come before gets `:1`, `:2` and so on, passing over those that the query gives itself. */
export function distinctNames(names: readonly string[]): string[] {
  const [taken, met] = [new Set(names), new Set<string>()];
  return names.map((name) => {
    if (met.size < met.add(name).size) return name;
    let count = 1;
    while (taken.size === taken.add(`${name}:${count}`).size) count++;
    return `${name}:${count}`;
  });
}

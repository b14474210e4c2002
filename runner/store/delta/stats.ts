import type { Column, DataType } from '../../base/columns.ts';
import type { ColumnStats, WrittenFile } from '../../engine/engine.ts';

/** A struct's is an empty object, and an infinite number's is a text. */
export type Bound = string | number | boolean | Readonly<Record<string, never>>;

/** A file's statistics as the log holds them. */
export interface FileStats {
  readonly numRecords: number;
  readonly minValues?: Readonly<Record<string, Bound>>;
  readonly maxValues?: Readonly<Record<string, Bound>>;
  readonly nullCount?: Readonly<Record<string, number>>;
}

type End = 'min' | 'max';

const LONGEST_TEXT = 64;
/** Ends a maximum that is no value of the column: it sorts above every other character. */
export const LAST_CHARACTER = '\u{10FFFF}';

/**
 * The statistics of a file that holds `columns`, or some of them: a partition column is in `file.partition`.
 * deltalake takes a missing bound for null and drops the file's rows, unless the file has no bounds at all. So either
 * every column has bounds that hold all its values, or none has. `known` are bounds to take as they are.
 */
export function toStats(
  file: Pick<WrittenFile, 'rows' | 'stats' | 'partition'>,
  columns: readonly Column[],
  known?: FileStats,
): string {
  const parts: Record<End | 'nulls', string[]> = { min: [], max: [], nulls: [] };
  let bounded = true;
  for (const { name, type } of columns.filter((column) => !Object.hasOwn(file.partition, column.name))) {
    const measured = own(file.stats, name);
    const nulls = typeof type === 'string' ? (measured?.nulls ?? own(known?.nullCount, name)) : undefined;
    const key = JSON.stringify(name);
    if (nulls !== undefined) parts.nulls.push(`${key}:${nulls}`);
    if (!takesBounds(type) || nulls === file.rows) continue;
    for (const end of ['min', 'max'] as const) {
      const kept = measured ? undefined : own(known?.[`${end}Values`], name);
      const bound = kept === undefined ? toBound(measured ?? {}, type, end) : respell(kept, type, end);
      if (bound === undefined) bounded = false;
      else parts[end].push(`${key}:${bound}`);
    }
  }
  // Spelled by hand, for JSON.stringify would round a long number.
  const bounds = bounded ? `"minValues":{${parts.min.join()}},"maxValues":{${parts.max.join()}},` : '';
  return `{"numRecords":${file.rows},${bounds}"nullCount":{${parts.nulls.join()}}}`;
}

/** Whether a file's statistics leave out a bound that deltalake needs. `partitionBy` columns have none. */
export function lacksBounds(
  text: string | undefined,
  columns: readonly Column[],
  partitionBy: readonly string[],
): boolean {
  const stats = JSON.parse(text ?? '{}') as FileStats;
  return columns.some((column) => !partitionBy.includes(column.name) && lacksBound(stats, column));
}

export function lacksBound({ numRecords, minValues, nullCount }: FileStats, { name, type }: Column): boolean {
  if (minValues === undefined || !takesBounds(type)) return false;
  return own(minValues, name) === undefined && own(nullCount, name) !== numRecords;
}

function respell(bound: Bound, type: DataType, end: End): string | undefined {
  return typeof bound === 'number' ? toBound({ [end]: String(bound) }, type, end) : JSON.stringify(bound);
}

function takesBounds(type: DataType): boolean {
  return typeof type === 'string' ? type !== 'binary' : type.type === 'struct';
}

function own<T>(values: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return values && Object.hasOwn(values, name) ? values[name] : undefined;
}

/** As JSON. Undefined where the log can spell no bound that is wide enough: for a NaN, or a year beyond 1 to 9999. */
function toBound(stats: ColumnStats, type: DataType, end: End): string | undefined {
  const text = stats[end];
  if (typeof type !== 'string') return '{}';
  if (type === 'boolean') return String(text === undefined ? end === 'max' : text === '1' || text === 'true');
  if (type === 'string') return JSON.stringify(toTextBound(text, end));
  if (text === undefined) return undefined;
  if (type === 'date') return /^\d{4}-\d\d-\d\d$/.test(text) ? `"${text}"` : undefined;
  if (type.startsWith('timestamp')) {
    const time = toTimeBound(text, end);
    return time && `"${time}${type === 'timestamp' ? 'Z' : ''}"`;
  }
  if (type === 'double' || type === 'float') {
    const number = Number(text.replace(/inf$/, 'Infinity'));
    // Some readers sort -0.0 below 0.0.
    if (number === 0 && end === 'min') return '-0.0';
    return Number.isNaN(number) ? undefined : Number.isFinite(number) ? String(number) : `"${number}"`;
  }
  if (!type.startsWith('decimal')) return text;
  // DuckDB leaves out the zero before the point of a decimal that has no whole digits.
  return text.replace(/(?<=^-?)\./, '0.').replace(/(\.\d*[1-9])0+$|\.0+$/, '$1');
}

function toTextBound(text: string | undefined, end: End): string {
  if (text === undefined) return end === 'min' ? '' : LAST_CHARACTER.repeat(4);
  if (text.length <= LONGEST_TEXT) return text;
  const characters = Array.from(text);
  let length = LONGEST_TEXT;
  while (characters[length] === LAST_CHARACTER) length++;
  if (characters.length <= length) return text;
  return characters.slice(0, length).join('') + (end === 'min' ? '' : LAST_CHARACTER);
}

/** The log keeps milliseconds, so a maximum is rounded up; but not into the year 10000. */
function toTimeBound(text: string, end: End): string | undefined {
  const [, day, time, fraction = ''] = /^(\d{4}-\d\d-\d\d) (\d\d:\d\d:\d\d)(?:\.(\d+))?(?:\+00)?$/.exec(text) ?? [];
  if (day === undefined) return undefined;
  const milliseconds = Math[end === 'min' ? 'floor' : 'ceil'](Number(fraction.padEnd(6, '0')) / 1000);
  const bound = new Date(Date.parse(`${day}T${time}Z`) + milliseconds).toISOString();
  return /^\d{4}-/.test(bound) ? bound.slice(0, -1) : `${day}T${time}.${fraction}`;
}

import { forColumn, type Input, quoted, type TextRow, type TextTable } from '../formats/input.ts';
import type { Match } from '../load/match.ts';
import { isNumberType, isTimeType } from '../declare/types.ts';
import type { Conventions } from './conventions.ts';
import { canonicalNumber, numberReader } from './numbers.ts';
import { OUT_OF_RANGE, parseTime, shifted, timeReader } from './times.ts';
import { Unreadable } from './unreadable.ts';
import { offsetFinder, warnOfMove } from './zones.ts';

/** The first thing wrong with a row. */
export interface Fault {
  readonly column?: string;
  readonly value?: string;
  readonly reason: string;
  readonly hint?: string;
}

type ValueReader = (text: string) => string | null | Unreadable;

/** Makes the function that gives a row's values as text that DuckDB reads exactly, or says why it cannot. */
export function rowReader(
  input: Input,
  { padded }: Pick<TextTable, 'padded'>,
  matches: readonly Match[],
  how: Conventions,
): (row: TextRow) => (string | null)[] | Fault {
  const columns = matches.map(({ column, fields }) => {
    const own = forColumn(input, column);
    return {
      ...column,
      fields,
      markers: own.options.null_values,
      read: valueReader(own, padded, column.type, how),
      readNumeric: valueReader(own, padded, column.type, { ...how, decimalMark: '.' }),
    };
  });
  const setClocks = clockSetter(input, matches);

  return (row) => {
    if (row.fault !== undefined) return { reason: row.fault, hint: row.hint };
    const values: (string | null)[] = [];
    for (const { name: column, type, fields, markers, read, readNumeric } of columns) {
      let value: string | null = null;
      for (const field of fields) {
        const text = row.values[field];
        if (text === null || text === undefined) continue;
        const cell = row.cells?.[field];
        const broken = cell?.unreadable && !markers?.includes(text) ? cell.unreadable : undefined;
        const next = broken ?? (cell?.numeric ? readNumeric(text) : read(text));
        if (next instanceof Unreadable)
          return { column, value: text, reason: next.reason, hint: row.hint ?? next.hint };
        if (value !== null && next !== null && !areEqual(type, next, value)) {
          return {
            column,
            value: text,
            reason: `differs from ${value}, in another column of this name`,
            hint: 'Remove one of the two, or declare a column for each with its exact name in `aliases`.',
          };
        }
        value ??= next;
      }
      values.push(value);
    }
    return setClocks(row, values) ?? values;
  };
}

function areEqual(type: string, a: string, b: string): boolean {
  return isNumberType(type) ? canonicalNumber(a) === canonicalNumber(b) : a === b;
}

/** Sees to the times that had an offset, in columns that hold a clock. Those for `timezone` are left in UTC, for SQL to convert. */
function clockSetter(
  input: Input,
  matches: readonly Match[],
): (row: TextRow, values: (string | null)[]) => Fault | undefined {
  const { timezone, utc_offset_column: offsetColumn, offsets } = input.options;
  const clocks = matches.flatMap((match, at) => (match.column.type === 'timestamp_ntz' ? [{ ...match, at }] : []));
  const offsetAt = matches.findIndex(({ column }) => column.name === offsetColumn);
  const zoneOffset = offsetFinder(input);
  let watching = offsets === undefined;
  return (row, values) => {
    for (const { column, fields, at } of clocks) {
      const [time, offset] = [values[at], values[offsetAt]];
      if (!time?.endsWith('Z')) continue;
      const value = fields.map((field) => row.values[field]?.trim()).find(Boolean) ?? time;
      if (!timezone) {
        if (!offset) {
          const reason = 'has a UTC offset, and there is no time zone to convert it to';
          const hint = 'Set `timezone` {at}, or `offsets: ignore` to keep the clock as written.';
          return { column: column.name, value, reason, hint };
        }
        const local = shifted(time.slice(0, -1), Number(offset));
        if (local === undefined) return { column: column.name, value, ...OUT_OF_RANGE };
        values[at] = local;
      }
      if (!watching || parseTime(value)?.offsetSeconds === (timezone ? zoneOffset(time) : Number(offset))) continue;
      watching = false;
      const to = timezone ?? `the offset in ${offsetColumn}`;
      warnOfMove(input, `times with a UTC offset, such as ${quoted(value)}, are converted to ${to}`, row.line);
    }
    return undefined;
  };
}

function valueReader({ options }: Input, padded: boolean, type: string, how: Conventions): ValueReader {
  const markers = new Set(options.null_values);
  if (type === 'BLOB') return (text) => text;
  if (type === 'string' && (!padded || options.trim === false)) {
    return (text) => (markers.has(text) || (padded && text === '') ? null : text);
  }
  const read = isNumberType(type)
    ? numberReader(type, how.decimalMark)
    : isTimeType(type)
      ? timeReader(type, how.dateOrder, options.offsets === 'ignore')
      : type === 'boolean'
        ? readBoolean
        : (text: string) => text;
  return (text) => {
    const trimmed = text.trim();
    return trimmed === '' || markers.has(trimmed) ? null : read(trimmed);
  };
}

function readBoolean(text: string): string | Unreadable {
  if (/^(true|t|yes|y|1|1\.0)$/i.test(text)) return 'true';
  if (/^(false|f|no|n|0|0\.0)$/i.test(text)) return 'false';
  return new Unreadable('is not true or false', 'Write true or false, yes or no, or 1 or 0.');
}

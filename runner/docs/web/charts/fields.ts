import type { Value } from '../../../base/columns.ts';
import { ExactNumber, readNumber, shortestFloat } from '../../../base/exact-number.ts';
import type { ChartData, Field } from '../../../site/dashboard-data.ts';
import { formatCell, formatNumber } from '../format.ts';

export type Datum = Readonly<Record<string, Cell>>;

type Cell = Value | Date | ExactNumber;

/** Times are read as UTC and shown as UTC, so that every reader sees them as the table has them. */
export function recordsOf({ columns, types = [], rows, timeColumns }: ChartData): Datum[] {
  const read = (name: string, value: Value, type = ''): Cell => {
    if (typeof value === 'number' && type === 'FLOAT') return shortestFloat(value);
    if (typeof value !== 'string') return value;
    // A number of many digits arrives as text.
    if (/^(DECIMAL\(.*\)|U?(BIG|HUGE)INT)$/.test(type)) return readNumber(value);
    if (!timeColumns.includes(name)) return value;
    const time = new Date(`${value.slice(0, 10)}T${value.slice(11).replace('+00', '') || '00:00'}Z`);
    return Number.isNaN(time.getTime()) ? value : time;
  };
  return rows.map((row) => Object.fromEntries(columns.map((name, i) => [name, read(name, row[i] ?? null, types[i])])));
}

export function isNumber(cell: Cell | undefined): cell is number | ExactNumber {
  return typeof cell === 'number' || cell instanceof ExactNumber;
}

/** Plot leaves a gap for NaN. */
export function measureOf({ column }: Field): (datum: Datum) => number {
  return (datum) => (datum[column] === null ? NaN : Number(datum[column]));
}

/** Marks of one name are drawn as one, so a number keeps all its digits. */
export function categoryOf(field: Field): (datum: Datum) => string {
  return (datum) => {
    const value = datum[field.column];
    if (isNumber(value)) return String(value);
    return value instanceof Date ? formatTime(value) : value === null ? '(null)' : formatCell(value);
  };
}

export function distinct(records: readonly Datum[], field: Field): string[] {
  return [...new Set(records.map(categoryOf(field)))];
}

export function labelOf({ label, column }: Field): string {
  return label ?? column.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase());
}

export function axisLabelOf(field: Field): string {
  return field.unit === undefined ? labelOf(field) : `${labelOf(field)} (${field.unit})`;
}

export function formatTime(time: Date): string {
  return time
    .toISOString()
    .replace('T', ' ')
    .replace(/( 00:00)?:00\.000Z|(\.000)?Z/, '');
}

/** Short, unless that would round some tick of its axis or make 2.019K of a year. Plot passes it all the ticks. */
export function formatTick(value: number, _index = 0, ticks: readonly number[] = [value]): string {
  const largest = Math.max(...ticks.map(Math.abs));
  if (largest < 1e-4 && value !== 0) return value.toExponential();
  const digits = largest < 10_000 ? 2 : 6;
  return ticks.every((tick) => Number(tick.toPrecision(digits)) === tick)
    ? formatNumber(value, { notation: 'compact', maximumSignificantDigits: 6 })
    : formatNumber(value, { maximumSignificantDigits: 15, useGrouping: largest >= 10_000 });
}

export function formatValue(value: Cell | undefined, { unit, decimals }: Field): string {
  if (value instanceof Date) return formatTime(value);
  if (!isNumber(value)) return value === null || value === undefined ? '–' : formatCell(value);
  const size = Math.abs(Number(value));
  const usual = size < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: size < 1000 ? 2 : 0 };
  const fixed = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const digits = formatNumber(String(value).replace(/^-/, '') as `${number}`, decimals === undefined ? usual : fixed);
  const [, currency = '', rest = ''] = /^(\p{Sc}?)(.*)/u.exec(unit ?? '') ?? [];
  return `${Number(value) < 0 && /[1-9]/.test(digits) ? '−' : ''}${currency}${digits}${/^\p{L}/u.test(rest) ? ' ' : ''}${rest}`;
}

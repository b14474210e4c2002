import { Unreadable } from '../values/unreadable.ts';
import type { Book } from './book.ts';
import { unescapeText } from './xml.ts';

/** What a cell's number format says about the number: that it is a time, or a code of so many `digits`. */
export interface CellFormat {
  readonly kind?: 'date' | 'timestamp' | 'clock' | 'duration';
  readonly digits?: number;
}

/** A cell as the sheet stores it. */
export interface StoredCell {
  readonly type: string;
  readonly style: number;
  value?: string;
  /** The text of its `is`, which counts even where a value stands beside it. */
  inline?: string;
  formula?: string;
}

export interface Cell {
  readonly text: string;
  /** Whether it holds a number, and no text that looks like one. */
  readonly numeric?: boolean;
  readonly unreadable?: Unreadable;
}

/** The formats that Excel knows by number alone, as first and last. Those from 27 on, but 45 to 47, are Asian. */
const BUILT_IN: Readonly<Record<string, readonly (readonly [number, number])[]>> = {
  date: [
    [14, 17],
    [27, 31],
    [34, 36],
    [50, 58],
    [71, 74],
    [81, 81],
  ],
  timestamp: [
    [22, 22],
    [77, 77],
  ],
  clock: [
    [18, 21],
    [32, 33],
    [45, 45],
    [47, 47],
    [75, 76],
    [78, 78],
    [80, 80],
  ],
  duration: [
    [46, 46],
    [79, 79],
  ],
};

export function formatOf(id: number, code: string | undefined): CellFormat {
  if (code === undefined) {
    const kind = Object.keys(BUILT_IN).find((each) => BUILT_IN[each]?.some(([from, to]) => id >= from && id <= to));
    return { kind: kind as CellFormat['kind'] };
  }
  if (/^0{2,}$/.test(code)) return { digits: code.length };
  const [bare = ''] = code.replace(/"[^"]*"|[\\_*].|\[(?!(h+|m+|s+)\])[^\]]*\]|general|am\/pm/gi, '').split(';');
  if (bare.includes('[')) return { kind: 'duration' };
  const [day, clock] = [/[dy]/i.test(bare), /[hs]/i.test(bare)];
  if (clock) return { kind: day ? 'timestamp' : 'clock' };
  return day || /m/i.test(bare) ? { kind: 'date' } : {};
}

const ERROR = new Unreadable(
  'is the error of a formula',
  'Correct it or, if it stands for no value, list it in `null_values` {at}.',
);
const UNCALCULATED = new Unreadable(
  'is a formula whose result was never worked out',
  'Open the workbook in Excel or LibreOffice, recalculate it, and save it.',
);

/** A cell's value as text that the readers of CSV take exactly. Undefined for an empty cell. */
export function readCell(cell: StoredCell, book: Book): Cell | undefined {
  const { style, formula, inline } = cell;
  const isInline = inline !== undefined && (cell.type === 'inlineStr' || !cell.value);
  const [type, value] = isInline ? ['str', inline] : [cell.type, cell.value];
  // Libraries that write formulas store no result, or a 0.
  if (
    formula !== undefined &&
    (value === undefined || (value === '' && type !== 'str') || (book.uncalculated && value === '0'))
  ) {
    return { text: '=…', unreadable: UNCALCULATED };
  }
  if (!value) return undefined;
  if (type === 'e') return { text: value, unreadable: ERROR };
  if (type === 'b') return { text: value === '0' || value === 'false' ? 'false' : 'true' };
  if (type === 'd') return { text: spellIso(value.trim(), book.formats[style]?.kind) ?? value };
  if (type !== 'n') {
    const text = type === 's' ? book.texts[Number(value)] : unescapeText(value);
    if (text === undefined) throw new Error(`a cell refers to text ${value}, which is not there`);
    return { text: text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text };
  }
  const number = Number(value);
  if (!Number.isFinite(number) || value.trim() === '') return { text: value };
  const { kind, digits = 0 } = book.formats[style] ?? {};
  const time = kind && spellTime(number, kind, book.from1904);
  if (time) return { text: time };
  // Excel writes 17 digits, of which the last may be noise: 1.1000000000000001.
  const text = /^-?\d+$/.test(value) ? value : String(number);
  return { text: digits > 0 && /^\d+$/.test(text) ? text.padStart(digits, '0') : text, numeric: true };
}

const DAY_MS = 86_400_000;
const LAST_MS = Date.UTC(10_000, 0, 1);

/** To the millisecond, which is as far as Excel goes. Undefined for a number that is no time. */
function spellTime(days: number, kind: NonNullable<CellFormat['kind']>, from1904: boolean): string | undefined {
  const ms = Math.round(days * DAY_MS);
  const size = Math.abs(ms);
  if (size >= 2 * LAST_MS) return undefined;
  // A clock's format may hide a date, but one in the first year is a number of hours.
  if (kind === 'duration' || (kind === 'clock' && size < 366 * DAY_MS)) return spellHours(ms);
  const day = Math.floor(ms / DAY_MS);
  // Excel counts a 29 February 1900, and shows day 0 as 0 January. Neither is taken for a date further on.
  const unreal = from1904 ? undefined : { 0: '1900-01-00', 60: '1900-02-29' }[day];
  const at = (from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, day < 60 ? 31 : 30)) + ms;
  if (ms < 0 || at >= LAST_MS) return undefined;
  const date = unreal ?? new Date(at).toISOString().slice(0, 10);
  return kind === 'date' && ms % DAY_MS === 0 ? date : `${date} ${spellHours(ms % DAY_MS)}`;
}

function spellHours(ms: number): string {
  const size = Math.abs(ms);
  const rest = new Date(size % DAY_MS).toISOString().slice(-11, -1).replace('.000', '');
  return `${ms < 0 ? '-' : ''}${String(Math.floor(size / 3_600_000)).padStart(2, '0')}${rest}`;
}

const ISO_TIME = /^(\d{4}-\d\d-\d\d)?(?:[T ]?(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?(?:Z|([-+]\d\d:?\d\d))?$/;
const ISO_DURATION = /^(-?)P(?:0+Y)?(?:0+M)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;

/** The same for the Strict format, which writes times in ISO's form with all the noise of their numbers. */
function spellIso(text: string, kind: CellFormat['kind']): string | undefined {
  const msOf = (...[hours = 0, minutes = 0, seconds = 0]: (string | number | undefined)[]): number =>
    Math.round(((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000);
  const [duration, sign, days = 0, ...parts] = ISO_DURATION.exec(text) ?? [];
  if (duration) {
    const ms = msOf(Number(days) * 24) + msOf(...parts);
    return Number.isSafeInteger(ms) ? spellHours(sign ? -ms : ms) : undefined;
  }
  const [time, date, hours, minutes, seconds, offset = ''] = ISO_TIME.exec(text) ?? [];
  if (!time) return undefined;
  const ms = msOf(hours, minutes, seconds);
  if (date === undefined) return spellHours(ms) + offset;
  const midnight = Date.parse(date);
  if (Number.isNaN(midnight) || !new Date(midnight).toISOString().startsWith(date)) return undefined;
  // As with a number, the days that Excel counts from are no date in a format of hours.
  const since = midnight - Date.UTC(1899, 11, date === '1899-12-30' || date >= '1900-03' ? 30 : 31);
  if (since >= 0 && (kind === 'duration' || (kind === 'clock' && since < 366 * DAY_MS))) return spellHours(since + ms);
  const day = new Date(midnight + ms).toISOString().slice(0, 10);
  return ms % DAY_MS === 0 && kind !== 'timestamp' && !offset ? day : `${day} ${spellHours(ms % DAY_MS)}${offset}`;
}

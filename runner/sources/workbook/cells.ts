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
  formula?: boolean;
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
export function readCell({ type, style, value, formula }: StoredCell, book: Book): Cell | undefined {
  // Libraries that write formulas store no result, or a 0.
  if (formula && (value === undefined || (value === '' && type !== 'str') || (book.uncalculated && value === '0'))) {
    return { text: '=…', unreadable: UNCALCULATED };
  }
  if (!value) return undefined;
  if (type === 'e') return { text: value, unreadable: ERROR };
  if (type === 'b') return { text: value === '0' || value === 'false' ? 'false' : 'true' };
  if (type === 'd')
    return {
      text: value
        .replace(/Z$/, '')
        .replace(/T00:00:00(\.0+)?$/, '')
        .replace(/(?<=\d)T/, ' '),
    };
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
  const clock = new Date(size).toISOString().slice(-13, -1).replace('.000', '');
  // A clock's format may hide a date, but one in the first year is a number of hours.
  if (kind === 'duration' || (kind === 'clock' && size < 366 * DAY_MS)) {
    return `${ms < 0 ? '-' : ''}${String(Math.floor(size / 3_600_000)).padStart(2, '0')}${clock.slice(2)}`;
  }
  const day = Math.floor(ms / DAY_MS);
  // Excel counts a 29 February 1900, and shows day 0 as 0 January. Neither is taken for a date further on.
  const unreal = from1904 ? undefined : { 0: '1900-01-00', 60: '1900-02-29' }[day];
  const at = (from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, day < 60 ? 31 : 30)) + ms;
  if (ms < 0 || at >= LAST_MS) return undefined;
  const date = unreal ?? new Date(at).toISOString().slice(0, 10);
  return kind === 'date' && ms % DAY_MS === 0 ? date : `${date} ${clock}`;
}

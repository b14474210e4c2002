import { Unreadable } from './unreadable.ts';

export type DateOrder = 'mdy' | 'dmy';
export const ORDER_WORDS = { mdy: 'month first', dmy: 'day first' } as const;

const DATE = String.raw`(\d{1,4}|[a-z]{3,9})([-/. ]) ?(\d{1,2}|[a-z]{3,9})(?:[-/.] ?|,? )(\d{1,4})`;
const CLOCK = String.raw`(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,12}))?)?\s?(?:([ap])\.?m\.?)?`;
const OFFSET = String.raw`(Z|UTC|GMT|[-+](?:0\d|1[0-4])(?::?[0-5]\d)?)`;
const TIME = new RegExp(String.raw`^${DATE}(?:(?:T|,?\s{1,3})${CLOCK} ?${OFFSET}?)?$`, 'i');
/** Days that every month has need no calendar. */
const READY =
  /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])[ T](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,6})?)?$/;
export const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

/** What a text says, before it is known which way round its day and month are. */
export interface WrittenTime {
  /** The date as YYYY-MM-DD in each order in which it is one. Both are the same when the order is not in doubt. */
  readonly mdy?: string;
  readonly dmy?: string;
  readonly shortYear: boolean;
  /** HH:MM:SS, with any fraction cut to microseconds. */
  readonly clock?: string;
  readonly offsetSeconds?: number;
}

export function parseTime(text: string): WrittenTime | undefined {
  const [, a, mark, b = '', c = '', hours, minutes = '', seconds = '00', fraction, half, offset] =
    TIME.exec(text) ?? [];
  if (a === undefined) return undefined;
  const yearFirst = /^\d{4}$/.test(a);
  const year = yearFirst ? a : c.length === 2 ? `${c < '69' ? '20' : '19'}${c}` : c;
  const monthFirst = yearFirst ? dateOf(year, b, c) : dateOf(year, a, b);
  const dayFirst = yearFirst ? monthFirst : dateOf(year, b, a);
  // A month's name settles it, and dates with dots are day first wherever they are written.
  const certain = /[a-z]/i.test(a + b) ? (monthFirst ?? dayFirst) : mark === '.' ? dayFirst : null;
  const [mdy, dmy] = certain === null ? [monthFirst, dayFirst] : [certain, certain];
  if ((mdy ?? dmy) === undefined) return undefined;
  const shortYear = !yearFirst && c.length === 2;
  if (hours === undefined) return { mdy, dmy, shortYear };

  if (Number(hours) > (half ? 12 : 23) || minutes > '59' || seconds > '59') return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const clock = `${twoDigits(hour)}:${minutes}:${seconds}${fraction ? `.${fraction.slice(0, 6)}` : ''}`;
  return { mdy, dmy, shortYear, clock, offsetSeconds: offset === undefined ? undefined : secondsOf(offset) };
}

function dateOf(year: string, monthText: string, dayText: string): string | undefined {
  const named = monthText.toLowerCase();
  const month =
    named >= 'a'
      ? MONTHS.findIndex((name) => name.startsWith(named)) + 1
      : monthText.length <= 2
        ? Number(monthText)
        : 0;
  const day = dayText.length <= 2 ? Number(dayText) : 0;
  if (year.length !== 4 || year === '0000' || !(month >= 1 && month <= 12 && day >= 1)) return undefined;
  if (day > 28 && day > new Date(Date.UTC(Number(year) + 400, month, 0)).getUTCDate()) return undefined;
  return `${year}-${twoDigits(month)}-${twoDigits(day)}`;
}

function twoDigits(number: number): string {
  return number < 10 ? `0${number}` : String(number);
}

export function secondsOf(offset: string): number {
  const [, sign, hours = 0, minutes = 0] = /^([-+])(\d\d):?(\d\d)?$/.exec(offset) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60);
}

export const OUT_OF_RANGE = new Unreadable('is outside the years 1 to 9999 once its offset is applied', 'Correct it.');

/** A time in ISO form, moved by some seconds. Undefined when that takes it out of range. */
export function shifted(time: string, seconds: number): string | undefined {
  const moved = new Date(Date.parse(`${time.slice(0, 10)}T${time.slice(11, 19)}Z`) + seconds * 1000);
  const year = moved.getUTCFullYear();
  return year >= 1 && year <= 9999 ? moved.toISOString().slice(0, 19) + time.slice(19) : undefined;
}

/**
 * Makes the function that reads a date or a time into ISO form.
 * One with an offset comes out in UTC, ending in `Z`, unless it is to be kept `asWritten`.
 */
export function timeReader(
  type: string,
  order: DateOrder | undefined,
  asWritten = false,
): (text: string) => string | Unreadable {
  const isDate = type === 'date';
  return (text) => {
    if (!isDate && READY.test(text)) return text;
    const time = parseTime(text);
    if (!time) {
      const [what, form] = isDate ? ['a date', 'YYYY-MM-DD'] : ['a date and time', 'YYYY-MM-DD HH:MM:SS'];
      return new Unreadable(`is not ${what}`, `Write it as ${form}.`);
    }
    const date = order ? time[order] : time.mdy === time.dmy && !time.shortYear ? time.mdy : undefined;
    if (date === undefined) {
      return new Unreadable(
        order
          ? `is not a date with the ${ORDER_WORDS[order]}, as this file is read`
          : 'has a day and month whose order nothing settles',
        'Write dates as YYYY-MM-DD, or all in one order with `date_order` {at} set to mdy or dmy.',
      );
    }
    const { clock = '00:00:00', offsetSeconds } = time;
    if (!isDate) {
      if (offsetSeconds === undefined || asWritten) return `${date} ${clock}`;
      const utc = shifted(`${date} ${clock}`, -offsetSeconds);
      return utc === undefined ? OUT_OF_RANGE : `${utc}Z`;
    }
    return /[1-9]/.test(clock)
      ? new Unreadable('has a time of day', 'Remove it, or make the column a timestamp.')
      : date;
  };
}

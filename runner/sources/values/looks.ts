import { plainNumber } from './numbers.ts';
import { MONTHS, parseTime } from './times.ts';

/** Texts that often stand for no value. None does until `null_values` says so. */
export const NO_VALUE = /^([-–—?.:]|--|\.\.|\\N|#?N\/A|n\.a\.|NA|NaN|NaT|<NA>|null|\(null\)|none|nil)$/i;

export const YEAR = /^(19|20)\d\d$/;
const MONTH = `(${MONTHS.map((name) => `${name}|${name.slice(0, 3)}`).join('|')})`;
const PERIOD = new RegExp(
  String.raw`^((19|20)\d\d([-/. ]?([QMW]\d\d?|0[1-9]|1[0-2])|[-/]\d\d|[- ]${MONTH})?|(Q[1-4]|\d\d?)[-/ ](19|20)\d\d|${MONTH}([- ]\d\d(\d\d)?)?)$`,
  'i',
);

/** The same for texts that look alike, before anything is known of their column. */
export function styleOf(text: string): string {
  if (isValue(text)) return parseTime(text) ? 'time' : 'number';
  if (isFigure(text)) return 'figure';
  return `${/^\p{Lu}/u.test(text)} ${/\p{Ll}/u.test(text)}`;
}

export function isValue(field: string): boolean {
  const text = field.trim();
  return (plainNumber(text, '.') ?? plainNumber(text, ',') ?? parseTime(text)) !== undefined;
}

/** A year, a quarter, a month or a day. */
export function isPeriod(field: string): boolean {
  const text = field.trim();
  return PERIOD.test(text) || parseTime(text) !== undefined;
}

export function isFigure(text: string): boolean {
  return isValue(text.replace(/ ?%$/, '')) || PERIOD.test(text);
}

import type { DateOrder } from './times.ts';

/** A way to write times that DuckDB reads as `timeReader` does: each text that fits `pattern`, by `format`. */
export interface TimeForm {
  readonly pattern: string;
  readonly format: string;
}

/** `strptime` forgives much, such as a year of one digit, so each of its fields is held to what it means here. */
const FIELDS: Readonly<Record<string, string>> = {
  '%Y': String.raw`[1-9]\d{3}`,
  '%y': String.raw`\d\d`,
  '%m': String.raw`\d\d?`,
  '%d': String.raw`\d\d?`,
  '%b': '[A-Za-z]{3}',
  '%H': String.raw`(?:[01]?\d|2[0-3])`,
  '%I': '(?:0?[1-9]|1[0-2])',
  '%M': String.raw`[0-5]\d`,
  '%S': String.raw`[0-5]\d`,
  '%f': String.raw`\d{1,6}`,
  '%p': '[AaPp][Mm]',
  '.': String.raw`\.`,
};

const DATE = /^(\d{1,2}|\d{4}|[A-Za-z]{3})([-/. ])(\d{1,2}|[A-Za-z]{3})([-/. ]|, )(\d{1,2}|\d{4})(?!\d)(.*)$/;
const CLOCK = /^( |T|, )\d\d?:\d\d(:\d\d(\.\d+)?)?(?:( ?)[AaPp][Mm])?$/;
/** Each costs a test for the values that are in a later one. */
const MOST_FORMS = 6;

/** The forms that these texts are in, but for ISO's. A column of dates has none with a clock, unless that is 0:00. */
export function formsOf(texts: readonly string[], order: DateOrder | undefined, datesOnly: boolean): TimeForm[] {
  const formats = new Set(texts.flatMap((text) => formatOf(text, order) ?? []));
  const fieldOf = (field: string): string =>
    datesOnly && /%[HIMSfp]/.test(field) ? midnight(field) : (FIELDS[field] ?? field);
  return [...formats].slice(0, MOST_FORMS).map((format) => ({ format, pattern: format.replace(/%\w|\./g, fieldOf) }));
}

function midnight(field: string): string {
  return { '%H': '00?', '%I': '12', '%f': '0{1,6}', '%p': '[Aa][Mm]' }[field] ?? '00';
}

function formatOf(text: string, order: DateOrder | undefined): string | undefined {
  const [, a = '', first = '', b = '', second = '', c = '', rest = ''] = DATE.exec(text) ?? [];
  const [clock, gap, seconds, fraction, half] = CLOCK.exec(rest) ?? [];
  const fields = dateFields([a, b, c], first, order);
  const isIso = /^\d{4}-\d\d-\d\d([ T]\d\d:\d\d(:[\d.]+)?)?$/.test(text);
  if (!fields || isIso || (rest !== '' && clock === undefined)) return undefined;
  const date = `${fields[0]}${first}${fields[1]}${second}${fields[2]}`;
  if (clock === undefined) return date;
  const minutes = `:%M${seconds ? ':%S' : ''}${fraction ? '.%f' : ''}`;
  return half === undefined ? `${date}${gap}%H${minutes}` : `${date}${gap}%I${minutes}${half}%p`;
}

function dateFields([a = '', b = '', c = '']: string[], mark: string, order?: DateOrder): string[] | undefined {
  const [aNamed, bNamed] = [a, b].map((part) => /^\D/.test(part));
  if (a.length === 4) return c.length > 2 ? undefined : ['%Y', bNamed ? '%b' : '%m', '%d'];
  // A year of two digits is read only once an order is settled.
  const year = c.length === 4 ? '%Y' : c.length === 2 && order ? '%y' : undefined;
  if (!year || (aNamed && bNamed)) return undefined;
  if (aNamed || bNamed) return aNamed ? ['%b', '%d', year] : ['%d', '%b', year];
  if (mark === '.' || order === 'dmy') return ['%d', '%m', year];
  return order && ['%m', '%d', year];
}

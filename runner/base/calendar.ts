import { UsageError } from './errors.ts';

/** A date as YYYY-MM-DD, so that text order is time order. */
export type Day = string;
export type Unit = 'year' | 'month' | 'day';

/** Days from `first` to `last`, both included. */
export interface Span {
  readonly first: Day;
  readonly last: Day;
}

export const LATEST = 'latest';
const DAY_MS = 86_400_000;

export function dayOf(time: number): Day {
  return new Date(time).toISOString().slice(0, 10);
}

export function addDays(day: Day, days: number): Day {
  return dayOf(Date.parse(day) + days * DAY_MS);
}

function spanAround(day: Day, unit: Unit): Span {
  if (unit === 'day') return { first: day, last: day };
  const year = day.slice(0, 4);
  if (unit === 'year') return { first: `${year}-01-01`, last: `${year}-12-31` };
  return { first: `${day.slice(0, 7)}-01`, last: dayOf(Date.UTC(Number(year), Number(day.slice(5, 7)), 0)) };
}

/** The days of 2024, 2024-03 or 2024-03-15. Undefined for anything else. */
export function parseSpan(text: string): Span | undefined {
  const [, year, month, day] = /^((?:19|20)\d\d)(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\d|3[01]))?)?$/.exec(text) ?? [];
  const first = `${year}-${month ?? '01'}-${day ?? '01'}`;
  if (year === undefined || dayOf(Date.parse(first)) !== first) return undefined;
  return spanAround(first, day ? 'day' : month ? 'month' : 'year');
}

/** Each whole year, month or day that the range touches. */
export function periodsIn(range: Span, unit: Unit): Span[] {
  const periods: Span[] = [];
  for (let day = range.first; day <= range.last;) {
    const period = spanAround(day, unit);
    periods.push(period);
    day = addDays(period.last, 1);
  }
  return periods;
}

export interface Range extends Span {
  /** Whether it ends with whatever is newest. */
  readonly open: boolean;
}

interface Ends {
  readonly from?: string;
  readonly to?: string;
}

/** The range that the flags ask for. An end that they leave out is the project's. */
export function rangeOf(flags: Ends, project: Ends, today: Day): Range {
  const read = (end: keyof Ends): Span => {
    const text = flags[end] ?? project[end];
    if (text === undefined) {
      throw new UsageError({ message: `no --${end} date`, hint: `Give one, or set \`fetch.${end}\` in project.yml.` });
    }
    const span = end === 'to' && text === LATEST ? { first: today, last: today } : parseSpan(text);
    if (span) return span;
    const hint = `Write a month (2024-01), a day (2024-01-15) or a year${end === 'to' ? `, or ${LATEST}` : ''}.`;
    throw new UsageError({ message: `--${end} ${JSON.stringify(text)} is not a date`, hint });
  };
  const [{ first }, { last }] = [read('from'), read('to')];
  if (first <= last) return { first, last, open: (flags.to ?? project.to) === LATEST };
  const inherited = (['from', 'to'] as const).find((end) => flags[end] === undefined);
  throw new UsageError({
    message: `the range ends (${flags.to ?? project.to}) before it starts (${flags.from ?? project.from})`,
    hint: inherited && `Without --${inherited}, that end comes from \`fetch\` in project.yml.`,
  });
}

import { baseName, type Period, wholeOf } from './names.ts';
import { MONTHS } from '../values/times.ts';

/** What a file's path tells a person, whatever patterns its source declares. */
export interface NameParts {
  /** With its closing slash, or empty. */
  readonly folder: string;
  /** Those of the base name, less the date, the number of a part and the mark of a copy. */
  readonly words: readonly string[];
  readonly ending: string;
  /** Such as ` (1)` or ` - Copy`, or empty. */
  readonly copyMark: string;
  readonly period?: Period;
  /** Whether it is one of the numbered parts of that period. */
  readonly numbered: boolean;
}

const YEAR = String.raw`(?<year>(?:19|20)\d\d)`;
const [MONTH, DAY] = ['(?<month>0?[1-9]|1[0-2])', String.raw`(?<day>0?[1-9]|[12]\d|3[01])`];
const NAMED = `(?<![a-z])(?<month>${[...MONTHS, 'sept', ...MONTHS.map((name) => name.slice(0, 3))].join('|')})(?![a-z])`;
const GAP = '[-_. /]';

const DATES = [
  String.raw`year=${YEAR}/\w*month=${MONTH}(?:/\w*day=${DAY})?`,
  String.raw`${YEAR}(?<gap>${GAP}|m)${MONTH}(?:\k<gap>(?=\d\d)${DAY})?`,
  String.raw`${YEAR}(?<month>0[1-9]|1[0-2])(?<day>0[1-9]|[12]\d|3[01])?`,
  `${NAMED}${GAP}?(?:${DAY},?${GAP})?${YEAR}`,
  `${DAY}${GAP}?${NAMED}${GAP}?${YEAR}`,
  `${YEAR}${GAP}?${NAMED}(?:${GAP}?${DAY})?`,
  // In 01-02-2024 either number may be the month.
  String.raw`(?<!\d${GAP})${MONTH}${GAP}${YEAR}`,
].map((source) => new RegExp(String.raw`(?<!\d)${source}(?!\d)`));

const ENDING = /(\.(snappy|zstd|gz))?\.\w+(\.gz)?$/;
const COPY_MARK = /^copy of |(\s*\(\d{1,3}\)|[-_ ]+(copy|kopie|copie|copia)( \d+)?)+$/;
/** As Spark, DuckDB and BigQuery number the files of one export. */
const PART = /^part[-.]\d.*|(?<![a-z])(part|data|chunk|shard)[-_]?\d{1,3}(?!\d)|(?<!\d)0\d{2,}(?!\d)/g;

export function namePartsOf(path: string): NameParts {
  const whole = wholeOf(path).toLowerCase();
  const name = baseName(whole);
  const folder = whole.slice(0, -name.length);
  const ending = ENDING.exec(name)?.[0] ?? '';
  const marked = name.slice(0, name.length - ending.length);
  const stem = marked.replace(COPY_MARK, '');
  // The id in a part's name may look like a date.
  const own = /^part[-.]\d/.test(stem) ? undefined : dateIn(stem);
  const period = (own ?? dateIn(folder))?.period;
  const undated = own?.rest ?? stem;
  const rest = period ? undated.replace(PART, ' ') : stem;
  return {
    folder,
    words: rest.match(/[\p{L}\p{N}]+/gu) ?? [],
    ending: ending.replace(/.*(?=\.parquet$)/, ''),
    copyMark: COPY_MARK.exec(marked)?.[0] ?? '',
    period,
    numbered: rest !== undated,
  };
}

/** The first date in a text. */
function dateIn(text: string): { period: Period; rest: string } | undefined {
  if (!/(19|20)\d\d/.test(text)) return undefined;
  const [found] = DATES.flatMap((date) => [date.exec(text)].filter((match) => match !== null)).sort(
    (a, b) => a.index - b.index,
  );
  if (!found) return undefined;
  const { year, month = '', day } = found.groups ?? {};
  const number = Number(month) || MONTHS.findIndex((name) => name.startsWith(month)) + 1;
  return {
    period: { year: Number(year), month: number, day: day ? Number(day) : undefined },
    rest: text.replace(found[0], ' '),
  };
}

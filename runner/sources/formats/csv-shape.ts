import { MAX_TITLE_ROWS } from './limits.ts';
import { plainNumber } from '../values/numbers.ts';
import { parseTime } from '../values/times.ts';
import { filledWidth } from './csv-records.ts';

/** One of a file's first rows, as one delimiter splits it. */
export interface HeadRow {
  readonly delimiter: string;
  readonly line: number;
  /** Later than `line` where a name has a line break in it. */
  readonly lastLine: number;
  readonly names: readonly string[];
  /** Whether a quote opens in it and is not properly closed. */
  readonly unclosed?: boolean;
}

/** So many rows below a header show what its columns hold. */
const EVIDENCE_ROWS = 20;

/**
 * Which of the rows is the header, going by their shapes alone. The first is, unless there is evidence against it.
 * `usual` says that the delimiter is declared or a comma, and so is unlikely to stand in a value with no quotes.
 */
export function headerByShape(rows: readonly HeadRow[], usual: boolean): { at: number; sure: boolean } {
  const candidates = rows.slice(0, MAX_TITLE_ROWS + 1);
  const heads = (i: number): boolean => hasOnlyTitlesAbove(rows, i) && headsValues(rows, i);
  const first = candidates.findIndex((_, i) => heads(i));
  // A title in words stands above the same values as the header does.
  const typed = first >= 0 && widthAt(rows, first) === widthAt(rows, first + 1) && heads(first + 1) ? first + 1 : first;
  if (typed >= 0) {
    const nearlyFull = Math.max(2, widthAt(rows, typed) - 1);
    return { at: typed, sure: rows.slice(0, typed).every(({ names }) => filledWidth(names) < nearlyFull) };
  }

  const width = rows.find((row) => !isComment(row))?.names.length;
  const at = candidates.findIndex(
    (row) => filledWidth(row.names) > 1 && (!isComment(row) || row.names.length === width),
  );
  const [header, above] = [rows[at], rows.slice(0, at)];
  if (!header || at === 0) return { at: 0, sure: true };
  const worded = !header.names.some(isValue) && !isProse(header);
  const commented = above.every(isComment);
  const marked = commented || isSetApart(rows, at) || above.every(({ names }) => names.length > 1);
  const styled = standsOut(rows, at) && !isProse(header);
  const spoken = above.some(({ names }) => /\S \S/.test(names[0] ?? ''));
  const isTitled = marked ? worded || styled : styled && (usual || spoken);
  return isTitled ? { at, sure: commented && worded && usual && at + 1 < rows.length } : { at: 0, sure: true };
}

/** How many more of the rows from `at` on fit that header than do not. Zero for a single column. */
export function fitOf(rows: readonly HeadRow[], at: number): number {
  const width = widthAt(rows, at);
  if (width < 2) return 0;
  const fitting = rows.slice(at).filter(({ names }) => names.length >= width && filledWidth(names) <= width).length;
  return Math.max(2 * fitting - (rows.length - at), fitting > 1 ? 0.5 : 0);
}

/** Whether the row at `at` is all words, and one of them stands above numbers or dates. */
export function headsValues(rows: readonly HeadRow[], at: number): boolean {
  const names = rows[at]?.names ?? [];
  if (filledWidth(names) < Math.max(2, widthAt(rows, at + 1)) || names.some(isValue)) return false;
  return names.some((name, place) => name.trim() !== '' && mostly(below(rows, at, place), isValue));
}

/** The first name of the row at `at` that is a value like those below it, if the row has nothing of a header. */
export function valueInHeader(rows: readonly HeadRow[], at: number): string | undefined {
  const columns = (rows[at]?.names ?? []).map((name, place) => ({ name: name.trim(), values: below(rows, at, place) }));
  if (columns.some(({ name, values }) => name !== '' && !isValue(name) && mostly(values, isValue))) return undefined;
  const isYear = (text: string): boolean => /^(19|20)\d\d$/.test(text);
  return columns.find(({ name, values }) => {
    const isAlike = (value: string): boolean => styleOf(value) === styleOf(name) && (isYear(value) || !isYear(name));
    return isValue(name) && mostly(values, isAlike);
  })?.name;
}

function hasOnlyTitlesAbove(rows: readonly HeadRow[], at: number): boolean {
  const header = rows[at];
  if (!header) return false;
  // A title with the delimiter in it may be as wide as the table.
  const isSentence = (row: HeadRow): boolean => isProse(row) && !isProse(header) && isSetApart(rows, at);
  const isNote = (row: HeadRow): boolean => at === 1 && isSetApart(rows, at) && row.names.some(isValue);
  return rows
    .slice(0, at)
    .every(
      (row) => filledWidth(row.names) < filledWidth(header.names) || isComment(row) || isSentence(row) || isNote(row),
    );
}

/** Whether a name in the row at `at` is written in a style that nothing below it has. */
function standsOut(rows: readonly HeadRow[], at: number): boolean {
  return (rows[at]?.names ?? []).some((name, place) => {
    const values = below(rows, at, place);
    return /\p{L}/u.test(name) && values.length > 0 && values.every((value) => styleOf(value) !== styleOf(name.trim()));
  });
}

function styleOf(text: string): string {
  if (isValue(text)) return parseTime(text) ? 'time' : 'number';
  return `${/^\p{Lu}/u.test(text)} ${/\p{Ll}/u.test(text)}`;
}

function isValue(field: string): boolean {
  const text = field.trim();
  return (plainNumber(text, '.') ?? plainNumber(text, ',') ?? parseTime(text)) !== undefined;
}

function isComment({ names }: HeadRow): boolean {
  return /^\s*#(\s|$)/.test(names[0] ?? '');
}

function isProse({ names }: HeadRow): boolean {
  return names.length > 1 && names.slice(1).every((name) => /^ \S|^$/.test(name)) && names[1] !== '';
}

/** Whether there is a blank line above the row at `at`, and none below. */
function isSetApart(rows: readonly HeadRow[], at: number): boolean {
  const gapBefore = (i: number): boolean => (rows[i]?.line ?? 0) > (rows[i - 1]?.lastLine ?? 0) + 1;
  return gapBefore(at) && !gapBefore(at + 1);
}

function widthAt(rows: readonly HeadRow[], at: number): number {
  return filledWidth(rows[at]?.names ?? []);
}

function below(rows: readonly HeadRow[], at: number, place: number): string[] {
  return rows.slice(at + 1, at + 1 + EVIDENCE_ROWS).flatMap(({ names }) => names[place]?.trim() || []);
}

function mostly(values: readonly string[], fits: (value: string) => boolean): boolean {
  return values.filter(fits).length * 2 > values.length;
}

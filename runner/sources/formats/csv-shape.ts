import { MAX_TITLE_ROWS } from './limits.ts';
import { isFigure, isPeriod, isValue, NO_VALUE, styleOf, YEAR } from '../values/looks.ts';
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
/** Below more lines than this, those that are as wide as a row are taken for rows. */
const MOST_FULL_TITLES = 12;

/**
 * Which of the rows is the header, going by their shapes alone. The first is, unless there is evidence against it.
 * `usual` says that the delimiter is declared or a comma, and so is unlikely to stand in a value with no quotes.
 */
export function headerByShape(rows: readonly HeadRow[], usual: boolean): { at: number; sure: boolean } {
  const candidates = rows.slice(0, MAX_TITLE_ROWS + 1);
  const heads = (i: number): boolean =>
    (headsValues(rows, i) || headsWiderRows(rows, i)) && hasOnlyTitlesAbove(rows, i);
  const first = candidates.findIndex((_, i) => heads(i));
  if (first >= 0) {
    // A title may stand above values too: those of its next lines, or the table's.
    let typed = first;
    for (let i = first + 1; i < candidates.length; i++) if (heads(i) && displaces(rows, i, typed)) typed = i;
    const nearlyFull = Math.max(2, widthAt(rows, typed) - 1);
    const isClear = typed === first || (isSetApart(rows, typed) && !isTable(rows, first, typed));
    return { at: typed, sure: isClear && rows.slice(0, typed).every(({ names }) => filledWidth(names) < nearlyFull) };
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

/** Whether the row at `at` is all words or periods, and one of them stands above figures of another kind. */
export function headsValues(rows: readonly HeadRow[], at: number): boolean {
  const names = (rows[at]?.names ?? []).map((name) => name.trim());
  if (filledWidth(names) < Math.max(2, widthAt(rows, at + 1))) return false;
  const isSeries = countsUp(names.filter(isValue));
  if (!isSeries && names.some((name) => isValue(name) && !isPeriod(name))) return false;
  return names.some((name, place) => {
    const values = below(rows, at, place);
    if (name === '' || NO_VALUE.test(name) || !mostly(values, isFigure)) return false;
    return !isFigure(name) || (isSeries && isValue(name)) || (isPeriod(name) && !mostly(values, isPeriod));
  });
}

/** Whether the row at `at` has several periods above figures that are none, and no other value. */
function headsPeriods(rows: readonly HeadRow[], at: number): boolean {
  const names = rows[at]?.names ?? [];
  const isHeading = (place: number): boolean => {
    const values = below(rows, at, place);
    return values.length > 1 && mostly(values, isFigure) && !mostly(values, isPeriod);
  };
  const places = names.flatMap((name, place) => (isValue(name) || isPeriod(name) ? [place] : []));
  return places.length > 1 && places.every((place) => isPeriod(names[place] ?? '') && isHeading(place));
}

/** Years, or the numbers of months or days, as they head a column each. */
function countsUp(values: readonly string[]): boolean {
  const [first = '', ...rest] = values;
  const isRun = rest.every((value, i) => Number(value) === Number(first) + i + 1);
  return isRun && (isPeriod(first) ? rest.length >= 1 : Number(first) === 1 && rest.length >= 3);
}

/** Whether the row at `at` heads a table that is wider than the lines above it, though those have several fields. */
function headsWiderRows(rows: readonly HeadRow[], at: number): boolean {
  const [row, widest] = [rows[at], Math.max(0, ...rows.slice(0, at).map(({ names }) => filledWidth(names)))];
  if (!row || widest < 2 || isProse(row) || widthAt(rows, at) <= widest) return false;
  if (widthAt(rows, at) < widthAt(rows, at + 1)) return false;
  const values = row.names.map((name) => name.trim()).filter(isValue);
  // The first rows may have no figure for any of the years.
  if (values.length > 0)
    return (
      rows.length > at + 1 && values.every((value) => YEAR.test(value)) && countsUp(values) && !hasYearsBelow(rows, at)
    );
  const isTitled = isSetApart(rows, at) || rows.slice(0, at).every(({ names }) => names.some(isValue));
  return isTitled && widthAt(rows, at + 1) > widest;
}

function hasYearsBelow(rows: readonly HeadRow[], at: number): boolean {
  return (rows[at]?.names ?? []).some((name, place) => isValue(name) && mostly(below(rows, at, place), isPeriod));
}

/** Whether the row at `later` is the header, though that at `earlier` could be one too. */
function displaces(rows: readonly HeadRow[], later: number, earlier: number): boolean {
  if (String(rows[later]?.names) === String(rows[earlier]?.names)) return false;
  const width = widthAt(rows, earlier);
  const isWider = widthAt(rows, later) > width && (isSetApart(rows, later) || widthAt(rows, later + 1) > width);
  // Lines of a label and a value are a title, however many there are.
  if (isWider) return width <= 2 || !isTable(rows, earlier, later);
  return later === earlier + 1 || (isSetApart(rows, later) && !isTable(rows, earlier, later));
}

/** Whether the rows between `at` and `end` have a column of figures: several, or one like those below `end`. */
function isTable(rows: readonly HeadRow[], at: number, end: number): boolean {
  const body = rows.slice(at + 1, end);
  return (rows[at]?.names ?? []).some((_, place) => {
    const [first = '', ...rest] = body.map(({ names }) => names[place]?.trim() ?? '');
    const isAlike = (value: string): boolean => styleOf(value) === styleOf(first);
    if (!isFigure(first) || !rest.every(isAlike)) return false;
    return body.length >= 3 || (widthAt(rows, at) === widthAt(rows, end) && mostly(below(rows, end, place), isAlike));
  });
}

/** A row just below the header at `at` that could be one as well. */
export function rivalBelow(rows: readonly HeadRow[], at: number): HeadRow | undefined {
  const isRival = ({ names }: HeadRow, i: number): boolean =>
    (!names.some(isValue) || headsPeriods(rows, at + 1 + i)) &&
    String(names) !== String(rows[at]?.names) &&
    headsValues(rows, at + 1 + i);
  return rows.slice(at + 1, at + 4).find(isRival);
}

/** The first name of the row at `at` that is a value like those below it, if the row has nothing of a header. */
export function valueInHeader(rows: readonly HeadRow[], at: number): string | undefined {
  return valuesInHeader(rows, at)[0];
}

export function isRowOfDates(rows: readonly HeadRow[]): boolean {
  return valuesInHeader(rows, 0).some((value) => parseTime(value));
}

function valuesInHeader(rows: readonly HeadRow[], at: number): string[] {
  const columns = (rows[at]?.names ?? []).map((name, place) => ({ name: name.trim(), values: below(rows, at, place) }));
  const isWord = (name: string): boolean => name !== '' && !isValue(name) && !NO_VALUE.test(name);
  if (columns.some(({ name, values }) => isWord(name) && mostly(values, isValue))) return [];
  return columns.flatMap(({ name, values }) => {
    const isAlike = (value: string): boolean =>
      styleOf(value) === styleOf(name) && (YEAR.test(value) || !YEAR.test(name));
    return isValue(name) && mostly(values, isAlike) ? [name] : [];
  });
}

function hasOnlyTitlesAbove(rows: readonly HeadRow[], at: number): boolean {
  const [header, next] = [rows[at], rows[at + 1]];
  if (!header) return false;
  const named = header.names.map((name) => name.trim()).filter(Boolean);
  const isApart = isSetApart(rows, at);
  // A title with the delimiter in it may be as wide as the table, or wider.
  const isSentence = (row: HeadRow): boolean => isApart && isProse(row) && !isProse(header);
  const isUneven = ({ names }: HeadRow): boolean =>
    names.length > header.names.length && header.names.length === next?.names.length;
  const isLabelled = ({ names }: HeadRow): boolean =>
    names.some((name) => name.trim().endsWith(':')) || (names.some(isValue) && names.filter(isPeriod).length < 2);
  const isHeading = ({ names }: HeadRow): boolean =>
    isApart && (at > 1 || names.some((name) => /\S \S/.test(name)) || standsOut(rows, at, 'every'));
  // Two amounts may look like years, but hardly like two that follow one another.
  const years = named.filter((name) => YEAR.test(name));
  const isSeries = headsPeriods(rows, at) && (years.length === 0 || countsUp(years.toSorted()));
  const isCaption = ({ names }: HeadRow): boolean => isSeries && !names.some(isPeriod);
  const isFull =
    at <= MOST_FULL_TITLES && new Set(named).size === named.length && named.length >= widthAt(rows, at) - 1;
  return rows
    .slice(0, at)
    .every(
      (row) =>
        filledWidth(row.names) < filledWidth(header.names) ||
        isComment(row) ||
        isSentence(row) ||
        (isFull &&
          (isUneven(row) ||
            isHeading(row) ||
            isCaption(row) ||
            (isLabelled(row) && (isApart || named.filter(isValue).length !== 1)))),
    );
}

/** Whether some name in the row at `at`, or every one, is written in a style that nothing below it has. */
function standsOut(rows: readonly HeadRow[], at: number, which: 'some' | 'every' = 'some'): boolean {
  return (rows[at]?.names ?? []).slice(0, which === 'some' ? undefined : widthAt(rows, at))[which]((name, place) => {
    const values = below(rows, at, place);
    return /\p{L}/u.test(name) && values.length > 0 && values.every((value) => styleOf(value) !== styleOf(name.trim()));
  });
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

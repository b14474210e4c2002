import { formatCount } from '../../base/format.ts';
import { headerOf, widthByPlace } from './header-names.ts';
import { CUT_OFF_HINT, type Input, quoted, refusal, type TableHeader } from './input.ts';
import { MAX_COLUMNS, MAX_RECORD_CHARACTERS, MAX_TITLE_ROWS } from './limits.ts';
import { nameKey } from '../find/names.ts';
import { type Named, spellingsOf } from '../load/match.ts';
import { endsQuote, filledWidth, isBlank, splitRecord, unclosedQuote } from './csv-records.ts';
import {
  fitOf,
  headerByShape,
  type HeadRow,
  headsValues,
  isRowOfDates,
  rivalBelow,
  valueInHeader,
} from './csv-shape.ts';
import { readText } from './text.ts';

export interface CsvHeader extends TableHeader, Pick<HeadRow, 'delimiter' | 'lastLine'> {
  /** How many fields a row has at least, and how many of them may hold something. */
  readonly widths: { readonly least: number; readonly most: number };
}

/** A file's first rows as one delimiter splits them, and the place of the header among them. */
interface Split {
  readonly rows: readonly HeadRow[];
  readonly at: number;
  readonly sure: boolean;
  readonly fit: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
const HEAD_LINES = 2 * MAX_TITLE_ROWS;

/**
 * Finds the header: the row that has most of the columns' names or, without any, the first that is no title.
 * With `takesAll`, a column is named even if none of `columns` stands for it.
 */
export async function findHeader(
  input: Input,
  columns: readonly Named[],
  takesAll = columns.length === 0,
): Promise<CsvHeader> {
  return chooseHeader(input, readingsOf(input, await firstLines(input)), columns, takesAll);
}

/** The same among rows that are split already. They start at `header_line`, if that is set. */
export function headerAmong(input: Input, rows: readonly HeadRow[], columns: readonly Named[]): CsvHeader {
  const place = input.options.header_line === undefined ? headerByShape(rows, true) : { at: 0, sure: true };
  return chooseHeader(input, [{ rows, ...place, fit: fitOf(rows, place.at) }], columns, columns.length === 0);
}

function chooseHeader(input: Input, splits: readonly Split[], columns: readonly Named[], takesAll: boolean): CsvHeader {
  const declared = input.options.header_line;
  const tabbed = tabbedAmong(input, splits);
  const byShape = tabbed ?? splits.reduce((best, each) => (each.fit > best.fit ? each : best));
  const named =
    declared === 0 ? undefined : byNames(input, splits, byShape, input.expected ?? columns.flatMap(spellingsOf));
  const { rows, at } = named ?? byShape;
  const first = rows[at] ?? (declared === 0 ? noRow(columns) : undefined);
  if (!first || first.line !== (declared || first.line)) {
    if (declared === undefined) throw refusal(input, 'the file has no header row', CUT_OFF_HINT);
    throw refusal(input, 'there is no header on this line', `Correct \`header_line\` ${input.optionsAt}.`, declared);
  }
  if (first.unclosed) throw unclosedQuote(input, first.names.join(''), first.line);
  if (filledWidth(first.names) > MAX_COLUMNS) {
    throw refusal(input, `the header is over the limit of ${formatCount(MAX_COLUMNS)} columns`, undefined, first.line);
  }
  if (!named && !tabbed?.fit) warnOfDelimiter(input, first, byShape, splits);
  if (declared === undefined) warnOfLine(input, first, named ?? byShape, named !== undefined);

  const fields = first.names.slice(0, MAX_COLUMNS);
  const header = headerOf(fields, declared === 0 ? 0 : first.line, takesAll ? undefined : columns);
  return {
    ...header,
    delimiter: first.delimiter,
    lastLine: declared === 0 ? first.line - 1 : first.lastLine,
    widths: { least: declared === 0 ? fields.length : header.written.length, most: fields.length },
  };
}

/** With no header and no rows, no column can be said to be missing. */
function noRow(columns: readonly Named[]): HeadRow {
  return {
    delimiter: ',',
    line: 2,
    lastLine: 2,
    names: Array(Math.min(MAX_COLUMNS, Math.max(columns.length, widthByPlace(columns)))).fill(''),
  };
}

/** A `.tsv` is split at tabs, unless it has none and is a regular table by another delimiter. */
function tabbedAmong(input: Input, splits: readonly Split[]): Split | undefined {
  const tabbed = splits.find(({ rows }) => isTabbed(input, rows[0]?.delimiter));
  const isTable = ({ rows, at, fit }: Split): boolean => at === 0 && fit === rows.length;
  return tabbed?.fit === 0 && splits.some(isTable) ? undefined : tabbed;
}

function isTabbed({ file }: Input, delimiter: string | undefined): boolean {
  return delimiter === '\t' && /\.(tsv|tab)(\.gz)?$/i.test(file);
}

/** Whether a file surely has no header: its first row has a date, and is like those below it. */
export async function startsWithRow(input: Input): Promise<boolean> {
  const { rows, at } = readingsOf(input, await firstLines(input)).reduce((best, each) =>
    each.fit > best.fit ? each : best,
  );
  return at === 0 && isRowOfDates(rows);
}

function readingsOf(input: Input, lines: readonly string[]): Split[] {
  const { delimiter: declared, header_line: line, escape } = input.options;
  const hinted = /^"?sep=(.)"?\s*$/i.exec(lines[0] ?? '')?.[1];
  const fixed = hinted ?? declared;
  return (fixed === undefined ? DELIMITERS : [fixed]).map((delimiter, i) => {
    const rows = rowsOf(lines, line ? line - 1 : Number(hinted !== undefined), delimiter, escape === '\\');
    // What follows a quote that closes beyond these lines is text, not rows.
    const cut = rows.findIndex((row, at) => row.unclosed && (rows[at - 1]?.names.length ?? 0) > 1);
    const shaped = cut < 0 ? rows : rows.slice(0, cut);
    const usual = i === 0 || isTabbed(input, delimiter);
    const { at, sure } = line === undefined ? headerByShape(shaped, usual) : { at: 0, sure: true };
    return { rows, at, sure, fit: fitOf(shaped, at) };
  });
}

function rowsOf(lines: readonly string[], from: number, delimiter: string, backslash: boolean): HeadRow[] {
  const rows: HeadRow[] = [];
  for (let i = from; i < lines.length; i++) {
    const [line, text = ''] = [i + 1, lines[i]];
    let split = splitRecord(text, delimiter, backslash);
    if (!split) {
      const end = lines.findIndex((next, at) => at >= line && endsQuote(next, delimiter, backslash));
      const joined = end < 0 ? undefined : splitRecord(lines.slice(i, end + 1).join('\n'), delimiter, backslash);
      // A title need not be well-formed.
      if (joined && joined.stray === undefined) [split, i] = [joined, end];
    }
    const names = split?.fields ?? [text];
    if (!isBlank(names)) rows.push({ delimiter, line, lastLine: i + 1, names, unclosed: !split });
  }
  return rows;
}

/** The reading whose header has most of the known names, if any has one. A row of data may hold such words too. */
function byNames(
  { options }: Input,
  splits: readonly Split[],
  byShape: Split,
  known: readonly string[],
): Split | undefined {
  const keys = new Set(known.map(nameKey).filter(Boolean));
  const scoreOf = (row?: HeadRow): number => new Set(row?.names.map(nameKey).filter((key) => keys.has(key))).size;
  const share = (row: HeadRow): number => scoreOf(row) / filledWidth(row.names);
  const fullAbove = ({ rows, at }: Split): HeadRow[] =>
    rows.slice(0, at).filter(({ names }) => filledWidth(names) >= filledWidth(rows[at]?.names ?? []));
  let [best, most] = [byShape, scoreOf(byShape.rows[byShape.at])];
  for (const split of splits) {
    split.rows.slice(0, options.header_line === undefined ? MAX_TITLE_ROWS + 1 : 1).forEach((row, at) => {
      if (scoreOf(row) <= most) return;
      const above = fullAbove({ ...split, at });
      const convincing =
        above.every((other) => share(other) < 0.5) && (share(row) > 0.5 || headsValues(split.rows, at));
      if (above.length === 0 || convincing) [best, most] = [{ ...split, at }, scoreOf(row)];
    });
  }
  return most > 0 ? { ...best, sure: fullAbove(best).length === 0 } : undefined;
}

function warnOfLine(input: Input, { line }: HeadRow, { rows, at, sure }: Split, named: boolean): void {
  const place = { file: input.file, line };
  const title = rows[0]?.names.join(rows[0].delimiter) ?? '';
  if (!sure) {
    const message = `this line is taken for the header, and what is above it for a title: ${quoted(title)}`;
    input.warn({
      message,
      place,
      hint: `Set \`header_line\` ${input.optionsAt} to ${line} if that is right, and else to the header's line.`,
    });
  }
  const rival = named ? undefined : rivalBelow(rows, at);
  if (rival) {
    const message = `this line is taken for the header, though line ${rival.line} looks like one too`;
    input.warn({
      message,
      place,
      hint: `Set \`header_line\` ${input.optionsAt}: to ${rival.line}, or to ${line} if that is right.`,
    });
  }
  const value = named || rival ? undefined : valueInHeader(rows, at);
  if (value === undefined) return;
  input.warn({
    message: `this line is taken for the header, though ${quoted(value)} looks like a value`,
    place,
    hint: `Set \`header_line\` ${input.optionsAt}: to 0 if the file has no header, or to ${line} if this is it.`,
  });
}

function warnOfDelimiter(input: Input, header: HeadRow, chosen: Split, splits: readonly Split[]): void {
  if (splits.length > 1 && header.delimiter !== '\t' && isTabbed(input, '\t')) {
    return input.warn({
      message: `the file has no tabs, and is split at ${quoted(header.delimiter)}`,
      place: { file: input.file },
      hint: `Set \`delimiter\` ${input.optionsAt}: to ${quoted(header.delimiter)} if that is right, or to "\\t" for one column.`,
    });
  }
  const splitsAlike = ({ rows, at, fit }: Split): boolean =>
    chosen.fit > 0
      ? fit === chosen.fit && !rows[at]?.names.some((name) => name.includes('"'))
      : rows.length > 2 && fitOf(rows, 1) === rows.length - 1;
  const rival = splits.find((each) => each !== chosen && splitsAlike(each))?.rows[0]?.delimiter;
  if (rival === undefined) return;
  const read = chosen.fit > 0 ? `is split at ${quoted(header.delimiter)}` : 'is read as one column';
  input.warn({
    message: `the file ${read}, though ${quoted(rival)} also splits its rows evenly`,
    place: { file: input.file },
    hint: `Set \`delimiter\` ${input.optionsAt}: to ${quoted(header.delimiter)} if that is right.`,
  });
}

async function firstLines(input: Input): Promise<string[]> {
  const count = HEAD_LINES + (input.options.header_line ?? 0);
  let [text, ended] = ['', true];
  for await (const piece of readText(input)) {
    text += piece;
    ended = text.length <= MAX_RECORD_CHARACTERS && text.split('\n', count + 1).length <= count;
    if (!ended) break;
  }
  if (text.includes('\0')) throw refusal(input, 'the file is not text', 'Save it as CSV.');
  const lines = text.split('\n', count);
  const long = lines.findIndex((line) => line.length > MAX_RECORD_CHARACTERS);
  // The last line may have been read only in part.
  if (long < 0) return ended || lines.length === 1 ? lines : lines.slice(0, -1);
  throw refusal(
    input,
    `this row is over the limit of ${formatCount(MAX_RECORD_CHARACTERS)} characters`,
    undefined,
    long + 1,
  );
}

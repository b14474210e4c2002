import { formatCount } from '../../base/format.ts';
import { CUT_OFF_HINT, type Input, quoted, refusal } from './input.ts';
import { MAX_COLUMNS, MAX_RECORD_CHARACTERS, MAX_TITLE_ROWS } from './limits.ts';
import { nameKey } from '../find/names.ts';
import { endsQuote, filledWidth, isBlank, splitRecord, unclosedQuote } from './csv-records.ts';
import { fitOf, headerByShape, type HeadRow, headsValues, valueInHeader } from './csv-shape.ts';
import { readText } from './text.ts';

/** Its `names` go up to the last column that has one. */
export type CsvHeader = Omit<HeadRow, 'unclosed'>;

/** A file's first rows as one delimiter splits them, and the place of the header among them. */
interface Split {
  readonly rows: readonly HeadRow[];
  readonly at: number;
  readonly sure: boolean;
  readonly fit: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
const HEAD_LINES = 2 * MAX_TITLE_ROWS;

/** Finds the header: the row that has most of the `known` names or, without any, the first that is no title. */
export async function findHeader(input: Input, known: readonly string[]): Promise<CsvHeader> {
  return chooseHeader(input, readingsOf(input, await firstLines(input)), known);
}

/** The same among rows that are split already. They start at `header_line`, if that is set. */
export function headerAmong(input: Input, rows: readonly HeadRow[], known: readonly string[]): CsvHeader {
  const place = input.options.header_line === undefined ? headerByShape(rows, true) : { at: 0, sure: true };
  return chooseHeader(input, [{ rows, ...place, fit: fitOf(rows, place.at) }], known);
}

function chooseHeader(input: Input, splits: readonly Split[], known: readonly string[]): CsvHeader {
  const byShape = splits.reduce((best, each) => (each.fit > best.fit ? each : best));
  const named = byNames(input, splits, byShape, known);
  const { rows, at } = named ?? byShape;
  const header = rows[at];
  const declared = input.options.header_line;
  if (!header || header.line !== (declared ?? header.line)) {
    if (declared === undefined) throw refusal(input, 'the file has no header row', CUT_OFF_HINT);
    throw refusal(input, 'there is no header on this line', `Correct \`header_line\` ${input.optionsAt}.`, declared);
  }
  if (header.unclosed) throw unclosedQuote(input, header.names.join(''), header.line);

  const names = header.names.slice(0, filledWidth(header.names)).map((name) => name.trim());
  if (names.length > MAX_COLUMNS) {
    throw refusal(input, `the header is over the limit of ${formatCount(MAX_COLUMNS)} columns`, undefined, header.line);
  }
  if (!named) warnOfDelimiter(input, header, byShape, splits);
  if (declared === undefined) warnOfLine(input, header, named ?? byShape, named !== undefined);
  return { ...header, names };
}

function readingsOf(input: Input, lines: readonly string[]): Split[] {
  const { delimiter: declared, header_line: line, escape } = input.options;
  const hinted = /^"?sep=(.)"?\s*$/i.exec(lines[0] ?? '')?.[1];
  const fixed = hinted ?? declared;
  return (fixed === undefined ? DELIMITERS : [fixed]).map((delimiter, i) => {
    const rows = rowsOf(
      lines,
      line === undefined ? Number(hinted !== undefined) : line - 1,
      delimiter,
      escape === '\\',
    );
    // What follows a quote that closes beyond these lines is text, not rows.
    const cut = rows.findIndex((row, at) => row.unclosed && (rows[at - 1]?.names.length ?? 0) > 1);
    const shaped = cut < 0 ? rows : rows.slice(0, cut);
    const usual = i === 0 || (delimiter === '\t' && /\.tsv(\.gz)?$/i.test(input.file));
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
    input.warn({ message, place, hint: `Set \`header_line\` ${input.optionsAt} to the line of the header.` });
  }
  const value = named ? undefined : valueInHeader(rows, at);
  if (value === undefined) return;
  input.warn({
    message: `this line is taken for the header, though ${quoted(value)} looks like a value`,
    place,
    hint: `If it is a row, add a header above it. If not, set \`header_line: ${line}\` ${input.optionsAt}.`,
  });
}

function warnOfDelimiter(input: Input, header: HeadRow, chosen: Split, splits: readonly Split[]): void {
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

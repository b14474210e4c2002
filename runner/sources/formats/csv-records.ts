import type { Failure } from '../../base/errors.ts';
import { formatCount } from '../../base/format.ts';
import { type Input, refusal } from './input.ts';
import { MAX_RECORD_CHARACTERS } from './limits.ts';

export interface Split {
  readonly fields: readonly string[];
  /** The first field that starts with a quote and goes on after it closes. It is among `fields` as it is written. */
  readonly stray?: string;
  /** The places of the fields that are in quotes and hold nothing but spaces. */
  readonly empties?: readonly number[];
}

export const ESCAPE_HINT = "If the file escapes quotes with a backslash, set `escape: '\\'` {at}.";

export interface CsvRecord extends Split {
  /** The line it starts on. */
  readonly line: number;
  readonly text: string;
  /** Whether the file ends in it, with no line end. */
  readonly unended: boolean;
}

/**
 * Splits CSV text into records, a batch for each piece of text.
 * DuckDB cannot say which line a row came from, and csv-parse takes minutes over a large file.
 */
export async function* csvRecords(
  input: Input,
  pieces: AsyncIterable<string> | Iterable<string>,
  delimiter: string,
  backslash = false,
): AsyncGenerator<CsvRecord[]> {
  let line = 0;
  let rest = '';
  let open: { line: number; text: string } | undefined;
  const checkLength = (text: string): void => {
    if (text.length <= MAX_RECORD_CHARACTERS) return;
    const message = `this row is over the limit of ${formatCount(MAX_RECORD_CHARACTERS)} characters`;
    throw refusal(input, message, 'Look for a quote that is never closed.', open?.line ?? line + 1);
  };
  const take = (next: string, unended: boolean): CsvRecord[] => {
    const text = open ? `${open.text}\n${next}` : next;
    checkLength(text);
    line++;
    const start = open?.line ?? line;
    // Splitting the whole record again at each of its lines would take quadratic time.
    const split = open && !endsQuote(next, delimiter, backslash) ? undefined : splitRecord(text, delimiter, backslash);
    open = split ? undefined : { line: start, text };
    return split
      ? [{ line: start, text, fields: split.fields, stray: split.stray, empties: split.empties, unended }]
      : [];
  };
  for await (const piece of pieces) {
    const lines = (rest + piece).split('\n');
    rest = lines.pop() ?? '';
    yield lines.flatMap((next) => take(next, false));
    checkLength(rest);
  }
  // MS-DOS programs end a file with Ctrl-Z.
  if (rest !== '' && rest !== '\u001a') yield take(rest, true);
  if (open) throw unclosedQuote(input, open.text, open.line);
}

export function unclosedQuote(input: Input, text: string, line: number): Failure {
  const hint = text.includes('\\"')
    ? ESCAPE_HINT.replace('{at}', () => input.optionsAt)
    : 'Close it. If the file is cut off, get it again.';
  return refusal(input, 'a quote opens in this row and is never closed', hint, line);
}

/** Whether a record ends with this line, which starts within quotes. */
export function endsQuote(line: string, delimiter: string, backslash: boolean): boolean {
  return splitRecord(`"${line}`, delimiter, backslash) !== undefined;
}

/** A record's fields, or undefined when a quoted one goes on in the next line. A quote within a field is text. */
export function splitRecord(text: string, delimiter: string, backslash: boolean): Split | undefined {
  if (!text.includes('"')) return { fields: text.split(delimiter) };
  const fields: string[] = [];
  let stray: string | undefined;
  let empties: number[] | undefined;
  for (let start = 0; start <= text.length;) {
    let at = start;
    while (text[at] === ' ' && delimiter !== ' ') at++;
    const isQuoted = text[at] === '"';
    const close = isQuoted ? closingQuote(text, at + 1, backslash) : start - 1;
    if (isQuoted && close < 0) return undefined;
    const found = text.indexOf(delimiter, close + 1);
    const end = found < 0 ? text.length : found;
    if (isQuoted && text.slice(close + 1, end).trim() === '') {
      const inner = text.slice(at + 1, close);
      if (inner.trim() === '') (empties ??= []).push(fields.length);
      fields.push(backslash ? inner.replace(/\\(["\\])|"(")/g, '$1$2') : inner.replaceAll('""', '"'));
    } else {
      fields.push(text.slice(start, end));
      if (isQuoted) stray ??= fields.at(-1);
    }
    start = end + 1;
  }
  return { fields, stray, empties };
}

function closingQuote(text: string, from: number, backslash: boolean): number {
  for (let at = from; at < text.length; at++) {
    if (!backslash && (at = text.indexOf('"', at)) < 0) break;
    if (text[at] === '"' && text[at + 1] !== '"') return at;
    if (text[at] === '"' || text[at] === '\\') at++;
  }
  return -1;
}

export function isBlank(fields: readonly string[]): boolean {
  return fields.every((field) => field.trim() === '');
}

/** How many fields there are up to the last one that holds something. */
export function filledWidth(fields: readonly string[]): number {
  return fields.findLastIndex((field) => field.trim() !== '') + 1;
}

import { formatCount } from '../../base/format.ts';
import { isJsonLines, nameKey } from '../find/names.ts';
import { type CellKind, CUT_OFF_HINT, type Input, quoted, refusal } from './input.ts';
import { MAX_JSON_CHARACTERS, MAX_JSON_DEPTH } from './limits.ts';
import { readText } from './text.ts';

/** The text of one object, and the line it starts on. */
export interface JsonText {
  readonly line: number;
  readonly text: string;
  /** How many members are written in it, at any depth. */
  readonly members?: number;
  /** Whether it stands in an array. */
  readonly isItem?: boolean;
  /** Whether the file ends inside it. */
  readonly unended?: boolean;
}

const [NEWLINE, SPACE, QUOTE, COMMA, COLON, BACKSLASH] = [10, 32, 34, 44, 58, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

/** Finds the objects of a JSON array, or of JSON lines, one at a time, so that the file need not fit in memory. */
export async function* jsonObjects(input: Input): AsyncGenerator<JsonText[]> {
  let [line, startLine, depth, members] = [1, 1, 0, 0];
  let [inList, inString, escaped, empty] = [false, false, false, true];
  let held = '';
  for await (const piece of readText(input)) {
    const found: JsonText[] = [];
    let start = 0;
    for (let i = 0; i < piece.length; i++) {
      const code = piece.charCodeAt(i);
      if (code === NEWLINE) {
        line++;
        inString = escaped = false;
      } else if (inString) {
        inString = escaped || code !== QUOTE;
        escaped = !escaped && code === BACKSLASH;
      } else if (code === OPEN_OBJECT || (code === OPEN_LIST && depth > 0)) {
        if (depth === 0) [start, startLine, empty, members] = [i, line, false, 0];
        if (++depth > MAX_JSON_DEPTH) {
          throw refusal(input, `this JSON is nested over the limit of ${MAX_JSON_DEPTH} levels`, undefined, line);
        }
      } else if (depth > 0) {
        inString = code === QUOTE;
        if (code === COLON) members++;
        if ((code === CLOSE_OBJECT || code === CLOSE_LIST) && --depth === 0) {
          found.push({ line: startLine, text: held + piece.slice(start, i + 1), members, isItem: inList });
          held = '';
        }
      } else if (code === (inList ? CLOSE_LIST : OPEN_LIST)) [inList, empty] = [!inList, false];
      else if (code > SPACE && code !== COMMA) {
        const seen = quoted(piece.slice(i, i + 30).split('\n')[0] ?? '');
        throw refusal(
          input,
          `expected a JSON object, and found ${seen}`,
          'The file must be an array of objects, or one object a line.',
          line,
        );
      }
    }
    if (depth > 0) held += piece.slice(start);
    if (held.length > MAX_JSON_CHARACTERS) {
      const message = `this JSON object is over the limit of ${formatCount(MAX_JSON_CHARACTERS)} characters`;
      throw refusal(input, message, 'Split it, or save its rows as JSON lines.', startLine);
    }
    yield found;
  }
  if (empty && !isJsonLines(input.file)) throw refusal(input, 'the file is empty', CUT_OFF_HINT);
  // Only the last line of JSON lines can be set aside alone. Anything longer may have swallowed good rows.
  if (depth > 0 && !inList && !held.trimEnd().includes('\n')) yield [{ line: startLine, text: held, unended: true }];
  else if (depth > 0 || inList) {
    const message = `the file is cut off: ${depth > 0 ? 'the object that starts here' : 'its array'} is never closed`;
    throw refusal(input, message, CUT_OFF_HINT, depth > 0 ? startLine : line);
  }
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.]*(?:[eE][-+]?\d+)?|-?Infinity|NaN/g;
const RISKY = /[\d.]{16}|\d[eE][-+]?\d{3}|NaN|Infinity/;
/** Starts a text that stands for a number. Unicode keeps these code points for a program's own use. */
const NUMBER_MARK = '\ufdd0\ufdd1';
const MARKED = new RegExp(`"${NUMBER_MARK}([^"]*)"`, 'g');

/** Parses JSON, keeping the digits of the numbers that a double would round, and the NaN that Python writes. */
export function parseExactly(text: string): unknown {
  if (!RISKY.test(text)) return JSON.parse(text);
  const keep = (token: string): string => (token[0] !== '"' && RISKY.test(token) ? `"${NUMBER_MARK}${token}"` : token);
  return JSON.parse(text.replace(TOKEN, keep));
}

/** A value from `parseExactly` as a cell's text. A list or an object is JSON again. */
export function spell(value: unknown): string {
  if (typeof value === 'object') return JSON.stringify(value).replace(MARKED, '$1');
  const text = String(value);
  return text.startsWith(NUMBER_MARK) ? text.slice(NUMBER_MARK.length) : text;
}

const [NUMERIC, NESTED]: CellKind[] = [{ numeric: true }, { nested: true }];

export function kindOf(value: unknown): CellKind | undefined {
  if (typeof value === 'object') return NESTED;
  return typeof value === 'number' || (typeof value === 'string' && value.startsWith(NUMBER_MARK))
    ? NUMERIC
    : undefined;
}

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value at a dotted path, with keys matched as column names are. A key may have dots of its own. */
export function valueAt(document: unknown, path: string): unknown {
  if (typeof document !== 'object' || document === null) return undefined;
  const steps = path.split('.');
  for (let count = 1; count <= steps.length; count++) {
    const step = steps.slice(0, count).join('.');
    const key = Object.hasOwn(document, step)
      ? step
      : Object.keys(document).find((each) => nameKey(each) === nameKey(step));
    const inner: unknown = key === undefined ? undefined : Reflect.get(document, key);
    const found = count === steps.length ? inner : valueAt(inner, steps.slice(count).join('.'));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** How many members a parsed value has, at any depth. Fewer than were written means that a key came twice. */
export function countMembers(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const inner: unknown[] = Object.values(value);
  return inner.reduce<number>((count, each) => count + countMembers(each), Array.isArray(value) ? 0 : inner.length);
}

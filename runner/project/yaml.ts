import * as v from 'valibot';
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import { messageOf, type Place, type Problem } from '../base/errors.ts';
import { ExactNumber, readNumber } from '../base/exact-number.ts';
import { UNKNOWN_KEY } from '../base/schema.ts';
import { didYouMean } from '../base/suggest.ts';

export type KeyPath = readonly (string | number)[];

/** Parsed YAML that still knows the line of each key. */
export interface YamlFile {
  readonly data: unknown;
  placeOf(path: KeyPath): Place;
}

const MAX_CHARACTERS = 5_000_000;
const MAX_DEPTH = 64;
const MAX_ALIAS_COUNT = 10_000;

/** Undefined, with the reasons added to `problems`, when the text is not YAML. */
export function parseYaml(text: string, file: string, problems: Problem[]): YamlFile | undefined {
  const refuse = (message: string, line?: number, hint?: string): undefined => {
    problems.push({ message, place: { file, line }, hint });
    return undefined;
  };
  if (text.length > MAX_CHARACTERS) return refuse('this YAML is over the limit of 5 MB', undefined, 'Split it.');

  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const tooDeep = `this YAML is nested over ${MAX_DEPTH} levels deep`;
  try {
    const options = { lineCounter, merge: true, intAsBigInt: true, prettyErrors: false, logLevel: 'error' } as const;
    const document = parseDocument(text, options);
    // After the first error the parser has lost its place, and what follows is mostly noise.
    const [error] = document.errors;
    if (error?.code === 'RESOURCE_EXHAUSTION') return refuse(tooDeep);
    if (error) {
      const line = lineAt(error.pos[0]);
      return refuse(`bad YAML: ${error.message}`, line, pastingHint(text.split('\n')[line - 1] ?? ''));
    }
    keepDigits(document);
    const data: unknown = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT }) ?? {};
    if (deeperThan(MAX_DEPTH, data)) return refuse(tooDeep);
    return { data, placeOf: (path) => ({ file, line: lineAt(offsetOf(document, path)) }) };
  } catch (error) {
    return refuse(error instanceof RangeError ? tooDeep : `bad YAML: ${messageOf(error)}`);
  }
}

/** What comes along with YAML that is copied from a web page, and of which the parser sees only the effects. */
function pastingHint(line: string): string | undefined {
  if (line.startsWith('```')) return 'Delete the ``` lines around it.';
  return line.includes('\u00a0') ? 'This line has a no-break space. Type a plain one in its place.' : undefined;
}

/** Makes each number a plain one, unless that would change it. */
function keepDigits(document: Document): void {
  visit(document, {
    Scalar(role, node) {
      const { value, source = '' } = node;
      const isDecimal = typeof value === 'number' && /^[-+]?\.?\d[\d.]*(e[-+]?\d+)?$/i.test(source);
      if (typeof value !== 'bigint' && !isDecimal) return;
      const number = readNumber(isDecimal ? source : String(value));
      node.value = role === 'key' && number instanceof ExactNumber ? number.digits : number;
    },
  });
}

function deeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => deeperThan(depth - 1, inner));
}

/** The start of the deepest part of `path` that the document has. */
function offsetOf(document: Document, path: KeyPath): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const key of path) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
      : undefined;
    const marker: unknown = pair ? pair.key : isSeq(node) ? node.items[Number(key)] : undefined;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
    node = pair ? pair.value : marker;
  }
  return offset;
}

/**
 * Checks `data` against a schema, adding every fault to `problems`.
 * Unknown keys alone still give a value, so that the errors behind them are found in the same go.
 */
export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  data: unknown,
  placeOf: (path: KeyPath) => Place,
  problems: Problem[],
): v.InferOutput<Schema> | undefined {
  const result = v.safeParse(schema, data);
  if (result.success) return result.output;
  const issues = result.issues.flatMap((issue) => innermost(issue, []));
  // Only templates can use an exact number. A key that takes a text gets its digits, and a setting the nearest double.
  const exact = issues.filter(({ issue }) => issue.input instanceof ExactNumber && issue.type !== 'never');
  if (exact.length > 0) {
    const plain = exact.reduce((whole, { issue: { input, expected }, path }) => {
      return replaceAt(whole, path, expected?.includes('string') ? String(input) : Number(String(input)));
    }, data);
    return validate(schema, plain, placeOf, problems);
  }
  problems.push(...issues.map(({ issue, path }) => ({ ...explain(issue, path), place: placeOf(path) })));
  if (!issues.every(({ issue }) => issue.message.startsWith(UNKNOWN_KEY))) return undefined;

  const cleaned = issues.reduce((whole, { path }) => replaceAt(whole, path, undefined), data);
  const retried = v.safeParse(schema, cleaned);
  return retried.success ? retried.output : undefined;
}

/** A copy with another value at `path`, or without that key. Aliases share their values, so none is changed in place. */
function replaceAt(data: unknown, [key, ...rest]: KeyPath, value: unknown): unknown {
  if (key === undefined) return value;
  if (Array.isArray(data)) return data.with(Number(key), replaceAt(data[Number(key)], rest, value));
  const entries = Object.entries(data ?? {}).map(([name, inner]) => [
    name,
    name === key ? replaceAt(inner, rest, value) : inner,
  ]);
  return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
}

/** A union reports only that nothing matched. Where the value has the shape of one choice, that choice says more. */
function innermost(issue: v.BaseIssue<unknown>, above: KeyPath): { issue: v.BaseIssue<unknown>; path: KeyPath }[] {
  const path = [...above, ...(issue.path ?? []).map((step) => step.key as string | number)];
  const deeper = issue.type === 'union' ? (issue.issues ?? []).filter((inner) => inner.path !== undefined) : [];
  return deeper.length > 0 ? deeper.flatMap((inner) => innermost(inner, path)) : [{ issue, path }];
}

const PLAIN_WORDS: Readonly<Record<string, string>> = {
  Object: 'a mapping',
  Array: 'a list',
  string: 'a text',
  number: 'a number',
  boolean: 'true or false',
  null: 'nothing',
};

function explain(issue: v.BaseIssue<unknown>, path: KeyPath): Omit<Problem, 'place'> {
  const key = path.findLast((step) => typeof step === 'string');
  if (issue.message.startsWith(UNKNOWN_KEY)) {
    const known = issue.message.slice(UNKNOWN_KEY.length).split(' ');
    return { message: `unknown key "${String(path.at(-1))}"`, hint: didYouMean(String(path.at(-1)), known) };
  }
  const subject = key === undefined ? 'the file' : `"${key}"`;
  if (issue.input === undefined && issue.kind === 'schema') return { message: `${subject} is missing` };
  if (!issue.message.startsWith('Invalid ')) return { message: `${subject}: ${issue.message}` };

  const choices = (issue.expected ?? `a valid ${issue.type}`).replace(/^\((.*)\)$/, '$1').split(' | ');
  const expected = [...new Set(choices.map((choice) => PLAIN_WORDS[choice] ?? choice))].join(' or ');
  const words = choices.filter((choice) => choice.startsWith('"')).map((choice) => choice.slice(1, -1));
  return {
    message: `${subject} must be ${expected}, not ${PLAIN_WORDS[issue.received] ?? issue.received}`,
    hint: typeof issue.input === 'string' && words.length > 1 ? didYouMean(issue.input, words) : undefined,
  };
}

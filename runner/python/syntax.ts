import { createRequire } from 'node:module';
import type { parser as Parser } from '@lezer/python';
import { readNumber } from '../base/exact-number.ts';

type SyntaxNode = ReturnType<typeof Parser.parse>['topNode'];

interface Span {
  readonly start: number;
  readonly end: number;
}

/** A call of a name or an attribute. An argument that is not written out, such as a variable, is undefined. */
export interface PythonCall extends Span {
  /** As it is written, such as `dbt.ref`. Of `a().b()` it is `.b`. */
  readonly name: string;
  readonly line: number;
  readonly values: readonly unknown[];
  readonly named: Readonly<Record<string, unknown>>;
  /** Where each argument stands, with its name if it has one. */
  readonly spans: readonly (Span & { readonly name?: string })[];
}

/** What can be told of a Python file without running it. */
export interface PythonFile {
  readonly calls: readonly PythonCall[];
  /** The modules that it may import. A relative one keeps its leading dots. */
  readonly imports: readonly string[];
}

const PUNCTUATION = /^([()[\]{},]|Comment)$/;
const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '',
  n: '\n',
  r: '\r',
  t: '\t',
  '\\': '\\',
  "'": "'",
  '"': '"',
};

/** Reads as much as it can of a file with a syntax error, which Python itself reports. */
export function readPython(text: string): PythonFile {
  // A project with no Python never loads the parser.
  const { parser } = createRequire(import.meta.url)('@lezer/python') as { parser: typeof Parser };
  const [calls, imports]: [PythonCall[], string[]] = [[], []];
  let [line, counted] = [1, 0];
  parser.parse(text).iterate({
    enter: ({ name, node }) => {
      if (name === 'ImportStatement') imports.push(...importsOf(node, text));
      const callee = name === 'ArgList' && node.parent?.name === 'CallExpression' ? node.parent.firstChild : null;
      if (!callee) return;
      for (; counted < node.from; counted++) if (text[counted] === '\n') line++;
      calls.push({ name: nameOf(callee, text), line, start: callee.from, end: node.to, ...argumentsOf(node, text) });
    },
  });
  return { calls, imports };
}

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** The children of a node in brackets, as they stand between its commas. */
function itemsOf(node: SyntaxNode): SyntaxNode[][] {
  const items: SyntaxNode[][] = [[]];
  for (const child of childrenOf(node)) {
    if (child.name === ',') items.push([]);
    else if (!PUNCTUATION.test(child.name)) items.at(-1)?.push(child);
  }
  return items.filter((item) => item.length > 0);
}

function nameOf(node: SyntaxNode, text: string): string {
  if (node.name === 'VariableName' || node.name === 'PropertyName') return text.slice(node.from, node.to);
  const { firstChild: owner, lastChild: member } = node;
  return owner && member?.name === 'PropertyName' ? `${nameOf(owner, text)}.${nameOf(member, text)}` : '';
}

function argumentsOf(list: SyntaxNode, text: string): Pick<PythonCall, 'values' | 'named' | 'spans'> {
  const [values, named]: [unknown[], [string, unknown][]] = [[], []];
  for (const item of itemsOf(list)) {
    const [key, sign, ...value] = item;
    if (key && sign?.name === 'AssignOp') named.push([nameOf(key, text), literalOf(value, text)]);
    else values.push(literalOf(item, text));
  }
  const spans = itemsOf(list).map((item) => ({
    name: item[0] && item[1]?.name === 'AssignOp' ? nameOf(item[0], text) : undefined,
    start: item[0]?.from ?? 0,
    end: item.at(-1)?.to ?? 0,
  }));
  return { values, named: Object.fromEntries(named), spans };
}

function literalOf([node, another]: readonly SyntaxNode[], text: string): unknown {
  if (!node || another) return undefined;
  const written = text.slice(node.from, node.to);
  const whole = (parts: unknown[]): unknown[] | undefined => (parts.includes(undefined) ? undefined : parts);
  switch (node.name) {
    case 'None':
      return null;
    case 'Boolean':
      return written === 'True';
    case 'Number':
    case 'UnaryExpression':
      return /^-?[\d_]*\.?\d[\d_]*(e[-+]?\d+)?$/i.test(written) ? readNumber(written.replaceAll('_', '')) : undefined;
    case 'String':
      return textOf(written);
    case 'ContinuedString':
      return whole((itemsOf(node)[0] ?? []).map((part) => literalOf([part], text)))?.join('');
    case 'ParenthesizedExpression':
      return literalOf(itemsOf(node)[0] ?? [], text);
    case 'ArrayExpression':
    case 'TupleExpression':
      return whole(itemsOf(node).map((item) => literalOf(item, text)));
    case 'DictionaryExpression': {
      const pairs = itemsOf(node).map((item) =>
        whole([literalOf(item.slice(0, 1), text), literalOf(item.slice(2), text)]),
      );
      return whole(pairs) && Object.fromEntries(pairs as [string, unknown][]);
    }
    default:
      return undefined;
  }
}

function textOf(written: string): string | undefined {
  const [, prefix = '', , body] = /^([ru]?)("""|'''|"|')([^]*)\2$/i.exec(written) ?? [];
  if (/r/i.test(prefix)) return body;
  return body?.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/g, (all, code: string) =>
    code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? all),
  );
}

/** In `from a import b`, `b` may be a module too. */
function importsOf(statement: SyntaxNode, text: string): string[] {
  const words = childrenOf(statement).map(({ name, from, to }) => (name === 'Comment' ? '' : text.slice(from, to)));
  const at = words.indexOf('import');
  const from = words.slice(1, Math.max(1, at)).join('');
  const names = words
    .slice(at + 1)
    .join(' ')
    .split(',')
    .map((item) => item.replace(/ as .*|[\s()*]/g, ''))
    .filter(Boolean);
  return from === '' ? names : [from, ...names.map((name) => (from.endsWith('.') ? from + name : `${from}.${name}`))];
}

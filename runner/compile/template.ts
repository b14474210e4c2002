import Handlebars from 'handlebars';
import { messageOf, type Problem } from '../base/errors.ts';
import { ExactNumber, readNumber } from '../base/exact-number.ts';
import { nearest } from '../base/suggest.ts';
import { EXACT_NUMBER } from './helpers.ts';
import { findJinja } from './jinja.ts';

export type Program = hbs.AST.Program;
type Call = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression;

/** Template text and where it starts in the user's file. */
export interface TemplateSource {
  readonly text: string;
  readonly file: string;
  readonly firstLine?: number;
}

interface CodeGenerator {
  appendToBuffer(source: unknown, ...rest: unknown[]): unknown;
}

/** Without escaping, Handlebars joins values with `+`, and `{{year}}{{month}}` would be their sum. */
export function newHandlebars(): typeof Handlebars {
  const handlebars = Handlebars.create() as typeof Handlebars & { JavaScriptCompiler: new () => CodeGenerator };
  class TextGenerator extends handlebars.JavaScriptCompiler {
    /** The one for nested blocks. */
    readonly compiler = TextGenerator;

    override appendToBuffer(source: unknown, ...rest: unknown[]): unknown {
      return super.appendToBuffer(['("" + ', source, ')'].flat(), ...rest);
    }
  }
  return Object.assign(handlebars, { JavaScriptCompiler: TextGenerator });
}

export function parseTemplate({ text, file, firstLine = 1 }: TemplateSource, problems: Problem[]): Program | undefined {
  try {
    const program = Handlebars.parse(text);
    if (/[\d.]{16}/.test(text)) keepDigits(program, text.split('\n'));
    const jinja = findJinja(text, file, firstLine, false);
    problems.push(...jinja);
    return jinja.length === 0 ? program : undefined;
  } catch (error) {
    const jinja = findJinja(text, file, firstLine, true);
    problems.push(...(jinja.length > 0 ? jinja : [describeParseError(error, file, firstLine)]));
    return undefined;
  }
}

/** Handlebars has read each number as a double. One that this changed is looked up in its line, and becomes a call. */
function keepDigits(program: Program, lines: readonly string[]): void {
  const visitor = Object.assign(new Handlebars.Visitor(), { mutating: true });
  visitor.NumberLiteral = ({ value, loc }: hbs.AST.NumberLiteral) => {
    const distance = ({ index = 0 }: RegExpMatchArray): number => Math.abs(index - loc.start.column);
    const [written] = [...(lines[loc.start.line - 1] ?? '').matchAll(/-?\d+(\.\d+)?/g)]
      .filter(([digits]) => Number(digits) === value)
      .sort((a, b) => distance(a) - distance(b));
    if (!written || !(readNumber(written[0]) instanceof ExactNumber)) return undefined;
    const path = { type: 'PathExpression', data: false, depth: 0, parts: [EXACT_NUMBER], original: EXACT_NUMBER, loc };
    const digits = { type: 'StringLiteral', value: written[0], original: written[0], loc };
    return { type: 'SubExpression', path, params: [digits], loc };
  };
  visitor.accept(program);
}

function describeParseError(error: unknown, file: string, firstLine: number): Problem {
  const text = messageOf(error);
  const line = Number(/on line (\d+)/.exec(text)?.[1] ?? / - (\d+):\d+$/.exec(text)?.[1] ?? 1);
  const reason = /got 'EOF'/.test(text)
    ? 'a {{#block}} or a {{ is never closed'
    : (/^(.*) - \d+:\d+$/.exec(text)?.[1] ?? 'what stands between {{ and }} cannot be read');
  return {
    message: `bad template: ${reason}`,
    place: { file, line: firstLine + line - 1 },
    hint: 'Write \\{{ for a plain {{.',
  };
}

/**
 * Reports each name that is no helper, macro or parameter, and drops its statement so that the rest still renders.
 * Handlebars alone would stop at the first, and would pass an unknown argument on as undefined.
 */
export function dropUnknownNames(
  program: Program,
  helpers: ReadonlySet<string>,
  parameters: readonly string[],
  report: (message: string, line: number, hint?: string) => void,
): void {
  const checkPath = (
    path: hbs.AST.PathExpression,
    names: readonly string[],
    hasContext: boolean,
    known: Iterable<string>,
  ): boolean => {
    const [head = 'this'] = path.parts;
    if (path.data || hasContext || names.includes(head)) return true;
    const match = nearest(head, [...names, ...known]);
    const quoting =
      known === helpers
        ? undefined
        : `Write "${path.original}" in quotes if it is a text, or (var "${head}") if it is a var.`;
    const message =
      known === helpers ? `no macro or helper named "${path.original}"` : `unknown name "${path.original}"`;
    report(message, path.loc.start.line, match ? `Did you mean "${match}"?` : quoting);
    return false;
  };
  const checkCall = (call: Call, names: readonly string[], hasContext: boolean): boolean => {
    const given = [...call.params, ...(call.hash?.pairs ?? []).map((pair) => pair.value)];
    const path = call.path as hbs.AST.PathExpression;
    const calls = given.length > 0 || call.type === 'SubExpression';
    const named =
      path.type !== 'PathExpression' ||
      helpers.has(path.original) ||
      checkPath(path, names, hasContext && !calls, helpers);
    const argumentsKnown = given.map((argument) => {
      if (argument.type === 'SubExpression') return checkCall(argument as hbs.AST.SubExpression, names, hasContext);
      return argument.type !== 'PathExpression' || checkPath(argument as hbs.AST.PathExpression, names, hasContext, []);
    });
    return named && argumentsKnown.every(Boolean);
  };
  const visit = (block: Program | undefined, outer: readonly string[], hasContext: boolean): void => {
    if (!block) return;
    const names = [...outer, ...(block.blockParams ?? [])];
    block.body = block.body.filter((statement) => {
      if (statement.type === 'MustacheStatement')
        return checkCall(statement as hbs.AST.MustacheStatement, names, hasContext);
      if (statement.type !== 'BlockStatement') return true;
      const call = statement as hbs.AST.BlockStatement;
      visit(call.program, names, hasContext || ['each', 'with'].includes(call.path.original));
      visit(call.inverse, names, hasContext);
      return checkCall(call, names, hasContext);
    });
  };
  visit(program, parameters, false);
}

/** Every name that a template may call. A quoted one, as in `{{"name"}}`, is a call too. */
export function namesIn(program: Program): string[] {
  const names: string[] = [];
  const visitor = new Handlebars.Visitor();
  visitor.PathExpression = visitor.StringLiteral = ({ original }: { original: string }) => void names.push(original);
  visitor.accept(program);
  return names;
}

/** Starts each line of plain text with its line number between NUL characters, which no SQL holds. */
export function markLines(program: Program | undefined, firstLine: number): void {
  for (const statement of program?.body ?? []) {
    if (statement.type === 'BlockStatement') {
      markLines((statement as hbs.AST.BlockStatement).program, firstLine);
      markLines((statement as hbs.AST.BlockStatement).inverse, firstLine);
    } else if (statement.type === 'ContentStatement') {
      const content = statement as hbs.AST.ContentStatement;
      // Whitespace control may have cut line breaks from the start of the text.
      const original = String(content.original);
      const cut = original.slice(0, Math.max(0, original.indexOf(content.value))).split('\n').length - 1;
      const start = firstLine - 1 + content.loc.start.line + cut;
      content.value = content.value
        .split('\n')
        .map((line, i) => `\0${start + i}\0${line}`)
        .join('\n');
    }
  }
}

/** Takes the marks out again. A line without one came from a macro, and counts as the line of its call. */
export function readMarks(marked: string, firstLine: number): { text: string; lines: number[] } {
  let current = firstLine;
  const lines: number[] = [];
  const texts = marked.split('\n').map((line) => {
    let own: number | undefined;
    let text = '';
    line.split('\0').forEach((part, i) => {
      if (i % 2 === 1) current = Number(part);
      else if (own === undefined && part.trim() !== '') own = current;
      if (i % 2 === 0) text += part;
    });
    lines.push(own ?? current);
    return text;
  });
  return { text: texts.join('\n'), lines };
}

/** Makes `names` the block parameters of a program, so that they win over helpers and reach into nested blocks. */
export function withParameters(program: Program, names: readonly string[], scopeHelper: string): Program {
  const wrapper = Handlebars.parse(`{{#${scopeHelper}}}.{{/${scopeHelper}}}`);
  (wrapper.body[0] as hbs.AST.BlockStatement).program = { ...program, blockParams: [...names] };
  return wrapper;
}

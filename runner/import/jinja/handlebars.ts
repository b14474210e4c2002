import { dottedName, type Expression, parseExpression, Untranslatable } from './expression.ts';
import type { Block, Branch, Piece, Tag } from './pieces.ts';
import { codeOf, isTrue, type Locals, type Surroundings, tested, type Value, valueOf } from './values.ts';

// Rewrites Jinja as Handlebars, tag for tag, so that the text between the tags keeps its layout.

export interface Rules extends Surroundings {
  /** The Handlebars for a stretch of plain text. */
  text(source: string): string;
  /** What stands for a piece that cannot be carried over. `within` is the block around it. */
  hole(piece: Piece, within: Block | undefined): string;
  /** Whether a block is to be a hole without trying. */
  expands(block: Block): boolean;
  /** Makes a var of a value that a template cannot spell, and gives the code that reads it. */
  lift(name: string, value: unknown): string;
  /** What stands for a call of `config`. */
  config(): string;
  /** What stands for a statement that prints nothing and is left out. */
  dropped(piece: Piece): string;
  /** Whether to put `BRANCH` around what `is_incremental()` has chosen. */
  readonly marksBranches?: boolean;
}

/** Stands where a tag has gone, until `withoutGaps` takes it out. */
export const GAP = '\uE005';

export const BRANCH = { start: '/*\uE009*/', end: '/*\uE00A*/' } as const;

/** A line that held only tags that have gone goes with them. */
export function withoutGaps(template: string): string {
  return template
    .replace(/^(?:[ \t]*\uE005)+[ \t]*(\n|$)/gm, '')
    .replaceAll(GAP, '')
    .replace(/^\s*\n/, '')
    .trimEnd();
}

export function escapeText(text: string): string {
  return text.replace(/\\*\{(?:\{+[%#]?|[%#])/g, (marks) =>
    marks === '{{' ? '\\{{' : `{{concat "${marks.replace(/[%#]$/, '" "$&')}"}}`,
  );
}

/** Jinja that is commented out would be taken for a slip, so its marks are spaced. */
export function asComment(text: string): string {
  const safe = text.replace(/\{(?=[%#])/g, '{ ').replace(/--(?=~?\}\})/g, '-- ');
  return /\}\}|\n|^-|[}~]$/.test(safe) ? `{{!--${safe}--}}` : `{{!${safe}}}`;
}

/** Handlebars drops the line of a block's tag that stands alone, which is what a `-` there is for. */
function tag(code: string, { trimsBefore, trimsAfter, alone }: Tag): string {
  return `{{${trimsBefore && !alone ? '~' : ''}${code}${trimsAfter && !alone ? '~' : ''}}}`;
}

export class Rewriter {
  /** `source` is the whole template. */
  constructor(
    private readonly source: string,
    private readonly rules: Rules,
  ) {}

  body(pieces: readonly Piece[], locals: Locals, within?: Block): string {
    let result = '';
    for (const [i, piece] of pieces.entries()) {
      if (piece.kind === 'text') result += this.rules.text(piece.source);
      else if (piece.kind === 'comment') result += asComment(piece.tag.code);
      else if (
        piece.kind === 'statement' ||
        (piece.kind === 'block' && /^(set|macro)$/.test(piece.branches[0].tag.name))
      ) {
        const bound = piece.kind === 'statement' ? attempt(() => this.binding(piece.tag, locals)) : undefined;
        if (bound) return result + this.scope(bound, pieces.slice(i + 1), locals, within);
        result += this.rules.dropped(piece) + GAP;
      } else {
        const rewrite = (): string =>
          piece.kind === 'block' ? this.block(piece, locals) : this.output(piece.tag, locals, within);
        result += attempt(rewrite) ?? this.rules.hole(piece, within);
      }
    }
    return result;
  }

  /** Handlebars cannot change a value, so only a name that is set once is carried over. */
  private binding(set: Tag, locals: Locals): { name: string; value: Value; set: Tag } {
    const [, name, code = ''] = /^(\w+)\s*=(.*)$/s.exec(set.code) ?? [];
    if (set.name !== 'set' || name === undefined || this.isChanged(name, 1)) throw new Untranslatable();
    return { name, set, value: valueOf(parseExpression(code), locals, this.rules) };
  }

  /** Whether the template sets a name more than `times`, or calls a method that changes its value. */
  isChanged(name: string, times: number): boolean {
    const changes = new RegExp(
      String.raw`\bset\s+(\w+\s*,\s*)*${name}\b|\b${name}\.(append|extend|insert|update|pop|remove|sort|reverse)\(`,
      'g',
    );
    return (this.source.match(changes)?.length ?? 0) > times;
  }

  private scope(
    { name, value, set }: ReturnType<Rewriter['binding']>,
    rest: readonly Piece[],
    outer: Locals,
    within?: Block,
  ): string {
    // `with` skips its block for an empty or false value, so any that may be one is put in where it is used.
    const named = value.known !== undefined && value.code !== undefined && isTrue(value.known.value);
    let used = false;
    const locals: Locals = (wanted) => {
      if (wanted !== name) return outer(wanted);
      used = true;
      if (named) return { code: name };
      return value.code === undefined && value.known ? { code: this.rules.lift(name, value.known.value) } : value;
    };
    const inner = this.body(rest, locals, within);
    if (!named || !used) return GAP + inner;
    const opening = tag(`#with ${value.code} as |${name}|`, set);
    return within ? `${opening}${inner}{{/with}}` : `${opening}${inner.trimEnd()}\n{{/with}}`;
  }

  private output(output: Tag, locals: Locals, within?: Block): string {
    if (/^\s*config\s*\(/.test(output.code)) return within ? GAP : this.rules.config();
    if (/^\s*(log|print)\s*\(/.test(output.code)) return GAP;
    return this.printed(parseExpression(output.code), locals, { ...output, alone: false });
  }

  printed(expression: Expression, locals: Locals, output?: Tag): string {
    if (expression.kind === 'operation' && expression.operator === 'if') {
      const [condition, ...results] = expression.operands;
      const test = tested(valueOf(condition ?? expression, locals, this.rules));
      const print = (result?: Expression): string => (result ? this.printed(result, locals) : '');
      if (test.known) return print(results[isTrue(test.known.value) ? 0 : 1]);
      const [helper, code] = conditionOf(test);
      const otherwise = print(results[1]);
      return `{{#${helper} ${code}}}${print(results[0])}${otherwise && `{{else}}${otherwise}`}{{/${helper}}}`;
    }
    const value = valueOf(expression, locals, this.rules);
    if (value.known) return escapeText(String(value.known.value));
    const code = codeOf(value).replace(/^\((.*)\)$/s, '$1');
    return output ? tag(code, output) : `{{${code}}}`;
  }

  private block(block: Block, locals: Locals): string {
    const { name } = block.branches[0].tag;
    if (this.rules.expands(block)) throw new Untranslatable();
    if (name === 'if') {
      const isMarked = this.rules.marksBranches && /\bis_incremental\b/.test(block.branches[0].tag.code);
      return isMarked ? `${BRANCH.start}${this.choice(block, locals)}\n${BRANCH.end}` : this.choice(block, locals);
    }
    if (name === 'for') return this.loop(block, locals);
    throw new Untranslatable();
  }

  /** A branch that the target rules out goes, and one that it settles needs no tags. */
  private choice(block: Block, locals: Locals): string {
    const open: (Branch & { test?: Value })[] = [];
    for (const branch of block.branches) {
      const test =
        branch.tag.name === 'else' ? undefined : tested(valueOf(parseExpression(branch.tag.code), locals, this.rules));
      if (test?.known && !isTrue(test.known.value)) continue;
      open.push({ ...branch, test: test?.known ? undefined : test });
      if (!test || test.known) break;
    }
    const [first] = open;
    if (!first?.test) return GAP + (first ? this.body(first.body, locals, block) + GAP : '');
    const parts = open.map(({ tag: opening, test, body }, i) => {
      const code = test ? `${i === 0 ? '#' : 'else '}${conditionOf(test).join(' ')}` : 'else';
      return tag(code, opening) + this.body(body, locals, block);
    });
    return parts.join('') + tag(`/${conditionOf(first.test)[0]}`, block.end);
  }

  private loop(block: Block, outer: Locals): string {
    const [{ tag: opening, body }, otherwise] = block.branches;
    const [, first = '', second, code = ''] = /^\(?(\w+)(?:\s*,\s*(\w+))?\)?\s+in\b(.*)$/s.exec(opening.code) ?? [];
    const names = second === undefined ? [first] : [second, first];
    let over = parseExpression(code);
    if (second !== undefined) {
      if (over.kind !== 'call' || over.callee.kind !== 'member' || over.values.length > 0) throw new Untranslatable();
      if (dottedName({ ...over.callee, of: { kind: 'name', name: '_' } }) !== '_.items') throw new Untranslatable();
      over = over.callee.of;
    }
    if (names.some((name) => this.isChanged(name, 0))) throw new Untranslatable();
    const locals: Locals = (name) => (names.includes(name) ? { code: name } : outer(name));
    return [
      tag(`#each ${codeOf(tested(valueOf(over, outer, this.rules)))} as |${names.join(' ')}|`, opening),
      this.body(body, locals, block),
      otherwise ? tag('else', otherwise.tag) + this.body(otherwise.body, outer, block) : '',
      tag('/each', block.end),
    ].join('');
  }
}

function conditionOf(test: Value): [helper: string, code: string] {
  const negated = /^\(not (.*)\)$/s.exec(codeOf(test))?.[1];
  return negated === undefined ? ['if', codeOf(test)] : ['unless', negated];
}

export function attempt<T>(translate: () => T): T | undefined {
  try {
    return translate();
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}

import { STRING } from './pieces.ts';

// Reads the Jinja expressions that Handlebars has a spelling for. Arithmetic, slices and the like are not among them.

export type Scalar = string | number | boolean | null;

export interface CallExpression {
  readonly kind: 'call';
  readonly callee: Expression;
  readonly values: readonly Expression[];
  readonly named: readonly (readonly [string, Expression])[];
}

export type Expression =
  | { readonly kind: 'literal'; readonly value: Scalar }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'member'; readonly of: Expression; readonly key: Expression }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  | { readonly kind: 'mapping'; readonly pairs: readonly (readonly [Expression, Expression])[] }
  /** `not`, `and`, `or`, `==`, `in`, `~`, a filter such as `|join`, or `if` with its condition and two results. */
  | { readonly kind: 'operation'; readonly operator: string; readonly operands: readonly Expression[] }
  | CallExpression;

/** Thrown at Jinja that cannot be carried over. */
export class Untranslatable extends Error {}

export function refuse(): never {
  throw new Untranslatable();
}

const TOKEN = new RegExp(String.raw`${STRING.source}|\d+(?:\.\d+)?|\w+|[=!<>]=|\S`, 'g');
const WORDS: Readonly<Record<string, Scalar>> = { true: true, false: false, none: null };
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', '\\': '\\', "'": "'", '"': '"' };

const literal = (value: Scalar): Expression => ({ kind: 'literal', value });
const operation = (operator: string, ...operands: Expression[]): Expression => ({
  kind: 'operation',
  operator,
  operands,
});

export function parseExpression(code: string): Expression {
  const reader = new Reader(code.match(TOKEN) ?? []);
  const expression = reader.expression();
  if (reader.tokens.length > 0) throw new Untranslatable();
  return expression;
}

/** `dbt_utils.star` for that expression, and nothing for one that is more than a name. */
export function dottedName(expression: Expression): string | undefined {
  if (expression.kind === 'name') return expression.name;
  if (expression.kind !== 'member' || expression.key.kind !== 'literal') return undefined;
  const owner = dottedName(expression.of);
  return owner && `${owner}.${String(expression.key.value)}`;
}

class Reader {
  constructor(readonly tokens: string[]) {}

  expression(): Expression {
    const value = this.either();
    if (!this.take('if')) return value;
    return operation('if', this.either(), value, this.take('else') ? this.expression() : literal(''));
  }

  private either(): Expression {
    return this.chain('or', () => this.chain('and', () => this.comparison()));
  }

  private comparison(): Expression {
    if (this.take('not')) return operation('not', this.comparison());
    const left = this.joined();
    if (this.take('==')) return operation('==', left, this.joined());
    if (this.take('!=')) return operation('!=', left, this.joined());
    if (this.take('in')) return operation('in', left, this.joined());
    if (this.take('not', 'in')) return operation('not', operation('in', left, this.joined()));
    if (this.take('is', 'none')) return operation('==', left, literal(null));
    return this.take('is', 'not', 'none') ? operation('!=', left, literal(null)) : left;
  }

  private joined(): Expression {
    return this.chain('+', () => this.chain('~', () => this.postfix()));
  }

  private chain(operator: string, operand: () => Expression): Expression {
    const first = operand();
    const rest: Expression[] = [];
    while (this.take(operator)) rest.push(operand());
    return rest.length === 0 ? first : operation(operator, first, ...rest);
  }

  private postfix(): Expression {
    for (let value = this.primary(); ;) {
      if (this.take('.')) value = { kind: 'member', of: value, key: literal(this.next()) };
      else if (this.take('(')) value = this.call(value);
      else if (this.take('[')) value = { kind: 'member', of: value, key: this.closed(']') };
      else if (this.take('|')) {
        const filter = `|${this.next()}`;
        value = operation(filter, value, ...(this.take('(') ? this.until(')', () => this.expression()) : []));
      } else return value;
    }
  }

  private call(callee: Expression): Expression {
    const values: Expression[] = [];
    const named: [string, Expression][] = [];
    this.until(')', () => {
      if (this.tokens[1] !== '=') return values.push(this.expression());
      const [name = ''] = this.tokens.splice(0, 2);
      return named.push([name, this.expression()]);
    });
    return { kind: 'call', callee, values, named };
  }

  private primary(): Expression {
    const token = this.next();
    if (token === '[') return { kind: 'list', items: this.until(']', () => this.expression()) };
    if (token === '{') return { kind: 'mapping', pairs: this.until('}', () => [this.closed(':'), this.expression()]) };
    if (token === '(') {
      const first = this.expression();
      if (this.take(')')) return first;
      this.expect(',');
      return { kind: 'list', items: [first, ...this.until(')', () => this.expression())] };
    }
    if (/^["']./s.test(token))
      return literal(token.slice(1, -1).replace(/\\(.)/g, (all, mark: string) => ESCAPES[mark] ?? all));
    const digits = token === '-' ? token + this.next() : token;
    if (/^-?\d/.test(digits)) {
      // Python prints 1.0 with its point, and every digit of a long number.
      const exact = digits.includes('.') ? !Number.isInteger(Number(digits)) : Number.isSafeInteger(Number(digits));
      return literal(exact ? Number(digits) : digits);
    }
    if (!/^\w+$/.test(digits)) throw new Untranslatable();
    return Object.hasOwn(WORDS, token.toLowerCase())
      ? literal(WORDS[token.toLowerCase()] ?? null)
      : { kind: 'name', name: token };
  }

  private until<T>(closing: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.take(closing)) {
      items.push(item());
      if (this.tokens[0] !== closing) this.expect(',');
    }
    return items;
  }

  private closed(closing: string): Expression {
    const inner = this.expression();
    this.expect(closing);
    return inner;
  }

  private expect(token: string): void {
    if (!this.take(token)) throw new Untranslatable();
  }

  private take(...wanted: string[]): boolean {
    return wanted.every((token, i) => this.tokens[i] === token) && this.tokens.splice(0, wanted.length).length > 0;
  }

  private next(): string {
    const token = this.tokens.shift();
    if (token === undefined) throw new Untranslatable();
    return token;
  }
}

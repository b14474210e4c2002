import { type CallExpression, dottedName, type Expression, Untranslatable } from './expression.ts';

// Spells Jinja's expressions as Handlebars' arguments.

/** `code` is an argument, such as `"a"`, `item` or `(var "a")`. `known` is there when the import can tell its value. */
export interface Value {
  readonly code?: string;
  readonly known?: { readonly value: unknown };
  /** A macro gives text here whatever it returns in dbt, so it can be printed but not tested or looped over. */
  readonly onlyText?: boolean;
}

/** What the names in a template stand for. Each throws `Untranslatable` where it has no answer. */
export interface Surroundings {
  /** `ref`, `source`, `var`, `env_var`, `is_incremental` or a macro. */
  call(name: string, values: readonly Value[], named: ReadonlyMap<string, Value>): Value;
  /** A name of dbt's, such as `target.name`. */
  global(name: string): Value;
}

export type Locals = (name: string) => Value | undefined;

const LOOP: Readonly<Record<string, string>> = {
  'loop.first': '@first',
  'loop.last': '@last',
  'loop.index0': '@index',
};
const HELPERS: Readonly<Record<string, string>> = { '==': 'eq', '!=': 'ne', '~': 'concat', '|join': 'join' };
/** These change only the white space or the Python type of what is printed. */
const NEUTRAL_FILTERS = ['|indent', '|trim', '|string', '|as_text'];

export function constant(value: unknown): Value {
  return { code: spell(value), known: { value } };
}

function spell(value: unknown): string | undefined {
  if (typeof value === 'string') return value.endsWith('\\') ? undefined : quoted(value);
  if (value === null || typeof value !== 'object') return String(value);
  // `list` unpacks an only item that is itself a list.
  const items =
    Array.isArray(value) && !(value.length === 1 && Array.isArray(value[0])) ? value.map(spell) : [undefined];
  return items.includes(undefined) ? undefined : `(${['list', ...items].join(' ')})`;
}

export function quoted(text: string): string {
  return text.includes('"') && !text.includes("'") ? `'${text}'` : `"${text.replaceAll('"', '\\"')}"`;
}

export function codeOf({ code }: Value): string {
  if (code === undefined) throw new Untranslatable();
  return code;
}

export function applied(
  helper: string,
  values: readonly Value[],
  named: ReadonlyMap<string, Value> = new Map(),
): Value {
  const pairs = [...named].map(([name, value]) => `${name}=${codeOf(value)}`);
  return { code: `(${[helper, ...values.map(codeOf), ...pairs].join(' ')})` };
}

/** As Python has it. */
export function isTrue(value: unknown): boolean {
  return typeof value === 'object' && value !== null ? Object.keys(value).length > 0 : Boolean(value);
}

export function tested(value: Value): Value {
  if (value.onlyText) throw new Untranslatable();
  return value;
}

export function valueOf(expression: Expression, locals: Locals, around: Surroundings): Value {
  const of = (inner: Expression): Value => valueOf(inner, locals, around);
  const name = dottedName(expression);
  if (name !== undefined && !locals(name.replace(/\..*/s, ''))) {
    return Object.hasOwn(LOOP, name) ? { code: LOOP[name] } : around.global(name);
  }
  switch (expression.kind) {
    case 'literal':
      return constant(expression.value);
    case 'name':
      return locals(expression.name) ?? {};
    case 'member': {
      const [owner, key] = [tested(of(expression.of)), of(expression.key)];
      const isPath = /^[\w.]+$/.test(codeOf(owner)) && /^"[a-z_]\w*"$/i.test(codeOf(key));
      return isPath ? { code: `${owner.code}.${String(key.known?.value)}` } : applied('lookup', [owner, key]);
    }
    case 'list': {
      const items = expression.items.map(of);
      return items.every((item) => item.known) ? constant(items.map(knownValue)) : applied('list', items);
    }
    case 'mapping':
      return constant(Object.fromEntries(expression.pairs.map((pair) => pair.map((part) => knownValue(of(part))))));
    case 'call':
      return call(expression, of, around);
    case 'operation':
      return operate(expression.operator, expression.operands, of);
  }
}

export function knownValue({ known }: Value): unknown {
  if (!known) throw new Untranslatable();
  return known.value;
}

function call(
  { callee, values, named }: CallExpression,
  of: (inner: Expression) => Value,
  around: Surroundings,
): Value {
  const name = dottedName(callee);
  if (name === undefined) throw new Untranslatable();
  return around.call(name, values.map(of), new Map(named.map(([key, value]) => [key, of(value)])));
}

function operate(operator: string, expressions: readonly Expression[], of: (inner: Expression) => Value): Value {
  if (operator === 'and' || operator === 'or') {
    // What follows a settled condition is never looked at, as in `is_incremental() and …`.
    const open: Value[] = [];
    for (const [i, expression] of expressions.entries()) {
      const value = tested(of(expression));
      const settles = value.known && isTrue(value.known.value) === (operator === 'or');
      if (!value.known || settles || i === expressions.length - 1) open.push(value);
      if (settles) break;
    }
    return open.length === 1 ? (open[0] ?? {}) : applied(operator, open);
  }
  const operands = expressions.map(of);
  const [first = {}, second = constant('')] = operands;
  const known = operands.every((operand) => operand.known) ? operands.map(knownValue) : undefined;
  if (NEUTRAL_FILTERS.includes(operator)) return first;
  if (operator === '~' || (operator === '+' && operands.some((each) => typeof each.known?.value === 'string')))
    return applied('concat', operands);
  operands.forEach(tested);
  if (operator === 'not') return known ? constant(!isTrue(known[0])) : applied('not', operands);
  if (known && (operator === '==' || operator === '!='))
    return constant((known[0] === known[1]) === (operator === '=='));
  if (known && operator === '|lower') return constant(String(known[0]).toLowerCase());
  if (operator === 'in') {
    const choices = knownValue(second);
    if (!Array.isArray(choices)) throw new Untranslatable();
    if (known) return constant(choices.includes(known[0]));
    const tests = choices.map((choice) => applied('eq', [first, constant(choice)]));
    return tests.length > 1 ? applied('or', tests) : (tests[0] ?? constant(false));
  }
  if (!Object.hasOwn(HELPERS, operator)) throw new Untranslatable();
  return applied(HELPERS[operator] ?? '', [first, second]);
}

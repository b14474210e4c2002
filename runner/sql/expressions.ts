import { callsVolatile, CLOCK_WORDS, type Functions } from './functions.ts';
import { tieBreakersOf } from './order.ts';
import { blank, findField, type Findings, lookUp, type Scope, type Surroundings, termsOf } from './scope.ts';
import type { Equality } from './steps.ts';
import type { Term } from './terms.ts';
import {
  asPlainCall,
  type Expression,
  expressionsIn,
  functionName,
  isExpression,
  isNull,
  itemsOf,
  locate,
  qualifierOf,
  textOf,
} from './tree.ts';

const SYSTEM_SCHEMAS = new Set(['main', 'system', 'pg_catalog']);
const TAKES_LAMBDA = /^(list_|array_|apply$|filter$|reduce$)/;

/** Turns the expressions of one clause into terms, noting the windows, aggregates and subqueries in them. */
export class Expressions {
  constructor(
    private readonly around: Surroundings,
    private readonly scope: Scope,
    private readonly found: Findings,
  ) {}

  term(expression: Expression): Term {
    return blank(this.build(expression), this.scope, this.around.terms);
  }

  /** Resolves a condition, and gives the equalities that hold in every row that passes it. */
  condition(expression: Expression | undefined): Equality[] {
    if (!expression) return [];
    const { type, left, right, children = [] } = expression;
    if (type === 'CONJUNCTION_AND') return children.flatMap((child) => this.condition(child));
    if (left && right && (type === 'COMPARE_EQUAL' || type === 'COMPARE_NOT_DISTINCT_FROM')) {
      return [{ sides: [this.term(left), this.term(right)], strict: type === 'COMPARE_EQUAL' }];
    }
    if (type === 'CONJUNCTION_OR') return this.eitherOf(children);
    if (type === 'SUBQUERY') this.subquery(expression, true);
    else this.term(expression);
    return [];
  }

  /** `a = b or (a is null and b is null)` is the long way to write IS NOT DISTINCT FROM. */
  private eitherOf(options: readonly Expression[]): Equality[] {
    const holds = options.map((option) => ({ equal: this.condition(option), nulls: this.nullsIn(option) }));
    return holds
      .flatMap(({ equal }) => equal)
      .filter(({ sides }) =>
        holds.every(
          ({ equal, nulls }) =>
            sides.every((side) => nulls.includes(side)) ||
            equal.some(
              (other) => other.sides.every((side) => sides.includes(side)) && other.sides[0] !== other.sides[1],
            ),
        ),
      )
      .map(({ sides }) => ({ sides, strict: false }));
  }

  private nullsIn({ type, children = [] }: Expression): Term[] {
    if (type === 'CONJUNCTION_AND') return children.flatMap((child) => this.nullsIn(child));
    return type === 'OPERATOR_IS_NULL' ? children.map((child) => this.term(child)) : [];
  }

  private build(expression: Expression): Term {
    const { terms } = this.around;
    const inner = (): Term[] => expressionsIn(expression).map((part) => this.term(part));
    switch (expression.class) {
      case 'COLUMN_REF':
        this.around.onName?.(expression, findField(this.scope.fields, expression.column_names?.[0]) !== undefined);
        return this.column(expression.column_names ?? []);
      case 'CONSTANT':
        return terms.spelledAs(isNull(expression) ? terms.null : terms.constant(spellConstant(expression)), expression);
      case 'CAST': {
        const { child, type_expr: type, try_cast: tries } = expression;
        const name = `${tries ? 'try_cast' : 'cast'} ${type && spellType(type, this.around.functions)}`;
        return terms.spelledAs(terms.call(name, child ? [this.term(child)] : []), expression);
      }
      case 'PARAMETER':
        return terms.opaque([]);
      case 'FUNCTION':
        return this.call(expression);
      case 'SUBQUERY':
        return this.subquery(expression, false);
      case 'WINDOW': {
        const by = (expression.partitions ?? []).map((part) => this.term(part));
        const [parts, values] = [expressionsIn(expression), inner()];
        const [ties, bounded] = [tiesIn(expression, parts, values), isBoundedRange(expression)];
        this.found.gatherings.push({ kind: 'window', by, ties, bounded, at: locate(expression) });
        return terms.opaque(values);
      }
      case 'STAR':
        for (const { value } of expression.replace_list ?? []) this.term(value);
        return terms.opaque([], 'its columns are picked by a pattern');
      case 'POSITIONAL_REFERENCE':
        return terms.opaque([], 'it names a column by position');
      default:
        return terms.spelledAs(terms.call(operatorName(expression), inner()), expression);
    }
  }

  private column(names: readonly string[]): Term {
    const { terms } = this.around;
    const name = names.join('.');
    const untraced = CLOCK_WORDS.has(name.toLowerCase()) ? undefined : `no input has a column "${name}"`;
    return lookUp(names, this.scope, terms) ?? terms.opaque([], untraced);
  }

  private call(expression: Expression): Term {
    const { terms, functions } = this.around;
    const name = functionName(expression);
    const parts = expressionsIn(expression);
    const args = parts.map((part) =>
      part.class === 'LAMBDA' && TAKES_LAMBDA.test(name) ? this.lambda(part) : this.term(part),
    );
    const qualifier = qualifierOf(expression);
    const ties = functions.aggregate.has(name) ? tiesIn(expression, parts, args) : undefined;
    const isMethod = qualifier.length > 0 && !SYSTEM_SCHEMAS.has(qualifier.at(-1)?.toLowerCase() ?? '');
    if (isMethod) args.unshift(this.column(qualifier));
    if (ties) {
      this.found.gatherings.push({ kind: 'aggregate', by: [], ties, at: locate(expression) });
      return terms.opaque(args);
    }
    if (functions.expanding.has(name)) this.found.expands = true;
    if (callsVolatile(expression, functions) || functions.expanding.has(name)) return terms.opaque(args);
    const named = (expression.arguments ?? []).flatMap((each, i) => (each.name ? [`${i}=${each.name}`] : []));
    const term = terms.call([name, ...named].join(' '), args);
    return terms.spelledAs(term, isMethod ? asPlainCall(expression) : expression);
  }

  private lambda({ lhs, expr }: Expression): Term {
    const { terms } = this.around;
    // `doc -> 'path'` is parsed as a lambda too.
    if (!lhs || !expr || expr.class === 'CONSTANT') return terms.opaque(lhs ? [this.lambdaInput(lhs)] : []);
    const fields = itemsOf(lhs).map((parameter) => ({
      name: parameter.column_names?.[0] ?? '',
      term: terms.opaque([]),
    }));
    const scope = { sources: [], fields, outer: this.scope };
    return terms.opaque([new Expressions(this.around, scope, this.found).term(expr)]);
  }

  private lambdaInput(lhs: Expression): Term {
    if (lhs.class !== 'COLUMN_REF') return this.term(lhs);
    return lookUp(lhs.column_names ?? [], this.scope, this.around.terms) ?? this.around.terms.null;
  }

  private subquery(expression: Expression, required: boolean): Term {
    const { terms } = this.around;
    const { subquery, subquery_type: type, child } = expression;
    if (!subquery) return terms.opaque([]);
    const { step, fields } = this.around.resolve(subquery.node, { ...this.around, outer: this.scope });
    const tested = child && (fields.length > 1 ? itemsOf(child) : [child]);
    const values = (tested ?? []).map((value) => this.term(value));
    const isIn = required && type === 'ANY' && expression.comparison_type === 'COMPARE_EQUAL';
    const matches = (isIn ? values : []).flatMap((value, i): Equality[] => {
      const field = fields[i];
      return field ? [{ sides: [value, field.term], strict: values.length === 1 }] : [];
    });
    this.found.subqueries.push({ step, matches, at: locate(expression) });
    return terms.opaque(type === 'EXISTS' ? [] : [...values, ...termsOf(fields)]);
  }
}

/** `values` are the terms of a call's `parts`. */
function tiesIn(call: Expression, parts: readonly Expression[], values: readonly Term[]): Term[][] {
  const order = tieBreakersOf(call);
  return order ? [order.flatMap((part) => values[parts.indexOf(part)] ?? [])] : [];
}

function isBoundedRange({ start = '', end = '' }: Expression): boolean {
  return [start, end].every((edge) => edge.endsWith('_RANGE'));
}

function spellConstant(constant: Expression): string {
  const text = textOf(constant);
  return text === undefined ? JSON.stringify(constant.literal) : `'${text}'`;
}

/** A type by its usual name, whichever of its names the query uses. */
function spellType(type: Expression, { typeNames }: Functions): string {
  const name = type.type_name?.toUpperCase() ?? '';
  const parameters = JSON.stringify(type.children, (key, value: unknown) =>
    key.startsWith('query_location') ? undefined : value,
  );
  return `${typeNames.get(name) ?? name}${type.children ? parameters : ''}`;
}

/** Everything about an operator but its operands. */
function operatorName(expression: Expression): string {
  if (expression.type === 'OPERATOR_COALESCE') return 'coalesce';

  return JSON.stringify(
    { ...expression, alias: undefined, query_location: undefined, query_location_length: undefined },
    (key, value: unknown) =>
      key !== '' && typeof value === 'object' && value !== null && isExpression(value) ? '?' : value,
  );
}

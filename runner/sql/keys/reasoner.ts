import type { Equality } from '../steps.ts';
import type { Term, Terms } from '../terms.ts';

/**
 * What we know of the key value that each row belongs to. Any one entry is enough to tell it: a formula that gives it
 * in every row, or what is known for each way through a union or outer join.
 */
export type Key = readonly (Term | { readonly fork: number; readonly ways: readonly Key[] })[];

const DATE = 'cast DATE';
const KEEPS_DATE = new Set([DATE, 'cast TIMESTAMP']);
const WITHIN_DAY = /^'((micro|milli)?second|minute|hour|day)s?'$/i;
const DAY_OR_LONGER = /^'(day|week|month|quarter|year)s?'$/i;
const PARTS_OF_DATE = new Set(['year', 'quarter', 'month', 'week', 'day', 'last_day']);

/** Types with no one date: a text can hold an offset, nanoseconds are rounded by some casts, an interval has none. */
const SHIFTS_DATE = /VARCHAR|JSON|ENUM|TIMESTAMP_NS|^INTERVAL$/;
const GIVES_TIME =
  /^(cast (DATE|TIMESTAMP|TIMESTAMP WITH TIME ZONE)$|(try_)?strptime|make_date|make_timestamp$|to_timestamp)/;
/** Types with values that are equal and yet can be told apart: `a` and `A`, `1 month` and `30 days`. */
const EQUALS_LOOSELY = /COLLATE|INTERVAL/;
const EQUALS_EXACTLY = /^(DATE|TIMESTAMP|VARCHAR|BOOLEAN|\w*INT(EGER)?)$/;
const GIVES_EXACT = /^(try_)?cast (DATE|TIMESTAMP|BOOLEAN|\w*INT(EGER)?$)/;
const SHOWS_SIGN = /^((try_)?cast VARCHAR|concat|\|\||format|printf|signbit|atan2)/;

/** Which of SQL's equalities to take for sameness: all, those of types in which it is, or none. */
export type Trust = 'all' | 'exact' | 'none';

/** Proves things about keys. Every "no" only means that it found no proof. */
export class KeyReasoner {
  constructor(
    readonly terms: Terms,
    private readonly trust: Trust,
  ) {}

  /** Whether `term` is the key in every row. With `orNull`, it may instead be null. */
  isKey(term: Term, key: Key, orNull = false): boolean {
    const value = this.simplify(term);
    if (orNull && value === this.terms.null) return true;
    if (value.kind === 'call' && value.name === 'coalesce') {
      const keyOrNull = value.args.every((arg) => this.isKey(arg, key, true));
      if (keyOrNull && (orNull || value.args.some((arg) => this.isKey(arg, key)))) return true;
    }
    return key.some((known) =>
      'ways' in known
        ? known.ways.every((way, i) => this.isKey(this.pick(value, known.fork, i), way, orNull))
        : this.simplify(known) === value,
    );
  }

  /** Whether rows that agree on all of `by` have the same key. */
  keepsApart(by: readonly Term[], key: Key): boolean {
    if (by.length === 0 || this.trust === 'none') return false;
    const given = new Set(by.flatMap((term) => [this.simplify(term), this.simplify(this.dateOf(term))]));
    const passes = (call: Term & { kind: 'call' }, arg: Term): boolean =>
      this.trust === 'all' || !given.has(arg) || !equalsLoosely(arg, call.name);
    const follows = (term: Term): boolean =>
      given.has(term) ||
      term.kind === 'constant' ||
      (term.kind === 'call' && term.args.every((arg) => follows(arg) && passes(term, arg)));
    // Across a union one formula has to serve every branch, so there it is not enough that each branch has its own.
    return (
      key.some((known) => !('ways' in known) && follows(this.simplify(known))) ||
      [...given].some((term) => this.isKey(term, key))
    );
  }

  /** Whether two rows that meet these equalities have the same key. */
  equates(equalities: readonly Equality[], a: Key, b: Key): boolean {
    if (this.trust === 'none') return false;
    if (equalities.some(({ sides: [x, y] }) => this.shareFormula(x, y, a, b) || this.shareFormula(y, x, a, b)))
      return true;
    return equalities.some(({ sides, strict }) =>
      [sides, shiftsDate(sides[0]) || shiftsDate(sides[1]) ? [] : sides.map((side) => this.dateOf(side))].some(
        ([x, y]) =>
          x &&
          y &&
          ((this.isKey(x, a, strict) && this.isKey(y, b, strict)) ||
            (this.isKey(y, a, strict) && this.isKey(x, b, strict))),
      ),
    );
  }

  /** Whether `a` is made of the column `x` as `b` is of `y`, so that rows of one day are of one month. */
  private shareFormula(x: Term, y: Term, a: Key, b: Key): boolean {
    if (x.kind !== 'column' || y.kind !== 'column' || x.type !== y.type || !EQUALS_EXACTLY.test(x.type ?? ''))
      return false;
    const formulas = (key: Key): Term[] => key.flatMap((known) => ('ways' in known ? [] : this.simplify(known)));
    const overX = (term: Term): Term =>
      term.kind === 'call'
        ? this.terms.call(
            term.name,
            term.args.map((arg) => (arg === y ? x : arg)),
          )
        : term;
    return formulas(b).some((formula) => formulas(a).includes(this.terms.rewrite(formula, overX)));
  }

  /** `term` for the rows that took one way through a fork. */
  private pick(term: Term, fork: number, way: number): Term {
    return this.terms.rewrite(term, (part) =>
      part.kind === 'choice' && part.fork === fork ? (part.args[way] ?? part) : part,
    );
  }

  /** Gives the usual spellings of one date a single form. */
  private simplify(root: Term): Term {
    return this.terms.rewrite(root, (term) => {
      if (term.kind !== 'call') return term;
      const [first, second] = term.args;
      if (term.name === DATE && first) return this.dateOf(first);
      if (PARTS_OF_DATE.has(term.name) && first && !shiftsDate(first))
        return this.terms.call(term.name, [this.dateOf(first)]);
      if (first?.kind === 'constant' && second && !shiftsDate(second) && truncates(term, DAY_OR_LONGER)) {
        return this.terms.call('date_trunc', [this.terms.constant(first.text.toLowerCase()), this.dateOf(second)]);
      }
      return term;
    });
  }

  private dateOf(term: Term): Term {
    if (term === this.terms.null) return term;
    const inner = term.args.at(-1);
    const same = term.kind === 'call' && (KEEPS_DATE.has(term.name) || truncates(term, WITHIN_DAY));
    const kept = same && inner && (term.name === DATE || !shiftsDate(inner));
    return kept ? this.dateOf(inner) : this.terms.call(DATE, [term]);
  }
}

/** Whether a value comes from a column of one of `types`, other than through a call that `settles` its type. */
function comesFrom(root: Term, types: RegExp, settles: RegExp): boolean {
  // A set's iterator also visits what is added on the way.
  const parts = new Set([root]);
  for (const term of parts) {
    if (term.kind === 'call' && settles.test(term.name)) continue;
    if (types.test(term.kind === 'column' ? (term.type ?? '') : term.kind === 'call' ? term.name : '')) return true;
    for (const arg of term.args) parts.add(arg);
  }
  return false;
}

function shiftsDate(term: Term): boolean {
  return comesFrom(term, SHIFTS_DATE, GIVES_TIME);
}

/** Whether the function `call` could give different results for two values of `term` that SQL takes for equal. */
function equalsLoosely(term: Term, call: string): boolean {
  if (GIVES_EXACT.test(call)) return false;
  return (
    comesFrom(term, EQUALS_LOOSELY, GIVES_EXACT) ||
    (SHOWS_SIGN.test(call) && comesFrom(term, /DOUBLE|FLOAT/, GIVES_EXACT))
  );
}

function truncates(term: Term, units: RegExp): boolean {
  const [unit] = term.args;
  const named = term.kind === 'call' && (term.name === 'date_trunc' || term.name === 'datetrunc');
  return named && unit?.kind === 'constant' && units.test(unit.text);
}

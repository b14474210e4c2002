import { ExactNumber, readNumber } from '../base/exact-number.ts';
import { type Dialect, quoteName, quoteRelation, quoteValue, type Relation } from '../base/sql.ts';
import { didYouMean } from '../base/suggest.ts';
import { isMapping } from '../project/folder-config.ts';
import { compareExactly, isAmong } from './exact-comparison.ts';

/** What templates can name. */
export interface Names {
  /** Models and seeds, by name. */
  readonly tables: ReadonlyMap<string, Target>;
  /** By `<source>.<table>`. */
  readonly sources: ReadonlyMap<string, Target>;
  /** The ids of the kept sources. */
  readonly kept: ReadonlySet<string>;
  readonly vars: Readonly<Record<string, unknown>>;
  readonly environment: Readonly<Record<string, string | undefined>>;
}

interface Target {
  readonly id: string;
  readonly relation: Relation;
}

/** What rendering a template found that it uses. */
export interface Uses {
  readonly dependsOn: Set<string>;
  readonly vars: Set<string>;
  readonly environment: Set<string>;
  config?: { readonly values: Record<string, unknown>; readonly line?: number };
}

/** One call of a helper. */
export interface Call {
  readonly named: Readonly<Record<string, unknown>>;
  readonly dialect: Dialect;
  readonly names: Names;
  readonly uses: Uses;
  readonly line?: number;
  /** Reports an error at this call. Rendering goes on, to find the others. */
  fail(message: string, hint?: string): undefined;
  render(text: string, values: Readonly<Record<string, unknown>>): string;
}

/** The `body` of a macro that is called with `as |name|`. `render` gives the block its values under that name. */
export class Block {
  constructor(readonly render: (values: Call['named']) => string) {}

  toString(): never {
    throw new Error('the body of a macro called with `as |name|` needs values: write {{render body key=value}}');
  }
}

export interface Helper {
  /** The fewest and the most arguments, and an example for when that is not met. */
  readonly takes: readonly [number, number, string];
  run(values: readonly unknown[], call: Call): unknown;
}

const truthy = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

const same = (a: unknown, b: unknown): boolean => (a instanceof ExactNumber ? a.equals(b) : a === b);

/** Stands in a template for a number that a double would change. */
export const EXACT_NUMBER = '__number';

function relationOf(call: Call, kind: string, known: ReadonlyMap<string, Target>, name: string): string | undefined {
  const target = known.get(name);
  if (!target) return call.fail(`no ${kind} named "${name}"`, didYouMean(name, known.keys()));
  call.uses.dependsOn.add(target.id);
  return quoteRelation(target.relation, call.dialect);
}

export const HELPERS: Readonly<Record<string, Helper>> = {
  ref: {
    takes: [1, 1, '{{ref "orders"}}'],
    run: ([name], call) => relationOf(call, 'model', call.names.tables, String(name)),
  },
  source: {
    takes: [2, 2, '{{source "shop" "orders"}}'],
    run: (parts, call) => relationOf(call, 'source', call.names.sources, parts.join('.')),
  },
  var: {
    takes: [1, 2, '{{var "name"}} or {{var "name" "default"}}'],
    run: ([given, ...fallback], call) => {
      const name = String(given);
      const { vars } = call.names;
      call.uses.vars.add(name);
      if (Object.hasOwn(vars, name)) return vars[name] ?? fallback[0] ?? null;
      if (fallback.length > 0) return fallback[0];
      return call.fail(
        `no var named "${name}"`,
        didYouMean(name, Object.keys(vars)) ?? 'Declare it under "vars" in project.yml.',
      );
    },
  },
  env_var: {
    takes: [1, 2, '{{env_var "NAME"}} or {{env_var "NAME" "default"}}'],
    run: ([given, ...fallback], call) => {
      const name = String(given);
      call.uses.environment.add(name);
      const value = call.names.environment[name];
      if (value !== undefined || fallback.length > 0) return value ?? fallback[0];
      return call.fail(
        `the environment variable ${name} is not set`,
        `Set it, or give a default: {{env_var "${name}" "default"}}.`,
      );
    },
  },
  config: {
    takes: [0, 0, '{{config materialized="view"}}'],
    run: (_values, { uses, named, line }) => {
      uses.config = { values: { ...uses.config?.values, ...named }, line };
      return '';
    },
  },
  literal: { takes: [1, 1, '{{literal (var "name")}}'], run: ([value], call) => quoteValue(value, call.dialect) },
  identifier: {
    takes: [1, 1, '{{identifier "Order Date"}}'],
    run: ([name], call) => quoteName(String(name), call.dialect),
  },
  [EXACT_NUMBER]: { takes: [1, 1, 'a number'], run: ([digits]) => readNumber(String(digits)) },
  // These two serve the built-in tests.
  __compare: {
    takes: [3, 3, 'a comparison'],
    run: ([column, operator, value], { dialect }) =>
      compareExactly(String(column), String(operator), value, false, dialect),
  },
  __among: {
    takes: [3, 3, 'a list'],
    run: ([column, values, quote], { dialect }) => isAmong(String(column), [values].flat(), truthy(quote), dialect),
  },
  eq: { takes: [2, 2, '(eq a b)'], run: ([a, b]) => same(a, b) },
  ne: { takes: [2, 2, '(ne a b)'], run: ([a, b]) => !same(a, b) },
  and: { takes: [2, Infinity, '(and a b)'], run: (values) => values.every(truthy) },
  or: { takes: [2, Infinity, '(or a b)'], run: (values) => values.find(truthy) ?? values.at(-1) },
  not: { takes: [1, 1, '(not a)'], run: ([value]) => !truthy(value) },
  list: { takes: [0, Infinity, '(list "a" "b")'], run: (values) => (values.length === 1 ? values.flat() : values) },
  concat: { takes: [1, Infinity, '(concat "a" "b")'], run: (values) => values.join('') },
  join: {
    takes: [2, 2, '{{join names ", "}}'],
    run: ([items, separator], call) =>
      Array.isArray(items) ? items.join(String(separator)) : call.fail('join takes a list'),
  },
  pick: {
    takes: [2, 3, '(pick (var "plans") (var "plan") "plan")'],
    run: ([from, given, noun = 'entry'], call) => {
      const key = String(given);
      if (!isMapping(from)) return call.fail('pick takes a mapping');
      if (Object.hasOwn(from, key)) return from[key];
      return call.fail(`no ${String(noun)} named "${key}"`, didYouMean(key, Object.keys(from)));
    },
  },
  render: {
    takes: [1, 1, '{{render text name=value}}'],
    run: ([text], call) => (text instanceof Block ? text.render(call.named) : call.render(String(text), call.named)),
  },
  fail: {
    takes: [1, 2, '{{fail "what is wrong" "what to do"}}'],
    run: ([message, hint], call) => call.fail(String(message), hint?.toString()),
  },
};

/** Handlebars' own, which templates may also use. */
export const STANDARD_HELPERS = ['if', 'unless', 'each', 'with', 'lookup'];

/** These take a value that is not there (a missing key, say) as null; for any other helper it is an error. */
export const ACCEPT_MISSING = new Set(['eq', 'ne', 'and', 'or', 'not']);

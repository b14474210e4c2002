import { inspect } from 'node:util';
import { type Problem, UsageError } from '../../base/errors.ts';
import { didYouMean } from '../../base/suggest.ts';
import type { CallOptions, SelectOptions } from './options.ts';

/** What one option or argument may be. */
export interface Rule {
  readonly expected: string;
  allows(value: unknown): boolean;
}

/** A rule for each of a method's own options, so that one cannot be added without. */
export type Rules<Options> = { readonly [Name in Exclude<keyof Options, keyof CallOptions>]-?: Rule };

export const FLAG: Rule = { expected: 'true or false', allows: (value) => typeof value === 'boolean' };
export const TEXT: Rule = { expected: 'a text', allows: (value) => typeof value === 'string' };
export const TEXTS: Rule = listOf(TEXT, 'a list of texts');
export const SELECTION: Rules<SelectOptions> = { select: TEXTS, exclude: TEXTS };

export const CALL: Readonly<Record<keyof CallOptions, Rule>> = {
  signal: { expected: 'an AbortSignal', allows: (value) => value instanceof AbortSignal },
  onEvent: { expected: 'a function', allows: (value) => typeof value === 'function' },
};

export function wholeNumber(least: number): Rule {
  return {
    expected: `a whole number, ${least} or more`,
    allows: (value) => Number.isSafeInteger(value) && Number(value) >= least,
  };
}

export function oneOf(choices: readonly unknown[]): Rule {
  return { expected: `one of ${choices.join(', ')}`, allows: (value) => choices.includes(value) };
}

export function listOf(item: Rule, expected = `a list, each ${item.expected}`): Rule {
  return { expected, allows: (value) => Array.isArray(value) && value.every(item.allows) };
}

export function checkArgument(name: string, value: unknown, rule: Rule): void {
  if (!rule.allows(value)) throw new UsageError(mismatch(name, value, rule));
}

/** JavaScript has no compiler to catch `dryrun`, which would otherwise be a real run. */
export function checkOptions(options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new UsageError({ message: `the options must be an object, not ${show(options)}` });
  }
  const problems = Object.entries(options).flatMap(([name, value]): Problem[] => {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (value === undefined || rule?.allows(value)) return [];
    if (rule) return [mismatch(name, value, rule)];
    return [{ message: `no option named "${name}"`, hint: didYouMean(name, Object.keys(rules)) }];
  });
  if (problems.length > 0) throw new UsageError(problems);
}

function mismatch(name: string, value: unknown, { expected }: Rule): Problem {
  return { message: `"${name}" must be ${expected}, not ${show(value)}` };
}

function show(value: unknown): string {
  return inspect(value, { depth: 0, breakLength: Infinity, maxArrayLength: 5, maxStringLength: 60 });
}

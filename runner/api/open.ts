import { resolve } from 'node:path';
import { UsageError } from '../base/errors.ts';
import { perform } from './call/call.ts';
import type { ProjectOptions, Where } from './call/options.ts';
import { checkArgument, checkOptions, type Rules, TEXT, wholeNumber } from './call/rules.ts';

const RULES: Rules<ProjectOptions> = {
  target: TEXT,
  branch: TEXT,
  raw: TEXT,
  warehouse: TEXT,
  wait: wholeNumber(0),
  vars: { expected: 'a plain object', allows: isPlainObject },
};

/** Fixes where a project's calls will work, so that no later `chdir` or change to `options` moves them. */
export async function locate(folder: string, options: ProjectOptions): Promise<Where> {
  checkArgument('folder', folder, TEXT);
  checkOptions(options, RULES);
  const where: Where = {
    ...options,
    projectDir: resolve(folder),
    raw: pinned(options.raw),
    warehouse: pinned(options.warehouse),
    vars: options.vars && (copyOf(options.vars, 'vars', []) as Record<string, unknown>),
  };
  return perform(where, {}, {}, (call) => call.withTarget(async () => where));
}

/** An address, a path from the home folder and an empty text are the target's to make sense of. */
function pinned(location: string | undefined): string | undefined {
  return !location || /^(\w{2,}:\/\/|~($|[/\\]))/.test(location) ? location : resolve(location);
}

/** A date, a map or a NaN would reach the SQL as some text that nobody meant, so only JSON's values pass. */
function copyOf(value: unknown, path: string, above: readonly unknown[]): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (above.includes(value)) throw new UsageError({ message: `${path} contains itself` });
  const inside = [...above, value];
  if (Array.isArray(value)) return Array.from(value, (item, i) => copyOf(item, `${path}[${i}]`, inside));
  if (!isPlainObject(value)) {
    const hint = 'Give a text, a finite number, true, false, null, or a list or plain object of those.';
    throw new UsageError({ message: `${path} is not a value that JSON can hold`, hint });
  }
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([name, item]) => [name, copyOf(item, `${path}.${name}`, inside)]));
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not compared with `Object.prototype`, of which a test runner's sandbox has its own.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

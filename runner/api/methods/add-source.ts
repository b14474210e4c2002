import { type AddedSource, type AddSourceRequest, executeAddSource } from '../add-source.ts';
import { perform } from '../call.ts';
import type { CallOptions, Where } from '../options.ts';
import { checkArgument, FLAG, type Rules, TEXT, TEXTS } from '../rules.ts';

export interface AddSourceOptions extends AddSourceRequest, CallOptions {}

const RULES: Rules<AddSourceOptions> = {
  name: TEXT,
  read: {
    expected: 'an object',
    allows: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  },
  model: FLAG,
  dryRun: FLAG,
};

export function addSource(
  where: Where,
  glob: string | readonly string[],
  options: AddSourceOptions,
): Promise<AddedSource> {
  return perform(where, options, RULES, (call) => {
    const globs = typeof glob === 'string' ? [glob] : glob;
    checkArgument('glob', globs, { ...TEXTS, expected: 'a text or a list of texts' });
    checkArgument('name', options.name, TEXT);
    return call.withTarget((opened) => executeAddSource(opened, globs, options), { noFallback: true });
  });
}

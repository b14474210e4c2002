import { nameKey } from '../find/names.ts';
import { type Named, ownerFinder, spellingsOf } from './match.ts';

export type Member<T> = readonly [name: string, value: T];

/** The starts of some dotted paths, as names are compared: `a` and `ab` for `a.b.c`. */
function startsOf(paths: readonly string[]): Set<string> {
  return new Set(paths.flatMap((path) => [...path.matchAll(/\./g)].map(({ index }) => nameKey(path.slice(0, index)))));
}

/**
 * Makes the function that replaces each nested value which a column's path leads into by its parts, named by their
 * paths. One that is a column as a whole stays, beside just the parts that are columns too.
 */
export function pathOpener<T>(
  columns: readonly Named[],
  partsOf: (value: T) => readonly Member<T>[] | undefined,
): (members: readonly Member<T>[]) => readonly Member<T>[] {
  const starts = startsOf(columns.flatMap(spellingsOf));
  if (starts.size === 0) return (members) => members;
  const ownerOf = ownerFinder(columns);
  const open = (members: readonly Member<T>[]): Member<T>[] =>
    members.flatMap((member) => {
      const [name, value] = member;
      const parts = starts.has(nameKey(name)) ? partsOf(value) : undefined;
      if (!parts) return [member];
      const inner = open(parts.map(([step, part]) => [`${name}.${step}`, part]));
      return ownerOf(name) ? [member, ...inner.filter(([path]) => ownerOf(path))] : inner;
    });
  return open;
}

import { memoized } from '../../../base/promises.ts';
import type { Link } from './layout.ts';

export interface DrawnLink extends Link {
  readonly dashed?: boolean;
  /** The ids of the boxes that are folded into it. */
  readonly through?: readonly string[];
}

/**
 * The links that are left when some boxes are taken out: each path through those becomes one link, dashed if any part of
 * it is. Such a link is dropped where the others already lead from its start to its end.
 */
export function foldLinks(links: readonly DrawnLink[], folded: ReadonlySet<string>): readonly DrawnLink[] {
  if (folded.size === 0) return links;
  const into = new Map<string, DrawnLink[]>();
  for (const link of links) memoized(into, link.to, () => []).push(link);

  const merged = new Map<string, DrawnLink[]>();
  const linksInto = (to: string): DrawnLink[] =>
    memoized(merged, to, () => {
      const paths = (into.get(to) ?? []).flatMap((link): DrawnLink[] =>
        folded.has(link.from)
          ? linksInto(link.from).map(({ from, dashed, through = [] }) => {
              return { from, to, dashed: dashed || link.dashed, through: [...through, link.from] };
            })
          : [link],
      );
      return [...new Set(paths.map(({ from }) => from))].map((from) => {
        const own = paths.filter((path) => path.from === from);
        const isFolded = own.every(({ through }) => through);
        const through = isFolded ? [...new Set(own.flatMap((path) => path.through ?? []))] : undefined;
        return { from, to, dashed: own.some(({ dashed }) => dashed), through };
      });
    });
  const ancestors = new Map<string, Set<string>>();
  const above = (id: string): Set<string> =>
    memoized(ancestors, id, () => new Set(linksInto(id).flatMap(({ from }) => [from, ...above(from)])));
  return [...into.keys()]
    .filter((to) => !folded.has(to))
    .flatMap((to) =>
      linksInto(to).filter(
        ({ from, through }, _, all) => !through || !all.some((other) => above(other.from).has(from)),
      ),
    );
}

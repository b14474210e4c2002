import type { Problem } from '../../base/errors.ts';
import { compareText, plural } from '../../base/format.ts';
import { groupBy } from '../../base/promises.ts';
import type { Delivery } from '../../store/versions/deliveries.ts';
import { declarationDigest } from '../declare/digest.ts';
import type { SourceTable } from '../declare/spec.ts';
import { type SourceFile, withoutReplaced } from './discover.ts';
import { namePartsOf } from './name-parts.ts';
import { baseName } from './names.ts';

/** What the raw folder brings to a kept source. A file that is gone changes nothing. */
export interface Arrivals {
  /** The deliveries whose rows stay, each with where its file is now, and those whose rows go. */
  readonly kept: readonly Delivery[];
  readonly dropped: readonly Delivery[];
  /** New contents, in the order in which they count as delivered. `follows` was last at the same path. */
  readonly fresh: readonly { readonly file: SourceFile; readonly follows?: Delivery }[];
  /** The files that are read again, by a changed declaration, in the place of dropped deliveries. */
  readonly reread: readonly SourceFile[];
  /** Such as "2 new files". Empty if there is nothing to do. */
  readonly reason: string;
  readonly warnings: readonly Problem[];
}

export function findArrivals(
  table: SourceTable,
  before: readonly Delivery[],
  present: readonly SourceFile[],
): Arrivals {
  const keepsAll = table.options.files.keep === 'all';
  const placed = new Map(before.map((delivery) => [delivery.seenAt, delivery]));
  const unseen = present.filter(({ path, hash }) => placed.get(path)?.hash !== hash);
  const hashes = new Map(present.map(({ path, hash }) => [path, hash]));
  const byHash = groupBy(before, ({ hash }) => hash);

  const moves = new Map<Delivery, string>();
  let news: SourceFile[] = [];
  for (const file of unseen) {
    const hasLeft = (each: Delivery): boolean =>
      each.seenAt !== '' && hashes.get(each.seenAt) !== each.hash && !moves.has(each);
    const moved = byHash.get(file.hash)?.findLast((each) => hasLeft(each) && isMove(each.seenAt, file.path, keepsAll));
    if (moved) moves.set(moved, file.path);
    else news.push(file);
  }
  const taken = new Set(unseen.map(({ path }) => path));
  let after = before.map((each) => ({
    ...each,
    seenAt: moves.get(each) ?? (taken.has(each.seenAt) ? '' : each.seenAt),
  }));

  if (!keepsAll && news.length > 0) {
    // A whole month takes the place of its days, whether or not their files are still there.
    const paths = [...after.map(({ seenAt }) => seenAt), ...news.map(({ path }) => path)].filter(Boolean);
    const named = paths.sort(compareText).map((path) => ({ path }));
    const wanted = new Set(withoutReplaced(table, named, () => undefined).map(({ path }) => path));
    after = after.map((each) => (wanted.has(each.seenAt) ? each : { ...each, seenAt: '' }));
    news = news.filter(({ path }) => wanted.has(path));
  }

  const [reading, files] = [declarationDigest(table), new Map(present.map((file) => [file.path, file]))];
  const isOutdated = (each: Delivery): boolean =>
    each.reading !== reading && each.erasures === 0 && files.has(each.seenAt);
  const stays = (each: Delivery): boolean => (keepsAll || each.seenAt !== '') && !isOutdated(each);
  const fresh = inOrderOfNames(news).map((file) => {
    const last = placed.get(file.path);
    return { file, follows: last && !moves.has(last) ? last : undefined };
  });
  const changed = fresh.filter(({ follows }) => follows).length;
  const counts = { new: fresh.length - changed, changed, moved: moves.size };
  return {
    kept: after.filter(stays),
    dropped: after.filter((each) => !stays(each)),
    fresh,
    reread: after.filter(isOutdated).flatMap(({ seenAt, time }) => {
      const file = files.get(seenAt);
      return file ? [{ ...file, deliveredAt: time }] : [];
    }),
    reason: Object.entries(counts)
      .flatMap(([kind, count]) => (count > 0 ? [plural(count, `${kind} file`)] : []))
      .join(', '),
    warnings: warnOfCopies(fresh, byHash),
  };
}

/**
 * Whether a content that has left one path and is at another was moved, and not delivered again. Where every delivery
 * counts, a name or a folder with another number in it is taken for the next one.
 */
function isMove(from: string, to: string, keepsAll: boolean): boolean {
  const [was, is] = [from, to].map((path) => JSON.stringify(namePartsOf(path).period));
  const numbers = (path: string): string => ` ${path.match(/\d+/g)?.join(' ') ?? ''} `;
  if (!keepsAll) return was === undefined || is === undefined || was === is;
  const [old, now] = [from, to].map((path) => numbers(path.slice(0, -baseName(path).length)));
  return baseName(from) === baseName(to) && (old?.trim() === '' || (now?.includes(old ?? '') ?? false));
}

/** By the date that a name shows, and then by the name, with `9` before `10`. */
function inOrderOfNames(files: readonly SourceFile[]): SourceFile[] {
  const keyed = files.map((file) => {
    const { year = 0, month = 0, day = 0 } = namePartsOf(file.path).period ?? {};
    return { file, key: `${year} ${month} ${day} ${file.path}`.replace(/\d+/g, (digits) => digits.padStart(20, '0')) };
  });
  return keyed.sort((a, b) => compareText(a.key, b.key)).map(({ file }) => file);
}

function warnOfCopies(fresh: Arrivals['fresh'], byHash: ReadonlyMap<string, readonly Delivery[]>): Problem[] {
  const first = new Map<string, string>();
  return fresh.flatMap(({ file: { path, hash, bytes } }) => {
    const twin = byHash.get(hash)?.at(-1)?.path ?? first.get(hash);
    first.set(hash, twin ?? path);
    if (twin === undefined || twin === path || bytes <= 4) return [];
    const hint = `If it is a copy, delete it, and take out its rows with \`taxi erase\` where _source_file is its path.`;
    return [{ message: `${path} has the same bytes as ${twin}, and is added as another delivery`, hint }];
  });
}

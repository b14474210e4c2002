import type { Problem } from '../../base/errors.ts';
import { listSome, plural } from '../../base/format.ts';
import { memoized } from '../../base/promises.ts';
import { type NameParts, namePartsOf } from './name-parts.ts';
import { monthLabel, periodOf, wholeOf } from './names.ts';
import { partitionFinder } from './partitions.ts';
import type { RawFile } from './raw-folder.ts';
import type { SourceTable } from '../declare/spec.ts';

/** One file, or the parts of one export. */
interface Edition extends NameParts {
  readonly name: string;
  readonly paths: string[];
  /** Whether its name fits `files.monthly` or `files.daily`. */
  readonly declared: boolean;
  /** Its place in `files.match`. */
  readonly rank: number;
  /** The values that its folders give to columns, or empty. */
  readonly partition: string;
}

type Warn = (problem: Problem) => void;

/** The month of each path that was last seen in a month with nothing to tell. Only a new name can change that. */
export type QuietMonths = Map<string, string>;

/** Leaves out the files that another one stands for, and warns of those whose names say that they may overlap. */
export function withoutOverlaps<File extends Pick<RawFile, 'path'>>(
  table: SourceTable,
  files: readonly File[],
  rankOf: (path: string) => number,
  tell: Warn,
  quiet: QuietMonths = new Map(),
): File[] {
  const monthly = table.options.files.monthly !== undefined;
  const monthOf = ({ period }: Edition): string => (period ? monthLabel(period) : '');
  const unseen = files.filter(({ path }) => !quiet.has(path));
  if (unseen.length === 0) return [...files];
  const stirred = new Set(editionsOf(table, unseen, rankOf).map(monthOf));
  const judged = files.filter(({ path }) => !quiet.has(path) || stirred.has(quiet.get(path) ?? ''));
  const kept = new Set(files.map(({ path }) => path));
  for (const { path } of judged) kept.delete(path);
  for (const path of quiet.keys()) if (!kept.has(path)) quiet.delete(path);

  const said = new Set<string>();
  for (const [month, editions] of groupBy(editionsOf(table, judged, rankOf), monthOf)) {
    const paths = editions.flatMap((edition) => edition.paths);
    for (const path of paths) quiet.set(path, month);
    const warn: Warn = (problem) => {
      for (const path of paths) quiet.delete(path);
      tell(problem);
    };
    const partitions = groupBy(editions, ({ partition }) => partition);
    const loaded = new Map([...partitions].map(([key, some]) => [key, month ? oneFormat(month, some, warn) : some]));
    for (const [key, some] of loaded) {
      for (const path of some.flatMap(({ paths }) => paths)) kept.add(path);
      // A file outside the partitions may hold the rows of any of them.
      const beside = key === '' ? some : [...(loaded.get('') ?? []), ...some];
      const names = namesOf(month ? sharingMonth(beside, monthly) : namedAlike(beside, false));
      if (names.length < 2 || said.has(listSome(names))) continue;
      said.add(listSome(names));
      warn({
        message: `${plural(names.length, 'different file')} are named ${month ? `for ${month}` : 'as copies of each other'}, and all are loaded: ${listSome(names)}`,
        hint: 'If they are editions of the same rows, keep one.',
      });
    }
  }
  return files.filter(({ path }) => kept.has(path));
}

function editionsOf(
  table: SourceTable,
  files: readonly Pick<RawFile, 'path'>[],
  rankOf: (path: string) => number,
): Edition[] {
  const { monthly, daily } = table.options.files;
  const partitionOf = partitionFinder(table);
  const editions = new Map<string, Edition>();
  for (const { path } of files) {
    const declared = periodOf(path, daily) ?? periodOf(path, monthly);
    const shown = namePartsOf(path);
    const parts = { ...shown, period: declared ?? shown.period };
    const name = wholeOf(path);
    const partition = String(Object.entries(partitionOf(path)));
    const edition = { ...parts, name, paths: [], declared: declared !== undefined, rank: rankOf(path), partition };
    const key = JSON.stringify(shown.numbered ? [parts, partition] : name);
    memoized(editions, key, () => edition).paths.push(path);
  }
  return [...editions.values()];
}

/** A whole month in the preferred format takes the place of its conversions, and of its days. */
function oneFormat(month: string, editions: readonly Edition[], warn: Warn): readonly Edition[] {
  if (!editions.some(({ declared }) => declared)) return editions;
  const wholes = editions.filter(isWhole);
  const winners = new Set<Edition>();
  const losers = editions.filter((edition) => {
    const better = wholes.filter((whole) => replaces(whole, edition));
    for (const whole of better) winners.add(whole);
    return better.length > 0;
  });
  const left = namesOf(losers);
  if (left.length === 0) return editions;
  const loaded = namesOf([...winners].filter((winner) => !losers.includes(winner)));
  warn({
    message: `${listSome(left)} ${left.length > 1 ? 'are' : 'is'} not loaded: ${listSome(loaded)} holds ${month}`,
  });
  return editions.filter((edition) => !losers.includes(edition));
}

function replaces(whole: Edition, other: Edition): boolean {
  if (whole.declared && other.declared) return !isWhole(other) || whole.rank < other.rank;
  if (!isWhole(other) || whole.rank >= other.rank || whole.ending === other.ending) return false;
  // A word that the declared name lacks, as in sales_east, may well mean other rows.
  const [named, free] = whole.declared ? [whole, other] : [other, whole];
  return named.declared && free.words.every((word) => named.words.includes(word));
}

/** With `files.monthly`, one file holds a month. Without it, files for several shops or hours may share one. */
function sharingMonth(editions: readonly Edition[], monthly: boolean): Edition[] {
  const wholes = editions.filter(isWhole);
  if (wholes.length > 0 && (monthly || new Set(editions.map(({ ending }) => ending)).size > 1)) return [...editions];
  const days = groupBy(editions, ({ period }) => String(period?.day));
  return [...days.values()].flatMap((some) => namedAlike([...new Set([...wholes, ...some])], true));
}

/** Those that have another's words, in its folder or below it. With `extended`, they may add more, such as `_final`. */
function namedAlike(editions: readonly Edition[], extended: boolean): Edition[] {
  const byName = groupBy(editions, ({ folder, words }) => folder + words.join(' '));
  return editions.flatMap((edition) => {
    const { folder, words } = edition;
    const folders = ['', ...[...folder.matchAll(/\//g)].map(({ index }) => folder.slice(0, index + 1))];
    const stems = extended ? [...words.keys(), words.length].map((count) => words.slice(0, count)) : [words];
    const other = folders
      .flatMap((above) => stems.flatMap((stem) => byName.get(above + stem.join(' '))?.slice(0, 2) ?? []))
      // With no date to go by, only the mark of a copy or another format tells.
      .find(
        (each) => each !== edition && (extended || each.copyMark + each.ending !== edition.copyMark + edition.ending),
      );
    return other ? [edition, other] : [];
  });
}

function isWhole({ period }: Edition): boolean {
  return period?.day === undefined;
}

function namesOf(editions: readonly Edition[]): string[] {
  return [...new Set(editions.map(({ name }) => name))].sort();
}

function groupBy(editions: readonly Edition[], keyOf: (edition: Edition) => string): Map<string, Edition[]> {
  const groups = new Map<string, Edition[]>();
  for (const edition of editions) memoized(groups, keyOf(edition), () => []).push(edition);
  return groups;
}

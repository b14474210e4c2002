import picomatch from 'picomatch';
import { type Problem, UsageError } from '../../base/errors.ts';
import { compareText, listSome } from '../../base/format.ts';
import { digestOf } from '../../base/hash.ts';
import { fetchAt, sinceLastWhole } from './fetches.ts';
import { chooseLayout, hostOf, sharersOf, siblingOf } from './shared-files.ts';
import { baseName, databaseOfLog, isJsonLines, isSideFile, periodOf, wholeOf } from './names.ts';
import { type QuietMonths, withoutOverlaps } from './overlaps.ts';
import { ownMatcherOf } from './own-folders.ts';
import { type Partition, partitionFinder } from './partitions.ts';
import type { ListedFile, RawFile, RawFolder } from './raw-folder.ts';
import type { SourceTable } from '../declare/spec.ts';

export interface SourceFile extends RawFile {
  /** A digest of all that decides its rows: its content, and its `partition` if it has one. */
  readonly hash: string;
  /** The columns that it lacks and its folders give. */
  readonly partition?: Partition;
  /** For a database: the logs beside it, whose changes are part of it. */
  readonly logs?: readonly RawFile[];
  /** Why it cannot be loaded, whatever it holds. */
  readonly refusal?: Problem;
  /** Its rows' `_ingested_at`, where that is not when its content was first loaded. */
  readonly deliveredAt?: string;
}

/** Gives the declared columns that a file does not have. */
export type Peek = (table: SourceTable, file: SourceFile) => Promise<readonly string[]>;

export type FileWithLogs = ListedFile & Pick<SourceFile, 'logs'>;

type Listing = Pick<RawFolder, 'root' | 'list' | 'hash'>;

export type SourceWarning = Problem & { readonly table?: string };

export interface Discovery {
  /** The files to load for each table, sorted by path. */
  readonly files: Map<string, SourceFile[]>;
  /** Every path in the folder, chosen or not. */
  readonly present: Set<string>;
  /** The paths that belong to no source. */
  readonly unclaimed: string[];
  readonly warnings: SourceWarning[];
  /** The tables that have no files and must have some. */
  readonly missing: Map<string, Problem>;
}

/** Shares out the raw folder's files among the tables, so that nothing counts twice. */
export async function discoverSources(
  raw: Listing,
  tables: readonly SourceTable[],
  peek: Peek,
  quietOf?: (table: SourceTable) => QuietMonths | undefined,
): Promise<Discovery> {
  const listed = await raw.list();
  const { claimed, unclaimed } = claim(withLogs(listed), tables);
  const warnings: SourceWarning[] = unclaimed.map((path) => ({
    message: `${path} belongs to no source, and is not loaded`,
    hint: 'To load it, give it a name that a source lists under `files.match`.',
  }));
  const files = new Map<string, SourceFile[]>();
  for (const [table, own] of claimed) {
    const warn = (problem: Problem): unknown => warnings.push({ ...problem, table: table.id });
    const found = await identify(table, own, raw, peek);
    const { database, files: declared } = table.options;
    const distinct = database || declared.keep === 'all' ? found : withoutCopies(table, found, warn);
    files.set(table.id, withoutReplaced(table, distinct.sort(byPath), warn, quietOf?.(table)));
  }
  for (const table of tables) await shareOut(table, tables, files, raw, peek);
  for (const table of tables) refuseUnlessNeedsAreMet(table, tables, files);
  const missing = absentTables(raw.root, tables, files, unclaimed, warnings);
  return { files, present: new Set(listed.map((file) => file.path)), unclaimed, warnings, missing };
}

/** Leaves out the files that another stands for: a month's other formats and days, or the fetches before a whole one. */
export function withoutReplaced<File extends Pick<RawFile, 'path'>>(
  table: SourceTable,
  files: readonly File[],
  warn: (problem: Problem) => void,
  quiet?: QuietMonths,
): File[] {
  if (!table.options.database) return withoutOverlaps(table, files, matcherOf(table), warn, quiet);
  return table.options.files.keep === 'all' ? [...files] : sinceLastWhole(table, files);
}

/** Gives the place in `files.match` of the first pattern that a path fits, or -1. One with a slash names folders too. */
export function matcherOf(table: SourceTable): (path: string) => number {
  if (table.options.database) return (path) => (fetchAt(table, path) ? 0 : -1);
  if (table.options.files.folder !== undefined) return ownMatcherOf(table);
  const patterns = table.options.files.match.map((pattern) => {
    const fitsName = picomatch(pattern, { nocase: true });
    const fitsPath = pattern.includes('/') ? picomatch(`**/${pattern}`, { nocase: true }) : undefined;
    return (path: string) => fitsName(baseName(wholeOf(path))) || fitsPath?.(wholeOf(path)) || fitsPath?.(path);
  });
  return (path) => patterns.findIndex((fits) => fits(path));
}

/** For an error about missing files: they may be there under other names. */
export function describeUnclaimed(paths: readonly string[]): string | undefined {
  return paths.length > 0 ? `The folder has files that belong to no source: ${listSome(paths, 10)}.` : undefined;
}

/** Tables may share a file if each says which part of it to read. */
export function namesItsPart({ options: { read } }: SourceTable): boolean {
  return (read.table ?? read.sheet ?? read.member ?? read.json_rows) !== undefined;
}

/** Takes each database's logs out of the list, and gives them to it. */
export function withLogs(listed: readonly ListedFile[]): FileWithLogs[] {
  const paths = new Set(listed.map(({ path }) => path));
  const logs = listed.filter(({ path }) => paths.has(databaseOfLog(path) ?? ''));
  return listed.flatMap((file) => {
    const own = logs.filter(({ path }) => databaseOfLog(path) === file.path);
    return logs.includes(file) ? [] : [own.length > 0 ? { ...file, logs: own } : file];
  });
}

function claim(
  listed: readonly FileWithLogs[],
  tables: readonly SourceTable[],
): { claimed: Map<SourceTable, FileWithLogs[]>; unclaimed: string[] } {
  const claims = tables.map((table) => ({
    table,
    host: hostOf(table, tables),
    rank: matcherOf(table),
    files: [] as FileWithLogs[],
  }));
  const contested: Problem[] = [];
  const unclaimed: string[] = [];
  for (const file of listed.filter(({ path }) => !isSideFile(path))) {
    const all = claims.filter(({ rank }) => rank(file.path) >= 0);
    // A glob such as *.parquet does not take the files that were fetched for a table, or lie in its own folder.
    const fetched = all.filter(({ table }) => table.options.database ?? table.options.files.folder);
    const fitting = fetched.length > 0 ? fetched : all;
    // Shared files start out with the host, so that a month which is there in two layouts still counts once.
    const [first, ...others] = fitting.filter(({ host }) => !fitting.some(({ table }) => table === host));
    if (!first) unclaimed.push(file.path);
    else if (others.length > 0 && ![first, ...others].every(({ table }) => namesItsPart(table))) {
      contested.push({
        message: `${file.path} is claimed by ${[first, ...others].map(({ table }) => table.id).join(' and ')}`,
        place: first.table.place,
        hint: 'Rename the file, or narrow `files.match`. Tables that share a file each need a `table`, `sheet`, `member` or `json_rows` under `read`.',
      });
    } else for (const { files } of [first, ...others]) files.push(file);
  }
  if (contested.length > 0) throw new UsageError(contested);
  return { claimed: new Map(claims.map(({ table, files }) => [table, files])), unclaimed };
}

async function identify(table: SourceTable, files: FileWithLogs[], raw: Listing, peek: Peek): Promise<SourceFile[]> {
  const partitionOf = partitionFinder(table);
  const identified: SourceFile[] = [];
  for (const { path, bytes, logs, hash: known } of files) {
    const hash = known ?? (await raw.hash({ path, bytes }));
    const changes = logs && (await Promise.all(logs.map((log) => raw.hash(log))));
    const file = logs ? { path, bytes, logs, hash: digestOf([hash, changes]) } : { path, bytes, hash };
    if (!path.includes('=')) {
      identified.push(file);
      continue;
    }
    const offered = Object.entries(partitionOf(path));
    const absent = offered.length > 0 ? await peek(table, file) : [];
    const given = offered.filter(([name]) => absent.includes(name));
    const partition = Object.fromEntries(given);
    identified.push(given.length > 0 ? { ...file, hash: digestOf([file.hash, given]), partition } : file);
  }
  return identified;
}

/** Hands each file of `host` to the table whose columns it has. */
async function shareOut(
  host: SourceTable,
  tables: readonly SourceTable[],
  files: Map<string, SourceFile[]>,
  raw: Listing,
  peek: Peek,
): Promise<void> {
  const sharers = sharersOf(host, tables).map((table) => ({ table, rank: matcherOf(table) }));
  if (sharers.length === 0) return;
  const kept: SourceFile[] = [];
  for (const file of files.get(host.id) ?? []) {
    const fitting = sharers.filter(({ rank }) => rank(file.path) >= 0).map(({ table }) => table);
    const owner = await chooseLayout([host, ...fitting], async (table) => {
      const given = partitionFinder(table)(file.path);
      return (await peek(table, file)).filter((name) => !Object.hasOwn(given, name));
    });
    if (owner === host) kept.push(file);
    else
      files.set(
        owner.id,
        [...(files.get(owner.id) ?? []), ...(await identify(owner, [{ ...file, hash: undefined }], raw, peek))].sort(
          byPath,
        ),
      );
  }
  files.set(host.id, kept);
}

function refuseUnlessNeedsAreMet(
  table: SourceTable,
  tables: readonly SourceTable[],
  files: Map<string, SourceFile[]>,
): void {
  const needed = (table.options.files.needs ?? []).map((name) => siblingOf(table, 'needs', name, tables));
  const absent = needed.find(({ id }) => files.get(id)?.length === 0);
  if (!absent) return;
  const { match, hint } = absent.options.files;
  const message = `this file is read as ${table.id}, which needs ${absent.id}, and that has no files (${match.join(', ')})`;
  const refuse = (file: SourceFile): SourceFile => ({
    ...file,
    refusal: { message, place: { file: file.path }, hint },
  });
  files.set(table.id, (files.get(table.id) ?? []).map(refuse));
}

/** No more than `[]` and a line end: days with no rows are all alike, and are no copies of each other. */
function isEmptyJson({ path, bytes }: SourceFile): boolean {
  return bytes <= 4 && (/\.json$/i.test(path) || isJsonLines(path));
}

function withoutCopies(table: SourceTable, files: SourceFile[], warn: (problem: Problem) => void): SourceFile[] {
  if (new Set(files.map(({ hash }) => hash)).size === files.length) return files;
  // A name that gives the month tells most; after that, "x.csv" is likelier the original than "x (1).csv".
  const undated = (file: SourceFile): number => (periodOf(file.path, table.options.files.monthly) ? 0 : 1);
  const preferred = files.toSorted((a, b) => undated(a) - undated(b) || a.path.length - b.path.length || byPath(a, b));
  const kept = new Map<string, SourceFile>();
  return preferred.filter((file) => {
    const original = isEmptyJson(file) ? undefined : kept.get(file.hash);
    if (original) {
      const hint = /=[^/]*\//.test(file.path)
        ? 'If its `key=value` folder tells their rows apart, declare that key as a column.'
        : undefined;
      warn({ message: `${file.path} has the same bytes as ${original.path}, and is not loaded`, hint });
    } else kept.set(file.hash, file);
    return !original;
  });
}

function absentTables(
  root: string,
  tables: readonly SourceTable[],
  files: ReadonlyMap<string, readonly SourceFile[]>,
  unclaimed: readonly string[],
  warnings: SourceWarning[],
): Map<string, Problem> {
  const missing = new Map<string, Problem>();
  const isEmpty = (table: SourceTable): boolean =>
    [table, ...sharersOf(table, tables)].every(({ id }) => files.get(id)?.length === 0);
  for (const table of tables) {
    const group = (table.group.at_least_one_of ?? []).map((name) => siblingOf(table, 'at_least_one_of', name, tables));
    if (!isEmpty(table)) continue;
    const {
      match,
      if_none: ifNone,
      hint = table.options.database && '`taxi fetch` brings them.',
    } = table.options.files;
    const message = `no files for ${table.id} in ${table.options.files.folder ?? root} (${match.join(', ')})`;
    const advice = (wanting: readonly SourceTable[]): string | undefined => {
      if (unclaimed.length === 0) return hint;
      const patterns = wanting.flatMap(({ options }) => options.files.match).join(', ');
      const rename = `To load one, give it a name that fits \`files.match\`: ${patterns}`;
      return [describeUnclaimed(unclaimed), rename, hint].filter(Boolean).join('\n');
    };
    if (group.includes(table) && group.every(isEmpty)) {
      const ids = group.map(({ id }) => id).join(' or ');
      missing.set(table.id, { message: `no files for ${ids} in ${root}`, hint: advice(group) });
    } else if (ifNone === 'error' && !group.includes(table)) missing.set(table.id, { message, hint: advice([table]) });
    else if (ifNone !== 'ignore') warnings.push({ message, hint, table: table.id });
  }
  return missing;
}

function byPath(a: RawFile, b: RawFile): number {
  return compareText(a.path, b.path);
}

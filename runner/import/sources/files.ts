import { basename, dirname, join, relative, sep } from 'node:path';
import { unlessFaulty } from '../../base/errors.ts';
import { codeIn } from '../../base/lexer.ts';
import { type FileRead, findFileReads, isRelativePath } from '../../base/sql-paths.ts';
import { quoteName, quoteText } from '../../base/sql.ts';
import { type Described, unlessUnanswered } from '../dbt/database.ts';
import { resolvePath, splitGlob } from '../dbt/folders.ts';
import type { Job } from '../job.ts';
import type { Entry } from '../output.ts';
import { fromProject, type Origin, readDeclared, sourceColumn } from './origin.ts';

const READER = /^(read_(csv|parquet|json|ndjson)(_auto)?|parquet_scan)$/;
/** The options that do nothing to a later file that a source would not do. */
const PLAIN_OPTIONS =
  /^(delim|sep|header|nullstr|decimal_separator|auto_detect|hive_partitioning|all_varchar|columns|d?types|format|sample_size)$/;

export function isRemote(location: string): boolean {
  return /'\w{2,}:\/\//.test(location);
}

/**
 * Files that dbt reads, such as `'a/*.csv'` or `read_csv('a.csv', …)`. They become a source if our reader gives the same
 * rows from them, and otherwise a model with that call of DuckDB's reader.
 */
export async function filesAt(job: Job, location: string): Promise<Origin> {
  const query = `select * from ${location}`;
  const columns = await job.database.describe(query);
  const found = findFileReads(query);
  const paths = found.flatMap((read) => read.paths ?? []);
  const reads = paths.map((path) => relocated(job, path)).join(', ') || 'what its query names';
  const [read, another] = found;
  const isPlain =
    read?.paths &&
    !another &&
    (read.reader ? READER.test(read.reader) && hasPlainOptions(location) : codeIn(location).length === 1);
  const isText = !paths.every((path) => /\.parquet$/i.test(path));
  const untyped = isPlain && isText ? await untypedColumn(job, query, columns) : undefined;

  for (const options of isPlain && untyped === undefined ? readings(location, isText) : []) {
    const keys = { files: filesKeys(job, paths), read: options, columns: columns.map(sourceColumn) };
    const ours = await readDeclared(job, keys).catch(unlessFaulty);
    if (ours !== undefined && (await job.database.same(query, ours).catch(unlessUnanswered))) return { keys, reads };
  }
  const why = untyped
    ? `its column ${untyped} has no value yet to tell its type by`
    : 'a source would not read it as DuckDB does';
  const naming = another ? undefined : await restoredNames(job, query, read);
  return { sql: withPathsMoved(job, naming ? `select * replace (${naming})\nfrom ${location}` : query), why, reads };
}

/** The query with its relative paths as the new project has to write them. */
export function withPathsMoved(job: Job, sql: string): string {
  return findFileReads(sql).reduceRight((text, { argument: { start, end }, paths }) => {
    const listed = paths?.map((path) => quoteText(relocated(job, path))).join(', ');
    return listed === undefined
      ? text
      : text.slice(0, start) + (text[start] === '[' ? `[${listed}]` : listed) + text.slice(end);
  }, sql);
}

/** A seed's file is the new project's own from now on. */
function placeOf({ target, seedFiles }: Job, path: string): string {
  const place = resolvePath(target.dataFolder, path);
  return seedFiles.get(place) ?? place;
}

/** A path or a glob of dbt's, as the new project has to write it. */
export function relocated(job: Job, path: string): string {
  if (!isRelativePath(path)) return path;
  const [fixed, rest] = splitGlob(path);
  const moved = fromProject(job, placeOf(job, fixed)).replace(/[*?[]/g, '[$&]');
  return rest === '' ? moved : `${moved}/${rest}`;
}

/** The folder that holds what all of these name. One such as `year=2024` gives a column, so it stays below. */
function folderOf(job: Job, paths: readonly string[]): string {
  const places = paths.map((path) => {
    const [fixed, rest] = splitGlob(path);
    return rest === '' ? dirname(placeOf(job, fixed)) : placeOf(job, fixed);
  });
  let [folder = ''] = places;
  const holdsAll = (): boolean => places.every((place) => relative(folder, place).split(sep)[0] !== '..');
  while ((!holdsAll() || basename(folder).includes('=')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

function filesKeys(job: Job, paths: readonly string[]): Entry['files'] {
  const folder = folderOf(job, paths);
  const match = paths.map((path) => {
    const [fixed, rest] = splitGlob(path);
    return join(relative(folder, placeOf(job, fixed)), rest).replaceAll(sep, '/');
  });
  return {
    folder: fromProject(job, folder, paths[0]),
    match: match.length === 1 ? match[0] : match,
    ...(paths.some((path) => splitGlob(path)[1] !== '') && { if_gone: 'drop' }),
  };
}

function hasPlainOptions(location: string): boolean {
  const code = codeIn(location);
  return (
    code.at(-1)?.word === ')' &&
    code.every(({ word }, i) => !/^:?=$/.test(code[i + 1]?.word ?? '') || PLAIN_OPTIONS.test(word))
  );
}

/** DuckDB takes a column with no values for text, and for what it is once it has some. A source's types stay. */
async function untypedColumn(
  { database }: Job,
  query: string,
  columns: readonly Described[],
): Promise<string | undefined> {
  const counts = columns.map(({ name }, i) => `count(${quoteName(name)}) as values_${i}`);
  const [row] = await database.session.rows(`select ${counts.join(', ')} from (${query})`);
  return columns.find(({ type }, i) => /^(VARCHAR|JSON|"?NULL"?)$/.test(type) && Number(row?.[`values_${i}`]) === 0)
    ?.name;
}

/** For `filename = true`: SQL that makes of the new path the one that dbt's rows have. */
async function restoredNames(job: Job, query: string, read?: FileRead): Promise<string | undefined> {
  const { naming, paths } = read ?? {};
  if (!naming || !paths?.every(isRelativePath)) return undefined;
  const [column, folder] = [quoteName(naming.column), folderOf(job, paths)];
  const [row] = await job.database.session.rows(`select ${column} as name from (${query}) limit 1`);
  const name = String(row?.name ?? paths[0]);
  const start = name.slice(0, -relative(folder, resolvePath(job.target.dataFolder, name)).length);
  const last = basename(folder).replace(/[^\p{L}\p{N}_]/gu, '\\$&');
  return `regexp_replace(${column}, ${quoteText(`^((.*/)?${last}/|(\\.\\./)+)`)}, ${quoteText(start)}) as ${column}`;
}

/** The `read` keys to try: those that the call to DuckDB's reader states, then with what it guesses. */
function readings(location: string, isText: boolean): object[] {
  const code = codeIn(location);
  const option = (names: string): string | undefined => {
    const isNamed = (i: number): boolean =>
      names.split('|').includes(code[i]?.word ?? '') && /^:?=$/.test(code[i + 1]?.word ?? '');
    const literal = code.find(({ kind }, i) => kind === 'text' && isNamed(i - 2))?.text;
    return literal?.slice(1, -1).replaceAll("''", "'").replace('\\t', '\t');
  };
  const [delimiter, marker, mark] = [option('delim|sep'), option('nullstr'), option('decimal_separator')];
  const stated = {
    provenance: false,
    ...(isText && { trim: false }),
    ...(delimiter && { delimiter }),
    ...(marker && { null_values: [marker] }),
    ...(mark && { decimal_mark: mark }),
  };
  const strict = { decimal_mark: '.', total_line: 'keep', timezone: 'UTC', ...stated };
  return isText ? [stated, { ...strict, date_order: 'dmy' }, { ...strict, date_order: 'mdy' }] : [stated];
}

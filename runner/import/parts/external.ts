import { rmSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import * as v from 'valibot';
import { TaxiError } from '../../base/errors.ts';
import { codeIn, isCode, tokenize } from '../../base/lexer.ts';
import { quoteText, subquery } from '../../base/sql.ts';
import {
  checkSourceTable,
  sourceColumnEntries,
  type SourceTable,
  sourceTableEntries,
} from '../../sources/declare/spec.ts';
import { discoverSources } from '../../sources/find/discover.ts';
import { absentColumns } from '../../sources/find/peek.ts';
import { localRawFolder } from '../../sources/find/raw-folder.ts';
import { readSourceFile } from '../../sources/read.ts';
import { reasonOf } from '../dbt/database.ts';
import { type Job, labelOf } from '../job.ts';
import { asFileName, type Entry } from '../output.ts';
import type { Table } from '../templates/relations.ts';
import { IMPORTED, RAW, sourceColumn, storeRows } from './stored.ts';

export const READER = /^(read_(csv|parquet|json|ndjson)(_auto)?|parquet_scan)$/i;

const textOf = (literal: string): string => literal.slice(1, -1).replaceAll("''", "'");

/** The paths in `'a.csv'`, `read_csv('a/*.csv', …)` or `read_csv(['a.csv', 'b.csv'], …)`. */
export function pathsIn(location: string): string[] {
  const tokens = tokenize(location).filter(isCode);
  const [first] = tokens;
  if (tokens.length === 1) return first?.kind === 'text' ? [textOf(first.text)] : [];
  if (!READER.test(first?.text ?? '')) return [];
  const end = tokens[2]?.text === '[' ? tokens.findIndex(({ text }) => text === ']') + 1 : 3;
  if (![',', ')'].includes(tokens[end]?.text ?? '')) return [];
  return tokens.slice(2, end).flatMap(({ kind, text }) => (kind === 'text' ? [textOf(text)] : []));
}

export function isRemote(location: string): boolean {
  return /'\w{2,}:\/\//.test(location);
}

/**
 * Declares a source that dbt reads from files. The files are copied if our reader gives the same rows from them, so that
 * more can be added. Otherwise DuckDB's reading of them is stored.
 */
export async function carryFiles(job: Job, table: Table): Promise<Partial<Entry>> {
  const { database, project } = job;
  const columns = await database.describe(`from ${table.spelled}`);
  // dbt runs in its project's folder, so there a file's name does not start with that folder.
  const prefix = quoteText(project.root + sep);
  const isNamed =
    columns.some(({ name, type }) => name === 'filename' && type === 'VARCHAR') &&
    !pathsIn(table.spelled).some(isAbsolute);
  const rows = `select * ${isNamed ? `replace (replace(filename, ${prefix}, '') as filename)` : ''} from ${table.spelled}`;

  const folder = job.output.freeName('raw folder', [table.source ?? '', table.name].map(asFileName).join('/'));
  const match = await copyFiles(job, pathsIn(table.spelled), folder);
  const declared = columns.map(sourceColumn);
  const isText = !match.every((pattern) => /\.parquet$/i.test(pattern));
  for (const read of match.length > 0 ? readings(table.spelled, isText) : []) {
    const keys = { files: { match: match.length === 1 ? match[0] : match }, read, columns: declared };
    if (await readsAs(job, keys, rows)) return keys;
  }
  rmSync(join(job.output.root, RAW, folder), { recursive: true, force: true });
  const stored = await storeRows(job, rows, [
    IMPORTED,
    'main',
    job.output.freeName(`source ${IMPORTED}`, asFileName(folder)),
  ]);
  job.note(
    'changed',
    labelOf(table),
    `a source here cannot be declared to read as ${table.spelled.replace(/\s+/g, ' ')} does, so its rows are stored in ${RAW}/${IMPORTED}.duckdb, and do not follow the files`,
  );
  return stored;
}

/** Copies what the globs find, with the folders below their fixed part. Gives patterns for the copies. */
async function copyFiles(
  { database, project, output }: Job,
  globs: readonly string[],
  folder: string,
): Promise<string[]> {
  const patterns: string[] = [];
  for (const glob of globs) {
    const parts = glob.split(/[/\\]/);
    // A folder such as `year=2024` gives a column, and has to come along.
    const wild = parts.findIndex((part) => /[*?[=]/.test(part));
    const fixed = wild < 0 ? parts.length - 1 : wild;
    const base = resolve(project.root, parts.slice(0, fixed).join('/') || (fixed > 0 ? '/' : '.'));
    for (const { file } of await database.session.rows(`from glob(${quoteText(glob)})`)) {
      const path = resolve(project.root, String(file));
      if (relative(base, path).startsWith('..')) return [];
      output.copy(path, `${RAW}/${folder}/${relative(base, path)}`);
    }
    patterns.push([folder, ...parts.slice(fixed)].join('/'));
  }
  return patterns;
}

/** The `read` keys to try: those that the call to DuckDB's reader states, then with what it guesses. */
function readings(location: string, isText: boolean): object[] {
  const code = codeIn(location);
  const option = (names: string): string | undefined => {
    const isNamed = (i: number): boolean =>
      names.split('|').includes(code[i]?.word ?? '') && /^:?=$/.test(code[i + 1]?.word ?? '');
    const literal = code.find(({ kind }, i) => kind === 'text' && isNamed(i - 2))?.text;
    return literal && textOf(literal).replace('\\t', '\t');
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

async function readsAs(job: Job, keys: Partial<Entry>, rows: string): Promise<boolean> {
  const { duck, scratch } = job;
  const parsed = v.safeParse(
    v.object({ ...sourceTableEntries, columns: v.array(v.object(sourceColumnEntries)) }),
    keys,
  );
  if (!parsed.success) return false;
  const place = { file: RAW };
  const { columns, ...options } = parsed.output;
  const table: SourceTable = {
    id: 'a.b',
    source: 'a',
    name: 'b',
    place,
    group: {},
    options,
    columns: columns.map((each) => ({ ...each, place })),
  };
  const raw = localRawFolder(join(job.output.root, RAW));
  const context = { duck, raw, scratch, quarantine: scratch, ingestedAt: '1970-01-01 00:00:00' };
  try {
    if (checkSourceTable(table).length > 0) return false;
    const { files } = await discoverSources(raw, [table], (_, file) => absentColumns(table, file, context));
    const queries: string[] = [];
    for (const file of files.get(table.id) ?? []) queries.push((await readSourceFile(table, file, context)).sql);
    return queries.length > 0 && (await job.database.same(rows, queries.map(subquery).join(' union all ')));
  } catch (error) {
    if (!(error instanceof TaxiError)) reasonOf(error);
    return false;
  }
}

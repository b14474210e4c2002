import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { sqlType } from '../base/columns.ts';
import { Failure, type Problem } from '../base/errors.ts';
import { type Dialect, quoteName, quoteText, quoteValue, subquery } from '../base/sql.ts';
import type { Duck } from '../engine/duckdb/duck.ts';
import {
  declaredColumn,
  declaredType,
  INGESTED_AT,
  provenanceColumns,
  quarantines,
  SOURCE_FILE,
  SOURCE_ROW,
  type SourceColumn,
  type SourceTable,
} from './declare/spec.ts';
import { parseType } from './declare/types.ts';
import { type Currencies, type Drift, FileDrift, judge } from './drift/file-drift.ts';
import { SourceWatch } from './drift/source-watch.ts';
import type { FileWithLogs, SourceFile } from './find/discover.ts';
import { baseName, periodOf } from './find/names.ts';
import { partitionValue } from './find/partitions.ts';
import type { RawFolder } from './find/raw-folder.ts';
import { collectWarnings, type Input, ROW, type Wanted } from './formats/input.ts';
import { namingFile, scratchFile } from './formats/open.ts';
import { loadFile } from './load/parts.ts';

export interface ReadContext {
  readonly duck: Duck;
  readonly raw: Pick<RawFolder, 'localPath'>;
  /** A folder for temporary files. The query needs them; the caller removes them. */
  readonly scratch: string;

  /** `YYYY-MM-DD HH:MM:SS` in UTC. */
  readonly ingestedAt: string;
  /** Without it, a file is not compared with the source's others. */
  readonly watch?: SourceWatch;
  /** Where hints send the user for the keys of `read`, if that is not the declaration. */
  readonly optionsAt?: string;
}

export interface SourceRows {
  /** A DuckDB query with exactly the table's `sourceColumns`. */
  readonly sql: string;
  readonly rows: number;
  readonly quarantined?: { readonly rows: number; readonly path: string };
  readonly warnings: Problem[];
  /** How it differs from its declaration, whether or not that is said. */
  readonly drift?: readonly Drift[];
  readonly currencies?: Currencies;
  /** Turns a failure of the query into the refusal that names the row, if this file is at fault. */
  explain?(error: unknown): Promise<Failure | undefined>;
}

/** Reads a file against its table's declaration, or throws a `Failure` that says why it cannot be. */
export async function readSourceFile(table: SourceTable, file: SourceFile, context: ReadContext): Promise<SourceRows> {
  if (file.refusal) throw new Failure(file.refusal);
  const { warn, warnings } = collectWarnings();
  const drift = new FileDrift(table);
  const declared = sourceInput(table, await localPathOf(file, context), file.path, warn);
  const input = { ...declared, drift, optionsAt: context.optionsAt ?? declared.optionsAt };
  const period = periodOf(file.path, table.options.files.monthly);
  const quarantine = quarantines(table) ? scratchFile(context, 'csv') : undefined;
  const given = givenValues(table, file, declared);
  const loaded = await loadFile({
    input,
    columns: wantedColumns(table, file),
    duck: context.duck,
    scratch: context.scratch,
    period,
    quarantine,
    closingHint: `To load the good rows and set the others aside, give ${table.id} \`on_bad_rows: quarantine\`.`,
  }).catch((error: unknown) => Promise.reject(namingFile(input, error)));
  const judged = await judgeDrift(table, file, loaded.rows + loaded.quarantined, drift, context);

  const sql = withProvenance(table, file, given, loaded.sql, context.ingestedAt);
  const quarantined = quarantine && loaded.quarantined > 0 ? { rows: loaded.quarantined, path: quarantine } : undefined;
  return {
    sql,
    rows: loaded.rows,
    quarantined,
    ...judged,
    warnings: [...warnings, ...judged.warnings],
    explain: loaded.explain,
  };
}

/** The warnings for how a file differs from its declaration and from the source's other files, or its refusal. */
export async function judgeDrift(
  table: SourceTable,
  file: SourceFile,
  rows: number,
  drift: FileDrift,
  { watch = new SourceWatch(table, []) }: Pick<ReadContext, 'watch'>,
): Promise<Pick<SourceRows, 'warnings' | 'drift' | 'currencies'>> {
  const currencies = drift.currencies();
  const found = [...drift.found(), ...(await watch.compare(file, rows, currencies))];
  return { warnings: judge(table, found), drift: found, currencies };
}

/** SQL for each column that the file's path fills, by its name or by a folder. */
export function givenValues(
  table: SourceTable,
  file: SourceFile,
  input: Input,
  dialect: Dialect = 'duckdb',
): Map<string, string> {
  const period = periodOf(file.path, table.options.files.monthly);
  const partition = new Map(Object.entries(file.partition ?? {}));
  return new Map(
    table.columns.flatMap((column) => {
      const { name, from_name: part } = column;
      const [wanted, folder] = [asWanted(table, column), partition.get(name)];
      if (part) return [[name, `cast(${quoteValue(period?.[part])} as ${sqlType(wanted.type, dialect)})`]];
      return folder === undefined ? [] : [[name, partitionValue(input, wanted, folder, dialect)]];
    }),
  );
}

/** A query of the table's `sourceColumns`, from the `given` ones and a query of those that a file holds and its rows' numbers. */
export function withProvenance(
  table: SourceTable,
  file: SourceFile,
  given: ReadonlyMap<string, string>,
  sql: string,
  ingestedAt: string,
  dialect: Dialect = 'duckdb',
): string {
  const list = table.columns.map(
    ({ name }) => (given.has(name) ? `${given.get(name)} as ` : '') + quoteName(name, dialect),
  );
  if (provenanceColumns(table).length === 0) return `select ${list.join(', ')} from ${subquery(sql)}`;
  return `select ${list.join(', ')}, ${quoteText(file.path, dialect)} as ${SOURCE_FILE}, ${ROW} as ${SOURCE_ROW},
    cast(${quoteText(ingestedAt)} as timestamp) as ${INGESTED_AT} from ${subquery(sql)}`;
}

export function sourceInput(table: SourceTable, path: string, file: string, warn: Input['warn']): Input {
  const { read: options, database } = table.options;
  return { path, file, options, optionsAt: `under \`read\` of ${table.id}`, isFetched: database !== undefined, warn };
}

/** The columns to take from a file's content. It must have one at least, whatever its folders give. */
export function wantedColumns(table: SourceTable, file?: SourceFile): Wanted[] {
  const all = table.columns.filter((column) => !column.from_name).map((column) => asWanted(table, column));
  const rest = all.filter(({ name }) => !Object.hasOwn(file?.partition ?? {}, name));
  return rest.length > 0 ? rest : all;
}

function asWanted({ options }: SourceTable, column: SourceColumn): Wanted {
  const { name, data_type: declared, aliases, required, json_path: jsonPath, null_values: nullValues } = column;
  const native = parseType(declared) === undefined ? declaredColumn(name, declared) : undefined;
  const where = options.read.json_rows === undefined ? { paths: jsonPath } : { jsonPath };
  return { name, type: declaredType(declared), aliases, required, ...where, nullValues, native };
}

/** DuckDB looks for a database's log beside it, and a bucket's files are each copied to a folder of their own. */
export async function localPathOf(file: FileWithLogs, context: Pick<ReadContext, 'raw' | 'scratch'>): Promise<string> {
  const path = await context.raw.localPath(file);
  const logs: { from: string; ending: string }[] = [];
  for (const log of file.logs ?? []) {
    logs.push({ from: await context.raw.localPath(log), ending: log.path.slice(file.path.length) });
  }
  if (logs.every(({ from, ending }) => from === path + ending)) return path;
  const together = join(scratchFile(context, 'database'), baseName(file.path));
  for (const { from, ending } of [{ from: path, ending: '' }, ...logs]) await cp(from, together + ending);
  return together;
}

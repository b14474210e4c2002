import { type Column, type Row, sqlType, unusedName } from '../../base/columns.ts';
import { quoteName, quoteText, subquery } from '../../base/sql.ts';
import { fromStored } from '../../base/stored-values.ts';
import type { ColumnStats, PartitionValues, WriteSpec, WrittenFile } from '../engine.ts';

/** DuckDB writes a file's rows, and skips them when it reads, in groups of this many. */
export const ROW_GROUP_ROWS = 122_880;

export interface Connection {
  readonly catalog: string;

  run(sql: string): Promise<void>;
  rows(sql: string): Promise<Row[]>;
  job(sql: string): Promise<Row[]>;
  close(): Promise<void>;
}

/** One row of `COPY … (RETURN_STATS)`. */
interface CopyResult {
  readonly filename: string;
  readonly count: number;
  readonly file_size_bytes: number;
  readonly column_statistics: Record<string, Partial<Record<'min' | 'max' | 'null_count' | 'has_nan', string>>>;
  readonly partition_keys: Record<string, string | null> | null;
}

export async function writeOneFile(
  connection: Connection,
  query: string,
  path: string,
  partition: PartitionValues,
  spec: WriteSpec,
): Promise<WrittenFile[]> {
  const place = spec.ordered && spec.partitionBy.length + spec.sortBy.length > 0 ? [placeColumn(spec)] : [];
  const [keys, list] = [[...sortKeys(spec), ...place], place.length > 0 ? `* exclude (${place.join()})` : '*'];
  const sorted = keys.length === 0 ? query : `select ${list} from ${subquery(query)} order by ${keys.join(', ')}`;
  const results = await copy(
    connection,
    sorted,
    path,
    spec,
    `preserve_order ${keys.length > 0 || spec.ordered === true}`,
  );
  return results.map((result) => toWrittenFile(result, partition, spec));
}

/** Files of about `fileRows` rows. The sort is not kept within a file, but each gets a stretch of it. */
export async function writeFiles(connection: Connection, query: string, spec: WriteSpec): Promise<WrittenFile[]> {
  const keys =
    spec.clusterBy === undefined ? [] : sortKeys({ ...spec, sortBy: [{ column: spec.clusterBy, descending: false }] });
  const clustered =
    keys.length > 0 && spec.sortBy.length === 0 ? `from ${subquery(query)} order by ${keys.join()}` : query;
  const order = spec.sortBy.length === 0 ? '' : `, order_by (${sortKeys(spec).join(', ')})`;
  const results = await copy(connection, clustered, spec.folder, spec, `${fileSize(spec)}${order}`);
  return results.map((result) => toWrittenFile(result, {}, spec));
}

function fileSize({ fileRows = 0, rowGroupSize = ROW_GROUP_ROWS }: WriteSpec): string {
  return `row_groups_per_file ${Math.max(1, Math.round(fileRows / rowGroupSize))}`;
}

/** All partitions by one query. Each file is in the order of `sortBy`. */
export async function writePartitions(connection: Connection, typed: string, spec: WriteSpec): Promise<WrittenFile[]> {
  // DuckDB reports partition values as it spells them in folder names, where a text can look like a null. Columns of
  // our own, with a letter before each text, keep the two apart.
  const prefix = unusedName('__partition_', spec.columns);
  const partitions = partitionColumns(spec).map((column, i) => ({ ...column, alias: `${prefix}${i}` }));
  const aliased = partitions.map(
    ({ name, type, alias }) => `${goesAsText(type) ? "'v' || " : ''}${quoteName(name)} as ${alias}`,
  );
  const aliases = partitions.map((column) => column.alias).join(', ');
  const order = spec.sortBy.length === 0 ? '' : `, order_by (${sortKeys(spec).join(', ')})`;
  const query = `select * exclude (${partitionList(spec)}), ${aliased.join(', ')} from ${subquery(typed)}`;
  // Numbered files in one folder: a folder for each partition costs more to make and delete than a small file does.
  const layout = `partition_by (${aliases}), hive_file_pattern false${order || (spec.fileRows ? `, ${fileSize(spec)}` : '')}`;
  await connection.run(setFlushThreshold(spec));
  const results = await copy(connection, query, spec.folder, spec, layout);
  return results.map((result) => {
    const values = partitions.map(({ name, type, alias }) => {
      const text = result.partition_keys?.[alias] ?? null;
      if (text === null || text === 'NULL' || text === '__HIVE_DEFAULT_PARTITION__') return [name, null] as const;
      return [name, goesAsText(type) ? text.slice(1) : text] as const;
    });
    return toWrittenFile(result, Object.fromEntries(values), spec);
  });
}

/**
 * DuckDB copies and sorts a partition a second time if it has fewer rows than this threshold. But once the average one has
 * twice as many, DuckDB writes before it has all rows, which cuts partitions up. So just over half a large one is best.
 */
function setFlushThreshold({ partitionRows = 0, sortBy }: WriteSpec): string {
  const [name, rows] = ['partitioned_write_flush_threshold', Math.round(partitionRows * 0.6)];
  // A query may give far more rows than expected. Sorted partitions are then mended, and others keep their small row groups.
  const fewest = sortBy.length > 0 ? 1024 : ROW_GROUP_ROWS / 4;
  // The session may have written another table before.
  const reset = `reset session ${name}`;
  return rows < fewest ? reset : `${reset}; set session ${name} = least(current_setting('${name}'), ${rows})`;
}

async function copy(
  connection: Connection,
  query: string,
  to: string,
  spec: WriteSpec,
  option: string,
): Promise<CopyResult[]> {
  const options = ['format parquet', 'return_stats', option, `compression ${quoteText(spec.compression ?? 'snappy')}`];
  // Its lowest level is about as fast as Snappy, and the default one gains little more.
  if (spec.compression === 'zstd') options.push('compression_level 1');
  if (spec.rowGroupSize !== undefined) options.push(`row_group_size ${spec.rowGroupSize}`);
  const results = await connection.job(`copy ${subquery(query)} to ${quoteText(to)} (${options.join(', ')})`);
  return (results as unknown as CopyResult[]).filter((result) => result.count > 0);
}

function toWrittenFile(result: CopyResult, partition: PartitionValues, spec: WriteSpec): WrittenFile {
  const stats = spec.columns.flatMap(({ name }): [string, ColumnStats][] => {
    const found = result.column_statistics[quoteName(name)];
    if (found === undefined) return [];
    const nulls = found.null_count === undefined ? undefined : Number(found.null_count);
    // A NaN sorts above every number but is left out of the maximum.
    return [[name, found.has_nan === 'true' ? { nulls } : { min: found.min, max: found.max, nulls }]];
  });
  return {
    location: result.filename,
    partition,
    rows: result.count,
    bytes: result.file_size_bytes,
    stats: Object.fromEntries(stats),
  };
}

/** A fraction too, or -0.0 would land in the partition of 0.0. */
function goesAsText(type: Column['type']): boolean {
  return type === 'string' || type === 'double' || type === 'float';
}

function sortKeys({ sortBy, columns }: WriteSpec): string[] {
  return sortBy.map(({ column: key, descending }) => {
    const column = columns.find((each) => each.name === key);
    const value = column ? fromStored(quoteName(key), column) : quoteName(key);
    // DuckDB gives a plain column back from its sort key, in which -0.0 has become 0.0.
    const hasFraction = /"(double|float)"/.test(JSON.stringify(column?.type ?? ''));
    return `${hasFraction ? `[${value}][1]` : value} ${descending ? 'desc' : 'asc'} nulls last`;
  });
}

export function partitionColumns(spec: WriteSpec): Column[] {
  return spec.partitionBy.flatMap((name) => spec.columns.filter((column) => column.name === name));
}

/** A condition that the rows of one partition meet. */
export function isInPartition(partition: PartitionValues, spec: WriteSpec): string {
  const matches = partitionColumns(spec).map(({ name, type }) => {
    const value = partition[name] ?? null;
    return `${quoteName(name)} ${value === null ? 'is null' : `= cast(${quoteText(value)} as ${sqlType(type)})`}`;
  });
  return matches.join(' and ');
}

export function partitionList(spec: WriteSpec): string {
  return spec.partitionBy.map((name) => quoteName(name)).join(', ');
}

/** Numbers the rows of an ordered query that are to be sorted or partitioned. */
export function placeColumn({ columns }: WriteSpec): string {
  return unusedName('__place', columns);
}

import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { type Column, type Row, sqlType, typeName } from '../../base/columns.ts';
import { Failure } from '../../base/errors.ts';
import { quoteName, subquery } from '../../base/sql.ts';
import { needsDuckDb } from '../../base/stored-values.ts';
import type { ColumnStats, WriteSpec, WrittenFile } from '../engine.ts';
import { checkPartitionValues } from '../partitions.ts';
import { SHARED_STORAGE_HINT } from './errors.ts';
import { fromHadoopUri, toHadoopPath } from './locations.ts';
import { type SparkPlan, project, type Query, SAVE_MODE_ERROR_IF_EXISTS, sqlQuery } from './protocol.ts';
import { readParquet } from './scan.ts';

interface Connection {
  run(plan: SparkPlan, sql: string): Promise<Row[]>;
  rows(sql: string): Promise<Row[]>;
  /** Gives a query a name that SQL can use. */
  nameOf(query: Query): Promise<string>;
}

const quote = (name: string): string => quoteName(name, 'spark');
const aliasOf = (index: number): string => `__partition_${index}`;

/** The types whose text is the same in both engines, or reads back as the same value. */
const BOUNDED = /^(byte|short|integer|long|float|double|decimal.*|date|timestamp.*|string)$/;

export async function writeParquet(connection: Connection, sql: string, spec: WriteSpec): Promise<WrittenFile[]> {
  const unwritable = spec.columns.filter(needsDuckDb).map((column) => ({
    message: `column "${column.name}" has the type ${typeName(column)}, which only the DuckDB engine can store`,
    hint: 'Cast it to a text, a number or a TIMESTAMP.',
  }));
  if (unwritable.length > 0) throw new Failure(unwritable);
  const query = arranged(sql, spec);
  const options: Record<string, string> = { compression: spec.compression ?? 'snappy' };
  if (spec.rowGroupSize !== undefined) options['parquet.block.row.count.limit'] = String(spec.rowGroupSize);
  const writeOperation = {
    input: sqlQuery(query),
    source: 'parquet',
    path: toHadoopPath(spec.folder),
    mode: SAVE_MODE_ERROR_IF_EXISTS,
    partitioningColumns: spec.partitionBy.map((_, i) => aliasOf(i)),
    options,
  };
  await connection.run({ command: { writeOperation } }, query);
  if (isAbsolute(spec.folder) && !existsSync(spec.folder)) {
    throw new Failure({ message: `Spark wrote ${spec.folder}, but it is not there`, hint: SHARED_STORAGE_HINT });
  }
  const written = await describeFiles(connection, spec);
  checkPartitionValues(written, spec);
  return written;
}

/**
 * The rows as they are to lie in files. Rebalancing gives each partition few files, and splits one that is too large
 * for a task. Spark's folder names would confuse the empty text with null, so it partitions by columns of our own.
 */
function arranged(sql: string, { columns, partitionBy, sortBy, ordered }: WriteSpec): string {
  const cast = ({ name, type }: Column): string => `cast(${quote(name)} as ${sqlType(type, 'spark')})`;
  const stored = columns.filter((column) => !partitionBy.includes(column.name));
  const partitions = partitionBy.flatMap((name) => columns.filter((column) => column.name === name));
  const list = [
    ...stored.map((column) => `${cast(column)} as ${quote(column.name)}`),
    ...partitions.map(
      (column, i) => `coalesce('v' || url_encode(${textOf(cast(column), column)}), 'n') as ${aliasOf(i)}`,
    ),
  ];
  const aliases = partitions.map((_, i) => aliasOf(i));
  const keys = sortBy
    .filter((key) => !partitionBy.includes(key.column))
    .map((key) => `${quote(key.column)} ${key.descending ? 'desc' : 'asc'} nulls last`);
  if (ordered) {
    const placed = `select ${list.join(', ')}, monotonically_increasing_id() as __place from ${subquery(sql)}`;
    const gathered = `select /*+ repartition(${aliases.join(', ') || 1}) */ * from (${placed})`;
    return `select * except (__place) from (select * from (${gathered}) sort by ${[...aliases, ...keys, '__place'].join(', ')})`;
  }
  const hint = aliases.length === 0 ? 'rebalance' : `rebalance(${aliases.join(', ')})`;
  const balanced = `select /*+ ${hint} */ * from (select ${list.join(', ')} from ${subquery(sql)})`;
  // With the partition first, the writer finds the order that it needs and does not sort again.
  return keys.length === 0 ? balanced : `select * from (${balanced}) sort by ${[...aliases, ...keys].join(', ')}`;
}

/** Spark tells nothing about the files that it wrote, so it is asked to read them. One row a file comes back. */
async function describeFiles(connection: Connection, spec: WriteSpec): Promise<WrittenFile[]> {
  const stored = spec.columns.filter((column) => !spec.partitionBy.includes(column.name));
  const aliases = spec.partitionBy.map((_, i) => aliasOf(i));
  const scan = readParquet([spec.folder], [...stored, ...aliases.map((name) => ({ name, type: 'string' }))]);
  const files = await connection.nameOf(
    project(scan, ['*', '_metadata.file_path as __file', '_metadata.file_size as __bytes']),
  );
  const list = [
    '__file',
    '__bytes',
    ...aliases,
    'count(*) as row_count',
    ...stored.flatMap((column, i) => {
      const name = quote(column.name);
      if (typeof column.type !== 'string') return [];
      const bounds = BOUNDED.test(column.type) ? ['min', 'max'] : [];
      return [`count(${name}) as count_${i}`, ...bounds.map((f) => `${textOf(`${f}(${name})`, column)} as ${f}_${i}`)];
    }),
  ];
  const rows = await connection.rows(`select ${list.join(', ')} from ${files} group by all`);
  return rows.map((row) => ({
    location: fromHadoopUri(String(row.__file)),
    partition: Object.fromEntries(spec.partitionBy.map((name, i) => [name, partitionValue(String(row[aliasOf(i)]))])),
    rows: Number(row.row_count),
    bytes: Number(row.__bytes),
    stats: Object.fromEntries(
      stored.flatMap(({ name, type }, i) => (typeof type === 'string' ? [[name, statsOf(row, i, type)]] : [])),
    ),
  }));
}

function statsOf(row: Row, index: number, type: string): ColumnStats {
  const [min, max] = [row[`min_${index}`], row[`max_${index}`]];
  const nulls = Number(row.row_count) - Number(row[`count_${index}`]);
  if (typeof min !== 'string' || typeof max !== 'string') return { nulls };
  const unbounded = /^(float|double)$/.test(type) && ![min, max].every((bound) => Number.isFinite(Number(bound)));
  return unbounded ? { nulls } : { min, max, nulls };
}

function textOf(value: string, { type }: Column): string {
  return type === 'timestamp' ? `cast(${value} as string) || '+00'` : `cast(${value} as string)`;
}

function partitionValue(encoded: string): string | null {
  return encoded === 'n' ? null : decodeURIComponent(encoded.slice(1).replaceAll('+', ' '));
}

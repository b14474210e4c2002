import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { quoteName, quoteText, subquery } from '../../base/sql.ts';
import { byBytes, toStored } from '../../base/stored-values.ts';
import { SqlError, type WriteSpec, type WrittenFile } from '../engine.ts';
import { checkPartitionValues } from '../partitions.ts';
import {
  type Connection,
  isInPartition,
  partitionList,
  placeColumn,
  writeFiles,
  writeOneFile,
  writePartitions,
} from './copy.ts';
import { writeSortedPartitions } from './sorted-partitions.ts';

const STRAY = 'a row is in another partition';

export async function writeParquet(
  connection: Connection,
  connectAnother: () => Promise<Connection>,
  sql: string,
  spec: WriteSpec,
): Promise<WrittenFile[]> {
  const casts = spec.columns.map((column) => {
    const value = toStored(quoteName(column.name), column);
    return `${spec.partitionBy.includes(column.name) ? byBytes(value, column) : value} as ${quoteName(column.name)}`;
  });
  const isRearranged = spec.partitionBy.length + spec.sortBy.length > 0;
  if (spec.ordered && isRearranged) casts.push(`row_number() over () as ${placeColumn(spec)}`);
  const typed = `select ${casts.join(', ')} from ${subquery(sql)}`;
  mkdirSync(spec.partitionBy.length === 0 ? dirname(spec.folder) : spec.folder, { recursive: true });
  if (spec.partitionBy.length === 0 && spec.fileRows && !spec.ordered) return writeFiles(connection, typed, spec);
  if (spec.partitionBy.length === 0) return writeOneFile(connection, typed, `${spec.folder}.parquet`, {}, spec);
  const written =
    (await writeExpected(connection, typed, spec)) ??
    (await (spec.sortBy.length === 0 && !spec.ordered
      ? writePartitions(connection, typed, spec)
      : writeSortedPartitions(connection, connectAnother, typed, spec)));
  checkPartitionValues(written, spec);
  return written;
}

/** Writes the expected partition as one file. Undefined if none is expected, or a row of another turns up. */
async function writeExpected(
  connection: Connection,
  typed: string,
  spec: WriteSpec,
): Promise<WrittenFile[] | undefined> {
  if (!spec.expected) return undefined;
  const check = `case when ${isInPartition(spec.expected, spec)} then true else error(${quoteText(STRAY)}) end`;
  const query = `select * exclude (${partitionList(spec)}) from ${subquery(typed)} where ${check}`;
  return writeOneFile(connection, query, `${spec.folder}.parquet`, spec.expected, spec).catch((error: unknown) => {
    if (error instanceof SqlError && error.message === STRAY) return undefined;
    throw error;
  });
}

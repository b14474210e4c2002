import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { groupBy, settleAll } from '../../base/promises.ts';
import { quoteFilePath, quoteName } from '../../base/sql.ts';
import { byBytes } from '../../base/stored-values.ts';
import type { PartitionValues, WriteSpec, WrittenFile } from '../engine.ts';
import {
  type Connection,
  isInPartition,
  partitionColumns,
  partitionList,
  writeOneFile,
  writePartitions,
} from './copy.ts';

/** One partition, and a query of its rows without the partition columns. */
interface Part {
  readonly partition: PartitionValues;
  readonly query: string;
}

type Connect = () => Promise<Connection>;

/** One sorted file for each partition. */
export function writeSortedPartitions(
  connection: Connection,
  another: Connect,
  typed: string,
  spec: WriteSpec,
): Promise<WrittenFile[]> {
  return (spec.ordered ? holdThenWrite : writeThenMend)(connection, another, typed, spec);
}

/** Writes all by one query, and again those that were so large that they came out in several files. */
async function writeThenMend(
  connection: Connection,
  another: Connect,
  typed: string,
  spec: WriteSpec,
): Promise<WrittenFile[]> {
  const files = await writePartitions(connection, typed, { ...spec, folder: join(spec.folder, 'together') });

  const byPartition = groupBy(files, (file) => JSON.stringify(file.partition));
  const faulty = [...byPartition.values()].filter((some) => some.length > 1);
  const parts = faulty.map((some) => ({ partition: some[0]?.partition ?? {}, query: `from ${scan(some)}` }));
  const mended = await writeEach(parts, another, spec);
  const replaced = new Set(faulty.flat());
  for (const { location } of replaced) rmSync(location);
  return [...files.filter((file) => !replaced.has(file)), ...mended];
}

function scan(files: readonly WrittenFile[]): string {
  return `read_parquet([${files.map(({ location }) => quoteFilePath(location)).join(', ')}], hive_partitioning = false)`;
}

/** Holds the rows in a table, and copies each partition by itself. DuckDB sorts partitions only by columns that it writes. */
async function holdThenWrite(
  connection: Connection,
  another: Connect,
  typed: string,
  spec: WriteSpec,
): Promise<WrittenFile[]> {
  const table = `${connection.catalog}.main.__unsorted`;
  const columns = partitionColumns(spec);
  await connection.job(`create or replace table ${table} as ${typed}`);
  const texts = columns.map(({ name }) => `${byBytes(quoteName(name), { type: 'string' })} as ${quoteName(name)}`);
  const partitions = (await connection.rows(`select distinct ${texts.join(', ')} from ${table}`)) as PartitionValues[];
  const parts = partitions.map((partition) => ({
    partition,
    query: `select * exclude (${partitionList(spec)}) from ${table} where ${isInPartition(partition, spec)}`,
  }));
  const written = await writeEach(parts, another, spec);
  await connection.run(`drop table ${table}`);
  return written;
}

async function writeEach(waiting: Part[], another: Connect, spec: WriteSpec): Promise<WrittenFile[]> {
  const written: WrittenFile[] = [];
  const work = async (): Promise<void> => {
    const own = await another();
    try {
      for (let part = waiting.pop(); part !== undefined; part = waiting.pop()) {
        const path = join(spec.folder, `${waiting.length}.parquet`);
        written.push(...(await writeOneFile(own, part.query, path, part.partition, spec)));
      }
    } finally {
      waiting.length = 0;
      await own.close();
    }
  };
  // One small sort keeps about one core busy, so several run side by side.
  await settleAll(Array.from({ length: Math.min(waiting.length, availableParallelism() + 1, 8) }, work));
  return written;
}

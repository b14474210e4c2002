import { quoteFilePath, quoteName, quoteText } from '../../base/sql.ts';
import type { Job } from '../job.ts';

/**
 * Writes the rows that a snapshot starts from, and gives the file. Parquet has no 128-bit integer, and DuckDB would
 * write a double. What is written is read back and compared.
 */
export async function writeHistory({ database, output, note }: Job, name: string, rows: string): Promise<string> {
  const file = `snapshots/history/${name}.parquet`;
  const path = output.place(file);
  const columns = await database.describe(rows);
  const select = (typeOf: (type: string) => string): string =>
    `select ${columns.map(({ name, type }) => `cast(${quoteName(name)} as ${typeOf(type)}) as ${quoteName(name)}`).join(', ')}`;
  const stored = select((type) => type.replace(/\bU?HUGEINT\b/g, 'DECIMAL(38,0)'));
  await database.session.run(`copy (${stored} from ${rows}) to ${quoteText(path)} (format parquet)`);
  const readBack = `${select((type) => type)} from read_parquet(${quoteFilePath(path)}, hive_partitioning = false)`;
  if (!(await database.same(rows, readBack)))
    note('changed', file, "Parquet cannot hold every value of this history exactly: keep dbt's database");
  return file;
}

import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { sqlType } from '../../../runner/base/columns.ts';
import { quoteRelation } from '../../../runner/base/sql.ts';
import type { BuiltNode } from '../../../runner/compile/manifest.ts';
import { declaredType } from '../../../runner/sources/declare/spec.ts';
import { pythonEnv } from '../../interop/support/python.ts';
import { benchFolder, remove, repoRoot, writeFiles } from '../folders.ts';
import { parquetTables } from '../gold.ts';
import { program } from '../measure.ts';
import { Pipeline } from '../project.ts';
import { PYSPARK } from '../versions.ts';
import type { Builder } from './builder.ts';

const CONF = {
  'spark.driver.host': '127.0.0.1',
  'spark.driver.bindAddress': '127.0.0.1',
  'spark.ui.enabled': false,
  'spark.ui.showConsoleProgress': false,
  'spark.driver.memory': '4g',
  // The tuning guide asks for two or three tasks a core; the default of 200 is for a cluster.
  'spark.sql.shuffle.partitions': 2 * availableParallelism(),
  'spark.sql.sources.parallelPartitionDiscovery.threshold': 10_000,
  'spark.sql.session.timeZone': 'UTC',
  'spark.sql.timestampType': 'TIMESTAMP_NTZ',
};

/** PySpark in local mode on all cores, running the Spark spelling of our SQL. */
export function pyspark(raw: string): Builder {
  const { python } = pythonEnv('bench-spark', [PYSPARK]);
  const pipeline = new Pipeline('spark', raw);
  const folder = benchFolder('work', 'spark');
  const out = join(folder, 'out');
  const tables = pipeline.tables.map((table) => planOf(table, pipeline, join(out, table.layer, table.name)));
  writeFiles(folder, { 'plan.json': JSON.stringify({ conf: CONF, tables }, null, 2) });
  return {
    name: 'PySpark',
    command: { argv: [python, program('spark_job.py'), 'plan.json'], cwd: folder, env: { PYSPARK_PYTHON: python } },
    prepare: () => remove(out),
    tables: parquetTables(out),
  };
}

function planOf(table: BuiltNode, pipeline: Pipeline, folder: string): object {
  const schema = (): string[] =>
    table.columns.map(({ name, dataType = 'varchar' }) => `${name} ${sqlType(declaredType(dataType), 'spark')}`);
  return {
    ...(table.type === 'seed'
      ? { csv: join(repoRoot, table.place.file), schema: schema().join(', ') }
      : { sql: pipeline.sql(table) }),
    view: quoteRelation(table.relation, 'spark'),
    stored: !pipeline.isView(table),
    folder,
    partitionBy: table.layout.partitionBy,
    sortBy: table.layout.sortBy.map((key) => key.column),
    compression: table.layout.compression ?? 'snappy',
    ...(table.exportCsv && { export: `${folder}.csv` }),
  };
}

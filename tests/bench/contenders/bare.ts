import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { quoteName, quoteRelation, quoteText, subquery } from '../../../runner/base/sql.ts';
import type { BuiltNode } from '../../../runner/compile/manifest.ts';
import { benchFolder, remove, repoRoot, writeFiles } from '../folders.ts';
import { parquetTables } from '../gold.ts';
import { type Contender, program } from '../measure.ts';
import { copyOptions, type Pipeline, sorted } from '../project.ts';
import type { Builder } from './builder.ts';

function duckdb(...args: string[]): Contender['command'] {
  return { argv: [process.execPath, program('duckdb.mjs'), ...args] };
}

export const startUp: Contender = { name: 'Node and DuckDB, start-up only', command: duckdb() };

/** The floor for any build: DuckDB reads a Parquet file and writes it again. Only the query is timed. */
export function rewrite(file: string): Contender {
  const folder = benchFolder('work', 'rewrite');
  const copy = join(folder, 'copy.parquet');
  writeFiles(folder, { 'rewrite.sql': `copy (from read_parquet(${quoteText(file)})) to ${quoteText(copy)}` });
  const command = duckdb(join(folder, 'rewrite.sql'));
  return { name: 'DuckDB, one rewrite of the file', command, prepare: () => remove(copy), secondsFrom: Number };
}

/** Our compiled SQL as one script: the same files, with no checks, log or history. */
export function bareScript(pipeline: Pipeline): Builder {
  const folder = benchFolder('work', 'bare');
  const out = join(folder, 'out');
  writeFiles(folder, {
    'build.sql': pipeline.tables.flatMap((table) => statements(table, pipeline, out)).join(';\n\n'),
  });
  return {
    name: 'the SQL as a bare script',
    command: duckdb(join(folder, 'build.sql')),
    tables: parquetTables(out),
    prepare: () => {
      remove(out);
      for (const { layer } of pipeline.tables) mkdirSync(join(out, layer), { recursive: true });
    },
  };
}

function statements(table: BuiltNode, pipeline: Pipeline, out: string): string[] {
  const sql = table.type === 'seed' ? `from ${quoteText(join(repoRoot, table.place.file))}` : pipeline.sql(table);
  const [schema, name] = [`create schema if not exists ${quoteName(table.layer)}`, quoteRelation(table.relation)];
  if (pipeline.isView(table)) return [schema, `create view ${name} as ${sql}`];

  const path = join(out, table.layer, table.name);
  const partitioned = table.layout.partitionBy.length > 0;
  const target = partitioned ? path : `${path}.parquet`;
  const options = Object.entries(copyOptions(table)).map((option) => option.join(' '));
  const files = partitioned ? join(path, '**', '*.parquet') : target;
  return [
    schema,
    `copy ${subquery(sorted(sql, table))} to ${quoteText(target)} (format parquet, ${options.join(', ')})`,
    `create view ${name} as from read_parquet(${quoteText(files)}, hive_partitioning = ${partitioned})`,
    ...(table.exportCsv ? [`copy ${name} to ${quoteText(`${path}.csv`)}`] : []),
  ];
}

import { join } from 'node:path';
import { stringify } from 'yaml';
import { quoteRelation, quoteText } from '../../../runner/base/sql.ts';
import type { BuiltNode } from '../../../runner/compile/manifest.ts';
import { pythonEnv } from '../../interop/support/python.ts';
import { benchFolder, remove, repoRoot, writeFiles } from '../folders.ts';
import { type Pipeline, sorted } from '../project.ts';
import { SQLMESH } from '../versions.ts';
import type { Builder } from './builder.ts';

/** SQLMesh with full models. It has no Parquet tables, so they are in a DuckDB file, as its docs set it up. */
export function sqlmesh(pipeline: Pipeline): Builder {
  const environment = pythonEnv('bench-sqlmesh', SQLMESH);
  const folder = benchFolder('work', 'sqlmesh');
  const database = join(folder, 'bench.duckdb');
  const connection = { type: 'duckdb', database, connector_config: { preserve_insertion_order: false } };
  const config = {
    gateways: { local: { connection } },
    default_gateway: 'local',
    model_defaults: { dialect: 'duckdb' },
    disable_anonymized_analytics: true,
  };
  writeFiles(folder, {
    'config.yaml': stringify(config),
    ...Object.fromEntries(pipeline.tables.map((table) => [`models/${table.name}.sql`, model(table, pipeline, folder)])),
  });
  return {
    name: 'SQLMesh',
    command: {
      argv: [join(environment.folder, 'bin', 'sqlmesh'), 'plan', '--auto-apply', '--no-prompts'],
      cwd: folder,
      env: { SQLMESH_HOME: join(folder, 'home') },
    },
    // Its cache of parsed models is kept, as a user's would be.
    prepare: () => remove(database),
    tables: {
      open: `attach ${quoteText(database)} as bench (read_only)`,
      from: (table) => `bench.${quoteRelation(table.relation)}`,
    },
  };
}

function model(table: BuiltNode, pipeline: Pipeline, folder: string): string {
  const name = `${table.layer}.${table.name}`;
  if (table.type === 'seed') {
    return `MODEL (name ${name}, kind SEED (path ${quoteText(join(repoRoot, table.place.file))}));\n`;
  }
  const copy = `copy (select * from @this_model) to ${quoteText(join(folder, `${table.name}.csv`))} (header)`;
  const after = table.exportCsv ? `@IF(@runtime_stage IN ('creating', 'evaluating'), ${copy});\n` : '';
  return `MODEL (name ${name}, kind ${pipeline.isView(table) ? 'VIEW' : 'FULL'});\n\n${sorted(pipeline.sql(table), table)};\n\n${after}`;
}

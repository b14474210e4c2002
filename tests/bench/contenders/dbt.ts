import { mkdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'yaml';
import type { BuiltNode, ModelNode } from '../../../runner/compile/manifest.ts';
import { pythonEnv } from '../../interop/support/python.ts';
import { benchFolder, remove, repoRoot, writeFiles } from '../folders.ts';
import { parquetTables } from '../gold.ts';
import type { Command } from '../measure.ts';
import { copyOptions, type Pipeline, sorted } from '../project.ts';
import { DUCKDB, DBT, DBT_2 } from '../versions.ts';
import type { Builder } from './builder.ts';

export interface Dbt {
  readonly name: string;
  command(folder: string, ...args: string[]): Command;
}

function install(name: string, environment: string, requirements: readonly string[]): Dbt {
  const dbt = join(pythonEnv(environment, requirements).folder, 'bin', 'dbt');
  return { name, command: (cwd, ...args) => ({ argv: [dbt, ...args, '--profiles-dir', cwd], cwd }) };
}

export const dbtCore = (): Dbt => install('dbt-duckdb', 'bench-dbt', [...DBT, DUCKDB]);
export const dbt2 = (): Dbt => install('dbt 2', 'bench-dbt2', DBT_2);

/** The two files that every dbt project here starts from. */
export function dbtSettings(output: object = {}, more: object = {}): Record<string, string> {
  const project = { name: 'bench', profile: 'bench', flags: { send_anonymous_usage_stats: false, use_colors: false } };
  const local = { type: 'duckdb', path: 'bench.duckdb', threads: availableParallelism(), ...output };
  return {
    'dbt_project.yml': stringify({ ...project, ...more }),
    'profiles.yml': stringify({ bench: { target: 'local', outputs: { local } } }),
  };
}

/** What the last dbt command in a folder did to each node. */
export function dbtResults(folder: string): { unique_id: string; status: string }[] {
  return JSON.parse(readFileSync(join(folder, 'target', 'run_results.json'), 'utf8')).results;
}

/** dbt-core with dbt-duckdb, every model an external Parquet table, and each of our data tests as a SQL test. */
export function dbtDuckdb(pipeline: Pipeline, input = 'one month'): Builder & { folder: string; test: Command } {
  const dbt = dbtCore();
  const folder = benchFolder('work', `dbt-${input.replaceAll(' ', '-')}`);
  const out = join(folder, 'out');
  const ref = ({ name }: BuiltNode): string => `{{ ref('${name}') }}`;

  const files = dbtSettings({ settings: { preserve_insertion_order: false } });
  for (const node of pipeline.manifest.nodes) {
    if (node.type === 'seed') files[`seeds/${node.name}.csv`] = readFileSync(join(repoRoot, node.place.file), 'utf8');
    if (node.type === 'model')
      files[`models/${node.name}.sql`] = config(node, pipeline, out) + sorted(pipeline.sql(node, ref), node);
    if (node.type === 'test') {
      files[`tests/${node.name}.sql`] = `{{ config(severity='${node.severity}') }}\n${pipeline.sql(node, ref)}`;
    }
  }
  writeFiles(folder, files);

  return {
    name: `${dbt.name}, ${input}`,
    folder,
    // One process for seeds and models. Its parse cache in target/ is kept, as a user's would be.
    command: dbt.command(folder, 'build', '--exclude-resource-type', 'test'),
    test: dbt.command(folder, 'test'),
    tables: parquetTables(out),
    prepare: () => {
      remove(out, join(folder, 'bench.duckdb'));
      for (const { layer } of pipeline.tables) mkdirSync(join(out, layer), { recursive: true });
    },
  };
}

function config(model: ModelNode, pipeline: Pipeline, out: string): string {
  if (pipeline.isView(model)) return `{{ config(materialized='view') }}\n`;
  const path = join(out, model.layer, model.name);
  const { partition_by: partitioned, ...options } = copyOptions(model);
  const settings = {
    materialized: 'external',
    format: 'parquet',
    location: partitioned ? path : `${path}.parquet`,
    options: { ...options, ...(partitioned && { partition_by: model.layout.partitionBy.join(',') }) },
    ...(model.exportCsv && { post_hook: `copy {{ this }} to '${path}.csv'` }),
  };
  const named = Object.entries(settings).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  return `{{ config(${named.join(', ')}) }}\n`;
}

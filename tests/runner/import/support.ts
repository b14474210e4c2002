import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importDbt } from '../../../runner/api/index.ts';
import { quoteText } from '../../../runner/base/sql.ts';
import { Duck } from '../../../runner/engine/duckdb/duck.ts';
import { tempFolder } from '../support/folders.ts';

export const ORDERS = '"shop"."main"."orders"';

/**
 * A dbt project with a manifest written as dbt would write it. Each model is its Jinja, its compiled SQL and any other
 * keys of its node. tests/interop/dbt has dbt itself write them.
 */
export function dbtProject(models, { macros = {}, settings = '', files = {}, args, sources = {}, target = '' } = {}) {
  const all = { orders: ['select 1 as id', 'select 1 as id'], ...models };
  const common = (type, name) => ({
    unique_id: `${type}.shop.${name}`,
    resource_type: type,
    package_name: 'shop',
    name,
    original_file_path: `${type}s/${name}.sql`,
  });
  const nodes = Object.entries(all).map(([name, [raw_code, compiled_code, more]]) => ({
    ...common('model', name),
    database: 'shop',
    schema: 'main',
    alias: name,
    relation_name: `"shop"."main"."${name}"`,
    config: { materialized: 'view' },
    depends_on: { nodes: raw_code.includes("'orders'") ? ['model.shop.orders'] : [] },
    raw_code,
    compiled_code,
    ...more,
  }));
  const definitions = Object.entries(macros).map(([name, macro_sql]) => ({ ...common('macro', name), macro_sql }));
  const byId = (items) => Object.fromEntries(items.map((item) => [item.unique_id, item]));
  const metadata = {
    dbt_schema_version: 'manifest/v12.json',
    project_name: 'shop',
    adapter_type: 'duckdb',
    invocation_id: '1',
  };
  return tempFolder({
    'dbt_project.yml': `name: shop\nprofile: shop\n${settings}`,
    'profiles.yml': `shop: {target: dev, outputs: {dev: {type: duckdb, path: shop.duckdb, ${target}}}}`,
    ...Object.fromEntries(
      [...nodes, ...definitions].map((each) => [each.original_file_path, each.raw_code ?? each.macro_sql]),
    ),
    'target/manifest.json': JSON.stringify({ metadata, nodes: byId(nodes), macros: byId(definitions), sources }),
    ...(args && { 'target/run_results.json': JSON.stringify({ metadata, args }) }),
    ...files,
  });
}

/** The `sources` of a manifest, with one table, and a model `seen` of all its rows. */
export function sourceAt(database, schema, name, more) {
  const [id, relation] = [`source.shop.raw.${name}`, `"${database}"."${schema}"."${name}"`];
  const common = { unique_id: id, resource_type: 'source', package_name: 'shop', original_file_path: 'models/raw.yml' };
  const source = {
    ...common,
    source_name: 'raw',
    name,
    identifier: name,
    database,
    schema,
    relation_name: relation,
    ...more,
  };
  return {
    seen: [`from {{ source('raw', '${name}') }}`, `from ${source.relation_name}`, { depends_on: { nodes: [id] } }],
    options: { sources: { [id]: source }, files: { 'models/raw.yml': '' } },
  };
}

export async function makeDatabase(file, sql) {
  const duck = new Duck();
  await (await duck.session()).run(`attach ${quoteText(file)} as made; use made; ${sql}`);
  await duck.close();
}

export async function imported(root, options) {
  const report = await importDbt(root, tempFolder(), options);
  const text = (file) => readFileSync(join(report.folder, file), 'utf8').trimEnd();
  const noteOn = (subject) =>
    report.notes.flatMap((note) => (note.subject.includes(subject) ? [note.message] : [])).join('\n');
  return { ...report, text, noteOn };
}

import type { Problem } from '../base/errors.ts';
import type { Relation } from '../base/sql.ts';
import type { ModelFile, SeedFile, SnapshotFile, SourceDeclaration } from '../project/project.ts';
import { type ModelConfigLayer, modelConfigSchema } from '../project/schemas/config.ts';
import { validate } from '../project/yaml.ts';
import { KEPT_LAYER } from '../store/versions/version.ts';
import { type CompileContext, forBothEngines, renderQuery } from './context.ts';
import { readIncremental } from './incremental.ts';
import type { KeptNode, Layout, Mapping, ModelNode, SeedNode, SourceNode } from './manifest.ts';

export function relationOfSource({ table }: SourceDeclaration): Relation {
  return { schema: `source_${table.source}`, name: table.name };
}

export function compileSource(source: SourceDeclaration): SourceNode | KeptNode {
  const { table, description, columns, tags, yamlPlace, freshness, loadedAtField } = source;
  const identity = {
    type: 'source',
    id: `source.${table.id}`,
    name: table.id,
    relation: relationOfSource(source),
  } as const;
  const common = {
    ...identity,
    description,
    place: table.place,
    yamlPlace,
    tags,
    folders: [],
    dependsOn: [],
    columns,
  };
  const raw = { ...common, table, freshness, loadedAtField };
  const { keep, initial_history: initialHistory } = table.options.files;
  if (!keep) return raw;
  const stored = { layer: KEPT_LAYER, layout: { partitionBy: [], sortBy: [] }, exportCsv: false, helper: false };
  return { ...common, ...stored, type: 'kept', raw, initialHistory };
}

/** Undefined when it is switched off with `enabled: false`. */
export function compileSeed(seed: SeedFile): SeedNode | undefined {
  const config = mergeConfigs(seed.configs);
  if (config.enabled === false) return undefined;
  const {
    enabled: _e,
    tags: _t,
    meta: _m,
    docs: _d,
    partition_by: _p,
    sort_by: _s,
    export: _x,
    parquet: _q,
    ...reading
  } = config;
  const declared = seed.columns.flatMap(({ name, dataType }) =>
    dataType === undefined ? [] : [[name, dataType] as const],
  );
  const options = { ...reading, column_types: { ...Object.fromEntries(declared), ...reading.column_types } };
  return { type: 'seed', id: `seed.${seed.name}`, ...storedParts(seed, config), dependsOn: [], options };
}

/** Each model with its node, but for those that are switched off with `enabled: false`. */
export function compileModels(
  files: readonly ModelFile[],
  context: CompileContext,
): { file: ModelFile; node: ModelNode }[] {
  const models = new Map<string, ModelNode>();
  const rendered = files.map((file) => ({ file, finish: compileModel(file, models, context) }));
  return rendered.flatMap(({ file, finish }) => (finish ? [{ file, node: finish() }] : []));
}

/** Adds a model to `models`. What it returns finishes the node once all are there, since inputs may lie behind views. */
function compileModel(
  model: ModelFile,
  models: Map<string, ModelNode>,
  context: CompileContext,
): (() => ModelNode) | undefined {
  if (mergeConfigs(model.configs).enabled === false) return undefined;
  const { sql, duckSql, uses } = renderQuery(context, model);
  const inlinePlace = { file: model.file, line: uses.config?.line };
  const inline = uses.config && validate(modelConfigSchema, uses.config.values, () => inlinePlace, context.problems);
  const config = mergeConfigs([...model.configs, inline ?? {}]);
  if (config.enabled === false) return undefined;

  const place = uses.config ? inlinePlace : (model.yamlPlace ?? { file: model.file });
  const refuse = (message: string, hint?: string): undefined => void context.problems.push({ message, place, hint });
  const { materialized = 'table' } = config;
  const dependsOn = [...uses.dependsOn];
  const contract = readContract(model, config, context.problems);
  if (materialized === 'view' && config.export)
    refuse(`view "${model.name}" cannot be exported`, 'Make it a table, or set `export: null`.');
  if (materialized !== 'incremental' && config.incremental) {
    refuse(`"${model.name}" has an "incremental" block but is a ${materialized}`, 'Add `materialized: incremental`.');
  }
  const render = (text: string): Mapping => {
    const { duck, target } = forBothEngines(context, (job) => context.renderer.renderAt(place, job, text));
    return { sql: target, duckSql: duck };
  };
  const node: ModelNode = {
    type: 'model',
    id: `model.${model.name}`,
    ...storedParts(model, config),
    dependsOn,
    materialized,
    contract,
    alwaysRun: config.always_run,
    template: model.text,
    sql,
    duckSql,
    vars: [...uses.vars],
    environment: [...uses.environment],
  };
  models.set(node.id, node);
  return () =>
    materialized === 'incremental'
      ? {
          ...node,
          incremental: readIncremental(node, config, models, {
            render,
            refuse,
            isKept: (id) => context.names.kept.has(id),
          }),
        }
      : node;
}

/** A later layer wins key by key; tags add up. */
export function mergeConfigs<Config extends Pick<ModelConfigLayer, 'tags' | 'parquet'>>(
  layers: readonly Config[],
): Config {
  const tags = [...new Set(layers.flatMap((layer) => layer.tags ?? []))];
  const parquet: unknown = Object.assign({}, ...layers.map((layer) => layer.parquet));
  return Object.assign({}, ...layers, { tags, parquet }) as Config;
}

export function storedParts(
  file: ModelFile | SeedFile | SnapshotFile,
  config: ModelConfigLayer,
): Omit<SeedNode, 'type' | 'id' | 'dependsOn' | 'options'> {
  const { name, layer, folders, description, columns, yamlPlace } = file;
  const layout: Layout = {
    partitionBy: config.partition_by ?? [],
    sortBy: (config.sort_by ?? []).map((key) => ({
      column: key.replace(/\s+(asc|desc)$/i, ''),
      descending: /\sdesc$/i.test(key),
    })),
    compression: config.parquet?.compression,
    rowGroupSize: config.parquet?.row_group_size,
  };
  const relation = { schema: layer, name };
  const place = { file: file.file };
  return {
    name,
    layer,
    relation,
    folders,
    movedFrom: config.moved_from?.split('/'),
    description,
    columns,
    place,
    yamlPlace,
    tags: config.tags ?? [],
    layout,
    exportCsv: config.export === 'csv',
    helper: config.docs?.show === false,
  };
}

/** Whether a model has a contract. */
export function readContract(model: ModelFile, { contract = false }: ModelConfigLayer, problems: Problem[]): boolean {
  const isEnforced = typeof contract === 'object' ? contract.enforced : contract;
  if (isEnforced) problems.push(...checkContractIsComplete(model));
  return isEnforced;
}

function checkContractIsComplete({ name, columns, yamlPlace, file }: ModelFile): Problem[] {
  const hint = 'A contract lists every column with its data_type.';
  if (columns.length === 0)
    return [{ message: `"${name}" has a contract but no columns`, place: yamlPlace ?? { file }, hint }];
  return columns
    .filter((column) => column.dataType === undefined)
    .map((column) => ({ message: `column "${column.name}" of "${name}" has no data_type`, place: column.place, hint }));
}

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '../base/format.ts';
import { digestOf } from '../base/hash.ts';
import { memoized } from '../base/promises.ts';
import {
  type BuiltNode,
  isView,
  type ModelNode,
  type PythonNode,
  type SeedNode,
  type Sql,
} from '../compile/manifest.ts';
import { declarationDigest } from '../sources/declare/digest.ts';
import type { Seed } from '../sources/seed.ts';
import { essenceOf } from '../sql/essence.ts';
import type { Workspace } from './workspace.ts';

/** DuckDB's settings that decide only how fast a query is, or where it may look. Any other may change a result. */
const HARMLESS_SETTING =
  /^((worker_|external_|pin_|async_)?threads|read_ahead_depth|operator_memory_limit|fsync_mode|tracked_metrics|memory_limit|max_memory|(max_)?temp_(directory|file)\w*|allocator_\w+|block_allocator_memory|auto(install|load)_\w+|allow_(community|unsigned)_extensions|(custom_)?extension_\w+|\w*progress_bar\w*|\w*profil\w+|\w*logg?(ing)?_\w+|enable_logging|\w+_cache|partitioned_write_\w+|(max_)?streaming_buffer_size|http_\w+|s3_\w+)$/i;

/** Likewise Spark's, of which those outside `spark.sql` concern the cluster alone. */
const HARMLESS_CONF =
  /^(?!spark\.sql\.)|^spark\.sql\.(shuffle|adaptive|files\.(max|min|open)|autoBroadcast|broadcast|cbo|execution|codegen|ui)/i;

/** The digest of the engine and of those of its settings that can change a result. */
export function settingsDigest({ target, engine }: Pick<Workspace, 'target' | 'engine'>): string {
  const counted = (settings: object, harmless: RegExp): string[] =>
    Object.entries(settings)
      .filter(([name]) => !harmless.test(name))
      .map(([name, value]) => `${name.toLowerCase()}=${String(value)}`)
      .sort(compareText);
  return digestOf([engine.dialect, counted(target.settings, HARMLESS_SETTING), counted(target.conf, HARMLESS_CONF)]);
}

/** A view's SQL is part of the fingerprint of all that read it. */
const essences = new WeakMap<Sql, string>();

/** The digest of all in the project and the target that decides a node's files. Comments and spacing do not. */
export function fingerprintOf(node: BuiltNode, workspace: Workspace): string {
  if (node.type === 'seed') return digestOf([seedParts(node, workspace), settingsDigest(workspace)]);
  if (node.type === 'kept') return digestOf([declarationDigest(node.raw.table), node.raw.table.options.files.keep]);
  const { dialect } = workspace.engine;
  const essence = (sql: Sql): string => memoized(essences, sql, () => essenceOf(sql.text, dialect));
  if (node.type === 'snapshot') {
    const read = [node.duckSql, ...viewsRead(node, workspace)].map(essence);
    return digestOf([node.type, read, node.tracking, node.layout, settingsDigest(workspace)]);
  }
  if (node.type === 'python') {
    const parts = [node.template.replaceAll('\r\n', '\n'), node.config, node.meta, node.layout, contractOf(node)];
    return digestOf([parts, viewsRead(node, workspace).map(essence), settingsDigest(workspace)]);
  }
  const { incremental } = node;
  const division =
    incremental?.by === 'key'
      ? [incremental.key, Object.entries(incremental.inputs).map(([id, { sql }]) => [id, essenceOf(sql, dialect)])]
      : incremental;
  const views = viewsRead(node, workspace).map(essence);
  const parts = [essence(node.sql), views, node.materialized, division, node.layout, contractOf(node)];
  return digestOf([parts, settingsDigest(workspace)]);
}

/** Old files can stand for new ones with the same rows only if this is the same. */
export function layoutDigest(node: BuiltNode): string {
  return digestOf([node.layout, node.type === 'model' && node.incremental?.by === 'file']);
}

export function seedParts(node: SeedNode, { root }: Workspace): unknown[] {
  const content = createHash('sha256').update(readFileSync(join(root, node.place.file)));
  return [content.digest('hex'), node.options, node.columns.map(({ name }) => name), node.layout];
}

export function viewsRead(node: BuiltNode, { graph }: Workspace): Sql[] {
  return graph.inputs(node).flatMap((input) => (isView(input) ? [input.sql] : []));
}

export function contractOf(node: ModelNode | PythonNode): unknown {
  return node.contract && node.columns.map(({ name, dataType }) => [name, dataType]);
}

export function seedOf({ place: { file }, options, columns }: SeedNode, { root }: Workspace): Seed {
  return { path: join(root, file), file, options, documented: columns.map(({ name }) => name) };
}

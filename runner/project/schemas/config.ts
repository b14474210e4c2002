import * as v from 'valibot';
import { mapping, positiveInteger, textList } from '../../base/schema.ts';
import { SNAPSHOT_LAYER } from '../../store/versions/version.ts';
import { seedEntries } from '../../sources/declare/spec.ts';

export const anyMapping = v.record(v.string(), v.unknown());

const tableEntries = {
  enabled: v.optional(v.boolean()),
  tags: v.optional(textList),
  meta: v.optional(anyMapping),
  docs: v.optional(mapping({ show: v.optional(v.boolean()) })),
  partition_by: v.optional(textList),
  sort_by: v.optional(textList),
  export: v.optional(v.nullable(v.picklist(['csv']))),
  parquet: v.optional(
    mapping({
      compression: v.optional(v.picklist(['snappy', 'zstd', 'gzip', 'lz4', 'uncompressed'])),
      row_group_size: v.optional(positiveInteger),
    }),
  ),
};

export const modelConfigEntries = {
  ...tableEntries,
  materialized: v.optional(v.picklist(['table', 'view', 'incremental'])),
  always_run: v.optional(v.boolean()),
  /** The folder under `models/` that it used to be in. Selectors that name that folder still pick it. */
  moved_from: v.optional(
    v.pipe(v.string(), v.regex(/^[^/\\]+(\/[^/\\]+)*$/, 'expected a folder such as staging/shop')),
  ),
  contract: v.optional(v.union([v.boolean(), mapping({ enforced: v.boolean() })])),
  incremental: v.optional(mapping({ key: v.string(), inputs: v.optional(v.record(v.string(), v.string())) })),
};
export const modelConfigSchema = mapping(modelConfigEntries);
export type ModelConfigLayer = v.InferOutput<typeof modelConfigSchema>;

export const seedConfigEntries = { ...tableEntries, ...seedEntries };
export const seedConfigSchema = mapping(seedConfigEntries);
export type SeedConfigLayer = v.InferOutput<typeof seedConfigSchema>;

/** dbt's own examples name the schema, which here is always the same. */
const snapshotLayer = v.optional(
  v.literal(SNAPSHOT_LAYER, `expected "${SNAPSHOT_LAYER}", the layer of every snapshot`),
);

export const snapshotConfigEntries = {
  ...tableEntries,
  unique_key: v.optional(textList),
  strategy: v.optional(v.picklist(['timestamp', 'check', 'merge', 'append'])),
  where: v.optional(v.string()),
  merge_exclude_columns: v.optional(textList),
  updated_at: v.optional(v.string()),
  check_cols: v.optional(textList),
  hard_deletes: v.optional(v.picklist(['ignore', 'invalidate'])),
  invalidate_hard_deletes: v.optional(v.boolean()),
  initial_history: v.optional(v.string()),
  schema: snapshotLayer,
  target_schema: snapshotLayer,
};
export const snapshotConfigSchema = mapping(snapshotConfigEntries);
export type SnapshotConfigLayer = v.InferOutput<typeof snapshotConfigSchema>;

const threshold = v.pipe(
  v.string(),
  v.regex(/^\s*(>=|<=|!=|<>|==?|>|<)\s*\d+\s*$/, 'expected a comparison with a whole number, such as ">10"'),
);

export const testConfigEntries = {
  enabled: v.optional(v.boolean()),
  tags: v.optional(textList),
  meta: v.optional(anyMapping),
  severity: v.optional(v.pipe(v.string(), v.toLowerCase(), v.picklist(['error', 'warn']))),
  warn_if: v.optional(threshold),
  error_if: v.optional(threshold),
  where: v.optional(v.string()),
  store_failures: v.optional(v.boolean()),
};
export const testConfigSchema = mapping(testConfigEntries);
export type TestConfigLayer = v.InferOutput<typeof testConfigSchema>;

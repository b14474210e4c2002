import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  projectEntries,
  seedEntries
} from "./chunk-PO6WQRSK.mjs";
import {
  SNAPSHOT_LAYER
} from "./chunk-ATMFVFR5.mjs";
import {
  array,
  boolean,
  literal,
  mapping,
  minValue,
  nullable,
  nullish,
  number,
  optional,
  picklist,
  pipe,
  positiveInteger,
  record,
  regex,
  string,
  textList,
  toLowerCase,
  union,
  unknown
} from "./chunk-ONKEMIJZ.mjs";
import {
  DIALECTS
} from "./chunk-LAM5JUCN.mjs";

// runner/project/schemas/config.ts
var anyMapping = record(string(), unknown());
var tableEntries = {
  enabled: optional(boolean()),
  tags: optional(textList),
  meta: optional(anyMapping),
  docs: optional(mapping({ show: optional(boolean()) })),
  partition_by: optional(textList),
  sort_by: optional(textList),
  export: optional(nullable(picklist(["csv"]))),
  parquet: optional(
    mapping({
      compression: optional(picklist(["snappy", "zstd", "gzip", "lz4", "uncompressed"])),
      row_group_size: optional(positiveInteger)
    })
  )
};
var modelConfigEntries = {
  ...tableEntries,
  materialized: optional(picklist(["table", "view", "incremental"])),
  always_run: optional(boolean()),
  /** The folder under `models/` that it used to be in. Selectors that name that folder still pick it. */
  moved_from: optional(
    pipe(string(), regex(/^[^/\\]+(\/[^/\\]+)*$/, "expected a folder such as staging/shop"))
  ),
  contract: optional(union([boolean(), mapping({ enforced: boolean() })])),
  incremental: optional(mapping({ key: string(), inputs: optional(record(string(), string())) }))
};
var modelConfigSchema = mapping(modelConfigEntries);
var seedConfigEntries = { ...tableEntries, ...seedEntries };
var seedConfigSchema = mapping(seedConfigEntries);
var snapshotLayer = optional(
  literal(SNAPSHOT_LAYER, `expected "${SNAPSHOT_LAYER}", the layer of every snapshot`)
);
var snapshotConfigEntries = {
  ...tableEntries,
  unique_key: optional(textList),
  strategy: optional(picklist(["timestamp", "check", "merge", "append"])),
  where: optional(string()),
  merge_exclude_columns: optional(textList),
  updated_at: optional(string()),
  check_cols: optional(textList),
  hard_deletes: optional(picklist(["ignore", "invalidate"])),
  invalidate_hard_deletes: optional(boolean()),
  initial_history: optional(string()),
  schema: snapshotLayer,
  target_schema: snapshotLayer
};
var snapshotConfigSchema = mapping(snapshotConfigEntries);
var threshold = pipe(
  string(),
  regex(/^\s*(>=|<=|!=|<>|==?|>|<)\s*\d+\s*$/, 'expected a comparison with a whole number, such as ">10"')
);
var testConfigEntries = {
  enabled: optional(boolean()),
  tags: optional(textList),
  meta: optional(anyMapping),
  severity: optional(pipe(string(), toLowerCase(), picklist(["error", "warn"]))),
  warn_if: optional(threshold),
  error_if: optional(threshold),
  where: optional(string()),
  store_failures: optional(boolean())
};
var testConfigSchema = mapping(testConfigEntries);

// runner/project/schemas/settings.ts
var projectSchema = mapping({
  name: string(),
  description: nullish(string(), ""),
  version: optional(union([string(), number()])),
  /** What the site says of each layer. */
  layers: nullish(record(string(), mapping({ description: string() })), {}),
  vars: nullish(anyMapping, {}),
  models: nullish(anyMapping, {}),
  seeds: nullish(anyMapping, {}),
  snapshots: nullish(anyMapping, {}),
  report: optional(
    mapping({ figures: array(mapping({ name: string(), title: optional(string()), sql: string() })) })
  ),
  ...projectEntries
});
var engineSettings = optional(record(string(), union([string(), number(), boolean()])), {});
var ADDRESSES = "expected a name and a postgres:// address for each database";
var targetSchema = mapping({
  type: optional(picklist(DIALECTS), "duckdb"),
  raw: optional(string(), "data/raw"),
  warehouse: optional(string(), "data/warehouse"),
  /** A warehouse that is only read. The target's own is then a branch of it, and holds what differs. */
  base: optional(string()),
  /** How many models run side by side. */
  threads: optional(positiveInteger),
  /** About how many input rows an incremental model takes at a time. */
  batch_rows: optional(positiveInteger),
  /** DuckDB's own settings, such as `memory_limit`. */
  settings: engineSettings,
  /** A Spark target's Connect server, and the settings of its sessions. */
  remote: optional(string()),
  conf: engineSettings,
  /** For `raw` or `warehouse` in a bucket. */
  s3: optional(
    mapping({
      endpoint: optional(string()),
      region: optional(string()),
      profile: optional(string()),
      /** Names the bucket in the path, and not in the host. By default so for any endpoint but AWS's own. */
      path_style: optional(boolean()),
      /** Where DuckDB's copies of the files are kept, and how large that folder may stay. */
      cache: optional(string(), "data/s3-cache"),
      cache_gb: optional(pipe(number(), minValue(0)), 10)
    }),
    {}
  ),
  /** The address of each PostgreSQL database that sources are fetched from, or tables pushed to. */
  databases: optional(record(string(), string(ADDRESSES), ADDRESSES), {}),
  /** The interpreter for Python models, and the folders that they import from besides their own and the project's. */
  python: optional(string(), "python3"),
  module_paths: optional(array(string()), []),
  /** A folder of SQL files that generate this target's raw files, which makes its data synthetic. */
  generate: optional(string())
});
var profilesSchema = mapping({
  target: optional(string(), "local"),
  /** The target to use, when none is named, while the default one has no raw files and no tables. */
  fallback: optional(string()),
  outputs: record(string(), targetSchema)
});

export {
  anyMapping,
  modelConfigEntries,
  modelConfigSchema,
  seedConfigEntries,
  seedConfigSchema,
  snapshotConfigEntries,
  snapshotConfigSchema,
  testConfigEntries,
  testConfigSchema,
  projectSchema,
  profilesSchema
};

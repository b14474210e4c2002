import * as v from 'valibot';
import { mapping, positiveInteger } from '../../base/schema.ts';
import { DIALECTS } from '../../base/sql.ts';
import { projectEntries } from '../../sources/declare/spec.ts';
import { anyMapping } from './config.ts';

/** `project.yml`. The trees under `models`, `seeds` and `snapshots` mix folder names with config keys; see folder-config.ts. */
export const projectSchema = mapping({
  name: v.string(),
  description: v.nullish(v.string(), ''),
  version: v.optional(v.union([v.string(), v.number()])),
  /** What the site says of each layer. */
  layers: v.nullish(v.record(v.string(), mapping({ description: v.string() })), {}),
  vars: v.nullish(anyMapping, {}),
  models: v.nullish(anyMapping, {}),
  seeds: v.nullish(anyMapping, {}),
  snapshots: v.nullish(anyMapping, {}),
  report: v.optional(
    mapping({ figures: v.array(mapping({ name: v.string(), title: v.optional(v.string()), sql: v.string() })) }),
  ),
  ...projectEntries,
});
export type ProjectSettings = v.InferOutput<typeof projectSchema>;

const engineSettings = v.optional(v.record(v.string(), v.union([v.string(), v.number(), v.boolean()])), {});

/** Unlike the usual message, it does not repeat the value, which may hold a password. */
const ADDRESSES = 'expected a name and a postgres:// address for each database';

export const targetSchema = mapping({
  type: v.optional(v.picklist(DIALECTS), 'duckdb'),
  raw: v.optional(v.string(), 'data/raw'),
  warehouse: v.optional(v.string(), 'data/warehouse'),
  /** A warehouse that is only read. The target's own is then a branch of it, and holds what differs. */
  base: v.optional(v.string()),
  /** How many models run side by side. */
  threads: v.optional(positiveInteger),
  /** About how many input rows an incremental model takes at a time. */
  batch_rows: v.optional(positiveInteger),
  /** DuckDB's own settings, such as `memory_limit`. */
  settings: engineSettings,
  /** A Spark target's Connect server, and the settings of its sessions. */
  remote: v.optional(v.string()),
  conf: engineSettings,
  /** For `raw` or `warehouse` in a bucket. */
  s3: v.optional(
    mapping({
      endpoint: v.optional(v.string()),
      region: v.optional(v.string()),
      profile: v.optional(v.string()),
      /** Names the bucket in the path, and not in the host. By default so for any endpoint but AWS's own. */
      path_style: v.optional(v.boolean()),
      /** Where DuckDB's copies of the files are kept, and how large that folder may stay. */
      cache: v.optional(v.string(), 'data/s3-cache'),
      cache_gb: v.optional(v.pipe(v.number(), v.minValue(0)), 10),
    }),
    {},
  ),
  /** The address of each PostgreSQL database that sources are fetched from, or tables pushed to. */
  databases: v.optional(v.record(v.string(), v.string(ADDRESSES), ADDRESSES), {}),
  /** The interpreter for Python models, and the folders that they import from besides their own and the project's. */
  python: v.optional(v.string(), 'python3'),
  module_paths: v.optional(v.array(v.string()), []),
  /** A folder of SQL files that generate this target's raw files, which makes its data synthetic. */
  generate: v.optional(v.string()),
});
export type TargetSettings = v.InferOutput<typeof targetSchema>;

export const profilesSchema = mapping({
  target: v.optional(v.string(), 'local'),
  /** The target to use, when none is named, while the default one has no raw files and no tables. */
  fallback: v.optional(v.string()),
  outputs: v.record(v.string(), targetSchema),
});
export type Profiles = v.InferOutput<typeof profilesSchema>;

import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { codeOf, messageOf, UsageError } from '../../base/errors.ts';
import { compareText } from '../../base/format.ts';

// The parts of dbt's manifest.json that the import reads. A key that dbt may leave out or set to null has a default.

const text = v.nullish(v.string(), '');
const texts = v.nullish(v.array(v.string()), () => []);
const values = v.nullish(v.record(v.string(), v.unknown()), () => ({}));
const maybeText = v.nullish(v.string());
const textOrTexts = v.nullish(v.union([v.string(), v.array(v.string())]));
const listOf = <Item extends v.GenericSchema>(item: Item) => v.nullish(v.array(item), (): [] => []);
const byName = <Item extends v.GenericSchema>(item: Item) => v.nullish(v.record(v.string(), item), () => ({}));

const constraint = v.object({
  type: v.string(),
  expression: maybeText,
  columns: texts,
  to: maybeText,
  to_columns: texts,
});

const column = v.object({
  name: v.string(),
  description: text,
  data_type: maybeText,
  meta: values,
  constraints: listOf(constraint),
});

const common = {
  unique_id: v.string(),
  name: v.string(),
  resource_type: v.string(),
  package_name: v.string(),
  original_file_path: v.string(),
  description: text,
  tags: texts,
  meta: values,
  depends_on: v.nullish(v.object({ nodes: texts, macros: texts }), {}),
};
const stored = { database: text, schema: text, relation_name: text, columns: byName(column) };
const hooks = listOf(v.object({ sql: text }));

// A Python model may ask for any key.
const config = v.looseObject({
  materialized: text,
  'pre-hook': hooks,
  'post-hook': hooks,
  sql_header: maybeText,
  grants: values,
  contract: v.nullish(v.object({ enforced: v.nullish(v.boolean()) })),
  full_refresh: v.nullish(v.boolean()),
  incremental_strategy: maybeText,
  unique_key: textOrTexts,
  merge_update_columns: textOrTexts,
  merge_exclude_columns: textOrTexts,
  event_time: maybeText,
  batch_size: maybeText,
  lookback: v.nullish(v.number(), 1),
  location: v.optional(v.unknown()),
  // Seeds.
  column_types: byName(v.string()),
  delimiter: v.nullish(v.string(), ','),
  fast: v.optional(v.unknown()),
  // Snapshots.
  strategy: maybeText,
  updated_at: maybeText,
  check_cols: textOrTexts,
  hard_deletes: maybeText,
  invalidate_hard_deletes: v.nullish(v.boolean()),
  dbt_valid_to_current: maybeText,
  snapshot_meta_column_names: byName(maybeText),
  // Tests.
  severity: v.nullish(v.string(), 'error'),
  warn_if: v.nullish(v.string(), '!= 0'),
  error_if: v.nullish(v.string(), '!= 0'),
  fail_calc: v.nullish(v.string(), 'count(*)'),
  limit: v.nullish(v.number()),
  where: maybeText,
  store_failures: v.nullish(v.boolean()),
});

const version = v.nullish(v.union([v.string(), v.number()]));

const node = v.object({
  ...common,
  ...stored,
  config,
  unrendered_config: values,
  alias: text,
  patch_path: maybeText,
  root_path: maybeText,
  language: v.nullish(v.string(), 'sql'),
  raw_code: text,
  compiled_code: maybeText,
  extra_ctes: listOf(v.object({ sql: text })),
  constraints: listOf(constraint),
  version,
  latest_version: version,
  column_name: maybeText,
  attached_node: maybeText,
  test_metadata: v.nullish(v.object({ name: v.string(), namespace: maybeText, kwargs: values })),
});

const age = v.nullish(v.object({ count: v.nullish(v.number()), period: maybeText }));

const source = v.object({
  ...common,
  ...stored,
  source_name: v.string(),
  source_description: text,
  identifier: v.string(),
  source_meta: values,
  config: values,
  unrendered_config: values,
  loaded_at_field: maybeText,
  freshness: v.nullish(v.object({ warn_after: age, error_after: age, filter: maybeText })),
});

const fixture = {
  format: v.nullish(v.string(), 'dict'),
  rows: v.nullish(v.union([v.string(), v.array(v.record(v.string(), v.unknown()))]), () => []),
};

const unitTest = v.object({
  ...common,
  config: v.nullish(v.object({ tags: v.nullish(v.union([v.string(), v.array(v.string())]), () => []) }), {}),
  given: listOf(v.object({ input: v.string(), ...fixture })),
  expect: v.object(fixture),
  overrides: v.nullish(v.object({ macros: values, vars: values, env_vars: values }), {}),
});

const named = byName(v.object({ name: v.string() }));

const manifestSchema = v.object({
  metadata: v.object({
    dbt_schema_version: v.string(),
    generated_at: text,
    invocation_id: text,
    project_name: text,
    adapter_type: text,
  }),
  nodes: v.record(v.string(), node),
  sources: byName(source),
  macros: byName(v.object({ ...common, macro_sql: v.string() })),
  unit_tests: byName(unitTest),
  disabled: byName(v.array(v.unknown())),
  exposures: named,
  metrics: named,
  semantic_models: named,
  saved_queries: named,
  groups: named,
  selectors: named,
  functions: named,
});

export type DbtManifest = v.InferOutput<typeof manifestSchema>;
export type DbtNode = v.InferOutput<typeof node>;
export type DbtSource = v.InferOutput<typeof source>;
export type DbtColumn = v.InferOutput<typeof column>;
export type DbtConstraint = v.InferOutput<typeof constraint>;
export type DbtUnitTest = v.InferOutput<typeof unitTest>;
export type DbtMacro = DbtManifest['macros'][string];

export const COMPILE_HINT = 'Run `dbt compile --full-refresh` in the dbt project, then import again.';

/** dbt 1.3 gave the SQL its present keys. */
const OLDEST_SCHEMA = 7;

export function readManifest(file: string): DbtManifest {
  const refuse = (message: string, hint = COMPILE_HINT): UsageError =>
    new UsageError({ message, place: { file }, hint });
  let data: unknown;
  try {
    data = JSON.parse(quoteLongNumbers(readFileSync(file, 'utf8')));
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw refuse(`this is no manifest of dbt's: ${messageOf(error)}`);
    throw refuse("dbt's manifest is missing", `${COMPILE_HINT} If it is elsewhere, name it with --manifest.`);
  }
  const read = v.safeParse(manifestSchema, data);
  if (!read.success) {
    const [issue] = read.issues;
    throw refuse(`this is no manifest of dbt's: ${v.getDotPath(issue) ?? 'its top'} is ${issue.received}`);
  }
  if (Number(/v(\d+)\.json/.exec(read.output.metadata.dbt_schema_version)?.[1]) < OLDEST_SCHEMA)
    throw refuse('this manifest is from a dbt older than 1.3', `Upgrade dbt. ${COMPILE_HINT}`);
  return read.output;
}

/** A whole number that a double would round is read as its digits, which serve as well in a test's rows. */
function quoteLongNumbers(json: string): string {
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.])-?\d{16,}(?![\d.eE])/g, (part) =>
    part.startsWith('"') ? part : `"${part}"`,
  );
}

/** The nodes of one kind, such as `model`, in the order of their files. */
export function nodesOf({ nodes }: DbtManifest, ...kinds: readonly string[]): DbtNode[] {
  return Object.values(nodes)
    .filter((each) => kinds.includes(each.resource_type))
    .sort((a, b) => compareText(a.original_file_path, b.original_file_path));
}

/** Where `dbt_utils.star` finds no column, it gives none to a run and this to `dbt compile`. */
const COMPILE_ONLY_STAR = /\*\s*\/\* No columns were returned\.[^*]*only output during\s+dbt compile[^*]*\*\//g;

/** The compiled SQL without the ephemeral models that dbt has pasted into it. */
export function compiledSql({ compiled_code: code, extra_ctes: ctes }: DbtNode): string {
  const sql = (code ?? '').replace(/\r\n/g, '\n').replace(COMPILE_ONLY_STAR, '');
  const pasted = ctes.map((cte) => cte.sql.replace(/\r\n/g, '\n')).join(', ');
  const at = pasted === '' ? -1 : sql.indexOf(pasted);
  if (at < 0) return sql;
  const [before, after] = [sql.slice(0, at), sql.slice(at + pasted.length)];
  return after.startsWith(',') ? before + after.replace(/^, ?/, '') : before.replace(/with$/i, '') + after.slice(1);
}

/** These macros and all that they call, but for `skipped` and what only that calls. */
export function macrosBehind({ macros }: DbtManifest, ids: readonly string[], skipped?: string): DbtMacro[] {
  const found = new Set(ids);
  const macroOf = (id: string): DbtMacro | undefined => (id === skipped ? undefined : macros[id]);
  for (const id of found) for (const inner of macroOf(id)?.depends_on.macros ?? []) found.add(inner);
  return [...found].flatMap((id) => macroOf(id) ?? []);
}

import * as v from 'valibot';
import { mapping, positiveInteger, textList } from '../../base/schema.ts';
import { sourceColumnEntries, sourceEntries, sourceTableEntries } from '../../sources/declare/spec.ts';
import { anyMapping, modelConfigSchema, seedConfigSchema, snapshotConfigSchema } from './config.ts';
import { dashboardSchema } from './dashboard.ts';

/** A list that may be left out or left empty. */
function listOf<Item extends v.GenericSchema>(item: Item): v.NullishSchema<v.ArraySchema<Item, undefined>, () => []> {
  return v.nullish(v.array(item), (): [] => []);
}

/** A test's name, or a mapping of it to its arguments. Which arguments it takes is known only with the macros. */
const testUse = v.union([v.string(), anyMapping]);

const describedEntries = {
  name: v.string(),
  description: v.nullish(v.string(), ''),
  meta: v.optional(anyMapping),
  tags: v.optional(textList, []),
};
const testedEntries = { ...describedEntries, data_tests: listOf(testUse), tests: listOf(testUse) };
/** dbt needs `quote` for an unusual name. Here every name is quoted. */
const columnEntries = { ...testedEntries, quote: v.optional(v.boolean()) };
const columns = listOf(mapping({ ...columnEntries, data_type: v.optional(v.string()) }));

const age = mapping({ count: positiveInteger, period: v.picklist(['minute', 'hour', 'day']) });
const freshness = mapping({ warn_after: v.nullish(age), error_after: v.nullish(age), filter: v.optional(v.string()) });
const freshnessEntries = { freshness: v.optional(v.nullable(freshness)), loaded_at_field: v.optional(v.string()) };
const sourceConfigEntries = {
  ...freshnessEntries,
  config: v.optional(mapping({ ...freshnessEntries, tags: v.optional(textList) })),
};

const fixtureEntries = {
  format: v.optional(v.picklist(['dict', 'csv']), 'dict'),
  rows: v.optional(v.union([v.string(), v.array(anyMapping)])),
  fixture: v.optional(v.string()),
};

/** The entries that a properties file may list, each checked by itself so that one bad entry hides no other. */
export const entrySchemas = {
  models: mapping({ ...testedEntries, config: v.nullish(modelConfigSchema, {}), columns }),
  seeds: mapping({ ...testedEntries, config: v.nullish(seedConfigSchema, {}), columns }),
  snapshots: mapping({
    ...testedEntries,
    name: v.pipe(
      v.string(),
      v.check((name) => /^[\p{L}\w][\p{L}\w-]*$/u.test(name), 'expected letters, digits, _ and -'),
    ),
    relation: v.string(),
    config: v.nullish(snapshotConfigSchema, {}),
    columns,
  }),
  sources: mapping({
    ...describedEntries,
    ...sourceEntries,
    ...sourceConfigEntries,
    tables: v.array(
      mapping({
        ...testedEntries,
        ...sourceTableEntries,
        ...sourceConfigEntries,
        columns: v.array(mapping({ ...columnEntries, ...sourceColumnEntries })),
      }),
    ),
  }),
  dashboards: dashboardSchema,
  unit_tests: mapping({
    ...describedEntries,
    model: v.string(),
    config: v.optional(
      mapping({ tags: v.optional(textList), enabled: v.optional(v.boolean()), meta: v.optional(anyMapping) }),
    ),
    given: listOf(mapping({ input: v.string(), ...fixtureEntries })),
    expect: mapping(fixtureEntries),
    overrides: v.optional(
      mapping({
        vars: v.optional(anyMapping),
        env_vars: v.optional(v.record(v.string(), v.string())),
        macros: v.optional(v.record(v.string(), v.union([v.string(), v.number(), v.boolean()]))),
      }),
    ),
  }),
};

export type EntryKind = keyof typeof entrySchemas;
export type Entry<Kind extends EntryKind> = v.InferOutput<(typeof entrySchemas)[Kind]>;
export type Freshness = v.InferOutput<typeof freshness>;
export type TestedEntry = Pick<Entry<'models'>, 'name' | 'description' | 'tags' | 'data_tests' | 'tests'>;

/** A YAML file under `models/`, `seeds/`, `snapshots/` or `tests/`, given the schema to use for each kind of entry. */
export function propertiesSchema(entryOf: (kind: EntryKind) => v.GenericSchema): v.GenericSchema {
  const kinds = Object.keys(entrySchemas) as EntryKind[];
  return mapping({
    version: v.optional(v.literal(2)),
    anchors: v.optional(v.unknown()),
    ...Object.fromEntries(kinds.map((kind) => [kind, listOf(entryOf(kind))])),
  });
}

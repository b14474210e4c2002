import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  parse
} from "./chunk-IZYLBQSH.mjs";
import {
  anyMapping,
  modelConfigEntries,
  modelConfigSchema,
  projectSchema,
  seedConfigEntries,
  seedConfigSchema,
  snapshotConfigEntries,
  snapshotConfigSchema,
  testConfigEntries,
  testConfigSchema
} from "./chunk-DTMFXQ3R.mjs";
import {
  asWarnings,
  nameOfFile
} from "./chunk-IDBTKAFH.mjs";
import {
  checkSourceTable,
  sourceColumnEntries,
  sourceEntries,
  sourceTableEntries
} from "./chunk-PO6WQRSK.mjs";
import {
  SNAPSHOT_LAYER
} from "./chunk-ATMFVFR5.mjs";
import {
  isMapping,
  readFolderConfig
} from "./chunk-IAV7E6RE.mjs";
import {
  parseYaml,
  validate
} from "./chunk-WAA5KXYV.mjs";
import {
  array,
  boolean,
  check,
  gtValue,
  integer,
  is,
  lazy,
  literal,
  looseObject,
  mapping,
  maxValue,
  minValue,
  nonEmpty,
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
  transform,
  union,
  unknown
} from "./chunk-ONKEMIJZ.mjs";
import {
  ExactNumber
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  describePlace,
  messageOf
} from "./chunk-PHN4RM34.mjs";

// runner/project/schemas/dashboard.ts
var COLORS = ["blue", "teal", "orange", "purple", "pink", "green", "brown", "grey", "yellow"];
var fieldEntries = {
  column: string(),
  label: optional(string()),
  unit: optional(string()),
  decimals: optional(pipe(number(), integer(), minValue(0), maxValue(10))),
  /** How a `line` chart draws this measure. */
  mark: optional(picklist(["line", "area", "bar"])),
  /** How a map or a heatmap spreads this measure over its colours. */
  scale: optional(picklist(["linear", "log"])),
  /** The colours of some of its values. */
  colors: optional(record(string(), picklist(COLORS)))
};
var field = pipe(
  union([string(), mapping(fieldEntries)]),
  transform((value) => typeof value === "string" ? { column: value } : value)
);
var fields = pipe(
  lazy((input) => Array.isArray(input) ? pipe(array(field), nonEmpty("expected a column")) : field),
  transform((value) => Array.isArray(value) ? value : [value])
);
var chartOf = (type, encodings) => mapping({
  type: literal(type),
  title: string(),
  description: optional(string(), ""),
  width: optional(picklist(["full", "half"]), "full"),
  /** `double` stands beside two charts. */
  height: optional(picklist(["single", "double"])),
  /** Markdown to show when its query gives no rows, with no filter set. */
  empty: optional(string()),
  sql: string(),
  ...encodings
});
var details = {
  color: optional(field),
  tooltip: optional(fields),
  /** The filters that a click sets, each with the column that has its value. */
  click: optional(record(string(), string()))
};
var shapes = mapping({
  sql: string(),
  /** Markdown on how to get them. */
  missing: optional(string())
});
var CHARTS = {
  figures: chartOf("figures", { values: fields }),
  line: chartOf("line", { x: field, y: fields, ...details }),
  bar: chartOf("bar", { x: fields, y: field, ...details }),
  heatmap: chartOf("heatmap", { x: field, y: field, ...details, color: field }),
  scatter: chartOf("scatter", { x: field, y: field, size: optional(field), ...details }),
  map: chartOf("map", { shapes, key: field, ...details, color: field })
};
var types = Object.keys(CHARTS);
var typed = looseObject({ type: picklist(types) });
var chartSchema = lazy((input) => is(typed, input) ? CHARTS[input.type] : typed);
var filter = mapping({
  name: pipe(string(), regex(/^[a-z][a-z\d_]*$/, "expected lower-case letters, digits and underscores")),
  type: picklist(["select", "multiselect", "date_range", "month_range"]),
  label: optional(string()),
  /** Gives its values. */
  sql: string(),
  /** What `{{filters}}` compares them with, as SQL. By default the column of the filter's name. */
  column: optional(string())
});
function isRange({ type }) {
  return type === "date_range" || type === "month_range";
}
function parametersOf(each) {
  return isRange(each) ? [`${each.name}_from`, `${each.name}_to`] : [each.name];
}
var dashboardOf = (chart) => mapping({
  name: string(),
  title: optional(string()),
  description: nullish(string(), ""),
  /** The seconds that each of its queries may take. */
  timeout: optional(pipe(number(), gtValue(0), maxValue(86400))),
  filters: nullish(array(filter), []),
  charts: array(chart)
});
var dashboardSchema = dashboardOf(chartSchema);
var dashboardFrameSchema = dashboardOf(unknown());

// runner/project/schemas/properties.ts
function listOf(item) {
  return nullish(array(item), () => []);
}
var testUse = union([string(), anyMapping]);
var describedEntries = {
  name: string(),
  description: nullish(string(), ""),
  meta: optional(anyMapping),
  tags: optional(textList, [])
};
var testedEntries = { ...describedEntries, data_tests: listOf(testUse), tests: listOf(testUse) };
var columnEntries = { ...testedEntries, quote: optional(boolean()) };
var columns = listOf(mapping({ ...columnEntries, data_type: optional(string()) }));
var age = mapping({ count: positiveInteger, period: picklist(["minute", "hour", "day"]) });
var freshness = mapping({ warn_after: nullish(age), error_after: nullish(age), filter: optional(string()) });
var freshnessEntries = { freshness: optional(nullable(freshness)), loaded_at_field: optional(string()) };
var sourceConfigEntries = {
  ...freshnessEntries,
  config: optional(mapping({ ...freshnessEntries, tags: optional(textList) }))
};
var fixtureEntries = {
  format: optional(picklist(["dict", "csv"]), "dict"),
  rows: optional(union([string(), array(anyMapping)])),
  fixture: optional(string())
};
var entrySchemas = {
  models: mapping({ ...testedEntries, config: nullish(modelConfigSchema, {}), columns }),
  seeds: mapping({ ...testedEntries, config: nullish(seedConfigSchema, {}), columns }),
  snapshots: mapping({
    ...testedEntries,
    name: pipe(
      string(),
      check((name) => /^[\p{L}\w][\p{L}\w-]*$/u.test(name), "expected letters, digits, _ and -")
    ),
    relation: string(),
    config: nullish(snapshotConfigSchema, {}),
    columns
  }),
  sources: mapping({
    ...describedEntries,
    ...sourceEntries,
    ...sourceConfigEntries,
    tables: array(
      mapping({
        ...testedEntries,
        ...sourceTableEntries,
        ...sourceConfigEntries,
        columns: array(mapping({ ...columnEntries, ...sourceColumnEntries }))
      })
    )
  }),
  dashboards: dashboardSchema,
  unit_tests: mapping({
    ...describedEntries,
    model: string(),
    config: optional(
      mapping({ tags: optional(textList), enabled: optional(boolean()), meta: optional(anyMapping) })
    ),
    given: listOf(mapping({ input: string(), ...fixtureEntries })),
    expect: mapping(fixtureEntries),
    overrides: optional(
      mapping({
        vars: optional(anyMapping),
        env_vars: optional(record(string(), string())),
        macros: optional(record(string(), union([string(), number(), boolean()])))
      })
    )
  })
};
function propertiesSchema(entryOf) {
  const kinds = Object.keys(entrySchemas);
  return mapping({
    version: optional(literal(2)),
    anchors: optional(unknown()),
    ...Object.fromEntries(kinds.map((kind) => [kind, listOf(entryOf(kind))]))
  });
}

// runner/project/source-entries.ts
function withoutUntypedColumns(source) {
  if (!isMapping(source) || !Array.isArray(source.tables)) return source;
  const isTyped = (column) => isMapping(column) && column.data_type !== void 0;
  const tables = source.tables.map((table) => {
    const columns2 = isMapping(table) ? table.columns ?? [] : void 0;
    if (!isMapping(table) || !Array.isArray(columns2) || columns2.some(isTyped)) return table;
    return { ...table, files: table.files ?? { match: [] }, columns: [] };
  });
  return { ...source, tables };
}
function withFetchedFiles(source) {
  if (!isMapping(source) || !Array.isArray(source.tables)) return source;
  const tables = source.tables.map((table) => {
    const files = isMapping(table) && table.database ? table.files ?? {} : void 0;
    if (!isMapping(table) || !isMapping(files)) return table;
    return { ...table, files: { ...files, match: `${String(source.name)}.${String(table.name)}/*.parquet` } };
  });
  return { ...source, tables };
}
function namesOnly(source) {
  if (!isMapping(source) || !Array.isArray(source.tables)) return void 0;
  const tables = source.tables.filter(isMapping).map(({ name }) => ({ name, files: { match: [] }, columns: [] }));
  return { name: source.name, tables };
}

// runner/project/test-uses.ts
var reservedEntries = {
  ...testConfigEntries,
  name: optional(string()),
  description: optional(string()),
  config: optional(testConfigSchema),
  arguments: optional(anyMapping)
};
var reservedSchema = mapping(reservedEntries);
var TEST_KEYS = Object.keys(reservedEntries);
function readTestUses(entry, column, placeOf, problems) {
  return ["data_tests", "tests"].flatMap(
    (key) => entry[key].flatMap((item, index) => {
      const place = placeOf([key, index]);
      const use = splitUse(item);
      if (use === void 0) {
        const hint = "Indent the arguments one step further than the name of the test.";
        problems.push({ message: "a test is a name, or one name with its arguments below it", place, hint });
        return [];
      }
      const pairs = Object.entries(use.body);
      const reserved = Object.fromEntries(pairs.filter(([name2]) => TEST_KEYS.includes(name2)));
      const flat = Object.fromEntries(pairs.filter(([name2]) => !TEST_KEYS.includes(name2)));
      const read = validate(reservedSchema, reserved, (path) => placeOf([key, index, ...use.path, ...path]), problems);
      if (read === void 0) return [];
      const { name, description = "", config, arguments: nested, ...flatConfig } = read;
      const merged = { ...flatConfig, ...config };
      const tags = [...column === void 0 ? [] : entry.tags, ...merged.tags ?? []];
      return [
        {
          test: use.test,
          name,
          description,
          column,
          arguments: { ...flat, ...nested },
          config: { ...merged, tags },
          place
        }
      ];
    })
  );
}
function splitUse(item) {
  if (typeof item === "string") return { test: item, body: {}, path: [] };
  const { test_name: test, ...rest } = item;
  if (typeof test === "string") return { test, body: rest, path: [] };
  const [only, ...others] = Object.entries(item);
  const body = only?.[1] ?? {};
  return only && others.length === 0 && isMapping(body) ? { test: only[0], body, path: [only[0]] } : void 0;
}

// runner/project/properties.ts
var DASHBOARDS = /^["']?dashboards\b.*(\n(?!["']?(version|anchors|models|seeds|snapshots|sources|unit_tests)["']?\s*:).*)*/gm;
var outline = propertiesSchema(() => unknown());
function readProperties(files, problems, warnings = problems) {
  const parsed = files.flatMap(({ file, text }) => {
    const faults = [];
    const whole = parseYaml(text, file, faults);
    const rest = whole ?? parseYaml(
      text.replace(DASHBOARDS, (block) => block.replace(/.+/g, "")),
      file,
      []
    );
    (rest ? warnings : problems).push(...faults);
    return rest ?? [];
  });
  for (const { data, placeOf } of parsed) {
    const kinds = isMapping(data) ? Object.keys(data).filter((key) => key in entrySchemas) : [];
    validate(outline, data, placeOf, String(kinds) === "dashboards" ? warnings : problems);
  }
  return {
    entries: (kind) => parsed.flatMap((yaml) => {
      const items = isMapping(yaml.data) ? yaml.data[kind] : void 0;
      return (Array.isArray(items) ? items : []).flatMap((item, index) => {
        const placeOf = (path) => yaml.placeOf([kind, index, ...path]);
        const isSource = kind === "sources";
        const whole = isSource ? withoutUntypedColumns(withFetchedFiles(item)) : item;
        const entry = validate(entrySchemas[kind], whole, placeOf, problems);
        if (entry !== void 0) return [{ entry, placeOf }];
        const names = isSource ? validate(entrySchemas[kind], namesOnly(item), placeOf, []) : void 0;
        return names === void 0 ? [] : [{ entry: names, placeOf, refused: true }];
      });
    })
  };
}
function readDocumented(entry, placeOf, problems) {
  const inColumn = (index) => (path) => placeOf(["columns", index, ...path]);
  return {
    description: entry.description,
    columns: entry.columns.map(({ name, description, data_type: dataType }, i) => ({
      name,
      description,
      dataType,
      place: inColumn(i)([])
    })),
    tests: [
      ...readTestUses(entry, void 0, placeOf, problems),
      ...entry.columns.flatMap((column, i) => readTestUses(column, column.name, inColumn(i), problems))
    ],
    yamlPlace: placeOf([])
  };
}
function readSource({ entry: source, placeOf: inSource, refused }, problems) {
  return source.tables.map((entry, index) => {
    const placeOf = (path) => inSource(["tables", index, ...path]);
    const table = {
      id: `${source.name}.${entry.name}`,
      source: source.name,
      name: entry.name,
      place: placeOf([]),
      group: pick(source, sourceEntries),
      options: pick(entry, sourceTableEntries),
      columns: entry.columns.map((column, i) => ({ ...column, place: placeOf(["columns", i]) }))
    };
    if (!refused) problems.push(...checkSourceTable(table));
    const settings = [entry.config, entry, source.config, source];
    const freshness2 = settings.map((each) => each?.freshness).find((each) => each !== void 0) ?? void 0;
    return {
      ...readDocumented(entry, placeOf, problems),
      table,
      tags: settings.flatMap((each) => each?.tags ?? []),
      freshness: freshness2,
      loadedAtField: settings.map((each) => each?.loaded_at_field).find((each) => each !== void 0)
    };
  });
}
function pick(value, keys) {
  return Object.fromEntries(Object.entries(value).filter(([key]) => key in keys));
}

// runner/project/unit-tests.ts
function readUnitTests(properties, fixtures, problems) {
  return properties.entries("unit_tests").filter(({ entry }) => entry.config?.enabled !== false).map((test) => readUnitTest(test, fixtures, problems));
}
function readOtherUnitTests(source, fixtures, warnings) {
  const faults = [];
  const properties = readProperties([source], faults);
  const tests = readUnitTests(properties, fixtures, faults);
  if (faults.length > 0) {
    warnings.push(...asWarnings("the unit tests of this file are not run", faults));
    return [];
  }
  for (const kind of ["models", "seeds", "sources", "dashboards"]) {
    if (properties.entries(kind).length + faults.splice(0).length === 0) continue;
    warnings.push({
      message: `"${kind}" is not read here`,
      place: { file: source.file },
      hint: "Move it under models/."
    });
  }
  return tests;
}
function readUnitTest({ entry, placeOf }, fixtures, problems) {
  const read = (fixture, place) => {
    const refuse = (message, hint) => {
      problems.push({ message, place, hint });
      return { columns: [], rows: [], place };
    };
    const rows = fixture.fixture === void 0 ? fixture.rows : fixtures.get(fixture.fixture)?.text;
    if (rows === void 0) {
      if (fixture.fixture === void 0) return refuse('"rows" is missing', "Write `rows: []` for none.");
      return refuse(`no file ${fixture.fixture}.csv under tests/`, didYouMean(fixture.fixture, fixtures.keys()));
    }
    if (typeof rows !== "string")
      return { columns: [...new Set(rows.flatMap((row) => Object.keys(row)))], rows: rows.map(withDigits), place };
    try {
      return { ...readCsv(rows), place };
    } catch (error) {
      return refuse(`bad CSV rows: ${messageOf(error)}`);
    }
  };
  return {
    name: entry.name,
    description: entry.description,
    model: entry.model,
    tags: [...entry.tags, ...entry.config?.tags ?? []],
    given: entry.given.map((given, i) => ({ ...read(given, placeOf(["given", i])), input: given.input })),
    expect: read(entry.expect, placeOf(["expect"])),
    overrides: entry.overrides ?? {},
    place: placeOf([])
  };
}
function withDigits(row) {
  const plain = (value) => {
    if (value instanceof ExactNumber) return value.digits;
    if (Array.isArray(value)) return value.map(plain);
    return isMapping(value) && !(value instanceof Date) ? withDigits(value) : value;
  };
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, plain(value)]));
}
function readCsv(text) {
  const [header = [], ...records] = parse(text, {
    trim: true,
    skip_empty_lines: true,
    cast: (value, { quoting }) => value === "" && !quoting ? null : value
  });
  const columns2 = header.map((name) => name ?? "");
  return { columns: columns2, rows: records.map((record2) => Object.fromEntries(columns2.map((name, i) => [name, record2[i]]))) };
}

// runner/project/load.ts
var RESERVED_LAYERS = ["memory", "system", "temp", "information_schema", "pg_catalog"];
var UNDOCUMENTED = { description: "", columns: [], tests: [] };
function loadProject(files, problems) {
  const { yaml, settings } = readSettings(files, problems);
  const warnings = [...files.warnings];
  const properties = readProperties(files.properties, problems, warnings);
  const modelEntries = entriesByName(
    "models",
    files.models.map(({ file }) => file),
    properties,
    problems
  );
  const seedEntries = entriesByName("seeds", files.seeds, properties, problems);
  const snapshotEntries = properties.entries("snapshots");
  const sources = properties.entries("sources").flatMap((source) => readSource(source, problems));
  const fixtures = new Map(files.fixtures.map((fixture) => [nameOfFile(fixture.file), fixture]));
  const unitTests = readUnitTests(properties, fixtures, problems);
  const unit = files.otherTests.unit.flatMap((file) => readOtherUnitTests(file, fixtures, warnings));
  if (!yaml || !settings) return void 0;
  const tree = (key, paths, entries) => ({
    data: settings[key],
    placeOf: (path) => yaml.placeOf([key, ...path]),
    configKeys: Object.keys(entries),
    projectName: settings.name,
    tables: paths.map((file) => [...foldersOf(file), nameOfFile(file)])
  });
  const modelPaths = files.models.map(({ file }) => file);
  const modelConfigs = readFolderConfig(
    { ...tree("models", modelPaths, modelConfigEntries), schema: modelConfigSchema },
    problems
  );
  const seedConfigs = readFolderConfig(
    { ...tree("seeds", files.seeds, seedConfigEntries), schema: seedConfigSchema },
    problems
  );
  const pathOf = ({ entry, placeOf }) => placeOf([]).file.replace(/[^/]*$/, `${entry.name}.yml`);
  const snapshotConfigs = readFolderConfig(
    { ...tree("snapshots", snapshotEntries.map(pathOf), snapshotConfigEntries), schema: snapshotConfigSchema },
    problems
  );
  const describe = (file, located, above) => {
    const [name, folders] = [nameOfFile(file), foldersOf(file)];
    const own = located ? [located.entry.config, { tags: located.entry.tags }] : [];
    const documented = located ? readDocumented(located.entry, located.placeOf, problems) : UNDOCUMENTED;
    return { name, file, folders, configs: [...above([...folders, name]), ...own], ...documented };
  };
  const models = files.models.map(({ file, text }) => {
    const model = describe(file, modelEntries.get(nameOfFile(file)), modelConfigs);
    return { ...model, layer: model.folders[0] ?? "main", text };
  });
  const seeds = files.seeds.map((file) => ({
    ...describe(file, seedEntries.get(nameOfFile(file)), seedConfigs),
    layer: "seeds"
  }));
  const snapshots = snapshotEntries.map((located) => {
    const { file, line } = located.placeOf(["relation"]);
    const relation = { text: located.entry.relation, line };
    return { ...describe(pathOf(located), located, snapshotConfigs), file, layer: SNAPSHOT_LAYER, relation };
  });
  problems.push(...checkLayers(models));
  const figures = (settings.report?.figures ?? []).map(({ name, title = name, sql }, i) => ({
    name,
    title,
    sql,
    place: yaml.placeOf(["report", "figures", i, "sql"])
  }));
  const tables = [
    ...[...models, ...seeds, ...snapshots].map(({ name, file }) => ({ name, place: { file } })),
    ...sources.flatMap(({ table }) => table.options.files.keep ? [{ name: table.id, place: table.place }] : [])
  ];
  problems.push(
    ...findDuplicates(snapshots.length > 0 ? "models, seeds or snapshots" : "models or seeds", tables),
    ...findDuplicates(
      "sources",
      sources.map(({ table }) => ({ name: table.id, place: table.place }))
    ),
    ...findDuplicates("unit tests", unitTests),
    ...findDuplicates("figures", figures)
  );
  const { root, macros, singularTests } = files;
  const otherTests = { ...files.otherTests, unit };
  return {
    root,
    settings,
    models,
    seeds,
    snapshots,
    sources,
    macros,
    singularTests,
    unitTests,
    otherTests,
    figures,
    warnings
  };
}
function readSettings({ project }, problems) {
  const yaml = parseYaml(project.text, project.file, problems);
  return { yaml, settings: yaml && validate(projectSchema, yaml.data, yaml.placeOf, problems) };
}
function foldersOf(file) {
  return file.split("/").slice(1, -1);
}
function entriesByName(kind, files, properties, problems) {
  const names = new Set(files.map(nameOfFile));
  const entries = properties.entries(kind);
  const described = entries.map(({ entry, placeOf }) => ({ name: entry.name, place: placeOf([]) }));
  problems.push(...findDuplicates(`entries under "${kind}"`, described));
  for (const { name, place } of described.filter((each) => !names.has(each.name))) {
    problems.push({
      message: `"${name}" is described here, but ${kind}/ has no such file`,
      place,
      hint: didYouMean(name, names)
    });
  }
  return new Map(entries.map((located) => [located.entry.name, located]));
}
function isReservedLayer(layer) {
  return /^(_|source_|session_\d)/.test(layer) || RESERVED_LAYERS.includes(layer.toLowerCase());
}
function checkLayers(models) {
  return models.filter(({ layer }) => isReservedLayer(layer)).map(({ layer, file }) => ({
    message: `"${layer}" is reserved and cannot be a layer`,
    place: { file },
    hint: "Rename the folder."
  }));
}
function findDuplicates(what, items) {
  const seen = /* @__PURE__ */ new Map();
  return items.flatMap(({ name, place }) => {
    const first = seen.get(name.toLowerCase());
    if (first)
      return [{ message: `two ${what} are named "${name}"`, place, hint: `The other is ${describePlace(first)}.` }];
    seen.set(name.toLowerCase(), place);
    return [];
  });
}

export {
  chartSchema,
  isRange,
  parametersOf,
  dashboardFrameSchema,
  TEST_KEYS,
  readProperties,
  loadProject,
  isReservedLayer,
  findDuplicates
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  readPython
} from "./chunk-HVI5JWUO.mjs";
import {
  ColumnNames,
  fillMarks,
  unquoted
} from "./chunk-ZOJVNT47.mjs";
import {
  BUILT_IN_TESTS,
  asTemplate,
  contextOf,
  forBothEngines,
  newJob,
  renderOverridden,
  renderQuery
} from "./chunk-ARWBO7DW.mjs";
import {
  TEST_KEYS,
  findDuplicates
} from "./chunk-SWRXYLGP.mjs";
import {
  modelConfigEntries,
  modelConfigSchema,
  testConfigSchema
} from "./chunk-DTMFXQ3R.mjs";
import {
  asWarnings,
  isPython,
  nameOfFile
} from "./chunk-IDBTKAFH.mjs";
import {
  KEPT_LAYER
} from "./chunk-ATMFVFR5.mjs";
import {
  isMapping
} from "./chunk-IAV7E6RE.mjs";
import {
  validate
} from "./chunk-WAA5KXYV.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  isView
} from "./chunk-Q2WLIKIW.mjs";
import {
  codeIn
} from "./chunk-J6RBVPS4.mjs";
import {
  ExactNumber,
  quoteName,
  quoteRelation
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";

// runner/compile/data-tests.ts
var NO_COLUMN = "";
function compileSingularTest(source, context) {
  const { sql, duckSql, uses } = renderQuery(context, source);
  const inlinePlace = { file: source.file, line: uses.config?.line };
  const config = validate(testConfigSchema, uses.config?.values ?? {}, () => inlinePlace, context.problems) ?? {};
  if (config.enabled === false) return void 0;
  if (config.where !== void 0)
    context.problems.push({
      message: 'a one-off test takes no "where"',
      place: inlinePlace,
      hint: "Put it in the SQL."
    });
  const description = /^\s*(?:\{\{[^]*?\}\}\s*)?((?:--.*\n)+)/.exec(source.text)?.[1]?.replace(/^-- ?/gm, "").trim() ?? "";
  const common = commonParts(nameOfFile(source.file), { file: source.file }, config);
  return { ...common, description, dependsOn: [...uses.dependsOn], sql, duckSql };
}
function compileGenericTest(use, owner, taken, context) {
  if (use.config.enabled === false) return void 0;
  const generic = use.test.replace(/^dbt_utils\./, "");
  const tests = context.renderer.definitions.filter((each) => each.kind !== "macro");
  const spellings = tests.filter((each) => each.name === generic);
  const refuse = (message, hint) => void context.problems.push({ message, place: use.place, hint });
  if (spellings.length === 0)
    return refuse(
      `no test named "${use.test}"`,
      didYouMean(
        generic,
        tests.map((each) => each.name)
      )
    );
  if (!argumentsFit(use, spellings, refuse)) return void 0;
  const names = new ColumnNames(owner.columns);
  const { duck, target, uses } = forBothEngines(context, (job) => renderTest(use, generic, owner, names, job, context));
  if (!duck || !target) return refuse(`test "${generic}" has no spelling for ${duck ? context.dialect : "duckdb"}`);
  if (duck.sql.text.includes(NO_COLUMN))
    return refuse(`test "${generic}" needs a column`, "List it under a column, or give it a column_name.");
  const column = use.column ?? (typeof use.arguments.column_name === "string" ? use.arguments.column_name : void 0);
  let name = use.name ?? [generic, owner.name, column].filter(Boolean).join("_").replace(/\W+/g, "_");
  for (const distinction of [[owner.id, use.arguments, use.config], column]) {
    if (use.name === void 0 && taken.has(name.toLowerCase()) && distinction !== void 0)
      name += `_${digestOf(distinction).slice(0, 6)}`;
  }
  taken.add(name.toLowerCase());
  const { unsure } = names;
  const marked = { unsure, sql: target.sql.text, duckSql: duck.sql.text, condition: target.condition };
  const test = {
    ...commonParts(name, use.place, use.config),
    description: use.description,
    dependsOn: [.../* @__PURE__ */ new Set([owner.id, ...uses.dependsOn])],
    generic,
    owner: owner.id,
    column,
    sql: target.sql,
    duckSql: duck.sql,
    condition: target.condition,
    key: unsure.length === 0 ? target.key : void 0
  };
  return unsure.length === 0 ? test : fillMarks({ ...test, marked }, [], context.dialect);
}
function commonParts(name, place, config) {
  return {
    type: "test",
    id: `test.${name}`,
    name,
    place,
    tags: config.tags ?? [],
    folders: [],
    severity: config.severity ?? "error",
    warnIf: config.warn_if ?? "!=0",
    errorIf: config.error_if ?? "!=0",
    storeFailures: config.store_failures ?? false
  };
}
function argumentsFit(use, spellings, refuse) {
  const required = new Set(spellings.flatMap((each) => each.required));
  const known = [...required, ...spellings.flatMap((each) => Object.keys(each.defaults)), "column_name"];
  const unknown = Object.keys(use.arguments).filter((name) => !known.includes(name));
  const missing = unknown.length > 0 ? [] : [...required].filter((name) => (use.arguments[name] ?? null) === null);
  for (const name of unknown)
    refuse(`test "${use.test}" has no argument "${name}"`, didYouMean(name, [...known, ...TEST_KEYS]));
  for (const name of missing) refuse(`test "${use.test}" needs the argument "${name}"`);
  return unknown.length + missing.length === 0;
}
function renderTest(use, generic, owner, names, job, { renderer }) {
  const query = renderer.find("test", generic, job.dialect);
  const rowTest = renderer.find("row_test", generic, job.dialect);
  const definition = query ?? rowTest;
  if (!definition) return void 0;
  const render = (text2) => renderer.renderAt(use.place, job, asTemplate(text2));
  const relation = quoteRelation(owner.relation, job.dialect);
  const where = use.config.where === void 0 ? void 0 : `(${render(use.config.where)}
)`;
  const noColumn = "column_name" in definition.defaults ? void 0 : NO_COLUMN;
  const given = Object.fromEntries(
    Object.entries(use.arguments).map(([name, value]) => [name, typeof value === "string" ? render(value) : value])
  );
  const values = {
    column_name: use.column === void 0 ? noColumn : quoteName(use.column, job.dialect),
    ...definition.place.file === BUILT_IN_TESTS.file ? withNamesSpelled(given, names, job.dialect) : given,
    model: where === void 0 ? relation : `(select * from ${relation} where ${where})`
  };
  const failing = rowTest && `(${renderer.renderAt(use.place, job, rowTest, values)}
)`;
  const condition = failing && (where === void 0 ? failing : `${where} and ${failing}`);
  const text = query ? renderer.renderAt(use.place, job, query, values) : `select * from ${relation} where ${condition}`;
  const key = definition.place.file === BUILT_IN_TESTS.file ? keyOf(generic, values, where) : void 0;
  return {
    sql: { text, file: use.place.file, lines: text.split("\n").map(() => use.place.line ?? 1) },
    condition,
    key
  };
}
function keyOf(generic, values, where) {
  if (generic === "unique_combination_of_columns")
    return { columns: [values.combination_of_columns].flat().map(String), where };
  const column = String(values.column_name);
  if (generic === "unique") return { columns: [column], where: `${where ?? "true"} and ${column} is not null` };
  return void 0;
}
function withNamesSpelled(given, names, dialect) {
  const spell = (value) => value === null || value === "" ? value : names.spell(String(value), dialect);
  const spellings = {
    column_name: spell,
    combination_of_columns: (value) => [value].flat().map(spell),
    field: (value) => unquoted(String(value))
  };
  return Object.fromEntries(Object.entries(given).map(([name, value]) => [name, spellings[name]?.(value) ?? value]));
}

// runner/compile/unit-tests.ts
function compileUnitTest(test, models, context) {
  const { names, renderer, problems } = context;
  const { name, description, place, tags, expect, overrides } = test;
  const model = models.get(test.model);
  const isKnown = names.tables.has(test.model);
  if (!model)
    return void problems.push({
      message: `no ${isKnown ? "SQL " : ""}model named "${test.model}"`,
      place,
      hint: isKnown ? "Only a SQL model can have unit tests." : didYouMean(test.model, models.keys())
    });
  const plain = Object.values(overrides).every((values) => Object.keys(values ?? {}).length === 0);
  const varsRead = [];
  const rendered = /* @__PURE__ */ new Map();
  const render = (node) => memoized(rendered, node, () => {
    if (plain) return { sql: node.duckSql, reads: node.dependsOn };
    const { sql: sql2, uses } = renderOverridden(context, { text: node.template, file: node.place.file }, overrides);
    varsRead.push(...uses.vars);
    return { sql: sql2, reads: [...uses.dependsOn] };
  });
  const { sql, reads } = render(model);
  const given = readGiven(test, context);
  const further = new Set(Object.keys(given).filter((id) => !reads.includes(id)));
  const steps = stepsBelow(further, model, given, models, render);
  const inputs = [...new Set([model, ...steps].flatMap((node) => render(node).reads))].filter(
    (id) => !steps.some((step) => step.id === id)
  );
  for (const [, fixture] of Object.entries(given).filter(([each]) => !inputs.includes(each))) {
    problems.push({ message: `"${model.name}" does not read ${fixture.input}`, place: fixture.place });
  }
  const macros = renderer.definitions.filter((each) => each.kind === "macro").map((each) => each.name);
  const known = { vars: [...Object.keys(names.vars), ...varsRead], macros };
  for (const kind of ["vars", "macros"]) {
    for (const key of Object.keys(overrides[kind] ?? {}).filter((each) => !known[kind].includes(each))) {
      problems.push({
        message: `no ${kind.slice(0, -1)} named "${key}" to override`,
        place,
        hint: didYouMean(key, known[kind])
      });
    }
  }
  const identity = { type: "unit_test", id: `unit_test.${name}`, name, description, place, tags, folders: [] };
  const computed = steps.map((step) => ({ id: step.id, sql: render(step).sql }));
  const rows = { given, expect, overrides: plain ? void 0 : overrides };
  return { ...identity, dependsOn: [model.id], owner: model.id, sql, inputs, steps: computed, ...rows };
}
function readGiven(test, context) {
  const given = {};
  for (const fixture of test.given) {
    const { input, place } = fixture;
    const lookup = newJob(context, "duckdb");
    const template = asTemplate(input);
    context.renderer.renderAt(place, lookup, template.includes("{{") ? template : `{{ref ${JSON.stringify(input)}}}`);
    const [id] = lookup.uses.dependsOn;
    if (id === void 0) continue;
    if (id in given) context.problems.push({ message: `${input} is given twice`, place });
    given[id] = fixture;
  }
  return given;
}
function stepsBelow(further, model, given, models, render) {
  const steps = [];
  const leadsUp = /* @__PURE__ */ new Map([[model.id, false]]);
  const visit = (id) => {
    const node = id.startsWith("model.") ? models.get(id.slice("model.".length)) : void 0;
    if (id in given || !node) return further.has(id);
    if (leadsUp.has(id)) return leadsUp.get(id) === true;
    leadsUp.set(id, false);
    if (!render(node).reads.map(visit).includes(true)) return false;
    leadsUp.set(id, true);
    steps.push(node);
    return true;
  };
  if (further.size > 0) render(model).reads.forEach(visit);
  return steps;
}

// runner/compile/other-tests.ts
var STATEMENT = /^(create|insert|update|delete|merge|drop|alter|truncate|copy|grant|set|use|pragma|begin)$/;
function compileOtherTests({ singular, unit }, models, taken, context, warnings) {
  const { problems } = context;
  const names = new Map(taken.map((test) => [test.id.toLowerCase(), test]));
  const attempt = (what, file, compile) => {
    const before = problems.length;
    const test = compile();
    const twin = test && names.get(test.id.toLowerCase());
    if (twin) problems.push(...findDuplicates("tests", [twin, test]));
    const faults = problems.splice(before).map((fault) => ({ place: { file }, ...fault }));
    warnings.push(...asWarnings(`${what} is not run`, faults));
    if (!test || faults.length > 0) return [];
    names.set(test.id.toLowerCase(), test);
    return [test];
  };
  const oneOff = (source) => {
    const before = problems.length;
    const test = compileSingularTest(source, context);
    if (!test || problems.length > before) return test;
    if (STATEMENT.test(codeIn(test.duckSql.text)[0]?.word ?? "")) problems.push({ message: "it is not a query" });
    else if (test.dependsOn.length === 0) {
      problems.push({ message: "it has no ref or source", hint: "If it is a test, move it to tests/data/." });
    }
    return test;
  };
  return [
    ...singular.flatMap((source) => attempt("this file", source.file, () => oneOff(source))),
    ...unit.flatMap(
      (test) => attempt(`unit test "${test.name}"`, test.place.file, () => compileUnitTest(test, models, context))
    )
  ];
}

// runner/compile/incremental.ts
function readIncremental(model, config, models, { render, refuse, isKept }) {
  const { name } = model;
  const read = throughViews(model, models);
  const isSource = (id) => id.startsWith("source.") && !isKept(id);
  if (!config.incremental) {
    const [source, ...others] = (model.dependsOn.some(isSource) ? model.dependsOn : read).filter(isSource);
    return source !== void 0 && others.length === 0 ? { by: "file", source } : { by: "inferred" };
  }
  const { key, inputs = {} } = config.incremental;
  if (!config.partition_by?.some((column) => column.toLowerCase() === key.toLowerCase())) {
    return refuse(
      `the key "${key}" of "${name}" is not in its partition_by`,
      "Add it there, or take away the `incremental` block to have the key inferred."
    );
  }
  if (Object.keys(inputs).length === 0) {
    return refuse(`incremental model "${name}" maps no input to its key`, `Add \`inputs: {<model>: ${key}}\`.`);
  }
  const parents = new Map(read.filter((id) => !isSource(id)).map((id) => [id.slice(id.indexOf(".") + 1), id]));
  const mapped = Object.entries(inputs).flatMap(([input, expression]) => {
    const id = parents.get(input);
    if (id === void 0)
      refuse(`"${name}" maps "${input}" to its key, but has no ref to it`, didYouMean(input, parents.keys()));
    return id === void 0 ? [] : [[id, render(expression)]];
  });
  return { by: "key", key, inputs: Object.fromEntries(mapped) };
}
function throughViews({ dependsOn }, models) {
  const read = new Set(dependsOn);
  for (const id of read) {
    const parent = models.get(id);
    if (parent && isView(parent)) for (const above of parent.dependsOn) read.add(above);
  }
  return [...read];
}

// runner/compile/tables.ts
function relationOfSource({ table }) {
  return { schema: `source_${table.source}`, name: table.name };
}
function compileSource(source) {
  const { table, description, columns, tags, yamlPlace, freshness, loadedAtField } = source;
  const identity = {
    type: "source",
    id: `source.${table.id}`,
    name: table.id,
    relation: relationOfSource(source)
  };
  const common = {
    ...identity,
    description,
    place: table.place,
    yamlPlace,
    tags,
    folders: [],
    dependsOn: [],
    columns
  };
  const raw = { ...common, table, freshness, loadedAtField };
  const { keep, initial_history: initialHistory } = table.options.files;
  if (!keep) return raw;
  const stored = { layer: KEPT_LAYER, layout: { partitionBy: [], sortBy: [] }, exportCsv: false, helper: false };
  return { ...common, ...stored, type: "kept", raw, initialHistory };
}
function compileSeed(seed) {
  const config = mergeConfigs(seed.configs);
  if (config.enabled === false) return void 0;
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
  const declared = seed.columns.flatMap(
    ({ name, dataType }) => dataType === void 0 ? [] : [[name, dataType]]
  );
  const options = { ...reading, column_types: { ...Object.fromEntries(declared), ...reading.column_types } };
  return { type: "seed", id: `seed.${seed.name}`, ...storedParts(seed, config), dependsOn: [], options };
}
function compileModels(files, context) {
  const models = /* @__PURE__ */ new Map();
  const rendered = files.map((file) => ({ file, finish: compileModel(file, models, context) }));
  return rendered.flatMap(({ file, finish }) => finish ? [{ file, node: finish() }] : []);
}
function compileModel(model, models, context) {
  if (mergeConfigs(model.configs).enabled === false) return void 0;
  const { sql, duckSql, uses } = renderQuery(context, model);
  const inlinePlace = { file: model.file, line: uses.config?.line };
  const inline = uses.config && validate(modelConfigSchema, uses.config.values, () => inlinePlace, context.problems);
  const config = mergeConfigs([...model.configs, inline ?? {}]);
  if (config.enabled === false) return void 0;
  const place = uses.config ? inlinePlace : model.yamlPlace ?? { file: model.file };
  const refuse = (message, hint) => void context.problems.push({ message, place, hint });
  const { materialized = "table" } = config;
  const dependsOn = [...uses.dependsOn];
  const contract = readContract(model, config, context.problems);
  if (materialized === "view" && config.export)
    refuse(`view "${model.name}" cannot be exported`, "Make it a table, or set `export: null`.");
  if (materialized !== "incremental" && config.incremental) {
    refuse(`"${model.name}" has an "incremental" block but is a ${materialized}`, "Add `materialized: incremental`.");
  }
  const render = (text) => {
    const { duck, target } = forBothEngines(context, (job) => context.renderer.renderAt(place, job, text));
    return { sql: target, duckSql: duck };
  };
  const node = {
    type: "model",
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
    environment: [...uses.environment]
  };
  models.set(node.id, node);
  return () => materialized === "incremental" ? {
    ...node,
    incremental: readIncremental(node, config, models, {
      render,
      refuse,
      isKept: (id) => context.names.kept.has(id)
    })
  } : node;
}
function mergeConfigs(layers) {
  const tags = [...new Set(layers.flatMap((layer) => layer.tags ?? []))];
  const parquet = Object.assign({}, ...layers.map((layer) => layer.parquet));
  return Object.assign({}, ...layers, { tags, parquet });
}
function storedParts(file, config) {
  const { name, layer, folders, description, columns, yamlPlace } = file;
  const layout = {
    partitionBy: config.partition_by ?? [],
    sortBy: (config.sort_by ?? []).map((key) => ({
      column: key.replace(/\s+(asc|desc)$/i, ""),
      descending: /\sdesc$/i.test(key)
    })),
    compression: config.parquet?.compression,
    rowGroupSize: config.parquet?.row_group_size
  };
  const relation = { schema: layer, name };
  const place = { file: file.file };
  return {
    name,
    layer,
    relation,
    folders,
    movedFrom: config.moved_from?.split("/"),
    description,
    columns,
    place,
    yamlPlace,
    tags: config.tags ?? [],
    layout,
    exportCsv: config.export === "csv",
    helper: config.docs?.show === false
  };
}
function readContract(model, { contract = false }, problems) {
  const isEnforced = typeof contract === "object" ? contract.enforced : contract;
  if (isEnforced) problems.push(...checkContractIsComplete(model));
  return isEnforced;
}
function checkContractIsComplete({ name, columns, yamlPlace, file }) {
  const hint = "A contract lists every column with its data_type.";
  if (columns.length === 0)
    return [{ message: `"${name}" has a contract but no columns`, place: yamlPlace ?? { file }, hint }];
  return columns.filter((column) => column.dataType === void 0).map((column) => ({ message: `column "${column.name}" of "${name}" has no data_type`, place: column.place, hint }));
}

// runner/compile/python.ts
function compilePythonModel(model, context) {
  if (mergeConfigs(model.configs).enabled === false) return void 0;
  const { calls } = readPython(model.text);
  const callsOf = (...names) => calls.filter(({ name }) => names.includes(name));
  const at = (call) => ({ file: model.file, line: call?.line });
  const refuse = (place, message, hint) => void context.problems.push({ message, place, hint });
  const [configCall] = callsOf("dbt.config");
  const given = Object.assign({}, ...callsOf("dbt.config").map(({ named }) => named));
  for (const call of callsOf("dbt.config").filter((each) => !isWrittenOut(each) || each.values.length > 0))
    refuse(at(call), "dbt.config takes named values that are written out", 'For example: dbt.config(tags=["daily"])');
  const asked = callsOf("dbt.config.get").map(({ values: [key] }) => key);
  const isOwn = (key) => !Object.hasOwn(modelConfigEntries, key) && (key === "packages" || asked.includes(key));
  const ours = Object.fromEntries(Object.entries(given).filter(([key]) => !isOwn(key)));
  const inline = validate(modelConfigSchema, ours, () => at(configCall), context.problems) ?? {};
  const config = mergeConfigs([...model.configs, inline]);
  if (config.enabled === false) return void 0;
  const own = mergeConfigs([...model.yamlPlace ? model.configs.slice(-2) : [], inline]);
  if ((own.materialized ?? "table") !== "table" || own.incremental) {
    refuse(
      inline.materialized ? at(configCall) : model.yamlPlace ?? at(),
      `"${model.name}" is a Python model, which is always a table that is built whole`,
      "Remove `materialized`. To keep rows that its inputs forget, use a kept source or a snapshot."
    );
  }
  const dependsOn = callsOf("dbt.ref", "dbt.source").flatMap((call) => {
    const [kind, known, count, example] = call.name === "dbt.ref" ? ["model", context.names.tables, 1, '"orders"'] : ["source", context.names.sources, 2, '"shop", "orders"'];
    const name = call.values.join(".");
    const isPlain = call.values.filter((value) => typeof value === "string").length === count;
    if (!isPlain || call.values.length + Object.keys(call.named).length !== count)
      refuse(at(call), `${call.name} takes names that are written out`, `For example: ${call.name}(${example})`);
    else if (!known.has(name)) refuse(at(call), `no ${kind} named "${name}"`, didYouMean(name, known.keys()));
    else return known.get(name)?.id ?? [];
    return [];
  });
  const job = newJob(context, "duckdb");
  const render = (value) => typeof value === "string" && /\{\{\s*(var|env_var)\s/.test(value) ? context.renderer.renderAt(model.yamlPlace ?? at(configCall), job, value) : value;
  const meta = Object.assign({}, ...[...model.configs, inline].map((layer) => layer.meta));
  const rendered = Object.fromEntries(Object.entries(meta).map(([key, value]) => [key, render(value)]));
  const reads = callsOf("dbt.config.get", "dbt.config.meta_get").length > 0;
  const values = Object.entries({ ...config, ...given, meta: rendered }).filter(([key]) => asked.includes(key));
  return {
    type: "python",
    id: `model.${model.name}`,
    ...storedParts(model, config),
    dependsOn: [...new Set(dependsOn)],
    contract: readContract(model, config, context.problems),
    alwaysRun: config.always_run,
    template: model.text,
    config: toJson(Object.fromEntries(values)),
    meta: toJson(reads ? rendered : {}),
    packages: [given.packages ?? []].flat().map(String),
    vars: [...job.uses.vars]
  };
}
function isWrittenOut({ values, named }) {
  return ![...values, ...Object.values(named)].includes(void 0);
}
function toJson(value) {
  if (value instanceof ExactNumber || typeof value === "number") return String(value);
  if (Array.isArray(value)) return `[${value.map(toJson).join()}]`;
  if (!isMapping(value)) return JSON.stringify(value ?? null);
  return `{${Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}:${toJson(inner)}`).join()}}`;
}

// runner/compile/snapshots.ts
var ONLY_FOR = {
  unique_key: ["timestamp", "check", "merge"],
  updated_at: ["timestamp", "check"],
  hard_deletes: ["timestamp", "check"],
  invalidate_hard_deletes: ["timestamp", "check"],
  where: ["merge", "append"],
  merge_exclude_columns: ["merge"]
};
function compileSnapshot(snapshot, context) {
  const config = mergeConfigs(snapshot.configs);
  if (config.enabled === false) return void 0;
  const { name, file, relation, yamlPlace: place = { file } } = snapshot;
  const refuse = (fault, hint) => void context.problems.push({ message: `snapshot "${name}" ${fault}`, place, hint });
  const call = asTemplate(relation.text).trim();
  const isCall = /^\{\{\s*(ref|source)\s[^{}\n]*\}\}$/.test(call);
  if (!isCall)
    refuse(
      `cannot read ${relation.text}`,
      "Write `relation: ref('model')` or `relation: source('source', 'table')`. A query goes into a view."
    );
  const template = `select * from ${isCall ? call : "nothing"}`;
  const { sql, duckSql, uses } = renderQuery(context, { text: template, file, firstLine: relation.line });
  const { unique_key: key = [], strategy, updated_at: updatedAt, check_cols: checked = [] } = config;
  if (key.length === 0 && strategy !== "append")
    refuse("has no unique_key", "Under `config`, name the columns that tell its rows apart.");
  if (!strategy) refuse("has no strategy", "Under `config`, set `strategy: timestamp` or `strategy: check`.");
  if (strategy === "timestamp" && updatedAt === void 0)
    refuse("has no updated_at", "The timestamp strategy needs the column that says when a row last changed.");
  if (strategy && strategy !== "check" && checked.length > 0)
    refuse(`has check_cols, which the ${strategy} strategy does not look at`, "Remove them, or set `strategy: check`.");
  if (strategy === "check" && checked.length === 0)
    refuse("has no check_cols", "The check strategy needs a list of columns, or `all`.");
  if (config.hard_deletes !== void 0 && config.invalidate_hard_deletes !== void 0)
    refuse("has both hard_deletes and invalidate_hard_deletes", "Keep hard_deletes.");
  for (const [option, strategies] of Object.entries(ONLY_FOR)) {
    if (strategy && option in config && !strategies.includes(strategy))
      refuse(`has ${option}, which the ${strategy} strategy has no use for`, `It is for ${strategies.join(" and ")}.`);
  }
  const job = newJob(context, "duckdb");
  const where = config.where && context.renderer.renderAt(place, job, config.where);
  if (job.uses.dependsOn.size > 0)
    refuse("reads a table in its where", "It may read only `history`. Join any other table in the relation.");
  const collects = strategy === "merge" || strategy === "append";
  return {
    type: "snapshot",
    id: `snapshot.${name}`,
    ...storedParts(snapshot, config),
    place,
    dependsOn: [...uses.dependsOn],
    template,
    sql,
    duckSql,
    vars: [...job.uses.vars],
    tracking: {
      key,
      updatedAt,
      checked: strategy === "check" ? String(checked) === "all" ? "all" : checked : void 0,
      invalidates: config.hard_deletes === "invalidate" || config.invalidate_hard_deletes === true,
      collects: collects ? { where: where || void 0, lasting: config.merge_exclude_columns ?? [] } : void 0
    },
    initialHistory: config.initial_history
  };
}

// runner/compile/compile.ts
function newContext(project, options, problems) {
  const table = (type, { name, layer }) => [name, { id: `${type}.${name}`, relation: { schema: layer, name } }];
  const names = {
    tables: new Map([
      ...project.seeds.map((seed) => table("seed", seed)),
      ...project.snapshots.map((snapshot) => table("snapshot", snapshot)),
      ...project.models.map((model) => table("model", model))
    ]),
    sources: new Map(
      project.sources.map((each) => [
        each.table.id,
        { id: `source.${each.table.id}`, relation: relationOfSource(each) }
      ])
    ),
    kept: new Set(project.sources.flatMap(({ table: table2 }) => table2.options.files.keep ? [`source.${table2.id}`] : [])),
    vars: project.settings.vars
  };
  return contextOf(names, project, options, problems);
}
function compileProject(project, options, problems) {
  const context = newContext(project, options, problems);
  const pair = (node, { tests }) => node ? [{ node, tests }] : [];
  const models = compileModels(
    project.models.filter((file) => !isPython(file)),
    context
  ).flatMap(({ node, file }) => pair(node, file));
  const relations = [
    ...project.sources.flatMap((source) => pair(compileSource(source), source)),
    ...project.seeds.flatMap((seed) => pair(compileSeed(seed), seed)),
    ...project.snapshots.flatMap((snapshot) => pair(compileSnapshot(snapshot, context), snapshot)),
    ...models,
    ...project.models.filter(isPython).flatMap((file) => pair(compilePythonModel(file, context), file))
  ];
  const taken = /* @__PURE__ */ new Set();
  const dataTests = [
    ...relations.flatMap(
      ({ node, tests }) => tests.flatMap((use) => compileGenericTest(use, node, taken, context) ?? [])
    ),
    ...project.singularTests.flatMap((file) => compileSingularTest(file, context) ?? [])
  ];
  problems.push(...findDuplicates("tests", dataTests));
  const modelsByName = new Map(models.map(({ node }) => [node.name, node]));
  const disabled = (name) => context.names.tables.get(name)?.id === `model.${name}` && !relations.some(({ node }) => node.name === name);
  const unitTests = project.unitTests.filter((test) => !disabled(test.model)).flatMap((test) => compileUnitTest(test, modelsByName, context) ?? []);
  const warnings = [...project.warnings, ...asWarnings("this file is not used", context.unusedFiles)];
  const others = compileOtherTests(
    { ...project.otherTests, unit: project.otherTests.unit.filter((test) => !disabled(test.model)) },
    modelsByName,
    [...dataTests, ...unitTests],
    context,
    warnings
  );
  const tables = new Map(relations.map(({ node }) => [node.id, node]));
  const readsOnlyEnabled = (user) => user.dependsOn.every((id) => tables.has(id));
  const figures = project.figures.map((figure) => compileFigure(figure, context)).filter(readsOnlyEnabled);
  const generators = Object.entries(options.generators ?? {}).map(
    ([path, template]) => [path, context.renderer.renderSql(template, newJob(context, "duckdb"))]
  );
  problems.push(...checkInputs(tables), ...checkVarsAreKnown(project, options, context));
  if (problems.length > 0) problems.push(...context.unusedFiles);
  const { vars, environment } = context.names;
  return {
    settings: project.settings,
    nodes: [
      ...tables.values(),
      ...dataTests.filter(readsOnlyEnabled),
      ...unitTests,
      ...others.filter(readsOnlyEnabled)
    ],
    figures,
    generators: Object.fromEntries(generators),
    warnings,
    vars: Object.fromEntries(
      Object.entries(vars).map(([name, value]) => [
        name,
        digestOf(typeof value === "number" && !Number.isFinite(value) ? [String(value)] : value)
      ])
    ),
    environment: Object.fromEntries(
      context.uses.flatMap((uses) => [...uses.environment]).map((name) => [name, digestOf(environment[name])])
    )
  };
}
function compileFigure({ name, title, sql: text, place }, context) {
  const job = newJob(context, "duckdb");
  const firstLine = (place.line ?? 1) + (text.includes("\n") ? 1 : 0);
  const sql = context.renderer.renderSql({ text, file: place.file, firstLine }, job);
  return { name, title, sql, dependsOn: [...job.uses.dependsOn] };
}
function checkInputs(tables) {
  return [...tables.values()].flatMap(
    (node) => node.dependsOn.flatMap((id) => {
      const parent = tables.get(id);
      if (!parent) return [{ message: `"${node.name}" reads ${id}, which has \`enabled: false\``, place: node.place }];
      const mapped = node.type === "model" && node.incremental?.by === "key" && id in node.incremental.inputs;
      if (!mapped || !isView(parent)) return [];
      const hint = `A view has no files to track. Make "${parent.name}" a table, or map the tables that it reads.`;
      return [
        {
          message: `"${node.name}" maps the view "${parent.name}" to its key`,
          place: node.yamlPlace ?? node.place,
          hint
        }
      ];
    })
  );
}
function checkVarsAreKnown(project, options, context) {
  const known = /* @__PURE__ */ new Set([...Object.keys(project.settings.vars), ...context.uses.flatMap((uses) => [...uses.vars])]);
  return Object.keys(options.vars).filter((name) => !known.has(name)).map((name) => ({
    message: `--vars sets "${name}", which the project neither declares nor reads`,
    hint: didYouMean(name, known)
  }));
}

export {
  newContext,
  compileProject,
  compileFigure
};

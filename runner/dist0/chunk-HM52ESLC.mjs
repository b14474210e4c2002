import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  diffBranch
} from "./chunk-EGC4UZPF.mjs";
import {
  Inputs
} from "./chunk-COI5VQMN.mjs";
import {
  Checker
} from "./chunk-ARTXT5HX.mjs";
import {
  asPublished,
  isStandIn,
  viewFingerprint
} from "./chunk-IRWLYDQ6.mjs";
import {
  State
} from "./chunk-SWVFHLRW.mjs";
import {
  findRawFiles
} from "./chunk-Y3MTLI5K.mjs";
import {
  Analysis,
  NotRunYet
} from "./chunk-4KVCZ26H.mjs";
import {
  locateError
} from "./chunk-DWKK7PWR.mjs";
import {
  Terms,
  findField,
  nameFields,
  resolveQuery,
  termsOf
} from "./chunk-FKM2UDU5.mjs";
import {
  describeUpkeep
} from "./chunk-LHD7SQPI.mjs";
import {
  parseQuery
} from "./chunk-6V27JY4F.mjs";
import {
  compileFigure
} from "./chunk-NM2GQ2FK.mjs";
import {
  contextOfCompiled
} from "./chunk-ARWBO7DW.mjs";
import {
  chartSchema,
  dashboardFrameSchema,
  findDuplicates,
  isRange,
  parametersOf,
  readProperties
} from "./chunk-SWRXYLGP.mjs";
import {
  openEvenIfFaulty,
  openTarget,
  readVars,
  warnOfUnknownBranch
} from "./chunk-CGVSC4S6.mjs";
import {
  currentTables
} from "./chunk-QLN75OIO.mjs";
import {
  LAST_CHARACTER,
  isKeptInput
} from "./chunk-3IRQPHQX.mjs";
import {
  BranchCatalog,
  readRunReports,
  runName
} from "./chunk-W76ARMFR.mjs";
import {
  readProjectFiles
} from "./chunk-IDBTKAFH.mjs";
import {
  INGESTED_AT,
  SOURCE_FILE,
  SOURCE_ROW,
  declarationDigest
} from "./chunk-PO6WQRSK.mjs";
import {
  byPartition,
  countBytes,
  countRows,
  digestOfContents
} from "./chunk-ATMFVFR5.mjs";
import {
  isMapping
} from "./chunk-IAV7E6RE.mjs";
import {
  parseYaml,
  validate
} from "./chunk-WAA5KXYV.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  sourceLine
} from "./chunk-GY5I6NMF.mjs";
import {
  isBuilt,
  isHistory,
  isModel,
  isRelation,
  isTest,
  isView,
  labelOf,
  materializationOf
} from "./chunk-Q2WLIKIW.mjs";
import {
  compareText,
  formatCount,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  codeIn
} from "./chunk-J6RBVPS4.mjs";
import {
  findColumn,
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  ExactNumber,
  quoteName,
  quoteRelation,
  readNumber,
  shortestFloat
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  pLimit
} from "./chunk-KOC4MAUS.mjs";
import {
  Interrupted,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";
import {
  isS3
} from "./chunk-AUGLNQ2S.mjs";
import {
  Failure,
  UsageError,
  describePlace,
  describeProblem,
  messageOf,
  problemsOf,
  unlessFaulty
} from "./chunk-PHN4RM34.mjs";

// runner/site/site.ts
import { basename, resolve as resolve2 } from "node:path";

// runner/site/branch.ts
var SAMPLE_ROWS = 10;
async function describeBranch({ workspace, withRows }) {
  try {
    const diff = await diffBranch(workspace, { sampleRows: withRows ? SAMPLE_ROWS : 0 });
    const tables = diff.tables.map(
      (table) => withRows || table.not_compared === void 0 ? table : { ...table, not_compared: "its rows could not be read" }
    );
    return { ...diff, tables, problems: [] };
  } catch (error) {
    if (error instanceof Interrupted) throw error;
    const problems = withRows ? problemsOf(error) : [{ message: "the branch could not be compared with main" }];
    return { behind: false, failed: false, tables: [], problems };
  }
}

// runner/sql/lineage.ts
function traceColumns(query, inputs, outputs) {
  const terms = new Terms();
  const fields = nameFields(resolveQuery(query, inputs, terms).fields, [], terms);
  const unknown = termsOf(fields.filter((field) => field.rest));
  const aligned = unknown.length === 0 && fields.length === outputs.length;
  return outputs.map((name, i) => {
    const field = findField(fields, name) ?? (aligned && fields[i]?.name === "" ? fields[i] : void 0);
    const term = field?.term ?? terms.opaque(unknown, unknown.length > 0 ? void 0 : "the query does not name it");
    return { name, ...trace(term, terms) };
  });
}
function trace(root, terms) {
  const from = /* @__PURE__ */ new Map();
  let untraced;
  let copied = true;
  const parts = /* @__PURE__ */ new Set([root]);
  for (const term of parts) {
    for (const arg of term.args) parts.add(arg);
    if (term.kind === "column") {
      const origin = { relation: term.relation, column: term.name };
      from.set(JSON.stringify(origin), origin);
    } else if (term.kind !== "choice" && term !== terms.null) copied = false;
    if (term.kind === "opaque") untraced ??= term.untraced;
  }
  return { from: [...from.values()], unchanged: copied && from.size > 0, untraced };
}

// runner/site/raw-files.ts
import { statSync } from "node:fs";
import { join } from "node:path";
var COUNTING_MS = 1e4;
function filesInLogs(source, seen) {
  return newestFirst([...readLogs(source, seen).values()].map(({ path, tables }) => ({ path, tables })));
}
function sizeOfSource(source, seen) {
  const files = [...readLogs(source, seen).values()];
  const total = (parts) => parts.length > 0 && parts.every((part) => part !== void 0) ? parts.reduce((a, b) => a + b) : void 0;
  const bytesOf = ({ path }) => {
    try {
      return statSync(join(seen.workspace.target.raw, path)).size;
    } catch {
      return void 0;
    }
  };
  const rows = total(files.map(({ counted }) => counted?.rows));
  return { files: files.length || void 0, rows, bytes: total(files.map(bytesOf)) };
}
async function listSourceFiles(source, seen, queries) {
  if (!seen.withRows) return { files: [], note: "The names of raw files are left out of this site." };
  const loaded = readLogs(source, seen);
  const files = new Map(
    [...loaded].map(([path, { tables, counted }]) => [path, { path, tables, rows: counted?.rows }])
  );
  let note;
  const explain = (error) => {
    if (error instanceof Interrupted) throw error;
    note ??= `Not every file could be counted: ${problemsOf(error)[0]?.message}`;
    return void 0;
  };
  const until = Date.now() + COUNTING_MS;
  for (const file of (await queries.rawFiles().catch(explain))?.of(source) ?? []) {
    const { path, bytes, hash } = file;
    const { tables = [], hashes = [], counted } = loaded.get(path) ?? {};
    let rows = counted?.hash === hash ? counted.rows : void 0;
    if (rows === void 0 && Date.now() > until) note ??= "Counting the rows of every file would take too long.";
    else if (rows === void 0) {
      const asking = { slices: /* @__PURE__ */ new Map([[source.id, { rawFiles: [file] }]]) };
      const sql = `select count(*) from ${quoteRelation(source.relation)}`;
      const answer = await queries.ask({ dependsOn: [source.id] }, sql, 1, asking).catch(explain);
      rows = answer && Number(answer.rows[0]?.[0]);
    }
    const outdated = tables.filter((_, i) => hashes[i] !== hash);
    files.set(path, { path, tables, rows, bytes, outdated: outdated.length > 0 ? outdated : void 0 });
  }
  return { files: newestFirst([...files.values()]), note };
}
function readLogs(source, seen) {
  const { workspace, state } = seen;
  const loaded = /* @__PURE__ */ new Map();
  for (const node of workspace.graph.nodes.filter(isBuilt)) {
    const stored = state.current(node);
    const input = stored?.built?.sources[source.id];
    if (!stored?.built || !input || isKeptInput(input)) continue;
    const isCopy = node.type === "model" && selectsAll(node.duckSql.text, source.relation) && !stored.altered && stored.built.fingerprint === state.fingerprint(node) && input.reading === declarationDigest(source.table);
    const entries = Object.entries(input.files);
    const byFile = /* @__PURE__ */ new Map();
    for (const file of stored.files) memoized(byFile, file.source ?? entries[0]?.[0], () => []).push(file);
    const isKnown = isCopy && (entries.length === 1 || stored.files.every((file) => file.source !== void 0));
    for (const [path, hash] of entries) {
      const file = memoized(loaded, path, () => ({ path, tables: [], hashes: [] }));
      file.tables.push(node.id);
      file.hashes.push(hash);
      if (isKnown) file.counted = { rows: countRows(byFile.get(path) ?? []), hash };
    }
  }
  return loaded;
}
function selectsAll(sql, relation) {
  const code = codeIn(sql).map(({ kind, text, word }) => kind === "name" ? text : word);
  return code.join("").replace(/^(select\*)?from/, "") === quoteRelation(relation);
}
function newestFirst(files) {
  return files.toSorted((a, b) => compareText(b.path, a.path));
}

// runner/site/columns.ts
var ADDED_TO_SOURCES = [
  { name: SOURCE_FILE, description: "The raw file that the row came from." },
  { name: SOURCE_ROW, description: "The row's number in its raw file." },
  { name: INGESTED_AT, description: "When the row was loaded, in UTC." }
];
var Columns = class {
  constructor(seen) {
    this.seen = seen;
    this.analysis = new Analysis(seen.workspace);
  }
  seen;
  analysis;
  typed = /* @__PURE__ */ new Map();
  described = /* @__PURE__ */ new Map();
  known = (node) => this.seen.stale.has(node) ? void 0 : this.seen.state.current(node)?.columns;
  typesOf(node) {
    return memoized(this.typed, node, async () => {
      const problems = [];
      let waits = false;
      const columns = await this.analysis.columnsOf(node, this.known).catch((error) => {
        waits = error instanceof NotRunYet;
        if (!waits) problems.push(...problemsOf(error));
        return this.seen.state.current(node)?.columns;
      });
      const declared = node.columns.map(({ name, dataType }) => ({ name, type: dataType }));
      return {
        problems,
        waits,
        columns: columns?.map((column) => ({ name: column.name, type: typeName(column) })) ?? declared
      };
    });
  }
  /** How an incremental model is kept up to date, which follows from its inputs' columns. */
  async upkeepOf(node) {
    const upkeep = node.type === "model" ? await this.analysis.upkeep(node, this.known).catch(unlessFaulty) : void 0;
    return upkeep && describeUpkeep(upkeep);
  }
  describe(node) {
    return memoized(this.described, node, async () => {
      const { columns } = await this.typesOf(node);
      const traced = isModel(node) ? await this.trace(node) : await this.copiedBy(node);
      const documented = [...node.columns, ...node.type === "source" || node.type === "kept" ? ADDED_TO_SOURCES : []];
      return Promise.all(
        columns.map(async (column, i) => {
          const origins = traced[i] ?? { from: [], unchanged: false };
          const description = findColumn(documented, column.name)?.description ?? "";
          const inherited = description === "" && origins.unchanged ? await this.inherit(origins.from) : void 0;
          return { ...column, ...origins, description, ...inherited };
        })
      );
    });
  }
  /** A snapshot that copies one table has that table's columns, and some of its own. */
  async copiedBy(node) {
    const [parent, another] = node.type === "snapshot" ? this.seen.workspace.graph.parents(node) : [];
    if (node.type !== "snapshot" || !parent || another || !selectsAll(node.duckSql.text, parent.relation)) return [];
    const theirs = (await this.typesOf(parent)).columns;
    return (await this.typesOf(node)).columns.map(({ name }) => {
      const from = findColumn(theirs, name) ? [{ table: parent.id, column: name }] : [];
      return { from, unchanged: from.length > 0 };
    });
  }
  async trace(node) {
    const { graph, duck } = this.seen.workspace;
    const { columns, problems, waits } = await this.typesOf(node);
    const untraced = (why) => columns.map(() => ({ from: [], unchanged: false, untraced: why }));
    if (isStandIn(node)) return untraced("the project does not have its SQL");
    if (node.type === "python") return untraced("it is computed in Python");
    if (waits) return untraced("a Python model above it has not run as it is now");
    if (problems.length > 0) return untraced("its SQL, or that of a table above it, has an error");
    const query = await withSession(duck, [], (session) => parseQuery(session, node.duckSql.text));
    if (!query) return untraced("DuckDB gives no syntax tree for its SQL");
    const namesOf = (typed) => typed.map((column) => column.name);
    const inputs = await Promise.all(
      graph.parents(node).map(async (parent) => ({ ...parent, columns: namesOf((await this.typesOf(parent)).columns) }))
    );
    const ids = new Map(inputs.map(({ relation, id }) => [relation, id]));
    return traceColumns(query, inputs, namesOf(columns)).map((lineage) => ({
      from: lineage.from.map(({ relation, column }) => ({ table: ids.get(relation) ?? "", column })),
      unchanged: lineage.unchanged,
      untraced: lineage.untraced
    }));
  }
  /** The sides of a union may describe a column differently. Then neither description is true of all its rows. */
  async inherit(from) {
    const offers = [];
    for (const origin of from) {
      const column = findColumn(await this.describe(this.seen.workspace.graph.relation(origin.table)), origin.column);
      if (column?.description)
        offers.push({ description: column.description, inheritedFrom: column.inheritedFrom ?? origin });
    }
    return new Set(offers.map((offer) => offer.description)).size === 1 ? offers[0] : void 0;
  }
};

// runner/site/chart-checks.ts
var MOST_ROWS = 2e4;
var TIME = /^(DATE|TIMESTAMP[\w ]*)$/;
var NUMERIC = /^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL\(.*\))$/;
var ENCODINGS = ["values", "key", "x", "y", "size", "color", "tooltip"];
var MEASURES = {
  figures: [],
  line: ["x", "y"],
  bar: ["x"],
  heatmap: [],
  scatter: ["x", "y", "size"],
  map: []
};
function checkAnswer(chart, { columns, types, rows }, filters, placeOf) {
  const problems = [];
  const typeOf = (column, key) => {
    const hint = () => didYouMean(column, columns);
    if (columns.includes(column)) return types[columns.indexOf(column)];
    return void problems.push({ message: `the query has no column "${column}"`, place: placeOf(key), hint: hint() });
  };
  for (const key of ENCODINGS) {
    for (const { column } of [chart[key] ?? []].flat()) {
      const type = typeOf(column, key);
      if (type === void 0 || !MEASURES[chart.type].includes(key) || NUMERIC.test(type)) continue;
      const takesTime = chart.type === "line" && key === "x";
      const message = `"${key}" of a ${chart.type} chart needs a number${takesTime ? " or a date" : ""}, and "${column}" is ${type}`;
      if (!takesTime || !TIME.test(type)) problems.push({ message, place: placeOf(key) });
    }
  }
  const names = filters.map(({ name }) => name);
  for (const [name, column] of Object.entries("click" in chart && chart.click || {})) {
    typeOf(column, "click");
    if (!names.includes(name))
      problems.push({ message: `no filter named "${name}"`, place: placeOf("click"), hint: didYouMean(name, names) });
  }
  const most = chart.type === "figures" ? 1 : MOST_ROWS;
  if (rows.length > most) {
    const message = `the query gives more rows than the ${formatCount(most)} that this chart can show`;
    problems.push({ message, place: placeOf("sql"), hint: "Aggregate them, or add a LIMIT." });
  }
  const keys = chart.type === "map" ? [chart.key] : chart.type === "heatmap" ? [chart.x, chart.y] : [];
  if (keys.length > 0 && problems.length === 0) {
    const keyOf2 = (row) => keys.map(({ column }) => row[columns.indexOf(column)]);
    const seen = /* @__PURE__ */ new Set();
    const again = rows.map(keyOf2).find((key2) => seen.size === seen.add(JSON.stringify(key2)).size);
    const [what, key] = chart.type === "map" ? ["shape", "key"] : ["cell", "x"];
    const hint = `Group it by ${keys.map(({ column }) => `"${column}"`).join(" and ")}.`;
    if (again !== void 0)
      problems.push({
        message: `the query gives several rows for the ${what} ${again.map(String).join(", ")}`,
        place: placeOf(key),
        hint
      });
  }
  return problems;
}

// runner/site/days.ts
function isDay(text) {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

// runner/site/filters.ts
var MOST_OPTIONS = 2e4;
function withOptions(filter, { types, rows }) {
  const [type] = types;
  if (type === void 0) return { ...filter, options: [] };
  if (rows.length > MOST_OPTIONS) {
    const message = `the query gives more rows than the ${formatCount(MOST_OPTIONS)} that a filter can offer`;
    throw new Failure({ message, hint: "Select each value once." });
  }
  if (isRange(filter) ? !/^(DATE|TIMESTAMP[\w ]*)$/.test(type) : /^(STRUCT|MAP|UNION|BLOB)|\]$/.test(type)) {
    const wanted = isRange(filter) ? "dates" : "plain values";
    throw new Failure({ message: `a ${filter.type} filter needs ${wanted} in its first column, which is ${type}` });
  }
  const labels = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const [value = null] = row;
    const [own, label] = row.map(
      (cell, i) => types[i] === "FLOAT" && typeof cell === "number" ? shortestFloat(cell) : cell
    );
    if (value !== null && !labels.has(String(value))) labels.set(String(value), String(label ?? own));
  }
  if (!isRange(filter)) {
    const options = [...labels].map(([value, label]) => ({ value, label }));
    return { ...filter, options, valueType: type.startsWith("ENUM") ? "VARCHAR" : type };
  }
  const days = [...labels.keys()].map((text) => text.slice(0, 10)).filter(isDay);
  const steps = [...new Set(filter.type === "month_range" ? days.map((day) => day.slice(0, 7)) : days)].sort();
  const shown = steps.filter((_, i) => filter.type === "month_range" || i === 0 || i === steps.length - 1);
  return { ...filter, options: shown.map((value) => ({ value, label: value })), valueType: "DATE" };
}
function filtersHelper(inForce, mayCollate) {
  return {
    takes: [0, Infinity, "{{filters}}"],
    run: (values, { named, fail }) => {
      const filters = inForce();
      if (!filters) return fail("only a chart's own `sql` can use {{filters}}");
      const names = filters.map(({ name }) => name);
      const only = values.map(String);
      const unknown = [...only, ...Object.keys(named)].find((name) => !names.includes(name));
      if (unknown !== void 0) return fail(`no filter named "${unknown}"`, didYouMean(unknown, names));
      const conditions = filters.flatMap((filter) => {
        const isNamed = Object.hasOwn(named, filter.name);
        const column = isNamed ? named[filter.name] : only.length === 0 || only.includes(filter.name);
        if (column === false || filter.valueType === void 0) return [];
        return conditionsOf(
          filter,
          typeof column === "string" ? column : filter.column ?? `"${filter.name}"`,
          mayCollate
        );
      });
      return conditions.length === 0 ? "true" : `(${conditions.join("\n    and ")})`;
    }
  };
}
function conditionsOf(filter, expression, mayCollate) {
  const column = /^[\w."]+$/.test(expression) ? expression : `(${expression})`;
  const [first, last] = parametersOf(filter).map((name) => `$${name}`);
  const ifSet = (parameter, test) => `(${parameter} is null or ${test})`;
  if (filter.type === "select") return [ifSet(first, `${column} = ${first}::${filter.valueType}`)];
  if (filter.type === "multiselect") {
    const list = `${first}::${filter.valueType}[]`;
    const isExact = mayCollate && filter.valueType === "VARCHAR";
    return [ifSet(first, isExact ? `${column} in (select unnest(${list}))` : `list_contains(${list}, ${column})`)];
  }
  return [ifSet(first, `${column} >= ${first}::DATE`), ifSet(last, `${column} < ${last}::DATE + 1`)];
}
function explainMismatch(problem) {
  if (!/deduce template type.*list_contains/s.test(problem.message)) return problem;
  const hint = "A multiselect filter's values need the type of the column that it compares. Cast them in its `sql`.";
  return { ...problem, hint };
}
function filtersIn(sql, filters) {
  const named = new Set(codeIn(sql).map(({ word }) => word));
  return filters.filter((filter) => parametersOf(filter).some((name) => named.has(`$${name}`)));
}
async function readParameters(filters, search, isOfType) {
  const parameters = /* @__PURE__ */ new Map();
  for (const filter of filters) {
    const texts = [...new Set(search.getAll(filter.name))];
    const refuse = (why) => {
      throw new UsageError({ message: `the filter "${filter.name}" ${why}` });
    };
    if (texts.length > 1 && filter.type !== "multiselect") refuse("takes one value");
    if (texts.length > 0 && filter.valueType === void 0) refuse("has no values yet");
    const { valueType = "VARCHAR", options } = filter;
    const known = new Set(options.map(({ value }) => value));
    for (const text2 of isRange(filter) || valueType === "VARCHAR" ? [] : texts) {
      if (!known.has(text2) && !await isOfType(text2, valueType)) refuse(`takes ${valueType} values, not "${text2}"`);
    }
    const [text] = texts;
    const values = text === void 0 ? [] : isRange(filter) ? readRange(filter, text, refuse) : [filter.type === "select" ? text : texts];
    parametersOf(filter).forEach((name, i) => parameters.set(name, values[i] ?? null));
  }
  return parameters;
}
function readRange({ type }, text, refuse) {
  const byMonth = type === "month_range";
  const ends = text.split("..");
  const [from = "", to = ""] = ends.map((end) => end && byMonth ? `${end}-01` : end);
  if (ends.length !== 2 || ![from, to].every((day) => day === "" || isDay(day)))
    refuse(`takes a range such as ${byMonth ? "2024-01..2024-03" : "2024-01-01..2024-01-31"}, not "${text}"`);
  if (from && to && from > to) refuse(`ends before it starts: ${text}`);
  const lastOfMonth = ["31", "30", "29", "28"].map((day) => to.slice(0, 8) + day).find(isDay);
  return [from || null, (byMonth ? lastOfMonth : to) || null];
}

// runner/site/runs.ts
var MOST_RUNS = 100;
var MOST_RESULTS = 5e4;
var ROWS_LEFT_OUT = "Row data is left out of this site.";
var MESSAGE_LEFT_OUT = "The message is left out of this site.";
async function readRuns(warehouse) {
  const reports = [];
  const last = /* @__PURE__ */ new Map();
  let results = 0;
  for await (const report of readRunReports(warehouse)) {
    if (!Array.isArray(report.results) || Number.isNaN(Date.parse(report.started_at))) continue;
    reports.push(report);
    for (const result of resultsOf(report)) if (!last.has(result.id)) last.set(result.id, result);
    results += report.results.length;
    if (reports.length >= MOST_RUNS || results >= MOST_RESULTS) break;
  }
  return { reports, last };
}
function resultsOf(report) {
  const started = new Date(report.started_at);
  const when = { run: runName(started), startedAt: started.getTime(), endedAt: Date.parse(report.finished_at) };
  return outcomes(report).flatMap((result) => result.status === "skipped" ? [] : [{ ...result, ...when }]);
}
function outcomes({ results }) {
  return results.filter((result) => result.status !== "planned");
}
function tally(items) {
  const counts = {};
  for (const { status } of items) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}
function summarizeRun(report) {
  const started = new Date(report.started_at);
  const counts = tally(outcomes(report));
  const flag = (name, words = []) => words.length > 0 ? [name, ...words] : [];
  return {
    key: runName(started),
    command: report.command,
    selector: [...flag("--select", report.select), ...flag("--exclude", report.exclude)],
    startedAt: started.getTime(),
    seconds: report.seconds,
    status: report.status !== "success" ? "error" : counts.warn ? "warn" : "success",
    counts
  };
}
function toRows(rows, withRows, columns = Object.keys(rows[0] ?? {})) {
  if (!withRows) return { columns, rows: [], note: ROWS_LEFT_OUT };
  return { columns, rows: rows.map((row) => columns.map((name) => row[name] ?? null)) };
}

// runner/site/queries.ts
var PREVIEW_ROWS = 50;
var MOST_AT_ONCE = 8;
var MANY_FILES = 25;
var FEW_ROWS = 1e5;
function noAnswer(note) {
  return { columns: [], types: [], rows: [], note };
}
var Queries = class {
  constructor(seen, onRawRead) {
    this.seen = seen;
    this.onRawRead = onRawRead;
  }
  seen;
  onRawRead;
  raw;
  published;
  /** By their query. They close with the engine. */
  idle = /* @__PURE__ */ new Map();
  limit = pLimit(MOST_AT_ONCE);
  /** Up to `most` rows, in the query's order. */
  async ask(reader, sql, most, asking = {}) {
    const { withRows } = this.seen;
    const state = await (this.published ??= this.asReadersHaveIt());
    const { workspace } = state;
    if (!withRows) return noAnswer(ROWS_LEFT_OUT);
    const unbuilt = state.tablesRead(reader).find((table) => !state.current(table));
    if (unbuilt) return noAnswer(`${labelOf(unbuilt)} has not been built yet.`);
    const idle = asking.parameters?.size ? memoized(this.idle, sql, () => []) : void 0;
    return this.limit(async () => {
      const kept = idle?.pop();
      const session = kept ?? await workspace.duck.session();
      let isReusable = false;
      try {
        return await stoppable(session, asking, async (isStopped) => {
          if (!kept) await this.bind(session, state, reader, asking.slices, idle !== void 0);
          let answer = noAnswer();
          const rows = [];
          for await (answer of session.stream(sql, asking.parameters)) if (rows.push(...answer.rows) >= most) break;
          isReusable = rows.length < most && !isStopped();
          return { ...answer, rows: rows.slice(0, most) };
        });
      } finally {
        if (isReusable && idle?.length === 0) idle.push(session);
        else await session.close();
      }
    });
  }
  /** A session that `lasts` copies small tables of many files into memory. */
  async bind(session, state, reader, slices, lasts) {
    const withRaw = state.sourcesRead(reader).length > 0 && new State(state.workspace, await this.rawFiles());
    const inputs = new Inputs(withRaw ? await withRaw.load(state.tablesRead(reader)) : state, () => void 0);
    await session.bind((await inputs.bind(reader, "duckdb", slices)).bindings);
    for (const table of lasts ? state.tablesRead(reader) : []) {
      const files = state.current(table)?.files ?? [];
      if (files.length < MANY_FILES || countRows(files) > FEW_ROWS) continue;
      const [name, copy] = [quoteRelation(table.relation), quoteName(`copy of ${table.id}`)];
      await session.run(
        `create temp table ${copy} as from ${name}; create or replace view ${name} as from temp.${copy}`
      );
    }
  }
  /** Whether a text is how DuckDB spells a value of `type`, which is a name that DuckDB gave. */
  async isOfType(text, type) {
    const sql = `select try_cast($text as ${type})::varchar`;
    const { rows } = await this.ask({ dependsOn: [] }, sql, 1, { parameters: /* @__PURE__ */ new Map([["text", text]]) });
    const spelled = rows[0]?.[0];
    const trimmed = (each) => each.replace(/^(-?\d+)(?:\.0*|(\.\d*[1-9])0+)$/, "$1$2");
    return typeof spelled === "string" && trimmed(spelled) === trimmed(text);
  }
  /** Some rows of a table, from as few of its files as will do. */
  async preview(node) {
    const stored = this.seen.state.current(node);
    const order = stored?.partitionBy.map((name) => `${quoteName(name)} desc`).join(", ");
    const some = `select * from ${quoteRelation(node.relation)} limit ${PREVIEW_ROWS}`;
    try {
      const isRaw = node.type === "source" && this.seen.withRows;
      const rawFiles = isRaw ? (await this.rawFiles()).of(node).toSorted((a, b) => a.bytes - b.bytes).slice(0, 1) : void 0;
      const slices = /* @__PURE__ */ new Map([[node.id, { files: stored && fullestFiles(stored), rawFiles }]]);
      const sql = order ? `select * from (${some}) order by ${order}` : some;
      return await this.ask({ dependsOn: [node.id] }, sql, PREVIEW_ROWS, { slices });
    } catch (error) {
      return { columns: [], rows: [], note: `No preview: ${problemsOf(error)[0]?.message}` };
    }
  }
  /** With each view as it was published. */
  async asReadersHaveIt() {
    const { workspace: project, state } = this.seen;
    const { workspace } = await asPublished(project, (await project.warehouse.catalog()).listings);
    return workspace === project ? state : new State(workspace, void 0).load(workspace.graph.nodes);
  }
  rawFiles() {
    const { workspace } = this.seen;
    if (!this.raw) this.onRawRead();
    return this.raw ??= findRawFiles(workspace, workspace.target.raw);
  }
};
async function stoppable(session, { seconds, signal }, work) {
  let again;
  const stop = () => {
    session.interrupt();
    again ??= setInterval(() => session.interrupt(), 20);
  };
  const timer = seconds === void 0 ? void 0 : setTimeout(stop, seconds * 1e3);
  signal?.addEventListener("abort", stop);
  try {
    if (signal?.aborted) throw new Interrupted();
    return await work(() => again !== void 0);
  } catch (error) {
    if (!(error instanceof Interrupted) || again === void 0 || signal?.aborted) throw error;
    const hint = "Let it read a table that is summed up already, or give the dashboard a longer `timeout`.";
    throw new Failure({ message: `the query was stopped at its time limit of ${seconds} s`, hint });
  } finally {
    clearTimeout(timer);
    clearInterval(again);
    signal?.removeEventListener("abort", stop);
  }
}
function fullestFiles({ files }) {
  let rows = 0;
  return files.toSorted((a, b) => b.rows - a.rows || compareText(b.path, a.path)).filter((file) => (rows += file.rows) - file.rows < PREVIEW_ROWS);
}

// runner/site/state.ts
import { statSync as statSync2 } from "node:fs";
import { resolve } from "node:path";

// runner/site/main-verdicts.ts
async function verdictsOfMain(state) {
  const { warehouse, graph } = state.workspace;
  const verdicts = /* @__PURE__ */ new Map();
  const branch = await warehouse.catalog();
  if (!(branch instanceof BranchCatalog)) return verdicts;
  const [then, now] = [branch.main, await warehouse.mainCatalog()];
  const lookUp = async (node) => {
    if (!isBuilt(node)) return Infinity;
    if (isView(node)) {
      const same = ({ listings }) => listings.get(node.name)?.view?.fingerprint === viewFingerprint(node.duckSql.text);
      return same(then) && same(now) ? Infinity : 0;
    }
    const [ours, theirs] = [state.current(node), await then.head(node)];
    if (!ours || !theirs || digestOfContents(ours) !== digestOfContents(theirs)) return 0;
    return (await now.table(node).at(theirs.version + 1))?.timestamp ?? Infinity;
  };
  const known = /* @__PURE__ */ new Map();
  const sharedUntil = (node) => memoized(known, node, () => lookUp(node).catch(() => 0));
  const limits = /* @__PURE__ */ new Map();
  for (const test of graph.nodes.filter(isTest)) {
    const read = test.type === "test" ? graph.inputs(test) : [graph.relation(test.owner)];
    limits.set(test.id, Math.min(...await Promise.all(read.map(sharedUntil))));
  }
  for (const result of (await readRuns({ storage: warehouse.storage, own: (folder) => folder })).reports.flatMap(
    resultsOf
  )) {
    if (result.endedAt < (limits.get(result.id) ?? 0) && !verdicts.has(result.id))
      verdicts.set(result.id, { ...result, onMain: true });
  }
  return verdicts;
}

// runner/site/state.ts
async function readSiteState(project, shown) {
  const catalog = await project.warehouse.catalog();
  const layers = new Map(project.graph.nodes.filter(isBuilt).map(({ name, layer }) => [name, layer]));
  const published = await currentTables(catalog, (name) => layers.get(name));
  const { workspace } = await asPublished(project, catalog.listings, { isLive: () => true, tables: published });
  const state = new State(workspace, void 0);
  const tables = workspace.graph.nodes.filter(isBuilt).filter((node) => !isView(node));
  const damaged = /* @__PURE__ */ new Map();
  const [runs] = await Promise.all([
    readRuns(workspace.warehouse),
    ...tables.map((node) => state.load([node]).catch((error) => damaged.set(node, problemsOf(error))))
  ]);
  const stale = /* @__PURE__ */ new Set();
  for (const node of tables.filter((each) => !isStandIn(each))) {
    if (state.tablesRead(node).some((parent) => stale.has(parent)) || hasChanged(node, state)) stale.add(node);
  }
  const last = new Map(runs.last);
  for (const [id, result] of await verdictsOfMain(state)) {
    if (result.endedAt > (last.get(id)?.endedAt ?? 0)) last.set(id, result);
  }
  return { workspace, state, runs: { ...runs, last }, listings: catalog.listings, stale, damaged, ...shown };
}
function hasChanged(node, state) {
  const built = state.current(node)?.built;
  if (!built) return true;
  const { tables } = state.provenance(node);
  return built.fingerprint !== state.fingerprint(node) || Object.entries(tables).some(([id, { digest }]) => built.tables[id]?.digest !== digest);
}
function keyOf(name) {
  return `${name.replace(/\W+/g, "-").slice(0, 60)}-${digestOf(name).slice(0, 8)}`;
}
function withCode(problems, root) {
  return problems.map((problem) => ({ ...problem, code: sourceLine(problem.place, root) }));
}
function pastProblems({ errors = [], run, startedAt }, root) {
  return errors.flatMap((problem) => {
    const { place } = problem;
    const stats = place && statSync2(resolve(root, place.file), { throwIfNoEntry: false });
    const edited = stats !== void 0 && Math.floor(Math.max(stats.mtimeMs, stats.ctimeMs)) > startedAt;
    const [shown = problem] = edited && place ? [{ ...problem, place: { file: place.file } }] : withCode([problem], root);
    return { ...shown, past: { run, edited } };
  });
}

// runner/site/secrets.ts
var SECRET_NAME = /SECRET|TOKEN|PASSWORD|SALT|(^|_)KEY$/i;
var SHORTEST = 6;
function hideSecrets(sql) {
  return Object.entries(process.env).flatMap(([name, value = ""]) => SECRET_NAME.test(name) && value.length >= SHORTEST ? [value] : []).flatMap((secret) => [secret, secret.replaceAll("'", "''")]).reduce((text, secret) => text.replaceAll(secret, "*****"), sql);
}

// runner/site/shapes.ts
import { setImmediate as giveWay } from "node:timers/promises";
var SIDE = 6e3;
var TOLERANCE = 1.5;
var MOST_POINTS = 1e5;
var TURN_MS = 4;
async function drawShapes({ columns, rows }) {
  if (columns.length === 1) throw new Failure({ message: "the shapes need two columns: a key, and GeoJSON text" });
  if (rows.length > MOST_ROWS)
    throw new Failure({ message: `there are more shapes than the ${formatCount(MOST_ROWS)} that a map can show` });
  const found = /* @__PURE__ */ new Map();
  await mapPolitely(rows, ([key = null, geometry = null, label = null]) => {
    const rings = key === null ? [] : readRings(String(key), geometry);
    if (rings.length === 0) return;
    const shape = memoized(found, String(key), () => ({ label: label?.toString(), rings: [] }));
    shape.rings = shape.rings.concat(rings);
  });
  if (found.size === 0) return { width: 0, height: 0, shapes: [] };
  const { width, height, project } = fit([...found.values()].flatMap(({ rings }) => rings));
  let outlines = await mapPolitely([...found.values()], ({ rings }) => rings.map(project));
  for (let tolerance = TOLERANCE; tolerance < SIDE / 100; tolerance *= 2) {
    outlines = await mapPolitely(outlines, (rings) => simplifyShape(rings, tolerance));
    if (outlines.flat().reduce((sum, ring) => sum + ring.length / 2, 0) <= MOST_POINTS) break;
  }
  const shapes = [...found].map(([key, { label, rings }], i) => ({
    shape: { key, label, path: outlines[i]?.map(toPath).join("") ?? "" },
    area: rings.reduce((most, ring) => Math.max(most, areaOf(ring)), 0)
  })).sort((a, b) => b.area - a.area).map(({ shape }) => shape);
  return { width, height, shapes };
}
async function mapPolitely(items, work) {
  const results = [];
  let since = performance.now();
  for (const item of items) {
    results.push(work(item));
    if (performance.now() - since < TURN_MS) continue;
    await giveWay();
    since = performance.now();
  }
  return results;
}
function readRings(key, geometry) {
  try {
    return ringsOf(typeof geometry === "string" ? JSON.parse(geometry) : geometry).filter((ring) => ring.length > 0);
  } catch (error) {
    const why = error instanceof SyntaxError ? "it is not GeoJSON" : messageOf(error);
    throw new Failure({ message: `the shape ${key} cannot be drawn: ${why}` });
  }
}
function ringsOf(value) {
  if (value === null) return [];
  const { type, coordinates, geometry, geometries } = value;
  if (type === "Feature") return ringsOf(geometry ?? null);
  if (type === "GeometryCollection") return listOf(geometries).flatMap(ringsOf);
  if (type !== "Polygon" && type !== "MultiPolygon")
    throw typeof type === "string" ? new Error(`it is a ${type}, and a map draws polygons`) : new SyntaxError();
  const polygons = type === "Polygon" ? [coordinates] : listOf(coordinates);
  return polygons.flatMap((polygon) => listOf(polygon).map((positions, i) => readRing(listOf(positions), i > 0)));
}
function readRing(positions, isHole) {
  const ring = new Float64Array(2 * positions.length);
  positions.forEach((position, i) => {
    const { 0: x, 1: y } = listOf(position);
    if (typeof x !== "number" || typeof y !== "number") throw new SyntaxError();
    if (Math.abs(x) > 360 || Math.abs(y) > 90.001) throw new Error(`${x}, ${y} is no longitude and latitude`);
    ring[2 * i] = x;
    ring[2 * i + 1] = y;
  });
  return areaOf(ring) < 0 === isHole ? ring : ring.map((_, i) => ring[ring.length - 2 - i + 2 * (i % 2)]);
}
function areaOf(ring) {
  let twice = 0;
  for (let i = 0, last = ring.length - 2; i < ring.length; last = i, i += 2)
    twice += (ring[last] - ring[i]) * (ring[last + 1] + ring[i + 1]);
  return twice / 2;
}
function listOf(value) {
  if (!Array.isArray(value)) throw new SyntaxError();
  return value;
}
function fit(rings) {
  const turned = (ring) => boundsOf([ring]).right < 0 ? ring.map((value, i) => i % 2 ? value : value + 360) : ring;
  const plain = boundsOf(rings);
  const across = plain.right - plain.left > 180 ? boundsOf(rings.map(turned)) : plain;
  const turns = across.right - across.left < Math.min(200, plain.right - plain.left);
  const { left, right, bottom, top } = turns ? across : plain;
  const squeeze = Math.cos((top + bottom) / 2 * Math.PI / 180);
  const scale = SIDE / (Math.max((right - left) * squeeze, top - bottom) || 1);
  return {
    width: Math.ceil((right - left) * squeeze * scale) || 1,
    height: Math.ceil((top - bottom) * scale) || 1,
    project: (ring) => (turns ? turned(ring) : ring).map(
      (value, i) => Math.round((i % 2 ? top - value : (value - left) * squeeze) * scale)
    )
  };
}
function boundsOf(rings) {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) {
      const x = ring[i];
      const y = ring[i + 1];
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
  }
  return { left, right, bottom, top };
}
function simplifyShape(rings, tolerance) {
  const kept = rings.map((ring) => simplify(ring, tolerance)).filter((ring) => ring.length > 6);
  const [x = 0, y = 0] = rings[0] ?? [];
  const speck = [0, 1, 2, 3, 0].flatMap((i) => [x + (i % 3 ? 2 : -2) * tolerance, y + (i < 2 ? 2 : -2) * tolerance]);
  return kept.length > 0 ? kept : [Float64Array.from(speck)];
}
function simplify(ring, tolerance) {
  const kept = [ring[0], ring[1]];
  const ends = ring.length > 2 ? [ring.length - 2] : [];
  for (let from = 0, to = ends.at(-1); to !== void 0; to = ends.at(-1)) {
    const farthest = farthestOf(ring, from, to, tolerance);
    if (farthest === void 0) {
      kept.push(ring[to], ring[to + 1]);
      from = to;
      ends.pop();
    } else ends.push(farthest);
  }
  return Float64Array.from(kept);
}
function farthestOf(ring, from, to, tolerance) {
  const dx = ring[to] - ring[from];
  const dy = ring[to + 1] - ring[from + 1];
  let farthest;
  for (let i = from + 2, most = tolerance ** 2; i < to; i += 2) {
    const x = ring[i] - ring[from];
    const y = ring[i + 1] - ring[from + 1];
    const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    const squared = (x - along * dx) ** 2 + (y - along * dy) ** 2;
    if (squared <= most) continue;
    farthest = i;
    most = squared;
  }
  return farthest;
}
function toPath(ring) {
  const steps = [];
  const step = (i) => ring[i] - ring[i - 2];
  for (let i = 2; i < ring.length; i += 2) steps.push(`${step(i)},${step(i + 1)}`);
  return `M${ring[0]},${ring[1]}l${steps.join(" ")}z`;
}

// runner/site/dashboards.ts
var WARM_UP_MS = 2e3;
var Dashboard = class {
  constructor(declared, context) {
    this.declared = declared;
    this.context = context;
  }
  declared;
  context;
  compiler;
  readied;
  plans = /* @__PURE__ */ new Map();
  /** Each chart with no filter set, once it has come whole. */
  unfiltered = /* @__PURE__ */ new Map();
  warming = /* @__PURE__ */ new Map();
  async layout() {
    const { name, title = name, description, charts } = this.declared.entry;
    const filters = await this.filters();
    return {
      title,
      description,
      filters: filters.map(({ name: name2, type, label, options, problems }) => {
        const usual = name2.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase());
        return { name: name2, type, label: label ?? usual, options, problems };
      }),
      charts: await Promise.all(charts.map(async (chart) => (await this.plan(chart)).shown))
    };
  }
  async whole() {
    const { name, title = name, description, charts } = this.declared.entry;
    return { title, description, charts: await Promise.all(charts.map((chart) => this.chart(chart))) };
  }
  /** Works out the view with no filter set, before anybody asks. Whoever does ask is told of a failure. */
  async warmUp() {
    const request = { search: new URLSearchParams(), signal: AbortSignal.timeout(WARM_UP_MS) };
    for (const chart of this.declared.entry.charts)
      this.warming.set(
        chart,
        this.chart(chart, request).catch(() => void 0)
      );
    await Promise.all(this.warming.values());
  }
  async chart(chart, request = { search: new URLSearchParams() }) {
    const { search, signal } = request;
    if (search.size === 0) await this.warming.get(chart);
    const known = search.size === 0 && this.unfiltered.get(chart);
    if (known && Date.now() < known.until) return known.data;
    const filters = await this.filters();
    const { compiled, used, shown } = await this.plan(chart);
    const placeOf = (key) => this.declared.placeOf([...this.pathOf(chart), key]);
    const names = filters.map(({ name }) => name);
    const problems = [...new Set(search.keys())].filter((name) => !names.includes(name)).map((name) => ({ message: `no filter named "${name}"`, hint: didYouMean(name, names) }));
    const parameters = await readParameters(
      used,
      search,
      (text, type) => this.context.queries.isOfType(text, type)
    ).catch((error) => void problems.push(...problemsOf(error)));
    const answer = problems.length > 0 ? noAnswer() : await this.ask(compiled, MOST_ROWS, problems, { parameters, signal });
    if (answer.columns.length > 0) problems.push(...checkAnswer(chart, answer, filters, placeOf));
    const data = {
      ...shown,
      ...answer,
      parameters: Object.fromEntries(parameters ?? []),
      timeColumns: answer.columns.filter((_, at) => TIME.test(answer.types[at] ?? "")),
      rows: problems.length > 0 ? [] : answer.rows,
      problems: withCode(problems, this.context.root)
    };
    if (search.size === 0 && problems.length === 0)
      this.unfiltered.set(chart, { data, until: Date.now() + this.context.keptMs });
    return data;
  }
  async shapes(chart) {
    const path = [...this.pathOf(chart), "shapes", "sql"];
    const problems = [];
    const answer = await this.ask(this.compile(chart.shapes.sql, path), MOST_ROWS, problems);
    const drawn = await this.placing(path, problems, () => drawShapes(answer));
    const none = { width: 0, height: 0, shapes: [] };
    return { ...drawn ?? none, note: answer.note, problems: withCode(problems, this.context.root) };
  }
  async plan(chart) {
    const filters = await this.filters();
    return memoized(this.plans, chart, () => {
      const problems = this.declared.faults.get(chart);
      const compiled = problems ? { problems } : this.compile(chart.sql, [...this.pathOf(chart), "sql"], filters);
      const sql = compiled.figure?.sql.text ?? chart.sql;
      const used = filtersIn(sql, filters);
      const shown = {
        chart: { ...chart, sql: hideSecrets(sql) },
        tables: compiled.figure?.dependsOn ?? [],
        filters: used.map(({ name }) => name)
      };
      return { compiled, used, shown };
    });
  }
  /** The filters' queries come first, since a chart's SQL names the types of their values. */
  filters() {
    const ready = async (filter, i) => {
      const path = ["filters", i, "sql"];
      const problems = [];
      const answer = await this.ask(this.compile(filter.sql, path), MOST_OPTIONS, problems);
      const found = await this.placing(path, problems, () => withOptions(filter, answer));
      return { ...filter, options: [], ...found, problems: withCode(problems, this.context.root) };
    };
    return this.readied ??= Promise.all(this.declared.entry.filters.map(ready));
  }
  compile(...what) {
    return (this.compiler ??= this.newCompiler())(...what);
  }
  /** One serves all of a dashboard's queries, since making it parses every macro. */
  newCompiler() {
    const problems = [];
    let inForce;
    const helpers = { filters: filtersHelper(() => inForce, this.context.mayCollate) };
    const context = this.context.compiling(this.declared.entry.filters.length > 0 ? helpers : void 0, problems);
    return (sql, path, filters) => {
      [problems.length, inForce] = [0, filters];
      const figure = compileFigure({ name: "", title: "", sql, place: this.declared.placeOf(path) }, context);
      return { figure, problems: [...problems] };
    };
  }
  /** One row more than `most`, if there is one. Faults go to `problems`. */
  async ask(compiled, most, problems, asking) {
    const { figure } = compiled;
    problems.push(...compiled.problems);
    if (!figure || compiled.problems.length > 0) return noAnswer("The project has errors.");
    const seconds = this.declared.entry.timeout ?? this.context.seconds;
    try {
      return await this.context.queries.ask(figure, figure.sql.text, most + 1, { ...asking, seconds });
    } catch (error) {
      if (error instanceof Interrupted) throw error;
      problems.push(...problemsOf(locateError(error, figure.sql)).map(explainMismatch));
      return noAnswer();
    }
  }
  async placing(path, problems, work) {
    try {
      return await work();
    } catch (error) {
      const place = this.declared.placeOf(path);
      return void problems.push(...problemsOf(error).map((problem) => ({ ...problem, place })));
    }
  }
  pathOf(chart) {
    return ["charts", this.declared.entry.charts.indexOf(chart)];
  }
};

// runner/site/declared-dashboards.ts
function readDashboards({ properties }, problems) {
  const candidates = properties.filter(({ text }) => text.includes("dashboards"));
  readProperties(candidates, problems);
  const dashboards = candidates.flatMap(({ file, text }) => {
    const yaml = parseYaml(text, file, []);
    const items = isMapping(yaml?.data) ? yaml.data.dashboards : void 0;
    if (!yaml || !Array.isArray(items)) return [];
    return items.flatMap(
      (item, i) => readDashboard(item, (path) => yaml.placeOf(["dashboards", i, ...path]), problems) ?? []
    );
  });
  const named = dashboards.map(({ entry, placeOf }) => ({ name: entry.name, place: placeOf([]) }));
  problems.push(...findDuplicates("dashboards", named));
  return dashboards;
}
function readDashboard(item, placeOf, problems) {
  const frame = validate(dashboardFrameSchema, item, placeOf, problems);
  if (!frame) return void 0;
  const parameters = frame.filters.flatMap(
    (filter, i) => [.../* @__PURE__ */ new Set([filter.name, ...parametersOf(filter)])].map((name) => ({ name, place: placeOf(["filters", i]) }))
  );
  const [clash] = findDuplicates("filters", parameters);
  if (clash) return void problems.push(clash);
  const faults = /* @__PURE__ */ new Map();
  const charts = frame.charts.map((given, i) => {
    const own = [];
    const chart = validate(chartSchema, given, (path) => placeOf(["charts", i, ...path]), own) ?? standIn(given, i);
    if (own.length > 0) faults.set(chart, own);
    return chart;
  });
  return { entry: { ...frame, charts }, placeOf, faults };
}
function standIn(given, index) {
  const { title, width } = isMapping(given) ? given : {};
  return {
    type: "figures",
    title: typeof title === "string" ? title : `Chart ${index + 1}`,
    description: "",
    width: width === "half" ? "half" : "full",
    sql: "",
    values: []
  };
}

// runner/site/profiles.ts
var LONGEST_TEXT = 64;
function profileColumns({ columns, partitionBy, files }) {
  const parsed = files.map((file) => ({ file, stats: parseStats(file.stats ?? "{}") }));
  return columns.map((column) => {
    const { name } = column;
    const parts = parsed.map(({ file, stats }) => {
      const own = (values = {}) => Object.hasOwn(values, name) ? values[name] : void 0;
      if (!partitionBy.includes(name)) {
        const [min2, max2] = [stats.minValues, stats.maxValues].map((values) => exactly(own(values), column));
        return { rows: file.rows, nulls: own(stats.nullCount), min: min2, max: max2 };
      }
      const value = partitionValue(file, column);
      return { rows: file.rows, nulls: value === void 0 ? file.rows : 0, min: value, max: value };
    });
    const counted = parts.every((part) => part.nulls !== void 0);
    const bound = (end) => {
      const bounds = parts.filter(({ rows, nulls: nulls2 }) => nulls2 !== rows).map((part) => part[end]);
      if (!bounds.every(isBound) || !boundsAreTrue(column)) return void 0;
      const found = bounds.sort(compareBounds).at(end === "min" ? 0 : -1);
      return column.type === "string" && !partitionBy.includes(name) ? markCut(found, end) : spell(found, column);
    };
    const nulls = counted ? parts.reduce((sum, part) => sum + (part.nulls ?? 0), 0) : void 0;
    const [min, max] = [bound("min"), bound("max")];
    return min === void 0 || max === void 0 ? { name, nulls } : { name, nulls, min, max };
  });
}
function listPartitions({ columns, partitionBy, files }) {
  if (partitionBy.length === 0) return [];
  const groups = byPartition(files, partitionBy);
  const keys = partitionBy.flatMap((name) => columns.filter((column) => column.name === name));
  const compare = ([a], [b]) => keys.map((key) => compareBounds(partitionValue(b, key), partitionValue(a, key))).find(Boolean) ?? 0;
  return [...groups.values()].sort(compare).map((own) => ({
    values: partitionBy.map((name) => own[0]?.partition[name] ?? null),
    rows: countRows(own),
    bytes: countBytes(own),
    files: own.length
  }));
}
function parseStats(json) {
  const quoted = json.replace(
    /"(?:[^"\\]|\\.)*"|-?[\d.]{16,}(?:e[-+]?\d+)?/gi,
    (part) => part.startsWith('"') ? part : `"${part}"`
  );
  return JSON.parse(quoted);
}
function exactly(value, { type }) {
  if (typeof value !== "string" || typeof type !== "string") return value;
  if (type === "float" || type === "double") return Number(value);
  return /^(byte|short|integer|long|decimal)/.test(type) ? readNumber(value) : value;
}
function isBound(value) {
  return typeof value === "string" || typeof value === "number" || value instanceof ExactNumber;
}
function boundsAreTrue(column) {
  return !/^(TIMESTAMP_NS|ENUM)/.test(typeName(column));
}
function partitionValue(file, column) {
  return exactly(file?.partition[column.name] ?? void 0, column);
}
function compareBounds(a, b) {
  if (a === void 0 || b === void 0) return Number(b === void 0) - Number(a === void 0);
  if (typeof a === "string" || typeof b === "string") return Buffer.compare(Buffer.from(`${a}`), Buffer.from(`${b}`));
  const [x, y] = [Number(a), Number(b)];
  if (x !== y || typeof a === "number" && typeof b === "number") return x - y || 0;
  const digits = (bound) => {
    const [whole = "", fraction = ""] = `${bound}`.replace("-", "").split(".");
    return `${whole.padStart(40, "0")}${fraction.padEnd(40, "0")}`;
  };
  return compareText(digits(a), digits(b)) * Math.sign(x);
}
function markCut(bound, end) {
  if (typeof bound !== "string") return void 0;
  const characters = Array.from(bound);
  const isCut = end === "min" ? characters.length >= LONGEST_TEXT : characters.at(-1) === LAST_CHARACTER;
  if (!isCut) return bound;
  const start = characters.filter((character) => character !== LAST_CHARACTER).join("");
  return start === "" ? void 0 : `${start}\u2026`;
}
function spell(bound, { type }) {
  if (bound === void 0 || Number.isFinite(bound)) return bound;
  const isTime = type === "timestamp" || type === "timestamp_ntz";
  return isTime ? `${bound}`.replace("T", " ").replace(".000", "") : `${bound}`;
}

// runner/site/tests.ts
var MOST_SPELLED = 5;
function testsOf(node, { workspace }) {
  return workspace.graph.children(node).filter(isTest).filter((test) => tablesOf(test).includes(node.id));
}
function tablesOf(test) {
  return [...new Set([test.owner ?? [], test.type === "test" ? test.dependsOn : []].flat())];
}
function identifyTest(test) {
  const tables = tablesOf(test);
  return {
    name: test.name,
    kind: test.type === "unit_test" ? "unit test" : test.generic ?? "one-off",
    description: test.description,
    table: tables[0],
    tables,
    column: test.type === "test" ? test.column : void 0
  };
}
function summarizeTest(test, { runs, state, withRows }) {
  const result = runs.last.get(test.id);
  const lapsed = result?.status === "pass" && test.type === "test" && state.tablesRead(test).some((table) => (state.current(table)?.timestamp ?? 0) > result.endedAt);
  return {
    ...identifyTest(test),
    status: !result || lapsed ? "unrun" : result.status,
    failures: result?.rows,
    finding: result && findingOf(test, result, withRows),
    note: lapsed ? "passed on an earlier version" : result?.onMain ? "as on main" : void 0,
    ranAt: result?.endedAt
  };
}
function describeTest(test, seen) {
  const result = seen.runs.last.get(test.id);
  return {
    ...summarizeTest(test, seen),
    sql: test.type === "test" ? hideSecrets(test.sql.text) : void 0,
    problems: seen.withRows && result?.status === "error" ? pastProblems(result, seen.workspace.root) : [],
    sample: result?.sample && toRows(result.sample, seen.withRows)
  };
}
function findingOf(test, { rows, sample }, withRows) {
  if (rows === 0) return void 0;
  if (test.type === "unit_test") return plural(rows, "row differs", "rows differ");
  if (test.condition !== void 0 && test.sql.text.endsWith(test.condition)) return plural(rows, "failing row");
  const cells = Object.entries(withRows && rows === 1 ? sample?.[0] ?? {} : {});
  if (cells.length === 0 || cells.length > MOST_SPELLED) return plural(rows, "failure");
  return cells.map(([name, value]) => `${name} ${spell2(value)}`).join(" \xB7 ");
}
function spell2(value) {
  if (typeof value !== "number") return typeof value === "string" ? value : JSON.stringify(value);
  if (Number.isInteger(value)) return Math.abs(value) < 1e4 ? String(value) : formatCount(value);
  return formatCount(Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(2)));
}

// runner/site/summaries.ts
var RESERVED = new Set(
  `all analyse analyze and anti any array as asc asof asymmetric at authorization binary both by case cast check collate
  collation column columns concurrently constraint create cross default deferrable desc describe distinct do else end
  except false fetch for foreign freeze from full generated glob group having ilike in initially inner intersect into is
  isnull join lambda lateral leading left like limit map natural not notnull null offset on only or order outer overlaps
  pivot pivot_longer pivot_wider placing positional primary qualify references returning right select semi show similar
  some struct summarize symmetric table tablesample then to trailing true try_cast tuple union unique unpack unpivot
  using variadic verbose when where window with`.split(/\s+/)
);
function summarize(seen) {
  const { workspace, state, runs } = seen;
  const { graph, manifest, target } = workspace;
  const tests = graph.nodes.filter(isTest).map((test) => summarizeTest(test, seen));
  const withStatus = (...statuses) => tests.filter(({ status }) => statuses.includes(status));
  const [lastRun] = runs.reports;
  return {
    name: manifest.settings.name,
    description: manifest.settings.description,
    target: target.name,
    branch: workspace.warehouse.branch,
    unfinished: workspace.warehouse.branch === void 0 ? void 0 : unfinishedOf(seen),
    layers: Object.fromEntries(
      Object.entries(manifest.settings.layers).map(([name, layer]) => [name, layer.description])
    ),
    synthetic: target.generate !== void 0 || graph.nodes.some((node) => state.current(node)?.built?.synthetic),
    tables: graph.nodes.filter(isRelation).map((node) => summarizeTable(node, seen)),
    tests: tally(tests),
    failing: [...withStatus("error", "fail"), ...withStatus("warn")],
    lastRun: lastRun && summarizeRun(lastRun)
  };
}
function checkLayers({ layers, tables }) {
  const known = new Set(tables.map(({ layer }) => layer));
  return Object.keys(layers).filter((name) => !known.has(name)).map((name) => ({
    message: `"layers" describes "${name}", and no table is in such a layer`,
    place: { file: "project.yml" },
    hint: didYouMean(name, known)
  }));
}
function unfinishedOf({ workspace, state, runs, listings }) {
  const build = runs.reports.find(({ command }) => command !== "test");
  const edited = workspace.graph.nodes.filter(isBuilt).filter((node) => {
    if (isStandIn(node)) return false;
    if (isView(node)) return listings.get(node.name)?.view?.fingerprint !== viewFingerprint(node.duckSql.text);
    return state.current(node)?.built?.fingerprint !== state.fingerprint(node);
  });
  return {
    failedRun: build && build.status !== "success" ? summarizeRun(build).key : void 0,
    edited: edited.map(({ id }) => id)
  };
}
function spellRelation({ schema, name }) {
  return [schema, name].map((part) => /^[a-z_]\w*$/i.test(part) && !RESERVED.has(part.toLowerCase()) ? part : quoteName(part)).join(".");
}
function summarizeTable(node, seen) {
  const stored = seen.state.current(node);
  return {
    id: node.id,
    key: keyOf(node.id),
    name: node.name,
    layer: node.type === "source" ? "sources" : node.layer,
    relation: spellRelation(node.relation),
    kind: isModel(node) ? materializationOf(node) ?? "table" : node.type === "kept" ? "kept source" : node.type,
    language: node.type === "python" ? "python" : void 0,
    description: node.description,
    parents: node.dependsOn,
    helper: node.type !== "source" && node.helper || void 0,
    health: healthOf(node, seen),
    rows: stored && countRows(stored.files),
    bytes: stored && countBytes(stored.files),
    ...node.type === "source" ? sizeOfSource(node, seen) : {},
    builtAt: stored?.timestamp
  };
}
function healthOf(node, seen) {
  const { state, stale, damaged, runs } = seen;
  if (damaged.has(node) || failedBuild(node, seen)) return "error";
  const results = testsOf(node, seen).map((test) => runs.last.get(test.id)?.status);
  if (results.includes("fail") || results.includes("error")) return "fail";
  const tables = isView(node) ? state.tablesRead(node) : node.type === "source" ? [] : [node];
  if (tables.some((table) => !state.current(table))) return "unbuilt";
  if (tables.some((table) => stale.has(table))) return "stale";
  return results.includes("warn") ? "warn" : node.type === "source" ? "source" : "built";
}
function failedBuild(node, { runs, state }) {
  const result = runs.last.get(node.id);
  return result?.status === "error" && result.endedAt > (state.current(node)?.timestamp ?? 0) ? result : void 0;
}
function selectionData({ workspace, runs }) {
  const sql = { text: "", file: "", lines: [] };
  const slim = (node) => {
    const description = "";
    switch (node.type) {
      case "model":
        return { ...node, description, columns: [], incremental: void 0, template: "", sql, duckSql: sql };
      case "python":
        return { ...node, description, columns: [], template: "", config: "", meta: "" };
      case "snapshot":
        return { ...node, description, columns: [], template: "", sql, duckSql: sql };
      case "test":
        return { ...node, description, sql, duckSql: sql, condition: void 0 };
      case "unit_test":
        return { ...node, description, sql, given: {}, expect: { ...node.expect, rows: [] } };
      default:
        return { ...node, description, columns: [] };
    }
  };
  const results = runs.reports.find((report) => report.results.length > 0)?.results ?? [];
  return { nodes: workspace.graph.nodes.map(slim), lastResults: results.map(({ id, status }) => [id, status]) };
}

// runner/site/details.ts
async function describeTable(node, seen, columns) {
  const { workspace, state, withRows } = seen;
  const current = state.current(node);
  const table = current && (await workspace.warehouse.catalog()).table(current);
  const [stored, history = []] = await Promise.all([current && table?.at(current.version), table?.history()]);
  const partitions = stored ? listPartitions(stored) : [];
  const profiles = stored ? profileColumns(stored) : [];
  const present = [
    ...seen.damaged.get(node) ?? [],
    ...withRows || node.type !== "seed" ? (await columns.typesOf(node)).problems : []
  ];
  const failure = withRows ? failedBuild(node, seen) : void 0;
  const past = (failure ? pastProblems(failure, workspace.root) : []).filter(
    (problem) => !present.some(({ message }) => message === problem.message)
  );
  return {
    file: describePlace(node.place),
    facts: factsOf(node, await columns.upkeepOf(node)).filter(([, value]) => value !== ""),
    template: "template" in node ? node.template : void 0,
    sql: "sql" in node ? hideSecrets(node.sql.text) : void 0,
    problems: [...withCode(present, seen.sourceRoot), ...past],
    tests: testsOf(node, seen).map((test) => describeTest(test, seen)),
    profiles: withRows ? profiles : profiles.map(({ name, nulls }) => ({ name, nulls })),
    files: stored?.files.length ?? 0,
    partitionBy: stored?.partitionBy ?? [],
    partitionCount: partitions.length,
    partitions: withRows ? partitions : [],
    versions: history.reverse().map(({ version, timestamp, reason, rows, added, removed }) => {
      return { version, timestamp, reason, rows, rowsAdded: countRows(added), rowsRemoved: countRows(removed) };
    }),
    rawFiles: withRows && node.type === "source" ? filesInLogs(node, seen) : []
  };
}
function factsOf(node, upkeep = "") {
  const tags = ["Tags", node.tags.join(", ")];
  if (!isBuilt(node)) {
    const { files, database } = node.table.options;
    return [
      ["Database", database ? `${database.name} \xB7 ${database.table ?? "a query"}` : ""],
      ["Raw files", files.match.join(", ")],
      tags
    ];
  }
  if (node.type === "kept") {
    const keeps = node.raw.table.options.files.keep === "all" ? "every delivery" : "each file's latest content";
    return [["Keeps", keeps], ...factsOf(node.raw)];
  }
  const { partitionBy, sortBy } = node.layout;
  return [
    ["Incremental by", upkeep.replace(/^by /, "")],
    ["Unique key", node.type === "snapshot" ? node.tracking.key.join(", ") : ""],
    ["Partitioned by", partitionBy.join(", ")],
    ["Sorted by", sortBy.map(({ column, descending }) => descending ? `${column} desc` : column).join(", ")],
    ["Packages", node.type === "python" ? node.packages.join(", ") : ""],
    ["Runs", isModel(node) && node.alwaysRun ? "every time" : ""],
    ["Contract", isModel(node) && node.contract ? "enforced" : ""],
    ["Exported as", node.exportCsv ? "CSV" : ""],
    tags
  ];
}

// runner/site/faults.ts
async function findFaults(seen, { analysis, known }) {
  const { workspace, state, stale, withRows, sourceRoot } = seen;
  const { graph, warehouse } = workspace;
  const checker = new Checker(workspace, analysis, known);
  await checker.each(graph.nodes.filter(isBuilt), async (node) => {
    const isBound2 = !isStandIn(node) && !isHistory(node) && node.type !== "python";
    if (isBound2 && (stale.has(node) || isView(node))) await checker.model(node);
    else if (stale.has(node) || !state.current(node)) checker.unknown.add(node);
  });
  const bound = await warehouse.cache.section("bound-tests");
  const tests = graph.nodes.filter((node) => node.type === "test");
  await checker.each(tests, (test) => checker.test(test, bound));
  return [...checker.faults].map(([{ id, name, type }, own]) => {
    const problems = type === "seed" && !withRows ? own.map(({ place }) => ({ place, message: MESSAGE_LEFT_OUT })) : own;
    return { id, name, problems: withCode(problems, sourceRoot) };
  });
}

// runner/site/run-detail.ts
function describeRun(report, seen) {
  const { withRows, workspace } = seen;
  const summary = summarizeRun(report);
  const tests = new Map(workspace.graph.nodes.filter(isTest).map((test) => [test.id, test]));
  const told = (problems = []) => withRows ? problems : problems.map(({ place }) => ({ place, message: MESSAGE_LEFT_OUT }));
  const stopped = report.status === "interrupted" ? [{ message: "The run was interrupted." }] : [];
  return {
    ...summary,
    steps: outcomes(report).map((result) => {
      const { id, name, status, seconds, reason } = result;
      const test = tests.get(id);
      return {
        id,
        name,
        status,
        start: Math.max(0, Date.parse(result.started_at) - summary.startedAt) / 1e3,
        seconds,
        rows: ["success", "fail", "warn"].includes(status) ? result.rows : void 0,
        reason,
        test: test && { ...identifyTest(test), status, finding: findingOf(test, result, withRows) },
        problems: told(result.errors)
      };
    }),
    problems: [...stopped, ...told(report.errors.filter((error) => error.node === void 0))],
    warnings: report.warnings.flatMap(
      (warning) => told([warning]).map((shown) => ({ ...shown, table: subjectOf(warning, seen) }))
    ),
    figures: report.figures.map(({ title, columns, types, rows }) => ({
      title,
      types,
      ...toRows(rows, withRows, columns)
    }))
  };
}
function subjectOf({ place, table }, seen) {
  if (table !== void 0 || !place) return table && `source.${table}`;
  return seen.workspace.graph.nodes.filter(isRelation).find((node) => {
    const isThere = [node.place, node.yamlPlace].some(
      (own) => own?.file === place.file && (own.line === void 0 || own.line === place.line)
    );
    const isLoaded = ({ path }) => `/${place.file}`.endsWith(`/${path}`);
    return isThere || node.type === "source" && filesInLogs(node, seen).some(isLoaded);
  })?.id;
}

// runner/site/site.ts
var SERVED_SECONDS = 30;
var SERVED_AGAIN_MS = 6e4;
var Site = class _Site {
  constructor(options, madeAt) {
    this.options = options;
    this.madeAt = madeAt;
  }
  options;
  madeAt;
  problems = [];
  /** Absent when `profiles.yml` is at fault. */
  opened;
  /** The project as it last compiled. */
  workspace;
  /** Called when a page first needs the raw files. */
  onRawRead;
  makers = /* @__PURE__ */ new Map();
  made = /* @__PURE__ */ new Map();
  /** These depend on the request, so they are not kept. */
  charts = /* @__PURE__ */ new Map();
  running = /* @__PURE__ */ new Set();
  first;
  /** Never throws for a fault in the project: the site then shows it, above the models as `before` had them, or else above
   * what is published. */
  static async open(options, before) {
    const site = new _Site(options, Math.max(Date.now(), (before?.madeAt ?? 0) + 1));
    const note = (error) => void site.problems.push(...problemsOf(error));
    site.opened = await openTarget(options).catch(note);
    const fresh = site.opened && await openEvenIfFaulty(site.opened, options.vars, note).catch(note);
    const earlier = site.problems.length > 0 ? before?.workspace : void 0;
    site.workspace = earlier ? { ...earlier, ...site.opened } : fresh;
    const empty = { name: basename(options.projectDir), description: "", target: "", synthetic: false };
    site.addIndex({ ...empty, layers: {}, tables: [], tests: {}, failing: [], dashboards: [] });
    site.add("search", () => ({}));
    for (const path of ["runs", "tests", "faults"]) site.add(path, () => []);
    site.add("selection", () => ({ nodes: [], lastResults: [] }));
    if (site.opened && site.workspace) {
      await readSiteState(site.workspace, {
        withRows: options.withRows,
        sourceRoot: earlier ? void 0 : options.projectDir
      }).then((seen) => site.addProject(seen)).catch(note);
    }
    return site;
  }
  get paths() {
    return [...this.makers.keys(), ...this.charts.keys()];
  }
  /** Undefined when the site has no such file. */
  file(path, request) {
    const chart = this.charts.get(path)?.(request).finally(() => chart && this.running.delete(chart));
    if (chart) {
      this.running.add(chart);
      return chart;
    }
    const make = this.makers.get(path);
    return make && memoized(this.made, path, async () => make());
  }
  /** Says so if main stands in for a branch. A site with problems may have no warehouse that can be asked. */
  async checkBranch(warn) {
    if (this.opened && this.problems.length === 0) await warnOfUnknownBranch(this.opened.warehouse, warn);
  }
  /** Starts DuckDB and makes the first dashboard, while the reader opens a browser. */
  warmUp() {
    if (!this.first) return;
    const { key, dashboard } = this.first;
    this.running.add(dashboard.warmUp());
    for (const path of this.paths) if (path.startsWith(`shapes/${key}/`)) this.file(path)?.catch(() => void 0);
  }
  async close() {
    await Promise.allSettled([...this.made.values(), ...this.running]);
    await this.opened?.close();
  }
  add(path, make) {
    this.makers.set(path, make);
  }
  addIndex(index) {
    const { live, withRows, projectDir } = this.options;
    const flags = flagsOf(this.options, index);
    this.add("site", () => {
      const problems = new Map(this.problems.map((problem) => [describeProblem(problem), problem]));
      return {
        ...index,
        flags,
        live,
        withRows,
        madeAt: this.madeAt,
        problems: withCode([...problems.values()], projectDir)
      };
    });
  }
  addProject(seen) {
    const { workspace, runs } = seen;
    const [columns, queries] = [new Columns(seen), new Queries(seen, () => this.onRawRead?.())];
    const tables = workspace.graph.nodes.filter(isRelation);
    for (const node of tables) {
      const key = keyOf(node.id);
      this.add(`tables/${key}`, () => describeTable(node, seen, columns));
      this.add(`columns/${key}`, () => columns.describe(node));
      this.add(`previews/${key}`, () => queries.preview(node));
      if (node.type === "source") this.add(`files/${key}`, () => listSourceFiles(node, seen, queries));
    }
    this.add("search", async () => {
      const names = {};
      for (const node of tables) names[node.id] = (await columns.typesOf(node)).columns.map(({ name }) => name);
      return names;
    });
    this.add("tests", () => workspace.graph.nodes.filter(isTest).map((test) => summarizeTest(test, seen)));
    this.add("faults", () => findFaults(seen, columns));
    if (workspace.warehouse.branch !== void 0) this.add("branch", () => describeBranch(seen));
    this.add("selection", () => selectionData(seen));
    this.add("runs", () => runs.reports.map(summarizeRun));
    for (const report of runs.reports) this.add(`runs/${summarizeRun(report).key}`, () => describeRun(report, seen));
    const summary = summarize(seen);
    if (this.problems.length === 0) this.problems.push(...checkLayers(summary));
    this.addIndex({ ...summary, dashboards: this.addDashboards(seen, queries) });
  }
  addDashboards({ workspace, state }, queries) {
    const { root, target, manifest } = workspace;
    const files = readProjectFiles(root);
    const compiling = (helpers, problems) => contextOfCompiled(manifest, files, { dialect: "duckdb", vars: readVars(this.options.vars), helpers }, problems);
    const limits = this.options.live ? { seconds: SERVED_SECONDS, keptMs: SERVED_AGAIN_MS } : { keptMs: Infinity };
    const stored = manifest.nodes.filter(isBuilt).map((node) => state.current(node)?.columns);
    const mayCollate = /collate\b|default_collation/i.test(JSON.stringify([files, target.settings, stored]));
    const context = { root, queries, compiling, mayCollate, ...limits };
    return readDashboards(files, this.problems).map((declared) => {
      const { name, title = name, charts } = declared.entry;
      const [key, dashboard] = [keyOf(name), new Dashboard(declared, context)];
      this.first ??= { key, dashboard };
      this.add(`dashboards/${key}`, () => dashboard.whole());
      this.add(`layouts/${key}`, () => dashboard.layout());
      for (const [i, chart] of charts.entries()) {
        this.charts.set(`charts/${key}/${i}`, (request) => dashboard.chart(chart, request));
        if (chart.type === "map") this.add(`shapes/${key}/${i}`, () => dashboard.shapes(chart));
      }
      return { name, title, key };
    });
  }
};
function flagsOf(options, { target, branch }) {
  const { live, raw, warehouse } = options;
  const vars = typeof options.vars === "object" ? JSON.stringify(options.vars) : options.vars;
  const here = {
    raw: raw && absolute(raw),
    warehouse: warehouse && absolute(warehouse),
    vars: vars && hideSecrets(vars)
  };
  const given = { target: (options.target ?? process.env.TAXI_TARGET) && target, branch, ...live ? here : {} };
  return Object.entries(given).flatMap(([name, value]) => value ? [`--${name}`, value] : []);
}
function absolute(folder) {
  return isS3(folder) ? folder : resolve2(folder);
}

export {
  Site
};

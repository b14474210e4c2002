import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  openSqliteTable
} from "./chunk-MPG5KF62.mjs";
import {
  findImported,
  mentionsIn
} from "./chunk-BPT2X34J.mjs";
import {
  checkNodes
} from "./chunk-LUPZ33P3.mjs";
import "./chunk-ARTXT5HX.mjs";
import "./chunk-DZUUXHY6.mjs";
import "./chunk-IRWLYDQ6.mjs";
import "./chunk-SWVFHLRW.mjs";
import "./chunk-WT5KV5K3.mjs";
import "./chunk-Y3MTLI5K.mjs";
import {
  absentColumns,
  discoverSources,
  withOwnFolders
} from "./chunk-L6V3GXBO.mjs";
import "./chunk-YIYMZF5E.mjs";
import "./chunk-FUOUAMCI.mjs";
import "./chunk-2CN4CW7N.mjs";
import {
  readSourceFile
} from "./chunk-DIVH5ITA.mjs";
import {
  Analysis,
  passing
} from "./chunk-4KVCZ26H.mjs";
import {
  readSeed,
  withPivotLists
} from "./chunk-HBTSM35X.mjs";
import "./chunk-MRYLGBHP.mjs";
import {
  localRawFolder
} from "./chunk-PI2VYDBW.mjs";
import "./chunk-W7S64X7A.mjs";
import "./chunk-PIBZMQP7.mjs";
import "./chunk-3XXLERZH.mjs";
import "./chunk-DWKK7PWR.mjs";
import "./chunk-3JNSI3U7.mjs";
import "./chunk-6664K77L.mjs";
import "./chunk-FKM2UDU5.mjs";
import "./chunk-X5ALZIPV.mjs";
import "./chunk-LHD7SQPI.mjs";
import "./chunk-IP5TP73I.mjs";
import {
  namesFile,
  outsideTables,
  parseQuery,
  spellTable
} from "./chunk-6V27JY4F.mjs";
import {
  locate
} from "./chunk-4AAVG2O4.mjs";
import {
  compileProject
} from "./chunk-NM2GQ2FK.mjs";
import {
  readPython
} from "./chunk-HVI5JWUO.mjs";
import {
  unquoted
} from "./chunk-ZOJVNT47.mjs";
import {
  BUILT_IN_TESTS,
  HELPERS,
  Renderer,
  STANDARD_HELPERS
} from "./chunk-ARWBO7DW.mjs";
import {
  isReservedLayer,
  loadProject
} from "./chunk-SWRXYLGP.mjs";
import "./chunk-IZYLBQSH.mjs";
import {
  extraFiles
} from "./chunk-UZB5J6Z3.mjs";
import {
  PACKAGE_ROOT
} from "./chunk-X6EMY2LE.mjs";
import {
  TEXT,
  checkArgument,
  openTarget,
  openWorkspace,
  perform
} from "./chunk-CGVSC4S6.mjs";
import "./chunk-4VPEWU2L.mjs";
import "./chunk-JNRTS62I.mjs";
import {
  DUCKDB_1_SETTINGS,
  Duck
} from "./chunk-R2SFPZKD.mjs";
import {
  Graph
} from "./chunk-QLN75OIO.mjs";
import "./chunk-QMYHHFRD.mjs";
import "./chunk-3IRQPHQX.mjs";
import "./chunk-W76ARMFR.mjs";
import "./chunk-J3MO6LXI.mjs";
import {
  modelConfigEntries
} from "./chunk-DTMFXQ3R.mjs";
import {
  PROFILES_FILE,
  PROJECT_FILE,
  readProjectFiles
} from "./chunk-IDBTKAFH.mjs";
import {
  PROVENANCE_COLUMNS,
  checkSourceTable,
  parseNativeType,
  seedEntries,
  sourceColumnEntries,
  sourceTableEntries
} from "./chunk-PO6WQRSK.mjs";
import "./chunk-ATMFVFR5.mjs";
import {
  isMapping
} from "./chunk-IAV7E6RE.mjs";
import {
  parseYaml,
  require_dist
} from "./chunk-WAA5KXYV.mjs";
import {
  array,
  boolean,
  getDotPath,
  literal,
  looseObject,
  nullish,
  number,
  object,
  optional,
  record,
  safeParse,
  string,
  union,
  unknown
} from "./chunk-ONKEMIJZ.mjs";
import "./chunk-7Q2ZSJB2.mjs";
import "./chunk-4E7IHXUK.mjs";
import "./chunk-UMVPXI54.mjs";
import "./chunk-4TNS3PJK.mjs";
import "./chunk-Y2HIMH7J.mjs";
import {
  isSqlite
} from "./chunk-KZEC2BFT.mjs";
import "./chunk-JQ56IKAL.mjs";
import "./chunk-UQZOTC7H.mjs";
import "./chunk-W5WPO3MT.mjs";
import {
  parseType
} from "./chunk-FTRYZE4Q.mjs";
import "./chunk-CV2IGT7G.mjs";
import {
  entriesOf,
  listFiles,
  readJson
} from "./chunk-FEOWHFFV.mjs";
import {
  NOTES_FILE,
  notesAsMarkdown
} from "./chunk-DZTXNBYP.mjs";
import "./chunk-RTBULPRQ.mjs";
import "./chunk-O3DWPMDC.mjs";
import "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import {
  compareText,
  listSome,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  findFileReads,
  isRelativePath
} from "./chunk-2Y7W7Q27.mjs";
import "./chunk-OLLXANJS.mjs";
import {
  characterOffset
} from "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import {
  codeIn,
  isCode,
  tokenize,
  withoutClosingSemicolon
} from "./chunk-J6RBVPS4.mjs";
import "./chunk-M3HOB45F.mjs";
import {
  findColumn
} from "./chunk-EINADQEU.mjs";
import {
  ExactNumber,
  quoteFilePath,
  quoteName,
  quoteRelation,
  quoteText,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-KOC4MAUS.mjs";
import {
  SqlError
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-AUGLNQ2S.mjs";
import {
  Failure,
  TaxiError,
  UsageError,
  codeOf,
  describeProblem,
  messageOf,
  problemsOf,
  unlessFaulty
} from "./chunk-PHN4RM34.mjs";
import {
  __toESM
} from "./chunk-J3GAD3KJ.mjs";

// runner/import/import.ts
import { existsSync as existsSync13 } from "node:fs";
import { resolve as resolve7 } from "node:path";

// runner/import/check.ts
import { join as join8 } from "node:path";

// runner/import/dbt/database.ts
import { existsSync } from "node:fs";
var Database = class _Database {
  constructor(session, attached) {
    this.session = session;
    this.attached = attached;
  }
  session;
  attached;
  static async open(session, { files, dataFolder }) {
    await session.run(`set file_search_path = ${quoteText(dataFolder)}`);
    const attached = /* @__PURE__ */ new Map();
    for (const [name, file] of files) {
      if (!existsSync(file)) continue;
      const alias = ["memory", "system", "temp"].includes(name.toLowerCase()) ? `dbt_${name}` : name;
      await session.run(`attach ${quoteText(file)} as ${quoteName(alias)} (type duckdb, read_only)`).catch((error) => {
        const reason = reasonOf(error);
        const message = `dbt's database cannot be opened: ${reason}`;
        const hint = /version number/.test(reason) ? `A DuckDB later than ${Duck.version()} wrote it. Name a copy in an earlier storage version with --database.` : "Close any program that has it open for writing, or name a copy with --database.";
        throw new UsageError({ message, place: { file }, hint });
      });
      attached.set(name.toLowerCase(), alias);
    }
    return new _Database(session, attached);
  }
  /** Whether a file is in a format that only DuckDB 2 or later writes. */
  async isOfDuckDb2() {
    const found = await this.session.rows(
      `from duckdb_databases() select 1 where path is not null and readonly and tags['storage_version'] >= 'v2'`
    );
    return found.length > 0;
  }
  has(database) {
    return this.attached.has(database.toLowerCase());
  }
  /** Gives dbt's SQL the rows of a table that dbt reaches through an extension. */
  async standIn([database, schema, name], query) {
    const [catalog, within] = [quoteName(database), `${quoteName(database)}.${quoteName(schema)}`];
    await this.session.run(`attach if not exists ':memory:' as ${catalog}; create schema if not exists ${within};
      create table if not exists ${within}.${quoteName(name)} as ${subquery(query)}`);
    this.attached.set(database.toLowerCase(), database);
  }
  /** The query of a view, if that is what is there. */
  async viewAt([database, schema, name]) {
    const parts = [this.attached.get(database.toLowerCase()) ?? "", schema, name].map(
      (part) => `lower(${quoteText(part)})`
    );
    const [view] = await this.session.rows(
      `from duckdb_views() select sql where [lower(database_name), lower(schema_name), lower(view_name)] = [${parts.join(", ")}]`
    );
    const sql = String(view?.sql ?? "");
    return view && withoutClosingSemicolon(sql.slice(codeIn(sql).find(({ word }) => word === "as")?.end)).trim();
  }
  /** The name in SQL of a table or view, if it is there. */
  async find(database, schema, name) {
    const parts = [this.attached.get(database.toLowerCase()) ?? "", schema, name];
    const found = await this.session.rows(
      `from information_schema.tables select 1
       where [lower(table_catalog), lower(table_schema), lower(table_name)] = [${parts.map((part) => `lower(${quoteText(part)})`).join(", ")}]`
    );
    return found.length > 0 ? parts.map((part) => quoteName(part)).join(".") : void 0;
  }
  async describe(query) {
    const rows = await this.session.rows(`describe ${subquery(query)}`);
    return rows.map((row) => ({ name: String(row.column_name), type: String(row.column_type) }));
  }
  async count(query) {
    const [row] = await this.session.rows(`select count(*) as n from ${subquery(query)}`);
    return Number(row?.n);
  }
  /** Whether two queries give the same columns, and each row as often. */
  async same(a, b) {
    if (JSON.stringify(await this.describe(a)) !== JSON.stringify(await this.describe(b))) return false;
    const less = (left, right) => `(${subquery(left)} except all ${subquery(right)})`;
    return await this.count(`${less(a, b)} union all ${less(b, a)}`) === 0;
  }
};
function unlessUnanswered(error) {
  reasonOf(error);
  return void 0;
}
function reasonOf(error) {
  if (!(error instanceof SqlError)) throw error;
  return error.message.split("\n")[0] ?? "";
}

// runner/import/dbt/manifest.ts
import { readFileSync } from "node:fs";
var text = nullish(string(), "");
var texts = nullish(array(string()), () => []);
var values = nullish(record(string(), unknown()), () => ({}));
var maybeText = nullish(string());
var textOrTexts = nullish(union([string(), array(string())]));
var listOf = (item) => nullish(array(item), () => []);
var byName = (item) => nullish(record(string(), item), () => ({}));
var constraint = object({
  type: string(),
  expression: maybeText,
  columns: texts,
  to: maybeText,
  to_columns: texts
});
var column = object({
  name: string(),
  description: text,
  data_type: maybeText,
  meta: values,
  constraints: listOf(constraint)
});
var common = {
  unique_id: string(),
  name: string(),
  resource_type: string(),
  package_name: string(),
  original_file_path: string(),
  description: text,
  tags: texts,
  meta: values,
  depends_on: nullish(object({ nodes: texts, macros: texts }), {})
};
var stored = { database: text, schema: text, relation_name: text, columns: byName(column) };
var hooks = listOf(object({ sql: text }));
var config = looseObject({
  materialized: text,
  "pre-hook": hooks,
  "post-hook": hooks,
  sql_header: maybeText,
  grants: values,
  contract: nullish(object({ enforced: nullish(boolean()) })),
  full_refresh: nullish(boolean()),
  incremental_strategy: maybeText,
  unique_key: textOrTexts,
  merge_update_columns: textOrTexts,
  merge_exclude_columns: textOrTexts,
  event_time: maybeText,
  batch_size: maybeText,
  lookback: nullish(number(), 1),
  location: optional(unknown()),
  // Seeds.
  column_types: byName(string()),
  delimiter: nullish(string(), ","),
  fast: optional(unknown()),
  // Snapshots.
  strategy: maybeText,
  updated_at: maybeText,
  check_cols: textOrTexts,
  hard_deletes: maybeText,
  invalidate_hard_deletes: nullish(boolean()),
  dbt_valid_to_current: maybeText,
  snapshot_meta_column_names: byName(maybeText),
  // Tests.
  severity: nullish(string(), "error"),
  warn_if: nullish(string(), "!= 0"),
  error_if: nullish(string(), "!= 0"),
  fail_calc: nullish(string(), "count(*)"),
  limit: nullish(number()),
  where: maybeText,
  store_failures: nullish(boolean())
});
var version = nullish(union([string(), number()]));
var node = object({
  ...common,
  ...stored,
  config,
  unrendered_config: values,
  alias: text,
  patch_path: maybeText,
  root_path: maybeText,
  language: nullish(string(), "sql"),
  raw_code: text,
  compiled_code: maybeText,
  extra_ctes: listOf(object({ sql: text })),
  constraints: listOf(constraint),
  version,
  latest_version: version,
  column_name: maybeText,
  attached_node: maybeText,
  test_metadata: nullish(object({ name: string(), namespace: maybeText, kwargs: values }))
});
var age = nullish(object({ count: nullish(number()), period: maybeText }));
var source = object({
  ...common,
  ...stored,
  source_name: string(),
  source_description: text,
  identifier: string(),
  source_meta: values,
  config: values,
  unrendered_config: values,
  loaded_at_field: maybeText,
  freshness: nullish(object({ warn_after: age, error_after: age, filter: maybeText }))
});
var fixture = {
  format: nullish(string(), "dict"),
  rows: nullish(union([string(), array(record(string(), unknown()))]), () => [])
};
var unitTest = object({
  ...common,
  config: nullish(object({ tags: nullish(union([string(), array(string())]), () => []) }), {}),
  given: listOf(object({ input: string(), ...fixture })),
  expect: object(fixture),
  overrides: nullish(object({ macros: values, vars: values, env_vars: values }), {})
});
var named = byName(object({ name: string() }));
var manifestSchema = object({
  metadata: object({
    dbt_schema_version: string(),
    generated_at: text,
    invocation_id: text,
    project_name: text,
    adapter_type: text
  }),
  nodes: record(string(), node),
  sources: byName(source),
  macros: byName(object({ ...common, macro_sql: string() })),
  unit_tests: byName(unitTest),
  disabled: byName(array(unknown())),
  exposures: named,
  metrics: named,
  semantic_models: named,
  saved_queries: named,
  groups: named,
  selectors: named,
  functions: named
});
var COMPILE_HINT = "Run `dbt compile --full-refresh` in the dbt project, then import again.";
var OLDEST_SCHEMA = 7;
function readManifest(file) {
  const refuse2 = (message, hint = COMPILE_HINT) => new UsageError({ message, place: { file }, hint });
  let data;
  try {
    data = JSON.parse(quoteLongNumbers(readFileSync(file, "utf8")));
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw refuse2(`this is no manifest of dbt's: ${messageOf(error)}`);
    throw refuse2("dbt's manifest is missing", `${COMPILE_HINT} If it is elsewhere, name it with --manifest.`);
  }
  const read = safeParse(manifestSchema, data);
  if (!read.success) {
    const [issue] = read.issues;
    throw refuse2(`this is no manifest of dbt's: ${getDotPath(issue) ?? "its top"} is ${issue.received}`);
  }
  if (Number(/v(\d+)\.json/.exec(read.output.metadata.dbt_schema_version)?.[1]) < OLDEST_SCHEMA)
    throw refuse2("this manifest is from a dbt older than 1.3", `Upgrade dbt. ${COMPILE_HINT}`);
  return read.output;
}
function quoteLongNumbers(json) {
  return json.replace(
    /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.])-?\d{16,}(?![\d.eE])/g,
    (part) => part.startsWith('"') ? part : `"${part}"`
  );
}
function nodesOf({ nodes }, ...kinds) {
  return Object.values(nodes).filter((each) => kinds.includes(each.resource_type)).sort((a, b) => compareText(a.original_file_path, b.original_file_path));
}
var COMPILE_ONLY_STAR = /\*\s*\/\* No columns were returned\.[^*]*only output during\s+dbt compile[^*]*\*\//g;
function compiledSql({ compiled_code: code, extra_ctes: ctes }) {
  const sql = (code ?? "").replace(/\r\n/g, "\n").replace(COMPILE_ONLY_STAR, "");
  const pasted = ctes.map((cte) => cte.sql.replace(/\r\n/g, "\n")).join(", ");
  const at = pasted === "" ? -1 : sql.indexOf(pasted);
  if (at < 0) return sql;
  const [before, after] = [sql.slice(0, at), sql.slice(at + pasted.length)];
  return after.startsWith(",") ? before + after.replace(/^, ?/, "") : before.replace(/with$/i, "") + after.slice(1);
}
function macrosBehind({ macros }, ids, skipped) {
  const found = new Set(ids);
  const macroOf = (id) => id === skipped ? void 0 : macros[id];
  for (const id of found) for (const inner of macroOf(id)?.depends_on.macros ?? []) found.add(inner);
  return [...found].flatMap((id) => macroOf(id) ?? []);
}

// runner/import/dbt/project.ts
import { existsSync as existsSync2, readFileSync as readFileSync2 } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
var import_yaml = __toESM(require_dist(), 1);
var DBT_PROJECT_FILE = "dbt_project.yml";
var commandSchema = object({
  which: string(),
  full_refresh: nullish(boolean()),
  empty: nullish(boolean()),
  sample: optional(unknown()),
  target: nullish(string()),
  profile: nullish(string()),
  profiles_dir: nullish(string()),
  project_dir: nullish(string()),
  log_path: nullish(string()),
  invocation_command: nullish(string()),
  vars: optional(unknown())
});
var FOLDERS = { model: "models", seed: "seeds", snapshot: "snapshots", test: "tests", macro: "macros" };
function readDbtProject(folder, namedManifest) {
  const root = resolve(folder);
  if (!existsSync2(join(root, DBT_PROJECT_FILE))) {
    throw new UsageError({
      message: `no ${DBT_PROJECT_FILE} in ${root}`,
      hint: "Name the dbt project first and the new folder second."
    });
  }
  const settings = readYaml(join(root, DBT_PROJECT_FILE));
  const name = fillEnvironment(settings.name);
  const target = process.env.DBT_TARGET_PATH ?? fillEnvironment(settings["target-path"] ?? "target");
  const manifestFile = namedManifest === void 0 ? resolve(root, target, "manifest.json") : resolve(namedManifest);
  const manifest = readManifest(manifestFile);
  const results = safeParse(
    object({
      metadata: object({ invocation_id: literal(manifest.metadata.invocation_id) }),
      args: commandSchema,
      results: nullish(array(object({ unique_id: string(), status: string() })), [])
    }),
    readJson(join(dirname(manifestFile), "run_results.json"))
  );
  const command = results.success ? results.output.args : void 0;
  const failed = (results.success ? results.output.results : []).flatMap(
    ({ unique_id: id, status }) => ["fail", "error"].includes(status) ? [id] : []
  );
  const exact = parseYaml(readFileSync2(join(root, DBT_PROJECT_FILE), "utf8"), DBT_PROJECT_FILE, [])?.data;
  const declared = mappingAt(exact ?? settings, "vars");
  const packages = /* @__PURE__ */ new Set([name, ...Object.values(manifest.macros).map((macro) => macro.package_name)]);
  const shared = Object.entries(declared).filter(([key, value]) => !(packages.has(key) && isMapping(value)));
  const vars = { ...Object.fromEntries(shared), ...mappingAt(declared, name), ...mappingAt(command, "vars") };
  return { root, name, settings, manifest, manifestFile, command, failed, vars };
}
function readYaml(file) {
  try {
    const data = (0, import_yaml.parse)(readFileSync2(file, "utf8"), { uniqueKeys: false, merge: true, logLevel: "error" });
    return isMapping(data) ? data : {};
  } catch (error) {
    throw new UsageError({ message: `bad YAML: ${messageOf(error).replace(/:?\n[^]*/, "")}`, place: { file } });
  }
}
function mappingAt(data, key) {
  const inner = isMapping(data) && Object.hasOwn(data, key) ? data[key] : void 0;
  return isMapping(inner) ? inner : {};
}
function fillEnvironment(value) {
  return withEnvironment(value, (name, fallback) => process.env[name] ?? fallback);
}
function withEnvironment(value, fill) {
  return String(value ?? "").replace(
    /\{\{\s*env_var\(\s*(["'])(\w+)\1\s*(?:,\s*(?:(["'])(.*?)\3|(\d+))\s*)?\)\s*(?:\|\s*\w+\s*)?\}\}/g,
    (all, _quote, name, _quote2, text2, digits) => fill(name, text2 ?? digits) ?? all
  );
}
function foldersOf({ settings }, kind) {
  return (kind ? [kind] : Object.keys(FOLDERS)).flatMap(
    (each) => [settings[`${each}-paths`] ?? FOLDERS[each]].flat().map((path) => posix.join(fillEnvironment(path), "."))
  );
}
function newPath(project, kind, packageName, original) {
  const path = posix.normalize(original.replace(/^\w+:\/\//, "").replaceAll("\\", "/"));
  const own = packageName === project.name;
  const top = own ? foldersOf(project).find((folder) => path.startsWith(`${folder}/`)) : path.split("/")[0];
  const below = (top === void 0 ? path : path.slice(top.length + 1)).split("/");
  const parts = [...own ? [] : [packageName], ...below].filter((part) => !/^\.*$/.test(part));
  return [FOLDERS[kind], ...parts.map((part) => part.replace(/^\./, "_"))].join("/");
}
function oldPath(project, packageName, original) {
  const packages = fillEnvironment(project.settings["packages-install-path"] ?? "dbt_packages");
  const root = packageName === project.name ? project.root : resolve(project.root, packages, packageName);
  return resolve(root, original.replace(/^\w+:\/\//, "").replaceAll("\\", "/"));
}

// runner/import/output.ts
var import_yaml3 = __toESM(require_dist(), 1);
import { cpSync, existsSync as existsSync3, mkdirSync, readFileSync as readFileSync3, writeFileSync } from "node:fs";
import { dirname as dirname2, join as join2 } from "node:path";
var Output = class {
  constructor(root) {
    this.root = root;
  }
  root;
  /** The SQL files so far. */
  templates = [];
  yaml = /* @__PURE__ */ new Map();
  taken = /* @__PURE__ */ new Set();
  /** Where a file goes on this machine. Its folder is made. */
  place(file) {
    mkdirSync(dirname2(join2(this.root, file)), { recursive: true });
    return join2(this.root, file);
  }
  write(file, text2) {
    writeFileSync(this.place(file), text2, { flag: "wx" });
    if (/\.sql$/i.test(file)) this.templates.push(text2);
  }
  has(file) {
    return existsSync3(join2(this.root, file));
  }
  edit(file, change) {
    writeFileSync(this.place(file), change(readFileSync3(this.place(file), "utf8")));
  }
  copy(from, file) {
    cpSync(from, this.place(file), { recursive: true, dereference: true });
  }
  /** A name that nothing else of its kind has, whatever the letter case. */
  freeName(kind, wanted) {
    for (let i = 1; ; i++) {
      const name = i === 1 ? wanted : `${wanted}_${i}`;
      const key = JSON.stringify([kind, name.toLowerCase()]);
      if (!this.taken.has(key)) return this.taken.add(key) && name;
    }
  }
  /** Lists an entry in a file, or gives the one of its name that is there. */
  entry(file, kind, entry) {
    const kinds = this.yaml.get(file) ?? /* @__PURE__ */ new Map();
    const entries = kinds.get(kind) ?? [];
    this.yaml.set(file, kinds.set(kind, entries));
    const known = entries.find(({ name }) => name === entry.name);
    if (!known) entries.push(entry);
    return known ?? entry;
  }
  writeEntries() {
    for (const [file, kinds] of this.yaml) {
      const lists = [...kinds].map(([kind, entries]) => [
        kind,
        entries.map(compact).filter((entry) => Object.keys(entry).length > 1)
      ]);
      const data = compact(Object.fromEntries(lists));
      if (Object.keys(data).length > 0)
        this.write(file, asYaml(data).replace(/(?<!:)\n(?<!#.*\n)(?=( {2}| {6})(- name: |#)|\w)/g, "\n\n"));
    }
  }
};
function compact(entry) {
  const pairs = Object.entries(entry).map(([key, value]) => {
    if (key === "config" && isMapping(value)) return [key, compact(value)];
    return [key, (key === "columns" || key === "tables") && Array.isArray(value) ? value.map(compact) : value];
  });
  const says = (value) => typeof value === "object" ? Object.keys(value ?? {}).length > 0 : value !== void 0 && value !== "";
  return Object.fromEntries(pairs.filter(([, value]) => says(value)));
}
var EXACT_NUMBER = {
  tag: "tag:yaml.org,2002:float",
  default: true,
  identify: (value) => value instanceof ExactNumber,
  resolve: (digits) => new ExactNumber(digits),
  stringify: ({ value }) => String(value)
};
function asYaml(data) {
  const document = new import_yaml3.Document(data, { customTags: [EXACT_NUMBER], aliasDuplicateObjects: false });
  (0, import_yaml3.visit)(document, {
    Seq(_, { items }, path) {
      const owner = path.at(-1);
      if (!(0, import_yaml3.isPair)(owner) || !["tables", "models", "seeds", "snapshots"].includes(String(owner.key))) return;
      for (const entry of items.filter(import_yaml3.isMap).filter((each) => each.has("comment"))) {
        entry.commentBefore = ` ${String(entry.get("comment"))}`.replace(/(.{1,110})( |$)/g, "$1\n ").trimEnd();
        entry.delete("comment");
      }
    },
    Pair(_, { key, value }) {
      const name = (0, import_yaml3.isScalar)(key) ? key.value : void 0;
      if (name === "data_tests" || typeof value !== "object" || value === null || !("items" in value)) return;
      const items = value.items;
      if (items.every(import_yaml3.isScalar)) Object.assign(value, { flow: true });
      else if (name === "rows") for (const row of items) Object.assign(row, { flow: true });
    }
  });
  return document.toString({ lineWidth: 120, flowCollectionPadding: false, singleQuote: null });
}
function asFileName(name) {
  return name.replace(/[^\p{L}\p{N}_-]/gu, "_").slice(0, 80);
}

// runner/import/sources/origin.ts
import { isAbsolute as isAbsolute2, join as join4, relative as relative2, sep as sep2 } from "node:path";

// runner/import/destination.ts
import { existsSync as existsSync4, mkdirSync as mkdirSync2, mkdtempSync, realpathSync, rmSync, statSync } from "node:fs";
import { basename, dirname as dirname3, isAbsolute, join as join3, relative, sep } from "node:path";
async function writeProject(folder, dbtRoot, write) {
  const refuse2 = (message) => new UsageError({ message, hint: "Nothing was written. Choose another folder." });
  const below = relative(realpathSync(dbtRoot), realPath(folder));
  if (below.split(sep)[0] !== ".." && !isAbsolute(below))
    throw refuse2(`${folder} is inside the dbt project, which is never changed`);
  const contents = () => entriesOf(folder).flatMap(({ name }) => name === ".git" ? [] : [name]);
  if (existsSync4(folder) && !(statSync(folder).isDirectory() && contents().length === 0))
    throw refuse2(`${folder} already exists, and is not an empty folder`);
  const made = mkdirSync2(folder, { recursive: true });
  const scratch = mkdtempSync(join3(folder, ".import-"));
  try {
    return await write(realpathSync(folder), scratch);
  } catch (error) {
    const written = made === void 0 ? contents().map((name) => join3(folder, name)) : [made];
    for (const path of written) rmSync(path, { recursive: true, force: true });
    throw error;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
function realPath(path) {
  return existsSync4(path) || path === dirname3(path) ? realpathSync(path) : join3(realPath(dirname3(path)), basename(path));
}

// runner/import/sources/origin.ts
var RAW = "data/raw";
function fromProject({ output }, path, written = ".") {
  const inner = relative2(output.root, realPath(path));
  return (isRelativePath(written) && !isAbsolute2(inner) ? inner || "." : path).replaceAll(sep2, "/");
}
function sourceColumn({ name, type }) {
  const plain = /^\w[\w ]*(\([\d,]+\))?(\[\d*\])*$/.test(type) ? type.toLowerCase() : type;
  return { name, data_type: parseType(type) ?? parseNativeType(name, type) ? plain : "varchar", required: true };
}
async function readDeclared({ duck, scratch, output }, keys) {
  const parsed = safeParse(
    object({ ...sourceTableEntries, columns: array(object(sourceColumnEntries)) }),
    keys
  );
  if (!parsed.success) throw new Failure({ message: parsed.issues[0].message });
  const place2 = { file: RAW };
  const { columns, ...options } = parsed.output;
  const placed = columns.map((each) => ({ ...each, place: place2 }));
  const table = {
    id: "the.source",
    source: "the",
    name: "source",
    place: place2,
    group: {},
    options,
    columns: placed
  };
  const faults = checkSourceTable(table);
  if (faults.length > 0) throw new Failure(faults);
  const raw = withOwnFolders(localRawFolder(join4(scratch, "raw")), [table], output.root);
  const context = { duck, raw, scratch, ingestedAt: "1970-01-01 00:00:00" };
  const { files, missing } = await discoverSources(raw, [table], (_, file) => absentColumns(table, file, context));
  if (missing.size > 0) throw new Failure([...missing.values()]);
  const queries = [];
  for (const file of files.get(table.id) ?? []) queries.push((await readSourceFile(table, file, context)).sql);
  return queries.map(subquery).join(" union all ");
}

// runner/import/jinja/pieces.ts
var BLOCKS = ["if", "for", "macro", "test", "data_test", "call", "filter", "with", "block", "autoescape"];
var KINDS = { "{": ["output", "}}"], "%": ["statement", "%}"], "#": ["comment", "#}"] };
var STRING = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/;
function splitJinja(text2) {
  const top = [];
  const open = [];
  const add = (piece) => (open.at(-1)?.branches.at(-1)?.body ?? top).push(piece);
  const opening = /\{[{%#]/g;
  let at = 0;
  for (let found = opening.exec(text2); found; opening.lastIndex = at, found = opening.exec(text2)) {
    const start = found.index;
    const [kind, closing] = KINDS[found[0][1]];
    const stop = kind === "comment" ? text2.indexOf(closing, start + 2) : endOfCode(text2, start + 2, closing);
    if (stop < 0) return void 0;
    add({ kind: "text", source: text2.slice(at, start) });
    at = stop + 2;
    const tag2 = readTag(text2, start, at, kind === "statement");
    if (kind !== "statement") add({ kind, tag: tag2, source: text2.slice(start, at) });
    else if (tag2.name === "raw") {
      const end = /\{%[-+]?\s*endraw\s*-?%\}/.exec(text2.slice(at));
      if (!end) return void 0;
      add({ kind: "text", source: text2.slice(at, at + end.index) });
      at += end.index + end[0].length;
    } else if (BLOCKS.includes(tag2.name) || tag2.name === "set" && !/^[\w\s,.]+=/.test(tag2.code)) {
      open.push({ start, branches: [{ tag: tag2, body: [] }] });
    } else if (tag2.name === "elif" || tag2.name === "else") open.at(-1)?.branches.push({ tag: tag2, body: [] });
    else if (tag2.name.startsWith("end")) {
      const block = open.pop();
      if (!block) return void 0;
      add({ kind: "block", source: text2.slice(block.start, at), branches: block.branches, end: tag2 });
    } else add({ kind, tag: tag2, source: text2.slice(start, at) });
  }
  add({ kind: "text", source: text2.slice(at) });
  return open.length === 0 ? top : void 0;
}
function endOfCode(text2, from, closing) {
  const part = new RegExp(`${STRING.source}|[{}%]`, "g");
  part.lastIndex = from;
  let depth = 0;
  for (let found = part.exec(text2); found; found = part.exec(text2)) {
    if (depth === 0 && text2.startsWith(closing, found.index)) return found.index;
    depth += Number(found[0] === "{") - Number(found[0] === "}");
  }
  return -1;
}
function readTag(text2, start, end, isStatement) {
  const inside = text2.slice(start + 2, end - 2);
  const whole = inside.replace(/^[-+]|-$/g, "");
  const name = isStatement ? /\w+/.exec(whole)?.[0] ?? "" : "";
  const before = text2.slice(text2.lastIndexOf("\n", start) + 1, start);
  return {
    name,
    code: isStatement ? whole.trim().slice(name.length).replace(/:$/, "").trim() : whole,
    trimsBefore: inside.startsWith("-"),
    trimsAfter: inside.endsWith("-"),
    alone: before.trim() === "" && /^[ \t]*(\n|$)/.test(text2.slice(end, end + 200))
  };
}

// runner/import/jinja/expression.ts
var Untranslatable = class extends Error {
};
function refuse() {
  throw new Untranslatable();
}
var TOKEN = new RegExp(String.raw`${STRING.source}|\d+(?:\.\d+)?|\w+|[=!<>]=|\S`, "g");
var WORDS = { true: true, false: false, none: null };
var ESCAPES = { n: "\n", t: "	", "\\": "\\", "'": "'", '"': '"' };
var literal2 = (value) => ({ kind: "literal", value });
var operation = (operator, ...operands) => ({
  kind: "operation",
  operator,
  operands
});
function parseExpression(code) {
  const reader = new Reader(code.match(TOKEN) ?? []);
  const expression = reader.expression();
  if (reader.tokens.length > 0) throw new Untranslatable();
  return expression;
}
function dottedName(expression) {
  if (expression.kind === "name") return expression.name;
  if (expression.kind !== "member" || expression.key.kind !== "literal") return void 0;
  const owner = dottedName(expression.of);
  return owner && `${owner}.${String(expression.key.value)}`;
}
var Reader = class {
  constructor(tokens) {
    this.tokens = tokens;
  }
  tokens;
  expression() {
    const value = this.either();
    if (!this.take("if")) return value;
    return operation("if", this.either(), value, this.take("else") ? this.expression() : literal2(""));
  }
  either() {
    return this.chain("or", () => this.chain("and", () => this.comparison()));
  }
  comparison() {
    if (this.take("not")) return operation("not", this.comparison());
    const left = this.joined();
    if (this.take("==")) return operation("==", left, this.joined());
    if (this.take("!=")) return operation("!=", left, this.joined());
    if (this.take("in")) return operation("in", left, this.joined());
    if (this.take("not", "in")) return operation("not", operation("in", left, this.joined()));
    if (this.take("is", "none")) return operation("==", left, literal2(null));
    return this.take("is", "not", "none") ? operation("!=", left, literal2(null)) : left;
  }
  joined() {
    return this.chain("+", () => this.chain("~", () => this.postfix()));
  }
  chain(operator, operand) {
    const first = operand();
    const rest = [];
    while (this.take(operator)) rest.push(operand());
    return rest.length === 0 ? first : operation(operator, first, ...rest);
  }
  postfix() {
    for (let value = this.primary(); ; ) {
      if (this.take(".")) value = { kind: "member", of: value, key: literal2(this.next()) };
      else if (this.take("(")) value = this.call(value);
      else if (this.take("[")) value = { kind: "member", of: value, key: this.closed("]") };
      else if (this.take("|")) {
        const filter = `|${this.next()}`;
        value = operation(filter, value, ...this.take("(") ? this.until(")", () => this.expression()) : []);
      } else return value;
    }
  }
  call(callee) {
    const values2 = [];
    const named2 = [];
    this.until(")", () => {
      if (this.tokens[1] !== "=") return values2.push(this.expression());
      const [name = ""] = this.tokens.splice(0, 2);
      return named2.push([name, this.expression()]);
    });
    return { kind: "call", callee, values: values2, named: named2 };
  }
  primary() {
    const token = this.next();
    if (token === "[") return { kind: "list", items: this.until("]", () => this.expression()) };
    if (token === "{") return { kind: "mapping", pairs: this.until("}", () => [this.closed(":"), this.expression()]) };
    if (token === "(") {
      const first = this.expression();
      if (this.take(")")) return first;
      this.expect(",");
      return { kind: "list", items: [first, ...this.until(")", () => this.expression())] };
    }
    if (/^["']./s.test(token))
      return literal2(token.slice(1, -1).replace(/\\(.)/g, (all, mark) => ESCAPES[mark] ?? all));
    const digits = token === "-" ? token + this.next() : token;
    if (/^-?\d/.test(digits)) {
      const exact = digits.includes(".") ? !Number.isInteger(Number(digits)) : Number.isSafeInteger(Number(digits));
      return literal2(exact ? Number(digits) : digits);
    }
    if (!/^\w+$/.test(digits)) throw new Untranslatable();
    return Object.hasOwn(WORDS, token.toLowerCase()) ? literal2(WORDS[token.toLowerCase()] ?? null) : { kind: "name", name: token };
  }
  until(closing, item) {
    const items = [];
    while (!this.take(closing)) {
      items.push(item());
      if (this.tokens[0] !== closing) this.expect(",");
    }
    return items;
  }
  closed(closing) {
    const inner = this.expression();
    this.expect(closing);
    return inner;
  }
  expect(token) {
    if (!this.take(token)) throw new Untranslatable();
  }
  take(...wanted) {
    return wanted.every((token, i) => this.tokens[i] === token) && this.tokens.splice(0, wanted.length).length > 0;
  }
  next() {
    const token = this.tokens.shift();
    if (token === void 0) throw new Untranslatable();
    return token;
  }
};

// runner/import/jinja/values.ts
var LOOP = {
  "loop.first": "@first",
  "loop.last": "@last",
  "loop.index0": "@index"
};
var HELPERS2 = { "==": "eq", "!=": "ne", "~": "concat", "|join": "join" };
var NEUTRAL_FILTERS = ["|indent", "|trim", "|string", "|as_text"];
function constant(value) {
  return { code: spell(value), known: { value } };
}
function spell(value) {
  if (typeof value === "string") return value.endsWith("\\") ? void 0 : quoted(value);
  if (value === null || typeof value !== "object") return String(value);
  const items = Array.isArray(value) && !(value.length === 1 && Array.isArray(value[0])) ? value.map(spell) : [void 0];
  return items.includes(void 0) ? void 0 : `(${["list", ...items].join(" ")})`;
}
function quoted(text2) {
  return text2.includes('"') && !text2.includes("'") ? `'${text2}'` : `"${text2.replaceAll('"', '\\"')}"`;
}
function codeOf2({ code }) {
  if (code === void 0) throw new Untranslatable();
  return code;
}
function applied(helper, values2, named2 = /* @__PURE__ */ new Map()) {
  const pairs = [...named2].map(([name, value]) => `${name}=${codeOf2(value)}`);
  return { code: `(${[helper, ...values2.map(codeOf2), ...pairs].join(" ")})` };
}
function isTrue(value) {
  return typeof value === "object" && value !== null ? Object.keys(value).length > 0 : Boolean(value);
}
function tested(value) {
  if (value.onlyText) throw new Untranslatable();
  return value;
}
function valueOf(expression, locals, around) {
  const of = (inner) => valueOf(inner, locals, around);
  const name = dottedName(expression);
  if (name !== void 0 && !locals(name.replace(/\..*/s, ""))) {
    return Object.hasOwn(LOOP, name) ? { code: LOOP[name] } : around.global(name);
  }
  switch (expression.kind) {
    case "literal":
      return constant(expression.value);
    case "name":
      return locals(expression.name) ?? {};
    case "member": {
      const [owner, key] = [tested(of(expression.of)), of(expression.key)];
      const isPath = /^[\w.]+$/.test(codeOf2(owner)) && /^"[a-z_]\w*"$/i.test(codeOf2(key));
      return isPath ? { code: `${owner.code}.${String(key.known?.value)}` } : applied("lookup", [owner, key]);
    }
    case "list": {
      const items = expression.items.map(of);
      return items.every((item) => item.known) ? constant(items.map(knownValue)) : applied("list", items);
    }
    case "mapping":
      return constant(Object.fromEntries(expression.pairs.map((pair) => pair.map((part) => knownValue(of(part))))));
    case "call":
      return call(expression, of, around);
    case "operation":
      return operate(expression.operator, expression.operands, of);
  }
}
function knownValue({ known }) {
  if (!known) throw new Untranslatable();
  return known.value;
}
function call({ callee, values: values2, named: named2 }, of, around) {
  const name = dottedName(callee);
  if (name === void 0) throw new Untranslatable();
  return around.call(name, values2.map(of), new Map(named2.map(([key, value]) => [key, of(value)])));
}
function operate(operator, expressions, of) {
  if (operator === "and" || operator === "or") {
    const open = [];
    for (const [i, expression] of expressions.entries()) {
      const value = tested(of(expression));
      const settles = value.known && isTrue(value.known.value) === (operator === "or");
      if (!value.known || settles || i === expressions.length - 1) open.push(value);
      if (settles) break;
    }
    return open.length === 1 ? open[0] ?? {} : applied(operator, open);
  }
  const operands = expressions.map(of);
  const [first = {}, second = constant("")] = operands;
  const known = operands.every((operand) => operand.known) ? operands.map(knownValue) : void 0;
  if (NEUTRAL_FILTERS.includes(operator)) return first;
  if (operator === "~" || operator === "+" && operands.some((each) => typeof each.known?.value === "string"))
    return applied("concat", operands);
  operands.forEach(tested);
  if (operator === "not") return known ? constant(!isTrue(known[0])) : applied("not", operands);
  if (known && (operator === "==" || operator === "!="))
    return constant(known[0] === known[1] === (operator === "=="));
  if (known && operator === "|lower") return constant(String(known[0]).toLowerCase());
  if (operator === "in") {
    const choices = knownValue(second);
    if (!Array.isArray(choices)) throw new Untranslatable();
    if (known) return constant(choices.includes(known[0]));
    const tests = choices.map((choice) => applied("eq", [first, constant(choice)]));
    return tests.length > 1 ? applied("or", tests) : tests[0] ?? constant(false);
  }
  if (!Object.hasOwn(HELPERS2, operator)) throw new Untranslatable();
  return applied(HELPERS2[operator] ?? "", [first, second]);
}

// runner/import/jinja/handlebars.ts
var GAP = "\uE005";
var BRANCH = { start: "/*\uE009*/", end: "/*\uE00A*/" };
function withoutGaps(template) {
  return template.replace(/^(?:[ \t]*\uE005)+[ \t]*(\n|$)/gm, "").replaceAll(GAP, "").replace(/^\s*\n/, "").trimEnd();
}
function escapeText(text2) {
  return text2.replace(
    /\\*\{(?:\{+[%#]?|[%#])/g,
    (marks) => marks === "{{" ? "\\{{" : `{{concat "${marks.replace(/[%#]$/, '" "$&')}"}}`
  );
}
function asComment(text2) {
  const safe = text2.replace(/\{(?=[%#])/g, "{ ").replace(/--(?=~?\}\})/g, "-- ");
  return /\}\}|\n|^-|[}~]$/.test(safe) ? `{{!--${safe}--}}` : `{{!${safe}}}`;
}
function tag(code, { trimsBefore, trimsAfter, alone }) {
  return `{{${trimsBefore && !alone ? "~" : ""}${code}${trimsAfter && !alone ? "~" : ""}}}`;
}
var Rewriter = class {
  /** `source` is the whole template. */
  constructor(source2, rules) {
    this.source = source2;
    this.rules = rules;
  }
  source;
  rules;
  body(pieces, locals, within) {
    let result = "";
    for (const [i, piece] of pieces.entries()) {
      if (piece.kind === "text") result += this.rules.text(piece.source);
      else if (piece.kind === "comment") result += asComment(piece.tag.code);
      else if (piece.kind === "statement" || piece.kind === "block" && /^(set|macro)$/.test(piece.branches[0].tag.name)) {
        const bound = piece.kind === "statement" ? attempt(() => this.binding(piece.tag, locals)) : void 0;
        if (bound) return result + this.scope(bound, pieces.slice(i + 1), locals, within);
        result += this.rules.dropped(piece) + GAP;
      } else {
        const rewrite = () => piece.kind === "block" ? this.block(piece, locals) : this.output(piece.tag, locals, within);
        result += attempt(rewrite) ?? this.rules.hole(piece, within);
      }
    }
    return result;
  }
  /** Handlebars cannot change a value, so only a name that is set once is carried over. */
  binding(set, locals) {
    const [, name, code = ""] = /^(\w+)\s*=(.*)$/s.exec(set.code) ?? [];
    if (set.name !== "set" || name === void 0 || this.isChanged(name, 1)) throw new Untranslatable();
    return { name, set, value: valueOf(parseExpression(code), locals, this.rules) };
  }
  /** Whether the template sets a name more than `times`, or calls a method that changes its value. */
  isChanged(name, times) {
    const changes = new RegExp(
      String.raw`\bset\s+(\w+\s*,\s*)*${name}\b|\b${name}\.(append|extend|insert|update|pop|remove|sort|reverse)\(`,
      "g"
    );
    return (this.source.match(changes)?.length ?? 0) > times;
  }
  scope({ name, value, set }, rest, outer, within) {
    const named2 = value.known !== void 0 && value.code !== void 0 && isTrue(value.known.value);
    let used = false;
    const locals = (wanted) => {
      if (wanted !== name) return outer(wanted);
      used = true;
      if (named2) return { code: name };
      return value.code === void 0 && value.known ? { code: this.rules.lift(name, value.known.value) } : value;
    };
    const inner = this.body(rest, locals, within);
    if (!named2 || !used) return GAP + inner;
    const opening = tag(`#with ${value.code} as |${name}|`, set);
    return within ? `${opening}${inner}{{/with}}` : `${opening}${inner.trimEnd()}
{{/with}}`;
  }
  output(output, locals, within) {
    if (/^\s*config\s*\(/.test(output.code)) return within ? GAP : this.rules.config();
    if (/^\s*(log|print)\s*\(/.test(output.code)) return GAP;
    return this.printed(parseExpression(output.code), locals, { ...output, alone: false });
  }
  printed(expression, locals, output) {
    if (expression.kind === "operation" && expression.operator === "if") {
      const [condition, ...results] = expression.operands;
      const test = tested(valueOf(condition ?? expression, locals, this.rules));
      const print = (result) => result ? this.printed(result, locals) : "";
      if (test.known) return print(results[isTrue(test.known.value) ? 0 : 1]);
      const [helper, code2] = conditionOf(test);
      const otherwise = print(results[1]);
      return `{{#${helper} ${code2}}}${print(results[0])}${otherwise && `{{else}}${otherwise}`}{{/${helper}}}`;
    }
    const value = valueOf(expression, locals, this.rules);
    if (value.known) return escapeText(String(value.known.value));
    const code = codeOf2(value).replace(/^\((.*)\)$/s, "$1");
    return output ? tag(code, output) : `{{${code}}}`;
  }
  block(block, locals) {
    const { name } = block.branches[0].tag;
    if (this.rules.expands(block)) throw new Untranslatable();
    if (name === "if") {
      const isMarked = this.rules.marksBranches && /\bis_incremental\b/.test(block.branches[0].tag.code);
      return isMarked ? `${BRANCH.start}${this.choice(block, locals)}
${BRANCH.end}` : this.choice(block, locals);
    }
    if (name === "for") return this.loop(block, locals);
    throw new Untranslatable();
  }
  /** A branch that the target rules out goes, and one that it settles needs no tags. */
  choice(block, locals) {
    const open = [];
    for (const branch of block.branches) {
      const test = branch.tag.name === "else" ? void 0 : tested(valueOf(parseExpression(branch.tag.code), locals, this.rules));
      if (test?.known && !isTrue(test.known.value)) continue;
      open.push({ ...branch, test: test?.known ? void 0 : test });
      if (!test || test.known) break;
    }
    const [first] = open;
    if (!first?.test) return GAP + (first ? this.body(first.body, locals, block) + GAP : "");
    const parts = open.map(({ tag: opening, test, body }, i) => {
      const code = test ? `${i === 0 ? "#" : "else "}${conditionOf(test).join(" ")}` : "else";
      return tag(code, opening) + this.body(body, locals, block);
    });
    return parts.join("") + tag(`/${conditionOf(first.test)[0]}`, block.end);
  }
  loop(block, outer) {
    const [{ tag: opening, body }, otherwise] = block.branches;
    const [, first = "", second, code = ""] = /^\(?(\w+)(?:\s*,\s*(\w+))?\)?\s+in\b(.*)$/s.exec(opening.code) ?? [];
    const names = second === void 0 ? [first] : [second, first];
    let over = parseExpression(code);
    if (second !== void 0) {
      if (over.kind !== "call" || over.callee.kind !== "member" || over.values.length > 0) throw new Untranslatable();
      if (dottedName({ ...over.callee, of: { kind: "name", name: "_" } }) !== "_.items") throw new Untranslatable();
      over = over.callee.of;
    }
    if (names.some((name) => this.isChanged(name, 0))) throw new Untranslatable();
    const locals = (name) => names.includes(name) ? { code: name } : outer(name);
    return [
      tag(`#each ${codeOf2(tested(valueOf(over, outer, this.rules)))} as |${names.join(" ")}|`, opening),
      this.body(body, locals, block),
      otherwise ? tag("else", otherwise.tag) + this.body(otherwise.body, outer, block) : "",
      tag("/each", block.end)
    ].join("");
  }
};
function conditionOf(test) {
  const negated = /^\(not (.*)\)$/s.exec(codeOf2(test))?.[1];
  return negated === void 0 ? ["if", codeOf2(test)] : ["unless", negated];
}
function attempt(translate) {
  try {
    return translate();
  } catch (error) {
    if (error instanceof Untranslatable) return void 0;
    throw error;
  }
}

// runner/import/templates/frozen.ts
var QUERY_RESULT = { kind: "query", what: "what dbt read from the database" };
var QUERIES = /\b(run_query|statement|load_result|get_columns_in_relation|adapter\.execute)\s*\(/;
var LOOKS_UP = /\b(get_relation|load_relation|load_cached_relation|list_relations_without_caching)\s*\(/;
var WRITES = /(["']|%\})\s*(create|insert|update|delete|drop|alter|copy|set|pragma|install|load|attach|call|checkpoint|grant|truncate|merge|export)\s+\w/i;
var CHECKS = /\bexceptions\.(raise_\w+|warn)\s*\(/;
var frozenMark = (index) => `\uE00B${index}\uE00C`;
var MARK = /\uE00B(\d+)\uE00C/g;
function asksDatabase(jinja) {
  return QUERIES.test(jinja) || LOOKS_UP.test(jinja);
}
function hasEffect(jinja) {
  return QUERIES.test(jinja) && WRITES.test(jinja) || /\badapter\.(drop|create|rename|truncate)_/.test(jinja);
}
function raises(jinja) {
  return CHECKS.test(jinja);
}
function namesRead(jinja) {
  return [...jinja.matchAll(/\b(var|env_var)\(\s*["']([^"']+)/g)].map(([, helper = "", name = ""]) => ({
    helper,
    name
  }));
}
function frozenIn(project, own, all, queried) {
  const declared = JSON.stringify([project.settings.vars, project.vars]);
  const names = [
    ...namesRead(own),
    ...namesRead(all).filter(
      ({ helper, name }) => helper === "env_var" || declared.includes(`${JSON.stringify(name)}:`)
    )
  ];
  const held = names.map(({ name }) => String(project.vars[name] ?? "")).filter((value) => /\{[{%]/.test(value));
  const code = tagsIn([all, ...held].join("\n"));
  const values2 = [
    (/\brun_started_at\b/.test(code) || /\bmodules\W+(datetime|pytz)/.test(code) && /\.(now|today|utcnow)\b/.test(code)) && "the time of dbt's run",
    /\b(invocation_id|thread_id)\b/.test(code) && "the id of dbt's run",
    /\bgraph\.\w/.test(tagsIn(own)) && "dbt's list of nodes",
    LOOKS_UP.test(tagsIn(own)) && "whether a table exists",
    /\b(env_)?var\(\s*[^\s"']/.test(tagsIn(own)) && "a var",
    ...[...names, ...namesRead(held.join("\n"))].map(({ helper, name }) => `${helper} ${name}`)
  ];
  return [
    ...queried !== false && QUERIES.test(code) ? [QUERY_RESULT] : [],
    ...[...new Set(values2)].flatMap((what) => what ? [{ kind: "value", what }] : [])
  ];
}
function tagsIn(jinja) {
  return (jinja.match(/\{\{[^]*?\}\}|\{%[^]*?%\}/g) ?? []).join("\n");
}
function withFeeders(source2, template) {
  const feeders = [...feedersIn(template, "")];
  const texts2 = /* @__PURE__ */ new Set([source2]);
  for (const text2 of texts2) {
    const words = new Set(tagsIn(text2).match(/\w+/g));
    for (const { names, code } of feeders) if (names.some((name) => words.has(name))) texts2.add(code);
  }
  return [...texts2].join("\n");
}
function* feedersIn(pieces, around) {
  for (const piece of pieces) {
    if (piece.kind === "text" || piece.kind === "comment") continue;
    const { name, code } = piece.kind === "block" ? piece.branches[0].tag : piece.tag;
    if (piece.kind === "block" && ["if", "for", "with"].includes(name)) {
      const tags = piece.branches.map(({ tag: tag2 }) => `{% ${tag2.code} %}`).join("");
      for (const { body } of piece.branches) yield* feedersIn(body, around + tags);
      continue;
    }
    const given = {
      set: /^[\w\s,]+/.exec(code)?.[0],
      macro: /^\w+/.exec(code)?.[0],
      call: /["'](\w+)/.exec(code)?.[1]
    }[name];
    const changed = [...code.matchAll(/(\w+)[\w.[\]"']*\.(append|extend|insert|update|pop|remove|add|setdefault)\(/g)];
    const names = [...given?.match(/\w+/g) ?? [], ...changed.map(([, owner = ""]) => owner)];
    if (names.length > 0) yield { names, code: around + piece.source };
  }
}
function describeFrozen(all, guard) {
  const list = (some) => [...new Set(some.map(({ what }) => what))].join(", ");
  const [dropped, values2] = [
    all.filter(({ kind }) => kind === "statement"),
    all.filter(({ kind }) => kind !== "statement")
  ];
  return [
    values2.length > 0 && `Frozen at the import: ${list(values2)}.`,
    guard !== void 0 && all.some(({ kind }) => kind === "query") && `The test ${guard} warns when that has changed.`,
    dropped.length > 0 && `Dropped at the import: ${list(dropped)}.`
  ].filter(Boolean).join(" ");
}
function commentOn(all, guard) {
  return all.length === 0 ? "" : `${asComment(` ${describeFrozen(all, guard)} `)}
`;
}
function withoutMarks(template) {
  return template.replace(MARK, "");
}
function placeMarks(template, frozen, guard) {
  return template.replace(/^([ \t]*)(.*\uE00B.*)$/gm, (line, indent) => {
    const comment = commentOn(
      [...line.matchAll(MARK)].flatMap(([, index]) => frozen(Number(index))),
      guard
    );
    return (comment && indent + comment) + withoutMarks(line);
  });
}

// runner/import/job.ts
function tableOf({ relations }, id) {
  const table = relations.tables.get(id);
  if (!table) throw new Error(`${id} was given no name`);
  return table;
}
function entryOf({ entries, relations }, id) {
  return entries.get(relations.tables.get(id)?.id ?? id);
}
async function builtRows({ database }, node2) {
  const found = await database.find(node2.database, node2.schema, node2.alias);
  return found && `select * from ${found}`;
}
function labelOf({ source: source2, name }) {
  return source2 === void 0 ? name : `${source2}.${name}`;
}

// runner/import/parts/names.ts
import { posix as posix2 } from "node:path";

// runner/import/templates/relations.ts
var MARK_SCHEMA = "\uE002";
var MARK2 = /"\uE002"\."(\d+)"/g;
function keyOf({ kind, text: text2 }) {
  if (kind === "name") return text2.slice(1, -1).replaceAll('""', '"').toLowerCase();
  return kind === "word" ? text2.toLowerCase() : text2;
}
var keysOf = (sql) => tokenize(sql).filter(isCode).map(keyOf);
function tableStarts(keys) {
  const starts = /* @__PURE__ */ new Set();
  const inFrom = [false];
  for (const [at, key] of keys.entries()) {
    const isFrom = key === "from" && keys[at - 1] !== "distinct" && keys[at - 3] !== "extract";
    if (/^[([{]$/.test(key)) inFrom.push(false);
    else if (/^[)\]}]$/.test(key)) inFrom.pop();
    else if (isFrom || key === "join") inFrom.splice(-1, 1, true);
    else if (/^(select|where|group|having|qualify|window|order|limit|union|except|intersect)$/.test(key))
      inFrom.splice(-1, 1, false);
    if (isFrom || key === "join" || key === "," && inFrom.at(-1)) starts.add(at + 1);
  }
  return starts;
}
var Relations = class {
  tables = /* @__PURE__ */ new Map();
  /** Grows with each change to `tables`. */
  version = 0;
  /** Tables that dbt spells alike, such as two sources, share a mark. */
  groups = [];
  byKey = /* @__PURE__ */ new Map();
  /** How many tokens the spellings have that start with each token, the most first. */
  lengths = /* @__PURE__ */ new Map();
  /** Adds a table, or puts it in the place of the one with its id. */
  add(table) {
    const index = this.indexOf(table.spelled);
    const group = this.groups[index] ?? [];
    const known = group.findIndex(({ id }) => id === table.id);
    group.splice(known < 0 ? group.length : known, 1, table);
    return this.alias(table.id, table.spelled, table, index < 0 ? this.groups.push(group) - 1 : index);
  }
  /** Makes another id and spelling stand for a table, as those of a source do that is a model's table. */
  alias(id, spelled, table, index = this.indexOf(table.spelled)) {
    const keys = keysOf(spelled);
    this.byKey.set(JSON.stringify(keys), index);
    const lengths = /* @__PURE__ */ new Set([...this.lengths.get(keys[0] ?? "") ?? [], keys.length]);
    this.lengths.set(
      keys[0] ?? "",
      [...lengths].sort((a, b) => b - a)
    );
    this.tables.set(id, table);
    this.version++;
    return table;
  }
  find(spelled) {
    return this.groups[this.indexOf(spelled)]?.[0];
  }
  /** What a `ref` to the table renders as while a translation is checked. */
  relationOf(table) {
    return { schema: MARK_SCHEMA, name: String(this.indexOf(table.spelled)) };
  }
  isMark(schema) {
    return schema === MARK_SCHEMA;
  }
  /** Rendered SQL as it would run in dbt's database. */
  inDbtsNames(sql) {
    return sql.replace(MARK2, (mark, index) => this.groups[Number(index)]?.[0]?.spelled ?? mark);
  }
  /** Puts marks for the tables' names. One inside a string is a value, and stays. */
  mark(sql, mentions) {
    const tokens = tokenize(sql);
    const places = tokens.flatMap((token, i) => isCode(token) ? [i] : []);
    const keys = tokens.filter(isCode).map(keyOf);
    const texts2 = tokens.map(({ kind, text: text2 }) => kind === "comment" ? this.markComment(text2) : text2);
    const own = mentions.map((mention) => ({
      ...mention,
      wanted: keysOf(mention.spelled),
      skipped: mention.shadows?.sql === sql ? mention.shadows.at : void 0
    }));
    const starts = tableStarts(keys);
    const match = (at) => {
      if (keys[at - 1] === ".") return void 0;
      for (const length of this.lengths.get(keys[at] ?? "") ?? []) {
        const index = this.byKey.get(JSON.stringify(keys.slice(at, at + length)));
        if (index !== void 0) return { length, table: this.groups[index]?.[0] };
      }
      const isTable = starts.has(at);
      const keyAt = (i) => isTable && i === at && keys[i]?.startsWith("'") ? keys[i].slice(1, -1).replaceAll("''", "'").toLowerCase() : keys[i];
      const found = own.find(
        ({ wanted, skipped }) => (isTable || wanted.length > 1) && !skipped?.includes(tokens[places[at] ?? 0]?.start ?? 0) && (wanted.every((key, i) => keys[at + i] === key) || wanted.every((key, i) => keyAt(at + i) === key))
      );
      return found && { length: found.wanted.length, table: found.table };
    };
    for (let at = 0; at < keys.length; at++) {
      const { length = 0, table } = match(at) ?? {};
      if (!table) continue;
      const [first = 0, last = 0] = [places[at], places[at + length - 1]];
      texts2.fill("", first, last + 1)[first] = quoteRelation(this.relationOf(table));
      at += length - 1;
    }
    return texts2.join("");
  }
  /** Turns the marks in a template into calls. Of tables that share one, that among `preferred` is taken. */
  unmark(template, preferred) {
    const result = template.replace(MARK2, (mark, index) => {
      const group = this.groups[Number(index)] ?? [];
      const table = group.find(({ id }) => preferred.includes(id)) ?? group[0];
      return table ? `{{${callOf(table)}}}` : mark;
    });
    return result.includes(MARK_SCHEMA) ? void 0 : result;
  }
  /** As in `-- depends_on: {{ ref('a') }}`. */
  markComment(comment) {
    return comment.replace(/"[^"\n]+"(?:\."[^"\n]+"){2}|__dbt__cte__\w+|\bread_\w+\(.*\)|'[^'\n]*'/g, (spelled) => {
      const table = this.find(spelled);
      return table ? quoteRelation(this.relationOf(table)) : spelled;
    });
  }
  indexOf(spelled) {
    return this.byKey.get(JSON.stringify(keysOf(spelled))) ?? -1;
  }
};
function callOf({ source: source2, name }) {
  return source2 === void 0 ? `ref ${JSON.stringify(name)}` : `source ${JSON.stringify(source2)} ${JSON.stringify(name)}`;
}
function yamlCallOf({ source: source2, name }) {
  return source2 === void 0 ? `ref('${name}')` : `source('${source2}', '${name}')`;
}

// runner/import/parts/names.ts
function nameTables(project, output) {
  const relations = new Relations();
  const ownFirst = (items) => items.toSorted((a, b) => Number(b.package_name === project.name) - Number(a.package_name === project.name));
  for (const node2 of ownFirst(nodesOf(project.manifest, "model", "seed", "snapshot"))) {
    const version2 = node2.version ?? void 0;
    const name = (version2 === void 0 ? node2.name : `${node2.name}_v${version2}`).replace(/[/\\]|^\./g, "_");
    const spelled = node2.config.materialized === "ephemeral" ? `__dbt__cte__${node2.alias}` : node2.relation_name || [node2.database, node2.schema, node2.alias].map((part) => quoteName(part)).join(".");
    relations.add({ id: node2.unique_id, name: output.freeName("table", name), spelled });
  }
  for (const { unique_id: id, source_name: source2, name, relation_name } of ownFirst(
    Object.values(project.manifest.sources)
  ))
    relations.add({ id, source: source2, name: output.freeName(`source ${source2}`, name), spelled: relation_name });
  return relations;
}
function tableIn({ context }, node2, call2) {
  const [, helper, inside = ""] = /^\s*(?:\{\{)?\s*(ref|source)\s*\((.*)\)\s*(?:\}\})?\s*$/s.exec(call2) ?? [];
  const version2 = /\b(?:v|version)\s*=\s*["']?([\w.]+)["']?/.exec(inside);
  const parts = [...inside.replace(version2?.[0] ?? "", "").matchAll(/["']([^"']*)["']/g)].map(([, part]) => part);
  return helper === void 0 ? void 0 : context.resolve(helper, parts, version2?.[1], node2.depends_on.nodes);
}
function fileOf(job, node2, kind, name = tableOf(job, node2.unique_id).name) {
  const [top = "", ...folders] = posix2.dirname(newPath(job.project, kind, node2.package_name, node2.original_file_path)).split("/");
  if (kind === "model" && node2.resource_type !== "model") folders.unshift(`${node2.resource_type}s`);
  const [layer] = folders;
  if (kind === "model" && layer !== void 0 && isReservedLayer(layer)) folders[0] = `dbt_${layer}`;
  return [top, ...folders, `${name}.${kind === "model" ? "sql" : "csv"}`].join("/");
}
function yamlFileOf({ project }, packageName, original) {
  const isIn = (kind) => foldersOf(project, kind).some((folder) => original.replace(/^\w+:\/\//, "").startsWith(`${folder}/`));
  return newPath(project, isIn("seed") && !isIn("model") ? "seed" : "model", packageName, original);
}
function columnEntry({ name, description, meta }) {
  return { name: unquoted(name), data_type: void 0, description, meta };
}
function describeTable(job, node2, kind, otherwise) {
  const own = node2.patch_path && kind !== "snapshots" ? node2.patch_path : void 0;
  const file = own === void 0 ? otherwise : yamlFileOf(job, node2.package_name, own);
  return job.output.entry(file, kind, {
    name: tableOf(job, node2.unique_id).name,
    relation: void 0,
    description: node2.description,
    meta: node2.meta,
    config: {},
    data_tests: [],
    columns: Object.values(node2.columns).map((column2) => ({
      ...columnEntry(column2),
      // A seed's types are in its config. In dbt, only those count.
      data_type: kind === "seeds" ? void 0 : column2.data_type
    }))
  });
}
function besideFile(file) {
  return posix2.join(posix2.dirname(file), `_${file.split("/")[0]}.yml`);
}

// runner/import/parts/hooks.ts
var HARMLESS = /^\s*(select|grant|revoke|analyze|vacuum|checkpoint|comment|begin|commit|create\s+(schema|(unique\s+)?index)|\{\{-?\s*(log|print|register_upstream_external_models)\s*\()(?![^]*(;\s*\S|\bsetseed\b))|^\s*$/i;
function droppedHooks({ config: config2 }) {
  const texts2 = {
    "pre-hook": config2["pre-hook"],
    "post-hook": config2["post-hook"],
    sql_header: [{ sql: config2.sql_header ?? "" }]
  };
  return Object.entries(texts2).flatMap(
    ([key, hooks2]) => hooks2.every(({ sql }) => HARMLESS.test(sql)) ? [] : [{ kind: "statement", what: `its ${key}` }]
  );
}
function noteHooks(job) {
  const { manifest } = job.project;
  const outcome = "Whatever it changed or wrote, it no longer does";
  for (const node2 of nodesOf(manifest, "model", "seed", "snapshot").filter(
    ({ unique_id: id }) => job.entries.has(id)
  )) {
    const sqlFile = fileOf(job, node2, "model");
    const file = node2.language === "python" ? sqlFile.replace(/sql$/, "py") : sqlFile;
    const subject = node2.resource_type === "model" && job.output.has(file) ? file : tableOf(job, node2.unique_id).name;
    const dropped = droppedHooks(node2);
    if (dropped.length > 0) job.note("later", subject, `${describeFrozen(dropped)} ${outcome}`);
    else if (node2.config["pre-hook"].length + node2.config["post-hook"].length > 0)
      job.note("left_out", subject, "its hooks, which change no rows");
  }
  for (const { name, raw_code: sql } of nodesOf(manifest, "operation")) {
    if (HARMLESS.test(sql)) job.note("left_out", `hook ${name}`, "it changes no rows");
    else job.note("later", `hook ${name}`, `is dropped. ${outcome}`);
  }
}
function droppedRunHooks({ project }) {
  const hooks2 = nodesOf(project.manifest, "operation").filter(({ raw_code: sql }) => !HARMLESS.test(sql));
  return hooks2.map(({ name }) => ({ kind: "statement", what: `the hook ${name}` }));
}

// runner/import/parts/python.ts
import { existsSync as existsSync7, readFileSync as readFileSync5 } from "node:fs";
import { basename as basename3, dirname as dirname7, join as join7, relative as relative4, sep as sep4 } from "node:path";

// runner/import/dbt/folders.ts
import { existsSync as existsSync5 } from "node:fs";
import { homedir } from "node:os";
import { dirname as dirname4, resolve as resolve2 } from "node:path";
function workingFolders({ root, command }) {
  const above = [root];
  for (const folder of above) if (dirname4(folder) !== folder) above.push(dirname4(folder));
  const { project_dir: given, profiles_dir: profiles, invocation_command: typed } = command ?? {};
  const others = [process.cwd(), ...profiles ? [resolve2(profiles)] : []];
  if (given && isRelativePath(given)) {
    const fitting = [...others, ...above].filter((folder) => resolve2(folder, given) === root);
    return [.../* @__PURE__ */ new Set([...fitting, root, ...others, ...above])];
  }
  return [.../* @__PURE__ */ new Set([...typed?.includes("--project-dir") ? others : [], root, ...others, ...above])];
}
function bestFolder(folders, paths) {
  const fixed = paths.filter(isRelativePath).map((path) => splitGlob(path)[0]);
  const found = folders.map((folder) => fixed.filter((path) => existsSync5(resolve2(folder, path))).length);
  return folders[found.indexOf(Math.max(...found))] ?? ".";
}
function splitGlob(path) {
  const fixed = path.replace(/[^/\\]*[*?[][^]*/, "");
  return [fixed, path.slice(fixed.length)];
}
function resolvePath(folder, path) {
  return resolve2(folder, path.replace(/^~(?=$|[/\\])/, homedir));
}
function pathsIn(sql) {
  return findFileReads(sql).flatMap(({ paths }) => paths ?? []);
}

// runner/import/dbt/interpreter.ts
import { existsSync as existsSync6, readFileSync as readFileSync4 } from "node:fs";
import { dirname as dirname5, join as join5 } from "node:path";
function findInterpreter({ manifestFile }) {
  const cacheFile = join5(dirname5(manifestFile), "partial_parse.msgpack");
  const cache = existsSync6(cacheFile) ? readFileSync4(cacheFile, "latin1") : "";
  for (const { index, 0: head } of cache.matchAll(/project_root\xd9[^]/g)) {
    const bytes = cache.slice(index + head.length, index + head.length + head.charCodeAt(head.length - 1));
    const folder = Buffer.from(bytes, "latin1").toString();
    const [, prefix] = /^(.*)[/\\]lib(?:64)?[/\\](?:python[\d.]+[/\\])?site-packages[/\\]dbt[/\\]/i.exec(folder) ?? [];
    if (prefix !== void 0)
      return ["bin/python", "bin/python3", "Scripts/python.exe"].map((path) => join5(prefix, path)).find((path) => existsSync6(path));
  }
  return void 0;
}

// runner/import/sources/files.ts
import { basename as basename2, dirname as dirname6, join as join6, relative as relative3, sep as sep3 } from "node:path";
var READER = /^(read_(csv|parquet|json|ndjson)(_auto)?|parquet_scan)$/;
var PLAIN_OPTIONS = /^(delim|sep|header|nullstr|decimal_separator|auto_detect|hive_partitioning|all_varchar|columns|d?types|format|sample_size)$/;
function isRemote(location) {
  return /'\w{2,}:\/\//.test(location);
}
async function filesAt(job, location) {
  const query = `select * from ${location}`;
  const columns = await job.database.describe(query);
  const found = findFileReads(query);
  const paths = found.flatMap((read2) => read2.paths ?? []);
  const reads = paths.map((path) => relocated(job, path)).join(", ") || "what its query names";
  const [read, another] = found;
  const isPlain = read?.paths && !another && (read.reader ? READER.test(read.reader) && hasPlainOptions(location) : codeIn(location).length === 1);
  const isText = !paths.every((path) => /\.parquet$/i.test(path));
  const untyped = isPlain && isText ? await untypedColumn(job, query, columns) : void 0;
  for (const options of isPlain && untyped === void 0 ? readings(location, isText) : []) {
    const keys = { files: filesKeys(job, paths), read: options, columns: columns.map(sourceColumn) };
    const ours = await readDeclared(job, keys).catch(unlessFaulty);
    if (ours !== void 0 && await job.database.same(query, ours).catch(unlessUnanswered)) return { keys, reads };
  }
  const why = untyped ? `its column ${untyped} has no value yet to tell its type by` : "a source would not read it as DuckDB does";
  const naming = another ? void 0 : await restoredNames(job, query, read);
  return { sql: withPathsMoved(job, naming ? `select * replace (${naming})
from ${location}` : query), why, reads };
}
function withPathsMoved(job, sql) {
  return findFileReads(sql).reduceRight((text2, { argument: { start, end }, paths }) => {
    const listed = paths?.map((path) => quoteText(relocated(job, path))).join(", ");
    return listed === void 0 ? text2 : text2.slice(0, start) + (text2[start] === "[" ? `[${listed}]` : listed) + text2.slice(end);
  }, sql);
}
function placeOf({ target, seedFiles }, path) {
  const place2 = resolvePath(target.dataFolder, path);
  return seedFiles.get(place2) ?? place2;
}
function relocated(job, path) {
  if (!isRelativePath(path)) return path;
  const [fixed, rest] = splitGlob(path);
  const moved = fromProject(job, placeOf(job, fixed)).replace(/[*?[]/g, "[$&]");
  return rest === "" ? moved : `${moved}/${rest}`;
}
function folderOf(job, paths) {
  const places = paths.map((path) => {
    const [fixed, rest] = splitGlob(path);
    return rest === "" ? dirname6(placeOf(job, fixed)) : placeOf(job, fixed);
  });
  let [folder = ""] = places;
  const holdsAll = () => places.every((place2) => relative3(folder, place2).split(sep3)[0] !== "..");
  while ((!holdsAll() || basename2(folder).includes("=")) && dirname6(folder) !== folder) folder = dirname6(folder);
  return folder;
}
function filesKeys(job, paths) {
  const folder = folderOf(job, paths);
  const match = paths.map((path) => {
    const [fixed, rest] = splitGlob(path);
    return join6(relative3(folder, placeOf(job, fixed)), rest).replaceAll(sep3, "/");
  });
  return {
    folder: fromProject(job, folder, paths[0]),
    match: match.length === 1 ? match[0] : match,
    ...paths.some((path) => splitGlob(path)[1] !== "") && { if_gone: "drop" }
  };
}
function hasPlainOptions(location) {
  const code = codeIn(location);
  return code.at(-1)?.word === ")" && code.every(({ word }, i) => !/^:?=$/.test(code[i + 1]?.word ?? "") || PLAIN_OPTIONS.test(word));
}
async function untypedColumn({ database }, query, columns) {
  const counts = columns.map(({ name }, i) => `count(${quoteName(name)}) as values_${i}`);
  const [row] = await database.session.rows(`select ${counts.join(", ")} from (${query})`);
  return columns.find(({ type }, i) => /^(VARCHAR|JSON|"?NULL"?)$/.test(type) && Number(row?.[`values_${i}`]) === 0)?.name;
}
async function restoredNames(job, query, read) {
  const { naming, paths } = read ?? {};
  if (!naming || !paths?.every(isRelativePath)) return void 0;
  const [column2, folder] = [quoteName(naming.column), folderOf(job, paths)];
  const [row] = await job.database.session.rows(`select ${column2} as name from (${query}) limit 1`);
  const name = String(row?.name ?? paths[0]);
  const start = name.slice(0, -relative3(folder, resolvePath(job.target.dataFolder, name)).length);
  const last = basename2(folder).replace(/[^\p{L}\p{N}_]/gu, "\\$&");
  return `regexp_replace(${column2}, ${quoteText(`^((.*/)?${last}/|(\\.\\./)+)`)}, ${quoteText(start)}) as ${column2}`;
}
function readings(location, isText) {
  const code = codeIn(location);
  const option = (names) => {
    const isNamed = (i) => names.split("|").includes(code[i]?.word ?? "") && /^:?=$/.test(code[i + 1]?.word ?? "");
    const literal3 = code.find(({ kind }, i) => kind === "text" && isNamed(i - 2))?.text;
    return literal3?.slice(1, -1).replaceAll("''", "'").replace("\\t", "	");
  };
  const [delimiter, marker, mark] = [option("delim|sep"), option("nullstr"), option("decimal_separator")];
  const stated = {
    provenance: false,
    ...isText && { trim: false },
    ...delimiter && { delimiter },
    ...marker && { null_values: [marker] },
    ...mark && { decimal_mark: mark }
  };
  const strict = { decimal_mark: ".", total_line: "keep", timezone: "UTC", ...stated };
  return isText ? [stated, { ...strict, date_order: "dmy" }, { ...strict, date_order: "mdy" }] : [stated];
}

// runner/import/parts/python.ts
var MODULES = "python_modules";
var PURE = /^(duckdb|pandas|polars|pyarrow|numpy|scipy|sklearn|statsmodels|__future__|abc|bisect|calendar|collections|copy|dataclasses|datetime|dateutil|decimal|enum|fractions|functools|hashlib|heapq|itertools|json|logging|math|operator|re|statistics|string|textwrap|typing|unicodedata|warnings)$/;
var IMPURE = /(^|\.)(now|today|utcnow|open|load\w*|genfromtxt|fetch_(?!arrow|df|record)\w+|read_(sql|database)\w*)$|\brandom\b/;
var RUNS_SQL = /\.(sql|query|execute)$/;
async function writePython(job, node2, file) {
  const { project, output } = job;
  const path = oldPath(project, node2.package_name, node2.original_file_path);
  const code = existsSync7(path) ? readFileSync5(path, "utf8").replace(/^\uFEFF/, "") : `${node2.raw_code}
`;
  const { calls } = readPython(code);
  const { meta, frozen } = valuesAsked(job, node2, calls);
  const remark = describeFrozen([...frozen, ...node2.config.materialized === "incremental" ? [] : droppedHooks(node2)]);
  const text2 = edited(code, (call2) => dbtCall(job, node2, call2, code) ?? withPathMoved(job, call2, code));
  output.write(file, remark ? text2.replace(/^(?=def model\b)/m, `# ${remark}
`) : text2);
  if (frozen.length > 0) job.note("later", file, describeFrozen(frozen));
  const outright = tablesNamed(job, calls, code);
  if (outright.length > 0)
    job.note(
      "fails",
      file,
      `reads ${outright.join(", ")} through its session, which has no tables here. Use dbt.ref or dbt.source`
    );
  const modules = existsSync7(path) ? await copyModules(job, path, file) : [];
  const why = impurityOf([code, ...modules.map((each) => readFileSync5(each, "utf8"))], modules);
  if (why)
    job.note(
      "changed",
      file,
      `has \`always_run: true\`, since ${why}. Without that, it runs only when its inputs change`
    );
  return { always_run: why ? true : void 0, meta };
}
function pythonSettings(job) {
  if (!nodesOf(job.project.manifest, "model").some(
    (node2) => node2.language === "python" && job.entries.has(node2.unique_id)
  ))
    return {};
  const found = findInterpreter(job.project);
  const isNear = found?.startsWith(dirname7(job.project.root) + sep4);
  const python = found && isNear ? `${fromProject(job, dirname7(found))}/${basename3(found)}` : found;
  job.note(
    "changed",
    "profiles.yml",
    python ? `Python models run under ${python}, as in dbt. On another machine, change \`python\`` : "Python models run under python3, since dbt's own interpreter was not found. Install duckdb and what they import, or name another as `python`"
  );
  return { python, module_paths: [...job.modulePaths].filter((folder) => folder !== "") };
}
function edited(code, change) {
  const edits = readPython(code).calls.flatMap((call2) => change(call2) ?? []);
  return edits.filter((edit) => !edits.some((other) => other !== edit && other.start <= edit.start && edit.end <= other.end)).sort((a, b) => b.start - a.start).reduce((text2, edit) => text2.slice(0, edit.start) + edit.text + text2.slice(edit.end), code);
}
function dbtCall(job, node2, call2, code) {
  const { name, values: values2, named: named2, spans, start, end } = call2;
  if (name === "dbt.config") {
    const asked = askedKeys(readPython(code).calls);
    const stays = (key = "") => Object.hasOwn(modelConfigEntries, key) ? ["tags", "meta", "enabled"].includes(key) || key === "materialized" && named2[key] === "table" : key === "packages" || asked.includes(key);
    const kept = spans.filter((span) => stays(span.name)).map((span) => code.slice(span.start, span.end));
    return kept.length === spans.length ? void 0 : { start, end, text: `dbt.config(${kept.join(", ")})` };
  }
  const helper = /^dbt\.(ref|source)$/.exec(name)?.[1];
  const table = helper && job.context.resolve(helper, values2, named2.version ?? named2.v, node2.depends_on.nodes);
  if (!table) return void 0;
  const parts = table.source === void 0 ? [table.name] : [table.source, table.name];
  if (JSON.stringify(parts) === JSON.stringify(values2) && spans.length === parts.length) return void 0;
  return {
    start,
    end,
    text: `dbt.${parts.length === 1 ? "ref" : "source"}(${parts.map((part) => JSON.stringify(part)).join(", ")})`
  };
}
function withPathMoved(job, { name, values: [first], spans: [span] }, code) {
  if (typeof first !== "string" || !span || span.name !== void 0) return void 0;
  const takesPath = /(^|\.)((read|scan|load)\w*|open|Path|i?glob|listdir|scandir|walk|exists|isfile|isdir|dataset|connect|genfromtxt|from_(csv_auto|parquet))$|path\.join$/.test(
    name
  );
  const isThere = takesPath && first !== "" && isRelativePath(first) && !first.includes("\0") && existsSync7(resolvePath(job.target.dataFolder, splitGlob(first)[0]));
  const moved = RUNS_SQL.test(name) ? withPathsMoved(job, first) : isThere ? relocated(job, first) : first;
  const isPlain = /^["'][^"'\\\n]*["']$/.test(code.slice(span.start, span.end)) && !/["'\\]/.test(moved);
  return moved === first ? void 0 : { ...span, text: isPlain ? code[span.start] + moved + code[span.start] : JSON.stringify(moved) };
}
function askedKeys(calls) {
  return calls.flatMap(
    ({ name, values: [key] }) => /^dbt\.config\.(meta_)?get$/.test(name) && typeof key === "string" ? [key] : []
  );
}
function valuesAsked(job, node2, calls) {
  const [meta, frozen] = [{}, []];
  const inline = calls.flatMap(({ name, named: named2 }) => name === "dbt.config" ? Object.keys(named2) : []);
  const found = [node2.config.config_keys_used, node2.config.meta_keys_used].flat();
  for (const key of askedKeys(calls).filter((each) => found.includes(each) && !inline.includes(each))) {
    const [value, written] = [node2.config, node2.unrendered_config].map(
      (config2) => config2[key] ?? mappingAt(config2, "meta")[key]
    );
    if (value === void 0 || value === null) continue;
    const read = namesRead(typeof written === "string" ? written : "");
    const template = typeof value === "string" && read.length > 0 ? job.translator.translateText(node2, String(written)) : void 0;
    const isLive = template !== void 0 && job.translator.rendering.render(template)?.sql === value;
    meta[key] = isLive ? template : value;
    if (!isLive)
      frozen.push(
        ...read.map(
          ({ helper, name }) => ({ kind: "value", what: `${helper} ${name}, in the config ${key}` })
        )
      );
  }
  return { meta, frozen };
}
function tablesNamed({ project }, calls, code) {
  const { nodes, sources } = project.manifest;
  const known = [
    ...Object.values(nodes).map(({ alias }) => alias),
    ...Object.values(sources).map(({ identifier }) => identifier)
  ];
  const named2 = calls.flatMap(({ name, values: [first] }) => {
    if (typeof first !== "string" || !(RUNS_SQL.test(name) || name.endsWith(".table"))) return [];
    const words = codeIn(name.endsWith(".table") ? `from ${first}` : first).map(({ word }) => word.replaceAll('"', ""));
    return [...words.join(" ").matchAll(/\b(?:from|join) (?:\w+ \. )*(\w+)/g)].map(([, table = ""]) => table);
  });
  const isLocal = (name) => new RegExp(
    String.raw`\b${name}\s*(=(?!=)|as\s*\()|(register|create_view|query|to_view)\(\s*["']${name}["']`,
    "i"
  ).test(code);
  return [...new Set(named2)].filter((name) => known.some((each) => each.toLowerCase() === name) && !isLocal(name));
}
async function copyModules(job, model, file) {
  const { project, target, output } = job;
  const listed = [target.output.module_paths ?? []].flat().map((path) => resolvePath(target.folder, fillEnvironment(path)));
  const folders = [dirname7(model), ...listed, project.root, target.folder];
  const { modules } = await findImported(model, folders, async (text2) => mentionsIn(text2));
  const isIn = (path, folder) => relative4(folder, path).split(sep4)[0] !== "..";
  for (const module of modules) {
    const folder = folders.find((each) => isIn(module, each)) ?? dirname7(module);
    const to = folder === dirname7(model) ? dirname7(file) : isIn(folder, project.root) ? relative4(project.root, folder) : MODULES;
    if (folder !== dirname7(model)) job.modulePaths.add(to.replaceAll(sep4, "/"));
    const [copy, code] = [join7(to, relative4(folder, module)), readFileSync5(module, "utf8")];
    const isModel2 = folder === dirname7(model) && /^def model\(/m.test(code);
    if (!output.has(copy) && !isModel2)
      output.write(
        copy,
        edited(code, (call2) => withPathMoved(job, call2, code))
      );
  }
  return modules;
}
function impurityOf(texts2, modules) {
  const own = new Set(modules.flatMap((path) => path.replace(/\.py$/, "").split(sep4)));
  const files = texts2.map(readPython);
  const library = files.flatMap(({ imports }) => imports.map((name) => name.split(".")[0] ?? "")).find((name) => name !== "" && !PURE.test(name) && !own.has(name));
  if (library !== void 0) return `it imports ${library}, which may read the world outside`;
  const isImpure = ({ name, values: [first] }) => {
    const text2 = typeof first === "string" ? first : void 0;
    if (/(^|\.)(read|scan)_\w+$/.test(name) && (text2 === void 0 || text2.includes("://"))) return true;
    return IMPURE.test(name) && name !== "json.loads" || /\b(now|random|today|uuid)\s*\(|\bcurrent_(date|time)|:\/\/|^(now|today)$/i.test(text2 ?? "");
  };
  const call2 = files.flatMap(({ calls }) => calls).find(isImpure);
  return call2 && `its call of ${call2.name.replace(/^\./, "")} may give something new each time`;
}

// runner/import/parts/settings.ts
var TARGET = "local";
var SETTINGS = [
  "memory_limit",
  "default_collation",
  "default_null_order",
  "default_order",
  "integer_division",
  "ieee_floating_point_ops",
  ...Object.keys(DUCKDB_1_SETTINGS)
];
var UNCARRIED = {
  exposures: "exposure",
  metrics: "metric",
  semantic_models: "semantic model",
  saved_queries: "saved query",
  groups: "group",
  selectors: "selector",
  functions: "function"
};
async function writeSettings(job, folders) {
  const { project, output, context, target } = job;
  const macros = context.macros.calledBy([...output.templates, ...[...job.ownTests].map((name) => `{{${name}}}`)]);
  for (const file of new Set(macros.map((macro) => macro.file)))
    output.write(file, `${macros.flatMap((macro) => macro.file === file ? [macro.text] : []).join("\n\n")}
`);
  const settings = { name: project.name, vars: context.varsFor(output.templates), models: folders.tree };
  const dropped = describeFrozen(droppedRunHooks(job));
  output.write(PROJECT_FILE, (dropped && `# ${dropped}
`) + asYaml(compact(settings)).replace(/\n(?=\w)/g, "\n\n"));
  const matches = nodesOf(project.manifest, "model").some(
    (node2) => codeIn(compiledSql(node2)).some(({ word }) => word.includes("~"))
  );
  const given = Object.entries({
    // There `~` matches any part of a text, and here, by default, all of it.
    ...matches && await job.database.isOfDuckDb2() && { regex_match_operator_semantics: "partial" },
    ...mappingAt(target.output, "config_options"),
    ...mappingAt(target.output, "settings")
  });
  const kept = given.filter(([key]) => SETTINGS.includes(key.toLowerCase())).map(([key, value]) => [key, fillEnvironment(value)]);
  const databases = Object.fromEntries([...job.databases].map(([name, { template }]) => [name, template]));
  const local = {
    type: "duckdb",
    raw: RAW,
    warehouse: "data/warehouse",
    settings: Object.fromEntries(kept),
    databases,
    ...pythonSettings(job)
  };
  output.write(PROFILES_FILE, asYaml({ target: TARGET, outputs: { [TARGET]: compact(local) } }));
  for (const [name, { lacksPassword }] of job.databases) {
    const password = lacksPassword ? ". Its password is not copied: set PGPASSWORD" : "";
    job.note(
      "later",
      PROFILES_FILE,
      `a build does not read the database ${name}. Run \`taxi fetch\` before each, the first one too${password}`
    );
  }
  const others = [
    ...given.flatMap(
      ([key]) => SETTINGS.includes(key.toLowerCase()) || /^(auto(install|load)_|threads$)/i.test(key) ? [] : [key]
    ),
    ...["extensions", "plugins", "secrets", "filesystems"].filter((key) => key in target.output)
  ];
  if (others.length > 0) job.note("left_out", "dbt's profile", others.join(", "));
  const own = Object.values(project.manifest.macros).filter((macro) => macro.package_name === project.name);
  const carried2 = own.filter(
    (macro) => macros.some((each) => each === context.macros.carried(macro.name, project.name))
  );
  const left = own.filter(
    ({ name }) => !carried2.some((macro) => name === macro.name || name.endsWith(`__${macro.name}`))
  );
  if (left.length > 0)
    job.note(
      "left_out",
      plural(left.length, "macro"),
      `expanded where used, or not used: ${listSome(
        left.map(({ name }) => name),
        12
      )}`
    );
}
function noteOmissions({ project, target, note }) {
  const { manifest } = project;
  const list = (noun, items) => {
    const count = plural(items.length, noun, `${noun.replace(/y$/, "ie").replace(/is$/, "e")}s`);
    if (items.length > 0)
      note(
        "left_out",
        count,
        listSome(
          items.map(({ name }) => name),
          12
        )
      );
  };
  const { adapter_type: adapter } = manifest.metadata;
  if (adapter !== "duckdb") note("changed", "all SQL", `was compiled for ${adapter}, and will run on DuckDB`);
  const stated = Object.entries(mappingAt(target.output, "settings")).find(([key]) => key.toLowerCase() === "timezone");
  const zone = stated ? fillEnvironment(stated[1]) : Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!/^(Etc\/)?(UTC|GMT)$/i.test(zone))
    note(
      "changed",
      "all SQL",
      `runs in UTC here, and in ${zone} in dbt. That changes the day and hour of a timestamptz`
    );
  const tables = nodesOf(manifest, "model", "seed", "snapshot");
  list(
    "grant",
    tables.filter(({ config: config2 }) => Object.keys(config2.grants).length > 0)
  );
  list("analysis", nodesOf(manifest, "analysis"));
  for (const [key, noun] of Object.entries(UNCARRIED))
    list(noun, Object.values(manifest[key]));
  const disabled = Object.keys(manifest.disabled).filter((id) => !Object.hasOwn(manifest.nodes, id));
  list(
    "disabled node",
    disabled.map((id) => ({ name: id.split(".")[2] ?? id }))
  );
}

// runner/import/check.ts
var FROM_PROJECT = () => void 0;
function faultsOf(root) {
  const problems = [];
  const project = loadProject(readProjectFiles(root), problems);
  const manifest = project && compileProject(project, { dialect: "duckdb", vars: {} }, problems);
  if (manifest) void new Graph(manifest.nodes, problems);
  const all = [...problems, ...manifest?.warnings ?? []];
  return [...new Map(all.map((problem) => [describeProblem(problem), problem])).values()];
}
async function checkProject(job) {
  const where = {
    projectDir: job.output.root,
    target: TARGET,
    branch: "main",
    warehouse: join8(job.scratch, "warehouse")
  };
  const opened = await openTarget(where).catch((error) => noteFailure(job, error));
  if (!opened) return;
  job.signal.addEventListener("abort", opened.interrupt);
  try {
    await settleIncremental(job, await openWorkspace(opened));
    const workspace = await openWorkspace(opened);
    await checkNodes(workspace, workspace.graph.nodes, () => void 0);
  } catch (error) {
    noteFailure(job, error);
  } finally {
    job.signal.removeEventListener("abort", opened.interrupt);
    await opened.close();
  }
}
function noteFailure({ note }, error) {
  unlessFaulty(error);
  for (const { place: place2, message } of problemsOf(error))
    note(
      "fails",
      place2?.file ?? "the project",
      `${place2?.line ? `line ${place2.line}: ` : ""}${message.split("\n")[0]}`
    );
  return void 0;
}
async function settleIncremental({ output, incremental, note }, workspace) {
  const analysis = new Analysis(workspace);
  for (const node2 of workspace.graph.nodes.filter((each) => each.type === "model")) {
    const { file } = node2.place;
    const role = incremental.get(file);
    if (!role) continue;
    const crossings = await analysis.crossings(node2, FROM_PROJECT).catch(unlessFaulty);
    const upkeep = crossings?.length === 0 ? await analysis.upkeep(node2, FROM_PROJECT) : void 0;
    const isInferred = upkeep ? upkeep.by !== "rebuild" : role === "copy" && !crossings;
    const isRowWise = upkeep?.by === "file" || upkeep?.by === "rows" && upkeep.name === void 0;
    if (isInferred && !(role === "query" && isRowWise)) continue;
    output.edit(
      file,
      (text2) => text2.replace('materialized="incremental"', `materialized="${role === "query" ? "view" : "table"}"`)
    );
    const why = upkeep?.by === "rebuild" ? upkeep.why : crossings?.[0]?.message.replace(/^.*? cannot be incremental: /, "");
    if (!isInferred && why !== void 0) note("changed", file, `is not incremental, since ${why}`);
  }
}
async function checkTests(job, names) {
  const { manifest, failed } = job.project;
  const outcome = "What it tests is held back until it passes, or has `severity: warn`";
  for (const [id, name] of names) {
    const node2 = manifest.nodes[id];
    if (!node2 && failed.includes(id))
      job.note("fails", `unit test ${name}`, "fails in dbt too. Its model is not built until it passes");
    if (!node2 || node2.config.severity.toLowerCase() === "warn") continue;
    const { fail_calc: measure, error_if: threshold, limit } = node2.config;
    const rows = `from ${subquery(withoutClosingSemicolon(node2.compiled_code ?? ""))}${typeof limit === "number" ? ` limit ${limit}` : ""}`;
    const [found] = await job.database.session.rows(`from (select ${measure} as failures from (${rows})) where failures ${threshold}`).catch(unlessUnanswered) ?? [];
    if (found)
      job.note(
        "fails",
        `test ${name}`,
        `has ${plural(Number(found.failures), "failure")} in dbt's own tables. ${outcome}`
      );
  }
}

// runner/import/dbt/log.ts
import { readFileSync as readFileSync6, statSync as statSync2 } from "node:fs";
import { join as join9, resolve as resolve3 } from "node:path";
var LINE_START = /^(?:\u001b\[0m)?\d\d:\d\d:\d\d\.\d+ \[\w+ *\] \[[^\]\n]*\]: /m;
var RUN_START = /^={10,} .* \| (\S+) ={10,}$/m;
function readStatements(project, { folder }) {
  const { root, command, settings, manifest } = project;
  const folders = [
    ...command?.log_path ? [resolve3(folder, command.log_path)] : [],
    resolve3(root, process.env.DBT_LOG_PATH ?? fillEnvironment(settings["log-path"] ?? "logs"))
  ];
  for (const each of new Set(folders)) {
    const parts = ["dbt.log.1", "dbt.log"].map((name) => textAt(join9(each, name))).join("").split(RUN_START);
    const at = parts.indexOf(manifest.metadata.invocation_id);
    if (at > 0) return statementsIn(parts[at + 1] ?? "");
  }
  return /* @__PURE__ */ new Map();
}
function textAt(path) {
  return statSync2(path, { throwIfNoEntry: false })?.isFile() ? readFileSync6(path, "utf8").replace(/\r\n/g, "\n") : "";
}
function statementsIn(log) {
  const [found, open] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  for (const message of log.split(LINE_START)) {
    const [, step, node2 = ""] = /^(Began compiling|Began executing|Finished running) node (.*)/.exec(message) ?? [];
    if (step === "Began compiling") found.set(node2, open.set(node2, []).get(node2) ?? []);
    else if (step) open.delete(node2);
    for (const [id, statements] of open) {
      if (!message.startsWith(`On ${id}: `)) continue;
      const sql = message.slice(`On ${id}: `.length).replace(/^\/\*[^]*?\*\//, "").trim();
      if (!/^(BEGIN|COMMIT|ROLLBACK|Close)$/.test(sql)) statements.push(sql);
    }
  }
  return found;
}

// runner/import/dbt/profile.ts
import { existsSync as existsSync8, statSync as statSync3 } from "node:fs";
import { homedir as homedir2 } from "node:os";
import { join as join10, parse as parse2, resolve as resolve4 } from "node:path";

// runner/import/dbt/postgres.ts
var URL_FORM = /^postgres(?:ql)?:\/\/(?:(?<user>[^:@/]*)(?::(?<password>[^]*))?@)?(?<host>\[[^\]]*\]|[^:/?@]*)(?::(?<port>[^/?@]*))?(?:\/(?<dbname>[^?@]*))?(?:\?(?<more>[^@]*))?$/;
var SECRET_KEYS = {
  host: "host",
  port: "port",
  user: "user",
  password: "password",
  database: "dbname",
  dbname: "dbname"
};
var VARIABLE = /\uE000(\d+)\uE001/g;
function readAddress(dsn, secret = {}) {
  const variables = [];
  const marked = (value) => withEnvironment(value, (name, fallback) => `\uE000${variables.push({ name, fallback }) - 1}\uE001`);
  const filled = asUrl(partsOf(fillEnvironment(dsn), secret, fillEnvironment));
  const whole = marked(dsn).trim();
  const [only] = variables;
  if (only && whole.replace(VARIABLE, "") === "" && process.env[only.name]?.match(URL_FORM))
    return { filled, template: `{{env_var "${only.name}"}}`, lacksPassword: false };
  const isMixed = /(^|\s)\uE000\d+\uE001(\s|$)/.test(whole) || /\{[{%]/.test(whole);
  const parts = partsOf(isMixed ? fillEnvironment(dsn) : whole, secret, marked);
  const secrets = ["password", "sslpassword"].filter((key) => parts.has(key));
  const written = secrets.filter((key) => parts.get(key)?.replace(VARIABLE, "") !== "");
  const hidden = secrets.map((key) => parts.get(key)).join();
  for (const key of written) parts.delete(key);
  const template = asUrl(parts).replace(VARIABLE, (mark, index) => {
    const { name, fallback } = variables[Number(index)] ?? {};
    return fallback === void 0 || hidden.includes(mark) ? `{{env_var "${name}"}}` : `{{env_var "${name}" "${fallback}"}}`;
  });
  return { filled, template, lacksPassword: written.length > 0 };
}
function partsOf(dsn, secret, fill) {
  const parts = /* @__PURE__ */ new Map();
  for (const [key, ours] of Object.entries(SECRET_KEYS)) if (key in secret) parts.set(ours, fill(secret[key]));
  const { more, ...named2 } = URL_FORM.exec(dsn.trim())?.groups ?? {};
  for (const [key, value] of Object.entries(named2)) if (value) parts.set(key, decoded(value));
  for (const [key, value] of new URLSearchParams(more?.replaceAll("+", "%2B"))) parts.set(key, value);
  const pairs = /^\s*\w+:\/\//.test(dsn) ? [] : dsn.matchAll(/(\w+)\s*=\s*(?:'((?:[^'\\]|\\.)*)'|(\S*))/g);
  for (const [, key = "", quoted2, bare = ""] of pairs) parts.set(key, (quoted2 ?? bare).replace(/\\(.)/g, "$1"));
  return parts;
}
function decoded(text2) {
  try {
    return decodeURIComponent(text2);
  } catch {
    return text2;
  }
}
function asUrl(parts) {
  const encoded = (text2 = "") => text2.replace(/[^\d\uE000\uE001]+/g, encodeURIComponent);
  const { user, password, host = "", port, dbname, ...more } = Object.fromEntries(parts);
  const login = user || password ? `${encoded(user)}${password ? `:${encoded(password)}` : ""}@` : "";
  const server = host.startsWith("[") ? host : host.includes(":") ? `[${host}]` : encoded(host);
  const query = Object.entries(more).map(([key, value]) => `${key}=${encoded(value)}`);
  return `postgres://${login}${server}${port ? `:${port}` : ""}/${encoded(dbname)}${query.length > 0 ? `?${query.join("&")}` : ""}`;
}

// runner/import/dbt/profile.ts
function readTarget(project, namedDatabase) {
  const { command, manifest } = project;
  const folders = workingFolders(project);
  const profileName = command?.profile ?? fillEnvironment(project.settings.profile);
  const profile = [command?.profiles_dir, process.env.DBT_PROFILES_DIR, ".", join10(homedir2(), ".dbt")].flatMap(
    (folder2) => folder2 ? [folders[0] ?? "", project.root].map((from) => resolve4(from, folder2, "profiles.yml")) : []
  ).find((file2) => existsSync8(file2));
  const declared = profile === void 0 ? {} : mappingAt(readYaml(profile), profileName);
  const name = command?.target ?? process.env.DBT_TARGET ?? (fillEnvironment(declared.target) || void 0);
  const output = mappingAt(declared.outputs, name ?? "default");
  const attached = [output.attach].flat().filter(isMapping);
  const read = [
    ...Object.values(manifest.sources).flatMap((source2) => pathsIn(`from ${source2.relation_name}`)),
    ...Object.values(manifest.nodes).flatMap((node2) => node2.language === "sql" ? pathsIn(compiledSql(node2)) : [])
  ];
  const folder = bestFolder(folders, [...[output, ...attached].flatMap((each) => localPathOf(each) ?? []), ...read]);
  const searched = fillEnvironment(mappingAt(output, "settings").file_search_path).split(",");
  const dataFolder = bestFolder([folder, ...searched.map((each) => resolvePath(folder, each.trim()))], read);
  const [files, foreign] = [/* @__PURE__ */ new Map(), new Map(pluggedIn(output))];
  for (const each of attached) {
    const [path, type] = [localPathOf(each), typeOf(each)];
    const file2 = path === void 0 ? void 0 : resolvePath(folder, path);
    const alias = fillEnvironment(each.alias) || (type === "postgres" ? unaliased(project, each) : parse2(path ?? fillEnvironment(each.path)).name);
    if (type === "postgres")
      foreign.set(
        alias.toLowerCase(),
        postgresAt(alias, each.path, each.secret ?? mappingAt(each, "options").secret, output)
      );
    else if (file2 === void 0) foreign.set(alias.toLowerCase(), { type: "other", kind: type });
    else if (type === "sqlite" || isFile(file2) && isSqlite(file2))
      foreign.set(alias.toLowerCase(), { type: "sqlite", file: file2 });
    else files.set(alias, file2);
  }
  const ownPath = typeOf(output) === "duckdb" ? localPathOf(output) : void 0;
  const own = ownPath === void 0 ? void 0 : resolvePath(folder, ownPath);
  const used = [...Object.values(manifest.nodes), ...Object.values(manifest.sources)].map((each) => each.database);
  const database = used.find((each) => each !== "" && !files.has(each) && !foreign.has(each.toLowerCase())) ?? parse2(own ?? "memory").name;
  const ownFile = own !== void 0 && (output.database ?? parse2(own).name) === database ? own : void 0;
  const file = namedDatabase === void 0 ? ownFile : resolve4(namedDatabase);
  if (file !== void 0) files.set(database, file);
  return { name, folder, dataFolder, database, files, foreign, ownFile, output };
}
var isFile = (path) => statSync3(path, { throwIfNoEntry: false })?.isFile() ?? false;
function typeOf(entry) {
  const stated = fillEnvironment(entry.type ?? mappingAt(entry, "options").type);
  const type = (stated || (/^(\w{2,}):/.exec(fillEnvironment(entry.path))?.[1] ?? "duckdb")).toLowerCase();
  return /^(postgres|sqlite)/.exec(type)?.[0] ?? type;
}
function localPathOf(entry) {
  const path = fillEnvironment(entry.path).replace(/^(sqlite|duckdb):(?!\/\/)/, "");
  const isLocal = ["duckdb", "sqlite"].includes(typeOf(entry)) && path !== "" && !/^(:memory:|\w{2,}:)|\{[{%]/.test(path);
  return isLocal ? path : void 0;
}
function unaliased({ manifest }, entry) {
  const last = /\/([^/?.]*)[^/]*$/.exec(fillEnvironment(entry.path))?.[1];
  return Object.values(manifest.sources).find(({ database }) => database === last)?.database ?? "postgres";
}
function postgresAt(name, dsn, secretName, output, schema) {
  const secret = [output.secrets].flat().filter(isMapping).find((each) => secretName ? each.name === secretName : each.type === "postgres" && !each.name);
  const address = readAddress(String(dsn ?? "").replace(/^postgres:(?!\/\/)/, ""), secret);
  return { type: "postgres", name, address, schema };
}
function pluggedIn(output) {
  const plugins = [output.plugins].flat().filter(isMapping);
  return plugins.filter(({ module }) => module === "postgres").map((plugin) => {
    const { dsn, secret, duckdb_alias: alias = "postgres_db", pg_schema: schema } = mappingAt(plugin, "config");
    const name = fillEnvironment(alias);
    return [name.toLowerCase(), postgresAt(name, dsn, secret, output, fillEnvironment(schema) || void 0)];
  });
}

// runner/import/dbt/stale.ts
import { createHash } from "node:crypto";
import { existsSync as existsSync9, readFileSync as readFileSync7, statSync as statSync4 } from "node:fs";
import { dirname as dirname8, join as join11, posix as posix3, resolve as resolve5 } from "node:path";
var COPYING_MS = 2e3;
var squeezed = (text2) => text2.trim().split(/\s+/).join(" ");
function checkManifest(project) {
  const { manifest, command } = project;
  const refuse2 = (message, hint = COMPILE_HINT) => new UsageError({ message, place: { file: project.manifestFile }, hint });
  const { project_name: name } = manifest.metadata;
  if (name !== "" && name !== project.name) throw refuse2(`this is the manifest of "${name}", not of "${project.name}"`);
  const changed = [.../* @__PURE__ */ new Set([...editedCode(project), ...newerFiles(project)])];
  if (changed.length > 0) throw refuse2(`the manifest is stale: ${listSome(changed)} changed after dbt wrote it`);
  if (command?.empty) throw refuse2("the manifest was compiled with --empty, so its models give no rows");
  if (command?.sample) throw refuse2("the manifest was compiled with --sample, so its models give only some rows");
  const queries = nodesOf(manifest, "model", "snapshot", "test");
  const lacking = queries.filter((node2) => !isCompiled(node2));
  const chosen = lacking.length < queries.length && (!command || ["compile", "generate"].includes(command.which));
  if (lacking.length > 0 && !chosen) {
    throw refuse2(
      `the manifest has no compiled SQL for ${plural(lacking.length, "node")}: ${listSome(lacking.map((node2) => node2.name))}`,
      `${COMPILE_HINT} If dbt stops at a node that it cannot compile, add \`--exclude <name>+\`.`
    );
  }
}
function isCompiled(node2) {
  return typeof node2.compiled_code === "string";
}
function editedCode(project) {
  const { nodes, macros, sources } = project.manifest;
  return [...Object.values(nodes), ...Object.values(macros), ...Object.values(sources)].filter((each) => each.package_name === project.name).flatMap((each) => {
    const { original_file_path: file } = each;
    const path = oldPath(project, each.package_name, file);
    const described = "patch_path" in each ? each.patch_path : void 0;
    if (described?.startsWith(`${project.name}:`) && !existsSync9(oldPath(project, project.name, described)))
      return [described.replace(/^\w+:\/\//, "")];
    if (!existsSync9(path)) return [file];
    if (!/\.(sql|py)$/i.test(file) || "source_name" in each) return [];
    const text2 = squeezed(readFileSync7(path, "utf8"));
    const code = squeezed("macro_sql" in each ? each.macro_sql : each.raw_code);
    return (["macro", "snapshot"].includes(each.resource_type) ? text2.includes(code) : text2 === code) ? [] : [file];
  });
}
function newerFiles(project) {
  const { root, manifestFile, manifest } = project;
  const cacheFile = join11(dirname8(manifestFile), "partial_parse.msgpack");
  const cache = existsSync9(cacheFile) ? readFileSync7(cacheFile) : void 0;
  const copied = statSync4(manifestFile).mtimeMs + COPYING_MS;
  const since = cache ? Math.min(copied, Date.parse(manifest.metadata.generated_at) || copied) : copied;
  const isKnown = (path) => {
    const text2 = readFileSync7(path, "utf8").replace(/\r\n/g, "\n");
    const digests = [text2, text2.trim(), squeezed(text2)].map((each) => createHash("sha256").update(each).digest("hex"));
    return text2.trim() === "" || digests.some((digest) => cache?.includes(digest));
  };
  const under = (pattern, ...kinds) => kinds.flatMap((kind) => foldersOf(project, kind)).flatMap((folder) => listFiles(resolve5(root, folder)).map((path) => posix3.join(folder, path))).filter((file) => pattern.test(file));
  const ignoring = existsSync9(join11(root, ".dbtignore"));
  const files = [
    ...under(/\.(sql|ya?ml|md)$/, "model", "snapshot", "test", "macro"),
    ...under(/\.(ya?ml|md)$/, "seed")
  ].filter((file) => cache?.includes(file) || !(ignoring || file.endsWith(".md")));
  const unseenSeeds = under(/\.csv$/, "seed").filter(
    (file) => cache && !ignoring && !cache.includes(posix3.basename(file))
  );
  return [DBT_PROJECT_FILE, ...files, ...unseenSeeds].filter(
    (file) => statSync4(resolve5(root, file)).mtimeMs > since && !isKnown(resolve5(root, file))
  );
}

// runner/import/parts/constraints.ts
function addTest(entry, column2, test, body) {
  const owner = column2 === void 0 ? void 0 : findColumn(entry.columns ?? [], column2);
  const whole = compact(
    owner || column2 === void 0 ? body : { ...body, arguments: { column_name: column2, ...body.arguments } }
  );
  ((owner ?? entry).data_tests ??= []).push(Object.keys(whole).length === 0 ? test : { [test]: whole });
}
function addConstraints(job, node2) {
  const entry = job.entries.get(node2.unique_id);
  if (!entry || !node2.config.contract?.enforced || ["view", "ephemeral"].includes(node2.config.materialized)) return;
  const constraints = [
    ...Object.values(node2.columns).flatMap(
      ({ name, constraints: own }) => own.map((each) => ({ ...each, columns: [name] }))
    ),
    ...node2.constraints
  ];
  const add = (test, column2, values2, where) => {
    const name = ["constraint", test, entry.name, column2].filter(Boolean).join("_").replace(/\W+/g, "_");
    addTest(entry, column2, test, { name: job.output.freeName("test", name), arguments: values2, config: { where } });
  };
  for (const { type, expression, to, to_columns: fields, columns: written } of constraints) {
    const columns = written.map(unquoted);
    const parent = to ? job.relations.find(to) ?? tableIn(job, node2, to) : void 0;
    if (type === "not_null" || type === "primary_key") for (const column2 of columns) add("not_null", column2);
    if (type === "unique" || type === "primary_key") {
      const where = type === "unique" ? written.map((column2) => `${column2} is not null`).join(" and ") : void 0;
      if (columns.length === 1) add("unique", columns[0]);
      else add("unique_combination_of_columns", void 0, { combination_of_columns: columns }, where);
    } else if (type === "check" && expression && !expression.includes("{"))
      add("expression_is_true", void 0, { expression });
    else if (type === "foreign_key" && parent && job.entries.has(parent.id) && fields.length === 1)
      add("relationships", columns[0], { to: yamlCallOf(parent), field: fields[0] });
    else if (type !== "not_null")
      job.note(
        "left_out",
        entry.name,
        `its ${type} constraint${columns.length > 0 ? ` on ${columns.join(", ")}` : ""}`
      );
  }
}

// runner/import/templates/tokens.ts
function comparableSql(sql, withoutQuotes = false) {
  const code = tokenize(sql).filter(isCode).map(({ kind, text: text2 }) => withoutQuotes && kind === "name" ? text2.slice(1, -1) : text2).map((text2) => /^(true|false)$/i.test(text2) ? text2.toLowerCase() : text2);
  return JSON.stringify(code.at(-1) === ";" ? code.slice(0, -1) : code);
}
function tidy(sql, kept, indent) {
  const tokens = tokenize(sql.trim());
  const breaks = tokens.filter(({ kind, text: text2 }) => kind === "space" && text2.includes("\n"));
  const indentOf = ({ text: text2 }) => text2.slice(text2.lastIndexOf("\n") + 1);
  const cut = indent === void 0 ? 0 : breaks.reduce((least, each) => Math.min(least, indentOf(each).length), Infinity);
  const parts = tokens.map((token) => {
    const lines = token.kind === "space" ? token.text.split("\n").length - 1 : 0;
    return lines === 0 ? token.text : "\n".repeat(Math.min(lines, kept + 1)) + (indent ?? "") + indentOf(token).slice(cut);
  });
  return parts.join("") + (tokens.at(-1)?.text.startsWith("--") ? `
${indent ?? ""}` : "");
}

// runner/import/parts/sql-tests.ts
import { posix as posix4 } from "node:path";

// runner/import/sources/postgres.ts
async function postgresTable(job, subject, { name: alias, address }, selection, declared) {
  const known = [...job.databases].find(([, each]) => each.template === address.template)?.[0];
  const name = known ?? job.output.freeName("database", asFileName(alias));
  job.databases.set(name, address);
  const spell2 = (part) => /^[a-z_][a-z_\d]*$/.test(part) ? part : quoteName(part);
  const given = "query" in selection ? { name, ...selection } : { name, table: selection.table.map(spell2).join(".") };
  const read = { provenance: false };
  const reads = `${"table" in given ? given.table : "a query"} in the PostgreSQL database ${name}, as of the last \`taxi fetch\``;
  const [{ Connection }, { surveyDatabase }] = [
    await import("./connection-RTFDGJGX.mjs"),
    await import("./survey-KMJNLII3.mjs")
  ];
  try {
    const found = await Connection.use(
      name,
      address.filled,
      job.signal,
      (connection) => surveyDatabase(connection, given)
    );
    for (const { message } of found.checks) job.note("changed", subject, message);
    const columns = found.columns.map(({ name: ours, aliases, data_type: type }) => ({
      name: aliases?.[0] ?? ours,
      data_type: type.replace(/^json/, "varchar"),
      required: true
    }));
    const { table, query } = found.database;
    return { keys: { database: { name, table, query }, read, columns }, reads };
  } catch (error) {
    unlessFaulty(error);
    const reason = problemsOf(error)[0]?.message;
    const isTyped = declared.length > 0 && declared.every((column2) => column2.data_type);
    if (isTyped) job.note("later", subject, `has only the columns that dbt's YAML lists, since ${reason}`);
    else job.note("fails", subject, `has no columns, since ${reason}. Import again when it can be reached`);
    return { keys: { database: given, read, columns: isTyped ? [...declared] : void 0 }, reads };
  }
}

// runner/import/sources/tables.ts
import { existsSync as existsSync10 } from "node:fs";
import { basename as basename4, dirname as dirname9, join as join12 } from "node:path";
var SQLITE_TYPES = [
  [/int|bool/, "BIGINT"],
  [/char|clob|text/, "VARCHAR"],
  [/blob|^$/, "BLOB"],
  [/real|floa|doub/, "DOUBLE"],
  [/^date$/, "DATE"],
  [/time/, "TIMESTAMP"],
  [/dec|num/, "DOUBLE"]
];
function tableKey(schema, table) {
  return [schema, table].map((part) => /^\w+$/.test(part) ? part : quoteName(part)).join(".");
}
function keysFor(job, file, table, columns) {
  return {
    files: { folder: fromProject(job, dirname9(file)), match: basename4(file) },
    read: { table, provenance: false },
    columns
  };
}
async function duckDbTable(job, address) {
  const { database, target } = job;
  const [catalog, schema, name] = address;
  const [, file] = [...target.files].find(([alias]) => alias.toLowerCase() === catalog.toLowerCase()) ?? [];
  const found = await database.find(...address);
  if (file === void 0 || found === void 0)
    throw new Failure({ message: `dbt's database has no table ${address.join(".")}` });
  const keys = keysFor(job, file, tableKey(schema, name), (await database.describe(`from ${found}`)).map(sourceColumn));
  const reads = `${schema}.${name} in ${fromProject(job, file)}`;
  const view = await database.viewAt(address);
  if (view === void 0 || await readDeclared(job, keys).catch(unlessFaulty) !== void 0) return { keys, reads };
  const [columns, given] = [await database.describe(`from ${found}`), withPathsMoved(job, view)];
  const names = columns.map((column2) => quoteName(column2.name)).join(", ");
  return {
    sql: `select * from (
${given}
) as viewed(${names})`,
    schema: [catalog, schema],
    reads: `what the view ${reads} reads`,
    why: "a source cannot be a view of other files, or of the clock"
  };
}
async function sqliteTable(job, file, name, address) {
  const shown = fromProject(job, file);
  if (!existsSync10(file)) throw new Failure({ message: `${file} does not exist` });
  const input = { path: file, file: shown, options: { table: name }, optionsAt: "in dbt", warn: () => void 0 };
  const { names, declaredTypes = [] } = openSqliteTable(input, [], join12(job.scratch, "sqlite"));
  const typeOf2 = (declared = "") => SQLITE_TYPES.find(([form]) => form.test(declared.toLowerCase()))?.[1] ?? "VARCHAR";
  const keys = keysFor(
    job,
    file,
    name,
    names.map((column2, i) => sourceColumn({ name: column2, type: typeOf2(declaredTypes[i]) }))
  );
  try {
    const rows = await readDeclared(job, keys);
    if (address) await job.database.standIn(address, rows);
  } catch (error) {
    unlessFaulty(error);
    job.note(
      "fails",
      shown,
      `its table ${name} does not fit the types that it was created with: ${problemsOf(error)[0]?.message}`
    );
  }
  return { keys, reads: `${name} in ${shown}` };
}

// runner/import/sources/declare.ts
var SCANNER = /^(postgres_(scan|scan_pushdown|query)|sqlite_scan)$/;
async function findOrigin(job, table, where, declared = []) {
  try {
    return await (typeof where === "string" ? atLocation(job, table, where, declared) : atAddress(job, table, where, declared));
  } catch (error) {
    const why = error instanceof SqlError ? `it cannot be read: ${reasonOf(error)}` : unlessFaulty(error) ?? problemsOf(error)[0]?.message;
    job.note("left_out", labelOf(table), why ?? "");
    return void 0;
  }
}
function atAddress(job, table, address, declared) {
  const [database, schema, name] = address;
  const foreign = job.target.foreign.get(database.toLowerCase());
  if (!foreign) return duckDbTable(job, address);
  if (foreign.type === "sqlite") return sqliteTable(job, foreign.file, name, address);
  if (foreign.type === "other")
    throw new Failure({ message: `it is in a database that cannot be read here (${foreign.kind})` });
  const within = schema === "main" ? foreign.schema ?? "public" : schema;
  return postgresTable(job, labelOf(table), foreign, { table: [within, name] }, declared);
}
function atLocation(job, table, location, declared) {
  const code = codeIn(location);
  const call2 = code.find(({ word }) => SCANNER.test(word));
  if (!call2) {
    if (!isRemote(location)) return filesAt(job, location);
    throw new Failure({
      message: "its files are not on this machine. Declare it with `fetch`, or with a raw folder on S3"
    });
  }
  const texts2 = code.flatMap(({ kind, text: text2 }) => kind === "text" ? [text2.slice(1, -1).replaceAll("''", "'")] : []);
  const [first = "", second = "", third = ""] = texts2;
  if (call2 !== code[0] || code.length !== 2 * texts2.length + 2)
    throw new Failure({ message: `its call of ${call2.word} is too involved to become a source` });
  if (call2.word === "sqlite_scan") return sqliteTable(job, resolvePath(job.target.folder, first), second);
  const attached = job.target.foreign.get(first.toLowerCase());
  const database = attached?.type === "postgres" ? attached : { name: table.source ?? "postgres", address: readAddress(first) };
  const selection = call2.word === "postgres_query" ? { query: second } : { table: [second, third] };
  return postgresTable(job, labelOf(table), database, selection, declared);
}
function describeColumns(columns, documented) {
  return columns?.map((column2) => ({ ...findColumn(documented, column2.name), ...column2 }));
}

// runner/import/parts/guards.ts
var MOST_VALUES = 300;
var CLOCK = /^(current_date|current_timestamp|localtimestamp|get_current_timestamp|now|today)$/;
async function movingQueries(job, node2) {
  const statements = job.statements.get(node2.unique_id);
  const moving = /* @__PURE__ */ new Set();
  for (const statement of statements ?? []) {
    const sql = asColumnQuery(job, statement) ?? withoutClosingSemicolon(statement).trim();
    const query = await parseQuery(job.database.session, sql).catch(unlessUnanswered);
    if (!query || node2.config.materialized === "incremental" && sql.includes(node2.relation_name)) continue;
    const readsData = [...outsideTables(query.node)].length + findFileReads(sql).length > 0;
    if (readsData || codeIn(sql).some(({ word }) => CLOCK.test(word))) moving.add(sql);
  }
  return statements && [...moving];
}
function asColumnQuery({ target }, sql) {
  const given = (key) => new RegExp(String.raw`table_${key}\)?\s*=\s*'([^']*)'`, "i").exec(sql)?.[1];
  const name = /\binformation_schema\.columns\b/i.test(sql) ? given("name") : void 0;
  const table = name === void 0 ? /\bcolumn_type as data_type\b[^]*\bfrom \(describe ([^]+)\)\s*$/.exec(sql)?.[1] : [given("catalog") ?? target.database, given("schema") ?? "main", name].map((part) => quoteName(part)).join(".");
  return table && `select column_name from (describe select * from ${table})`;
}
async function guardQueries(job, node2, name, queries, mentions) {
  const about = `was written for what these queries gave at the import.
-- When this warns, bring its SQL up to date, and then the values below.`;
  return queries.some((sql) => /\b(information_schema|duckdb_\w+|pg_catalog)\b/i.test(sql)) ? void 0 : writeGuard(job, node2, name, about, queries, mentions);
}
function guardInputs(job, node2, name) {
  const queries = node2.depends_on.nodes.flatMap((id) => {
    const table = job.relations.tables.get(id);
    const digest = "sum(md5_number_lower(cast(each_row as varchar)))";
    return table && !table.spelled.startsWith("__dbt__cte__") ? [`select count(*), ${digest} from ${table.spelled} as each_row`] : [];
  });
  return writeGuard(
    job,
    node2,
    name,
    "was frozen when its inputs had these rows.\n-- When this warns, it may be out of date.",
    queries,
    []
  );
}
async function writeGuard(job, node2, name, about, queries, mentions) {
  const checks = [];
  for (const query of queries) {
    const check = await compared(job, query).catch(unlessUnanswered);
    if (check === void 0) return void 0;
    checks.push(check);
  }
  const sql = checks.length > 1 ? checks.map(subquery).join("\nunion all\n") : checks[0];
  const made = sql === void 0 ? void 0 : job.translator.expand({ node: node2, config: "", mentions }, sql);
  if (!made?.reads.every((id) => job.entries.has(id))) return void 0;
  const subject = node2.resource_type === "test" ? `The test ${node2.name}` : `{{${callOf(tableOf(job, node2.unique_id))}}}`;
  const file = `tests/data/frozen/${name}.sql`;
  job.output.write(file, `{{config severity="warn"}}
-- ${subject} ${about}
${made.text}`);
  return file;
}
async function compared(job, query) {
  const rows = (sql) => `select concat_ws(', ', *columns(*)) as value from ${subquery(sql)}`;
  const digest = (sql) => `select count(*) || ' rows with the digest ' || md5(string_agg(value, chr(10) order by value)) as value from (${rows(sql)})`;
  const asked = atCompileTime(job, query);
  const answer = await job.database.count(asked) > MOST_VALUES ? digest : rows;
  const values2 = (await job.database.session.rows(`${answer(asked)} order by value`)).map(
    ({ value }) => quoteText(String(value))
  );
  const list = values2.join(", ").length > 80 ? `
    ${values2.join(",\n    ")}
` : values2.join(", ");
  return `with present as (${answer(query)}),
frozen as (select unnest([${list}]::varchar[]) as value)

select 'new' as change, value from (from present except all from frozen)
union all
select 'gone', value from (from frozen except all from present)`;
}
function atCompileTime({ project }, query) {
  const time = project.manifest.metadata.generated_at;
  if (Number.isNaN(Date.parse(time))) return query;
  const tokens = tokenize(query).map(({ kind, text: text2 }) => {
    if (kind !== "word" || !CLOCK.test(text2.toLowerCase())) return text2;
    const type = /date|today/i.test(text2) ? "date" : /^local/i.test(text2) ? "timestamp" : "timestamptz";
    return `cast(timestamptz ${quoteText(time)} as ${type})\uE000`;
  });
  return tokens.join("").replace(/\uE000(\s*\(\s*\))?/g, "");
}

// runner/import/sources/stored.ts
var IMPORTED = "imported";
function addSource({ output }, source2, table) {
  output.entry(`models/_${IMPORTED}.yml`, "sources", { name: source2, tables: [] }).tables?.push(table);
}
async function keepAsStored(job, node2, query, why) {
  const { database, output } = job;
  const table = tableOf(job, node2.unique_id);
  const name = output.freeName(`source ${IMPORTED}`, table.name);
  const [match, copy] = [`${IMPORTED}.duckdb`, `"raw ${IMPORTED}".main.${quoteName(name)}`];
  await database.describe(query);
  await database.session.run(
    `attach if not exists ${quoteText(output.place(`${RAW}/${match}`))} as "raw ${IMPORTED}";
     create table ${copy} as ${subquery(query)}`
  );
  const columns = (await database.describe(`from ${copy}`)).map(sourceColumn);
  addSource(job, IMPORTED, {
    name,
    files: { match },
    read: { table: tableKey("main", name), provenance: false },
    columns
  });
  const file = fileOf(job, node2, "model");
  const from = callOf({ ...table, source: IMPORTED, name });
  output.write(
    file,
    `{{config materialized="view"}}

-- Frozen at the import: its rows, since ${why}.
select * from {{${from}}}
`
  );
  job.entries.set(node2.unique_id, describeTable(job, node2, "models", besideFile(file)));
  job.afterwards.push(async () => {
    const guard = await guardInputs(job, node2, output.freeName("test", `${table.name}_is_current`));
    const watched = guard ? `. ${guard} warns once its inputs have changed` : "";
    job.note(
      "later",
      file,
      `has the rows of ${node2.original_file_path} as of now, which no longer change, since ${why}${watched}`
    );
  });
}

// runner/import/sources/twins.ts
import { relative as relative5, sep as sep5 } from "node:path";
function writerOf(job, where) {
  const { project, target } = job;
  const nodes = nodesOf(project.manifest, "seed", "model", "snapshot").filter(
    ({ config: config2 }) => config2.materialized !== "ephemeral"
  );
  if (typeof where !== "string") {
    const sought = JSON.stringify(where).toLowerCase();
    return nodes.find(
      ({ database, schema, alias }) => JSON.stringify([database, schema, alias]).toLowerCase() === sought
    );
  }
  const [path, another] = pathsIn(`from ${where}`);
  if (path === void 0 || another !== void 0 || /^\s*\(/.test(where)) return void 0;
  const [fixed, rest] = splitGlob(path);
  const isRead = (location) => {
    const inner = relative5(resolvePath(target.folder, location), resolvePath(target.dataFolder, fixed));
    return inner.split(sep5).join("") === "" && /^[*/]*(\.\w+)?$/.test(rest);
  };
  return nodes.find((node2) => node2.config.materialized === "external" && locationsOf(job, node2).some(isRead));
}
function locationsOf({ target }, { config: config2, alias }) {
  if (typeof config2.location === "string") return [config2.location];
  const stem = `${fillEnvironment(target.output.external_root ?? ".")}/${alias}`;
  return [stem, `${stem}.${String(config2.format ?? "parquet")}`];
}
function isBuiltFrom({ project, relations }, node2, id) {
  const above = /* @__PURE__ */ new Set([node2.unique_id]);
  for (const each of above) {
    above.add(relations.tables.get(each)?.id ?? each);
    for (const parent of project.manifest.nodes[each]?.depends_on.nodes ?? []) above.add(parent);
  }
  return above.has(id);
}

// runner/import/sources/mentions.ts
async function findMentions(job, node2, sql) {
  const { relations } = job;
  const mentions = [];
  const adoptFile = async (spelled, whole) => {
    if (relations.find(spelled)) return;
    const writer = writerOf(job, whole);
    const isScan = SCANNER.test(codeIn(whole)[0]?.word ?? "");
    const path = isScan ? /(\w+)\W*$/.exec(whole)?.[1] ?? "" : pathsIn(`from ${whole}`)[0] ?? "";
    const parts = path.split(/[/\\]/).map((part) => part.replace(/[-_]?[.*?[=].*/, ""));
    const name = asFileName(parts.findLast((part) => /\w/.test(part)) ?? "data");
    const table = writer && !isBuiltFrom(job, writer, node2.unique_id) ? tableOf(job, writer.unique_id) : relations.find(whole) ?? await declare(job, { id: whole, source: isScan ? "scanned" : "files", name, spelled: whole }, whole);
    mentions.push({ spelled, table });
  };
  for (const call2 of readerCalls(sql)) await adoptFile(call2, call2);
  if (findFileReads(sql).some(({ paths }) => !paths))
    job.note(
      "later",
      node2.original_file_path,
      "reads files whose paths it computes. Those now start at the new project's folder"
    );
  const named2 = await namedTables(job, sql);
  for (const table of named2.filter(namesFile)) await adoptFile(spelledOf(table), quoteText(spellTable(table)));
  return [...mentions, ...await tableMentions(job, sql, named2)];
}
async function writeReader(job, source2, origin, comment = "") {
  const { output, relations } = job;
  const name = output.freeName("table", asFileName(`${source2.source}_${source2.name}`));
  const file = `models/${IMPORTED}/${name}.sql`;
  const mentions = await tableMentions(job, origin.sql, await namedTables(job, origin.sql), origin.schema);
  const marked = mentions.length > 0 || /"\."/.test(origin.sql) ? relations.mark(origin.sql, mentions) : origin.sql;
  const about = asComment(` dbt's source ${labelOf(source2)}. ${comment}`.replace(/ ?$/, " "));
  output.write(file, `{{config materialized="table"}}

${about}
${relations.unmark(escapeText(marked), [])}
`);
  relations.add({ ...source2, source: void 0, name });
  const entry = output.entry(`models/${IMPORTED}/_models.yml`, "models", { name });
  job.entries.set(source2.id, entry);
  job.note("reads", labelOf(source2), `${origin.reads}. It is the model ${file}, since ${origin.why}`);
  return { file, entry };
}
async function namedTables({ database }, sql) {
  const query = await parseQuery(database.session, withPivotLists(sql)).catch(unlessUnanswered);
  return query ? [...outsideTables(query.node)] : [];
}
function spelledOf({ catalog_name: catalog, schema_name: schema, table_name: name }) {
  return [catalog, schema, name].flatMap((part) => part ? [quoteName(part)] : []).join(".");
}
async function tableMentions(job, sql, named2, home = [job.target.database, "main"]) {
  const { relations, database, target } = job;
  const mentions = [];
  for (const each of named2.filter((table) => !namesFile(table) && !relations.find(spelledOf(table)))) {
    const { catalog_name: catalog, schema_name: schema, table_name: name } = each;
    const addresses = [[catalog ?? home[0], schema ?? home[1], name]];
    if (!catalog) addresses.push([schema ?? home[0], "main", name]);
    for (const address of addresses) {
      const whole = address.map((part) => quoteName(part)).join(".");
      const isForeign = target.foreign.has(address[0].toLowerCase());
      if (!relations.find(whole) && !isForeign && !await database.find(...address)) continue;
      const source2 = address[isForeign ? 0 : 1];
      const table = relations.find(whole) ?? await declare(job, { id: whole, source: source2, name, spelled: whole }, address);
      mentions.push({ spelled: spelledOf(each), table, shadows: schema ? void 0 : shadowsOf(sql, name, named2) });
      break;
    }
  }
  return mentions;
}
function shadowsOf(sql, name, named2) {
  if (withPivotLists(sql) !== sql) return void 0;
  const tables = named2.map((table) => characterOffset(sql, locate(table)));
  const same = codeIn(sql).filter(({ word }) => word.replaceAll('"', "") === name.toLowerCase());
  return { sql, at: same.map(({ start }) => start).filter((start) => !tables.includes(start)) };
}
async function declare(job, wanted, where) {
  const table = job.relations.add({ ...wanted, name: job.output.freeName(`source ${wanted.source}`, wanted.name) });
  const origin = await findOrigin(job, table, where);
  if (origin && "keys" in origin) {
    const entry = { name: table.name, ...origin.keys };
    addSource(job, wanted.source, entry);
    job.entries.set(table.id, entry);
    job.note("reads", labelOf(table), `${origin.reads}. It is a new source, for what the SQL named outright`);
  } else if (origin) await writeReader(job, table, origin);
  return tableOf(job, table.id);
}
function readerCalls(sql) {
  const code = codeIn(sql);
  const reads = findFileReads(sql).flatMap(({ reader, paths, argument }) => reader && paths ? [argument.start] : []);
  return code.flatMap(({ word, start }, at) => {
    if (code[at + 1]?.word !== "(" || !(SCANNER.test(word) || reads.includes(code[at + 2]?.start ?? -1))) return [];
    let depth = 0;
    const last = code.slice(at + 1).find((each) => (depth += Number(each.word === "(") - Number(each.word === ")")) === 0);
    return [sql.slice(start, last?.end)];
  });
}

// runner/import/parts/queries.ts
async function requestFor(job, node2, name, config2) {
  const queries = await movingQueries(job, node2);
  return {
    node: node2,
    config: config2,
    mentions: await findMentions(job, node2, compiledSql(node2)),
    queried: queries && queries.length > 0,
    guard: job.output.freeName("test", `${name}_is_current`)
  };
}
async function checkWasBuilt(job, node2, jinja) {
  const { manifest, manifestFile } = job.project;
  if (!asksDatabase(job.translator.withMacros(node2, jinja))) return;
  for (const parent of node2.depends_on.nodes.flatMap((id) => manifest.nodes[id] ?? [])) {
    const isAsked = node2.test_metadata || [`'${parent.name}'`, `"${parent.name}"`].some((name) => jinja.includes(name));
    if (!isAsked || parent.config.materialized === "ephemeral" || await builtRows(job, parent)) continue;
    if (!job.target.files.has(parent.database)) continue;
    throw new UsageError({
      message: `the SQL of "${node2.name}" depends on what "${parent.name}" holds, and dbt's database has no such table`,
      place: { file: manifestFile },
      hint: `Run \`dbt build\`, then \`dbt compile --full-refresh\`. To leave it out instead, compile with \`--exclude ${node2.name}+\`.`
    });
  }
}
function noteTranslation(job, request, file, { expanded, frozen }) {
  const { node: node2 } = request;
  if (/\btarget\.name\b/.test(job.context.macros.textBehind(node2.raw_code, node2.package_name).own))
    job.note("changed", file, `has only the SQL for dbt's target ${job.target.name ?? "as compiled"}`);
  const names = expanded.map(({ source: source2 }) => {
    const [, mark, code = ""] = /^\{([{%])[-+]?\s*([a-z_][\w.]*)?/i.exec(source2) ?? [];
    if (mark === void 0) return source2;
    return mark === "%" ? `{% ${code} %}` : code || "an expression";
  });
  if (names.length > 0) job.note("expanded", file, listSome([...new Set(names)], 6));
  if (frozen.some(({ kind }) => kind === "query")) job.afterwards.push(() => setGuard(job, request, file, frozen));
  else if (frozen.length > 0) job.note("later", file, describeFrozen(frozen));
}
async function setGuard(job, { node: node2, guard = "" }, file, frozen) {
  const builds = node2.resource_type === "test" || job.entries.has(node2.unique_id);
  const queries = builds && await movingQueries(job, node2) || [];
  const mentions = [];
  for (const query of queries) mentions.push(...await findMentions(job, node2, query));
  const exact = await guardQueries(job, node2, guard, queries, mentions);
  const rough = builds && exact === void 0 ? await guardInputs(job, node2, guard) : void 0;
  const why = queries.length > 0 ? "its query cannot be run here" : "dbt's log does not have its query";
  const watched = exact ? `${exact} warns when the data has moved past it` : rough ? `Since ${why}, ${rough} warns at any change to its inputs` : "No test can watch it";
  if (!exact && !rough)
    job.output.edit(
      file,
      (text2) => text2.replaceAll(describeFrozen(frozen, guard).match(/ The test .*? changed\./)?.[0] ?? "", "")
    );
  job.note("later", file, `${describeFrozen(frozen)} ${watched}`);
}
function configTag(values2) {
  const pairs = Object.entries(values2).map(([key, value]) => `${key}=${codeOf2(constant(value))}`);
  return pairs.length === 0 ? "" : `{{config ${pairs.join(" ")}}}`;
}

// runner/import/parts/sql-tests.ts
var THRESHOLD = /^(>=|<=|!=|<>|==?|>|<)\d+$/;
var squeezed2 = (text2) => text2.replace(/\s+/g, "");
function countsRows({ config: config2 }) {
  return squeezed2(config2.fail_calc).toLowerCase() === "count(*)" && [config2.warn_if, config2.error_if].every((each) => THRESHOLD.test(squeezed2(each)));
}
function isGraded(node2) {
  return !countsRows(node2) && ![node2.config.warn_if, node2.config.error_if].every((each) => squeezed2(each) === "!=0");
}
function testConfig({ config: config2, tags }, thresholds = [config2.warn_if, config2.error_if]) {
  const [warnIf, errorIf] = thresholds.map(squeezed2).map((each) => each === "!=0" ? void 0 : each);
  const severity = config2.severity.toLowerCase() === "warn" ? "warn" : void 0;
  return compact({
    severity,
    warn_if: warnIf,
    error_if: errorIf,
    store_failures: config2.store_failures || void 0,
    tags
  });
}
async function writeSqlTest(job, node2, name) {
  const { limit } = node2.config;
  const config2 = configTag(testConfig(node2, isGraded(node2) ? [">0", ">1"] : void 0));
  const isWrapped = !countsRows(node2) || typeof limit === "number";
  const request = await requestFor(job, node2, name, isWrapped ? "" : config2);
  const given = Object.values(node2.test_metadata?.kwargs ?? {}).flat().map((value) => `{{ ${String(value)} }}`);
  const translation = node2.test_metadata ? job.translator.expand(request, compiledSql(node2), [node2.raw_code, ...given].join("\n")) : job.translator.translate(request);
  if (!translation?.reads.every((id) => job.entries.has(id))) return false;
  await checkWasBuilt(job, node2, node2.test_metadata ? node2.raw_code : translation.lost);
  let { text: text2 } = translation;
  if (isWrapped) {
    text2 = withoutClosingSemicolon(text2).trimEnd() + (typeof limit === "number" ? `
limit ${limit}` : "");
    if (!countsRows(node2)) text2 = measured(node2, text2, escapeText);
    text2 = `${config2 && `${config2}

`}${text2}
`;
  }
  const owner = node2.attached_node ?? node2.depends_on.nodes.at(-1);
  const folder = node2.test_metadata ? posix4.join("tests/data", owner === void 0 ? "" : asFileName(tableOf(job, owner).name)) : posix4.dirname(newPath(job.project, "test", node2.package_name, node2.original_file_path));
  const fits = /^tests\/data(\/|$)/.test(folder) || translation.reads.length > 0 && !/^tests\/(generic|fixtures)\b/i.test(folder);
  const file = `${fits ? folder : folder.replace(/^tests/, "tests/data")}/${name}.sql`;
  job.output.write(file, text2);
  noteTranslation(job, request, file, translation);
  const { name: generic, namespace } = node2.test_metadata ?? {};
  if (generic) job.note("expanded", file, `the generic test ${[namespace, generic].filter(Boolean).join(".")}`);
  return true;
}
function measured(node2, query, escape) {
  const { config: config2 } = node2;
  const measure = `measured as (
    select ${config2.fail_calc.trim()} as failures
    from failing
)

`;
  const error = config2.severity.toLowerCase() === "warn" ? "" : `when failures ${config2.error_if} then 2 `;
  const rows = isGraded(node2) ? `-- Two rows are an error, and one is a warning.
select failures from measured, range(1, 3) as levels(level)
where level <= case ${error}when failures ${config2.warn_if} then 1 else 0 end` : "select failures from measured where failures != 0";
  return `with failing as (
${query}
),

${escape(measure + rows)}`;
}

// runner/import/parts/own-tests.ts
function carryOwnTest(job, node2, owner) {
  const { project, context, relations, translator } = job;
  const { test_metadata: generic, config: config2 } = node2;
  const name = [generic?.namespace, `test_${generic?.name}`].filter(Boolean).join(".");
  const macro = context.macros.find(name, node2.package_name);
  if (!generic || macro?.package_name !== project.name || isGraded(node2) || typeof config2.limit === "number")
    return void 0;
  const uses = nodesOf(project.manifest, "test").filter((each) => each.test_metadata?.name === generic.name);
  const measure = uses.every((each) => each.config.fail_calc === config2.fail_calc) ? node2 : void 0;
  if (!measure && !countsRows(node2)) return void 0;
  const wrap = (body, escape) => measure && !countsRows(measure) ? measured(measure, body, escape) : body;
  const test = context.macros.testNameOf(macro, (body) => wrap(body, escapeText));
  const { model: _, column_name: column2, ...given } = generic.kwargs;
  const values2 = attempt(
    () => Object.fromEntries(Object.entries(given).map(([key, value]) => [key, carried(job, node2, value)]))
  );
  if (test === void 0 || !values2) return void 0;
  const relation = quoteRelation(relations.relationOf(owner));
  const model = config2.where ? escapeText(`(select * from ${relation} where ${config2.where}) dbt_subquery`) : relation;
  const expected = wrap(relations.mark(compiledSql(node2), []).replace(/;\s*$/, ""), (text2) => text2);
  const fits = (more) => {
    const templates = Object.entries(values2).map(([key, value]) => {
      const table = typeof value === "string" ? tableIn(job, node2, value) : void 0;
      return [key, table ? `{{${callOf(table)}}}` : value];
    });
    const rendered = translator.rendering.renderTest(test, { ...Object.fromEntries(templates), ...more, model });
    return rendered !== void 0 && comparableSql(rendered.sql, true) === comparableSql(expected, true);
  };
  const spelled = Object.fromEntries(
    Object.entries(values2).map(([key, value]) => {
      const table = typeof value === "string" ? tableIn(job, node2, value) : void 0;
      return [key, table ? yamlCallOf(table) : value];
    })
  );
  if (typeof column2 !== "string") return fits({}) ? { test, values: spelled } : void 0;
  if (node2.column_name && fits({ column_name: escapeText(quoteName(unquoted(column2))) }) && isListed(job, owner, column2))
    return { test, values: spelled };
  const bare = { column_name: escapeText(column2) };
  return fits(bare) ? { test, values: { ...bare, ...spelled } } : void 0;
}
function isListed({ entries }, owner, column2) {
  return entries.get(owner.id)?.columns?.some(({ name }) => name.toLowerCase() === unquoted(column2).toLowerCase()) ?? false;
}
function carried(job, node2, value) {
  if (typeof value !== "string" || tableIn(job, node2, value)) return value;
  const source2 = /^\s*(env_)?var\s*\(.*\)\s*$/s.test(value) ? `{{ ${value} }}` : value;
  const template = job.translator.translateText(node2, source2);
  if (template === void 0) throw new Untranslatable();
  job.output.templates.push(template);
  return template;
}

// runner/import/parts/data-tests.ts
var BUILT_IN = {
  "dbt.unique": [],
  "dbt.not_null": [],
  "dbt.accepted_values": ["values", "quote"],
  "dbt.relationships": ["to", "field"],
  "dbt_utils.accepted_range": ["min_value", "max_value", "inclusive"],
  "dbt_utils.expression_is_true": ["expression"],
  "dbt_utils.unique_combination_of_columns": ["combination_of_columns", "quote_columns"]
};
var NAME = /^(?:[\p{L}_][\p{L}\p{N}_]*|"(?:[^"]|"")+")$/u;
async function carryDataTests(job) {
  const names = /* @__PURE__ */ new Map();
  for (const node2 of nodesOf(job.project.manifest, "test")) {
    const lacking = node2.depends_on.nodes.some((id) => !entryOf(job, id));
    const name = job.output.freeName(
      "test",
      (node2.name.length > 150 ? node2.alias : node2.name).replace(/[/\\]|^\./g, "_")
    );
    if (!isCompiled(node2)) job.note("left_out", `test ${node2.name}`, "dbt did not compile it");
    else if (!lacking && (listGeneric(job, node2, name) || await writeSqlTest(job, node2, name)))
      names.set(node2.unique_id, name);
    else job.note("left_out", `test ${node2.name}`, "it reads a table that is left out");
  }
  return names;
}
function listGeneric(job, node2, name) {
  const { test_metadata: test, config: config2 } = node2;
  if (!test || config2.where?.includes("{")) return false;
  const { model, column_name: column2 } = test.kwargs;
  const id = node2.attached_node ?? tableIn(job, node2, String(model).replace(/.*?((ref|source)\(.*?\)).*/s, "$1"))?.id ?? "";
  const entry = entryOf(job, id);
  const use = entry && (asBuiltIn(job, node2, entry) ?? carryOwnTest(job, node2, tableOf(job, id)));
  if (!entry || !use) return false;
  job.ownTests.add(use.test);
  const generated = [use.test, entry.name, column2].filter(Boolean).join("_");
  addTest(entry, typeof column2 === "string" ? unquoted(column2) : void 0, use.test, {
    name: name === generated && /^\w+$/.test(name) && Object.keys(use.values).length === 0 ? void 0 : name,
    description: node2.description,
    arguments: use.values,
    config: { ...testConfig(node2), where: config2.where }
  });
  return true;
}
function asBuiltIn(job, node2, entry) {
  const { test_metadata: test, config: config2 } = node2;
  if (!test || !countsRows(node2) || typeof config2.limit === "number") return void 0;
  const macros = macrosBehind(job.project.manifest, node2.depends_on.macros);
  if (macros.some((macro) => !/^dbt(_utils|_duckdb)?$/.test(macro.package_name))) return void 0;
  const takes = BUILT_IN[`${macros.find((macro) => macro.name === `test_${test.name}`)?.package_name}.${test.name}`];
  const { model: _, column_name: column2, ...given } = test.kwargs;
  if (!takes || Object.keys(given).some((key) => !takes.includes(key))) return void 0;
  const isExpression = typeof column2 === "string" && !NAME.test(column2);
  if (isExpression && (column2.includes("{") || findColumn(entry.columns ?? [], column2))) return void 0;
  const values2 = argumentsOf(job, node2, given);
  return values2 && { test: test.name, values: values2 };
}
function argumentsOf(job, node2, given) {
  const sql = squeezed2(compiledSql(node2));
  const isPlain = (item) => !String(item).includes("{") && sql.includes(squeezed2(String(item)));
  const carried2 = (key, value) => {
    if (key === "to") {
      const table = tableIn(job, node2, String(value));
      return table && yamlCallOf(table);
    }
    if (key === "field" && !NAME.test(String(value))) return void 0;
    if (key !== "values")
      return typeof value === "boolean" || value === null || [value].flat().every(isPlain) ? value : void 0;
    if (!Array.isArray(value)) return void 0;
    const items = value.map((item) => typeof item === "boolean" ? item ? "True" : "False" : item);
    const list = items.map((item) => given.quote === false ? String(item) : `'${String(item)}'`).join(",");
    const isEscaped = given.quote !== false && items.some((item) => String(item).includes("'"));
    return !isEscaped && sql.includes(`notin(${squeezed2(list)})`) ? items : void 0;
  };
  const pairs = Object.entries(given).map(([key, value]) => [key, carried2(key, value)]);
  return pairs.every(([, value]) => value !== void 0) ? Object.fromEntries(pairs) : void 0;
}

// runner/import/parts/folders.ts
import { posix as posix5 } from "node:path";
function materializationOf(dbts) {
  return dbts === "view" || dbts === "ephemeral" ? "view" : "table";
}
var Folders = class {
  tree;
  /** `files` are the new project's models. */
  constructor(project, files) {
    const all = mappingAt(project.settings, "models");
    this.tree = {
      "+materialized": "view",
      ...pruned(all, []),
      ...pruned(mappingAt(all, project.name), files.map(partsOf2))
    };
  }
  /** What the tree gives the model in that file. */
  inherited(file) {
    let level = this.tree;
    const levels = [level, ...partsOf2(file).map((part) => level = mappingAt(level, part))];
    return {
      materialized: materializationOf(levels.findLast((each) => "+materialized" in each)?.["+materialized"]),
      tags: levels.flatMap((each) => each["+tags"] ?? [])
    };
  }
};
function partsOf2(file) {
  return [...file.split("/").slice(1, -1), posix5.basename(file, ".sql")];
}
function pruned(data, paths) {
  const plain = (key) => [data[`+${key}`] ?? data[key]].flat().filter((each) => typeof each === "string" && !each.includes("{"));
  const [[materialized], tags] = [plain("materialized"), plain("tags")];
  const folders = Object.entries(data).flatMap(([key, value]) => {
    const below = paths.filter(([first]) => first === key).map((path) => path.slice(1));
    const inner = below.length > 0 && isMapping(value) ? pruned(value, below) : {};
    return Object.keys(inner).length > 0 ? [[key, inner]] : [];
  });
  return {
    ...materialized !== void 0 && { "+materialized": materializationOf(materialized) },
    ...tags.length > 0 && { "+tags": tags },
    ...Object.fromEntries(folders)
  };
}

// runner/import/parts/incremental.ts
import { posix as posix6 } from "node:path";

// runner/import/templates/macros.ts
import { existsSync as existsSync11, readFileSync as readFileSync8 } from "node:fs";
var EQUIVALENTS = {
  "macro.dbt_utils.generate_surrogate_key": {
    name: "generate_surrogate_key",
    file: "macros/generate_surrogate_key.sql",
    text: `{{! The same key as dbt_utils gives. }}
{{#macro "generate_surrogate_key" "field_list"}}
md5(cast(
    {{#each field_list as |field|}}
    coalesce(cast({{field}} as TEXT), '_dbt_utils_surrogate_key_null_'){{#unless @last}} || '-' ||{{/unless}}
    {{/each}}
as TEXT))
{{/macro}}`
  }
};
var Macros = class {
  /** `around` gives what the names in a macro of that package stand for. */
  constructor(project, around) {
    this.project = project;
    this.around = around;
  }
  project;
  around;
  translated = /* @__PURE__ */ new Map();
  names = /* @__PURE__ */ new Set([...Object.keys(HELPERS), ...STANDARD_HELPERS, "macro", "test", "else", "log"]);
  get all() {
    return [...this.translated.values()].flatMap((macro) => macro ?? []);
  }
  /** The macro that a name means in a file of `packageName`. */
  find(name, packageName) {
    const { macros, metadata } = this.project.manifest;
    const dbts = [`dbt_${metadata.adapter_type}`, "dbt"];
    const [first = "", second] = name.split(".");
    const owners = second === void 0 ? [packageName, this.project.name, ...dbts] : first === "dbt" ? dbts : [first];
    return owners.map((owner) => macros[`macro.${owner}.${second ?? first}`]).find(Boolean);
  }
  /** Some Jinja with the text of the macros that it calls: the project's `own`, and `all`. */
  textBehind(jinja, packageName) {
    const { manifest, name: project } = this.project;
    const called = [...jinja.matchAll(/([\w.]+)\s*\(/g)].flatMap(
      ([, name = ""]) => this.find(name, packageName)?.unique_id ?? []
    );
    const behind = macrosBehind(manifest, called, "macro.dbt.is_incremental");
    const text2 = (macros) => [jinja, ...macros.map((macro) => macro.macro_sql)].join("\n").replace(/\{#[^]*?#\}/g, "");
    return { own: text2(behind.filter((macro) => macro.package_name === project)), all: text2(behind) };
  }
  /** Our name for a generic test of the project, if it can be carried over. `wrap` makes its query from its body. */
  testNameOf(macro, wrap) {
    const { unique_id: id } = macro;
    if (!this.translated.has(id)) {
      const name = macro.name.replace(/^test_/, "");
      const free = this.names.has(name) || BUILT_IN_TESTS.text.includes(`test "${name}"`) ? `${name}_test` : name;
      this.names.add(free);
      const isAmongTests = /(^|[/\\])generic[/\\]/.test(macro.original_file_path);
      const path = newPath(this.project, isAmongTests ? "test" : "macro", macro.package_name, macro.original_file_path);
      const file = /^(macros|tests\/generic)\//.test(path) ? path : path.replace(/^tests/, "macros");
      const text2 = attempt(() => this.translate(macro, free, wrap));
      this.translated.set(id, text2 === void 0 ? void 0 : { name: free, file, text: text2 });
    }
    return this.translated.get(id)?.name;
  }
  /** Its translation, if it has been given one. */
  carried(name, packageName) {
    return this.translated.get(this.find(name, packageName)?.unique_id ?? "");
  }
  /** Our name for it. A package's macro is brought along only for one of the project's, which cannot be expanded. */
  nameOf(macro, calledByMacro) {
    const { unique_id: id } = macro;
    const equivalent = Object.hasOwn(EQUIVALENTS, id) ? EQUIVALENTS[id] : void 0;
    const own = macro.package_name === this.project.name;
    if (!own && !calledByMacro && !equivalent) refuse();
    if (!this.translated.has(id)) {
      const name = equivalent?.name ?? (own ? macro.name : `${macro.package_name}_${macro.name}`);
      const free = this.names.has(name) ? `${name}_macro` : name;
      this.names.add(free);
      const file = newPath(this.project, "macro", macro.package_name, macro.original_file_path);
      this.translated.set(id, { name: free, file, text: "" });
      const text2 = equivalent?.text.replace(quoted(name), quoted(free)) ?? attempt(() => this.translate(macro, free));
      const asksIfIncremental = /\bis_incremental\b/.test(this.textBehind(macro.macro_sql, macro.package_name).all);
      const made = { name: free, file: equivalent?.file ?? file, asksIfIncremental };
      this.translated.set(id, text2 === void 0 ? void 0 : { ...made, text: text2 });
    }
    return this.translated.get(id)?.name ?? refuse();
  }
  /** The macros that these templates call, themselves or through others. */
  calledBy(templates) {
    const { all } = this;
    const texts2 = new Set(templates);
    const called = /* @__PURE__ */ new Set();
    for (const text2 of texts2) {
      const names = new Set([...text2.matchAll(/(?:\{\{~?|\()(\w+)[\s~})]/g)].map(([, name]) => name));
      for (const macro of all.filter(({ name }) => names.has(name))) texts2.add(called.add(macro) && macro.text);
    }
    return [...called];
  }
  /** A test has `wrap`. Its config is in the manifest for each use. */
  translate(macro, name, wrap) {
    const { parameters, defaults, body: own } = readMacro(macro);
    const chosen = this.dispatched(macro, returned(own), parameters) ?? macro;
    const { body } = readMacro(chosen);
    const source2 = chosen.macro_sql;
    const rewriter = new Rewriter(source2, {
      ...this.around(chosen.package_name),
      text: escapeText,
      hole: refuse,
      dropped: refuse,
      config: wrap ? () => GAP : refuse,
      expands: () => false
    });
    if (parameters.some((each) => each === "engine" || rewriter.isChanged(each, 0))) refuse();
    const locals = (wanted) => parameters.includes(wanted) ? { code: wanted } : void 0;
    const result = returned(body);
    const text2 = withoutGaps(result ? rewriter.printed(result, locals) : rewriter.body(body, locals));
    const signature = parameters.filter((each) => !wrap || defaults.has(each) || !["model", "column_name"].includes(each)).map((each) => defaults.has(each) ? `${each}=${defaults.get(each)}` : quoted(each));
    const [kind, inner] = wrap ? ["test", wrap(text2)] : ["macro", text2];
    return `${this.commentAbove(macro)}{{#${kind} ${[quoted(name), ...signature].join(" ")}}}
${inner}
{{/${kind}}}`;
  }
  /** The spelling for our adapter, where a macro only hands its arguments on with `adapter.dispatch`. */
  dispatched(macro, result, parameters) {
    if (result?.kind !== "call" || result.callee.kind !== "call") return void 0;
    if (dottedName(result.callee.callee) !== "adapter.dispatch") return void 0;
    const { macros } = this.project.manifest;
    const chosen = macro.depends_on.macros.map((id) => macros[id]).find((each) => each?.name.endsWith(`__${macro.name}`));
    const handed = [...result.values, ...result.named.map(([, value]) => value)].map(dottedName);
    const same = (names) => String(names) === String(parameters);
    return chosen && same(handed) && same(readMacro(chosen).parameters) ? chosen : refuse();
  }
  commentAbove(macro) {
    const path = oldPath(this.project, macro.package_name, macro.original_file_path);
    const file = macro.package_name === this.project.name && existsSync11(path) ? readFileSync8(path, "utf8") : "";
    const above = splitJinja(file.slice(0, Math.max(0, file.indexOf(macro.macro_sql))).replace(/\r\n/g, "\n")) ?? [];
    const last = above.findLast((piece) => piece.source.trim() !== "");
    return last?.kind === "comment" ? `${asComment(last.tag.code)}
` : "";
  }
};
function readMacro(macro) {
  const block = splitJinja(macro.macro_sql.replace(/\r\n/g, "\n"))?.find((piece) => piece.kind === "block") ?? refuse();
  const [{ tag: tag2, body }] = block.branches;
  const signature = parseExpression(tag2.code);
  if (signature.kind !== "call") return refuse();
  const plain = (value) => value.kind === "literal" ? value.value : value.kind === "list" && value.items.length === 0 ? null : refuse();
  const defaults = new Map(signature.named.map(([name, value]) => [name, codeOf2(constant(plain(value)))]));
  return {
    parameters: [...signature.values.map((each) => dottedName(each) ?? refuse()), ...defaults.keys()],
    defaults,
    body
  };
}
function returned(body) {
  const [only, another] = body.filter((piece) => piece.kind !== "comment" && piece.source.trim() !== "");
  if (!only || another || !("tag" in only) || !["", "do"].includes(only.tag.name)) return void 0;
  const call2 = attempt(() => parseExpression(only.tag.code));
  if (call2?.kind !== "call") return void 0;
  return dottedName(call2.callee) === "return" ? call2.values[0] : call2.callee.kind === "call" ? call2 : void 0;
}

// runner/import/templates/context.ts
var Level = { Refs: 0, Vars: 1, Blocks: 2, Macros: 3 };
var OWN_TABLE = "__own_table";
var JinjaContext = class {
  constructor(project, target, relations, isLaterRun = false) {
    this.project = project;
    this.target = target;
    this.relations = relations;
    this.isLaterRun = isLaterRun;
    this.vars = Object.fromEntries(
      Object.entries(project.vars).filter(([, value]) => !/\{\{[^"]|\{%/.test(JSON.stringify(value)))
    );
    this.macros = new Macros(project, (packageName) => this.around(packageName));
    for (const node2 of Object.values(project.manifest.nodes))
      if (relations.tables.has(node2.unique_id))
        this.byName.set(node2.name, [...this.byName.get(node2.name) ?? [], node2]);
  }
  project;
  target;
  relations;
  isLaterRun;
  macros;
  /** The project's vars, and the values that templates could not spell. */
  vars;
  lifted = /* @__PURE__ */ new Set();
  byName = /* @__PURE__ */ new Map();
  /** The vars for `project.yml`, given all the templates that are written. */
  varsFor(templates) {
    const isUsed = (name) => templates.some((text2) => text2.includes(`var ${quoted(name)}`));
    return Object.fromEntries(Object.entries(this.vars).filter(([name]) => !this.lifted.has(name) || isUsed(name)));
  }
  /** The names in a file of `packageName`: in a node, or with no `attempt` in a macro. */
  around(packageName, attempt2) {
    const level = attempt2?.level ?? Level.Macros;
    const { isLaterRun } = this;
    return {
      marksBranches: isLaterRun,
      lift: (name, value) => `(var ${quoted(this.lift(name, value))})`,
      global: (name) => this.global(name, attempt2),
      call: (name, values2, named2) => {
        if (name === "ref" || name === "source") return this.relation(name, values2, named2, attempt2?.node);
        if (name === "is_incremental") return constant(attempt2?.incremental ?? isLaterRun);
        if (isLaterRun && /^(dbt\.|dbt_utils\.)?dateadd$/.test(name)) return dateadd(values2, named2);
        if ((name === "var" || name === "env_var") && level >= Level.Vars) {
          const given = [...values2, ...named2.values()];
          const key = String(knownValue(given[0] ?? {}));
          const isOurs = packageName === this.project.name && Object.hasOwn(this.vars, key) === Object.hasOwn(this.project.vars, key);
          if (name === "env_var" || isOurs) return applied(name, given);
        }
        const macro = level >= Level.Macros ? this.macros.find(name, packageName) : void 0;
        if (!macro) throw new Untranslatable();
        return { ...applied(this.macros.nameOf(macro, !attempt2 || isLaterRun), values2, named2), onlyText: true };
      }
    };
  }
  /** The table that `ref(…)` or `source(…)` names. `near` are the ids that dbt found for the node that asks. */
  resolve(helper, parts, version2, near) {
    const { name: root, manifest } = this.project;
    const found = helper === "source" ? Object.values(manifest.sources).filter((each) => each.source_name === parts[0] && each.name === parts[1]) : (this.byName.get(String(parts.at(-1))) ?? []).filter(
      (each) => (parts.length === 1 || each.package_name === parts[0]) && String(each.version ?? "") === String(version2 ?? each.latest_version ?? "")
    );
    const chosen = found.find((each) => near.includes(each.unique_id)) ?? found.find((each) => each.package_name === root) ?? found[0];
    return chosen && this.relations.tables.get(chosen.unique_id);
  }
  relation(helper, values2, named2, node2) {
    if (values2.some((value) => !value.known)) return applied(helper, values2, named2);
    const version2 = named2.get("version") ?? named2.get("v");
    const table = this.resolve(
      helper,
      values2.map(knownValue),
      version2 && knownValue(version2),
      node2?.depends_on.nodes ?? []
    );
    if (!table) throw new Untranslatable();
    return { code: `(${callOf(table)})` };
  }
  global(name, attempt2) {
    if (name === "this" && this.isLaterRun) return constant(OWN_TABLE);
    const self = attempt2?.incremental ? this.relations.tables.get(attempt2.node.unique_id) : void 0;
    if (name === "this" && self) return { code: `(${callOf(self)})` };
    if (name === "execute") return constant(true);
    if (name === "target.type") return constant(this.project.manifest.metadata.adapter_type);
    if (name === "target.name" && this.target.name !== void 0) return constant(this.target.name);
    throw new Untranslatable();
  }
  lift(wanted, value) {
    for (let i = 1; ; i++) {
      const name = i === 1 ? wanted : `${wanted}_${i}`;
      if (this.lifted.has(name) && JSON.stringify(this.vars[name]) === JSON.stringify(value)) return name;
      if (Object.hasOwn(this.vars, name) || this.isRead(name)) continue;
      this.lifted.add(name);
      this.vars[name] = value;
      return name;
    }
  }
  /** A var that is read with a default need not be declared, and must not gain a value. */
  isRead(name) {
    const { nodes, macros } = this.project.manifest;
    const reading = new RegExp(String.raw`var\(\s*["']${name}["']`);
    return Object.values(nodes).some((node2) => reading.test(node2.raw_code)) || Object.values(macros).some((macro) => reading.test(macro.macro_sql));
  }
};
function dateadd(values2, named2) {
  const [unit = {}, count = {}, from = {}] = ["datepart", "interval", "from_date_or_timestamp"].map(
    (name, i) => values2[i] ?? named2.get(name)
  );
  return applied("concat", [
    constant("("),
    from,
    constant(" + ("),
    count,
    constant(") * interval 1 "),
    unit,
    constant(")")
  ]);
}

// runner/import/templates/rendering.ts
var FILE = "template";
var Rendering = class {
  constructor(relations, context, helpers = {}) {
    this.relations = relations;
    this.context = context;
    this.helpers = helpers;
  }
  relations;
  context;
  helpers;
  problems = [];
  made;
  names;
  render(text2) {
    return this.run(text2, (renderer, job) => renderer.renderSql({ text: text2, file: FILE }, job).text);
  }
  /** A generic test, whose arguments are templates too. */
  renderTest(name, given) {
    return this.run(`{{${name}}}`, (renderer, job) => {
      const render = (value) => typeof value === "string" ? renderer.renderAt({ file: FILE }, job, value) : value;
      const values2 = Object.fromEntries(Object.entries(given).map(([key, value]) => [key, render(value)]));
      const test = renderer.find("test", name, "duckdb");
      const isComplete = test?.required.every((key) => (values2[key] ?? null) !== null);
      const isKnown = (key) => ["model", "column_name", ...test?.required ?? [], ...Object.keys(test?.defaults ?? {})].includes(key);
      return test && isComplete && Object.keys(values2).every(isKnown) ? renderer.renderAt({ file: FILE }, job, test, values2) : "";
    });
  }
  run(text2, work) {
    const { macros } = this.context;
    if (this.made?.macros !== macros.all.length) {
      const files = macros.all.map(({ name, text: code }) => ({ file: name, text: code }));
      const renderer2 = new Renderer(files, this.problems, this.helpers);
      const faulty2 = this.problems.splice(0).map(({ place: place2 }) => place2?.file);
      this.made = { macros: macros.all.length, renderer: renderer2, faulty: faulty2 };
    }
    const { renderer, faulty } = this.made;
    const uses = { dependsOn: /* @__PURE__ */ new Set(), vars: /* @__PURE__ */ new Set(), environment: /* @__PURE__ */ new Set() };
    const sql = work(renderer, { dialect: "duckdb", names: this.currentNames(), uses });
    const failed = this.problems.splice(0).length > 0 || macros.calledBy([text2]).some(({ name }) => faulty.includes(name));
    return failed || sql.trim() === "" ? void 0 : { sql, reads: [...uses.dependsOn] };
  }
  currentNames() {
    const { version: version2 } = this.relations;
    if (this.names?.version === version2) return this.names;
    const [tables, sources] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    for (const table of this.relations.tables.values()) {
      const target = { id: table.id, relation: this.relations.relationOf(table) };
      if (table.source === void 0) tables.set(table.name, target);
      else sources.set(`${table.source}.${table.name}`, target);
    }
    this.names = { version: version2, tables, sources, kept: /* @__PURE__ */ new Set(), vars: this.context.vars, environment: process.env };
    return this.names;
  }
};

// runner/import/templates/later-run.ts
var UNKNOWN = "\uE00D";
var VARIABLE2 = /\uE007(\d+)\uE008/g;
function renderLaterRun({ node: node2, mentions }, first, context, relations, asks) {
  const template = templateOf(node2, first, context, (text2) => relations.mark(text2, mentions), asks);
  const vars = [];
  const marking = (helper) => ({
    takes: [1, 2, helper],
    run(values2, call2) {
      const value = HELPERS[helper]?.run(values2, call2);
      if (!value || typeof value === "boolean" || Array.isArray(value)) return value;
      const given = values2.map((each) => codeOf2(constant(each))).join(" ");
      const label = `${helper} ${String(values2[0])}`;
      return `\uE007${vars.push({ label, call: `{{${helper} ${given}}}`, value: String(value) }) - 1}\uE008`;
    }
  });
  const sql = new Rendering(relations, context).render(template)?.sql;
  const marked = new Rendering(relations, context, { var: marking("var"), env_var: marking("env_var") }).render(
    template
  )?.sql;
  const filled = (piece) => piece.replace(VARIABLE2, (_, i) => vars[Number(i)]?.value ?? "");
  const branchesOf = (text2 = UNKNOWN) => text2.split(BRANCH.start).slice(1).map((rest) => rest.split(BRANCH.end)[0]?.trim() ?? "").filter(Boolean);
  const isLive = String(branchesOf(marked).map(filled)) === String(branchesOf(sql));
  return {
    sql: sql?.includes(UNKNOWN) ? void 0 : sql,
    branches: branchesOf(isLive ? marked : sql),
    filled,
    template: (piece) => escapeText(piece).replace(VARIABLE2, (_, i) => vars[Number(i)]?.call ?? ""),
    frozen: isLive ? [] : [...new Set(vars.map(({ label }) => label))]
  };
}
function templateOf(node2, { expanded }, context, mark, asks) {
  const source2 = node2.raw_code.replace(/\r\n/g, "\n");
  const known = (jinja) => asks(jinja) ? void 0 : expanded.find((each) => each.source === jinja)?.sql;
  const pieces = splitJinja(source2);
  if (!pieces) return UNKNOWN;
  const rewriter = new Rewriter(source2, {
    ...context.around(node2.package_name, { node: node2, level: Level.Macros, incremental: true }),
    text: (text2) => escapeText(mark(text2)),
    config: () => GAP,
    expands: (block) => known(block.source) !== void 0,
    dropped: () => "",
    hole: (piece) => escapeText(known(piece.source) ?? UNKNOWN)
  });
  return withoutGaps(rewriter.body(pieces, () => void 0));
}

// runner/import/parts/history.ts
async function writeHistory({ database, output, note }, name, rows) {
  const file = `snapshots/history/${name}.parquet`;
  const path = output.place(file);
  const columns = await database.describe(rows);
  const select = (typeOf2) => `select ${columns.map(({ name: name2, type }) => `cast(${quoteName(name2)} as ${typeOf2(type)}) as ${quoteName(name2)}`).join(", ")}`;
  const stored2 = select((type) => type.replace(/\bU?HUGEINT\b/g, "DECIMAL(38,0)"));
  await database.session.run(`copy (${stored2} from ${rows}) to ${quoteText(path)} (format parquet)`);
  const readBack = `${select((type) => type)} from read_parquet(${quoteFilePath(path)}, hive_partitioning = false)`;
  if (!await database.same(rows, readBack))
    note("changed", file, "Parquet cannot hold every value of this history exactly: keep dbt's database");
  return file;
}

// runner/import/parts/branches.ts
var LATEST = String.raw`\bmax\s*\(\s*(?:\w+\.)?("[^"]+"|\w+)`;
var OR_EMPTY = /\bor\s*\(\s*select\b[^]*\)\s*(is\s+null|=\s*0)\s*$/i;
var CLAUSE = /^(select|from|join|where|having|qualify|with|union|except)$/;
var wordsOf = (sql) => codeIn(sql).map(({ word }) => word);
function candidatesFor({ branches }, jinja, columns) {
  const conditions = branches.map(conditionIn);
  const lookups = [...conditions, jinja].map(
    (text2) => new RegExp(String.raw`${LATEST}[^]{0,200}?\b(history|this)\b`, "i").exec(text2)
  );
  const column2 = lookups.find(Boolean)?.[1];
  const stated = conditions.filter((text2) => !text2.includes(UNKNOWN) && !text2.includes("\uE002"));
  const own = /* @__PURE__ */ new Set([...stated, ...stated.map(onIncoming), ...antiJoin(conditions.join("\n"), columns)]);
  const bounds = column2 === void 0 ? [] : boundsOn(column2, conditions, stated, jinja);
  return { column: column2, candidates: [...[...own].map((where) => ({ where, basis: "stated" })), ...bounds] };
}
function hasAlternatives({ branches }) {
  return branches.some((branch) => wordsOf(conditionIn(branch).replace(OR_EMPTY, "")).includes("or"));
}
function conditionIn(branch) {
  const parts = tokenize(branch).map(
    ({ kind, text: text2 }) => kind === "comment" ? " " : text2 === OWN_TABLE ? "history" : text2
  );
  return tidy(parts.join(""), 0, "").replace(/^(where|and|having|qualify)\b\s*|\s*\band$/gi, "");
}
function boundsOn(column2, conditions, stated, jinja) {
  const comparisons = conditions.flatMap((text2) => comparisonIn(text2) ?? []);
  const looksBack = conditions.some((text2) => text2.includes(UNKNOWN)) && /interval|date_?add|timedelta|date_trunc/i.test(jinja);
  const bounds = [
    ...comparisons.filter(({ right }) => stated.some((text2) => text2.endsWith(right))),
    ...looksBack ? [] : [{ operator: comparisons[0]?.operator ?? ">", right: `(select max(${column2}) from history)` }]
  ];
  const isPartial = conditions.some((text2) => {
    const words = outermost(text2.replace(OR_EMPTY, "")).map(({ word }) => word);
    return wordsOf(text2.replace(OR_EMPTY, "")).includes("or") || words.includes("and");
  });
  const isSame = comparisons.length > 0 && comparisons.every(({ left }) => left === column2.toLowerCase());
  const basis = isPartial ? "partial" : isSame ? "stated" : "guessed";
  const texts2 = bounds.flatMap(({ operator, right }) => [operator, ">="].map((each) => `${column2} ${each} ${right}`));
  return [...new Set(texts2)].map((where) => ({ where, basis }));
}
function outermost(sql) {
  let depth = 0;
  return codeIn(sql).filter(({ word }) => (depth += Number(word === "(") - Number(word === ")")) === 0);
}
function comparisonIn(condition) {
  const code = outermost(condition);
  const at = code.findIndex(({ word }) => /^>=?$/.test(word));
  const found = code[at];
  return found && { left: code[at - 1]?.word, operator: found.word, right: condition.slice(found.end).trim() };
}
function onIncoming(condition) {
  const code = codeIn(condition);
  const isQualifier = (at) => code[at + 1]?.word === "." && code[at - 1]?.word !== ".";
  const own = new Set(code.flatMap(({ word }, at) => isQualifier(at) ? [] : [word]));
  return code.reduceRight(
    (text2, { word, start, end }, at) => isQualifier(at) && !own.has(word) ? `${text2.slice(0, start)}incoming${text2.slice(end)}` : text2,
    condition
  );
}
function antiJoin(sql, columns) {
  const text2 = wordsOf(sql).join(" ");
  if (/^except select (\*|.*) from history$/.test(text2) && columns.length > 0) return [unmatched(columns, true)];
  if (/[<>]|!=|\bor\b/.test(text2) || !/\bnot exists\b|\bis null\b|\bnot in\b|\banti join\b/.test(text2)) return [];
  const alias = /\bhistory (?:as )?(?!where\b|on\b|using\b)(\w+)/.exec(text2)?.[1] ?? "history";
  const name = String.raw`("[^"]+"|\w+)`;
  const compared2 = new RegExp(String.raw`\b${alias} \. ${name} =|= ${alias} \. ${name}`, "g");
  const listed = /\bhistory (?:\w+ )*?using \( (.*?) \)|\bnot in \( select (?:distinct )?(.*?) from history \)/.exec(
    text2
  );
  const names = [
    ...[...text2.matchAll(compared2)].map(([, before, after]) => before ?? after ?? ""),
    ...(listed?.[1] ?? listed?.[2])?.split(" , ") ?? []
  ];
  const matched = [...new Set(names)].map((each) => findColumn(columns, each.replaceAll('"', "")));
  return matched.length > 0 && matched.every((each) => each !== void 0) ? [unmatched(matched, false)] : [];
}
function unmatched(columns, nullsMatch) {
  const is = nullsMatch ? "is not distinct from" : "=";
  const same = columns.map(({ name }) => `history.${quoteName(name)} ${is} incoming.${quoteName(name)}`);
  return `not exists (from history where ${same.join(" and ") || `history ${is} incoming`})`;
}
function otherDifference(first, { sql }) {
  if (sql === void 0) return void 0;
  const [opening = "", ...rest] = sql.split(BRANCH.start);
  const parts = rest.map((part) => part.split(BRANCH.end));
  const shared = [opening, ...parts.map(([, after = ""]) => after)];
  const others = between(first, shared);
  for (const [i, [branch = ""]] of parts.entries()) {
    const [own, other] = [wordsOf(branch), others?.[i] ?? ""];
    const clause = clauseAtEnd(shared.slice(0, i + 1).join("\n"));
    if (clause === "select" && own.length > 0 && !CLAUSE.test(own[0] ?? ""))
      return "dbt's later runs compute a column in another way than its first, whose SQL this has";
    if (stopsShort(other) && !isWithin(wordsOf(other), own))
      return `its query keeps \`${other.replace(/\s+/g, " ").slice(0, 80)}\`, which dbt applies only at its first run. Take that out, or it may hold new rows back`;
  }
  return void 0;
}
function between(sql, parts) {
  const code = codeIn(sql);
  const gaps = [];
  let from = 0;
  for (const [i, words] of parts.map(wordsOf).entries()) {
    const earliest = i > 0 && i === parts.length - 1 ? Math.max(from, code.length - words.length) : from;
    const standsAt = (at2) => at2 >= earliest && words.every((word, j) => code[at2 + j]?.word === word);
    const at = words.length === 0 ? earliest : code.findIndex((_, each) => standsAt(each));
    if (at < 0) return void 0;
    if (i > 0) gaps.push(at > from ? sql.slice(code[from]?.start, code[at - 1]?.end) : "");
    from = at + words.length;
  }
  return gaps;
}
function clauseAtEnd(sql) {
  let closed = 0;
  return wordsOf(sql).findLast((word) => {
    closed = Math.max(0, closed + Number(word === ")") - Number(word === "("));
    return closed === 0 && CLAUSE.test(word);
  });
}
function stopsShort(sql) {
  const text2 = wordsOf(sql).join(" ").replaceAll("1 = 1", "true");
  return /(^| )(<=?|between|limit|sample|tablesample)( |$)|\b(where|and) .*(?<![>])(=| in )|^(where|and) false\b/.test(
    text2
  );
}
function isWithin(words, all) {
  return all.reduce((found, word) => found + Number(word === words[found]), 0) === words.length;
}

// runner/import/parts/new-rows.ts
var CLOCK2 = /\b(current_timestamp|localtimestamp|get_current_timestamp|now\s*\(|random\s*\(|uuid\w*\s*\(|gen_random_uuid)/i;
var UNPROVEN = "its `where` stands for a condition of dbt's on other columns, and agrees with it on today's data";
var OTHER_VALUES = "dbt computes its new rows from a part of the input, and gets other values than from all of it";
var NO_CONDITION = "dbt's condition for new rows cannot be put as one on the model's own columns";
async function findNewRows(job, node2, key, code) {
  const found = await findCondition(job, node2, key, code);
  return { ...found, doubt: otherDifference(code.first, code.later) ?? found.doubt };
}
async function findCondition(job, node2, key, { first, later, jinja }) {
  const { database } = job;
  const built = await builtRows(job, node2);
  const hasRun = await database.session.run(`create or replace table fresh as select * from ${subquery(inDbt(job, node2, first))}`).then(() => true, unlessUnanswered);
  const rows = hasRun ? "from fresh" : built;
  const columns = rows ? await database.describe(rows) : [];
  const { column: column2, candidates } = candidatesFor(later, jinja, columns);
  const prefersAll = key.length > 0 && hasAlternatives(later);
  const fitting = [];
  for (const each of candidates.filter(({ basis }) => !(prefersAll && basis === "partial"))) {
    const query = rows && passing(subquery(rows), later.filled(each.where), subquery(rows));
    if (query && await database.describe(query).catch(unlessUnanswered)) fitting.push(each);
  }
  const order = column2 && findColumn(columns, column2.replaceAll('"', "")) ? column2 : "all";
  const histories = [
    built ?? "from fresh",
    ...["50%", "1"].map((limit) => `from fresh order by ${order} limit ${limit}`)
  ];
  const trial = hasRun && later.sql !== void 0 && await takenByDbt(job, inDbt(job, node2, later.sql), histories).catch(unlessUnanswered);
  const isClocked = column2 !== void 0 && isFilledByClock(first, column2);
  const usable = fitting.filter(({ basis }) => basis === "stated" || !isClocked);
  if (!trial) return { where: usable[0]?.where, doubt: "its condition for new rows could not be tried on dbt's data" };
  const values2 = comparable(columns, CLOCK2.test(first));
  for (const { where: where2, basis } of usable) {
    if (!await takesSame(job, trial, later.filled(where2), values2)) continue;
    const isShown = basis === "stated" || basis === "guessed" && trial.some(({ tookSome }) => tookSome);
    return { where: where2, doubt: isShown ? void 0 : UNPROVEN };
  }
  if (comparableSql(first) === comparableSql(later.sql ?? "")) return {};
  for (const { where: where2 } of key.length > 0 ? usable : [])
    if (await takesSame(job, trial, later.filled(where2), key)) return { where: where2, doubt: OTHER_VALUES };
  const where = key.length > 0 ? void 0 : usable[0]?.where;
  return { where, doubt: where === void 0 ? NO_CONDITION : OTHER_VALUES };
}
function isFilledByClock(sql, column2) {
  const name = column2.replace(/\W/g, "\\W");
  const words = codeIn(sql).map(({ word }) => word);
  return new RegExp(String.raw`(${CLOCK2.source}|\bcurrent_date|\btoday \()[^,]* ${name}( |$)`, "i").test(
    words.join(" ").replace(/ (from|where) /g, " , ")
  );
}
function unseenRows(columns, code) {
  const isClocked = ({ name, type }) => /now|current_time/i.test(code) && type.startsWith("TIMESTAMP") || isFilledByClock(code, name);
  return unmatched(
    columns.filter((column2) => !isClocked(column2)),
    true
  );
}
function inDbt({ relations }, node2, rendered) {
  const sql = withoutClosingSemicolon(relations.inDbtsNames(rendered));
  const pasted = node2.extra_ctes.map((cte) => cte.sql).join(", ");
  return pasted === "" ? sql : `with ${pasted} select * from ${subquery(sql)}`;
}
async function takenByDbt({ database }, sql, histories) {
  const trial = [];
  const all = await database.count("from fresh");
  for (const [i, query] of histories.entries()) {
    const [history, taken] = [`history_${i}`, `taken_${i}`];
    await database.session.run(`create or replace table ${history} as ${query};
      create or replace table ${taken} as with ${OWN_TABLE} as (from ${history}) from ${subquery(sql)}`);
    const count = await database.count(`from ${taken}`);
    if (await database.count(`from ${history}`) > 0)
      trial.push({ history, taken, tookSome: count > 0 && count < all });
  }
  return trial;
}
async function takesSame({ database }, trial, where, values2) {
  const select = (rows) => `select ${values2.map((value) => `cast(${value} as varchar)`).join(", ") || "1"} from ${subquery(rows)}`;
  for (const { history, taken } of trial) {
    const ours = passing("fresh", where, history);
    if (!await database.same(select(ours), select(`from ${taken}`)).catch(unlessUnanswered)) return false;
  }
  return true;
}
function comparable(columns, isVolatile) {
  return columns.filter(({ type }) => !(isVolatile && /^(TIMESTAMP|UUID)/.test(type))).map(({ name, type }) => type === "DOUBLE" ? `printf('%.9g', ${quoteName(name)})` : quoteName(name));
}

// runner/import/parts/incremental.ts
var STRATEGIES = ["default", "append", "delete+insert", "merge", "microbatch"];
var UNMATCHED = [
  "incremental_predicates",
  "predicates",
  "merge_clauses",
  "merge_on_using_columns",
  "merge_update_condition",
  "merge_insert_condition",
  "merge_update_set_expressions"
];
function collects({ resource_type: type, config: config2 }) {
  return type === "model" && config2.materialized === "incremental" && config2.full_refresh !== true;
}
async function mayBeIncremental(job, node2) {
  const { command, manifestFile } = job.project;
  if (!collects(node2) || !job.translator.asksIfIncremental(node2, node2.raw_code)) return false;
  const forced = node2.config.full_refresh;
  if (forced !== false && command?.full_refresh) return false;
  const { files, database, ownFile } = job.target;
  if (await builtRows(job, node2) === void 0)
    return !(files.get(database) === ownFile && job.database.has(node2.database));
  if (!command || forced === false) return true;
  throw new UsageError({
    message: `the manifest was written without --full-refresh, so the SQL of "${node2.name}" may give only its new rows`,
    place: { file: manifestFile },
    hint: COMPILE_HINT
  });
}
async function writeCollector(job, node2, file, query, enabled) {
  const { output, database } = job;
  const { config: config2 } = node2;
  const table = tableOf(job, node2.unique_id);
  const name = output.freeName("table", `${table.name}_history`.replace(/[^\p{L}\w-]/gu, "_"));
  const built = await builtRows(job, node2);
  const code = built ?? (query.sql && node2.compiled_code);
  const columns = code && await database.describe(code).catch(unlessUnanswered) || [];
  const key = keyOf2(node2, columns);
  const { where, doubt, frozen = "" } = await pickRows(job, node2, key, query);
  const guessed = where ?? (doubt && key.length === 0 ? escapeText(unseenRows(columns, node2.raw_code)) : void 0);
  const unmatched2 = [
    ...UNMATCHED.filter((each) => [config2[each] ?? []].flat().length > 0),
    ...STRATEGIES.includes(config2.incremental_strategy ?? "default") ? [] : [`the strategy ${config2.incremental_strategy}`]
  ];
  const remarks = [frozen, describeFrozen(unmatched2.map((what) => ({ kind: "statement", what })))].filter(Boolean);
  if (doubt) {
    const taken = where ? "those that meet its `where`" : key.length > 0 ? "all of them" : "those that it does not have yet";
    remarks.push(`It may come to differ from dbt's table: ${doubt}. Of the rows of ${query.name}, it takes ${taken}.`);
  }
  const yaml = posix6.join("snapshots", ...file.split("/").slice(1, -1), `${name}.yml`);
  const lasting = key.length > 0 ? lastingColumns(node2, columns) : [];
  output.entry(yaml, "snapshots", {
    name,
    comment: remarks.join(" "),
    relation: yamlCallOf({ ...table, name: query.name }),
    config: {
      ...!enabled && { enabled },
      tags: node2.tags,
      strategy: key.length > 0 ? "merge" : "append",
      unique_key: key.length === 1 ? key[0] : key,
      where: guessed,
      merge_exclude_columns: lasting,
      initial_history: built && await writeHistory(job, name, `(${built})`)
    }
  });
  if (enabled && remarks.length > 0) job.note("later", yaml, remarks.join(" "));
  const start = built ? `the ${plural(await database.count(built), "row")} that dbt has` : "nothing, as dbt has no table yet";
  job.note(
    "changed",
    file,
    `keeps the rows that its inputs forget, as in dbt. Its code is in ${query.file}, and the snapshot ${name} collects the rows of that, starting from ${start}`
  );
  return `{{! The code is in ${posix6.basename(query.file)}. The snapshot collects its rows, so an edit there reaches only new ones. }}
select * from {{${callOf({ ...table, name })}}}
`;
}
function keyOf2({ config: config2 }, columns) {
  if (config2.incremental_strategy === "append") return [];
  if (config2.incremental_strategy === "microbatch")
    return [`date_trunc(${quoteText(config2.batch_size ?? "day")}, ${config2.event_time})`];
  const parts = [config2.unique_key ?? []].flat().flatMap((part) => /^[\w\s",]+$/.test(part) ? part.split(",") : [part]);
  return parts.map((part) => findColumn(columns, part.trim())?.name ?? part.trim()).filter(Boolean);
}
function lastingColumns({ config: config2 }, columns) {
  if (config2.incremental_strategy !== "merge") return [];
  const [updated, excluded] = [config2.merge_update_columns, config2.merge_exclude_columns].map(
    (names) => [names ?? []].flat().map((name) => ({ name: name.replaceAll('"', "") }))
  );
  const stays = (name) => updated?.length ? !findColumn(updated, name) : findColumn(excluded ?? [], name) !== void 0;
  return columns.map(({ name }) => name).filter(stays);
}
async function pickRows(job, node2, key, { sql }) {
  const { incremental_strategy: strategy, event_time: time, batch_size: size, lookback } = node2.config;
  if (strategy === "microbatch") {
    const latest = `date_trunc(${quoteText(size ?? "day")}, (select max(${time}) from history))`;
    return { where: escapeText(`${time} >= ${latest} - interval ${lookback} ${size}`) };
  }
  if (!sql)
    return /\bis_incremental\b/.test(node2.raw_code) ? { doubt: "`dbt.is_incremental` is always false here" } : {};
  const asks = (jinja2) => job.translator.asksIfIncremental(node2, jinja2);
  if (!asks(node2.raw_code)) return {};
  const later = renderLaterRun(sql.request, sql.translation, job.laterContext, job.relations, asks);
  const { own: jinja } = job.context.macros.textBehind(node2.raw_code, node2.package_name);
  const quoted2 = key.map((part) => /^\w+ [\w ]+$/.test(part) ? quoteName(part) : part);
  const { where, doubt } = await findNewRows(job, node2, quoted2, { first: sql.translation.sql, later, jinja });
  const frozen = describeFrozen(where === void 0 ? [] : later.frozen.map((what) => ({ kind: "value", what })));
  return { where: where && later.template(where), doubt, frozen };
}

// runner/import/parts/snapshots.ts
var OWN_COLUMNS = ["dbt_scd_id", "dbt_updated_at", "dbt_valid_from", "dbt_valid_to"];
function unsupportedSnapshot({ config: config2 }) {
  if (config2.hard_deletes === "new_record") return "a snapshot here has no `hard_deletes: new_record`";
  return ["timestamp", "check"].includes(config2.strategy ?? "") ? void 0 : `a snapshot here has no strategy ${config2.strategy}`;
}
async function writeSnapshot(job, request, translation, enabled) {
  const { output } = job;
  const { node: node2 } = request;
  const { config: config2 } = node2;
  const table = tableOf(job, node2.unique_id);
  const writeView = (name2, text3) => {
    const file2 = fileOf(job, node2, "model", name2);
    output.write(file2, `{{config materialized="view"}}

${text3}`);
    return file2;
  };
  const [parent] = translation.reads.map((id) => tableOf(job, id));
  const hasOurNames = job.entries.get(parent?.id ?? "")?.columns?.some(({ name: name2 }) => findColumn(PROVENANCE_COLUMNS, name2));
  const isWhole = !(parent?.source && hasOurNames) && parent && translation.text.trim().replace(/\s+/g, " ").replace(/^select \* from /i, "") === `{{${callOf(parent)}}}`;
  const query = isWhole ? parent : { ...table, name: output.freeName("table", `${table.name}_query`) };
  if (!isWhole) {
    const view2 = writeView(query.name, translation.text);
    noteTranslation(job, request, view2, translation);
    if (!enabled) output.entry(besideFile(view2), "models", { name: query.name, config: { enabled } });
  }
  const renamed = OWN_COLUMNS.map((name2) => [name2, config2.snapshot_meta_column_names[name2] ?? name2]).filter(
    ([a, b]) => a !== b
  );
  const current = config2.dbt_valid_to_current;
  const isDressed = Boolean(current) || renamed.length > 0;
  const name = isDressed ? output.freeName("table", `${table.name}_versions`) : table.name;
  const renaming = (pairs, from) => pairs.length === 0 ? from : `(select * rename (${pairs.map((pair) => pair.map((each) => quoteName(each)).join(" as ")).join(", ")}) from ${from})`;
  const ending = (helper, from) => current ? `(select * replace (${helper}(dbt_valid_to, ${current}) as dbt_valid_to) from ${from})` : from;
  const built = await builtRows(job, node2);
  let history;
  if (built) {
    const all = ending(
      "nullif",
      renaming(
        renamed.map((pair) => pair.toReversed()),
        `(${built})`
      )
    );
    const { rows, closed } = await withOneOpenRow(job, node2, all);
    history = await writeHistory(job, name, rows);
    if (closed > 0)
      job.note(
        "changed",
        history,
        `closes ${plural(closed, "row")} that dbt left open beside a later one of the same key`
      );
    job.note("changed", history, `holds dbt's history of ${table.name}, which the first build takes over`);
  } else
    job.note(
      "changed",
      name,
      "dbt's database has no table for this snapshot, so its history starts at the first build"
    );
  const file = newPath(job.project, "snapshot", node2.package_name, node2.original_file_path).replace(/\.\w+$/, ".yml");
  if (enabled) await noteRepeats(job, node2, isWhole ? file : fileOf(job, node2, "model", query.name));
  const entry = isDressed ? output.entry(file, "snapshots", { name }) : describeTable(job, node2, "snapshots", file);
  entry.relation = yamlCallOf(query);
  entry.config = {
    ...!enabled && { enabled },
    tags: node2.tags,
    unique_key: config2.unique_key,
    strategy: config2.strategy,
    updated_at: config2.updated_at,
    check_cols: config2.strategy === "check" ? config2.check_cols : void 0,
    hard_deletes: config2.hard_deletes === "invalidate" || config2.invalidate_hard_deletes ? "invalidate" : void 0,
    initial_history: history
  };
  if (!isDressed) return entry;
  const text2 = escapeText(renaming(renamed, ending("coalesce", "\0")).slice(1, -1));
  const view = writeView(table.name, `${text2.replace("\0", () => `{{${callOf({ ...table, name })}}}`)}
`);
  job.note("changed", view, `shows the snapshot ${name} with the names and the open end that dbt gave its columns`);
  return describeTable(job, node2, "models", besideFile(view));
}
async function noteRepeats(job, node2, file) {
  const key = keyOf3(node2);
  const query = `select concat_ws(', ', ${key}) as example, count(*) over () as keys
    from ${subquery(withoutClosingSemicolon(node2.compiled_code ?? ""))} group by ${key} having count(*) > 1 order by all limit 1`;
  const [found] = await job.database.session.rows(query).catch(unlessUnanswered) ?? [];
  if (!found) return;
  const keep = `qualify row_number() over (partition by ${key} order by ${node2.config.updated_at ?? "\u2026"} desc) = 1`;
  const repeats = `${plural(Number(found.keys), "repeated key")}, such as ${key} = ${String(found.example)}`;
  job.note(
    "fails",
    file,
    `the snapshot's query has ${repeats}. Give it a key that tells its rows apart, or a query with one row for each key, as \`${keep}\` leaves`
  );
}
function keyOf3({ config: config2 }) {
  return [config2.unique_key ?? []].flat().join(", ");
}
async function withOneOpenRow(job, node2, rows) {
  const next = `lead(dbt_valid_from) over (partition by ${keyOf3(node2)}, dbt_valid_to is null order by dbt_valid_from, dbt_scd_id)`;
  const closed = await job.database.count(`from ${rows} qualify dbt_valid_to is null and ${next} is not null`).catch(unlessUnanswered);
  return closed ? { rows: `(select * replace (coalesce(dbt_valid_to, ${next}) as dbt_valid_to) from ${rows})`, closed } : { rows, closed: 0 };
}

// runner/import/parts/models.ts
var isModel = (node2) => node2.resource_type === "model";
var isIncremental = (node2) => node2.config.materialized === "incremental";
var hasConfigTag = (node2) => isIncremental(node2) || /\{\{-?\s*config\s*\(/.test(node2.raw_code);
async function carryModels(job) {
  const nodes = nodesOf(job.project.manifest, "model", "snapshot");
  const treeFor = (models) => new Folders(
    job.project,
    models.filter((node2) => isModel(node2) && (node2.language === "sql" || collects(node2))).map((node2) => fileOf(job, node2, "model"))
  );
  const planned = treeFor(nodes);
  const drafts = /* @__PURE__ */ new Map();
  for (const node2 of nodes) {
    const draft = await draftOf(job, node2, planned);
    if (typeof draft !== "string") drafts.set(node2, draft);
    else await leaveOut(job, node2, draft);
  }
  const lacking = findBlocked(job, drafts);
  const queries = /* @__PURE__ */ new Map();
  for (const [node2, draft] of drafts) {
    const blocker = lacking.get(node2.unique_id);
    const enabled = blocker === void 0;
    const query = { ...draft, file: fileOf(job, node2, "model", draft.name).replace(/sql$/, draft.sql ? "sql" : "py") };
    const entry = !isModel(node2) && draft.sql ? await writeSnapshot(job, draft.sql.request, draft.sql.translation, enabled) : await writeModel(job, node2, query, planned, enabled);
    if (blocker === void 0) {
      job.entries.set(node2.unique_id, entry);
      queries.set(node2.unique_id, query);
    } else {
      entry.config = { enabled, ...entry.config };
      const subject = isModel(node2) ? query.file : entry.name;
      job.note("left_out", subject, `written with \`enabled: false\`, for want of ${labelOf(tableOf(job, blocker))}`);
    }
  }
  for (const node2 of drafts.keys()) addConstraints(job, node2);
  return { folders: treeFor([...drafts.keys()]), queries };
}
async function draftOf(job, node2, folders) {
  if (!isCompiled(node2)) return "dbt did not compile it";
  const unsupported = isModel(node2) ? void 0 : unsupportedSnapshot(node2);
  if (unsupported !== void 0) return unsupported;
  const table = tableOf(job, node2.unique_id);
  const name = collects(node2) ? job.output.freeName("table", `${table.name}_query`) : table.name;
  if (node2.language !== "sql")
    return { name, reads: node2.depends_on.nodes.map((id) => job.relations.tables.get(id)?.id ?? id) };
  const tag2 = isModel(node2) && hasConfigTag(node2) ? configTag(ownConfig(job, node2, folders, name)) : "";
  const config2 = [tag2, collects(node2) ? "" : commentOn(droppedHooks(node2)).trimEnd()].filter(Boolean).join("\n");
  const request = {
    ...await requestFor(job, node2, table.name, config2),
    mayBeIncremental: await mayBeIncremental(job, node2)
  };
  const translation = job.translator.translate(request);
  if (translation) await checkWasBuilt(job, node2, translation.lost);
  if (translation?.reads.includes(node2.unique_id)) return "it reads its own table";
  if (translation) return { name, reads: translation.reads, sql: { request, translation } };
  return request.mayBeIncremental ? "its SQL for a full build cannot be told from what dbt compiled" : "its SQL is empty, or cannot be written as a template";
}
async function leaveOut(job, node2, why) {
  const rows = isCompiled(node2) ? await builtRows(job, node2) : void 0;
  try {
    if (rows !== void 0) return await keepAsStored(job, node2, rows, why);
  } catch (error) {
    reasonOf(error);
  }
  job.note("left_out", node2.original_file_path, why);
}
function findBlocked({ entries }, drafts) {
  const written = new Set([...drafts.keys()].map((node2) => node2.unique_id));
  const blocked = /* @__PURE__ */ new Map();
  const causeOf = (read) => written.has(read) || entries.has(read) ? blocked.get(read) : read;
  for (let before = -1; before < blocked.size; ) {
    before = blocked.size;
    for (const [{ unique_id: id }, { reads }] of drafts) {
      const cause = reads.map(causeOf).find(Boolean);
      if (cause !== void 0 && !blocked.has(id)) blocked.set(id, cause);
    }
  }
  return blocked;
}
function ownConfig(job, node2, folders, name) {
  const inherited = folders.inherited(fileOf(job, node2, "model", name));
  const materialized = isIncremental(node2) ? "incremental" : materializationOf(node2.config.materialized);
  const stated = materialized !== inherited.materialized || hasConfigTag(node2) && /\bmaterialized\s*=/.test(node2.raw_code);
  const isCsv = node2.config.materialized === "external" && /\.csv$/i.test(String(node2.config.location));
  return compact({
    materialized: stated ? materialized : void 0,
    tags: node2.tags.filter((tag2) => !inherited.tags.includes(tag2)),
    export: isCsv ? "csv" : void 0
  });
}
async function writeModel(job, node2, query, folders, enabled) {
  const { output, incremental } = job;
  const { materialized, contract } = node2.config;
  const file = collects(node2) ? fileOf(job, node2, "model") : query.file;
  const python = query.sql ? void 0 : { tags: node2.tags, ...await writePython(job, node2, query.file) };
  if (query.sql) await writeSql(job, query.file, query.sql.request, query.sql.translation);
  if (query.sql && isIncremental(node2)) incremental.set(query.file, collects(node2) ? "query" : "model");
  if (collects(node2)) {
    const sql = await writeCollector(job, node2, file, query, enabled);
    output.write(file, `${configTag(ownConfig(job, node2, folders))}
${commentOn(droppedHooks(node2))}
${sql}`);
    incremental.set(file, "copy");
    const config2 = { ...!enabled && { enabled }, ...python };
    output.entry(besideFile(file), "models", { name: query.name, config: config2 });
  }
  const { name } = tableOf(job, node2.unique_id);
  if (materialized === "external")
    job.note("later", file, "was external, and is a table in the warehouse. Nothing writes the file that dbt wrote");
  else if (!["table", "view", "ephemeral", "incremental"].includes(materialized))
    job.note("changed", file, `was a ${materialized}, and is a table`);
  if (name !== node2.alias) job.note("changed", file, `its table is named ${name}, and not ${node2.alias}`);
  const entry = describeTable(job, node2, "models", besideFile(file));
  const own = python ?? (!hasConfigTag(node2) && ownConfig(job, node2, folders));
  entry.config = { ...!collects(node2) && own, contract: contract?.enforced ? { enforced: true } : void 0 };
  return entry;
}
async function writeSql(job, file, request, translation) {
  const wrapped = await repeatsNames(job, withoutClosingSemicolon(request.node.compiled_code ?? ""));
  job.output.write(
    file,
    wrapped ? `select * from (
${withoutClosingSemicolon(translation.text).trimEnd()}
)
` : translation.text
  );
  if (wrapped) job.note("changed", file, "is wrapped in `select *`, which numbers the columns of one name as dbt does");
  noteTranslation(job, request, file, translation);
}
async function repeatsNames({ database }, sql) {
  const columns = await database.describe(sql).catch(unlessUnanswered);
  return new Set(columns?.map(({ name }) => name.toLowerCase())).size < (columns?.length ?? 0);
}

// runner/import/parts/seeds.ts
import { existsSync as existsSync12, readFileSync as readFileSync9 } from "node:fs";
import { join as join13, resolve as resolve6 } from "node:path";
var NULLS = ["null", "NULL", "Null"];
var FORMS = [
  ["integer", String.raw`[-+]?\d+(\.0*)?`],
  ["double", String.raw`[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?`],
  ["date", String.raw`\d{4}-\d\d?-\d\d?`],
  ["timestamp", String.raw`\d{4}-\d\d?-\d\d? \d\d?:\d\d:\d\d`],
  ["timestamp", String.raw`\d{4}-\d\d-\d\dT\d\d(:\d\d(:\d\d(\.\d+)?)?)?(Z|[-+]\d\d(:?\d\d)?)?`],
  ["boolean", "true|false"]
];
async function carrySeed(job, node2) {
  const { output, database } = job;
  let rows;
  try {
    rows = await seedRows(job, node2);
  } catch (error) {
    return job.note("left_out", node2.original_file_path, `it does not load as dbt loads a seed: ${reasonOf(error)}`);
  }
  const columns = await database.describe(rows);
  const odd = columns.filter(({ type }) => parseType(type) === void 0);
  const casts = odd.map(({ name: name2, type }) => `cast(${quoteName(name2)} as ${type}) as ${quoteName(name2)}`);
  const select = odd.length === 0 ? "select *" : `select * replace (${casts.join(", ")})`;
  const types = columns.map((column2) => [column2.name, odd.includes(column2) ? "varchar" : column2.type.toLowerCase()]);
  const copy = await readableCopy(
    job,
    node2,
    { rows, select },
    { column_types: Object.fromEntries(types), trim: false }
  );
  if (!copy) return keepAsStored(job, node2, rows, "its values cannot be read from a seed here");
  const table = tableOf(job, node2.unique_id);
  const name = odd.length === 0 ? table.name : output.freeName("table", `${table.name}_csv`);
  const file = fileOf(job, node2, "seed", name);
  output.copy(copy.path, file);
  if (copy.path === seedPath(job, node2)) job.seedFiles.set(copy.path, join13(output.root, file));
  else job.note("changed", file, "is written anew, since the old file would not read here as it does in dbt");
  const config2 = { tags: node2.tags, ...copy.options };
  if (odd.length === 0)
    job.entries.set(node2.unique_id, Object.assign(describeTable(job, node2, "seeds", besideFile(file)), { config: config2 }));
  else {
    const view = fileOf(job, node2, "model");
    output.entry(besideFile(file), "seeds", { name, config: config2 });
    output.write(
      view,
      `{{config materialized="view"}}

${escapeText(select)}
from {{${callOf({ ...table, name })}}}
`
    );
    job.entries.set(node2.unique_id, describeTable(job, node2, "models", besideFile(view)));
    job.note("changed", view, `is a view of ${file}, since a seed here cannot have the type ${odd[0]?.type}`);
  }
  const built = await builtRows(job, node2);
  if (built !== void 0 && !await database.same(rows, built))
    job.note("changed", file, "dbt's table has other rows: the file is newer, or a hook changed them");
}
async function readableCopy(job, node2, wanted, plain) {
  const own = seedPath(job, node2);
  const { delimiter } = node2.config;
  const words = new Set(readFileSync9(own, "utf8").match(/\bnull\b/gi));
  const nulls = NULLS.filter((word) => words.has(word));
  const stated = { ...plain, ...delimiter !== "," && { delimiter }, ...nulls.length > 0 && { null_values: nulls } };
  const asItIs = await readingOf(job, own, wanted, stated);
  if (asItIs) return { path: own, options: asItIs };
  const path = join13(job.scratch, "seed.csv");
  for (const word of ["", "null"]) {
    await job.database.session.run(
      `copy (${wanted.rows}) to ${quoteText(path)} (format csv, header, nullstr '${word}')`
    );
    const options = await readingOf(job, path, wanted, { ...plain, ...word !== "" && { null_values: [word] } });
    if (options) return { path, options };
  }
  return void 0;
}
function seedPath({ project }, node2) {
  const path = oldPath(project, node2.package_name, node2.original_file_path);
  return existsSync12(path) || !node2.root_path ? path : resolve6(node2.root_path, node2.original_file_path);
}
async function seedRows(job, node2) {
  const { database } = job;
  const built = await builtRows(job, node2);
  if (built !== void 0 && node2.config.fast === false) return built;
  const [path, delimiter] = [quoteFilePath(seedPath(job, node2)), quoteText(node2.config.delimiter)];
  const texts2 = `from read_csv(${path}, header = true, all_varchar = true, hive_partitioning = false, delim = ${delimiter}, quote = '"', escape = '"')`;
  const load = async (columns, nulls) => {
    const table = quoteName(job.output.freeName("scratch", node2.unique_id));
    await database.session.run(
      `create table ${table} (${columns.map(({ name, type }) => `${quoteName(name)} ${type}`).join(", ")});
       copy ${table} from ${path} (format csv, header, delimiter ${delimiter}, nullstr [${["", ...nulls].map((each) => quoteText(each)).join(", ")}])`
    );
    return `select * from ${table}`;
  };
  const names = (await database.describe(texts2)).map(({ name }) => name);
  const stored2 = built === void 0 ? [] : await database.describe(built);
  const asStored = (nulls) => load(stored2, nulls).catch((error) => void reasonOf(error));
  const fits = String(stored2.map(({ name }) => name.trim())).toLowerCase() === String(names).toLowerCase();
  const rows = fits ? await asStored(NULLS) : void 0;
  if (built === void 0 || rows === void 0) return load(await inferColumns(job, node2, texts2, names), NULLS);
  if (await database.same(rows, built)) return rows;
  const worded = await asStored([]);
  if (worded !== void 0 && await database.same(worded, built)) return worded;
  return load(await inferColumns(job, node2, texts2, names), NULLS);
}
async function inferColumns({ database }, node2, texts2, names) {
  const choices = names.map((name, i) => {
    const text2 = `trim(${quoteName(name)})`;
    const cases = FORMS.map(([type, form]) => {
      const fits = `regexp_full_match(${text2}, '${form}', 'i') and try_cast(${text2} as ${type === "integer" ? "double" : type}) is not null`;
      return `when coalesce(bool_and(${fits}) filter (lower(${text2}) not in ('', 'null')), true) then '${type}'`;
    });
    return `case ${cases.join(" ")} else 'varchar' end as type_${i}`;
  });
  const [types] = await database.session.rows(`select ${choices.join(", ")} ${texts2}`);
  const declared = new Map(Object.entries(node2.config.column_types));
  return names.map((name, i) => ({ name, type: declared.get(name) ?? String(types?.[`type_${i}`]) }));
}
async function readingOf(job, path, { rows, select }, least) {
  const strict = { header_line: 1, total_line: "keep", decimal_mark: "." };
  for (const settings of [least, { delimiter: ",", ...least, ...strict }]) {
    const options = safeParse(object(seedEntries), settings);
    if (!options.success) return void 0;
    try {
      const read = await readSeed({ path, file: path, options: options.output }, job);
      if (read.warnings.length === 0 && await job.database.same(rows, `${select} from ${subquery(read.sql)}`))
        return options.output;
    } catch (error) {
      if (!(error instanceof TaxiError)) reasonOf(error);
    }
  }
  return void 0;
}

// runner/import/parts/unit-tests.ts
async function carryUnitTests(job, queries) {
  const names = /* @__PURE__ */ new Map();
  for (const test of Object.values(job.project.manifest.unit_tests)) {
    const [id = ""] = test.depends_on.nodes;
    const translation = queries.get(id)?.sql?.translation;
    const keys = translation ? await keysOf2(job, test, id, translation).catch(
      (error) => `its rows cannot be read: ${reasonOf(error)}`
    ) : "its model is left out";
    if (typeof keys === "string") {
      job.note("left_out", `unit test ${test.name}`, keys);
      continue;
    }
    const name = job.output.freeName("unit test", test.name);
    names.set(test.unique_id, name);
    job.output.entry(yamlFileOf(job, test.package_name, test.original_file_path), "unit_tests", {
      name,
      description: test.description,
      model: queries.get(id)?.name,
      config: { tags: test.config.tags },
      ...keys
    });
  }
  return names;
}
async function keysOf2(job, test, id, translation) {
  const node2 = job.project.manifest.nodes[id];
  const { is_incremental: incremental, ...macros } = test.overrides.macros;
  if (!node2 || incremental) return "it tests the branch of is_incremental(), which is gone";
  const carried2 = job.context.macros.calledBy([translation.text]);
  const templates = [translation.text, ...carried2.map(({ text: text2 }) => text2)].join("\n");
  const lost = job.translator.withMacros(node2, translation.lost);
  const frozen = [
    ...namesRead(lost).flatMap(
      ({ helper, name }) => name in test.overrides[helper === "var" ? "vars" : "env_vars"] ? [name] : []
    ),
    ...Object.keys(macros).filter((name) => lost.includes(name.replace(/.*\./, "")) || /^target\b/.test(name))
  ];
  if (frozen.length > 0) return `it overrides ${frozen[0]}, which is expanded in its model`;
  const ours = Object.entries(macros).flatMap(([name, value]) => {
    const macro = job.context.macros.carried(name, node2.package_name);
    return macro && carried2.includes(macro) ? [[macro.name, value ?? "null"]] : [];
  });
  if (ours.some(([, value]) => typeof value === "object")) return "it overrides a macro with a list or a mapping";
  const vars = Object.entries(test.overrides.vars).filter(([name]) => templates.includes(`var ${quoted(name)}`));
  const environment = Object.entries(test.overrides.env_vars).map(([name, value]) => [name, String(value)]);
  const given = [];
  for (const fixture2 of test.given) {
    const table = tableIn(job, node2, fixture2.input);
    if (table && translation.reads.includes(table.id))
      given.push({ input: yamlCallOf(table), rows: await rowsOf(job, fixture2) });
  }
  return {
    overrides: compact({
      macros: Object.fromEntries(ours),
      vars: Object.fromEntries(vars),
      env_vars: Object.fromEntries(environment)
    }),
    given,
    expect: { rows: await rowsOf(job, test.expect) }
  };
}
async function rowsOf({ database }, { format, rows }) {
  return format === "sql" && typeof rows === "string" ? database.session.rows(withoutClosingSemicolon(rows)) : rows;
}

// runner/import/sources/sources.ts
async function carrySources(job) {
  const { manifest } = job.project;
  const sources = Object.values(manifest.sources);
  for (const source2 of sources.filter((each) => !becomesRef(job, each))) await carrySource(job, source2);
  const read = new Set(nodesOf(manifest, "model", "snapshot").flatMap((node2) => node2.depends_on.nodes));
  const { database, files, ownFile } = job.target;
  const inOwnFile = sources.filter(
    (each) => each.database === database && !isExternal(each) && tableOf(job, each.unique_id).id === each.unique_id
  );
  const [lacking, file] = [inOwnFile.find((each) => read.has(each.unique_id)), files.get(database)];
  if (lacking && !job.database.has(database)) {
    throw new UsageError({
      message: `source ${lacking.source_name}.${lacking.name} is a table, and ${file === void 0 ? "dbt's profile names no DuckDB file" : `${file} does not exist`}`,
      hint: "Name a DuckDB file that holds the sources with --database."
    });
  }
  if (lacking && file !== void 0 && file !== ownFile) {
    const message = "was named with --database, and the sources read it. If it is a copy, they never get new rows: give them the `files.folder` and `files.match` of the file that your loader fills";
    job.note("later", fromProject(job, file), message);
  }
}
function isExternal({ relation_name: spelled }) {
  return /^\s*'|\(/.test(spelled.replace(/"[^"]*"/g, ""));
}
function whereIs(source2) {
  return isExternal(source2) ? source2.relation_name : [source2.database, source2.schema, source2.identifier];
}
function becomesRef(job, source2) {
  const [writer, label] = [writerOf(job, whereIs(source2)), labelOf(tableOf(job, source2.unique_id))];
  if (!writer) return false;
  const table = tableOf(job, writer.unique_id);
  if (isBuiltFrom(job, writer, source2.unique_id)) {
    job.note(
      "later",
      label,
      `is dbt's table of ${table.name}, which is built from it. Here it changes only when dbt runs`
    );
    return false;
  }
  job.relations.alias(source2.unique_id, source2.relation_name, table);
  job.note("reads", label, `is the ${writer.resource_type} ${table.name}, so it has become a ref`);
  if ("freshness" in freshnessOf(source2)) job.note("left_out", label, "its freshness, which only a source has");
  return true;
}
async function carrySource(job, source2) {
  const table = tableOf(job, source2.unique_id);
  const typed = Object.values(source2.columns).map((column2) => ({
    ...columnEntry(column2),
    data_type: column2.data_type
  }));
  const origin = await findOrigin(job, table, whereIs(source2), typed);
  if (!origin) return;
  const { source_name: name, source_description: about, description, tags } = source2;
  const documented = Object.values(source2.columns).map(columnEntry);
  const freshness = freshnessOf(source2);
  const vars = namesRead(JSON.stringify(source2.unrendered_config.meta ?? "").replaceAll('\\"', '"'));
  const frozen = describeFrozen(vars.map((each) => ({ kind: "value", what: `${each.helper} ${each.name}` })));
  let file = yamlFileOf(job, source2.package_name, source2.original_file_path);
  if ("keys" in origin) {
    const { keys } = origin;
    const columns = describeColumns(keys.columns, documented);
    const entry = {
      name: table.name,
      comment: frozen,
      description,
      tags,
      ...freshness,
      data_tests: [],
      ...keys,
      columns
    };
    job.output.entry(file, "sources", { name, description: about, tables: [] }).tables?.push(entry);
    job.entries.set(source2.unique_id, entry);
    job.note("reads", labelOf(table), origin.reads);
  } else {
    const written = await writeReader(job, table, origin, frozen);
    file = written.file;
    Object.assign(written.entry, { description, config: { tags }, data_tests: [], columns: documented });
    if ("freshness" in freshness) job.note("left_out", labelOf(table), "its freshness, which only a source has");
  }
  if (frozen) job.note("later", file, `where ${labelOf(table)} is read. ${frozen}`);
  const loader = isExternal(source2) ? void 0 : loaderOf(job, source2);
  if (loader)
    job.note(
      "later",
      labelOf(table),
      `is filled by dbt's ${loader}, which does not run here. Until something else fills it, it has no new rows`
    );
}
function loaderOf({ project }, source2) {
  const { plugin } = { ...source2.source_meta, ...source2.meta, ...source2.config, ...mappingAt(source2.config, "meta") };
  if (typeof plugin === "string") return `plugin ${plugin}`;
  const name = source2.identifier.replace(/[^\p{L}\p{N}_]/gu, "\\W");
  const writes = new RegExp(
    String.raw`\b(create\s+(or\s+replace\s+)?table(\s+if\s+not\s+exists)?|(insert|merge)\s+into|copy)\s+([\w"]+\.|\{\{[^}]*)*["']?${name}\b`,
    "i"
  );
  const { manifest } = project;
  const hooks2 = [
    ...nodesOf(manifest, "operation").map((node2) => node2.compiled_code ?? node2.raw_code),
    ...nodesOf(manifest, "model").flatMap(
      ({ config: config2 }) => [...config2["pre-hook"], ...config2["post-hook"]].map((hook) => hook.sql)
    )
  ];
  if (hooks2.some((sql) => writes.test(sql))) return "hook";
  const macro = Object.values(manifest.macros).find(
    (each) => each.package_name === project.name && writes.test(each.macro_sql)
  );
  return macro && `macro ${macro.name}`;
}
function freshnessOf({ freshness, loaded_at_field: field }) {
  const limits = ["warn_after", "error_after"].filter((key) => freshness?.[key]?.count);
  if (!field || limits.length === 0) return { loaded_at_field: field };
  const ages = Object.fromEntries(limits.map((key) => [key, freshness?.[key]]));
  return { loaded_at_field: field, freshness: compact({ ...ages, filter: freshness?.filter }) };
}

// runner/import/templates/align.ts
var HOLE = /\uE003(\d+)\uE004/g;
var holeMark = (index) => `\uE003${index}\uE004`;
var MOST_STEPS = 2e4;
var squeeze = (text2) => text2.replace(/\s+/g, "").replace(/[A-Z]/g, (letter) => letter.toLowerCase());
function fillHoles(rendered, expected) {
  const parts = rendered.split(HOLE);
  const fixed = parts.filter((_, i) => i % 2 === 0);
  const offsets = [...expected.matchAll(/\S/g)].map(({ index }) => index);
  const wanted = fixed.map(squeeze);
  const whole = squeeze(expected);
  const splitsWord = (at) => /^\w\w$/.test(expected.slice((offsets[at] ?? 0) - 1, (offsets[at] ?? 0) + 1));
  const isLikely = (index, from, at) => isBalanced(whole.slice(from, at)) && !(/^\s/.test(fixed[index] ?? "") && splitsWord(at)) && !(/\s$/.test(fixed[index] ?? "") && splitsWord(at + (wanted[index]?.length ?? 0)));
  const starts = place(wanted, whole, isLikely) ?? place(wanted, whole);
  if (!starts) return void 0;
  const fills = /* @__PURE__ */ new Map();
  for (const [i, before] of fixed.slice(0, -1).entries()) {
    const [from, to] = [(starts[i] ?? 0) + (wanted[i]?.length ?? 0), starts[i + 1] ?? 0];
    const text2 = expected.slice((offsets[from - 1] ?? -1) + 1, offsets[to] ?? expected.length);
    const indent = /^[ \t]*/.exec(before.slice(before.lastIndexOf("\n") + 1))?.[0] ?? "";
    const left = /^\s/.test(text2) && !/[\s(]$/.test(before) ? " " : "";
    const right = /\s$/.test(text2) && /^[^\s,)]/.test(fixed[i + 1] ?? "") ? " " : "";
    const hole = Number(parts[2 * i + 1]);
    fills.set(hole, [...fills.get(hole) ?? [], left + tidy(text2, 0, indent) + right]);
  }
  return fills;
}
function place(parts, whole, isLikely) {
  const [first = "", last = ""] = [parts[0], parts.at(-1)];
  if (!whole.startsWith(first) || !whole.endsWith(last)) return void 0;
  let steps = 0;
  const search = (index, from) => {
    const part = parts[index];
    if (part === void 0) return from === whole.length ? [] : void 0;
    const isLast = index === parts.length - 1;
    const earliest = isLast ? Math.max(from, whole.length - part.length) : from;
    for (let at = whole.indexOf(part, earliest); at >= 0; at = at < whole.length ? whole.indexOf(part, at + 1) : -1) {
      if (isLikely && ++steps > MOST_STEPS) return void 0;
      if (isLikely && !isLikely(index, from, at)) continue;
      const rest2 = search(index + 1, at + part.length);
      if (rest2 || !isLikely) return rest2 && [at, ...rest2];
    }
    return void 0;
  };
  const rest = search(1, first.length);
  return rest && [0, ...rest];
}
function isBalanced(sql) {
  const tokens = tokenize(sql);
  const count = (bracket) => tokens.filter(({ text: text2 }) => text2 === bracket).length;
  return !tokens.at(-1)?.unclosed && count("(") === count(")");
}

// runner/import/templates/translate.ts
var CONFIG = "\uE006";
var HOLE_AT_GAP = new RegExp(`${HOLE.source}\\s*${GAP}|${GAP}\\s*${HOLE.source}`);
var Translator = class {
  constructor(project, relations, context) {
    this.project = project;
    this.relations = relations;
    this.context = context;
    this.rendering = new Rendering(relations, context);
  }
  project;
  relations;
  context;
  rendering;
  /** Undefined if no template could be made that passes the check. */
  translate(request) {
    const { node: node2, mentions, mayBeIncremental: mayBeIncremental2 } = request;
    const source2 = node2.raw_code.replace(/\r\n/g, "\n");
    const expected = this.relations.mark(compiledSql(node2), mentions);
    const pieces = splitJinja(source2);
    for (const level of pieces ? [Level.Macros, Level.Blocks, Level.Vars, Level.Refs] : []) {
      for (const incremental of mayBeIncremental2 ? [true, false] : [false]) {
        const found = this.attempt(request, { node: node2, level, incremental }, pieces ?? [], expected);
        if (found && !(mayBeIncremental2 && this.asksIfIncremental(node2, found.lost))) return found;
      }
    }
    const whole = mayBeIncremental2 ? void 0 : this.expand(request, compiledSql(node2), source2);
    return whole && { ...whole, expanded: [{ source: "the whole query" }] };
  }
  /** The SQL as it is, with the refs put back. `jinja` is what it came from. */
  expand(request, sql, jinja = "") {
    const expected = this.relations.mark(sql, request.mentions);
    const frozen = this.frozenIn(request, jinja);
    const made = this.finish(request, commentOn(frozen, request.guard) + escapeText(tidy(expected, 1)), expected);
    return made && { ...made, expanded: [], lost: jinja, frozen };
  }
  /** A value in YAML, if all of its Jinja can be carried over. Nothing checks it here. */
  translateText(node2, source2) {
    const rules = { text: escapeText, hole: refuse, dropped: refuse, config: refuse, expands: () => false };
    const rewriter = new Rewriter(source2, { ...this.context.around(node2.package_name), ...rules });
    return attempt(() => rewriter.body(splitJinja(source2) ?? refuse(), () => void 0).replaceAll(GAP, ""));
  }
  /** The text of some Jinja and of all the macros that it calls. */
  withMacros(node2, jinja) {
    return this.context.macros.textBehind(jinja, node2.package_name).all;
  }
  asksIfIncremental(node2, jinja) {
    return /\bis_incremental\s*\(/.test(this.withMacros(node2, jinja));
  }
  frozenIn({ node: node2, queried }, jinja) {
    const { own, all } = this.context.macros.textBehind(jinja, node2.package_name);
    return frozenIn(this.project, own, all, queried);
  }
  /** `sql` is what stands in its place. A statement has none. */
  frozenAt(request, piece, pieces, sql) {
    const jinja = withFeeders(piece.source, pieces);
    const isSilent = !sql?.trim();
    const runs = /\b(run_query|statement|adapter\.\w+)\s*\(/.test(this.withMacros(request.node, piece.source));
    if (isSilent && runs && hasEffect(this.withMacros(request.node, jinja)))
      return [{ kind: "statement", what: "a statement that dbt ran here" }];
    if (isSilent && raises(this.context.macros.textBehind(piece.source, request.node.package_name).own))
      return [{ kind: "statement", what: "a check that dbt made here" }];
    return sql === void 0 ? [] : this.frozenIn(request, jinja);
  }
  attempt(request, attempt2, pieces, expected) {
    const expanded = /* @__PURE__ */ new Set();
    const numbered = [];
    for (; ; ) {
      const draft = this.draft(request, attempt2, pieces, expanded, numbered);
      const rendered = this.rendering.render(withoutGaps(withoutMarks(draft.template).replace(CONFIG, GAP)));
      const fills = rendered && fillHoles(rendered.sql, expected.replace(/;\s*$/, ""));
      if (!fills) return void 0;
      const kept = attempt2.incremental ? this.draft(request, { ...attempt2, incremental: false }, pieces, expanded, numbered) : draft;
      if (request.mayBeIncremental && this.mayHideBranch(kept)) return void 0;
      const unsettled = [...draft.holes, ...kept.holes].filter(
        ([hole]) => new Set(fills.get(hole)?.map((sql) => comparableSql(sql))).size !== 1
      );
      if (unsettled.length > 0) {
        const before = expanded.size;
        for (const [, { within }] of unsettled) if (within) expanded.add(within);
        if (expanded.size === before) return void 0;
        continue;
      }
      const filled = ({ template }) => template.replace(HOLE, (_, hole) => escapeText(fills.get(Number(hole))?.[0] ?? "") || GAP);
      const [plain, marked] = [withoutMarks(filled(kept)), filled(kept)];
      const checked = this.finish(request, withoutMarks(filled(draft)), expected);
      const made = kept === draft ? checked : checked && this.finish(request, plain);
      if (!made) return void 0;
      const byMark = numbered.map(
        (piece, i) => marked.includes(frozenMark(i)) ? this.frozenAt(request, piece, pieces, fills.get(i)?.[0]) : []
      );
      const frozen = byMark.flat();
      const commented = frozen.length === 0 ? made : this.finish(
        request,
        placeMarks(marked, (i) => byMark[i] ?? [], request.guard),
        made.sql
      ) ?? this.finish(request, commentOn(frozen, request.guard) + plain, made.sql);
      const holes = [...kept.holes].map(([i, { piece }]) => ({ source: piece.source, sql: fills.get(i)?.[0] }));
      const lost = holes.map(({ source: source2 }) => withFeeders(source2, pieces)).join("\n");
      return commented && { ...commented, expanded: holes, lost, frozen };
    }
  }
  /** A hole beside the place of the branch of `is_incremental()` could take the branch's SQL, or lose its own to it. */
  mayHideBranch({ template, holes }) {
    const isInMacro = this.context.macros.calledBy([template]).some((macro) => macro.asksIfIncremental);
    return HOLE_AT_GAP.test(withoutMarks(template)) || isInMacro && holes.size > 0;
  }
  draft({ node: node2, mentions }, attempt2, pieces, expanded, numbered) {
    const holes = /* @__PURE__ */ new Map();
    const numberOf = (piece) => numbered.includes(piece) ? numbered.indexOf(piece) : numbered.push(piece) - 1;
    let configs = 0;
    const template = new Rewriter(node2.raw_code, {
      ...this.context.around(node2.package_name, attempt2),
      text: (source2) => escapeText(this.relations.mark(source2, mentions)),
      config: () => configs++ === 0 ? CONFIG : GAP,
      expands: (block) => expanded.has(block) || attempt2.level < Level.Blocks && !/is_incremental/.test(block.branches[0].tag.code),
      dropped: (piece) => frozenMark(numberOf(piece)),
      hole: (piece, within) => {
        holes.set(numberOf(piece), { piece, within });
        return frozenMark(numberOf(piece)) + holeMark(numberOf(piece));
      }
    }).body(pieces, () => void 0);
    return { template, holes: new Map([...holes].filter(([number2]) => template.includes(holeMark(number2)))) };
  }
  /** The file's text, if it renders, and as `expected` where that is given. */
  finish({ node: node2, config: config2 }, template, expected) {
    const placed = template.includes(CONFIG) ? template.replace(CONFIG, () => config2 || GAP) : `${config2}

${template}`;
    const text2 = this.relations.unmark(`${withoutGaps(placed)}
`, node2.depends_on.nodes);
    const rendered = text2 === void 0 ? void 0 : this.rendering.render(text2);
    if (text2 === void 0 || !rendered) return void 0;
    return expected === void 0 || comparableSql(rendered.sql) === comparableSql(expected) ? { text: text2, ...rendered } : void 0;
  }
};

// runner/import/import.ts
async function importDbt(request) {
  const project = readDbtProject(request.from, request.manifest);
  checkManifest(project);
  if (request.database !== void 0 && !existsSync13(request.database))
    throw new UsageError({ message: `--database names ${request.database}, which does not exist` });
  const target = readTarget(project, request.database);
  return writeProject(resolve7(request.to), project.root, async (root, scratch) => {
    const settings = { autoload_known_extensions: "false", preserve_insertion_order: "true" };
    const duck = new Duck(settings, () => scratch, void 0, target.dataFolder);
    const interrupt = () => duck.interrupt();
    if (request.signal.aborted) interrupt();
    request.signal.addEventListener("abort", interrupt);
    try {
      const output = new Output(root);
      const { names, notes } = await carryAll(project, target, output, { duck, scratch, signal: request.signal });
      for (const [file, content] of extraFiles(request.packageRoot)) output.write(file, content.toString());
      if (notes.length > 0) output.write(NOTES_FILE, notesAsMarkdown(project.name, notes));
      duck.checkInterrupt();
      return { folder: request.to, names, notes, errors: faultsOf(root) };
    } finally {
      request.signal.removeEventListener("abort", interrupt);
      await duck.close();
    }
  });
}
async function carryAll(project, target, output, means) {
  const notes = [];
  const relations = nameTables(project, output);
  const context = new JinjaContext(project, target, relations);
  const job = {
    project,
    target,
    database: await Database.open(await means.duck.session(), target),
    statements: readStatements(project, target),
    ...means,
    output,
    relations,
    context,
    laterContext: new JinjaContext(project, target, relations, true),
    translator: new Translator(project, relations, context),
    entries: /* @__PURE__ */ new Map(),
    seedFiles: /* @__PURE__ */ new Map(),
    databases: /* @__PURE__ */ new Map(),
    incremental: /* @__PURE__ */ new Map(),
    ownTests: /* @__PURE__ */ new Set(),
    modulePaths: /* @__PURE__ */ new Set(),
    afterwards: [],
    note: (kind, subject, message) => void notes.push({ kind, subject, message })
  };
  for (const seed of nodesOf(project.manifest, "seed")) await carrySeed(job, seed);
  await carrySources(job);
  const { folders, queries } = await carryModels(job);
  const tests = new Map([...await carryDataTests(job), ...await carryUnitTests(job, queries)]);
  for (const finish of job.afterwards) await finish();
  output.writeEntries();
  await writeSettings(job, folders);
  noteHooks(job);
  noteOmissions(job);
  await checkProject(job);
  await checkTests(job, tests);
  const { nodes, sources } = project.manifest;
  const tables = Object.keys({ ...sources, ...nodes }).filter((id) => entryOf(job, id)).map((id) => [id, labelOf(tableOf(job, id))]);
  return { names: Object.fromEntries([...tables, ...tests]), notes };
}

// runner/api/import.ts
async function importFromDbt(from, to, options) {
  checkArgument("dbtFolder", from, TEXT);
  checkArgument("newFolder", to, TEXT);
  return perform(
    {},
    options,
    { manifest: TEXT, database: TEXT },
    ({ signal }) => importDbt({ ...options, from, to, packageRoot: PACKAGE_ROOT, signal })
  );
}
export {
  importFromDbt
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  entriesOf,
  listFiles
} from "./chunk-FEOWHFFV.mjs";
import {
  decodeText
} from "./chunk-SZUQYYFM.mjs";
import {
  compareText
} from "./chunk-VZVBQCOQ.mjs";
import {
  TaxiError,
  UsageError,
  codeOf,
  problemsOf
} from "./chunk-PHN4RM34.mjs";

// runner/project/files.ts
import { existsSync as existsSync2, readFileSync as readFileSync2 } from "node:fs";
import { dirname, join as join2, posix, resolve } from "node:path";

// runner/project/strays.ts
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
var NOT_SEARCHED = /^([._].*|.*=.*|data|analyses|analysis|target|logs|dbt_packages|node_modules|venv)$/;
var FOREIGN = ["project.yml", "dbt_project.yml", "_delta", "_delta_log", "pyvenv.cfg"];
var MOST_FOLDERS = 200;
var MOST_BYTES = 2 ** 20;
var TEMPLATE_ENDING = String.raw`(\.(txt|j2|jinja2?|hbs|handlebars|tmpl|tpl))`;
var SQL = new RegExp(String.raw`\.(sqlx?|hql|ddl)${TEMPLATE_ENDING}?$|\.(hbs|handlebars|j2|jinja2?)$`, "i");
var YAML = new RegExp(String.raw`\.ya?ml${TEMPLATE_ENDING}?$`, "i");
var GENERATOR = /\.(parquet|csv|json|geojson)\.sql$/i;
var SQL_FOLDER = /^(models?|tests?|macros?|seeds?|snapshots?)\/(?!fixtures\/)/i;
var OUR_SQL = /\{\{[~-]?\s*(ref|source|config|#macro|#test|#row_test)\b|\{%-?\s*(macro|test|snapshot)\b/;
var OUR_YAML = /(^|^\{\s*)["']?(models|seeds|sources|snapshots|unit_tests|data_tests)["']?\s*:(\s|#.*\n)*[-[][^]*\bname\b/m;
var HINT = "Models are .sql and .py files in models/, with their YAML beside them; tests go in tests/ and macros in macros/. Keep what is not meant to run in analyses/.";
var PACKAGES_HINT = "There are no packages here. `taxi import dbt` brings along what a dbt project uses of them; any other macro goes in macros/.";
var SNAPSHOT_HINT = "A snapshot is an entry under `snapshots:` in a .yml file, with a `relation: ref('model')`.";
function findStrays(root, folders, unread) {
  return [...unread, ...filesOutside(root, folders)].sort(compareText).flatMap((file) => {
    const place = { file };
    if (/^(project|profiles)\.yaml$/i.test(file))
      return [{ message: "this file is not read", place, hint: "Its name must end in .yml." }];
    if (/^(packages|dependencies)\.ya?ml$/i.test(file) && /^["']?packages["']?\s*:/m.test(peek(root, file)))
      return [{ message: "this file is not read, and no package is installed", place, hint: PACKAGES_HINT }];
    const isSql = SQL.test(file) && !GENERATOR.test(file) && (SQL_FOLDER.test(file) || OUR_SQL.test(peek(root, file)));
    const isOurs = isSql || YAML.test(file) && OUR_YAML.test(peek(root, file));
    const hint = file.startsWith("snapshots/") ? SNAPSHOT_HINT : HINT;
    return isOurs ? [{ message: "this file looks like a part of the project, but is not read", place, hint }] : [];
  });
}
function filesOutside(root, known) {
  const files = [];
  const queue = [""];
  for (const folder of queue) {
    const entries = unlessUnreadable(() => entriesOf(join(root, folder))) ?? [];
    const has = (name) => entries.some((entry) => entry.name === name);
    if (folder !== "" && FOREIGN.some(has)) continue;
    const isKnown = (name) => folder === "" && known.some(
      (each) => each === name || each === name.toLowerCase() && !has(each) && existsSync(join(root, each))
    );
    for (const entry of entries.filter(({ name }) => !name.startsWith(".") && !isKnown(name))) {
      if (!entry.isDirectory()) files.push(folder + entry.name);
      else if (!NOT_SEARCHED.test(entry.name) && queue.length < MOST_FOLDERS) queue.push(`${folder}${entry.name}/`);
    }
  }
  return files.filter((file) => SQL.test(file) || YAML.test(file));
}
function peek(root, file) {
  const path = join(root, file);
  const read = () => {
    const found = statSync(path);
    return found.isFile() && found.size <= MOST_BYTES ? decodeText(readFileSync(path), file) : "";
  };
  return unlessUnreadable(read) ?? "";
}
function unlessUnreadable(read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof TaxiError || codeOf(error) !== void 0) return void 0;
    throw error;
  }
}

// runner/project/files.ts
var PROJECT_FILE = "project.yml";
var PROFILES_FILE = "profiles.yml";
var PROJECT_FOLDERS = ["models", "macros", "seeds", "snapshots", "tests"];
function findProjectRoot(named) {
  let dbt;
  for (let folder = resolve(named ?? "."); ; folder = dirname(folder)) {
    if (existsSync2(join2(folder, PROJECT_FILE))) return folder;
    if (existsSync2(join2(folder, "dbt_project.yml"))) dbt ??= folder;
    if (named !== void 0 || folder === dirname(folder)) break;
  }
  throw new UsageError({
    message: `no ${PROJECT_FILE} in ${named === void 0 ? "this folder or any above it" : resolve(named)}`,
    hint: dbt === void 0 ? "Name the project with --project-dir, or start one with `taxi init <dir>`." : `${dbt} is a dbt project. To import it, type \`dbt compile --full-refresh\` there, then \`taxi import dbt . ../<new folder>\`.`
  });
}
function readTextFile(root, file) {
  return { file, text: decodeText(readFileSync2(join2(root, file)), file) };
}
function readProjectFiles(root) {
  const unread = new Set(
    PROJECT_FOLDERS.flatMap((folder) => listFiles(join2(root, folder)).map((path) => `${folder}/${path}`))
  );
  const take = (pattern) => [...unread].filter((path) => pattern.test(path) && unread.delete(path));
  const read = (pattern) => take(pattern).map((path) => readTextFile(root, path));
  const own = {
    project: readTextFile(root, PROJECT_FILE),
    models: [
      ...read(/^models\/.*\.sql$/is),
      ...take(/^models\/.*\.py$/is).flatMap((path) => pythonModelAt(root, path))
    ],
    macros: read(/^macros\/.*\.sql$/is),
    singularTests: read(/^tests\/data\/.*\.sql$/is),
    properties: read(/^(models|seeds|tests\/models)\/.*\.ya?ml$/is),
    fixtures: [...read(/^tests\/models\/.*\.csv$/is), ...read(/^tests\/fixtures\/.*\.csv$/is)],
    seeds: take(/^seeds\/.*\.(csv|tsv)(\.gz)?$/is)
  };
  const warnings = [];
  const tryToRead = (path) => {
    try {
      return [readTextFile(root, path)];
    } catch (error) {
      warnings.push(...asWarnings("this file is not read", problemsOf(error)));
      return [];
    }
  };
  const snapshots = take(/^snapshots\/.*\.ya?ml$/is).flatMap(tryToRead).filter(({ file, text }) => {
    if (!/\bsnapshots["']?\s*:[^]*\brelation["']?\s*:/.test(text)) unread.add(file);
    return !unread.has(file);
  });
  take(/^tests\/(.*\/)?(node_modules|site-packages)\//s);
  const generic = take(/^tests\/generic\/.*\.sql$/is).flatMap(tryToRead);
  const singular = take(/^tests\/(?!fixtures\/).*(?<!\.(parquet|csv|json))\.sql$/is).flatMap(tryToRead);
  const unit = take(/^tests\/.*\.ya?ml$/is).flatMap(tryToRead).filter(({ file, text }) => {
    if (!text.includes("unit_tests")) unread.add(file);
    return !unread.has(file);
  });
  const askers = [...own.properties, ...unit].filter(({ text }) => text.includes("fixture"));
  const fixtures = take(/^tests\/.*\.csv$/is).filter(
    (path) => askers.some(({ text }) => text.includes(nameOfFile(path)))
  );
  return {
    root,
    ...own,
    properties: [...own.properties, ...snapshots],
    // Of two with one name, the later is used.
    fixtures: [...fixtures.flatMap(tryToRead), ...own.fixtures],
    otherTests: { singular, generic, unit },
    warnings: [...warnings, ...findStrays(root, PROJECT_FOLDERS, [...unread])]
  };
}
function isPython({ file }) {
  return /\.py$/i.test(file);
}
function pythonModelAt(root, path) {
  const isModel = /^(\xef\xbb\xbf)?def\s+model\s*\(/m.test(
    readFileSync2(join2(root, path), "latin1").replaceAll("\0", "")
  );
  return isModel ? [readTextFile(root, path)] : [];
}
function asWarnings(consequence, faults) {
  return faults.map((fault) => ({ ...fault, message: `${consequence}: ${fault.message}` }));
}
function readGenerators(root, folder) {
  const paths = listFiles(join2(root, folder)).filter((path) => /\.sql$/i.test(path));
  return Object.fromEntries(paths.map((path) => [path.slice(0, -4), readTextFile(root, posix.join(folder, path))]));
}
function nameOfFile(file) {
  return posix.basename(file).replace(/\.\w+(\.gz)?$/i, "");
}

export {
  PROJECT_FILE,
  PROFILES_FILE,
  PROJECT_FOLDERS,
  findProjectRoot,
  readTextFile,
  readProjectFiles,
  isPython,
  asWarnings,
  readGenerators,
  nameOfFile
};

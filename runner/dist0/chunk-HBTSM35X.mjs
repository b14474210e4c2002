import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  inferTypes
} from "./chunk-MRYLGBHP.mjs";
import {
  localRawFolder
} from "./chunk-PI2VYDBW.mjs";
import {
  loadCsv
} from "./chunk-W7S64X7A.mjs";
import {
  declaredType
} from "./chunk-PO6WQRSK.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  csvTable,
  findHeader,
  spareNames
} from "./chunk-UMVPXI54.mjs";
import {
  checkIsData
} from "./chunk-KZEC2BFT.mjs";
import {
  fieldsFor
} from "./chunk-JQ56IKAL.mjs";
import {
  collectWarnings,
  refusal
} from "./chunk-UQZOTC7H.mjs";
import {
  isNumberType
} from "./chunk-FTRYZE4Q.mjs";
import {
  foldedName
} from "./chunk-CV2IGT7G.mjs";
import {
  isModel,
  isView
} from "./chunk-Q2WLIKIW.mjs";
import {
  compareText
} from "./chunk-VZVBQCOQ.mjs";
import {
  findFileReads,
  isRelativePath
} from "./chunk-2Y7W7Q27.mjs";
import {
  codeIn
} from "./chunk-J6RBVPS4.mjs";
import {
  findColumn
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteText,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import {
  unlessSqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";
import {
  Failure
} from "./chunk-PHN4RM34.mjs";

// runner/sql/pivots.ts
var ENDS_LIST = /^(using|group|order|limit|offset|union|except|intersect|\))$/;
function withPivotLists(sql) {
  if (!/pivot/i.test(sql)) return sql;
  const tokens = [...codeIn(sql), { word: "", start: sql.length }];
  const places = tokens.flatMap(
    ({ word }, i) => /^pivot(_wider)?$/.test(word) && tokens[i - 1]?.word !== "." ? unlisted(tokens.slice(i + 1)) : []
  );
  return places.sort((a, b) => b - a).reduce((text, at) => `${text.slice(0, at)}
in ('') ${text.slice(at)}`, sql);
}
function pivotsOnData(sql) {
  return withPivotLists(sql) !== sql;
}
function unlisted(tokens) {
  const places = [];
  let [depth, inList, listed, joins] = [0, false, false, 0];
  for (const { word, start } of tokens) {
    if (depth === 0 && (word === "" || word === "," || ENDS_LIST.test(word))) {
      if (inList && !listed) places.push(start);
      listed = false;
      if (word === "using" && joins > 0) joins--;
      else if (word !== "," || !inList) break;
    } else if (/^[([{]$/.test(word)) depth++;
    else if (/^[)\]}]$/.test(word)) depth--;
    else if (depth > 0) continue;
    else if (word === "join") joins++;
    else if (word === "on") [inList, joins] = [joins === 0, Math.max(0, joins - 1)];
    else if (word === "in") listed = inList;
  }
  return places;
}

// runner/workspace/named-files.ts
import { isAbsolute, join, resolve, relative, sep } from "node:path";
function pathsIn(sql) {
  return findFileReads(sql).flatMap(({ paths }) => paths ?? []).filter(isOnThisMachine);
}
function isOnThisMachine(path) {
  return isRelativePath(path) || isAbsolute(path) && !/^\/(dev|proc|sys)\//.test(path);
}
async function patternsOf(node, { root, target, warehouse }) {
  if (node.type !== "python") return "duckSql" in node ? pathsIn(node.duckSql.text) : [];
  const { findImported, mentionsIn, searchPath } = await import("./modules-FF26GNBX.mjs");
  const known = await warehouse.cache.section("python-files");
  const { modules, paths } = await findImported(
    join(root, node.place.file),
    searchPath(root, node.place.file, target.module_paths),
    (text) => known.getOrMake(digestOf(text), async () => mentionsIn(text))
  );
  const read = node.alwaysRun ? [] : paths.filter(isOnThisMachine);
  return [...modules.map((path) => relative(root, path).replaceAll(sep, "/")), ...read];
}
var NamedFiles = class {
  constructor(workspace) {
    this.workspace = workspace;
  }
  workspace;
  /** For each path or glob of a node, the files that it stands for and their digest. */
  found = /* @__PURE__ */ new Map();
  disk;
  async load(nodes) {
    const { root, warehouse } = this.workspace;
    const hash = async (path) => {
      this.disk ??= localRawFolder("", await warehouse.cache.section("named-files"));
      return this.disk.hash({ path, bytes: 0 }).catch(() => "unreadable");
    };
    for (const node of nodes) {
      if (node.type === "seed") await hash(join(root, node.place.file));
      if (!isModel(node)) continue;
      const timed = node.type === "model" && /read_(text|blob)/i.test(node.duckSql.text);
      for (const pattern of await patternsOf(node, this.workspace)) {
        const [paths, files] = [await this.expand(pattern), []];
        for (const path of paths)
          files.push([
            asWritten(path, pattern, root),
            await hash(path),
            timed && this.disk?.modified({ path, bytes: 0 })
          ]);
        memoized(this.found, node.id, () => []).push({ pattern, paths, digest: digestOf(files) });
      }
    }
  }
  /** A digest for each path in a model and in the views that it reads. Nothing when there is none. */
  of(node) {
    const entries = this.readBy(node).map(({ pattern, digest }) => [pattern, digest]);
    return entries.length > 0 ? Object.fromEntries(entries) : void 0;
  }
  /** The files that those stand for. */
  pathsOf(node) {
    return this.readBy(node).flatMap(({ paths }) => paths.map((path) => resolve(path)));
  }
  /** Refuses what was read from a file that has changed since. Tells whether a glob has come to mean more files. */
  async confirm(node) {
    const read = this.readBy(node);
    const seed = node.type === "seed" ? [join(this.workspace.root, node.place.file)] : [];
    for (const path of [...seed, ...read.flatMap(({ paths }) => paths)])
      if (await this.disk?.hasChanged({ path, bytes: 0 })) throw changedMeanwhile(relative(this.workspace.root, path));
    for (const { pattern, paths } of read)
      if ((await this.expand(pattern)).length !== paths.length) return { gained: true };
    return { gained: false };
  }
  readBy(node) {
    const readers = this.found.size === 0 ? [] : [node, ...this.workspace.graph.inputs(node).filter(isView)];
    return readers.flatMap(({ id }) => this.found.get(id) ?? []);
  }
  /** DuckDB is asked, since its globs have rules of their own. A folder stands for the files in it. */
  async expand(pattern) {
    const { root, duck } = this.workspace;
    const globs = [pattern, .../[*?[]/.test(pattern) ? [] : [`${pattern}/**`]].map((each) => quoteText(each));
    const rows = await withSession(duck, [], (session) => session.rows(`from glob([${globs.join(", ")}])`), true).catch(
      unlessSqlError
    );
    const paths = (rows ?? []).map(
      ({ file }) => isRelativePath(String(file)) ? `${root}/${String(file)}` : String(file)
    );
    return [...new Set(paths)].sort(compareText);
  }
};
function asWritten(path, pattern, root) {
  const fixed = fixedPart(pattern);
  const rest = relative(resolve(root, fixed), path);
  return `${isRelativePath(pattern) ? "/" : ""}${fixed}${fixed === pattern && rest !== "" ? "/" : ""}${rest}`;
}
function fixedPart(pattern) {
  return pattern.replace(/[^/]*[*?[][^]*/, "");
}
function changedMeanwhile(file) {
  const hint = "Nothing was kept of it. Run again once it is whole; a file that is moved into place is never seen in part.";
  return new Failure({ message: "this file changed while the run was reading it", place: { file }, hint });
}
async function namedFiles(workspace) {
  const { root, graph } = workspace;
  const patterns = (await Promise.all(graph.nodes.map((node) => patternsOf(node, workspace)))).flat();
  return [...new Set(patterns.map((pattern) => pattern.replaceAll("\\", "/")))].map((pattern) => {
    const fixed = fixedPart(pattern);
    return { path: resolve(root, fixed), glob: pattern.slice(fixed.length) };
  });
}

// runner/sources/seed.ts
async function readSeed(seed, { duck, scratch }) {
  const { warn, warnings } = collectWarnings();
  const { input, header, columns } = await describeSeed(seed, warn);
  const declared = Object.keys(seed.options.column_types ?? {});
  const absent = declared.filter((name) => !columns.some((column) => column.name === name));
  const wanted = [...columns, ...absent.map((name) => ({ name, type: "string" }))];
  const required = wanted.map((column) => ({ ...column, aliases: [], required: true }));
  const loaded = await loadCsv({ input, duck, scratch, columns: required }, header);
  const list = columns.map(({ name }) => quoteName(name));
  return { sql: `select ${list.join(", ")} from ${subquery(loaded.sql)}`, columns, warnings };
}
async function readsDifferently(seed, stored) {
  try {
    const { input, header, columns } = await describeSeed(seed, () => void 0);
    const isStored = ({ name, type }) => findColumn(stored, name)?.type === type;
    if (columns.length !== stored.length || !columns.every(isStored)) return true;
    for await (const batch of csvTable(input, header).rows()) if (batch.some(({ fault }) => fault)) return true;
    return false;
  } catch (error) {
    if (error instanceof Failure) return true;
    throw error;
  }
}
async function describeSeed(seed, warn) {
  const input = { ...seed, optionsAt: "in the seed's `config`", warn };
  checkIsData(input);
  const types = new Map(Object.entries(seed.options.column_types ?? {}));
  const known = [...types.keys(), ...seed.documented ?? []];
  const described = known.map((name) => ({ name, aliases: [] }));
  const header = withSpareNames(await findHeader(input, described, seed.options.header_line === 0));
  checkNames(input, header);
  const names = spelledAsKnown(header.names, known).map((name, i) => header.unclaimed.includes(i) ? "" : name);
  const placesOf = (fits) => names.flatMap((name, i) => name !== "" && fits(types.get(name)) ? [i] : []);
  const untyped = placesOf((type) => type === void 0);
  const numbers = placesOf((type) => type !== void 0 && isNumberType(declaredType(type)));
  const inferred = await inferTypes(input, csvTable(input, header), untyped, numbers);
  const columns = names.flatMap((name, i) => {
    const type = types.get(name) ?? inferred.types.get(i);
    return type === void 0 ? [] : [{ name, type: declaredType(type) }];
  });
  const hasFractions = [...inferred.types.values()].some((type) => /^(double|decimal)/.test(type));
  const mark = hasFractions && inferred.decimalMark === "," ? "," : seed.options.decimal_mark;
  return { input: { ...input, options: { ...seed.options, decimal_mark: mark } }, header, columns };
}
function spelledAsKnown(written, known) {
  const distinct = known.filter((name, i) => known.findIndex((other) => foldedName(other) === foldedName(name)) === i);
  const names = [...written];
  const wanted = distinct.map((name) => ({ name, aliases: [] }));
  fieldsFor(wanted, written).forEach(([place, ...others], i) => {
    if (place !== void 0 && others.length === 0) names[place] = distinct[i] ?? "";
  });
  return names;
}
function withSpareNames(header) {
  const spares = spareNames(header.written);
  return { ...header, names: header.names.map((name, i) => spares[i] ?? name) };
}
function checkNames(input, { names, line }) {
  const seen = /* @__PURE__ */ new Set();
  const twin = names.find((name) => seen.size === seen.add(foldedName(name)).size);
  if (twin === void 0) return;
  throw refusal(input, `two columns are named "${twin}"`, "SQL names ignore letter case. Rename one of them.", line);
}

export {
  readSeed,
  readsDifferently,
  withPivotLists,
  pivotsOnData,
  pathsIn,
  NamedFiles,
  changedMeanwhile,
  namedFiles
};

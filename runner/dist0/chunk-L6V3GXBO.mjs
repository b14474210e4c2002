import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  fetchAt,
  sinceLastWhole
} from "./chunk-YIYMZF5E.mjs";
import {
  partitionFinder,
  sourceInput,
  wantedColumns
} from "./chunk-DIVH5ITA.mjs";
import {
  localRawFolder
} from "./chunk-PI2VYDBW.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  require_picomatch
} from "./chunk-4E7IHXUK.mjs";
import {
  JsonTable,
  MONTHS,
  namesOf,
  withParts
} from "./chunk-UMVPXI54.mjs";
import {
  fieldsFor
} from "./chunk-JQ56IKAL.mjs";
import {
  baseName,
  databaseOfLog,
  isJsonLines,
  isSideFile,
  monthLabel,
  periodOf,
  wholeOf
} from "./chunk-CV2IGT7G.mjs";
import {
  entriesOf,
  listFiles
} from "./chunk-FEOWHFFV.mjs";
import {
  compareText,
  listSome,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  memoized,
  settleAll
} from "./chunk-LCFJDPTO.mjs";
import {
  Failure,
  UsageError
} from "./chunk-PHN4RM34.mjs";
import {
  __toESM
} from "./chunk-J3GAD3KJ.mjs";

// runner/sources/find/shared-files.ts
function siblingOf(table, key, name, tables) {
  const siblings = tables.filter((other) => other.source === table.source);
  const found = siblings.find((other) => other.name === name);
  if (found) return found;
  throw new UsageError({
    message: `"${key}" names "${name}", which is no table of ${table.source}`,
    place: { file: table.place.file },
    hint: didYouMean(
      name,
      siblings.map((other) => other.name)
    )
  });
}
function hostOf(table, tables) {
  const name = table.options.files.shared_with;
  const host = name === void 0 ? void 0 : siblingOf(table, "shared_with", name, tables);
  if (host?.options.files.shared_with === void 0 && (!host || [host, table].every(hasRequired))) return host;
  throw new UsageError({
    message: `the files of ${table.id} cannot be told from those of ${host?.id}`,
    place: table.place,
    hint: "Both need `required` columns, and the table that `shared_with` names cannot have that key itself."
  });
}
function sharersOf(table, tables) {
  return tables.filter((other) => hostOf(other, tables) === table);
}
async function chooseLayout(layouts, absent) {
  let [best, most] = [layouts[0], 0];
  for (const table of layouts.length > 1 ? layouts : []) {
    const columns = table.columns.filter((column) => column.required);
    const found = columns.length - (await absent({ ...table, columns })).length;
    if (found === columns.length) return table;
    if (found > most) [best, most] = [table, found];
  }
  return best;
}
function hasRequired({ columns }) {
  return columns.some((column) => column.required && !column.from_name);
}

// runner/sources/find/own-folders.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
function ownFolderOf({ options: { files } }, root) {
  return files.folder === void 0 ? void 0 : resolve(root, files.folder.replace(/^~(?=$|[/\\])/, homedir));
}
function ownMatcherOf({ id, options }) {
  const tests = options.files.match.map(testOf);
  return (path) => path.startsWith(`${id}/`) ? tests.findIndex((fits) => fits(path.slice(id.length + 1))) : -1;
}
function withOwnFolders(raw, tables, root, known) {
  const owners = tables.flatMap((table) => {
    const folder = ownFolderOf(table, root);
    return folder === void 0 ? [] : [{ table, prefix: `${table.id}/`, disk: localRawFolder(folder, known) }];
  });
  if (owners.length === 0) return raw;
  const ownerOf = (path) => owners.find(({ prefix }) => path.startsWith(prefix));
  const at = (file, work) => {
    const owner = ownerOf(file.path);
    return owner ? work(owner.disk, { ...file, path: file.path.slice(owner.prefix.length) }) : work(raw, file);
  };
  return {
    root: raw.root,
    async list() {
      const own = owners.flatMap(
        ({ table, prefix, disk }) => [...new Set(table.options.files.match.flatMap((pattern) => find(disk.root, pattern.split("/"))))].map(
          (path) => ({ path: prefix + path, bytes: statSync(join(disk.root, path)).size })
        )
      );
      const others = (await raw.list()).filter(({ path }) => !ownerOf(path));
      return [...others, ...own].sort((a, b) => compareText(a.path, b.path));
    },
    hash: (file) => at(file, (folder, inner) => folder.hash(inner)),
    localPath: (file) => at(file, (folder, inner) => folder.localPath(inner)),
    release: (file) => at(file, (folder, inner) => folder.release(inner)),
    footerPath: (file, scratch) => at(file, (folder, inner) => folder.footerPath(inner, scratch)),
    modified: (file) => at(file, (folder, inner) => folder.modified(inner)),
    hasChanged: (file) => at(file, (folder, inner) => folder.hasChanged(inner))
  };
}
function testOf(pattern) {
  const fits = pattern === "" ? () => false : (0, import_picomatch.default)(pattern);
  return (path) => path === pattern || fits(path);
}
function find(folder, parts) {
  const [first = "", ...rest] = parts;
  const takes = (pattern) => {
    const fits = testOf(pattern);
    return (path) => fits(databaseOfLog(path) ?? path);
  };
  if (first.includes("**")) return listFiles(folder).filter(takes(parts.join("/")));
  const names = entriesOf(folder).map(({ name }) => name);
  if (rest.length > 0)
    return names.filter(testOf(first)).flatMap((name) => find(join(folder, name), rest).map((path) => `${name}/${path}`));
  return names.filter(takes(first)).filter((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile());
}

// runner/sources/find/discover.ts
var import_picomatch2 = __toESM(require_picomatch(), 1);

// runner/sources/find/name-parts.ts
var YEAR = String.raw`(?<year>(?:19|20)\d\d)`;
var [MONTH, DAY] = ["(?<month>0?[1-9]|1[0-2])", String.raw`(?<day>0?[1-9]|[12]\d|3[01])`];
var NAMED = `(?<![a-z])(?<month>${[...MONTHS, "sept", ...MONTHS.map((name) => name.slice(0, 3))].join("|")})(?![a-z])`;
var GAP = "[-_. /]";
var DATES = [
  String.raw`year=${YEAR}/\w*month=${MONTH}(?:/\w*day=${DAY})?`,
  String.raw`${YEAR}(?<gap>${GAP}|m)${MONTH}(?:\k<gap>(?=\d\d)${DAY})?`,
  String.raw`${YEAR}(?<month>0[1-9]|1[0-2])(?<day>0[1-9]|[12]\d|3[01])?`,
  `${NAMED}${GAP}?(?:${DAY},?${GAP})?${YEAR}`,
  `${DAY}${GAP}?${NAMED}${GAP}?${YEAR}`,
  `${YEAR}${GAP}?${NAMED}(?:${GAP}?${DAY})?`,
  // In 01-02-2024 either number may be the month.
  String.raw`(?<!\d${GAP})${MONTH}${GAP}${YEAR}`
].map((source) => new RegExp(String.raw`(?<!\d)${source}(?!\d)`));
var ENDING = /(\.(snappy|zstd|gz))?\.\w+(\.gz)?$/;
var COPY_MARK = /^copy of |(\s*\(\d{1,3}\)|[-_ ]+(copy|kopie|copie|copia)( \d+)?)+$/;
var PART = /^part[-.]\d.*|(?<![a-z])(part|data|chunk|shard)[-_]?\d{1,3}(?!\d)|(?<!\d)0\d{2,}(?!\d)/g;
function namePartsOf(path) {
  const whole = wholeOf(path).toLowerCase();
  const name = baseName(whole);
  const folder = whole.slice(0, -name.length);
  const ending = ENDING.exec(name)?.[0] ?? "";
  const marked = name.slice(0, name.length - ending.length);
  const stem = marked.replace(COPY_MARK, "");
  const own = /^part[-.]\d/.test(stem) ? void 0 : dateIn(stem);
  const period = (own ?? dateIn(folder))?.period;
  const undated = own?.rest ?? stem;
  const rest = period ? undated.replace(PART, " ") : stem;
  return {
    folder,
    words: rest.match(/[\p{L}\p{N}]+/gu) ?? [],
    ending: ending.replace(/.*(?=\.parquet$)/, ""),
    copyMark: COPY_MARK.exec(marked)?.[0] ?? "",
    period,
    numbered: rest !== undated
  };
}
function dateIn(text) {
  if (!/(19|20)\d\d/.test(text)) return void 0;
  const [found] = DATES.flatMap((date) => [date.exec(text)].filter((match) => match !== null)).sort(
    (a, b) => a.index - b.index
  );
  if (!found) return void 0;
  const { year, month = "", day } = found.groups ?? {};
  const number = Number(month) || MONTHS.findIndex((name) => name.startsWith(month)) + 1;
  return {
    period: { year: Number(year), month: number, day: day ? Number(day) : void 0 },
    rest: text.replace(found[0], " ")
  };
}

// runner/sources/find/overlaps.ts
function withoutOverlaps(table, files, rankOf, tell, quiet = /* @__PURE__ */ new Map()) {
  const monthly = table.options.files.monthly !== void 0;
  const monthOf = ({ period }) => period ? monthLabel(period) : "";
  const unseen = files.filter(({ path }) => !quiet.has(path));
  if (unseen.length === 0) return [...files];
  const stirred = new Set(editionsOf(table, unseen, rankOf).map(monthOf));
  const judged = files.filter(({ path }) => !quiet.has(path) || stirred.has(quiet.get(path) ?? ""));
  const kept = new Set(files.map(({ path }) => path));
  for (const { path } of judged) kept.delete(path);
  for (const path of quiet.keys()) if (!kept.has(path)) quiet.delete(path);
  const said = /* @__PURE__ */ new Set();
  for (const [month, editions] of groupBy(editionsOf(table, judged, rankOf), monthOf)) {
    const paths = editions.flatMap((edition) => edition.paths);
    for (const path of paths) quiet.set(path, month);
    const warn = (problem) => {
      for (const path of paths) quiet.delete(path);
      tell(problem);
    };
    const partitions = groupBy(editions, ({ partition }) => partition);
    const loaded = new Map([...partitions].map(([key, some]) => [key, month ? oneFormat(month, some, warn) : some]));
    for (const [key, some] of loaded) {
      for (const path of some.flatMap(({ paths: paths2 }) => paths2)) kept.add(path);
      const beside = key === "" ? some : [...loaded.get("") ?? [], ...some];
      const names = namesOf2(month ? sharingMonth(beside, monthly) : namedAlike(beside, false));
      if (names.length < 2 || said.has(listSome(names))) continue;
      said.add(listSome(names));
      warn({
        message: `${plural(names.length, "different file")} are named ${month ? `for ${month}` : "as copies of each other"}, and all are loaded: ${listSome(names)}`,
        hint: "If they are editions of the same rows, keep one."
      });
    }
  }
  return files.filter(({ path }) => kept.has(path));
}
function editionsOf(table, files, rankOf) {
  const { monthly, daily } = table.options.files;
  const partitionOf = partitionFinder(table);
  const editions = /* @__PURE__ */ new Map();
  for (const { path } of files) {
    const declared = periodOf(path, daily) ?? periodOf(path, monthly);
    const shown = namePartsOf(path);
    const parts = { ...shown, period: declared ?? shown.period };
    const name = wholeOf(path);
    const partition = String(Object.entries(partitionOf(path)));
    const edition = { ...parts, name, paths: [], declared: declared !== void 0, rank: rankOf(path), partition };
    const key = JSON.stringify(shown.numbered ? [parts, partition] : name);
    memoized(editions, key, () => edition).paths.push(path);
  }
  return [...editions.values()];
}
function oneFormat(month, editions, warn) {
  if (!editions.some(({ declared }) => declared)) return editions;
  const wholes = editions.filter(isWhole);
  const winners = /* @__PURE__ */ new Set();
  const losers = editions.filter((edition) => {
    const better = wholes.filter((whole) => replaces(whole, edition));
    for (const whole of better) winners.add(whole);
    return better.length > 0;
  });
  const left = namesOf2(losers);
  if (left.length === 0) return editions;
  const loaded = namesOf2([...winners].filter((winner) => !losers.includes(winner)));
  warn({
    message: `${listSome(left)} ${left.length > 1 ? "are" : "is"} not loaded: ${listSome(loaded)} holds ${month}`
  });
  return editions.filter((edition) => !losers.includes(edition));
}
function replaces(whole, other) {
  if (whole.declared && other.declared) return !isWhole(other) || whole.rank < other.rank;
  if (!isWhole(other) || whole.rank >= other.rank || whole.ending === other.ending) return false;
  const [named, free] = whole.declared ? [whole, other] : [other, whole];
  return named.declared && free.words.every((word) => named.words.includes(word));
}
function sharingMonth(editions, monthly) {
  const wholes = editions.filter(isWhole);
  if (wholes.length > 0 && (monthly || new Set(editions.map(({ ending }) => ending)).size > 1)) return [...editions];
  const days = groupBy(editions, ({ period }) => String(period?.day));
  return [...days.values()].flatMap((some) => namedAlike([.../* @__PURE__ */ new Set([...wholes, ...some])], true));
}
function namedAlike(editions, extended) {
  const byName = groupBy(editions, ({ folder, words }) => folder + words.join(" "));
  return editions.flatMap((edition) => {
    const { folder, words } = edition;
    const folders = ["", ...[...folder.matchAll(/\//g)].map(({ index }) => folder.slice(0, index + 1))];
    const stems = extended ? [...words.keys(), words.length].map((count) => words.slice(0, count)) : [words];
    const other = folders.flatMap((above) => stems.flatMap((stem) => byName.get(above + stem.join(" "))?.slice(0, 2) ?? [])).find(
      (each) => each !== edition && (extended || each.copyMark + each.ending !== edition.copyMark + edition.ending)
    );
    return other ? [edition, other] : [];
  });
}
function isWhole({ period }) {
  return period?.day === void 0;
}
function namesOf2(editions) {
  return [...new Set(editions.map(({ name }) => name))].sort();
}
function groupBy(editions, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const edition of editions) memoized(groups, keyOf(edition), () => []).push(edition);
  return groups;
}

// runner/sources/find/discover.ts
async function discoverSources(raw, tables, peek, quietOf) {
  const listed = await raw.list();
  const { claimed, unclaimed } = claim(withLogs(listed), tables);
  const warnings = unclaimed.map((path) => ({
    message: `${path} belongs to no source, and is not loaded`,
    hint: "To load it, give it a name that a source lists under `files.match`."
  }));
  const files = /* @__PURE__ */ new Map();
  for (const [table, own] of claimed) {
    const warn = (problem) => warnings.push({ ...problem, table: table.id });
    const found = await identify(table, own, raw, peek);
    const { database, files: declared } = table.options;
    const distinct = database || declared.keep === "all" ? found : withoutCopies(table, found, warn);
    files.set(table.id, withoutReplaced(table, distinct.sort(byPath), warn, quietOf?.(table)));
  }
  for (const table of tables) await shareOut(table, tables, files, raw, peek);
  for (const table of tables) refuseUnlessNeedsAreMet(table, tables, files);
  const missing = absentTables(raw.root, tables, files, unclaimed, warnings);
  return { files, present: new Set(listed.map((file) => file.path)), unclaimed, warnings, missing };
}
function withoutReplaced(table, files, warn, quiet) {
  if (!table.options.database) return withoutOverlaps(table, files, matcherOf(table), warn, quiet);
  return table.options.files.keep === "all" ? [...files] : sinceLastWhole(table, files);
}
function matcherOf(table) {
  if (table.options.database) return (path) => fetchAt(table, path) ? 0 : -1;
  if (table.options.files.folder !== void 0) return ownMatcherOf(table);
  const patterns = table.options.files.match.map((pattern) => {
    const fitsName = (0, import_picomatch2.default)(pattern, { nocase: true });
    const fitsPath = pattern.includes("/") ? (0, import_picomatch2.default)(`**/${pattern}`, { nocase: true }) : void 0;
    return (path) => fitsName(baseName(wholeOf(path))) || fitsPath?.(wholeOf(path)) || fitsPath?.(path);
  });
  return (path) => patterns.findIndex((fits) => fits(path));
}
function describeUnclaimed(paths) {
  return paths.length > 0 ? `The folder has files that belong to no source: ${listSome(paths, 10)}.` : void 0;
}
function namesItsPart({ options: { read } }) {
  return (read.table ?? read.sheet ?? read.member ?? read.json_rows) !== void 0;
}
function withLogs(listed) {
  const paths = new Set(listed.map(({ path }) => path));
  const logs = listed.filter(({ path }) => paths.has(databaseOfLog(path) ?? ""));
  return listed.flatMap((file) => {
    const own = logs.filter(({ path }) => databaseOfLog(path) === file.path);
    return logs.includes(file) ? [] : [own.length > 0 ? { ...file, logs: own } : file];
  });
}
function claim(listed, tables) {
  const claims = tables.map((table) => ({
    table,
    host: hostOf(table, tables),
    rank: matcherOf(table),
    files: []
  }));
  const contested = [];
  const unclaimed = [];
  for (const file of listed.filter(({ path }) => !isSideFile(path))) {
    const all = claims.filter(({ rank }) => rank(file.path) >= 0);
    const fetched = all.filter(({ table }) => table.options.database ?? table.options.files.folder);
    const fitting = fetched.length > 0 ? fetched : all;
    const [first, ...others] = fitting.filter(({ host }) => !fitting.some(({ table }) => table === host));
    if (!first) unclaimed.push(file.path);
    else if (others.length > 0 && ![first, ...others].every(({ table }) => namesItsPart(table))) {
      contested.push({
        message: `${file.path} is claimed by ${[first, ...others].map(({ table }) => table.id).join(" and ")}`,
        place: first.table.place,
        hint: "Rename the file, or narrow `files.match`. Tables that share a file each need a `table`, `sheet`, `member` or `json_rows` under `read`."
      });
    } else for (const { files } of [first, ...others]) files.push(file);
  }
  if (contested.length > 0) throw new UsageError(contested);
  return { claimed: new Map(claims.map(({ table, files }) => [table, files])), unclaimed };
}
async function identify(table, files, raw, peek) {
  const partitionOf = partitionFinder(table);
  const identified = [];
  for (const { path, bytes, logs, hash: known } of files) {
    const hash = known ?? await raw.hash({ path, bytes });
    const changes = logs && await Promise.all(logs.map((log) => raw.hash(log)));
    const file = logs ? { path, bytes, logs, hash: digestOf([hash, changes]) } : { path, bytes, hash };
    if (!path.includes("=")) {
      identified.push(file);
      continue;
    }
    const offered = Object.entries(partitionOf(path));
    const absent = offered.length > 0 ? await peek(table, file) : [];
    const given = offered.filter(([name]) => absent.includes(name));
    const partition = Object.fromEntries(given);
    identified.push(given.length > 0 ? { ...file, hash: digestOf([file.hash, given]), partition } : file);
  }
  return identified;
}
async function shareOut(host, tables, files, raw, peek) {
  const sharers = sharersOf(host, tables).map((table) => ({ table, rank: matcherOf(table) }));
  if (sharers.length === 0) return;
  const kept = [];
  for (const file of files.get(host.id) ?? []) {
    const fitting = sharers.filter(({ rank }) => rank(file.path) >= 0).map(({ table }) => table);
    const owner = await chooseLayout([host, ...fitting], async (table) => {
      const given = partitionFinder(table)(file.path);
      return (await peek(table, file)).filter((name) => !Object.hasOwn(given, name));
    });
    if (owner === host) kept.push(file);
    else
      files.set(
        owner.id,
        [...files.get(owner.id) ?? [], ...await identify(owner, [{ ...file, hash: void 0 }], raw, peek)].sort(
          byPath
        )
      );
  }
  files.set(host.id, kept);
}
function refuseUnlessNeedsAreMet(table, tables, files) {
  const needed = (table.options.files.needs ?? []).map((name) => siblingOf(table, "needs", name, tables));
  const absent = needed.find(({ id }) => files.get(id)?.length === 0);
  if (!absent) return;
  const { match, hint } = absent.options.files;
  const message = `this file is read as ${table.id}, which needs ${absent.id}, and that has no files (${match.join(", ")})`;
  const refuse = (file) => ({
    ...file,
    refusal: { message, place: { file: file.path }, hint }
  });
  files.set(table.id, (files.get(table.id) ?? []).map(refuse));
}
function isEmptyJson({ path, bytes }) {
  return bytes <= 4 && (/\.json$/i.test(path) || isJsonLines(path));
}
function withoutCopies(table, files, warn) {
  if (new Set(files.map(({ hash }) => hash)).size === files.length) return files;
  const undated = (file) => periodOf(file.path, table.options.files.monthly) ? 0 : 1;
  const preferred = files.toSorted((a, b) => undated(a) - undated(b) || a.path.length - b.path.length || byPath(a, b));
  const kept = /* @__PURE__ */ new Map();
  return preferred.filter((file) => {
    const original = isEmptyJson(file) ? void 0 : kept.get(file.hash);
    if (original) {
      const hint = /=[^/]*\//.test(file.path) ? "If its `key=value` folder tells their rows apart, declare that key as a column." : void 0;
      warn({ message: `${file.path} has the same bytes as ${original.path}, and is not loaded`, hint });
    } else kept.set(file.hash, file);
    return !original;
  });
}
function absentTables(root, tables, files, unclaimed, warnings) {
  const missing = /* @__PURE__ */ new Map();
  const isEmpty = (table) => [table, ...sharersOf(table, tables)].every(({ id }) => files.get(id)?.length === 0);
  for (const table of tables) {
    const group = (table.group.at_least_one_of ?? []).map((name) => siblingOf(table, "at_least_one_of", name, tables));
    if (!isEmpty(table)) continue;
    const {
      match,
      if_none: ifNone,
      hint = table.options.database && "`taxi fetch` brings them."
    } = table.options.files;
    const message = `no files for ${table.id} in ${table.options.files.folder ?? root} (${match.join(", ")})`;
    const advice = (wanting) => {
      if (unclaimed.length === 0) return hint;
      const patterns = wanting.flatMap(({ options }) => options.files.match).join(", ");
      const rename = `To load one, give it a name that fits \`files.match\`: ${patterns}`;
      return [describeUnclaimed(unclaimed), rename, hint].filter(Boolean).join("\n");
    };
    if (group.includes(table) && group.every(isEmpty)) {
      const ids = group.map(({ id }) => id).join(" or ");
      missing.set(table.id, { message: `no files for ${ids} in ${root}`, hint: advice(group) });
    } else if (ifNone === "error" && !group.includes(table)) missing.set(table.id, { message, hint: advice([table]) });
    else if (ifNone !== "ignore") warnings.push({ message, hint, table: table.id });
  }
  return missing;
}
function byPath(a, b) {
  return compareText(a.path, b.path);
}

// runner/sources/find/peek.ts
async function absentColumns(table, file, context) {
  const { duck, raw, scratch } = context;
  const footer = /\.parquet$/i.test(file.path);
  const path = footer ? await raw.footerPath(file, scratch) : await raw.localPath(file);
  try {
    return await absentIn(table, path, file.path, duck);
  } finally {
    if (!footer) raw.release(file);
  }
}
async function absentIn(table, path, file, duck) {
  const columns = wantedColumns(table).map((column) => ({ ...column, required: false }));
  try {
    const input = sourceInput(table, path, file, () => void 0);
    const names = await withParts(
      input,
      columns,
      duck,
      (parts) => settleAll(parts.map((part) => namesIn(part, columns, duck)))
    );
    const places = fieldsFor(columns, names.flat());
    return columns.filter((_, i) => places[i]?.length === 0).map(({ name }) => name);
  } catch (error) {
    if (error instanceof Failure) return [];
    throw error;
  }
}
async function namesIn(part, columns, duck) {
  if (!("table" in part && part.table instanceof JsonTable)) return namesOf(part);
  const { table } = part;
  try {
    for await (const _ of table.rows()) {
      duck.checkInterrupt();
      if (fieldsFor(columns, table.keys()).every((fields) => fields.length > 0)) break;
    }
  } catch (error) {
    if (!(error instanceof Failure) || table.keys().length === 0) throw error;
  }
  return table.keys();
}

export {
  sharersOf,
  chooseLayout,
  namePartsOf,
  withOwnFolders,
  discoverSources,
  withoutReplaced,
  matcherOf,
  describeUnclaimed,
  namesItsPart,
  withLogs,
  absentColumns,
  absentIn
};

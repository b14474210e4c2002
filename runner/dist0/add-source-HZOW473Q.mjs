import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  completeEntry,
  declareTable,
  distinct,
  extendColumns,
  firstModel,
  propose,
  prove,
  sourceFile,
  tableOf,
  toYaml,
  tryTable,
  writeNewFiles
} from "./chunk-Q6NBFPUV.mjs";
import {
  namer
} from "./chunk-6CVMQG2O.mjs";
import {
  rawFolderOf
} from "./chunk-Y3MTLI5K.mjs";
import {
  matcherOf,
  namesItsPart,
  withLogs
} from "./chunk-L6V3GXBO.mjs";
import "./chunk-YIYMZF5E.mjs";
import {
  leftOutBy,
  wantedColumns
} from "./chunk-DIVH5ITA.mjs";
import "./chunk-MRYLGBHP.mjs";
import "./chunk-PI2VYDBW.mjs";
import "./chunk-W7S64X7A.mjs";
import "./chunk-DWKK7PWR.mjs";
import {
  loadProject
} from "./chunk-SWRXYLGP.mjs";
import "./chunk-IZYLBQSH.mjs";
import {
  FLAG,
  TEXT,
  TEXTS,
  checkArgument,
  perform
} from "./chunk-CGVSC4S6.mjs";
import "./chunk-4VPEWU2L.mjs";
import "./chunk-JNRTS62I.mjs";
import "./chunk-R2SFPZKD.mjs";
import "./chunk-QLN75OIO.mjs";
import "./chunk-QMYHHFRD.mjs";
import "./chunk-3IRQPHQX.mjs";
import "./chunk-W76ARMFR.mjs";
import "./chunk-J3MO6LXI.mjs";
import "./chunk-DTMFXQ3R.mjs";
import {
  readProjectFiles,
  readTextFile
} from "./chunk-IDBTKAFH.mjs";
import {
  declaredColumn,
  declaredType,
  sourceColumnEntries,
  sourceTableEntries
} from "./chunk-PO6WQRSK.mjs";
import "./chunk-ATMFVFR5.mjs";
import "./chunk-IAV7E6RE.mjs";
import {
  require_dist,
  validate
} from "./chunk-WAA5KXYV.mjs";
import {
  object,
  parse
} from "./chunk-ONKEMIJZ.mjs";
import "./chunk-7Q2ZSJB2.mjs";
import "./chunk-V6MMRSDN.mjs";
import "./chunk-4E7IHXUK.mjs";
import {
  headerOf,
  widthByPlace
} from "./chunk-UMVPXI54.mjs";
import "./chunk-4TNS3PJK.mjs";
import "./chunk-Y2HIMH7J.mjs";
import "./chunk-KZEC2BFT.mjs";
import {
  ownerFinder,
  spellingsOf
} from "./chunk-JQ56IKAL.mjs";
import "./chunk-UQZOTC7H.mjs";
import {
  jsonShapeOf,
  spellShape,
  withMoreFields
} from "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import {
  isSideFile,
  nameKey
} from "./chunk-CV2IGT7G.mjs";
import "./chunk-FEOWHFFV.mjs";
import "./chunk-O3DWPMDC.mjs";
import "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import {
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import "./chunk-M3HOB45F.mjs";
import "./chunk-EINADQEU.mjs";
import "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-KOC4MAUS.mjs";
import "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-AUGLNQ2S.mjs";
import {
  Failure,
  TaxiError,
  UsageError
} from "./chunk-PHN4RM34.mjs";
import {
  __toESM
} from "./chunk-J3GAD3KJ.mjs";

// runner/api/sources/again.ts
var import_yaml2 = __toESM(require_dist(), 1);
import { existsSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";

// runner/api/sources/files.ts
import { isAbsolute, relative, resolve, sep } from "node:path";

// runner/sources/survey/compare.ts
async function compareTable(table, subject, adding, context) {
  const wanted = wantedColumns(table);
  const { entry, spellings } = await propose(
    { ...subject, expected: wanted.flatMap(spellingsOf) },
    table.options.files.match,
    context
  );
  const now = await tryTable(table, subject, void 0, context);
  const declaredAs = declaredFinder(table, spellings, now);
  const pairs = entry.columns.flatMap((found) => {
    const declared = table.columns.find(({ name }) => name === declaredAs(found));
    return declared ? [{ declared, found }] : [];
  });
  const grown = pairs.flatMap(({ declared: { name, data_type: type }, found }) => {
    const [own, other] = [type, found.data_type].map((each) => jsonShapeOf(declaredColumn(name, each)));
    const shape = own && other && isWithin(name, now, "on_new_column") ? withMoreFields(own, other) : own;
    return shape && shape !== own ? [{ name, data_type: spellShape(shape) }] : [];
  });
  const wider = pairs.flatMap(({ declared: { name, data_type: type }, found }) => {
    const loses = isWithin(name, now, "on_lost_spelling") || isWithin(name, now, "on_other_currency");
    const differs = declaredType(type) !== declaredType(found.data_type);
    return differs && (loses || now.misfits.has(name)) ? [{ name, data_type: found.data_type }] : [];
  });
  const nameOf = namer(table.columns.flatMap(({ name, aliases }) => [name, ...aliases]));
  const isLeftOut = leftOutBy(table);
  const markers = (entry.read?.null_values ?? []).filter((marker) => !table.options.read.null_values?.includes(marker));
  const unknown = entry.columns.flatMap((column) => {
    const spelled = spellings.get(column.name) ?? [];
    if (declaredAs(column) !== void 0 || [column.json_path ?? "", ...spelled].some(isLeftOut)) return [];
    const name = nameOf(column.name);
    const aliases = name === column.name || column.json_path ? column.aliases : spelled;
    const own = column.data_type === "varchar" ? [] : [...column.null_values ?? [], ...markers];
    return [
      {
        ...column,
        name,
        required: void 0,
        ...aliases && { aliases },
        ...own.length > 0 && { null_values: own }
      }
    ];
  });
  const proved = unknown.length + grown.length === 0 ? void 0 : await prove(unknown, (added) => tryTable(extended(table, added, grown), subject, void 0, context));
  const { rows, warnings, errors, drift } = adding && proved ? proved.trial : now;
  const checks = distinct([...proved?.checks ?? [], ...warnings]);
  return { gained: proved?.columns ?? [], grown, wider, drifts: drift.length > 0, rows, checks, errors };
}
function isWithin(column, { drift }, key) {
  const isPart = (name) => name === column || name.startsWith(`${column}.`) || name.startsWith(`${column}[`);
  return drift.some((each) => each.key === key && each.names.some(isPart));
}
function declaredFinder(table, spellings, now) {
  const wanted = wantedColumns(table);
  const ownerOf = ownerFinder(wanted);
  const undeclared = new Set(now.drift.flatMap(({ key, names }) => key === "on_new_column" ? names : []));
  const width = widthByPlace([...spellings.keys()].map((name) => ({ name, aliases: [] })));
  const inOrder = table.options.read.header_line === 0 ? headerOf(Array(width).fill(""), 0, wanted).names : [];
  return ({ name, json_path: path }) => {
    if (path !== void 0) {
      const leadsTo = (own) => nameKey(own) === nameKey(path) || own.startsWith(`${path}.`);
      return isWithin(path, now, "on_new_column") ? void 0 : wanted.find(({ jsonPath }) => jsonPath?.some(leadsTo))?.name;
    }
    const spelled = spellings.get(name) ?? [];
    if (spelled.some((each) => undeclared.has(each))) return void 0;
    const placed = inOrder[widthByPlace([{ name, aliases: [] }]) - 1];
    const owner = [placed ?? "", ...spelled].map(ownerOf).find(Boolean);
    if (owner) return wanted[owner.column]?.name;
    const isOpened = wanted.flatMap(spellingsOf).some((own) => spelled.some((each) => own.startsWith(`${each}.`)));
    return isOpened && !spelled.some((each) => isWithin(each, now, "on_new_column")) ? "" : void 0;
  };
}
function extended(table, added, grown) {
  const own = table.columns.map((column) => ({
    ...column,
    data_type: (grown.find(({ name }) => name === column.name) ?? column).data_type
  }));
  const more = added.map((column) => ({ ...parse(object(sourceColumnEntries), column), place: table.place }));
  return { ...table, columns: [...own, ...more] };
}

// runner/api/sources/files.ts
async function lookAtFiles(asked, isDeclared, opened) {
  const { source, name, request, declared, others } = asked;
  if ((request.cursor ?? request.overlap) !== void 0)
    throw new UsageError({ message: "--cursor and --overlap need --database" });
  const raw = rawFolderOf(opened);
  const match = asked.given.map((glob) => withinRaw(glob, raw.root));
  const fetched = others.filter(({ options }) => options.database).map(matcherOf);
  const listed = withLogs(await raw.list()).filter(
    ({ path }) => !isSideFile(path) && fetched.every((rank) => rank(path) < 0)
  );
  const files = filesFitting(tableOf(source, { name, files: { match }, columns: [] }), listed, raw.root);
  const read = { ...readOptions(request.read), ...declared?.options.read };
  const optionsAt = isDeclared ? `under \`read\` of ${declared?.id}` : "with `--read KEY=VALUE`";
  const subject = { source, name, files, read, optionsAt };
  const context = { duck: opened.duck, raw, scratch: opened.warehouse.scratch() };
  if (declared && isDeclared) return compare(declared, subject, request.addColumns === true, context);
  const ownMatch = declared?.options.files.match.length ? declared.options.files.match : match;
  const own = ownMatch === match || !declared ? files : filesFitting(declared, listed, raw.root);
  const proposal = await declareTable({ ...subject, files: own }, ownMatch, context);
  checkUncontested(tableOf(source, proposal.entry), own, others);
  return { ...proposal, files: own.map(({ path }) => path) };
}
async function compare(table, subject, adding, context) {
  const rank = matcherOf(table);
  const files = subject.files.filter(({ path }) => rank(path) >= 0);
  const outside = subject.files.filter((file) => !files.includes(file)).map(({ path }) => path);
  const beyond = {
    message: `${table.id} does not read ${listSome(outside)}`,
    place: table.place,
    hint: "Add the glob to its `files.match`."
  };
  if (files.length === 0) throw new UsageError(beyond);
  const { gained, wider, drifts, checks, ...findings } = await compareTable(
    table,
    { ...subject, files },
    adding,
    context
  );
  const news = [gained, wider, outside, findings.grown, findings.errors];
  return {
    name: table.id,
    status: drifts || news.some(({ length }) => length > 0) ? "changed" : "unchanged",
    files: files.map(({ path }) => path),
    written: [],
    yaml: gained.length > 0 ? toYaml({ columns: gained }) : "",
    columns: gained,
    widen: wider,
    tests: {},
    checks: outside.length > 0 ? [beyond, ...checks] : checks,
    ...findings
  };
}
function withinRaw(glob, raw) {
  if (glob.startsWith(`${raw}/`)) return glob.slice(raw.length + 1);
  const inside = relative(raw, resolve(glob));
  if (glob.includes("/") && inside !== "" && !inside.startsWith("..") && !isAbsolute(inside))
    return inside.replaceAll(sep, "/");
  if (glob !== "" && !isAbsolute(glob) && !glob.startsWith("../")) return glob.replace(/^\.\//, "");
  throw new UsageError({ message: `"${glob}" is not within the raw folder, ${raw}`, hint: RAW_HINT });
}
var RAW_HINT = "Put the files there, or name their folder with --raw or as `raw` in profiles.yml.";
function filesFitting(table, listed, raw) {
  const rank = matcherOf(table);
  const files = listed.filter(({ path }) => rank(path) >= 0);
  if (files.length > 0) return files;
  const hint = listed.length > 0 ? `It has: ${listSome(
    listed.map(({ path }) => path),
    10
  )}.` : RAW_HINT;
  throw new Failure({ message: `no file in ${raw} fits ${table.options.files.match.join(", ")}`, hint });
}
function readOptions(given = {}) {
  const problems = [];
  const options = validate(
    object({ read: sourceTableEntries.read }),
    { read: given },
    () => ({ file: "--read" }),
    problems
  );
  if (!options || problems.length > 0) throw new UsageError(problems);
  return options.read;
}
function checkUncontested(table, files, others) {
  for (const other of others.filter((each) => !namesItsPart(each) || !namesItsPart(table))) {
    const rank = matcherOf(other);
    const claimed = files.filter(({ path }) => rank(path) >= 0).map(({ path }) => path);
    if (claimed.length === 0) continue;
    const hint = `Nothing was written. Narrow one of the globs, or use --name ${other.id} to see what its files have gained.`;
    throw new UsageError({ message: `${other.id} reads ${listSome(claimed)} already`, place: other.place, hint });
  }
}

// runner/api/sources/again.ts
function keysBeyond({ options }, given) {
  const read = options.read;
  const isThere = ([key, value]) => [value].flat().every((each) => [read[key]].flat().includes(each));
  return Object.entries(readOptions(given)).flatMap((entry) => isThere(entry) ? [] : [entry[0]]);
}
function unwrittenKeys(declared, given) {
  const keys = keysBeyond(declared, given).map((key) => `\`${key}\``);
  if (keys.length === 0) return [];
  return [
    {
      message: `--read changes nothing: ${declared.id} is declared already, and not as this command would write it`,
      place: declared.place,
      hint: `Set ${keys.join(" and ")} under its \`read\`. To start over, remove its declaration and its model.`
    }
  ];
}
async function declareAgain(asked, declared, opened) {
  const { root } = opened;
  const { source, request } = asked;
  if (declared.options.database || keysBeyond(declared, request.read).length === 0) return void 0;
  const proposeWith = async (read) => await lookAtFiles({ ...asked, declared: void 0, request: { ...request, read } }, false, opened);
  const isThere = ({ file, text }) => existsSync(join(root, file)) && isAsWritten(readTextFile(root, file).text, text);
  const before = await proposeWith(declared.options.read).catch(
    (error) => error instanceof TaxiError ? void 0 : Promise.reject(error)
  );
  if (!before || !isThere(sourceFile(source, before.entry))) return void 0;
  const hasModel = firstModel(root, source, before.entry, before.tests).every(isThere);
  return { proposal: await proposeWith({ ...declared.options.read, ...readOptions(request.read) }), hasModel };
}
function isAsWritten(text, written) {
  return text === written || text.length === written.length && isDeepStrictEqual((0, import_yaml2.parse)(text), (0, import_yaml2.parse)(written));
}

// runner/api/add-source.ts
var RULES = {
  name: TEXT,
  read: {
    expected: "an object",
    allows: (value) => typeof value === "object" && value !== null && !Array.isArray(value)
  },
  database: TEXT,
  cursor: TEXT,
  overlap: TEXT,
  model: FLAG,
  addColumns: FLAG,
  dryRun: FLAG
};
function addSource(where, glob, options) {
  return perform(where, options, RULES, (call) => {
    const globs = typeof glob === "string" ? [glob] : glob;
    checkArgument("glob", globs, { ...TEXTS, expected: "a text or a list of texts" });
    checkArgument("name", options.name, TEXT);
    return call.withTarget((opened) => declareSource(opened, globs, options, call.signal), { noFallback: true });
  });
}
async function declareSource(opened, globs, request, signal) {
  const { root } = opened;
  const [, source, name] = /^([\p{L}_][\p{L}\p{N}_]*)\.([\p{L}\p{N}_]+)$/u.exec(request.name) ?? [];
  if (!source || !name) {
    throw new UsageError({
      message: `"${request.name}" is no name for a source's table`,
      hint: "Write two plain names, as in shop.orders."
    });
  }
  const { tables, taken, declared } = readDeclarations(root, request.name);
  const isDeclared = declared !== void 0 && declared.columns.length > 0;
  if (request.model !== false && !declared && taken.has(`${source}_${name}`.toLowerCase())) {
    throw new UsageError({
      message: `there is a model or seed named ${source}_${name} already`,
      hint: "Choose another --name, or add --no-model."
    });
  }
  const subject = {
    source,
    name,
    given: globs,
    request,
    declared,
    others: tables.filter((table) => table !== declared)
  };
  const again = isDeclared ? await declareAgain(subject, declared, opened) : void 0;
  const found = again ? again.proposal : request.database === void 0 ? await lookAtFiles(subject, isDeclared, opened) : await (await import("./database-6TRMSAFH.mjs")).lookAtDatabase(subject, isDeclared, opened, signal);
  if ("status" in found) return declared ? compared(root, declared, found, request) : found;
  const { entry, tests, files, ...findings } = found;
  const withModel = again ? again.hasModel : request.model !== false && !declared;
  const completed = again ? void 0 : declared;
  const fresh = [sourceFile(source, entry), ...withModel ? firstModel(root, source, entry, tests) : []];
  if (!request.dryRun && completed) completeEntry(root, completed, entry);
  else if (!request.dryRun) writeNewFiles(root, fresh, again !== void 0);
  return {
    name: request.name,
    status: "added",
    files,
    written: completed ? [completed.place.file] : fresh.map(({ file }) => file),
    yaml: toYaml(entry),
    columns: entry.columns,
    widen: [],
    grown: [],
    tests: withModel ? Object.fromEntries(tests) : {},
    ...findings
  };
}
function compared(root, declared, findings, { read, addColumns, dryRun }) {
  const found = { ...findings, checks: [...unwrittenKeys(declared, read), ...findings.checks] };
  if (!addColumns || found.columns.length + found.grown.length === 0) return found;
  const columns = found.columns.map((column) => ({ ...column, required: void 0 }));
  if (!dryRun) extendColumns(root, declared, columns, found.grown);
  return { ...found, written: [declared.place.file] };
}
function readDeclarations(root, id) {
  const problems = [];
  const project = loadProject(readProjectFiles(root), problems);
  const tables = project?.sources.map(({ table }) => table) ?? [];
  const declared = tables.find((table) => table.id.toLowerCase() === id.toLowerCase());
  const blocking = problems.filter(
    ({ message, place }) => message.startsWith("bad YAML") || declared && place?.file === declared.place.file && !message.includes("declares no column")
  );
  if (!project || blocking.length > 0) throw new UsageError(project ? blocking : problems);
  return {
    tables,
    declared,
    taken: new Set([...project.models, ...project.seeds].map(({ name }) => name.toLowerCase()))
  };
}
export {
  addSource
};

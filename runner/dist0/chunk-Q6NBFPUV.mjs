import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  decideColumns,
  isKeyName,
  namer,
  plainName
} from "./chunk-6CVMQG2O.mjs";
import {
  absentColumns,
  discoverSources
} from "./chunk-L6V3GXBO.mjs";
import {
  SourceWatch,
  judge,
  localPathOf,
  readSourceFile
} from "./chunk-DIVH5ITA.mjs";
import {
  Tally,
  markFor
} from "./chunk-MRYLGBHP.mjs";
import {
  isNotANumber,
  needsOrder,
  settleConventions
} from "./chunk-W7S64X7A.mjs";
import {
  readTextFile
} from "./chunk-IDBTKAFH.mjs";
import {
  DRIFT_KEYS,
  SOURCE_FILE,
  mayHold,
  parseNativeType,
  quarantines,
  sourceColumnEntries,
  sourceTableEntries
} from "./chunk-PO6WQRSK.mjs";
import {
  require_dist
} from "./chunk-WAA5KXYV.mjs";
import {
  object,
  parse
} from "./chunk-ONKEMIJZ.mjs";
import {
  dataMembers,
  isNote,
  membersLeftOut,
  withZip
} from "./chunk-V6MMRSDN.mjs";
import {
  CLOSING_ROWS,
  JsonTable,
  MARKED_TOTALS,
  NO_VALUE,
  closingTotal,
  isArchiveName,
  isObject,
  isWorkbookName,
  jsonObjects,
  kindOf,
  namingFile,
  openParts,
  parseExactly,
  parseTime,
  plainNumber,
  scratchFile,
  spell,
  startsWithRow,
  tellsEmptyFromNull
} from "./chunk-UMVPXI54.mjs";
import {
  parquetRefusal
} from "./chunk-4TNS3PJK.mjs";
import {
  checkIsData,
  isDatabase,
  isSqlite
} from "./chunk-KZEC2BFT.mjs";
import {
  ownerFinder
} from "./chunk-JQ56IKAL.mjs";
import {
  collectWarnings,
  quoted
} from "./chunk-UQZOTC7H.mjs";
import {
  digitsOf,
  isTimeType,
  parseType
} from "./chunk-FTRYZE4Q.mjs";
import {
  baseName,
  foldedName,
  nameKey,
  wholeOf
} from "./chunk-CV2IGT7G.mjs";
import {
  writeFileWhole
} from "./chunk-FEOWHFFV.mjs";
import {
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import {
  tokenize
} from "./chunk-J6RBVPS4.mjs";
import {
  sqlType,
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  quoteFilePath,
  quoteName,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import {
  withSession
} from "./chunk-QL664W76.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";
import {
  Failure,
  UsageError
} from "./chunk-PHN4RM34.mjs";
import {
  __toESM
} from "./chunk-J3GAD3KJ.mjs";

// runner/project/source-writer.ts
var import_yaml = __toESM(require_dist(), 1);
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
var FIRST_LAYERS = ["bronze", "raw", "staging"];
var STYLE = { lineWidth: 0, singleQuote: true, flowCollectionPadding: true };
function sourceFile(source, table) {
  return {
    file: `models/sources/${source}_${table.name}.yml`,
    text: toYaml({ sources: [{ name: source, tables: [table] }] })
  };
}
function firstModel(root, source, table, tests) {
  const layer = FIRST_LAYERS.find((each) => existsSync(join(root, "models", each))) ?? FIRST_LAYERS.at(-1);
  const name = `${source}_${table.name}`;
  const { cursor, key } = table.database ?? {};
  const grows = (table.files?.monthly ?? table.files?.daily ?? cursor) !== void 0 && table.read?.provenance !== false;
  const keys = cursor === void 0 ? void 0 : key?.map((column) => quoteName(column)).join(", ");
  const latest = keys ? `qualify row_number() over (partition by ${keys} order by ${SOURCE_FILE} desc) = 1
` : "";
  const sql = `{{config materialized="${grows ? "incremental" : "table"}"}}

select * from {{source "${source}" "${table.name}"}}
${latest}`;
  const columns = [...tests].map(([column, own]) => ({ name: column, data_tests: own }));
  const described = {
    name,
    description: `The rows of ${source}.${table.name}, ${keys ? "each as last fetched" : "as delivered"}.`,
    columns
  };
  return [
    { file: `models/${layer}/${name}.sql`, text: sql },
    { file: `models/${layer}/${name}.yml`, text: toYaml({ models: [described] }) }
  ];
}
function writeNewFiles(root, files, replacing = false) {
  const inTheWay = files.find(({ file }) => !replacing && existsSync(join(root, file)));
  if (inTheWay)
    throw new UsageError({
      message: `${inTheWay.file} already exists`,
      hint: "Nothing was written. Choose another --name."
    });
  for (const { file, text } of files) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text, { flag: replacing ? "w" : "wx" });
  }
}
function entryOf(root, { id, source, name, place: { file } }, wanted) {
  const document = (0, import_yaml.parseDocument)(readTextFile(root, file).text, { intAsBigInt: true });
  const [entry] = named(document.get("sources"), source).flatMap((each) => named(each.get("tables"), name));
  const message = `the entry of ${id} comes from an anchor, and cannot be added to`;
  const refusal = new UsageError({ message, place: { file }, hint: `Give it these keys:
${toYaml(wanted)}` });
  if (!entry) throw refusal;
  return { document, entry, refusal };
}
function named(list, name) {
  return (0, import_yaml.isSeq)(list) ? list.items.filter(import_yaml.isMap).filter((item) => item.get("name") === name) : [];
}
function extendColumns(root, table, added, retyped) {
  const { document, entry, refusal } = entryOf(root, table, { columns: [...retyped, ...added] });
  const listed = entry.get("columns");
  if (!(0, import_yaml.isSeq)(listed) || listed.anchor) throw refusal;
  for (const { name, data_type: type } of retyped) {
    const [column] = named(listed, name);
    if (!column || column.anchor) throw refusal;
    column.set("data_type", document.createNode(type));
  }
  for (const column of added) listed.items.push(Object.assign(document.createNode(column), { flow: true }));
  writeFileWhole(join(root, table.place.file), document.toString({ lineWidth: 0 }));
}
function completeEntry(root, declared, found) {
  const table = { ...found, name: declared.name };
  const { document, entry } = entryOf(root, declared, table);
  const fill = (into, values) => {
    for (const [key, value] of Object.entries(values)) {
      const present = into.get(key);
      if ((0, import_yaml.isMap)(present)) fill(present, value);
      else if (present === void 0 || present === null) into.set(key, compact(document.createNode(value)));
    }
  };
  const listed = entry.get("columns");
  const { columns, ...rest } = table;
  fill(entry, rest);
  if ((0, import_yaml.isSeq)(listed) && listed.items.length > 0) addColumns(document, listed.items, columns, fill);
  else entry.set("columns", compact(document.createNode(columns), "columns"));
  writeFileWhole(join(root, declared.place.file), document.toString({ lineWidth: 0 }));
}
function addColumns(document, listed, columns, fill) {
  const own = listed.filter(import_yaml.isMap);
  const ownerOf = ownerFinder(own.map((item) => ({ name: String(item.get("name")), aliases: [] })));
  for (const column of columns) {
    const present = own[[column.name, ...column.aliases ?? []].map(ownerOf).find(Boolean)?.column ?? -1];
    if (present && !present.has("data_type")) fill(present, column);
    else listed.push(Object.assign(document.createNode(column), { flow: true }));
  }
}
function toYaml(value) {
  const document = new import_yaml.Document(value, { aliasDuplicateObjects: false });
  compact(document.contents);
  return document.toString(STYLE);
}
function compact(node, key) {
  (0, import_yaml.visit)(node, {
    Seq(_, list, path) {
      const pair = path.at(-1);
      const above = pair && "key" in pair && (0, import_yaml.isScalar)(pair.key) ? pair.key.value : key;
      if (list.items.every(import_yaml.isScalar)) list.flow = true;
      else if (above === "columns") for (const item of list.items.filter(import_yaml.isMap)) item.flow = true;
    }
  });
  return node;
}

// runner/sources/survey/patterns.ts
var [YEAR, MONTH, DAY] = [String.raw`(?:19|20)\d\d`, "(?:0[1-9]|1[0-2])", String.raw`(?:0[1-9]|[12]\d|3[01])`];
var FORMS = [
  ["daily", String.raw`${YEAR}([-_.]?)${MONTH}\1${DAY}`, "{year}$1{month}$1{day}"],
  ["monthly", String.raw`(?<!\d[-_.])${YEAR}([-_.]?)${MONTH}(?![-_.]\d)`, "{year}$1{month}"],
  ["monthly", String.raw`(?<!\d[-_.])${MONTH}([-_.])${YEAR}(?![-_.]\d)`, "{month}$1{year}"]
];
function periodPatterns(paths) {
  const wholes = [...new Set(paths.map(wholeOf))];
  const names = wholes.map(baseName);
  if (new Set(names).size < names.length || names.some((name) => /[*?{}]/.test(name))) return {};
  const found = { monthly: /* @__PURE__ */ new Set(), daily: /* @__PURE__ */ new Set() };
  for (const name of names) {
    const forms = FORMS.map(([kind, form, pattern]) => {
      return { kind, pattern: name.replace(new RegExp(String.raw`(?<!\d)${form}(?!\d)`), pattern) };
    });
    const fitting = forms.find(({ pattern }) => pattern !== name);
    if (!fitting) return {};
    found[fitting.kind].add(fitting.pattern.replace(/\.[a-z]\w*(\.gz)?$/i, ".*"));
  }
  if (found.monthly.size > 1 || found.daily.size > 1) return {};
  const [[monthly], [daily]] = [found.monthly, found.daily];
  return { ...monthly && { monthly }, ...daily && { daily } };
}

// runner/sources/survey/survey.ts
import { rmSync } from "node:fs";

// runner/sources/survey/column-tally.ts
var REMEMBERED = 2e4;
var MOST_FIELDS = 200;
var ColumnTally = class _ColumnTally {
  constructor(name, newTally, input) {
    this.name = name;
    this.newTally = newTally;
    this.input = input;
    this.tally = newTally();
  }
  name;
  newTally;
  input;
  /** How many values it has been given. */
  filled = 0;
  tally;
  markers = /* @__PURE__ */ new Set();
  orders = /* @__PURE__ */ new Set();
  known = { text: /* @__PURE__ */ new Map(), number: /* @__PURE__ */ new Map() };
  first;
  figures = true;
  hasTexts = false;
  item;
  fields;
  add(text, cell, line) {
    if (text === "") return;
    this.filled++;
    if (cell?.nested) return this.addJson(parseExactly(text), line);
    const known = cell?.numeric ? this.known.number : this.known.text;
    const kind = cell?.unreadable ? void 0 : known.get(text);
    if (kind !== void 0) return this.tally.again(kind);
    if (this.input.options.null_values?.includes(text)) return;
    if (NO_VALUE.test(text)) return void this.markers.add(text);
    if (cell?.unreadable) return;
    const found = this.tally.add(text, line, cell?.numeric);
    if (known.size < REMEMBERED) known.set(text, found);
    this.first ??= { text, line };
    this.figures &&= /\d/.test(text);
    const time = needsOrder(text) ? parseTime(text) : void 0;
    if (time && !time.shortYear && !(time.mdy && time.dmy)) this.orders.add(time.mdy ? "mdy" : "dmy");
  }
  addJson(value, line) {
    const part = (name) => new _ColumnTally(name, this.newTally, this.input);
    if (Array.isArray(value)) {
      this.item ??= part("");
      for (const item of value) this.item.addJson(item, line);
    } else if (isObject(value)) {
      const fields = this.fields ??= /* @__PURE__ */ new Map();
      for (const [key, inner] of Object.entries(value)) {
        const name = fields.size < MOST_FIELDS || fields.has(key) ? key : "";
        memoized(fields, name, () => part(name)).addJson(inner, line);
      }
    } else if (typeof value === "string" && !kindOf(value) && !/^\d{4}-\d\d-\d\d/.test(value)) {
      this.hasTexts = true;
    } else if (value !== null) this.add(spell(value), kindOf(value), line);
  }
  evidence() {
    const { name, markers, orders, first, figures, item, fields } = this;
    const kinds = [first ?? this.hasTexts, item, fields].filter(Boolean).length;
    if (kinds > 1) {
      const doubt2 = {
        message: "is text, since its values are not all lists, or all objects",
        place: { file: this.input.file }
      };
      return { name, type: "varchar", markers, doubt: doubt2 };
    }
    if (item || fields) {
      const inner = [...item ? [item] : fields?.values() ?? []].map((part) => part.evidence());
      const isOpen = inner.some((part) => part.name === "") || inner.length > 0 && inner.every((part) => /^\d/.test(part.name));
      const parts = item && inner[0] ? { item: inner[0] } : { fields: inner, isOpen };
      return {
        name,
        type: "varchar",
        parts,
        markers: new Set([markers, ...inner.map((part) => part.markers)].flatMap((some) => [...some]))
      };
    }
    if (this.hasTexts) return { name, type: "varchar", markers: /* @__PURE__ */ new Set() };
    if (!first) return { name, markers };
    const { type, doubt, numbers } = this.tally.verdict();
    const place = { file: this.input.file, line: doubt?.line ?? first.line };
    const said = doubt ? { message: `is ${type === "varchar" ? "text because" : "numbers, though"} ${doubt.why}`, place } : type === "varchar" && figures ? looksTyped(first.text, place) : void 0;
    return { name, type, markers, figures, doubt: said, numbers, orders: type === "varchar" ? void 0 : orders };
  }
};
function looksTyped(text, place) {
  if (/^[-\d.,\s]+%$/.test(text)) {
    return { message: `is text because of the sign in ${quoted(text)}`, place, hint: "Take it off in a model." };
  }
  if (!parseTime(text)?.shortYear) return void 0;
  const hint = "If these are dates, set `date_order` under `read` to mdy or dmy, and change its type.";
  return { message: `is text because ${quoted(text)} does not show which part is its year`, place, hint };
}

// runner/sources/survey/text.ts
async function provenMarkOf(input, table) {
  const numbers = [...table.names.keys()];
  const proven = await settleConventions(input, { ...table, decimalPoint: "unknown" }, { numbers, times: [] });
  const mark = proven.decimalMark;
  return mark && mark === await markFor(input, table, numbers, []) ? mark : void 0;
}
async function surveyText(input, table, proven, duck) {
  const mark = table.decimalPoint === "always" ? "." : proven ?? (table.decimalPoint === "usually" ? "." : void 0);
  const options = { ...input.options, decimal_mark: table.decimalPoint === "always" ? void 0 : proven };
  const columns = table.names.map((name) => new ColumnTally(name, () => new Tally(mark, options, true), input));
  let closing = [];
  let rows = 0;
  for await (const batch of table.rows()) {
    duck.checkInterrupt();
    for (const { values, cells, line } of batch) {
      for (let at = 0; at < columns.length; at++) columns[at]?.add(values[at]?.trim() ?? "", cells?.[at], line);
    }
    rows += batch.length;
    closing = [...closing, ...batch.slice(-CLOSING_ROWS)].slice(-CLOSING_ROWS);
  }
  return {
    columns: columns.map((column) => column.evidence()),
    closing,
    full: columns.map(({ filled }) => filled === rows)
  };
}
async function endsInTotal(input, table, closing) {
  const total = closing[closingTotal(
    input,
    closing.map(({ values }) => values.map((value) => value ?? ""))
  )];
  if (!total) return void 0;
  const figures = total.values.flatMap(
    (_, at) => [".", ","].map((mark) => ({ at, mark, sum: 0, count: 0 }))
  );
  const valueIn = ({ values }, at, mark) => Number(plainNumber(values[at]?.trim() ?? "", mark) ?? 0);
  for await (const batch of table.rows()) {
    for (const row of batch.filter(({ line = 0 }) => line < (total.line ?? 0))) {
      for (const figure of figures) {
        figure.sum += valueIn(row, figure.at, figure.mark);
        figure.count++;
      }
    }
  }
  return figures.some(
    ({ at, mark, sum, count }) => count > 1 && sum !== 0 && Math.abs(valueIn(total, at, mark) / sum - 1) < 1e-9
  );
}

// runner/sources/survey/json.ts
async function surveyJson(input, table, mark, duck) {
  for await (const _ of table.rows()) ;
  if (table.hasMoreKeys()) {
    input.warn({ message: "only the first of its many different keys are declared", place: { file: input.file } });
  }
  const keys = table.keys();
  const outer = [...table.around].flatMap(([path, holdsRows]) => holdsRows ? [] : [path]);
  const text = { type: "string", aliases: [], required: false };
  const wanted = [
    ...keys.map((name) => ({ ...text, name })),
    ...outer.map((path, i) => ({ ...text, name: `\0${i}`, jsonPath: [path] }))
  ];
  const { columns, full } = await surveyText(input, new JsonTable(input, wanted), mark, duck);
  return {
    columns: columns.map((column, i) => {
      const path = wanted[i]?.jsonPath?.[0];
      return { ...column, path, optional: path !== void 0 || !full[i] };
    }),
    lists: [...table.around.keys()].filter((path) => !outer.includes(path))
  };
}
function withOuterNames(files) {
  const keys = files.flatMap(
    ({ columns }) => columns.flatMap(({ name, path }) => path === void 0 ? [plainName(name)] : [])
  );
  const [inRows, nameOf, names] = [new Set(keys.map(nameKey)), namer(keys), /* @__PURE__ */ new Map()];
  const nameAt = (path) => memoized(names, path, () => nameOf(inRows.has(nameKey(plainName(path))) ? `document_${path}` : path));
  return files.map((file) => ({
    ...file,
    columns: file.columns.map(
      (column) => column.path === void 0 ? column : { ...column, name: nameAt(column.path) }
    )
  }));
}

// runner/sources/survey/parts.ts
import { unescape } from "node:querystring";
async function partNamed(input, source, name, context) {
  const { table, sheet, member } = input.options;
  const sole = (choices, nameOf, wanted = name) => {
    const fitting = choices.filter((choice) => nameKey(nameOf(choice)) === nameKey(wanted));
    return fitting.length === 1 ? fitting[0] : void 0;
  };
  checkIsData(input);
  if (table === void 0 && isDatabase(input.path)) {
    const tables = await (await import("./database-4TXWSQVW.mjs")).tablesIn(input, scratchFile(context, "parquet"));
    const named2 = sole(tables, String, source + name) ?? sole(tables, (each) => each.slice(each.indexOf(".") + 1));
    return { table: tables.length === 1 ? tables[0] : named2 };
  }
  if (table === void 0 && isSqlite(input.path)) {
    const tables = (await import("./sqlite-Y6NIN273.mjs")).sqliteTablesIn(input, scratchFile(context, "sqlite"));
    return { table: tables.length === 1 ? tables[0] : sole(tables, String) };
  }
  if (sheet === void 0 && isWorkbookName(input.file)) {
    const sheets = (await filledSheets(input)).flatMap((each) => each.hidden ? [] : [each.name]);
    return { sheet: sheets.length > 1 ? sole(sheets, String) : void 0 };
  }
  if (member !== void 0 || !isArchiveName(input.file)) return {};
  const members = await withZip(input, async (all) => dataMembers(all).map((each) => each.name));
  return { member: members.length > 1 ? sole(members, (each) => baseName(each).replace(/\..*/, "")) : void 0 };
}
async function filledSheets(input) {
  const [{ sheetsIn }, { readBook }] = [await import("./table-DCGNL6MU.mjs"), await import("./book-UB5DXI3H.mjs")];
  return sheetsIn(input, await readBook(input));
}
async function tellOfOtherParts(input) {
  const tell = (key, holder, others2) => {
    if (others2.length === 0) return;
    input.warn({
      message: `the ${holder} also holds ${listSome(others2, 10)}, which ${others2.length > 1 ? "are" : "is"} not read`,
      place: { file: input.file },
      hint: `To load one, add it under another name with \`--read ${key}=NAME\`. Both tables then need a \`${key}\`.`
    });
  };
  if (isArchiveName(input.file)) {
    const others2 = await withZip(input, async (all) => membersLeftOut(input, all));
    tell("member", "archive", input.options.member === void 0 ? others2.filter(isNote) : others2);
  }
  if (!isWorkbookName(input.file)) return;
  const { sheet } = input.options;
  const others = (await filledSheets(input)).filter(
    ({ name, hidden }) => sheet === void 0 ? hidden : foldedName(name) !== foldedName(sheet)
  );
  tell(
    "sheet",
    "workbook",
    others.map(({ name, hidden }) => `the ${hidden ? "hidden " : ""}sheet ${quoted(name)}`)
  );
}
async function listsIn(input) {
  const objects = [];
  for await (const batch of jsonObjects(input)) if (objects.push(...batch.slice(0, 2)) > 1) return /* @__PURE__ */ new Map();
  if (!objects[0] || objects[0].isItem || !/\.json(\.gz)?$/i.test(input.file)) return /* @__PURE__ */ new Map();
  try {
    return new Map(rowsWithin(parseExactly(objects[0].text), []));
  } catch (error) {
    if (error instanceof SyntaxError) return /* @__PURE__ */ new Map();
    throw error;
  }
}
function rowsPathOf(documents, name) {
  const shared = [...documents[0]?.keys() ?? []].filter((path) => documents.every((lists) => lists.has(path)));
  const [longest, next] = shared.map((path) => ({ path, rows: documents.reduce((sum, lists) => sum + (lists.get(path) ?? 0), 0) })).sort((a, b) => b.rows - a.rows);
  const named2 = shared.find((path) => nameKey(path.slice(path.lastIndexOf(".") + 1)) === nameKey(name));
  return named2 ?? (longest && longest.rows > (next?.rows ?? 0) ? longest.path : void 0);
}
function rowsWithin(value, path) {
  if (Array.isArray(value)) return value.every(isObject) ? [[path.join("."), value.length]] : [];
  if (!isObject(value)) return [];
  const lengths = new Set(
    Object.values(value).map((inner) => Array.isArray(inner) && !inner.some(isObject) ? inner.length : -1)
  );
  const [length = -1] = lengths;
  if (path.length > 0 && lengths.size === 1 && length > 0) return [[path.join("."), length]];
  return Object.entries(value).flatMap(([key, inner]) => rowsWithin(inner, [...path, key]));
}
function folderTable(path) {
  const pairs = [...path.matchAll(/(?<=^|\/)([^/=]+)=([^/]*)(?=\/)/g)];
  const values = pairs.map(([, , value = ""]) => value === "__HIVE_DEFAULT_PARTITION__" ? null : unescape(value));
  return {
    names: pairs.map(([, key = ""]) => unescape(key)),
    padded: false,
    decimalPoint: "always",
    async *rows() {
      yield [
        {
          values: values.map(
            (value, i) => /^(month|day|hour)$/i.test(pairs[i]?.[1] ?? "") ? value?.replace(/^0(?=\d$)/, "") : value
          )
        }
      ];
    }
  };
}

// runner/sources/survey/typed.ts
var FLOATING = /^(DOUBLE|FLOAT)$/;
async function surveyTyped(input, { fields, scan }, duck) {
  const measures = fields.flatMap((field) => [
    `count(${field.sql}) > 0 as filled_${field.sql}`,
    `bool_or(${oddness(field)}) as odd_${field.sql}`
  ]);
  const [found = {}] = await withSession(
    duck,
    [],
    (session) => session.rows(`select ${measures.join(", ")} from (${scan})`)
  ).catch((error) => Promise.reject(parquetRefusal(input, error)));
  return fields.map((field) => {
    const { name, sql, declared } = field;
    const odd = found[`odd_${sql}`] === true;
    const stored = declaredAs(field, odd);
    const markers = new Set(odd && FLOATING.test(field.type) ? ["NaN"] : []);
    if (!declared && !found[`filled_${sql}`]) return { name, stored, markers };
    return { name, type: stored ?? "varchar", stored, markers, numbers: shapeOf(field, !odd && !declared) };
  });
}
function asCreated(found, created = "") {
  const kinds = [
    [/^bool/i, "boolean"],
    [/int/i, "bigint"],
    [
      /char|clob|text|json|uuid/i,
      isTimeType(parseType(found.type ?? "") ?? "") && found.markers.size === 0 ? "" : "varchar"
    ],
    [/blob/i, "blob"],
    [/real|floa|doub/i, "double"],
    [/^(decimal|numeric) *\(/i, parseType(created) ?? ""],
    [/^(date|timestamp)/i, found.type === void 0 ? "timestamp" : ""]
  ];
  const type = kinds.find(([pattern]) => pattern.test(created))?.[1];
  return type ? { name: found.name, type, stored: type, markers: /* @__PURE__ */ new Set() } : found;
}
function oddness({ sql, type }) {
  if (FLOATING.test(type)) return isNotANumber(sql);
  if (type === "TIMESTAMP_NS") return `epoch_ns(${sql}) % 1000 <> 0`;
  if (type.startsWith("DECIMAL(") && type.endsWith(")"))
    return `length(trim(replace(abs(${sql})::varchar, '.', ''), '0')) > 15`;
  return /^U?(BIG|HUGE)INT$/.test(type) ? `abs(cast(${sql} as double)) >= 2 ** 53` : "false";
}
function declaredAs({ name, type, declared }, odd) {
  if (type === "TIMESTAMP_NS" && !odd && !declared) return "timestamp";
  const column = parseNativeType(name, type);
  if (!column) return void 0;
  const spelled = /^U\w*INT(EGER)?$/.test(type) && !declared ? sqlType(column.type) : typeName(column);
  return tokenize(spelled).map(({ kind, text }) => kind === "word" ? text.toLowerCase() : text).join("");
}
function shapeOf({ name, type }, fitsDouble) {
  if (FLOATING.test(type)) return { wholeDigits: 0, places: 0, floating: true, fitsDouble: true, fixed: false };
  const stored = parseNativeType(name, type)?.type;
  const size = typeof stored === "string" && type !== "TIMESTAMP_NS" ? digitsOf(stored) : void 0;
  if (!size) return void 0;
  const wholeDigits = size.digits - size.places;
  return {
    wholeDigits,
    places: size.places,
    floating: false,
    fitsDouble: fitsDouble || size.digits <= 15,
    fixed: true
  };
}

// runner/sources/survey/survey.ts
async function surveyFiles(subject, context) {
  const { read, marks } = await settleLayout(subject, context);
  const { warn, warnings } = collectWarnings();
  const files = [];
  const totals = [];
  const otherLists = /* @__PURE__ */ new Set();
  for (const file of subject.files) {
    await withInput({ ...subject, read }, file, warn, context, async (input, own) => {
      const folders = (await surveyText(input, folderTable(file.path), void 0, own.duck)).columns;
      if (!subject.expected) await tellOfOtherParts(input);
      for (const part of await openParts(input, [], own)) {
        const {
          columns,
          total,
          lists = []
        } = await surveyPart(part, read.decimal_mark ?? marks.get(part.input.file), own);
        for (const path of lists) otherLists.add(path);
        const given = folders.filter(({ name }) => !columns.some((column) => nameKey(column.name) === nameKey(name)));
        files.push({
          columns: columns.length > 0 ? [...columns, ...given] : [],
          isText: "table" in part && !part.table.declaredTypes,
          isSparse: "table" in part && part.table instanceof JsonTable
        });
        if (total !== void 0) totals.push(total);
      }
    });
  }
  if (warnings.some(({ message }) => message === MARKED_TOTALS)) totals.push(true);
  if (!subject.expected && read.total_line === void 0 && totals.length > 0 && totals.every(Boolean)) {
    return surveyFiles({ ...subject, read: { ...read, total_line: "skip" } }, context);
  }
  const [order, other] = new Set(files.flatMap(({ columns }) => columns.flatMap(({ orders = [] }) => [...orders])));
  return {
    files: withOuterNames(files),
    read: { ...order && !other && { date_order: order }, ...read },
    otherLists: [...otherLists],
    warnings
  };
}
async function settleLayout(subject, context) {
  let { read } = subject;
  const learn = (found) => read = { ...Object.fromEntries(Object.entries(found).filter(([, value]) => value !== void 0)), ...read };
  const marks = /* @__PURE__ */ new Map();
  const documents = [];
  const headerless = [];
  let inDoubt = false;
  for (const file of subject.files) {
    await withInput(
      { ...subject, read },
      file,
      () => void 0,
      context,
      async (input, own) => {
        const options = learn(await partNamed(input, subject.source, subject.name, own));
        for (const part of await openParts({ ...input, options }, [], own)) {
          if (!("table" in part)) continue;
          if (part.table instanceof JsonTable) documents.push(await listsIn(part.input));
          if (part.header && read.header_line === void 0) headerless.push(await startsWithRow(part.input));
          if (part.header && read.keep_empty_text === void 0 && await tellsEmptyFromNull(part.input, part.header))
            learn({ keep_empty_text: true });
          if (!part.table.padded || read.decimal_mark) continue;
          const mark2 = await provenMarkOf(part.input, part.table);
          if (mark2) marks.set(part.input.file, mark2);
          inDoubt ||= mark2 === void 0 || part.header !== void 0 && part.table.decimalPoint === "unknown";
        }
      }
    );
  }
  if (!subject.expected && headerless.length > 0 && headerless.every(Boolean))
    return settleLayout({ ...subject, read: { ...subject.read, header_line: 0 } }, context);
  if (!subject.expected) learn({ json_rows: rowsPathOf(documents, subject.name) });
  const [mark, other] = new Set(marks.values());
  if (!other && (mark === "," || inDoubt)) learn({ decimal_mark: mark });
  return { read, marks };
}
async function surveyPart(part, mark, { duck }) {
  const { input } = part;
  if ("parquet" in part) return { columns: await surveyTyped(input, part.parquet, duck) };
  const { table } = part;
  if (table instanceof JsonTable) return surveyJson(input, table, mark, duck);
  const { columns, closing } = await surveyText(input, table, mark, duck);
  const { declaredTypes, header } = table;
  if (declaredTypes) return { columns: columns.map((column, i) => asCreated(column, declaredTypes[i])) };
  const shown = columns.flatMap((column, at) => {
    if (!header?.line || header.written[at]) return [column];
    if (column.type === void 0 && column.markers.size === 0) return [];
    const message = `column ${at + 1} has no name in the header, and is called ${column.name}`;
    if (!input.expected) input.warn({ message, place: { file: input.file, line: header.line } });
    return [{ ...column, optional: true }];
  });
  return { columns: shown, total: table.padded ? await endsInTotal(input, table, closing) : void 0 };
}
async function withInput({ read, optionsAt, expected }, file, warn, context, work) {
  await withScratch(
    context,
    file,
    async (own) => work({ path: await localPathOf(file, own), file: file.path, options: read, optionsAt, expected, warn }, own)
  ).catch((error) => Promise.reject(namingFile({ file: file.path }, error)));
}
async function withScratch(context, file, work) {
  const scratch = scratchFile(context, "survey");
  try {
    return await work({ ...context, scratch });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
    context.raw.release(file);
  }
}

// runner/sources/survey/trial.ts
function tryReading(table, files, key, context) {
  const tolerant = {
    ...table.options.read,
    ...Object.fromEntries(DRIFT_KEYS.map((each) => [each, table.options.read[each] === "ignore" ? "ignore" : "warn"]))
  };
  const lenient = { ...table, options: { ...table.options, read: tolerant, on_bad_rows: "quarantine" } };
  const watch = new SourceWatch(table, files);
  const drift = [];
  const names = table.columns.map(({ name }) => name);
  const counts = names.map((name, i) => `count(${quoteName(name)}) as c${i}`);
  const [misfits, complete] = [/* @__PURE__ */ new Map(), new Set(names)];
  const warnings = [];
  let errors = [];
  let rows = 0;
  return withSession(context.duck, [], async (session) => {
    await session.run("create table keys (value varchar)");
    const tryFile = async (file, own) => {
      const reading = { ...context, ...own, ingestedAt: "2000-01-01 00:00:00" };
      const read = await readSourceFile(lenient, file, { ...reading, watch });
      const found = (read.drift ?? []).filter((each) => table.options.read[each.key] !== "ignore");
      drift.push(...found);
      warnings.push(...read.warnings);
      rows += read.rows;
      const [filled] = await session.rows(`select ${counts.join(", ")} from ${subquery(read.sql)}`);
      names.forEach((name, i) => Number(filled?.[`c${i}`]) < read.rows && complete.delete(name));
      if (key !== void 0) await session.run(`insert into keys select ${quoteName(key)} from ${subquery(read.sql)}`);
      if (!read.quarantined) return void judge(table, found);
      const firsts = await session.rows(`select distinct on ("column") file, line, "column", value, reason
        from read_csv(${quoteFilePath(read.quarantined.path)}, all_varchar = true, header = true, delim = ',', quote = '"',
          escape = '"', hive_partitioning = false, max_line_size = 30000000)
        where "column" is not null order by "column", row::bigint`);
      for (const { file: where, line, column, value, reason } of firsts.filter(
        (each) => !misfits.has(String(each.column))
      )) {
        const place = { file: String(where), line: line === null ? void 0 : Number(line) };
        misfits.set(String(column), { value: String(value), reason: String(reason), place });
      }
      judge(table, found);
      if (errors.length > 0 || quarantines(table)) return;
      const strict = await readSourceFile(table, file, reading);
      await session.rows(`select max(hash(columns(*))) from ${subquery(strict.sql)}`).catch(async (error) => {
        throw await strict.explain?.(error) ?? error;
      });
    };
    for (const file of files) {
      await withScratch(context, file, (own) => tryFile(file, own)).catch((error) => {
        if (!(error instanceof Failure)) throw error;
        if (errors.length === 0) errors = error.problems;
      });
    }
    const [distinct2] = await session.rows('select count(distinct value collate "binary") as count from keys');
    return {
      rows,
      misfits,
      complete,
      keyIsUnique: rows > 1 && Number(distinct2?.count) === rows,
      drift,
      warnings,
      errors
    };
  });
}

// runner/sources/survey/declare.ts
async function declareTable(subject, match, context) {
  const proposed = await propose(subject, match, context);
  const key = proposed.entry.columns.find(({ name }) => isKeyName(name))?.name;
  const { columns, trial, checks } = await prove(
    proposed.entry.columns,
    (each) => tryTable(tableOf(subject.source, { ...proposed.entry, columns: each }), subject, key, context)
  );
  return {
    entry: { ...proposed.entry, columns },
    tests: testsBorneOut(columns, trial, key),
    rows: trial.rows,
    checks: distinct([...proposed.checks, ...checks, ...trial.warnings]),
    errors: trial.errors
  };
}
async function prove(proposed, attempt) {
  const misfits = /* @__PURE__ */ new Map();
  const fresh = ({ misfits: found }) => [...found].filter(([name]) => !misfits.has(name) && proposed.some((column) => column.name === name));
  let trial = await attempt(proposed);
  while (fresh(trial).length > 0) {
    for (const [name, misfit] of fresh(trial)) misfits.set(name, misfit);
    trial = await attempt(withText(proposed, [...misfits.keys()]));
  }
  const unhelped = [...trial.misfits.keys()].filter((name) => misfits.delete(name));
  const columns = withText(proposed, [...misfits.keys()]);
  if (unhelped.length > 0) trial = await attempt(columns);
  return { columns, trial, checks: [...misfits].map(([name, misfit]) => textBecause(proposed, name, misfit)) };
}
async function propose(subject, match, context) {
  const survey = await surveyFiles(subject, context);
  const { columns, spellings, nullValues, checks } = decideColumns(
    survey.files,
    (type) => mayHold(type, match, survey.read)
  );
  if (columns.length === 0 && !subject.expected)
    throw new Failure({
      message: "the files have no columns to declare",
      place: subject.files[0] && { file: subject.files[0].path }
    });
  const markers = [...survey.read.null_values ?? [], ...nullValues];
  const leftOut = [.../* @__PURE__ */ new Set([...survey.read.left_out ?? [], ...survey.otherLists])];
  const read = {
    ...survey.read,
    ...markers.length > 0 && { null_values: markers },
    ...leftOut.length > 0 && { left_out: leftOut }
  };
  const files = { match, ...periodPatterns(subject.files.map(({ path }) => path)) };
  const entry = { name: subject.name, files, ...Object.keys(read).length > 0 && { read }, columns };
  return { entry, spellings, checks: [...survey.warnings, ...checks, ...choicesMade(subject, survey)] };
}
function choicesMade({ read: given, optionsAt }, { read, otherLists }) {
  return [
    read.total_line !== given.total_line && {
      message: "the rows of totals are left out, since they add up the rows above them",
      hint: `To load them, set \`total_line\` ${optionsAt} to keep.`
    },
    read.header_line !== given.header_line && {
      message: "the first line is like the rows below it, so the files are read as having no header",
      hint: `Give the columns their names in the YAML, in order. If it is a header, set \`header_line\` ${optionsAt} to 1.`
    },
    otherLists.length > 0 && {
      message: `the rows are those of ${read.json_rows}, and ${listSome(otherLists, 10)} ${otherLists.length > 1 ? "are" : "is"} left out`,
      hint: `To load another list, add the files under another name with \`--read json_rows=${otherLists[0]}\`.`
    }
  ].filter((check) => check !== false);
}
function tableOf(source, { name, columns, ...options }) {
  const place = { file: "models" };
  return {
    id: `${source}.${name}`,
    source,
    name,
    place,
    group: {},
    options: parse(object(sourceTableEntries), { files: { match: "*.parquet" }, ...options }),
    columns: columns.map((column) => ({ ...parse(object(sourceColumnEntries), column), place }))
  };
}
async function tryTable(table, { files, optionsAt }, key, context) {
  const listed = files.flatMap((file) => [file, ...file.logs ?? []]);
  const alone = {
    ...table,
    group: { on_bad_rows: table.group.on_bad_rows },
    options: { ...table.options, files: { ...table.options.files, shared_with: void 0, needs: void 0 } }
  };
  const raw = { root: context.raw.root, list: async () => listed, hash: context.raw.hash.bind(context.raw) };
  const found = await discoverSources(raw, [alone], (each, file) => absentColumns(each, file, context));
  const trial = await tryReading(table, found.files.get(table.id) ?? [], key, { ...context, optionsAt });
  const warnings = found.warnings.map(({ message, place, hint }) => ({ message, place, hint }));
  return { ...trial, warnings: [...warnings, ...trial.warnings] };
}
function withText(columns, names) {
  const asText = (column) => ({ ...column, data_type: "varchar", null_values: void 0 });
  return columns.map((column) => names.includes(column.name) ? asText(column) : column);
}
function textBecause(columns, name, { value, reason, place }) {
  const type = columns.find((column) => column.name === name)?.data_type;
  const key = /order/.test(reason) ? "date_order" : /decimal mark/.test(reason) ? "decimal_mark" : void 0;
  const hint = `To read it as ${type}, ${key ? `set \`${key}\` under \`read\`` : "correct the value"}, and change its type.`;
  return { message: `column ${name} is text because ${quoted(value)} ${reason}`, place, hint };
}
function testsBorneOut(columns, { complete, keyIsUnique }, key) {
  const full = columns.filter(({ name, required }) => required && complete.has(name));
  const time = full.find(({ data_type: type }) => isTimeType(parseType(type) ?? ""));
  const telling = full.filter((column) => column === time || isKeyName(column.name));
  const chosen = telling.length > 0 ? telling : full.slice(0, 1);
  return new Map(chosen.map(({ name }) => [name, name === key && keyIsUnique ? ["unique", "not_null"] : ["not_null"]]));
}
function distinct(problems) {
  return problems.filter(({ message }, i) => problems.findIndex((other) => other.message === message) === i);
}

export {
  sourceFile,
  firstModel,
  writeNewFiles,
  extendColumns,
  completeEntry,
  toYaml,
  declareTable,
  prove,
  propose,
  tableOf,
  tryTable,
  distinct
};

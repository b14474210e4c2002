import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  array,
  boolean,
  check,
  gtValue,
  integer,
  mapping,
  maxValue,
  minValue,
  nonEmpty,
  number,
  optional,
  picklist,
  pipe,
  positiveInteger,
  record,
  regex,
  safeInteger,
  string,
  textList,
  transform,
  union
} from "./chunk-ONKEMIJZ.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import {
  MAX_JSON_DEPTH,
  jsonShapeOf
} from "./chunk-W5WPO3MT.mjs";
import {
  TYPE_HINT,
  parseType
} from "./chunk-FTRYZE4Q.mjs";
import {
  foldedName,
  nameKey
} from "./chunk-CV2IGT7G.mjs";
import {
  parseAge
} from "./chunk-CYWCFH3W.mjs";
import {
  STORED_AS
} from "./chunk-5ECQDA54.mjs";
import {
  codeIn
} from "./chunk-J6RBVPS4.mjs";
import {
  spellExact,
  sqlType,
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";

// runner/sources/declare/database.ts
var OVERLAP_FORMS = "expected a span of time such as 10m, or a number for a cursor that is one";
var databaseSchema = pipe(
  mapping({
    /** One of the target's `databases`. */
    name: pipe(
      string(),
      regex(/^[^:=@]+$/, "expected the name of one of the target's databases, not its address")
    ),
    /** As PostgreSQL spells it. */
    table: optional(string()),
    query: optional(string()),
    /** A column that grows whenever a row is added or changed. */
    cursor: optional(string()),
    /** How far behind the cursor's last value a row may commit. */
    overlap: optional(
      union([
        pipe(number(), safeInteger(OVERLAP_FORMS), minValue(0, OVERLAP_FORMS)),
        pipe(
          string(),
          check((text2) => parseAge(text2) !== void 0, OVERLAP_FORMS)
        )
      ])
    ),
    /** The columns that tell the table's rows apart. */
    key: optional(textList)
  }),
  check(({ table, query }) => table === void 0 !== (query === void 0), 'expected one of "table" and "query"')
);
function checkDatabase({ cursor, overlap, key = [] }, typeOf) {
  const unknown = [cursor ?? [], key].flat().filter((name) => typeOf(name) === void 0);
  if (unknown.length > 0) return unknown.map((name) => `"database" names "${name}", which is no declared column`);
  if (cursor === void 0) return overlap === void 0 ? [] : ['"overlap" needs a "cursor"'];
  const type = typeOf(cursor) ?? "";
  const isTime = /^(date|timestamp(_ntz)?)$/.test(type);
  if (!isTime && !/^(short|integer|long|decimal\(.*)$/.test(type))
    return [`the cursor "${cursor}" must be a time, a date, an integer or a decimal`];
  if (!overlap || isTime === (typeof overlap === "string")) return [];
  return [
    `the cursor "${cursor}" is a ${isTime ? 'time, so "overlap" needs a unit, as in 10m' : 'number, so "overlap" must be one'}`
  ];
}

// runner/base/calendar.ts
var LATEST = "latest";
var DAY_MS = 864e5;
function dayOf(time) {
  return new Date(time).toISOString().slice(0, 10);
}
function addDays(day, days) {
  return dayOf(Date.parse(day) + days * DAY_MS);
}
function spanAround(day, unit) {
  if (unit === "day") return { first: day, last: day };
  const year = day.slice(0, 4);
  if (unit === "year") return { first: `${year}-01-01`, last: `${year}-12-31` };
  return { first: `${day.slice(0, 7)}-01`, last: dayOf(Date.UTC(Number(year), Number(day.slice(5, 7)), 0)) };
}
function parseSpan(text2) {
  const [, year, month, day] = /^((?:19|20)\d\d)(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\d|3[01]))?)?$/.exec(text2) ?? [];
  const first = `${year}-${month ?? "01"}-${day ?? "01"}`;
  if (year === void 0 || dayOf(Date.parse(first)) !== first) return void 0;
  return spanAround(first, day ? "day" : month ? "month" : "year");
}
function periodsIn(range, unit) {
  const periods = [];
  for (let day = range.first; day <= range.last; ) {
    const period = spanAround(day, unit);
    periods.push(period);
    day = addDays(period.last, 1);
  }
  return periods;
}
function rangeOf(flags, project, today) {
  const read = (end) => {
    const text2 = flags[end] ?? project[end];
    if (text2 === void 0) {
      throw new UsageError({ message: `no --${end} date`, hint: `Give one, or set \`fetch.${end}\` in project.yml.` });
    }
    const span = end === "to" && text2 === LATEST ? { first: today, last: today } : parseSpan(text2);
    if (span) return span;
    const hint = `Write a month (2024-01), a day (2024-01-15) or a year${end === "to" ? `, or ${LATEST}` : ""}.`;
    throw new UsageError({ message: `--${end} ${JSON.stringify(text2)} is not a date`, hint });
  };
  const [{ first }, { last }] = [read("from"), read("to")];
  if (first <= last) return { first, last, open: (flags.to ?? project.to) === LATEST };
  const inherited = ["from", "to"].find((end) => flags[end] === void 0);
  throw new UsageError({
    message: `the range ends (${flags.to ?? project.to}) before it starts (${flags.from ?? project.from})`,
    hint: inherited && `Without --${inherited}, that end comes from \`fetch\` in project.yml.`
  });
}

// runner/sources/declare/fetch.ts
var text = pipe(union([string(), number(), boolean()]), transform(String));
var count = pipe(number(), integer(), minValue(0));
var DATE_FORMS = "expected a month (2024-01), a day (2024-01-15) or a year";
var date = pipe(
  text,
  check((value) => parseSpan(value) !== void 0, DATE_FORMS)
);
var fetchSettingsSchema = mapping({
  from: optional(date),
  to: optional(
    pipe(
      text,
      check((value) => value === LATEST || !!parseSpan(value), `${DATE_FORMS}, or ${LATEST}`)
    )
  ),
  concurrency: optional(positiveInteger, 3),
  /** How long a server may send nothing. */
  timeout_seconds: optional(pipe(number(), gtValue(0), maxValue(86400)), 60),
  retries: optional(count, 4),
  /** The wait before the first retry. Each later one is twice as long. */
  backoff_seconds: optional(pipe(number(), minValue(0)), 1),
  /** The least wait after a 429 that names none, and the least time for which a 202 is asked again. */
  busy_seconds: optional(pipe(number(), minValue(0), maxValue(900)), 60)
});
var endpointSchema = mapping({
  /** A route with a name is taken only with `--via`. */
  via: optional(string()),
  base_url: string(),
  /** An environment variable that overrides `base_url`. */
  base_url_env: optional(string()),
  path: string(),
  query: optional(record(string(), text), {}),
  save_as: optional(string()),
  /** Placeholders whose value depends on the year. */
  by_year: optional(record(string(), record(string(), text)), {}),
  token: optional(
    mapping({
      env: string(),
      header: optional(pipe(string(), regex(/^[\w-]+$/, "expected a header's name"))),
      param: optional(string()),
      prefix: optional(string(), ""),
      required: optional(boolean(), false)
    })
  ),
  paging: optional(
    mapping({
      size: positiveInteger,
      size_param: string(),
      offset_param: optional(string()),
      page_param: optional(string())
    })
  ),
  /** The first period that the service has. */
  starts: optional(date),
  /** For so long after a period's end, 403 and 404 mean that it is not published yet. */
  published_within_days: optional(count),
  /** The service has nothing for the last so many days, and is not asked for them. */
  lag_days: optional(count),
  /** A file that was fetched within so long of its period's end is fetched again. */
  provisional_days: optional(count),
  /** The file changes under its name, so every fetch asks for a newer edition. */
  republished: optional(boolean()),
  /** Unless its table is selected by name, a failure to get it does not fail the fetch. */
  optional: optional(boolean()),
  /** About how many megabytes a file has. It is then fetched only when its table is selected by name. */
  large_mb: optional(positiveInteger)
});
var PLACEHOLDER = /\{(\w+)\}/g;
var DATE_PLACEHOLDERS = ["year", "month", "day", "first_day", "last_day", "next_day"];
function fill(template, values, encode = (value) => value) {
  return template.replace(PLACEHOLDER, (all, name) => encode(values[name] ?? all));
}
function placeholdersOf(endpoint) {
  const templates = [endpoint.path, ...Object.values(endpoint.query), fileTemplate(endpoint)];
  return templates.flatMap((template) => [...template.matchAll(PLACEHOLDER)].map(([, name = ""]) => name));
}
function fileTemplate(endpoint) {
  return endpoint.save_as ?? endpoint.path.replace(/\?.*/, "").replace(/.*\//, "");
}
function unitOf(endpoint) {
  return ["day", "month", "year"].find((unit) => fileTemplate(endpoint).includes(`{${unit}}`));
}
function checkEndpoints(endpoints) {
  return endpoints.flatMap((endpoint, i) => {
    const file = fileTemplate(endpoint);
    const unit = unitOf(endpoint);
    const dated = [...DATE_PLACEHOLDERS, ...Object.keys(endpoint.by_year)];
    const used = placeholdersOf(endpoint);
    const unknown = used.find((name) => name !== "columns" && !dated.includes(name));
    const [needed, finer] = {
      day: [["year", "month"], []],
      month: [["year"], ["day"]],
      year: [[], ["month", "day"]],
      none: [[], dated]
    }[unit ?? "none"];
    const { token, paging } = endpoint;
    const faults = [
      endpoints.findIndex(({ via }) => via === endpoint.via) < i && `two entries have ${endpoint.via ? `"via: ${endpoint.via}"` : 'no "via"'}`,
      unknown !== void 0 && `{${unknown}} is no placeholder`,
      (needed?.some((part) => !file.includes(`{${part}}`)) || finer?.some((part) => used.includes(part))) && `different downloads would all be saved as "${file}"; put {year}, {month} or {day} in "save_as"`,
      /^$|(^|\/)[./]|[\\:]|\/$/.test(file) && `"${file}" is no name for a file in the raw folder; set "save_as"`,
      token && !token.header === !token.param && '"token" needs one of "header" and "param"',
      paging && !paging.offset_param === !paging.page_param && '"paging" needs one of "offset_param" and "page_param"',
      paging && !/\.json$/i.test(file) && '"paging" is for JSON, so "save_as" must end in .json'
    ];
    return faults.filter((fault) => typeof fault === "string").map((fault) => ({ message: `"fetch": ${fault}`, hint: unknown && didYouMean(unknown, [...dated, "columns"]) }));
  });
}

// runner/sources/declare/native-types.ts
var SPELLED = {
  BYTEA: "BLOB",
  BINARY: "BLOB",
  TIMETZ: "TIME WITH TIME ZONE",
  VARINT: "BIGNUM"
};
var IDS = { "TIME WITH TIME ZONE": "TIME_TZ", JSON: "VARCHAR" };
function parseNativeType(name, declared) {
  const tokens = codeIn(declared).map(({ text: text2 }) => text2).reverse();
  const parsed = typeFrom(tokens, 0);
  if (!parsed || tokens.length > 0) return void 0;
  const { type, exact } = parsed;
  return spellExact(exact) === sqlType(type) ? { name, type } : { name, type, exact };
}
function typeFrom(tokens, depth) {
  let typed = depth < MAX_JSON_DEPTH ? elementFrom(tokens, depth) : void 0;
  while (typed && take(tokens, "[")) {
    const size = /^[1-9]\d{0,4}$/.test(tokens.at(-1) ?? "") ? { size: Number(tokens.pop()) } : {};
    if (!take(tokens, "]") || ++depth > MAX_JSON_DEPTH) return void 0;
    typed = { type: { type: "array", elementType: typed.type }, exact: { list: typed.exact, ...size } };
  }
  return typed;
}
function elementFrom(tokens, depth) {
  const words = [];
  while (/^\w+$/.test(tokens.at(-1) ?? "")) words.push(tokens.pop()?.toUpperCase() ?? "");
  const kind = words.join(" ");
  if (kind === "ENUM") {
    const values = listFrom(tokens, () => /^'.*'$/s.test(tokens.at(-1) ?? "") ? tokens.pop() : void 0);
    return values && { type: "string", exact: `ENUM(${values.join(", ")})` };
  }
  if (kind === "MAP") {
    const [key, value, extra] = listFrom(tokens, () => typeFrom(tokens, depth + 1)) ?? [];
    if (!key || !value || extra) return void 0;
    const type2 = { type: "map", keyType: key.type, valueType: value.type };
    return { type: type2, exact: { key: key.exact, value: value.exact } };
  }
  if (kind === "STRUCT") {
    const fields = listFrom(tokens, () => {
      const name = /^"(.+)"$|^([\p{L}_].*)$/su.exec(tokens.pop() ?? "");
      const typed = typeFrom(tokens, depth + 1);
      return name && typed ? { name: name[2] ?? name[1]?.replaceAll('""', '"') ?? "", ...typed } : void 0;
    });
    return fields && {
      type: { type: "struct", fields: fields.map(({ name, type: type2 }) => ({ name, type: type2 })) },
      exact: { struct: fields.map(({ name, exact: exact2 }) => [name, exact2]) }
    };
  }
  const sizes = tokens.at(-1) === "(" ? `(${listFrom(tokens, () => tokens.pop()) ?? ""})` : "";
  const plain = parseType(kind + sizes);
  if (plain) return { type: plain, exact: sqlType(plain) };
  const exact = SPELLED[kind] ?? kind;
  const type = sizes || /^(SQLNULL|TIME_TZ|TIMESTAMP_TZ)$/.test(kind) ? void 0 : STORED_AS[IDS[exact] ?? exact];
  return type === void 0 ? void 0 : { type, exact };
}
function listFrom(tokens, next) {
  if (!take(tokens, "(")) return void 0;
  const items = [];
  do {
    const item = next();
    if (item === void 0) return void 0;
    items.push(item);
  } while (take(tokens, ","));
  return take(tokens, ")") ? items : void 0;
}
function take(tokens, token) {
  return tokens.at(-1) === token && tokens.pop() === token;
}

// runner/sources/declare/spec.ts
function dataType(parse) {
  return pipe(
    string(),
    check(
      (declared) => parse(declared) !== void 0,
      (issue) => `${issue.received} is no type that a file can be read as. ${TYPE_HINT}`
    )
  );
}
function namePattern(...parts) {
  const holdsJustThose = (pattern) => String(pattern.match(/\{[^}]*\}/g)?.sort()) === String(parts.toSorted());
  return pipe(string(), check(holdsJustThose, `expected a name with ${parts.join(", ")} in it, once each`));
}
function isEncoding(label) {
  try {
    return new TextDecoder(label).encoding !== "";
  } catch {
    return false;
  }
}
var HEADER_LINE = "expected the header's line, from 1, or 0 for a file with none";
var conventionEntries = {
  delimiter: optional(pipe(string(), regex(/^[\t !#-~]$/, 'expected one character, such as ";" or "\\t"'))),
  encoding: optional(pipe(string(), check(isEncoding, "expected an encoding, such as windows-1250"))),
  decimal_mark: optional(picklist([".", ","])),
  date_order: optional(picklist(["mdy", "dmy"])),
  // Checked when it is first needed, since loading the list of zones would slow every command.
  timezone: optional(string()),
  null_values: optional(textList),
  offsets: optional(picklist(["convert", "ignore"])),
  trim: optional(boolean()),
  escape: optional(picklist(['"', "\\"])),
  keep_empty_text: optional(boolean()),
  header_line: optional(pipe(number(), integer(HEADER_LINE), minValue(0, HEADER_LINE))),
  repeated_header: optional(picklist(["skip", "keep"])),
  total_line: optional(picklist(["skip", "keep"]))
};
var onDrift = optional(picklist(["warn", "error", "ignore"]));
var driftEntries = {
  on_new_column: onDrift,
  on_lost_spelling: onDrift,
  on_other_currency: onDrift,
  on_no_rows: onDrift
};
var DRIFT_KEYS = Object.keys(driftEntries);
var sourceColumnEntries = {
  name: string(),
  data_type: dataType((declared) => parseNativeType("", declared)),
  aliases: optional(textList, []),
  required: optional(boolean(), false),
  null_values: optional(textList),
  /** Takes the value from the file's name, by `files.monthly`. */
  from_name: optional(picklist(["year", "month"])),
  /** Takes the value from the first of these dotted paths that is there: in the document around `json_rows`, or else in the row. */
  json_path: optional(textList)
};
var sourceTableEntries = {
  files: mapping({
    /** In order of preference, for a month that is there in two formats. */
    match: textList,
    /** Where a loader delivers them, from the project's folder, if that is not the raw folder. */
    folder: optional(pipe(string(), regex(/^(?!\w{2,}:\/\/)./, "expected a folder on this machine"))),
    /** With `drop`, the rows of a file that is gone go with it, and the run does not stop. */
    if_gone: optional(picklist(["error", "drop"])),
    monthly: optional(namePattern("{year}", "{month}")),
    daily: optional(namePattern("{year}", "{month}", "{day}")),
    if_none: optional(picklist(["error", "warn", "ignore"]), "error"),
    hint: optional(string()),
    /** Another table of the source that matches the same names. A file's columns decide between the two. */
    shared_with: optional(string()),
    /** Tables of the source without whose files its own are refused. */
    needs: optional(textList),
    /** Makes the warehouse the record of the rows: of each file's latest content, or of all its contents. */
    keep: optional(picklist(["latest", "all"])),
    /** A Parquet file, from the project's folder, with the rows that a kept source starts from. */
    initial_history: optional(string())
  }),
  read: optional(
    mapping({
      ...conventionEntries,
      ...driftEntries,
      /** The files' columns that are undeclared on purpose. */
      left_out: optional(textList),
      json_rows: optional(string()),
      utc_offset_column: optional(string()),
      provenance: optional(boolean()),
      projection: optional(string()),
      /** Of a DuckDB database, as `schema.table`, or of a SQLite database. */
      table: optional(string()),
      /** Of a workbook. A name such as 2024 is a number to YAML. */
      sheet: optional(pipe(union([string(), number()]), transform(String))),
      merged_cells: optional(picklist(["fill", "empty"])),
      /** Of a zip archive: a glob for the files to read. */
      member: optional(pipe(string(), nonEmpty("expected a name or a glob")))
    }),
    {}
  ),
  on_bad_rows: optional(picklist(["error", "quarantine"])),
  fetch: optional(array(endpointSchema), []),
  database: optional(databaseSchema)
};
var sourceEntries = {
  at_least_one_of: optional(array(string())),
  on_bad_rows: sourceTableEntries.on_bad_rows
};
var seedEntries = {
  column_types: optional(record(string(), dataType(parseType))),
  ...conventionEntries
};
var projectEntries = { fetch: optional(fetchSettingsSchema, {}) };
var SOURCE_FILE = "_source_file";
var SOURCE_ROW = "_source_row";
var INGESTED_AT = "_ingested_at";
var PROVENANCE_COLUMNS = [
  { name: SOURCE_FILE, type: "string" },
  { name: SOURCE_ROW, type: "long" },
  { name: INGESTED_AT, type: "timestamp_ntz" }
];
function declaredType(declared) {
  return parseType(declared) ?? typeName(declaredColumn("", declared));
}
function declaredColumn(name, declared) {
  const column = parseNativeType(name, declared);
  if (column === void 0) throw new Error(`the type "${declared}" was not validated`);
  return column;
}
function provenanceColumns(table) {
  return table.options.read.provenance === false ? [] : PROVENANCE_COLUMNS;
}
function sourceColumns(table) {
  return [...table.columns.map(({ name, data_type }) => declaredColumn(name, data_type)), ...provenanceColumns(table)];
}
function quarantines(table) {
  return (table.options.on_bad_rows ?? table.group.on_bad_rows) === "quarantine";
}
function declarationDigest(table) {
  const columns = table.columns.map((column) => [
    column.name,
    declaredType(column.data_type),
    column.aliases.map(nameKey).sort(),
    column.required,
    column.from_name,
    column.json_path,
    ...column.null_values ? [column.null_values] : []
  ]);
  const keys = table.columns.flatMap(({ name, aliases }) => [...new Set([name, ...aliases].map(nameKey))]);
  const spellings = new Set(keys).size < keys.length ? [table.columns.map(({ aliases }) => aliases)] : [];
  return digestOf([
    columns,
    decidingKeys(table.options.read),
    table.options.files.monthly,
    quarantines(table),
    ...spellings
  ]);
}
function decidingKeys(read) {
  const decides = ([key, value]) => {
    if (key in driftEntries) return value === "error";
    if (key === "left_out") return read.on_new_column === "error";
    return key === "repeated_header" ? value === "keep" : key !== "keep_empty_text" || value === true;
  };
  return Object.fromEntries(Object.entries(read).filter(decides));
}
function mayHoldAnyType(match, read) {
  return read.table !== void 0 || match.some((pattern) => /(parquet|\.zip|\*)$/i.test(pattern));
}
function mayHold(declared, match, read) {
  if (parseType(declared) !== void 0 || mayHoldAnyType(match, read)) return true;
  const column = parseNativeType("", declared);
  return column !== void 0 && jsonShapeOf(column) !== void 0 && match.some((glob) => /json|\*\.gz$/i.test(glob));
}
function checkSourceTable(table) {
  const problems = checkEndpoints(table.options.fetch).map((fault) => ({ ...fault, place: table.place }));
  const owners = /* @__PURE__ */ new Map();
  for (const column of table.columns) {
    const refuse = (message) => problems.push({ message, place: column.place });
    if (provenanceColumns(table).some(({ name }) => name === column.name.toLowerCase())) {
      refuse(`column "${column.name}" is added to every source, and cannot be declared`);
    }
    if (table.columns.find(({ name }) => foldedName(name) === foldedName(column.name)) !== column) {
      refuse(`column "${column.name}" is declared twice`);
      continue;
    }
    const paths = table.options.read.json_rows === void 0 ? column.json_path : void 0;
    for (const name of [...paths ?? [column.name], ...column.aliases]) {
      const owner = memoized(owners, name, () => column);
      if (owner !== column) refuse(`"${name}" also matches the column "${owner.name}"`);
    }
    if (!mayHold(
      column.data_type,
      column.from_name ? [] : table.options.files.match,
      column.from_name ? {} : table.options.read
    )) {
      const message = `"${column.data_type}" is no type that a file can be read as, unless it is Parquet or a database`;
      problems.push({
        message,
        place: column.place,
        hint: `${TYPE_HINT} JSON also gives structs, lists and maps of those.`
      });
    }
    if (column.from_name && !table.options.files.monthly) refuse('"from_name" needs a pattern in "files.monthly"');
  }
  problems.push(...checkOrigin(table).map((message) => ({ message, place: table.place })));
  const offsetColumn = table.options.read.utc_offset_column;
  if (offsetColumn !== void 0 && table.columns.length > 0 && !table.columns.some(({ name }) => name === offsetColumn)) {
    problems.push({ message: `"utc_offset_column" names "${offsetColumn}", which is no column`, place: table.place });
  }
  if (table.columns.every((column) => column.from_name)) {
    const { files, database } = table.options;
    const globs = files.match.map((pattern) => `'${pattern}'`).join(" ") || "GLOB";
    const what = database ? `${database.table ?? "QUERY"} --database ${database.name}` : globs;
    problems.push({
      message: `source ${table.id} declares no column to read from its files`,
      place: table.place,
      hint: `Each needs a name and a \`data_type\`. \`taxi source add ${what} --name ${table.id}\` finds them.`
    });
  }
  return problems;
}
function checkOrigin({ options: { files, read, database, fetch }, columns }) {
  const typeOf = (name) => columns.flatMap((column) => column.name === name ? declaredType(column.data_type) : [])[0];
  return [
    files.keep && read.provenance === false && '"files.keep" needs the columns that "provenance: false" leaves out',
    !files.keep && files.initial_history !== void 0 && '"files.initial_history" needs "files.keep"',
    files.keep && files.if_gone && '"files.keep" keeps the rows of a file that is gone, so "if_gone" has no use',
    files.folder !== void 0 && (database || fetch.length > 0 || files.shared_with !== void 0) && '"files.folder" does not go with "fetch", "database" or "shared_with", whose files are in the raw folder',
    database && fetch.length > 0 && 'a table has a "database" or a "fetch", not both',
    ...database && columns.length > 0 ? checkDatabase(database, typeOf) : []
  ].filter((fault) => typeof fault === "string");
}

export {
  databaseSchema,
  dayOf,
  addDays,
  parseSpan,
  periodsIn,
  rangeOf,
  fill,
  placeholdersOf,
  fileTemplate,
  unitOf,
  parseNativeType,
  DRIFT_KEYS,
  sourceColumnEntries,
  sourceTableEntries,
  sourceEntries,
  seedEntries,
  projectEntries,
  SOURCE_FILE,
  SOURCE_ROW,
  INGESTED_AT,
  PROVENANCE_COLUMNS,
  declaredType,
  declaredColumn,
  provenanceColumns,
  sourceColumns,
  quarantines,
  declarationDigest,
  mayHold,
  checkSourceTable
};

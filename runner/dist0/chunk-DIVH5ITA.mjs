import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  NUMBER,
  PlainRows,
  SAMPLE_ROWS,
  asText,
  fieldMapOf,
  fieldsOf,
  isUtc,
  loadCsv,
  loadRows,
  onOwnClock,
  rowReader,
  settleConventions,
  warnOfMove
} from "./chunk-W7S64X7A.mjs";
import {
  INGESTED_AT,
  SOURCE_FILE,
  SOURCE_ROW,
  declaredColumn,
  declaredType,
  parseNativeType,
  provenanceColumns,
  quarantines
} from "./chunk-PO6WQRSK.mjs";
import {
  namingFile,
  openParts,
  pathOpener,
  scratchFile
} from "./chunk-UMVPXI54.mjs";
import {
  describedType,
  parquetRefusal,
  readEveryPage
} from "./chunk-4TNS3PJK.mjs";
import {
  matchColumns,
  ownerFinder
} from "./chunk-JQ56IKAL.mjs";
import {
  ROW,
  collectWarnings,
  quoted,
  refusal
} from "./chunk-UQZOTC7H.mjs";
import {
  isNumberType,
  isTimeType,
  parseType
} from "./chunk-FTRYZE4Q.mjs";
import {
  baseName,
  nameKey,
  periodOf,
  wholeOf
} from "./chunk-CV2IGT7G.mjs";
import {
  formatCount,
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import {
  sqlType,
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteText,
  quoteValue,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import {
  SqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import {
  memoized
} from "./chunk-LCFJDPTO.mjs";
import {
  Failure
} from "./chunk-PHN4RM34.mjs";

// runner/sources/read.ts
import { cp } from "node:fs/promises";
import { join } from "node:path";

// runner/sources/drift/file-drift.ts
var MOST_NAMES = 1e3;
function leftOutBy({ columns, options }) {
  const named = columns.flatMap(({ name, from_name: part }) => part ? [name] : []);
  const keys = new Set([...named, ...options.read.left_out ?? []].map(nameKey));
  return (name) => [...name.matchAll(/\.|\[\]|$/g)].some(({ index }) => keys.has(nameKey(name.slice(0, index))));
}
var FileDrift = class {
  constructor(table) {
    this.table = table;
    this.isLeftOut = leftOutBy(table);
  }
  table;
  gained = /* @__PURE__ */ new Map();
  lost = /* @__PURE__ */ new Map();
  signs = /* @__PURE__ */ new Map();
  isLeftOut;
  newColumns({ file, isFetched }, names, line) {
    for (const name of isFetched ? [] : names) {
      if (this.isLeftOut(name)) continue;
      const own = memoized(this.gained, file, () => ({ names: /* @__PURE__ */ new Set(), line })).names;
      if (own.size < MOST_NAMES) own.add(name);
    }
  }
  lostSpelling({ file }, column, text, loss, line) {
    memoized(this.lost, column, () => ({
      key: "on_lost_spelling",
      names: [column],
      message: `column ${column}: ${quoted(text)} ${loss}`,
      place: { file, line },
      hint: "To keep it as it is written, declare it as varchar."
    }));
  }
  currency(column, sign) {
    memoized(this.signs, column, () => /* @__PURE__ */ new Set()).add(sign);
  }
  watchesSpelling(column) {
    return this.table.options.read.on_lost_spelling !== "ignore" && !this.lost.has(column);
  }
  currencies() {
    return this.signs.size > 0 ? Object.fromEntries([...this.signs].map(([name, own]) => [name, [...own]])) : void 0;
  }
  found() {
    const { id, options } = this.table;
    const globs = options.files.match.map((glob) => `'${glob.replaceAll("'", String.raw`'\''`)}'`).join(" ");
    const gained = [...this.gained].map(([file, { names, line }]) => {
      const [list, many] = [listSome([...names].map(quoted), 10), names.size > 1];
      const it = many ? "them" : "it";
      return {
        key: "on_new_column",
        names: [...names],
        message: many ? `columns ${list} are not declared, and are left out` : `column ${list} is not declared, and is left out`,
        place: { file, line },
        hint: `To load ${it}: taxi source add ${globs} --name ${id} --add-columns
To go on without ${it}, list ${it} in \`left_out\` under \`read\`.`
      };
    });
    return [...gained, ...this.lost.values()];
  }
};
function judge({ id, options: { read } }, found) {
  const those = (action, closing) => found.filter(({ key }) => (read[key] ?? "warn") === action).map(({ key, message, place, hint }) => ({ message, place, hint: `${hint}
${closing(key)}` }));
  const errors = those("error", (key) => `It is an error because ${id} has \`${key}: error\`.`);
  if (errors.length > 0) throw new Failure(errors);
  return those("warn", (key) => `\`${key}\` under \`read\` of ${id} can be set to error, or to ignore.`);
}

// runner/sources/drift/source-watch.ts
var SourceWatch = class {
  constructor(table, files, earlier = async () => []) {
    this.table = table;
    this.files = files;
    this.earlier = earlier;
  }
  table;
  files;
  earlier;
  priced;
  async compare(file, rows, currencies) {
    if (currencies) return this.otherCurrencies({ file: file.path, hash: file.hash, currencies });
    if (rows > 0 || !await this.shouldHaveRows(file)) return [];
    const hint = "If it should have some, download or export it again.";
    return [{ key: "on_no_rows", names: [], message: "the file has no rows", place: { file: file.path }, hint }];
  }
  async shouldHaveRows({ path, hash }) {
    const isPart = this.files.some((other) => other.path !== path && wholeOf(other.path) === wholeOf(path));
    if (isPart || this.table.options.database?.cursor !== void 0) return false;
    const differs = (other) => other.hash !== hash;
    return this.files.some(differs) || (await this.earlier()).some(differs);
  }
  async otherCurrencies(own) {
    const known = await (this.priced ??= this.pricedEarlier());
    const others = known.filter(({ hash }) => hash !== own.hash);
    known.push(own);
    return Object.entries(own.currencies).flatMap(([column, signs]) => {
      const otherSign = ({ currencies }) => Object.hasOwn(currencies, column) ? currencies[column]?.find((sign) => !signs.includes(sign)) : void 0;
      const other = others.find(otherSign);
      if (!other && signs.length === 1) return [];
      const where = other?.file === own.file ? "the file had" : `${other?.file} has`;
      return [
        {
          key: "on_other_currency",
          names: [column],
          message: `column ${column} has amounts in ${signs.join(" and ")}${other ? `, where ${where} ${otherSign(other)}` : ""}, and a number keeps no currency`,
          place: { file: own.file },
          hint: "To tell them apart, declare it as varchar or, if the header names the currency, as a column for each."
        }
      ];
    });
  }
  async pricedEarlier() {
    const priced = [];
    for (const earlier of await this.earlier()) {
      const currencies = await earlier.currencies();
      if (currencies) priced.push({ file: earlier.file, hash: earlier.hash, currencies });
    }
    return priced;
  }
};

// runner/sources/find/partitions.ts
import { unescape } from "node:querystring";
var NO_VALUE = "__HIVE_DEFAULT_PARTITION__";
function partitionFinder(table) {
  const columns = table.columns.filter((column) => !column.from_name);
  const ownerOf = ownerFinder(columns);
  return (path) => Object.fromEntries(
    [...path.matchAll(/(?<=^|\/)([^/=]+)=([^/]*)(?=\/)/g)].flatMap(([, key = "", value = ""]) => {
      const column = columns[ownerOf(unescape(key))?.column ?? -1];
      return column ? [[column.name, unescape(value)]] : [];
    })
  );
}
function partitionValue(input, column, written, dialect) {
  const { name, type } = column;
  const text = isTimeType(type) ? written.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3") : written;
  const absent = text === NO_VALUE || text === "NULL" && type !== "string";
  const how = { decimalMark: ".", dateOrder: input.options.date_order };
  const read = rowReader(input, { padded: false }, [{ column, fields: [0] }], how)({ values: [absent ? null : text] });
  if (!Array.isArray(read)) {
    const hint = "Rename the folder, or change the column's type.";
    throw refusal(input, `column ${name}: ${quoted(written)}, in the name of its folder, ${read.reason}`, hint);
  }
  const literal = quoteValue(read[0], dialect);
  if (type.startsWith("timestamp") && read[0] !== null) return onOwnClock(input, literal, type);
  return `cast(${literal} as ${column.native ? typeName(column.native) : sqlType(type, dialect)})`;
}

// runner/sources/load/parts.ts
import { appendFileSync, existsSync, readFileSync } from "node:fs";

// runner/sources/load/native.ts
async function nativeColumns(load, file, matches) {
  const list = [];
  for (const { column, fields } of matches)
    if (column.native) list.push(`${await valueOf(load, file, column.native, fields)} as ${quoteName(column.name)}`);
  return list;
}
async function valueOf({ input, duck }, file, column, places) {
  const to = typeName(column);
  const [field, twin] = places.flatMap((place) => file.fields[place] ?? []);
  if (field && twin) {
    const message = `columns ${quoted(field.name)} and ${quoted(twin.name)} both stand for ${column.name}`;
    throw refusal(input, message, "Declare each under its exact name.");
  }
  if (!field || field.type === '"NULL"') return `cast(null as ${to})`;
  const stored = parseNativeType(field.name, field.type);
  if (stored && typeName(stored) === to) return field.sql;
  const hint = `Declare it as ${field.type}, and convert it in a model.`;
  const changed = `select ${ROW}, cast(${field.sql} as varchar) as value from ${subquery(file.scan)}
    where try_cast(try_cast(${field.sql} as ${to}) as ${field.type}) is distinct from ${field.sql} order by ${ROW} limit 1`;
  const [bad] = await withSession(duck, [], async (session) => {
    await session.run(`select cast(cast(null as ${field.type}) as ${to})`).catch((error) => {
      throw error instanceof SqlError ? refusal(input, `column ${column.name} cannot be read as ${to}`, hint) : error;
    });
    return session.rows(changed).catch((error) => Promise.reject(parquetRefusal(input, error)));
  });
  if (!bad) return `cast(${field.sql} as ${to})`;
  const where = `row ${formatCount(Number(bad[ROW]))}, column ${column.name}`;
  throw refusal(input, `${where}: ${quoted(String(bad.value))} would change as ${to}`, hint);
}

// runner/sources/load/struct-fields.ts
function withStructFields(file, columns) {
  const open = pathOpener(columns, ({ sql, column, field }) => {
    if (typeof column?.type !== "object" || column.type.type !== "struct") return void 0;
    const exacts = typeof column.exact === "object" && "struct" in column.exact ? column.exact.struct : [];
    return column.type.fields.map(({ name, type }, i) => {
      const inner = { name, type, exact: exacts[i]?.[1] };
      const own = { ...field, type: describedType(inner) };
      return [name, { sql: `struct_extract(${sql}, ${quoteText(name)})`, column: inner, field: own }];
    });
  });
  const parts = open(
    file.fields.map(({ name, sql, ...field }) => {
      const column = field.type.startsWith("STRUCT") ? parseNativeType(name, field.type) : void 0;
      return [name, { sql, column, field }];
    })
  );
  if (String(parts.map(([, { sql }]) => sql)) === String(file.fields.map(({ sql }) => sql))) return file;
  return {
    ...file,
    scan: `select ${ROW}, ${parts.map(([, { sql }], i) => `${sql} as p${i}`).join(", ")} from ${subquery(file.scan)}`,
    fields: parts.map(([name, { field }], i) => ({ ...field, name, sql: `p${i}` }))
  };
}

// runner/sources/load/parquet.ts
async function loadParquet(load, stored) {
  const { input } = load;
  const file = withStructFields(stored, load.columns);
  const matches = matchColumns(
    input,
    load.columns,
    file.fields.map(({ name }) => name)
  );
  const plain = matches.filter(({ column }) => !column.native);
  if (plain.length === matches.length) return loadMatches(load, file, matches, []);
  const columns = plain.map(({ column }) => column);
  const loaded = await loadMatches({ ...load, columns }, file, plain, await nativeColumns(load, file, matches));
  const names = load.columns.map(({ name }) => quoteName(name));
  return { ...loaded, sql: `select ${ROW}, ${names.join(", ")} from ${subquery(loaded.sql)}` };
}
async function loadMatches(load, file, matches, natives) {
  const { duck, input } = load;
  const inUtc = matches.find(
    ({ column, fields: fields2 }) => column.type === "timestamp_ntz" && fields2.some((at) => file.fields[at]?.type.endsWith("TIME ZONE"))
  );
  const { timezone, offsets } = input.options;
  if (inUtc && timezone && offsets !== "ignore" && !isUtc(input)) {
    warnOfMove(input, `its times are marked as UTC, and are converted to ${timezone}`);
  }
  const decimalMark = await markOf(load, file, matches);
  const fields = file.fields.map((field) => NUMBER.test(field.type) ? field : { ...field, decimalMark });
  const rows = new PlainRows(input, file.scan, fields, matches);
  const settled = { ...load, input: { ...input, options: { ...input.options, decimal_mark: decimalMark } } };
  const inTwoParts = () => loadInTwoParts(settled, file, matches, rows, natives);
  if (matches.length > 0 && (load.quarantine !== void 0 || !rows.decisive)) return inTwoParts();
  const explain = async (error) => {
    if (!(error instanceof SqlError)) return void 0;
    try {
      await inTwoParts();
      await withSession(duck, [], (session) => readEveryPage(session, input, file));
      return void 0;
    } catch (found) {
      return found instanceof Failure ? found : void 0;
    }
  };
  return { sql: rows.all(ROW, ...natives), rows: file.rows, quarantined: 0, explain };
}
async function markOf({ input, duck }, file, matches) {
  const numbers = fieldsOf(matches, isNumberType).filter((at) => /^(VARCHAR|BLOB)$/.test(file.fields[at]?.type ?? ""));
  if (numbers.length === 0 || input.options.decimal_mark) return input.options.decimal_mark ?? ".";
  const first = `select ${textsOf(file, matches)} from ${subquery(file.scan)} where ${ROW} <= ${SAMPLE_ROWS} order by ${ROW}`;
  const how = await withSession(
    duck,
    [],
    (session) => settleConventions(input, tableOf(session, file, first), { numbers, times: [] })
  ).catch((error) => Promise.reject(parquetRefusal(input, error)));
  return how.decimalMark ?? ".";
}
function textsOf(file, matches) {
  const numbers = fieldsOf(matches, isNumberType);
  return [ROW, ...file.fields.map((field, at) => `${asText(field, numbers.includes(at))} as ${field.sql}`)].join(", ");
}
function tableOf(session, file, sql) {
  const cells = file.fields.map(({ type }) => ({ numeric: NUMBER.test(type) }));
  return {
    names: file.fields.map(({ name }) => name),
    padded: false,
    decimalPoint: "usually",
    async *rows() {
      for await (const page of session.stream(sql)) {
        yield page.rows.map(([number, ...values]) => ({
          number: Number(number),
          values,
          cells
        }));
      }
    }
  };
}
async function loadInTwoParts(load, file, matches, rows, natives) {
  return withSession(load.duck, [], async (session) => {
    await session.run(`create table others as ${rows.others(textsOf(file, matches))}`).catch((error) => {
      throw parquetRefusal(load.input, error);
    });
    const table = tableOf(session, file, `from others order by ${ROW}`);
    const { sql, rows: read, quarantined } = await loadRows(load, table, await fieldMapOf(load, table, { matches }));
    const others = natives.length === 0 ? sql : `from (select ${ROW}, ${natives.join(", ")} from ${subquery(file.scan)}) join ${subquery(sql)} using (${ROW})`;
    const whole = read + quarantined === 0 ? rows.all(ROW, ...natives) : `${rows.plain(ROW, ...natives)} union all ${others}`;
    return { sql: whole, rows: file.rows - quarantined, quarantined };
  });
}

// runner/sources/load/parts.ts
async function loadFile(load) {
  const parts = await openParts(load.input, load.columns, load);
  const [only, another] = parts;
  if (only && !another) return loadPart(load, only);
  const loaded = [];
  let [rows, quarantined] = [0, 0];
  for (const part of parts) {
    const aside = load.quarantine && scratchFile(load, "csv");
    const next = await loadPart({ ...load, quarantine: aside }, part);
    const sql = `select * replace (${ROW} + ${rows + quarantined} as ${ROW}) from ${subquery(next.sql)}`;
    loaded.push({ ...next, sql, aside });
    rows += next.rows;
    quarantined += next.quarantined;
  }
  if (load.quarantine && quarantined > 0)
    joinCsvFiles(
      loaded.flatMap(({ aside }) => aside ?? []),
      load.quarantine
    );
  const explain = async (error) => {
    for (const each of loaded) {
      const refusal2 = await each.explain?.(error);
      if (refusal2) return refusal2;
    }
    return void 0;
  };
  return { sql: loaded.map(({ sql }) => sql).join(" union all "), rows, quarantined, explain };
}
function loadPart(whole, part) {
  const load = { ...whole, input: part.input };
  if ("parquet" in part) return loadParquet(load, part.parquet);
  return part.header ? loadCsv(load, part.header) : loadRows(load, part.table);
}
function joinCsvFiles(paths, to) {
  paths.filter(existsSync).forEach((path, i) => {
    const bytes = readFileSync(path);
    appendFileSync(to, bytes.subarray(i === 0 ? 0 : bytes.indexOf("\n") + 1));
  });
}

// runner/sources/read.ts
async function readSourceFile(table, file, context) {
  if (file.refusal) throw new Failure(file.refusal);
  const { warn, warnings } = collectWarnings();
  const drift = new FileDrift(table);
  const declared = sourceInput(table, await localPathOf(file, context), file.path, warn);
  const input = { ...declared, drift, optionsAt: context.optionsAt ?? declared.optionsAt };
  const period = periodOf(file.path, table.options.files.monthly);
  const quarantine = quarantines(table) ? scratchFile(context, "csv") : void 0;
  const given = givenValues(table, file, declared);
  const loaded = await loadFile({
    input,
    columns: wantedColumns(table, file),
    duck: context.duck,
    scratch: context.scratch,
    period,
    quarantine,
    closingHint: `To load the good rows and set the others aside, give ${table.id} \`on_bad_rows: quarantine\`.`
  }).catch((error) => Promise.reject(namingFile(input, error)));
  const judged = await judgeDrift(table, file, loaded.rows + loaded.quarantined, drift, context);
  const sql = withProvenance(table, file, given, loaded.sql, context.ingestedAt);
  const quarantined = quarantine && loaded.quarantined > 0 ? { rows: loaded.quarantined, path: quarantine } : void 0;
  return {
    sql,
    rows: loaded.rows,
    quarantined,
    ...judged,
    warnings: [...warnings, ...judged.warnings],
    explain: loaded.explain
  };
}
async function judgeDrift(table, file, rows, drift, { watch = new SourceWatch(table, []) }) {
  const currencies = drift.currencies();
  const found = [...drift.found(), ...await watch.compare(file, rows, currencies)];
  return { warnings: judge(table, found), drift: found, currencies };
}
function givenValues(table, file, input, dialect = "duckdb") {
  const period = periodOf(file.path, table.options.files.monthly);
  const partition = new Map(Object.entries(file.partition ?? {}));
  return new Map(
    table.columns.flatMap((column) => {
      const { name, from_name: part } = column;
      const [wanted, folder] = [asWanted(table, column), partition.get(name)];
      if (part) return [[name, `cast(${quoteValue(period?.[part])} as ${sqlType(wanted.type, dialect)})`]];
      return folder === void 0 ? [] : [[name, partitionValue(input, wanted, folder, dialect)]];
    })
  );
}
function withProvenance(table, file, given, sql, ingestedAt, dialect = "duckdb") {
  const list = table.columns.map(
    ({ name }) => (given.has(name) ? `${given.get(name)} as ` : "") + quoteName(name, dialect)
  );
  if (provenanceColumns(table).length === 0) return `select ${list.join(", ")} from ${subquery(sql)}`;
  return `select ${list.join(", ")}, ${quoteText(file.path, dialect)} as ${SOURCE_FILE}, ${ROW} as ${SOURCE_ROW},
    cast(${quoteText(ingestedAt)} as timestamp) as ${INGESTED_AT} from ${subquery(sql)}`;
}
function sourceInput(table, path, file, warn) {
  const { read: options, database } = table.options;
  return { path, file, options, optionsAt: `under \`read\` of ${table.id}`, isFetched: database !== void 0, warn };
}
function wantedColumns(table, file) {
  const all = table.columns.filter((column) => !column.from_name).map((column) => asWanted(table, column));
  const rest = all.filter(({ name }) => !Object.hasOwn(file?.partition ?? {}, name));
  return rest.length > 0 ? rest : all;
}
function asWanted({ options }, column) {
  const { name, data_type: declared, aliases, required, json_path: jsonPath, null_values: nullValues } = column;
  const native = parseType(declared) === void 0 ? declaredColumn(name, declared) : void 0;
  const where = options.read.json_rows === void 0 ? { paths: jsonPath } : { jsonPath };
  return { name, type: declaredType(declared), aliases, required, ...where, nullValues, native };
}
async function localPathOf(file, context) {
  const path = await context.raw.localPath(file);
  const logs = [];
  for (const log of file.logs ?? []) {
    logs.push({ from: await context.raw.localPath(log), ending: log.path.slice(file.path.length) });
  }
  if (logs.every(({ from, ending }) => from === path + ending)) return path;
  const together = join(scratchFile(context, "database"), baseName(file.path));
  for (const { from, ending } of [{ from: path, ending: "" }, ...logs]) await cp(from, together + ending);
  return together;
}

export {
  partitionFinder,
  leftOutBy,
  FileDrift,
  judge,
  SourceWatch,
  withStructFields,
  readSourceFile,
  judgeDrift,
  givenValues,
  withProvenance,
  sourceInput,
  wantedColumns,
  localPathOf
};

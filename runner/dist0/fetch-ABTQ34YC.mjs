import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  describeColumns,
  equalOf,
  queryOf
} from "./chunk-GZLOOJHJ.mjs";
import {
  Connection,
  pgName
} from "./chunk-NBOZO6SG.mjs";
import {
  fetchAt,
  pathOfFetch,
  requestOf,
  sinceLastWhole
} from "./chunk-YIYMZF5E.mjs";
import {
  SOURCE_FILE,
  declaredColumn
} from "./chunk-PO6WQRSK.mjs";
import "./chunk-ONKEMIJZ.mjs";
import "./chunk-7Q2ZSJB2.mjs";
import {
  fieldsFor
} from "./chunk-JQ56IKAL.mjs";
import "./chunk-UQZOTC7H.mjs";
import "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import "./chunk-CV2IGT7G.mjs";
import "./chunk-FEOWHFFV.mjs";
import {
  parseAge
} from "./chunk-CYWCFH3W.mjs";
import {
  listSome,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import {
  castTo,
  sqlType,
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  quoteFilePath,
  quoteName,
  quoteText
} from "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import {
  Interrupted,
  SqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import {
  Failure,
  UsageError,
  problemsOf
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/fetch/database/fetch.ts
import { mkdirSync, rmSync as rmSync2, statSync } from "node:fs";
import { join } from "node:path";

// runner/fetch/database/earlier.ts
function columnsOf({ columns }) {
  return columns.map(({ name, data_type: type }) => declaredColumn(name, type));
}
var Earlier = class {
  constructor(table, listed, kept, raw) {
    this.table = table;
    this.kept = kept;
    this.raw = raw;
    this.files = listed.filter(({ path }) => fetchAt(table, path));
    const paths = /* @__PURE__ */ new Set([...this.files.map(({ path }) => path), ...kept?.paths ?? []]);
    const all = [...paths].flatMap((path) => {
      const fetch = fetchAt(table, path);
      return fetch ? [{ ...fetch, path }] : [];
    });
    this.fetches = sinceLastWhole(table, all);
    this.replaced = this.files.flatMap(({ path }) => path < (this.fetches[0]?.path ?? "") ? [path] : []);
  }
  table;
  kept;
  raw;
  fetches;
  /** The raw files that a whole fetch has replaced. */
  replaced;
  files;
  rows;
  /** The least value of the cursor that a new or changed row can have, as SQL for both engines. Undefined for any value. */
  async lowerBound(session) {
    const { cursor = "", overlap = 0 } = this.table.options.database ?? {};
    const type = columnsOf(this.table).find(({ name }) => name === cursor)?.type;
    const [value, from] = [quoteName(cursor), await this.stored(session)];
    if (!/^(date|timestamp)/.test(String(type))) {
      const [row2] = await session.job(
        `select cast(max(${value}) - cast(${overlap} as ${String(type).startsWith("decimal") ? "bigint" : "hugeint"}) as varchar) as low from ${from}`
      );
      return typeof row2?.low === "string" ? row2.low : void 0;
    }
    const micros = (this.fetches.at(-1)?.time ?? 0) * 1e3 + 999;
    const latest = { timestamp: `make_timestamptz(${micros})`, date: `cast(make_timestamp(${micros}) as date)` }[String(type)] ?? `make_timestamp(${micros})`;
    const earliest = `cast('1000-01-01' as ${typeName({ name: "", type: type ?? "" })})`;
    const behind = Math.ceil((parseAge(String(overlap)) ?? 0) * 1e3);
    const format = { date: "%Y-%m-%d", timestamp: "%Y-%m-%d %H:%M:%S.%f+00" }[String(type)] ?? "%Y-%m-%d %H:%M:%S.%f";
    const [row] = await session.job(`select strftime(make_timestamp(epoch_us(max(${value})) - ${behind}), '${format}') as low
      from ${from} where ${value} between ${earliest} and ${latest}`);
    return typeof row?.low === "string" ? quoteText(row.low) : void 0;
  }
  /** The rows of `incoming`, a table in `session`, that these fetches have not brought. `window` is what it was asked for by. */
  async unseen(incoming, window, session) {
    const key = this.table.options.database?.key?.map((name) => quoteName(name));
    const texts = columnsOf(this.table).map(({ name }) => `cast(${quoteName(name)} as varchar)`);
    const image = `md5_number(cast(to_json([${texts.join(", ")}]) as varchar))`;
    const latest = key ? `qualify ${SOURCE_FILE} = max(${SOURCE_FILE}) over (partition by ${key.join(", ")})` : "";
    const seen = `select __image, count(*) as __times from (select ${image} as __image from ${await this.stored(session)} where ${window} ${latest}) group by all`;
    return `select * exclude (__image, __times) from (select *, ${image} as __image from ${incoming}) left join (${seen}) using (__image)
      qualify __times is null or row_number() over (partition by __image) > __times`;
  }
  /** Their rows, each with its file's path, as SQL that can follow FROM. */
  stored(session) {
    return this.rows ??= (async () => {
      const list = columnsOf(this.table).map(
        (column) => `cast(${quoteName(column.name)} as ${typeName(column)}) as ${quoteName(column.name)}`
      );
      const present = this.files.filter(({ path }) => !this.replaced.includes(path));
      const local = [];
      for (const file of present) local.push(quoteFilePath(await this.raw.localPath(file)));
      const paths = new Set(present.map(({ path }) => path));
      const gone = this.fetches.flatMap(({ path }) => paths.has(path) ? [] : [quoteText(path)]);
      const parts = [
        local.length > 0 && `select ${list.join(", ")}, ${quoteText(`${this.table.id}/`)} || parse_filename(__path) as ${SOURCE_FILE}
            from read_parquet([${local.join(", ")}], hive_partitioning = false, filename = '__path')`,
        this.kept && gone.length > 0 && `select ${list.join(", ")}, ${SOURCE_FILE} from ${await session.name({ rows: this.kept.rows })} where ${SOURCE_FILE} in (${gone.join(", ")})`
      ];
      return session.name({ rows: { sql: parts.filter(Boolean).join(" union all ") } });
    })();
  }
};

// runner/fetch/database/extract.ts
import { rmSync } from "node:fs";

// runner/postgres/from-text.ts
var WHOLE = /^(int[248]|oid)$/;
var PLAIN = /^(bool|int[248]|oid|float[48]|numeric|date|timestamp(tz)?|time(tz)?|interval|uuid)$/;
var ESCAPES = { b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
function fromText(field, from, column) {
  const text = PLAIN.test(from.kind) && !from.isArray ? field : unescaped(field);
  const type = typeName(column);
  if (type === "VARCHAR") return text;
  const refusal = (value, why) => `error(${quoteText(`column ${column.name}: "`)} || left(${value}, 80) || ${quoteText(`" ${why}`)})`;
  const checked = (value, to) => {
    const read = to === "VARCHAR" ? value : convert(value, from, to);
    return read === value ? read : read && `case when ${value} is not null then coalesce(${read}, ${refusal(value, `does not fit ${to}`)}) end`;
  };
  if (!from.isArray) return checked(text, type);
  const element = type.endsWith("[]") ? checked("item", type.slice(0, -2)) : void 0;
  const parts = String.raw`regexp_extract_all(${text}[2:-2], '(?s)"(?:[^"\\]|\\.)*"|[^,]+')`;
  const unquoted = String.raw`case when prefix(part, '"') then regexp_replace(part[2:-2], '(?s)\\(.)', '\1', 'g')
    when not regexp_full_match(part, 'NULL') then part end`;
  return element && `case when prefix(${field}, '{{') or prefix(${field}, '[') then ${refusal(text, "has several dimensions or bounds of its own, which a list has not")}
      else cast(list_transform(list_transform(${parts}, lambda part: ${unquoted}), lambda item: ${element}) as ${type}) end`;
}
function unescaped(field) {
  const part = Object.entries(ESCAPES).reduce(
    (inner, [letter, code]) => `replace(${inner}, '\\${letter}', chr(${code}))`,
    "piece"
  );
  return String.raw`(case when contains(${field}, '\')
    then array_to_string(list_transform(string_split(${field}, '\\'), lambda piece: ${part}), '\') else ${field} end)`;
}
function convert(text, from, to) {
  const { kind, size } = from;
  const cast = (value, type = to) => `try_cast(${value} as ${type})`;
  const places = /^(TINYINT|SMALLINT|INTEGER|U?(BIG|HUGE)INT)$/.test(to) ? 0 : Number(/^DECIMAL\(\d+,(\d+)\)$/.exec(to)?.[1]);
  if ((WHOLE.test(kind) || kind === "numeric") && places >= 0) {
    const isSafe = WHOLE.test(kind) || size !== void 0 && size.places <= places;
    return isSafe ? cast(text) : String.raw`case when regexp_full_match(${text}, '-?\d+(\.\d{0,${places}}0*)?') then ${cast(text)} end`;
  }
  if (to === "DOUBLE" && /^(numeric|float4|int[24])$/.test(kind)) return cast(text);
  const equal = equalOf(from).toUpperCase();
  if (equal === "VARCHAR") return to.startsWith("ENUM(") || to === "JSON" ? cast(text) : void 0;
  if (to !== (equal === "TIMETZ" ? "TIME WITH TIME ZONE" : equal)) return void 0;
  const inEra = (value) => String.raw`case when suffix(${text}, 'BC') then regexp_replace(${value}, '^(\S+)(.*) BC$', '\1 (BC)\2') else ${value} end`;
  if (kind === "date" || kind === "timestamp") return cast(inEra(text));
  if (kind === "timestamptz")
    return `case when suffix(${text}, 'infinity') then ${cast(text)}
      else make_timestamptz(epoch_us(${cast(inEra(`replace(${text}, '+00', '')`), sqlType("timestamp_ntz"))})) end`;
  if (kind === "bytea") return `unhex(${text}[3:])`;
  return kind === "interval" ? `try(${interval(text)})` : cast(text);
}
function interval(text) {
  const number = (pattern, type = "bigint") => `coalesce(cast(nullif(regexp_extract(${text}, ${quoteText(pattern)}, 1), '') as ${type}), 0)`;
  const count = (unit) => number(String.raw`(-?\d+) ${unit}`);
  const [hours, minutes] = [number(String.raw`(\d+):`), number(String.raw`:(\d+):`)];
  const seconds = `cast(${number(String.raw`:([\d.]+)$`, "decimal(18,6)")} * 1000000 as bigint)`;
  const sign = String.raw`case when regexp_matches(${text}, '-\d+:') then -1 else 1 end`;
  return `case when not contains(${text}, 'infinity') then to_months(cast(${count("year")} * 12 + ${count("mon")} as integer))
    + to_days(cast(${count("day")} as integer)) + to_microseconds(${sign} * (${hours} * 3600000000 + ${minutes} * 60000000 + ${seconds})) end`;
}

// runner/fetch/database/extract.ts
var AS_TEXT = /^(INTERVAL|TIME WITH TIME ZONE)(\[\])?$/;
var Extract = class _Extract {
  constructor(table, query, fields, values, path) {
    this.table = table;
    this.query = query;
    this.fields = fields;
    this.values = values;
    this.path = path;
  }
  table;
  query;
  fields;
  values;
  path;
  rows = 0;
  longestLine = 0;
  /** Holds the declaration against the database's columns. `path` is a file to work in. */
  static async open(table, connection, path, warn) {
    const { database = { name: "" } } = table.options;
    const { place, id } = table;
    const query = await queryOf(connection, database);
    const found = await describeColumns(connection, query);
    const places = fieldsFor(
      table.columns,
      found.map(({ name }) => name)
    );
    const fields = /* @__PURE__ */ new Map();
    const values = columnsOf(table).map((column, i) => {
      const [field, twin] = (places[i] ?? []).flatMap((at) => found[at] ?? []);
      const isNeeded = table.columns[i]?.required || [database.cursor, ...database.key ?? []].includes(column.name);
      if (twin || !field && isNeeded) {
        const message = `the database has ${twin ? "two columns" : "no column"} for ${column.name} of ${id}`;
        const hint = `It has: ${listSome(
          found.map(({ name }) => name),
          25
        )}. Give the exact name in the column's \`aliases\`.`;
        throw new Failure({ message, place, hint });
      }
      if (!field)
        warn({ message: `the database has no column for ${column.name} of ${id}, which will be null`, place });
      const value = field ? fromText(`f${fields.size}`, field, column) : castTo("null", column);
      if (field) fields.set(column.name, field);
      if (value === void 0) throw misfit(table, column, field);
      return `${value} as ${quoteName(column.name)}`;
    });
    const undeclared = found.filter((_, at) => !places.flat().includes(at)).map(({ name }) => name);
    if (undeclared.length > 0) {
      const message = `the database has columns that ${id} does not declare, and that are not fetched: ${listSome(undeclared, 10)}`;
      warn({ message, place, hint: "Declare them, or give a `query` that leaves them out." });
    }
    return new _Extract(table, query, fields, values, path);
  }
  /** The condition for the rows from a value of the cursor on. One with no value could be new too. */
  window(low, inDatabase = false) {
    const cursor = this.table.options.database?.cursor ?? "";
    const name = inDatabase ? pgName(this.fields.get(cursor)?.name ?? "") : quoteName(cursor);
    return low === void 0 ? "true" : `(${name} >= ${low} or ${name} is null)`;
  }
  async copy(connection, low) {
    const list = ["0", ...[...this.fields.values()].map(({ name }) => pgName(name))];
    const query = `select ${list.join(", ")} from (
${this.query}
) as fetched where ${this.window(low, true)}`;
    ({ rows: this.rows, longestLine: this.longestLine } = await connection.copyOut(query, this.path));
  }
  /** A digest of the rows, whatever their order. */
  async digest(session) {
    const [row] = await session.job(
      `select md5(cast(coalesce(sum(md5_number_lower(line)), 0) as varchar)) as digest from ${this.scan(["line"], "\v")}`
    );
    return String(row?.digest).slice(0, 16);
  }
  /** Writes the rows as Parquet, or those of them that `narrow` gives a query for. Gives how many. */
  async write(to, session, narrow) {
    const typed = `select ${this.values.join(", ")} from ${this.scan(["first", ...[...this.fields.keys()].map((_, i) => `f${i}`)], "	")}`;
    const list = columnsOf(this.table).map((column) => {
      const [name, text] = [quoteName(column.name), AS_TEXT.exec(typeName(column))];
      return text ? `cast(${name} as varchar${text[2] ?? ""}) as ${name}` : name;
    });
    try {
      const rows = narrow && await session.keep(typed);
      const query = rows && narrow ? await narrow(rows) : typed;
      const [result] = await session.job(
        `copy (select ${list.join(", ")} from (${query})) to ${quoteText(to)} (format parquet, use_tmp_file false)`
      );
      const written = Number(result?.Count);
      if ((rows ? await session.count(rows) : written) !== this.rows)
        throw new Error(`not all ${this.rows} rows of ${this.table.id} were read`);
      return written;
    } catch (error) {
      if (!(error instanceof SqlError && error.message.startsWith("column "))) throw error;
      const hint = "Nothing is rounded or cut. Declare a type that holds the value, such as varchar.";
      throw new Failure({ message: `${this.table.id}, ${error.message}`, place: this.table.place, hint });
    } finally {
      rmSync(this.path);
    }
  }
  scan(names, delimiter) {
    const lineBytes = Math.max(1 << 20, this.longestLine + 2);
    return String.raw`read_csv(${quoteFilePath(this.path)}, columns = {${names.map((name) => `${quoteText(name)}: 'VARCHAR'`).join(", ")}},
      auto_detect = false, header = false, delim = ${quoteText(delimiter)}, quote = '', escape = '', new_line = '\n', nullstr = '\N',
      hive_partitioning = false, max_line_size = ${lineBytes}, buffer_size = ${lineBytes * 4})`;
  }
};
function misfit({ id, place }, column, field) {
  return new Failure({
    message: `column ${column.name} of ${id} is declared as ${typeName(column)}, and the database has it as ${field?.spelled}`,
    place,
    hint: field && `Declare it as ${equalOf(field)}${field.isArray ? "[]" : ""}, or cast it in a \`query\`.`
  });
}

// runner/fetch/database/fetch.ts
async function fetchDatabase(request) {
  const { name, tables, raw, destination, dryRun } = request;
  const [started, listed, folder] = [performance.now(), await raw.list(), join(destination.workFolder, "database")];
  const jobs = tables.map((table, i) => ({
    table,
    earlier: new Earlier(table, listed, request.kept.get(table.id), raw),
    work: join(folder, String(i))
  }));
  const resultOf = ({ table, file }, outcome) => ({
    source: table.id,
    file: outcome.status === "downloaded" && file?.path || table.id,
    url: `${name}: ${table.options.database?.table ?? "a query"}`,
    ...outcome,
    ...outcome.status === "downloaded" && { rows: file?.rows, bytes: file?.bytes },
    seconds: Math.round(performance.now() - started) / 1e3
  });
  let current;
  const each = async (work) => {
    for (current of jobs) await work(current);
    current = void 0;
  };
  const published = /* @__PURE__ */ new Set();
  try {
    await each(async (job) => job.isWhole = needsAllRows(job, request.refresh));
    if (dryRun)
      return jobs.map(
        (job) => resultOf(job, { status: "planned", reason: job.isWhole ? "all rows" : "new and changed rows" })
      );
    rmSync2(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    await withSession(request.duck, [], async (session) => {
      await each(async (job) => job.low = job.isWhole ? void 0 : await job.earlier.lowerBound(session));
      const time = await Connection.use(name, request.address(), request.signal, async (connection) => {
        await connection.run("begin isolation level repeatable read read only");
        const [row] = await connection.rows("select floor(extract(epoch from now()) * 1000)::text as time");
        await each(
          async (job) => job.extract = await Extract.open(job.table, connection, `${job.work}.txt`, request.warn)
        );
        await each(async (job) => job.extract?.copy(connection, job.low));
        return Number(row?.time);
      });
      await each((job) => prepareFile(job, time, session));
    });
    await each(async (job) => {
      if (job.file) await destination.publish(`${job.work}.parquet`, job.file.path);
      published.add(job);
    });
    for (const { earlier, file, isWhole } of jobs.filter((job) => job.table.options.files.keep !== "all"))
      await destination.remove(file && isWhole ? earlier.files.map(({ path }) => path) : earlier.replaced);
    return jobs.map((job) => resultOf(job, outcomeOf(job)));
  } catch (error) {
    if (error instanceof Interrupted || error instanceof UsageError) throw error;
    const beside = {
      message: `not fetched, since ${current?.table.id} failed, and the tables of one fetch are of one moment`
    };
    return jobs.map((job) => {
      const problem = current === void 0 || job === current ? problemsOf(error)[0] : beside;
      return resultOf(job, current && published.has(job) ? outcomeOf(job) : { status: "error", error: problem });
    });
  } finally {
    if (!dryRun) rmSync2(folder, { recursive: true, force: true });
  }
}
function needsAllRows({ table, earlier: { fetches } }, refresh) {
  const { database, files } = table.options;
  if (refresh || database?.cursor === void 0 || !fetches[0]?.isWhole) return true;
  if (fetches.every(({ request }) => request === requestOf(table))) return false;
  if (files.keep === "all") return true;
  throw new Failure({
    message: `the columns, the table or the cursor of ${table.id} have changed since its rows were fetched`,
    place: table.place,
    hint: `\`taxi fetch --refresh --select ${table.id}\` fetches all rows again, in the place of the earlier ones.`
  });
}
async function prepareFile(job, time, session) {
  const { table, earlier, extract, isWhole = false } = job;
  const [last, request] = [earlier.fetches.at(-1), requestOf(table)];
  if (!extract || !isWhole && extract.rows === 0) return;
  const digest = table.options.database?.cursor === void 0 ? await extract.digest(session) : void 0;
  if (digest !== void 0 && digest === last?.rows && request === last.request) return;
  const unseen = (rows2) => earlier.unseen(rows2, extract.window(job.low), session);
  const rows = await extract.write(`${job.work}.parquet`, session, isWhole ? void 0 : unseen);
  if (rows === 0 && !isWhole) return;
  const path = pathOfFetch(table, { time: Math.max(time, (last?.time ?? 0) + 1), request, isWhole, rows: digest });
  job.file = { path, rows, bytes: statSync(`${job.work}.parquet`).size };
}
function outcomeOf({ file, isWhole }) {
  if (!file) return { status: "present", reason: isWhole ? "unchanged" : "no new rows" };
  return { status: "downloaded", reason: plural(file.rows, isWhole ? "row" : "new or changed row") };
}
export {
  fetchDatabase
};

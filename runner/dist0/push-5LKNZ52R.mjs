import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  bindPublished
} from "./chunk-EBPIVPQA.mjs";
import {
  Connection,
  pgName,
  pgText
} from "./chunk-NBOZO6SG.mjs";
import {
  notBuilt
} from "./chunk-COI5VQMN.mjs";
import {
  asPublished
} from "./chunk-IRWLYDQ6.mjs";
import {
  State
} from "./chunk-SWVFHLRW.mjs";
import "./chunk-WT5KV5K3.mjs";
import "./chunk-Y3MTLI5K.mjs";
import "./chunk-L6V3GXBO.mjs";
import "./chunk-YIYMZF5E.mjs";
import {
  select
} from "./chunk-FUOUAMCI.mjs";
import "./chunk-2CN4CW7N.mjs";
import "./chunk-DIVH5ITA.mjs";
import "./chunk-HBTSM35X.mjs";
import "./chunk-MRYLGBHP.mjs";
import "./chunk-PI2VYDBW.mjs";
import "./chunk-W7S64X7A.mjs";
import "./chunk-DWKK7PWR.mjs";
import "./chunk-X5ALZIPV.mjs";
import "./chunk-IP5TP73I.mjs";
import "./chunk-6V27JY4F.mjs";
import "./chunk-4AAVG2O4.mjs";
import {
  FLAG,
  SELECTION,
  TEXT,
  announce,
  checkArgument,
  perform
} from "./chunk-CGVSC4S6.mjs";
import {
  addressOf
} from "./chunk-4VPEWU2L.mjs";
import "./chunk-JNRTS62I.mjs";
import "./chunk-R2SFPZKD.mjs";
import "./chunk-QLN75OIO.mjs";
import "./chunk-QMYHHFRD.mjs";
import "./chunk-3IRQPHQX.mjs";
import "./chunk-W76ARMFR.mjs";
import "./chunk-J3MO6LXI.mjs";
import "./chunk-DTMFXQ3R.mjs";
import "./chunk-IDBTKAFH.mjs";
import "./chunk-PO6WQRSK.mjs";
import {
  countRows,
  digestOfContents,
  labelOfTable,
  onlyIn
} from "./chunk-ATMFVFR5.mjs";
import "./chunk-IAV7E6RE.mjs";
import "./chunk-WAA5KXYV.mjs";
import "./chunk-ONKEMIJZ.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import "./chunk-4E7IHXUK.mjs";
import "./chunk-UMVPXI54.mjs";
import "./chunk-4TNS3PJK.mjs";
import "./chunk-Y2HIMH7J.mjs";
import "./chunk-KZEC2BFT.mjs";
import "./chunk-JQ56IKAL.mjs";
import "./chunk-UQZOTC7H.mjs";
import "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import "./chunk-CV2IGT7G.mjs";
import "./chunk-FEOWHFFV.mjs";
import "./chunk-O3DWPMDC.mjs";
import {
  isBuilt,
  isView,
  labelOf
} from "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import "./chunk-VZVBQCOQ.mjs";
import "./chunk-2Y7W7Q27.mjs";
import "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import {
  asStored,
  fromStored,
  identityOf,
  toStored
} from "./chunk-M3HOB45F.mjs";
import {
  findColumn,
  sameColumns,
  sqlType,
  typeName
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteRelation,
  quoteText
} from "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-KOC4MAUS.mjs";
import {
  SqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-AUGLNQ2S.mjs";
import {
  Failure,
  UsageError
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/push/changes.ts
async function findChanges(then, now, warehouse, session) {
  const [added, removed] = [onlyIn(now.files, then.files), onlyIn(then.files, now.files)];
  const bind = (contents) => session.name({ rows: warehouse.fileSet(contents) });
  if (removed.length === 0)
    return { gained: await bind({ ...now, files: added }), lost: await bind({ ...now, files: [] }) };
  const values = now.columns.map((column) => identityOf(quoteName(column.name), column));
  const list = values.flatMap((parts, i) => parts.map((part, j) => `${part} as v${i}_${j}`)).join(", ");
  const sides = [];
  for (const [files, side] of [
    [added, 1],
    [removed, -1]
  ]) {
    const from = await bind({ ...now, columns: now.columns.map(asStored), files });
    sides.push(`select ${list}, hash(${values.flat().join(", ")}) as hashed, ${side} as side from ${from}`);
  }
  const both = `(${sides.join(" union all ")})`;
  const hashes = await session.keep(`select hashed from ${both} group by hashed having sum(side) <> 0`);
  if (await session.count(hashes) > Math.max(1e3, countRows(now.files) / 2)) return void 0;
  const changed = await session.keep(
    `select * exclude (side), cast(sum(side) as bigint) as side from ${both} semi join ${hashes} using (hashed) group by all`
  );
  const named = now.columns.map((column, i) => `${fromStored(`v${i}_0`, column)} as ${quoteName(column.name)}`).join(", ");
  const rowsOf = (times) => `(select ${named} from (select *, unnest(range(${times})) from ${changed}))`;
  return { gained: rowsOf("side"), lost: rowsOf("-side") };
}

// runner/push/pg-table.ts
import { rmSync } from "node:fs";

// runner/postgres/to-text.ts
var TYPES = {
  BOOLEAN: "boolean",
  TINYINT: "smallint",
  UTINYINT: "smallint",
  SMALLINT: "smallint",
  USMALLINT: "integer",
  INTEGER: "integer",
  UINTEGER: "bigint",
  BIGINT: "bigint",
  UBIGINT: "numeric(20,0)",
  HUGEINT: "numeric(38,0)",
  UHUGEINT: "numeric(38,0)",
  BIGNUM: "numeric",
  FLOAT: "real",
  DOUBLE: "double precision",
  JSON: "jsonb",
  UUID: "uuid",
  BLOB: "bytea",
  BIT: "bit varying",
  DATE: "date",
  TIMESTAMP: "timestamp without time zone",
  TIMESTAMP_S: "timestamp without time zone",
  TIMESTAMP_MS: "timestamp without time zone",
  TIMESTAMPTZ: "timestamp with time zone",
  TIME: "time without time zone",
  "TIME WITH TIME ZONE": "time with time zone",
  INTERVAL: "interval"
};
function toPushed(column) {
  const { name, type, exact } = column;
  const value = quoteName(name);
  const isList = typeof type === "object" && type.type === "array";
  const inner = isList ? typeof exact === "object" && "list" in exact ? exact.list : sqlType(type.elementType) : typeName(column);
  const plain = typeof inner === "string" ? typeName({ name, type: "string", exact: inner }) : "";
  if (/^(STRUCT|MAP)\(|\]$|^$/.test(plain))
    return { name, type: "jsonb", isArray: false, text: `cast(to_json(${value}) as varchar)` };
  const labels = /^ENUM(\(.*\))$/s.exec(plain)?.[1];
  const known = TYPES[plain] ?? (plain.startsWith("DECIMAL") ? plain.replace("DECIMAL", "numeric") : "text");
  const common = { name, type: labels ? `enum_${digestOf(labels).slice(0, 12)}` : known, labels, isArray: isList };
  if (!isList) return { ...common, text: spell(value, plain) };
  const item = String.raw`coalesce('"' || replace(replace(${spell("item", plain)}, '\', '\\'), '"', '\"') || '"', 'NULL')`;
  return {
    ...common,
    text: `case when ${value} is not null then '{' || coalesce(array_to_string(list_transform(${value}, lambda item: ${item}), ','), '') || '}' end`
  };
}
function spell(value, type) {
  const text = `cast(${value} as varchar)`;
  const inEra = (time, zone = "") => `case when not isfinite(${value}) then ${text} when ${time} >= date '0001-01-01' then cast(${time} as varchar) || '${zone}'
      else replace(cast(${time} as varchar), ' (BC)', '') || '${zone} BC' end`;
  if (type === "TIMESTAMPTZ") return inEra(`make_timestamp(epoch_us(${value}))`, "+00");
  if (/^(DATE|TIMESTAMP(_S|_MS)?)$/.test(type)) return inEra(value);
  if (type === "BLOB") return String.raw`'\x' || hex(${value})`;
  if (type !== "INTERVAL") return text;
  const part = (unit) => `datepart('${unit}', ${value})`;
  return `(${part("year")} * 12 + ${part("month")}) || ' mons ' || ${part("day")} || ' days ' || ${part("hour")} || ' hours '
    || ${part("minute")} || ' mins ' || ${part("microsecond")} || ' microseconds'`;
}

// runner/push/records.ts
var TABLE = "_taxi.pushes";
var LONGEST_NAME = 63;
function pgRelation({ layer, name }) {
  return `${pgName(layer)}.${pgName(name)}`;
}
function checkNames(table, columns) {
  const long = [table.layer, table.name, ...columns.map(({ name }) => name)].find(
    (name) => Buffer.byteLength(name) > LONGEST_NAME
  );
  if (long === void 0) return;
  throw new Failure({
    message: `${labelOfTable(table)}: "${long}" is longer than PostgreSQL's ${LONGEST_NAME} bytes`,
    hint: "Give it a shorter name."
  });
}
async function ensureSchema(connection, name) {
  const found = await connection.rows("select 1 from pg_namespace where nspname = $1", name);
  if (found.length === 0) await connection.run(`create schema ${pgName(name)}`);
}
var PushRecords = class _PushRecords {
  constructor(connection, project, exists) {
    this.connection = connection;
    this.project = project;
    this.exists = exists;
  }
  connection;
  project;
  exists;
  /** Waits for any other push to end. */
  static async open(connection, project) {
    await connection.run(`select pg_advisory_xact_lock(hashtext('${TABLE}'))`);
    const found = await connection.rows(`select 1 from pg_tables where schemaname || '.' || tablename = $1`, TABLE);
    return new _PushRecords(connection, project, found.length > 0);
  }
  /** Undefined if the database has nothing of that name. It refuses a table that is not ours. */
  async of(table) {
    const { connection, project } = this;
    const [found] = await connection.rows("select to_regclass($1)::oid as id", pgRelation(table));
    if (found?.id === null) return void 0;
    const [row] = this.exists ? await connection.rows(`select project, record from ${TABLE} where relation::oid = $1`, found?.id) : [];
    if (row?.project === project) return row.record;
    const whose = row ? `was pushed by the project "${String(row.project)}"` : "was not created by taxi";
    throw new Failure({
      message: `${labelOfTable(table)} in database "${connection.name}" ${whose}, and is not replaced`,
      hint: "Rename or drop it there, or leave the model out with --exclude."
    });
  }
  async set(table, record) {
    const { connection, project } = this;
    if (!this.exists) {
      await ensureSchema(connection, "_taxi");
      await connection.run(
        `create table ${TABLE} (relation regclass primary key, project text not null, record jsonb not null, pushed_at timestamptz not null)`
      );
      this.exists = true;
    }
    const relation = pgRelation(table);
    await connection.rows(
      `delete from ${TABLE} where relation = $1::regclass or not exists (select from pg_class where oid = relation)`,
      relation
    );
    await connection.rows(
      `insert into ${TABLE} values ($1::regclass, $2, $3, now())`,
      relation,
      project,
      JSON.stringify(record)
    );
  }
};

// runner/push/pg-table.ts
var KEY_TYPE = /^(smallint|integer|bigint|numeric|text|uuid|date|timestamp)/;
var PgTable = class {
  constructor(table, columns, connection, session, path) {
    this.table = table;
    this.connection = connection;
    this.session = session;
    this.path = path;
    this.relation = pgRelation(table);
    this.columns = columns.map(toPushed);
    this.list = this.columns.map(({ name }) => pgName(name)).join(", ");
  }
  table;
  connection;
  session;
  path;
  relation;
  columns;
  list;
  async count() {
    return Number((await this.connection.rows(`select count(*) from ${this.relation}`))[0]?.count);
  }
  async create() {
    await ensureSchema(this.connection, this.table.layer);
    await this.connection.run(`create table ${this.relation} (${(await this.definitions()).join(", ")})`);
  }
  /** Empties it, and gives it the model's columns. Of the others, it drops only those that were `pushed` before. */
  async clear(pushed) {
    const { connection, relation } = this;
    await connection.run(`delete from ${relation}`);
    const [present, types] = [await this.presentTypes(), await this.types()];
    const changes = [
      ...pushed.filter((name) => present.has(name) && !this.columns.some((column) => column.name === name)).map((name) => `drop column ${pgName(name)}`),
      ...this.columns.flatMap(({ name }, i) => {
        if (!present.has(name)) return [`add column ${pgName(name)} ${types[i]}`];
        return present.get(name) === types[i] ? [] : [`alter column ${pgName(name)} type ${types[i]} using null`];
      })
    ];
    if (changes.length > 0) await connection.run(`alter table ${relation} ${changes.join(", ")}`);
  }
  /** Whether it still has each of the model's columns, with its type. */
  async hasColumns() {
    const [present, types] = [await this.presentTypes(), await this.types(false)];
    return this.columns.every(({ name }, i) => present.get(name) === types[i]);
  }
  /** `rows` is DuckDB SQL that can follow FROM. Gives how many there are. */
  async insert(rows, into = this.relation) {
    const texts = this.columns.map(({ text }, i) => `${text} as c${i}`).join(", ");
    const [result] = await this.session.job(`copy (select ${texts} from ${rows}) to ${quoteText(this.path)}
      (format csv, header false, force_quote *, new_line '
', use_tmp_file false)`);
    await this.connection.copyIn(`${into} (${this.list})`, this.path).finally(() => rmSync(this.path));
    return Number(result?.Count);
  }
  /** Deletes one row for each of `rows`, and gives how many it found. No key is needed: a row is known by its values. */
  async delete(rows) {
    const { connection, relation } = this;
    await connection.run(`create temp table taxi_lost (${(await this.definitions()).join(", ")})`);
    await this.insert(rows, "pg_temp.taxi_lost");
    const key = await this.mostTelling(rows);
    const near = key === void 0 ? "" : `where ${key} in (select ${key} from pg_temp.taxi_lost)`;
    const image = `row(${this.list})::text`;
    await connection.run("analyze pg_temp.taxi_lost");
    const deleted = await connection.change(`delete from ${relation} where ctid = any (array(
      select place from (select ctid as place, ${image} as image, row_number() over (partition by ${image}) as nth from ${relation} ${near}) as found
      join (select ${image} as image, count(*) as times from pg_temp.taxi_lost group by 1) as lost using (image) where nth <= times))`);
    await connection.run("drop table pg_temp.taxi_lost");
    return deleted;
  }
  async analyze() {
    await this.connection.run(`analyze ${this.relation}`);
  }
  /** Sets the comments that differ. */
  async describe(description, of) {
    const { connection, relation } = this;
    const present = await connection.rows(
      `select attname as name, col_description(attrelid, attnum) as comment, obj_description(attrelid, 'pg_class') as of_table
      from pg_attribute where attrelid = $1::regclass and attnum > 0`,
      relation
    );
    const comment = (what, old, text = "") => (old ?? "") === text.trim() ? [] : [`comment on ${what} is ${pgText(text.trim())}`];
    const statements = [
      ...comment(`table ${relation}`, present[0]?.of_table, description),
      ...this.columns.flatMap(
        ({ name }) => comment(`column ${relation}.${pgName(name)}`, present.find((row) => row.name === name)?.comment, of(name))
      )
    ];
    if (statements.length > 0) await connection.run(statements.join("; "));
  }
  /** The column with most distinct values and no null among these rows. */
  async mostTelling(rows) {
    const names = this.columns.filter(({ type, isArray }) => !isArray && KEY_TYPE.test(type)).map(({ name }) => name);
    const counts = names.map(
      (name) => `if(count(${quoteName(name)}) = count(*), count(distinct ${quoteName(name)}), 0)`
    );
    const [row] = await this.session.job(`select [${counts.join(", ")}] as counts from ${rows} limit 1`);
    const found = row?.counts ?? [];
    const best = names[found.indexOf(Math.max(1, ...found))];
    return best === void 0 ? void 0 : pgName(best);
  }
  async definitions() {
    const types = await this.types();
    return this.columns.map(({ name }, i) => `${pgName(name)} ${types[i]}`);
  }
  /** As PostgreSQL spells them. An enum's type is made if it `creates`. */
  async types(creates = true) {
    const { connection, table } = this;
    const types = [];
    for (const { type, labels, isArray } of this.columns) {
      const name = pgRelation({ layer: table.layer, name: type });
      const find = async () => (await connection.rows("select to_regtype($1)::text as type", name))[0]?.type;
      if (labels && creates && await find() === null) await connection.run(`create type ${name} as enum ${labels}`);
      types.push(`${labels ? String(await find()) : type}${isArray ? "[]" : ""}`);
    }
    return types;
  }
  async presentTypes() {
    const rows = await this.connection.rows(
      "select attname, format_type(atttypid, atttypmod) from pg_attribute where attrelid = $1::regclass and attnum > 0 and not attisdropped",
      this.relation
    );
    return new Map(rows.map((row) => [row.attname, row.format_type]));
  }
};

// runner/push/push.ts
async function pushTable(pushable, context) {
  const started = performance.now();
  const table = labelOf(pushable.node);
  const outcome = await withSession(
    context.warehouse.duck,
    pushable.bindings,
    (session) => send(pushable, session, context)
  ).catch((error) => {
    const problems = error instanceof Failure ? error.problems : error instanceof SqlError ? [error] : void 0;
    if (!problems) throw error;
    const told = problems.map(({ message, hint }) => ({
      message: message.startsWith(table) ? message : `${table}: ${message}`,
      hint: [hint?.replace(/\nUse DROP.*/, "\nChange or drop that view first."), "Nothing was pushed."].filter(Boolean).join("\n")
    }));
    throw new Failure(told, { cause: error });
  });
  return { table, ...outcome, seconds: Math.round(performance.now() - started) / 1e3 };
}
async function send({ node, version }, session, context) {
  const { connection, records, warehouse, dryRun } = context;
  const columns = version?.columns ?? await session.describe(`from ${quoteRelation(node.relation)}`);
  checkNames(node, columns);
  const from = version ? quoteRelation(node.relation) : await session.keep(`from ${quoteRelation(node.relation)}`);
  const rows = version ? countRows(version.files) : await session.count(from);
  const digest = version ? digestOfContents(version) : await digestOfRows(from, columns, session);
  const target = new PgTable(node, columns, connection, session, `${warehouse.stagingFolder()}.csv`);
  const before = await records.of(node);
  const held = before ? await target.count() : 0;
  let reason = before && await whyWhole(before, held, columns, target, context);
  let outcome;
  if (before && !reason && before.digest === digest) outcome = { status: "unchanged", rows_sent: 0, rows_deleted: 0 };
  else if (before && !reason) {
    const changes = version && await changesSince(before, version, warehouse, session);
    reason = typeof changes === "object" ? void 0 : changes ?? "a view keeps no earlier rows to compare with";
    if (typeof changes === "object") {
      const [sent, deleted] = [await session.count(changes.gained), await session.count(changes.lost)];
      if (!dryRun && deleted > 0 && await target.delete(changes.lost) !== deleted) reason = CHANGED_THERE;
      else outcome = { status: sent + deleted > 0 ? "updated" : "unchanged", rows_sent: sent, rows_deleted: deleted };
      if (outcome && !dryRun && sent > 0) await target.insert(changes.gained);
    }
  }
  if (!dryRun && !outcome) {
    await (before ? target.clear(before.columns) : target.create());
    await target.insert(from);
    await target.analyze();
  }
  if (!dryRun) {
    await target.describe(node.description, (name) => findColumn(node.columns, name)?.description);
    const record = { digest, version: version?.version, rows, columns: columns.map(({ name }) => name) };
    if (!outcome || before?.digest !== digest) await records.set(node, record);
  }
  return {
    rows,
    reason,
    ...outcome ?? { status: before ? "replaced" : "created", rows_sent: rows, rows_deleted: held }
  };
}
var CHANGED_THERE = "its rows were changed in the database";
async function whyWhole(before, held, columns, target, { fullRefresh }) {
  if (fullRefresh) return "full refresh";
  if (before.columns.length !== columns.length || !await target.hasColumns()) return "its columns changed";
  return held === before.rows ? void 0 : CHANGED_THERE;
}
async function changesSince(before, now, warehouse, session) {
  const then = before.version === void 0 ? void 0 : await warehouse.table(now).contentsAt(before.version);
  const isKnown = then && digestOfContents(then) === before.digest;
  if (!isKnown || (await warehouse.table(now).lost(then.files)).length > 0)
    return "the warehouse no longer has the version that was pushed";
  if (!sameColumns(then.columns, now.columns) || String(then.partitionBy) !== String(now.partitionBy))
    return "its columns or partitions changed";
  return await findChanges(then, now, warehouse, session) ?? "most of its rows changed";
}
async function digestOfRows(from, columns, session) {
  const values = columns.flatMap((column) => identityOf(toStored(quoteName(column.name), column), column));
  return digestOf([
    columns,
    await session.job(`select count(*), cast(sum(hash(${values.join(", ")})) as varchar) as sum from ${from}`)
  ]);
}

// runner/api/push.ts
var RULES = { ...SELECTION, database: TEXT, fullRefresh: FLAG, dryRun: FLAG };
var MEMORY_LIMIT = "500MB";
function push(where, options) {
  return perform(where, options, RULES, (call) => {
    checkArgument("database", options.database, TEXT);
    return call.withWorkspace((workspace) => pushAll(workspace, options, call), { noFallback: true });
  });
}
async function pushAll(workspace, options, call) {
  const { database, fullRefresh = false, dryRun = false } = options;
  const { warehouse, target, duck } = workspace;
  const started = Date.now();
  const pushables = await findPushables(workspace, options, call);
  if (!Object.keys(target.settings).some((name) => /^(memory_limit|max_memory)$/i.test(name)) && pushables.every(({ version }) => version))
    await withSession(duck, [], (session) => session.run(`set memory_limit = '${MEMORY_LIMIT}'`));
  const tables = await Connection.use(database, addressOf(target, database), call.signal, async (connection) => {
    await connection.run(`begin isolation level read committed ${dryRun ? "read only" : ""}`);
    const records = await PushRecords.open(connection, workspace.manifest.settings.name);
    const pushed = [];
    for (const pushable of pushables) {
      const end = announce({ label: labelOf(pushable.node), progress: () => void 0 }, call.emit);
      pushed.push(await pushTable(pushable, { connection, records, warehouse, fullRefresh, dryRun }).finally(end));
    }
    await connection.run("commit");
    return pushed;
  });
  return { database, dry_run: dryRun, seconds: (Date.now() - started) / 1e3, tables };
}
async function findPushables(project, options, { warn }) {
  const { warehouse, target } = project;
  if (warehouse.branch !== void 0) {
    const hint = "Build the change on main, and push that, without --branch and TAXI_BRANCH.";
    throw new UsageError({ message: "a branch cannot be pushed", hint });
  }
  const synthetic = (what) => new UsageError({
    message: `${what} has synthetic data, which cannot be pushed`,
    hint: "Name a target with real data."
  });
  if (target.generate !== void 0) throw synthetic(`target "${target.name}"`);
  const selected = (await select(project, options)).filter(isBuilt).filter(({ type }) => type !== "kept");
  if (selected.length === 0)
    throw new UsageError({
      message: "the selection holds no model, seed or snapshot",
      hint: "`taxi ls` with the same flags shows what it holds."
    });
  const catalog = await warehouse.catalog();
  const { workspace, warnings } = await asPublished(project, catalog.listings, { isLive: () => false });
  const nodes = selected.map(({ id }) => workspace.graph.get(id));
  const state = await new State(workspace, void 0).load(nodes);
  const pushables = [];
  for (const node of nodes) {
    const version = isView(node) ? void 0 : state.current(node);
    if (isView(node) ? !catalog.listings.get(node.name)?.view : !version) throw notBuilt(node);
    const bound = await bindPublished(node, workspace, (table) => catalog.table(table).current(), warn);
    if (bound.synthetic) throw synthetic(labelOf(node));
    [warnings.get(node.id) ?? []].flat().forEach(warn);
    pushables.push({ node, version, bindings: bound.bindings });
  }
  return pushables;
}
export {
  push
};

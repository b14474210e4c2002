import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  callsVolatile,
  clockWordOf,
  outsideTables,
  parseQuery
} from "./chunk-6V27JY4F.mjs";
import {
  functionName,
  isExpression,
  sameName,
  walk
} from "./chunk-4AAVG2O4.mjs";
import {
  DUCKDB_1_SETTINGS,
  NO_ASYNC_WRITES
} from "./chunk-R2SFPZKD.mjs";
import {
  describedType
} from "./chunk-4TNS3PJK.mjs";
import "./chunk-KZEC2BFT.mjs";
import {
  checkColumns,
  fieldsFor,
  spellingsOf
} from "./chunk-JQ56IKAL.mjs";
import {
  CUT_OFF_HINT,
  ROW,
  quoted,
  refusal,
  withoutTrace
} from "./chunk-UQZOTC7H.mjs";
import "./chunk-FTRYZE4Q.mjs";
import {
  baseName,
  nameKey
} from "./chunk-CV2IGT7G.mjs";
import "./chunk-FEOWHFFV.mjs";
import "./chunk-SZUQYYFM.mjs";
import {
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import {
  import_node_api,
  storedColumns
} from "./chunk-7BEM6FX3.mjs";
import "./chunk-IK3PEZLD.mjs";
import "./chunk-2Y7W7Q27.mjs";
import "./chunk-OLLXANJS.mjs";
import {
  toSqlError
} from "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import {
  codeIn
} from "./chunk-J6RBVPS4.mjs";
import "./chunk-56QYSVPL.mjs";
import {
  fromStored,
  toStored
} from "./chunk-M3HOB45F.mjs";
import "./chunk-EINADQEU.mjs";
import {
  quoteFilePath,
  quoteName,
  quoteText
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import {
  pLimit
} from "./chunk-KOC4MAUS.mjs";
import {
  Interrupted,
  unlessSqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import {
  Failure,
  messageOf
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/sql/definitions.ts
async function findVolatileCall(session, view, all) {
  const reached = new Set(
    all.filter(({ kind, schema, name }) => kind === "view" && schema === view.schema && name === view.name)
  );
  for (const definition of reached) {
    const query = await parseQuery(session, queryOf(definition)).catch(unlessSqlError);
    if (!query) continue;
    const [parts, tables] = [[...walk(query.node)].filter(isExpression), [...outsideTables(query.node)]];
    const volatile = parts.find((part) => clockWordOf(part) !== void 0 || callsVolatile(part, query.functions));
    if (volatile) return clockWordOf(volatile) ?? functionName(volatile);
    for (const other of all) {
      const isUsed = other.kind === "view" ? tables.some(
        ({ table_name: name, schema_name: schema }) => sameName(name, other.name) && mayBeIn(schema, other, all)
      ) : parts.some((part) => sameName(part.function_name, other.name));
      if (isUsed) reached.add(other);
    }
  }
  return void 0;
}
function mayBeIn(schema, view, all) {
  return schema === void 0 || sameName(schema, view.schema) || view.schema === "main" && !all.some((each) => sameName(each.schema, schema));
}
function queryOf({ kind, sql }) {
  if (kind === "view") return sql.slice(codeIn(sql).find(({ word }) => word === "as")?.end);
  return kind === "macro" ? `select ${sql}` : sql;
}

// runner/sources/formats/database.ts
var oneAtATime = pLimit(1);
function exportTable(input, wanted, to, duck) {
  return withDatabase(input, to, async (connection) => {
    const relation = findRelation(input, await relationsOf(connection));
    const from = `from ${quoteName(relation.schema)}.${quoteName(relation.name)}`;
    const empty = await connection.run(`${from} limit 0`);
    const names = empty.columnNames();
    const roots = new Set(wanted.flatMap(spellingsOf).flatMap((path) => /^[^.]+(?=\.)/.exec(path)?.map(nameKey) ?? []));
    const matched = new Set(fieldsFor(wanted, names).flat());
    const taken = [...names.keys()].filter(
      (at) => wanted.length === 0 || matched.has(at) || roots.has(nameKey(names[at] ?? ""))
    );
    if (taken.length === matched.size) checkColumns(input, wanted, names);
    else
      input.drift?.newColumns(
        input,
        names.filter((_, at) => !taken.includes(at))
      );
    if (relation.isView) {
      await checkIsSteady(input, connection, relation, duck);
      await connection.run("set threads = 1");
    }
    const columns = taken.map((place) => columnOf(names[place] ?? "", empty.columnType(place)));
    const list = columns.map((column, i) => `${toStored(quoteName(column.name), column)} as f${i}`);
    const copy = `copy (select ${list.join(", ")} ${from} ${wanted.length > 0 ? "" : "limit 0"})
      to ${quoteText(to)} (format parquet, use_tmp_file false)`;
    const copied = await untilInterrupted(duck, connection, copy);
    const restored = columns.map((column, i) => `${fromStored(`f${i}`, column)} as f${i}`);
    return {
      scan: `select ${restored.join(", ")}, file_row_number + 1 as ${ROW}
        from read_parquet(${quoteFilePath(to)}, hive_partitioning = false)`,
      fields: columns.map((column, i) => ({
        name: column.name,
        sql: `f${i}`,
        type: describedType(column),
        declared: true
      })),
      rows: copied.rowsChanged
    };
  });
}
function tablesIn(input, scratchFile) {
  return withDatabase(input, scratchFile, async (connection) => (await relationsOf(connection)).map(labelOf));
}
async function untilInterrupted(duck, connection, sql) {
  const watch = setInterval(() => {
    try {
      duck.checkInterrupt();
    } catch {
      connection.interrupt();
    }
  }, 100);
  return connection.run(sql).finally(() => {
    clearInterval(watch);
    duck.checkInterrupt();
  });
}
function columnOf(name, type) {
  try {
    return storedColumns([{ name, type }])[0] ?? { name, type: "string" };
  } catch (error) {
    if (error instanceof Failure) return { name, type: "string" };
    throw error;
  }
}
function withDatabase(input, output, work) {
  return oneAtATime(async () => {
    let instance;
    let connection;
    try {
      instance = await import_node_api.DuckDBInstance.create(input.path, {
        ...DUCKDB_1_SETTINGS,
        ...NO_ASYNC_WRITES,
        access_mode: "READ_ONLY",
        autoinstall_known_extensions: "false",
        autoload_known_extensions: "false",
        temp_directory: `${output}.spill`,
        errors_as_json: "true"
      });
      connection = await instance.connect();
      await connection.run(`set TimeZone = 'UTC'; set Calendar = 'gregorian';
        set allowed_paths = [${quoteText(output)}]; set enable_external_access = false`);
      return await work(connection);
    } catch (error) {
      throw error instanceof Failure || error instanceof Interrupted ? error : databaseRefusal(input, error, output);
    } finally {
      connection?.closeSync();
      instance?.closeSync();
    }
  });
}
function databaseRefusal(input, error, output) {
  const message = withoutTrace(toSqlError(error, "").message);
  if (/out of memory|no space left/i.test(messageOf(error)) || message.includes(output)) return error;
  if (/could not set lock|used by another process/i.test(message)) {
    const holder = /PID (\d+)/.exec(message)?.[1];
    const hint = "Close it there and run again. A copy taken meanwhile could be half written.";
    return refusal(
      input,
      `another program${holder ? ` (process ${holder})` : ""} has this database open for writing`,
      hint
    );
  }
  if (/replay\w* (the )?WAL/i.test(messageOf(error))) {
    const hint = "Run `checkpoint` in the program that writes it, close it there, and copy it again. Without its log it would lack the latest changes.";
    return refusal(input, `DuckDB cannot replay the changes in ${baseName(input.file)}.wal`, hint);
  }
  if (/disabled (by|through) configuration|extension/i.test(message)) {
    const hint = "A change there would go unnoticed. Declare what it reads as a source, or make it a table.";
    return refusal(input, `${input.options.table} reads something outside the database: ${message}`, hint);
  }
  if (/checksum|corrupt|could not read (enough|all) bytes|serializ/i.test(message)) {
    return refusal(input, `the database is damaged or cut off: ${message}`, CUT_OFF_HINT);
  }
  return refusal(input, `${input.options.table ?? "the database"} cannot be read: ${message}`);
}
async function relationsOf(connection) {
  const found = await connection.runAndReadAll(`select table_schema, table_name, table_type = 'VIEW'
    from system.information_schema.tables where table_catalog = current_database() order by all`);
  return found.getRows().map(([schema, name, isView]) => ({ schema: `${schema}`, name: `${name}`, isView: !!isView }));
}
function labelOf({ schema, name }) {
  return [schema, name].map((part) => /[."]/.test(part) ? quoteName(part) : part).join(".");
}
function findRelation(input, relations) {
  const { table } = input.options;
  const labels = relations.map(labelOf);
  const has = `It has: ${listSome(labels, 25) || "no tables"}.`;
  if (table === void 0) {
    throw refusal(
      input,
      "this file is a DuckDB database",
      `Set \`table\` ${input.optionsAt} to one of its tables. ${has}`
    );
  }
  const parts = (table.match(/"(?:[^"]|"")*"|[^.]+/g) ?? []).map(
    (part) => part.replace(/^"(.*)"$/s, (_, inner) => inner.replaceAll('""', '"')).toLowerCase()
  );
  const sought = JSON.stringify(parts.length === 1 ? ["main", ...parts] : parts);
  const found = relations.find(({ schema, name }) => JSON.stringify([schema, name]).toLowerCase() === sought);
  if (found) return found;
  throw refusal(input, `the database has no table ${quoted(table)}`, didYouMean(table, labels) ?? has);
}
async function checkIsSteady(input, connection, view, duck) {
  const found = await connection.runAndReadAll(`
    select 'view' as kind, schema_name as schema, view_name as name, sql from system.main.duckdb_views() where not internal
    union all
    select function_type, schema_name, function_name, macro_definition from system.main.duckdb_functions()
    where not internal and macro_definition is not null`);
  const definitions = found.getRowObjects();
  const name = await withSession(duck, [], (session) => findVolatileCall(session, view, definitions), true);
  if (name === void 0) return;
  const message = `the view ${input.options.table} calls ${name}(), so its rows change while the file does not`;
  throw refusal(input, message, "Declare the tables that it reads, and write the view as a model.");
}
export {
  exportTable,
  tablesIn
};

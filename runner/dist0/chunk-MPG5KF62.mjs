import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Unreadable
} from "./chunk-Y2HIMH7J.mjs";
import {
  firstBytes
} from "./chunk-KZEC2BFT.mjs";
import {
  fieldsFor
} from "./chunk-JQ56IKAL.mjs";
import {
  CUT_OFF_HINT,
  quoted,
  refusal
} from "./chunk-UQZOTC7H.mjs";
import {
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import {
  codeIn
} from "./chunk-J6RBVPS4.mjs";
import {
  quoteName
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import {
  Failure,
  messageOf
} from "./chunk-PHN4RM34.mjs";

// runner/sources/formats/sqlite.ts
import { constants, copyFileSync, existsSync, rmSync } from "node:fs";
import sqlite from "node-sqlite3-wasm";
var BATCH_ROWS = 2e3;
var READS_CLOCK = /\b(current_(date|time|timestamp)|random(blob)?|(date|time|datetime|julianday|unixepoch) \( \))(?!\w)|'now'/;
var NO_TEXT = new Unreadable("is a blob", "Correct it, or declare the column as blob.");
var NO_BLOB = new Unreadable("is a number, and no blob", "Correct it, or declare another type.");
var BAD_TEXT = new Unreadable("is not valid text", "Correct it, or declare the column as blob.");
function openSqliteTable(input, wanted, copy) {
  const { from, columns } = withCopy(input, copy, (database) => {
    const { name, type } = findRelation(input, relationsOf(database));
    const all = database.all("select name, type from pragma_table_xinfo(?) where hidden <> 1", [name]);
    const own = `${quoteName(name)}${type === "table" ? " not indexed" : ""}`;
    return { from: own, columns: all };
  });
  const names = columns.map(({ name }) => String(name));
  const types = new Map(
    fieldsFor(wanted, names).flatMap((places, i) => places.map((place) => [place, wanted[i]?.type]))
  );
  const list = names.map((name, i) => {
    const value = quoteName(name);
    const read = `case typeof(${value}) when 'text' then cast(${value} as blob) when 'blob' then hex(${value}) else ${value} end`;
    return `${wanted.length === 0 || types.has(i) ? read : "null"} as c${i}`;
  });
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const toRow = (row) => {
    const cells = [];
    const values = Object.values(row).map((value, i) => {
      if (value === null) return null;
      const wantsBlob = types.get(i) === "BLOB";
      if (typeof value === "string" || wantsBlob && value instanceof Uint8Array) {
        if (!wantsBlob && wanted.length > 0) cells[i] = { unreadable: NO_TEXT };
        return (typeof value === "string" ? value : Buffer.from(value).toString("hex")).replace(/../g, "\\x$&");
      }
      if (!(value instanceof Uint8Array)) {
        cells[i] = wantsBlob ? { unreadable: NO_BLOB } : { numeric: true };
        return String(value);
      }
      try {
        return decoder.decode(value);
      } catch {
        cells[i] = { unreadable: BAD_TEXT };
        return new TextDecoder().decode(value);
      }
    });
    return { values, cells };
  };
  return {
    names,
    declaredTypes: columns.map(({ type }) => String(type)),
    padded: false,
    decimalPoint: "usually",
    async *rows() {
      const database = open(copy);
      let statement;
      try {
        let batch = [];
        for (const row of (statement = database.prepare(`select ${list.join(", ")} from ${from}`)).iterate()) {
          if (batch.push(toRow(row)) < BATCH_ROWS) continue;
          yield batch;
          batch = [];
        }
        yield batch;
      } catch (error) {
        throw sqliteRefusal(input, error);
      } finally {
        finalize(statement);
        database.close();
      }
    }
  };
}
function sqliteTablesIn(input, copy) {
  return withCopy(input, copy, (database) => relationsOf(database).map(({ name }) => name));
}
function finalize(statement) {
  try {
    statement?.finalize();
  } catch {
  }
}
function withCopy(input, copy, work) {
  if ((firstBytes(input.path, 4, 56)[3] ?? 1) > 1)
    throw refusal(
      input,
      "the texts of this database are UTF-16",
      "Copy it to a UTF-8 one: `sqlite3 old.db .dump | sqlite3 new.db`."
    );
  if (existsSync(`${input.path}-journal`) && firstBytes(`${input.path}-journal`, 4).toString("hex") === "d9d505f9") {
    const hint = "Run again when it has ended. If its program has crashed, open the database once with SQLite.";
    throw refusal(input, "a transaction is being written to this database", hint);
  }
  for (const ending of ["", "-wal"].filter((each) => existsSync(input.path + each)))
    copyFileSync(input.path + ending, copy + ending, constants.COPYFILE_FICLONE);
  let database;
  try {
    return work(database = open(copy));
  } catch (error) {
    throw sqliteRefusal(input, error);
  } finally {
    database?.close();
    rmSync(`${copy}.lock`, { recursive: true, force: true });
  }
}
function open(path) {
  const database = new sqlite.Database(path, { fileMustExist: true });
  database.exec("pragma locking_mode = exclusive");
  return database;
}
function sqliteRefusal(input, error) {
  if (error instanceof Failure || !(error instanceof sqlite.SQLite3Error)) return error;
  const message = messageOf(error);
  if (/malformed|not a database/.test(message))
    return refusal(input, `the database is damaged or cut off: ${message}`, CUT_OFF_HINT);
  return refusal(input, `${input.options.table ?? "the database"} cannot be read: ${message}`);
}
function relationsOf(database) {
  const sql = String.raw`select name, type, sql from sqlite_schema where type in ('table', 'view') and name not like 'sqlite\_%' escape '\' order by name`;
  return database.all(sql);
}
function findRelation(input, relations) {
  const { table } = input.options;
  const names = relations.map(({ name }) => name);
  const has = `It has: ${listSome(names, 25) || "no tables"}.`;
  if (table === void 0)
    throw refusal(
      input,
      "this file is a SQLite database",
      `Set \`table\` ${input.optionsAt} to one of its tables. ${has}`
    );
  const named = (text) => relations.find(({ name }) => name.toLowerCase() === text.toLowerCase());
  const found = named(table) ?? named(table.replace(/^main\./i, ""));
  if (!found) throw refusal(input, `the database has no table ${quoted(table)}`, didYouMean(table, names) ?? has);
  const read = /* @__PURE__ */ new Set([found]);
  for (const { type, sql } of read) {
    const words = type === "view" ? codeIn(sql).map(({ word }) => word) : [];
    for (const relation of words.flatMap((word) => named(word.replace(/^["`]|["`]$/g, "")) ?? [])) read.add(relation);
    const call = READS_CLOCK.exec(words.join(" "))?.[0];
    if (call === void 0) continue;
    const message = `the view ${table} uses ${call.replaceAll(" ", "")}, so its rows change while the file does not`;
    throw refusal(input, message, "Declare the tables that it reads, and write the view as a model.");
  }
  return found;
}

export {
  openSqliteTable,
  sqliteTablesIn
};

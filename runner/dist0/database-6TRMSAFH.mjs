import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  tableOf,
  toYaml
} from "./chunk-Q6NBFPUV.mjs";
import {
  surveyDatabase
} from "./chunk-S7EHBJP6.mjs";
import "./chunk-6CVMQG2O.mjs";
import "./chunk-GZLOOJHJ.mjs";
import {
  Connection
} from "./chunk-NBOZO6SG.mjs";
import "./chunk-L6V3GXBO.mjs";
import "./chunk-YIYMZF5E.mjs";
import "./chunk-DIVH5ITA.mjs";
import "./chunk-MRYLGBHP.mjs";
import "./chunk-PI2VYDBW.mjs";
import "./chunk-W7S64X7A.mjs";
import {
  addressOf
} from "./chunk-4VPEWU2L.mjs";
import "./chunk-IDBTKAFH.mjs";
import {
  checkSourceTable,
  databaseSchema,
  declaredColumn
} from "./chunk-PO6WQRSK.mjs";
import {
  validate
} from "./chunk-WAA5KXYV.mjs";
import {
  object
} from "./chunk-ONKEMIJZ.mjs";
import "./chunk-7Q2ZSJB2.mjs";
import "./chunk-V6MMRSDN.mjs";
import "./chunk-4E7IHXUK.mjs";
import "./chunk-UMVPXI54.mjs";
import "./chunk-4TNS3PJK.mjs";
import "./chunk-Y2HIMH7J.mjs";
import "./chunk-KZEC2BFT.mjs";
import {
  ownerFinder
} from "./chunk-JQ56IKAL.mjs";
import "./chunk-UQZOTC7H.mjs";
import "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import "./chunk-CV2IGT7G.mjs";
import "./chunk-FEOWHFFV.mjs";
import "./chunk-O3DWPMDC.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import "./chunk-VZVBQCOQ.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import {
  typeName
} from "./chunk-EINADQEU.mjs";
import "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import {
  UsageError
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/api/sources/database.ts
async function lookAtDatabase({ source, name, given, request, declared }, isDeclared, { target }, signal) {
  const [text = "", another] = given;
  if (another !== void 0 || request.read)
    throw new UsageError({ message: "--database takes one table, or one query in quotes, and no --read" });
  const { database = "", cursor, overlap } = request;
  const address = addressOf(target, database);
  const what = /^\s*(select|with|values|table)[\s(]/i.test(text) ? { query: text } : { table: text };
  const wanted = { name: database, ...what, cursor, overlap: /^\d+$/.test(overlap ?? "") ? Number(overlap) : overlap };
  const problems = [];
  const origin = validate(
    object({ database: databaseSchema }),
    { database: wanted },
    () => ({ file: "--overlap" }),
    problems
  );
  if (!origin) throw new UsageError(problems);
  const { rows, checks, ...surveyed } = await Connection.use(
    database,
    address,
    signal,
    (connection) => surveyDatabase(connection, origin.database)
  );
  const { description, columns } = surveyed;
  const entry = JSON.parse(
    JSON.stringify({ name, description, database: surveyed.database, columns })
  );
  const findings = { files: [], rows, errors: [] };
  if (declared && isDeclared) {
    const ownerOf = ownerFinder(declared.columns);
    const declaredAs = (column) => declared.columns[ownerOf(column.aliases?.[0] ?? column.name)?.column ?? -1];
    const gained = columns.filter((column) => !declaredAs(column));
    const spell = (type) => typeName(declaredColumn("", type));
    const widen = columns.flatMap((column) => {
      const own = declaredAs(column);
      const fits = !own || ["VARCHAR", spell(column.data_type)].includes(spell(own.data_type));
      return fits ? [] : [{ name: own.name, data_type: column.data_type }];
    });
    const status = gained.length + widen.length > 0 ? "changed" : "unchanged";
    const yaml = gained.length > 0 ? toYaml({ columns: gained }) : "";
    return {
      ...findings,
      name: declared.id,
      status,
      written: [],
      yaml,
      columns: gained,
      widen,
      grown: [],
      tests: {},
      checks: []
    };
  }
  const faults = checkSourceTable(tableOf(source, entry));
  if (faults.length > 0) throw new UsageError(faults.map(({ message, hint }) => ({ message, hint })));
  const { key = [] } = surveyed.database;
  const tests = new Map(key.map((column) => [column, key.length === 1 ? ["unique", "not_null"] : ["not_null"]]));
  return { ...findings, entry, tests, checks };
}
export {
  lookAtDatabase
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  FileDrift,
  givenValues,
  judgeDrift,
  readSourceFile,
  sourceInput,
  wantedColumns,
  withProvenance,
  withStructFields
} from "./chunk-DIVH5ITA.mjs";
import {
  PlainRows,
  goesByText
} from "./chunk-W7S64X7A.mjs";
import {
  quarantines,
  sourceColumns
} from "./chunk-PO6WQRSK.mjs";
import "./chunk-ONKEMIJZ.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import "./chunk-UMVPXI54.mjs";
import {
  describeParquet
} from "./chunk-4TNS3PJK.mjs";
import "./chunk-Y2HIMH7J.mjs";
import "./chunk-KZEC2BFT.mjs";
import {
  matchColumns
} from "./chunk-JQ56IKAL.mjs";
import {
  ROW,
  collectWarnings
} from "./chunk-UQZOTC7H.mjs";
import "./chunk-W5WPO3MT.mjs";
import {
  isNumberType,
  parseType
} from "./chunk-FTRYZE4Q.mjs";
import {
  baseName
} from "./chunk-CV2IGT7G.mjs";
import "./chunk-FEOWHFFV.mjs";
import "./chunk-O3DWPMDC.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import "./chunk-VZVBQCOQ.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import {
  emptySelect
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteRelation
} from "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import {
  SqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import {
  Failure
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/sources/cluster/read.ts
import { randomUUID } from "node:crypto";
import { join } from "node:path";

// runner/sources/cluster/context.ts
function bindFile(root, path, columns, rowNumber) {
  return {
    relation: { schema: "raw", name: digestOf([root, path]) },
    rows: { root, files: [{ path, partition: {} }], columns, partitionBy: [], rowNumber }
  };
}

// runner/sources/cluster/parquet.ts
var NULL_TYPE = '"NULL"';
async function readInPlace(table, file, context) {
  const { duck, raw, engine } = context;
  if (/^_|:/.test(baseName(file.path))) return { obstacle: "Spark cannot read a file with such a name" };
  const timed = wantedColumns(table).find(({ name, type }) => type.startsWith("timestamp") && file.partition?.[name]);
  if (timed) return { obstacle: `a folder gives the time in column ${timed.name}` };
  const native = wantedColumns(table).find((column) => column.native);
  if (native) return { obstacle: `column ${native.name} is declared as ${native.type}` };
  const { warn, warnings } = collectWarnings();
  const declared = sourceInput(table, await raw.footerPath(file, context.scratch), file.path, warn);
  const input = { ...declared, drift: new FileDrift(table) };
  const given = givenValues(table, file, declared, "spark");
  const footer = await withSession(duck, [], (session) => describeParquet(session, input)).catch(unlessRefusal);
  if (!footer) return { obstacle: "its footer cannot be read" };
  if (withStructFields(footer, wantedColumns(table)) !== footer) return { obstacle: "a column is a field of a struct" };
  const names = footer.fields.map(({ name }) => name);
  const matches = matchColumns(input, wantedColumns(table, file), names);
  const pairs = matches.flatMap(
    ({ column, fields }) => fields.flatMap((at) => footer.fields[at] ?? []).map((field) => ({ field, type: column.type }))
  );
  const odd = pairs.find(({ field, type }) => !convertsAlike(field.type, type))?.field;
  if (odd) return { obstacle: `column ${odd.name} is stored as ${odd.type}` };
  const stored = pairs.map(({ field }) => field).filter((field) => field.type !== NULL_TYPE);
  const taken = [...names, "_metadata", ROW].map((name) => name.toLowerCase());
  const twice = stored.find(({ name }) => taken.indexOf(name.toLowerCase()) !== taken.lastIndexOf(name.toLowerCase()));
  if (twice) return { obstacle: `the name of column ${twice.name} is ambiguous` };
  if (stored.length === 0) return { obstacle: "it holds only nulls" };
  const binding = bindFile(
    raw.root,
    file.path,
    stored.map(({ name, type }) => ({ name, type: parseType(type) ?? type })),
    ROW
  );
  const scan = `select ${[ROW, ...stored.map(selected)].join(", ")} from ${quoteRelation(binding.relation, "spark")}`;
  const rows = new PlainRows(input, scan, footer.fields, matches, "spark");
  if (quarantines(table) || !rows.decisive) {
    const bad = await withSession(engine, [binding], (session) => session.rows(`${rows.others(ROW)} limit 1`)).catch(
      async (error) => Promise.reject(await explain(table, file, context, error) ?? error)
    );
    if (bad.length > 0)
      return { obstacle: `it has ${rows.decisive ? "rows to set aside" : "values that are not plain"}` };
  }
  const judged = await judgeDrift(table, file, footer.rows, input.drift, context);
  return {
    sql: withProvenance(table, file, given, rows.all(ROW), context.ingestedAt, "spark"),
    bindings: [binding],
    rows: footer.rows,
    ...judged,
    warnings: [...warnings, ...judged.warnings],
    explain: (error) => explain(table, file, context, error)
  };
}
function convertsAlike(stored, declared) {
  const whole = /^(TINYINT|SMALLINT|INTEGER|BIGINT)$/.test(stored);
  if (stored === NULL_TYPE) return true;
  if (declared === "string") return whole || stored === "VARCHAR";
  if (declared === "boolean") return stored === "BOOLEAN";
  if (declared === "date" || declared === "timestamp_ntz") return stored === "DATE" || stored === "TIMESTAMP";
  if (!isNumberType(declared)) return false;
  return (whole || /^(DOUBLE|FLOAT|DECIMAL\([\d,]+\))$/.test(stored)) && !goesByText(stored, declared);
}
function selected({ name, sql, type }) {
  const column = quoteName(name, "spark");
  return `${type === "VARCHAR" ? `validate_utf8(${column})` : column} as ${sql}`;
}
async function explain(table, file, context, error) {
  if (!(error instanceof SqlError) || !/cannot be read|READ_FILE|UTF8/.test(error.message)) return void 0;
  try {
    return await (await readSourceFile(table, file, context)).explain?.(error);
  } catch (found) {
    return found instanceof Failure ? found : void 0;
  } finally {
    context.raw.release(file);
  }
}
function unlessRefusal(error) {
  if (error instanceof Failure) return void 0;
  throw error;
}

// runner/sources/cluster/read.ts
async function readOnCluster(table, file, context) {
  const isOnlyHere = table.options.files.folder !== void 0;
  if (file.refusal || isOnlyHere || !/\.parquet$/i.test(file.path)) return typedHere(table, file, context);
  const inPlace = await readInPlace(table, file, context);
  if (!("obstacle" in inPlace)) return inPlace;
  const typed = await typedHere(table, file, context);
  const message = `it is read on this machine and not by the cluster, because ${inPlace.obstacle}`;
  return { ...typed, warnings: [...typed.warnings, { message, place: { file: file.path } }] };
}
async function typedHere(table, file, context) {
  const { sql, explain: explain2, ...counts } = await readSourceFile(table, file, context);
  const columns = sourceColumns(table);
  const spec = { folder: join(context.scratch, randomUUID()), columns, partitionBy: [], sortBy: [] };
  const [written] = await withSession(context.duck, [], (session) => session.write(sql, spec)).catch(
    async (error) => Promise.reject(await explain2?.(error) ?? error)
  );
  context.raw.release(file);
  if (!written) return { ...counts, sql: emptySelect(columns, "spark"), bindings: [] };
  const { root, path } = await context.exchange.offer(written.location);
  const binding = bindFile(root, path, columns);
  return { ...counts, sql: `select * from ${quoteRelation(binding.relation, "spark")}`, bindings: [binding] };
}
export {
  readOnCluster
};

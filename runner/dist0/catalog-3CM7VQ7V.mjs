import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  listObjects
} from "./chunk-QGTSWLR5.mjs";
import {
  outputPath,
  writeAside
} from "./chunk-YPY2R3HI.mjs";
import {
  asPublished,
  blankOut,
  blanksIn
} from "./chunk-IRWLYDQ6.mjs";
import {
  TEXT,
  openEvenIfFaulty,
  perform
} from "./chunk-CGVSC4S6.mjs";
import "./chunk-4VPEWU2L.mjs";
import "./chunk-JNRTS62I.mjs";
import "./chunk-R2SFPZKD.mjs";
import "./chunk-QLN75OIO.mjs";
import "./chunk-QMYHHFRD.mjs";
import {
  relationOfTable
} from "./chunk-3IRQPHQX.mjs";
import "./chunk-W76ARMFR.mjs";
import "./chunk-J3MO6LXI.mjs";
import "./chunk-DTMFXQ3R.mjs";
import "./chunk-IDBTKAFH.mjs";
import "./chunk-PO6WQRSK.mjs";
import {
  labelOfTable
} from "./chunk-ATMFVFR5.mjs";
import "./chunk-IAV7E6RE.mjs";
import "./chunk-WAA5KXYV.mjs";
import "./chunk-ONKEMIJZ.mjs";
import {
  digestOf
} from "./chunk-7Q2ZSJB2.mjs";
import "./chunk-W5WPO3MT.mjs";
import "./chunk-FTRYZE4Q.mjs";
import "./chunk-CV2IGT7G.mjs";
import {
  parseOrNothing
} from "./chunk-FEOWHFFV.mjs";
import "./chunk-O3DWPMDC.mjs";
import {
  isBuilt,
  isView,
  labelOf
} from "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import {
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import {
  fromStored
} from "./chunk-M3HOB45F.mjs";
import {
  findColumn,
  sqlType,
  typeName,
  unusedName
} from "./chunk-EINADQEU.mjs";
import {
  quoteFilePath,
  quoteName,
  quoteRelation,
  quoteText,
  subquery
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
  UsageError
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/api/catalog.ts
import { rmSync } from "node:fs";
import { basename } from "node:path";

// runner/read/catalog/file.ts
import { copyFileSync, existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
var MARK = "taxi_catalog";
var LARGEST_BYTES = 2 ** 27;
async function checkIsCatalog(path, scratch, session) {
  const refusal = (fault = "is not a catalog that taxi wrote") => new UsageError({ message: `${path} ${fault}, so it is left as it is`, hint: "Name another file, or delete it." });
  const hasLog = existsSync(`${path}.wal`);
  if (!existsSync(path)) {
    if (hasLog) throw refusal("has a .wal file of some database beside it");
    return;
  }
  if (statSync(path).size > LARGEST_BYTES || readFileSync(path).toString("latin1", 8, 12) !== "DUCK") throw refusal();
  const [copy, database] = [join(scratch, "earlier.duckdb"), `${session.catalog}_earlier`];
  for (const ending of hasLog ? ["", ".wal"] : [""]) copyFileSync(path + ending, copy + ending);
  await session.run(`attach ${quoteText(copy)} as ${database} (read_only)`).catch((error) => {
    throw error instanceof SqlError ? refusal("cannot be opened to see whether it is a catalog") : error;
  });
  const objects = await listObjects(session, database, ["table", "view", "function"], "comment");
  const found = objects.map(({ kind, schema, name, detail }) => ({ kind, name: `${schema}.${name}`, comment: detail }));
  await session.run(`detach ${database}`);
  const mark = found.find(({ name, kind }) => kind === "function" && name === `main.${MARK}`);
  const ours = parseOrNothing(String(mark?.comment));
  if (!Array.isArray(ours)) throw refusal();
  const added = found.filter((each) => each !== mark && !(each.kind === "view" && ours.includes(each.name)));
  if (added.length > 0) throw refusal(`holds ${listSome(added.map(({ name }) => name))}, which taxi did not put there`);
}
async function writeCatalog(path, views, session) {
  const database = `${session.catalog}_new`;
  const [written, leftOut] = [[], []];
  await session.run(
    `attach ${quoteText(path)} as ${database} (type duckdb, storage_version 'v1.0.0'); use ${database}`
  );
  try {
    for (const { relation, sql, enumTypes, description, columns } of views) {
      const [name, view] = [`${relation.schema}.${relation.name}`, quoteRelation(relation)];
      await session.run(`create schema if not exists ${quoteName(relation.schema)}`);
      const reason = await session.run(`create view ${view} as ${subquery(await withNamedTypes(sql, enumTypes, session))}`).then(
        () => void 0,
        (error) => error instanceof SqlError ? error.message.split("\n")[0] : Promise.reject(error)
      );
      if (reason !== void 0) {
        leftOut.push({ name, reason });
        continue;
      }
      written.push(name);
      const comments = (await session.rows(`describe ${view}`)).flatMap(({ column_name: column }) => {
        const text = findColumn(columns, String(column))?.description;
        return text ? [`comment on column ${view}.${quoteName(String(column))} is ${quoteText(text)}`] : [];
      });
      if (description) comments.push(`comment on view ${view} is ${quoteText(description)}`);
      if (comments.length > 0) await session.run(comments.join(";\n"));
    }
    await session.run(`create macro main.${MARK}() as 'Written by taxi catalog';
      comment on macro main.${MARK} is ${quoteText(JSON.stringify(written))}; checkpoint ${database}`);
  } finally {
    await session.run(`use ${session.catalog}; detach ${database}`).catch(() => void 0);
  }
  return { views: written, leftOut };
}
async function withNamedTypes(sql, types, session) {
  for (const type of types) {
    const element = type.replace(/(\[\d*\])+$/, "");
    const name = `main.type_${digestOf(element).slice(0, 12)}`;
    await session.run(`create type if not exists ${name} as ${element}`);
    sql = sql.replaceAll(` as ${type})`, ` as ${name}${type.slice(element.length)})`);
  }
  return sql;
}

// runner/read/catalog/views.ts
import { existsSync as existsSync2 } from "node:fs";

// runner/store/plain/scan.ts
function scanPlainFolder(folder, table) {
  const { columns, partitionBy } = table;
  const prefix = unusedName("__partition_", columns);
  const nameOf = ({ name }) => partitionBy.includes(name) ? `${prefix}${partitionBy.indexOf(name)}` : quoteName(name);
  const list = columns.map((column) => {
    const value = partitionBy.includes(column.name) ? nameOf(column) : unlessRetyped(column, table);
    const isMistaken = partitionBy.length > 0 && column.name.toLowerCase() === "filename";
    return `${fromStored(isMistaken ? `(case when random() < 2 then ${value} end)` : value, column)} as ${quoteName(column.name)}`;
  });
  const select = `select ${list.join(", ")}, * exclude (${columns.map(nameOf).join(", ")})`;
  const files = `${quoteFilePath(`${folder}/`).slice(0, -1)}**/*.parquet', hive_partitioning = false`;
  if (partitionBy.length === 0) return `${select} from read_parquet(${files})`;
  const path = findColumn(columns, "filename") ? `${prefix}path` : "filename";
  const values = columns.filter(({ name }) => partitionBy.includes(name)).map((column) => `${fromPath(path, column, table)} as ${nameOf(column)}`);
  return `${select} from (select columns(${quoteText(`^${allBut([path, ...partitionBy])}`)}) from (
    select *, ${values.join(", ")} from read_parquet(${files}, filename = '${path}')))`;
}
function allBut(names) {
  const firsts = [...new Set(names.flatMap(([first]) => first ?? []))];
  const spell = (letter) => /\w/.test(letter) ? letter : `\\x{${letter.codePointAt(0)?.toString(16)}}`;
  const after = (first) => names.filter((name) => name.startsWith(first)).map((name) => name.slice(first.length));
  const ways = [
    ...names.includes("") ? [] : ["$"],
    `[^\\x00${firsts.map(spell).join("")}]`,
    ...firsts.map((first) => spell(first) + allBut(after(first)))
  ];
  return `(?:${ways.join("|")})`;
}
function unlessRetyped(column, table) {
  const name = quoteName(column.name);
  if (column.exact === void 0) return name;
  const stored = `typeof(cast(null as ${sqlType(column.type)}))`;
  return `(case when typeof(${name}) = ${stored} then ${name} else error(${outdated(column, table)}) end)`;
}
function fromPath(path, column, table) {
  const depth = table.partitionBy.length - table.partitionBy.indexOf(column.name) + 1;
  const folder = `string_split(replace(${path}, '\\', '/'), '/')[-${depth}]`;
  const [key, value] = [1, 2].map((part) => `split_part(${folder}, '=', ${part})`);
  const type = sqlType(column.type);
  const typed = `cast(url_decode(${value}) as ${type})`;
  const isExact = /^(DOUBLE|FLOAT|TIMESTAMP)/.test(type) ? "true" : `cast(${typed} as varchar) = url_decode(${value})`;
  const failure = `cast(cast(cast(${outdated(column, table)} || left(${path}, 0) as integer) as varchar) as ${type})`;
  return `case when url_decode(${key}) <> ${quoteText(column.name)} then ${failure}
    when ${value} = '__HIVE_DEFAULT_PARTITION__' then null when ${isExact} then ${typed} else ${failure} end`;
}
function outdated({ name }, table) {
  return quoteText(`column ${name} of ${labelOfTable(table)} has changed: run taxi catalog again`);
}

// runner/read/catalog/views.ts
async function listViews(project) {
  const { warehouse } = project;
  const catalog2 = await warehouse.catalog();
  const { workspace } = await asPublished(project, catalog2.listings, { isLive: () => false });
  const nodes = new Map(workspace.graph.nodes.filter(isBuilt).map((node) => [labelOf(node), node]));
  const views = /* @__PURE__ */ new Map();
  const leftOut = [];
  const add = (label, relation, sql, stored = []) => {
    const { description = "", columns = [] } = nodes.get(label) ?? {};
    const enumTypes = stored.filter(({ exact }) => typeof exact === "object").map((column) => typeName(column)).filter((type) => type.includes("ENUM("));
    views.set(label, { relation, sql, enumTypes, description, columns });
  };
  let synthetic = false;
  for (const table of await catalog2.tables()) {
    const [node, folder] = [nodes.get(labelOfTable(table)), warehouse.locationOf(table)];
    if (node && isView(node) || folder === void 0 || !existsSync2(folder)) continue;
    const current = await catalog2.table(table).current();
    if (current) add(labelOfTable(table), relationOfTable(current), scanPlainFolder(folder, current), current.columns);
    synthetic ||= current?.built?.synthetic ?? false;
  }
  const whyNot = (view) => {
    const absent = workspace.graph.parents(view).find((parent) => !views.has(labelOf(parent)));
    if (absent?.type === "source")
      return `it reads the raw files of ${absent.name}, which only taxi can; make it a table`;
    if (absent) return `it reads ${labelOf(absent)}, which is not there`;
    const { text } = view.duckSql;
    const isSecret = blankOut(text, view.environment) !== text || blanksIn(catalog2.listings.get(view.name)?.view?.sql).length > 0;
    return isSecret ? "its SQL holds a value from the environment, which may be a secret" : view.unreadable?.message;
  };
  for (const [name, node] of nodes) {
    if (views.has(name)) continue;
    const isListedElsewhere = (catalog2.listings.get(node.name)?.layer ?? node.layer) !== node.layer;
    const reason = isView(node) && !isListedElsewhere ? whyNot(node) : "it has not been built";
    if (reason !== void 0) leftOut.push({ name, reason });
    else if (isView(node)) add(name, node.relation, node.duckSql.text);
  }
  return { views: [...views.values()], leftOut, synthetic };
}

// runner/api/catalog.ts
function catalog(where, options = {}) {
  return perform(
    where,
    options,
    { output: TEXT },
    (call) => call.withTarget(async (opened) => {
      const { warehouse, duck } = opened;
      if (!warehouse.isLocal) {
        const message = "a catalog reads the plain folders of a warehouse on a disk, and a bucket has none";
        throw new UsageError({ message, hint: `Read the Delta tables in ${warehouse.root}, or use \`taxi query\`.` });
      }
      if (warehouse.branch !== void 0) {
        const message = `a catalog reads the plain folders of main, and branch ${warehouse.branch} has none`;
        throw new UsageError({ message, hint: "Leave out --branch and TAXI_BRANCH, or use `taxi query`." });
      }
      const path = outputPath(options.output ?? "lake.duckdb", warehouse);
      const faulty = {
        message: "the project has errors, so the catalog has no descriptions",
        hint: "`taxi compile` shows them."
      };
      const { views, leftOut, synthetic } = await listViews(
        await openEvenIfFaulty(opened, where.vars, () => call.warn(faulty))
      );
      if (views.length === 0)
        throw new UsageError({ message: `no tables in ${warehouse.root}`, hint: "`taxi run` builds them." });
      const database = basename(path).split(".").find(Boolean)?.toLowerCase();
      if (database !== "main" && views.some(({ relation }) => relation.schema.toLowerCase() === database)) {
        const message = `--output: DuckDB could not tell a file named ${basename(path)} from the layer ${database}`;
        throw new UsageError({ message, hint: "Give it another name, such as lake.duckdb." });
      }
      const written = await withSession(duck, [], async (session) => {
        await checkIsCatalog(path, warehouse.scratch(), session);
        return writeAside(path, async (aside) => {
          const outcome = await writeCatalog(aside, views, session);
          call.checkSignal();
          rmSync(`${path}.wal`, { force: true });
          return outcome;
        });
      });
      const absent = [...leftOut, ...written.leftOut];
      if (synthetic) call.emit({ type: "synthetic" });
      for (const { name, reason } of absent) call.warn({ message: `${name} is not in the catalog: ${reason}` });
      return { path, views: written.views, left_out: absent };
    })
  );
}
export {
  catalog
};

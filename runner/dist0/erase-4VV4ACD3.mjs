import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  Names
} from "./chunk-UVTGIBLJ.mjs";
import "./chunk-EBPIVPQA.mjs";
import {
  Inputs
} from "./chunk-COI5VQMN.mjs";
import "./chunk-IRWLYDQ6.mjs";
import {
  State
} from "./chunk-SWVFHLRW.mjs";
import "./chunk-WT5KV5K3.mjs";
import {
  findRawFiles
} from "./chunk-Y3MTLI5K.mjs";
import "./chunk-L6V3GXBO.mjs";
import "./chunk-YIYMZF5E.mjs";
import "./chunk-DIVH5ITA.mjs";
import "./chunk-HBTSM35X.mjs";
import "./chunk-MRYLGBHP.mjs";
import "./chunk-PI2VYDBW.mjs";
import "./chunk-W7S64X7A.mjs";
import {
  fitLayout
} from "./chunk-3XXLERZH.mjs";
import "./chunk-DWKK7PWR.mjs";
import "./chunk-X5ALZIPV.mjs";
import "./chunk-IP5TP73I.mjs";
import "./chunk-6V27JY4F.mjs";
import "./chunk-4AAVG2O4.mjs";
import {
  parse
} from "./chunk-IZYLBQSH.mjs";
import {
  FLAG,
  TEXT,
  Writer,
  checkArgument,
  loadedDelivery,
  perform
} from "./chunk-CGVSC4S6.mjs";
import "./chunk-4VPEWU2L.mjs";
import "./chunk-JNRTS62I.mjs";
import "./chunk-R2SFPZKD.mjs";
import {
  findTable,
  readableVersion
} from "./chunk-QLN75OIO.mjs";
import "./chunk-QMYHHFRD.mjs";
import {
  checkLogIsWhole,
  deliveriesOf,
  holdsHistory,
  isNamedAsKept,
  relationOfTable,
  toSourceInput
} from "./chunk-3IRQPHQX.mjs";
import {
  readBranches
} from "./chunk-W76ARMFR.mjs";
import "./chunk-J3MO6LXI.mjs";
import "./chunk-DTMFXQ3R.mjs";
import "./chunk-IDBTKAFH.mjs";
import {
  INGESTED_AT,
  PROVENANCE_COLUMNS,
  SOURCE_FILE
} from "./chunk-PO6WQRSK.mjs";
import {
  contentsOf,
  countRows,
  labelOfTable,
  onlyIn
} from "./chunk-ATMFVFR5.mjs";
import "./chunk-IAV7E6RE.mjs";
import "./chunk-WAA5KXYV.mjs";
import "./chunk-ONKEMIJZ.mjs";
import {
  hashFile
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
  isHistory,
  labelOf,
  sourcesAmong
} from "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import {
  plural
} from "./chunk-VZVBQCOQ.mjs";
import "./chunk-2Y7W7Q27.mjs";
import {
  placesOf
} from "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import {
  codeIn
} from "./chunk-J6RBVPS4.mjs";
import "./chunk-M3HOB45F.mjs";
import "./chunk-EINADQEU.mjs";
import {
  quoteName,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-KOC4MAUS.mjs";
import {
  unlessSqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-AUGLNQ2S.mjs";
import {
  UsageError,
  unlessFaulty
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/erase/copies.ts
async function findCopies(erasure, node, touched, workspace) {
  const { graph, warehouse } = workspace;
  const copies = [];
  const look = async (kind, name, rows) => {
    const hasAny = async () => {
      const from = await rows();
      return from !== void 0 && (await erasure.session.job(`select 1 from ${from} limit 1`)).length > 0;
    };
    const found = await hasAny().catch(unlessSqlError).catch(unlessFaulty);
    if (found !== false) copies.push({ kind, name, certain: found === true });
  };
  const inVersion = async (version) => version && erasure.in(version);
  for (const name of (await readBranches(warehouse.storage)).keys())
    await look(
      "branch",
      name,
      async () => inVersion(await (await warehouse.branchCatalog(name)).table(erasure.table).current())
    );
  if (!node) return copies;
  const above = graph.withAncestors([node]);
  const related = [.../* @__PURE__ */ new Set([...above, ...graph.withDescendants([node])])];
  const state = await new State(workspace, await findRawFiles(workspace)).load(related);
  for (const other of related.filter(isHistory).filter((each) => each !== node))
    await look(other.type === "kept" ? "kept source" : "snapshot", other.name, () => inVersion(state.current(other)));
  for (const orphan of await orphansBelow(related, state))
    await look("orphan", labelOfTable(orphan), () => inVersion(orphan));
  const inputs = new Inputs(state, () => void 0);
  for (const source of sourcesAmong(above)) {
    for (const file of state.raw?.of(source) ?? []) {
      if (touched.some(({ hash }) => hash === file.hash))
        copies.push({ kind: "raw file", name: file.path, certain: true });
      else
        await look("raw file", file.path, async () => {
          const slices = /* @__PURE__ */ new Map([[source.id, { rawFiles: [file] }]]);
          const [binding] = (await inputs.bind({ dependsOn: [], raw: source }, "duckdb", slices)).bindings;
          return binding && erasure.among(binding.rows);
        });
    }
  }
  return copies;
}
async function orphansBelow(nodes, state) {
  const catalog = await state.workspace.warehouse.catalog();
  const orphans = await Promise.all((await state.orphans()).map((table) => catalog.table(table).current()));
  const names = new Set(nodes.map(({ name }) => name));
  const found = /* @__PURE__ */ new Set();
  for (let before = -1; before < found.size; ) {
    before = found.size;
    for (const orphan of orphans) {
      const inputs = Object.keys({ ...orphan?.built?.tables, ...orphan?.built?.sources });
      if (!orphan || !inputs.some((id) => names.has(id.slice(id.indexOf(".") + 1)))) continue;
      names.add(orphan.name);
      found.add(orphan);
    }
  }
  return [...found];
}

// runner/erase/deliveries.ts
import { readFileSync, writeFileSync } from "node:fs";
var SHORTEST_TERM = 5;
async function eraseFromDeliveries(erasure) {
  const { table, session, warehouse } = erasure;
  const found = await session.job(`select distinct ${SOURCE_FILE} as path,
    strftime(${INGESTED_AT}, '%Y-%m-%d %H:%M:%S.%f') as time from ${await erasure.in(table)}`);
  const marked = new Set(found.map(({ path, time }) => `${String(time)} ${String(path)}`));
  const [deliveries, touched] = [[], []];
  const quarantined = { erased: 0, left: 0 };
  let isTelling;
  for (const delivery of deliveriesOf(table)) {
    const loaded = loadedDelivery(`source.${table.name}`, delivery);
    const remarks = await warehouse.remarks.read(loaded);
    const text = remarks?.quarantined ? readFileSync(await warehouse.remarks.rowsOf(loaded), "utf8") : "";
    const [header, ...bad] = parse(text, { raw: true });
    const isSaid = bad.length > 0 || (remarks?.warnings.length ?? 0) > 0;
    const holds = isSaid ? isTelling ??= await tellerOf(erasure) : () => false;
    const left = bad.filter(({ record }) => !holds(record.slice(4).join("\n")));
    const warnings = remarks?.warnings.filter(({ message }) => !holds(message)) ?? [];
    quarantined.erased += bad.length - left.length;
    quarantined.left += left.length;
    const losesRows = marked.has(`${delivery.time.padEnd(26, "0")} ${delivery.path}`) || left.length < bad.length;
    const isChanged = losesRows || warnings.length < (remarks?.warnings.length ?? 0);
    const next = isChanged ? { ...delivery, erasures: delivery.erasures + 1 } : delivery;
    deliveries.push(next);
    if (losesRows) touched.push(delivery);
    if (!isChanged || !remarks || !warehouse.isWriting) continue;
    const path = left.length > 0 ? `${warehouse.stagingFolder()}.csv` : void 0;
    if (path) writeFileSync(path, [header, ...left].map((row) => row?.raw).join(""));
    const rest = {
      warnings,
      quarantined: path ? { rows: left.length, hash: await hashFile(path) } : void 0
    };
    await warehouse.remarks.keep(loadedDelivery(`source.${table.name}`, next), rest, path);
  }
  return { deliveries, touched, quarantined };
}
async function tellerOf(erasure) {
  const { table, session, condition } = erasure;
  const columns = table.columns.filter(
    ({ name, type }) => /^(string|integer|long)$/.test(String(type)) && !PROVENANCE_COLUMNS.some((own) => own.name === name)
  );
  const values = `select unnest([${columns.map(({ name }) => `cast(${quoteName(name)} as varchar)`).join(", ")}]) as term from`;
  const literals = codeIn(condition).flatMap(
    ({ text }) => /^('.*'|\d+)$/s.test(text) ? [` union select cast(${text} as varchar)`] : []
  );
  const rows = await session.job(`
    from (${values} ${await erasure.in(table)} ${literals.join("")} except ${values} ${await erasure.in(table, false)})
    where length(term) >= ${SHORTEST_TERM}`);
  const terms = rows.map(({ term }) => String(term)).flatMap((term) => [.../* @__PURE__ */ new Set([term, term.replaceAll('"', '""'), JSON.stringify(term).slice(1, -1)])]);
  const isApart = (text, at) => !/[\p{L}\p{N}]/u.test(text[at] ?? "");
  return (text) => terms.some((term) => {
    for (let at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + 1))
      if (isApart(text, at - 1) && isApart(text, at + term.length)) return true;
    return false;
  });
}

// runner/erase/erasure.ts
function checkCondition(condition) {
  let depth = 0;
  const tokens = codeIn(condition).map(({ text }) => text);
  const isWhole = tokens.every((text) => text !== ";" && (depth += Number(text === "(") - Number(text === ")")) >= 0);
  if (isWhole && depth === 0 && tokens.length > 0) return;
  throw new UsageError({
    message: "--where is not one SQL condition",
    hint: `Write it as in --where "customer_id = 42".`
  });
}
var Erasure = class {
  constructor(table, condition, session, warehouse) {
    this.table = table;
    this.condition = condition;
    this.session = session;
    this.warehouse = warehouse;
  }
  table;
  condition;
  session;
  warehouse;
  /** The rows that meet the condition, or the others, as SQL that can follow FROM. They go by the table's name. */
  async among(rows, meets = true) {
    const from = `${await this.session.name({ rows })} as ${quoteName(relationOfTable(this.table).name)}`;
    return subquery(`from ${from} where ${subquery(this.condition)} is ${meets ? "" : "not "}true`);
  }
  in(version, meets = true) {
    return this.among(this.warehouse.fileSet(version), meets);
  }
  /** The table's files that have such rows. */
  async files() {
    const { table, warehouse, session } = this;
    const places = placesOf(table.columns);
    const rows = await this.among({ ...warehouse.fileSet(table), places });
    const paths = new Set(
      (await session.job(`select distinct ${places.file} as path from ${rows}`)).map(({ path }) => path)
    );
    return table.files.filter(({ path }) => paths.has(path));
  }
};

// runner/erase/rewrite.ts
async function publishWithout(erasure, touched, { node, deliveries }, writer) {
  const { table, session, warehouse } = erasure;
  const { columns, partitionBy } = table;
  const layout = node ? fitLayout(node, columns) : { sortBy: [] };
  const drafting = await writer.draft(table);
  const files = onlyIn(table.files, touched);
  try {
    for (const file of touched) {
      const spec = { ...layout, columns, partitionBy, folder: warehouse.stagingFolder() };
      const written = await session.write(`from ${await erasure.in({ ...table, files: [file] }, false)}`, spec);
      files.push(...await drafting.adopt(written, table));
    }
  } catch (error) {
    await drafting.abandon().catch(() => void 0);
    throw error;
  }
  const rows = countRows(table.files) - countRows(files);
  const [reason, contents] = [`${plural(rows, "row")} erased`, { ...contentsOf(table), files }];
  const before = table.built ?? { fingerprint: "", tables: {}, sources: {}, vars: {}, follows: "nothing" };
  const built = deliveries ? { ...before, sources: { [`source.${table.name}`]: toSourceInput(deliveries) } } : before;
  const draft = await drafting.finish({ ...contents, built, reason });
  const next = { ...contents, built, draft, version: table.version + 1, timestamp: Date.now() };
  const exported = node?.exportCsv ?? (await warehouse.catalog()).listings.get(table.name)?.csv;
  const change = await writer.prepare(next, { note: { operation: "DELETE", reason, built }, exported });
  const unfinished = await writer.publish({ changes: [change] });
  if (unfinished !== void 0) throw unfinished;
  return { rows, version: next.version };
}

// runner/api/erase.ts
var RULES = { where: TEXT, dryRun: FLAG };
function erase(where, table, options) {
  return perform(where, options, RULES, (call) => {
    checkArgument("table", table, TEXT);
    checkArgument("where", options.where, TEXT);
    checkCondition(options.where);
    const work = async (workspace) => {
      const { warehouse } = workspace;
      if (warehouse.branch !== void 0) {
        const hint = "Erase them on main, without --branch and TAXI_BRANCH. Then build the branch again, or drop it.";
        throw new UsageError({ message: "rows cannot be erased on a branch", hint });
      }
      await checkIsHistory(table, workspace);
      const run = (writer) => eraseRows(table, options.where, workspace, call, writer);
      return options.dryRun ? run() : Writer.run(warehouse, "erase", run);
    };
    return call.withWorkspace(work, { noFallback: true });
  });
}
async function checkIsHistory(name, { graph, warehouse }) {
  const node = graph.nodes.find((each) => each.type === "source" && each.name.toLowerCase() === name.toLowerCase());
  if (!node && holdsHistory(await (await findTable(warehouse, name)).current())) return;
  throw new UsageError({
    message: `${name} is no kept source or snapshot, and ${node ? "is read from its raw files" : "is built from its inputs"}`,
    hint: "Take the rows out of the raw file, seed, kept source or snapshot that they come from. Then run `taxi build` and `taxi vacuum --keep 0`."
  });
}
async function eraseRows(name, condition, workspace, call, writer) {
  const { graph, warehouse, duck } = workspace;
  const versions = await findTable(warehouse, name);
  await checkLogIsWhole(warehouse, versions.name);
  const head = await versions.current();
  const table = { ...await readableVersion(versions, head?.version ?? 0), ...head };
  const node = graph.nodes.filter(isHistory).find((each) => labelOf(each) === labelOfTable(table));
  const names = new Names(workspace, { vars: call.where.vars, warn: call.warn, onSynthetic: () => void 0 });
  const resolved = await names.resolve(condition);
  return withSession(duck, names.bindings, async (session) => {
    const erasure = new Erasure(table, resolved, session, warehouse);
    const files = await erasure.files().catch((error) => Promise.reject(names.explain(error)));
    const kept = isNamedAsKept(table) ? await eraseFromDeliveries(erasure) : void 0;
    const { quarantined = { erased: 0, left: 0 }, touched = [], deliveries } = kept ?? {};
    const copies = await findCopies(erasure, node, touched, workspace);
    const outcome = writer && files.length + quarantined.erased > 0 ? await publishWithout(erasure, files, { node, deliveries }, writer) : { rows: await session.count(await erasure.in({ ...table, files })), version: null };
    return { table: table.name, dry_run: !writer, ...outcome, quarantined, copies };
  });
}
export {
  erase
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  HISTORY,
  historyRows,
  openHistory
} from "./chunk-XH3YMLF2.mjs";
import {
  holds
} from "./chunk-XXW6VP7S.mjs";
import {
  filesToMerge
} from "./chunk-UBHUILSF.mjs";
import {
  fileRowsFor
} from "./chunk-374T6RVY.mjs";
import {
  historyInMain
} from "./chunk-PIBZMQP7.mjs";
import "./chunk-3JNSI3U7.mjs";
import "./chunk-LHD7SQPI.mjs";
import "./chunk-IP5TP73I.mjs";
import "./chunk-4AAVG2O4.mjs";
import {
  deliveriesOf,
  toSourceInput
} from "./chunk-3IRQPHQX.mjs";
import "./chunk-W76ARMFR.mjs";
import {
  INGESTED_AT,
  SOURCE_FILE,
  SOURCE_ROW,
  declarationDigest,
  declaredColumn,
  sourceColumns
} from "./chunk-PO6WQRSK.mjs";
import "./chunk-ATMFVFR5.mjs";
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
import "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import {
  compareText,
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import "./chunk-IK3PEZLD.mjs";
import {
  placesOf
} from "./chunk-OLLXANJS.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import {
  identityOf,
  toStored
} from "./chunk-M3HOB45F.mjs";
import {
  castTo,
  findColumn,
  sameColumns,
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
  withSession
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import {
  Failure
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/execute/histories/kept-rows.ts
var NO_FILE = "(initial history)";
function isOfDeliveries(deliveries) {
  if (deliveries.length === 0) return "false";
  const pairs = deliveries.map(({ path, time }) => `(${quoteText(path)}, timestamp ${quoteText(time)})`);
  const paths = [...new Set(deliveries.map(({ path }) => quoteText(path)))];
  return `(${SOURCE_FILE} in (${paths.join(", ")}) and (${SOURCE_FILE}, ${INGESTED_AT}) in (values ${pairs.join(", ")}))`;
}
var KeptRows = class _KeptRows {
  constructor(node, base, list, stored, session, state) {
    this.node = node;
    this.base = base;
    this.list = list;
    this.session = session;
    this.state = state;
    this.from = `(select ${list} from ${stored})`;
  }
  node;
  base;
  list;
  session;
  state;
  /** SQL that can follow FROM. */
  from;
  /** Undefined if it never had any. */
  static async open(node, base, session, state) {
    const history = await openHistory(node, base, session, state);
    if (!history) return void 0;
    const columns = sourceColumns(node.raw.table);
    const named = columns.map(({ name }) => findColumn(node.raw.table.columns, name) ?? { name, aliases: [] });
    const places = fieldsFor(
      named,
      history.columns.map(({ name }) => name)
    );
    const strays = history.columns.filter((_, i) => !places.some(([place]) => place === i)).map(({ name }) => name);
    if (!base && strays.length > 0) {
      const message = `the initial_history of ${node.name} has ${listSome(strays, 10)}, which the source does not declare`;
      throw new Failure({ message, place: node.place, hint: "Declare those columns, or write the file without them." });
    }
    const defaults = {
      [SOURCE_FILE]: quoteText(NO_FILE),
      [SOURCE_ROW]: "row_number() over ()",
      [INGESTED_AT]: `timestamp '1970-01-01'`
    };
    const list = [];
    for (const [i, column] of columns.entries()) {
      const old = history.columns[places[i]?.[0] ?? -1];
      if (old && !await holds(column, history.from, old, session)) throw misfit(node, old, column);
      const given = old ? castTo(quoteName(old.name), column) : castTo("null", column);
      const value = !base && Object.hasOwn(defaults, column.name) ? `coalesce(${given}, ${defaults[column.name]})` : given;
      list.push(`${value} as ${quoteName(column.name)}`);
    }
    return new _KeptRows(node, base, list.join(", "), history.from, session, state);
  }
  /** Deliveries for the rows that none on record accounts for: an initial history's, or another program's. */
  async unrecorded(recorded) {
    if (this.base && !this.base.altered) return [];
    const found = await this.session.job(`
      select ${SOURCE_FILE} as path, strftime(${INGESTED_AT}, '%Y-%m-%d %H:%M:%S.%f') as time,
        ${INGESTED_AT} = max(${INGESTED_AT}) over (partition by ${SOURCE_FILE}) as is_last
      from (select distinct ${SOURCE_FILE}, ${INGESTED_AT} from ${this.from}) where not ${isOfDeliveries(recorded)}`);
    const taken = new Set(recorded.map(({ seenAt }) => seenAt));
    const deliveries = found.map(({ path, time, is_last: isLast }) => ({
      path: String(path),
      time: String(time),
      hash: "",
      reading: "",
      seenAt: isLast && !taken.has(String(path)) ? String(path) : "",
      erasures: 0
    }));
    if (this.node.raw.table.options.files.keep === "all" || deliveries.every(({ seenAt }) => seenAt)) return deliveries;
    const message = `the rows of ${this.node.name} have several deliveries of one file, and \`keep: latest\` would drop the earlier ones`;
    throw new Failure({ message, place: this.node.place, hint: "Set `keep: all`." });
  }
  /** The stored files that have to be written again, if the rows of these deliveries are to go. */
  async filesToRewrite(dropped) {
    const { base, session, state } = this;
    if (!base || !sameColumns(base.columns, sourceColumns(this.node.raw.table))) return base?.files ?? [];
    if (dropped.length === 0) return [];
    const places = placesOf(base.columns);
    const rows = await session.name({ rows: { ...state.workspace.warehouse.fileSet(base), places } });
    const found = await session.job(
      `select distinct ${places.file} as path from ${rows} where ${isOfDeliveries(dropped)}`
    );
    const paths = new Set(found.map(({ path }) => path));
    return base.files.filter(({ path }) => paths.has(path));
  }
  /** Writes again what these files, or the initial history, have of other deliveries than the `dropped`. */
  async pieces(files, dropped) {
    const { node, base, state } = this;
    const rows = base && files.length === 0 ? void 0 : await historyRows(node, base && { ...base, files }, state);
    const sql = `from (select ${this.list} from ${quoteRelation(HISTORY)}) where not ${isOfDeliveries(dropped)}`;
    return rows ? [{ query: { sql, bindings: [{ relation: HISTORY, rows }] } }] : [];
  }
};
function misfit({ name, place }, old, column) {
  return new Failure({
    message: `column ${column.name} of ${name} has kept values that would change from ${typeName(old)} to ${typeName(column)}`,
    place,
    hint: "Declare a type that holds them all, such as varchar, and convert it in a model."
  });
}

// runner/execute/histories/kept.ts
var PIECE_FILES = 50;
var PIECE_BYTES = 2e7;
async function keptRecipe(node, base, context) {
  const { state, workspace, listener } = context;
  const { table } = node.raw;
  const [reading, fileRows] = [declarationDigest(table), fileRowsFor(state)];
  return withSession(workspace.duck, [], async (session) => {
    const rows = await KeptRows.open(node, base, session, state);
    const recorded = deliveriesOf(base);
    const before = [...recorded, ...await rows?.unrecorded(recorded) ?? []];
    const found = state.arrivals(node, before);
    const arrivals = rows && table.options.files.keep === "all" ? await withoutRepeats(node, found, rows, session, context) : found;
    arrivals.warnings.forEach((warning) => listener.warn(warning));
    const files = [...arrivals.reread, ...await withTimes(node, arrivals, before, context)];
    const added = files.map(({ path, hash, deliveredAt = "" }) => {
      return { path, time: deliveredAt, hash, reading, seenAt: path, erasures: 0 };
    });
    const touched = new Set(await rows?.filesToRewrite(arrivals.dropped));
    const idle = base && files.length > 0 ? { ...base, files: base.files.filter((file) => !touched.has(file)) } : void 0;
    const rewritten = /* @__PURE__ */ new Set([...touched, ...idle ? filesToMerge(idle, fileRows) : []]);
    return {
      engine: workspace.duck,
      sql: { text: `from ${quoteRelation(node.relation)}`, file: node.place.file, lines: [] },
      columns: sourceColumns(table),
      layout: node.layout,
      division: {
        pieces: [...await rows?.pieces([...rewritten], arrivals.dropped) ?? [], ...loadingPieces(node, files)],
        fileRows,
        replaces: (file) => rewritten.has(file)
      },
      record: {
        follows: (await historyInMain(node, state)).follows,
        sources: { [node.id]: toSourceInput([...arrivals.kept, ...added]) }
      }
    };
  });
}
async function withoutRepeats(node, arrivals, rows, session, { inputs, workspace }) {
  const { table } = node.raw;
  const columns = table.columns.map(({ name, data_type: type }) => declaredColumn(name, type));
  const values = columns.flatMap((column) => identityOf(toStored(quoteName(column.name), column), column));
  const summary = `select count(*) as count, cast(sum(hash(${values.join(", ")})) as varchar) as sum from`;
  let { kept, fresh } = arrivals;
  for (const { file, follows } of arrivals.fresh) {
    if (!follows) continue;
    const [old] = await session.job(`${summary} ${rows.from} where ${isOfDeliveries([follows])}`);
    const slices = /* @__PURE__ */ new Map([[node.id, { rawFiles: [{ ...file, deliveredAt: follows.time }] }]]);
    const [now] = await inputs.use(
      node,
      "duckdb",
      async ({ bindings, rows: count }) => count === old?.count ? withSession(workspace.duck, bindings, (own) => own.job(`${summary} ${quoteRelation(node.relation)}`)) : [],
      slices
    );
    if (!now || now.sum !== old?.sum) continue;
    const same = { ...follows, hash: file.hash, reading: declarationDigest(table) };
    kept = kept.map((each) => each.path === follows.path && each.time === follows.time ? same : each);
    fresh = fresh.filter((each) => each.file !== file);
  }
  return { ...arrivals, kept, fresh };
}
async function withTimes({ raw }, { fresh }, before, { inputs }) {
  const keepsAll = raw.table.options.files.keep === "all";
  const timed = [];
  const now = spell(Date.now());
  for (const { file } of fresh)
    timed.push({ ...file, deliveredAt: keepsAll && before.length > 0 ? now : await inputs.loadTimes.of(raw, file) });
  if (!keepsAll) return timed;
  let last = before.reduce((latest, { time }) => Math.max(latest, Date.parse(`${time}Z`) || 0), 0);
  return timed.sort((a, b) => compareText(a.deliveredAt, b.deliveredAt)).map((file) => ({ ...file, deliveredAt: spell(last = Math.max(last + 1, Date.parse(`${file.deliveredAt}Z`))) }));
}
function spell(moment) {
  return new Date(moment).toISOString().slice(0, -1).replace("T", " ");
}
function loadingPieces({ id }, files) {
  const lots = [];
  for (const file of files) {
    const lot = lots.at(-1);
    const fits = lot && lot.length < PIECE_FILES && [...lot, file].reduce((sum, { bytes }) => sum + bytes, 0) <= PIECE_BYTES;
    if (fits) lot.push(file);
    else lots.push([file]);
  }
  return lots.map((rawFiles) => ({ slices: /* @__PURE__ */ new Map([[id, { rawFiles }]]) }));
}
export {
  keptRecipe
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  noRows,
  openHistory
} from "./chunk-XH3YMLF2.mjs";
import {
  inColumns,
  joinColumns
} from "./chunk-XXW6VP7S.mjs";
import {
  fits
} from "./chunk-O3JGSOHN.mjs";
import {
  StoredRows
} from "./chunk-UBHUILSF.mjs";
import {
  WHOLE,
  fileRowsFor
} from "./chunk-374T6RVY.mjs";
import {
  asExpression,
  currentColumns,
  incomingRows,
  isOfLoading,
  passing
} from "./chunk-4KVCZ26H.mjs";
import "./chunk-HBTSM35X.mjs";
import "./chunk-MRYLGBHP.mjs";
import "./chunk-PI2VYDBW.mjs";
import "./chunk-W7S64X7A.mjs";
import {
  historyInMain
} from "./chunk-PIBZMQP7.mjs";
import {
  fitLayout
} from "./chunk-3XXLERZH.mjs";
import {
  locateError
} from "./chunk-DWKK7PWR.mjs";
import "./chunk-3JNSI3U7.mjs";
import "./chunk-FKM2UDU5.mjs";
import "./chunk-X5ALZIPV.mjs";
import "./chunk-LHD7SQPI.mjs";
import "./chunk-IP5TP73I.mjs";
import "./chunk-6V27JY4F.mjs";
import "./chunk-4AAVG2O4.mjs";
import {
  layoutDigest
} from "./chunk-QMYHHFRD.mjs";
import {
  HISTORY_COLUMNS
} from "./chunk-3IRQPHQX.mjs";
import "./chunk-W76ARMFR.mjs";
import "./chunk-PO6WQRSK.mjs";
import "./chunk-ATMFVFR5.mjs";
import "./chunk-ONKEMIJZ.mjs";
import "./chunk-7Q2ZSJB2.mjs";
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
import "./chunk-Q2WLIKIW.mjs";
import "./chunk-CYWCFH3W.mjs";
import "./chunk-SZUQYYFM.mjs";
import {
  formatCount,
  plural
} from "./chunk-VZVBQCOQ.mjs";
import "./chunk-IK3PEZLD.mjs";
import "./chunk-2Y7W7Q27.mjs";
import {
  hidesPlaces
} from "./chunk-OLLXANJS.mjs";
import "./chunk-UR5QM4LK.mjs";
import "./chunk-5ECQDA54.mjs";
import "./chunk-J6RBVPS4.mjs";
import {
  byBytes,
  identityOf,
  toStored
} from "./chunk-M3HOB45F.mjs";
import {
  castTo,
  findColumn,
  typeName,
  unusedName
} from "./chunk-EINADQEU.mjs";
import {
  quoteName,
  quoteText,
  subquery
} from "./chunk-LAM5JUCN.mjs";
import {
  didYouMean
} from "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-KOC4MAUS.mjs";
import {
  SqlError,
  withSession
} from "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import {
  Failure
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/execute/histories/collect.ts
async function collect(node, given, kept, session) {
  const incoming = await takeRows(node, given, kept, session);
  const history = kept ?? noRows(incoming.columns);
  const isVersioned = ({ columns: columns2 }) => HISTORY_COLUMNS.every((name) => findColumn(columns2, name));
  if (isVersioned(history) && !isVersioned(incoming)) {
    const message = `"${node.name}" holds the versions of its rows, which this strategy would overwrite`;
    throw new Failure({ message, place: node.place, hint: "Give the snapshot another name." });
  }
  const columns = await joinColumns(node, history, incoming, session);
  const [all, offered] = [inColumns(history, columns), inColumns(incoming, columns)];
  const parts = node.tracking.key.map((part) => asExpression(part, columns));
  const keys = parts.map((_, i) => `${unusedName("__key_", columns)}${i}`);
  const keyed = (rows) => `(select *, ${parts.map((part, i) => `${part} as ${keys[i]}`).join(", ")} from ${rows})`;
  const sameKey = keys.map((key) => `old.${key} = fresh.${key}`).join(" and ");
  const keyless = parts.map((part) => `${part} is null`).join(" or ") || "true";
  const identity = columns.flatMap((column) => identityOf(toStored(quoteName(column.name), column), column)).join(", ");
  const loose = (rows) => `select ${identity} from ${rows} where ${keyless}`;
  const isNews = (await session.job(`select 1 from (${loose(offered)} except all ${loose(all)}) limit 1`)).length > 0;
  const taken = isNews ? offered : `(from ${offered} where not (${keyless}))`;
  const matching = (join, rows) => keys.length === 0 ? `from ${rows} where ${join === "anti"}` : `select old.* exclude (${keys.join(", ")}) from ${keyed(rows)} as old ${join} join ${keyed(taken)} as fresh on ${sameKey}`;
  const lasting = lastingColumns(node, columns).map((column) => {
    const name = quoteName(column.name);
    return `${castTo(`if(old.${keys[0]} is null, fresh.${name}, old.${name})`, column)} as ${name}`;
  });
  const added = lasting.length === 0 ? `from ${taken}` : `select fresh.* exclude (${keys.join(", ")}) replace (${lasting.join(", ")}) from ${keyed(taken)} as fresh
         left join (select distinct on (${keys.join(", ")}) * from ${keyed(all)} order by all) as old on ${sameKey}`;
  return {
    columns,
    next: `(${matching("anti", all)}) union all (${added})`,
    stale: (rows) => matching("semi", rows),
    added,
    extent: `${formatCount(await session.count(taken))} taken`
  };
}
async function takeRows(node, given, kept, session) {
  const query = incomingRows(node, given, "null");
  const columns = await session.describe(query);
  const { where } = node.tracking.collects ?? {};
  if (where === void 0) return { columns, from: await session.keep(query) };
  const history = kept ?? noRows(columns);
  const filtered = passing(subquery(query), where, history.from);
  await session.describe(filtered).catch((error) => {
    if (!(error instanceof SqlError)) throw error;
    const hint = "It is a condition on the rows of the relation, and may read the table `history`.";
    throw new Failure({ message: `the where of "${node.name}" fails: ${error.message}`, place: node.place, hint });
  });
  return { columns, from: await session.keep(await session.count(history.from) > 0 ? filtered : query) };
}
function lastingColumns({ name, place, tracking }, columns) {
  return (tracking.collects?.lasting ?? []).map((text) => {
    const column = findColumn(columns, text);
    if (column) return column;
    const hint = didYouMean(
      text,
      columns.map((each) => each.name)
    );
    throw new Failure({
      message: `merge_exclude_columns names "${text}", which is no column of "${name}"`,
      place,
      hint
    });
  });
}

// runner/execute/histories/merge.ts
var Merge = class {
  constructor(node, history, incoming, columns) {
    this.node = node;
    this.history = history;
    this.incoming = incoming;
    this.columns = columns;
    const prefix = unusedName("__key_", columns);
    this.keys = node.tracking.key.map((_, i) => `${prefix}${i}`);
    this.keyList = node.tracking.key.map((part, i) => `${asExpression(part, columns)} as ${this.keys[i]}`).join(", ");
    this.all = inColumns(history, columns);
    this.keyed = `(select *, ${this.keyList} from ${this.all})`;
    this.open = `(from ${this.keyed} where dbt_valid_to is null)`;
    this.fresh = `(select *, ${this.keyList} from ${inColumns(incoming, columns)})`;
    this.sameKey = this.keys.map((key) => `old.${key} is not distinct from fresh.${key}`).join(" and ");
  }
  node;
  history;
  incoming;
  columns;
  /** The names of the key's parts in `open` and `fresh`. */
  keys;
  /** The history's open rows and the relation's rows, with the columns of the next version and the key. */
  open;
  fresh;
  all;
  keyList;
  keyed;
  sameKey;
  /**
   * One row for each key that something has happened to: `change` says what, `since` when, and `id` names its new version.
   * A version starts at its `updated_at` if that comes after all that the key's history holds, and otherwise `now`.
   */
  changes(now) {
    const keys = this.keys.map((key) => `coalesce(old.${key}, fresh.${key}) as ${key}`);
    const present = unusedName("__present", this.columns);
    const found = `select ${keys.join(", ")}, fresh.dbt_scd_id as id, fresh.dbt_valid_from as stated,
        case when old.${present} is null then 'new'
          when fresh.${present} is null then ${this.node.tracking.invalidates ? `'deleted'` : "null"}
          when ${this.hasChanged()} then 'changed' end as change
      from (select *, true as ${present} from ${this.open}) as old
      full join (select *, true as ${present} from ${this.fresh}) as fresh on ${this.sameKey}`;
    const reached = "coalesce(dbt_valid_to, dbt_valid_from)";
    const past = `select ${this.keys.join(", ")}, count(*) as versions, arg_max(${reached}, ${this.inOrder(reached)}) as reached
      from ${this.keyed} group by ${this.keys.join(", ")}`;
    const [stated, last, clock] = ["stated", "reached", now].map((time) => this.inOrder(time));
    const follows = `change <> 'deleted' and (reached is null or ${stated} > ${last} or (change = 'new' and ${stated} = ${last}))`;
    const isTaken = `count(*) over (partition by id) > 1 or id in (select dbt_scd_id from ${this.all})`;
    const parts = [...this.keys.map((key) => `fresh.${key}`), "stated", "reached", "versions"];
    return `select fresh.* replace (case when ${isTaken}
        then md5(to_json([${parts.map((part) => `cast(${part} as varchar)`).join(", ")}])) else id end as id),
        case when ${follows} then stated when ${clock} > ${last} or reached is null then ${now} else reached end as since
      from (from (${found}) where change is not null) as fresh left join (${past}) as old on ${this.sameKey}`;
  }
  /** The next version, given the table of `changes`. Of an old row nothing changes but an end that it lacked. */
  next(changes) {
    return `select * from ${this.all} where dbt_valid_to is not null
      union all
      select old.* exclude (${this.keys.join(", ")}) from ${this.open} as old anti join ${changes} as fresh on ${this.sameKey}
      union all ${this.changed(changes)}`;
  }
  /** Those of its rows that the history lacks: the ones that now have an end, and the new ones. */
  changed(changes) {
    const without = `exclude (${this.keys.join(", ")})`;
    return `select old.* ${without} replace (fresh.since as dbt_valid_to)
      from ${this.open} as old join ${changes} as fresh on ${this.sameKey}
      union all
      select fresh.* ${without} replace (old.id as dbt_scd_id, old.since as dbt_valid_from)
      from ${this.fresh} as fresh join ${changes} as old on ${this.sameKey}`;
  }
  /** Those of the history's `rows` that get an end. */
  ending(rows, changes) {
    return `select old.* exclude (${this.keys.join(", ")})
      from (select *, ${this.keyList} from ${rows} where dbt_valid_to is null) as old semi join ${changes} as fresh on ${this.sameKey}`;
  }
  /** A time that is kept as text need not sort as one. */
  inOrder(time) {
    return findColumn(this.columns, "dbt_valid_from")?.type === "string" ? `cast(${time} as timestamptz)` : time;
  }
  hasChanged() {
    const checked = this.checkedColumns();
    if (!checked) {
      const [was, is] = ["old", "fresh"].map((side) => this.inOrder(`${side}.dbt_updated_at`));
      return `coalesce(${was} < ${is}, ${is} is not null)`;
    }
    if (checked.some(({ name }) => !findColumn(this.history.columns, name))) return "true";
    const differences = this.columns.filter(({ name }) => findColumn(checked, name)).map((column) => ["old", "fresh"].map((side) => byBytes(`${side}.${quoteName(column.name)}`, column)));
    return differences.map((sides) => `(${sides.join(" is distinct from ")})`).join(" or ") || "false";
  }
  checkedColumns() {
    const { name, place, tracking } = this.node;
    const own = this.incoming.columns.filter((column) => !HISTORY_COLUMNS.some((each) => each === column.name));
    if (tracking.checked === "all") return own.filter((column) => !isOfLoading(column));
    return tracking.checked?.map((text) => {
      const column = findColumn(own, text) ?? findColumn(own, text.replace(/^"(.*)"$/s, "$1").replaceAll('""', '"'));
      if (column) return column;
      const hint = didYouMean(
        text,
        own.map((each) => each.name)
      );
      throw new Failure({ message: `check_cols names "${text}", which is no column of "${name}"`, place, hint });
    });
  }
};

// runner/execute/histories/versions.ts
var HOLDS_TIME = /^(DATE|TIMESTAMP\w*|VARCHAR)$/;
async function recordVersions(node, given, kept, session, context) {
  const now = await presentTime(node.tracking.updatedAt === void 0 ? kept : void 0, session);
  const query = incomingRows(node, given, kept && isZoned(kept.columns) ? asHeldBy(kept.columns, now) : now);
  const incoming = { columns: await session.describe(query), from: await session.keep(query) };
  const history = kept ?? noRows(incoming.columns);
  const columns = await joinColumns(node, history, incoming, session);
  const merge = new Merge(node, history, incoming, columns);
  await checkTimes(node, incoming, session, context);
  await checkKeys(node, history, merge, session);
  const changes = await session.keep(merge.changes(asHeldBy(columns, now)));
  return {
    columns,
    next: merge.next(changes),
    stale: (rows) => merge.ending(rows, changes),
    added: merge.changed(changes),
    settled: "dbt_valid_to is not null",
    extent: await countChanges(node, changes, session)
  };
}
async function presentTime(history, session) {
  const asTime = (text) => `timestamp ${quoteText(text)}`;
  const clock = asTime((/* @__PURE__ */ new Date()).toISOString().slice(0, -1));
  if (!history) return clock;
  const moment = isZoned(history.columns) ? `timezone('UTC', time)` : "try_cast(time as timestamp)";
  const [row] = await session.job(`
    select cast(greatest(${clock}, max(${moment}) + interval 1 microsecond) as varchar) as now
    from (select unnest([dbt_valid_from, dbt_valid_to]) as time from ${history.from})
    where ${moment} < ${clock} + interval 1 day`);
  return asTime(String(row?.now));
}
function isZoned(columns) {
  return findColumn(columns, "dbt_valid_from")?.type === "timestamp";
}
function asHeldBy(columns, time) {
  const column = findColumn(columns, "dbt_valid_from");
  if (!column || !HOLDS_TIME.test(typeName(column))) return "null";
  if (column.type === "string") return `(cast(${time} as varchar) || '+00')`;
  return isZoned(columns) ? `timezone('UTC', ${time})` : castTo(time, column);
}
async function checkTimes(node, rows, session, context) {
  const { name, place, tracking } = node;
  const time = findColumn(rows.columns, "dbt_valid_from");
  if (tracking.updatedAt === void 0 || !time) return;
  const refuse = (fault) => new Failure({
    message: `the updated_at of "${name}" ${fault}`,
    place,
    hint: "Make it a timestamp. It may be an expression."
  });
  if (tracking.invalidates && !HOLDS_TIME.test(typeName(time)))
    throw refuse(`is ${typeName(time)}, which cannot hold the time at which a row is deleted`);
  const unreadable = time.type === "string" ? "try_cast(dbt_valid_from as timestamptz) is null" : "false";
  const [row] = await session.job(`
    select count(*) - count(dbt_valid_from) as blank, min(dbt_valid_from) filter (where ${unreadable}) as text
    from ${rows.from}`);
  if (typeof row?.text === "string") throw refuse(`holds ${quoteText(row.text)}, which is no time`);
  if (!row?.blank) return;
  context.listener.warn({
    message: `the updated_at of "${name}" is null in ${plural(Number(row.blank), "row")}, whose changes cannot be recorded`,
    place,
    hint: "It may be an expression, such as coalesce(updated_at, created_at)."
  });
}
async function checkKeys(node, history, merge, session) {
  const { name, place, tracking } = node;
  const changed = "A new key must also tell apart the rows that are open in the history.";
  const parts = tracking.key.map((part) => asExpression(part, history.columns));
  await session.run(`select ${parts.join(", ")} from ${history.from} limit 0`).catch((error) => {
    if (!(error instanceof SqlError)) throw error;
    const message = `the history of "${name}" does not have its unique_key: ${error.message}`;
    throw new Failure({ message, place, hint: changed });
  });
  const sides = [
    [merge.fresh, "its relation", "Snapshot a model that has one row for each key. Nothing was recorded."],
    [merge.open, "the open rows of its history", changed]
  ];
  const shown = merge.keys.map((key) => `coalesce(cast(${key} as varchar), 'null')`);
  for (const [rows, where, hint] of sides) {
    const [row] = await session.job(`
      select concat_ws(', ', ${shown.join(", ")}) as example, count(*) as times, count(*) over () as keys
      from ${rows} group by ${merge.keys.join(", ")} having count(*) > 1 order by times desc, example limit 1`);
    if (!row) continue;
    const example = `${tracking.key.join(", ")} = ${String(row.example)} has ${plural(Number(row.times), "row")}`;
    const message = `snapshot "${name}" found ${plural(Number(row.keys), "repeated key")} in ${where}: ${example}`;
    throw new Failure({ message, place, hint });
  }
}
async function countChanges(node, changes, session) {
  const counts = await session.rows(`
    select change, count(*) as keys, count(*) - count(stated) as undated from ${changes} group by change
    order by list_position(['new', 'changed', 'deleted'], change)`);
  const undated = Number(counts.find(({ change }) => change === "changed")?.undated ?? 0);
  if (undated > 0) {
    const message = `the updated_at of "${node.name}" is null in ${plural(undated, "changed row")}`;
    throw new Failure({ message, place: node.place, hint: "Without updated_at, the check strategy takes the clock." });
  }
  return counts.map(({ change, keys }) => `${formatCount(Number(keys))} ${String(change)}`).join(", ");
}

// runner/execute/histories/snapshot.ts
async function withSnapshotRecipe(node, base, context, write) {
  const { analysis, inputs, state } = context;
  const duck = state.orders.duckFor(node);
  const { columns: given, volatile } = await analysis.shape(node, currentColumns(state));
  const { follows } = await historyInMain(node, state);
  const bound = await inputs.bind(node, "duckdb");
  const merged = async (session) => {
    const kept = await openHistory(node, base, session, state);
    const step = node.tracking.collects ? await collect(node, given, kept, session) : await recordVersions(node, given, kept, session, context);
    await bound.confirm();
    const { columns, extent } = step;
    const sql = { text: step.next, file: node.place.file, lines: node.duckSql.lines };
    const recipe = { engine: duck, sql, columns, layout: fitLayout(node, columns), volatile, record: { follows } };
    const isPatched = base && base.built?.layout === layoutDigest(node) && fits(base, recipe) && !columns.some(hidesPlaces);
    const division = isPatched ? await patch(base, step, session, context) : { ...WHOLE, pieces: piecesOf(step), fileRows: fileRowsFor(state) };
    return write({ ...recipe, division: { ...division, extent } });
  };
  return withSession(duck, bound.bindings, merged).catch(async (error) => {
    throw locateError(await bound.explain(error), node.duckSql);
  });
}
async function patch(base, step, session, context) {
  const stored = new StoredRows(base, session, context);
  return stored.replace(await stored.pick(step.stale), await session.keep(step.added), { settled: step.settled });
}
function piecesOf({ next, settled }) {
  const parts = settled === void 0 ? ["true"] : [settled, `not (${settled})`];
  return parts.map((which) => ({ query: { sql: `from (${next}) where ${which}`, bindings: [] } }));
}
export {
  withSnapshotRecipe
};

import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  HISTORY_COLUMNS,
  findRemains,
  kindOfHistory
} from "./chunk-3IRQPHQX.mjs";
import {
  labelOf
} from "./chunk-Q2WLIKIW.mjs";
import {
  listSome
} from "./chunk-VZVBQCOQ.mjs";
import {
  emptySelect,
  findColumn
} from "./chunk-EINADQEU.mjs";
import {
  quoteFilePath,
  quoteRelation
} from "./chunk-LAM5JUCN.mjs";
import {
  SqlError
} from "./chunk-QL664W76.mjs";
import {
  Failure
} from "./chunk-PHN4RM34.mjs";

// runner/execute/histories/open.ts
import { statSync } from "node:fs";
import { resolve } from "node:path";
function noRows(columns) {
  return { columns, from: `(${emptySelect(columns)})` };
}
var HISTORY = { schema: "_history", name: "rows" };
async function openHistory(node, base, session, state) {
  const rows = await historyRows(node, base, state);
  if (!rows) return void 0;
  const where = base ? labelOf(node) : node.initialHistory;
  const from = `${session.catalog}.${quoteRelation(HISTORY)}`;
  await session.bind([{ relation: HISTORY, rows }]).catch((error) => {
    if (!(error instanceof SqlError)) throw error;
    throw new Failure({ message: `the history in ${where} cannot be read: ${error.message}`, place: node.place });
  });
  const columns = base?.columns ?? await session.describe(`from ${from}`);
  const lacking = node.type === "kept" || node.tracking.collects ? [] : HISTORY_COLUMNS.filter((name) => !findColumn(columns, name));
  if (lacking.length === 0) return { from, columns, isInitial: !base };
  throw new Failure({
    message: `${where} is not the history of a snapshot: it lacks ${listSome(lacking, 4)}`,
    place: node.place,
    hint: base && "Give the snapshot another name, or switch it off and run `taxi vacuum --drop-orphans`."
  });
}
function historyRows(node, base, state) {
  return base ? storedRows(node, base, state) : initialRows(node, state);
}
async function storedRows(node, base, state) {
  const rows = state.workspace.warehouse.fileSet(base);
  const lost = (await state.lost(base)).map(({ path }) => `${rows.root}/${path}`);
  if (lost.length === 0) return rows;
  throw new Failure({
    message: `the history of ${labelOf(node)} cannot be built again, and ${listSome(lost)} is missing or damaged`,
    place: node.place,
    hint: `Put it back from a backup, or write an earlier version to Parquet as the initial_history of a new ${kindOfHistory(node)}.`
  });
}
async function initialRows(node, { workspace }) {
  const { initialHistory, place } = node;
  const remains = await findRemains(workspace.warehouse, node);
  if (remains.length > 0) {
    throw new Failure({
      message: `the log of ${labelOf(node)} is gone, and its history cannot be built again`,
      place,
      hint: `Put the log back from a backup. To start afresh, move away ${remains.join(" and ")}.`
    });
  }
  if (initialHistory === void 0) return void 0;
  const path = resolve(workspace.root, initialHistory);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    const hint = "It is a Parquet file, named from the folder of the project.";
    throw new Failure({ message: `the initial_history of "${node.name}" is not at ${path}`, place, hint });
  }
  return { sql: `select * from read_parquet(${quoteFilePath(path)}, hive_partitioning = false)` };
}

export {
  noRows,
  HISTORY,
  openHistory,
  historyRows
};

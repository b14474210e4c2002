import { createRequire as __require_from } from 'node:module'; const require = __require_from(import.meta.url);
import {
  makePlan
} from "./chunk-DZUUXHY6.mjs";
import "./chunk-IRWLYDQ6.mjs";
import "./chunk-SWVFHLRW.mjs";
import "./chunk-WT5KV5K3.mjs";
import "./chunk-Y3MTLI5K.mjs";
import "./chunk-L6V3GXBO.mjs";
import "./chunk-YIYMZF5E.mjs";
import "./chunk-FUOUAMCI.mjs";
import "./chunk-2CN4CW7N.mjs";
import "./chunk-DIVH5ITA.mjs";
import "./chunk-4KVCZ26H.mjs";
import "./chunk-HBTSM35X.mjs";
import "./chunk-MRYLGBHP.mjs";
import "./chunk-PI2VYDBW.mjs";
import "./chunk-W7S64X7A.mjs";
import "./chunk-PIBZMQP7.mjs";
import "./chunk-DWKK7PWR.mjs";
import "./chunk-3JNSI3U7.mjs";
import "./chunk-6664K77L.mjs";
import "./chunk-FKM2UDU5.mjs";
import "./chunk-X5ALZIPV.mjs";
import "./chunk-LHD7SQPI.mjs";
import "./chunk-IP5TP73I.mjs";
import "./chunk-6V27JY4F.mjs";
import "./chunk-4AAVG2O4.mjs";
import {
  TEXT,
  Writer,
  checkArgument,
  perform,
  wholeNumber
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
  holdsHistory,
  kindOfHistory,
  nameInQueries
} from "./chunk-3IRQPHQX.mjs";
import "./chunk-W76ARMFR.mjs";
import "./chunk-J3MO6LXI.mjs";
import "./chunk-DTMFXQ3R.mjs";
import "./chunk-IDBTKAFH.mjs";
import "./chunk-PO6WQRSK.mjs";
import {
  contentsOf,
  countRows,
  labelOfTable
} from "./chunk-ATMFVFR5.mjs";
import "./chunk-IAV7E6RE.mjs";
import "./chunk-WAA5KXYV.mjs";
import "./chunk-ONKEMIJZ.mjs";
import "./chunk-7Q2ZSJB2.mjs";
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
import "./chunk-M3HOB45F.mjs";
import "./chunk-EINADQEU.mjs";
import "./chunk-LAM5JUCN.mjs";
import "./chunk-O7KN4O75.mjs";
import "./chunk-CJJ25YS4.mjs";
import "./chunk-KOC4MAUS.mjs";
import "./chunk-QL664W76.mjs";
import "./chunk-LCFJDPTO.mjs";
import "./chunk-AUGLNQ2S.mjs";
import {
  TaxiError,
  UsageError,
  messageOf
} from "./chunk-PHN4RM34.mjs";
import "./chunk-J3GAD3KJ.mjs";

// runner/api/restore.ts
var VERSION = wholeNumber(0);
function restore(where, table, options) {
  return perform(where, options, { version: VERSION }, (call) => {
    checkArgument("table", table, TEXT);
    checkArgument("version", options.version, VERSION);
    return call.withWorkspace((workspace) => restoreTable(workspace, table, options.version), { noFallback: true });
  });
}
async function restoreTable(workspace, name, version) {
  const { warehouse } = workspace;
  if (warehouse.branch !== void 0) {
    const hint = "Go back to the earlier SQL and run the branch again, or leave out --branch and TAXI_BRANCH.";
    throw new UsageError({ message: "a version cannot be restored on a branch", hint });
  }
  const label = labelOfTable((await findTable(warehouse, name)).name).toLowerCase();
  const node = workspace.graph.nodes.filter(isBuilt).find((each) => !isView(each) && labelOf(each).toLowerCase() === label);
  return Writer.run(warehouse, "restore", async (writer) => {
    const table = await findTable(warehouse, name);
    if (holdsHistory(await table.current())) {
      throw new UsageError({
        message: `${labelOfTable(table.name)} is a ${kindOfHistory(table.name)}, and an old version lacks all that it has recorded since`,
        hint: `Read that version as ${nameInQueries(table.name)}@${version}, or make it the initial_history of a new ${kindOfHistory(table.name)}.`
      });
    }
    const old = await readableVersion(table, version);
    const built = old.altered ? void 0 : old.built;
    const next = { version: ((await table.current())?.version ?? -1) + 1, timestamp: Date.now() };
    const stored = { ...contentsOf(old), ...next, built, unreadable: old.unreadable };
    const note = { operation: "RESTORE", reason: `version ${version} restored`, built };
    const unfinished = await writer.publish({
      changes: [await writer.prepare(stored, { note, exported: node?.exportCsv })]
    });
    if (unfinished !== void 0) throw unfinished;
    const because = node ? await whyOutOfDate(node, workspace) : null;
    return {
      table: labelOfTable(stored),
      restored: version,
      version: stored.version,
      rows: countRows(stored.files),
      rebuilt_because: because
    };
  });
}
async function whyOutOfDate(node, workspace) {
  try {
    const { steps } = (await makePlan(workspace, { command: "run" })).plan;
    const step = steps.find((each) => each.node === node);
    return step?.need?.reason ?? (step?.waitsFor[0] ? `${step.waitsFor[0].name} is out of date` : null);
  } catch (error) {
    if (error instanceof TaxiError) return `the next run cannot be planned: ${messageOf(error)}`;
    throw error;
  }
}
export {
  restore
};
